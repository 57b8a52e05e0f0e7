"""`listen`, with datagrams of our own making, on loopback."""

import json
import socket
import struct
import threading
from contextlib import contextmanager
from pathlib import Path
from random import Random

import adif_io
import pytest
from hypothesis import given
from hypothesis import strategies as st

import contestgrid as cg
from contestgrid.live.datagrams import announcements
from contestgrid.live.kept_log import KeptLog
from tests.support import adi, bundled, iaru_points, process, qso, saved

HOME = "IO91WM"
GRIDS = ("IO83LV", "JO21EE", "IO83TM", "JN18EU")


def n1mm(kind="info", **changes):
    said = {
        **{"timestamp": "2026-07-07 19:05:00", "mycall": "G4QAA", "band": "144", "mode": "USB"},
        **{"txfreq": "14430000", "call": "G4QAB", "gridsquare": "IO83LV", "snt": "59", "rcv": "57"},
        **{"sntnr": "1", "rcvnr": "0", "ID": "a1", "IsClaimedQso": "1", **changes},
    }
    body = "".join(f"\t<{name}>{text}</{name.lower()}>\r\n" for name, text in said.items())
    return (
        f'<?xml version="1.0"?>\n<contact{kind}>{body}<run1run2>1<run1run2></contact{kind}>'
    ).encode()


def wsjtx(text, kind=12):
    """As NetworkMessage.hpp lays it out."""
    head = struct.pack(">IIII", 0xADBCCBDA, 2, kind, 6) + b"WSJT-X"
    return head + struct.pack(">I", len(text)) + text


def kept(*datagrams):
    log = KeptLog(Path("kept.adi"))
    log.take(said for datagram in datagrams for said in announcements(datagram))
    return cg.read_log("kept.adi")


@contextmanager
def listening(*more):
    """Gives the first line, and a function that sends datagrams and returns the next line."""
    child = process("listen", "-r", "km", "--home", HOME, "--port", 0, "--format", "json", *more)
    guard = threading.Timer(120, child.kill)
    guard.start()
    with child, socket.socket(type=socket.SOCK_DGRAM) as sender:
        try:
            port = int(child.stderr.readline().split(b"port ")[1].split(b".")[0])

            def send(*datagrams):
                for datagram in datagrams:
                    sender.sendto(datagram, ("127.0.0.1", port))
                return json.loads(child.stdout.readline())

            yield send(), send
        finally:
            guard.cancel()
            child.kill()


@pytest.mark.parametrize(
    ("band", "tens", "expected"),
    [
        *(("3,5", "352519", "80m"), ("10", "1012000", "30m"), ("420", "43220000", "70cm")),
        *(("1240", "14420000", "23cm"), ("10000", "0", "3cm"), ("", "5015000", "6m")),
    ],
)
def test_n1mm_bands(band, tens, expected):
    log = kept(n1mm(band=band, txfreq=tens))
    assert [(q.band, q.mode, q.call) for q in log.qsos] == [(expected, "SSB", "G4QAB")]
    assert log.notices == []


def test_an_x_qso_is_kept_but_not_counted_and_the_log_is_ordinary_adif():
    log = kept(
        n1mm(IsClaimedQso=0),
        n1mm(ID="b2", call="M0QAC", SentExchange="001 IO91WM", name="A &amp; Ö"),
    )
    assert [q.status for q in cg.score(log, bundled("rsgb-ukac")).qsos] == ["excluded", "ok"]
    records, _ = adif_io.read_from_file("kept.adi")
    assert (records[1]["NAME"], float(records[1]["FREQ"])) == ("A & Ö", 144.3)


def test_contacts_without_an_id_are_found_by_call_and_time():
    edit = n1mm("replace", ID="", call="G4QAX", oldcall="G4QAB")
    assert [q.call for q in kept(n1mm(ID=""), edit).qsos] == ["G4QAX"]
    assert kept(n1mm("delete", ID="", call="G4QAX")).qsos == []


