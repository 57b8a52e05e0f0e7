"""Reading Excel's and LibreOffice's workbooks, through python-calamine."""

import datetime as dt
import io
import re

from python_calamine import CalamineWorkbook

from contestgrid.errors import LogError
from contestgrid.formats.sheet.read import read_rows
from contestgrid.formats.sheet.table import Table, find_table
from contestgrid.formats.sheet.workbook_size import safe_to_open
from contestgrid.formats.source import Source
from contestgrid.log.calls import looks_like_call
from contestgrid.text import listed, quoted

_is_example = re.compile(r"example|sample|template|instructions|beispiel", re.IGNORECASE).search
_HALF_A_SECOND = dt.timedelta(seconds=0.5)


def _text(cell: object) -> str:
    """A cell as it would stand in a CSV file, but with dates that leave no doubt."""
    if isinstance(cell, float):
        return f"{cell:.9f}".rstrip("0").rstrip(".")
    if isinstance(cell, dt.time):
        cell = dt.datetime.combine(dt.date.min, cell) - dt.datetime.min
    if isinstance(cell, dt.timedelta):
        cell = dt.datetime.min + cell % dt.timedelta(1)
    if isinstance(cell, dt.datetime):
        # Times are kept as fractions of a day, so 19:01 may come back as 19:00:59.999.
        moment = min(cell, dt.datetime(9999, 1, 1)) + _HALF_A_SECOND
        clock = f"{moment:%H:%M:%S}" if moment.second else f"{moment:%H:%M}"
        return f"{moment.date()} {clock}" if moment.year > 1904 else clock
    return str(cell)


def sheets_of(source: Source) -> dict[str, list[list[str]]]:
    """The cells of each sheet, by its name."""
    data = safe_to_open(source.data, source.name)
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        return {
            name: [list(map(_text, row)) for row in book.get_sheet_by_name(name).to_python(False)]
            for name in book.sheet_names
        }
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # When calamine's Rust code crashes, it raises a BaseException.
        raise LogError(
            f"{source.name} is a workbook that is damaged or has a password. "
            "Open it, and save it again without one."
        ) from None


def read_workbook(source: Source) -> None:
    """Read each sheet that holds a log. There may be one for each band."""
    logs: dict[str, tuple[list[list[str]], Table]] = {}
    for name, rows in sheets_of(source).items():
        if table := find_table(rows):
            cells = (cell.strip().upper() for row in rows[table.body :] for cell in row)
            if not logs or any(map(looks_like_call, cells)):
                logs[name] = rows, table
    if not logs:
        raise LogError(
            f"{source.name} is a workbook, but none of its sheets has a row of column names "
            "with a Call column and a Locator, Date or Time column."
        )
    # A sheet with far fewer known columns is probably a list of stations, and not a log.
    fullest = max(table.understood for _, table in logs.values())
    chosen = {name: rows for name, (rows, table) in logs.items() if table.understood >= fullest - 1}
    chosen = {n: rows for n, rows in chosen.items() if not _is_example(n)} or chosen
    for name, rows in chosen.items():
        read_rows(list(enumerate(rows, 1)), source, name)
    if len(logs) > 1:
        message = f"These sheets of the workbook were read: {listed(map(quoted, chosen))}."
        if rest := [quoted(name) for name in logs if name not in chosen]:
            message += f" These were left out: {listed(rest)}."
        source.notices.add("sheets", message)
