"""A score as `score --watch` shows it: the total, the rate and the last QSOs."""

from collections.abc import Iterator, Sequence

from contestgrid.report.json_stream import encoded
from contestgrid.report.layout import Line, wrapped
from contestgrid.report.score_data import qso_data, totals_data
from contestgrid.report.score_text import qso_lines, title_lines
from contestgrid.report.score_words import caveats, count_text
from contestgrid.scoring.results import Score, ScoredQso

_LAST_SHOWN = 8


def _rate(qsos: Sequence[ScoredQso], minutes: int) -> int | None:
    """QSOs an hour that count, over the minutes up to the latest of them."""
    times = [q.seconds for q in qsos if q.status == "ok" and q.seconds is not None]
    if not times:
        return None
    since = max(times) - minutes * 60
    return sum(seconds > since for seconds in times) * 60 // minutes


def live_lines(score: Score) -> Iterator[Line]:
    """One screenful."""
    near = score.near_qsos()
    yield from title_lines(score, near)
    yield Line()
    if near:
        yield from qso_lines(near[-_LAST_SHOWN:], {})
        yield Line()
    yield from wrapped(count_text(near))
    if hourly := _rate(near, 60):
        yield Line(
            f"Rate: {hourly} an hour over 60 minutes, {_rate(near, 10)} over 10, to the last QSO."
        )
    yield from wrapped(score.arithmetic, "bold", first="Total: ")
    for caveat in caveats(score):
        yield from wrapped(caveat, "dim")


def live_json(score: Score) -> bytes:
    """One line."""
    near = score.near_qsos()
    data = totals_data(score) | {
        "records": len(score.qsos),
        "counted": score.sums.qsos,
        "rate_60_min": _rate(near, 60),
        "rate_10_min": _rate(near, 10),
        "last_qsos": [qso_data(scored) for scored in near[-_LAST_SHOWN:]],
    }
    return encoded(data) + b"\n"
