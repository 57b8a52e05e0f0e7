"""A seeded two-band contest as messy as a real one, with the truth about every record.

Half the stations send no log. Both sides of a QSO err independently, a record may have several
faults, and some logs are wrong throughout. Nothing here uses contestgrid.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from random import Random
from string import ascii_uppercase as letters

from benchmarks.contest import changed
from benchmarks.invented import calls, locator

RULES = "iaru-r1-subregional"
_START, _MINUTES = datetime(2026, 5, 2, 14), 1440
_BANDS = {"144 MHz": "432 MHz", "432 MHz": "144 MHz"}
_DAYS_WRONG = (1, -1, 7, 31, -30, -365)
_FAULT_RATES = {"call": 0.02, "locator": 0.02, "serial": 0.02, "band": 0.004, "missing": 0.005}


@dataclass
class Record:
    """A line of a log. `faults` are its own, and `partners_faults` those of the other side's."""

    minute: int
    band: str
    call: str
    sent: int
    received: int
    locator: str
    worked: "Station"
    true_locator: str
    faults: set[str]
    partners_faults: set[str] = field(default_factory=set)


@dataclass(eq=False)
class Station:
    """`log_fault` is offset, step, drift, date, band or old; `clock` gives its error."""

    call: str
    places: list[str]
    sends_log: bool
    log_fault: str | None
    clock: Callable[[int], int]
    serials: dict[str, int] = field(default_factory=lambda: dict.fromkeys(_BANDS, 0))
    records: list[Record] = field(default_factory=list)

    def locator_at(self, minute: int) -> str:
        """A station with two places moves at half time."""
        return self.places[minute * len(self.places) // _MINUTES]


def _clock(fault: str | None, random: Random) -> Callable[[int], int]:
    size, when = random.choice((60, -60, 120, 25, -40)), random.randint(200, 1200)
    days = random.choice(_DAYS_WRONG)
    clocks: dict[str | None, Callable[[int], int]] = {
        "offset": lambda _: size,
        "step": lambda minute: size * (minute < when),
        "drift": lambda minute: size * minute // (2 * _MINUTES),
        "date": lambda _: days * 1440,
        "old": lambda _: -301 * 1440,
    }
    return clocks.get(fault, lambda _: 0)


def simulate(seed: int, logs: int, qsos_each: int) -> list[Station]:
    """Twice as many stations as `logs`."""
    random, stations = Random(seed), []
    for number, call in enumerate(calls(random, 2 * logs)):
        sends_log, kinds = number < logs, ("offset", "step", "drift", "date", "band", "old")
        fault = random.choice(kinds) if sends_log and random.random() < 0.18 else None
        places = [
            locator(random) for _ in range(2 if not sends_log and random.random() < 0.03 else 1)
        ]
        stations.append(
            Station(
                call + "/P" * (len(places) > 1), places, sends_log, fault, _clock(fault, random)
            )
        )
    weights = [random.uniform(0.4, 1.6) for _ in stations]
    made: dict[tuple[str, frozenset[Station]], tuple[int, str, list[Station]]] = {}
    while len(made) < logs * qsos_each:
        ends, band = random.choices(stations, weights, k=2), random.choices(list(_BANDS), (3, 2))[0]
        if ends[0] is not ends[1]:
            made[band, frozenset(ends)] = random.randint(3, _MINUTES - 4), band, ends
    for minute, band, ends in sorted(made.values(), key=lambda qso: qso[0]):
        for end in ends:
            end.serials[band] += 1
        ours, theirs = (_record(a, b, minute, band, random) for a, b in (ends, ends[::-1]))
        ours.partners_faults, theirs.partners_faults = theirs.faults, ours.faults
        for end, record in zip(ends, (ours, theirs), strict=True):
            if "missing" not in record.faults:
                end.records.append(record)
    return stations


def _record(ours: Station, theirs: Station, minute: int, band: str, random: Random) -> Record:
    faults = {fault for fault, rate in _FAULT_RATES.items() if random.random() < rate}
    if faults & {"call", "locator", "serial"} and random.random() < 0.15:
        faults.add(random.choice(("call", "locator", "serial")))
    base, slash, suffix = theirs.call.partition("/")
    place, serial = theirs.locator_at(minute), theirs.serials[band]
    copied = place
    if "call" in faults:
        at = random.randrange(len(base))
        slip = changed(base, at, "123456789" if base[at].isdigit() else letters, random)
        slips = (slip, slip, slip, base[:-1], base[:-2] + base[-1] + base[-2], f"{base}E")
        base = random.choice([each for each in slips if each != base])
    if "locator" in faults:
        at = random.randint(2, 5)
        copied = changed(place, at, "0123456789" if at < 4 else letters[:24], random)
    if "serial" in faults:
        serial += random.choice((1, 2, 10, 30, 100))
    logged = minute + ours.clock(minute) + random.randint(-1, 1)
    sent = ours.serials[band]
    band = _BANDS[band] if "band" in faults else band
    return Record(
        logged,
        band,
        base + slash + suffix,
        sent,
        serial,
        copied,
        theirs,
        place,
        faults if ours.sends_log else set(),
    )


def files_of(stations: list[Station]) -> dict[str, tuple[Station, list[Record], bytes]]:
    """An EDI file for each band of each station that sends a log."""
    files = {}
    for station in (each for each in stations if each.sends_log):
        for band in _BANDS:
            records = [record for record in station.records if record.band == band]
            if station.log_fault == "old":
                # Another contest's log: other times and other serials.
                records = [
                    Record(
                        r.minute + n * 37 % 300,
                        band,
                        r.call,
                        n + 1,
                        n * 7 % 90 + 1,
                        r.locator,
                        r.worked,
                        "",
                        set(),
                    )
                    for n, r in enumerate(records[::-1])
                ]
            is_wrong = station.log_fault == "band" and band == "432 MHz"
            stated = ("144 MHz", "43 MHz")[len(records) % 2] if is_wrong else band
            head = (
                f"[REG1TEST;1]\nPCall={station.call}\nPWWLo={station.places[0]}\nPSect=SINGLE\n"
                f"PBand={stated}\n"
            )
            lines = "".join(
                f"{_START + timedelta(minutes=r.minute):%y%m%d;%H%M};{r.call};1;"
                f"59;{r.sent:03};59;{r.received:03};;{r.locator};;;;;\n"
                for r in records
            )
            files[f"{station.call}-{band[:3]}.edi"] = (
                station,
                records,
                f"{head}[QSORecords;{len(records)}]\n{lines}".encode(),
            )
    return files
