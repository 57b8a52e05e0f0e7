"""The cells of a CSV or TSV file."""

import csv
import io
from collections.abc import Iterator
from typing import NamedTuple

from contestgrid.errors import LogError
from contestgrid.formats.sheet.table import ROWS_SEARCHED, find_table
from contestgrid.formats.source import Source
from contestgrid.log.notices import Notices
from contestgrid.remedies import Remedy

SEPARATORS = ",;\t|"
_SPACES = " "
_MOST_COLUMNS = 5000


class Dialect(NamedTuple):
    """What separates the cells, and how many cells the heading has."""

    separator: str
    width: int


def lines_of(text: str) -> list[str]:
    """The lines of a text, each with its line break."""
    return io.StringIO(text.replace("\0", "").replace("\x1a", ""), newline="").readlines()


def find_dialect(text: str) -> Dialect | None:
    """The most frequent separator that makes a text a table of QSOs, if any does."""
    lines = lines_of(text[:200_000])[: ROWS_SEARCHED + 1]
    head = "".join(lines)
    for separator in sorted(filter(head.__contains__, SEPARATORS), key=head.count, reverse=True):
        rows = [row for _, row in rows_of(lines, Dialect(separator, 0), Notices())]
        if table := find_table(rows):
            return Dialect(separator, len(table.headings))
    # Columns may be lined up with spaces. Every heading must then be known, or it may be prose.
    table = find_table([line.split() for line in lines])
    if table and len(table.headings) == table.understood > 2:
        return Dialect(_SPACES, table.understood)
    return None


def read_delimited(source: Source) -> None:
    """Read the table in a text."""
    from contestgrid.formats.sheet.read import read_rows

    text = source.text()
    dialect, lines = find_dialect(text), lines_of(text)
    if dialect is None:
        raise LogError(f"{source.name} has no row of column names.", Remedy("encoding"))
    read_rows(list(rows_of(lines, dialect, source.notices)), source)
    is_last = bool(source.qsos) and source.qsos[-1].line == len(lines)
    source.cut_short = is_last and not lines[-1].endswith(("\n", "\r"))


def rows_of(
    lines: list[str], dialect: Dialect, notices: Notices
) -> Iterator[tuple[int, list[str]]]:
    """The number of the first line of each row, and its cells."""
    (separator, width), at = dialect, 0
    while at < len(lines):
        line, first, at = lines[at], at + 1, at + 1
        cells = line.split(None if separator == _SPACES else separator, _MOST_COLUMNS)
        if separator == _SPACES and 2 < len(cells) < width:
            message = "The row has fewer words than the heading, so its values may be shifted."
            notices.add("short row", message, line=first)
        if '"' in line and not _has_only_ditto_marks(cells, width):
            # A quoted cell may hold line breaks, but a stray quote must not join all the rows.
            following = (lines[n] for n in range(first - 1, min(first + 200, len(lines))))
            reader = csv.reader(following, delimiter=separator, skipinitialspace=True, strict=True)
            try:
                cells, at = next(reader)[:_MOST_COLUMNS], first - 1 + reader.line_num
            except csv.Error:
                message = "A quotation mark in this row has no partner, so all were ignored."
                notices.add("quote", message, line=first)
                cells = line.replace('"', "").split(separator, _MOST_COLUMNS)
        yield first, cells


def _has_only_ditto_marks(cells: list[str], width: int) -> bool:
    """Whether each quotation mark stands alone in its cell, meaning "the same as above"."""
    return len(cells) == width and all(cell.strip() == '"' for cell in cells if '"' in cell)
