"""A seeded, simulated contest in mixed formats, with planted faults and their right verdicts."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from pathlib import Path
from random import Random
from string import ascii_uppercase as letters

from benchmarks.invented import ADI_HEADER, adi_record, calls, locator

RULES = "iaru-r1-145"
GOOD = "good"
_START = datetime(2026, 9, 5, 14)
_FAULTS = ("busted-call", "busted-locator", "busted-exchange", "not-in-log")
_CLOCK_ERRORS_MIN = (60, 120, -60, 180, 17, -25)


@dataclass
class Record:
    """A line of a log. `truth` is the verdict that it deserves, or GOOD if it has no fault."""

    time: datetime
    call: str
    sent: int
    received: int
    locator: str
    truth: str = GOOD


@dataclass
class Station:
    """One that takes part, whether or not it sends a log."""

    call: str
    locator: str
    sends_log: bool
    clock_error_min: int
    serial: int = 0
    records: list[Record] = field(default_factory=list)


def simulate(seed: int, logs: int, qsos: int, fault_rate: float = 0.06) -> list[Station]:
    """About `qsos` records in `logs` logs. A further fifth as many stations send none."""
    random = Random(seed)
    stations = [
        Station(
            call + random.choice(("", "", "", "/P")),
            locator(random),
            number < logs,
            random.choice(_CLOCK_ERRORS_MIN) if random.random() < 0.08 else 0,
        )
        for number, call in enumerate(calls(random, logs * 6 // 5))
    ]
    pairs: set[tuple[int, ...]] = set()
    while len(pairs) < qsos * 0.6:
        pairs.add(tuple(sorted(random.sample(range(len(stations)), 2))))
    for minute, pair in sorted((random.randint(3, 1436), pair) for pair in sorted(pairs)):
        ends = [stations[number] for number in random.sample(pair, 2)]
        for end in ends:
            end.serial += 1
        ours, theirs = (
            Record(
                _START + timedelta(minutes=minute + a.clock_error_min + random.randint(-1, 1)),
                *(b.call, a.serial, b.serial, b.locator),
            )
            for a, b in (ends, ends[::-1])
        )
        if all(end.sends_log for end in ends) and random.random() < fault_rate:
            _plant(random.choice(_FAULTS), ours, random)
        ends[0].records.append(ours)
        if ours.truth != "not-in-log":
            ends[1].records.append(theirs)
    return [station for station in stations if station.sends_log]


def _plant(fault: str, record: Record, random: Random) -> None:
    record.truth = fault
    if fault == "busted-call":
        base, slash, suffix = record.call.partition("/")
        slip = changed(base, len(base) - random.randint(1, 2), letters, random)
        slips = (slip, slip, base[:-1], base[:-2] + base[-1] + base[-2], f"{base}E")
        record.call = random.choice([each for each in slips if each != base]) + slash + suffix
    elif fault == "busted-locator":
        place = random.randint(2, 5)
        alphabet = "0123456789" if place < 4 else letters[:24]
        record.locator = changed(record.locator, place, alphabet, random)
    elif fault == "busted-exchange":
        record.received += random.choice((1, 2, 10, 100))


def changed(text: str, place: int, alphabet: str, random: Random) -> str:
    """Text with another character in one place."""
    return text[:place] + random.choice(alphabet.replace(text[place], "")) + text[place + 1 :]


def _edi(station: Station) -> str:
    head = f"PCall={station.call}\nPWWLo={station.locator}\nPSect=SINGLE\nPBand=144 MHz\n"
    return f"[REG1TEST;1]\n{head}[QSORecords;{len(station.records)}]\n" + "".join(
        f"{r.time:%y%m%d;%H%M};{r.call};1;59;{r.sent:03};59;{r.received:03};;{r.locator};;;;;\n"
        for r in station.records
    )


def _cabrillo(station: Station) -> str:
    lines = "".join(
        f"QSO: 144 PH {r.time:%Y-%m-%d %H%M} {station.call} 59 {r.sent:03} {station.locator} "
        f"{r.call} 59 {r.received:03} {r.locator}\n"
        for r in station.records
    )
    head = f"START-OF-LOG: 3.0\nCALLSIGN: {station.call}\nCATEGORY-OPERATOR: SINGLE-OP\n"
    return f"{head}{lines}END-OF-LOG:\n"


def _adi(station: Station) -> str:
    own = {"STATION_CALLSIGN": station.call, "MY_GRIDSQUARE": station.locator}
    usual = {"BAND": "2m", "MODE": "SSB", "RST_SENT": "59", "RST_RCVD": "59", **own}
    return ADI_HEADER + "".join(
        adi_record(
            {"CALL": r.call, "QSO_DATE": f"{r.time:%Y%m%d}", "TIME_ON": f"{r.time:%H%M}"}
            | {"STX": str(r.sent), "SRX": str(r.received), "GRIDSQUARE": r.locator, **usual}
        )
        for r in station.records
    )


def _csv(station: Station) -> str:
    return "Date;UTC;Call;Band;Mode;STX;SRX;Locator;My call;My locator\n" + "".join(
        f"{r.time:%Y-%m-%d;%H:%M};{r.call};2m;SSB;{r.sent};{r.received};{r.locator};"
        f"{station.call};{station.locator}\n"
        for r in station.records
    )


def write_logs(stations: Sequence[Station], folder: Path) -> dict[str, Station]:
    """Write each station's log, in the formats by turns. Returns the stations by file name."""
    writers = ((".edi", _edi), (".log", _cabrillo), (".adi", _adi), (".edi", _edi), (".csv", _csv))
    folder.mkdir(parents=True, exist_ok=True)
    by_name = {}
    for number, station in enumerate(stations):
        suffix, write = writers[number % len(writers)]
        name = station.call.replace("/", "-") + suffix
        (folder / name).write_text(write(station))
        by_name[name] = station
    return by_name
