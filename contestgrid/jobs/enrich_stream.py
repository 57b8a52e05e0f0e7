"""Enriching a long ADI log a part at a time, so that memory does not grow with it."""

import re
from collections.abc import Iterator
from typing import IO

from contestgrid.enriching.edits import edited, require_same_records
from contestgrid.enriching.planner import Planner
from contestgrid.enriching.values import Values, field_names
from contestgrid.formats.adif.adi import AdiDocument
from contestgrid.formats.source import Source
from contestgrid.geo.distance import earth
from contestgrid.jobs.enrich import Enriched, records_of
from contestgrid.jobs.settings import Settings
from contestgrid.scoring.places import Homes
from contestgrid.text import printable

PART_BYTES = 1 << 21
# How far past the end of a part a record, or a wrong length, may reach.
_LOOK_AHEAD_BYTES = 1 << 18
_VAST_LENGTH = re.compile(rb": {0,3}0*[1-9][0-9]{4,}[ :>]")


class StreamedEnrichment:
    """The same bytes as `enrich_job` gives for plain ADI with no rules."""

    def __init__(self, stream: IO[bytes], name: str, size: int, settings: Settings) -> None:
        self._stream, self._size, self._settings = stream, size, settings
        self._names = field_names(settings.fields, False)
        self._held = stream.read(PART_BYTES + _LOOK_AHEAD_BYTES)
        self._source = source = Source(self._held, printable(name), settings.encoding)
        self._document = AdiDocument(source)
        values = Values(self._names, earth())
        self._planner = Planner(self._document, values, settings.overwrite, source.notices)

    def parts(self) -> Iterator[bytes]:
        """The enriched log. If this raises an error, what it gave must be thrown away."""
        settings, source, document, planner = (
            self._settings,
            self._source,
            self._document,
            self._planner,
        )
        homes, held, done = Homes(settings.home, settings.force_home, source.notices), self._held, 0
        while held:
            settings.progress("Enriching", done, self._size)
            following = self._stream.read(PART_BYTES)
            until = len(held) - _LOOK_AHEAD_BYTES if following else None
            records = records_of(document.records(until), source, self._names, settings.overwrite)
            planner.has_flaws = False
            data = document.encode(
                "".join(edited(document.text, planner.edits(records, homes, False)))
            )
            rest = held[document.position :]
            if following and (not rest or (planner.has_flaws and _VAST_LENGTH.search(held))):
                raise LongRecordError
            if planner.has_flaws:
                require_same_records(
                    Source(held, source.name, source.encoding), "adi", data, self._names
                )
            yield data[: len(data) - len(rest)]
            held, done = rest + following, done + document.position
            document.go_on(held)

    def outcome(self) -> Enriched:
        """What was done, once the parts have been taken. Its `data` is empty."""
        notices = self._source.log("adi").notices
        return Enriched(
            b"", self._source.interpreter.count, self._planner.left_alone, notices, None
        )


class LongRecordError(Exception):
    """A record reaches past what is held, so the log must be enriched whole."""
