"""The manager's desk: what needs a decision, and what was merely repaired."""

from collections import Counter, defaultdict
from collections.abc import Iterator

from contestgrid.checking.contacts import ASKED
from contestgrid.checking.decisions import DECISIONS_FILE, decision_line
from contestgrid.checking.results import Choice, Question, Results
from contestgrid.folders import REVIEW_START
from contestgrid.log.notices import Notice
from contestgrid.text import counted, listed
from contestgrid.views.text.entrant_report import RECORD_HEADINGS, record_cells
from contestgrid.views.text.layout import Line, aligned, clipped, wrapped
from contestgrid.views.words import figure

_TOP_QUESTIONS = 4
# Up to so many notices are given one by one. More are counted by kind, in so many lines.
_FEW_NOTICES = 9


def effect_words(choice: Choice) -> str:
    """`G4QAA 1,305 to 873, rank 2 to 3; M0QAB rank 3 to 2`."""
    parts = []
    for entry, final, rank in choice.effects:
        score = f"{figure(entry.final)} to {figure(final)} points" if final != entry.final else ""
        place = f"rank {entry.rank or 'none'} to {rank or 'none'}" if rank != entry.rank else ""
        if score or place:
            parts.append(f"{entry.call} {', '.join(filter(None, (score, place)))}")
    return "; ".join(parts)


def repairs_by_kind(results: Results) -> list[list[Notice]]:
    """The notices that need no decision, like ones together and the commonest first."""
    kinds: dict[str, list[Notice]] = defaultdict(list)
    for notice in results.notices:
        if notice.kind != ASKED:
            kinds[notice.kind.partition(":")[0] or notice.message].append(notice)
    return sorted(kinds.values(), key=len, reverse=True)


def desk_messages(results: Results) -> Iterator[str]:
    """One screen: the top questions, and then counts by kind."""
    questions, kinds = results.questions, repairs_by_kind(results)
    for question in questions[:_TOP_QUESTIONS]:
        yield f"Question: {question.text} {question.evidence}"
    if questions:
        counts = Counter(question.kind.replace("-", " ") for question in questions)
        placing = sum(question.changes_placing for question in questions)
        yield (
            f"{counted(len(questions), 'question')} "
            f"({', '.join(f'{n} {kind}' for kind, n in counts.most_common())}); "
            f"{placing} would change a placing. --review FILE writes them out, with their choices."
        )
    rejected = [
        why if why.startswith(file) else f"{file} was rejected: {why}"
        for file, why in results.rejected
    ]
    if len(rejected) + sum(map(len, kinds)) <= _FEW_NOTICES:
        yield from (f"Notice: {each}" for each in (*rejected, *(n for kind in kinds for n in kind)))
        return
    if rejected:
        yield (
            f"Notice: {counted(len(rejected), 'file')} rejected, such as "
            f"{clipped(rejected[0], 110)}"
        )
    for first, *others in kinds[:_FEW_NOTICES]:
        files = len({notice.file for notice in (first, *others)})
        place = f"{counted(files, 'log')}, such as {first.file}" if files > 1 else first.file
        yield f"Notice: {f'{place}: ' if place else ''}{clipped(first.message, 105)}"
    rest = sum(map(len, kinds[_FEW_NOTICES:]))
    yield (
        f"{'And ' + counted(rest, 'other notice') + '. ' if rest else ''}--review FILE lists "
        f"every notice."
    )


def review_lines(results: Results) -> Iterator[Line]:
    """Every question and every notice."""
    yield from wrapped(
        f"{REVIEW_START.decode()}{results.rules.name}, {results.running}. Not for publishing."
    )
    yield from _heading(f"To decide: {len(results.questions)}")
    if results.questions:
        yield from wrapped(
            f"Paste the line under your choice at the end of {DECISIONS_FILE}, and check again. "
            "Until then nothing is struck for a doubt."
        )
    kinds = dict.fromkeys(
        q.doubt for question in results.questions for q in question.records if q.doubt
    )
    if kinds:
        yield Line()
        yield from wrapped(f"To strike every doubtful {listed(kinds, 'or')} at once:")
        yield from (Line(decision_line("doubts", {kind: "strike"})) for kind in kinds)
    for number, question in enumerate(results.questions, 1):
        yield Line()
        yield from _question_lines(number, question)
    yield from _heading(f"Rejected: {len(results.rejected)}")
    for file, why in results.rejected:
        yield from wrapped(why if why.startswith(file) else f"{file}: {why}", first="- ")
    repairs = [notice for kind in repairs_by_kind(results) for notice in kind]
    yield from _heading(f"Repaired or noticed: {len(repairs)}")
    for notice in repairs:
        yield from wrapped(str(notice), first="- ")


def _heading(text: str) -> list[Line]:
    return [Line(), Line(text), Line("=" * len(text))]


def _question_lines(number: int, question: Question) -> Iterator[Line]:
    placing = " It changes a placing." if question.changes_placing else ""
    yield from wrapped(
        f"{question.text} {question.evidence}{placing}", first=f"{number}. ", rest="   "
    )
    if question.records:
        rows = aligned(
            RECORD_HEADINGS, map(record_cells, question.records + question.witnesses), 76
        )
        yield from (Line(f"   {row}".rstrip()) for row in rows)
    for choice in question.choices:
        yield from wrapped(
            f"{choice.label}: {effect_words(choice) or 'no score or rank changes'}.", first="   * "
        )
        yield Line(choice.decision)
