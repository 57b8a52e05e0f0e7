"""Reading a spreadsheet's CSV or TSV, with ADIF's column names or everyday ones."""

import csv
import io
import re
from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from contestgrid.errors import LogError
from contestgrid.formats.sheet.dates import (
    read_sheet_date,
    read_sheet_time,
    settle_order,
    split_date_and_time,
)
from contestgrid.formats.sheet.write import unguarded
from contestgrid.formats.source import Source
from contestgrid.log.model import CLAIMED_POINTS
from contestgrid.log.times import iso_text, midnight
from contestgrid.memo import Memo
from contestgrid.text import plain_upper, quoted, squeezed

_EVERYDAY_NAMES = {
    "CALL": "callsign theircall theircallsign dxcall station worked stationworked rufzeichen",
    "GRIDSQUARE": "locator grid loc qra wwl qthlocator qralocator gridlocator maidenhead square "
    "theirlocator theirgrid dxgrid locatorrcvd locatorreceived gridrcvd rcvdgrid rcvdlocator",
    "MY_GRIDSQUARE": "mylocator mygrid myloc home homelocator homegrid ownlocator locatorsent "
    "gridsent sentgrid sentlocator",
    "QSO_DATE": "date dateutc utcdate datetime datetimeutc timestamp datum",
    "TIME_ON": "time utc timeutc utctime gmt qsotime start zeit",
    "BAND": "bandmhz",
    "FREQ": "frequency freqmhz frequencymhz freqkhz frequencykhz mhz khz qrg",
    "MODE": "",
    "SUBMODE": "",
    "RST_SENT": "sent rsts rssent sentrst reportsent sentreport txrst rsttx",
    "RST_RCVD": "rcvd received rstr rsrcvd rcvdrst rstreceived reportrcvd "
    "reportreceived rxrst rstrx",
    "STX": "serialsent sentserial nrsent sentnr nosent numbersent",
    "SRX": "serialrcvd serialreceived rcvdserial nrrcvd rcvdnr norcvd numberreceived",
    "SRX_STRING": "exchange exchangercvd exchangereceived",
    "STX_STRING": "exchangesent",
    "STATION_CALLSIGN": "mycall mycallsign owncall",
    "CONTEST_ID": "contest",
    "TX_PWR": "power watts",
    CLAIMED_POINTS: "points pts",
}
_COLUMNS = {
    squeezed(spelling): name
    for name, spellings in _EVERYDAY_NAMES.items()
    for spelling in (name, *spellings.split())
}
_SEPARATORS = ",;\t|"
_ROWS_SEARCHED = 50
_MOST_COLUMNS = 5000


class Heading(NamedTuple):
    """The row of column names: its place among the lines, its separator and its fields."""

    line: int
    separator: str
    names: list[str]


def find_heading(text: str) -> Heading | None:
    """The first row that names a call column and a locator, date or time column."""
    for number, line in enumerate(re.split(r"\r\n|\n|\r", text[:200_000])[:_ROWS_SEARCHED]):
        for separator in sorted(
            filter(line.__contains__, _SEPARATORS), key=line.count, reverse=True
        ):
            try:
                cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
            except csv.Error:
                continue
            names = _field_names(cells[:_MOST_COLUMNS])
            if "CALL" in names and {"GRIDSQUARE", "QSO_DATE", "TIME_ON"} & set(names):
                return Heading(number, separator, names)
    return None


def _field_names(cells: list[str]) -> list[str]:
    typed = [plain_upper(cell) for cell in cells]
    taken = set(typed) & _EVERYDAY_NAMES.keys()
    names: dict[str, None] = {}
    for place, cell in enumerate(typed, 1):
        name = _COLUMNS.get(squeezed(cell))
        # "Station" beside "Call" is one's own, so the vaguer word gives way.
        vague = cell == "STATION" and any(
            _COLUMNS.get(squeezed(c)) == name for c in typed if c != cell
        )
        if name is None or vague or (name in taken and name != cell):
            name = re.sub(r"\W+", "_", cell).strip("_")
        if not name or name in names:
            name = f"COLUMN_{place}"
        taken.add(name)
        names[name] = None
    return list(names)


