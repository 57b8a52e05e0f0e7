"""Logs dated wrongly by days, months or years; and files that are of another contest."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace

from contestgrid.checking.contacts import Submission
from contestgrid.checking.copies import serial_evidence
from contestgrid.checking.intake import taking_part
from contestgrid.checking.results import Rejected
from contestgrid.log.calls import BASES
from contestgrid.log.model import Qso
from contestgrid.log.times import DAY, day_text
from contestgrid.rulebook.calendar import Running

_SAME_TIME_SECONDS = 4 * 60
# A log of so many days is a lifetime log, whose other days are simply other days.
_MOST_DAYS = 6


def with_right_dates(submissions: Sequence[Submission], running: Running) -> list[Submission]:
    """With the `date_errors` that the partners' logs show."""
    strays = {each: days for each in submissions if (days := _stray_days(each, running))}
    stations = {each.station for each in strays}
    claims: dict[tuple[str, str], list[Qso]] = defaultdict(list)
    for each in submissions if strays else ():
        for qso in each.log.qsos:
            if (
                (worked := BASES[qso.call or ""]) in stations
                and qso.seconds
                and running.is_near(qso.seconds)
            ):
                claims[worked, each.station].append(qso)
    mended = {}
    for each, days in strays.items():
        found = {
            day: _days_ahead([(q, claims[each.station, BASES[q.call or ""]]) for q in qsos])
            for day, qsos in days.items()
        }
        # A day with no QSO that a partner can confirm goes with the day next to it.
        errors = {day: found[day] or found.get(day - 1) or found.get(day + 1) or 0 for day in days}
        if any(errors.values()):
            mended[each] = replace(each, date_errors={d: n * 1440 for d, n in errors.items() if n})
    return [mended.get(each, each) for each in submissions]


def _stray_days(submission: Submission, running: Running) -> dict[int, list[Qso]]:
    """By day: the records far from the contest; or all, if none is in it."""
    qsos = submission.log.qsos
    if submission.decided.clock_offset_min is not None:
        return {}
    is_inside = any(q.seconds and running.start <= q.seconds < running.end for q in qsos)
    first, last = (running.start - 2 * DAY, running.end + 2 * DAY) if is_inside else (0, 0)
    days: dict[int, list[Qso]] = defaultdict(list)
    for qso in qsos:
        if qso.seconds and not first <= qso.seconds < last:
            days[qso.seconds // DAY].append(qso)
    return days if len(days) <= _MOST_DAYS else {}


def _days_ahead(records: Iterable[tuple[Qso, Sequence[Qso]]]) -> int:
    """From a day's records, each with the partner's of this contest. 0 unless most are the same."""
    votes: Counter[int] = Counter()
    claimed = 0
    for ours, others in records:
        claimed += bool(others)
        for theirs in others[:9]:
            gap, serials = (
                (ours.seconds or 0) - (theirs.seconds or 0),
                serial_evidence(ours, theirs),
            )
            days = round(gap / DAY)
            if serials == 2 or (serials >= 0 and abs(gap - days * DAY) <= _SAME_TIME_SECONDS):
                votes[days] += 1
                break
    return next((days for days, number in votes.most_common(1) if number * 2 >= claimed), 0)


def of_this_contest(
    submissions: Sequence[Submission], running: Running
) -> tuple[list[Submission], list[Rejected]]:
    """The logs with something of this contest in them, and the rest."""
    kept, rejected = [], []
    for each in submissions:
        log = each.log
        if any(
            qso.call and qso.seconds and running.is_near(qso.seconds) for qso in log.qsos
        ) or taking_part(each, running):
            kept.append(each)
            continue
        days = sorted({day_text(qso.seconds) for qso in log.qsos if qso.seconds})
        cause = "it has no QSOs"
        if days:
            dated = " to ".join(dict.fromkeys((days[0], days[-1])))
            cause = f"its QSOs are dated {dated}, so it is another running's or another contest's"
        why = (
            f"{log.file} has nothing of this contest in it: {cause}. Ask {each.call} for the "
            f"right log."
        )
        rejected.append(Rejected(log.file, why))
    return kept, rejected
