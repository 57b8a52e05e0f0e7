"""Which bonuses and multipliers a QSO can bring."""

from contestgrid.geo.locator import precision
from contestgrid.memo import Memo
from contestgrid.rulebook.points import Bonus
from contestgrid.rulebook.schema import Rules
from contestgrid.scoring.dupes import stations
from contestgrid.scoring.results import Credit, ScoredQso

_LENGTHS = {"field": 2, "square": 4, "subsquare": 6}
_Key = tuple[str, str, str | None, str | None, str]


class Credits:
    """Works out a QSO's credits. They are cached by as much of it as the rules look at."""

    def __init__(self, rules: Rules) -> None:
        self._rules = rules
        self._all = [*rules.bonuses, *rules.multipliers]
        self._station = stations(rules.dupes)
        self._by_call = any(rule.each == "call" for rule in self._all)
        self._length = max((_LENGTHS.get(rule.each, 2) for rule in self._all), default=2)
        self._special = [
            {locator: row.points for row in bonus.special for locator in row.locators}
            for bonus in rules.bonuses
        ]
        self._known: Memo[_Key, tuple[Credit, ...]] = Memo(self._work_out)

    def of(self, scored: ScoredQso) -> tuple[Credit, ...]:
        """Every credit of a QSO, whether or not another has brought it already."""
        qso, locator = scored.qso, scored.locator or ""
        call = self._station[qso.call or ""] if self._by_call else ""
        # A station on a grid line counts for the first of its squares.
        theirs = locator[: min(self._length, precision(locator))]
        return self._known[theirs, scored.home or "", qso.band, qso.mode, call]

    def _work_out(self, key: _Key) -> tuple[Credit, ...]:
        theirs, home, band, mode, call = key
        found = []
        for number, rule in enumerate(self._all):
            if rule.bands and band not in rule.bands:
                continue
            scope = (
                band if "band" in rule.per else self._rules.ranking_of(band),
                mode if "mode" in rule.per else None,
                home[:4] if self._rules.rovers == "restart" else None,
            )
            length = _LENGTHS.get(rule.each, 0)
            ends = (theirs, home) if rule.own_is_free else (theirs,)
            names = [end[:length] for end in ends if precision(end) >= length] if length else [call]
            for name in dict.fromkeys(names):
                points = (
                    self._special[number].get(name, rule.points)
                    if isinstance(rule, Bonus)
                    else None
                )
                found.append(Credit(number, name, scope, points))
        return tuple(found)
