"""Stations that sent no log, rebuilt from everyone's copies; and the copies that do not fit."""

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from itertools import groupby

from contestgrid.checking.busted_calls import edit_distance, near_spellings
from contestgrid.checking.contacts import Contact, Finding
from contestgrid.checking.copies import LOCATOR, number_in
from contestgrid.checking.pairing import time_of
from contestgrid.checking.serial_runs import SerialRun
from contestgrid.geo.locator import agree, precision
from contestgrid.log.calls import PARTS
from contestgrid.memo import Memo
from contestgrid.text import counted, printable

# The evidence that it takes to doubt a call, by its slips from the likely one.
_EVIDENCE_NEEDED = {1: 2, 2: 4}
_MOST_WHO_SLIP_ALIKE = 8


class Absentee:
    """One call, as all who logged it copied it."""

    def __init__(self, copies: Sequence[Contact]) -> None:
        self.copies = sorted(copies, key=time_of)
        self.workers = {copy.submission.station for copy in copies}
        self.runs = Memo[str | None, SerialRun](
            lambda band: SerialRun([c for c in self.copies if c.qso.band == band])
        )

    @cached_property
    def call(self) -> str:
        """The commonest spelling, with any /P."""
        return Counter(copy.qso.call or "" for copy in self.copies).most_common()[0][0]

    @cached_property
    def votes(self) -> Counter[str]:
        """How many stations copied each locator."""
        heard = dict.fromkeys((copy.submission.station, copy.got[LOCATOR]) for copy in self.copies)
        return Counter(locator for _, locator in heard if locator)

    @cached_property
    def _sightings(self) -> list[Contact]:
        """The copies of places where it really was: its usual one, and any that it moved to."""
        votes = self.votes
        backed = [c for c in self.copies if votes[c.got[LOCATOR] or ""] > 1]
        stays = [
            (place, list(group)) for place, group in groupby(backed, lambda c: c.got[LOCATOR] or "")
        ]
        most = max(votes.values(), default=0)
        places = {place for place in votes if votes[place] * 2 > most}
        for at, (place, group) in enumerate(stays):
            # It moved if nobody has it elsewhere meanwhile. A brief trip and back is a shared slip.
            is_trip = 0 < at < len(stays) - 1 and stays[at - 1][0] == stays[at + 1][0]
            if len({c.submission.station for c in group}) >= max(2 + is_trip, votes[place] * 0.6):
                places.add(place)
        for band in {copy.qso.band for copy in backed}:
            on_band = Counter(copy.got[LOCATOR] or "" for copy in backed if copy.qso.band == band)
            places.update(place for place, number in on_band.most_common(1) if number > 1)
        return [copy for copy in backed if copy.got[LOCATOR] in places]

    def places_at(self, copy: Contact) -> list[str]:
        """Where it was last seen before a copy, and first seen after; the more alike first."""
        at = bisect_left(self._sightings, time_of(copy), key=time_of)
        places = [c.got[LOCATOR] or "" for c in self._sightings[max(at - 1, 0) : at + 1]]
        return sorted(
            places, key=lambda place: edit_distance(place, (copy.got[LOCATOR] or "")[:12])
        )

    def likely_locator(self, copy: Contact) -> str | None:
        """What a copy should have, if it has something else."""
        copied = copy.got[LOCATOR]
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
        return {copy.got[LOCATOR] or "" for copy in self._sightings}


