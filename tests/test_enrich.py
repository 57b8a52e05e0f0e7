import os
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import contestgrid as cg
from contestgrid import LogError
from contestgrid.formats.adif.fields import location_text
from tests.support import ADDED, SAMPLES, adi, haversine, messy_log, only_inserts, qso, read, saved

HOME = ("--home", "JO62QM")


@pytest.fixture
def enriched(cli):
    def fields(record, *options):
        return read(cli("enrich", "-", *options, stdin=adi(record)).data).qsos[0].fields

    return fields


def test_the_usual_fields(enriched):
    fields = enriched(qso(grid="IO91wm"), *HOME)
    assert (fields["LAT"], fields["LON"]) == ("N051 31.250", "W000 07.500")
    assert fields["DISTANCE"] == f"{haversine('JO62QM', 'IO91WM'):.1f}"
    assert fields.keys() - qso().keys() == {"LAT", "LON", "DISTANCE", "APP_CONTESTGRID_BEARING"}


def test_minutes_never_round_to_sixty():
    assert location_text(51.9999999, "NS") == "N052 00.000"


@pytest.mark.parametrize(
    "data",
    [
        "<CALL:5>Q1AAA<NAME:4>Олег<GRIDSQUARE:4>FN42<EOR>".encode("cp1251"),
        "\ufeff<call:5>Q1AAA<qth:5>Cádiz<gridsquare:4>fn42\r\n<eor>\r\n".encode(),
        b"x<eoh><GRIDSQUARE:4>FN42<STATE:2>VT // Vermont\n<eor>\n<APP_LoTW_EOF>",
        b"x<USERDEF1:4:S>HILL<EOH><HILL:3>Tor<APP_ZED_PTS:1:N>7<GRIDSQUARE:4>FN42<EOR>",
        b"<GRIDSQUARE:4>FN42<MY_STATE:2>VT<MY_STATE:2>VT<COMMENT:7>a <eor><EOR>",
        b"<GRIDSQUARE:4>FN42<NAME:9>Al<EOR>",
    ],
)
def test_taking_the_added_fields_out_gives_the_original(cli, data):
    once = cli("enrich", "-", *HOME, stdin=data).data
    assert ADDED.subn(b"", once) == (data, 4)
    assert cli("enrich", "-", *HOME, stdin=once).data == once


def test_utf_16_stays_utf_16(cli):
    text = adi(qso(grid="FN42", name="Zoë")).decode()
    data = cli("enrich", "-", *HOME, stdin=text.encode("utf-16")).data
    assert ADDED.subn(b"", data.decode("utf-16").encode()) == (text.encode(), 4)


@settings(max_examples=300)
@given(
    st.sampled_from(["ukac.adi", "ukac.adx"]),
    st.lists(st.tuples(st.integers(0, 900), st.sampled_from(b"<>:0159 \n\xe9/")), max_size=5),
)
def test_enrichment_only_inserts_and_twice_is_once(name, changes):
    data = bytearray((SAMPLES / name).read_bytes()[:1000])
    for place, byte in changes:
        data[place] = byte

    def enrich(source):
        return cg.enrich_log(bytes(source), home="JO62QM").data

    try:
        once = enrich(data)
    except LogError:
        return
    assert only_inserts(data, once)
    assert enrich(once) == once


def test_existing_values_stay_and_far_ones_are_reported(cli, enriched):
    record = qso(grid="IO91WM", distance="100", lat="N001 00.000")
    assert "logged DISTANCE is 100" in cli("enrich", "-", *HOME, stdin=adi(record)).err
    kept, replaced = enriched(record, *HOME), enriched(record, *HOME, "--overwrite")
    assert (kept["DISTANCE"], kept["LAT"], kept.get("LON")) == ("100", "N001 00.000", None)
    assert (replaced["DISTANCE"], replaced["LAT"]) == ("929.0", "N051 31.250")


