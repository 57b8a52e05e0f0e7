"""What a word of a QSO line can be, by its look alone."""

import re

from contestgrid.geo.locator import is_locator
from contestgrid.log.bands import band_named
from contestgrid.log.calls import PLAIN_CALL, looks_like_call
from contestgrid.log.exchange import is_report, split_report
from contestgrid.log.locators import is_placeholder
from contestgrid.log.modes import is_known_mode, mode_named
from contestgrid.memo import Memo

# A shape is one letter, so that a line's shapes are a short string.
DATE, MODE, CALL, GRID, MISSING = "DMCG-"
OWN_CALL, OWN_GRID = "OH"
# A band such as 1.2G; a short word, such as a district; any other.
DESIGNATOR, SHORT, OTHER = "FSX"
# Numbers: a report, a time, 0 or 1, or any other. In upper case if it can be a band as well.
REPORTS, TIMES, DIGIT, NUMBERS = "rR", "tT", "b", "rRtTbnN"
BANDS = "RTN" + DESIGNATOR
GLUED = "+"

_DATE = (
    r"[0-9]{4}[-/.][0-9]{1,2}[-/.][0-9]{1,2}|[0-9]{1,2}[-/.][0-9]{1,2}[-/.][0-9]{4}|(?:19"
    r"|20)[0-9]{6}"
)
_is_date = re.compile(_DATE).fullmatch
_is_time = re.compile(
    r"(?:[01][0-9]|2[0-4])[0-5][0-9]Z?|[012]?[0-9]:[0-5][0-9](?::[0-5][0-9])?Z?"
).fullmatch
_is_whole_call = re.compile(
    rf"(?:[A-Z0-9]{{1,4}}/)?{PLAIN_CALL}(?:/(?:[A-Z]{{1,5}}|[A-Z]{{0,2}}[0-9])){{0,2}}"
).fullmatch
_is_grid = re.compile(r"[A-R]{2}[0-9]{2}(?:[A-X]{2})?|ZZ00").fullmatch
_is_other_part = re.compile(
    r"[0-9]{4}-[0-9]{2}-[0-9]{2}|CW|PH|FM|RY|DG|[0-9]{1,7}|[0-9.]{2,4}G|[-+][0-9]{2}"
).fullmatch


def parts_of(word: str) -> list[str]:
    """A word, or the parts that were run together in it."""
    if joined := split_report(word):
        return list(joined)
    best: tuple[int, list[str]] = (0, [word])
    for at in range(min(len(word), 30) - 1, 0, -1):
        parts = [word[:at], word[at:]]
        worth = [_worth(part) for part in parts]
        if (
            all(worth)
            and parts[0] != "0"
            and not all(map(str.isdecimal, parts))
            and sum(worth) > best[0]
        ):
            best = sum(worth), parts
    return best[1]


def _worth(part: str) -> int:
    """How unlikely it is that text has the look of a part by chance; 0 if it has not."""
    if _is_grid(part) or (_is_date(part) and "-" in part and len(part) == 10):
        return len(part) + 2
    if _is_whole_call(part):
        return 4
    return 0 if not _is_other_part(part) else 2 if _is_time(part) or len(part) == 3 else 1


def _shape(word: str) -> str:
    if len(word) > 3 and (is_locator(word) or is_placeholder(word)):
        return GRID
    if _is_whole_call(word):
        return CALL
    if _is_date(word):
        return DATE
    if word.isdecimal() or is_report(word) or _is_time(word):
        shape = (
            "b"
            if word in ("0", "1")
            else "r"
            if is_report(word)
            else "t"
            if _is_time(word)
            else "n"
        )
        return shape.upper() if shape != DIGIT and word.isdecimal() and band_named(word) else shape
    if not word.strip("-?."):
        return MISSING
    if is_known_mode(mode_named(word) or ""):
        return MODE
    if band_named(word):
        return DESIGNATOR
    if len(parts_of(word)) > 1:
        return GLUED
    return CALL if looks_like_call(word) else SHORT if len(word) < 3 else OTHER


SHAPES = Memo(_shape)
