"""Which bonuses and multipliers a QSO can bring."""

from collections.abc import Callable, Hashable, Iterator

from contestgrid.geo.locator import precision
from contestgrid.rulebook.points import Bonus
from contestgrid.rulebook.schema import Rules
from contestgrid.scoring.dupes import stations
from contestgrid.scoring.results import Credit, Party, ScoredQso
from contestgrid.scoring.scopes import SCOPES

_LENGTHS = {"field": 2, "square": 4, "subsquare": 6}
_OF_A_PARTY: dict[str, Callable[[Party], str | None]] = {
    "country": lambda party: party.country and party.country.name,
    "prefix": lambda party: party.prefix,
    "further_exchange": lambda party: party.further,
}


class Credits:
    """Works out a QSO's bonuses and multipliers. Those that depend only on places are cached."""

    def __init__(self, rules: Rules) -> None:
        self._rules = rules
        self._all = [*rules.bonuses, *rules.multipliers]
        self._station = stations(rules.dupes)
        self._is_by_place = all(
            rule.each in _LENGTHS and not rule.when and {"band", "mode"}.issuperset(rule.per)
            for rule in self._all
        )
        self._length = max((_LENGTHS.get(rule.each, 2) for rule in self._all), default=2)
        self._special = [
            {locator: row.points for row in bonus.special for locator in row.locators}
            for bonus in rules.bonuses
        ]
        self._known: dict[Hashable, tuple[Credit, ...]] = {}

    def of(self, scored: ScoredQso) -> tuple[Credit, ...]:
        """Every bonus and multiplier of a QSO, even if an earlier QSO has brought it."""
        if not self._is_by_place:
            return tuple(self._work_out(scored))
        key = (scored.locator or "")[: self._length], scored.home, scored.qso.band, scored.qso.mode
        if key not in self._known:
            self._known[key] = tuple(self._work_out(scored))
        return self._known[key]

    def _work_out(self, scored: ScoredQso) -> Iterator[Credit]:
        band, home = scored.qso.band, scored.home or ""
        for number, rule in enumerate(self._all):
            if (rule.bands and band not in rule.bands) or not scored.is_among(rule.when):
                continue
            scope = (
                band if "band" in rule.per else self._rules.ranking_of(band),
                home[:4] if self._rules.rovers == "restart" else None,
                *(SCOPES[name](scored) for name in rule.per if name != "band"),
            )
            names = self._names(rule.each, scored)[: 2 if rule.own_is_free else 1]
            for name in dict.fromkeys(filter(None, names)):
                points = (
                    self._special[number].get(name, rule.points)
                    if isinstance(rule, Bonus)
                    else None
                )
                yield Credit(number, name, scope, points)

    def _names(self, each: str, scored: ScoredQso) -> list[str | None]:
        """The other station's square, country or the like, and then our own."""
        if length := _LENGTHS.get(each):
            # A station on a grid line counts for the first of its squares.
            ends = (scored.locator or "", scored.home or "")
            return [end[:length] if precision(end) >= length else None for end in ends]
        if each in _OF_A_PARTY and scored.traits:
            return list(map(_OF_A_PARTY[each], scored.traits[:2]))
        return [self._station[scored.worked]]
