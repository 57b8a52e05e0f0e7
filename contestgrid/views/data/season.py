"""A season as JSON and CSV."""

from collections.abc import Iterator
from fractions import Fraction

from contestgrid.formats.sheet.write import write_rows
from contestgrid.scoring.arithmetic import plain
from contestgrid.season.model import Season, Standing
from contestgrid.season.table import as_decimal
from contestgrid.views.data.json_stream import SCHEMA, document, notice_data


def _number(points: Fraction | None) -> int | float | None:
    return None if points is None else plain(as_decimal(points))


def standing_data(standing: Standing, season: Season) -> dict[str, object]:
    """One of `standings`, with an item for every round."""
    return {
        "call": standing.call,
        "band": standing.band,
        "category": standing.category,
        "rank": standing.rank,
        "total": _number(standing.total),
        "rounds": [
            {
                "round": season.title_of(number),
                "score": _number(cell.score if cell else None),
                "place": cell and cell.place,
                "points": _number(cell.points if cell else None),
                "discarded": bool(cell and not cell.is_counted),
            }
            for number, cell in enumerate(standing.cells)
        ],
    }


def season_json(season: Season) -> Iterator[bytes]:
    """The document of `season --format json`."""
    clubs = [
        {
            **{"name": club.name, "band": club.band, "rank": club.rank},
            **{"total": _number(club.total), "points": list(map(_number, club.points))},
            "calls": club.calls,
        }
        for club in season.clubs
    ]
    keys = {
        "schema": SCHEMA,
        "rules_name": season.name,
        "clubs": clubs,
        "notices": notice_data(season.notices),
    }
    return document(keys, "standings", (standing_data(s, season) for s in season.standings))


def season_csv(season: Season) -> Iterator[bytes]:
    """A row for each standing. The last column has the numbers of its discarded rounds."""
    titles = [f"{n + 1}: {season.title_of(n)}" for n in range(len(season.rounds))]
    rows = (
        [
            *(s.band, s.category, s.rank, s.call, _number(s.total)),
            *(_number(cell.points if cell else None) for cell in s.cells),
            " ".join(str(n) for n, cell in enumerate(s.cells, 1) if cell and not cell.is_counted),
        ]
        for s in season.standings
    )
    return write_rows(["band", "category", "rank", "call", "total", *titles, "discarded"], rows)
