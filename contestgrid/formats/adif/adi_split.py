"""A shortcut for ADI records that have no faults: they are split at each "<", and not scanned.

With the scanner alone, it takes three times as long to score 100,000 QSOs.
"""

import re
from sys import intern

from contestgrid.formats.adif.adi_scan import BLANK, MARKERS, NAME_AND_LENGTH

_END_OF_RECORD = re.compile(r"<[Ee][Oo][Rr]>")
_LONGEST_RECORD = 65_536
_MOST_FIELDS_CACHED = 150_000
_LONGEST_VALUE_CACHED = 100


class _FieldCache(dict[str, tuple[str, str]]):
    """Turns `CALL:5>G4QAA ` into ("CALL", "G4QAA"), or raises ValueError if it has a fault.

    Most fields occur many times. In a long log that fits no template, this cache saves a tenth
    of the time and a fifth of the memory.
    """

    def __missing__(self, piece: str) -> tuple[str, str]:
        tag, value = piece.split(">", 1)
        match, value = NAME_AND_LENGTH.fullmatch(tag), value.rstrip(BLANK)
        if not match or int(match[2]) != len(value) or match[1].strip().upper() in MARKERS:
            raise ValueError(piece)
        field = intern(match[1].strip().upper()), value
        if len(self) > _MOST_FIELDS_CACHED:
            self.clear()
        if len(value) < _LONGEST_VALUE_CACHED:
            self[piece] = field
        return field


_FIELDS = _FieldCache()


def split_record(text: str, position: int) -> tuple[dict[str, str], int, int] | None:
    """The next record's fields, start and end, or None if the record must be scanned."""
    marker = _END_OF_RECORD.search(text, position, position + _LONGEST_RECORD)
    if not marker:
        return None
    before, *pieces = text[position : marker.start()].split("<")
    try:
        fields = dict(map(_FIELDS.__getitem__, pieces))
    except ValueError:
        return None
    if not fields or len(fields) < len(pieces):
        return None
    return fields, position + len(before), marker.start()
