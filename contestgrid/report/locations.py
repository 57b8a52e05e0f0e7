"""What `locate` prints."""

from collections.abc import Iterator, Sequence
from math import cos, radians
from typing import NamedTuple

from contestgrid.geo.locator import ALPHABETS, DIGITS, Position, bounds, centre
from contestgrid.report.layout import Line, table, wrapped

LOCATION_KEYS = ("locator", "lat", "lon", "south", "west", "north", "east")
_PAIR_NAMES = ("field", "square", "subsquare", "extended square", "fifth pair", "sixth pair")
_KM_PER_DEGREE = 111.2


class Location(NamedTuple):
    """A locator, and the position that it was found for, if any."""

    locator: str
    position: Position | None = None


def location_data(location: Location) -> dict[str, object]:
    """One of `locations`."""
    locator = location.locator
    return dict(zip(LOCATION_KEYS, (locator, *centre(locator), *bounds(locator)), strict=True))


def _decimals(locator: str) -> int:
    return 5 if len(locator) <= 8 else 7


def location_table(locations: Sequence[Location]) -> Iterator[Line]:
    """Centre and edges, in degrees north and east."""
    places = max(_decimals(locator) for locator, _ in locations)
    rows = (
        [locator, *(f"{degrees:.{places}f}" for degrees in (*centre(locator), *bounds(locator)))]
        for locator, _ in locations
    )
    return table(("Locator", ">Lat", ">Lon", ">South", ">West", ">North", ">East"), rows)


def explanation(location: Location) -> Iterator[Line]:
    """The working, pair by pair."""
    locator, position = location

    def number(degrees: float) -> str:
        return f"{degrees:.{_decimals(locator)}f}".rstrip("0").rstrip(".")

    yield Line(f"{position.lat}, {position.lon} lies in {locator}" if position else locator, "bold")
    yield from wrapped(
        "Start at longitude -180, latitude -90. Each pair divides the cell before it: the first "
        "character counts steps east and the second steps north. A is 0, B is 1, and so on."
    )
    west, south, width, height = -180.0, -90.0, 360.0, 180.0
    for place, alphabet in enumerate(ALPHABETS[: len(locator) // 2]):
        pair, parts = locator[2 * place : 2 * place + 2], len(alphabet)
        width, height = width / parts, height / parts
        yield Line()
        yield Line(
            f"{pair}  {_PAIR_NAMES[place]}: {parts} x {parts} cells, "
            f"each {number(width)} by {number(height)} degrees",
            "bold",
        )
        corner = []
        for character, side, start, step in (
            (pair[0], "east:  longitude", west, width),
            (pair[1], "north: latitude ", south, height),
        ):
            steps = alphabet.index(character)
            said = character if alphabet is DIGITS else f"{character} = {steps}"
            corner.append(start + steps * step)
            yield Line(
                f"    {said:>6} {side} {number(start)} + {steps} x {number(step)} "
                f"= {number(corner[-1])}"
            )
        west, south = corner
    lat, lon = centre(locator)
    across = width * _KM_PER_DEGREE * cos(radians(lat))
    yield Line()
    yield Line("That is the south-west corner. The centre is half a cell further:")
    yield Line(f"    latitude  {number(south)} + {number(height / 2)} = {number(lat)}")
    yield Line(f"    longitude {number(west)} + {number(width / 2)} = {number(lon)}")
    yield Line(f"The cell is about {_size(across)} wide and {_size(height * _KM_PER_DEGREE)} high.")


def _size(km: float) -> str:
    return f"{km:,.1f} km" if km >= 1 else f"{km * 1000:.0f} m"


def location_file(locations: Sequence[Location], form: str) -> Iterator[bytes]:
    """The locations as json, csv, geojson or kml."""
    rows = [location_data(location) for location in locations]
    if form == "csv":
        from contestgrid.formats.sheet_write import write_rows

        return write_rows(LOCATION_KEYS, (row.values() for row in rows))
    from contestgrid.report import json_stream, pins

    if form == "json":
        return json_stream.document({"schema": json_stream.SCHEMA}, "locations", rows)
    named = zip(locations, rows, strict=True)
    return pins.WRITERS[form]([pins.Pin(at.locator, at.locator, row) for at, row in named])
