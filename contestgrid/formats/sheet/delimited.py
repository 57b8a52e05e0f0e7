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
    """What separates the cells, and how many the heading has."""

    separator: str
    width: int


def lines_of(text: str) -> list[str]:
    """Each with its end."""
    return io.StringIO(text.replace("\0", "").replace("\x1a", ""), newline="").readlines()


def find_dialect(text: str) -> Dialect | None:
    """The separator under which the start of a text is best understood as a table of QSOs."""
    lines = lines_of(text[:200_000])[: ROWS_SEARCHED + 1]
    head = "".join(lines)
    for separator in sorted(filter(head.__contains__, SEPARATORS), key=head.count, reverse=True):
        if table := find_table(
            [row for _, row in rows_of(lines, Dialect(separator, 0), Notices())]
        ):
            return Dialect(separator, len(table.headings))
    # Columns lined up with spaces, as in an e-mail. Prose must not pass for their heading.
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
    """Each row, after the number of its first line."""
    (separator, width), at = dialect, 0
    while at < len(lines):
        line, first, at = lines[at], at + 1, at + 1
        cells = line.split(None if separator == _SPACES else separator, _MOST_COLUMNS)
        if separator == _SPACES and 2 < len(cells) < width:
            message = "The row has fewer words than the heading, so its values may be shifted."
            notices.add("short row", message, line=first)
        # A cell of one quote alone is a ditto mark.
        dittos = (
            len(cells) == width and line.count('"') == [c.strip() for c in cells].count('"')
            if '"' in line
            else True
        )
        if not dittos:
            # A quoted cell may hold line breaks, but a stray quote must not swallow the rows below.
            following = (lines[n] for n in range(first - 1, min(first + 200, len(lines))))
            reader = csv.reader(following, delimiter=separator, skipinitialspace=True, strict=True)
            try:
                cells, at = next(reader)[:_MOST_COLUMNS], first - 1 + reader.line_num
            except csv.Error:
                message = "The row's quotes do not pair up; they were ignored."
                notices.add("quote", message, line=first)
                cells = line.replace('"', "").split(separator, _MOST_COLUMNS)
        yield first, cells
