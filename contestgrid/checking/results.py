"""What checking gives back."""

from dataclasses import dataclass
from typing import NamedTuple

from contestgrid.checking.contacts import Submission
from contestgrid.log.model import Qso
from contestgrid.log.notices import Notice
from contestgrid.log.status import Doubt, Verdict
from contestgrid.rulebook.calendar import Running
from contestgrid.rulebook.schema import Rules
from contestgrid.rulebook.values import Exact
from contestgrid.scoring.results import Credit, Score, ScoredQso

COPYING_ERRORS = ("busted-call", "busted-locator", "busted-exchange")
ERRORS = ("not-in-log", *COPYING_ERRORS)


@dataclass(slots=True, eq=False)
class CheckedQso:
    """A record with its verdict. docs/embedding.md lists the public attributes.

    `verdict` is None for a record that took no part: it has no call, or is far from the contest.
    """

    qso: Qso
    submission: Submission
    scored: ScoredQso
    raw_points: Exact
    raw_credits: tuple[Credit, ...]
    counted_raw: bool
    verdict: Verdict | None = None
    finding: str = ""
    likely_call: str | None = None
    likely_locator: str | None = None
    likely_band: str | None = None
    doubt: Doubt | None = None
    partner: "CheckedQso | None" = None

    @property
    def remark(self) -> str:
        """What checking found, and what the manager said in letting it count."""
        return "; ".join(filter(None, (self.finding, self.scored.reinstated)))

    @property
    def why(self) -> str:
        """The working of its points or the reason that it has none, with what checking found."""
        why, remark = self.scored.why, self.remark
        return why if remark in why else f"{why}; {remark}"


@dataclass(frozen=True, eq=False)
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
    # What its log gave as a category, if that is none that the rules or other entrants know.
    stray_category: str | None = None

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


class Effect(NamedTuple):
    """What a choice would make of an entry."""

    entry: Entry
    final: Exact | None
    rank: int | None


class Choice(NamedTuple):
    """An answer. `decision` is the line of the decisions file that gives it."""

    label: str
    decision: str
    effects: list[Effect]


class Question(NamedTuple):
    """Something for the manager to decide. The first choice is what holds until then."""

    kind: str
    text: str
    evidence: str
    choices: list[Choice]
    file: str | None = None
    records: tuple[CheckedQso, ...] = ()
    # Another entrant's record of a doubted station, to set beside the doubted one.
    witnesses: tuple[CheckedQso, ...] = ()

    @property
    def changes_placing(self) -> bool:
        """Whether any choice moves an entry up or down."""
        return any(e.rank != e.entry.rank for choice in self.choices for e in choice.effects)


@dataclass(eq=False)
class Results:
    """A checked contest. `entries` are in the order of the standings."""

    rules: Rules
    running: Running
    entries: list[Entry]
    clubs: list[Club]
    rejected: list[Rejected]
    notices: list[Notice]
    questions: list[Question]
