"""Which files make an entry, and its one category and power."""

from pathlib import Path

import pytest

import contestgrid as cg
from contestgrid.jobs.guessing import guess_job
from tests.checking.club_round import shift
from tests.checking.contest import HOMES, A, B, C, Contest, D, E
from tests.support import adi, bundled, iaru_points, mailed, qso, rules, said, saved

ALL_OF_A = sum(iaru_points(HOMES[A], HOMES[other]) for other in (B, C, D, E))
PLAIN = "points: {per_km: 1}\nlocator_length: 6\ndistance: {km_per_degree: 111.2}\n"


def log(records, **header):
    head = "".join(f"<APP_CONTESTGRID_{k.upper()}:{len(v)}>{v}" for k, v in header.items())
    return b"Invented" + head.encode() + adi(*records)[8:]


@pytest.fixture
def contest():
    return Contest()


def check(contest, own, keys="", decisions=""):
    """With `own` as the files of A."""
    files = {f"{call}.adi": log(contest.of(call)) for call in (B, C, D, E)} | own
    results = cg.check(files, rules(PLAIN + keys), decisions=decisions.encode())
    return results, [entry for entry in results.entries if entry.call == A]


@pytest.mark.parametrize("serials", ["go on", "start again", "are not sent"])
def test_a_file_for_each_stage_is_no_second_copy(contest, serials):
    first = contest.of(A)
    for (me, you), record in list(contest.records.items()):
        later = contest.records[me, you + " "] = dict(record)
        shift(later, hours=5)
        for name in ("STX", "SRX"):
            later[name] = str(int(later[name]) + 4 * (serials == "go on"))
            if serials == "are not sent":
                del later[name], record[name]
    stages = "periods: [{dates: [2026-09-05], start: '15:00', end: '23:59'}]\nstage_minutes: 300\n"
    files = {"1.adi": log(first), "2.adi": log(contest.of(A)[4:])}
    results, [entry] = check(contest, files, stages + "dupes: {once_per: [stage]}")
    assert entry.final == 2 * ALL_OF_A
    assert {q.verdict for each in results.entries for q in each.qsos} == {"confirmed"}


def test_of_two_copies_the_one_that_fits_the_other_logs_is_used_and_both_can_be_chosen(contest):
    right = contest.of(A)
    wrong = [right[0] | {"GRIDSQUARE": "IO93FK"}, *right[1:]]
    for names in (("a.adi", "b.adi"), ("b.adi", "a.adi")):
        files = dict(zip(names, (log(right), log(wrong)), strict=True))
        results, [entry] = check(contest, files)
        assert (entry.files, entry.final) == ([names[0]], ALL_OF_A)
    [question] = results.questions
    assert [choice.label for choice in question.choices] == ["b.adi", "a.adi", "Both"]
    for decision in (None, f"entries: {{{A}: {{copies: all}}}}"):
        files["a.adi"] = log([*wrong, qso("K1QAA", HOMES[B], my_gridsquare=HOMES[A])])
        files["b.adi"] = log([*right, qso("W9XYZ", HOMES[B], my_gridsquare=HOMES[A])])
        decision = decision or check(contest, files)[0].questions[0].choices[2].decision
        results, [entry] = check(contest, files, decisions=decision)
        assert entry.final == ALL_OF_A + 2 * iaru_points(HOMES[A], HOMES[B])
        assert not any(q.verdict == "not-in-log" for q in entry.qsos)


def test_a_copy_with_a_corrected_clock_is_a_copy_and_equal_copies_raise_no_question(contest):
    late = [dict(record) for record in contest.of(A)]
    for record in late:
        shift(record, minutes=60)
    results, [entry] = check(contest, {"1.adi": log(contest.of(A)), "2.adi": log(late)})
    assert (entry.files, entry.final, results.questions) == (["1.adi"], ALL_OF_A, [])


def test_a_rover_and_its_home_station_are_two_entries():
    def cabrillo(call, *lines):
        qsos = "".join(f"QSO: 144 PH 2026-06-13 {line}\n" for line in lines)
        return f"START-OF-LOG: 3.0\nCALLSIGN: {call}\n{qsos}".encode()

    files = {
        "r": cabrillo("K1QAA/R", "1900 K1QAA/R FN31 K2QBB FN20", "2000 K1QAA/R FN32 K2QBB FN20"),
        "h": cabrillo("K1QAA", "2300 K1QAA FN42 K2QBB FN20"),
    }
    entries = cg.check(files, bundled("arrl-vhf-jun")).entries
    # The rover: 2 points x (1 square worked + 2 activated).
    assert [(entry.call, entry.final) for entry in entries] == [("K1QAA/R", 6), ("K1QAA", 1)]
    files = {"r": files["r"], "k": cabrillo("K2QBB", "2300 K2QBB FN20 K1QAA FN42")}
    [partner] = [e for e in cg.check(files, bundled("arrl-vhf-jun")).entries if e.call == "K2QBB"]
    assert partner.qsos[0].verdict == "no-log"


LIMITED = "categories: {SO: [], SHORT: []}\ntime_limits: [{hours: 1, categories: [SHORT]}]"


