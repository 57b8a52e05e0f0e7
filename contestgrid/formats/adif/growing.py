"""Reading an ADI file again and again, as a logger adds to it."""

from contestgrid.formats.adif.adi import UP_TO_LAST_RECORD, AdiDocument
from contestgrid.formats.detect import is_plain_adi
from contestgrid.formats.source import Source
from contestgrid.log.model import Log
from contestgrid.text import printable


class GrowingAdi:
    """Only what was added is parsed, as long as the bytes before it are the same."""

    def __init__(self, name: str, encoding: str | None) -> None:
        self._name, self._encoding = printable(name), encoding
        self._known = b""
        self._reading: tuple[Source, AdiDocument] | None = None

    def read(self, data: bytes) -> Log | None:
        """Its finished records. None for another format, or a file that has none."""
        finished = UP_TO_LAST_RECORD.match(data) if is_plain_adi(data, self._encoding) else None
        if not finished:
            return None
        if self._reading and data.startswith(self._known):
            source, document = self._reading
            document.go_on(data[len(self._known) : finished.end()])
        else:
            source = Source(finished[0], self._name, self._encoding)
            document = AdiDocument(source)
        is_sound, interpret = True, source.interpreter.qso
        for record in document.records():
            source.qsos.append(
                interpret(record.fields, source.headers[-1], record.line, record.essentials)
            )
            is_sound = not record.flaw
        # A flaw in the last record may only mean that its <EOR> lies within a value.
        self._known, self._reading = finished[0], (source, document) if is_sound else None
        return source.log("adi")
