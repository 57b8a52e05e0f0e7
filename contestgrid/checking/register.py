"""Numbering the records, and finding those in which two stations logged each other.

A large contest's records do not fit in the processor's cache. So they are visited log by log, and
what one record needs of another is kept in flat arrays, by number.
"""

from array import array
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from contestgrid.checking.contacts import Submission
from contestgrid.log.calls import BASES
from contestgrid.log.model import Qso

NONE = -1
_SEVERAL = -2


class Register(NamedTuple):
    """The records that take part, and by their numbers what is known of them.

    `opposite` is the other station's record, where each has just one with the other on the band.
    `repeats` pairs records in order of time, where both have more, and equally many.
    """

    qsos: list[Qso]
    spans: dict[Submission, range]
    owners: list[Submission]
    # As logged but for a wrong date, since 1970; 0 if unknown.
    minutes: Sequence[int]
    opposite: Sequence[int]
    repeats: list[tuple[int, int]]


def registered(heard: Mapping[Submission, Sequence[Qso]]) -> Register:
    """The register of each log's records."""
    qsos: list[Qso] = []
    owners: list[Submission] = []
    spans, minutes = {}, array("q")
    # By band, station and station worked: the record's number.
    books: dict[str | None, dict[str, dict[str, int]]] = defaultdict(lambda: defaultdict(dict))
    several: dict[tuple[str | None, str, str], list[int]] = {}
    for each, log in heard.items():
        station, spans[each] = each.station, range(len(qsos), len(qsos) + len(log))
        for number, qso in enumerate(log, len(qsos)):
            book, worked = books[qso.band][station], BASES[qso.call or ""]
            if (first := book.setdefault(worked, number)) != number:
                several.setdefault((qso.band, station, worked), [first]).append(number)
                book[worked] = _SEVERAL
        qsos += log
        owners += [each] * len(log)
        logged = [(qso.seconds or 0) // 60 for qso in log]
        if errors := each.date_errors:
            logged = [minute - errors.get(minute // 1440, 0) for minute in logged]
        minutes.extend(logged)
    opposite = array("q", [NONE]) * len(qsos)
    for stations in books.values():
        for station, book in stations.items():
            for worked, ours in book.items():
                if station < worked and ours >= 0 and worked in stations:
                    theirs = stations[worked].get(station, NONE)
                    if theirs >= 0:
                        opposite[ours], opposite[theirs] = theirs, ours
    repeats: list[tuple[int, int]] = []
    for (band, station, worked), numbers in several.items():
        if station < worked and len(others := several.get((band, worked, station), [])) == len(
            numbers
        ):
            sides = (sorted(side, key=lambda n: qsos[n].seconds or 0) for side in (numbers, others))
            repeats += zip(*sides, strict=True)
    return Register(qsos, spans, owners, minutes, opposite, repeats)
