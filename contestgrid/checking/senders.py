"""Logs that misstate what their station sent, so that nearly everyone seems to miscopy it."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence

from contestgrid.checking.copies import LOCATOR, PARTS, REPORT, SERIAL, matches
from contestgrid.checking.decisions import FILE_NAMES
from contestgrid.checking.results import CheckedQso, Submission
from contestgrid.geo.locator import agree
from contestgrid.log.notices import Notice

_NEARLY_ALL = 0.7
_FEWEST_NUMBERS = 4
_Pairs = Sequence[tuple[CheckedQso, CheckedQso]]


def usual_locator(copies: Iterable[tuple[str, str | None]]) -> tuple[str, int, int] | None:
    """From (station, its copy): the commonest locator, how many have it, and how many have any."""
    votes = Counter(locator for _, locator in set(copies) if locator)
    if not votes:
        return None
    locator = min(votes, key=lambda each: (-votes[each], each))
    return locator, votes[locator], votes.total()


def excuse_partners(submissions: Sequence[Submission]) -> list[Notice]:
    """Judge partners by what was really sent, and tell the manager of each such log."""
    notices: list[Notice] = []
    by_home: dict[tuple[str, str | None], list[tuple[CheckedQso, CheckedQso]]] = defaultdict(list)
    for submission in submissions:
        pairs = [(ours, ours.partner) for ours in submission.qsos if ours.partner]
        differing = sum(ours.gave != theirs.got for ours, theirs in pairs)
        if differing >= _NEARLY_ALL * len(pairs):
            notices += _faulty_numbers(submission, pairs)
        if differing * 2 >= len(pairs) or len({ours.gave[LOCATOR] for ours, _ in pairs}) > 1:
            for pair in pairs:
                by_home[submission.station, pair[0].gave[LOCATOR]].append(pair)
    for (_, home), pairs in by_home.items():
        notices += _wrong_home(home, pairs)
    return notices


def _faulty_numbers(submission: Submission, pairs: _Pairs) -> Iterator[Notice]:
    file = submission.log.file
    straight = sum(bool(matches(theirs.got, ours.gave, SERIAL)) for ours, theirs in pairs)
    crossed = sum(bool(matches(theirs.got, ours.got, SERIAL)) for ours, theirs in pairs)
    if crossed >= max(2, _NEARLY_ALL * len(pairs)) and crossed > 2 * straight:
        for ours in submission.qsos:
            gave, got = ours.gave, ours.got
            ours.gave, ours.got = (got[0], got[1], gave[2]), (gave[0], gave[1], got[2])
        yield Notice(
            "The sent and received numbers are in each other's columns, and were read so.", file
        )
    for part in (REPORT, SERIAL):
        found = [matches(theirs.got, ours.gave, part) for ours, theirs in pairs]
        wrong, compared = found.count(False), len(found) - found.count(None)
        if wrong >= max(_FEWEST_NUMBERS, _NEARLY_ALL * compared):
            for ours, _ in pairs:
                report, serial, home = ours.gave
                ours.gave = (None, serial, home) if part == REPORT else (report, None, home)
            yield Notice(
                f"{wrong} of {compared} partners copied another {PARTS[part]} than this log says "
                "was sent. The log is taken to be at fault, and they were not punished.",
                file,
            )


def _wrong_home(home: str | None, pairs: _Pairs) -> Iterator[Notice]:
    usual = usual_locator((theirs.submission.station, theirs.got[LOCATOR]) for _, theirs in pairs)
    if usual is None or (home and agree(home, usual[0])):
        return
    locator, votes, voters = usual
    if votes < max(2 if home else 1, _NEARLY_ALL * voters):
        return
    for ours, theirs in pairs:
        if home and not matches(theirs.got, ours.gave, LOCATOR):
            ours.gave = (ours.gave[REPORT], ours.gave[SERIAL], locator)
    for submission in dict.fromkeys(ours.submission for ours, _ in pairs):
        said = f"gives its own locator as {home}" if home else "does not give its own locator"
        effect = f" They were not punished, and it was scored from {home}." if home else ""
        yield Notice(
            f"{submission.call}'s log {said}, but {votes} of {voters} partners copied {locator}."
            f'{effect} If they are right, give it "locator: {locator}" in {FILE_NAMES[0]}.',
            submission.log.file,
        )
