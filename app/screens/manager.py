"""Many stations' logs: the standings, the manager's questions, and the results to publish."""

from app.screens.journey import MOST_ROWS, LogsJourney, Screen, Shared, Values
from contestgrid.api import results_files
from contestgrid.errors import ContestgridError
from contestgrid.files import NamedBytes
from contestgrid.formats.archive import zipped
from contestgrid.jobs.answers import CORRECTIONS, AnsweredContest
from contestgrid.jobs.guessing import Drop
from contestgrid.views.html.pages import entry_values, index_values
from contestgrid.views.text import review
from contestgrid.views.text.entrant_report import RECORD_HEADINGS


class Manager(LogsJourney):
    """Shows one question at a time, above the standings."""

    def __init__(self, shared: Shared, drop: Drop) -> None:
        super().__init__(shared, drop)
        self._answered = AnsweredContest(drop)
        self._at = 0

    @property
    def _contest(self) -> AnsweredContest:
        """With the browser's storage and the form's fields as they are now."""
        stored = self.shared.memory.setdefault("decisions", {})
        self._answered.stored = stored.setdefault(self.rules.id, []) if self.rules else []
        self._answered.settings = self.shared.settings(self.said, rules=self.rules)
        return self._answered

    def screen(self) -> Screen:
        """The next question, and the standings."""
        values = self.common_values()
        values |= {"results": None, "answers": [], "files": self._answered.file_names}
        if self.rules is None:
            return Screen("manager_screen.html", values, focus="find-contest")
        try:
            values["answers"] = self._contest.answers
            results = self._contest.results
        except ContestgridError as fault:
            return Screen("manager_screen.html", values | {"fault": fault})
        self._at %= len(results.questions) or 1
        links = {entry: f"#report-{number}" for number, entry in enumerate(results.entries)}
        more = {"at": self._at, "review": review, "record_headings": RECORD_HEADINGS}
        return Screen("manager_screen.html", values | index_values(results, links) | more)

    def _at_the_question(self) -> Screen:
        return self.screen()._replace(focus="question")

    def on_answer(self, values: Values) -> Screen:
        """Take a choice."""
        question = self._contest.results.questions[self._at]
        self._contest.answer(question, question.choices[int(values["value"])])
        return self._at_the_question()

    def on_all_doubts(self, values: Values) -> Screen:
        """Rule on every doubt of a kind."""
        self._contest.rule_on_doubts(*values["value"].split())
        return self._at_the_question()

    def on_amend(self, values: Values) -> Screen:
        """Correct what a log says of itself."""
        typed = {key: text for key in CORRECTIONS if (text := values.get(key, "").strip())}
        self._contest.correct(values["file"], typed, "leave_out" in values)
        return self._at_the_question()

    def on_skip(self, values: Values) -> Screen:
        """Go to the next question, or the one before."""
        self._at += int(values["value"])
        return self._at_the_question()

    def on_undo(self, values: Values) -> Screen:
        """Take an answer back."""
        self._contest.take_back(int(values["value"]))
        return self._at_the_question()

    def on_report(self, values: Values) -> Screen:
        """Show an entrant's page."""
        entry = self._contest.results.entries[int(values["value"])]
        return Screen("report_screen.html", entry_values(entry, MOST_ROWS), focus="screen")

    def on_back(self, _: Values) -> None:
        """From an entrant's page to the standings."""

    def on_publish(self, _: Values) -> Screen:
        """Download the results."""
        archive = zipped(results_files(self._contest.results))
        return self.screen()._replace(download=NamedBytes("results.zip", archive))

    def on_decisions(self, _: Values) -> Screen:
        """Download the decisions."""
        return self.screen()._replace(download=self._contest.decisions)
