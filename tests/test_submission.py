import os
from pathlib import Path

import pytest
from cabrillo.parser import parse_log_text
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import contestgrid as cg
from tests.strategies import logs_for
from tests.support import BUNDLED, SAMPLES, adi, bundled, qso, read, saved, ukac_sample_total

UKAC = ("convert", SAMPLES / "ukac.adi", "--rules", "rsgb-ukac")


@pytest.mark.parametrize("name", BUNDLED)
@settings(max_examples=8)
@given(data=st.data())
def test_an_export_reads_back_to_the_same_score(name, data):
    rules, log = bundled(name), read(adi(*data.draw(logs_for(name))))
    options = {"home": "JO65FR", "category": "SINGLE-OP", "power": "100"}
    assume(cg.score(log, rules, "JO65FR").total)
    # Nobody is in two places in one minute, and two EDI files cannot say which came first.
    assume(len({(q.seconds, q.home) for q in log.qsos}) == len({q.seconds for q in log.qsos}))
    for kind in ("cabrillo", "edi"):
        converted = cg.convert_log(log, kind, rules=rules, **options)
        files, score = converted.files, converted.score
        assert cg.score(list(map(read, files.values())), rules).total == score.total
        if kind == "cabrillo":
            assert parse_log_text(files["G4QZZ.log"].decode()).claimed_score == int(score.total)


def test_cabrillo_for_a_rover(cli):
    outcome = cli("convert", SAMPLES / "rover.log", "--to", "cabrillo", "--set", "name=Zoë Ø")
    log = parse_log_text(outcome.out)
    assert (log.contest, log.category_station, log.name) == ("ARRL-VHF-JUN", "ROVER", "Zoe O")
    assert {each.de_exch[0] for each in log.qso} == {"FN31", "FN32", "FN33"}
    assert "Notice" not in outcome.err


def test_edi_has_the_score_the_dupe_and_the_station_file(cli):
    lines = cli(*UKAC, "--to", "edi", "--station", SAMPLES / "station.yaml").out.split("\r\n")
    assert {f"CToSc={ukac_sample_total()}", "PSect=AR", "SPowe=100", "[QSORecords;27]"} <= {*lines}
    assert [line.split(";")[2] for line in lines if line.endswith(";0;;;;D")] == ["G8QAE"]
    assert all(line.count(";") == 14 for line in lines if line.startswith("260707"))


def test_missing_details_and_records_left_out_are_named(cli):
    err = cli(*UKAC, "--to", "edi").err
    assert "category, email, power and antenna" in err
    assert "record 28 (line 31): Left out" in err


def test_edi_takes_a_file_for_each_band(cli):
    path = saved("log.adi", adi(qso(), qso(band="23cm")))
    command = ("convert", path, "--to", "edi", "--home", "JO65FR", "--call", "Q1ZZZ/P")
    assert "Name a folder" in cli(*command).err
    assert cli(*command, "-o", "entry").status == 0
    assert sorted(os.listdir("entry")) == ["Q1ZZZ-P_23cm.edi", "Q1ZZZ-P_2m.edi"]
    assert "PBand=1,3 GHz" in Path("entry/Q1ZZZ-P_23cm.edi").read_text()


def test_a_score_that_the_format_changes_is_not_passed_in_silence(cli):
    data = adi(qso(grid=None, vucc_grids="JO62,JO63", station_callsign="Q1ZZZ"))
    outcome = cli("convert", "-", "--to", "cabrillo", "--home", "JO65FR", stdin=data)
    assert "As written, the log scores" in outcome.err


def test_text_from_a_log_cannot_add_lines_or_columns(cli):
    data = adi(qso("Q1A;B", srx="1\nQSO: 2", station_callsign="Q1ZZZ"))
    for target in ("cabrillo", "edi"):
        written = cli("convert", "-", "--to", target, "--home", "JO65FR", stdin=data).data
        assert [each.locator for each in read(written).qsos] == ["JO62QM"]
