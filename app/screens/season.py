"""The results of several rounds: the season's table."""

from app.screens.journey import LogsJourney, Screen, Values
from contestgrid.errors import ContestgridError
from contestgrid.files import NamedBytes
from contestgrid.formats.archive import zipped
from contestgrid.jobs.season import season_job
from contestgrid.season.model import Season
from contestgrid.views.html.season import season_files, season_values


class SeasonTable(LogsJourney):
    """A season's table. If no contest is chosen, the rounds' own rules are used."""

    def _season(self) -> Season:
        decisions, notices = self.drop.sorted.chosen("decisions", None)
        settings = self.shared.settings({}, rules=self.rules, decisions=decisions)
        season = season_job(self.drop.files, settings)
        return season._replace(notices=[*notices, *season.notices])

    def screen(self) -> Screen:
        """The tables."""
        values = self.common_values() | {"season": None}
        try:
            return Screen("season_screen.html", values | season_values(self._season()))
        except ContestgridError as fault:
            return Screen("season_screen.html", values | {"fault": fault})

    def on_publish(self, _: Values) -> Screen:
        """Download the page and the tables."""
        files = {name: b"".join(content) for name, content in season_files(self._season())}
        return self.screen()._replace(download=NamedBytes("season.zip", zipped(files)))
