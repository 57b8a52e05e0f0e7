"""Reading the QSOs in the rows of a CSV file or a workbook."""

import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from decimal import Decimal

from contestgrid.errors import LogError
from contestgrid.formats.adif.fields import adif_date, adif_time
from contestgrid.formats.sheet.dates import (
    Clock,
    read_sheet_date,
    read_sheet_time,
    settle_order,
    split_date_and_time,
)
from contestgrid.formats.sheet.headings import Column, columns_of, sense_of
from contestgrid.formats.sheet.table import ROWS_SEARCHED, find_table, read_labels
from contestgrid.formats.sheet.write import unguarded
from contestgrid.formats.source import Source
from contestgrid.log.bands import band_named
from contestgrid.log.times import DAY, midnight
from contestgrid.memo import Memo
from contestgrid.text import listed, quoted

NumberedRows = Sequence[tuple[int, Sequence[str]]]
_Record = tuple[dict[str, str], int]
_DITTOS = frozenset(
    ('"', "''", "\u201d", "\u201c", "\u3003", '-"-', "-II-", "ditto", "Ditto", "DITTO", "do.")
)
# People write these once, until they change. A blank is filled only if its whole group is blank.
_CARRIED = (
    ("QSO_DATE",),
    ("STATION_CALLSIGN",),
    ("MY_GRIDSQUARE",),
    ("BAND", "FREQ"),
    ("MODE", "SUBMODE"),
)
_MHZ_PER_UNIT = {"HZ": Decimal("1e-6"), "KHZ": Decimal("1e-3"), "GHZ": Decimal(1000)}
# This key marks a record whose date was copied from the row above.
_DATE_COPIED = "date copied"
# With those of cabrillo/lines.py, these caches save a tenth of the time of checking 200 logs.
_DAYS: Memo[tuple[str, str], date | None] = Memo(lambda cell: read_sheet_date(*cell))
_CLOCKS: Memo[tuple[str, int], Clock | None] = Memo(lambda cell: read_sheet_time(*cell))
_DATES_AND_TIMES = Memo(split_date_and_time, limit=50_000)
_has_digit = re.compile(r"\d").search
_CELLS: Memo[str, str] = Memo(lambda cell: unguarded(cell.strip()))
_is_number = re.compile(r"[0-9]{1,12}(\.[0-9]{1,9})?").fullmatch


def read_rows(rows: NumberedRows, source: Source, sheet: str = "") -> None:
    """Read the table in rows of (line number, cells). The name of the `sheet` may give the band."""
    top = [cells for _, cells in rows[: ROWS_SEARCHED + 200]]
    table = find_table(top)
    if table is None:
        raise LogError(f"{source.name} has no row of column names.")
    source.new_header()
    shared = {"BAND": sheet} if len(sheet) > 1 and band_named(sheet) else {}
    shared |= read_labels(top[: table.first], source)
    columns = columns_of(table.headings, top[table.body :])
    records = list(_records(rows[table.body :], columns, shared, source))
    _note_unused_columns(columns, records, source, rows[table.first][0])
    for column in columns:
        if column.sense and column.sense.unit and column.name in ("BAND", "FREQ"):
            _apply_unit(column.name, column.sense.unit, (fields for fields, _ in records))
    _add_with_times(records, source)


def _records(
    rows: NumberedRows, columns: Sequence[Column], shared: dict[str, str], source: Source
) -> Iterator[_Record]:
    names, above = [column.name for column in columns], dict(shared)
    # In a program's export, only the date is carried down. A blank band or mode is unknown.
    is_export = any(column.heading == "QSO_DATE" for column in columns)
    groups = _CARRIED[:1] if is_export else _CARRIED
    carried = [group for group in groups if not {*names, *shared}.isdisjoint(group)]
    for line, cells in rows:
        values = [_CELLS[cell] for cell in cells]
        fields = {name: value for name, value in zip(names, values, strict=False) if value}
        if not _DITTOS.isdisjoint(values):
            copied = {name: above.get(name, "") for name in fields if fields[name] in _DITTOS}
            fields = {name: value for name, value in (fields | copied).items() if value}
            if "QSO_DATE" in copied:
                fields.pop("QSO_DATE", None)
        if not _is_qso(fields):
            if divider := _divider(fields):
                above = above | divider
                if "BAND" in divider:
                    above.pop("FREQ", None)
            elif fields and not sense_of(fields.get("CALL", "")):
                source.notices.add("row", "A row that is not a QSO was skipped.", line=line)
            continue
        if any(values[len(names) :]):
            message = "The row has more cells than the heading, so its values may be shifted. "
            message += "Put quotes around any cell that holds the separator."
            source.notices.add("long row", message, line=line)
        _separate_date_and_time(fields)
        for group in carried:
            if fields.keys().isdisjoint(group) and not above.keys().isdisjoint(group):
                fields |= {name: above[name] for name in group if name in above}
                if "QSO_DATE" in group:
                    fields[_DATE_COPIED] = ""
                if group[0] in names and _DITTOS.isdisjoint(values):
                    message = "A blank date, band, mode or own locator was copied from above."
                    source.notices.add("carried", message, line=line)
        above = fields
        yield fields, line


