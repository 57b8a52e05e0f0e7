"""What the journeys have in common."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from contestgrid.errors import UsageError
from contestgrid.files import NamedBytes
from contestgrid.jobs.guessing import Drop
from contestgrid.jobs.settings import Settings
from contestgrid.log.countries import Countries
from contestgrid.log.times import read_date, to_datetime
from contestgrid.progress import Progress, unseen
from contestgrid.rulebook.choice import likely_contests
from contestgrid.rulebook.schema import Rules
from contestgrid.text import quoted

Values = Mapping[str, str]
# A browser that lays out more rows than this stops answering for a while.
MOST_ROWS = 1500


@dataclass
class Shared:
    """What lasts from one drop to the next. `memory` lasts in the browser's storage too."""

    catalogue: dict[str, Rules]
    memory: dict[str, Any] = field(default_factory=dict)
    # The contest that the user, a link or a club's copy has chosen.
    chosen: Rules | None = None
    countries: Countries | None = None
    progress: Progress = unseen

    @property
    def station(self) -> dict[str, str]:
        """The station's details, under the keys of a station file."""
        details: dict[str, str] = self.memory.setdefault("station", {})
        return details

    def settings(self, said: Values, **more: Any) -> Settings:
        """Settings from the fields of a form."""
        day = said.get("day", "").strip().lower()
        is_any, seconds = day.startswith("any"), read_date(day)
        if day and not is_any and seconds is None:
            raise UsageError(f"{quoted(day)} is not a day. Write it as 2026-03-14.")
        return Settings(
            home=said.get("home") or None,
            force_home=bool(said.get("force_home") and said.get("home")),
            date=None if seconds is None else to_datetime(seconds).date(),
            any_time=is_any,
            date_order=said.get("date_order") or None,
            countries=self.countries,
            progress=self.progress,
            **more,
        )


class Screen(NamedTuple):
    """A template with its values. It fills the page's `region`, and `focus` gets the keyboard."""

    template: str
    values: Mapping[str, object]
    region: str = "screen"
    focus: str = ""
    download: NamedBytes | None = None
    # Rules to build into a copy of the app.
    built_in: NamedBytes | None = None


class Journey(ABC):
    """One way through the app. A button or form with the action `x` calls the method `on_x`."""

    def __init__(self, shared: Shared) -> None:
        self.shared = shared

    @abstractmethod
    def screen(self) -> Screen:
        """The screen to show now."""

    def act(self, action: str, values: Values) -> Screen:
        """Do what the user asks."""
        handler: Callable[[Values], Screen | None] = getattr(self, f"on_{action}")
        return handler(values) or self.screen()


class LogsJourney(Journey):
    """A journey that starts from dropped logs, and needs a contest for them."""

    def __init__(self, shared: Shared, drop: Drop) -> None:
        super().__init__(shared)
        self.drop = drop
        self.said: dict[str, str] = {}
        self.likely = likely_contests(drop.sample, shared.catalogue.values())
        self.rules = shared.chosen or next(iter(self.likely), None)

    def on_contest(self, values: Values) -> None:
        """Choose a contest."""
        self.rules = self.shared.catalogue[values["value"]]
        self.said.pop("day", None)

    def on_settings(self, values: Values) -> None:
        """Take the fields above the result."""
        self.said = {**self.said, "force_home": "", **values}

    def common_values(self) -> dict[str, object]:
        """What the contest's picker and the fields need."""
        is_guess = self.rules is not self.shared.chosen and any(
            self.rules is r for r in self.likely[:1]
        )
        return {
            "rules": self.rules,
            "likely": self.likely,
            "is_guess": is_guess,
            "said": self.said,
            "drop": self.drop,
            "missing": None,
            "fault": None,
        }
