"""The QSO lines of one Cabrillo log, read together, since each helps to explain the others."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from contestgrid.formats.cabrillo import shapes as s
from contestgrid.formats.cabrillo.layout import HEAD, OURS, THEIRS, Layout, layout_of
from contestgrid.formats.source import Source
from contestgrid.log.bands import BANDS, band_at, band_named
from contestgrid.log.calls import BASES
from contestgrid.log.exchange import is_report, set_further_apart, split_report
from contestgrid.log.model import EXCLUDED, LOOSE_MODE, Header
from contestgrid.log.modes import ANY_DIGITAL, mode_named
from contestgrid.memo import Memo
from contestgrid.text import listed, quoted

_MOST_WORDS = 24
_REPORT_WIDTHS = {"CW": 3, "RTTY": 3, "SSB": 2, "FM": 2}
_FURTHER = (OURS[-1], THEIRS[-1])
_PARTS = dict(
    zip(
        (*HEAD, *OURS[:-1], *THEIRS[:-1]),
        (
            *("the frequency", "the mode", "the date", "the time"),
            *("your call", "your report", "your serial", "your locator"),
            *("their call", "their report", "their serial", "their locator"),
        ),
        strict=True,
    )
)


class QsoLine(NamedTuple):
    """What follows the tag."""

    number: int
    text: str
    is_claimed: bool


def _frequency_fields(word: str) -> dict[str, str]:
    if re.fullmatch(r"[0-9]{4,9}(\.[0-9]{1,3})?", word) and (band := band_at(float(word) / 1000)):
        # 14000 only names the band.
        exact = {"FREQ": f"{float(word) / 1000:f}".rstrip("0").rstrip(".")}
        return {"BAND": band} | ({} if word == BANDS[band].cabrillo else exact)
    band = band_named(word) or (
        band_at(int(word) / 1000) if re.fullmatch("[0-9]{3}", word) else None
    )
    # A number such as 10 is kept for the rules to settle.
    is_open = word.isdecimal() and band and word != BANDS[band].cabrillo and len(word) < 3
    return {"BAND": word if is_open or not band else band}


def _mode_fields(word: str) -> dict[str, str]:
    mode = mode_named(word) or ""
    # Cabrillo has no submode, so MFSK says no more than DG.
    return {LOOSE_MODE: ANY_DIGITAL} if mode in (ANY_DIGITAL, "MFSK") else {"MODE": mode}


_FREQUENCIES = Memo(_frequency_fields)
_MODES = Memo(_mode_fields)
_DATES: Memo[str, str] = Memo(lambda word: re.sub(r"^(\d{4})-(\d\d)-(\d\d)$", r"\1\2\3", word))
# One copy of each word, since a contest repeats them endlessly.
_KEPT: Memo[str, str] = Memo(str)


def read_lines(lines: Sequence[QsoLine], source: Source) -> None:
    """Add the lines' records, under the latest header."""
    rows = [list(map(_KEPT.__getitem__, line.text.upper().split()[:_MOST_WORDS])) for line in lines]
    shape_of = _shapes_in(source.headers[-1], rows).__getitem__
    shaped = ["".join(map(shape_of, words)) for words in rows]
    glued = {}
    for at, shapes in enumerate(shaped):
        if s.GLUED in shapes or _has_joined_numbers(shapes, rows[at]):
            rows[at], glued[at] = _unglued(rows[at], shapes)
            shaped[at] = "".join(map(shape_of, rows[at])).replace(s.GLUED, s.OTHER)
    layouts: Counter[Layout] = Counter()
    for shapes, number in Counter(shaped).most_common(50):
        layouts[layout_of(shapes)] += number
    usual = max(layouts, key=lambda layout: (layouts[layout], len(set(layout))), default=())
    records = [_fields(*pair, usual) for pair in zip(rows, shaped, strict=True)]
    homes = [fields.get("MY_GRIDSQUARE") for fields in records]
    for at, (line, fields) in enumerate(zip(lines, records, strict=True)):
        if words := glued.get(at):
            source.note_record("glued", f"Parts are run together. {words}", line.number)
        if oddity := _oddity(shaped[at], usual):
            source.note_record(
                "odd line", oddity + _about_call(rows[at], fields), line.number, oddity=oddity
            )
        if (homes[at] != homes[at - 1] or not at) and "MY_GRIDSQUARE" in usual:
            _compare_home(
                fields, {*homes[max(at - 1, 0) : at], *homes[at + 1 : at + 2]}, line, source
            )
        width = _REPORT_WIDTHS.get(fields.get("MODE", ""))
        if width and not len(fields.get("RST_SENT", "")) == width == len(
            fields.get("RST_RCVD", "")
        ):
            _compare_reports(fields, width, line, source)
        if "SRX_STRING" in fields:
            set_further_apart(fields)
        if not line.is_claimed:
            fields[EXCLUDED] = "an X-QSO line, not claimed"
        source.add(fields, line.number)