@given(st.integers(0, 400), st.binary(max_size=30))
def test_broken_and_foreign_datagrams_announce_nothing(length, noise):
    record = adi(qso()).strip()
    for whole in (n1mm(), wsjtx(record), record):
        assert len(announcements(whole)) == 1
        assert announcements(whole[: min(length, len(whole) - 1)]) == []
    assert announcements(noise) == announcements(wsjtx(record, kind=5)) == []
    assert announcements(n1mm().replace(b"contactinfo", b"lookupinfo")) == []


@pytest.mark.parametrize("seed", range(3))
def test_after_adds_edits_deletes_repeats_and_kills_the_total_is_that_of_the_kept_log(seed, cli):
    random, logged, added, number = Random(seed), {}, [], 0

    def total():
        firsts = dict(logged[n] for n in sorted(logged, reverse=True))
        return sum(iaru_points(HOME, grid) for grid in firsts.values())

    for _ in range(3):
        with listening("--log", "kept.adi") as (line, send):
            assert line["total"] == total()
            for _ in range(12):
                number += 1
                old = (
                    random.choice(list(logged))
                    if len(logged) > 2 and random.random() < 0.5
                    else None
                )
                key, call, grid = old or number, f"G{random.randrange(6)}QAB", random.choice(GRIDS)
                said = {
                    "ID": key,
                    "call": call,
                    "gridsquare": grid,
                    "timestamp": f"2026-07-07 19:{key:02}:00",
                }
                datagrams = [b"noise", *random.sample(added, min(2, len(added)))]
                if old is None:
                    added.append(n1mm(**said))
                    datagrams.append(added[-1])
                elif (is_gone := random.random() < 0.4) or random.random() < 0.5:
                    datagrams.append(n1mm("delete", **said))
                if old and not is_gone:
                    datagrams.append(n1mm("replace", comment=number, **said))
                logged[key] = call, grid
                if old and is_gone:
                    del logged[key]
                # A last contact that scores nothing tells when all have been taken.
                line = send(
                    *datagrams,
                    n1mm("replace", ID="mark", call=f"Q{number}A", IsClaimedQso=0),
                    n1mm("delete", ID="mark"),
                    n1mm("replace", ID="mark", call=f"Q{number}Z", IsClaimedQso=0),
                )
                while line["last_qsos"][-1]["call"] != f"Q{number}Z":
                    line = send()
                by_score = cli("score", "kept.adi", "-r", "km", "--home", HOME, "--format", "json")
                assert line["total"] == total() == json.loads(by_score.out)["total"]


def test_wsjtx_and_bare_adif_count_once_and_the_page_follows():
    first, second = adi(qso("G4QAB", "IO83LV")), adi(qso("M0QAC", "JO21EE"))
    with listening("--page", "live.html") as (_, send):
        assert send(wsjtx(first))["total"] == iaru_points(HOME, "IO83LV")
        assert send(wsjtx(first), first, second)["records"] == 2
    page = Path("live.html").read_text("utf-8")
    assert all(text in page for text in ('http-equiv="refresh"', "Rate: 2 QSOs an hour", "M0QAC"))


def test_another_programs_log_is_never_rewritten(cli):
    theirs = saved("theirs.adi", adi(qso()))
    for option in ("--log", "--page"):
        outcome = cli("listen", "--port", 0, option, theirs)
        assert outcome.status == 1 and f"Give {option}" in outcome.err
    log = KeptLog(Path("kept.adi"))
    saved("kept.adi", adi(qso()))
    with pytest.raises(cg.LogError, match="another program"):
        log.take(announcements(n1mm()))
    assert theirs.read_bytes() == Path("kept.adi").read_bytes() == adi(qso())
    Path("kept.adi").unlink()
    log.take([])
    assert len(cg.read_log("kept.adi").qsos) == 1


def test_a_port_that_is_taken_gets_its_remedy(cli):
    with socket.socket(type=socket.SOCK_DGRAM) as other:
        other.bind(("127.0.0.1", 0))
        outcome = cli("listen", "--port", other.getsockname()[1])
    assert outcome.status == 1 and "is in use" in outcome.err and "--port" in outcome.err
