"""The values that pass between the stages of checking. No stage changes one."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from contestgrid.log.model import Log, Qso
from contestgrid.log.status import Verdict
from contestgrid.scoring.options import Options
from contestgrid.scoring.results import ScoredQso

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
    decided_offset_min: int | None = None


# Not frozen, since that would make each one three times as slow to make.
@dataclass(slots=True, eq=False)
class Contact:
    """A record that can be matched. `seconds` is its time by the corrected clock."""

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


class Matching(NamedTuple):
    """Each log's contacts, and the partner of each that has one so far."""

    logs: Mapping[Submission, list[Contact]]
    partners: Mapping[Contact, Contact]

    def loose(self) -> list[Contact]:
        """The contacts that have no partner."""
        partners = self.partners
        return [each for log in self.logs.values() for each in log if each not in partners]

    def pairs_of(self, submission: Submission) -> list[Pair]:
        """A log's contacts that have a partner, each with it."""
        partner = self.partners.get
        return [(ours, theirs) for ours in self.logs[submission] if (theirs := partner(ours))]

    def joined(self, pairs: Iterable[Pair]) -> "Matching":
        """With more pairs."""
        partners = dict(self.partners)
        for a, b in pairs:
            partners[a], partners[b] = b, a
        return Matching(self.logs, partners)

    def amended(self, changes: Mapping[Contact, Contact]) -> "Matching":
        """With some contacts replaced by corrected ones."""
        if not changes:
            return self
        logs, partners = dict(self.logs), dict(self.partners)
        for submission in {old.submission for old in changes}:
            logs[submission] = [changes.get(each, each) for each in logs[submission]]
        for old, new in changes.items():
            if partners.pop(old, None):
                theirs = changes.get(self.partners[old], self.partners[old])
                partners[new], partners[theirs] = theirs, new
        return Matching(logs, partners)
