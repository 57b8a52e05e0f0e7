"""How a score grew."""

from copy import copy

from contestgrid.rulebook.values import Exact
from contestgrid.scoring.options import Options
from contestgrid.scoring.profile import Profile
from contestgrid.scoring.results import Score, in_time_order
from contestgrid.scoring.tally import Tally


def timeline(score: Score, most: int = 300) -> list[tuple[int, Exact]]:
    """The time and the total after each QSO. A long log gets no more than `most` such steps."""
    options = Options(call=score.call)
    tally = Tally(score.rules, options, Profile(score.rules, options, score.category, score.power))
    taking_part = (q for q in score.qsos if q.running is score.running or q.status == "ok")
    qsos = sorted((q for q in taking_part if q.seconds is not None), key=in_time_order)
    stride, steps = len(qsos) // most + 1, []
    for done, scored in enumerate(qsos, 1):
        again = copy(scored)
        again.restore()
        tally.add(again)
        if (len(qsos) - done) % stride == 0:
            steps.append((in_time_order(scored), tally.totals().total))
    return steps
