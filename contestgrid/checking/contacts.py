"""The values that pass between the stages of checking. No stage changes one."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from contestgrid.checking.decisions import LogDecision
from contestgrid.log.model import Log, Qso
from contestgrid.log.status import Doubt, Verdict
from contestgrid.scoring.options import Options
from contestgrid.scoring.results import ScoredQso

# The kind of a notice whose matter is put to the manager as a question too.
ASKED = "asked"
# Report, serial and locator in one spelling each; None where not logged or not compared.
Copy = tuple[str | None, str | None, str | None]


@dataclass(frozen=True, eq=False)
class Submission:
    """One file that takes part. `station` is its call without prefix or suffix."""

    log: Log
    call: str
    station: str
    options: Options
    is_checklog: bool = False
    decided: LogDecision = field(default_factory=LogDecision.model_construct)
    # For each wrongly dated day of the log, counted from 1970: the minutes that it is ahead.
    date_errors: Mapping[int, int] = field(default_factory=dict)


# Not frozen, since that would make each one three times as slow to make.
@dataclass(slots=True, eq=False)
class Contact:
    """A record that can be matched. `seconds` is its time by the corrected clock."""

    number: int
    qso: Qso
    submission: Submission
    worked: str
    seconds: int | None
    scored: ScoredQso
    gave: Copy
    got: Copy


Pair = tuple[Contact, Contact]


class Finding(NamedTuple):
    """A verdict, with its reason in words."""

    verdict: Verdict
    words: str = ""
    likely_call: str | None = None
    likely_locator: str | None = None
    likely_band: str | None = None
    doubt: Doubt | None = None


class Matching(NamedTuple):
    """Each log's contacts; and by each one's number, its partner so far."""

    logs: Mapping[Submission, list[Contact]]
    partners: Sequence[Contact | None]
    loose: list[Contact]

    def pairs_of(self, submission: Submission) -> list[Pair]:
        """A log's contacts that have a partner, each with it."""
        log = self.logs[submission]
        partners = self.partners[log[0].number : log[-1].number + 1] if log else ()
        return [(ours, theirs) for ours, theirs in zip(log, partners, strict=True) if theirs]

    def joined(self, pairs: Iterable[Pair]) -> "Matching":
        """With more pairs."""
        partners = list(self.partners)
        for a, b in pairs:
            partners[a.number], partners[b.number] = b, a
        return Matching(self.logs, partners, [c for c in self.loose if not partners[c.number]])

    def amended(self, changes: Mapping[Contact, Contact]) -> "Matching":
        """With some contacts replaced by corrected ones."""
        if not changes:
            return self
        logs, partners = dict(self.logs), list(self.partners)
        for submission in {old.submission for old in changes}:
            logs[submission] = [changes.get(each, each) for each in logs[submission]]
        for new in changes.values():
            if theirs := self.partners[new.number]:
                partners[theirs.number] = new
        return Matching(logs, partners, [changes.get(each, each) for each in self.loose])
