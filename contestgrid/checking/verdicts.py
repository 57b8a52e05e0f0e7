"""A verdict for each record, once the pairing is done."""

from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from functools import cache
from itertools import chain

from contestgrid.checking.contacts import Contact, Finding, Matching, Pair, Submission
from contestgrid.checking.copies import LOCATOR, PARTS, REPORT, SERIAL, matches
from contestgrid.checking.pairing import apart, pairs_across_bands, time_of
from contestgrid.checking.results import CheckedQso
from contestgrid.checking.senders import usual_locator
from contestgrid.geo.locator import agree
from contestgrid.log.calls import PARTS as CALL_PARTS
from contestgrid.log.notices import Notice, Notices
from contestgrid.memo import Memo
from contestgrid.rulebook.calendar import Running
from contestgrid.rulebook.schema import Rules
from contestgrid.scoring.results import ScoredQso
from contestgrid.text import printable

CONFIRMED = Finding("confirmed")
Findings = dict[Contact, Finding]


def paired_findings(matching: Matching, busted: Collection[Contact], running: Running) -> Findings:
    """For records with a partner. One that is left out is confirmed, with nothing to say."""
    rules, partners = running.rules, matching.partners
    tolerance = rules.checking.time_tolerance_minutes * 60
    compared = rules.exchange if rules.checking.compare is None else rules.checking.compare
    parts = [part for part in (LOCATOR, SERIAL, REPORT) if PARTS[part] in compared]

    @cache
    def usually_has(submission: Submission, part: int) -> bool:
        log = matching.logs[submission]
        return sum(contact.got[part] is not None for contact in log) * 2 > len(log)

    findings, mistimed = {}, []
    for ours, theirs in zip(chain.from_iterable(matching.logs.values()), partners, strict=True):
        if theirs is None:
            continue
        if ours in busted:
            call = theirs.submission.call
            findings[ours] = Finding(
                "busted-call", f"the call was {call}, not {ours.qso.call}", call
            )
        elif ours.got != theirs.gave and (found := _miscopy(ours, theirs, parts, usually_has)):
            findings[ours] = found
        if apart(ours, theirs) > tolerance:
            mistimed.append((ours, theirs))
    return _time_findings(mistimed, matching, running) | findings


def _miscopy(
    ours: Contact,
    theirs: Contact,
    parts: Sequence[int],
    usually_has: Callable[[Submission, int], bool],
) -> Finding | None:
    errors = {}
    for part in parts:
        copied, sent = ours.got[part], theirs.gave[part]
        # A blank is an error only in a log that usually has that part.
        blank = copied is None and sent and usually_has(ours.submission, part)
        if blank or matches(ours.got, theirs.gave, part) is False:
            if part == LOCATOR:
                copied = copied or printable(ours.qso.fields.get("GRIDSQUARE", "")[:20])
            errors[part] = f"{PARTS[part]} {sent}, not {copied or 'nothing'}"
    if not errors:
        return None
    words = f"{theirs.submission.call} sent {', and '.join(errors.values())}"
    return Finding("busted-locator" if LOCATOR in errors else "busted-exchange", words)


def _time_findings(mistimed: Sequence[Pair], matching: Matching, running: Running) -> Findings:
    disputes = Counter(ours.submission for ours, _ in mistimed)
    paired = Memo[Submission, int](lambda log: len(matching.pairs_of(log)))

    def is_to_blame(one: Contact, other: Contact) -> bool:
        inside = [running.holds(q.seconds or 0, q.qso.band) for q in (one, other)]
        if inside[0] != inside[1]:
            return inside[1]
        mine, yours = disputes[one.submission], disputes[other.submission]
        return mine >= 3 and (
            yours == 1 or mine / paired[one.submission] > 3 * yours / paired[other.submission]
        )

    findings = {}
    for ours, theirs in mistimed:
        side = "later" if time_of(theirs) > time_of(ours) else "earlier"
        words = f"{theirs.submission.call} logged it {apart(ours, theirs) // 60} minutes {side}"
        findings[ours] = Finding("time-mismatch", words)
        if is_to_blame(theirs, ours) and not is_to_blame(ours, theirs):
            findings[ours] = Finding("confirmed", f"{words}, by an unreliable clock")
    return findings


