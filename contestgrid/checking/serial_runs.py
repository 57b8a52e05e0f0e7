"""The run of serials that a station sent, rebuilt from what others copied."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence

from contestgrid.checking.contacts import Contact
from contestgrid.checking.copies import number_in

# Two logs' times for QSOs made one after the other may differ by this much.
_SLACK_SECONDS = 5 * 60
_COHERENT_SHARE = 0.7


class SerialRun:
    """The longest chain of copies on one band whose serials rise with time."""

    def __init__(self, copies: Sequence[Contact]) -> None:
        """`copies` are in order of time."""
        points = sorted((c.seconds, n) for c in copies if c.seconds and (n := number_in(c.got)))
        tails: list[int] = []
        lengths = []
        for _, serial in points:
            at = bisect_left(tails, serial)
            tails[at : at + 1] = [serial]
            lengths.append(at)
        self._times: list[int] = []
        self._serials: list[int] = []
        for (seconds, serial), length in zip(reversed(points), reversed(lengths), strict=True):
            if length == len(tails) - 1 - len(self._times):
                self._times.append(seconds)
                self._serials.append(serial)
        self._times.reverse()
        self._serials.reverse()
        self._chain = set(zip(self._times, self._serials, strict=True))
        self._is_coherent = len(tails) >= _COHERENT_SHARE * len(points)

    def _around(self, seconds: int) -> tuple[list[int], list[int]]:
        """The two serials surely before a time, and the two surely after it, the nearest first."""
        first = bisect_left(self._times, seconds - _SLACK_SECONDS)
        last = bisect_right(self._times, seconds + _SLACK_SECONDS)
        return self._serials[max(first - 2, 0) : first][::-1], self._serials[last : last + 2]

    def fit(self, copy: Contact) -> int:
        """2 if a copy's serial fits the run closely, 1 if loosely, -1 if not; 0 if unknown."""
        serial = number_in(copy.got)
        if serial is None or not copy.seconds or not self._times or not self._is_coherent:
            return 0
        before, after = self._around(copy.seconds)
        low, high = next(iter(before), 0), next(iter(after), self._serials[-1] + 30)
        if not low < serial < high or serial in self._serials:
            return -1
        return 2 if high - low <= 20 else 1

    def objection(self, copy: Contact) -> str | None:
        """In words, if two other copies on one side contradict a copy's serial."""
        serial = number_in(copy.got)
        if (
            serial is None
            or not copy.seconds
            or (copy.seconds, serial) in self._chain
            or not self._is_coherent
        ):
            return None
        before, after = self._around(copy.seconds)
        is_low, is_high = (
            len(before) == 2 and serial < before[1],
            len(after) == 2 and serial > after[1],
        )
        if not (is_low or is_high):
            return None
        seen = [
            f"{side[0]:03} {when} it"
            for side, when in ((before, "before"), (after, "after"))
            if side
        ]
        return f"others copied {' and '.join(seen)}, so its serial was hardly {serial:03}"
