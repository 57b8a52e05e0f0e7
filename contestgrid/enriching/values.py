"""Which fields a record gains, and with what values."""

from collections.abc import Collection
from decimal import Decimal
from typing import TYPE_CHECKING

from contestgrid.errors import UsageError
from contestgrid.formats.adif.fields import location_text
from contestgrid.geo.distance import SITES, Earth, bearing, tenths
from contestgrid.geo.locator import precision
from contestgrid.log.locators import USABLE
from contestgrid.log.model import Qso
from contestgrid.memo import Memo
from contestgrid.text import listed, quoted

if TYPE_CHECKING:
    from contestgrid.scoring.results import ScoredQso

BEARING, POINTS, STATUS = (f"APP_CONTESTGRID_{name}" for name in ("BEARING", "POINTS", "STATUS"))
USUAL_FIELDS = ("DISTANCE", "LAT", "LON", BEARING)
SCORE_FIELDS = (POINTS, STATUS)
ALL_FIELDS = ("GRIDSQUARE", "MY_GRIDSQUARE", *USUAL_FIELDS, "MY_LAT", "MY_LON", *SCORE_FIELDS)
_UNKNOWN_POINTS = ("no-locator", "bad-locator", "no-home", "incomplete")
# How far a station can be from the centre of its locator, by the locator's length.
_REACH_KM = {2: 1300, 4: 125}
# Home, their locator, and whether the signal went the long way round.
Path = tuple[str | None, str | None, bool]
_LATS: Memo[float, str] = Memo(lambda degrees: location_text(degrees, "NS"))
_LONS: Memo[float, str] = Memo(lambda degrees: location_text(degrees, "EW"))


def field_names(given: Collection[str], has_rules: bool) -> list[str]:
    """The fields that the user asks for, in any case; the usual ones if none."""
    known = {name.removeprefix("APP_CONTESTGRID_"): name for name in ALL_FIELDS}
    names = []
    for typed in given:
        name = known.get(typed.upper().removeprefix("APP_CONTESTGRID_"))
        if name is None:
            raise UsageError(f"--fields takes {listed(known)}, not {quoted(typed)}.")
        if name in SCORE_FIELDS and not has_rules:
            raise UsageError(f"--fields {typed} needs --rules.")
        names.append(name)
    return [name for name in ALL_FIELDS if name in (names or USUAL_FIELDS + SCORE_FIELDS)]


class Values:
    """Works out the fields in `names`."""

    def __init__(self, names: list[str], earth: Earth) -> None:
        self.names = names
        self._earth = earth
        self._wants_home = any(name.startswith("MY_") for name in names)

    def of_path(self, path: Path) -> dict[str, str]:
        """The chosen fields that two locators give."""
        home, locator, long_path = path
        values = {}
        if home and locator:
            km, degrees = self._earth.km(home, locator), bearing(SITES[home], SITES[locator])
            values["DISTANCE"] = f"{self._earth.long_path_km(km) if long_path else km:.1f}"
            if degrees is not None:
                values[BEARING] = f"{tenths(degrees + 180 * long_path):.1f}"
        if locator:
            point = SITES[locator][0]
            values["LAT"], values["LON"] = _LATS[point.latitude], _LONS[point.longitude]
        if home and self._wants_home:
            point = SITES[home][0]
            values["MY_LAT"], values["MY_LON"] = _LATS[point.latitude], _LONS[point.longitude]
            if "," not in home:
                values["MY_GRIDSQUARE"] = home[:8]
        return {name: values[name] for name in self.names if name in values}

    def of_record(self, qso: Qso, scored: "ScoredQso | None") -> dict[str, str]:
        """The chosen fields that come from the record itself, and from its score."""
        values = {}
        if qso.locator and not USABLE[qso.fields.get("GRIDSQUARE")] and "," not in qso.locator:
            values["GRIDSQUARE"] = qso.locator[:8]
        if scored:
            if scored.status not in _UNKNOWN_POINTS:
                values[POINTS] = f"{Decimal(scored.points):f}"
            values[STATUS] = scored.status
        return {name: value for name, value in values.items() if name in self.names}


def distance_dispute(qso: Qso, km: float, home: str, locator: str) -> str | None:
    """A sentence, if the record has a DISTANCE that is far from `km`."""
    try:
        logged = float(qso.fields.get("DISTANCE", "").replace(",", "."))
    except ValueError:
        return None
    # A logger may know the exact positions, or measure on the ellipsoid.
    slack = km / 100 + sum(_REACH_KM.get(precision(end), 6) for end in (home, locator))
    if abs(logged - km) > slack:
        return f"The logged DISTANCE is {logged:g}, but {home} to {locator} is {km} km."
    return None
