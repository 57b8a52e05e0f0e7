"""Rebuild the map's outlines from Natural Earth's 1:50m countries, which are in the public domain.

    npm pack world-atlas@2.0.2
    python tools/build_outlines.py world-atlas-2.0.2.tgz

world-atlas is Mike Bostock's TopoJSON edition of that data.
"""

import gzip
import json
import sys
import tarfile
from collections import Counter
from itertools import accumulate, pairwise
from math import asin, atan2, degrees, hypot
from pathlib import Path
from typing import Any

from contestgrid.views.html.outlines import FILE_NAME, UNITS_PER_DEGREE
from contestgrid.views.html.projection import Projection, Vector, angle, signed_area, vector

Points = list[tuple[int, int]]


def _arcs(topology: dict[str, Any]) -> list[Points]:
    (x_scale, y_scale), (x_start, y_start) = map(topology["transform"].get, ("scale", "translate"))
    arcs = []
    for steps in topology["arcs"]:
        xs, ys = (accumulate(axis) for axis in zip(*steps, strict=True))
        arcs.append(
            [
                (
                    round((y * y_scale + y_start) * UNITS_PER_DEGREE),
                    round((x * x_scale + x_start) * UNITS_PER_DEGREE),
                )
                for x, y in zip(xs, ys, strict=True)
            ]
        )
    return arcs


def _rings(shapes: dict[str, Any]) -> list[list[int]]:
    polygons = [
        polygon
        for shape in shapes["geometries"]
        for polygon in (shape["arcs"] if shape["type"] == "MultiPolygon" else [shape["arcs"]])
    ]
    return [ring for polygon in polygons for ring in polygon]


def _packed(points: Points, is_ring: bool) -> list[Any]:
    """Its middle, its reach in radians, and each point as a step from the last."""
    vectors: list[Vector] = [vector(a / UNITS_PER_DEGREE, b / UNITS_PER_DEGREE) for a, b in points]
    x, y, z = map(sum, zip(*vectors, strict=True))
    lat, lon = round(degrees(asin(z / hypot(x, y, z))), 3), round(degrees(atan2(y, x)), 3)
    reach = max(angle(vector(lat, lon), each) for each in vectors)
    if is_ring and signed_area(Projection(lat, lon).line(vectors)) < 0:
        points = points[::-1]
    steps = [b - a for p, q in pairwise([(0, 0), *points]) for a, b in zip(p, q, strict=True)]
    return [lat, lon, round(reach + 1e-4, 4), steps]


def main(archive: str) -> None:
    """Write the file beside the module that reads it."""
    with tarfile.open(archive) as package:
        member = package.extractfile("package/countries-50m.json")
        assert member
        topology = json.load(member)
    arcs = _arcs(topology)
    land = [
        [point for arc in ring for point in (arcs[arc] if arc >= 0 else arcs[~arc][::-1])[1:]]
        for ring in _rings(topology["objects"]["land"])
    ]
    # Antarctica has a ring around the pole itself, which only a flat map needs.
    land = [ring for ring in land if any(lat > -89.9 * UNITS_PER_DEGREE for lat, _ in ring)]
    uses = Counter(max(a, ~a) for ring in _rings(topology["objects"]["countries"]) for a in ring)
    outlines = {
        "credit": "Made with Natural Earth, public domain, by way of world-atlas 2.0.2.",
        "land": [_packed(ring, True) for ring in land],
        "borders": [_packed(arcs[arc], False) for arc in sorted(uses) if uses[arc] > 1],
    }
    target = Path(__file__).parent.parent / "contestgrid" / "views" / "html" / FILE_NAME
    target.write_bytes(gzip.compress(json.dumps(outlines, separators=(",", ":")).encode(), mtime=0))


if __name__ == "__main__":
    main(sys.argv[1])
