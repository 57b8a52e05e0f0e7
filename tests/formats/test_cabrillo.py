import pytest

import contestgrid as cg
from contestgrid.log.exchange import received
from tests.support import bundled, read, said, statuses

LINE = "QSO: 144 PH 2026-06-13 1900 W1QAA FN31 K1QAB FN42"


def log_of(*lines):
    return read("\n".join(["START-OF-LOG: 3.0", "CALLSIGN: W1QAA", *lines, "END-OF-LOG:"]))


@pytest.mark.parametrize(
    ("exchanges", "copied"),
    [
        ("W1QAA FN31 K1QAB FN42", ("", "")),
        ("W1QAA\tfn31   k1qab fn42 1", ("", "")),
        ("W1QAA 599 FN31 K1QAB 579 FN42", ("579", "")),
        ("W1QAA 59 001 FN31 K1QAB 57 012 FN42", ("57", "012")),
    ],
)
def test_templates(exchanges, copied):
    [qso] = log_of(f"QSO: 50 CW 2026-06-13 1900 {exchanges}").qsos
    assert (qso.call, qso.locator, qso.home, qso.band) == ("K1QAB", "FN42", "FN31", "6m")
    assert received(qso.fields) == copied


@pytest.mark.parametrize(
    ("word", "band"),
    [
        *[("1800", "160m"), ("14074", "20m"), ("3500", "80m"), ("144200", "2m"), ("70", "4m")],
        *[("1.2G", "23cm"), ("76G", "4mm"), ("123G", "2.5mm"), ("LIGHT", "submm")],
    ],
)
def test_frequencies(word, band):
    assert log_of(LINE.replace("144", word)).qsos[0].band == band


def test_version_2_has_one_category_line():
    header = log_of("CATEGORY: SINGLE-OP ALL LOW", "CLAIMED-SCORE: 1,234").headers[0]
    assert (header.category, header.claimed) == ("SINGLE-OP ALL LOW", 1234)


def test_an_x_qso_is_excluded_and_makes_no_dupe():
    assert statuses(cg.score(log_of(f"X-{LINE}", LINE), bundled("arrl-vhf-jun"))) == [
        "excluded",
        "ok",
    ]


def test_a_log_inside_a_mail_and_cut_short():
    log = read(f"Hello,\n\nSTART-OF-LOG: 2.0\n{LINE}\nQSO: 144 PH 2026-06-13")
    assert [qso.call for qso in log.qsos] == ["K1QAB", None]
    assert "record 2 (line 5): The QSO line lacks a part" in said(log)
    assert "no END-OF-LOG" in said(log)
