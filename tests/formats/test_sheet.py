import pytest

from contestgrid import LogError
from tests.support import read, said


@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize("heading", ["Callsign,Grid,Date,UTC", "CALL,gridsquare,QSO_DATE,TIME_ON"])
def test_separators_names_titles_and_blank_rows(separator, heading):
    text = f"My log\n\n{heading}\n,,,\nq1aaa,jo62,2026-03-04,09:05\n".replace(",", separator)
    log = read(text)
    assert [(q.call, q.locator, q.line) for q in log.qsos] == [("Q1AAA", "JO62", 5)]
    assert not log.notices


@pytest.mark.parametrize(
    ("day", "clock"),
    [
        *[("14/03/2026", "905"), ("3/14/26", "9:05 AM"), ("14 March 2026", "0905z")],
        *[("20260314", "09.05"), ("46095", "0.378472222"), ("2026-03-14T10:05+01:00", "")],
    ],
)
def test_date_and_time_spellings(day, clock):
    [qso] = read(f"Call,Date,Time\nQ1AAA,{day},{clock}").qsos
    assert qso.time.isoformat() == "2026-03-14T09:05:00+00:00"


def test_an_ambiguous_date_is_never_guessed():
    text = "Call,Date,Time\nQ1AAA,03/04/2026,1200\n"
    with pytest.raises(LogError, match=r'line 2: the date "03/04/2026".*--date-order dmy'):
        read(text)
    assert read(text, date_order="mdy").qsos[0].time.month == 3
    assert read(f"{text}Q1BBB,13/04/2026,1200").qsos[0].time.month == 4


def test_a_stray_quote_and_a_total_row_cost_no_qso():
    log = read('Call,Locator,Name\nQ1AAA,JO62,"Al\nQ1BBB,JO63,Bo\nTotal,,\n')
    assert [qso.call for qso in log.qsos] == ["Q1AAA", "Q1BBB"]
    assert "line 4: A row that is not a QSO" in said(log)
