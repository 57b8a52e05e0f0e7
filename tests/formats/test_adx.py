import pytest

from contestgrid import LogError
from tests.support import read, said


def adx(*records, start='<?xml version="1.0"?>'):
    body = "".join(f"<RECORD>{record}</RECORD>\n" for record in records)
    return f"{start}<ADX><HEADER/><RECORDS>\n{body}</RECORDS></ADX>"


def test_app_and_user_fields():
    record = (
        '<CALL>Q1AAA</CALL><APP PROGRAMID="Zed" FIELDNAME="Pts" TYPE="N">7</APP>'
        '<USERDEF FIELDNAME="HILL">Tor &amp; Fell</USERDEF>'
    )
    expected = {"CALL": "Q1AAA", "APP_ZED_PTS": "7", "HILL": "Tor & Fell"}
    assert read(adx(record)).qsos[0].fields == expected


def test_one_damaged_record_does_not_cost_the_file():
    log = read(adx("<CALL>Q1AAA</CALL><NAME>x</QTH>", "<CALL>Q1BBB</CALL><QTH>A & B</QTH>"))
    assert [each.call for each in log.qsos] == ["Q1AAA", "Q1BBB"]
    assert "record 1 (line 2): The record is damaged" in said(log)
    assert log.qsos[1].fields["QTH"] == "A & B"


def test_a_declared_code_page():
    text = adx("<NAME>Олег</NAME>", start='<?xml version="1.0" encoding="windows-1251"?>')
    assert read(text.encode("cp1251")).qsos[0].fields["NAME"] == "Олег"


def test_entities_are_refused():
    with pytest.raises(LogError, match="entities are never expanded"):
        read(adx("<CALL>&a;</CALL>", start='<!DOCTYPE ADX [<!ENTITY a "Q1AAA">]>'))
