"""What must hold for any round. No expected value is needed: one run is held against another."""

import json
import os
import pickle
import re
import zipfile
from dataclasses import replace
from io import BytesIO
from pathlib import Path
from random import Random

import pytest

import contestgrid as cg
from app.screens.boot import templates
from app.screens.session import Session
from contestgrid.scoring.tally import Tally
from contestgrid.views.data.check import results_json
from tests.checking.club_round import File, as_bytes, club_round
from tests.support import mailed, rules, saved, zipped

# For a longer search, set CONTESTGRID_SEEDS to a larger number.
SEEDS = range(int(os.environ.get("CONTESTGRID_SEEDS", 6)))
KINDS = {"doubtful-call", "doubtful-locator", "doubtful-serial", "band", "log-band"}
KINDS |= {"own-locator", "category", "power", "resent", "faulty-log", "club"}


def checked(files, contest, lines=(), with_questions=True):
    results = cg.check(files, contest, decisions="\n".join(lines).encode())
    return json.loads(b"".join(results_json(results, with_questions)))


def placings(data):
    return {(e["call"], e["band"]): (e["final"], e["rank"], e["section"]) for e in data["entries"]}


def without_file_names(data):
    keys = ("time", "call", "band", "status", "points", "verdict", "doubt")
    return data["clubs"], [
        (
            {key: value for key, value in entry.items() if key not in ("files", "qsos")},
            sorted(str([qso[key] for key in keys]) for qso in entry["qsos"]),
        )
        for entry in data["entries"]
    ]


def test_the_rounds_ask_every_kind_of_question():
    rounds = map(club_round, SEEDS)
    asked = (checked(as_bytes(files), rules(text))["questions"] for text, files in rounds)
    assert {question["kind"] for questions in asked for question in questions} == KINDS


@pytest.mark.parametrize("seed", SEEDS)
def test_each_choice_does_what_it_promised_and_settles_its_question(seed):
    text, files = club_round(seed)
    files, contest, lines, random = as_bytes(files), rules(text), [], Random(seed)
    before = checked(files, contest)
    # The second time, some answers have been given already.
    for _ in range(2):
        questions = {
            q["kind"]: q for q in random.sample(before["questions"], len(before["questions"]))
        }
        for question in questions.values():
            outcomes = []
            for choice in question["choices"]:
                after = checked(files, contest, [*lines, choice["decision"]])
                _require_as_promised(choice, before, after)
                assert question["question"] not in [q["question"] for q in after["questions"]]
                outcomes.append((placings(after), after["clubs"]))
            assert any(outcome != outcomes[0] for outcome in outcomes), question
        for _ in range(3):
            if before["questions"]:
                choices = random.choice(before["questions"])["choices"]
                lines.append(random.choice(choices)["decision"])
                before = checked(files, contest, lines)


@pytest.mark.parametrize("seed", SEEDS)
def test_recounting_one_group_of_dupes_agrees_with_recounting_the_entry(seed, monkeypatch):
    text, files = club_round(seed)
    with_shortcut = checked(as_bytes(files), rules(text))
    monkeypatch.setattr(Tally, "recount_group", lambda tally, group: tally.recount())
    assert checked(as_bytes(files), rules(text)) == with_shortcut


def test_results_can_be_passed_to_another_process():
    text, files = club_round(0)
    results = cg.check(as_bytes(files), rules(text))
    assert cg.results_files(pickle.loads(pickle.dumps(results))) == cg.results_files(results)


def _require_as_promised(choice, before, after):
    old, new = placings(before), placings(after)
    promised = {
        (e["call"], e["band"]): (e["final"], e["rank"], e["section"]) for e in choice["effects"]
    }
    assert choice["effects_known"]
    for key in old.keys() | new.keys() | promised.keys():
        assert new.get(key, (None,) * 3) == promised.get(key, old.get(key)), (key, choice)
    clubs = {club["name"]: (club["total"], club["rank"]) for club in after["clubs"]}
    for effect in choice["club_effects"]:
        assert clubs.get(effect["name"], (None, None)) == (effect["total"], effect["rank"])
    assert promised or choice["club_effects"] or after["clubs"] == before["clubs"]


