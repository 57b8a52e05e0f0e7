"""The careful ADI scanner: finds each field's place, and mends wrong lengths.

It works on a file's bytes, held one to a character in a str, so an index is a byte offset.
"""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from contestgrid.formats.adif.fields import STANDARD_FIELDS
from contestgrid.text import FALLBACK_ENCODING, quoted

# Every part is bounded, so no input can make a search slow.
_NAME = r"[^<>:,{}\x00-\x1f]{1,100}+"
_LENGTH = r": {0,3}([0-9]{1,30}) {0,3}(?::[^<>\x00-\x1f]{0,12})?"
SPECIFIER = re.compile(rf"({_NAME}){_LENGTH}")
_TAG = re.compile(rf"<({_NAME})(?:{_LENGTH}|:[^<>\x00-\x1f]{{0,4}})?>")
_AFTER_A_VALUE = re.compile(rf"\s{{0,200}}(?:<{_NAME}(?:{_LENGTH})?>|//|\Z)", re.ASCII)
_GLUED_ON = re.compile(r"[./-]?[0-9A-Za-z\x80-\xff]")
_REST_OF_VALUE = re.compile(r"[\r\n]| //")
BLANK = " \t\r\n"
MARKERS = ("EOR", "EOH")
HEADER_FIELDS = ("ADIF_VER", "CREATED_TIMESTAMP", "PROGRAMID", "PROGRAMVERSION", "USERDEF")
# No tag can be part of these values, so a length that takes one in is wrong.
_SCORING_FIELDS = re.compile(
    r"CALL|(MY_)?GRIDSQUARE|BAND|FREQ|(SUB)?MODE|QSO_DATE|TIME_O(N|FF)|RST_(SENT|RCVD)|S[RT]X"
)
_LONGEST_MARKUP = 4000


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
    """Reads fields from `text`, decoding their values by `codec`, else UTF-8, else cp1252."""

    def __init__(self, text: str, codec: str | None, on_guess: Callable[[], None]) -> None:
        self._text = text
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
        # Without a length, only a known name is a tag: the rest is text such as <me@example.org>.
        while (tag := _TAG.search(self._text, position)) and tag[2] is None:
            name = tag[1].strip().upper()
            if name in MARKERS or name in STANDARD_FIELDS or name in HEADER_FIELDS:
                break
            position = tag.end()
        return tag

    def _field(self, name: str, tag: re.Match[str], next_tag: int | None) -> Field:
        start = tag.end()
        limit = len(self._text) if next_tag is None else next_tag
        end = None if tag[2] is None else self._declared_end(name, start, int(tag[2]), limit)
        if end is not None:
            doubt = self._swallowed_field(name, limit, end) if end > limit else None
            return Field(name, self.decode(self._text[start:end]), tag.start(), start, end, doubt)
        length = int(tag[2] or 0)
        if next_tag is None and start + length > limit:
            return Field(name, None, tag.start(), start, limit)
        stop = _REST_OF_VALUE.search(self._text, min(start + length, limit), limit)
        raw = self._text[start : stop.start() if stop else limit].rstrip(BLANK)
        value = self.decode(raw)
        said = "no length" if tag[2] is None else f"the wrong length, {length}"
        # The value of a free-text field may be private, and notices are published.
        shown = f"as {quoted(value)}" if _SCORING_FIELDS.fullmatch(name) else "up to the next field"
        repair = ("length", f"{name} has {said}. It was read {shown}.")
        return Field(name, value, tag.start(), start, start + len(raw), repair)

    def _declared_end(self, name: str, start: int, length: int, limit: int) -> int | None:
        """The end of a value whose length is right in bytes or in characters, else None."""
        text = self._text
        ends = [start + length]
        if length <= max(limit - start, _LONGEST_MARKUP) and not text[start : ends[0]].isascii():
            ends += self._end_by_characters(start, length)
        for end in ends:
            if end <= limit and not text[end:limit].strip(BLANK):
                return end
        for end in reversed(ends):
            if end <= limit:
                # Text after a value is a comment, unless it carries straight on from the value.
                if not _GLUED_ON.match(text, end, limit) or text[end : end + 3] == "\xef\xbb\xbf":
                    return end
            elif (
                end <= len(text)
                and not _SCORING_FIELDS.fullmatch(name)
                and _AFTER_A_VALUE.match(text, end)
            ):
                return end
        return None

    def _swallowed_field(self, name: str, first_tag: int, end: int) -> tuple[str, str] | None:
        # A value may quote a tag, but a length that is too long may also end on one by chance.
        for tag in _TAG.finditer(self._text, first_tag, end):
            if tag[2] and _SCORING_FIELDS.fullmatch(inner := tag[1].upper()):
                return "swallowed", f"By its length, {name} takes in a {inner} field. Check it."
        return None

    def _end_by_characters(self, start: int, length: int) -> list[int]:
        codec = self._codec or "utf-8"
        data = self._text[start : start + 4 * length].encode("latin-1")
        try:
            return [start + len(data.decode(codec, "surrogateescape")[:length].encode(codec))]
        except UnicodeError:
            return []
