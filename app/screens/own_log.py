"""A log: its score, corrections to it, and the file to submit."""

from dataclasses import replace

from app.screens.journey import MOST_ROWS, LogsJourney, Screen, Shared, Values
from contestgrid.errors import ContestgridError, MissingError
from contestgrid.files import NamedBytes, safe_stem
from contestgrid.formats.archive import zipped
from contestgrid.jobs.convert import Converted, convert_logs
from contestgrid.jobs.guessing import Drop
from contestgrid.jobs.reading import read_logs
from contestgrid.jobs.score import Scored, score_read
from contestgrid.jobs.settings import Settings
from contestgrid.log.calls import call_fault
from contestgrid.log.times import day_text
from contestgrid.rulebook.lookup import DEFAULT_RULES
from contestgrid.scoring.results import ScoredQso
from contestgrid.submitting.draft import needs_of
from contestgrid.submitting.station import Station, checked_details
from contestgrid.views.html.pages import score_values

# What is typed for one entry is not offered for the next.
_NOT_REMEMBERED = ("contest", "remarks", "exchange", "operators", "category")
_DETAILS = Station.model_fields


class OwnLog(LogsJourney):
    """An entrant's own log. It is scored again at every change, and the files stay as they are."""

    def __init__(self, shared: Shared, drop: Drop) -> None:
        super().__init__(shared, drop)
        self._files = drop.log_files
        self._corrections: dict[str, dict[int, dict[str, str]]] = {}
        self._editing: tuple[str, int] | None = None
        self._details: dict[str, str] | None = None
        self._logged: dict[str, str] = {}
        has_home = any(q.home or q.header.locator for log in drop.sample for q in log.qsos)
        self.said["home"] = "" if has_home else shared.station.get("locator", "")

    def _settings(self, **more: object) -> Settings:
        rules = self.rules or self.shared.catalogue[DEFAULT_RULES]
        own = {key: self.said.get(key) or None for key in ("call", "power")}
        return self.shared.settings(
            self.said, rules=rules, corrections=self._corrections, **own | more
        )

    def _scored(self) -> Scored:
        settings = self._settings()
        scored = score_read(read_logs(self._files, settings, passing_over=True), settings)
        self.shared.station.update({"locator": settings.home} if settings.home else {})
        return scored

    def screen(self) -> Screen:
        """The score, or what is needed for it."""
        values = self.common_values() | {"score": None, "corrections": self._corrections}
        try:
            score = self._scored().score
        except MissingError as missing:
            focus = missing.remedy.setting if missing.remedy else ""
            return Screen("own_log_screen.html", values | {"missing": missing}, focus=focus)
        except ContestgridError as fault:
            return Screen("own_log_screen.html", values | {"fault": fault})
        days = {day_text(running.start): number for running, number in score.other_runnings}
        values |= score_values(score, MOST_ROWS) | {"days": days, "is_open": self._is_open}
        return Screen("own_log_screen.html", values)

    def _is_open(self, scored: ScoredQso, name: str) -> bool:
        """Whether to show a cell as a field to type in: it is faulty, corrected or was clicked."""
        file, index = scored.file or "", scored.index
        if name in self._corrections.get(file, {}).get(index, ()) or self._editing == (file, index):
            return True
        if name == "CALL":
            return not scored.call or (scored.call != "ERROR" and bool(call_fault(scored.call)))
        return scored.status in ("no-locator", "bad-locator")

    def on_edit(self, values: Values) -> Screen:
        """Open a QSO's call and locator."""
        _, index, file = values["value"].split(" ", 2)
        self._editing = file, int(index)
        return self.screen()._replace(focus=values["value"])

    def on_correct(self, values: Values) -> None:
        """Take a corrected call or locator."""
        for key, text in values.items():
            name, index, file = key.split(" ", 2)
            of_record = self._corrections.setdefault(file, {}).setdefault(int(index), {})
            of_record[name] = text.strip().upper()

    def on_uncorrect(self, _: Values) -> None:
        """Go back to the log as it was dropped."""
        self._corrections, self._editing = {}, None

    def on_page(self, _: Values) -> Screen:
        """Download the score as a page."""
        scored = self._scored()
        name = f"{safe_stem(scored.score.call or 'score')}.html"
        return self.screen()._replace(download=NamedBytes(name, b"".join(scored.file("html"))))

    def on_back(self, _: Values) -> None:
        """From the entry to the score."""

    def on_entry(self, _: Values) -> Screen:
        """Ask for what the sponsor needs, filled in from the log and from last time."""
        score = self._scored().score
        if self._details is None:
            headers = [q.qso.header for q in score.qsos[:1]]
            logged = {"call": score.call, "category": score.category}
            for header in headers:
                logged |= {**header.details, "club": header.club, "power": header.power}
            self._logged = {key: text for key, text in logged.items() if text and key in _DETAILS}
            self._details = {**self.shared.station, **self._logged}
        return self._entry_screen(score.rules.submit_as or "cabrillo")._replace(focus="entry-title")

    def on_submit(self, values: Values) -> Screen:
        """Write the entry, and download it."""
        self._details = {key: text.strip() for key, text in values.items() if key in _DETAILS}
        try:
            converted = self._converted(values["to"], self._details)
        except ContestgridError as fault:
            return self._entry_screen(values["to"], fault=fault)
        lasting = {key: text for key, text in self._details.items() if key not in _NOT_REMEMBERED}
        self.shared.station.update(lasting)
        files = [NamedBytes(name, data) for name, data in converted.files.items()]
        file = files[0] if len(files) == 1 else NamedBytes("entry.zip", zipped(converted.files))
        return self._entry_screen(values["to"], converted)._replace(download=file, focus="written")

    def _converted(self, target: str, details: Values) -> Converted:
        # A value that the log has already is not passed on: the log may have it in several lines.
        logged = {key: " ".join(text.split()) for key, text in self._logged.items()}
        typed = {key: text for key, text in details.items() if text and text != logged.get(key)}
        settings = self._settings(to=target, details=checked_details(typed))
        logs = read_logs(self._files, settings, passing_over=True)
        return convert_logs(logs, replace(settings, overrule=True))

    def _entry_screen(
        self, target: str, converted: Converted | None = None, fault: Exception | None = None
    ) -> Screen:
        rules, details = self._settings().rules, self._details or {}
        assert rules
        wanted = dict.fromkeys(("call", "category", *needs_of(rules, details.get("category"))))
        # The locator is asked for on the score's screen.
        needed = [key for key in wanted if key != "locator"]
        others = [key for key in _DETAILS if key not in (*needed, "locator")]
        form = {"details": details, "needed": needed, "others": others, "target": target}
        outcome = {"converted": converted, "fault": fault}
        return Screen("entry_screen.html", {"rules": rules, **form, **outcome})
