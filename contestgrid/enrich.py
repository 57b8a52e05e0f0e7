"""Adding distances and positions to an ADIF log, and changing nothing else."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import TYPE_CHECKING

from contestgrid.errors import LogError
from contestgrid.formats.adif_fields import Document, Record, location_text, logged_position
from contestgrid.formats.detect import DOCUMENTS, detect_format
from contestgrid.formats.source import Source
from contestgrid.geo.distance import SITES, bearing, earth, tenths
from contestgrid.geo.locator import encode, precision
from contestgrid.log.locators import USABLE
from contestgrid.log.model import Log, Qso
from contestgrid.log.notices import Notice
from contestgrid.memo import Memo
from contestgrid.scoring.options import Options
from contestgrid.scoring.places import HOW_TO_GIVE_HOME, Homes, missing_locator, their_locator

if TYPE_CHECKING:
    from contestgrid.rulebook.schema import Rules
    from contestgrid.scoring.results import Score, ScoredQso

BEARING, POINTS, STATUS = (f"APP_CONTESTGRID_{name}" for name in ("BEARING", "POINTS", "STATUS"))
USUAL_FIELDS = ("DISTANCE", "LAT", "LON", BEARING)
SCORE_FIELDS = (POINTS, STATUS)
ALL_FIELDS = ("GRIDSQUARE", "MY_GRIDSQUARE", *USUAL_FIELDS, "MY_LAT", "MY_LON", *SCORE_FIELDS)
_HALVES = {"LAT": "LON", "LON": "LAT", "MY_LAT": "MY_LON", "MY_LON": "MY_LAT"}
_UNKNOWN_POINTS = ("no-locator", "bad-locator", "no-home", "incomplete")
# How far a station can be from the centre of its locator, by the locator's length.
_REACH_KM = {2: 1300, 4: 125}
# Joining as we go lets the memory of small strings be used again.
_PIECES_JOINED = 1000
_Path = tuple[str | None, str | None, bool]


@dataclass
class Enriched:
    """The new bytes, and what was done. `left_alone` counts records by reason."""

    data: bytes = b""
    records: int = 0
    enriched: int = 0
    left_alone: Counter[str] = field(default_factory=Counter)
    notices: list[Notice] = field(default_factory=list)
    score: "Score | None" = None


_LATS: Memo[float, str] = Memo(lambda degrees: location_text(degrees, "NS"))
_LONS: Memo[float, str] = Memo(lambda degrees: location_text(degrees, "EW"))


class Enricher:
    """Enriches one ADI or ADX file."""

    def __init__(
        self,
        source: Source,
        options: Options,
        rules: "Rules | None" = None,
        fields: Sequence[str] | None = None,
        overwrite: bool = False,
    ) -> None:
        self._format = detect_format(source)
        if self._format not in DOCUMENTS:
            raise LogError(
                f"{source.name} is {self._format.upper()}, and only ADI and ADX can be enriched. "
                f'Make an ADI file first: contestgrid convert "{source.name}" --to adi -o log.adi'
            )
        self._source, self._options, self._rules = source, options, rules
        self._document: Document = DOCUMENTS[self._format](source)
        chosen = fields or USUAL_FIELDS + SCORE_FIELDS
        self._names = [name for name in ALL_FIELDS if name in chosen]
        self._overwrite = overwrite
        self._earth = rules.distance.earth if rules else earth()
        self._from_exchange = bool(rules and rules.locator_from_exchange)
        self._homes = Homes(options.home, options.force_home, source.notices)
        self._wants_home = any(name.startswith("MY_") for name in self._names)
        self._wants_locator = "GRIDSQUARE" in self._names
        self._values = Memo(self._path_values)
        # Ready to insert, for the usual record that has none of the fields yet.
        self._markup = Memo(self._path_markup)
        self._result = Enriched()
        self._has_flaws = False

    def run(self) -> Enriched:
        """Read the file and insert the new fields."""
        result = self._result
        result.data = self._document.encode("".join(self._edited_text()))
        result.records = self._source.interpreter.count
        result.notices = self._source.log(self._format).notices + result.notices
        if self._has_flaws:
            self._require_same_records(result.data)
        return result

    def _edited_text(self) -> Iterator[str]:
        text, copied_to = self._document.text, 0
        pieces: list[str] = []
        for record, qso, scored in self._scored_records():
            for start, end, new in self._edits(record, qso, scored):
                pieces += (text[copied_to:start], new)
                copied_to = end
            if len(pieces) > _PIECES_JOINED:
                yield "".join(pieces)
                pieces.clear()
        yield from (*pieces, text[copied_to:])

    def _records(self) -> Iterator[tuple[Record, Qso]]:
        interpret, headers = self._source.interpreter.qso, self._source.headers
        locate = self._wants_locator
        for record in self._document.records():
            qso = interpret(record.fields, headers[-1], record.line, record.essentials)
            free = locate and qso.locator is None and self._is_free(record.fields, "GRIDSQUARE")
            if free and (position := logged_position(record.fields)):
                qso.locator = USABLE[encode(*position)]
            yield record, qso

    def _scored_records(self) -> "Iterable[tuple[Record, Qso, ScoredQso | None]]":
        if self._rules is None:
            return ((record, qso, None) for record, qso in self._records())
        from contestgrid.scoring.whole_log import score_logs

        pairs = list(self._records())
        log = Log(self._source.name, self._format, self._source.headers, [q for _, q in pairs], [])
        score = self._result.score = score_logs([log], self._rules, self._options)
        self._result.notices = [
            notice for notice in score.notices if "--force-home" not in notice.message
        ]
        return ((*pair, scored) for pair, scored in zip(pairs, score.qsos, strict=True))

    def _path_values(self, path: _Path) -> dict[str, str]:
        """The chosen fields that two locators give."""
        home, locator, long_path = path
        values = {}
        if home and locator:
            km, degrees = self._earth.km(home, locator), bearing(SITES[home], SITES[locator])
            values["DISTANCE"] = f"{self._earth.long_path_km(km) if long_path else km:.1f}"
            if degrees is not None:
                values[BEARING] = f"{tenths(degrees + 180 * long_path):.1f}"
        if locator:
            point = SITES[locator][0]
            values["LAT"], values["LON"] = _LATS[point.latitude], _LONS[point.longitude]
        if home and self._wants_home:
            point = SITES[home][0]
            values["MY_LAT"], values["MY_LON"] = _LATS[point.latitude], _LONS[point.longitude]
            if "," not in home:
                values["MY_GRIDSQUARE"] = home[:8]
        return {name: values[name] for name in self._names if name in values}

    def _path_markup(self, path: _Path) -> str:
        values = self._path_values(path)
        return "".join(map(self._document.markup, values, values.values()))

    def _edits(
        self, record: Record, qso: Qso, scored: "ScoredQso | None"
    ) -> list[tuple[int, int, str]]:
        if record.flaw:
            self._has_flaws = True
            if record.flaw == "unfinished":
                self._result.left_alone["damaged or cut short"] += 1
                return []
        names = record.fields.keys()
        locator = qso.locator or their_locator(qso, self._from_exchange)[0]
        home, _ = self._homes.of(qso, self._from_exchange)
        if locator and not home and "DISTANCE" in self._names:
            message = f"Your own locator is not known, so no distance is added. {HOW_TO_GIVE_HOME}"
            self._source.notices.add("no home", message, qso.index, qso.line)
        is_long = "ANT_PATH" in names and record.fields["ANT_PATH"].strip() in ("L", "l")
        edits: list[tuple[int, int, str]] = []
        if scored or self._wants_locator or not names.isdisjoint(self._names):
            values = self._values[home, locator, is_long]
            if "DISTANCE" in values and home and locator:
                self._compare_distance(qso, float(values["DISTANCE"]), home, locator)
            values = values | self._record_values(qso, scored)
            inserted, edits = self._among_present_fields(record, values)
        else:
            inserted = self._markup[home, locator, is_long]
        if inserted:
            point = self._document.insertion_point(record)
            edits.append((point, point, inserted))
        if edits:
            self._result.enriched += 1
            edits.sort()
        else:
            self._result.left_alone[_why_left_alone(qso, locator, home)] += 1
        return edits

    def _record_values(self, qso: Qso, scored: "ScoredQso | None") -> dict[str, str]:
        values = {}
        if qso.locator and not USABLE[qso.fields.get("GRIDSQUARE")] and "," not in qso.locator:
            values["GRIDSQUARE"] = qso.locator[:8]
        if scored:
            if scored.status not in _UNKNOWN_POINTS:
                values[POINTS] = f"{Decimal(scored.points):f}"
            values[STATUS] = scored.status
        return {name: value for name, value in values.items() if name in self._names}

    def _is_free(self, fields: Mapping[str, str], name: str) -> bool:
        return self._overwrite or not fields.get(name, "").strip()

    def _among_present_fields(
        self, record: Record, values: dict[str, str]
    ) -> tuple[str, list[tuple[int, int, str]]]:
        fields, inserted, edits = record.fields, "", []
        for name, value in values.items():
            # Half a logged position and half a locator's centre would be neither.
            if not (self._is_free(fields, name) and self._is_free(fields, _HALVES.get(name, name))):
                if name in SCORE_FIELDS and fields[name] != value:
                    message = f"{name} is from an earlier scoring. Add --overwrite to renew it."
                    self._source.notices.add("stale", message, line=record.line)
            elif name not in fields:
                inserted += self._document.markup(name, value)
            elif fields[name].upper() != value.upper():
                edits.append(self._document.replacement(record, name, value))
        return inserted, edits

    def _compare_distance(self, qso: Qso, km: float, home: str, locator: str) -> None:
        try:
            logged = float(qso.fields.get("DISTANCE", "").replace(",", "."))
        except ValueError:
            return
        # A logger may know the exact positions, or measure on the ellipsoid.
        slack = km / 100 + sum(_REACH_KM.get(precision(end), 6) for end in (home, locator))
        if abs(logged - km) > slack:
            done = (
                "It was replaced." if self._overwrite else "It was kept; --overwrite replaces it."
            )
            message = (
                f"The logged DISTANCE is {logged:g}, but {home} to {locator} is {km} km. {done}"
            )
            self._source.notices.add("distance", message, qso.index, qso.line)

    def _require_same_records(self, data: bytes) -> None:
        """A wrong length reaches into what follows it, so an insertion there might change it."""
        source = self._source
        before, after = (
            [
                {name: value for name, value in record.fields.items() if name not in self._names}
                for record in DOCUMENTS[self._format](Source(each, "", source.encoding)).records()
            ]
            for each in (source.data, data)
        )
        if before != after:
            raise LogError(
                f"{source.name} has wrong field lengths that new fields would disturb, so nothing "
                'was written. Mend it with "contestgrid convert --to adi", then enrich that.'
            )


def _why_left_alone(qso: Qso, locator: str | None, home: str | None) -> str:
    if locator is None:
        return "no locator" if missing_locator(qso)[0] == "no-locator" else "bad locator"
    return "nothing new to add" if home else "no home locator"