def _bands_covered(matching: Matching, rules: Rules) -> dict[str, set[str | None]]:
    """The bands for which each station sent a log. None stands for all."""
    covered: dict[str, set[str | None]] = defaultdict(set)
    for submission, contacts in matching.logs.items():
        bands = {contact.qso.band for contact in contacts}
        if submission.log.format == "edi":
            bands |= {header.band for header in submission.log.headers}
        elif bands and not rules.score_bands_apart:
            bands = {None}
        covered[submission.station] |= bands
    return covered


def loose_findings(matching: Matching, rules: Rules) -> tuple[Findings, list[Notice]]:
    """For every record without a partner."""
    loose, covered = matching.loose, _bands_covered(matching, rules)
    across = pairs_across_bands(loose, rules.checking.time_tolerance_minutes * 60)
    other_band = {a: b.qso.band for pair in across for a, b in (pair, pair[::-1])}
    findings, unlogged, notices = {}, defaultdict(list), Notices()
    for ours in loose:
        bands = covered.get(ours.worked, ())
        if None in bands or ours.qso.band in bands:
            hint = f", which has a QSO then on {other_band[ours]}" if ours in other_band else ""
            findings[ours] = Finding("not-in-log", f"not in {ours.worked}'s log{hint}")
        else:
            unlogged[ours.worked].append(ours)
    for call, records in unlogged.items():
        found = Finding(
            "no-log", f"{call} sent no log{' for this band' if call in covered else ''}"
        )
        if call not in covered and len({ours.submission.station for ours in records}) < 2:
            found = Finding("unique", f"{found.words} and is in no other log")
        findings |= dict.fromkeys(records, found)
        for ours, dispute in _outvoted(records):
            words, qso = f"{found.words}; {dispute}", ours.qso
            findings[ours] = found._replace(words=words)
            message = f"{words}. Strike the QSO in the decisions file if you think it wrong."
            notices.add(f"locator of {call}", message, qso.index, qso.line, qso.file)
    return findings, list(notices)


def _outvoted(records: Sequence[Contact]) -> Iterator[tuple[Contact, str]]:
    if len({ours.got[LOCATOR] for ours in records}) < 2:
        return
    fixed = [ours for ours in records if not CALL_PARTS[ours.qso.call or ""].is_rover]
    usual = usual_locator((ours.submission.station, ours.got[LOCATOR]) for ours in fixed)
    if usual and usual[1] >= 2 and usual[1] * 2 > usual[2]:
        for ours in fixed:
            if (copied := ours.got[LOCATOR]) and not agree(copied, usual[0]):
                yield ours, f"{usual[1]} others copied its locator as {usual[0]}, not {copied}"


def checked_qsos(
    matching: Matching, findings: Findings, records: Mapping[Submission, list[ScoredQso]]
) -> dict[Submission, list[CheckedQso]]:
    """Every record as the results show it. One that took no part in the matching has no verdict."""
    checked, numbered = {}, []
    for each, contacts in matching.logs.items():
        log = checked[each] = [
            CheckedQso(q.qso, each, q, q.points, q.credits, q.status == "ok") for q in records[each]
        ]
        for contact in contacts:
            ours = log[contact.qso.index - 1]
            ours.verdict, ours.finding, ours.likely_call = findings.get(contact, CONFIRMED)
            numbered.append(ours)
            if (theirs := matching.partners[contact.number]) and theirs.number < contact.number:
                ours.partner = numbered[theirs.number]
                ours.partner.partner = ours
    return checked
