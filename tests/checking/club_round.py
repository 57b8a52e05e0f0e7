"""A seeded club round with two bands, two stages, categories, and every kind of question."""

from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from itertools import combinations
from random import Random

from tests.support import adi, qso

HOMES = {
    "G4QAA": "IO91WM",
    "M0QBB": "IO93FJ",
    "G8QCC": "IO82PM",
    "G3QDD": "JO02BF",
    "G7QEE/P": "IO80WP",
    "M5QFF": "IO94GA",
    "G6QGG": "JO01DH",
}
ABSENT = {"ON4QZZ": "JO21EE", "F5QYY": "JN19DK"}
RULES = """\
name: Club round
periods:
  - dates: [2026-03-09]
    windows: [{start: "18:00", end: "20:00"}, {start: "20:30", end: "22:30"}]
bands: [2m, 70cm]
locator_length: 6
categories: {SO: [SINGLE], MO: [MULTI], SHORT: [1H]}
time_limits: [{hours: 1, categories: [SHORT]}]
season: {round_points: by_place, top: 100}
"""
VARIANTS = (
    ("", "score_bands_apart: true"),
    ("", "multipliers: [{each: square, per: band}]", "bonuses: [{each: square, points: 500}]"),
    ("", "total: {power_factor: {qrp: 3, low: 2}}"),
    ("points: {per_km: 1}", "points: {per_km: 1, their_power_factor: {qrp: 2}}"),
    ("", "ranking_needs: [{qsos: 9}]"),
    ("", "checking: {penalties: {not-in-log: 1}, both_lose: true}"),
    ("dupes: {once_per: [band, stage]}", "dupes: {once_per: [band, stage], counts: first}"),
)
_STAGES = (datetime(2026, 3, 9, 18), datetime(2026, 3, 9, 20, 30))


@dataclass
class File:
    header: dict
    records: list = field(default_factory=list)

    @property
    def data(self):
        said = {f"APP_CONTESTGRID_{key.upper()}": v for key, v in self.header.items() if v}
        head = "".join(f"<{key}:{len(value)}>{value} " for key, value in said.items())
        return b"Invented " + head.encode() + adi(*self.records)[8:]


def as_bytes(files):
    return {name: file.data for name, file in files.items()}


def shift(record, **by):
    logged = datetime.strptime(record["QSO_DATE"] + record["TIME_ON"], "%Y%m%d%H%M")
    record["QSO_DATE"], record["TIME_ON"] = f"{logged + timedelta(**by):%Y%m%d %H%M}".split()


def club_round(seed):
    """The text of its rules, and its files by name."""
    random = Random(seed)
    rules = RULES + "\n".join(filter(None, map(random.choice, VARIANTS)))
    logs, files = _logs(random), {}
    for call, records in logs.items():
        _spoil(records, random)
        files |= _files(call, records, random)
    return rules, files


def _logs(random):
    places, logs, serials = HOMES | ABSENT, {call: [] for call in HOMES}, {}
    made = [
        (start + timedelta(minutes=random.randint(3, 116)), band, ends)
        for start in _STAGES
        for band in ("2m", "70cm")
        for ends in combinations(places, 2)
        for _ in range(random.choices((0, 1, 2), (30, 66, 4))[0])
    ]
    for moment, band, ends in sorted(made):
        for end in ends:
            serials[end, band] = serials.get((end, band), 0) + 1
        for me, you in (ends, ends[::-1]):
            own = {"station_callsign": me, "my_gridsquare": places[me], "band": band}
            numbers = {"stx": serials[me, band], "srx": serials[you, band]}
            record = qso(you, places[you], f"{moment:%Y-%m-%d %H:%M}", **own, **numbers)
            logs.get(me, []).append(record)
    return logs


def _spoil(records, random):
    for record in records:
        slip = random.random()
        if slip < (0.1 if record["CALL"] in ABSENT else 0.02):
            record["GRIDSQUARE"] = "K" + record["GRIDSQUARE"][1:]
        elif slip > 0.98:
            record["CALL"] = record["CALL"][:3] + "X" + record["CALL"][4:]
        elif slip > 0.96:
            record["SRX"] = str(int(record["SRX"]) + 40)
        elif slip > 0.945:
            record["BAND"] = "2m" if record["BAND"] == "70cm" else "70cm"
            del record["STX"], record["SRX"]
    fault = random.choice(["clock", "home", "no home", "half", "band", *[None] * 7])
    for record in records:
        if fault == "clock":
            shift(record, minutes=60)
        elif fault == "home":
            record["MY_GRIDSQUARE"] = record["MY_GRIDSQUARE"][:4] + "AA"
        elif fault == "no home":
            del record["MY_GRIDSQUARE"]
        elif fault == "band":
            record["BAND"] = "20m"
    if fault == "half":
        del records[::2]
    if fault == "band":
        records[:] = [record for record in records if record["CALL"] in ABSENT]


def _files(call, records, random):
    header = {
        "category": random.choice(["SO", "SINGLE", "SO", "MO", "SHORT", None, "OPEN 7"]),
        "power": random.choice(["400", "50", "5", None]),
        "club": random.choice(["Hilltop Radio Club", "Hiltop Radio Club", "Dale ARS", None]),
    }
    apart = random.choice([lambda r: "all", lambda r: r["BAND"], lambda r: r["TIME_ON"] > "2015"])
    files = {}
    for record in records:
        name = f"{call.replace('/', '-')}-{apart(record)}.adi"
        files.setdefault(name, File(dict(header))).records.append(record)
    last = list(files.values())[-1]
    if random.random() < 0.25:
        last.header |= random.choice([{"category": "SHORT"}, {"power": "1000"}])
    if random.random() < 0.3 and len(last.records) > 5:
        kept = random.choice([last.records, last.records[:-2], last.records[1:]])
        files[f"{call.replace('/', '-')} again.adi"] = replace(last, records=list(kept))
    return files
