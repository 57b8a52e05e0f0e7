"""The running count of one entry: dupes, operating time, bonuses, multipliers and the total."""

from collections.abc import Hashable, Iterable
from copy import copy

from contestgrid.log.bands import band_order
from contestgrid.log.calls import PARTS
from contestgrid.log.category import is_rover, power_class, watts
from contestgrid.log.exchange import own_call
from contestgrid.log.model import Header, Qso
from contestgrid.log.times import DAY, clock_text, day_text
from contestgrid.memo import Memo
from contestgrid.rulebook.schema import Rules
from contestgrid.rulebook.values import Exact
from contestgrid.scoring.arithmetic import ROUND, ROUNDING_WORDS, shown
from contestgrid.scoring.credits import Credits
from contestgrid.scoring.dupes import Repeats, dupe_key
from contestgrid.scoring.operating_time import OperatingClock
from contestgrid.scoring.options import Options
from contestgrid.scoring.results import Credit, Product, ScoredQso, Sums

# Records without a time sort after all others.
UNDATED = 1 << 62


def in_time_order(scored: ScoredQso) -> int:
    """A sort key."""
    return UNDATED if scored.seconds is None else scored.seconds


class Tally:
    """Takes the QSOs that are eligible for one running, in any order, and settles their status."""

    def __init__(self, rules: Rules, options: Options) -> None:
        self.rules = rules
        self._options = options
        self.qsos: list[ScoredQso] = []
        self.category = options.category
        self._stated_power = power_class(options.power) or power_class(options.category)
        self._most_watts = 0.0
        self._signs_as_rover = False
        self._headers: set[Header] = set()
        self._key = dupe_key(rules.dupes)
        self._counts = rules.dupes.counts
        self._credits = Credits(rules) if rules.bonuses or rules.multipliers else None
        self._counts_again = bool(
            rules.dupes.again_after_minutes or rules.dupes.again_after_moving_km
        )
        self._reads_records = rules.rovers == "pooled" or bool(rules.total.power_factor)
        self._clear()

    def _clear(self) -> None:
        self._holders: dict[Hashable, ScoredQso] = {}
        self._repeats = Repeats(self.rules) if self._counts_again else None
        self._penalised: set[Hashable] = set()
        # The QSOs that could bring each credit, the one that does bring it first.
        self._earners: dict[Credit, dict[ScoredQso, None]] = {}
        self._home_squares: dict[str, int] = {}
        self._sums: Memo[str | None, Sums] = Memo(Sums)
        self._latest = -UNDATED
        category = self.rules.category_named(self.category)
        self._clocks = [
            OperatingClock(limit)
            for limit in self.rules.time_limits
            if category in limit.categories or not limit.categories
        ]
        self._needs_order = self._counts_again or bool(self._clocks)

    def add(self, scored: ScoredQso) -> None:
        """Count a QSO. One that comes late may take the place of an earlier one."""
        self.qsos.append(scored)
        if self._reads_records:
            self._read_record(scored.qso)
        changed = scored.qso.header not in self._headers and self._read_header(scored.qso.header)
        if changed or (self._needs_order and in_time_order(scored) < self._latest):
            self.recount()
        else:
            self._settle(scored, True)

    def preview(self, scored: ScoredQso) -> None:
        """Settle a QSO's status as `add` would, without counting it."""
        if self._needs_order and in_time_order(scored) < self._latest:
            scratch = Tally(self.rules, self._options)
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
            scored.status, scored.reason, scored.credits = "ok", None, ()
            self._settle(scored, True)

    def apply_strikes(self, struck: Iterable[ScoredQso]) -> None:
        """Take out QSOs that were given a `strike`."""
        if self._needs_order or len(self._holders) < len(self.qsos):
            self.recount()  # A dupe may take over.
            return
        for scored in struck:
            if scored.status == "ok":
                self._uncount(scored)
            del self._holders[self._key(scored)]
            self._settle(scored, True)

    def _read_header(self, header: Header) -> bool:
        """Take the category and power that a log states. True if the count must start again."""
        self._headers.add(header)
        stated = power_class(header.power) or power_class(header.category)
        self._stated_power = stated or self._stated_power
        changed = bool(header.category) and header.category != self.category
        self.category = header.category or self.category
        return changed and bool(self.rules.time_limits)

    def _read_record(self, qso: Qso) -> None:
        self._most_watts = max(self._most_watts, watts(qso.fields.get("TX_PWR")) or 0)
        if PARTS[self._options.call or own_call(qso) or ""].is_rover:
            self._signs_as_rover = True

    def _settle(self, scored: ScoredQso, commit: bool) -> None:
        if self._needs_order and not self._has_time_for(scored, commit):
            return
        key = self._key(scored)
        rival = self._repeats.rival(key, scored) if self._repeats else self._holders.get(key)
        spoilt = scored.fault or scored.strike
        if rival is not None:
            takes_part = not spoilt or self._counts == "first"
            if not (takes_part and self._outranks(scored, rival)):
                scored.refuse(*(scored.fault or ("dupe", _dupe_of(rival, scored))))
                return
            if commit and rival.status == "ok":
                self._uncount(rival)
                rival.refuse("dupe", _dupe_of(scored, rival))
        if commit and (not spoilt or self._counts == "first"):
            if self._repeats:
                self._repeats.keep(key, scored)
            else:
                self._holders[key] = scored
        if not spoilt and commit:
            self._count(scored)
        elif not spoilt:
            self._foresee(scored, rival)
        elif scored.fault:
            scored.refuse(*scored.fault)
        elif scored.strike and scored.price:
            reason, times = scored.strike
            scored.refuse("excluded", reason)
            if times and key not in self._penalised:
                self._penalised.add(key)
                penalty = scored.price.points * times
                self._sums[scored.qso.band].penalty += penalty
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

    def _outranks(self, scored: ScoredQso, rival: ScoredQso) -> bool:
        if self._counts == "longest" and scored.km != rival.km:
            return (scored.km or 0) > (rival.km or 0)
        return in_time_order(scored) < in_time_order(rival)

    def _foresee(self, scored: ScoredQso, displaced: ScoredQso | None) -> None:
        assert scored.price, "a QSO without a fault has a locator, and so a price"
        scored.points = scored.price.points
        scored.credits = tuple(
            credit
            for credit in (self._credits.of(scored) if self._credits else ())
            if all(earner is displaced for earner in self._earners.get(credit, ()))
        )

    def _count(self, scored: ScoredQso) -> None:
        assert scored.price
        scored.points = scored.price.points
        sums = self._sums[scored.qso.band]
        sums.qsos += 1
        sums.points += scored.points
        if self._credits:
            for credit in self._credits.of(scored):
                if credit in self._earners:
                    self._earners[credit][scored] = None
                else:
                    self._earners[credit] = {scored: None}
                    self._award(credit, scored, 1)
            if scored.home:
                square = scored.home[:4]
                self._home_squares[square] = self._home_squares.get(square, 0) + 1

    def _uncount(self, scored: ScoredQso) -> None:
        sums = self._sums[scored.qso.band]
        sums.qsos -= 1
        sums.points -= scored.points
        if not self._credits:
            return
        for credit in self._credits.of(scored):
            earners = self._earners[credit]
            del earners[scored]
            if credit in scored.credits:
                self._award(credit, scored, -1)
                if earners:
                    self._award(credit, next(iter(earners)), 1)
                else:
                    del self._earners[credit]
        if scored.home:
            self._home_squares[scored.home[:4]] -= 1
            if not self._home_squares[scored.home[:4]]:
                del self._home_squares[scored.home[:4]]

    def _award(self, credit: Credit, scored: ScoredQso, sign: int) -> None:
        sums = self._sums[scored.qso.band]
        if credit.bonus is None:
            sums.multipliers += sign
        else:
            sums.bonus += sign * credit.bonus
        if sign > 0:
            scored.credits += (credit,)

    @property
    def power(self) -> str | None:
        """The entrant's power class: as stated, else from the highest TX_PWR."""
        return self._stated_power or power_class(f"{self._most_watts:f}")

    @property
    def bands(self) -> list[Sums]:
        """The figures of each band that has any, from the lowest."""
        used = (sums for sums in self._sums.values() if sums.qsos or sums.penalty)
        return sorted(used, key=lambda sums: band_order(sums.band))

    def products(self) -> list[Product]:
        """The lines of the total: one, or one for each band that is multiplied alone."""
        rules = self.rules
        groups: Memo[str | None, Sums] = Memo(Sums)
        for sums in self.bands:
            groups[rules.ranking_of(sums.band) if rules.multipliers else None].add(sums)
        squares = len(self._home_squares)
        roves = squares > 1 or self._signs_as_rover or is_rover(self.category)
        activated = squares if rules.rovers == "pooled" and roves and rules.multipliers else 0
        return [
            Product(sums, sums.multipliers if rules.multipliers else None, activated)
            for sums in list(groups.values()) or [Sums()]
        ]

    @property
    def total(self) -> Exact:
        """The score so far."""
        factor = self.rules.total.power_factor.get(self.power or "", 1)
        return ROUND[self.rules.total.rounding](sum(p.value for p in self.products()) * factor)

    @property
    def arithmetic(self) -> str:
        """The total and how it is made up."""
        rule, products = self.rules.total, self.products()
        factor = rule.power_factor.get(self.power or "", 1)
        text = products[0].words(factor != 1)
        if len(products) > 1:
            text = " + ".join(f"[{p.sums.band}: {p.words(False)}]" for p in products)
            text = f"({text})" if factor != 1 else text
        if factor != 1:
            text += f" x {factor} for {'QRP' if self.power == 'qrp' else f'{self.power} power'}"
        if sum(p.value for p in products) * factor != self.total:
            text += f", {ROUNDING_WORDS[rule.rounding]}"
        return f"{text} = {shown(self.total)}"


def _dupe_of(holder: ScoredQso, dupe: ScoredQso) -> str:
    text, seconds = f"dupe of #{holder.qso.index}", holder.qso.seconds
    if holder.qso.header.file != dupe.qso.header.file:
        text += f" in {holder.file}"
    if seconds is None:
        return text
    if seconds // DAY != (dupe.qso.seconds or 0) // DAY:
        return f"{text} on {day_text(seconds)}"
    return f"{text} at {clock_text(seconds)}"
