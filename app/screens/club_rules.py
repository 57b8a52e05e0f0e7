"""A club's own contest: the form, and the rules in plain English beside it."""

import re
import time
import zoneinfo

from app.screens.journey import Journey, Screen, Shared, Values
from contestgrid.errors import RulesError
from contestgrid.files import NamedBytes
from contestgrid.jobs.rules_form import rule_file
from contestgrid.rulebook.calendar import Calendar
from contestgrid.rulebook.lookup import read_rules
from contestgrid.views.text.rules import rules_in_words

_FIRST_ANSWERS = {"name": "Club contest", "bands": "2m", "per_km": "1", "once_per": "band"}


class ClubRules(Journey):
    """The answers are remembered, so that the rules can be changed another day."""

    def __init__(self, shared: Shared) -> None:
        super().__init__(shared)
        self._said: Values = shared.memory.get("rules_form", _FIRST_ANSWERS)
        self.file: NamedBytes | None = None

    def screen(self) -> Screen:
        """The form and its reading."""
        zones = sorted(zone for zone in zoneinfo.available_timezones() if "/" in zone)
        return Screen(
            "rules_screen.html",
            self._reading() | {"said": self._said, "zones": zones},
            focus="name",
        )

    def _reading(self) -> dict[str, object]:
        try:
            self.file = None
            rules = read_rules(file := rule_file(self._said))
        except RulesError as fault:
            # The file's lines mean nothing to someone who sees only the form.
            mistakes = re.sub(r"(?m)^\S+\.yaml:\d+: (?:\w+\.)*", "", str(fault)).replace("_", " ")
            return {"mistakes": mistakes.splitlines()}
        self.file = file
        return {
            "mistakes": [],
            "sections": rules_in_words(rules, Calendar(rules).next_after(int(time.time()))),
        }

    def on_read(self, values: Values) -> Screen:
        """Take the answers."""
        self._said = self.shared.memory["rules_form"] = dict(values)
        return Screen("rules_reading.html", self._reading(), region="reading")

    def on_download(self, values: Values) -> Screen:
        """Download the rule file."""
        return self.on_read(values)._replace(download=self.file)

    def on_copy(self, values: Values) -> Screen:
        """Download the app with these rules built in."""
        return self.on_read(values)._replace(built_in=self.file)
