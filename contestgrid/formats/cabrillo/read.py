"""Reading Cabrillo 2 and 3."""

import re

from contestgrid.formats.source import Source
from contestgrid.geo.locator import is_locator
from contestgrid.log.bands import band_at, band_named
from contestgrid.log.calls import clean_call, looks_like_call
from contestgrid.log.exchange import exchange_from_words, is_report
from contestgrid.log.locators import is_placeholder
from contestgrid.log.model import EXCLUDED, LOOSE_MODE, Header
from contestgrid.log.modes import ANY_DIGITAL, mode_named
from contestgrid.memo import Memo
from contestgrid.text import split_lines

# Header tags and their names among a header's details, which a station file uses too.
DETAILS = {
    "LOCATION": "location",
    "OPERATORS": "operators",
    "NAME": "name",
    "EMAIL": "email",
    "ADDRESS": "address",
    "ADDRESS-CITY": "city",
    "ADDRESS-STATE-PROVINCE": "state",
    "ADDRESS-POSTALCODE": "postcode",
    "ADDRESS-COUNTRY": "country",
    "SOAPBOX": "remarks",
}
_TAG = re.compile(r"[A-Z][A-Z0-9 -]{1,40}")
_MISSING = re.compile(r"[-?.]+")
_SIDES = (
    ("STATION_CALLSIGN", "RST_SENT", "STX", "MY_GRIDSQUARE", "STX_STRING"),
    ("CALL", "RST_RCVD", "SRX", "GRIDSQUARE", "SRX_STRING"),
)


def _frequency_fields(word: str) -> dict[str, str]:
    if re.fullmatch(r"[0-9]{4,9}(\.[0-9]{1,3})?", word) and (band := band_at(float(word) / 1000)):
        return {"BAND": band, "FREQ": f"{float(word) / 1000:f}".rstrip("0").rstrip(".")}
    if band := band_named(word) or (
        band_at(int(word) / 1000) if re.fullmatch("[0-9]{3}", word) else None
    ):
        return {"BAND": band}
    return {"BAND": word}


def _mode_fields(word: str) -> dict[str, str]:
    mode = mode_named(word) or ""
    return {LOOSE_MODE if mode == ANY_DIGITAL else "MODE": mode}


def _exchange(words: tuple[str, ...]) -> tuple[str, str, str]:
    report, serial = exchange_from_words(words)
    rest = [word for word in words if word not in (report, serial) and not _MISSING.fullmatch(word)]
    if len(words) == 2 and _MISSING.fullmatch(words[0]):
        report, serial = "", serial or report
    return report, serial, " ".join(words) if rest else ""


_FREQUENCIES = Memo(_frequency_fields)
_MODES = Memo(_mode_fields)
_EXCHANGES = Memo(_exchange)
_DATES: Memo[str, str] = Memo(lambda word: re.sub(r"^(\d{4})-(\d\d)-(\d\d)$", r"\1\2\3", word))
_IS_GRID: Memo[str, bool] = Memo(
    lambda word: len(word) > 3 and bool(is_locator(word) or is_placeholder(word))
)
_IS_CALL: Memo[str, bool] = Memo(lambda word: bool(looks_like_call(word)))


def read_cabrillo(source: Source) -> None:
    """Read every log in the file."""
    header = source.new_header()
    ended = False
    lines = split_lines(source.text())
    for number, line in enumerate(lines, 1):
        tag, colon, value = line.partition(":")
        tag = tag.strip().upper()
        if tag in ("QSO", "X-QSO"):
            fields = _qso_fields(value.upper().split(), source, number)
            if tag == "X-QSO":
                fields[EXCLUDED] = "an X-QSO line, not claimed"
            source.add(fields, number)
            source.cut_short, ended = number == len(lines), False
        elif tag == "START-OF-LOG":
            if source.qsos:
                source.notices.add("joined", "Joined logs: all QSOs were read.", line=number)
                header = source.new_header()
            ended = False
        elif tag == "END-OF-LOG":
            ended = True
        elif colon and _TAG.fullmatch(tag):
            # Some programs put their totals after the end; a mail's signature is there too.
            if not ended or tag == "CLAIMED-SCORE":
                _take_tag(header, tag, value.strip(), source, number)
        elif tag:
            source.notices.add("text", "Text that is not Cabrillo was skipped.", line=number)
    if not ended:
        source.notices.add("cut", "There is no END-OF-LOG line. Check that the file is whole.")


def _take_tag(header: Header, tag: str, value: str, source: Source, line: int) -> None:
    if not value:
        return
    if tag == "CALLSIGN":
        header.call = clean_call(value)
    elif tag == "CONTEST":
        header.contest = value
    elif tag == "CLUB":
        header.club = value
    elif tag == "GRID-LOCATOR":
        header.locator = source.header_locator(tag, value, line)
    elif tag == "CLAIMED-SCORE":
        header.claimed = source.claimed_total(tag, value, line)
    elif tag.startswith("CATEGORY"):
        header.category = f"{header.category or ''} {value.upper()}".strip()[:200]
        header.details[tag] = value.upper()
        if tag == "CATEGORY-POWER":
            header.power = value
    elif tag in DETAILS:
        earlier = header.details.get(DETAILS[tag], "")
        if len(earlier) < 20_000:
            header.details[DETAILS[tag]] = f"{earlier}\n{value}".strip()


def _qso_fields(words: list[str], source: Source, line: int) -> dict[str, str]:
    fields: dict[str, str] = {}
    if len(words) > 3:
        fields = _FREQUENCIES[words[0]] | _MODES[words[1]]
        fields["QSO_DATE"], fields["TIME_ON"] = _DATES[words[2]], words[3]
    rest = words[4:40]
    split = _their_call_at(rest)
    if split is None:
        source.note_record(
            "short line",
            "The QSO line lacks a part. It should give frequency, mode, date, time, "
            "your call and exchange, then their call and exchange.",
            line,
        )
        return fields
    ours, theirs = rest[:split], rest[split:]
    if theirs[-1] in ("0", "1") and (len(theirs) > len(ours) or _IS_GRID[ours[-1]]):
        theirs.pop()  # The transmitter's number.
    grid_contest = len(ours) > 1 and (_IS_GRID[ours[-1]] or _IS_GRID[(theirs or [""])[-1]])
    for (call, report, serial, grid, text), side in zip(_SIDES, (ours, theirs), strict=True):
        if not side:
            continue
        fields[call] = side[0]
        if grid_contest and len(side) > 1 and not (side[-1].isdecimal() or is_report(side[-1])):
            typed = side.pop()
            if not _MISSING.fullmatch(typed):
                fields[grid] = typed
        if len(side) > 1:
            for name, value in zip(
                (report, serial, text), _EXCHANGES[tuple(side[1:])], strict=True
            ):
                if value:
                    fields[name] = value
    return fields


def _their_call_at(words: list[str]) -> int | None:
    """Where the received half of a QSO line begins. Columns need not line up."""
    half = len(words) // 2
    if half > 1 and _IS_CALL[words[half]] and _IS_GRID[words[half - 1]]:
        return half
    for place in range(1, len(words) - 1):
        if _IS_GRID[words[place]] and _IS_CALL[words[place + 1]]:
            return place + 1
    for place in (half, *range(1, len(words))):
        if place and _IS_CALL[words[place]] and not _IS_GRID[words[place]]:
            return place
    return half if half > 1 else None
