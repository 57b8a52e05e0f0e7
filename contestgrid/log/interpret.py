"""From a record's fields to a Qso. Every format comes through here."""

import re
from collections.abc import Callable, Iterable, Mapping

from contestgrid.log.bands import BANDS, Band, band_named, readings_of_frequency
from contestgrid.log.calls import call_fault, clean_call, is_plain_call
from contestgrid.log.locators import OURS, THEIRS, USABLE, exchange_locator, logged_locator
from contestgrid.log.model import LOOSE_MODE, Header, Qso
from contestgrid.log.modes import mode_named
from contestgrid.log.notices import ODD_CALL, Notices
from contestgrid.log.times import read_clock, read_date
from contestgrid.memo import Memo
from contestgrid.progress import RECORDS_PER_REPORT
from contestgrid.text import quoted

ESSENTIAL_FIELDS = (
    *("CALL", "QSO_DATE", "TIME_ON", "BAND", "FREQ", "GRIDSQUARE", "MY_GRIDSQUARE"),
    *("MODE", "SUBMODE", LOOSE_MODE),
)


def _plain_date(text: str | None) -> int | None:
    return read_date(text) if text and text.isdigit() else None


_DATES = Memo(_plain_date)
# HHMM and what may follow it. Two small tables are quicker than one of every second.
_MINUTES = {f"{h:02}{m:02}": h * 3600 + m * 60 for h in range(24) for m in range(60)}
_SECONDS = {"": 0} | {f"{second:02}": second for second in range(60)}
_BANDS: Memo[str | None, Band | None] = Memo(lambda text: BANDS.get(band_named(text or "") or ""))
_CALL_FAULTS: Memo[str, str | None] = Memo(
    lambda call: None if call == "ERROR" else call_fault(call)
)
_MODES: Memo[tuple[str | None, str | None], str | None] = Memo(lambda names: mode_named(*names))