def _shapes_in(header: Header, rows: Sequence[list[str]]) -> Memo[str, str]:
    """Words' shapes, with the station's own call and locator known as such."""
    shapes = s.SHAPES
    usual = {}
    for shape in (s.CALL, s.GRID):
        firsts = Counter(next((w for w in words if shapes[w] == shape), "") for words in rows[:9])
        usual[shape] = next((word for word, number in firsts.most_common(1) if number > 1), "")
    call, home = BASES[header.call or usual[s.CALL]], header.locator or usual[s.GRID]

    def shape_of(word: str) -> str:
        shape = shapes[word]
        if word == call or (shape == s.CALL and "/" in word and BASES[word] == call):
            return s.OWN_CALL
        return s.OWN_GRID if shape == s.GRID and home.startswith(word) else shape

    return Memo(shape_of)


def _has_joined_numbers(shapes: str, words: Sequence[str]) -> bool:
    return shapes.count("r") < 2 and "n" in shapes[4:].lower() and any(map(split_report, words[4:]))


def _unglued(words: Sequence[str], shapes: str) -> tuple[list[str], str]:
    """The words set apart, and a sentence that says how."""
    result, said = [], ""
    for at, (word, shape) in enumerate(zip(words, shapes, strict=True)):
        is_numbers = at > 3 and shapes[at - 1] not in s.NUMBERS + s.GRID and split_report(word)
        parts = s.parts_of(word) if shape == s.GLUED or is_numbers else [word]
        result += parts
        said = said or (f"{quoted(word)} was read as {' '.join(parts)}." if len(parts) > 1 else "")
    return result, said


def _fields(words: Sequence[str], shapes: str, usual: Layout) -> dict[str, str]:
    layout = layout_of(shapes, usual)
    fields = dict(zip(layout, words, strict=True))
    if len(fields) < len(words) or s.MISSING in shapes:
        parts: dict[str, list[str]] = {}
        for name, word, shape in zip(layout, words, shapes, strict=True):
            if shape != s.MISSING:
                parts.setdefault(name, []).append(word)
        fields = {name: " ".join(typed) for name, typed in parts.items()}
    if "QSO_DATE" in fields:
        fields["QSO_DATE"] = _DATES[fields["QSO_DATE"]]
    band = _FREQUENCIES[fields.pop("FREQ")] if "FREQ" in fields else {}
    mode = _MODES[fields.pop("MODE")] if "MODE" in fields else {}
    return {**band, **mode, **fields}


@lru_cache(maxsize=4096)
def _oddity(shapes: str, usual: Layout) -> str:
    """What sets a line apart from a whole one, and from the log's usual line."""
    layout = layout_of(shapes, usual)
    needed = {*HEAD, OURS[0], THEIRS[0], *usual}
    if lacking := [words for name, words in _PARTS.items() if name in needed - set(layout)]:
        return f"The QSO line lacks a part: {listed(lacking)}."
    if more := [
        _PARTS[name] for name in layout if name in _PARTS and name not in (*needed, "GRIDSQUARE")
    ]:
        return f"Unlike the other lines, this one seems to give {listed(more)}. Check it."
    order = [name for name in layout if name in _PARTS and name in usual]
    if layout[:4] != HEAD or order != [name for name in usual if name in _PARTS]:
        return "The parts of the QSO line are out of order, and were told by their look. Check it."
    if any(
        name in _FURTHER and shape in "GHCO" for name, shape in zip(layout, shapes, strict=True)
    ):
        return "The QSO line has a call or a locator too many. Check it."
    return ""


def _about_call(words: Sequence[str], fields: dict[str, str]) -> str:
    first = next((fields[name] for name in THEIRS if name in fields), None)
    if "CALL" in fields or first not in words:
        return ""
    return f" In its place is {quoted(first or '')}, which cannot be a call."


def _compare_home(
    fields: dict[str, str], around: set[str | None], line: QsoLine, source: Source
) -> None:
    """A line whose own locator is not that of the lines on either side."""
    own, usual = fields.get("MY_GRIDSQUARE"), next(iter(around), None)
    if len(around) != 1 or not usual or own == usual:
        return
    if own is None:
        fields["MY_GRIDSQUARE"] = usual
    elif (
        not fields.get("STATION_CALLSIGN", "").endswith("/R") and fields.get("GRIDSQUARE") == usual
    ):
        message = f"Your locator is {quoted(own)} here, but {usual} in the lines around. Check it."
        source.note_record("own locator", message, line.number)


def _compare_reports(fields: dict[str, str], width: int, line: QsoLine, source: Source) -> None:
    """A line whose serial looks more like a report in its mode than its report does."""
    for _, report, serial, *_ in (OURS, THEIRS):
        typed, number = fields.get(report, "59"), fields.get(serial, "")
        if len(number) == width != len(typed) and is_report(number) and typed not in ("59", "599"):
            message = f"The report {typed} and the serial {number} may be swapped. Check them."
            source.note_record("swapped", message, line.number)
