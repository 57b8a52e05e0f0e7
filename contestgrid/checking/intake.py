"""From logs to those that take part, each with its station."""

import re
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from contestgrid.checking.contacts import ASKED, Submission
from contestgrid.checking.decisions import DECISIONS_FILE, Decisions
from contestgrid.checking.privacy import without_email
from contestgrid.errors import LogError
from contestgrid.log.calls import BASES, clean_call, is_plain_call, looks_like_call
from contestgrid.log.category import is_checklog
from contestgrid.log.locators import USABLE
from contestgrid.log.model import Log, Qso
from contestgrid.log.notices import Notice, Notices
from contestgrid.log.station import station_call
from contestgrid.log.times import DAY
from contestgrid.memo import Memo
from contestgrid.rulebook.calendar import Running
from contestgrid.scoring.judge import Judge
from contestgrid.scoring.options import Options
from contestgrid.scoring.settling import settled
from contestgrid.scoring.whole_log import none_in_period
from contestgrid.text import counted, in_natural_order


def submission_of(
    log: Log, decisions: Decisions, usual: Options, came_in: Sequence[str]
) -> Submission:
    """A log with its station and the manager's decisions. Raises LogError if it has no call."""
    decided = decisions.for_log(log.file)
    call = decided.call or call_of(log, came_in)
    if call is None:
        raise LogError(
            f"{log.file} does not say whose log it is. Put the call in the file's name, "
            f"or under logs in {DECISIONS_FILE}."
        )
    for header in log.headers:
        header.club = decided.club or header.club
        header.category = decided.category or header.category
        header.power = decided.power or header.power
    if decided.band:
        log = on_other_bands(log, {qso.band: decided.band for qso in log.qsos})
    options = replace(usual, call=call, home=decided.locator, force_home=bool(decided.locator))
    stated = [header.category for header in log.headers]
    checklog = any(map(is_checklog, stated if decided.category else [*stated, log.file]))
    return Submission(log, call, BASES[call], options, checklog, decided)


def on_other_bands(log: Log, bands: Mapping[str | None, str]) -> Log:
    """A copy in which some bands are replaced by others."""
    headers = {
        h: replace(h, band=bands.get(h.band, h.band) if h.band else None) for h in log.headers
    }
    qsos = [replace(q, band=bands.get(q.band, q.band), header=headers[q.header]) for q in log.qsos]
    return replace(log, headers=list(headers.values()), qsos=qsos)


def call_of(log: Log, came_in: Sequence[str]) -> str | None:
    """Whose log it is: by its own word, its name, or the names of what it came in."""
    named = map(_call_in_name, (log.file, *reversed(came_in)))
    return _logged_call(log) or next(filter(None, named), None)


def _logged_call(log: Log) -> str | None:
    stated = [header.call for header in log.headers if header.call]
    if not any(map(looks_like_call, stated)):
        stated += filter(None, [station_call(log.qsos)])
    plausible = (call for call in stated if any(map(str.isdigit, call)) and "@" not in call)
    return next(filter(looks_like_call, stated), None) or next(plausible, None)


def _apart(band: re.Match[str]) -> str:
    before = re.split(r"[^A-Z0-9]", band.string[: band.start()])[-1]
    return f" {band[0]}" if is_plain_call(before) else band[0]


def _call_in_name(file: str) -> str | None:
    # A band or a date may be run on to the call, as in G4QAC144.
    text = re.sub(
        r"(?<=[A-Z])(?:[0-9]{2,8}(?:[MG]HZ|CM|M)?|[246]M)\b",
        _apart,
        without_email(file.upper()).replace("_", " ").rsplit(".", 1)[0],
    )
    words = re.split(r"[^A-Z0-9]+", text)
    places = [at for at, word in enumerate(words) if looks_like_call(word)]
    # A locator looks like a call too, so it is the last choice.
    for at in sorted(places, key=lambda at: bool(USABLE[words[at]])):
        suffix = [word for word in words[at + 1 : at + 2] if word in ("P", "M", "R", "A")]
        return clean_call("/".join([words[at], *suffix]))
    return None


