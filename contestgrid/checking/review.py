"""What the manager should know of each log."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping

from contestgrid.checking.clock_changes import Clocks
from contestgrid.checking.contacts import Contact, Finding, Matching, Submission
from contestgrid.checking.decisions import DECISIONS_FILE
from contestgrid.checking.results import Entry
from contestgrid.log.category import CHECKLOG
from contestgrid.log.notices import Notice
from contestgrid.memo import Memo
from contestgrid.rulebook.schema import Rules
from contestgrid.text import counted, listed

_FEWEST_FOR_REVIEW = 5


def clock_notices(clocks: Clocks) -> Iterator[Notice]:
    """What was put right in each log's times."""
    for each, offset in clocks.usual.items():
        if each in clocks.ranges:
            least, most = map(error_words, clocks.ranges[each])
            found, kind = f"The clock changed, between {least} and {most}.", "changing clock"
        elif offset:
            is_date = abs(offset) >= 1440
            found = f"The {'date' if is_date else 'clock'} is {error_words(offset)}."
            kind = "wrong date" if is_date else "wrong clock"
        else:
            continue
        yield Notice(f"{found} The times were corrected.", each.log.file, kind=kind)


def error_words(minutes: int) -> str:
    """`60 minutes ahead of UTC`, `31 days behind UTC`."""
    days, rest = divmod(abs(minutes), 1440)
    parts = [counted(n, unit) for n, unit in ((days, "day"), (rest, "minute")) if n]
    return f"{listed(parts)} {'ahead of' if minutes > 0 else 'behind'} UTC" if parts else "right"


def entry_notices(entry: Entry, rules: Rules) -> Iterator[Notice]:
    """What an entry lacks."""
    lacks = {
        f"{entry.call} is not ranked: its own locator is missing or too short. Give it": entry.final
        is None,
        "The log states no category. Give --category, or one": (
            rules.categories and not (entry.section or entry.stray_category)
        ),
        "The log states no power, so it got no factor. Give one": (
            rules.total.power_factor and entry.score.power is None
        ),
    }
    for message, is_so in lacks.items():
        if is_so and (entry.category != CHECKLOG or entry.final is None):
            yield Notice(f"{message} in {DECISIONS_FILE}.", entry.files[0], kind=message[-20:])
    if entry.category != CHECKLOG:
        yield from (Notice(need, entry.files[0], kind="needs") for need in entry.score.unmet_needs)


def faulty_logs(
    matching: Matching, findings: Mapping[Contact, Finding], rules: Rules
) -> dict[Submission, str]:
    """Logs with so many wrong times, or so many QSOs missing, that they may not deserve a rank."""
    missing = Counter(
        c.worked for c, f in findings.items() if f.verdict == "not-in-log" and not f.likely_band
    )
    mistimed = Counter(c.submission for c, f in findings.items() if f.verdict == "time-mismatch")
    logs = defaultdict(list)
    for submission in matching.logs:
        logs[submission.station].append(submission)

    def is_much(number: int, of: int) -> bool:
        return of >= _FEWEST_FOR_REVIEW and number * 100 > rules.checking.review_above_percent * of

    paired = Memo[Submission, int](lambda each: len(matching.pairs_of(each)))
    faults = {
        each: f"{number} of {paired[each]} times differ from the partners'."
        for each, number in mistimed.items()
        if is_much(number, paired[each])
    }
    for station, number in sorted(missing.items()):
        if is_much(number, claimed := number + sum(paired[each] for each in logs[station])):
            faults[logs[station][0]] = (
                f"{number} of the {claimed} QSOs claimed with {station} are not in its log."
            )
    return {
        each: words
        for each, words in faults.items()
        if not (each.decided.reviewed or each.is_checklog)
    }
