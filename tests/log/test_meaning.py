"""What a record's fields are taken to mean."""

import pickle
from dataclasses import asdict

import pytest
from hypothesis import given
from hypothesis import strategies as st

import contestgrid as cg
from contestgrid.log.calls import PARTS
from contestgrid.log.interpret import Interpreter
from contestgrid.log.locators import OURS, THEIRS
from contestgrid.log.model import Header
from contestgrid.log.notices import Notices
from tests.support import adi, bundled, qso, read, said, saved


@pytest.mark.parametrize(
    ("band", "frequency", "meant", "notice"),
    [
        ("20m", "14074", "20m", "read as kHz"),
        (None, "7.07", "40m", ""),
        (None, "144300000", "2m", "read as Hz"),
        (None, "0.014074", "20m", "read as GHz"),
        (None, "144,300", "2m", "comma"),
        (None, "21", "15m", ""),
        (None, "10136", "3cm", "If it is kHz (30m)"),
        ("23CM", "432.2", "23cm", "BAND says 23cm"),
        ("", "1296.2", "23cm", ""),
        ("70 cm", None, "70cm", ""),
        (None, "999", None, "no amateur band"),
    ],
)
def test_band_and_frequency(band, frequency, meant, notice):
    log = read(adi(qso(band=band, freq=frequency)))
    assert log.qsos[0].band == meant
    assert log.qsos[0].fields.get("FREQ") == frequency
    assert notice in said(log) if notice else not log.notices


@pytest.mark.parametrize(
    ("mode", "submode", "meant"),
    [("MFSK", "FT4", "FT4"), ("ft4", None, "FT4"), ("MFSK", None, "MFSK"), ("USB", None, "SSB")],
)
def test_modes(mode, submode, meant):
    assert read(adi(qso(mode=mode, submode=submode))).qsos[0].mode == meant


@pytest.mark.parametrize(
    ("fields", "km"),
    [
        ({"grid": "FN42", "my_gridsquare": "FN31"}, 199.2),
        ({"grid": "IO91WM", "my_gridsquare": "jo62qm"}, 929.0),
        ({"grid": "FN31pr21", "gridsquare_ext": "xa", "my_gridsquare": "FN42"}, 167.1),
        ({"grid": "FN31pr21xa", "my_gridsquare": "FN42"}, 167.1),
        ({"grid": None, "vucc_grids": "FN31,FN32", "my_gridsquare": "FN42"}, 173.7),
        ({"grid": "JO62", "my_gridsquare": "FN31"}, 6239.9),
        ({"grid": "QF56", "my_gridsquare": "FN31", "ant_path": "L"}, 23953.0),
    ],
)
def test_distance_is_between_the_right_centres(cli, fields, km):
    enriched = read(cli("enrich", "-", "--home", "EM10", stdin=adi(qso(**fields))).data)
    assert float(enriched.qsos[0].fields["DISTANCE"]) == pytest.approx(km, abs=0.11)


@pytest.mark.parametrize(
    ("grid", "status"),
    [
        *[(text, "no-locator") for text in ("RR73", "JJ00aa", "AA00aa", "ZZ00")],
        *[(text, "bad-locator") for text in ("R-07", "UNKNOWN", "FN4")],
    ],
)
def test_placeholders_and_junk_are_no_places(cli, grid, status):
    data = adi(qso(grid=grid, my_gridsquare="FN31"))
    score = cg.score(read(data), bundled("km"))
    assert (score.qsos[0].status, score.qsos[0].km, score.total) == (status, None, 0)
    assert len(score.notices) == 1
    assert grid in said(score)
    assert cli("enrich", "-", stdin=data).data == data


def test_the_exchange_gives_locators_only_under_a_contests_rules():
    record = qso(grid=None, band="20m", mode="FT8", srx_string="-09 FN42", stx_string="FN31")
    [scored] = cg.score([record], bundled("ww-digi"), any_time=True).qsos
    assert (scored.locator, scored.home) == ("FN42", "FN31")
    assert "SRX_STRING" in scored.why
    assert cg.score([record], bundled("km"), "FN31").qsos[0].status == "no-locator"


