"""Stations that sent no log, and the manager's questions."""

import shutil
from pathlib import Path

import pytest

import contestgrid as cg
from tests.support import SAMPLES, adi, iaru_points, qso, rules, saved

ENTRANTS = [f"G{n}Q{letter}{letter}" for n, letter in enumerate("ABCDEFGH", 1)]
HOME = "IO91WM"


def check(changes, keys="", decisions=None):
    """Each entrant works ON4QZZ in turn. `changes` are to the nth one's record."""
    files = {}
    for n, call in enumerate(ENTRANTS):
        usual = {"call": "ON4QZZ", "grid": "JO21EE", "srx": 10 * n + 5, "stx": 1}
        record = qso(
            when=f"2026-09-05 {15 + n}:00", my_gridsquare=HOME, **usual | changes.get(n, {})
        )
        files[f"{call}.adi"] = adi(record)
    options = {"category": "SO", "decisions": decisions and decisions.encode()}
    results = cg.check(files, rules(f"extends: iaru-r1-145\n{keys}"), **options)
    qsos = {ENTRANTS.index(entry.call): entry.qsos[0] for entry in results.entries}
    return results, {n: q for n, q in qsos.items() if q.doubt}


@pytest.mark.parametrize(
    ("change", "found", "words"),
    [
        ({"grid": "KO21EE"}, ("locator", None, "JO21EE", "no-log"), "7 others copied JO21EE"),
        (
            {"call": "ON4QZY"},
            ("call", "ON4QZZ", None, "unique"),
            "7 others worked ON4QZZ in JO21EE",
        ),
        (
            {"call": "ON4QZ", "grid": "JO21EF"},
            ("call", "ON4QZZ", "JO21EE", "unique"),
            "serial number fits",
        ),
        ({"srx": 335}, ("serial", None, None, "no-log"), "025 before it and 045 after it"),
    ],
)
def test_a_doubt_has_its_likely_value_costs_nothing_and_is_no_best_dx(change, found, words):
    results, doubted = check({3: change})
    [checked] = doubted.values()
    assert (checked.doubt, checked.likely_call, checked.likely_locator, checked.verdict) == found
    assert (checked.scored.status, words in checked.why) == ("ok", True)
    [entry] = [entry for entry in results.entries if checked in entry.qsos]
    assert entry.score.best_dx is None
    assert words in " ".join(
        cg.results_files(results)[f"reports/{entry.call}_2m.txt"].decode().split()
    )


@pytest.mark.parametrize(
    "changes",
    [
        {3: {"call": "ON4QZY", "grid": "JO10SS", "srx": 2}},
        {n: {"grid": "JO20AB"} for n in (6, 7)},
        {n: {"call": "ON4QZY", "srx": n} for n in (3, 4)},
    ],
    ids=["a lone station with a like call", "a move", "a neighbour with its own serials"],
)
def test_what_is_not_doubted(changes):
    assert check(changes)[1] == {}


STRICT = "checking: {costs: {doubtful-locator: qso}}"
KEEP_ONE = "qsos: [{log: G4QDD.adi, record: 1, decision: reinstate, reason: Heard}]"


@pytest.mark.parametrize(
    ("keys", "decisions", "status"),
    [
        (STRICT, None, "excluded"),
        ("checking: {costs: {doubtful-call: qso}}", None, "ok"),
        ("", "doubts: {locator: strike}", "excluded"),
        (STRICT, "doubts: {locator: reinstate}", "ok"),
        ("", f"doubts: {{locator: strike}}\n{KEEP_ONE}", "ok"),
    ],
)
def test_what_a_doubt_costs(keys, decisions, status):
    assert check({3: {"grid": "KO21EE"}}, keys, decisions)[1][3].scored.status == status


def test_questions_that_change_a_placing_come_first():
    results, _ = check({1: {"srx": 900}, 3: {"grid": "KO21EE"}})
    first = results.questions[0]
    effect = first.choices[1].effects[0]
    assert (first.kind, first.changes_placing) == ("doubtful-locator", True)
    assert (effect.before.final, effect.after.final, effect.after.rank) == (
        iaru_points(HOME, "KO21EE"),
        0,
        8,
    )


def test_each_choice_does_what_it_says_and_settles_its_question(corpus):
    files = {path.name: path.read_bytes() for path in (corpus / "napoca-2016").iterdir()}
    contest = rules("extends: iaru-r1-subregional\nmultipliers: [{each: field}]")
    questions = cg.check(files, contest).questions
    for question in {question.kind: question for question in questions}.values():
        for choice in question.choices:
            after = cg.check(files, contest, decisions=choice.decision.encode())
            standing = {(e.call, e.band): (e.final, e.rank) for e in after.entries}
            assert all(
                standing[e.name, e.band] == (e.after.final, e.after.rank) for e in choice.effects
            )
            assert len(after.questions) < len(questions)


def test_the_reviews_lines_can_be_pasted_and_it_is_not_published(cli):
    shutil.copytree(SAMPLES / "club", "logs")
    saved("logs/again.edi", "\n".join(Path("logs/g4qca.edi").read_text().splitlines()[:-1]))
    command = ("check", "logs", "--rules", SAMPLES / "club-evening.yaml")
    assert "would be published" in cli(*command, "-o", "out", "--review", "out/r.txt").err
    assert "would be lost" in cli(*command, "--review", "logs/g4qca.edi").err
    assert "logs for 2m counts?" in cli(*command, "--review", "logs/review.txt").err
    lines = Path("logs/review.txt").read_text().splitlines()
    with Path("logs/decisions.yaml").open("a") as decisions:
        decisions.write([line for line in lines if line.startswith("entries:")][1])
    after = cli(*command, "--format", "json").json()
    assert (after["questions"], after["rejected"]) == ([], [])
    assert ["again.edi"] in [entry["files"] for entry in after["entries"]]
