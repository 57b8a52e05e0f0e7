"""The scoring engine, fed one record at a time."""

import datetime as dt
from collections.abc import Mapping

from contestgrid.geo.locator import Locator
from contestgrid.log.interpret import qso_from_fields
from contestgrid.log.model import Header, Qso
from contestgrid.rulebook.calendar import Running
from contestgrid.rulebook.schema import Rules
from contestgrid.rulebook.values import Exact
from contestgrid.scoring.judge import Judge
from contestgrid.scoring.options import Options
from contestgrid.scoring.results import ScoredQso
from contestgrid.scoring.tally import Tally


class Engine:
    """A tally for each running that has QSOs. The one with most leads; the latest on a tie."""

    def __init__(self, judge: Judge) -> None:
        self.judge = judge
        self.tallies: dict[Running, Tally] = {}
        self.running = judge.fixed
        self.leader = Tally(self.running.rules if self.running else judge.rules, judge.options)
        if self.running:
            self.tallies[self.running] = self.leader

    def add(self, qso: Qso) -> ScoredQso:
        """Score a record and keep it."""
        scored = self.judge.assess(qso, qso.seconds)
        running = scored.running
        if running is None:
            assert scored.fault, "only a fault keeps a QSO out of every running"
            scored.refuse(*scored.fault)
        elif running is self.running:
            self.leader.add(scored)
        else:
            tally = self.tallies[running] = self._tally(running)
            tally.add(scored)
            lead = (len(self.leader.qsos), self.running.start) if self.running else (0, 0)
            if (len(tally.qsos), running.start) > lead:
                self.running, self.leader = running, tally
        return scored

    def preview(self, qso: Qso) -> ScoredQso:
        """Score a record without keeping it."""
        scored = self.judge.assess(qso, qso.seconds)
        if scored.running:
            self._tally(scored.running).preview(scored)
        elif scored.fault:
            scored.refuse(*scored.fault)
        return scored

    def _tally(self, running: Running) -> Tally:
        return self.tallies.get(running) or Tally(running.rules, self.judge.options)


class Scorer:
    """Keeps a score current for a logging program. It is the engine behind `score`.

    A record is a Qso, an `adif_io.QSO` or a dict of ADIF fields. The keyword arguments are those of
    `score`. Without `date`, `total` is that of the running that holds most of the QSOs so far.
    """

    def __init__(
        self,
        rules: Rules,
        home: str | Locator | None = None,
        *,
        force_home: bool = False,
        call: str | None = None,
        date: dt.date | None = None,
        start: dt.datetime | None = None,
        end: dt.datetime | None = None,
        any_time: bool = False,
        power: str | None = None,
        category: str | None = None,
    ) -> None:
        options = Options.checked(
            home, force_home, call, date, start, end, any_time, power, category
        )
        self._engine = Engine(Judge(rules, options))
        self._header = Header()
        self._added = 0

    def add(self, record: Qso | Mapping[str, object]) -> ScoredQso:
        """Count a contact and return it scored."""
        qso = self._as_qso(record)
        self._added += 1
        return self._engine.add(qso)

    def preview(self, record: Qso | Mapping[str, object]) -> ScoredQso:
        """What `add` would return for a contact. Nothing changes."""
        return self._engine.preview(self._as_qso(record))

    @property
    def total(self) -> Exact:
        """The score so far: an int, or a Decimal where the rules leave a fraction."""
        return self._engine.leader.total

    def _as_qso(self, record: Qso | Mapping[str, object]) -> Qso:
        if isinstance(record, Qso):
            return record
        return qso_from_fields(record, self._header, self._added + 1)
