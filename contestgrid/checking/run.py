"""The stages of checking, in order. Each takes values and returns values."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from contestgrid.checking import costs, intake, pairing, verdicts
from contestgrid.checking.busted_calls import busted_calls, workers_of
from contestgrid.checking.clocks import estimate_offsets
from contestgrid.checking.contacts import Contact, Matching, Submission
from contestgrid.checking.copies import contacts_of
from contestgrid.checking.decisions import Decisions
from contestgrid.checking.entries import assessed, entrants_of, finished
from contestgrid.checking.privacy import without_email
from contestgrid.checking.register import Register, registered
from contestgrid.checking.results import Rejected, Results
from contestgrid.checking.review import entry_notices, spoilers
from contestgrid.checking.senders import excuse_partners
from contestgrid.checking.standings import club_table, ranked
from contestgrid.log.notices import Notice
from contestgrid.progress import Progress
from contestgrid.rulebook.calendar import Running
from contestgrid.scoring.judge import Judge


def check_logs(
    submissions: Sequence[Submission],
    rejected: list[Rejected],
    referee: Judge,
    decided: Decisions,
    progress: Progress,
) -> Results:
    """Check logs against each other, and rank them."""
    running, notices = intake.chosen_running(submissions, referee)
    rules, referee = running.rules, Judge(referee.rules, referee.options, running=running)
    submissions = [intake.with_settled_records(each, referee) for each in submissions]
    submissions, resent = intake.without_resent_logs(submissions, running, decided)
    notices += [*decided.notices, *resent, *(n for each in submissions for n in each.log.notices)]

    heard = {each: intake.taking_part(each, running) for each in submissions}
    register = registered(heard)
    offsets = estimate_offsets(register, running)
    records, matchable = {}, {}
    for done, each in enumerate(submissions):
        progress("Scoring", done, len(submissions))
        records[each], found = assessed(each, offsets[each] or 0, referee, running)
        matchable[each] = [records[each][qso.index - 1] for qso in heard[each]]
        notices += found
    entrants = entrants_of(records, heard, running)

    progress("Matching", 0, 1)
    contacts = contacts_of(matchable, offsets, [*rules.exchange, *(rules.checking.compare or ())])
    matching, findings, of_logs = _cross_check(contacts, register, running)
    checked, workers = (
        verdicts.checked_qsos(matching, findings, records),
        workers_of(matching.loose),
    )

    rulings = costs.rulings_on(records.values(), decided, rules)
    powers = {e.main.station: power for e in entrants if (power := e.tally.profile.power)}
    entries = []
    for entrant in entrants:
        qsos = [
            checked[each][q.qso.index - 1] for each, part in entrant.parts.items() for q in part
        ]
        changes = costs.changes_to(qsos, rules.checking, workers, rulings)
        if rules.points.their_power_factor:
            prices = costs.by_their_power(qsos, referee.tests(rules).pricer, powers)
            changes = changes._replace(prices=prices)
        entries.append(finished(entrant, qsos, changes, offsets[entrant.main], running))

    entries, clubs, near_names = club_table(ranked(entries), decided.clubs)
    of_entries = [notice for entry in entries for notice in entry_notices(entry, rules)]
    notices = [*spoilers(matching, findings, rules), *of_entries, *of_logs, *near_names, *notices]
    progress("Matching", 1, 1)
    notices = [replace(notice, message=without_email(notice.message)) for notice in notices]
    return Results(rules, running, entries, clubs, rejected, notices)


def _cross_check(
    contacts: Mapping[Submission, list[Contact]], register: Register, running: Running
) -> tuple[Matching, verdicts.Findings, list[Notice]]:
    """Pair records, from certain to likely, and give verdicts."""
    tolerance = running.rules.checking.time_tolerance_minutes * 60
    matching = pairing.plain_matching(contacts, register, tolerance)
    matching = matching.joined(pairing.certain_pairs(matching.loose, tolerance))
    matching, notices = excuse_partners(matching)
    busted = busted_calls(matching.loose, tolerance, {each.station for each in contacts})
    matching = matching.joined(busted)
    matching = matching.joined(pairing.pairs_despite_time(matching.loose))
    matching = matching.joined(pairing.pairs_without_a_band(matching.loose, tolerance))
    findings, disputes = verdicts.loose_findings(matching, running.rules)
    findings |= verdicts.paired_findings(matching, dict(busted), running)
    return matching, findings, notices + disputes
