"""Enriching a long ADI log a part at a time, so that memory does not grow with it."""

import re
from collections import Counter
from collections.abc import Callable
from functools import partial

from contestgrid.enriching.parts import Part, PartEnricher, Reader, Wishes
from contestgrid.enriching.values import field_names
from contestgrid.formats.adif.adi import UP_TO_LAST_RECORD
from contestgrid.formats.detect import is_plain_adi
from contestgrid.jobs.enrich import Enriched
from contestgrid.jobs.settings import Settings
from contestgrid.log.notices import Notices
from contestgrid.tasks import one_by_one
from contestgrid.text import printable

PART_BYTES = 1 << 19
_FEWEST_PARTS_SHARED = 8
_END_OF_RECORD = re.compile(rb"<[Ee][Oo][Rr]>")
_END_OF_HEADER = re.compile(rb"<[Ee][Oo][Hh]>")


def enrich_in_parts(
    read: Reader, name: str, write: Callable[[bytes], object], settings: Settings
) -> Enriched | None:
    """Write the bytes that `enrich_job` would give. The result's own `data` is empty.

    None means that this log needs `enrich_job`, and that what was written must be thrown away.
    """
    if settings.rules or not is_plain_adi(read(0, PART_BYTES), settings.encoding):
        return None
    parts, has_one_header = _parts(read)
    if len(parts) < 2:
        return None
    names, name = field_names(settings.fields, False), printable(name)
    wishes = Wishes(
        names, settings.home, settings.force_home, settings.overwrite, settings.encoding
    )
    enricher, notices = PartEnricher(read, name, parts[0], wishes), Notices(name)
    # A header in mid-file holds for what follows, so such a log must be taken in order.
    run = settings.runner if has_one_header and len(parts) >= _FEWEST_PARTS_SHARED else one_by_one
    whole, has_guessed = Enriched(b"", 0, Counter(), [], None), False
    for done, part in enumerate(run([partial(enricher.enriched, part) for part in parts])):
        if part is None:
            return None
        settings.progress("Enriching", done, len(parts))
        write(part.data)
        for notice in part.findings:
            if not (has_guessed and notice.kind == "encoding"):
                notice.record = notice.record and notice.record + whole.records
                notices.append(notice)
            has_guessed |= notice.kind == "encoding"
        whole.records += part.records
        whole.left_alone += part.left_alone
    whole.notices = list(notices)
    return whole if whole.records else None


def _parts(read: Reader) -> tuple[list[Part], bool]:
    """The parts, or none if a record is longer than one; and whether no header follows a record."""
    parts: list[Part] = []
    start, line, has_one_header = 0, 1, True
    newline = b"\n" if b"\n" in read(0, PART_BYTES) else b"\r"
    while data := read(start, PART_BYTES):
        records = UP_TO_LAST_RECORD.match(data)
        is_last = len(data) < PART_BYTES
        if not (records or is_last):
            return [], False
        size = records.end() if records and not is_last else len(data)
        first = None if start else _END_OF_RECORD.search(data)
        has_one_header &= not _END_OF_HEADER.search(data, first.end() if first else 0, size)
        parts.append(Part(start, size, line))
        start, line = start + size, line + data.count(newline, 0, size)
    return parts, has_one_header
