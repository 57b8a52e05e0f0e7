"""Stations that sent no log, rebuilt from everyone's copies; and the copies that do not fit."""

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Container, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import groupby

from contestgrid.checking.matching.serial_runs import SerialRun
from contestgrid.checking.records import Finding, Record, in_time_order
from contestgrid.geo.locator import agree, precision
from contestgrid.grouping import grouped
from contestgrid.log.calls import PARTS, near_spellings, slips_between
from contestgrid.log.status import Doubt
from contestgrid.memo import Memo
from contestgrid.text import counted, printable

# The evidence that it takes to doubt a call, by its slips from the likely one.
_EVIDENCE_NEEDED = {1: 2, 2: 4}
_MOST_WHO_SLIP_ALIKE = 8


class Absentee:
    """One call, as all who logged it copied it."""

    def __init__(self, copies: Sequence[Record]) -> None:
        self.copies = sorted(copies, key=in_time_order)
        self.loggers = {copy.station for copy in copies}
        self.runs = Memo[str | None, SerialRun](
            lambda band: SerialRun([c for c in self.copies if c.band == band])
        )

    @cached_property
    def call(self) -> str:
        """The commonest spelling, with any /P."""
        return Counter(copy.qso.call or "" for copy in self.copies).most_common()[0][0]

    @cached_property
    def votes(self) -> Counter[str]:
        """How many stations copied each locator."""
        copied = dict.fromkeys((copy.station, copy.locator) for copy in self.copies)
        return Counter(locator for _, locator in copied if locator)

    @cached_property
    def _sightings(self) -> list[Record]:
        """The copies of places where it really was: its usual one, and any that it moved to."""
        votes = self.votes
        backed = [c for c in self.copies if votes[c.locator or ""] > 1]
        stays = [
            (place, list(group)) for place, group in groupby(backed, lambda c: c.locator or "")
        ]
        most = max(votes.values(), default=0)
        places = {place for place in votes if votes[place] * 2 > most}
        for at, (place, group) in enumerate(stays):
            # It moved if nobody has it elsewhere meanwhile. A brief trip and back is a shared slip.
            is_trip = 0 < at < len(stays) - 1 and stays[at - 1][0] == stays[at + 1][0]
            if len({c.station for c in group}) >= max(2 + is_trip, votes[place] * 0.6):
                places.add(place)
        for band in {copy.band for copy in backed}:
            on_band = Counter(copy.locator or "" for copy in backed if copy.band == band)
            places.update(place for place, number in on_band.most_common(1) if number > 1)
        return [copy for copy in backed if copy.locator in places]

    def places_at(self, copy: Record) -> list[str]:
        """Where it was last seen before a copy, and first seen after; the more alike first."""
        at = bisect_left(self._sightings, in_time_order(copy), key=in_time_order)
        places = [c.locator or "" for c in self._sightings[max(at - 1, 0) : at + 1]]
        return sorted(places, key=lambda place: slips_between(place, copy.locator or ""))

    def likely_locator(self, copy: Record) -> str | None:
        """What a copy should have, if it has something else."""
        copied = copy.locator
        if not (copied or copy.qso.fields.get("GRIDSQUARE", "").strip()) or (
            copied and self.votes[copied] == self.votes.total()
        ):
            return None
        places = self.places_at(copy)
        if not places or (copied and any(agree(copied, place) for place in self._places)):
            return None
        # A rover is in a new square as often as not, unless it is seen in one before and after.
        moves = PARTS[copy.qso.call or ""].is_rover or "M" in PARTS[self.call].suffixes
        return None if moves and places != [places[0]] * 2 else places[0]

    @cached_property
    def _places(self) -> set[str]:
        return {copy.locator or "" for copy in self._sightings}


