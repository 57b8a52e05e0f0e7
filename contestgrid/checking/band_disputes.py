"""One QSO that the two logs have on different bands: which of them is wrong?"""

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from contestgrid.checking.contacts import Contact, Finding, Matching, Pair
from contestgrid.checking.copies import number_in
from contestgrid.checking.pairing import apart, time_of
from contestgrid.rulebook.calendar import Running

_NEIGHBOURS_WITHIN_SECONDS = 30 * 60
# Neighbours say nothing in a log that hops between bands all the time.
_STEADY_SHARE = 0.7


class _Case(NamedTuple):
    """How much speaks for a record's having been on the other band, and what."""

    weight: int
    reasons: list[str]


def band_findings(
    pairs: Sequence[Pair], matching: Matching, running: Running
) -> tuple[dict[Contact, Finding], list[Pair]]:
    """Findings for the pairs that are on two bands; and those in which nothing decides."""
    disputes = [(a, b) for a, b in pairs if a.qso.band and b.qso.band and a.qso.band != b.qso.band]
    disputed = {contact for pair in disputes for contact in pair}
    stations = {contact.submission.station for contact in disputed}
    logs: dict[str, list[Contact]] = defaultdict(list)
    for submission, contacts in matching.logs.items():
        if submission.station in stations:
            logs[submission.station] += (c for c in contacts if c.seconds and c not in disputed)
    for log in logs.values():
        log.sort(key=time_of)

    findings, undecided = {}, []
    for pair in disputes:
        cases = {
            a: _case(a, b.qso.band, logs[a.submission.station], running)
            for a, b in (pair, pair[::-1])
        }
        right, wrong = sorted(pair, key=lambda contact: cases[contact].weight)
        is_decided = (
            cases[wrong].weight > 0 >= cases[right].weight
            and cases[wrong].weight - cases[right].weight > 1
        )
        for ours, theirs in (pair, pair[::-1]):
            words = f"{theirs.submission.call} logged it on {theirs.qso.band}"
            findings[ours] = Finding(
                "confirmed", words + ("" if is_decided else ", and nothing shows who is right")
            )
        if is_decided:
            words = f"{findings[wrong].words}, and {' and '.join(cases[wrong].reasons)}"
            findings[wrong] = Finding("not-in-log", words, likely_band=right.qso.band)
        else:
            undecided.append(pair)
    return findings, undecided


def _case(ours: Contact, other_band: str | None, log: Sequence[Contact], running: Running) -> _Case:
    if not running.has_band(ours.qso.band):
        return _Case(9, [f"{ours.qso.band} is not a band of this contest"])
    fits = [
        _fits_serials(ours, [c for c in log if c.qso.band == band])
        for band in (other_band, ours.qso.band)
    ]
    by_serial = 3 * (fits[0] - fits[1])
    # One run of serials through all bands cannot tell them apart.
    used = [number for contact in log if (number := number_in(contact.gave))]
    if (
        len(set(used)) == len(used)
        and len({c.qso.band for c in log}) > 1
        and min(used, default=9) < 4
    ):
        by_serial = 0
    steady = sum(a.qso.band == b.qso.band for a, b in pairwise(log)) >= _STEADY_SHARE * (
        len(log) - 1
    )
    before = [c for c in log if time_of(c) <= time_of(ours)]
    around = [
        c.qso.band
        for c in (*before[-1:], *log[len(before) :][:1])
        if apart(c, ours) <= _NEIGHBOURS_WITHIN_SECONDS
    ]
    by_neighbours = around.count(other_band) - around.count(ours.qso.band) if steady else 0
    reasons = (
        (by_serial, f"the serial sent belongs to this log's run on {other_band}"),
        (by_neighbours, f"the QSOs around it are on {other_band}"),
    )
    return _Case(by_serial + by_neighbours, [words for weight, words in reasons if weight > 0])


def _fits_serials(ours: Contact, run: Sequence[Contact]) -> int:
    """1 if the serial sent fills a gap in a band's run in time, -1 if it cannot, else 0."""
    serial = number_in(ours.gave)
    times = {number: contact for contact in run if (number := number_in(contact.gave))}
    if serial is None or not times:
        return 0
    lower, higher = (times.get(serial + step) for step in (-1, 1))
    is_early = lower and time_of(lower) > time_of(ours) + 300
    is_late = higher and time_of(higher) < time_of(ours) - 300
    is_apart = not any(serial + step in times for step in (-2, -1, 1, 2))
    return -1 if serial in times or is_early or is_late or is_apart else 1
