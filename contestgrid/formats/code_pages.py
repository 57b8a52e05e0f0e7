"""The code page that a station's country points to, for text that is not UTF-8."""

import re
import unicodedata
from typing import NamedTuple

from contestgrid.geo.locator import centre
from contestgrid.log.calls import PARTS
from contestgrid.log.model import Log
from contestgrid.log.station import station_call


class CodePage(NamedTuple):
    """Where Windows uses one: by prefix, and by south, west, north and east edges."""

    codec: str
    title: str
    scripts: tuple[str, ...]
    prefixes: str
    boxes: tuple[tuple[float, float, float, float], ...] = ()


_LATIN, _JAPANESE = ("LATIN",), ("CJK", "HIRAGANA", "KATAKANA", "FULLWIDTH", "IDEOGRAPHIC")
_CODE_PAGES = (
    CodePage(
        "cp1251",
        "Cyrillic",
        ("CYRILLIC",),
        "R|U[A-IN-Z]|E[M-ORU-X]|LZ|Z3|Y[TU]",
        ((41, 22, 44.2, 29), (44, 23, 70, 180)),
    ),
    CodePage(
        "cp1250",
        "Central European",
        _LATIN,
        "O[KLM]|S[N-R5]|3Z|H[AFG]|Y[O-RTU]|9A|E7|ER|4O|ZA",
        ((48.6, 12.5, 51, 15), (42.5, 15, 55, 29.7), (45.4, 13.6, 46.7, 15)),
    ),
    CodePage("cp932", "Japanese", _JAPANESE, "J[A-S]|[78][J-N]", ((24, 129, 46, 146),)),
    CodePage("cp1257", "Baltic", _LATIN, "ES|YL|LY"),
    CodePage("cp1253", "Greek", ("GREEK",), "S[V-Z]|J4|5B"),
    CodePage("cp1254", "Turkish", _LATIN, "T[A-C]|YM"),
)


def likely_code_page(log: Log, data: bytes) -> CodePage | None:
    """The first that the station's call, or else its locator, points to and that the text fits."""
    call = log.headers[0].call or station_call(log.qsos)
    home = log.headers[0].locator or next((qso.home for qso in log.qsos if qso.home), None)
    # A visitor's computer is from home, so the call counts without its added prefix.
    pages = [page for page in _CODE_PAGES if re.match(page.prefixes, PARTS[call or ""].base)]
    if home and not call:
        lat, lon = centre(home)
        pages = [
            p for p in _CODE_PAGES if any(s <= lat <= n and w <= lon <= e for s, w, n, e in p.boxes)
        ]
    return next((page for page in pages if _fits(page, data)), None)


def _fits(page: CodePage, data: bytes) -> bool:
    """Whether the text then has letters of that script, and words that look like words."""
    try:
        text = data.decode(page.codec)
    except UnicodeDecodeError:
        return False
    words = re.findall(r"[^\W\d_]*[^\W\d_\x00-\x7f][^\W\d_]*", text[:200_000])
    good = 0
    for word in words:
        foreign = [letter for letter in word if not letter.isascii()]
        is_script = all(unicodedata.name(c, "").startswith(page.scripts) for c in foreign)
        # Latin words are mostly plain letters, and Cyrillic or Greek ones have none.
        is_whole = len(foreign) == len(word)
        is_shaped = page.scripts == _JAPANESE or (
            not is_whole or len(word) < 3 if page.scripts == _LATIN else is_whole
        )
        good += is_script and is_shaped
    return good * 4 >= len(words) * 3
