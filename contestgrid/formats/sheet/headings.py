"""Finding what a sheet's columns hold, from the words in their headings."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from contestgrid.formats.adif.fields import STANDARD_FIELDS
from contestgrid.log.model import CLAIMED_POINTS
from contestgrid.text import plain_upper, squeezed

OURS, THEIRS = "ours", "theirs"
# Each meaning with its words, in upper case and without accents.
_VOCABULARY = {
    "call": (
        "CALL CALLSIGN CALLSIGNS RUFZEICHEN ZNACKA ZNAK INDICATIF INDICATIV NOMINATIVO ROEPNAAM"
    ),
    "station": "STATION STN STANICE",
    "locator": "LOCATOR LOC GRID GRIDSQUARE SQUARE QRA WWL WWLOC MAIDENHEAD LOKATOR LOCATORE",
    "report": "RST RS RPT REPORT RAPPORT",
    "serial": "SERIAL SER NR NO NUM NUMBER NUMMER SN CISLO",
    "exchange": "EXCHANGE EXCH EXCHG",
    "further": "DISTRICT POSTCODE MEMBER MEMBERSHIP CLASS",
    "QSO_DATE": "DATE DATUM DATA FECHA DATETIME TIMESTAMP",
    "TIME_ON": "TIME ZEIT UHRZEIT CAS CZAS HEURE ORA HORA TIJD TID START",
    "BAND": "BAND BANDE BANDA PASMO",
    "FREQ": "FREQ FREQUENCY FREQUENZ FREQUENCE QRG",
    "MODE": "MODE MOD MODO BETRIEBSART",
    "TX_PWR": "POWER PWR WATTS",
    "CONTEST_ID": "CONTEST",
    "DISTANCE": "DISTANCE QRB",
    "COMMENT": "COMMENT COMMENTS REMARK REMARKS",
    "OPERATOR": "OPERATOR OP",
    CLAIMED_POINTS: "POINTS PTS PUNKTE BODY",
    OURS: "SENT SEND SND TX OUT S MY OWN OUR YOUR HOME GIVEN GESENDET ODESLANO",
    THEIRS: (
        "RECEIVED RCVD RECVD RECD RCV REC RX IN R HIS HER THEIR DX WORKED WKD OTHER "
        "EMPFANGEN PRIJATO"
    ),
    "utc": "UTC GMT Z UT",
    "local": "LOCAL BST CET CEST MEZ MESZ",
    "unit": "HZ KHZ MHZ GHZ KM",
    "filler": "QSO OF THE AND QTH SIGN SIGNAL ON W CLAIMED HHMM HH MM DD YY YYYY AREA",
}
_MEANINGS = {word: meaning for meaning, words in _VOCABULARY.items() for word in words.split()}
# The subjects that have one field for our side and one for theirs.
_BY_SIDE = {
    "call": ("STATION_CALLSIGN", "CALL"),
    "station": ("STATION_CALLSIGN", "CALL"),
    "locator": ("MY_GRIDSQUARE", "GRIDSQUARE"),
    "report": ("RST_SENT", "RST_RCVD"),
    "serial": ("STX", "SRX"),
    "exchange": ("STX_STRING", "SRX_STRING"),
    "further": ("STX_STRING", "SRX_STRING"),
}
_SUBJECTS = [name for name in _VOCABULARY if name in _BY_SIDE or name.isupper()]
_ZONES_BY_PREFERENCE = ("utc", "", "local")
_EXCHANGE_SUBJECTS = ("report", "serial", "exchange")
_BY_UNIT = {"KM": "DISTANCE", "HZ": "FREQ", "KHZ": "FREQ", "MHZ": "FREQ", "GHZ": "FREQ"}
_ADIF_NAMES = {squeezed(name): name for name in STANDARD_FIELDS} | {"HOME": "MY_GRIDSQUARE"}


class Sense(NamedTuple):
    """What a heading says. `subject` is a field's name, or a key of _BY_SIDE."""

    subject: str
    side: str = ""
    unit: str = ""
    zone: str = ""

    @property
    def field(self) -> str:
        """The name of the field. If the heading names no side, it is the other station's."""
        ours, theirs = _BY_SIDE.get(self.subject, (self.subject, self.subject))
        return ours if self.side == OURS else theirs


class Column(NamedTuple):
    """A heading as typed, and the field that its cells go to. `sense` is None if it is not used."""

    heading: str
    name: str
    sense: Sense | None


def _split(word: str) -> list[str]:
    """Split a word such as MYCALL or RSTSENT into known words, if that is possible."""
    if word not in _MEANINGS:
        for at in range(min(len(word), 12) - 1, 1, -1):
            if word[:at] in _MEANINGS and (rest := _split(word[at:]))[0] in _MEANINGS:
                return [word[:at], *rest]
    return [word]