def test_the_shortcut_for_records_without_the_fields_inserts_the_same_text():
    data, usual = messy_log(0, 200), ["DISTANCE", "LAT", "LON", "BEARING"]
    quick = cg.enrich_log(data, home="JO62QM", fields=usual).data
    # Asking for GRIDSQUARE turns the shortcut off. These records cannot gain one.
    assert cg.enrich_log(data, home="JO62QM", fields=[*usual, "GRIDSQUARE"]).data == quick != data


def test_an_empty_field_is_filled_where_it_stands(cli):
    data = b"<distance:0> <GRIDSQUARE:6>IO91WM<EOR>"
    filled = cli("enrich", "-", *HOME, "--fields", "distance", stdin=data).data
    assert filled == b"<distance:5>929.0 <GRIDSQUARE:6>IO91WM<EOR>"


def test_without_a_home_it_adds_what_it_can(cli):
    outcome = cli("enrich", "-", stdin=adi(qso(), qso(grid=None)))
    assert (b"<LAT:" in outcome.data, b"DISTANCE" in outcome.data) == (True, False)
    assert "--home" in outcome.err
    assert outcome.err.endswith("2 records read, 1 enriched, 1 left alone (1 no locator).\n")


def test_points_and_chosen_fields(enriched):
    scored = enriched(qso(grid="JO63QM"), *HOME, "--rules", "km")
    assert (scored["APP_CONTESTGRID_POINTS"], scored["APP_CONTESTGRID_STATUS"]) == ("112", "ok")
    assert "APP_CONTESTGRID_POINTS" not in enriched(qso(grid=None), *HOME, "--rules", "km")
    placed = qso(grid=None, lat="N051 31.250", lon="W000 07.500")
    added = enriched(placed, *HOME, "--fields", "GRIDSQUARE,my_gridsquare")
    assert added == placed | {"GRIDSQUARE": "IO91WM", "MY_GRIDSQUARE": "JO62QM"}
    nowhere = qso(grid=None, lat="N000 00.000", lon="E000 00.000")
    assert enriched(nowhere, "--fields", "GRIDSQUARE") == nowhere


def test_adx_is_enriched_as_adx(cli):
    data = cli("enrich", SAMPLES / "ukac.adx").data
    assert read(data).qsos[0].fields["DISTANCE"] == f"{haversine('IO92FR', 'IO93FB'):.1f}"
    without = re.sub(rb"<(DISTANCE|LAT|LON|APP)\b.*?</\1>", b"", data)
    assert without == (SAMPLES / "ukac.adx").read_bytes()


def test_other_formats_are_pointed_to_convert(cli):
    outcome = cli("enrich", SAMPLES / "ukac.edi")
    assert (outcome.status, "contestgrid convert" in outcome.err) == (1, True)


def test_in_place_keeps_every_backup_and_the_permissions(cli):
    path = saved("log.adi", adi(qso()))
    path.chmod(0o640)
    mode, older = path.stat().st_mode, saved("log.adi.bak", "older")
    for _ in range(2):
        assert cli("enrich", path, *HOME, "--in-place").status == 0
    assert sorted(os.listdir()) == ["log.adi", "log.adi.bak", "log.adi.bak2"]
    assert (older.read_text(), path.stat().st_mode) == ("older", mode)
    assert path.with_name("log.adi.bak2").read_bytes() == adi(qso()) != path.read_bytes()


def test_a_wrong_length_after_a_missing_end_marker(cli):
    first = b"<CALL:5>Q1AAA <GRIDSQUARE:4>JO62 <TIME_ON:4>1200 "
    data = first + b"<CALL:5>Q1AAB <GRIDSQUARE:4>JO61 <TIME_ON:4>1201 <BAND:1>2m <EOR>"
    outcome = cli("enrich", "-", *HOME, stdin=data)
    assert outcome.data == data
    assert "2 damaged or cut short" in outcome.err
