"""Filling the templates: an entrant's page, and a contest's index."""

import base64
import hashlib
from collections.abc import Mapping
from functools import cache
from importlib.resources import files

from jinja2 import Environment, PackageLoader, StrictUndefined

from contestgrid.checking.results import Entry, Results
from contestgrid.log.bands import band_order
from contestgrid.log.times import DAY, clock_text, day_text
from contestgrid.scoring.claims import compare_claims
from contestgrid.scoring.results import Score
from contestgrid.scoring.timeline import timeline
from contestgrid.text import counted, printable
from contestgrid.views import words
from contestgrid.views.html import charts
from contestgrid.views.html.maps import contacts_map, entrants_map
from contestgrid.views.text import entrant_report, standings
from contestgrid.views.text.layout import clipped

# Bands take the style sheet's colours in turn, and these shapes, so colour is never the only cue.
_COLOURS = 7
_SHAPES = ("round", "square", "up", "diamond", "down")


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader(__package__),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    folder = files(__package__) / "templates"
    script = (folder / "table.js").read_text("utf-8")
    environment.globals.update(
        words=words,
        plot=charts,
        style=(folder / "page.css").read_text("utf-8"),
        script=script,
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )
    environment.filters.update(
        clipped=clipped,
        printable=printable,
        counted=counted,
        clock=clock_text,
        day=day_text,
        band_order=band_order,
    )
    return environment


def _render(template: str, **values: object) -> bytes:
    return _environment().get_template(template).render(**values).encode(errors="replace")


def score_page(score: Score) -> bytes:
    """The page of `score --format html`."""
    claim = words.claim_text(score, compare_claims(score))
    return _entrant_page(
        score, remarks=[claim, *words.caveats(score, with_assumptions=False)], checking=None
    )


def entry_page(entry: Entry) -> bytes:
    """An entrant's page with its checking report."""
    checking = {
        "facts": entrant_report.facts(entry),
        "findings": list(entrant_report.findings(entry)),
        "headings": entrant_report.RECORD_HEADINGS,
        "qsos": {checked.scored: checked for checked in entry.qsos},
        "is_scored": entry.final is not None,
    }
    return _entrant_page(entry.score, remarks=[], checking=checking)


def _entrant_page(score: Score, **values: object) -> bytes:
    qsos = score.near_qsos()
    good = [scored for scored in qsos if scored.status == "ok"]
    bands = sorted({scored.band for scored in good}, key=band_order)
    styles = {b: f"c{n % _COLOURS} {_SHAPES[n % len(_SHAPES)]}" for n, b in enumerate(bands)}
    return _render(
        "entrant.html",
        score=score,
        qsos=qsos,
        styles=styles,
        map=contacts_map(qsos, styles),
        squares=len({scored.locator[:4] for scored in good if scored.locator}),
        has_days=len({q.qso.seconds // DAY for q in qsos if q.qso.seconds is not None}) > 1,
        over_time=charts.over_time(timeline(score)),
        by_distance=charts.by_distance([q.km for q in good if q.km is not None]),
        by_bearing=charts.by_bearing([q.bearing for q in good if q.bearing is not None]),
        **values,
    )


def index_page(results: Results, links: Mapping[Entry, str]) -> bytes:
    """Standings, clubs and a map of the entrants."""
    stations: dict[str, tuple[str, str, str]] = {}
    for entry in sorted(results.entries, key=lambda entry: -(entry.final or 0)):
        if home := next((q.home for q in entry.score.qsos if q.home), None):
            stations.setdefault(entry.call, (entry.call, home, links[entry]))
    return _render(
        "index.html",
        results=results,
        links=links,
        standings=standings,
        map=entrants_map(list(stations.values())),
    )
