"""Seeded, invented stations and logs. Nothing here uses contestgrid, so tests can trust it."""

from collections.abc import Iterator, Mapping
from datetime import datetime, timedelta
from pathlib import Path
from random import Random
from string import ascii_uppercase as letters

_PREFIXES = ("G", "M", "DL", "DK", "OK", "OM", "SP", "PA", "ON", "F", "HA", "YO", "LZ", "S5", "I")
_BANDS = {"6m": 50.15, "2m": 144.2, "70cm": 432.2, "23cm": 1296.2, "20m": 14.2, "40m": 7.1}
ADI_HEADER = "An invented log\n<ADIF_VER:5>3.1.6\n<EOH>\n"


def calls(random: Random, number: int) -> list[str]:
    """So many different callsigns."""
    found: dict[str, None] = {}
    while len(found) < number:
        suffix = "".join(random.choices(letters, k=random.choice((2, 3, 3, 3))))
        found[f"{random.choice(_PREFIXES)}{random.randrange(10)}{suffix}"] = None
    return list(found)


def locator(random: Random) -> str:
    """A subsquare in or near Europe."""
    subsquare = "".join(random.choices(letters[:24], k=2))
    return f"{random.choice('IJK')}{random.choice('NO')}{random.randrange(100):02}{subsquare}"


def adi_record(fields: Mapping[str, str]) -> str:
    """One line of an ADI file."""
    return "".join(f"<{name}:{len(value)}>{value} " for name, value in fields.items()) + "<EOR>\n"


def write_long_log(path: Path, qsos: int) -> None:
    """Records of 13 fields, with a quarter as many stations as QSOs."""
    random = Random(1)
    stations = [(call, locator(random)) for call in calls(random, max(qsos // 4, 1))]

    def records() -> Iterator[str]:
        moment = datetime(2015, 1, 1)
        for number in range(qsos):
            moment += timedelta(seconds=random.randrange(20, 600))
            call, grid = stations[number] if number < len(stations) else random.choice(stations)
            band = random.choice(list(_BANDS))
            yield adi_record(
                {
                    "CALL": call,
                    "QSO_DATE": f"{moment:%Y%m%d}",
                    "TIME_ON": f"{moment:%H%M%S}",
                    "BAND": band,
                    "FREQ": f"{_BANDS[band] + random.randrange(100) / 1000:.3f}",
                    "MODE": random.choice(("SSB", "CW", "FT8")),
                    "RST_SENT": f"5{random.randint(3, 9)}",
                    "RST_RCVD": f"5{random.randint(3, 9)}",
                    "STX": str(number % 2000 + 1),
                    "SRX": str(random.randint(1, 999)),
                    "GRIDSQUARE": grid,
                    "MY_GRIDSQUARE": "JO62QM",
                    "STATION_CALLSIGN": "DL1QAA",
                }
            )

    with path.open("w", newline="") as stream:
        stream.write(ADI_HEADER)
        stream.writelines(records())
