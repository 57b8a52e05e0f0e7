"""ADX, the XML form of ADIF: reading records with their places, and editing them.

Each record is parsed as a document of its own, so one bad record never costs the file.
"""

import re
from collections.abc import Iterator
from contextlib import suppress
from xml.parsers import expat

from contestgrid.errors import ContestgridError, LogError
from contestgrid.formats.adif.fields import BEYOND_ASCII, Record, fill_header, number_type
from contestgrid.formats.adif.transcoding import Transcoded
from contestgrid.formats.source import Source
from contestgrid.log.model import EXCLUDED
from contestgrid.text import decode, narrow_encoding, wide_encoding

_LANDMARK = re.compile(
    r"<!--.*?(?:-->|\Z)|<!\[CDATA\[.*?(?:\]\]>|\Z)|<!(DOCTYPE|ENTITY)"
    r"|<(/?)(RECORD|HEADER)(?:\s[^<>]{0,200})?(?<!/)>",
    re.DOTALL | re.IGNORECASE,
)
_DECLARED = re.compile(rb"<\?xml[^>]{0,100}?encoding\s*=\s*[\"']([\w.-]{1,30})")
_BARE_AMPERSAND = re.compile(r"&(?!(?:amp|lt|gt|quot|apos|#[0-9]+|#x[0-9A-Fa-f]+);)")
_OPENING_TAG = re.compile(r"""<([^\s/>]+)(?:"[^"]*"|'[^']*'|[^>"'])*+>""")


class _Element:
    """The children of a RECORD or HEADER element, with the place of each."""

    def __init__(self, xml: str) -> None:
        self.fields: dict[str, str] = {}
        self.places: dict[str, tuple[int, int]] = {}
        self.repeated: str | None = None
        self.error: str | None = None
        self._depth = self._start = 0
        self._name = ""
        self._text: list[str] = []
        self._parser = parser = expat.ParserCreate("utf-8")
        parser.StartElementHandler = self._open
        parser.EndElementHandler = self._close
        parser.CharacterDataHandler = self._text.append
        try:
            parser.Parse(xml.encode("latin-1"), True)
        except expat.ExpatError as fault:
            self.error = expat.ErrorString(fault.code)
        del self._parser  # It refers back to this object, and would outlive the record.

    def _open(self, tag: str, attributes: dict[str, str]) -> None:
        self._depth += 1
        if self._depth == 2:
            named = {key.upper(): value for key, value in attributes.items()}
            name = tag.upper()
            if name == "APP":
                name = f"APP_{named.get('PROGRAMID', '')}_{named.get('FIELDNAME', '')}"
            elif name == "USERDEF":
                name = named.get("FIELDNAME", name)
            self._name = name.upper().removeprefix(BEYOND_ASCII)
            self._start = self._parser.CurrentByteIndex
            self._text.clear()

    def _close(self, _tag: str) -> None:
        self._depth -= 1
        if self._depth != 1:
            return
        if self._name in self.fields:
            self.repeated = self._name
        if not self.fields.get(self._name):
            self.fields[self._name] = "".join(self._text)
            self.places[self._name] = self._start, self._parser.CurrentByteIndex


class AdxDocument:
    """An ADX file."""

    def __init__(self, source: Source) -> None:
        self._source = source
        codec = self._codec()
        self._bytes = Transcoded(source.data, None if codec == "utf-8" else codec)
        self.text = self._bytes.text

    def _codec(self) -> str:
        source = self._source
        if codec := wide_encoding(source.data) or narrow_encoding(source.encoding):
            return codec
        codec = decode(source.data)[1]
        if codec != "utf-8":
            # Editors change the encoding and leave the declaration, so that comes second.
            declared = _DECLARED.search(source.data[:1000])
            with suppress(ContestgridError):
                named = narrow_encoding(declared[1].decode()) if declared else None
                if named and named != "utf-8":
                    return named
            source.note_guessed_encoding()
        return codec

    def records(self) -> Iterator[Record]:
        """Each record in turn. The source's latest header is the one that applies to it."""
        source, text = self._source, self.text
        source.new_header()
        opened: int | None = None
        line, counted_to = 1, 0
        for mark in _LANDMARK.finditer(text):
            if mark[1]:
                raise LogError(
                    f"{source.name} declares a DOCTYPE or an entity. ADX allows neither, and "
                    "entities are never expanded. Remove the declaration, or export the log again."
                )
            if not mark[3]:
                continue
            is_record = mark[3].upper() == "RECORD"
            if mark[2] and opened is not None and not is_record:
                if source.interpreter.count:
                    source.notices.add(
                        "joined", "Joined exports: all records were read.", line=line
                    )
                    source.new_header()
                fill_header(source.headers[-1], _Element(text[opened : mark.end()]).fields, source)
            elif opened is not None and text[opened + 1] in "Rr":
                end = mark.end() if mark[2] else mark.start()
                yield from self._record(opened, mark.start(), text[opened:end], line)
            opened = None if mark[2] else mark.start()
            line += text.count("\n", counted_to, mark.start())
            counted_to = mark.start()
        if opened is not None and text[opened + 1] in "Rr":
            source.cut_short = True
            yield from self._record(opened, len(text), text[opened:], line)
        elif "</ADX" not in text[counted_to:].upper():
            source.notices.add("cut", "The file has no </ADX>. Check that it is whole.", line=line)

    def _record(self, start: int, end: int, xml: str, line: int) -> Iterator[Record]:
        note = self._source.note_record
        element = _Element(xml)
        flaw = "unfinished" if element.error else None
        if element.error and not (mended := _Element(_BARE_AMPERSAND.sub("&amp;", xml))).error:
            note("ampersand", 'An "&" should be written "&amp;". It was read as text.', line)
            element = mended
        if element.error:
            note(
                "bad XML",
                f"The record is damaged or cut short ({element.error}), so it does not score. "
                "Mend it, or export the log again.",
                line,
            )
            element.fields[EXCLUDED] = "the record is damaged"
        if element.repeated:
            note("repeat", f"{element.repeated} stands twice. The first filled one was used.", line)
        if element.fields:
            yield Record(element.fields, start, end, line, flaw)

    def markup(self, name: str, value: str) -> str:
        """A new field. Nothing is put around it, so taking it out gives back the old bytes."""
        if not name.startswith("APP_"):
            return f"<{name}>{value}</{name}>"
        _, program, field = name.split("_", 2)
        attributes = f'PROGRAMID="{program}" FIELDNAME="{field}" TYPE="{number_type(name)}"'
        return f"<APP {attributes}>{value}</APP>"

    def replacement(self, record: Record, name: str, value: str) -> tuple[int, int, str]:
        """The edit that gives a present element a value, keeping its tag."""
        places = _Element(self.text[record.start : record.end + 1]).places
        start, end = (record.start + place for place in places[name])
        tag = _OPENING_TAG.match(self.text, start)
        assert tag, "the XML parser found an element here"
        if tag[0].endswith("/>"):
            return tag.end() - 2, tag.end(), f">{value}</{tag[1]}>"
        return tag.end(), end, value

    def insertion_point(self, record: Record) -> int:
        """Before </RECORD>."""
        return record.end

    def encode(self, text: str) -> bytes:
        """The whole edited text as bytes, in the file's own encoding."""
        return self._bytes.restore(text)