@lru_cache(maxsize=4096)
def sense_of(heading: str) -> Sense | None:
    """The meaning of a heading, if every word of it is known."""
    plain = unicodedata.normalize("NFKD", heading[:60].replace("#", " NR ").upper())
    plain = re.sub(r"[\u0300-\u036f']", "", plain)  # Take out accents and apostrophes.
    words = [part for word in re.findall(r"[^\W_]+", plain) for part in _split(word[:24])]
    meanings = {_MEANINGS.get(word) for word in words}
    exact = _ADIF_NAMES.get("".join(words)) or (heading if heading.startswith("APP_") else None)
    if exact and exact not in ("CALL", "GRIDSQUARE", "CLASS"):
        # "station" and "exchange" have the same fields as "call" and "further", which are used.
        for subject, pair in _BY_SIDE.items():
            if exact in pair and subject not in ("station", "exchange"):
                return Sense(subject, OURS if exact == pair[0] else THEIRS, zone="utc")
        return Sense(exact, zone="utc")
    if not words or None in meanings:
        return None
    side = next((side for side in (OURS, THEIRS) if side in meanings), "")
    unit = next((word for word in words if word in _BY_UNIT), "")
    zone = next((zone for zone in ("utc", "local") if zone in meanings), "")
    # A heading such as "kHz", "UTC" or "Sent" implies a subject without naming it.
    implied = _BY_UNIT.get(unit) or ("TIME_ON" if zone else None)
    if side and not implied:
        implied = "call" if {"WORKED", "WKD", "DX"} & set(words) else "report"
    subject = next((name for name in _SUBJECTS if name in meanings), implied or "")
    if "further" in meanings:
        subject = "further"
    if subject not in _BY_SIDE and side == THEIRS:
        return None
    return Sense(subject, side, unit, zone) if subject else None


def merged(upper: Sequence[str], lower: Sequence[str]) -> list[str]:
    """Join two rows of headings. An upper "Sent" applies to the blank cells on its right too."""
    cells, side = [], ""
    subjects = [sense.subject for cell in lower if (sense := sense_of(cell))]
    for at in range(max(len(upper), len(lower))):
        above, below = (row[at].strip() if at < len(row) else "" for row in (upper, lower))
        if above:
            side = above if (sense := sense_of(above)) and sense.side else ""
        # If there is only one call or locator column, it is theirs, whatever stands above it.
        own = sense_of(below)
        has_side = own and (own.subject in _EXCHANGE_SUBJECTS or subjects.count(own.subject) > 1)
        cells.append(f"{above or (side if has_side else '')} {below}".strip())
    return cells


def columns_of(headings: Sequence[str], rows: Sequence[Sequence[str]] = ()) -> list[Column]:
    """The field of each column. `rows` help to tell our columns from the other station's."""
    senses = _with_sides([sense_of(cell.strip()) for cell in headings], rows)
    known = [(at, sense) for at, sense in enumerate(senses) if sense]
    # If two columns have the same field, the one in UTC is used, or else the first.
    chosen: dict[str, int] = {}
    for at, sense in sorted(known, key=lambda pair: _ZONES_BY_PREFERENCE.index(pair[1].zone)):
        chosen.setdefault(sense.field, at)
    names = {at: name for name, at in chosen.items()}
    columns, taken = [], set(chosen)
    for at, heading in enumerate(headings):
        if at in names:
            columns.append(Column(heading.strip(), names[at], senses[at]))
            continue
        name = re.sub(r"\W+", "_", plain_upper(heading)).strip("_")
        name = f"COLUMN_{at + 1}" if not name or name in taken else name
        taken.add(name)
        columns.append(Column(heading.strip(), name, None))
    return columns


def _with_sides(senses: list[Sense | None], rows: Sequence[Sequence[str]]) -> list[Sense | None]:
    """Decide which of two columns with the same subject is ours, if the headings do not say."""

    def variety(at: int) -> int:
        return len({row[at].strip() for row in rows[:200] if at < len(row) and row[at].strip()})

    for subjects in (("station", "call"), ("locator",), ("report",), ("serial",), ("exchange",)):
        alike = [(at, s) for at, s in enumerate(senses) if s and s.subject in subjects]
        undecided = [(at, sense) for at, sense in alike if not sense.side]
        lacking = [side for side in (OURS, THEIRS) if side not in (s.side for _, s in alike)]
        if subjects[0] in ("station", "locator"):
            # Ours comes first: "Station" before "Call", or else the column that varies less.
            undecided.sort(key=lambda pair: (pair[1].subject != "station", variety(pair[0])))
        elif subjects != ("exchange",) and len(undecided) == 1 and len(lacking) == 2:
            senses[undecided[0][0]] = None  # A single report or serial could be sent or received.
            continue
        for (at, sense), side in zip(undecided[::-1], lacking[::-1], strict=False):
            senses[at] = sense._replace(side=side)
        for at, _ in undecided[: max(0, len(undecided) - len(lacking))]:
            senses[at] = None
    return senses