class Interpreter:
    """Makes the Qsos of one file, numbering them and noting what is odd.

    `qso` settles an ordinary record from cached look-ups; the other methods take the rest.
    """

    def __init__(self, notices: Notices, reached: Callable[[int], None] | None = None) -> None:
        """`reached(line)` is called now and then in a long file."""
        self._reached = reached
        self._notices = notices
        self._line: int | None = None
        self.count = 0
        # The user's values for some fields, by the record's index.
        self.corrections: Mapping[int, Mapping[str, str]] = {}

    def qso(
        self,
        fields: Mapping[str, str],
        header: Header,
        line: int | None,
        essentials: Iterable[str | None] | None = None,
    ) -> Qso:
        """The next record of the file. `essentials` are its values of ESSENTIAL_FIELDS."""
        self.count = count = self.count + 1
        self._line = line
        if not count % RECORDS_PER_REPORT and self._reached and line:
            self._reached(line)
        if count in self.corrections:
            fields, essentials = _corrected(fields, self.corrections[count]), None
        call, date, clock, band, frequency, grid, my_grid, mode, submode, loose_mode = (
            essentials or map(fields.get, ESSENTIAL_FIELDS)
        )

        day, clock = _DATES[date], clock or ""
        minute, second = _MINUTES.get(clock[:4]), _SECONDS.get(clock[4:])
        if day is None or minute is None or second is None:
            seconds = self._odd_time(fields)
        else:
            seconds = day + minute + second

        named = _BANDS[band]
        try:
            plain = named and (not frequency or named[1] <= float(frequency) <= named[2])
        except ValueError:
            plain = False
        band = named[0] if named and plain else self._odd_band(fields)

        locator, home = USABLE[grid], USABLE[my_grid]
        if locator is None or len(locator) == 8:
            locator = self._odd_locator(fields, THEIRS)
        if home is None or len(home) == 8:
            home = self._odd_locator(fields, OURS)

        if not (call and is_plain_call(call)):
            call = self._odd_call(call)
        mode = _MODES[loose_mode or mode, submode]
        return Qso(fields, header, count, line, call, seconds, band, mode, locator, home)

    def _note(self, kind: str, message: str) -> None:
        self._notices.add(kind, message, self.count, self._line)

    def _odd_call(self, typed: str | None) -> str | None:
        call = clean_call(typed)
        if call and (fault := _CALL_FAULTS[call]):
            message = f"{quoted(call)} cannot be a call: {fault}"
            self._notices.add(ODD_CALL, message, self.count, self._line, call=call)
        return None if call and call.isdecimal() else call

    def _odd_locator(self, fields: Mapping[str, str], side: str) -> str | None:
        if f"{side}GRIDSQUARE" in fields or f"{side}VUCC_GRIDS" in fields:
            return logged_locator(fields, side, self._note)
        return None

    def _odd_time(self, fields: Mapping[str, str]) -> int | None:
        date, clock = fields.get("QSO_DATE", "").strip(), fields.get("TIME_ON", "").strip()
        if not clock and (clock := fields.get("TIME_OFF", "").strip()):
            self._note("TIME_OFF", "There is no TIME_ON, so TIME_OFF was used.")
            date = fields.get("QSO_DATE_OFF", "").strip() or date
        day, second = read_date(date), read_clock(clock)
        if date and day is None:
            self._note("date", f"The date {quoted(date)} cannot be read. Write it as YYYYMMDD.")
        if clock and second is None:
            self._note("time", f"The time {quoted(clock)} cannot be read. Write it as HHMM.")
        if day is None or second is None:
            return None
        if not (date + clock).isdigit() or len(clock) not in (4, 6):
            self._note(
                "time spelling",
                f"{quoted(f'{date} {clock}')} is not written YYYYMMDD HHMM, but was understood.",
            )
        return day + second

    def _odd_band(self, fields: Mapping[str, str]) -> str | None:
        logged, frequency = fields.get("BAND", "").strip(), fields.get("FREQ", "").strip()
        named = _BANDS[logged]
        if logged and not named:
            self._note("band", f"The band {quoted(logged)} is not known. Write it as 2m or 70cm.")
        if not frequency.strip("0.,"):
            return named.name if named else None
        readings = _READINGS[frequency]
        fitting = [r for r in readings if r[0] == named.name] if named else readings
        shown = f"FREQ {quoted(frequency)}"
        if not fitting:
            if named:
                self._note(
                    "band conflict",
                    f"BAND says {named.name}, but {shown} is "
                    f"{f'on {readings[0][0]}' if readings else 'in no amateur band'}. "
                    "BAND was used; correct whichever is wrong.",
                )
                return named.name
            self._note("frequency", f"{shown} is in no amateur band. Give it in MHz, or add BAND.")
            return None
        band, unit, _ = fitting[0]
        if unit != "MHz":
            self._note(
                "frequency unit", f"{shown} should be in MHz. It was read as {unit}: {band}."
            )
        elif "," in frequency:
            self._note(
                "frequency comma", f"{shown} has a comma for a point. It was read as {band}."
            )
        elif others := [other for other, its_unit, _ in fitting if its_unit == "kHz"]:
            self._note(
                "frequency doubt",
                f"{shown} was read as MHz: {band}. If it is kHz ({others[0]}), add BAND.",
            )
        return band


_READINGS = Memo(readings_of_frequency, limit=50_000)


def _corrected(fields: Mapping[str, str], values: Mapping[str, str]) -> dict[str, str]:
    """A corrected locator is corrected in the exchange too, which would otherwise win."""
    corrected = {**fields, **values}
    if "GRIDSQUARE" in values and (found := exchange_locator(fields, THEIRS)):
        locator, name = found
        corrected[name] = re.sub(f"(?i){locator}", lambda _: values["GRIDSQUARE"], fields[name])
    return corrected


def qso_from_fields(record: Mapping[str, object], header: Header, index: int) -> Qso:
    """A Qso from a mapping of ADIF fields whose names are in any case."""
    fields = {name.upper(): str(value) for name, value in record.items() if value is not None}
    qso = Interpreter(Notices()).qso(fields, header, None)
    qso.index = index
    return qso
