"""Deciding, record by record, what is added and what is left alone."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from typing import TYPE_CHECKING

from contestgrid.enriching.edits import Edit, edits_for, is_taken
from contestgrid.enriching.values import SCORE_FIELDS, Path, Values, distance_dispute
from contestgrid.formats.adif.fields import Document, Record
from contestgrid.formats.source import Source
from contestgrid.log.locators import THEIRS, position_locator
from contestgrid.log.model import Qso
from contestgrid.log.notices import Notices
from contestgrid.memo import Memo
from contestgrid.remedies import Remedy
from contestgrid.scoring.places import Homes, missing_locator, their_locator

if TYPE_CHECKING:
    from contestgrid.scoring.results import ScoredQso

# Few enough that memory does not grow with a lifetime's stations.
_MOST_PATHS_KEPT = 50_000


class Planner:
    """Gives the edits for a document. `left_alone` counts the other records by reason."""

    def __init__(
        self, document: Document, values: Values, overwrite: bool, notices: Notices
    ) -> None:
        self._document, self._values = document, values
        self._overwrite, self._notices = overwrite, notices
        self._of_path = Memo(values.of_path, _MOST_PATHS_KEPT)
        # Ready to insert, for the usual record that has none of the fields yet.
        self._markup = Memo(self._path_markup, _MOST_PATHS_KEPT)
        self.left_alone: Counter[str] = Counter()
        self.has_flaws = False

    def edits(
        self,
        records: "Iterable[tuple[Record, Qso, ScoredQso | None]]",
        homes: Homes,
        from_exchange: bool,
    ) -> Iterator[Edit]:
        """The edits for records, in the order of the text."""
        wanted = self._values.names
        goes_by_record = "GRIDSQUARE" in wanted
        for record, qso, scored in records:
            if record.flaw:
                self.has_flaws = True
                if record.flaw == "unfinished":
                    self.left_alone["damaged or cut short"] += 1
                    continue
            names = record.fields.keys()
            locator = qso.locator
            if from_exchange:
                # Scoring has given the notices.
                locator = their_locator(qso, True, Notices())[0]
            home, _ = homes.of(qso, from_exchange)
            if locator and not home and "DISTANCE" in wanted:
                message = "Your own locator is not known, so no distance is added."
                self._notices.add("no home", message, qso.index, qso.line, remedy=Remedy("home"))
            is_long = "ANT_PATH" in names and record.fields["ANT_PATH"].strip() in ("L", "l")
            if scored or goes_by_record or not names.isdisjoint(wanted):
                values = self._new_values(qso, scored, (home, locator, is_long))
                if edits := edits_for(self._document, record, values):
                    yield from edits
                    continue
            elif inserted := self._markup[home, locator, is_long]:
                point = self._document.insertion_point(record)
                yield point, point, inserted
                continue
            self.left_alone[_why_left_alone(qso, locator, home)] += 1

    def _path_markup(self, path: Path) -> str:
        values = self._values.of_path(path)
        return "".join(map(self._document.markup, values, values.values()))

    def _new_values(self, qso: Qso, scored: "ScoredQso | None", path: Path) -> dict[str, str]:
        """The values that may go into a record that perhaps has some of the fields."""
        values, (home, locator, _) = self._of_path[path] | self._values.of_record(qso, scored), path
        km = values.get("DISTANCE")
        if km and home and locator and (dispute := distance_dispute(qso, float(km), home, locator)):
            done, remedy = ("replaced", None) if self._overwrite else ("kept", Remedy("overwrite"))
            message = f"{dispute} It was {done}."
            self._notices.add("distance", message, qso.index, qso.line, remedy=remedy)
        for name in [] if self._overwrite else [n for n in values if is_taken(qso.fields, n)]:
            if values.pop(name) != qso.fields.get(name) and name in SCORE_FIELDS:
                message = f"{name} is from an earlier scoring."
                self._notices.add("stale", message, line=qso.line, remedy=Remedy("overwrite"))
        return values


def _why_left_alone(qso: Qso, locator: str | None, home: str | None) -> str:
    if locator is None:
        return "no locator" if missing_locator(qso)[0] == "no-locator" else "bad locator"
    return "nothing new to add" if home else "no home locator"


def records_of(
    records: Iterable[Record], source: Source, names: Collection[str], overwrite: bool
) -> Iterator[tuple[Record, Qso, None]]:
    """If GRIDSQUARE is wanted, a record that has only a position gets its locator from that."""
    interpret, headers = source.interpreter.qso, source.headers
    locate = "GRIDSQUARE" in names
    for record in records:
        qso = interpret(record.fields, headers[-1], record.line, record.essentials)
        free = locate and not qso.locator and (overwrite or not is_taken(qso.fields, "GRIDSQUARE"))
        if free:
            qso.locator = position_locator(record.fields, THEIRS)
        yield record, qso, None
