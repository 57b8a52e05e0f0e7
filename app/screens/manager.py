"""Many stations' logs: the standings, the manager's questions, and the results to publish."""

import zlib
from typing import TypedDict

from app.screens.journey import MOST_ROWS, LogsJourney, Screen, Shared, Values
from contestgrid.api import results_files
from contestgrid.checking.decisions import DECISIONS_FILE, decision_line, with_lines
from contestgrid.checking.results import Results
from contestgrid.errors import ContestgridError
from contestgrid.files import NamedBytes
from contestgrid.formats.archive import zipped
from contestgrid.jobs.arrivals import arrivals_of
from contestgrid.jobs.check import check_job
from contestgrid.jobs.sorting import Heap
from contestgrid.views.html.pages import entry_values, index_values
from contestgrid.views.text import desk
from contestgrid.views.text.entrant_report import RECORD_HEADINGS, record_cells

_LOG_KEYS = ("call", "locator", "band", "category", "club", "date_order")


class Answer(TypedDict):
    """A decision as the browser keeps it. It holds while its files are among those dropped."""

    matter: str
    label: str
    line: str
    marks: list[str]


class Manager(LogsJourney):
    """Every answer is a line of the decisions file, and the contest is then checked again."""

    def __init__(self, shared: Shared, heap: Heap) -> None:
        super().__init__(shared, heap)
        self._marks = {
            name: f"{name} {zlib.crc32(member.content) if isinstance(member.content, bytes) else 0}"
            for name, member in arrivals_of(heap.files).files.items()
        }
        self._checked: tuple[object, Results] | None = None
        self._at = 0

    def _kept(self) -> list[Answer]:
        contests: dict[str, list[Answer]] = self.shared.memory.setdefault("decisions", {})
        return contests.setdefault(self.rules.id, []) if self.rules else []

    def _answers(self) -> list[Answer]:
        marks, dropped = set(self._marks.values()), self.heap.settings.get("decisions")
        known = dropped.data if dropped else b""
        return [
            a
            for a in self._kept()
            if marks.issuperset(a["marks"]) and a["line"].encode() not in known
        ]

    def _decisions(self) -> NamedBytes:
        dropped = self.heap.settings.get("decisions")
        lines = [answer["line"] for answer in self._answers()]
        return NamedBytes(DECISIONS_FILE, with_lines(dropped.data if dropped else b"", lines))

    def _results(self) -> Results:
        key = self.rules, dict(self.said), self._decisions()
        if self._checked is None or self._checked[0] != key:
            settings = self.shared.settings(self.said, rules=self.rules, decisions=key[2])
            self._checked = key, check_job(self.heap.files, settings)
        return self._checked[1]

    def screen(self) -> Screen:
        """The next question, and the standings."""
        values = self.common_values() | {
            "results": None,
            "answers": self._answers(),
            "files": list(self._marks),
        }
        if self.rules is None:
            return Screen("manager_screen.html", values, focus="find-contest")
        try:
            results = self._results()
        except ContestgridError as fault:
            return Screen("manager_screen.html", values | {"fault": fault})
        self._at %= len(results.questions) or 1
        links = {entry: f"#report-{number}" for number, entry in enumerate(results.entries)}
        more = {
            "at": self._at,
            "desk": desk,
            "record_headings": RECORD_HEADINGS,
            "record_cells": record_cells,
        }
        return Screen("manager_screen.html", values | index_values(results, links) | more)

    def _decide(self, answers: list[Answer]) -> Screen:
        """Keep answers in place of earlier ones on the same matters, unless they are refused."""
        kept, before = self._kept(), list(self._kept())
        matters = {answer["matter"] for answer in answers}
        kept[:] = [a for a in kept if a["matter"] not in matters] + answers
        try:
            self._results()
        except ContestgridError:
            kept[:] = before
            raise
        return self.screen()._replace(focus="question")

    def on_answer(self, values: Values) -> Screen:
        """Take a choice."""
        question = self._results().questions[self._at]
        choice = question.choices[int(values["value"])]
        files = {question.file, *(checked.qso.file for checked in question.records)}
        files |= {name for name in self._marks if name in choice.decision}
        marks = sorted(self._marks[file] for file in files if file)
        label = f"{question.text} {choice.label}"
        return self._decide(
            [
                Answer(
                    matter=f"{choice.decision} {marks}",
                    label=label,
                    line=choice.decision,
                    marks=marks,
                )
            ]
        )

    def on_all_doubts(self, values: Values) -> Screen:
        """Rule on every doubt of a kind."""
        kind, ruling = values["value"].split()
        label = f"Every doubtful {kind}: {'struck' if ruling == 'strike' else 'counts'}"
        # It is tied to one of these logs, so that it does not carry over to the next round.
        marks = [self._marks[self._results().questions[self._at].file or ""]]
        return self._decide(
            [
                Answer(
                    matter=f"{kind} {marks}",
                    label=label,
                    line=decision_line("doubts", {kind: ruling}),
                    marks=marks,
                )
            ]
        )

    def on_amend(self, values: Values) -> Screen:
        """Correct what a log says of itself."""
        file, mark = values["file"], self._marks[values["file"]]
        said: dict[str, object] = {
            key: text for key in _LOG_KEYS if (text := values.get(key, "").strip())
        }
        said |= {"use": False} if "leave_out" in values else {}
        return self._decide(
            [
                Answer(
                    matter=f"{key} {mark}",
                    label=f"{file}: {'left out' if key == 'use' else f'{key} {value}'}",
                    line=decision_line("logs", {file: {key: value}}),
                    marks=[mark],
                )
                for key, value in said.items()
            ]
        )

    def on_skip(self, values: Values) -> Screen:
        """Go to the next question, or the one before."""
        self._at += int(values["value"])
        return self.screen()._replace(focus="question")

    def on_undo(self, values: Values) -> Screen:
        """Take an answer back."""
        self._kept().remove(self._answers()[int(values["value"])])
        return self.screen()._replace(focus="question")

    def on_report(self, values: Values) -> Screen:
        """Show an entrant's page."""
        entry = self._results().entries[int(values["value"])]
        return Screen("report_screen.html", entry_values(entry, MOST_ROWS), focus="screen")

    def on_back(self, _: Values) -> None:
        """From an entrant's page to the standings."""

    def on_publish(self, _: Values) -> Screen:
        """Download the results."""
        archive = zipped(results_files(self._results()))
        return self.screen()._replace(download=NamedBytes("results.zip", archive))

    def on_decisions(self, _: Values) -> Screen:
        """Download the decisions."""
        return self.screen()._replace(download=self._decisions())
