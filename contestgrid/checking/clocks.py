"""Estimating each log's clock error from the times at which its partners logged the same QSOs."""

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from contestgrid.checking.contacts import Submission
from contestgrid.checking.register import Register
from contestgrid.rulebook.calendar import Running

# Two people seldom write down the same minute.
_SCATTER_MIN = 3
_SMALLEST_OFFSET_MIN = 2
_TIME_ZONE_STEP_MIN = 30
_MOST_ROUNDS = 8
# For each log: each partner's log, and how many minutes later this one has their QSO.
_Gaps = Mapping[Submission, list[tuple[Submission, int]]]


def estimate_offsets(register: Register, running: Running) -> dict[Submission, int | None]:
    """Each log's minutes: positive if its clock is ahead, None if no partner can tell."""
    heard, gaps = register.spans, _gaps(register)
    offsets = {each: each.decided.clock_offset_min or 0 for each in heard}
    unsettled = [each for each in heard if gaps[each] and each.decided.clock_offset_min is None]
    for _ in range(_MOST_ROUNDS):
        proposals = ((_proposal(each, gaps, offsets), each) for each in unsettled)
        movers = [(found[1], each) for found, each in proposals if found]
        # The best-attested log moves first. Its small partners then have no reason to.
        for _, each in sorted(movers, key=lambda pair: (-pair[0], pair[1].log.file)):
            if found := _proposal(each, gaps, offsets):
                offsets[each] = found[0]
        if not movers:
            break
    for group in _linked_groups(gaps):
        if all(each.decided.clock_offset_min is None for each in group):
            offsets |= _anchored(group, register, offsets, running)
    shifted = {each.station: offset for each, offset in offsets.items() if offset}
    for each in unsettled:
        # A band log too short to tell may share the clock of the station's other log.
        shared = shifted.get(each.station, 0)
        if not offsets[each] and all(
            abs(gap + offsets[other] - shared) <= _SCATTER_MIN for other, gap in gaps[each]
        ):
            offsets[each] = shared
    return {each: each.decided.clock_offset_min for each in heard} | {
        e: offsets[e] for e in unsettled
    }


def _gaps(register: Register) -> _Gaps:
    _, spans, owners, minutes, opposite, repeats = register
    gaps = {
        each: [
            (owners[theirs], minutes[ours] - minutes[theirs])
            for ours in span
            if (theirs := opposite[ours]) >= 0 and minutes[ours] and minutes[theirs]
        ]
        for each, span in spans.items()
    }
    for pair in repeats:
        for ours, theirs in (pair, pair[::-1]) if all(minutes[n] for n in pair) else ():
            gaps[owners[ours]].append((owners[theirs], minutes[ours] - minutes[theirs]))
    return gaps


def _proposal(
    log: Submission, gaps: _Gaps, offsets: Mapping[Submission, int]
) -> tuple[int, int] | None:
    """A better offset for a log and the number of QSOs that bear it out, if there is one."""
    seen = sorted([gap + offsets[other] for other, gap in gaps[log]])

    def around(minutes: int) -> list[int]:
        low, high = minutes - _SCATTER_MIN, minutes + _SCATTER_MIN
        return seen[bisect_left(seen, low) : bisect_right(seen, high)]

    now = offsets[log]
    cluster = around(seen[len(seen) // 2])
    if len(cluster) * 2 <= len(seen):
        cluster = max(map(around, sorted(set(seen), key=lambda m: abs(m - now))), key=len)
    offset = _tidied(round((cluster[len(cluster) // 2] + cluster[(len(cluster) - 1) // 2]) / 2))
    is_zone = offset % _TIME_ZONE_STEP_MIN == 0 and len(cluster) == len(seen)
    enough = len(cluster) >= max(2 if is_zone else 3, len(seen) / 3)
    return (offset, len(cluster)) if enough and abs(offset - now) >= _SMALLEST_OFFSET_MIN else None


def _tidied(minutes: int) -> int:
    """An offset that is nearly a time zone's, or nearly none, is taken as exactly that."""
    zone = round(minutes / _TIME_ZONE_STEP_MIN) * _TIME_ZONE_STEP_MIN
    return zone if abs(minutes - zone) < _SMALLEST_OFFSET_MIN else minutes


def _linked_groups(gaps: _Gaps) -> Iterator[list[Submission]]:
    met: set[Submission] = set()
    for first in gaps:
        if first not in met:
            met.add(first)
            group = [first]
            for member in group:
                for other, _ in gaps[member]:
                    if other not in met:
                        met.add(other)
                        group.append(other)
            yield group


def _anchored(
    group: Sequence[Submission],
    register: Register,
    offsets: Mapping[Submission, int],
    running: Running,
) -> dict[Submission, int]:
    """Partners show only how clocks differ. The right ones fit the contest, else are the most."""
    shares = Counter(offsets[each] for each in group)
    if len(shares) == 1:
        return {}
    minutes = Counter(
        minute - offsets[each]
        for each in group
        for minute in register.minutes[register.spans[each].start : register.spans[each].stop]
        if minute
    )

    def inside(right: int) -> int:
        return sum(
            number
            for minute, number in minutes.items()
            if any(s.start <= (minute + right) * 60 < s.end for s in running.stretches)
        )

    right = max(shares, key=lambda offset: (shares[offset], -abs(offset), offset))
    zones = [o for o in sorted(shares) if o != right and (o - right) % _TIME_ZONE_STEP_MIN == 0]
    best = max(zones, key=inside, default=right)
    if inside(best) > inside(right) + minutes.total() / 50:
        right = best
    return {each: _tidied(offsets[each] - right) for each in group}
