"""The ADI scanner, which finds the place of each field and repairs wrong lengths.

Each character of its text is one byte of the file, so an index is also a position in the file.
"""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from contestgrid.formats.adif.fields import STANDARD_FIELDS
from contestgrid.text import FALLBACK_ENCODING, quoted

# Every part of these patterns has a greatest length, so no input can make a search slow.
_NAME = r"[^<>:,{}\x00-\x1f]{1,100}+"
_LENGTH = r": {0,3}([0-9]{1,30}) {0,3}(?::[^<>\x00-\x1f]{0,12})?"
NAME_AND_LENGTH = re.compile(rf"({_NAME}){_LENGTH}")
_TAG = re.compile(rf"<({_NAME})(?:{_LENGTH}|:[^<>\x00-\x1f]{{0,4}})?>")
_AFTER_A_VALUE = re.compile(rf"\s{{0,200}}(?:<{_NAME}(?:{_LENGTH})?>|//|\Z)", re.ASCII)
_VALUE_GOES_ON = re.compile(r"[./-]?[0-9A-Za-z\x80-\xff]")
_LINE_END_OR_COMMENT = re.compile(r"[\r\n]| //")
BLANK = " \t\r\n"
_BYTE_ORDER_MARK = "\xef\xbb\xbf"
MARKERS = ("EOR", "EOH")
HEADER_FIELDS = ("ADIF_VER", "CREATED_TIMESTAMP", "PROGRAMID", "PROGRAMVERSION", "USERDEF")
# The values of these fields never hold a tag. A length that includes a tag must be wrong.
_SCORING_FIELDS = re.compile(
    r"CALL|(MY_)?GRIDSQUARE|BAND|FREQ|(SUB)?MODE|QSO_DATE|TIME_O(N|FF)|RST_(SENT|RCVD)|S[RT]X"
)
_LONGEST_VALUE_WITH_TAGS = 4000


class Field(NamedTuple):
    """A field or an end marker. `start` is its `<`; its value lies from `value_start` to `end`.

    `repair` is the kind and text of a notice. `value` is None where the file ends inside it.
    """

    name: str
    value: str | None
    start: int
    value_start: int
    end: int
    repair: tuple[str, str] | None = None


class Scanner:
    """Reads fields. With no `codec` it tries UTF-8, and calls `on_guess` if that fails."""

    def __init__(self, text: str, codec: str | None, on_guess: Callable[[], None]) -> None:
        self.text = text
        self._codec = codec
        self._on_guess = on_guess

    def decode(self, raw: str) -> str:
        """The text of a value's bytes."""
        if raw.isascii():
            return raw
        data = raw.encode("latin-1")
        if self._codec:
            return data.decode(self._codec, "replace")
        try:
            return data.decode("utf-8")
        except UnicodeDecodeError:
            self._on_guess()
            return data.decode(FALLBACK_ENCODING, "replace")

    def fields(self, position: int) -> Iterator[Field]:
        """Every field and marker from `position` on."""
        tag = self._next_tag(position)
        while tag:
            name, start = tag[1].strip().upper(), tag.end()
            following = self._next_tag(start)
            if name in MARKERS:
                yield Field(name, "", tag.start(), start, start)
            else:
                field = self._field(name, tag, following.start() if following else None)
                yield field
                if following and field.end > following.start():
                    following = self._next_tag(field.end)
            tag = following

    def _next_tag(self, position: int) -> re.Match[str] | None:
        # A tag with no length must have a known name, so that <me@example.org> is no tag.
        while (tag := _TAG.search(self.text, position)) and tag[2] is None:
            name = tag[1].strip().upper()
            if name in MARKERS or name in STANDARD_FIELDS or name in HEADER_FIELDS:
                break
            position = tag.end()
        return tag

    def _field(self, name: str, tag: re.Match[str], next_tag: int | None) -> Field:
        start = tag.end()
        limit = len(self.text) if next_tag is None else next_tag
        end = None if tag[2] is None else self._declared_end(name, start, int(tag[2]), limit)
        if end is not None:
            doubt = self._swallowed_field(name, limit, end) if end > limit else None
            return Field(name, self.decode(self.text[start:end]), tag.start(), start, end, doubt)
        length = int(tag[2] or 0)
        if next_tag is None and start + length > limit:
            return Field(name, None, tag.start(), start, limit)
        stop = _LINE_END_OR_COMMENT.search(self.text, min(start + length, limit), limit)
        raw = self.text[start : stop.start() if stop else limit].rstrip(BLANK)
        value = self.decode(raw)
        fault = "no length" if tag[2] is None else f"the wrong length, {length}"
        # Other fields may hold private text, which a notice must not repeat.
        shown = f"as {quoted(value)}" if _SCORING_FIELDS.fullmatch(name) else "up to the next field"
        repair = ("length", f"{name} has {fault}. It was read {shown}.")
        return Field(name, value, tag.start(), start, start + len(raw), repair)

    def _declared_end(self, name: str, start: int, length: int, limit: int) -> int | None:
        """The end of a value whose length is right in bytes or in characters, else None."""
        text, ends = self.text, [start + length]
        is_plausible = length <= max(limit - start, _LONGEST_VALUE_WITH_TAGS)
        if is_plausible and not text[start : start + length].isascii():
            ends += self._end_by_characters(start, length)
        for end in ends:
            if end <= limit and not text[end:limit].strip(BLANK):
                return end
        may_hold_tags = not _SCORING_FIELDS.fullmatch(name)
        for end in reversed(ends):
            if end <= limit:
                # Text after a value is a comment, unless it looks like more of the value.
                goes_on = _VALUE_GOES_ON.match(text, end, limit)
                if not goes_on or text.startswith(_BYTE_ORDER_MARK, end):
                    return end
            elif may_hold_tags and end <= len(text) and _AFTER_A_VALUE.match(text, end):
                return end
        return None

    def _swallowed_field(self, name: str, first_tag: int, end: int) -> tuple[str, str] | None:
        # A value may hold a tag on purpose. But its length may also be too great by mistake.
        for tag in _TAG.finditer(self.text, first_tag, end):
            if tag[2] and _SCORING_FIELDS.fullmatch(inner := tag[1].upper()):
                return "swallowed", f"{name} is so long that it includes {inner}. Check its length."
        return None

    def _end_by_characters(self, start: int, length: int) -> list[int]:
        codec = self._codec or "utf-8"
        data = self.text[start : start + 4 * length].encode("latin-1")
        try:
            return [start + len(data.decode(codec, "surrogateescape")[:length].encode(codec))]
        except UnicodeError:
            return []
