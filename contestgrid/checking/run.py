"""Checking a contest from end to end."""

import datetime as dt
import os
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from contestgrid.checking import pairing
from contestgrid.checking.busted_calls import pair_busted_calls
from contestgrid.checking.clocks import estimate_offsets
from contestgrid.checking.copies import note_copies
from contestgrid.checking.decisions import Decisions, load_decisions
from contestgrid.checking.entries import Entrant, entrants_of
from contestgrid.checking.intake import (
    decisions_beside,
    find_files,
    submission_of,
    without_resent_logs,
)
from contestgrid.checking.privacy import without_email
from contestgrid.checking.results import CheckedQso, Rejected, Results, Submission
from contestgrid.checking.review import apply_rulings, entry_notices, spoilers
from contestgrid.checking.senders import excuse_partners
from contestgrid.checking.standings import club_table, ranked
from contestgrid.checking.verdicts import Adjudicator
from contestgrid.errors import LogError
from contestgrid.files import read_file
from contestgrid.formats.detect import parse_log
from contestgrid.log.calls import BASES
from contestgrid.log.notices import Notice
from contestgrid.log.times import DAY
from contestgrid.memo import Memo
from contestgrid.progress import Progress, unseen
from contestgrid.rulebook.calendar import Running
from contestgrid.rulebook.schema import Rules
from contestgrid.scoring.judge import Judge
from contestgrid.scoring.options import Options
from contestgrid.scoring.whole_log import none_in_period

_PathLike = str | os.PathLike[str]


def check(
    paths: _PathLike | Iterable[_PathLike],
    rules: Rules,
    *,
    date: dt.date | None = None,
    start: dt.datetime | None = None,
    end: dt.datetime | None = None,
    any_time: bool = False,
    power: str | None = None,
    category: str | None = None,
    decisions: _PathLike | None = None,
    encoding: str | None = None,
    date_order: str | None = None,
    progress: Progress | None = None,
) -> Results:
    """Check the logs in some folders or files against each other, and rank them.

    The keyword arguments are the options of `contestgrid check`. `progress(stage, done, total)` is
    called as the work goes on. A file that cannot be used goes under `rejected`.
    """
    report = progress or unseen
    options = Options.checked(None, False, None, date, start, end, any_time, power, category)
    referee = Judge(rules, options)
    places = [Path(paths)] if isinstance(paths, str | os.PathLike) else list(map(Path, paths))
    files = find_files(places)
    if not files:
        raise LogError(f"There are no logs in {', '.join(map(str, places))}.")
    decided = load_decisions(Path(decisions) if decisions else decisions_beside(places), files)
    submissions, rejected = _read_logs(files, decided, options, encoding, date_order, report)

    running, notices = _chosen_running(submissions, referee)
    referee.fixed = running
    submissions, resent = without_resent_logs(submissions, running, decided)
    notices += [*decided.notices, *resent]
    notices += [notice for each in submissions for notice in each.log.notices]

    records = {each: _records_of(each, running) for each in submissions}
    contacts = [checked for each in submissions for checked in each.qsos]
    exchanges = pairing.exchanges_among(contacts)
    estimate_offsets(submissions, exchanges, running)
    _correct_clocks(records)

    entrants = entrants_of(records, running)
    for done, entrant in enumerate(entrants):
        report("Scoring", done, len(entrants))
        notices += entrant.score_raw(referee, running)
    report("Matching", 0, 1)
    workers, findings = _cross_check(submissions, contacts, exchanges, running)
    _settle(entrants, workers, referee, running, decided)

    entries = ranked([entrant.finished(running) for entrant in entrants])
    of_entries = [notice for entry in entries for notice in entry_notices(entry, running.rules)]
    findings = [*spoilers(entrants, running.rules), *of_entries, *findings]
    clubs, near_names = club_table(entries, decided.clubs)
    report("Matching", 1, 1)
    notices = [
        replace(n, message=without_email(n.message)) for n in findings + near_names + notices
    ]
    return Results(running.rules, running, entries, clubs, rejected, notices)


def _read_logs(
    files: Mapping[str, Path],
    decided: Decisions,
    options: Options,
    encoding: str | None,
    date_order: str | None,
    report: Progress,
) -> tuple[list[Submission], list[Rejected]]:
    submissions, rejected = [], []
    for done, (name, path) in enumerate(files.items()):
        report("Reading", done, len(files))
        own = decided.for_log(name)
        try:
            if own.use is False:
                raise LogError("The manager left it out.")
            log = parse_log(
                read_file(path), name, own.encoding or encoding, own.date_order or date_order
            )
            submissions.append(submission_of(log, decided, options))
        except LogError as fault:
            # The results are published, so they do not show the manager's folders.
            rejected.append(Rejected(name, without_email(str(fault).replace(str(path), name))))
    if not submissions:
        raise LogError(f"None of the {len(files)} files can be used. {rejected[0].why}")
    return submissions, rejected


