"""Pairing records in which two stations logged each other, from certain to likely."""

from array import array
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from itertools import chain, compress, product
from operator import not_

from contestgrid.checking.contacts import Contact, Matching, Pair, Submission
from contestgrid.checking.copies import LOCATOR, SERIAL, evidence
from contestgrid.checking.register import Register

# A date that is wrong by a day, in a log kept in local time.
FURTHEST_APART_SECONDS = 26 * 3600
_FEW = 64
_Sides = tuple[list[Contact], list[Contact]]
_Test = Callable[[Contact, Contact], bool]


def _exchanges(contacts: Iterable[Contact], by_band: bool = True) -> Iterator[_Sides]:
    """For two stations and a band: the records of each that name the other, in order of time."""
    groups: dict[Hashable, _Sides] = {}
    for contact in contacts:
        station, worked = contact.submission.station, contact.worked
        band = contact.qso.band if by_band else None
        second = worked < station
        key = (worked, station, band) if second else (station, worked, band)
        sides = groups.get(key)
        if sides is None:
            sides = groups[key] = ([], [])
        sides[second].append(contact)
    for ours, theirs in groups.values():
        if ours and theirs:
            if len(ours) + len(theirs) > 2:
                ours.sort(key=time_of)
                theirs.sort(key=time_of)
            yield ours, theirs


def time_of(contact: Contact) -> int:
    """A sort key."""
    return contact.seconds or 0


def apart(a: Contact, b: Contact) -> int:
    """Seconds between two records by the corrected clocks, in whole minutes; 0 if unknown."""
    if a.seconds is None or b.seconds is None:
        return 0
    return abs(a.seconds // 60 - b.seconds // 60) * 60


def one_to_one(candidates: Iterable[Pair]) -> Iterator[Pair]:
    """The pairs, the best first, whose records are in no earlier one."""
    taken: set[Contact] = set()
    for pair in candidates:
        if taken.isdisjoint(pair):
            taken.update(pair)
            yield pair


def plain_matching(
    logs: Mapping[Submission, list[Contact]], register: Register, tolerance: int
) -> Matching:
    """The usual case: each station has one record of the other on the band, at the same time."""
    contacts = list(chain.from_iterable(logs.values()))
    minutes = array("q", [(contact.seconds or 0) // 60 for contact in contacts])
    partners = [
        contacts[theirs]
        if theirs >= 0 and abs(minute - minutes[theirs]) * 60 <= tolerance
        else None
        for minute, theirs in zip(minutes, register.opposite, strict=True)
    ]
    return Matching(logs, partners, list(compress(contacts, map(not_, partners))))


def certain_pairs(contacts: Iterable[Contact], tolerance: int) -> Iterator[Pair]:
    """Records that are close in time, or whose serials agree."""

    def certain(a: Contact, b: Contact) -> bool:
        gap = apart(a, b)
        return gap <= tolerance or (gap <= FURTHEST_APART_SECONDS and evidence(a, b, SERIAL) == 2)

    for ours, theirs in _exchanges(contacts):
        yield from _best_pairs(ours, theirs, certain, tolerance)


def pairs_despite_time(loose: Iterable[Contact]) -> Iterator[Pair]:
    """The rest, however their times differ, unless the exchanges show two different QSOs."""

    def likely(a: Contact, b: Contact) -> bool:
        same_qso = evidence(a, b, SERIAL) >= 0 and (
            evidence(a, b, SERIAL) > 0 or evidence(a, b, LOCATOR) > 0 or a.got[LOCATOR] is None
        )
        return same_qso and apart(a, b) <= FURTHEST_APART_SECONDS

    for ours, theirs in _exchanges(loose):
        yield from _best_pairs(ours, theirs, likely, FURTHEST_APART_SECONDS)


def pairs_across_bands(
    loose: Iterable[Contact], tolerance: int, is_missed: Callable[[Contact], bool]
) -> Iterator[Pair]:
    """Records of one QSO whose bands differ. `is_missed` says if one would else be not in log."""

    def fits(a: Contact, b: Contact) -> bool:
        serials, is_unsaid = evidence(a, b, SERIAL), not (a.qso.band and b.qso.band)
        if a.qso.band == b.qso.band or apart(a, b) > (
            FURTHEST_APART_SECONDS if serials == 2 else tolerance
        ):
            return False
        return is_unsaid or serials > 0 or (serials == 0 and (is_missed(a) or is_missed(b)))

    for ours, theirs in _exchanges(loose, by_band=False):
        if len(ours) * len(theirs) <= _FEW:
            yield from _best_pairs(ours, theirs, fits, tolerance)


def _best_pairs(
    ours: list[Contact], theirs: list[Contact], fits: _Test, window: int
) -> Iterator[Pair]:
    if len(ours) * len(theirs) > _FEW:
        return _pairs_in_order(ours, theirs, fits, window)

    def doubt(pair: Pair) -> tuple[int, int, bool, int, int]:
        a, b = pair
        unclaimed = sum(each.scored.status != "ok" for each in pair)
        agreement = 2 * evidence(a, b, SERIAL) + evidence(a, b, LOCATOR)
        # Among equals, a QSO that counts is confirmed before its dupe.
        return -agreement, apart(a, b) > window, a.qso.mode != b.qso.mode, unclaimed, apart(a, b)

    return one_to_one(sorted((pair for pair in product(ours, theirs) if fits(*pair)), key=doubt))


def _pairs_in_order(
    ours: list[Contact], theirs: list[Contact], fits: _Test, window: int
) -> Iterator[Pair]:
    """For many QSOs between two stations: walk both logs, first among equal exchanges."""
    alike: dict[Hashable, _Sides] = defaultdict(lambda: ([], []))
    for a in ours:
        alike[a.gave, a.got][0].append(a)
    for b in theirs:
        alike[b.got, b.gave][1].append(b)
    taken: set[Contact] = set()
    for sides in (*alike.values(), (ours, theirs)):
        first, others = ([each for each in side if each not in taken] for side in sides)
        at = 0
        for a in first:
            while (
                at < len(others)
                and time_of(others[at]) < time_of(a)
                and apart(a, others[at]) > window
            ):
                at += 1
            if at < len(others) and fits(a, others[at]):
                taken.update((a, others[at]))
                yield a, others[at]
                at += 1
