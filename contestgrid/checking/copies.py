"""What each station sent and copied, in one spelling, so that two logs can be compared."""

import re
from collections.abc import Collection, Iterable

from contestgrid.checking.results import CheckedQso, Copy
from contestgrid.geo.locator import agree
from contestgrid.log.exchange import exchange_of
from contestgrid.memo import Memo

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


def note_copies(qsos: Iterable[CheckedQso], exchange: Collection[str]) -> None:
    """Set `gave` and `got` of records that have been scored."""

    def spelt(logged: tuple[str, str, str]) -> tuple[str | None, str | None]:
        report, serial = exchange_of(logged)
        return (
            _report(report) if "report" in exchange else None,
            _serial(serial) if "serial" in exchange else None,
        )

    numbers = Memo(spelt)
    for checked in qsos:
        get, scored = checked.qso.fields.get, checked.scored
        report, serial = numbers[get("RST_SENT", ""), get("STX", ""), get("STX_STRING", "")]
        checked.gave = report, serial, scored.home
        report, serial = numbers[get("RST_RCVD", ""), get("SRX", ""), get("SRX_STRING", "")]
        checked.got = report, serial, scored.locator


def matches(got: Copy, gave: Copy, part: int) -> bool | None:
    """Whether a part was copied as it was sent; None if either log lacks it."""
    copied, sent = got[part], gave[part]
    if copied is None or sent is None:
        return None
    return agree(copied, sent) if part == LOCATOR else copied == sent


def evidence(a: CheckedQso, b: CheckedQso, part: int) -> int:
    """From -2 to 2: how far a part, in both directions, shows two records to be one QSO."""
    found = (matches(a.got, b.gave, part), matches(b.got, a.gave, part))
    return found.count(True) - found.count(False)
