"""What `locate` and `distance` give as data."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from contestgrid.formats.sheet.write import write_rows
from contestgrid.geo.locator import bounds, centre
from contestgrid.geo.position import Location
from contestgrid.views.data import pins
from contestgrid.views.data.json_stream import SCHEMA, document, encoded

if TYPE_CHECKING:
    from contestgrid.scoring.path import Path

_KEYS = ("locator", "lat", "lon", "south", "west", "north", "east")


def location_file(locations: Sequence[Location], form: str) -> Iterator[bytes]:
    """The locations as json, csv, geojson or kml."""
    rows = {
        at: dict(zip(_KEYS, (at, *centre(at), *bounds(at)), strict=True)) for at, _ in locations
    }
    if form == "csv":
        return write_rows(_KEYS, (rows[at].values() for at, _ in locations))
    if form == "json":
        return document({"schema": SCHEMA}, "locations", (rows[at] for at, _ in locations))
    return pins.WRITERS[form]([pins.Pin(at, at, rows[at]) for at, _ in locations])


def path_file(path: "Path", form: str) -> Iterator[bytes]:
    """The path as json or csv."""
    if form == "csv":
        return write_rows(path._fields, [path])
    return iter([encoded({"schema": SCHEMA, **path._asdict()}) + b"\n"])
