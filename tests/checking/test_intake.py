import shutil
from pathlib import Path
from typing import get_args

import pytest

import contestgrid as cg
from contestgrid.log.status import Finding
from contestgrid.views.data.check import results_json
from tests.support import SAMPLES, adi, bundled, qso, said, saved


@pytest.fixture
def check():
    shutil.copytree(SAMPLES / "club", "logs")

    def run(decisions=None, paths="logs"):
        if decisions:
            saved("logs/decisions.yaml", decisions)
        return cg.check(paths, cg.load_rules(SAMPLES / "club-evening.yaml"))

    return run


def entry(results, call):
    return next(each for each in results.entries if each.call == call)


def test_the_sample_contest_shows_every_verdict(check):
    verdicts = {checked.verdict for each in check().entries for checked in each.qsos}
    assert verdicts == {"confirmed", *get_args(Finding)}


def test_the_order_of_the_files_does_not_matter(check):
    files = sorted(Path("logs").iterdir())
    forward, backward = (b"".join(results_json(check(paths=p))) for p in (files, files[::-1]))
    assert forward == backward


def test_bad_files_are_rejected_and_the_run_goes_on(check):
    saved("logs/photo.pdf", b"%PDF-1.4")
    saved("logs/nobody.adi", adi(qso()))
    results = check()
    assert [file for file, _ in results.rejected] == ["nobody.adi", "photo.pdf"]
    assert len(results.entries) == 6


def test_the_file_name_gives_the_call_and_marks_a_check_log(check):
    saved("logs/checklog_g7qcx.adi", adi(qso("G4QCA", when="2026-03-09 20:00")))
    found = entry(check(), "G7QCX")
    assert (found.category, found.rank) == ("CHECKLOG", None)


def test_a_log_sent_twice(check):
    lines = Path("logs/g4qca.edi").read_text().splitlines()
    saved("logs/g4qca-zz.edi", "\n".join(lines[:-1]))
    results = check()
    assert entry(results, "G4QCA").files == ["g4qca.edi"]
    assert "more QSOs in the contest (6 against 5)" in said(results)
    chosen = check("logs: {g4qca-zz.edi: {use: true}}")
    assert entry(chosen, "G4QCA").files == ["g4qca-zz.edi"]


def test_spellings_of_categories_and_clubs_are_merged(check):
    results = check()
    assert {each.category for each in results.entries} == {"SO"}
    assert {club.name: len(club.calls) for club in results.clubs} == {
        "Example Radio Club": 4,
        "Sample Contest Group": 2,
    }
    assert "may be one club" in said(check("logs: {g3qce.csv: {club: Exampel Radio Club}}"))


def test_rulings_on_qsos(check):
    results = check(
        "qsos:\n"
        "- {log: g4qca.edi, record: 2, decision: reinstate, reason: confirmed by letter}\n"
        "- {log: g4qca.edi, record: 1, decision: strike, reason: made by repeater}\n"
    )
    struck, reinstated = entry(results, "G4QCA").qsos[:2]
    assert (struck.scored.points, struck.why) == (0, "struck by the manager: made by repeater")
    assert (reinstated.verdict, reinstated.scored.status) == ("not-in-log", "ok")


@pytest.mark.parametrize(
    ("name", "bands"), [("km", [None]), ("iaru-r1-subregional", ["2m", "70cm"])]
)
def test_band_files_are_joined_or_ranked_apart_and_ties_share_a_rank(name, bands):
    for call, grid in (("Q1AAA", "JO55WW"), ("Q1BBB", "JO55WW"), ("Q1CCC", "JO65FR")):
        for band in ("2m", "70cm"):
            record = qso("Q9Z", "JO65FR", "2026-05-02 15:00", band=band, my_gridsquare=grid)
            saved(f"logs/{call}_{band}.adi", adi(record))
    entries = cg.check("logs", bundled(name)).entries
    assert [(e.band, e.rank) for e in entries] == [(b, rank) for b in bands for rank in (1, 1, 3)]


@pytest.mark.parametrize(
    "name", ["G7QCX144.adi", "March-g7qcx_2m.adi", "g7qcx70cm.adi", "G7QCX2026.adi"]
)
def test_a_band_or_a_year_in_a_files_name_is_no_part_of_the_call(check, name):
    saved(f"logs/{name}", adi(qso("G4QCA", when="2026-03-09 20:00")))
    assert entry(check(), "G7QCX").files == [name]
