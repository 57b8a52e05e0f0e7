"""Scoring the logs of one station."""

from collections.abc import Iterable, Sequence
from itertools import chain
from typing import NamedTuple

from contestgrid.errors import explained
from contestgrid.files import NamedBytes
from contestgrid.jobs.reading import chosen_rules, read_logs
from contestgrid.jobs.settings import Settings
from contestgrid.log.model import Log
from contestgrid.scoring.results import Score
from contestgrid.scoring.whole_log import require_home, score_logs


class Scored(NamedTuple):
    """A score with its notices, and remarks on what was chosen for the user."""

    score: Score
    remarks: list[str]

    def file(self, form: str) -> Iterable[bytes]:
        """The score as html, json or csv."""
        if form == "html":
            from contestgrid.views.html.pages import score_page

            return [score_page(self.score)]
        from contestgrid.views.data.score import score_csv, score_json

        return score_json(self.score) if form == "json" else score_csv(self.score)


def score_job(files: Iterable[NamedBytes], settings: Settings) -> Scored:
    """Score files together as one entry."""
    return score_read(read_logs(files, settings), settings)


def score_read(logs: Sequence[Log], settings: Settings) -> Scored:
    """Score logs that have already been read."""
    rules, remarks = chosen_rules(logs, settings)
    with explained(remarks):
        score = score_logs(logs, rules, settings, settings.progress)
    # The logs' notices may show the cause, such as a malformed locator in the header.
    with explained(chain(remarks, (f"Notice: {n}" for log in logs for n in log.notices))):
        return Scored(require_home(score), remarks)