def doubts_about(findings: Mapping[Contact, Finding], owners: set[str]) -> dict[Contact, Finding]:
    """The findings of QSOs with absentees that the other logs contradict, each with its doubt."""
    copies = defaultdict(list)
    for contact, finding in findings.items():
        if finding.verdict in ("no-log", "unique"):
            copies[contact.worked].append(contact)
    absentees = {call: Absentee(each) for call, each in copies.items()}
    doubts = {}

    def doubt(copy: Contact, words: str, finding: Finding) -> None:
        doubts[copy] = finding._replace(words=f"{findings[copy].words}; {words}")

    for copy, meant in _miscopied_calls(absentees, owners):
        locator = meant.likely_locator(copy)
        words = f"{counted(len(meant.workers), 'other')} worked {meant.call}"
        words += f" in {places[0]}" if (places := meant.places_at(copy)) else ""
        words += ", and the serial fits its run" if meant.runs[copy.qso.band].fit(copy) > 0 else ""
        doubt(
            copy,
            words,
            findings[copy]._replace(doubt="call", likely_call=meant.call, likely_locator=locator),
        )
    for absentee in absentees.values():
        for copy in absentee.copies if len(absentee.workers) > 2 else ():
            if copy in doubts:
                continue
            if locator := absentee.likely_locator(copy):
                copied = copy.got[LOCATOR] or printable(copy.qso.fields["GRIDSQUARE"][:20])
                words = f"{absentee.votes[locator]} others copied {locator}, not {copied}"
                doubt(copy, words, findings[copy]._replace(doubt="locator", likely_locator=locator))
            elif (
                objection := absentee.runs[copy.qso.band].objection(copy)
            ) and not _fits_another_band(copy, absentee):
                doubt(copy, objection, findings[copy]._replace(doubt="serial"))
    return doubts


def _fits_another_band(copy: Contact, absentee: Absentee) -> bool:
    bands = {other.qso.band for other in absentee.copies} - {copy.qso.band}
    return any(absentee.runs[band].fit(copy) > 0 for band in bands)


def _miscopied_calls(
    absentees: Mapping[str, Absentee], owners: set[str]
) -> Iterator[tuple[Contact, Absentee]]:
    """Copies of a rare call, each with the busier station that it probably was."""
    by_clue: dict[str, list[str]] = defaultdict(list)
    for call, absentee in absentees.items():
        for clue in {*near_spellings(call), *absentee.votes} if len(absentee.workers) > 1 else ():
            by_clue[clue].append(call)
    for call, rare in absentees.items():
        if call in owners or len(rare.workers) > _MOST_WHO_SLIP_ALIKE:
            continue
        clues = (*near_spellings(call), *(place for place in rare.votes if precision(place) > 4))
        busier = {
            absentees[other]: slips
            for clue in clues
            for other in by_clue.get(clue, [])[:50]
            if len(absentees[other].workers) > 3 * len(rare.workers) - 2
            and (slips := edit_distance(call[:20], other[:20])) in _EVIDENCE_NEEDED
        }
        margins = {
            meant: sum(_evidence(copy, meant) - _EVIDENCE_NEEDED[slips] for copy in rare.copies)
            for meant, slips in busier.items()
        }
        best = max(margins, key=lambda a: (margins[a], len(a.workers), a.call), default=None)
        # Several may slip alike. But if none of their serials fits, it has a run of its own.
        fits = [best.runs[copy.qso.band].fit(copy) for copy in rare.copies] if best else []
        if best and margins[best] >= 0 and (len(fits) == 1 or max(fits) >= 0):
            yield from ((copy, best) for copy in rare.copies)


def _evidence(copy: Contact, meant: Absentee) -> int:
    """How much of a copy, besides the call, is the busier station's."""
    copied, place = copy.got[LOCATOR], next(iter(meant.places_at(copy) or meant.votes), None)
    by_place = 0
    if copied and place:
        is_exact = min(precision(copied), precision(place)) > 4
        if agree(copied, place):
            by_place = 3 if is_exact else 1 if number_in(copy.got) else 1 + (len(meant.workers) > 3)
        else:
            by_place = 1 if is_exact and edit_distance(copied[:12], place) == 1 else -3
    by_serial = meant.runs[copy.qso.band].fit(copy)
    # A station of its own starts at 001, and the entrant may have worked both.
    is_starting = by_serial < 0 and (number_in(copy.got) or 0) <= 5
    is_worked = any(
        c.submission.station == copy.submission.station and c.qso.band == copy.qso.band
        for c in meant.copies
    )
    return by_place + by_serial - is_starting - 2 * is_worked