@pytest.mark.parametrize("names", [("a.adi", "b.adi"), ("b.adi", "a.adi")])
def test_an_entry_is_scored_in_the_category_that_it_is_ranked_in(contest, names):
    parts = log(contest.of(A)[:2], category="SO"), log(contest.of(A)[2:], category="SHORT")
    files = dict(zip(names, parts, strict=True))
    results, [entry] = check(contest, files, LIMITED)
    # Its QSOs are 25 minutes apart, so the fourth is past the hour.
    last = iaru_points(HOMES[A], contest.of(A)[3]["GRIDSQUARE"])
    assert (entry.section, entry.final) == ("SHORT", ALL_OF_A - last)
    [question] = results.questions
    [entry] = check(contest, files, LIMITED, question.choices[0].decision)[1]
    assert (entry.section, entry.final) == ("SO", ALL_OF_A)


@pytest.mark.parametrize("powers", [("400", "5"), ("5", "400")])
def test_the_highest_power_holds_in_score_and_in_check(contest, powers):
    parts = [log(contest.of(A)[at : at + 2], power=p) for at, p in zip((0, 2), powers, strict=True)]
    keys = "total: {power_factor: {qrp: 3}}"
    score = cg.score(list(map(cg.read_log, parts)), rules(PLAIN + keys))
    results, [entry] = check(contest, dict(zip("ab", parts, strict=True)), keys)
    assert (score.total, entry.final) == (ALL_OF_A, ALL_OF_A)
    assert "different powers" in said(score) and "different powers" in said(results)


@pytest.mark.parametrize(
    ("name", "is_check_log"),
    [("please check log.eml", False), ("G4QAA check log.adi", True), ("my_checklog.adi", True)],
)
def test_a_name_makes_a_check_log_only_if_it_plainly_says_so(contest, name, is_check_log):
    data = log(contest.of(A))
    results, [entry] = check(contest, {name: mailed({}, data.decode()) if "eml" in name else data})
    assert (entry.rank is None) == is_check_log == ("name makes this a check log" in said(results))


def test_the_advice_for_undoing_a_band_repair_moves_only_that_band(contest):
    for (me, you), record in contest.records.items():
        if {me, you} in ({A, B}, {A, C}):
            record["BAND"] = "23cm" if me == A else "70cm"
    files = {"a.adi": log(contest.of(A))}
    results, [entry] = check(contest, files)
    assert sorted(q.qso.band for q in entry.qsos) == ["2m", "2m", "70cm", "70cm"]
    undo = said(results).partition("decisions.yaml: ")[2]
    [entry] = check(contest, files, decisions=undo)[1]
    assert sorted(q.qso.band for q in entry.qsos) == ["23cm", "23cm", "2m", "2m"]


def test_logs_with_a_column_of_points_are_not_taken_for_results():
    for call in (A, B):
        rows = f"Date,Call,Band,Locator,My locator,Points\n2026-03-09,{C},2m,IO82PM,IO91WM,9\n"
        saved(f"logs/{call}.csv", rows)
    saved("logs/last year.csv", f"Call,Locator,Score\n{A},IO91WM,9\n")
    assert guess_job({p.name: p.read_bytes() for p in Path("logs").iterdir()}).kind == "contest"
    results = cg.check("logs", bundled("km"))
    assert (len(results.entries), results.rejected[0].file) == (2, "last year.csv")


def test_an_odd_cell_is_left_out_of_the_published_report_but_a_miscopy_is_shown():
    records = qso("Sent by Al, 3 High St", "Testby"), qso("Q1AAA", "I091WM"), qso()
    files = {"G4QAA Al Smith.adi": adi(*(r | {"MY_GRIDSQUARE": "IO91WM"} for r in records))}
    report = cg.results_files(cg.check(files, bundled("km")))["reports/G4QAA.txt"].decode()
    assert "Log:      G4QAA.adi" in report and "I091WM" in report
    assert "HIGH" not in report.upper() and "TESTBY" not in report.upper()


@pytest.mark.parametrize("difference", [{"TX_PWR": "5"}, {"APP_N1MM_CLAIMEDQSO": "0"}])
def test_copies_that_score_differently_are_asked_about_whatever_their_names(contest, difference):
    copies = log(contest.of(A)), log([contest.of(A)[0] | difference, *contest.of(A)[1:]])
    totals = set()
    for names in ("ab", "ba"):
        files = dict(zip(names, copies, strict=True))
        results, [entry] = check(contest, files, "total: {power_factor: {qrp: 3}}")
        totals.add(entry.final)
        assert "resent" in [question.kind for question in results.questions]
    assert len(totals) == 1


def test_one_band_file_that_is_dated_a_day_early_is_repaired(contest):
    contest.records[A, B]["BAND"] = contest.records[B, A]["BAND"] = "70cm"
    shift(contest.records[A, B], days=-1)
    files = {"2m": log(contest.of(A)[1:]), "70cm": log([contest.records[A, B]])}
    keys = "periods: [{dates: [2026-09-05], start: '15:00', end: '23:00'}]"
    assert check(contest, files, keys)[1][0].final == ALL_OF_A
