"""Pairing records in which two stations logged each other, from certain to likely."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from itertools import product

from contestgrid.checking.copies import LOCATOR, SERIAL, evidence
from contestgrid.checking.results import CheckedQso

# For two stations on one band: the records of each that name the other, in order of time.
Exchanges = list[tuple[list[CheckedQso], list[CheckedQso]]]
# A date that is wrong by a day, in a log kept in local time.
FURTHEST_APART_SECONDS = 26 * 3600
_FEW = 64


def exchanges_among(qsos: Iterable[CheckedQso], by_band: bool = True) -> Exchanges:
    """Group records by the two stations and the band. Only groups with both sides are returned."""
    groups: dict[Hashable, tuple[list[CheckedQso], list[CheckedQso]]] = {}
    for checked in qsos:
        station, worked = checked.submission.station, checked.worked
        band = checked.qso.band if by_band else None
        second = worked < station
        key = (worked, station, band) if second else (station, worked, band)
        sides = groups.get(key)
        if sides is None:
            sides = groups[key] = ([], [])
        sides[second].append(checked)
    both = [sides for sides in groups.values() if sides[0] and sides[1]]
    for ours, theirs in both:
        if len(ours) + len(theirs) > 2:
            ours.sort(key=_time)
            theirs.sort(key=_time)
    return both


def _time(checked: CheckedQso) -> int:
    return checked.seconds or 0


def apart(a: CheckedQso, b: CheckedQso) -> int:
    """Seconds between two records by the corrected clocks, in whole minutes; 0 if unknown."""
    if a.seconds is None or b.seconds is None:
        return 0
    return abs(a.seconds // 60 - b.seconds // 60) * 60


def join(a: CheckedQso, b: CheckedQso) -> None:
    """Make two records one QSO."""
    a.partner, b.partner = b, a


def pair_certain(exchanges: Exchanges, tolerance: int) -> Exchanges:
    """Pair records that are close in time, or whose serials agree. Returns what is left."""

    def certain(a: CheckedQso, b: CheckedQso) -> bool:
        gap = apart(a, b)
        return gap <= tolerance or (gap <= FURTHEST_APART_SECONDS and evidence(a, b, SERIAL) == 2)

    left = []
    for ours, theirs in exchanges:
        if len(ours) == 1 == len(theirs) and apart(ours[0], theirs[0]) <= tolerance:
            join(ours[0], theirs[0])
        else:
            _pair_best(ours, theirs, certain, tolerance)
            left.append((ours, theirs))
    return left


def pair_despite_time(exchanges: Exchanges) -> None:
    """Pair the rest, however their times differ, unless the exchanges show two different QSOs."""

    def likely(a: CheckedQso, b: CheckedQso) -> bool:
        same_qso = evidence(a, b, SERIAL) >= 0 and (
            evidence(a, b, SERIAL) > 0 or evidence(a, b, LOCATOR) > 0 or a.got[LOCATOR] is None
        )
        return same_qso and apart(a, b) <= FURTHEST_APART_SECONDS

    for ours, theirs in exchanges:
        _pair_best(_unpaired(ours), _unpaired(theirs), likely, FURTHEST_APART_SECONDS)


def pair_across_bands(qsos: Sequence[CheckedQso], tolerance: int) -> None:
    """Pair with a record that lacks a band. Where bands differ, only say so."""
    for ours, theirs in exchanges_among(_unpaired(qsos), by_band=False):
        if len(ours) * len(theirs) > _FEW:
            continue
        _pair_best(
            ours,
            theirs,
            lambda a, b: not (a.qso.band and b.qso.band) and apart(a, b) <= tolerance,
            tolerance,
        )
        for a, b in product(_unpaired(ours), _unpaired(theirs)):
            if (
                a.qso.band != b.qso.band
                and apart(a, b) <= tolerance
                and evidence(a, b, SERIAL) >= 0
            ):
                a.finding = f", which has a QSO then on {b.qso.band}"
                b.finding = f", which has a QSO then on {a.qso.band}"


def _unpaired(qsos: Iterable[CheckedQso]) -> list[CheckedQso]:
    return [checked for checked in qsos if checked.partner is None]


def _pair_best(
    ours: list[CheckedQso],
    theirs: list[CheckedQso],
    fits: Callable[[CheckedQso, CheckedQso], bool],
    window: int,
) -> None:
    if len(ours) * len(theirs) > _FEW:
        _pair_in_order(ours, theirs, fits, window)
        return

    def doubt(pair: tuple[CheckedQso, CheckedQso]) -> tuple[int, int, bool, int, int]:
        a, b = pair
        unclaimed = sum(each.scored.status != "ok" for each in pair)
        agreement = 2 * evidence(a, b, SERIAL) + evidence(a, b, LOCATOR)
        # Among equals, a QSO that counts is confirmed before its dupe.
        return -agreement, apart(a, b) > window, a.qso.mode != b.qso.mode, unclaimed, apart(a, b)

    for a, b in sorted((pair for pair in product(ours, theirs) if fits(*pair)), key=doubt):
        if a.partner is None and b.partner is None:
            join(a, b)


def _pair_in_order(
    ours: list[CheckedQso],
    theirs: list[CheckedQso],
    fits: Callable[[CheckedQso, CheckedQso], bool],
    window: int,
) -> None:
    """For many QSOs between two stations: walk both logs, first among equal exchanges."""
    alike: dict[Hashable, tuple[list[CheckedQso], list[CheckedQso]]] = defaultdict(lambda: ([], []))
    for a in ours:
        alike[a.gave, a.got][0].append(a)
    for b in theirs:
        alike[b.got, b.gave][1].append(b)
    for first, second in (*alike.values(), (ours, theirs)):
        others, at = _unpaired(second), 0
        for a in _unpaired(first):
            while (
                at < len(others) and _time(others[at]) < _time(a) and apart(a, others[at]) > window
            ):
                at += 1
            if at < len(others) and fits(a, others[at]):
                join(a, others[at])
                at += 1
