"""Which two locators a QSO is measured between."""

from typing import NamedTuple

from contestgrid.geo.locator import agree, precision
from contestgrid.log.locators import (
    OURS,
    THEIRS,
    exchange_locator,
    is_placeholder,
    unusable,
)
from contestgrid.log.model import Qso
from contestgrid.log.notices import Notices
from contestgrid.log.status import Fault
from contestgrid.memo import Memo

HOW_TO_GIVE_HOME = "Give it with --home, such as --home IO91WM, or set CONTESTGRID_HOME."
NO_LOCATOR: Fault = ("no-locator", "no locator")


class Home(NamedTuple):
    """A QSO's home, and a notice if the log and the user disagree about it."""

    locator: str | None
    conflict: str | None


class Homes:
    """Chooses among the record's own locator, the header's and the user's."""

    def __init__(self, given: str | None, force: bool, notices: Notices) -> None:
        self._given = given
        self._force = force
        self._notices = notices
        self.choices: Memo[tuple[str | None, str | None], Home] = Memo(self._choose)

    def _choose(self, logged: tuple[str | None, str | None]) -> Home:
        given = self._given
        if self._force:
            return Home(given, None)
        home = logged[0] or logged[1]
        if home is None:
            return Home(given, None)
        for other in (logged[1], given):
            if other and other.startswith(home):
                home = other
        if given and not agree(home, given):
            return Home(
                home,
                f"The log says that home is {home}, not {given}, and the log was followed. "
                f"Add --force-home to use {given}.",
            )
        return Home(home, None)

    def of(self, qso: Qso, from_exchange: bool) -> tuple[str | None, str]:
        """A QSO's home, and words on its origin if that is the sent exchange."""
        own, origin = qso.home, ""
        if own is None and from_exchange and (sent := exchange_locator(qso.fields, OURS)):
            own, origin = sent[0], f"; home from {sent[1]}"
        home, conflict = self.choices[own, qso.header.locator]
        if conflict:
            self._notices.add("home", conflict, qso.index, qso.line, qso.file)
        return home, "" if self._force else origin


def their_locator(qso: Qso, from_exchange: bool) -> tuple[str | None, str]:
    """The other station's locator, and words on its origin if that is the received exchange."""
    found = exchange_locator(qso.fields, THEIRS) if from_exchange else None
    # The exchange may also give in full what GRIDSQUARE gives in part.
    if found and found[0] != qso.locator and found[0].startswith(qso.locator or ""):
        return found[0], f"; locator from {found[1]}"
    return qso.locator, ""


def missing_locator(qso: Qso) -> Fault:
    """Why a record has no usable locator."""
    for name in ("GRIDSQUARE", "VUCC_GRIDS"):
        if typed := qso.fields.get(name, "").strip():
            reason = unusable(name, typed).removeprefix("GRIDSQUARE ").removesuffix(".")
            return "no-locator" if is_placeholder(typed.upper()) else "bad-locator", reason
    return NO_LOCATOR


def too_short(locator: str, fewest: int) -> str:
    """Why a sound locator does not score."""
    return f"{locator} has {precision(locator)} characters, and the rules need {fewest}"
