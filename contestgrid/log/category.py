"""What an entrant's category and power say, in their many spellings."""

import re
from collections.abc import Mapping, Sequence

from contestgrid.log.bands import BANDS, band_named
from contestgrid.text import squeezed

CHECKLOG = "CHECKLOG"
POWER_CLASSES = ("high", "low", "qrp")
_POWER_WORDS = {"HIGH": "high", "HP": "high", "LOW": "low", "LP": "low", "QRP": "qrp"}
_WATTS = re.compile(r"([0-9]{1,6}(?:[.,][0-9]{1,6})?)\s*(K|M)?(?:W|WATTS?)?")
_QRP_WATTS, _LOW_WATTS = 5, 100


def words(text: str | None) -> list[str]:
    """Upper-case words; a decimal point stays inside one, as in 1.2G."""
    return re.findall(r"\d+\.\d+\w*|[^\W_]+", (text or "")[:200].upper())


def category_named(text: str | None, spellings: Mapping[str, Sequence[str]]) -> str | None:
    """The category with exactly this spelling, else the first with a spelling among its words."""
    if not text:
        return None
    whole, parts = squeezed(text), set(words(text))
    choices = [(name, spelt) for name, others in spellings.items() for spelt in (name, *others)]
    exact = (name for name, spelt in choices if squeezed(spelt) == whole)
    within = (name for name, spelt in choices if words(spelt) and parts.issuperset(words(spelt)))
    return next(exact, None) or next(within, None)


def is_checklog(text: str | None) -> bool:
    """Whether a category or a file name says that the log is sent only for checking."""
    return CHECKLOG in squeezed(text or "") or words(text) in (["CHECK"], ["CONTROL"])


def is_rover(category: str | None) -> bool:
    """Whether a category is one for rovers."""
    return "ROVER" in words(category)


def single_band(category: str | None) -> str | None:
    """The band that a category names, as in `SINGLE-OP 20M LOW`."""
    for word in words(category):
        if word.lower() in BANDS:
            return word.lower()
        if re.fullmatch(r"\d{3,4}|[\d.]+G", word) and (band := band_named(word)):
            return band
    return None


def watts(text: str | None) -> float | None:
    """Watts from `100`, `50 W` or `1,5 kW`. Loggers write 0 for unknown."""
    match = _WATTS.fullmatch((text or "").strip().upper())
    if not match:
        return None
    return float(match[1].replace(",", ".")) * {"K": 1000, "M": 0.001}.get(match[2], 1) or None


def power_class(text: str | None) -> str | None:
    """high, low (to 100 W) or qrp (to 5 W), from a word or a number of watts."""
    if power := watts(text):
        return "qrp" if power <= _QRP_WATTS else "low" if power <= _LOW_WATTS else "high"
    return next((_POWER_WORDS[word] for word in words(text) if word in _POWER_WORDS), None)
