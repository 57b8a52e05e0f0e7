"""Positions as people type them."""

import re
from typing import NamedTuple

from contestgrid.errors import LocatorError
from contestgrid.geo.locator import Position, encode
from contestgrid.text import quoted

KM_PER_MILE = 1.609344
_ANGLE = r"([NSEW]?)\s?([-+]?(?:\d+\.?\d*|\.\d+))\u00b0?\s?([NSEW]?)"
_POSITION = re.compile(rf"{_ANGLE}\s*[,;\s]\s*{_ANGLE}", re.ASCII)
_DECIMAL_COMMAS = re.compile(r"([-+]?\d+),(\d+)\s*[;\s]\s*([-+]?\d+),(\d+)")


def parse_position(text: str) -> Position | None:
    """`53.06,-0.79` or `53.06N 0.79W` as a position; None if the text is not of that kind."""
    typed = text.strip().upper().replace("\u2212", "-")[:100]
    if commas := _DECIMAL_COMMAS.fullmatch(typed):
        typed = commas.expand(r"\1.\2,\3.\4")
    match = _POSITION.fullmatch(typed)
    if not match:
        if "," in typed:
            raise LocatorError(
                f"{quoted(text.strip())} is not a position. "
                "Give latitude and longitude in degrees, such as 53.06,-0.79."
            )
        return None
    first_side, second_side = match[1] or match[3], match[4] or match[6]
    angles = [(first_side, float(match[2])), (second_side, float(match[5]))]
    if first_side in ("E", "W") or second_side in ("N", "S"):  # The longitude was typed first.
        angles.reverse()
    lat, lon = (-abs(value) if side in ("S", "W") else value for side, value in angles)
    encode(lat, lon)  # Refuses a position that is off the globe.
    return Position(lat, lon)


class Location(NamedTuple):
    """A locator, and the position that it was found for, if any."""

    locator: str
    position: Position | None = None
