"""What a choice of the manager's would do to scores and ranks."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from contestgrid.checking.results import Effect, Entry
from contestgrid.checking.standings import can_be_ranked
from contestgrid.rulebook.calendar import Running
from contestgrid.rulebook.values import Exact
from contestgrid.scoring.options import Options
from contestgrid.scoring.results import ScoredQso, in_time_order
from contestgrid.scoring.tally import Tally

_MOST_OTHERS_NAMED = 5
# A final score, and the section that it is ranked in.
Standing = tuple[Exact | None, str | None]


def recounted(entry: Entry, qsos: Iterable[ScoredQso], power: str | None = None) -> Exact:
    """An entry's total with these records for its own. Nothing is changed."""
    score = entry.score
    tally = Tally(
        score.rules, Options(call=entry.call, power=power or score.power, category=score.category)
    )
    for scored in sorted((q for q in qsos if q.running or q.reinstated), key=in_time_order):
        tally.add(replace(scored, status="ok", reason=None, credits=()))
    return tally.totals().total


def total_with(entry: Entry, changed: ScoredQso, counts: bool) -> Exact:
    """An entry's total if one QSO is struck, or let count."""
    score, rules = entry.score, entry.score.rules
    if (changed.status == "ok") == counts and not changed.strike:
        return score.total
    is_plain_sum = score.total == score.qso_points and not (rules.bonuses or rules.multipliers)
    if not counts and is_plain_sum and not any(q.status == "dupe" for q in score.qsos):
        return score.total - changed.points
    new = replace(changed, strike=None if counts else changed.strike or ("", 0))
    return recounted(entry, (new if scored is changed else scored for scored in score.qsos))


class Placings:
    """The ranked entries of each section, so that a change need not sort them all again."""

    def __init__(self, entries: Sequence[Entry], running: Running) -> None:
        self._running = running
        self._sections: dict[tuple[str | None, str | None], list[Entry]] = defaultdict(list)
        for entry in entries:
            if entry.rank:
                self._sections[entry.band, entry.section].append(entry)

    def effects(self, changes: Mapping[Entry, Standing]) -> list[Effect]:
        """On the entries that change, and on the first few that they pass or are passed by."""
        changes = {e: new for e, new in changes.items() if new != (e.final, e.section)}
        others: dict[Entry, Standing] = {}
        for entry, (final, section) in changes.items():
            for name, total in (
                (entry.section, max(entry.final or 0, final or 0)),
                (section, final),
            ):
                table = self._sections[entry.band, name]
                at = self._above(table, total or 0)
                others |= {e: (e.final, name) for e in table[at : at + _MOST_OTHERS_NAMED + 1]}
        found = (
            Effect(e, new[0], self._rank(e, new, changes))
            for e, new in (changes | others | changes).items()
        )
        return [each for each in found if each.entry in changes or each.rank != each.entry.rank]

    def _above(self, table: Sequence[Entry], total: Exact) -> int:
        return bisect_left(table, -total, key=lambda entry: -(entry.final or 0))

    def _rank(
        self, entry: Entry, standing: Standing, changes: Mapping[Entry, Standing]
    ) -> int | None:
        final, section = standing
        if final is None or not can_be_ranked(replace(entry, final=final), section, self._running):
            return None
        above = self._above(self._sections[entry.band, section], final)
        for other, (new, new_section) in changes.items():
            if other.band == entry.band:
                above -= (
                    bool(other.rank) and other.section == section and (other.final or 0) > final
                )
                above += other is not entry and new_section == section and (new or 0) > final
        return above + 1 if final or above else None
