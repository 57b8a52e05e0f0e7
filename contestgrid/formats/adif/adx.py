"""Reading and editing ADX, the XML form of ADIF.

Each record is parsed as a document of its own, so the others can be read if one is damaged.
"""

import re
from collections.abc import Iterator
from contextlib import suppress
from xml.parsers import expat

from contestgrid.errors import ContestgridError, LogError
from contestgrid.formats.adif.document import Document, Edit, Flaw, Record
from contestgrid.formats.adif.fields import BEYOND_ASCII, fill_header, type_letter
from contestgrid.formats.source import Source
from contestgrid.log.model import EXCLUDED
from contestgrid.text import decode, narrow_encoding, wide_encoding

# Comments and CDATA are matched too, so that tags inside them are passed over.
_TAG = re.compile(
    r"<!--.*?(?:-->|\Z)|<!\[CDATA\[.*?(?:\]\]>|\Z)|<!(?P<forbidden>DOCTYPE|ENTITY)"
    r"|<(?P<closing>/?)(?P<name>RECORD|HEADER)(?:\s[^<>]{0,200})?(?<!/)>",
    re.DOTALL | re.IGNORECASE,
)
_DECLARED_ENCODING = re.compile(rb"<\?xml[^>]{0,100}?encoding\s*=\s*[\"']([\w.-]{1,30})")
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
        del self._parser  # It refers back to this object, so neither would be freed.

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


def _codec_of(source: Source) -> str:
    if codec := wide_encoding(source.data) or narrow_encoding(source.encoding):
        return codec
    # UTF-8 is tried first, because editors change the encoding and leave the old declaration.
    codec = decode(source.data)[1]
    if codec != "utf-8":
        declared = _DECLARED_ENCODING.search(source.data[:1000])
        with suppress(ContestgridError):
            named = narrow_encoding(declared[1].decode()) if declared else None
            if named and named != "utf-8":
                return named
        source.note_guessed_encoding()
    return codec


class AdxDocument(Document):
    """An ADX file."""

    def __init__(self, source: Source) -> None:
        codec = _codec_of(source)
        super().__init__(source, None if codec == "utf-8" else codec)

    def records(self) -> Iterator[Record]:
        """Each record in turn, even if its closing tag is missing."""
        source, text = self._source, self.text
        source.new_header()
        opening: re.Match[str] | None = None
        line, counted_to = 1, 0
        for tag in _TAG.finditer(text):
            if tag["forbidden"]:
                raise LogError(
                    f"{source.name} declares a DOCTYPE or an entity. ADX allows neither, and "
                    "entities are never expanded. Remove the declaration, or export the log again."
                )
            if not tag["name"]:
                continue
            if opening and tag["closing"] and tag["name"].upper() == "HEADER":
                if source.interpreter.count:
                    source.note_joined_logs(line)
                    source.new_header()
                fill_header(source, _Element(text[opening.start() : tag.end()]).fields)
            elif opening and opening["name"].upper() == "RECORD":
                xml = text[opening.start() : tag.end() if tag["closing"] else tag.start()]
                yield from self._record(opening.start(), tag.start(), xml, line)
            opening = None if tag["closing"] else tag
            line += text.count("\n", counted_to, tag.start())
            counted_to = tag.start()
        if opening and opening["name"].upper() == "RECORD":
            source.cut_short = True
            yield from self._record(opening.start(), len(text), text[opening.start() :], line)
        elif "</ADX" not in text[counted_to:].upper():
            message = "The file does not end with </ADX>. Check that it is complete."
            source.notices.add("cut", message, line=line)

    def _record(self, start: int, end: int, xml: str, line: int) -> Iterator[Record]:
        note = self._source.note_record
        element = _Element(xml)
        flaw: Flaw | None = "unfinished" if element.error else None
        if element.error and not (repaired := _Element(_BARE_AMPERSAND.sub("&amp;", xml))).error:
            note("ampersand", 'An "&" should be written "&amp;". It was read as text.', line)
            element = repaired
        if element.error:
            note(
                "bad XML",
                f"The record is damaged or cut short ({element.error}), so it does not score. "
                "Correct it, or export the log again.",
                line,
            )
            element.fields[EXCLUDED] = "the record is damaged"
        if element.repeated:
            message = f"{element.repeated} stands twice. The first that is not empty was used."
            note("repeated field", message, line)
        if element.fields:
            yield Record(element.fields, start, end, line, flaw)

    def markup(self, name: str, value: str) -> str:
        """A new field, such as `<DISTANCE>929.0</DISTANCE>`."""
        if not name.startswith("APP_"):
            return f"<{name}>{value}</{name}>"
        _, program, field = name.split("_", 2)
        attributes = f'PROGRAMID="{program}" FIELDNAME="{field}" TYPE="{type_letter(name)}"'
        return f"<APP {attributes}>{value}</APP>"

    def replacement(self, record: Record, name: str, value: str) -> Edit:
        """The element keeps its tag."""
        places = _Element(self.text[record.start : record.end + 1]).places
        start, end = (record.start + place for place in places[name])
        tag = _OPENING_TAG.match(self.text, start)
        assert tag, "the XML parser found an element here"
        if tag[0].endswith("/>"):
            return tag.end() - 2, tag.end(), f">{value}</{tag[1]}>"
        return tag.end(), end, value
