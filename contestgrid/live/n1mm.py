"""N1MM+'s messages about contacts, which DXLog, TR4W and not1mm send too.

They look like XML but are often not well formed, so elements are picked out one by one.
"""

import html
import re
from collections.abc import Mapping
from contextlib import suppress
from math import log

from contestgrid.formats.adif.valid import standard_fields
from contestgrid.live.announcement import Announcement
from contestgrid.log.bands import BANDS, band_named
from contestgrid.log.interpret import qso_from_fields
from contestgrid.log.locators import USABLE
from contestgrid.log.model import Header

_OPENING = re.compile(r"<contact(info|replace|delete)>", re.IGNORECASE)
_ELEMENT = re.compile(r"<(\w{1,40})>([^<]{0,2000}+)</\1>", re.IGNORECASE)
_TIMESTAMP = re.compile(r"(\d{4})\D(\d\d?)\D(\d\d?)\D+(\d\d?)\D+(\d\d?)(?:\D+(\d\d?))?", re.ASCII)
_FIELDS = {
    **{"call": "CALL", "mode": "MODE", "gridsquare": "GRIDSQUARE", "contestname": "CONTEST_ID"},
    **{"snt": "RST_SENT", "sntnr": "STX", "rcv": "RST_RCVD", "rcvnr": "SRX"},
    # N1MM+'s manual spells exchange1 with a letter l, and some senders follow it.
    **{"exchange1": "SRX_STRING", "exchangel": "SRX_STRING", "sentexchange": "STX_STRING"},
    **{"mycall": "STATION_CALLSIGN", "operator": "OPERATOR", "name": "NAME", "qth": "QTH"},
    **{"comment": "COMMENT", "points": "APP_N1MM_POINTS"},
}
# N1MM+ names a band by a number of MHz within 8% of its lower edge, such as 1296 for 1240.
_FARTHEST_FROM_EDGE = log(1.08)


def n1mm_announcement(text: str) -> Announcement | None:
    """None if the text is not such a message, or is incomplete."""
    opening = _OPENING.search(text, 0, 300)
    if not opening or f"</{opening[0][1:]}".lower() not in text.lower():
        return None
    elements = {tag.lower(): html.unescape(value).strip() for tag, value in _ELEMENT.findall(text)}
    kind, fields = opening[1].lower(), _fields(elements)
    old_fields = {
        "CALL": elements.get("oldcall") or fields.get("CALL", ""),
        **_time(elements.get("oldtimestamp") or elements.get("timestamp", "")),
    }
    if kind == "delete":
        return Announcement(elements.get("id"), None, old_fields)
    if "CALL" not in fields:
        return None
    return Announcement(elements.get("id"), fields, old_fields if kind == "replace" else None)


def _fields(elements: Mapping[str, str]) -> dict[str, str]:
    fields = {field: elements[name] for name, field in _FIELDS.items() if elements.get(name)}
    fields |= _time(elements.get("timestamp", "")) | _band(elements)
    # A serial of 0 means none. In the sent exchange, 001 or # only marks the place of the serial.
    fields = {n: text for n, text in fields.items() if n not in ("STX", "SRX") or text.strip("0")}
    fields["STX_STRING"] = re.sub(r"(?<!\S)(001|#)(?!\S)", "", fields.get("STX_STRING", "")).strip()
    fields["MY_GRIDSQUARE"] = USABLE[elements.get("roverlocation", "")] or ""
    if elements.get("isclaimedqso", "").lower() in ("0", "false"):
        fields["APP_N1MM_CLAIMEDQSO"] = "0"
    return standard_fields(qso_from_fields({n: t for n, t in fields.items() if t}, Header(), 0))


def _time(stamp: str) -> dict[str, str]:
    if not (match := _TIMESTAMP.match(stamp)):
        day, _, clock = stamp.partition(" ")
        return {"QSO_DATE": day, "TIME_ON": clock}
    digits = [part.zfill(2) for part in match.groups("0")]
    return {"QSO_DATE": "".join(digits[:3]), "TIME_ON": "".join(digits[3:])}


def _band(elements: Mapping[str, str]) -> dict[str, str]:
    """<band> is trusted first, since with a transverter the frequency may be the radio's own."""
    band = None
    with suppress(ValueError):
        mhz = float(elements.get("band", "").replace(",", "."))
        gap, nearest = min((abs(log(mhz / each.low_mhz)), name) for name, each in BANDS.items())
        band = nearest if gap < _FARTHEST_FROM_EDGE else None
    band = band or band_named(elements.get("band", ""))
    for tens_of_hz in (elements.get("txfreq", ""), elements.get("rxfreq", "")):
        mhz = int(tens_of_hz) / 100_000 if tens_of_hz.isdecimal() and len(tens_of_hz) < 15 else 0
        if mhz and (not band or BANDS[band].low_mhz <= mhz <= BANDS[band].high_mhz):
            return {"BAND": band or "", "FREQ": f"{mhz:.5f}"}
    return {"BAND": band or ""}
