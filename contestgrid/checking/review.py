"""The entries that the manager should look at."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping

from contestgrid.checking.contacts import Contact, Finding, Matching
from contestgrid.checking.decisions import DECISIONS_FILE
from contestgrid.checking.results import Entry
from contestgrid.log.category import CHECKLOG
from contestgrid.log.notices import Notice
from contestgrid.rulebook.schema import Rules
from contestgrid.text import counted, listed, quoted

_FEWEST_FOR_REVIEW = 5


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
            f"Give it under logs in {DECISIONS_FILE}."
        )
        yield Notice(message, file)
    if entry.category == CHECKLOG:
        return
    if rules.categories and entry.category and entry.category not in rules.categories:
        message = (
            f"The category {quoted(entry.category)} is not {listed(rules.categories, 'or')}, so it "
            f"is ranked apart. Add the spelling to the rules, or correct it in {DECISIONS_FILE}."
        )
        yield Notice(message, file)
    if entry.category is None and entry.section is None and rules.categories:
        message = f"The log states no category. Give --category, or one in {DECISIONS_FILE}."
        yield Notice(message, file)
    if rules.total.power_factor and entry.score.power is None:
        message = f"The log states no power, so it got no factor. Give one in {DECISIONS_FILE}."
        yield Notice(message, file)
    verdicts = [checked.verdict for checked in entry.qsos if checked.partner]
    mistimed, limit = verdicts.count("time-mismatch"), rules.checking.review_above_percent
    if len(verdicts) >= _FEWEST_FOR_REVIEW and mistimed * 100 > limit * len(verdicts):
        yield _for_review(f"{mistimed} of {len(verdicts)} times differ from the partners'", file)


def spoilers(
    matching: Matching, findings: Mapping[Contact, Finding], rules: Rules
) -> Iterator[Notice]:
    """Logs that lack so many of the QSOs claimed with them that they may be incomplete."""
    missing = Counter(c.worked for c, found in findings.items() if found.verdict == "not-in-log")
    logs = defaultdict(list)
    for submission in matching.logs:
        logs[submission.station].append(submission)
    for station, number in sorted(missing.items()):
        claimed = number + sum(len(matching.pairs_of(each)) for each in logs[station])
        if (
            claimed >= _FEWEST_FOR_REVIEW
            and number * 100 > rules.checking.review_above_percent * claimed
        ):
            finding = f"{number} of the {claimed} QSOs claimed with {station} are not in its log"
            yield _for_review(finding, logs[station][0].log.file)


def _for_review(finding: str, file: str) -> Notice:
    remedy = f'To leave it unranked, give it "category: checklog" in {DECISIONS_FILE}.'
    return Notice(f"{finding}. {remedy}", file)
