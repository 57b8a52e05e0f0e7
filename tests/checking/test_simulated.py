from pathlib import Path

import pytest

import contestgrid as cg
from benchmarks import accuracy, messy_contest
from benchmarks.contest import GOOD, RULES, simulate, write_logs
from tests.support import bundled, saved


@pytest.mark.parametrize(
    ("seed", "logs", "qsos"), [(11, 150, 12_000), (12, 60, 2500), (13, 300, 6000)]
)
def test_planted_faults_are_named_and_good_qsos_stand(seed, logs, qsos):
    stations = write_logs(simulate(seed, logs, qsos, fault_rate=0.12), Path("logs"))
    results = cg.check("logs", bundled(RULES))
    assert len(results.entries) == logs
    faults, good = [], []
    for entry in results.entries:
        station = stations[entry.files[0]]
        assert entry.clock_offset_min == pytest.approx(station.clock_error_min, abs=2)
        for record, checked in zip(station.records, entry.qsos, strict=True):
            if record.truth == GOOD:
                stands = checked.verdict in ("confirmed", "no-log", "unique")
                good.append(stands and checked.scored.status == "ok")
            else:
                faults.append(checked.verdict == record.truth)
    assert faults.count(True) >= 0.99 * len(faults) > 100
    assert good.count(False) <= 0.0005 * len(good)


def test_messy_contests_meet_their_targets():
    outcomes = accuracy.measured([(21, 120, 110), (22, 50, 70)])
    for name, least in accuracy.TARGETS.items():
        assert sum(outcomes[name]) >= least * len(outcomes[name]) > 20, name


def test_the_summary_for_200_logs_fits_a_screen(cli):
    for name, (_, _, data) in messy_contest.files_of(messy_contest.simulate(5, 100, 40)).items():
        saved(Path("logs", name), data)
    lines = cli("check", "logs", "--rules", messy_contest.RULES).err.splitlines()
    assert lines[0].startswith("Question: ")
    assert sum(len(line) // 78 + 1 for line in lines) <= 60
