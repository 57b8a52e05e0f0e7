"""A shortcut for an ADI file that a logger keeps adding to: only the new records are read.

Only those need scoring too, so an update of 100,000 QSOs takes 0.06 seconds and not 1.7.
"""

from contestgrid.formats.adif.adi import UP_TO_LAST_RECORD, AdiDocument
from contestgrid.formats.detect import is_plain_adi
from contestgrid.formats.source import Source
from contestgrid.log.model import Log
from contestgrid.text import printable


class GrowingAdi:
    """Remembers what it has read. If any of those bytes change, it reads the whole file again."""

    def __init__(self, name: str, encoding: str | None) -> None:
        self._name, self._encoding = printable(name), encoding
        self._known = b""
        self._reading: tuple[Source, AdiDocument] | None = None

    def read(self, data: bytes) -> Log | None:
        """A log of the finished records. None if there are none, or if the file is not ADI."""
        finished = UP_TO_LAST_RECORD.match(data) if is_plain_adi(data, self._encoding) else None
        if not finished:
            return None
        if self._reading and data.startswith(self._known):
            source, document = self._reading
            document.continue_with(data[len(self._known) : finished.end()])
        else:
            source = Source(finished[0], self._name, self._encoding)
            document = AdiDocument(source)
        self._known, last_flaw = finished[0], None
        for record in document.records():
            source.add(record.fields, record.line, record.essentials)
            last_flaw = record.flaw
        # The last <EOR> may be text inside an unfinished value. Then we start again next time.
        self._reading = None if last_flaw else (source, document)
        return source.log("adi")
