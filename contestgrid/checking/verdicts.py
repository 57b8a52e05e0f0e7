"""A verdict for each record, once the pairing is done."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence

from contestgrid.checking.copies import LOCATOR, PARTS, REPORT, SERIAL, matches
from contestgrid.checking.pairing import apart
from contestgrid.checking.results import CheckedQso, Submission
from contestgrid.checking.senders import usual_locator
from contestgrid.geo.locator import agree
from contestgrid.log.calls import PARTS as CALL_PARTS
from contestgrid.log.notices import Notices
from contestgrid.memo import Memo
from contestgrid.rulebook.calendar import Running
from contestgrid.text import printable


class Adjudicator:
    """Gives verdicts. `workers` gives, for each call, the stations that logged it."""

    def __init__(
        self, submissions: Sequence[Submission], running: Running, workers: Mapping[str, set[str]]
    ) -> None:
        self._running = running
        self._rules = rules = running.rules
        self._workers = workers
        self._tolerance = rules.checking.time_tolerance_minutes * 60
        compared = rules.exchange if rules.checking.compare is None else rules.checking.compare
        self._parts = [part for part in (LOCATOR, SERIAL, REPORT) if PARTS[part] in compared]
        self._records_part = Memo(_records_part)
        self._bands: dict[str, set[str | None]] = defaultdict(set)
        for submission in submissions:
            self._bands[submission.station] |= self._bands_covered(submission)
        self.notices = Notices()

    def _bands_covered(self, submission: Submission) -> set[str | None]:
        """The bands for which a file is the station's log. None stands for all."""
        log = submission.log
        bands = {checked.qso.band for checked in submission.qsos}
        if log.format == "edi":
            return bands | {header.band for header in log.headers}
        return bands if self._rules.score_bands_apart or not bands else {None}

    def judge(self, qsos: Sequence[CheckedQso]) -> None:
        """Set `verdict` and `finding`."""
        mistimed, unlogged = [], defaultdict(list)
        for ours in qsos:
            theirs = ours.partner
            if theirs is None:
                bands = self._bands.get(ours.worked, ())
                if None in bands or ours.qso.band in bands:
                    ours.verdict = "not-in-log"
                    ours.finding = f"not in {ours.worked}'s log{ours.finding}"
                else:
                    unlogged[ours.worked].append(ours)
                continue
            ours.verdict = "confirmed"
            if ours.likely_call:
                ours.verdict = "busted-call"
                ours.finding = f"the call was {ours.likely_call}, not {ours.qso.call}"
            elif ours.got != theirs.gave:
                self._compare(ours, theirs)
            if apart(ours, theirs) > self._tolerance:
                mistimed.append((ours, theirs))
        self._judge_times(mistimed)
        for call, records in unlogged.items():
            self._judge_unlogged(call, records)

    def _compare(self, ours: CheckedQso, theirs: CheckedQso) -> None:
        errors: list[str] = []
        for part in self._parts:
            copied, sent = ours.got[part], theirs.gave[part]
            # A blank is an error only in a log that usually has that part.
            blank = copied is None and sent and self._records_part[ours.submission, part]
            if blank or matches(ours.got, theirs.gave, part) is False:
                if part == LOCATOR:
                    copied = copied or printable(ours.qso.fields.get("GRIDSQUARE", "")[:20])
                if not errors:
                    ours.verdict = "busted-locator" if part == LOCATOR else "busted-exchange"
                errors.append(f"{PARTS[part]} {sent}, not {copied or 'nothing'}")
        if errors:
            ours.finding = f"{theirs.submission.call} sent {', and '.join(errors)}"

    def _judge_times(self, mistimed: Sequence[tuple[CheckedQso, CheckedQso]]) -> None:
        disputes = Counter(ours.submission for ours, _ in mistimed)
        paired = Memo[Submission, int](lambda log: sum(bool(each.partner) for each in log.qsos))

        def is_to_blame(one: CheckedQso, other: CheckedQso) -> bool:
            inside = [self._running.holds(q.seconds or 0, q.qso.band) for q in (one, other)]
            if inside[0] != inside[1]:
                return inside[1]
            mine, yours = disputes[one.submission], disputes[other.submission]
            return mine >= 3 and (
                yours == 1 or mine / paired[one.submission] > 3 * yours / paired[other.submission]
            )

        for ours, theirs in mistimed:
            if ours.verdict != "confirmed":
                continue
            minutes = apart(ours, theirs) // 60
            side = "later" if (theirs.seconds or 0) > (ours.seconds or 0) else "earlier"
            ours.finding = f"{theirs.submission.call} logged it {minutes} minutes {side}"
            if is_to_blame(theirs, ours) and not is_to_blame(ours, theirs):
                ours.finding += ", by an unreliable clock"
            else:
                ours.verdict = "time-mismatch"

    def _judge_unlogged(self, call: str, records: Sequence[CheckedQso]) -> None:
        has_other_logs = call in self._bands
        is_unique = len(self._workers[call]) < 2 and not has_other_logs
        finding = f"{call} sent no log{' for this band' if has_other_logs else ''}"
        if is_unique:
            finding += " and is in no other log"
        for ours in records:
            ours.verdict, ours.finding = "unique" if is_unique else "no-log", finding
        if len({ours.got[LOCATOR] for ours in records}) < 2:
            return
        fixed = [ours for ours in records if not CALL_PARTS[ours.qso.call or ""].is_rover]
        usual = usual_locator((ours.submission.station, ours.got[LOCATOR]) for ours in fixed)
        if usual is None or usual[1] < 2 or usual[1] * 2 <= usual[2]:
            return
        locator, votes, _ = usual
        for ours in fixed:
            copied, qso = ours.got[LOCATOR], ours.qso
            if copied and not agree(copied, locator):
                ours.finding += f"; {votes} others copied its locator as {locator}, not {copied}"
                message = (
                    f"{ours.finding}. Strike the QSO in the decisions file if you think it wrong."
                )
                self.notices.add(f"locator of {call}", message, qso.index, qso.line, qso.file)


def _records_part(key: tuple[Submission, int]) -> bool:
    submission, part = key
    having = sum(checked.got[part] is not None for checked in submission.qsos)
    return having * 2 > len(submission.qsos)
