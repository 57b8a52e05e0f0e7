"""What the verdicts cost under the rules, and what the manager has ruled."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import cast

from contestgrid.checking.decisions import Decisions, QsoDecision
from contestgrid.checking.results import COPYING_ERRORS, CheckedQso
from contestgrid.geo.locator import precision
from contestgrid.log.calls import BASES
from contestgrid.log.status import Cause, Doubt
from contestgrid.rulebook.mistakes import all_mistakes
from contestgrid.rulebook.schema import Checking, Rules
from contestgrid.rulebook.values import Exact
from contestgrid.scoring.pricing import Price, Pricer
from contestgrid.scoring.results import ScoredQso
from contestgrid.scoring.tally import Changes

Rulings = Mapping[ScoredQso, QsoDecision]


def rulings_on(
    records: Iterable[list[ScoredQso]], decisions: Decisions, rules: Rules, foreign: Collection[str]
) -> Rulings:
    """The manager's rulings by record. One that cannot be carried out is a mistake.

    `foreign` are files of another contest, whose records count for nothing as it is.
    """
    by_file = {log[0].file: log for log in records if log}
    rulings, mistakes = {}, []
    for place, ruling in decisions.placed_qsos():
        log = by_file.get(ruling.log, [])
        if ruling.log in foreign:
            continue
        if ruling.record > len(log):
            mistakes.append(
                f"{place}: {ruling.log} is not in use, or has no record {ruling.record}."
            )
            continue
        scored = log[ruling.record - 1]
        rulings[scored] = ruling
        if ruling.decision == "reinstate" and not can_count(scored, rules):
            mistakes.append(f"{place}: that QSO cannot be reinstated: {scored.reason}.")
    if mistakes:
        raise all_mistakes(mistakes)
    return rulings


def can_count(scored: ScoredQso, rules: Rules) -> bool:
    """Whether a record has the call and the locators that points need."""
    ends = [scored.locator, *([scored.home] if rules.points.needs_distance else [])]
    return bool(scored.call) and all(e and precision(e) >= rules.fewest_characters for e in ends)


def changes_to(
    qsos: Sequence[CheckedQso],
    policy: Checking,
    workers: Mapping[str, set[str]],
    rulings: Rulings,
    on_doubts: Mapping[Doubt, str],
) -> Changes:
    """What an entry loses and regains. `workers` gives the stations that logged each call."""
    strikes: dict[ScoredQso, tuple[str, Exact]] = {}
    reinstated = {}
    for checked in qsos:
        if ruling := rulings.get(checked.scored):
            if ruling.decision == "strike":
                strikes[checked.scored] = f"struck by the manager: {ruling.reason}", 0
            else:
                reinstated[checked.scored] = f"reinstated by the manager: {ruling.reason}"
        elif (checked.verdict != "confirmed" or policy.both_lose) and (
            strike := _strike(checked, policy, workers) or _for_doubt(checked, policy, on_doubts)
        ):
            strikes[checked.scored] = strike
    return Changes(strikes, reinstated, {}, [checked.scored for checked in qsos if checked.doubt])


def _for_doubt(
    checked: CheckedQso, policy: Checking, on_doubts: Mapping[Doubt, str]
) -> tuple[str, Exact] | None:
    if checked.doubt is None:
        return None
    if ruling := on_doubts.get(checked.doubt):
        struck = f"{checked.finding}; the manager struck every doubtful {checked.doubt}"
        return (struck, 0) if ruling == "strike" else None
    cause = cast(Cause, f"doubtful-{checked.doubt}")
    return (checked.finding, policy.penalties.get(cause, 0)) if policy.loses_qso(cause) else None


def _strike(
    checked: CheckedQso, policy: Checking, workers: Mapping[str, set[str]]
) -> tuple[str, Exact] | None:
    verdict, partner = checked.verdict, checked.partner
    if verdict and verdict != "confirmed" and policy.loses_qso(verdict):
        return checked.finding, policy.penalties.get(verdict, 0)
    needed = policy.no_log_needs_logs
    if verdict in ("no-log", "unique") and len(workers[BASES[checked.qso.call or ""]]) < needed:
        return f"{checked.finding}, and the rules need it in {needed} logs", 0
    if policy.both_lose and partner and partner.verdict in COPYING_ERRORS:
        return f"{partner.submission.call} miscopied ({partner.finding}), so both lose it", 0
    return None


def by_their_power(
    qsos: Sequence[CheckedQso], pricer: Pricer, powers: Mapping[str, str]
) -> dict[ScoredQso, Price]:
    """New prices, by the power that the other station's own log states."""
    return {
        q: pricer.with_specials(
            pricer.prices[q.home, q.locator, pricer.tariff(q.band, q.mode, power)],
            q.traits.chosen if q.traits else (),
        )
        for q in (checked.scored for checked in qsos)
        if q.locator and (power := powers.get(BASES[q.call or ""]))
    }