@pytest.mark.parametrize(("day", "clock"), [("20260231", "1200"), ("20260101", "2561"), ("", "")])
def test_a_time_is_never_invented(day, clock):
    assert read(adi(qso(qso_date=day, time_on=clock))).qsos[0].time is None


def test_like_notices_take_one_line():
    score = cg.score([qso(f"Q{n}A", None) for n in range(5000)], bundled("km"), "JO65FR")
    assert [notice.count for notice in score.notices] == [5000]


@pytest.mark.parametrize(
    ("call", "base", "place"),
    [("DL/S50QAA/P", "S50QAA", "DL"), ("K1QAA/VE3", "K1QAA", "VE3"), ("G4QAA/P", "G4QAA", "G4QAA")],
)
def test_call_parts(call, base, place):
    assert (PARTS[call].base, PARTS[call].place) == (base, place)


def test_full_width_letters_and_a_stray_point():
    sheet = "Call,Locator,Mode\nＪＡ１ＱＡＡ,ＰＭ９５ｕｑ,ＳＳＢ\nJA1QAA,PM95UQ,SSB.\n"
    log = read(sheet)
    assert [(q.call, q.locator, q.mode) for q in log.qsos] == [("JA1QAA", "PM95UQ", "SSB")] * 2
    assert not log.notices


def test_a_call_with_a_stray_character_is_pointed_out():
    log = read(adi(qso("DL/Q1AAA/P"), qso("Q1AAA?")))
    assert [(n.record, '"Q1AAA?"' in n.message) for n in log.notices] == [(2, True)]


def test_an_unknown_mode_does_not_count_as_digital_in_silence():
    rules = cg.load_rules(saved("r.yaml", "name: R\nmodes: [digital]\npoints: {per_qso: 1}"))
    score = cg.score([qso(mode="FT8"), qso("Q1AAB", mode="SBB")], rules, "JO62QM")
    assert [(n.record, '"SBB" is not known' in n.message) for n in score.notices] == [(2, True)]


def test_a_grid_line_in_full_width_letters():
    log = read(adi(qso(grid=None, vucc_grids="ＰＭ９５,ＰＭ９６")))
    assert log.qsos[0].locator == "PM95,PM96"


SPELLINGS = {
    "CALL": ["G4QAA", "g4qaa/p", "G4QA0", "599"],
    "QSO_DATE": ["20260314", "2026-03-14", "20260230"],
    "TIME_ON": ["0000", "235959", "2400", "19:04", "190460", "904"],
    "BAND": ["2m", "70CM", "144", "3m"],
    "FREQ": ["144.3", "144300", "432,2", "0", ""],
    "GRIDSQUARE": ["IO91", "io91wm", "IO91WM12", "RR73", "IO9"],
    "GRIDSQUARE_EXT": ["AB"],
    "MY_GRIDSQUARE": ["JO62QM", "JO62 QM"],
}


@given(st.fixed_dictionaries({}, optional={k: st.sampled_from(v) for k, v in SPELLINGS.items()}))
def test_the_shortcut_for_usual_values_agrees_with_the_full_reading(fields):
    notices, full_notices = Notices(), Notices()
    record, full = Interpreter(notices).qso(fields, Header(), None), Interpreter(full_notices)
    assert record.seconds == full.read_time(fields)
    assert record.band == full.read_band(fields)
    assert record.locator == full.read_locator(fields, THEIRS)
    assert record.home == full.read_locator(fields, OURS)
    assert record.call == full.read_call(fields.get("CALL"))
    assert [notice.text for notice in notices] == [notice.text for notice in full_notices]


def test_a_qso_is_the_same_after_pickling():
    record = cg.Qso(
        {"CALL": "G4QAA"}, Header("a.adi"), 1, 2, "G4QAA", 3, "2m", "CW", "IO91", "JO62"
    )
    assert asdict(pickle.loads(pickle.dumps(record))) == asdict(record)
