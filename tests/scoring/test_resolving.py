"""Facts that stand in another field or unit, and what the rules settle."""

import csv
import datetime as dt

import pytest

import contestgrid as cg
from contestgrid.log.modes import is_known_mode, mode_named
from tests.support import adi, bundled, iaru_points, qso, read, said, statuses

KM = iaru_points("IO91WM", "IO93FB")


def scored(record, name="iaru-r1-145", home="IO91WM", **options):
    return cg.score(read(adi(record)), bundled(name), home, **options)


@pytest.mark.parametrize(
    ("fields", "notice"),
    [
        ({"grid": "IO91XL", "srx_string": "59 004 IO93FB"}, "GRIDSQUARE says IO91XL"),
        ({"grid": None, "srx": "io93fb"}, "taken from SRX"),
        ({"grid": None, "rst_rcvd": "59 004 IO93FB"}, "taken from RST_RCVD"),
        ({"grid": None, "qth": "Derby IO93FB"}, "taken from QTH"),
        (
            {"grid": "IO93FB", "my_gridsquare": "IO92AA", "stx_string": "IO91WM"},
            "MY_GRIDSQUARE says",
        ),
        ({"grid": "IO93FB", "srx": "4", "srx_string": "59 014"}, "SRX says 4"),
        ({"grid": "IO93FB", "band": None}, "taken as 2m"),
        ({"grid": "IO93FB", "band": "70cm", "freq": "144.3"}, "taken as 2m"),
        ({"grid": "IO93FB", "band": None, "freq": "144300"}, "read as kHz"),
    ],
)
def test_a_fact_is_found_and_the_notice_says_where(fields, notice):
    score = scored(qso(**fields))
    assert (score.total, notice in said(score)) == (KM, True)


@pytest.mark.parametrize(
    "position", [("51.52", "-0.125"), ("N051 31.250", "W000 07.500"), ("51,52 N", "0,125 W")]
)
def test_home_and_their_locator_from_a_position(position):
    lat, lon = position
    assert scored(qso(grid="IO93FB", my_lat=lat, my_lon=lon), "km", None).total == KM
    enriched = cg.enrich_log(adi(qso(grid=None, lat=lat, lon=lon)), fields=["GRIDSQUARE"])
    assert read(enriched.data).qsos[0].locator == "IO91WM"


@pytest.mark.parametrize(
    ("name", "when", "logged", "band"),
    [
        ("arrl-10ghz", "2026-08-15 15:00", "24", "1.25cm"),
        ("rsgb-ukac", "2026-07-14 19:30", "70", "70cm"),
        ("rsgb-ukac", "2026-07-16 19:30", "70", "4m"),
        ("rsgb-ukac", "2026-07-21 19:30", None, "23cm"),
    ],
)
def test_the_rules_settle_a_band(name, when, logged, band):
    [only] = scored(qso("G4QAB", when=when, band=logged), name).qsos
    assert (only.band, only.status) == (band, "ok")


def test_the_day_comes_from_the_running_and_time_off_has_its_own_date():
    undated = qso(grid="IO93FB", qso_date=None, time_on="0105")
    assert scored(undated, date=dt.date(2026, 9, 5)).qsos[0].time.day == 6
    late = qso(time_on=None, time_off="0001", qso_date_off="20260906")
    assert read(adi(late)).qsos[0].time.day == 6


@pytest.mark.parametrize(
    ("log", "cause"),
    [
        (adi(qso(qso_date=None)), "has no dates"),
        (adi(qso(mode="FT8", when="2026-05-02 15:00")), "FT8 is not CW, SSB or FM"),
        (b"[REG1TEST;1]\n[QSORecords;1]\n260502;1501;G4QAB;1;59;1;59;4;;IO93FB;", "Fill in PBand"),
    ],
)
def test_when_nothing_scores_the_cause_is_named(log, cause):
    assert cause in said(cg.score(read(log), bundled("iaru-r1-subregional"), "IO91WM"))


def test_what_sponsors_bar():
    darc = [{"prop_mode": "EME"}, {"mode": "AM"}, {"mode": "AM", "band": "submm"}]
    records = [qso(when="2026-07-04 15:00", **fields) for fields in darc]
    assert statuses(cg.score(records, bundled("darc-ukw"), "JO50AA")) == [
        "excluded",
        "wrong-mode",
        "ok",
    ]
    arrl = [{"call": "W1QAB/AM"}, {"band_rx": "70cm"}, {"freq_rx": "432.1"}, {"band_rx": "2M"}]
    records = [qso(when="2026-06-13 19:00", **{"call": "W1QAB"} | fields) for fields in arrl]
    assert statuses(cg.score(records, bundled("arrl-vhf-jun"), "FN31")) == [*["excluded"] * 3, "ok"]


def test_all_of_adifs_submodes_are_known(corpus):
    with (corpus / "adif-tables/submode.csv").open(encoding="utf-8-sig") as table:
        assert all(is_known_mode(mode_named(row["Submode"])) for row in csv.DictReader(table))
