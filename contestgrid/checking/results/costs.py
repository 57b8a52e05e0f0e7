"""What a verdict or a doubt costs, under the rules and the manager's rulings."""

from collections.abc import Mapping
from typing import NamedTuple, cast

from contestgrid.checking.records import Finding, Record
from contestgrid.checking.results.model import COPYING_ERRORS
from contestgrid.log.status import Cause, Doubt
from contestgrid.rulebook.schema import Checking
from contestgrid.rulebook.values import Exact

# Why a QSO is lost, and the further penalty as a multiple of its points.
Strike = tuple[str, Exact]


class Costs(NamedTuple):
    """What the findings cost. `on_doubts` has the manager's ruling on each kind of doubt."""

    policy: Checking
    on_doubts: Mapping[Doubt, str]
    logged_by: Mapping[str, set[str]]

    def strike(self, record: Record) -> Strike | None:
        """What a record loses, unless the manager has ruled on it."""
        policy, finding, partner = self.policy, record.finding, record.partner
        if finding is None:
            return None
        if finding.verdict != "confirmed" and policy.loses_qso(finding.verdict):
            return finding.words, policy.penalties.get(finding.verdict, 0)
        needed = policy.no_log_needs_logs
        if finding.verdict in ("no-log", "unique") and len(self.logged_by[record.worked]) < needed:
            return f"{finding.words}, and the rules need it in {needed} logs", 0
        theirs = partner.finding if partner and policy.both_lose else None
        if partner and theirs and theirs.verdict in COPYING_ERRORS:
            return f"{partner.log.call} miscopied ({theirs.words}), so both lose it", 0
        return self._for_doubt(finding, finding.doubt) if finding.doubt else None

    def _for_doubt(self, finding: Finding, doubt: Doubt) -> Strike | None:
        if ruling := self.on_doubts.get(doubt):
            struck = f"{finding.words}; the manager struck every doubtful {doubt}"
            return (struck, 0) if ruling == "strike" else None
        cause = cast(Cause, f"doubtful-{doubt}")
        is_lost = self.policy.loses_qso(cause)
        return (finding.words, self.policy.penalties.get(cause, 0)) if is_lost else None
