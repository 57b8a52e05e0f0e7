"""A contest that is checked again after each of the manager's answers."""

from collections.abc import Mapping
from dataclasses import replace
from statistics import median_low
from typing import NotRequired, TypedDict

from contestgrid.checking.results.model import Choice, Question, Results
from contestgrid.decisions import DECISIONS_FILE, decision_line, entrant_of, with_lines
from contestgrid.errors import ContestgridError
from contestgrid.files import NamedBytes
from contestgrid.jobs.check import check_job
from contestgrid.jobs.file_names import NamedFiles, checksum
from contestgrid.jobs.guessing import Drop
from contestgrid.jobs.settings import Settings
from contestgrid.text import decode, split_lines

# A correction of one of these keys applies to the entry, even if its log is sent again.
_OF_AN_ENTRY = ("locator", "category", "power", "club")
CORRECTIONS = ("call", "band", "date_order", *_OF_AN_ENTRY)
# Logs with wrong clocks may shift the apparent hours of a round by this much.
_SLACK_SECONDS = 2 * 3600


class Answer(TypedDict):
    """A line of the decisions file, as the app stores it.

    It belongs to the round that was on the air at `time`, in seconds since 1970. An answer without
    a time holds while the files in `marks` are there.
    """

    label: str
    line: str
    marks: list[str]
    time: NotRequired[int]


class AnsweredContest:
    """A contest with the manager's answers. `stored` has those of all rounds, and is updated."""

    def __init__(self, drop: Drop) -> None:
        self._drop, self._files = drop, NamedFiles(drop.sorted.logs)
        self._marks = {name: f"{name} {checksum(m)}" for name, m in self._files.members.items()}
        times = [sorted(q.seconds for q in log.qsos if q.seconds) for log in drop.sample]
        spans = [(each[0], each[len(each) // 2], each[-1]) for each in times if each]
        # The median over the logs of their first, middle and last times.
        self._span = [median_low(column) for column in zip(*spans, strict=True)]
        self._given_now: set[str] = set()
        self._dropped, self._on_dropped = drop.sorted.chosen("decisions", None)
        self._checked: tuple[object, Results] | None = None
        self.stored: list[Answer] = []
        self.settings = Settings()

    @property
    def file_names(self) -> list[str]:
        """The files that can be corrected."""
        return list(self._marks)

    @property
    def answers(self) -> list[Answer]:
        """The answers for this round, without those that the dropped decisions file has."""
        dropped = split_lines(decode(self._dropped.data)[0]) if self._dropped else []
        known = set(map(str.strip, dropped)) - self._given_now
        return [a for a in self.stored if self._is_for_this_round(a) and a["line"] not in known]

    def _is_for_this_round(self, answer: Answer) -> bool:
        if "time" not in answer:
            return set(self._marks.values()).issuperset(answer["marks"])
        span = self._span
        return bool(span) and span[0] - _SLACK_SECONDS <= answer["time"] <= span[2] + _SLACK_SECONDS

    @property
    def decisions(self) -> NamedBytes:
        """The dropped decisions file with the answers added."""
        lines = [answer["line"] for answer in self.answers]
        dropped = self._dropped.data if self._dropped else b""
        return NamedBytes(DECISIONS_FILE, with_lines(dropped, lines))

    @property
    def results(self) -> Results:
        """The results under the current settings and answers."""
        settings = replace(self.settings, decisions=self.decisions)
        if self._checked is None or self._checked[0] != settings:
            self._checked = settings, check_job(self._drop.files, settings)
            self._checked[1].notices[:0] = self._on_dropped
        return self._checked[1]

    def answer(self, question: Question, choice: Choice) -> None:
        """Take a choice."""
        self._keep({choice.decision: f"{question.text} {choice.label}"})

    def rule_on_doubts(self, kind: str, ruling: str) -> None:
        """Strike or reinstate every doubt of a kind."""
        label = f"Every doubtful {kind}: {'struck' if ruling == 'strike' else 'counts'}"
        self._keep({decision_line("doubts", {kind: ruling}): label})

    def correct(self, file: str, values: Mapping[str, str], leave_out: bool) -> None:
        """Replace what a log says of itself. `values` has keys of CORRECTIONS."""
        on_file, labels = self._files.key_of(file), {}
        entries = [] if "call" in values else self._entries_with(file)
        for key, value in values.items():
            line = decision_line("logs", {on_file: {key: value}})
            if entries and key in _OF_AN_ENTRY:
                line = decision_line("entries", {name: {key: value} for name in entries})
            labels[line] = f"{file}: {key.replace('_', ' ')} {value}"
        if leave_out:
            labels[decision_line("logs", {on_file: {"use": False}})] = f"{file}: left out"
        self._keep(labels)

    def _entries_with(self, file: str) -> list[str]:
        try:
            results = self.results
        except ContestgridError:
            return []
        return [
            " ".join(filter(None, (entrant_of(entry.call, results.rules), entry.band)))
            for entry in results.entries
            if file in entry.files
        ]

    def _keep(self, labels: Mapping[str, str]) -> None:
        """Store decision lines with their labels, unless the check refuses them."""
        before = list(self.stored)
        for line, label in labels.items():
            answer = Answer(label=label, line=line, marks=[])
            if self._span:
                answer["time"] = self._span[1]
            else:
                answer["marks"] = sorted(self._marks.values())
            self.stored.append(answer)
            self._given_now.add(line)
        try:
            _ = self.results
        except ContestgridError:
            self.stored[:] = before
            raise

    def take_back(self, number: int) -> None:
        """Forget one of `answers`."""
        self.stored.remove(self.answers[number])
