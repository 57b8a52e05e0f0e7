"""What was sent and received besides the locator, and what the logger said of a QSO."""

import re
from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import NamedTuple

from contestgrid.log.calls import clean_call
from contestgrid.log.model import CLAIMED_POINTS, Qso
from contestgrid.memo import Memo

is_report = re.compile(r"[1-5][1-9][1-9SAMN]?|5NN|R?[-+][0-9]{1,2}").fullmatch
_REPORT_WITH_SERIAL = re.compile(r"([1-5][1-9][1-9]??)([0-9]{3,4})")
_POINTS = re.compile(r"[0-9]{1,12}(\.[0-9]{1,6})?")
CLAIM_FIELDS = (CLAIMED_POINTS, "QSO_PTS", "APP_N1MM_POINTS")


class Exchange(NamedTuple):
    """A report and a serial number as logged; either may be empty."""

    report: str
    serial: str


def split_report(text: str) -> Exchange | None:
    """A report and a serial that were typed as one number, such as 59001."""
    match = _REPORT_WITH_SERIAL.fullmatch(text)
    if not match:
        return None
    # Six digits are a CW report and three digits far more often than a serial above 999.
    return Exchange(text[:3], text[3:]) if len(text) > 5 else Exchange(match[1], match[2])


def exchange_from_words(words: Iterable[str]) -> Exchange:
    """The report and serial among the words of an exchange, in that order."""
    numbers = [word for word in words if word.isdecimal() or is_report(word)]
    if len(numbers) > 1:
        return Exchange(numbers[0], numbers[1])
    if not numbers:
        return Exchange("", "")
    only = numbers[0]
    return split_report(only) or (Exchange(only, "") if is_report(only) else Exchange("", only))


def exchange_of(logged: tuple[str, str, str]) -> Exchange:
    """From the report, serial and exchange fields of one side. Dedicated fields win."""
    report, serial, text = logged[0].strip(), logged[1].strip(), logged[2].upper()
    if not serial and (joined := split_report(report)):
        return joined
    if text and not (report and serial):
        found = exchange_from_words(text.split())
        if report and not found.serial and found.report[:2] != report[:2]:
            # With the report in its own field, a lone 45 is a serial.
            found = Exchange("", found.report if found.report.isdecimal() else "")
        return Exchange(report or found.report, serial or found.serial)
    return Exchange(report, serial)


_EXCHANGES = Memo(exchange_of)


def sent(fields: Mapping[str, str]) -> Exchange:
    """What the logging station sent."""
    get = fields.get
    return _EXCHANGES[get("RST_SENT", ""), get("STX", ""), get("STX_STRING", "")]


def received(fields: Mapping[str, str]) -> Exchange:
    """What the logging station copied."""
    get = fields.get
    return _EXCHANGES[get("RST_RCVD", ""), get("SRX", ""), get("SRX_STRING", "")]


def _points(text: str) -> int | Decimal | None:
    match = _POINTS.fullmatch(text.strip())
    return None if not match else Decimal(match[0]) if match[1] else int(match[0])


_CLAIMS = Memo(_points)


def claimed_points(fields: Mapping[str, str]) -> int | Decimal | None:
    """The points that the logger gave a QSO. They are compared with ours, never scored."""
    for name in CLAIM_FIELDS:
        if name in fields:
            return _CLAIMS[fields[name]]
    return None


_OWN_CALLS = Memo(clean_call)


def own_call(qso: Qso) -> str | None:
    """The call of the station that logged a QSO."""
    get = qso.fields.get
    return _OWN_CALLS[get("STATION_CALLSIGN")] or qso.header.call or _OWN_CALLS[get("OPERATOR")]