def without_resent_logs(
    submissions: Sequence[Submission], running: Running
) -> tuple[list[Submission], dict[Submission, Submission], list[Notice]]:
    """One of each log that was sent more than once; the others, each with that one; and notices.

    The manager's choice wins, then the file with most QSOs in the contest, then the last by name.
    """
    by_station = defaultdict(list)
    for submission in submissions:
        by_station[submission.station].append(submission)

    def merit(submission: Submission) -> tuple[bool, int, list[str]]:
        log = submission.log
        inside = sum(q.seconds is None or running.holds(q.seconds, q.band) for q in log.qsos)
        # Without its extension, so that "log (2)" comes after "log".
        name = [in_natural_order(Path(log.file).stem), log.file]
        return bool(submission.decided.use), inside, name

    kept, replaced, notices = [], {}, []
    for files in by_station.values():
        used: list[Submission] = []
        for candidate in sorted(files, key=merit, reverse=True) if len(files) > 1 else files:
            winner = next((other for other in used if _same_log(other.log, candidate.log)), None)
            if winner is None:
                used.append(candidate)
                continue
            (chosen, more, _), (_, fewer, _) = merit(winner), merit(candidate)
            rule = f"it has more QSOs in the contest ({more} against {fewer})"
            if chosen or more == fewer:
                rule = (
                    "the manager chose it"
                    if chosen
                    else "it has as many QSOs and its name is later"
                )
            message = (
                f"{candidate.call} sent this log twice. {winner.log.file} was used, since {rule}. "
                f'To use this one, give it "use: true" in {DECISIONS_FILE}.'
            )
            notices.append(Notice(message, candidate.log.file, kind="resent" if chosen else ASKED))
            replaced[candidate] = winner
        notices += _joined_on_one_band(used)
        kept += used
    return sorted(kept, key=lambda submission: submission.log.file), replaced, notices


def _same_log(a: Log, b: Log) -> bool:
    """Whether half the QSOs of the shorter are in the other; not band files or a rover's stops."""
    shorter, longer = sorted((a, b), key=lambda log: len(log.qsos))
    if not shorter.qsos:
        return shorter.headers[0].band in (
            None,
            *(q.band for q in longer.qsos),
            longer.headers[0].band,
        )
    known = {(q.band, q.call, mark) for q in longer.qsos for mark in _marks(q)}
    shared = sum(any((q.band, q.call, mark) in known for mark in _marks(q)) for q in shorter.qsos)
    return shared * 2 >= len(shorter.qsos)


def _marks(qso: Qso) -> tuple[object, object]:
    # A log is sent again with its times or its locator corrected, but seldom both.
    return qso.seconds and qso.seconds // 60, (qso.home or qso.header.locator or "")[:4]


def _joined_on_one_band(files: Sequence[Submission]) -> list[Notice]:
    bands = (
        Counter(band for each in files for band in {q.band for q in each.log.qsos})
        if len(files) > 1
        else {}
    )
    return [
        Notice(
            f"{files[0].call} sent {counted(number, 'file')} for {band or 'one band'} with "
            "different QSOs, and they were joined. "
            f'To leave one out, give it "use: false" in {DECISIONS_FILE}.',
            kind="joined files",
        )
        for band, number in sorted(bands.items(), key=str)
        if number > 1
    ]


def chosen_running(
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


def taking_part(submission: Submission, running: Running) -> list[Qso]:
    """The records that can be matched: those with a call, near the time of the contest."""
    # Wide enough for a clock that is wrong by a day, and no wider, for the sake of lifetime logs.
    ahead = (submission.decided.clock_offset_min or 0) * 60
    first, last = running.start + ahead - 2 * DAY, running.end + ahead + 2 * DAY
    return [
        qso
        for qso in submission.log.qsos
        if qso.call not in (None, "ERROR")
        and (
            qso.seconds is None
            or first <= qso.seconds < last
            or qso.seconds // DAY in submission.date_errors
        )
    ]


def with_settled_records(submission: Submission, referee: Judge) -> Submission:
    """With each band and date that the log leaves open settled by the rules, where they can."""
    log, bands, notices = submission.log, referee.rules.bands, Notices()
    is_plain = not any(period.bands for period in referee.rules.periods)
    qsos = [
        qso
        if is_plain and qso.seconds and (not bands or qso.band in bands)
        else settled(qso, referee, notices)
        for qso in log.qsos
    ]
    return replace(submission, log=replace(log, qsos=qsos, notices=[*log.notices, *notices]))
