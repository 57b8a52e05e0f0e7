"""One visit: takes each request from the page, and answers with a filled screen."""

import json
from collections.abc import Callable, Mapping
from typing import Any

from jinja2 import BaseLoader

from app.screens import remedies
from app.screens.club_rules import ClubRules
from app.screens.journey import Journey, Screen, Shared, Values
from app.screens.lifetime import Lifetime
from app.screens.manager import Manager
from app.screens.own_log import OwnLog
from app.screens.season import SeasonTable
from contestgrid.errors import ContestgridError, RulesError
from contestgrid.files import NamedBytes
from contestgrid.jobs.guessing import Drop, guess_job
from contestgrid.log.bands import band_list
from contestgrid.log.countries import Countries
from contestgrid.log.notices import by_kind
from contestgrid.progress import Progress
from contestgrid.rulebook.lookup import read_rules
from contestgrid.rulebook.schema import Rules
from contestgrid.submitting.station import read_station
from contestgrid.text import printable, quoted
from contestgrid.views.html.pages import environment_with

_JOURNEYS: dict[str, Callable[[Shared, Drop], Journey]] = {
    "log": OwnLog,
    "lifetime": Lifetime,
    "contest": Manager,
    "season": SeasonTable,
}
_SAMPLES = {
    "log": ("ukac.adi",),
    "lifetime": ("logbook.adi",),
    "contest": ("club", "club-evening.yaml"),
    "season": ("season", "club-evening.yaml"),
}


class Start(Journey):
    """The first screen, with what is remembered."""

    def screen(self) -> Screen:
        """What the app knows already."""
        memory = self.shared.memory
        decided = sum(map(len, memory.get("decisions", {}).values()))
        values = {"station": self.shared.station, "decided": decided, "rules": self.shared.chosen}
        return Screen("start_screen.html", values)

    def on_forget(self, values: Values) -> None:
        """Forget the station's details, or the decisions."""
        self.shared.memory.pop(values["value"], None)


class Session:
    """`samples` gives the bytes of the files in sample_logs/ by their paths."""

    def __init__(
        self,
        catalogue: dict[str, Rules],
        samples: Mapping[str, bytes],
        templates: BaseLoader,
        progress: Progress,
    ) -> None:
        self._shared = Shared(catalogue, progress=progress)
        self._samples = samples
        self._journey: Journey = Start(self._shared)
        self._drop: Drop | None = None
        self._pages = environment_with(templates)
        self._pages.globals.update(by_kind=by_kind, catalogue=catalogue, band_list=band_list)
        self._pages.globals.update(wording=remedies.IN_THE_APP, wordings=remedies)

    def handle(
        self, action: str, values: Values, files: Mapping[str, bytes], memory: str
    ) -> dict[str, Any]:
        """`memory` is the browser's storage as JSON. An error becomes a message on the page."""
        reply: dict[str, Any] = {"message": ""}
        try:
            self._shared.memory = _remembered(memory)
            screen = self._screen_after(action, values, files)
            html = self._pages.get_template(screen.template).render(screen.values)
            reply |= {"region": screen.region, "html": html, "focus": screen.focus}
            reply["is_start"] = isinstance(self._journey, Start)
            files_out = {"download": screen.download, "built_in": screen.built_in}
            reply |= {key: file._asdict() for key, file in files_out.items() if file}
        except ContestgridError as fault:
            reply["message"] = fault.worded(remedies.IN_THE_APP)
        except MemoryError:
            reply["message"] = "There is not enough memory. Split the log, or close other tabs."
        except Exception as fault:
            cause = f"{printable(repr(fault))[:300]}. Please report it."
            reply["message"] = f"This is a fault in contestgrid, not in your log: {cause}"
        to_keep = {key: value for key, value in self._shared.memory.items() if value}
        return reply | {"memory": json.dumps(to_keep)}

    def _screen_after(self, action: str, values: Values, files: Mapping[str, bytes]) -> Screen:
        shared = self._shared
        if action == "open":
            self._open(values.get("rules", ""), files)
        elif action == "drop":
            self._take(guess_job(files))
        elif action == "sample":
            self._take_sample(_SAMPLES[values["value"]])
        elif action == "switch" and self._drop:
            self._journey = _JOURNEYS[values["value"]](shared, self._drop)
        elif action == "club_rules":
            self._journey = ClubRules(shared)
        elif action == "use_rules" and isinstance(form := self._journey, ClubRules):
            reading = form.on_read(values)
            if form.file is None:
                return reading
            self._choose(form.file)
            self._journey = Start(shared)
        elif action == "restart":
            self._journey, self._drop = Start(shared), None
        else:
            return self._journey.act(action, values)
        screen = self._journey.screen()
        return screen._replace(focus=screen.focus or ("" if action == "open" else "screen"))

    def _take_sample(self, names: tuple[str, ...]) -> None:
        """A sample has its own rules, and must not change the contest that the user chose."""
        files = {path: data for path, data in self._samples.items() if path.split("/")[0] in names}
        chosen, self._shared.chosen = self._shared.chosen, None
        self._take(guess_job(files))
        self._shared.chosen = chosen

    def _open(self, name: str, built_in: Mapping[str, bytes]) -> None:
        for file in built_in.items():
            self._choose(NamedBytes(*file))
        if name:
            if name.lower() not in self._shared.catalogue:
                raise RulesError(f"The link names {quoted(name)}, which is not in this copy.")
            self._shared.chosen = self._shared.catalogue[name.lower()]

    def _choose(self, file: NamedBytes) -> None:
        rules = self._shared.chosen = read_rules(file)
        self._shared.catalogue[rules.id.lower()] = rules

    def _take(self, drop: Drop) -> None:
        settings = drop.sorted.settings
        if "rules" in settings:
            self._choose(settings["rules"])
        if "countries" in settings:
            self._shared.countries = Countries(settings["countries"])
        if "station" in settings:
            self._shared.station.update(read_station(settings["station"]).details)
        if drop.kind == "settings":
            # Settings files alone apply to the logs that were dropped before, or to the next ones.
            if self._drop is None:
                return
            drop = self._drop.with_settings_of(drop)
        kind = "log" if drop.kind == "lifetime" and self._shared.chosen else drop.kind
        self._journey, self._drop = _JOURNEYS[kind](self._shared, drop), drop


def _remembered(text: str) -> dict[str, Any]:
    try:
        memory = json.loads(text)
    except ValueError:
        return {}
    return memory if isinstance(memory, dict) else {}
