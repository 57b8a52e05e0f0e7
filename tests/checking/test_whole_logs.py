"""Faults of a whole log, one QSO on two bands, and the standings."""

import pytest

from tests.checking.club_round import shift
from tests.checking.contest import HOMES, A, B, C, Contest, D, E
from tests.support import iaru_points, said

TWO_BANDS = "bands: [2m, 70cm]"


@pytest.fixture
def contest():
    return Contest()


@pytest.mark.parametrize("days", [3, 30, -31, -365])
def test_a_wrong_date_is_corrected(contest, days):
    for record in contest.of(A):
        shift(record, days=days)
    assert contest.check() == {}
    assert f"date and time are {abs(days)} days" in said(contest.results)


def test_a_clock_that_is_put_right(contest):
    for record in contest.of(A)[:2]:
        shift(record, minutes=60)
    assert contest.check() == {}
    assert "was 60 minutes ahead of UTC until 15:50, and then right" in said(contest.results)


@pytest.mark.parametrize("band", ["20m", "70cm"])
def test_a_wrong_band_is_corrected(contest, band):
    for record in contest.of(A):
        record["BAND"] = band
    assert contest.check(TWO_BANDS) == {}
    assert {entry.band for entry in contest.results.entries} == {"2m"}


def test_another_runnings_log_is_rejected_and_costs_its_partners_nothing(contest):
    for number, record in enumerate(contest.of(A)):
        shift(record, days=-364, minutes=47 + 31 * number)
        record["STX"], record["SRX"] = "50", "60"
    assert set(contest.check().values()) == {("no-log", "ok")}
    assert [(file, "nothing of this contest" in why) for file, why in contest.results.rejected] == [
        (f"{A}.adi", True)
    ]


def test_the_side_whose_log_shows_the_other_band_loses(contest):
    contest.records[A, B]["BAND"] = "70cm"
    assert contest.check(TWO_BANDS) == {(A, B): ("not-in-log", "excluded")}
    [lost] = [q for entry in contest.results.entries for q in entry.qsos if q.likely_band]
    assert (lost.likely_band, "QSOs around it are on 2m" in lost.why) == ("2m", True)


def test_where_nothing_decides_the_band_neither_loses_and_the_manager_is_asked(contest):
    contest.records = {pair: contest.records[pair] for pair in ((A, B), (B, A))}
    contest.records[A, B]["BAND"] = "70cm"
    assert contest.check(TWO_BANDS, senders=[A, B]) == {}
    [question] = contest.results.questions
    assert [choice.label for choice in question.choices] == [
        "Let both keep it",
        "It was on 70cm",
        "It was on 2m",
    ]
    [effect] = question.choices[2].effects
    assert (effect.name, effect.before.final, effect.after.final) == (
        A,
        iaru_points(HOMES[A], HOMES[B]),
        0,
    )


def test_both_calls_miscopied(contest):
    contest.records[A, B]["CALL"], contest.records[B, A]["CALL"] = "M0QBD", "G4QAE"
    assert set(contest.check().values()) == {("busted-call", "excluded")}


def test_nobody_wins_a_band_that_the_contest_lacks_or_with_no_points(contest):
    contest.records = {(A, B): contest.records[A, B] | {"BAND": "20m", "CALL": "K1QAA"}}
    contest.extra[C] = [
        contest.records[A, B] | {"STATION_CALLSIGN": C, "BAND": "2m", "MODE": "FT8"}
    ]
    contest.check(senders=[A, C])
    assert [(entry.band, entry.rank) for entry in contest.results.entries] == [
        ("20m", None),
        ("2m", None),
    ]


def test_a_category_of_ones_own_makes_no_table(contest):
    contest.categories = {A: "02", B: "144 MHz SOLP-DX", C: "MULTI", D: "YL", E: "yl"}
    contest.check("time_limits: []\ncategories: {SO: [SINGLE], MO: [MULTI]}")
    assert [
        (contest.entries[call].category, bool(contest.entries[call].rank)) for call in (A, B, D)
    ] == [*[(None, False), ("SO", True), ("YL", True)]]
    assert [question.text for question in contest.results.questions] == [
        f"Which category is {A} in?"
    ]
