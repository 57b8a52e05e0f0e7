"""The shortcut for long ADI logs, whose records nearly all have the same fields in the same order.

One pattern then checks a whole record, lengths included, and values are cut out only when wanted.
"""

import re
from collections.abc import Iterator, KeysView, Mapping, Sequence

from contestgrid.formats.adif.adi_scan import BLANK
from contestgrid.log.interpret import ESSENTIAL_FIELDS

# A pattern costs about as much to compile as it saves on so many records.
RECORDS_BEFORE_TEMPLATE = 1000
MOST_FIELDS = 100
# A record whose lengths stray further than this from the example's is read the usual way.
_LENGTH_CHANGES = (0, -1, 1, -2, 2, -3, 3, 4)
_ASCII_BUT_BRACKET = "[ -;=-~]"
_GAP = f"[{BLANK}]*+"


class Template:
    """Matches records like an example, given as its names and its `CALL:5>G4QAA ` pieces."""

    def __init__(self, names: Sequence[str], pieces: Sequence[str]) -> None:
        fields = "".join(map(_field_pattern, pieces))
        # The first group marks the start, the next to last the end; the last never matches.
        self.match = re.compile(f"{_GAP}(){fields}()<[Ee][Oo][Rr]>(x){{0}}").match
        self.groups = {name: number for number, name in enumerate(names, 2)}
        self.end_group = len(names) + 2
        self.essential_groups = tuple(
            self.groups.get(name, self.end_group + 1) for name in ESSENTIAL_FIELDS
        )


def _field_pattern(piece: str) -> str:
    spelt, usual, *kind = piece.partition(">")[0].split(":", 2)
    close = re.escape("".join(f":{letter}" for letter in kind) + ">")
    lengths = (int(usual) + change for change in _LENGTH_CHANGES)
    values = "|".join(f"(?<=:{n}{close}){_ASCII_BUT_BRACKET}{{{n}}}" for n in lengths if n >= 0)
    return f"<{re.escape(spelt)}:[0-9]++{close}({values}){_GAP}"


class MatchedFields(Mapping[str, str]):
    """The fields of a record that matched a template.

    Most are never read, and a match is large, so the record is matched again if they are.
    """

    __slots__ = ("_groups", "_match", "_start", "_template", "_text")

    def __init__(self, template: Template, text: str, start: int) -> None:
        self._template, self._text, self._start = template, text, start
        self._groups = template.groups
        self._match: re.Match[str] | None = None

    def __getitem__(self, name: str) -> str:
        if self._match is None:
            self._match = self._template.match(self._text, self._start)
        assert self._match
        return self._match[self._groups[name]]

    def __iter__(self) -> Iterator[str]:
        return iter(self._groups)

    def __len__(self) -> int:
        return len(self._groups)

    def __contains__(self, name: object) -> bool:
        return name in self._groups

    def __reduce__(self) -> tuple[type[dict[str, str]], tuple[dict[str, str]]]:
        return dict, (dict(self),)

    def __repr__(self) -> str:
        return repr(dict(self))

    def get(self, name: str, default: str | None = None) -> str | None:  # type: ignore[override]
        """As Mapping's, which goes by way of an exception."""
        return self[name] if name in self._groups else default

    def keys(self) -> KeysView[str]:
        """The names, which all records of the template share."""
        return self._groups.keys()
