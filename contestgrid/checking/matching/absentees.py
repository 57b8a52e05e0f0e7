"""Stations that sent no log, rebuilt from everyone's copies; and the copies that do not fit."""

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Container, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import groupby
from operator import itemgetter

from contestgrid.checking.matching.serial_runs import SerialRun
from contestgrid.checking.records import Finding, Record, in_time_order
from contestgrid.geo.locator import agree, precision
from contestgrid.grouping import grouped
from contestgrid.log.calls import PARTS, near_spellings, slips_between
from contestgrid.log.status import Doubt
from contestgrid.memo import Memo
from contestgrid.text import counted, printable

# How much evidence it takes to doubt a call, by its number of slips from the likely one.
_EVIDENCE_NEEDED = {1: 2, 2: 4}
_MOST_WHO_SLIP_ALIKE = 8


class Absentee:
    """A station that sent no log. `copies` are the records that others made of it."""

    def __init__(self, copies: Sequence[Record]) -> None:
        self.copies = sorted(copies, key=in_time_order)
        self.loggers = {copy.station for copy in copies}
        self.runs = Memo[str | None, SerialRun](
            lambda band: SerialRun([c for c in self.copies if c.band == band])
        )
        copied = dict.fromkeys((copy.station, copy.locator) for copy in self.copies)
        # How many stations copied each locator.
        self.votes = Counter(locator for _, locator in copied if locator)

    @cached_property
    def call(self) -> str:
        """The commonest spelling, with any /P."""
        return Counter(copy.scored.worked for copy in self.copies).most_common()[0][0]

    @cached_property
    def _sightings(self) -> list[tuple[Record, str]]:
        """The copies of places where it really was: its usual one, and any that it moved to."""
        votes = self.votes
        backed = [(c, c.locator) for c in self.copies if c.locator and votes[c.locator] > 1]
        stays = [
            (place, {c.station for c, _ in stay}) for place, stay in groupby(backed, itemgetter(1))
        ]
        places = {place for place in votes if votes[place] * 2 > max(votes.values())}
        for at, (place, loggers) in enumerate(stays):
            # It has moved if several in a row copied the new place. If it is back at once, they
            # may just have made the same slip, so one more is needed.
            is_back = 0 < at < len(stays) - 1 and stays[at - 1][0] == stays[at + 1][0]
            if len(loggers) >= max(3 if is_back else 2, votes[place] * 0.6):
                places.add(place)
        for on_band in grouped(backed, lambda sighting: sighting[0].band).values():
            [(place, number)] = Counter(place for _, place in on_band).most_common(1)
            places |= {place} if number > 1 else set()
        return [(copy, place) for copy, place in backed if place in places]

    def places_at(self, copy: Record) -> list[str]:
        """Where it was seen just before a copy and just after. The more similar place is first."""
        at = bisect_left(self._sightings, in_time_order(copy), key=lambda s: in_time_order(s[0]))
        places = [place for _, place in self._sightings[max(at - 1, 0) : at + 1]]
        return sorted(places, key=lambda place: slips_between(place, copy.locator or ""))

    def likely_locator(self, copy: Record) -> str | None:
        """The locator that a copy should have, if it has another."""
        copied, is_typed = copy.locator, copy.qso.fields.get("GRIDSQUARE", "").strip()
        if not (copied or is_typed) or self.votes.keys() == {copied}:
            return None
        places = self.places_at(copy)
        if not places or (copied and any(agree(copied, place) for place in self._places)):
            return None
        # A rover may well be in a new square, unless it is seen in the same one before and after.
        moves = PARTS[copy.scored.worked].is_rover or "M" in PARTS[self.call].suffixes
        return None if moves and places != [places[0]] * 2 else places[0]

    @cached_property
    def _places(self) -> set[str]:
        return {place for _, place in self._sightings}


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
        # Several may make the same slip. But if none of their serials fits, it is another station.
        fits = [best.runs[copy.band].fit(copy) for copy in rare.copies] if best else []
        if best and margins[best] >= 0 and (len(fits) == 1 or max(fits) >= 0):
            yield from ((copy, best) for copy in rare.copies)


def _evidence(copy: Record, meant: Absentee) -> int:
    """How well a copy's locator and serial fit the busier station."""
    copied, place = copy.locator, next(iter(meant.places_at(copy) or meant.votes), None)
    weight, serial = meant.runs[copy.band].fit(copy), copy.copied.number
    # A low serial that does not fit suggests another station, which has just started.
    if weight < 0 and serial and serial <= 5:
        weight -= 1
    if copied and place:
        is_exact = min(precision(copied), precision(place)) > 4
        if not agree(copied, place):
            weight += 1 if is_exact and slips_between(copied, place) == 1 else -3
        elif is_exact:
            weight += 3
        else:
            # With no serials, a square is all there is, and it says more if many have copied it.
            weight += 2 if not serial and len(meant.loggers) > 3 else 1
    has_worked_both = any((c.station, c.band) == (copy.station, copy.band) for c in meant.copies)
    return weight - 2 if has_worked_both else weight
