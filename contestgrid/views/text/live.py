"""A score as `score --watch` shows it: the total, the rate and the last QSOs."""

from collections.abc import Iterator

from contestgrid.scoring.results import Score
from contestgrid.views.text.layout import Line, wrapped
from contestgrid.views.text.score import qso_lines, title_lines
from contestgrid.views.words import LAST_SHOWN, caveats, count_text, rate_text


def live_lines(score: Score) -> Iterator[Line]:
    """One screenful."""
    near = score.near_qsos()
    yield from title_lines(score, near)
    yield Line()
    if near:
        yield from qso_lines(near[-LAST_SHOWN:], {})
        yield Line()
    yield from wrapped(count_text(near))
    if text := rate_text(near):
        yield Line(text)
    yield from wrapped(score.arithmetic, "bold", first="Total: ")
    for caveat in caveats(score):
        yield from wrapped(caveat, "dim")
