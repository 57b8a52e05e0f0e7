import pytest

from contestgrid import LogError
from contestgrid.log.exchange import received, sent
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


@pytest.mark.parametrize(
    "text",
    [
        "Date,Time GMT,His/her call,RS & serial sent,RS & serial recvd,QRA\n{d},{t},{c},59 "
        "7,57/12,{g}",
        "Datum,Čas,Značka,Sent,Rcvd,Lokátor\n{d},{t},{c},59007,57-012,{g}",
        ",,,Sent,,Received,,\nDate,UTC,Call,RST,Nr,RST,Nr,Loc\n{d},{t},{c},59,7,57,12,{g}",
        "Date,UTC,Call,Sent,,Received,,Loc\n,,,RST,Nr,RST,Nr,\n{d},{t},{c},59,7,57,12,{g}",
        "Date,UTC,Call,RST,Nr,Grid,Call,RST,Nr,Grid\n{d},{t},G4QAA,59,7,IO91WM,{c},57,12,{g}",
        "Date,UTC,Station worked,TX RST,TX No.,RX RST,RX No.,Locator\n{d},{t},{c},59,7,57,12,{g}",
        "Date UTC Call Sent Rcvd Locator\n{d}   {t}  {c}  59007 57012 {g}",
        "Callsign:,G4QAA,Date:,{d}\nUTC,Call,Sent,Rcvd,Loc\n{t},{c},59 007,57 012,{g}",
    ],
)
def test_headings_are_read_as_a_person_would(text):
    log = read(text.format(d="2026-07-07", t="1901", c="M0QBA", g="IO93FB"))
    [qso] = log.qsos
    assert (qso.call, qso.locator, f"{qso.time:%d %H%M}") == ("M0QBA", "IO93FB", "07 1901")
    assert [int(n) for n in (*sent(qso.fields), *received(qso.fields))] == [59, 7, 57, 12]
    assert not log.notices


def test_columns_that_are_not_used_are_named():
    log = read("Date,Local time,Time UTC,Call,Weather,Dog\n2026-07-07,2001,1901,M0QBA,wet,Rex")
    assert log.qsos[0].time.hour == 19
    assert '"Time UTC" was used, and not "Local time"' in said(log)
    assert '"Weather" and "Dog"' in said(log)


def test_of_two_call_columns_the_one_that_does_not_vary_is_ours():
    log = read("Call,Grid,Call,Grid\nK1QAB,FN31,K1QAA,FN20\nK1QAC,FN42,K1QAA,FN20")
    assert [(qso.call, qso.home) for qso in log.qsos] == [("K1QAB", "FN20"), ("K1QAC", "FN20")]


def test_date_band_and_mode_carry_down_and_past_midnight():
    rows = [
        "2026-06-13,2350,144,CW,K1QAB",
        '",2355,",",K1QAC',
        ",0005,,SSB,K1QAD",
        "70cm",
        ",0010,,,K1QAE",
    ]
    log = read("\n".join(["Date,Time,Band,Mode,Call", *rows]))
    assert [(q.time.day, q.band, q.mode) for q in log.qsos] == [
        *[(13, "2m", "CW")] * 2,
        *[(14, "2m", "SSB"), (14, "70cm", "SSB")],
    ]


@pytest.mark.parametrize(
    ("heading", "cell", "band"),
    [
        ("Freq (kHz)", "10136", "30m"),
        ("QRG MHz", "10136", "3cm"),
        ("Band (GHz)", "10", "3cm"),
        ("Band MHz", "10", "30m"),
    ],
)
def test_a_unit_in_a_heading_counts(heading, cell, band):
    assert read(f"Call,Locator,{heading}\nK1QAB,FN31,{cell}").qsos[0].band == band
