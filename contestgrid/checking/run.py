"""The stages of checking, in order. Each takes values and returns values."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from contestgrid.checking import costs, dates, intake, pairing, review, standings, verdicts
from contestgrid.checking.absentees import doubts_about
from contestgrid.checking.band_disputes import band_findings
from contestgrid.checking.busted_calls import busted_calls, doubly_busted, workers_of
from contestgrid.checking.clock_changes import Clocks, clocks_of
from contestgrid.checking.clocks import estimate_offsets
from contestgrid.checking.contacts import ASKED, Contact, Matching, Pair, Submission
from contestgrid.checking.copies import contacts_of
from contestgrid.checking.decisions import Decisions
from contestgrid.checking.entries import assessed, entrants_of, finished
from contestgrid.checking.log_bands import with_right_bands
from contestgrid.checking.privacy import without_email
from contestgrid.checking.questions import Desk, OpenMatters
from contestgrid.checking.register import Register, registered
from contestgrid.checking.results import Rejected, Results
from contestgrid.checking.senders import WrongHome, excuse_partners
from contestgrid.errors import LogError
from contestgrid.log.notices import Notice
from contestgrid.progress import Progress
from contestgrid.rulebook.calendar import Running
from contestgrid.scoring.judge import Judge
from contestgrid.scoring.results import ScoredQso
from contestgrid.scoring.whole_log import edition_notices
from contestgrid.text import quoted


class _CrossCheck(NamedTuple):
    matching: Matching
    findings: verdicts.Findings
    band_disputes: list[Pair]
    homes: list[WrongHome]
    notices: list[Notice]


def check_logs(
    submissions: Sequence[Submission],
    rejected: list[Rejected],
    referee: Judge,
    decided: Decisions,
    progress: Progress,
) -> Results:
    """Check logs against each other, and rank them."""
    # Faults of whole logs.
    running, notices = intake.chosen_running(submissions, referee)
    rules, referee = running.rules, Judge(referee.rules, referee.options, running=running)
    submissions = [intake.with_settled_records(each, referee) for each in submissions]
    submissions, foreign = dates.of_this_contest(
        dates.with_right_dates(submissions, running), running
    )
    if not submissions:
        raise LogError(f"No log has QSOs of {running}. {foreign[0].why}")
    register = _registered(submissions, running)
    submissions, of_bands = with_right_bands(register, running)
    submissions, resent, of_copies = intake.without_resent_logs(submissions, running)
    if set(submissions) != register.spans.keys():
        register = _registered(submissions, running)
    clocks = clocks_of(register, estimate_offsets(register, running))

    # Each log's own score.
    heard = {each: register.qsos[span.start : span.stop] for each, span in register.spans.items()}
    records, matchable = {}, {}
    for done, each in enumerate(heard):
        progress("Scoring", done, len(heard))
        records[each], found = _assessed(each, register, clocks, referee)
        matchable[each] = [records[each][qso.index - 1] for qso in heard[each]]
        notices += [*each.log.notices, *found]
    entrants = entrants_of(records, heard, running)

    # The logs against each other.
    progress("Matching", 0, 1)
    contacts = contacts_of(
        matchable, clocks.errors, [*rules.exchange, *(rules.checking.compare or ())]
    )
    matching, findings, disputes, homes, of_senders = _cross_check(contacts, register, running)
    checked, workers = (
        verdicts.checked_qsos(matching, findings, records),
        workers_of(matching.loose),
    )

    # What that costs.
    rulings = costs.rulings_on(records.values(), decided, rules, {each.file for each in foreign})
    powers = {e.main.station: power for e in entrants if (power := e.tally.profile.power)}
    entries = []
    for entrant in entrants:
        qsos = [
            checked[each][q.qso.index - 1] for each, part in entrant.parts.items() for q in part
        ]
        changes = costs.changes_to(qsos, rules.checking, workers, rulings, decided.doubts)
        if rules.points.their_power_factor:
            changes = changes._replace(
                prices=costs.by_their_power(qsos, referee.tests(rules).pricer, powers)
            )
        entries.append(finished(entrant, qsos, changes, clocks.usual[entrant.main], running))

    # Standings, and what is left for the manager.
    chosen = [referee.options.category, *(log.category for log in decided.logs.values())]
    entries = standings.ranked(standings.without_stray_categories(entries, rules, chosen), running)
    entries, clubs, near_clubs = standings.club_table(entries, decided.clubs)
    faulty = review.faulty_logs(matching, findings, rules)
    pairs = [
        (checked[a.submission][a.qso.index - 1], checked[b.submission][b.qso.index - 1])
        for a, b in disputes
    ]
    questions = Desk(entries, referee, running, decided).questions(
        OpenMatters(pairs, homes, resent, faulty, near_clubs), clubs
    )
    every = (scored for log in records.values() for scored in log)
    notices = [
        *map(Notice, edition_notices(rules, running, every)),
        *(Notice(words, each.log.file, kind=ASKED) for each, words in faulty.items()),
        *(Notice(home.evidence, home.submission.log.file, kind=ASKED) for home in homes),
        *(
            Notice(f"{quoted(a)} and {quoted(b)} may be one club.", kind=ASKED)
            for a, b in near_clubs
        ),
        *(*of_bands, *review.clock_notices(clocks), *of_senders, *of_copies, *decided.notices),
        *(notice for entry in entries for notice in review.entry_notices(entry, rules)),
        *notices,
    ]
    progress("Matching", 1, 1)
    notices = [replace(notice, message=without_email(notice.message)) for notice in notices]
    return Results(rules, running, entries, clubs, sorted(rejected + foreign), notices, questions)


def _registered(submissions: Sequence[Submission], running: Running) -> Register:
    return registered({each: intake.taking_part(each, running) for each in submissions})


def _assessed(
    each: Submission, register: Register, clocks: Clocks, referee: Judge
) -> tuple[list[ScoredQso], list[Notice]]:
    offset, varies = clocks.usual[each] or 0, each in clocks.ranges
    errors = (
        {register.qsos[n].index: clocks.errors[n] for n in register.spans[each]}
        if offset or varies
        else {}
    )
    # A time zone or a date is exact. Any other error is an estimate.
    return assessed(each, errors, not varies and offset % 30 == 0, referee)


def _cross_check(
    contacts: Mapping[Submission, list[Contact]], register: Register, running: Running
) -> _CrossCheck:
    """Pair records, from certain to likely; then give verdicts, and raise doubts."""
    tolerance = running.rules.checking.time_tolerance_minutes * 60
    owners, is_missed = {each.station for each in contacts}, verdicts.coverage(contacts, running)

    def with_entrants(matching: Matching) -> list[Contact]:
        return [contact for contact in matching.loose if contact.worked in owners]

    matching = pairing.plain_matching(contacts, register, tolerance)
    matching = matching.joined(pairing.certain_pairs(with_entrants(matching), tolerance))
    matching, homes, notices = excuse_partners(matching)
    across = list(pairing.pairs_across_bands(with_entrants(matching), tolerance, is_missed))
    matching = matching.joined(across)
    matching = matching.joined(busted_calls(matching.loose, tolerance, owners))
    matching = matching.joined(pairing.pairs_despite_time(with_entrants(matching)))
    doubly = doubly_busted(matching.loose, tolerance, owners)
    matching = matching.joined(doubly)

    findings = verdicts.loose_findings(matching, is_missed)
    findings |= doubts_about(findings, owners)
    of_bands, disputes = band_findings(across + doubly, matching, running)
    of_copies = verdicts.paired_findings(matching, running)
    for contact, found in of_bands.items():
        # A miscopy is named first, but the likely band is still given.
        miscopy = of_copies.get(contact, found)
        of_copies[contact] = (
            found if miscopy.verdict in ("confirmed", "time-mismatch") else miscopy
        )._replace(likely_band=found.likely_band)
    return _CrossCheck(matching, findings | of_copies, disputes, homes, notices)
