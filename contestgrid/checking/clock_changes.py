"""Clocks that were put right in mid-contest, or that drifted."""

from array import array
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from contestgrid.checking.contacts import Submission
from contestgrid.checking.copies import serial_evidence, serials_of
from contestgrid.checking.register import Register

_ASTRAY_MIN = 4
# The fit takes the run of errors that costs least. One odd time costs less than a step, and two
# more.
_ODD_TIME, _STEP, _STEP_THAT_THE_LOG_SHOWS = 10, 14, 7
_MOST_LEVELS = 40


class Clocks(NamedTuple):
    """Minutes ahead of UTC: each log's usual figure, and each record's by its number.

    `ranges` has the least and the most of each log whose figure varies.
    """

    usual: dict[Submission, int | None]
    errors: Sequence[int]
    ranges: dict[Submission, tuple[int, int]]


def clocks_of(register: Register, offsets: Mapping[Submission, int | None]) -> Clocks:
    """From each log's steady offset, and the partners' times that do not fit it."""
    _, spans, _, minutes, opposite, _ = register
    errors = array("q")
    for each, span in spans.items():
        errors.extend([offsets[each] or 0] * len(span))
    right = array(
        "q", [minute and minute - error for minute, error in zip(minutes, errors, strict=True)]
    )

    def astray(each: Submission) -> int:
        return sum(
            opposite[n] >= 0 and abs(right[n] - right[opposite[n]]) > _ASTRAY_MIN
            for n in spans[each]
        )

    counts = {each: astray(each) for each in spans if each.decided.clock_offset_min is None}
    # The worst log is fitted first, which leaves its partners with nothing to explain.
    suspects = sorted(filter(counts.get, counts), key=lambda each: -counts[each])
    for each in [*suspects, *suspects[: len(suspects) // 4]]:
        for run in _in_true_order(spans[each], register) if astray(each) else ():
            for number, error in zip(
                run, _fitted(run, register, right, offsets[each] or 0), strict=True
            ):
                errors[number], right[number] = error, minutes[number] - error
    usual, ranges = dict(offsets), {}
    for each, span in spans.items():
        for number in span if each.date_errors else ():
            errors[number] += (register.qsos[number].seconds or 0) // 60 - minutes[number]
        if each.date_errors or counts.get(each):
            seen = Counter(errors[span.start : span.stop])
            usual[each] = seen.most_common()[0][0]
            if len(seen) > 1:
                ranges[each] = min(seen), max(seen)
    return Clocks(usual, errors, ranges)


def _in_true_order(span: range, register: Register) -> list[list[int]]:
    """A log's timed records as they were made: as in the file, unless that was sorted by time."""
    numbers = [n for n in span if register.minutes[n]]
    serials = {n: serials_of(register.qsos[n])[0] or "" for n in numbers}
    if not all(serial.isdecimal() and len(serial) < 7 for serial in serials.values()):
        return [numbers]
    by_band = defaultdict(list)
    for n in numbers:
        by_band[register.qsos[n].band].append(n)
    runs = [sorted(run, key=lambda n: int(serials[n])) for run in by_band.values()]
    is_sorted = all(register.minutes[a] <= register.minutes[b] for a, b in pairwise(numbers))
    return runs if is_sorted and runs != list(by_band.values()) else [numbers]


def _fitted(run: list[int], register: Register, right: Sequence[int], steady: int) -> list[int]:
    """Each record's clock error."""
    qsos, _, _, minutes, opposite, _ = register
    times = [minutes[n] for n in run]
    gaps = {
        at: minutes[n] - right[theirs]
        for at, n in enumerate(run)
        if (theirs := opposite[n]) >= 0
        and right[theirs]
        and (
            abs(minutes[n] - right[theirs] - steady) <= _ASTRAY_MIN
            or serial_evidence(qsos[n], qsos[theirs]) >= 0
        )
    }
    odd = [abs(gap - steady) > _ASTRAY_MIN for gap in gaps.values()]
    if len(odd) < 3 or not (odd[0] or odd[-1] or any(a and b for a, b in pairwise(odd))):
        return [steady] * len(run)
    levels = _levels(gaps, times, steady)
    if all(abs(level - steady) <= _ASTRAY_MIN for level in levels):
        return [steady] * len(run)
    places, errors = list(gaps), [levels[0]] * len(run)
    for (start, before), (end, after) in pairwise(zip(places, levels, strict=True)):
        if before != after:
            # The clock changed where the log's own times jump most nearly by that much.
            jumps = range(start, end)
            change = max(jumps, key=lambda at: (times[at + 1] - times[at]) * (after - before)) + 1
            errors[change:] = [after] * (len(run) - change)
    return errors


def _levels(gaps: Mapping[int, int], times: Sequence[int], steady: int) -> list[int]:
    """The error at each confirmed record: the cheapest path through the likely values (Viterbi)."""
    rounded = Counter(_tidied(gap, steady) for gap in gaps.values())
    paths = {
        level: (float(level != steady), [level]) for level, _ in rounded.most_common(_MOST_LEVELS)
    }
    last = next(iter(gaps))
    for at, gap in gaps.items():
        jumps = [times[n + 1] - times[n] for n in range(last, at)]
        leaders = sorted(paths, key=lambda level: paths[level][0])[:4]
        following = {}
        for level in paths:
            cost, before = min(
                (paths[old][0] + _step_cost(level - old, jumps), old) for old in (level, *leaders)
            )
            misfit = min(max(0, abs(gap - level) - 1), _ODD_TIME)
            following[level] = cost + misfit, [*paths[before][1], level]
        paths, last = following, at
    return min(paths.values())[1][1:]


def _tidied(gap: int, steady: int) -> int:
    zone = round(gap / 30) * 30
    return next((level for level in (steady, zone) if abs(gap - level) <= 2), gap - gap % 2)


def _step_cost(step: int, jumps: Sequence[int]) -> float:
    if not step:
        return 0
    if step % 30 == 0 and any(-2 <= jump - step <= 45 for jump in jumps):
        return _STEP_THAT_THE_LOG_SHOWS
    return min(3 + abs(step) / 2, _STEP)