def read_sheet(source: Source) -> None:
    """Read the rows below the heading."""
    text = source.text().replace("\0", "").replace("\x1a", "")
    heading = find_heading(text)
    if heading is None:
        raise LogError(f"{source.name} has no row of column names. Check its --encoding.")
    source.new_header()
    rows = list(_rows(text, heading, source))
    for fields, _ in rows:
        _separate_date_and_time(fields)
    order = source.date_order or settle_order(
        ((fields["QSO_DATE"], line) for fields, line in rows if "QSO_DATE" in fields), source.name
    )
    bare = [len(t) for fields, _ in rows if (t := fields.get("TIME_ON", "")).isdecimal()]
    digits = 6 if sum(length > 4 for length in bare) * 2 > len(bare) else 4
    for fields, line in rows:
        if "QSO_DATE" in fields or "TIME_ON" in fields:
            fields |= _TIMES[fields.get("QSO_DATE", ""), fields.get("TIME_ON", ""), order, digits]
        source.add(fields, line)


def _time_fields(cells: tuple[str, str, str, int]) -> dict[str, str]:
    """QSO_DATE and TIME_ON in ADIF's spelling, as far as a date and a time cell can be read."""
    typed_day, typed_clock, order, digits = cells
    day, clock = _DAYS[typed_day, order], read_sheet_time(typed_clock, digits)
    if day and clock:
        stamp = iso_text(midnight(day) + clock[0]).translate(_ONLY_DIGITS)
        return {"QSO_DATE": stamp[:8], "TIME_ON": stamp[8 : 14 if clock[1] else 12]}
    if day:
        return {"QSO_DATE": f"{day:%Y%m%d}"}
    if clock and re.fullmatch(r"\d\d:\d\d(:\d\d)?", typed_clock):
        return {"TIME_ON": typed_clock.replace(":", "")}
    return {}


_ONLY_DIGITS = str.maketrans("", "", "-T:Z")
_DAYS: Memo[tuple[str, str], date | None] = Memo(lambda cell: read_sheet_date(*cell))
_TIMES = Memo(_time_fields, limit=50_000)
_HALVES = Memo(split_date_and_time, limit=50_000)
_CELLS: Memo[str, str] = Memo(lambda cell: unguarded(cell.strip()))
_has_digit = re.compile(r"\d").search


def _rows(text: str, heading: Heading, source: Source) -> Iterator[tuple[dict[str, str], int]]:
    lines = io.StringIO(text, newline="").readlines()
    at = heading.line + 1
    while at < len(lines):
        first = at
        cells, at = _next_row(lines, at, heading.separator, source)
        values = list(map(_CELLS.__getitem__, cells))
        fields = {name: value for name, value in zip(heading.names, values, strict=False) if value}
        call = fields.get("CALL", "")
        if not (_has_digit(call) or _has_digit(fields.get("GRIDSQUARE", ""))) and not (
            fields.get("QSO_DATE", "")[:1].isdigit() and "TIME_ON" in fields
        ):
            if not fields or _COLUMNS.get(squeezed(call)) == "CALL":
                continue  # A blank row, or the heading again.
            source.notices.add("row", "A row that is not a QSO was skipped.", line=first + 1)
            continue
        if any(values[len(heading.names) :]):
            source.notices.add(
                "long row",
                f"The row has more cells than the heading, so its values may be shifted. Put "
                f"quotes around any cell that holds a {quoted(heading.separator)}.",
                line=first + 1,
            )
        source.cut_short = at == len(lines) and not lines[-1].endswith(("\n", "\r"))
        yield fields, first + 1


def _next_row(lines: list[str], at: int, separator: str, source: Source) -> tuple[list[str], int]:
    """The cells of the row that begins at a line, and the line after it."""
    if '"' not in lines[at]:
        return lines[at].split(separator, _MOST_COLUMNS), at + 1
    # A quoted cell may hold line breaks, but a stray quote must not swallow the rows below.
    following = (lines[number] for number in range(at, min(at + 200, len(lines))))
    reader = csv.reader(following, delimiter=separator, skipinitialspace=True, strict=True)
    try:
        return next(reader), at + reader.line_num
    except csv.Error:
        source.notices.add(
            "quote", "The row's quotes do not pair up; they were ignored.", line=at + 1
        )
        return lines[at].replace('"', "").split(separator, _MOST_COLUMNS), at + 1


def _separate_date_and_time(fields: dict[str, str]) -> None:
    if "QSO_DATE" in fields:
        fields["QSO_DATE"], clock = _HALVES[fields["QSO_DATE"]]
        if clock:
            fields.setdefault("TIME_ON", clock)
    if len(fields.get("TIME_ON", "")) > 10:
        day, clock = _HALVES[fields["TIME_ON"]]
        if clock:
            fields.setdefault("QSO_DATE", day)
            fields["TIME_ON"] = clock
