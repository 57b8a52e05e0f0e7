"""Logs that misstate what their station sent, so that nearly everyone seems to miscopy it."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from contestgrid.checking.contacts import Contact, Matching, Pair, Submission
from contestgrid.checking.copies import LOCATOR, PARTS, REPORT, SERIAL, matches
from contestgrid.geo.locator import agree
from contestgrid.log.notices import Notice

_NEARLY_ALL = 0.7
_FEWEST_NUMBERS = 4
_Amendments = tuple[dict[Contact, Contact], list[Notice]]


class WrongHome(NamedTuple):
    """A log's own locator, the one that its partners copied, and that in words."""

    submission: Submission
    stated: str | None
    copied: str
    evidence: str


def _usual_locator(copies: Iterable[tuple[str, str | None]]) -> tuple[str, int, int] | None:
    """From (station, its copy): the commonest locator, how many have it, and how many have any."""
    votes = Counter(locator for _, locator in set(copies) if locator)
    if not votes:
        return None
    locator = min(votes, key=lambda each: (-votes[each], each))
    return locator, votes[locator], votes.total()


def excuse_partners(matching: Matching) -> tuple[Matching, list[WrongHome], list[Notice]]:
    """With what was really sent, by which partners are judged; and the logs that misstate it."""
    notices: list[Notice] = []
    suspects = []
    for submission in matching.logs:
        pairs = matching.pairs_of(submission)
        differing = sum(ours.gave != theirs.got for ours, theirs in pairs)
        for test in (_swapped_numbers, _faulty_numbers):
            if pairs and differing >= _NEARLY_ALL * len(pairs):
                changes, found = test(matching, submission)
                matching, notices = matching.amended(changes), notices + found
        if differing * 2 >= len(pairs) or len({ours.gave[LOCATOR] for ours, _ in pairs}) > 1:
            suspects.append(submission)
    by_home: dict[tuple[str, str | None], list[Pair]] = defaultdict(list)
    for submission in suspects:
        for pair in matching.pairs_of(submission):
            by_home[submission.station, pair[0].gave[LOCATOR]].append(pair)
    homes: list[WrongHome] = []
    moved: dict[Contact, Contact] = {}
    for (_, home), pairs in by_home.items():
        changes, wrong = _wrong_home(home, pairs)
        moved |= changes
        homes += wrong
    return matching.amended(moved), homes, notices


def _swapped_numbers(matching: Matching, submission: Submission) -> _Amendments:
    pairs = matching.pairs_of(submission)
    straight = sum(bool(matches(theirs.got, ours.gave, SERIAL)) for ours, theirs in pairs)
    crossed = sum(bool(matches(theirs.got, ours.got, SERIAL)) for ours, theirs in pairs)
    if crossed < max(2, _NEARLY_ALL * len(pairs)) or crossed <= 2 * straight:
        return {}, []
    message = "The sent and received numbers are in each other's columns, and were read so."
    return {
        c: replace(c, gave=(*c.got[:2], c.gave[2]), got=(*c.gave[:2], c.got[2]))
        for c in matching.logs[submission]
    }, [Notice(message, submission.log.file, kind="swapped columns")]


def _faulty_numbers(matching: Matching, submission: Submission) -> _Amendments:
    pairs, notices = matching.pairs_of(submission), []
    changes: dict[Contact, Contact] = {}
    for part in (REPORT, SERIAL):
        found = [matches(theirs.got, ours.gave, part) for ours, theirs in pairs]
        wrong, compared = found.count(False), len(found) - found.count(None)
        if wrong >= max(_FEWEST_NUMBERS, _NEARLY_ALL * compared):
            for ours, _ in pairs:
                report, serial, home = changes.get(ours, ours).gave
                gave = (None, serial, home) if part == REPORT else (report, None, home)
                changes[ours] = replace(ours, gave=gave)
            message = (
                f"{wrong} of {compared} partners copied another {PARTS[part]} than this log says "
                "was sent. The log is taken to be at fault, and they were not punished."
            )
            notices.append(Notice(message, submission.log.file, kind="sent numbers"))
    return changes, notices


def _wrong_home(
    home: str | None, pairs: Sequence[Pair]
) -> tuple[dict[Contact, Contact], list[WrongHome]]:
    usual = _usual_locator((theirs.submission.station, theirs.got[LOCATOR]) for _, theirs in pairs)
    if usual is None or (home and agree(home, usual[0])):
        return {}, []
    locator, votes, voters = usual
    if votes < max(2 if home else 1, _NEARLY_ALL * voters):
        return {}, []
    changes = {
        ours: replace(ours, gave=(*ours.gave[:2], locator))
        for ours, theirs in pairs
        if home and not matches(theirs.got, ours.gave, LOCATOR)
    }
    said = f"gives its own locator as {home}" if home else "does not give its own locator"
    return changes, [
        WrongHome(
            each,
            home,
            locator,
            f"{each.call}'s log {said}, but {votes} of {voters} partners copied {locator}.",
        )
        for each in dict.fromkeys(ours.submission for ours, _ in pairs)
    ]
