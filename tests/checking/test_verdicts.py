from datetime import datetime, timedelta

import pytest

import contestgrid as cg
from tests.checking.contest import HOMES, A, B, C, Contest, D, E
from tests.support import bundled, iaru_points, said, saved


@pytest.fixture
def contest():
    return Contest()


def test_a_clean_contest(contest):
    assert contest.check() == {}
    total = sum(iaru_points(HOMES[A], HOMES[other]) for other in (B, C, D, E))
    assert (contest.entries[A].raw, contest.entries[A].final) == (total, total)
    assert not contest.results.notices


@pytest.mark.parametrize(
    ("change", "verdict"),
    [
        ({"CALL": "M0QBD"}, "busted-call"),
        ({"CALL": "M0QBD", "SRX": "77", "GRIDSQUARE": "IO84AA"}, "busted-call"),
        ({"GRIDSQUARE": "IO93FK"}, "busted-locator"),
        ({"SRX": "99"}, "busted-exchange"),
        ({"RST_RCVD": "55"}, "busted-exchange"),
    ],
)
def test_only_the_station_that_miscopied_loses(contest, change, verdict):
    record = contest.records[A, B]
    record |= change
    assert contest.check() == {(A, record["CALL"]): (verdict, "excluded")}
    [lost] = [checked for checked in contest.entries[A].qsos if checked.verdict == verdict]
    assert lost.likely_call == (B if verdict == "busted-call" else None)
    assert lost.partner.qso.file == f"{B}.adi"


def test_both_lose_where_the_rules_say_so(contest):
    contest.records[A, B]["SRX"] = "99"
    assert contest.check("checking: {both_lose: true}")[B, A] == ("confirmed", "excluded")


def test_spellings_that_are_no_errors(contest):
    record = contest.records[A, B]
    record |= {"CALL": f"{B}/P", "RST_RCVD": "599", "SRX": record["SRX"].zfill(3)}
    for record in contest.of(C):
        del record["STX"], record["SRX"]
    assert contest.check() == {}


def test_not_in_log_and_its_penalty(contest):
    del contest.records[B, A]
    assert contest.check("checking: {penalties: {not-in-log: 1}}") == {
        (A, B): ("not-in-log", "excluded")
    }
    entry = contest.entries[A]
    assert entry.raw - entry.final == 2 * iaru_points(HOMES[A], HOMES[B])


def test_a_similar_call_alone_is_not_accused(contest):
    del contest.records[B, A]
    contest.extra[B] = [contest.records[B, C] | {"CALL": "G4QAB", "GRIDSQUARE": "IO70WJ"}]
    contest.extra[B][0] |= {"TIME_ON": contest.records[A, B]["TIME_ON"], "STX": "50", "SRX": "60"}
    assert contest.check() == {(A, B): ("not-in-log", "excluded"), (B, "G4QAB"): ("unique", "ok")}


def test_a_station_without_a_log(contest):
    contest.records[A, E]["GRIDSQUARE"] = "IO80WA"
    assert set(contest.check(senders=[A, B, C, D]).values()) == {("no-log", "ok")}
    assert contest.results.questions[0].evidence == "3 others copied IO80WP, not IO80WA."
    strict = contest.check("checking: {no_log_needs_logs: 5}", senders=[])
    assert set(strict.values()) == {("no-log", "excluded")}


@pytest.mark.parametrize("minutes", [60, -120, 17, 1440])
def test_a_bad_clock_is_corrected_and_costs_nobody(contest, minutes):
    for record in contest.of(A):
        logged = datetime.strptime(record["QSO_DATE"] + record["TIME_ON"], "%Y%m%d%H%M")
        shifted = logged + timedelta(minutes=minutes)
        record["QSO_DATE"], record["TIME_ON"] = f"{shifted:%Y%m%d %H%M}".split()
    assert contest.check() == {}
    assert [contest.entries[call].clock_offset_min for call in (A, B)] == [minutes, 0]


def test_one_wrong_time(contest):
    contest.records[A, B]["TIME_ON"] = "2300"
    assert contest.check() == dict.fromkeys([(A, B), (B, A)], ("time-mismatch", "ok"))
    assert contest.check("checking: {costs: {time-mismatch: qso}}")[A, B][1] == "excluded"


def test_a_wrong_own_locator_is_flagged_and_partners_are_spared(contest):
    for record in contest.of(A):
        record["MY_GRIDSQUARE"] = "IO92WM"
    assert contest.check() == {}
    assert "4 of 4 partners copied IO91WM" in said(contest.results)


def test_an_unclaimed_qso_still_confirms_the_other_side(contest):
    contest.records[A, B]["APP_N1MM_CLAIMEDQSO"] = "0"
    assert contest.check() == {(A, B): ("confirmed", "excluded")}


def test_a_dupe_takes_over_when_the_first_is_struck(contest):
    for me, you in ((A, B), (B, A)):
        contest.extra[me] = [contest.records[me, you] | {"TIME_ON": "2300", "STX": "9", "SRX": "9"}]
    contest.records[A, B]["SRX"] = "99"
    assert contest.check() == {
        (A, B): ("busted-exchange", "excluded"),
        (B, A): ("confirmed", "dupe"),
    }
    assert contest.entries[A].final == contest.entries[A].raw


def test_multipliers_are_recounted(contest):
    del contest.records[B, A]
    contest.check("multipliers: [{each: square}]")
    points = sum(iaru_points(HOMES[A], HOMES[other]) for other in (C, D, E))
    assert contest.entries[A].final == points * 3


def test_the_other_stations_power_comes_from_its_log():
    for me, you, power in (("K1QAA", "K1QBB", "HIGH"), ("K1QBB", "K1QAA", "QRP")):
        line = f"QSO: 1820 CW 2012-12-29 2300 {me} FN31 {you} FN31"
        saved(f"logs/{me}.log", f"START-OF-LOG: 3.0\nCATEGORY-POWER: {power}\n{line}\n")
    entries = cg.check("logs", bundled("stew-perry")).entries
    assert {e.call: (e.raw, e.final) for e in entries} == {"K1QAA": (1, 4), "K1QBB": (3, 3)}
