"""A log that is read a part at a time gives what it gives when read whole."""

import os
import pickle
import tempfile
import time
from pathlib import Path
from random import Random

import pytest

import contestgrid as cg
from contestgrid.cli.second_core import on_two_cores
from contestgrid.files import NamedBytes
from contestgrid.jobs import enrich_stream
from contestgrid.jobs.settings import Settings
from contestgrid.live.scoreboard import Scoreboard
from tests.support import adi, bundled, qso, read, saved

HOME = "IO91WM"


def messy_log(seed, size, longest_comment=40):
    random, pieces = Random(seed), [adi()]
    for number in range(size):
        day = (
            random.choice(["07-07", "08-04"])
            if random.random() < 0.1
            else ["07-07", "08-04"][number > size / 3]
        )
        grid = random.choice(["IO83LV", "JO21EE", "IO8", "JN18EU", ""])
        record = qso(f"G{random.randrange(30)}QAA", grid, f"2026-{day} 19:{number * 59 // size:02}")
        if random.random() < 0.1:
            record |= {"CALL": f"G{number}", "NOTES": "Jos?"}
        if random.random() < 0.1 and longest_comment:
            record["COMMENT"] = "a <EOR> <CALL:4>fake ".ljust(longest_comment, "x")
        text = adi(record).partition(b"<EOH>")[2]
        pieces.append(
            text.replace(b"<CALL:", b"<NAME:9>Al <CALL:") if random.random() < 0.03 else text
        )
    return b"".join(pieces).replace(b"Jos?", b"Jos\xe9")


@pytest.mark.parametrize("seed", range(5))
def test_a_growing_log_is_scored_as_if_afresh(seed):
    data, rules, random = messy_log(seed, 60), bundled("rsgb-ukac"), Random(seed)
    board = Scoreboard(Settings(rules=rules, home=HOME, call="G4QZZ"))
    for end in sorted(random.sample(range(300, len(data)), 80)):
        if random.random() < 0.1:
            data = data.replace(b"JO21EE", b"JO22EE", 1)
        live = board.score([NamedBytes("log.adi", data[:end])])
        finished = data[: data.rindex(b"<EOR>", 0, end) + 5]
        afresh = cg.score(read(finished), rules, home=HOME, call="G4QZZ")
        assert live.total == afresh.total
        assert [(q.status, q.qso.line) for q in live.qsos] == [
            (q.status, q.qso.line) for q in afresh.qsos
        ]


def test_what_was_read_before_is_not_read_again():
    board, data = Scoreboard(Settings(rules=bundled("km"), home=HOME)), adi(qso(), qso("Q2AAA"))
    before = board.score([NamedBytes("log.adi", data)]).qsos
    after = board.score([NamedBytes("log.adi", data + data.partition(b"<EOH>")[2])]).qsos
    assert len(after) == 4 and after[0] is before[0]


def in_two_halves(tasks):
    """As if a second process had done the later half, from the end."""
    copies = pickle.loads(pickle.dumps(tasks))[len(tasks) // 2 :]
    later = [task() for task in reversed(copies)]
    return iter([*(task() for task in tasks[: len(tasks) // 2]), *reversed(later)])


@pytest.mark.parametrize("longest_comment", [0, 40, 10_500])
@pytest.mark.parametrize("seed", range(3))
def test_streamed_enrichment_gives_the_same_bytes_and_notices(
    seed, longest_comment, cli, monkeypatch
):
    header, data = b"<MY_GRIDSQUARE:4>IO91<EOH>", messy_log(seed, 300, longest_comment)
    # The last seed's log has a second header, with another home.
    path = saved(
        "log.adi",
        data.replace(b"<EOH>", header) + (header.replace(b"IO", b"JO") + data[8:]) * (seed == 2),
    )
    whole = cli("enrich", path, "-o", "whole.adi")
    monkeypatch.setattr(enrich_stream, "PART_BYTES", 1500)
    monkeypatch.setattr("contestgrid.cli.enrich._MOST_BYTES_HELD", 0)
    monkeypatch.setattr("contestgrid.cli.second_core.on_two_cores", in_two_halves)
    if not longest_comment:
        monkeypatch.setattr("contestgrid.jobs.enrich.enrich_job", None)
    assert cli("enrich", path, "-o", "parts.adi").err == whole.err.replace("whole.adi", "parts.adi")
    assert Path("parts.adi").read_bytes() == Path("whole.adi").read_bytes() != path.read_bytes()


def test_a_second_process_takes_the_later_tasks(monkeypatch):
    monkeypatch.setattr(os, "cpu_count", lambda: 2)
    monkeypatch.setattr(tempfile, "tempdir", os.getcwd())
    results = on_two_cores([os.getpid] * 3)
    assert next(results) == os.getpid()
    while not list(Path().glob("*/0")):
        time.sleep(0.05)
    assert len({os.getpid(), *results}) == 2