def raise_doubts(records: Sequence[Record], entrants: Container[str]) -> None:
    """Add a doubt to the finding of each QSO with an absentee that the other logs contradict."""
    by_call = grouped(records, lambda record: record.worked)
    absentees = {call: Absentee(copies) for call, copies in by_call.items()}

    def doubt(copy: Record, kind: Doubt, why: str, call: str | None, locator: str | None) -> None:
        if (found := copy.finding) and not found.doubt:
            words = f"{found.words}; {why}"
            copy.finding = Finding(found.verdict, words, call, locator, doubt=kind, objection=why)

    for copy, meant in _miscopied_calls(absentees, entrants):
        why = f"{counted(len(meant.loggers), 'other')} worked {meant.call}"
        why += f" in {places[0]}" if (places := meant.places_at(copy)) else ""
        why += ", and the serial fits its run" if meant.runs[copy.band].fit(copy) > 0 else ""
        doubt(copy, "call", why, meant.call, meant.likely_locator(copy))
    for absentee in (each for each in absentees.values() if len(each.loggers) > 2):
        for copy in absentee.copies:
            if locator := absentee.likely_locator(copy):
                copied = copy.locator or printable(copy.qso.fields["GRIDSQUARE"][:20])
                why = f"{absentee.votes[locator]} others copied {locator}, not {copied}"
                doubt(copy, "locator", why, None, locator)
                continue
            objection = absentee.runs[copy.band].objection(copy)
            if objection and not _fits_another_band(copy, absentee):
                doubt(copy, "serial", objection, None, None)


def _fits_another_band(copy: Record, absentee: Absentee) -> bool:
    bands = {other.band for other in absentee.copies} - {copy.band}
    return any(absentee.runs[band].fit(copy) > 0 for band in bands)


def _miscopied_calls(
    absentees: Mapping[str, Absentee], entrants: Container[str]
) -> Iterator[tuple[Record, Absentee]]:
    """Copies of a rare call, each with the busier station that it probably was."""
    by_clue: dict[str, list[str]] = defaultdict(list)
    for call, absentee in absentees.items():
        if len(absentee.loggers) > 1:
            for clue in {*near_spellings(call), *absentee.votes}:
                by_clue[clue].append(call)
    for call, rare in absentees.items():
        if call in entrants or len(rare.loggers) > _MOST_WHO_SLIP_ALIKE:
            continue
        clues = (*near_spellings(call), *(place for place in rare.votes if precision(place) > 4))
        busier = {
            absentees[other]: slips
            for clue in clues
            for other in by_clue.get(clue, [])[:50]
            if len(absentees[other].loggers) > 3 * len(rare.loggers) - 2
            and (slips := slips_between(call, other)) in _EVIDENCE_NEEDED
        }
        margins = {
            meant: sum(_evidence(copy, meant) - _EVIDENCE_NEEDED[slips] for copy in rare.copies)
            for meant, slips in busier.items()
        }
        best = max(margins, key=lambda a: (margins[a], len(a.loggers), a.call), default=None)
        # Several may slip alike. But if none of their serials fits, it has a run of its own.
        fits = [best.runs[copy.band].fit(copy) for copy in rare.copies] if best else []
        if best and margins[best] >= 0 and (len(fits) == 1 or max(fits) >= 0):
            yield from ((copy, best) for copy in rare.copies)


def _evidence(copy: Record, meant: Absentee) -> int:
    """How much of a copy, besides the call, is the busier station's."""
    copied, place = copy.locator, next(iter(meant.places_at(copy) or meant.votes), None)
    by_place = 0
    if copied and place:
        is_exact = min(precision(copied), precision(place)) > 4
        if agree(copied, place):
            by_place = 3 if is_exact else 1 if copy.copied.number else 1 + (len(meant.loggers) > 3)
        else:
            by_place = 1 if is_exact and slips_between(copied, place) == 1 else -3
    by_serial = meant.runs[copy.band].fit(copy)
    # A station of its own starts at 001, and the entrant may have worked both.
    is_starting = by_serial < 0 and (copy.copied.number or 0) <= 5
    is_worked = any(c.station == copy.station and c.band == copy.band for c in meant.copies)
    return by_place + by_serial - is_starting - 2 * is_worked
