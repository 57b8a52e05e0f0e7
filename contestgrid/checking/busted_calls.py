"""Finding the station that was really worked when a call was miscopied."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence

from contestgrid.checking.contacts import Contact, Pair
from contestgrid.checking.copies import LOCATOR, SERIAL, evidence, matches
from contestgrid.checking.pairing import apart, one_to_one, time_of

_NEAREST_TRIED = 8
_LONGEST_CALL = 20
# The agreement in the exchange that it takes, by slips in the call and whether that call is real.
_SUPPORT_NEEDED = {(1, False): -2, (1, True): 2, (2, False): 1, (2, True): 4, (3, False): 6}


def edit_distance(a: str, b: str) -> int:
    """Characters to change, add, drop or swap to make one call the other."""
    rows = [list(range(len(b) + 1))]
    for i, x in enumerate(a, 1):
        row = [i]
        for j, y in enumerate(b, 1):
            cost = min(rows[-1][j] + 1, row[-1] + 1, rows[-1][j - 1] + (x != y))
            if i > 1 and j > 1 and x == b[j - 2] and y == a[i - 2]:
                cost = min(cost, rows[-2][j - 2] + 1)
            row.append(cost)
        rows.append(row)
    return rows[-1][-1]


def near_spellings(call: str) -> list[str]:
    """A call, and it less each character. Calls one slip apart share one of these."""
    return [call, *(call[:at] + call[at + 1 :] for at in range(min(len(call), _LONGEST_CALL)))]


def _clues(call: str, serial: str | None, locator: str | None) -> Iterator[Hashable]:
    """Keys that a miscopy is likely to share with the truth."""
    yield from near_spellings(call)
    yield from ((part, value) for part, value in ((SERIAL, serial), (LOCATOR, locator)) if value)


def workers_of(contacts: Iterable[Contact]) -> dict[str, set[str]]:
    """For each call, the stations that logged it."""
    workers: dict[str, set[str]] = defaultdict(set)
    for contact in contacts:
        workers[contact.worked].add(contact.submission.station)
    return workers


def busted_calls(contacts: Sequence[Contact], tolerance: int, owners: set[str]) -> list[Pair]:
    """A loose record, and then another station's loose record of a QSO with its owner.

    `owners` are the stations that sent a log.
    """
    workers = workers_of(contacts)
    loose = sorted((each for each in contacts if each.seconds is not None), key=time_of)
    waiting: dict[Hashable, list[Contact]] = defaultdict(list)
    by_clue: dict[Hashable, list[Contact]] = defaultdict(list)
    for theirs in loose:
        station, key = theirs.submission.station, (theirs.worked, theirs.qso.band)
        if theirs.worked in owners and theirs.worked != station:
            waiting[key].append(theirs)
            for clue in set(_clues(station[:_LONGEST_CALL], *theirs.gave[SERIAL:])):
                by_clue[key, clue].append(theirs)

    proposals = []
    for ours in loose:
        key = (ours.submission.station, ours.qso.band)
        if key not in waiting or len(ours.worked) > _LONGEST_CALL:
            continue
        if not any(apart(ours, near) <= tolerance for near in _nearest(waiting[key], ours, 1)):
            continue
        candidates = dict.fromkeys(
            theirs
            for clue in _clues(ours.worked, *ours.got[SERIAL:])
            for theirs in _nearest(by_clue.get((key, clue), []), ours, _NEAREST_TRIED)
            if apart(ours, theirs) <= tolerance
        )
        is_known = len(workers[ours.worked]) > 1 or ours.worked in owners
        for theirs in candidates:
            if (doubt := _doubt(ours, theirs, is_known)) is not None:
                proposals.append((doubt, apart(ours, theirs), ours, theirs))
    return list(one_to_one(each[2:] for each in sorted(proposals, key=lambda each: each[:2])))


def doubly_busted(contacts: Sequence[Contact], tolerance: int, owners: set[str]) -> list[Pair]:
    """Records of one QSO in which both calls were miscopied, or one call and the band."""
    workers = workers_of(contacts)
    odd = [c for c in contacts if c.seconds and (c.worked in owners or len(workers[c.worked]) < 3)]
    by_spelling: dict[str, list[Contact]] = defaultdict(list)
    for theirs in sorted(odd, key=time_of):
        for spelling in set(near_spellings(theirs.submission.station)):
            by_spelling[spelling].append(theirs)
    proposals = []
    for ours in (c for c in odd if len(c.worked) <= _LONGEST_CALL):
        near = (
            _nearest(by_spelling.get(s, []), ours, _NEAREST_TRIED)
            for s in near_spellings(ours.worked)
        )
        for theirs in dict.fromkeys(
            t for each in near for t in each if apart(ours, t) <= tolerance
        ):
            slips = [
                edit_distance(a.worked[:_LONGEST_CALL], b.submission.station[:_LONGEST_CALL])
                for a, b in ((ours, theirs), (theirs, ours))
            ]
            support = 2 * evidence(ours, theirs, SERIAL) + evidence(ours, theirs, LOCATOR)
            needed = sum(slips) - 2 + 3 * (ours.qso.band != theirs.qso.band)
            if (
                0 < max(slips) <= 2
                and support >= max(needed, 0)
                and ours.submission.station != theirs.submission.station
            ):
                proposals.append((-support, apart(ours, theirs), ours, theirs))
    return list(one_to_one(each[2:] for each in sorted(proposals, key=lambda each: each[:2])))


def _nearest(ordered: list[Contact], to: Contact, each_side: int) -> list[Contact]:
    at = bisect_left(ordered, time_of(to), key=time_of)
    return ordered[max(0, at - each_side) : at + each_side]


def _doubt(ours: Contact, theirs: Contact, is_known: bool) -> int | None:
    """Lower is surer; None if `ours` may well be a QSO with another station.

    `is_known` means that the call as logged is a real station's, which takes more to overturn.
    """
    slips = edit_distance(ours.worked, theirs.submission.station[:_LONGEST_CALL])
    serial, locator = (matches(ours.got, theirs.gave, part) for part in (SERIAL, LOCATOR))
    serial_back = matches(theirs.got, ours.gave, SERIAL)
    # Many stations share a square, few a subsquare.
    exact_place = min(len(ours.got[LOCATOR] or ""), len(theirs.gave[LOCATOR] or "")) > 4
    weights = ((serial, 2), (serial_back, 2), (locator, 2 if exact_place else 1))
    support = sum(weight if found else -2 for found, weight in weights if found is not None)
    if slips == 1 and serial_back and not is_known:
        # They have the serial that this very record sent, so all else was simply copied badly.
        return slips - support
    if serial is False and locator is False:
        return None
    needed = _SUPPORT_NEEDED.get((slips, is_known))
    return slips - support if needed is not None and support >= needed else None
