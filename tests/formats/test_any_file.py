"""What holds for every format."""

import csv
import io

import adif_io
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import contestgrid as cg
from tests.support import SAMPLES, adi, bundled, qso, read, ukac_sample_total

FORMATS = [
    "ukac.adi",
    "ukac.adx",
    "ukac.csv",
    "ukac.edi",
    "club/g8qcc-p.log",
    "wsjtx.log",
    "sota.csv",
    "fle.txt",
]
RESAVED = {
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "blank lines": lambda text: text.replace("\n", "\r\n\r\n").encode(),
    "lower case": lambda text: text.lower().encode(),
    "title": lambda text: f"Log von Jörg\n{text}".encode("cp1252"),
    "end mark": lambda text: f"{text}\x1a".encode(),
}
texts = st.text(st.characters(exclude_categories=["C", "Z"]), min_size=1, max_size=12)


@pytest.mark.parametrize("name", FORMATS[:4])
def test_each_format_gives_the_same_score(name):
    assert cg.score(cg.read_log(SAMPLES / name), bundled("rsgb-ukac")).total == ukac_sample_total()


@pytest.mark.parametrize("how", RESAVED)
@pytest.mark.parametrize("name", FORMATS)
def test_resaved_files_read_alike(name, how):
    def meaning(log):
        return [(q.call, q.time, q.band, q.mode, q.locator, q.home) for q in log.qsos]

    path = SAMPLES / name
    assert meaning(read(RESAVED[how](path.read_text()))) == meaning(cg.read_log(path))


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b"", "is empty"),
        (b"Dear Sir", "is not a log"),
        (b"PK\x03\x04", "damaged zip file"),
        (b"%PDF-1.4", "is a PDF. Export"),
        (b"\xff\xd8\xff\xe0", "is a picture"),
        (b"SQLite format 3", "logger's database"),
        (b"{\\rtf1", "word processor"),
    ],
)
def test_what_is_no_log_is_refused_in_a_sentence(cli, data, words):
    outcome = cli("score", "-", stdin=data)
    assert (outcome.status, outcome.err.count("\n")) == (1, 1)
    assert words in outcome.err


@settings(max_examples=400)
@given(st.sampled_from(FORMATS), st.lists(st.tuples(st.integers(0, 700), st.binary(max_size=9))))
def test_any_bytes_give_a_log_or_our_own_error(name, changes):
    data = bytearray((SAMPLES / name).read_bytes()[:700])
    for place, junk in changes:
        data[place : place + 4] = junk
    try:
        log = read(bytes(data))
    except cg.LogError as fault:
        assert str(fault).startswith("log")
    else:
        assert len(cg.score(log, bundled("km"), "JO65FR", force_home=True).qsos) == len(log.qsos)


@pytest.mark.parametrize("target", ["adi", "adx", "csv"])
@given(st.lists(st.dictionaries(st.sampled_from(["SIG_X", "APP_A_B", "WEB"]), texts), min_size=1))
def test_records_written_and_read_back_are_equal(target, extras):
    records = [qso() | extra for extra in extras]
    [written] = cg.convert_log(adi(*records), target).files.values()
    assert [each.fields for each in read(written).qsos] == records


@pytest.mark.parametrize("name", FORMATS)
def test_adif_io_reads_our_adi(cli, name):
    records, _ = adif_io.read_from_string(cli("convert", SAMPLES / name, "--to", "adi").out)
    assert [r["CALL"] for r in records] == [q.call for q in cg.read_log(SAMPLES / name).qsos]


def test_no_cell_becomes_a_formula_and_reports_stay_readable(cli):
    record = qso(name="=1+1", qth="@x", notes="-1+cmd", rst_sent="-09", comment="Zoë")
    data = cli("convert", "-", "--to", "csv", stdin=adi(record)).data
    assert data.startswith(b"\xef\xbb\xbf")
    [row] = csv.DictReader(io.StringIO(data.decode("utf-8-sig")))
    cells = [row[name] for name in ("NAME", "QTH", "NOTES", "RST_SENT")]
    assert cells == ["'=1+1", "'@x", "'-1+cmd", "-09"]


def test_convert_says_what_the_target_cannot_hold(cli):
    outcome = cli("convert", SAMPLES / "ukac.edi", "--to", "csv")
    assert "CSV has no place for the header's category" in outcome.err


@pytest.mark.parametrize(
    "data",
    [
        b"<" * 500_000,
        b"<EOH>" + b"<" * 500_000,
        b"<EOH><CALL:1000000000000>" + b"x" * 500_000,
        b"<EOH>" + b"<A:99999>x" * 20_000,
        b"<ADX>" + b"<RECORD>" * 20_000,
        b"START-OF-LOG:\nQSO: " + b"1 " * 250_000,
        b"Call,Date\n" + b'"' * 500_001,
    ],
    ids=range(7),
)
def test_monstrous_files_end_cleanly(cli, data):
    outcome = cli("score", "-", "--rules", "km", "--home", "JO65FR", stdin=data)
    assert "Total: 0" in outcome.out or "is not a log" in outcome.err
