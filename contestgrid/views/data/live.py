"""A score as a line of JSON, for programs that follow a contest."""

from contestgrid.scoring.results import Score
from contestgrid.views.data.json_stream import encoded
from contestgrid.views.data.score import qso_data, totals_data
from contestgrid.views.words import LAST_SHOWN, rate


def live_json(score: Score) -> bytes:
    """One line."""
    near = score.near_qsos()
    data = totals_data(score) | {
        "records": len(score.qsos),
        "counted": score.sums.qsos,
        "rate_60_min": rate(near, 60),
        "rate_10_min": rate(near, 10),
        "last_qsos": [qso_data(scored) for scored in near[-LAST_SHOWN:]],
    }
    return encoded(data) + b"\n"
