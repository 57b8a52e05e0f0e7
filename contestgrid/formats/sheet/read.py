"""Reading the rows of a sheet, from a text or a workbook, as a person would."""

import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from decimal import Decimal

from contestgrid.errors import LogError
from contestgrid.formats.sheet.dates import (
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
from contestgrid.log.times import DAY, iso_text, midnight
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
_FOLLOWS = "follows"


def read_rows(rows: NumberedRows, source: Source, sheet: str = "") -> None:
    """Read the table among some rows, each given after its line. A sheet's name may be a band."""
    top = [cells for _, cells in rows[: ROWS_SEARCHED + 200]]
    table = find_table(top)
    if table is None:
        raise LogError(f"{source.name} has no row of column names.")
    source.new_header()
    shared = {"BAND": sheet} if len(sheet) > 1 and band_named(sheet) else {}
    shared |= read_labels(top[: table.first], source)
    columns = columns_of(table.headings, top[table.body :])
    records = list(_records(rows[table.body :], columns, shared, source))
    _name_unused(columns, records, source, rows[table.first][0])
    for column in columns:
        if column.sense and column.sense.unit and column.name in ("BAND", "FREQ"):
            _apply_unit(column.name, column.sense.unit, (fields for fields, _ in records))
    _add_with_times(records, source)


def _records(
    rows: NumberedRows, columns: Sequence[Column], shared: dict[str, str], source: Source
) -> Iterator[_Record]:
    names, above = [column.name for column in columns], dict(shared)
    # A program's export has a blank where it knows no band or mode.
    is_export = any(column.heading == "QSO_DATE" for column in columns)
    carried = [
        g for g in _CARRIED[: 1 if is_export else None] if not {*names, *shared}.isdisjoint(g)
    ]
    for line, cells in rows:
        values = list(map(_CELLS.__getitem__, cells))
        fields = {name: value for name, value in zip(names, values, strict=False) if value}
        if not _DITTOS.isdisjoint(values):
            copied = {name: above.get(name, "") for name in fields if fields[name] in _DITTOS}
            fields = {name: value for name, value in (fields | copied).items() if value}
            if "QSO_DATE" in copied:
                fields.pop("QSO_DATE", None)
        call = fields.get("CALL", "")
        if not (_has_digit(call) or _has_digit(fields.get("GRIDSQUARE", ""))) and not (
            fields.get("QSO_DATE", "")[:1].isdigit() and "TIME_ON" in fields
        ):
            if divider := _divider(fields):
                above = {
                    n: v for n, v in above.items() if "BAND" not in divider or n != "FREQ"
                } | divider
            elif fields and not sense_of(call):
                source.notices.add("row", "A row that is not a QSO was skipped.", line=line)
            continue
        if len(values) > len(names) and any(values[len(names) :]):
            message = "The row has more cells than the heading, so its values may be shifted. "
            source.notices.add(
                "long row",
                f"{message}Put quotes around any cell that holds the separator.",
                line=line,
            )
        _separate_date_and_time(fields)
        for group in carried:
            if fields.keys().isdisjoint(group) and (
                kept := {n: above[n] for n in group if n in above}
            ):
                fields |= kept | ({_FOLLOWS: ""} if "QSO_DATE" in kept else {})
                if group[0] in names and not _DITTOS.intersection(values):
                    message = (
                        "A blank date, band, mode or own locator was taken from the row above."
                    )
                    source.notices.add("carried", message, line=line)
        above = fields
        yield fields, line


def _divider(fields: dict[str, str]) -> dict[str, str]:
    """What a row that has only a date or a band says of the rows below."""
    if len(fields) != 1:
        return {}
    [(name, text)] = fields.items()
    if (name == "QSO_DATE" or not text.isdecimal()) and any(_DAYS[text, o] for o in ("dmy", "mdy")):
        return {"QSO_DATE": text}
    return {"BAND": text} if (name == "BAND" or text[-1].isalpha()) and band_named(text) else {}


def _name_unused(
    columns: Sequence[Column], records: Sequence[_Record], source: Source, line: int
) -> None:
    used = {column.name: column for column in columns if column.sense}
    unknown = []
    for at, (heading, name, sense) in enumerate(columns, 1):
        if sense and sense.zone == "local":
            message = f"The column {quoted(heading)} was read as UTC. Convert it if it is not."
            source.notices.add("local", message, line=line)
        if sense or not any(name in fields for fields, _ in records):
            continue
        said, meant = quoted(heading) if heading else f"number {at}", sense_of(heading)
        rivals = [
            c for c in used.values() if meant and c.sense and c.sense.subject == meant.subject
        ]
        if rivals:
            message = (
                f"Of two columns alike, {quoted(rivals[-1].heading)} was used, and not {said}."
            )
            source.notices.add(f"alike: {at}", message, line=line)
        else:
            unknown.append(said)
    if unknown:
        subject = "These columns were" if len(unknown) > 1 else "This column was"
        message = f"{subject} not understood, and not used in scoring: {listed(unknown[:30])}."
        source.notices.add("columns", f"{message} Rename any that matters.", line=line)


def _apply_unit(name: str, unit: str, records: Iterable[dict[str, str]]) -> None:
    for fields in records:
        typed = fields.get(name, "").replace(",", ".")
        if name == "BAND" and typed[-1:].isdecimal() and band_named(typed + unit):
            fields[name] = f"{typed} {unit}"
        elif (
            name == "FREQ"
            and unit in _MHZ_PER_UNIT
            and re.fullmatch(r"[0-9]{1,12}(\.[0-9]{1,9})?", typed)
        ):
            fields[name] = (
                f"{(Decimal(typed) * _MHZ_PER_UNIT[unit]).normalize():f}"
                if band_named(typed + unit)
                else fields[name]
            )


def _add_with_times(records: Sequence[_Record], source: Source) -> None:
    order = source.date_order or settle_order(
        ((fields["QSO_DATE"], line) for fields, line in records if "QSO_DATE" in fields),
        source.name,
    )
    bare = [len(t) for fields, _ in records if (t := fields.get("TIME_ON", "")).isdecimal()]
    digits = 6 if sum(length > 4 for length in bare) * 2 > len(bare) else 4
    written, days_on, last = "", 0, 0
    for fields, line in records:
        day, clock = fields.get("QSO_DATE", ""), fields.get("TIME_ON", "")
        follows, now = (
            fields.pop(_FOLLOWS, None) is not None and day == written,
            _CLOCKS[clock, digits],
        )
        # Under a date that was written once, a time far before the last is past midnight.
        days_on = days_on + bool(now and last - now[0] > DAY / 2) if follows else 0
        written, last = day, now[0] if now else last
        if day or clock:
            fields |= _TIMES[day, clock, order, digits, days_on]
        source.add(fields, line)


def _time_fields(cells: tuple[str, str, str, int, int]) -> dict[str, str]:
    """QSO_DATE and TIME_ON in ADIF's spelling, as far as a date and a time cell can be read."""
    typed_day, typed_clock, order, digits, days_on = cells
    day, clock = _DAYS[typed_day, order], _CLOCKS[typed_clock, digits]
    if day and clock:
        stamp = iso_text(midnight(day) + days_on * DAY + clock[0]).translate(_ONLY_DIGITS)
        return {"QSO_DATE": stamp[:8], "TIME_ON": stamp[8 : 14 if clock[1] else 12]}
    if day:
        return {"QSO_DATE": f"{day:%Y%m%d}"}
    if clock:
        return {
            "TIME_ON": iso_text(clock[0] % DAY).translate(_ONLY_DIGITS)[8 : 14 if clock[1] else 12]
        }
    return {}


_ONLY_DIGITS = str.maketrans("", "", "-T:Z")
_DAYS: Memo[tuple[str, str], date | None] = Memo(lambda cell: read_sheet_date(*cell))
_CLOCKS: Memo[tuple[str, int], tuple[int, bool] | None] = Memo(lambda cell: read_sheet_time(*cell))
_TIMES = Memo(_time_fields, limit=50_000)
_HALVES = Memo(split_date_and_time, limit=50_000)
_CELLS: Memo[str, str] = Memo(lambda cell: unguarded(cell.strip()))
_has_digit = re.compile(r"\d").search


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
