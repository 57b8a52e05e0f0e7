"""Callsigns and their added prefixes and suffixes."""

import re
from typing import NamedTuple

from contestgrid.memo import Memo
from contestgrid.text import plain_upper

looks_like_call = re.compile(
    r"(?:[A-Z0-9]{1,4}/)?[A-Z0-9]?[A-Z][0-9][A-Z0-9]{0,7}[A-Z](?:/[A-Z0-9]{1,5}){0,2}"
    r"|(?:[A-Z0-9]{1,4}/)?[A-Z][0-9]{2,5}[A-Z]{1,5}(?:/[A-Z0-9]{1,5}){0,2}"
).fullmatch
# Suffixes that say how a station operates, not where it is.
_MANNER = re.compile(r"[A-Z0-9]|MM|AM|QRPP?|ROVER|LH|YL|[0-9]+")


class CallParts(NamedTuple):
    """`DL/S50AAA/P` is prefix DL, base S50AAA and suffixes (P,)."""

    prefix: str
    base: str
    suffixes: tuple[str, ...]

    @property
    def place(self) -> str:
        """The part that tells in which country the station is."""
        abroad = (suffix for suffix in self.suffixes if not _MANNER.fullmatch(suffix))
        return self.prefix or next(abroad, self.base)

    @property
    def is_rover(self) -> bool:
        """Whether the call is signed /R."""
        return "R" in self.suffixes or "ROVER" in self.suffixes


def clean_call(text: str | None) -> str | None:
    """Upper case, without spaces, and with a slashed zero as a zero."""
    return "".join(plain_upper(text).split()).replace("\u00d8", "0") or None


def _split(call: str) -> CallParts:
    if "/" not in call:
        return CallParts("", call, ())
    parts = [part for part in call.split("/") if part] or [call]
    base = max(
        range(len(parts)), key=lambda at: (bool(looks_like_call(parts[at])), len(parts[at]), at)
    )
    return CallParts("/".join(parts[:base]), parts[base], tuple(parts[base + 1 :]))


PARTS: Memo[str, CallParts] = Memo(_split)
BASES: Memo[str, str] = Memo(lambda call: PARTS[call].base if "/" in call else call)
