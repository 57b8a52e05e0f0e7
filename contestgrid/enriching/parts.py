"""Enriching one part of a long ADI log, in whichever process has time for it."""

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from contestgrid.enriching.edits import edited, require_same_records
from contestgrid.enriching.planner import Planner, records_of
from contestgrid.enriching.values import Values
from contestgrid.formats.adif.adi import AdiDocument
from contestgrid.formats.source import Source
from contestgrid.geo.distance import earth
from contestgrid.log.notices import Notice
from contestgrid.scoring.places import Homes

# How far past the end of a part a wrong length may reach.
_LOOK_AHEAD_BYTES = 1 << 17
_VAST_LENGTH = re.compile(rb": {0,3}0*[1-9][0-9]{4,}[ :>]")
# Bytes from a place in the log, up to a number.
Reader = Callable[[int, int], bytes]


class Part(NamedTuple):
    """It starts, on `line`, after what looks like the end of a record."""

    start: int
    size: int
    line: int


class EnrichedPart(NamedTuple):
    """`findings` are notices, with records counted within the part."""

    data: bytes
    records: int
    left_alone: Counter[str]
    findings: list[Notice]


class Wishes(NamedTuple):
    """The settings that bear on a part."""

    names: list[str]
    home: str | None
    force_home: bool
    overwrite: bool
    encoding: str | None


class PartEnricher:
    """Each process sets itself up once, and keeps what it learns from part to part."""

    def __init__(self, read: Reader, name: str, first: Part, wishes: Wishes) -> None:
        self._read, self._name, self._first, self._wishes = read, name, first, wishes

    @cached_property
    def _tools(self) -> tuple[Source, AdiDocument, Planner, Homes]:
        wishes, start = self._wishes, self._read(0, self._first.size + _LOOK_AHEAD_BYTES)
        source = Source(start, self._name, wishes.encoding)
        document = AdiDocument(source)
        planner = Planner(document, Values(wishes.names, earth()), wishes.overwrite, source.notices)
        return source, document, planner, Homes(wishes.home, wishes.force_home, source.notices)

    def enriched(self, part: Part) -> EnrichedPart | None:
        """None if the part does not end with a record after all, or cannot be judged alone."""
        (source, document, planner, homes), wishes = self._tools, self._wishes
        held = self._read(part.start, part.size + _LOOK_AHEAD_BYTES)
        if part.start and not source.headers:
            # The first record brings the header, which holds for every part.
            list(records_of(document.records(1), source, (), False))
        if part.start:
            document.go_on(held, part.line)
        source.notices.diverted = []
        source.guessed, planner.has_flaws, planner.left_alone = False, False, Counter()
        before = source.interpreter.count
        records = records_of(document.records(part.size), source, wishes.names, wishes.overwrite)
        data = document.encode("".join(edited(document.text, planner.edits(records, homes, False))))
        if document.position != part.size or (planner.has_flaws and _VAST_LENGTH.search(held)):
            return None
        if planner.has_flaws:
            require_same_records(
                Source(held, source.name, source.encoding), "adi", data, wishes.names
            )
        return EnrichedPart(
            data[: len(data) - len(held) + part.size],
            source.interpreter.count - before,
            planner.left_alone,
            [replace(n, record=n.record and n.record - before) for n in source.notices.diverted],
        )
