"""Telling a log's format by its content, and reading it."""

import re
from collections.abc import Callable

from contestgrid.errors import ContestgridError, LogError
from contestgrid.formats.adif.adi import AdiDocument
from contestgrid.formats.adif.adx import AdxDocument
from contestgrid.formats.adif.fields import Document
from contestgrid.formats.cabrillo.read import read_cabrillo
from contestgrid.formats.edi.read import read_edi
from contestgrid.formats.sheet.dates import DATE_ORDERS
from contestgrid.formats.sheet.read import find_heading, read_sheet
from contestgrid.formats.source import Source
from contestgrid.log.model import Log
from contestgrid.progress import Progress, unseen
from contestgrid.text import decode, printable

DOCUMENTS: dict[str, Callable[[Source], Document]] = {"adi": AdiDocument, "adx": AdxDocument}
_READERS = {"cabrillo": read_cabrillo, "edi": read_edi, "csv": read_sheet}
_LINE_START = r"(?:^|(?<=[\r\n]))[ \t\ufeff]{0,40}"
# The earliest sign decides, since a comment in one format may quote another.
_SIGNS = re.compile(
    r"(?P<adx><ADX[\s>]|<!DOCTYPE\s{1,9}ADX)"
    r"|(?P<adi><EOH>|<\w{2,60}:[0-9]{1,30}(?::\w?)?>)"
    rf"|{_LINE_START}(?:(?P<cabrillo>START-OF-LOG|(?:X-)?QSO ?:[ \t]{{0,20}}[\w.]{{2,9}}\s)"
    r"|(?P<edi>\[REG.TEST|\[QSORecords|PWWLo ?=))",
    re.IGNORECASE,
)
_BYTES_SEARCHED = 1 << 20
_OTHER_FILES = {
    b"PK\x03\x04": "is a workbook or a zip archive. Unpack it, or save the sheet as CSV.",
    b"\xd0\xcf\x11\xe0": "is an Excel or Word file. Save the log as CSV.",
    b"%PDF": "is a PDF. Export the log from the logger as ADIF, Cabrillo or EDI.",
    b"SQLite format": "is a logger's database. Export the log from it as ADIF.",
    b"\x1f\x8b": "is compressed. Unpack it first.",
    b"{\\rtf": "is a word processor's file. Save it as plain text.",
}


def detect_format(source: Source) -> str:
    """adi, adx, cabrillo, edi or csv; a LogError if the file is none of them."""
    for signature, advice in _OTHER_FILES.items():
        if source.data.startswith(signature):
            raise LogError(f"{source.name} {advice}")
    for size in (1024, _BYTES_SEARCHED):
        head = decode(source.data[:size], source.encoding)[0].removeprefix("\xef\xbb\xbf")
        sign = _SIGNS.search(head)
        if find_heading(head[: sign.start()] if sign else head):
            return "csv"
        if sign and sign.lastgroup:
            return sign.lastgroup
    if not head.strip():
        raise LogError(f"{source.name} is empty. Export the log again.")
    raise LogError(
        f"{source.name} is not a log: it is not ADIF, Cabrillo or EDI, "
        "nor a table with a Call column and a Locator or Date column."
    )


def parse_log(
    data: bytes,
    name: str,
    encoding: str | None = None,
    date_order: str | None = None,
    progress: Progress = unseen,
) -> Log:
    """A Log from the bytes of a file called `name`."""
    if date_order not in (None, *DATE_ORDERS):
        raise ContestgridError("The date order must be dmy, mdy or ymd.")
    source = Source(data, printable(name), encoding, date_order, progress)
    kind = detect_format(source)
    if kind in DOCUMENTS:
        keep, interpret, headers = source.qsos.append, source.interpreter.qso, source.headers
        for record in DOCUMENTS[kind](source).records():
            keep(interpret(record.fields, headers[-1], record.line, record.essentials))
    else:
        _READERS[kind](source)
    return source.log(kind)
