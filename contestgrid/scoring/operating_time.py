"""Limits on time on the air."""

from contestgrid.rulebook.periods import TimeLimit


class OperatingClock:
    """Runs from the first QSO and stops during breaks. QSOs must come in order of time."""

    def __init__(self, limit: TimeLimit) -> None:
        self._limit = limit
        self._first: int | None = None
        self._last = 0
        self._breaks: list[int] = []
        self.reason = f"past the limit of {limit.hours} hours on the air"

    def allows(self, seconds: int, commit: bool) -> bool:
        """Whether there is time left for a QSO. With `commit`, the clock moves on to it."""
        limit = self._limit
        first = seconds if self._first is None else self._first
        gap = 0 if self._first is None else seconds - self._last
        breaks = self._breaks
        if limit.break_minutes and gap >= limit.break_minutes * 60:
            if limit.most_breaks is None:
                breaks = [sum(breaks) + gap]
            elif limit.breaks_taken == "first":
                breaks = [*breaks, gap][: limit.most_breaks]
            else:
                breaks = sorted([*breaks, gap], reverse=True)[: limit.most_breaks]
        if commit:
            self._first, self._last, self._breaks = first, seconds, breaks
        return seconds - first - sum(breaks) < limit.hours * 3600
