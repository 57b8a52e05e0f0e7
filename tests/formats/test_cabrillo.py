import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import contestgrid as cg
from contestgrid.log.exchange import received, sent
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


def facts(qso):
    numbers = (*sent(qso.fields), *received(qso.fields))
    return qso.call, qso.time, qso.band, qso.mode, qso.locator, qso.home, numbers


@pytest.mark.parametrize(
    ("exchanges", "call", "locator", "notice"),
    [
        ("W1QAA FN31K1QAB FN42", "K1QAB", "FN42", '"FN31K1QAB" was read as FN31 K1QAB'),
        ("W1QAA 59 001 FN31PRDL1QAB 59 004JO62QM", "DL1QAB", "JO62QM", "run together"),
        ("59 001 FN31PR K1QAB 59 004 FN42AA", "K1QAB", "FN42AA", "lacks a part: your call"),
        ("W1QAA 59 001 FN31PR 59 004 FN42AA", None, "FN42AA", "lacks a part: their call"),
        ("W1QAA FN31 59 FN44", None, "FN44", '"59", which cannot be a call'),
        ("W1QAA 59 001 FN31PR 77 K1QAB 59 004 FN42AA 1234", "K1QAB", "FN42AA", ""),
        ("W1QAA 59 001 K1QAB 59 004 FN42AA", "K1QAB", "FN42AA", ""),
        ("W1QAA FN31PR 59 001 K1QAB FN42AA 59 004", "K1QAB", "FN42AA", ""),
        ("W1QAA 59 001 FN31PR GB75RD 59 004 IO91WM", "GB75RD", "IO91WM", ""),
        ("W1QAA 59 001 FN31PR K1QAB 59 004 I094GA", "K1QAB", None, "Did you mean IO94GA"),
        ("W1QAA FN31 KOQAB FN42", "KOQAB", "FN42", "Did you mean K0QAB"),
        ("W1QAA FN31 0K1QAB FN42", "0K1QAB", "FN42", "Did you mean OK1QAB"),
    ],
)
def test_parts_are_known_by_their_shape(exchanges, call, locator, notice):
    log = log_of(f"QSO: 50 CW 2026-06-13 1900 {exchanges}")
    assert [(qso.call, qso.locator) for qso in log.qsos] == [(call, locator)]
    assert notice in said(log) if notice else not log.notices


TEMPLATES = [
    "144 PH 2026-09-05 15{n}4 W1QAA 59 00{n} FN31PR {call} 57 1{n}8 FN42A{x}",
    "14074 DG 2026-08-29 13{n}1 W1QAA FN31 {call} JO6{n}",
    "1.2G CW 2026-09-05 02{n}0 W1QAA 599 4{n} {call} 579 5{n} IO9{n}W{x}",
    "1830 CW 2026-12-26 18{n}0 W1QAA 599 FN31 {call} 599 EM1{n} 1",
]


@settings(max_examples=1000)
@given(
    st.sampled_from(TEMPLATES),
    st.sampled_from(["K1QAB", "DL1QAB/P", "2E0QAB", "F/G4QAB", "S51Q"]),
    st.sampled_from(["drop", "join", "swap", "swap calls"]),
    st.integers(0, 4),
    st.integers(0, 99),
)
def test_a_damaged_line_is_right_or_has_a_notice(template, call, how, row, place):
    rows = [template.format(n=n + 1, x="ABCDE"[n], call=call).split() for n in range(5)]
    clean = log_of(*(f"QSO: {' '.join(words)}" for words in rows))
    assert not clean.notices
    words = rows[row]
    at = place % (len(words) - (how != "drop"))
    if how == "drop":
        del words[at]
    elif how == "join":
        words[at : at + 2] = [words[at] + words[at + 1]]
    else:
        a, b = (at, at + 1) if how == "swap" else (4, words.index(call))
        words[a], words[b] = words[b], words[a]
    log = log_of(*(f"QSO: {' '.join(words)}" for words in rows))
    noticed = {line for notice in log.notices for line in (notice.line, *notice.more_lines)}
    assert noticed <= {row + 3}
    for before, after in zip(clean.qsos, log.qsos, strict=True):
        assert facts(after) == facts(before) or after.line in noticed
    # Whatever is missing or out of order, no part is taken for another.
    if how != "join" and "144" in template:
        pairs = zip(facts(log.qsos[row])[:6], facts(clean.qsos[row]), strict=False)
        assert all(got in (None, right) for got, right in pairs)


def test_header_words_of_other_programs_and_a_line_that_mail_wrapped():
    line = "QSO:   144 MFSK 2026-06-13 1900 W1QAA         59  001   K1QAB         59  004\nFN42AA"
    log = log_of("HQ-GRID-LOCATOR: FN31PR", line)
    [scored] = cg.score(log, bundled("km")).qsos
    assert (scored.home, scored.locator, scored.mode) == ("FN31PR", "FN42AA", "DG")
