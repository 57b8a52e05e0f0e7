"""The manager's rulings on QSOs, and the entries that the manager should look at."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from contestgrid.checking.decisions import FILE_NAMES, Decisions
from contestgrid.checking.entries import Entrant
from contestgrid.checking.results import CheckedQso, Entry
from contestgrid.geo.locator import precision
from contestgrid.log.category import CHECKLOG
from contestgrid.log.notices import Notice
from contestgrid.rulebook.mistakes import all_mistakes
from contestgrid.rulebook.schema import Rules
from contestgrid.text import counted, listed, quoted

_FEWEST_FOR_REVIEW = 5


def apply_rulings(entrants: Sequence[Entrant], decisions: Decisions) -> None:
    """Strike and reinstate. A ruling that cannot be carried out is a mistake, never ignored."""
    named = {ruling.log for ruling in decisions.qsos}
    records = {
        (submission.log.file, checked.qso.index): (entrant, checked)
        for entrant in entrants
        for submission, part in entrant.parts.items()
        if submission.log.file in named
        for checked in part
    }
    mistakes = []
    for place, ruling in decisions.placed_qsos():
        if (ruling.log, ruling.record) not in records:
            mistakes.append(
                f"{place}: {ruling.log} is not in use, or has no record {ruling.record}."
            )
            continue
        entrant, checked = records[ruling.log, ruling.record]
        if ruling.decision == "strike":
            entrant.strike(checked, f"struck by the manager: {ruling.reason}")
        elif _reinstate(entrant, checked):
            said = f"reinstated by the manager: {ruling.reason}"
            checked.finding = f"{checked.finding}; {said}".lstrip("; ")
        else:
            mistakes.append(f"{place}: that QSO cannot be reinstated: {checked.scored.reason}.")
    if mistakes:
        raise all_mistakes(mistakes)


def _reinstate(entrant: Entrant, checked: CheckedQso) -> bool:
    scored, rules = checked.scored, entrant.tally.rules
    ends = [scored.locator, *([scored.home] if rules.points.needs_distance else [])]
    if not scored.call or any(not end or precision(end) < rules.fewest_characters for end in ends):
        return False
    scored.strike = scored.fault = None
    if scored not in entrant.tally.qsos:
        entrant.tally.qsos.append(scored)
    entrant.must_recount = True
    return True


def entry_notices(entry: Entry, rules: Rules) -> Iterator[Notice]:
    """What the manager should know about an entry."""
    file = entry.files[0]
    if offset := entry.clock_offset_min:
        side = "ahead of" if offset > 0 else "behind"
        message = (
            f"The clock is {counted(abs(offset), 'minute')} {side} UTC. The times were corrected."
        )
        yield Notice(message, file)
    if entry.final is None:
        message = (
            f"{entry.call} is not ranked: its own locator is missing or too short. "
            f"Give it under logs in {FILE_NAMES[0]}."
        )
        yield Notice(message, file)
    if entry.category == CHECKLOG:
        return
    if rules.categories and entry.category and entry.category not in rules.categories:
        message = (
            f"The category {quoted(entry.category)} is not {listed(rules.categories, 'or')}, so it "
            f"is ranked apart. Add the spelling to the rules, or correct it in {FILE_NAMES[0]}."
        )
        yield Notice(message, file)
    if entry.category is None and entry.section is None and rules.categories:
        message = f"The log states no category. Give --category, or one in {FILE_NAMES[0]}."
        yield Notice(message, file)
    if rules.total.power_factor and entry.score.power is None:
        message = f"The log states no power, so it got no factor. Give one in {FILE_NAMES[0]}."
        yield Notice(message, file)
    verdicts = [checked.verdict for checked in entry.qsos if checked.partner]
    mistimed, limit = verdicts.count("time-mismatch"), rules.checking.review_above_percent
    if len(verdicts) >= _FEWEST_FOR_REVIEW and mistimed * 100 > limit * len(verdicts):
        yield _for_review(f"{mistimed} of {len(verdicts)} times differ from the partners'", file)


def spoilers(entrants: Sequence[Entrant], rules: Rules) -> Iterator[Notice]:
    """Logs that lack so many of the QSOs claimed with them that they may be incomplete."""
    missing = Counter(
        checked.worked
        for each in entrants
        for checked in each.qsos
        if checked.verdict == "not-in-log"
    )
    logs = defaultdict(list)
    for entrant in entrants:
        logs[entrant.main.station].append(entrant)
    for station, number in sorted(missing.items()):
        claimed = number + sum(bool(q.partner) for each in logs[station] for q in each.qsos)
        if (
            claimed >= _FEWEST_FOR_REVIEW
            and number * 100 > rules.checking.review_above_percent * claimed
        ):
            finding = f"{number} of the {claimed} QSOs claimed with {station} are not in its log"
            yield _for_review(finding, logs[station][0].main.log.file)


def _for_review(finding: str, file: str) -> Notice:
    remedy = f'To leave it unranked, give it "category: checklog" in {FILE_NAMES[0]}.'
    return Notice(f"{finding}. {remedy}", file)
