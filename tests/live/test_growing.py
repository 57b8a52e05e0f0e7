"""A log that is read a part at a time gives what it gives when read whole."""

from random import Random

import pytest

import contestgrid as cg
from contestgrid.files import NamedBytes
from contestgrid.jobs.settings import Settings
from contestgrid.live.scoreboard import Scoreboard
from tests.support import adi, bundled, messy_log, qso, read

HOME = "IO91WM"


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
