"""Putting values into a file's own text, so that every other byte stays."""

from collections.abc import Collection, Iterable, Iterator, Mapping

from contestgrid.errors import LogError
from contestgrid.formats.adif.fields import Document, Record
from contestgrid.formats.detect import DOCUMENTS
from contestgrid.formats.source import Source
from contestgrid.remedies import Remedy

# The stretch of text to replace, and with what.
Edit = tuple[int, int, str]
_HALVES = {"LAT": "LON", "LON": "LAT", "MY_LAT": "MY_LON", "MY_LON": "MY_LAT"}
# Joining as we go lets the memory of small strings be used again.
_PIECES_JOINED = 1000


def is_taken(fields: Mapping[str, str], name: str) -> bool:
    """Whether a field has a value. Half a logged position and half a centre would be neither."""
    return bool(fields.get(name, "").strip() or fields.get(_HALVES.get(name, ""), "").strip())


def edits_for(document: Document, record: Record, values: Mapping[str, str]) -> list[Edit]:
    """The edits that give a record these values, in the order of the text."""
    fields, inserted, edits = record.fields, "", []
    for name, value in values.items():
        if name not in fields:
            inserted += document.markup(name, value)
        elif fields[name].upper() != value.upper():
            edits.append(document.replacement(record, name, value))
    if inserted:
        point = document.insertion_point(record)
        edits.append((point, point, inserted))
    return sorted(edits)


def edited(text: str, edits: Iterable[Edit]) -> Iterator[str]:
    """The text with the edits made, a stretch at a time."""
    copied_to = 0
    pieces: list[str] = []
    for start, end, new in edits:
        pieces += (text[copied_to:start], new)
        copied_to = end
        if len(pieces) > _PIECES_JOINED:
            yield "".join(pieces)
            pieces.clear()
    yield from (*pieces, text[copied_to:])


def require_same_records(source: Source, kind: str, data: bytes, added: Collection[str]) -> None:
    """A wrong length reaches into what follows it, so an insertion there might change it."""
    before, after = (
        [
            {name: value for name, value in record.fields.items() if name not in added}
            for record in DOCUMENTS[kind](Source(each, "", source.encoding)).records()
        ]
        for each in (source.data, data)
    )
    if before != after:
        raise LogError(
            f"{source.name} has wrong field lengths that new fields would disturb, so nothing "
            "was written.",
            Remedy("adi_copy", source.name),
        )
