import pytest

import contestgrid as cg
from contestgrid.log.exchange import received, sent
from tests.support import SAMPLES, read, said


def rows(name):
    qsos = cg.read_log(SAMPLES / name).qsos
    return [(q.call, f"{q.time:%m-%d %H%M}", q.band, q.mode, q.locator) for q in qsos]


def test_wsjtx():
    assert rows("wsjtx.log") == [
        ("W1QBA", "08-29 1300", "20m", "FT8", "FN42"),
        ("OK1QBB", "08-29 1309", "40m", "FT4", "JO70"),
    ]


def test_sota_dates_are_day_first():
    assert rows("sota.csv") == [
        ("M0QBC", "04-03 1102", "2m", "FM", "IO82PM"),
        ("GW4QBD/P", "04-03 1110", "70cm", "SSB", "IO73XB"),
    ]


def test_fast_log_entry():
    assert rows("fle.txt") == [
        ("M0QBE", "07-07 1958", "2m", "SSB", "IO93FB"),
        ("G8QBF", "07-07 2001", "2m", "SSB", "IO83PM"),
        ("G3QBG", "07-07 2004", "2m", "CW", "JO02BF"),
        ("2E0QBH", "07-08 0005", "70cm", "CW", "IO91WM"),
    ]
    qsos = cg.read_log(SAMPLES / "fle.txt").qsos
    assert [sent(q.fields) for q in qsos] == [
        ("57", ""),
        ("59", ""),
        ("599", "003"),
        ("599", "004"),
    ]
    assert (received(qsos[2].fields).serial, qsos[0].home) == ("012", "IO92FR")


@pytest.mark.parametrize(
    ("header", "name", "codec"),
    [
        ("PCall=OK1QAA", "Jiří Šťastný", "cp1250"),
        ("PWWLo=JO70FD", "Jiří Šťastný", "cp1250"),
        ("PCall=LZ1QAA", "Олег Петров", "cp1251"),
        ("PCall=JA1QAA", "山田 太郎", "cp932"),
        ("PCall=RA3QAA", "Jörg Müller", "cp1252"),
        ("PCall=DL1QAA", "Jörg Müller", "cp1252"),
    ],
)
def test_the_stations_country_points_to_a_code_page_if_the_text_fits(header, name, codec):
    log = read(f"[REG1TEST;1]\n{header}\nPClub={name}\n".encode(codec))
    assert log.headers[0].club == name
    assert said(log).count(f"({codec})") == 1
