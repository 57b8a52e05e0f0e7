"""CSV that Excel opens properly, and in which no cell becomes a formula."""

import codecs
import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice

from contestgrid.formats.adif.valid import standard_fields
from contestgrid.log.model import Header, Qso
from contestgrid.log.notices import Notices

# A signed number, such as the report -09, is no formula and is left as it is.
_FORMULA = re.compile(r"'*(?:[\t\r\n]|\s*(?:[=@]|[-+](?![0-9]+(?:\.[0-9]+)?\Z)))")
# Line breaks and tabs are part of the text; other controls could steer a terminal.
_CONTROLS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]")
_FIRST_COLUMNS = ("QSO_DATE", "TIME_ON", "CALL", "BAND", "FREQ", "MODE", "SUBMODE", "GRIDSQUARE")


def guarded(text: str) -> str:
    """The cell with an apostrophe in front if a spreadsheet would run it."""
    text = _CONTROLS.sub("?", text)
    return f"'{text}" if _FORMULA.match(text) else text


def unguarded(text: str) -> str:
    """Undo `guarded`. Also turn ="007", which Excel uses to keep leading zeros, into 007."""
    if text[:1] == "'" and _FORMULA.match(text):
        return text[1:]
    return text[2:-1] if text[:2] == '="' and text[2:-1].isalnum() and text[-1] == '"' else text


def write_rows(names: Sequence[str], rows: Iterable[Iterable[object]]) -> Iterator[bytes]:
    """A CSV file. The byte-order mark is what tells Excel that it is UTF-8."""
    yield codecs.BOM_UTF8
    remaining = chain([names], rows)
    while batch := list(islice(remaining, 5000)):
        text = io.StringIO()
        csv.writer(text).writerows(
            [guarded(cell) if isinstance(cell, str) else cell for cell in row] for row in batch
        )
        yield text.getvalue().encode(errors="replace")


def write_sheet(qsos: Sequence[Qso], _header: Header, _notices: Notices) -> Iterator[bytes]:
    """A log as CSV under ADIF's names, with dates and times that Excel recognises."""
    records = [standard_fields(qso) for qso in qsos]
    for record in records:
        for name, digits, spelling in (
            ("QSO_DATE", r"(\d{4})(\d\d)(\d\d)", "-"),
            ("TIME_ON", r"(\d\d)(\d\d)(\d\d)?", ":"),
        ):
            if match := re.fullmatch(digits, record.get(name, "")):
                record[name] = spelling.join(filter(None, match.groups()))
    used = dict.fromkeys(name for record in records for name in record)
    first = [name for name in _FIRST_COLUMNS if name in used or name in ("CALL", "GRIDSQUARE")]
    names = list(dict.fromkeys([*first, *used]))
    return write_rows(names, ([record.get(name) for name in names] for record in records))
