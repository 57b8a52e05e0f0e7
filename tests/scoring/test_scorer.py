import cProfile
from datetime import UTC, datetime, timedelta

import adif_io
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import contestgrid as cg
from tests.strategies import logs_for
from tests.support import BUNDLED, bundled, qso


def view(scored):
    return scored.status, scored.points, scored.why, scored.new_multipliers, scored.bonus


@pytest.mark.parametrize("name", BUNDLED)
@settings(max_examples=20)
@given(data=st.data())
def test_scorer_and_score_agree_and_preview_changes_nothing(name, data):
    records, scorer = data.draw(logs_for(name)), cg.Scorer(bundled(name), "JO65FR")
    for record in records:
        before = scorer.total
        foreseen = view(scorer.preview(record))
        assert scorer.total == before
        assert view(scorer.add(record)) == foreseen
    assert scorer.total == cg.score(records, bundled(name), "JO65FR").total


def test_records_of_each_kind():
    scorer = cg.Scorer(bundled("km"), home="JO65FR")
    scorer.add(adif_io.qso_from_dict(qso("Q1AAA", "JO55WW")))
    scorer.add({"call": "Q1BBB", "gridsquare": "jo55ww"})
    scorer.add(cg.read_log(b"<CALL:5>Q1CCC<GRIDSQUARE:6>JO55WW<EOR>").qsos[0])
    assert scorer.total == 3 * 44


@pytest.mark.parametrize("name", ["arrl-vhf-jun", "wia-vhf-uhf-fd", "arrl-10ghz"])
def test_adding_does_not_cost_more_as_the_log_grows(name):
    scorer = cg.Scorer(bundled(name), "FN31PR", any_time=True)
    start, calls = datetime(2026, 1, 1, tzinfo=UTC), {}
    for number in range(2001):
        when = f"{start + timedelta(minutes=number):%Y-%m-%d %H:%M}"
        record = qso(f"K{number % 50}QA", "FN42AA", when, band="3cm")
        profile = cProfile.Profile()
        profile.runcall(lambda record=record: (scorer.add(record), scorer.total))
        calls[number] = sum(entry.callcount for entry in profile.getstats())
    assert max(calls[n] for n in range(1800, 2000)) <= 2 * max(calls[n] for n in range(100, 300))


@pytest.mark.parametrize("name", BUNDLED)
@settings(max_examples=10)
@given(data=st.data())
def test_after_removing_and_replacing_the_total_is_a_fresh_score(name, data):
    rules, scorer = bundled(name), cg.Scorer(bundled(name), "JO65FR")
    kept = [(scorer.add(record), record) for record in data.draw(logs_for(name))]
    for record in data.draw(logs_for(name))[:4]:
        at = data.draw(st.integers(0, len(kept) - 1))
        if data.draw(st.booleans()):
            scorer.remove(kept.pop(at)[0])
        else:
            kept[at] = scorer.replace(kept[at][0], record), record
        fresh = cg.score([record for _, record in kept], rules, "JO65FR")
        assert scorer.total == fresh.total
        assert [scored.status for scored, _ in kept] == [scored.status for scored in fresh.qsos]


def test_removing_can_hand_the_lead_to_another_running_and_cannot_be_done_twice():
    scorer = cg.Scorer(bundled("iaru-r1-145"), "JO65FR")
    scorer.add(qso(grid="JO55WW", when="2025-09-06 15:00"))
    later = scorer.add(qso(grid="JO65ER"))
    assert scorer.total == 6
    scorer.remove(later)
    assert scorer.total == 44
    with pytest.raises(cg.ContestgridError, match="not in this Scorer"):
        scorer.remove(later)