def _chosen_running(
    submissions: Sequence[Submission], referee: Judge
) -> tuple[Running, list[Notice]]:
    """The running that is in most logs; then that with most QSOs; then the latest."""
    if referee.fixed:
        return referee.fixed, []
    calendar = referee.calendar
    running_at = Memo[tuple[int, str | None], Running | None](
        lambda key: calendar.running_at(key[0] * 60, key[1])
    )
    logs: Counter[Running] = Counter()
    qsos: Counter[Running] = Counter()
    for submission in submissions:
        found = [running_at[q.seconds // 60, q.band] for q in submission.log.qsos if q.seconds]
        qsos.update(filter(None, found))
        logs.update(set(filter(None, found)))
    if not logs:
        times = [q.seconds for each in submissions for q in each.log.qsos if q.seconds]
        raise LogError(
            none_in_period(referee.rules, None, calendar.nearest(max(times)) if times else None)
        )
    best, *others = sorted(logs, key=lambda r: (logs[r], qsos[r], r.start), reverse=True)
    if not others:
        return best, []
    named = "; ".join(f"{other} ({qsos[other]} QSOs)" for other in others[:3])
    return best, [Notice(f"Other runnings have QSOs too, and --date picks one: {named}.")]


def _records_of(submission: Submission, running: Running) -> list[CheckedQso]:
    """Every record of a log. Those that can be matched also go into `submission.qsos`."""
    records = [
        CheckedQso(q, submission, BASES[q.call or ""], q.seconds) for q in submission.log.qsos
    ]
    # Wide enough for a clock that is wrong by a day, and no wider, for the sake of lifetime logs.
    ahead = (submission.offset_min or 0) * 60
    first, last = running.start + ahead - 2 * DAY, running.end + ahead + 2 * DAY
    submission.qsos = [
        checked
        for checked in records
        if checked.worked not in ("", "ERROR")
        and (checked.seconds is None or first <= checked.seconds < last)
    ]
    return records


def _correct_clocks(records: Mapping[Submission, list[CheckedQso]]) -> None:
    for submission, qsos in records.items():
        if submission.offset_min:
            for checked in qsos:
                if checked.seconds is not None:
                    checked.seconds -= submission.offset_min * 60


def _cross_check(
    submissions: Sequence[Submission],
    contacts: Sequence[CheckedQso],
    exchanges: pairing.Exchanges,
    running: Running,
) -> tuple[dict[str, set[str]], list[Notice]]:
    """Pair records and give verdicts. Returns who logged each unconfirmed call, and notices."""
    rules = running.rules
    tolerance = rules.checking.time_tolerance_minutes * 60
    note_copies(contacts, [*rules.exchange, *(rules.checking.compare or ())])
    doubtful = pairing.pair_certain(exchanges, tolerance)
    notices = excuse_partners(submissions)
    loose = [checked for checked in contacts if checked.partner is None]
    pair_busted_calls(loose, tolerance, _workers(loose), {each.station for each in submissions})
    pairing.pair_despite_time(doubtful)
    pairing.pair_across_bands(loose, tolerance)
    workers = _workers(checked for checked in loose if checked.partner is None)
    adjudicator = Adjudicator(submissions, running, workers)
    adjudicator.judge(contacts)
    return workers, [*notices, *adjudicator.notices]


def _workers(qsos: Iterable[CheckedQso]) -> dict[str, set[str]]:
    workers: dict[str, set[str]] = defaultdict(set)
    for checked in qsos:
        workers[checked.worked].add(checked.submission.station)
    return workers


def _settle(
    entrants: Sequence[Entrant],
    workers: Mapping[str, set[str]],
    referee: Judge,
    running: Running,
    decided: Decisions,
) -> None:
    """Apply the rules' policy, the partners' power and the manager's rulings."""
    for entrant in entrants:
        entrant.apply_policy(workers)
    if running.rules.points.their_power_factor:
        powers = {each.main.station: each.tally.power for each in entrants if each.tally.power}
        for entrant in entrants:
            entrant.apply_their_power(referee, powers)
    apply_rulings(entrants, decided)
