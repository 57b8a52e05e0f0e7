"""ADI, the usual form of ADIF: reading records with their places, and editing them."""

import re
from collections import Counter
from collections.abc import Generator, Iterator

from contestgrid.formats.adif.adi_scan import (
    BLANK,
    HEADER_FIELDS,
    MARKERS,
    SPECIFIER,
    Field,
    Scanner,
)
from contestgrid.formats.adif.adi_template import (
    MOST_FIELDS,
    RECORDS_BEFORE_TEMPLATE,
    MatchedFields,
    Template,
)
from contestgrid.formats.adif.fields import Record, fill_header, number_type
from contestgrid.formats.adif.transcoding import Transcoded
from contestgrid.formats.source import Source
from contestgrid.log.locators import USABLE
from contestgrid.memo import Memo
from contestgrid.text import narrow_encoding, wide_encoding

_END_OF_RECORD = re.compile(r"<[Ee][Oo][Rr]>")
UP_TO_LAST_RECORD = re.compile(rb".*<eor>", re.DOTALL | re.IGNORECASE)
_LONGEST_QUICK_RECORD = 65_536
_LONGEST_KEPT = 100
_STATION_IN_FREE_TEXT = re.compile(r"^(Callsign|Locator): *([A-Za-z0-9/]+) *\r?$", re.MULTILINE)
_QSO_FIELDS = frozenset({"CALL", "QSO_DATE", "TIME_ON"})


class _IrregularError(Exception):
    """The record needs the careful scanner."""


def _specifier(text: str) -> tuple[str, int]:
    match = SPECIFIER.fullmatch(text)
    if not match or match[1].strip().upper() in MARKERS:
        raise _IrregularError
    return match[1].strip().upper(), int(match[2])


def _tag(field: tuple[str, int]) -> str:
    name, length = field
    return f"<{name}:{length}:{number_type(name)}>" if "APP_" in name else f"<{name}:{length}>"


_TAGS = Memo(_tag)


class _Pieces(dict[str, tuple[str, str]]):
    """`CALL:5>G4QAA ` to ("CALL", "G4QAA"), undecoded. Most recur, in a log and between logs."""

    def __missing__(self, piece: str) -> tuple[str, str]:
        specifier, bracket, rest = piece.partition(">")
        name, length = _SPECIFIERS[specifier]
        value = rest.rstrip(BLANK)
        if len(value) != length or not bracket:
            raise _IrregularError
        if len(self) > 150_000:
            self.clear()
        if length < _LONGEST_KEPT:
            self[piece] = name, value
        return name, value


_SPECIFIERS = Memo(_specifier, limit=50_000)
_PIECES = _Pieces()


