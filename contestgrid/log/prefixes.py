"""Where a call says that its station is."""

import re

from contestgrid.log.calls import PARTS

_UP_TO_LAST_DIGIT = re.compile(r".+[0-9]")
_UNITED_STATES = re.compile(r"[KNW]|A[A-L]")


def located(call: str) -> str:
    """The part that tells the place, with a call area put in: I4XYZ/9 gives I9XYZ."""
    parts = PARTS[call]
    area = next((s for s in parts.suffixes if len(s) == 1 and s.isdecimal()), None)
    own = _UP_TO_LAST_DIGIT.match(parts.place)
    if not (area and own and parts.place == parts.base):
        return parts.place
    # KH6ABC/4 is on the mainland, and not on Midway, whose prefix is KH4.
    is_overseas = _UNITED_STATES.match(own[0]) and own[0][1] in "HLP"
    return ("K" if is_overseas else own[0][:-1]) + area + parts.base[own.end() :]


def wpx_prefix(call: str) -> str:
    """By the rules of the CQ WPX award: DL1QAA gives DL1, PA/DL1QAA PA0, and DL1QAA/5 DL5."""
    place = located(call)
    found = _UP_TO_LAST_DIGIT.match(place)
    return found[0] if found else f"{place[:2]}0"
