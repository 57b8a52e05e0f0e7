"""A lifetime log: choosing fields, seeing what will be added, and the enriched copy."""

from pathlib import PurePosixPath

from app.screens.journey import Journey, Screen, Shared, Values
from contestgrid.enriching.values import USUAL_FIELDS
from contestgrid.errors import ContestgridError, UsageError
from contestgrid.files import NamedBytes
from contestgrid.formats.detect import is_log
from contestgrid.formats.inbox import is_packed
from contestgrid.jobs.enrich import Enriched, additions, enrich_job, only_log
from contestgrid.jobs.guessing import Drop

_SHOWN = 8


class Lifetime(Journey):
    """Only the preview is drawn again as the choices change, so that typing is not disturbed."""

    def __init__(self, shared: Shared, drop: Drop) -> None:
        super().__init__(shared)
        self.drop = drop
        files = (NamedBytes(PurePosixPath(path).name, data) for path, data in drop.log_files)
        self._file = only_log(next(f for f in files if is_packed(f.data) or is_log(f.data)))
        self._said: Values = {
            "fields": ",".join(USUAL_FIELDS),
            "home": shared.station.get("locator", ""),
        }
        self._made: tuple[Values, Enriched] | None = None

    def _enriched(self) -> Enriched:
        said = self._said
        if not said.get("fields"):
            raise UsageError("Tick at least one thing to add.")
        if self._made is None or self._made[0] != said:
            settings = self.shared.settings(
                said, fields=said["fields"].split(","), overwrite="overwrite" in said
            )
            self._made = said, enrich_job(self._file, settings)
            self.shared.station.update({"locator": settings.home} if settings.home else {})
        return self._made[1]

    def screen(self) -> Screen:
        """The choices and the preview."""
        values = {"drop": self.drop, "name": self._file.name, "said": self._said, "fault": None}
        try:
            enriched = self._enriched()
        except ContestgridError as fault:
            return Screen("lifetime_screen.html", values | {"fault": fault})
        added = additions(self._file, enriched, _SHOWN)
        return Screen("lifetime_screen.html", values | {"enriched": enriched, "added": added})

    def on_preview(self, values: Values) -> Screen:
        """Take the choices."""
        self._said = values
        return self.screen()._replace(template="lifetime_preview.html", region="preview")

    def on_download(self, values: Values) -> Screen:
        """Download the copy, under a name that is not the log's."""
        screen, path = self.on_preview(values), PurePosixPath(self._file.name)
        if screen.values["fault"]:
            return screen
        return screen._replace(
            download=NamedBytes(f"{path.stem}-enriched{path.suffix}", self._enriched().data)
        )