class AdiDocument:
    """An ADI file. Plain records are split or matched whole; any other goes to the scanner."""

    def __init__(self, source: Source) -> None:
        self._source = source
        self._wide = wide_encoding(source.data)
        self._hold(source.data)
        self._newline = "\n" if "\n" in self.text else "\r"
        self._line, self._counted_to = 1, 0
        self._has_header = False
        self._seen: Counter[tuple[str, ...]] = Counter()
        self._templates: dict[tuple[str, ...], Template] = {}

    def _hold(self, data: bytes) -> None:
        self._bytes = Transcoded(data, self._wide)
        self.text, self.position = self._bytes.text, 0
        codec = "utf-8" if self._wide else narrow_encoding(self._source.encoding)
        self._scanner = Scanner(self.text, codec, self._source.note_guessed_encoding)

    def go_on(self, data: bytes, line: int | None = None) -> None:
        """Take a part of the file that begins after a record: on a line, or where we stopped."""
        self._line, self._counted_to = line or self._line_at(self.position), 0
        self._hold(data)

    def records(self, until: int | None = None) -> Iterator[Record]:
        """Each record in turn, or those that begin before a place; `position` is then after them.

        The source's latest header is the one that applies to a record.
        """
        text, piece_to_field, position = self.text, _PIECES.__getitem__, 0
        until = len(text) if until is None else min(until, len(text))
        if not self._source.headers:
            self._source.new_header()
            # The first record follows the header, if there is one, so it is always scanned.
            position = yield from self._scan_record(0)
        while position < until:
            if marker := _END_OF_RECORD.search(text, position, position + _LONGEST_QUICK_RECORD):
                end, after = marker.span()
                written = text[position:end]
                pieces = written.split("<")
                start = position + len(pieces.pop(0))
                try:
                    fields = dict(map(piece_to_field, pieces))
                except _IrregularError:
                    fields = {}
                if fields and len(fields) == len(pieces):
                    if not written.isascii():
                        fields = {name: self._scanner.decode(raw) for name, raw in fields.items()}
                    yield Record(fields, start, end, self._line_at(start))
                    position = after
                    if template := self._template_for(fields, pieces):
                        position = yield from self._records_like(template, position, until)
                    continue
            position = yield from self._scan_record(position)
        self.position = position

    def _template_for(self, fields: dict[str, str], pieces: list[str]) -> Template | None:
        if self._source.interpreter.count < RECORDS_BEFORE_TEMPLATE or len(fields) > MOST_FIELDS:
            return None
        names = tuple(fields)
        self._seen[names] += 1
        if self._seen[names] == RECORDS_BEFORE_TEMPLATE:
            self._templates[names] = Template(names, pieces)
        return self._templates.get(names)

    def _records_like(
        self, template: Template, position: int, until: int
    ) -> Generator[Record, None, int]:
        """The run of records that match, and then the place after it."""
        text, next_record, line_at = self.text, template.match, self._line_at
        end_group, essential = template.end_group, template.essential_groups
        while position < until and (match := next_record(text, position)):
            start, position = match.start(1), match.end()
            fields, values = MatchedFields(template, text, start), match.group(*essential)
            yield Record(fields, start, match.start(end_group), line_at(start), None, values)
        return position

    def _line_at(self, position: int) -> int:
        self._line += self.text.count(self._newline, self._counted_to, position)
        self._counted_to = position
        return self._line

    def _scan_record(self, position: int) -> Generator[Record, None, int]:
        """Read up to the next true <EOR> that ends some fields, and return the place after it."""
        pending: list[Field] = []
        for field in self._scanner.fields(position):
            if field.name == "EOH":
                yield from self._take_header(pending, position, field.start)
                pending, position = [], field.end
            elif field.name != "EOR":
                pending.append(field)
            elif pending:
                yield from self._take_records(pending, field.start)
                return field.end
        if any(field.name in _QSO_FIELDS or field.value is None for field in pending):
            self._source.cut_short = True
            yield from self._take_records(pending, None)
        elif pending and not self._has_header and not self._source.interpreter.count:
            yield from self._take_header(pending, position, len(self.text))
        elif pending:
            self._source.notices.add(
                "stray fields",
                "Fields after the last <EOR> make no QSO and were skipped. Is the file cut short?",
                line=self._line_at(pending[0].start),
            )
        return len(self.text)

    def _take_header(self, fields: list[Field], start: int, end: int) -> Iterator[Record]:
        source = self._source
        if sum(field.name in _QSO_FIELDS for field in fields) > 1:
            # An export that was cut short, with the next one joined on.
            own = next((n for n, f in enumerate(fields) if _is_header_field(f)), len(fields))
            if own:
                yield from self._take_records(fields[:own], None)
                start, fields = fields[own - 1].end, fields[own:]
        if self._has_header or source.interpreter.count:
            source.notices.add(
                "joined",
                "A header stands in mid-file, as when exports are joined. All records were read.",
                line=self._line_at(max(end, self._counted_to)),
            )
            source.new_header()
        self._has_header = True
        free_text = dict(_STATION_IN_FREE_TEXT.findall(self.text[start:end]))
        values = {
            "STATION_CALLSIGN": free_text.get("Callsign", ""),
            "MY_GRIDSQUARE": USABLE[free_text.get("Locator")] or "",
        }
        values.update((field.name, field.value or "") for field in fields)
        fill_header(source.headers[-1], values, source)

    def _take_records(self, fields: list[Field], marker: int | None) -> Iterator[Record]:
        if not self._has_header and not self._source.interpreter.count:
            own = next((n for n, f in enumerate(fields) if not _is_header_field(f)), 0)
            if own:
                self._source.notices.add(
                    "no EOH", "The header has no <EOH>; it was read all the same."
                )
                fields = fields[own:]
        runs = _split_where_eor_is_missing(fields)
        for run in runs:
            record = self._record(run, marker if run is runs[-1] else None)
            if record.flaw and len(runs) > 1:
                # Fields put at its start would be read as the end of the record before.
                record.flaw = "unfinished"
            yield record

    def _record(self, fields: list[Field], marker: int | None) -> Record:
        line, note = self._line_at(fields[0].start), self._source.note_record
        values: dict[str, str] = {}
        flaw = None
        for field in fields:
            if field.repair:
                note(*field.repair, line)
                flaw = "repaired"
            if field.value is None:
                note("cut", f"The file ends inside {field.name}, which was left out.", line)
                continue
            if field.name in values:
                same = values[field.name] == field.value
                used = "" if same else ", with different values. The first filled one was used"
                note(f"repeat {same}", f"{field.name} stands twice in the record{used}.", line)
            values[field.name] = values.get(field.name) or field.value
        if marker is None:
            note(
                "no EOR",
                "The record has no <EOR> and may be cut short. Check that it is whole.",
                line,
            )
            return Record(values, fields[0].start, fields[-1].end, line, "unfinished")
        return Record(values, fields[0].start, marker, line, flaw)

    def markup(self, name: str, value: str) -> str:
        """A new field. Nothing is put around it, so taking it out gives back the old bytes."""
        return _TAGS[name, len(value)] + value

    def replacement(self, record: Record, name: str, value: str) -> tuple[int, int, str]:
        """The edit that gives a present field a value, keeping its spelling and type letter."""
        copies = []
        for field in self._scanner.fields(record.start):
            if field.start >= record.end:
                break
            if field.name == name:
                copies.append(field)
        field = next((copy for copy in copies if copy.value), copies[0])
        spelt, _, *kind = (self.text[field.start : field.value_start - 1] + ":").split(":")
        tag = ":".join(filter(None, [spelt, str(len(value)), *kind]))
        return field.start, field.end, f"{tag}>{value}"

    def insertion_point(self, record: Record) -> int:
        """Before <EOR>; but ahead of a wrong length, which would swallow what follows it."""
        return record.start if record.flaw else record.end

    def encode(self, text: str) -> bytes:
        """The whole edited text as bytes, in the file's own encoding."""
        return self._bytes.restore(text)


def _is_header_field(field: Field) -> bool:
    return field.name.startswith(HEADER_FIELDS)


def _split_where_eor_is_missing(fields: list[Field]) -> list[list[Field]]:
    """Several records' fields, if calls and times both recur among them; else the one record."""
    if len({field.value for field in fields if field.name == "CALL"}) < 2 and (
        len({field.value for field in fields if field.name == "TIME_ON"}) < 2
    ):
        return [fields]
    if len({field.name for field in fields}) > len(fields) - 2:
        return [fields]
    runs: list[list[Field]] = [[]]
    names: set[str] = set()
    for field in fields:
        if field.name in names and ("CALL" in names or field.name == runs[-1][0].name):
            runs.append([])
            names = set()
        runs[-1].append(field)
        names.add(field.name)
    return runs
