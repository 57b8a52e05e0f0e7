"""Measuring a workbook before it is opened.

calamine puts a whole sheet into memory, and ends the process if there is not enough. Even a tiny
file can cause that, with one cell that is far from the others or one text that is repeated often.
"""

import io
import re
import struct
import zipfile
from collections.abc import Mapping
from xml.parsers import expat

from contestgrid.errors import LogError
from contestgrid.formats.archive import Allowance, zip_members

MOST_BYTES = 32 << 20
MOST_CELLS = 2_000_000
_REFERENCE = re.compile(r"([A-Za-z]*)([0-9]*)")
# The records of an .xls file that begin with a cell's row and column.
_XLS_CELLS = frozenset((0x0006, 0x00BD, 0x00FD, 0x0203, 0x0204, 0x0205, 0x027E, 0x00D6))
_XLS_SEVERAL_NUMBERS = 0x00BD  # One record for a run of cells, with 6 bytes for each.
_XLS_BEGIN, _XLS_DIMENSIONS, _XLS_STRINGS = 0x0809, 0x0200, 0x00FC


class _Extent:
    """Counts the cells and characters of all sheets, and raises LogError if there are too many."""

    def __init__(self, name: str) -> None:
        self._name = name
        self._earlier = self._rows = self._columns = self._characters = 0

    def new_sheet(self) -> None:
        self._earlier += self._rows * self._columns
        self._rows = self._columns = 0

    def take(self, row: int, column: int, characters: int = 0) -> None:
        self._rows, self._columns = max(self._rows, row), max(self._columns, column)
        self._characters += characters
        if self._earlier + self._rows * self._columns > MOST_CELLS or self._characters > MOST_BYTES:
            raise LogError(
                f"{self._name} is past the limit for a workbook of {MOST_CELLS:,} cells and "
                f"{MOST_BYTES >> 20} MiB. Save the log's sheet as CSV."
            )


class _XmlSheets:
    """Follows the XML of .xlsx and .ods, which describe rows and cells in similar ways."""

    def __init__(self, extent: _Extent) -> None:
        self._extent = extent
        self._strings: list[int] = []
        self._row = self._column = self._row_repeats = self._length = 0
        self._repeats, self._is_shared, self._is_filled, self._value = 1, False, False, ""

    def read(self, xml: bytes) -> None:
        parser = expat.ParserCreate()
        parser.StartElementHandler, parser.EndElementHandler = self._open, self._close
        parser.CharacterDataHandler, parser.buffer_text = self._text, True
        parser.EntityDeclHandler = self._refuse
        parser.Parse(xml, True)

    def _refuse(self, *_: object) -> None:
        raise ValueError("an entity")

    def _open(self, tag: str, attributes: Mapping[str, str]) -> None:
        get, tag = attributes.get, tag.rpartition(":")[2]
        if tag in ("sheetData", "table"):
            self._extent.new_sheet()
            self._row = 0
        elif tag in ("row", "table-row"):
            self._row_repeats = abs(int(get("table:number-rows-repeated", 1)))
            self._row, self._column = int(get("r", self._row + self._row_repeats)), 0
        elif tag in ("c", "table-cell", "covered-table-cell", "si"):
            self._repeats = abs(int(get("table:number-columns-repeated", 1)))
            self._column += self._repeats
            self._length, self._is_shared = len(get("office:string-value", "")), get("t") == "s"
            self._is_filled = any("value" in name or "formula" in name for name in attributes)
            if (at := _REFERENCE.match(get("r", ""))) and at[1] and at[2]:
                letters = enumerate(reversed(at[1].upper()[:9]))
                self._row, self._column = int(at[2]), sum((ord(c) - 64) * 26**n for n, c in letters)
        elif tag == "s":
            self._length += abs(int(get("text:c", 1)))
        elif tag == "sst":
            self._extent.take(0, 0, abs(int(get("uniqueCount", 0))))
        elif tag in ("v", "is", "f", "p"):
            self._is_filled = True

    def _text(self, text: str) -> None:
        self._length, self._value = self._length + len(text), text

    def _close(self, tag: str) -> None:
        tag = tag.rpartition(":")[2]
        if tag == "si":
            self._strings.append(self._length)
        elif tag == "v" and self._is_shared and self._value.strip().isdecimal():
            self._length = sum(self._strings[int(self._value) : int(self._value) + 1])
        elif tag in ("c", "table-cell", "covered-table-cell") and self._is_filled:
            repeats = self._repeats * self._row_repeats
            self._extent.take(self._row, self._column, self._length * repeats)


def safe_to_open(data: bytes, name: str) -> bytes:
    """The bytes to give to calamine. Raises LogError if the workbook is too large or damaged."""
    try:
        return _repacked(data, name) if data.startswith(b"PK") else _checked_xls(data, name)
    except (ValueError, LookupError, OSError, struct.error, expat.ExpatError, OverflowError):
        raise LogError(f"{name} is a damaged workbook. Open it, and save it again.") from None


def _repacked(data: bytes, name: str) -> bytes:
    """A copy that holds just the XML that was measured, whatever sizes the original claims."""
    sheets, copy = _XmlSheets(_Extent(name)), io.BytesIO()
    members = dict(zip_members(data, name, Allowance(name, MOST_BYTES)))
    with zipfile.ZipFile(copy, "w") as archive:
        for path in sorted(members, key=lambda path: "sharedstrings" not in path.lower()):
            content = members[path]
            if isinstance(content, LogError):
                raise content
            is_xml = path.lower().endswith((".xml", ".rels")) and bool(content)
            if is_xml:
                sheets.read(content)
            if is_xml or path == "mimetype":
                archive.writestr(path, content)
    return copy.getvalue()


def _checked_xls(data: bytes, name: str) -> bytes:
    import olefile

    extent, at = _Extent(name), 0
    extent.take(0, 0, len(data))
    # olefile trusts the header's counts of sectors and their size, so we check those first.
    most_sectors = max(struct.unpack_from("<I16xI4xI", data, 44))
    if most_sectors * 512 > len(data) or data[30:32] not in (b"\x09\0", b"\x0c\0"):
        raise ValueError("a wrong header")
    with olefile.OleFileIO(io.BytesIO(data), raise_defects=olefile.DEFECT_INCORRECT) as storage:
        stream = storage.openstream("Workbook" if storage.exists("Workbook") else "Book").read()
    while at + 4 <= len(stream):
        kind, size = struct.unpack_from("<HH", stream, at)
        if kind == _XLS_BEGIN:
            extent.new_sheet()
        elif kind == _XLS_STRINGS:
            extent.take(0, 0, struct.unpack_from("<I", stream, at + 8)[0])
        elif kind == _XLS_DIMENSIONS:
            layout = "<IIHH" if size == 14 else "<4H"
            top, bottom, left, right = struct.unpack_from(layout, stream, at + 4)
            if top > bottom or left > right or bottom > 1 << 16 or right > 256:
                raise ValueError("wrong dimensions")
        elif kind in _XLS_CELLS:
            row, column = struct.unpack_from("<HH", stream, at + 4)
            more_columns = size // 6 if kind == _XLS_SEVERAL_NUMBERS else 0
            extent.take(row + 1, column + 1 + more_columns)
        at += 4 + size
    return data
