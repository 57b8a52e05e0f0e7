"""Settling each QSO of an entry: time on the air, then dupes, then the ledger."""

from collections.abc import Hashable, Mapping, Sequence
from copy import copy
from typing import NamedTuple

from contestgrid.rulebook.schema import Rules
from contestgrid.rulebook.values import Exact
from contestgrid.scoring.arithmetic import shown
from contestgrid.scoring.credits import Credits
from contestgrid.scoring.dupes import DupeSheet, dupe_of
from contestgrid.scoring.ledger import Ledger
from contestgrid.scoring.operating_time import OperatingClock
from contestgrid.scoring.options import Options
from contestgrid.scoring.pricing import Price
from contestgrid.scoring.profile import Profile
from contestgrid.scoring.results import UNDATED, ScoredQso, in_time_order
from contestgrid.scoring.totals import Totals


class Changes(NamedTuple):
    """What checking does to an entry. A strike is its reason, and a penalty in times its value."""

    strikes: Mapping[ScoredQso, tuple[str, Exact]]
    reinstated: Mapping[ScoredQso, str]
    prices: Mapping[ScoredQso, Price]
    doubted: Sequence[ScoredQso] = ()


class Tally:
    """Takes the QSOs that are eligible for one running, in any order, and settles their status."""

    def __init__(self, rules: Rules, options: Options) -> None:
        self.rules = rules
        self.options = options
        self.qsos: list[ScoredQso] = []
        self.profile = Profile(options, rules.power_limits)
        self._first_counts = rules.dupes.counts == "first"
        self._credits = Credits(rules) if rules.bonuses or rules.multipliers else None
        self._reads_records = bool(
            rules.rovers or rules.total.power_factor or rules.power_limits.model_fields_set
        )
        self._clear()

    def _clear(self) -> None:
        self._dupes = DupeSheet(self.rules)
        self._ledger = Ledger(self._credits)
        self._penalised: set[Hashable] = set()
        self._latest = -UNDATED
        category = self.rules.category_named(self.profile.category)
        self._clocks = [
            OperatingClock(limit)
            for limit in self.rules.time_limits
            if category in limit.categories or not limit.categories
        ]
        self._needs_order = self._dupes.counts_again or bool(self._clocks)

    def add(self, scored: ScoredQso) -> None:
        """Count a QSO. One that comes late may take the place of an earlier one."""
        self.qsos.append(scored)
        profile, header = self.profile, scored.qso.header
        if self._reads_records:
            profile.read_record(scored.qso)
        is_new = header not in profile.headers and profile.read_header(header)
        if (is_new and self.rules.time_limits) or (
            self._needs_order and in_time_order(scored) < self._latest
        ):
            self.recount()
        else:
            self._settle(scored, True)

    def preview(self, scored: ScoredQso) -> None:
        """Settle a QSO's status as `add` would, without counting it."""
        if self._needs_order and in_time_order(scored) < self._latest:
            scratch = Tally(self.rules, self.options)
            for earlier in sorted(self.qsos, key=in_time_order):
                if in_time_order(earlier) <= in_time_order(scored):
                    scratch.add(copy(earlier))
            scratch.add(scored)
        else:
            self._settle(scored, False)

    def recount(self) -> None:
        """Count again from the start, in order of time; also after QSOs are struck or repriced."""
        self._clear()
        for scored in sorted(self.qsos, key=in_time_order):
            scored.restore()
            self._settle(scored, True)

    def apply(self, changes: Changes) -> None:
        """Count again with what checking has decided."""
        for scored in changes.doubted:
            scored.is_doubted = True
        for scored, price in changes.prices.items():
            scored.price = price
        for scored, strike in changes.strikes.items():
            scored.strike = strike
        for scored, reason in changes.reinstated.items():
            scored.fault, scored.reinstated = None, reason
            if scored not in self.qsos:
                self.qsos.append(scored)
        struck = [scored for scored in changes.strikes if scored.running]
        # A dupe may take over from a QSO that is struck.
        has_dupes = self._needs_order or len(self._dupes.holders) < len(self.qsos)
        if changes.prices or changes.reinstated or (struck and has_dupes):
            self.recount()
            return
        for scored in struck:
            if scored.status == "ok":
                self._ledger.uncount(scored)
            del self._dupes.holders[self._dupes.key(scored)]
            self._settle(scored, True)

    def _settle(self, scored: ScoredQso, commit: bool) -> None:
        if self._needs_order and not self._has_time_for(scored, commit):
            return
        key = self._dupes.key(scored)
        rival = self._dupes.rival(key, scored)
        spoilt = scored.fault or scored.strike
        if rival is not None:
            takes_part = not spoilt or self._first_counts
            if not (takes_part and self._dupes.outranks(scored, rival)):
                scored.refuse(*(scored.fault or ("dupe", dupe_of(rival, scored))))
                return
            if commit and rival.status == "ok":
                self._ledger.uncount(rival)
                rival.refuse("dupe", dupe_of(scored, rival))
        if commit and (not spoilt or self._first_counts):
            self._dupes.keep(key, scored)
        if not spoilt and commit:
            self._ledger.count(scored)
        elif not spoilt:
            self._ledger.foresee(scored, rival)
        elif scored.fault:
            scored.refuse(*scored.fault)
        elif scored.strike and scored.price:
            reason, times = scored.strike
            scored.refuse("excluded", reason)
            if times and key not in self._penalised:
                self._penalised.add(key)
                penalty = scored.price.points * times
                self._ledger.penalise(scored.qso.band, penalty)
                scored.reason = f"{reason}; penalty {shown(penalty)}"

    def _has_time_for(self, scored: ScoredQso, commit: bool) -> bool:
        if commit:
            self._latest = in_time_order(scored)
        if scored.seconds is None:
            return True
        over = [clock for clock in self._clocks if not clock.allows(scored.seconds, commit)]
        if over:
            scored.refuse("out-of-period", over[0].reason)
        return not over

    def totals(self) -> Totals:
        """The figures so far."""
        squares = len(self._ledger.home_squares)
        activated = squares if squares > 1 or self.profile.is_rover else 0
        return Totals(self.rules, self._ledger.bands, activated, self.profile.power)