def _is_qso(fields: dict[str, str]) -> bool:
    if _has_digit(fields.get("CALL", "")) or _has_digit(fields.get("GRIDSQUARE", "")):
        return True
    return fields.get("QSO_DATE", "")[:1].isdigit() and "TIME_ON" in fields


def _divider(fields: dict[str, str]) -> dict[str, str]:
    """If a row has only a date or a band, that field. It applies to the rows below."""
    if len(fields) != 1:
        return {}
    [(name, text)] = fields.items()
    if (name == "QSO_DATE" or not text.isdecimal()) and any(_DAYS[text, o] for o in ("dmy", "mdy")):
        return {"QSO_DATE": text}
    return {"BAND": text} if (name == "BAND" or text[-1].isalpha()) and band_named(text) else {}


def _note_unused_columns(
    columns: Sequence[Column], records: Sequence[_Record], source: Source, line: int
) -> None:
    used = {column.sense.subject: column.heading for column in columns if column.sense}
    unknown = []
    for at, (heading, name, sense) in enumerate(columns, 1):
        if sense and sense.zone == "local":
            message = f"The column {quoted(heading)} was read as UTC. Convert it if it is not."
            source.notices.add("local", message, line=line)
        if sense or not any(name in fields for fields, _ in records):
            continue
        shown, meant = quoted(heading) if heading else f"number {at}", sense_of(heading)
        if meant and meant.subject in used:
            choice = f"{quoted(used[meant.subject])} was used, and not {shown}"
            source.notices.add("alike", f"Two columns are alike. {choice}.", line=line, column=at)
        else:
            unknown.append(shown)
    if unknown:
        subject = "These columns were" if len(unknown) > 1 else "This column was"
        message = f"{subject} not understood: {listed(unknown[:30])}."
        source.notices.add("columns", f"{message} Rename any that the score needs.", line=line)


def _apply_unit(name: str, unit: str, records: Iterable[dict[str, str]]) -> None:
    factor = _MHZ_PER_UNIT.get(unit)
    for fields in records:
        typed = fields.get(name, "").replace(",", ".")
        if name == "BAND" and typed[-1:].isdecimal() and band_named(typed + unit):
            fields[name] = f"{typed} {unit}"
        elif name == "FREQ" and _is_number(typed) and factor and band_named(typed + unit):
            fields[name] = f"{(Decimal(typed) * factor).normalize():f}"


def _add_with_times(records: Sequence[_Record], source: Source) -> None:
    dates = ((fields["QSO_DATE"], line) for fields, line in records if "QSO_DATE" in fields)
    order = source.date_order or settle_order(dates, source.name)
    bare = [len(t) for fields, _ in records if (t := fields.get("TIME_ON", "")).isdecimal()]
    digits = 6 if sum(length > 4 for length in bare) * 2 > len(bare) else 4
    last_day, last_seconds, days_later = "", 0, 0
    for fields, line in records:
        day, clock = fields.get("QSO_DATE", ""), _CLOCKS[fields.get("TIME_ON", ""), digits]
        is_copied = fields.pop(_DATE_COPIED, None) is not None
        if not is_copied or day != last_day:
            days_later = 0
        elif clock and last_seconds - clock.seconds > DAY / 2:
            days_later += 1  # The date was written only once, and midnight has passed since.
        last_day, last_seconds = day, clock.seconds if clock else last_seconds
        fields |= _time_fields(_DAYS[day, order], clock, days_later)
        source.add(fields, line)


def _time_fields(day: date | None, clock: Clock | None, days_later: int) -> dict[str, str]:
    """QSO_DATE and TIME_ON as ADIF writes them, for those of the two that could be read."""
    if not clock:
        return {"QSO_DATE": f"{day:%Y%m%d}"} if day else {}
    time = adif_time(clock.seconds) + (f"{clock.seconds % 60:02}" if clock.shows_seconds else "")
    if not day:
        return {"TIME_ON": time}
    seconds = midnight(day) + days_later * DAY + clock.seconds
    return {"QSO_DATE": adif_date(seconds), "TIME_ON": time}


def _separate_date_and_time(fields: dict[str, str]) -> None:
    if "QSO_DATE" in fields:
        fields["QSO_DATE"], clock = _DATES_AND_TIMES[fields["QSO_DATE"]]
        if clock:
            fields.setdefault("TIME_ON", clock)
    if len(fields.get("TIME_ON", "")) > 10:
        day, clock = _DATES_AND_TIMES[fields["TIME_ON"]]
        if clock:
            fields.setdefault("QSO_DATE", day)
            fields["TIME_ON"] = clock
