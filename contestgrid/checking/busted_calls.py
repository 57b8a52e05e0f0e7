"""Finding the station that was really worked when a call was miscopied."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Hashable, Iterator, Mapping, Sequence

from contestgrid.checking.copies import LOCATOR, SERIAL, matches
from contestgrid.checking.pairing import apart, join
from contestgrid.checking.results import CheckedQso

_NEAREST_TRIED = 8
_LONGEST_CALL = 20
# The agreement in the exchange that it takes, by slips in the call and whether that call is real.
_SUPPORT_NEEDED = {(1, False): 0, (1, True): 2, (2, False): 1, (2, True): 4, (3, False): 6}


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


def _clues(call: str, serial: str | None, locator: str | None) -> Iterator[Hashable]:
    """Keys that a miscopy is likely to share with the truth. Calls one slip apart share one."""
    yield call
    yield from (call[:at] + call[at + 1 :] for at in range(len(call)))
    yield from ((part, value) for part, value in ((SERIAL, serial), (LOCATOR, locator)) if value)


def _time(checked: CheckedQso) -> int:
    return checked.seconds or 0


def pair_busted_calls(
    qsos: Sequence[CheckedQso], tolerance: int, workers: Mapping[str, set[str]], owners: set[str]
) -> None:
    """Pair a record that nobody confirms with another station's record of a QSO with its owner.

    `workers` gives, for each call, the stations that logged it; `owners` are those with a log.
    """
    loose = sorted((q for q in qsos if q.partner is None and q.seconds is not None), key=_time)
    waiting: dict[Hashable, list[CheckedQso]] = defaultdict(list)
    by_clue: dict[Hashable, list[CheckedQso]] = defaultdict(list)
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
    for _, _, ours, theirs in sorted(proposals, key=lambda proposal: proposal[:2]):
        if ours.partner is None and theirs.partner is None:
            join(ours, theirs)
            ours.likely_call = theirs.submission.call


def _nearest(ordered: list[CheckedQso], to: CheckedQso, each_side: int) -> list[CheckedQso]:
    at = bisect_left(ordered, _time(to), key=_time)
    return ordered[max(0, at - each_side) : at + each_side]


def _doubt(ours: CheckedQso, theirs: CheckedQso, is_known: bool) -> int | None:
    """Lower is surer; None if `ours` may well be a QSO with another station.

    `is_known` means that the call as logged is a real station's, which takes more to overturn.
    """
    slips = edit_distance(ours.worked, theirs.submission.station[:_LONGEST_CALL])
    serial, locator = (
        matches(ours.got, theirs.gave, SERIAL),
        matches(ours.got, theirs.gave, LOCATOR),
    )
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
