"""What checking gives back."""

from dataclasses import dataclass, field
from typing import NamedTuple

from contestgrid.log.model import Log, Qso
from contestgrid.log.notices import Notice
from contestgrid.log.status import Verdict
from contestgrid.rulebook.calendar import Running
from contestgrid.rulebook.schema import Rules
from contestgrid.rulebook.values import Exact
from contestgrid.scoring.options import Options
from contestgrid.scoring.results import Credit, Score, ScoredQso

COPYING_ERRORS = ("busted-call", "busted-locator", "busted-exchange")
ERRORS = ("not-in-log", *COPYING_ERRORS)
# Report, serial and locator in one spelling each; None where not logged or not compared.
Copy = tuple[str | None, str | None, str | None]
NO_COPY: Copy = (None, None, None)


@dataclass(eq=False)
class Submission:
    """One file that takes part. `station` is its call without prefix or suffix."""

    log: Log
    call: str
    station: str
    options: Options
    is_checklog: bool = False
    offset_min: int | None = None
    offset_is_decided: bool = False
    qsos: list["CheckedQso"] = field(default_factory=list)


@dataclass(slots=True, eq=False)
class CheckedQso:
    """A record with its verdict. docs/embedding.md lists the public attributes.

    `verdict` is None for a record that took no part: it has no call, or is far from the contest.
    """

    qso: Qso
    submission: Submission
    worked: str
    seconds: int | None
    scored: ScoredQso = field(init=False)
    verdict: Verdict | None = None
    partner: "CheckedQso | None" = None
    likely_call: str | None = None
    finding: str = ""
    raw_points: Exact = 0
    raw_credits: tuple[Credit, ...] = ()
    counted_raw: bool = False
    gave: Copy = NO_COPY
    got: Copy = NO_COPY

    @property
    def why(self) -> str:
        """The working of its points or the reason that it has none, with what checking found."""
        why = self.scored.why
        return why if not self.finding or self.finding in why else f"{why}; {self.finding}"


@dataclass(eq=False)
class Entry:
    """One line of the standings. `raw` and `final` are None if it could not be scored."""

    call: str
    band: str | None
    category: str | None
    club: str | None
    files: list[str]
    claimed: int | None
    raw: Exact | None
    final: Exact | None
    clock_offset_min: int | None
    qsos: list[CheckedQso]
    score: Score
    rank: int | None = None
    section: str | None = None

    @property
    def counted(self) -> int:
        """The QSOs that count after checking."""
        return self.score.sums.qsos

    @property
    def error_rate(self) -> float | None:
        """The share, from 0 to 1, of its otherwise good QSOs that were miscopied or not in log."""
        verdicts = [checked.verdict for checked in self.qsos if checked.counted_raw]
        return sum(map(ERRORS.__contains__, verdicts)) / len(verdicts) if verdicts else None


class Club(NamedTuple):
    """One line of the club table."""

    name: str
    total: Exact
    calls: list[str]
    rank: int


class Rejected(NamedTuple):
    """A file that could not be used."""

    file: str
    why: str


@dataclass(eq=False)
class Results:
    """A checked contest. `entries` are in the order of the standings."""

    rules: Rules
    running: Running
    entries: list[Entry]
    clubs: list[Club]
    rejected: list[Rejected]
    notices: list[Notice]
