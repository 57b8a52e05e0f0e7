"""Notices: what was repaired, skipped or assumed, with like ones grouped."""

from collections.abc import Iterator
from dataclasses import dataclass, field

_PLACES_KEPT = 6
# The first few of these, as `call: G4`, stand apart, and the rest are one kind.
ODD_CALL, _MOST_CALLS_NAMED = "call", 10


@dataclass
class Notice:
    """The first of `count` like findings. `more_lines` locates the next few."""

    message: str
    file: str | None = None
    record: int | None = None
    line: int | None = None
    count: int = 1
    more_lines: list[int] = field(default_factory=list)
    # What like findings share, in other files too.
    kind: str = ""
    # Whether it may be published: its message quotes no file's name, and no text from a log.
    is_public: bool = False

    def __str__(self) -> str:
        place = self.file or ""
        if self.record is not None:
            place += f"{', ' if place else ''}record {self.record}"
            place += f" (line {self.line})" if self.line else ""
        elif self.line:
            place += f", line {self.line}"
        text = f"{place}: {self.message}" if place else self.message
        if self.count == 1:
            return text
        lines = ", ".join(map(str, self.more_lines))
        if lines:
            unlisted = ", ..." if len(self.more_lines) == _PLACES_KEPT < self.count - 1 else ""
            lines = f"; also line{'s' if len(self.more_lines) > 1 else ''} {lines}{unlisted}"
        return f"{text} ({self.count:,} like this{lines})"


class Notices:
    """Collects notices, keeping one for each kind of finding in each file."""

    def __init__(self, file: str | None = None) -> None:
        self._file = file
        self._by_kind: dict[tuple[str | None, str], Notice] = {}
        self._odd_calls = 0
        # If this is a list, findings go into it as they come, to be added elsewhere.
        self.diverted: list[tuple[str, str, int | None, int | None]] | None = None

    def add(
        self,
        kind: str,
        message: str,
        record: int | None = None,
        line: int | None = None,
        file: str | None = None,
    ) -> None:
        """Note a finding, or count it under the first of its kind."""
        if self.diverted is not None:
            self.diverted.append((kind, message, record, line))
            return
        if kind.startswith(f"{ODD_CALL}: "):
            self._odd_calls += 1
            kind = kind if self._odd_calls <= _MOST_CALLS_NAMED else ODD_CALL
        file = file or self._file
        first = self._by_kind.get((file, kind))
        if first is None:
            self._by_kind[file, kind] = Notice(message, file, record, line, kind=kind)
            return
        first.count += 1
        more = first.more_lines
        if line and len(more) < _PLACES_KEPT and line != (more[-1] if more else first.line):
            more.append(line)

    def __iter__(self) -> Iterator[Notice]:
        return iter(self._by_kind.values())
