"""A verdict for each record, once the pairing is done."""

from collections import Counter, defaultdict
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from itertools import chain

from contestgrid.checking.contacts import Contact, Finding, Matching, Pair, Submission
from contestgrid.checking.copies import LOCATOR, PARTS, REPORT, SERIAL, matches
from contestgrid.checking.pairing import apart, time_of
from contestgrid.checking.results import CheckedQso
from contestgrid.memo import Memo
from contestgrid.rulebook.calendar import Running
from contestgrid.scoring.results import ScoredQso
from contestgrid.text import printable

Findings = dict[Contact, Finding]


def paired_findings(matching: Matching, running: Running) -> Findings:
    """For records with a partner. One that is left out is confirmed, with nothing to say."""
    rules, partners = running.rules, matching.partners
    tolerance = rules.checking.time_tolerance_minutes * 60
    compared = rules.compared
    parts = [part for part in (LOCATOR, SERIAL, REPORT) if PARTS[part] in compared]

    @cache
    def usually_has(submission: Submission, part: int) -> bool:
        log = matching.logs[submission]
        return sum(contact.got[part] is not None for contact in log) * 2 > len(log)

    findings, mistimed = {}, []
    for ours, theirs in zip(chain.from_iterable(matching.logs.values()), partners, strict=True):
        if theirs is None:
            continue
        if ours.worked != theirs.submission.station:
            call = theirs.submission.call
            findings[ours] = Finding(
                "busted-call", f"the call was {call}, not {ours.qso.call}", call
            )
        elif ours.got != theirs.gave and (found := _miscopy(ours, theirs, parts, usually_has)):
            findings[ours] = found
        if apart(ours, theirs) > tolerance:
            mistimed.append((ours, theirs))
    if rules.further_exchange and "further_exchange" in compared:
        findings = _further_findings(matching, rules.further_exchange.name) | findings
    return _time_findings(mistimed, matching, running) | findings


def _further_findings(matching: Matching, name: str) -> Findings:
    """Miscopies of the further exchange. A log that most of its partners contradict is at fault."""
    findings = {}
    for submission in matching.logs:
        copies = [
            (theirs, ours.scored.traits.ours.further, theirs.scored.traits.theirs.further)
            for ours, theirs in matching.pairs_of(submission)
            if ours.scored.traits and theirs.scored.traits
        ]
        # A blank already goes without its bonus or multiplier.
        known = [(theirs, sent, copied) for theirs, sent, copied in copies if sent and copied]
        votes = Counter(copied for _, _, copied in known)
        for theirs, sent, copied in known:
            if copied != sent and not votes[copied] > max(1, votes[sent]):
                words = f"{submission.call} sent {name} {sent}, not {copied}"
                findings[theirs] = Finding("busted-exchange", printable(words))
    return findings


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
    if LOCATOR in errors:
        return Finding("busted-locator", words, likely_locator=theirs.gave[LOCATOR])
    return Finding("busted-exchange", words)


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


def coverage(
    logs: Mapping[Submission, list[Contact]], running: Running
) -> Callable[[Contact], bool]:
    """A test of whether the station worked sent a log that should have a record."""
    covered: dict[str, set[str | None]] = defaultdict(set)
    for submission, contacts in logs.items():
        bands = {contact.qso.band for contact in contacts}
        if submission.log.format == "edi":
            bands |= {header.band for header in submission.log.headers}
        bands = set(filter(running.has_band, bands))
        is_for_all = submission.log.format != "edi" and not running.rules.score_bands_apart
        if (bands and is_for_all) or (
            not any(c.qso.band for c in contacts) and not running.rules.bands
        ):
            bands = {None}
        covered[submission.station] |= bands
    return lambda c: c.worked in covered and not covered[c.worked].isdisjoint((None, c.qso.band))


def loose_findings(matching: Matching, is_missed: Callable[[Contact], bool]) -> Findings:
    """For every record without a partner."""
    findings, unlogged = {}, defaultdict(list)
    owners = {submission.station for submission in matching.logs}
    for ours in matching.loose:
        if is_missed(ours):
            findings[ours] = Finding("not-in-log", f"not in {ours.worked}'s log")
        else:
            unlogged[ours.worked].append(ours)
    for call, records in unlogged.items():
        found = Finding("no-log", f"{call} sent no log{' for this band' if call in owners else ''}")
        if call not in owners and len({ours.submission.station for ours in records}) < 2:
            found = Finding("unique", f"{found.words} and is in no other log")
        findings |= dict.fromkeys(records, found)
    return findings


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
            ours.verdict = "confirmed"
            if found := findings.get(contact):
                ours.verdict, ours.finding, ours.likely_call = found[:3]
                ours.likely_locator, ours.likely_band, ours.doubt = found[3:]
            numbered.append(ours)
            if (theirs := matching.partners[contact.number]) and theirs.number < contact.number:
                ours.partner = numbered[theirs.number]
                ours.partner.partner = ours
    return checked
