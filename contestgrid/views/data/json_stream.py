"""JSON documents, written a piece at a time so that long lists are never held whole."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import islice

import orjson

from contestgrid.log.notices import Notice

SCHEMA = 1
# JSON escapes the other controls by itself. A terminal would obey these.
_EIGHT_BIT_CONTROLS = {bytes([0xC2, code]): b"\\u%04x" % code for code in range(0x80, 0xA0)}


def encoded(value: object) -> bytes:
    """One value as compact UTF-8."""
    data = orjson.dumps(value)
    if b"\xc2" in data:
        for control, escape in _EIGHT_BIT_CONTROLS.items():
            data = data.replace(control, escape)
    return data


def document(
    keys: Mapping[str, object],
    list_key: str,
    items: Iterable[Mapping[str, object]],
    batch: int = 200,
) -> Iterator[bytes]:
    """A document with a key to a line, and last a list with an item to a line."""
    yield b"{\n"
    for key, value in keys.items():
        yield b'"%s": %s,\n' % (key.encode(), encoded(value))
    yield b'"%s": [' % list_key.encode()
    remaining, separator = iter(items), b"\n"
    while some := list(islice(remaining, batch)):
        # Quotes within text are escaped, so this can only be where two objects meet.
        opening = b'{"%s":' % next(iter(some[0])).encode()
        yield separator + encoded(some)[1:-1].replace(b"}," + opening, b"},\n" + opening)
        separator = b",\n"
    yield b"\n]}\n"


def notice_data(notices: Iterable[Notice]) -> list[dict[str, object]]:
    """The `notices` of a document."""
    return [
        {"file": n.file, "record": n.record, "line": n.line, "count": n.count, "message": n.message}
        for n in notices
    ]
