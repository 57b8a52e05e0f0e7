from decimal import Decimal
from math import floor

import pytest

import contestgrid as cg
from tests.support import bundled, haversine, qso, rules

IARU = "distance: {km_per_degree: 111.2}\n"


# JO65FR to JO42LT is 395.929 km, and three rings of squares.
@pytest.mark.parametrize(
    ("points", "expected"),
    [
        ("per_km: 1", 396),
        ("per_km: 0.1, band_factor: {2m: 2.7}", Decimal("106.92")),
        ("per_km: 0.1, band_factor: {2m: 2.7}, rounding: ceil", 107),
        ("per_km: 1, mode_factor: {phone: 1.5}", 594),
        ("per_qso: {2m: 3, other: 1}", 3),
        ("per_qso: {CW: 3, SSB: 2}", 2),
        ("per_qso: 1, per_step: {km: 100}", 4),
        ("per_step: {km: 100, rounding: ceil}", 4),
        ("by_distance: [{up_to_km: 300, points: 1}, {up_to_km: 400, points: 5}, {points: 9}]", 5),
        ("per_qso: 2, per_ring: 1", 5),
        ("per_km: 1, taper: {after_km: 296, km_per_km: 10}", 306),
        ("per_km: 1, minimum: 500", 500),
        ("per_km: 1, maximum: 100, band_factor: {2m: 2}", 200),
    ],
)
def test_kinds_of_points(points, expected):
    score = cg.score([qso(grid="JO42LT")], rules(f"{IARU}points: {{{points}}}"), "JO65FR")
    assert score.total == expected


@pytest.mark.parametrize(
    ("rounding", "on_139_km", "on_43_17_km"),
    [("commenced", 140, 44), ("floor", 139, 43), ("nearest", 139, 43), ("ceil", 139, 44)],
)
def test_rounding_ignores_floating_point_noise(rounding, on_139_km, on_43_17_km):
    loaded = rules(
        f"distance: {{km_per_degree: 111.2, rounding: {rounding}}}\npoints: {{per_km: 1}}"
    )
    records = [qso(grid="JO66FG", my_gridsquare="JO65FA"), qso("Q1B", "JO55WW")]
    assert [q.points for q in cg.score(records, loaded, "JO65FR").qsos] == [on_139_km, on_43_17_km]


def test_every_whole_distance_along_a_meridian_gets_its_extra_point():
    for step in range(-60, 60):
        ends = [cg.Locator.from_position(step * 1.25 + 0.02 + n, 12.45).text for n in (0, 1.25)]
        assert cg.score([qso(grid=ends[1])], bundled("km"), ends[0]).total == 140


def test_a_squares_centre_or_its_mm_subsquare():
    loaded = rules("distance: {km_per_degree: 111.2, square_centre: MM}\npoints: {per_km: 1}")
    [scored] = cg.score([qso(grid="IO91")], loaded, "IO84").qsos
    assert scored.km == pytest.approx(359.38686, abs=1e-5)
    assert scored.why == "IO84MM to IO91MM, 359.4 km, commenced km 360"


@pytest.mark.parametrize(("skips", "expected"), [("false", 200), ("true", 100)])
def test_same_square(skips, expected):
    keys = f"same_square: 100, same_square_skips_band_factor: {skips}, band_factor: {{2m: 2}}"
    loaded = rules(f"points: {{per_km: 1, {keys}}}")
    assert cg.score([qso(grid="JO65AA")], loaded, "JO65FR").total == expected


@pytest.mark.parametrize(
    ("keys", "total"),
    [
        ("multipliers: [{each: square}]", 3 * 2),
        ("multipliers: [{each: square, per: [band]}]", 3 * 3),
        ("multipliers: [{each: field, per: [mode]}]", 3 * 2),
        ("multipliers: [{each: square, own_is_free: true}]", 3 * 3),
        ("multipliers: [{each: call}]", 3 * 2),
        ("bonuses: [{each: subsquare, points: 10}]", 3 + 20),
        ("bonuses: [{each: square, points: 10, special: [{points: 7, locators: [JO62]}]}]", 3 + 17),
    ],
)
def test_bonuses_and_multipliers(keys, total):
    records = [qso(), qso(band="70cm", mode="CW"), qso("Q1BBB", "JO55WW")]
    assert cg.score(records, rules(f"points: {{per_qso: 1}}\n{keys}"), "JO65FR").total == total


def test_own_power_multiplies_and_theirs_makes_it_a_lower_bound():
    record = qso(grid="JO62", band="160m", mode="CW")
    score = cg.score([record], bundled("stew-perry"), "FN31", any_time=True, power="low")
    assert score.total == (1 + floor(haversine("FN31", "JO62") / 500)) * Decimal("1.5")
    assert score.is_lower_bound
