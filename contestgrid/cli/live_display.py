"""Showing a score that keeps changing."""

from collections.abc import Sequence

from contestgrid.cli import console
from contestgrid.scoring.results import Score
from contestgrid.views.data.live import live_json
from contestgrid.views.text.layout import Line, wrapped
from contestgrid.views.text.live import live_lines


class LiveDisplay:
    """Shows a new screen, or a line of JSON, for each change. It gives each message only once."""

    def __init__(self, form: str) -> None:
        self._form = form
        self._last: object = None
        self._told: set[str] = set()

    def show(self, score: Score, remarks: Sequence[str], footer: str) -> None:
        """Show the score, unless it looks the same as last time."""
        shown = live_json(score) if self._form == "json" else list(live_lines(score))
        if shown == self._last:
            return
        self._last = shown
        if isinstance(shown, bytes):
            console.write([shown])
        else:
            lines = wrapped(f"{footer} Press Ctrl-C to stop.", "dim")
            console.show([*shown, *lines, Line()], clear=True)
            self._told.clear()
        self.tell([*remarks, *(f"Notice: {notice}" for notice in score.notices)])

    def tell(self, messages: Sequence[str]) -> None:
        """Write the messages that are new to standard error."""
        console.say(*(message for message in messages if message not in self._told))
        self._told.update(messages)
