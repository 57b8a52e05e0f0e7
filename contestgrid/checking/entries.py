"""Splitting the logs into entries, and scoring each before and after checking."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from contestgrid.checking.contacts import Submission
from contestgrid.checking.privacy import public_text
from contestgrid.checking.results import CheckedQso, Entry
from contestgrid.log.category import CHECKLOG
from contestgrid.log.model import Qso
from contestgrid.log.notices import Notice
from contestgrid.rulebook.calendar import Running
from contestgrid.rulebook.values import Exact
from contestgrid.scoring.dupes import stations
from contestgrid.scoring.judge import Judge
from contestgrid.scoring.results import ScoredQso, in_time_order
from contestgrid.scoring.tally import Changes, Tally
from contestgrid.scoring.whole_log import summed_up

_CORRECTION_SECONDS = 5 * 60


@dataclass(frozen=True, eq=False)
class Entrant:
    """One station on one ranked band, or on all bands, with its count before checking."""

    band: str | None
    parts: Mapping[Submission, list[ScoredQso]]
    main: Submission
    tally: Tally
    raw: Exact


def assessed(
    submission: Submission, errors: Mapping[int, int], is_sure: bool, referee: Judge
) -> tuple[list[ScoredQso], list[Notice]]:
    """Each record as `score` would assess it, by the corrected clock.

    `errors` are minutes by the records' indexes. One that is not sure puts no QSO out of period.
    """
    judge, records = Judge(referee.rules, submission.options, like=referee), []
    running = referee.fixed
    for qso in submission.log.qsos:
        seconds = qso.seconds
        if errors and seconds and running and (error := errors.get(qso.index)):
            corrected = seconds - error * 60
            if (
                is_sure
                or running.holds(corrected, qso.band)
                or not running.holds(seconds, qso.band)
            ):
                seconds = corrected
            # A correction is good to a few minutes, so it may land just outside.
            if not is_sure and not running.holds(seconds, qso.band):
                near = (corrected + way * _CORRECTION_SECONDS for way in (1, -1))
                seconds = next((at for at in near if running.holds(at, qso.band)), seconds)
        scored = judge.assess(qso, seconds)
        if scored.fault and not scored.running:
            scored.refuse(*scored.fault)
        records.append(scored)
    # The next log is made from another place, and a small table of prices is quicker.
    referee.tests(running.rules if running else referee.rules).pricer.prices.clear()
    return records, list(judge.notices)


def entrants_of(
    records: Mapping[Submission, list[ScoredQso]],
    heard: Mapping[Submission, list[Qso]],
    running: Running,
) -> list[Entrant]:
    """Join a station's files, or set its bands apart, as the rules say; and count each."""
    station = stations(running.rules.dupes)
    groups: dict[tuple[str, str | None, bool], dict[Submission, list[ScoredQso]]] = {}
    for submission, qsos in records.items():
        for band, part in _by_ranking(submission, qsos, heard[submission], running).items():
            key = (station[submission.call], band, submission.is_checklog)
            groups.setdefault(key, {})[submission] = part
    entrants = []
    for (_, band, _), parts in groups.items():
        main = max(parts.items(), key=lambda item: len(item[1]))[0]
        tally = Tally(running.rules, main.options)
        eligible = [scored for part in parts.values() for scored in part if scored.running]
        for scored in sorted(eligible, key=in_time_order):
            tally.add(scored)
        entrants.append(Entrant(band, parts, main, tally, tally.totals().total))
    return entrants


def _by_ranking(
    submission: Submission, qsos: list[ScoredQso], heard: Sequence[Qso], running: Running
) -> dict[str | None, list[ScoredQso]]:
    rules = running.rules
    if not rules.score_bands_apart:
        return {None: qsos}
    logged = dict.fromkeys(qso.band for qso in heard or submission.log.qsos)
    in_contest = [band for band in logged if running.has_band(band)]
    ranking = {band: rules.ranking_of(band) for band in in_contest}
    # Records that belong to no ranking stay with the first, where their reason is shown.
    first = rules.ranking_of(next(iter(in_contest or logged), submission.log.headers[0].band))
    parts: dict[str | None, list[ScoredQso]] = defaultdict(list, {first: []})
    for scored in qsos:
        parts[ranking.get(scored.qso.band or "", first)].append(scored)
    return parts


def finished(
    entrant: Entrant,
    qsos: list[CheckedQso],
    changes: Changes,
    offset_min: int | None,
    running: Running,
) -> Entry:
    """The entry with its final score. It takes over the entrant's tally."""
    tally, main, parts = entrant.tally, entrant.main, entrant.parts
    tally.apply(changes)
    score = summed_up(tally, running, [checked.scored for checked in qsos])
    score.call, score.is_lower_bound = main.call, False
    headers = dict.fromkeys(checked.qso.header for checked in qsos) or main.log.headers
    # A file's claim is this entry's only if none of the file went to another entry.
    whole = all(len(part) == len(each.log.qsos) for each, part in parts.items())
    claims = [header.claimed for header in headers if header.claimed and whole]
    stated = next((h.category for h in headers if h.category), main.options.category)
    category = tally.rules.category_named(stated) or (public_text(stated) or "").upper() or None
    is_homeless = not score.bands and any(q.status == "no-home" for q in score.qsos)
    return Entry(
        call=main.call,
        band=entrant.band,
        category=CHECKLOG if all(each.is_checklog for each in parts) else category,
        club=public_text(next((header.club for header in headers if header.club), None)),
        files=[each.log.file for each in parts],
        claimed=sum(claims) if claims else None,
        raw=None if is_homeless else entrant.raw,
        final=None if is_homeless else score.total,
        clock_offset_min=offset_min,
        qsos=qsos,
        score=score,
    )
