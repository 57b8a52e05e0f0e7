import pickle

import adif_io
import pytest
from hypothesis import given
from hypothesis import strategies as st

from contestgrid.formats.adif import adi as adi_module
from contestgrid.formats.adif import adi_template
from tests.support import SAMPLES, adi, qso, read, said

CALL = "<CALL:5>Q1AAA"
values = st.text(st.characters(min_codepoint=32, max_codepoint=126), min_size=1, max_size=30)
records = st.dictionaries(st.sampled_from(["NAME", "QTH", "NOTES", "APP_X_Y"]), values, min_size=1)


def fields(data, **options):
    return [dict(each.fields) for each in read(data, **options).qsos]


@given(st.lists(records, min_size=1, max_size=5))
def test_well_formed_files_read_as_adif_io_reads_them(given_records):
    data = adi(*({"CALL": "Q1AAA", **record} for record in given_records))
    assert fields(data) == [dict(each) for each in adif_io.read_from_string(data.decode())[0]]


@pytest.mark.parametrize("name", ["ukac.adi", "ww-digi.adi", "logbook.adi"])
def test_samples_read_as_adif_io_reads_them(name):
    theirs, _ = adif_io.read_from_file(str(SAMPLES / name))
    assert fields((SAMPLES / name).read_bytes()) == [dict(each) for each in theirs]


def test_lengths_in_bytes_and_in_characters_in_one_file():
    data = "".join(f"{CALL}<NAME:{n}>Zoë<GRIDSQUARE:4>JO62<EOR> " for n in (4, 3, 4))
    assert fields(data) == [{"CALL": "Q1AAA", "NAME": "Zoë", "GRIDSQUARE": "JO62"}] * 3


@pytest.mark.parametrize(("encoding", "warned"), [("latin-1", True), ("utf-8", False)])
def test_a_wrong_length_does_not_swallow_the_next_field(encoding, warned):
    log = read(f"{CALL}<NAME:4>Åke<QSO_DATE:8>20260110<EOR>".encode(encoding))
    assert log.qsos[0].fields == {"CALL": "Q1AAA", "NAME": "Åke", "QSO_DATE": "20260110"}
    assert ("record 1 (line 1): NAME has the wrong length" in said(log)) == warned


@pytest.mark.parametrize(
    ("name", "encoding", "length"),
    [("Олег", "cp1251", 4), ("太郎", "cp932", 4), ("太郎", "cp932", 2), ("小明", "gbk", 4)],
)
def test_code_pages(name, encoding, length):
    data = f"{CALL}<NAME:{length}>{name}<GRIDSQUARE:4>JO62<EOR>".encode(encoding)
    assert read(data).qsos[0].locator == "JO62"
    assert fields(data, encoding=encoding)[0]["NAME"] == name


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_unicode_encodings(encoding):
    assert fields(f"{CALL}<QTH:5>Cádiz<EOR>".encode(encoding)) == [
        {"CALL": "Q1AAA", "QTH": "Cádiz"}
    ]


@pytest.mark.parametrize(
    "text",
    [
        f"{CALL}<EOR>",
        f" {CALL}<eor>",
        f"<ADIF_VER:5>3.1.4<EOH>{CALL}<EOR>",
        f"<ADIF_VER:5>3.1.4 {CALL}<EOR>",
        f"x<PROGRAMID>MixW<EOH>{CALL}<EOR>",
        f"x<eoh>{CALL} // Vermont\n<eor>\n<APP_LoTW_EOF>",
        "Dear Sir <me@example.org>,\n<EOH><call:05:S>Q1AAA<EOR>\n73, me",
        "<CALL:9>Q1AAA<EOR>",
        "<CALL:3>Q1AAA<EOR>",
        "<CALL:1000000000000>Q1AAA<EOR>",
    ],
)
def test_headers_comments_and_wrong_lengths(text):
    assert fields(text) == [{"CALL": "Q1AAA"}]


def test_a_header_alone_is_said_plainly():
    log = read("Nothing new<EOH>")
    assert (log.qsos, said(log)) == ([], "log: The log has no QSO records.")


@pytest.mark.parametrize(("line_end", "warned"), [("\r\n", False), ("\n", True)])
def test_line_breaks_inside_a_value(line_end, warned):
    log = read(f"{CALL}<NOTES:4>a{line_end}b<GRIDSQUARE:4>FN42<EOR>")
    assert (log.qsos[0].locator, bool(log.notices)) == ("FN42", warned)


def test_tags_inside_a_value():
    [record] = fields(f"{CALL}<COMMENT:17>5W -> 9W <eor> ok<EOR>")
    assert record["COMMENT"] == "5W -> 9W <eor> ok"


def test_a_repeated_field():
    log = read(f"{CALL}<MY_STATE:2>VT<MY_STATE:2>VT<MY_LAT:5>44.25<EOR>")
    assert len(log.qsos) == 1
    assert "MY_STATE stands twice" in said(log)


def test_odd_field_names():
    assert fields(f"{CALL}<Free (1):2>ab<EOR>")[0]["FREE (1)"] == "ab"


def test_joined_exports_keep_their_own_headers():
    log = read("".join(f"x<MY_GRIDSQUARE:4>{h}<EOH>{CALL}<EOR>\n" for h in ("JO62", "IO91")))
    assert [each.header.locator for each in log.qsos] == ["JO62", "IO91"]
    assert "joined" in said(log)


def test_a_value_cut_short_is_left_out_not_shortened():
    log = read(f"{CALL}<EOR><CALL:5>Q1BBB<GRIDSQUARE:6>JO62")
    assert [(each.call, each.locator) for each in log.qsos] == [("Q1AAA", None), ("Q1BBB", None)]
    assert log.cut_short
    assert "ends inside GRIDSQUARE" in said(log)


def test_a_missing_end_marker_does_not_merge_records():
    data = adi(qso("Q1AAA"), qso("Q1BBB"), qso("Q1CCC")).replace(b"<EOR>", b"", 1)
    assert [each.call for each in read(data).qsos] == ["Q1AAA", "Q1BBB", "Q1CCC"]


@given(st.lists(st.tuples(st.integers(300, 1300), st.sampled_from(b"<>:0189 \nx\xe9")), max_size=4))
def test_both_shortcuts_read_what_the_scanner_reads(changes):
    data = bytearray(adi(*(qso(f"Q{n * 7}AA", name="Al" * (n % 4)) for n in range(14))))
    data = data.replace(b"<BAND:2>", b"<band:2:E>")
    for place, byte in changes:
        data[place] = byte

    def outcome():
        log = pickle.loads(pickle.dumps(read(bytes(data))))
        return [(q.fields, q.line, q.call, q.seconds, q.locator) for q in log.qsos], said(log)

    by_splitting = outcome()
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(adi_template, "RECORDS_BEFORE_TEMPLATE", 1)
        by_template = outcome()
        patch.setattr(adi_module, "split_record", lambda text, position: None)
        assert by_splitting == by_template == outcome()


def test_long_logs_take_the_shortcut_and_behave_as_mappings():
    last = read(adi(*[qso()] * 2500)).qsos[-1].fields
    assert not isinstance(last, dict)
    assert (last, last.get("NAME", "none"), "CALL" in last) == (qso(), "none", True)