def renamed(files, random):
    names = [f"{random.choice('abc')}/{number}/log.adi" for number in range(len(files))]
    return dict(zip(names, random.sample(list(as_bytes(files).values()), len(files)), strict=True))


def reordered(files, random):
    return dict(random.sample(list(as_bytes(files).items()), len(files)))


def in_one_zip(files, random):
    return {"inbox.zip": zipped(renamed(files, random))}


def by_mail(files, random):
    mails = (mailed({"log.adi": data}) for data in reordered(files, random).values())
    return {f"message {number}.eml": mail for number, mail in enumerate(mails)}


def split(files, random):
    """A log that was sent again stays whole: a part with only the dropped QSOs is a new log."""
    parts, resent = {}, tuple(name.split()[0] for name in files if "again" in name)
    for name, file in files.items():
        at = len(file.records) if name.startswith(resent) else random.randint(1, len(file.records))
        halves = file.records[:at], file.records[at:]
        parts |= {f"{n} {name}": replace(file, records=h) for n, h in enumerate(halves) if h}
    return as_bytes(parts)


@pytest.mark.parametrize("seed", SEEDS)
def test_how_the_logs_are_packed_changes_no_result_and_moves_no_decision(seed):
    text, files = club_round(seed)
    contest, random, lines = rules(text), Random(seed), []
    unanswered = answered = checked(as_bytes(files), contest)
    for _ in range(min(6, len(answered["questions"]) // 2)):
        lines.append(random.choice(answered["questions"])["choices"][-1]["decision"])
        answered = checked(as_bytes(files), contest, lines)
    for repack in (renamed, reordered, in_one_zip, by_mail, split):
        for expected, decisions in ((unanswered, []), (answered, lines)):
            again = checked(repack(files, random), contest, decisions, with_questions=False)
            assert without_file_names(again) == without_file_names(expected), repack.__name__


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("file", ["results.json", "results.csv"])
def test_a_season_of_one_round_has_that_rounds_ranks(cli, seed, file):
    text, files = club_round(seed)
    results = cg.check(as_bytes(files), rules(text))
    saved(file, cg.results_files(results)[file])
    ranks = {(e.call.split("/")[0], e.band, e.section): e.rank for e in results.entries if e.rank}
    for options in ([], ["--rules", "test.yaml"]):
        season = cli("season", file, *options, "--format", "json").json()["standings"]
        assert {(s["call"], s["band"], s["category"]): s["rank"] for s in season} == ranks


PRIVATE = ("Ann Zyxwell", "18 Quuxley Close", "07700 900127", "ann.zyxwell@example.org")
TRACES = re.compile(rb"(?i)zyxw|quuxl|7700.{0,3}900")
CELLS = (
    *("CALL", "GRIDSQUARE", "MY_GRIDSQUARE", "VUCC_GRIDS", "MODE", "BAND", "QSO_DATE", "TIME_ON"),
    *("RST_SENT", "RST_RCVD", "STX", "SRX", "STX_STRING", "SRX_STRING", "NAME", "COMMENT"),
    *("APP_CONTESTGRID_EXCLUDED", "PROP_MODE", "TX_PWR"),
)
FURTHER = (
    "further_exchange: {name: district}\nmultipliers: [{each: further_exchange}, {each: prefix}]"
)


@pytest.mark.parametrize("seed", SEEDS)
def test_nothing_personal_is_published(seed):
    (text, files), random = club_round(seed), Random(seed)
    text = re.sub("(?m)^multipliers.*", "", text) + f"\nmodes: [SSB]\n{FURTHER * (seed % 2)}"
    inbox = {}
    for number, file in enumerate(files.values()):
        for at in random.choices(range(len(file.records)), k=6):
            file.records[at] = file.records[at] | {random.choice(CELLS): random.choice(PRIVATE)}
        record = file.records[0]
        file.records[0] = record | {"CALL": f"{record['CALL'][:4]}X/{random.choice(PRIVATE)}"}
        file.header |= {"power": random.choice(PRIVATE), "club": f"Dale ARS {PRIVATE[2]}"}
        name, data = f"{random.choice(PRIVATE)} {number}", file.data
        if number % 2:
            data = mailed({f"{name}.adi": data}, text=" ".join(PRIVATE), subject=name)
        inbox[f"{name}.{'eml' if number % 2 else 'adi'}"] = data
    keys = ("PCall", "PWWLo", "PSect", "PBand", "CToSc", "RName", "PAdr1", "SPowe", "TName")
    for number, key in enumerate(keys):
        header = {"PCall": f"G{number}QHH", "PWWLo": "IO70AA", "PBand": "144 MHz"}
        header[key] = PRIVATE[(seed + number) % 4]
        lines = "".join(f"{key}={value}\n" for key, value in header.items())
        record = "260309;1830;G4QAA;1;59;001;59;099;;IO91WM;;;;;"
        inbox[f"{number}.edi"] = f"[REG1TEST;1]\n{lines}[QSORecords;1]\n{record}\n".encode()
    inbox[f"{PRIVATE[0]} {PRIVATE[2]}.eml"] = mailed({f"{PRIVATE[1]}.pdf": b"%PDF-1.4"})
    inbox[f"{PRIVATE[1]}.adi"] = File({}, []).data
    results = cg.check(inbox, rules(text))
    assert sum(bool(entry.final) for entry in results.entries) > 3 and results.rejected
    for name, data in cg.results_files(results).items():
        found = TRACES.search(name.encode() + data)
        assert not found, (name, found.string[max(found.start() - 200, 0) : found.end() + 50])


class App:
    """The app's screens, without a browser."""

    def __init__(self):
        self.session, self.memory = Session({}, {}, templates(), lambda *_: None), "{}"

    def do(self, action, value="", files=None, **fields):
        reply = self.session.handle(action, {"value": value, **fields}, files or {}, self.memory)
        assert not reply["message"]
        self.memory = reply["memory"]
        return reply

    def published(self):
        with zipfile.ZipFile(BytesIO(self.do("publish")["download"]["data"])) as archive:
            return {name: archive.read(name) for name in archive.namelist()}


def written(folder):
    paths = (path for path in Path(folder).rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


@pytest.mark.parametrize("seed", SEEDS[:4])
def test_the_command_the_api_and_the_app_agree(cli, seed):
    text, files = club_round(seed)
    folder = (reordered, by_mail, renamed, in_one_zip)[seed](files, Random(seed))
    folder |= {
        "ours.yaml": text.encode(),
        "decisions.yaml": b"entries: {G4QAA: {club: Dale ARS}}",
        "old/decisions.yaml": b"entries: {M0QBB: {category: checklog}}",
        "Thumbs.db": b"\0",
        "last month.csv": b"Call,Score\nG4QAA,300\n",
    }
    for name, data in folder.items():
        saved(Path("logs", name), data)
    command = ("check", "logs", "--rules", "logs/ours.yaml", "-o", "logs/out")
    for _ in ("the first time", "and with its own results among the logs"):
        assert "old/decisions.yaml" in cli(*command).err
        dropped = {f"logs/{name}": data for name, data in written("logs").items()}
        contest, app = cg.load_rules("logs/ours.yaml"), App()
        assert "old/decisions.yaml" in app.do("drop", files=dropped)["html"]
        assert app.published() == written("logs/out")
        for source in ("logs", dropped):
            assert cg.results_files(cg.check(source, contest)) == written("logs/out")

    for _ in range(3):
        app.do("answer", "1")
    saved("answers.yaml", app.do("decisions")["download"]["data"])
    cli(*command[:-1], "answered", "--decisions", "answers.yaml")
    assert app.published() == written("answered") != written("logs/out")
    # The browser remembers the answers, also for the same logs under other names.
    settings = {name: folder[name] for name in ("ours.yaml", "decisions.yaml")}
    app.do("drop", files=by_mail(files, Random(1)) | settings)
    again = json.loads(app.published()["results.json"])
    assert placings(again) == placings(json.loads(written("answered")["results.json"]))
