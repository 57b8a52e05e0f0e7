"""What the user says about an entry that its log may not."""

import datetime as dt
from dataclasses import dataclass

from contestgrid.errors import ContestgridError
from contestgrid.geo.locator import Locator, parse
from contestgrid.log.calls import clean_call
from contestgrid.log.category import power_class
from contestgrid.log.times import FIRST_YEAR, LAST_YEAR, to_seconds
from contestgrid.text import quoted


@dataclass(frozen=True)
class Options:
    """The keyword arguments of `score` and `Scorer`, checked. Make them with `checked`."""

    home: str | None = None
    force_home: bool = False
    call: str | None = None
    date: dt.date | None = None
    start: int | None = None
    end: int | None = None
    any_time: bool = False
    power: str | None = None
    category: str | None = None

    @classmethod
    def checked(
        cls,
        home: str | Locator | None = None,
        force_home: bool = False,
        call: str | None = None,
        date: dt.date | None = None,
        start: dt.datetime | None = None,
        end: dt.datetime | None = None,
        any_time: bool = False,
        power: str | None = None,
        category: str | None = None,
    ) -> "Options":
        """Options in their one spelling, or an error that says which cannot be used."""
        if force_home and not home:
            raise ContestgridError("--force-home needs a locator: give --home as well.")
        if sum(map(bool, (date, start or end, any_time))) > 1:
            raise ContestgridError("Give only one of --date, --from with --to, and --any-time.")
        if any(day and not FIRST_YEAR <= day.year <= LAST_YEAR for day in (date, start, end)):
            raise ContestgridError(f"Dates must lie between {FIRST_YEAR} and {LAST_YEAR}.")
        first, last = (to_seconds(moment) if moment else None for moment in (start, end))
        if first is not None and last is not None and last <= first:
            raise ContestgridError("--to must be later than --from.")
        if power and not power_class(power):
            raise ContestgridError(f"The power {quoted(power)} is not high, low, qrp or watts.")
        locator = parse(str(home)) if home else None
        return cls(
            locator, force_home, clean_call(call), date, first, last, any_time, power, category
        )
