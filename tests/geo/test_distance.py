import pytest
from geopy.distance import great_circle
from hypothesis import given
from hypothesis import strategies as st

from contestgrid.geo.distance import SITES, bearing, earth
from contestgrid.geo.locator import centre
from tests.support import IARU_RADIUS, haversine

subsquares = st.from_regex(r"[A-R]{2}[0-9]{2}[A-X]{2}", fullmatch=True)


@pytest.mark.parametrize(
    ("a", "b", "radius", "km"),
    [
        ("JO55WW", "JO65FR", IARU_RADIUS, 43.17136),
        ("JO65FR", "JO65ER", IARU_RADIUS, 5.21811),
        ("JO65FR", "JO42LT", IARU_RADIUS, 395.92887),
        ("JO65FR", "IP62OA", IARU_RADIUS, 1301.55940),
        ("IO84MM", "IO91MM", IARU_RADIUS, 359.38686),
        ("IO84", "IO91", IARU_RADIUS, 359.41092),
        ("JO65FR", "JO60FR", IARU_RADIUS, 556),
        ("JO65FA", "JO66FG", IARU_RADIUS, 139),
        ("CM87", "EL49", 6378.16, 3084.2234824787),
        ("QF22LE", "QF56OD", 6371, 714.66578),
    ],
)
def test_reference_distances(a, b, radius, km):
    assert earth(radius).km(a, b) == pytest.approx(km, abs=1e-5)


@given(subsquares, subsquares)
def test_agrees_with_haversine_from_either_end(a, b):
    assert earth().km(a, b) == earth().km(b, a) == pytest.approx(haversine(a, b), abs=1e-3)


def test_the_ellipsoid_is_another_model():
    # On WGS-84 a degree of latitude at the equator is 110.574 km.
    assert earth(None).km("JI09", "JJ00") == pytest.approx(110.574, abs=1e-3)


def test_bearings():
    assert bearing(SITES["JO65"], SITES["JO60"]) == pytest.approx(180)
    assert bearing(SITES["RJ90"], SITES["AJ00"]) == pytest.approx(90, abs=0.01)
    assert bearing(SITES["JO65"], SITES["JO65"]) is None
    assert bearing(SITES["JJ00"], SITES["AI09"]) is None


@given(subsquares, subsquares)
def test_the_quick_measure_gives_exactly_what_geopy_gives(a, b):
    assert earth().km(a, b) == great_circle(*map(centre, sorted([a, b]))).km
