"""What each station sent and copied, in one spelling, so that two logs can be compared."""

import re
from collections.abc import Collection, Mapping, Sequence
from itertools import count

from contestgrid.checking.contacts import Contact, Copy, Submission
from contestgrid.geo.locator import agree
from contestgrid.log.calls import BASES
from contestgrid.log.exchange import exchange_of, received, sent
from contestgrid.log.model import Qso
from contestgrid.memo import Memo
from contestgrid.scoring.results import ScoredQso

REPORT, SERIAL, LOCATOR = range(3)
PARTS = ("report", "serial", "locator")
_DECIBELS = re.compile(r"R?([-+][0-9]{1,3}|0?[0-9])")


def _report(text: str) -> str | None:
    typed = text.upper().replace("N", "9")
    if decibels := _DECIBELS.fullmatch(typed):
        return f"{int(decibels[1]):+}"
    # 59 against 599 is no error: the third character is not compared.
    return typed[:2] or None


def _serial(text: str) -> str | None:
    # 000 is what loggers write for none.
    return re.sub(r"\W", "", text).upper().lstrip("0") or None


def serials_of(qso: Qso) -> tuple[str | None, str | None]:
    """The serials sent and received."""
    return _serial(sent(qso.fields).serial), _serial(received(qso.fields).serial)


def serial_evidence(a: Qso, b: Qso) -> int:
    """From -2 to 2: how far their serials show two records to be one QSO."""
    pairs = zip(serials_of(a), reversed(serials_of(b)), strict=True)
    return sum(1 if ours == theirs else -1 for ours, theirs in pairs if ours and theirs)


def number_in(copy: Copy) -> int | None:
    """The serial of a copy as a number."""
    serial = copy[SERIAL]
    return int(serial) if serial and serial.isdecimal() and len(serial) < 7 else None


def contacts_of(
    heard: Mapping[Submission, list[ScoredQso]],
    errors: Sequence[int],
    exchange: Collection[str],
) -> dict[Submission, list[Contact]]:
    """Records that have been assessed, as contacts. `errors` are their clocks', in minutes."""

    def spelt(logged: tuple[str, str, str]) -> tuple[str | None, str | None]:
        report, serial = exchange_of(logged)
        return (
            _report(report) if "report" in exchange else None,
            _serial(serial) if "serial" in exchange else None,
        )

    numbers, numbering = Memo(spelt), count()
    logs: dict[Submission, list[Contact]] = {}
    for submission, records in heard.items():
        contacts = logs[submission] = []
        for scored, number in zip(records, numbering, strict=False):
            qso = scored.qso
            get, seconds = qso.fields.get, qso.seconds
            report, serial = numbers[get("RST_SENT", ""), get("STX", ""), get("STX_STRING", "")]
            gave = report, serial, scored.home
            report, serial = numbers[get("RST_RCVD", ""), get("SRX", ""), get("SRX_STRING", "")]
            got = report, serial, scored.locator
            if errors[number] and seconds is not None:
                seconds -= errors[number] * 60
            worked = BASES[qso.call or ""]
            contacts.append(Contact(number, qso, submission, worked, seconds, scored, gave, got))
    return logs


def matches(got: Copy, gave: Copy, part: int) -> bool | None:
    """Whether a part was copied as it was sent; None if either log lacks it."""
    copied, sent = got[part], gave[part]
    if copied is None or sent is None:
        return None
    return agree(copied, sent) if part == LOCATOR else copied == sent


def evidence(a: Contact, b: Contact, part: int) -> int:
    """From -2 to 2: how far a part, in both directions, shows two records to be one QSO."""
    found = (matches(a.got, b.gave, part), matches(b.got, a.gave, part))
    return found.count(True) - found.count(False)
