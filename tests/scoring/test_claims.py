from math import floor

import pytest

import contestgrid as cg
from contestgrid.scoring.claims import compare_claims
from tests.support import IARU_RADIUS, bundled, haversine, qso

GRIDS = ["JO55WW", "JO42LT", "IP62OA", "IO91WM", "JN58TD", "KO02MF", "KN05RK", "JN11CK"]


@pytest.mark.parametrize(
    ("logger", "radius", "cause"),
    [
        (floor, IARU_RADIUS, "omits the +1"),
        (round, IARU_RADIUS, "rounds to the nearest km"),
        (lambda km: floor(km) + 1, 6378.137, "another earth model"),
        (lambda km: 2 * (floor(km) + 1), IARU_RADIUS, "multiplies by 2"),
    ],
)
def test_one_cause_is_named(logger, radius, cause):
    records = [qso(f"Q1{g}", g, qso_pts=logger(haversine("JO65FR", g, radius))) for g in GRIDS]
    assert cause in compare_claims(cg.score(records, bundled("km"), "JO65FR")).cause


def test_no_cause_is_invented():
    records = [qso(f"Q1{grid}", grid, qso_pts=77 + n) for n, grid in enumerate(GRIDS)]
    claims = compare_claims(cg.score(records, bundled("km"), "JO65FR"))
    assert (len(claims.differences), claims.cause) == (len(GRIDS), None)
