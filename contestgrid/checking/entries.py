"""Splitting the logs into entries, and scoring each before and after checking."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence

from contestgrid.checking.privacy import public_text
from contestgrid.checking.results import COPYING_ERRORS, CheckedQso, Entry, Submission
from contestgrid.log.category import CHECKLOG
from contestgrid.log.notices import Notice
from contestgrid.rulebook.calendar import Running
from contestgrid.rulebook.values import Exact
from contestgrid.scoring.dupes import stations
from contestgrid.scoring.judge import Judge
from contestgrid.scoring.results import ScoredQso
from contestgrid.scoring.tally import Tally, in_time_order
from contestgrid.scoring.whole_log import summed_up


class Entrant:
    """One station on one ranked band, or on all bands, while it is being checked."""

    def __init__(self, band: str | None) -> None:
        self.band = band
        self.parts: dict[Submission, list[CheckedQso]] = {}
        self.must_recount = False
        self._struck: dict[ScoredQso, None] = {}

    def score_raw(self, referee: Judge, running: Running) -> list[Notice]:
        """Score it as `score` would, by its corrected clock."""
        notices: list[Notice] = []
        self.main = max(self.parts, key=lambda submission: len(self.parts[submission]))
        self.qsos = [checked for part in self.parts.values() for checked in part]
        self.tally = Tally(running.rules, self.main.options)
        eligible = []
        for submission, part in self.parts.items():
            judge = Judge(running.rules, submission.options, like=referee)
            # A small offset is too uncertain to put a QSO outside the contest.
            minutes = abs(submission.offset_min or 0)
            is_small = 0 < minutes <= running.rules.checking.time_tolerance_minutes
            for checked in part:
                qso, seconds = checked.qso, checked.seconds
                if is_small and qso.seconds and running.holds(qso.seconds, qso.band):
                    seconds = qso.seconds
                scored = checked.scored = judge.assess(qso, seconds)
                if scored.running:
                    eligible.append(scored)
                elif scored.fault:
                    scored.refuse(*scored.fault)
            notices += judge.notices
        for scored in sorted(eligible, key=in_time_order):
            self.tally.add(scored)
        for checked in self.qsos:
            checked.raw_points, checked.raw_credits = checked.scored.points, checked.scored.credits
            checked.counted_raw = checked.scored.status == "ok"
        self.raw = self.tally.total
        return notices

    def strike(self, checked: CheckedQso, reason: str, penalty: Exact = 0) -> None:
        """Take a QSO away."""
        checked.scored.strike = reason, penalty
        if checked.scored.running:
            self._struck[checked.scored] = None

    def apply_policy(self, workers: Mapping[str, set[str]]) -> None:
        """Strike the QSOs whose verdicts cost them under the rules."""
        policy = self.tally.rules.checking
        for checked in self.qsos:
            verdict, partner = checked.verdict, checked.partner
            if verdict is not None and verdict != "confirmed":
                if policy.loses_qso(verdict):
                    self.strike(checked, checked.finding, policy.penalties.get(verdict, 0))
                elif (
                    not partner
                    and verdict != "not-in-log"
                    and len(workers[checked.worked]) < policy.no_log_needs_logs
                ):
                    needed = f"the rules need it in {policy.no_log_needs_logs} logs"
                    self.strike(checked, f"{checked.finding}, and {needed}")
            if (
                policy.both_lose
                and partner
                and not checked.scored.strike
                and partner.verdict in COPYING_ERRORS
            ):
                self.strike(
                    checked,
                    f"{partner.submission.call} miscopied ({partner.finding}), so both lose it",
                )

    def apply_their_power(self, referee: Judge, powers: Mapping[str, str | None]) -> None:
        """Reprice QSOs by the power that the other station's own log states."""
        pricer = referee.tests(self.tally.rules).pricer
        for checked in self.qsos:
            scored = checked.scored
            if scored.locator and (power := powers.get(checked.worked)):
                tariff = pricer.tariff(scored.band, scored.mode, power)
                scored.price = pricer.prices[scored.home, scored.locator, tariff]
                self.must_recount = True

    def finished(self, running: Running) -> Entry:
        """The entry with its final score."""
        tally, rules = self.tally, self.tally.rules
        if self.must_recount:
            tally.recount()
        elif self._struck:
            tally.apply_strikes(self._struck)
        score = summed_up(tally, running, [checked.scored for checked in self.qsos])
        score.call, score.is_lower_bound = self.main.call, False
        headers = Counter(checked.qso.header for checked in self.qsos) or Counter(
            self.main.log.headers
        )
        # A file's claim is this entry's only if none of the file went to another entry.
        whole = all(len(part) == len(each.log.qsos) for each, part in self.parts.items())
        claims = [header.claimed for header in headers if header.claimed and whole]
        stated = next((h.category for h in headers if h.category), self.main.options.category)
        category = rules.category_named(stated) or (public_text(stated) or "").upper() or None
        is_homeless = not score.bands and any(q.status == "no-home" for q in score.qsos)
        return Entry(
            call=self.main.call,
            band=self.band,
            category=CHECKLOG if all(each.is_checklog for each in self.parts) else category,
            club=public_text(next((header.club for header in headers if header.club), None)),
            files=[each.log.file for each in self.parts],
            claimed=sum(claims) if claims else None,
            raw=None if is_homeless else self.raw,
            final=None if is_homeless else score.total,
            clock_offset_min=self.main.offset_min,
            qsos=self.qsos,
            score=score,
        )


def entrants_of(records: Mapping[Submission, list[CheckedQso]], running: Running) -> list[Entrant]:
    """Join a station's files, or set its bands apart, as the rules say."""
    station = stations(running.rules.dupes)
    entrants: dict[tuple[str, str | None, bool], Entrant] = {}
    for submission, qsos in records.items():
        for band, part in _by_ranking(submission, qsos, running):
            key = (station[submission.call], band, submission.is_checklog)
            entrants.setdefault(key, Entrant(band)).parts[submission] = part
    return list(entrants.values())


def _by_ranking(
    submission: Submission, qsos: Sequence[CheckedQso], running: Running
) -> Iterator[tuple[str | None, list[CheckedQso]]]:
    rules = running.rules
    if not rules.score_bands_apart:
        yield None, list(qsos)
        return
    logged = dict.fromkeys(checked.qso.band for checked in submission.qsos or qsos)
    in_contest = [
        band
        for band in logged
        if band
        and (not rules.bands or band in rules.bands)
        and any(not stretch.bands or band in stretch.bands for stretch in running.stretches)
    ]
    ranking = {band: rules.ranking_of(band) for band in in_contest}
    # Records that belong to no ranking stay with the first, where their reason is shown.
    first = rules.ranking_of(next(iter(in_contest or logged), submission.log.headers[0].band))
    parts: dict[str | None, list[CheckedQso]] = defaultdict(list, {first: []})
    for checked in qsos:
        parts[ranking.get(checked.qso.band or "", first)].append(checked)
    yield from parts.items()
