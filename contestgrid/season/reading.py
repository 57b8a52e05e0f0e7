"""Rounds from results.json, from a zip file of results, or from a sheet of calls and scores."""

import json
import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction
from pathlib import PurePosixPath

from contestgrid.errors import LogError
from contestgrid.files import NamedBytes
from contestgrid.folders import RESULTS_MARKER, SEASON_MARKER, is_clutter
from contestgrid.formats.inbox import unpacked
from contestgrid.formats.sheet.delimited import SEPARATORS, Dialect, lines_of, rows_of
from contestgrid.formats.sheet.headings import sense_of
from contestgrid.formats.sheet.table import ROWS_SEARCHED
from contestgrid.formats.sheet.write import unguarded
from contestgrid.formats.signatures import container_kind
from contestgrid.formats.source import Source
from contestgrid.log.calls import clean_call, looks_like_call
from contestgrid.log.notices import Notice, Notices
from contestgrid.season.model import Result, Round
from contestgrid.text import decode, printable, quoted, squeezed

# For each column, its names from the most telling down.
_HEADINGS = {
    "call": "CALL CALLSIGN STATION ENTRANT RUFZEICHEN INDICATIF NOMINATIVO ZNACKA ZNAČKA",
    "score": (
        "FINAL FINALSCORE CHECKEDSCORE SCORE TOTALSCORE TOTAL RESULT TOTALPOINTS POINTS PUNKTE "
        "PUNTI BODY"
    ),
    "band": "BAND",
    "category": "CATEGORY SECTION CLASS KATEGORIE",
    "club": "CLUB CLUBNAME TEAM",
}
_NUMBER = re.compile(
    r"([0-9]{1,3}([,. '])[0-9]{3}(?:\2[0-9]{3}){0,3}|[0-9]{1,15})(?:(?!\2)[,.]([0-9]{1,12}))?"
)
_is_no_score = re.compile(r"[-\u2013]?|DQ|DSQ|DNS|N/?A|CHECK.*", re.IGNORECASE).fullmatch
_Rows = Sequence[tuple[int, list[str]]]


def read_rounds(file: NamedBytes, encoding: str | None = None) -> tuple[list[Round], list[Notice]]:
    """The rounds in a file: one, or one for each sheet or set of results that it holds."""
    name, kind = printable(file.name), container_kind(file.data)
    if kind == "zip":
        members = unpacked(file)
        wanted = set(without_published_pages([member.path for member in members]))
        members = [member for member in members if member.path in wanted]
        rounds, notices = list[Round](), list[Notice]()
        for path, content, _ in members:
            if isinstance(content, LogError):
                raise content
            more, said = read_rounds(NamedBytes(f"{name}/{path}", content), encoding)
            rounds, notices = rounds + more, notices + said
        return rounds, notices
    if not kind and (text := decode(file.data, encoding)[0].lstrip()).startswith("{"):
        return [_checked_round(text, name)], []
    source = Source(file.data, name, encoding)
    tables = {title: rows for title, rows in _tables(source, bool(kind)) if _heading(rows)}
    if not tables:
        raise LogError(
            f"{name} is neither checked results nor a sheet with a Call and a Score column. "
            "If it is a log, check the round's logs first."
        )
    rounds = [
        _sheet_round(f"{name}/{title}" if len(tables) > 1 else name, rows, source.notices)
        for title, rows in tables.items()
    ]
    return rounds, list(source.notices)


def without_published_pages(paths: Sequence[str]) -> Iterator[str]:
    """Of a folder of results, only results.json is a round; and of a season's, nothing is."""
    places = {path: PurePosixPath(path) for path in paths}
    pages = {place.parent for place in places.values() if place.name == "index.html"}
    published = pages & {
        p.parent for p in places.values() if p.name in (RESULTS_MARKER, SEASON_MARKER)
    }
    for path, place in places.items():
        if place.name == RESULTS_MARKER or (
            published.isdisjoint(place.parents) and not is_clutter(place.name)
        ):
            yield path


def _checked_round(text: str, name: str) -> Round:
    try:
        data = json.loads(text)
        results = [
            Result(
                printable(entry["call"]),
                Fraction(f"{entry['final']:.6f}"),
                *(entry[key] and printable(entry[key]) for key in ("band", "category", "club")),
            )
            for entry in data["entries"]
            if entry["rank"] is not None
        ]
        start = (data["period"] or {}).get("start")
        return Round(name, results, printable(data["rules"]), start and printable(start))
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        raise LogError(
            f"{name} is not the {RESULTS_MARKER} of a checked round, or is damaged. "
            "Check that round again."
        ) from None


def _tables(source: Source, is_workbook: bool) -> Iterator[tuple[str, _Rows]]:
    if is_workbook:
        from contestgrid.formats.sheet.workbook import sheets_of

        yield from ((title, list(enumerate(rows, 1))) for title, rows in sheets_of(source).items())
        return
    lines = lines_of(source.text())
    for separator in SEPARATORS:
        if _heading(list(rows_of(lines[:ROWS_SEARCHED], Dialect(separator, 0), Notices()))):
            yield "", list(rows_of(lines, Dialect(separator, 0), source.notices))
            return


def _heading(rows: _Rows) -> tuple[int, dict[str, int]] | None:
    """The row that names the columns, and the place of each."""
    for at, (_, cells) in enumerate(rows[:ROWS_SEARCHED]):
        names = list(map(squeezed, cells[:100]))
        columns = {
            key: names.index(word)
            for key, words in _HEADINGS.items()
            for word in reversed(words.split())
            if word in names
        }
        # A log may have a column of points too, but results have no column of times.
        is_log = any(sense and sense.subject == "TIME_ON" for sense in map(sense_of, cells[:100]))
        if "call" in columns and "score" in columns and not is_log:
            return at, columns
    return None


def _cell_text(cell: str) -> str:
    return printable(" ".join(unicodedata.normalize("NFKC", unguarded(cell)).split()))


def _sheet_round(name: str, rows: _Rows, notices: Notices) -> Round:
    at, columns = _heading(rows) or (0, {})
    width = len(rows[at][1])
    body = []
    for line, cells in rows[at + 1 :]:
        said = {key: _cell_text("".join(cells[n : n + 1])) for key, n in columns.items()}
        call = clean_call(said["call"]) or ""
        if any(map(str.strip, cells[width:])) and looks_like_call(call):
            raise LogError(
                f"{name}, line {line}: The row has more cells than the heading, perhaps from a "
                "comma in its score. Write scores without commas."
            )
        if any(c.isdigit() for c in call) and not _is_no_score(said["score"]):
            body.append((line, call, said))
        elif (call or said["score"]) and cells != rows[at][1]:
            message = (
                f"The row of {quoted(said['call'])} has no call or no score, and was left out."
            )
            notices.add(f"row {line}", message, line=line)
    if not body:
        raise LogError(f"{name} has no row with both a call and a score. Fill it in.")
    numbers = [_NUMBER.fullmatch(said["score"]) for _, _, said in body]
    # 857.143 is a fraction only where the column shows that its point is a decimal one.
    decimal_marks = {number[0][len(number[1])] for number in numbers if number and number[3]}
    results = []
    for (line, call, said), number in zip(body, numbers, strict=True):
        if not number:
            raise LogError(
                f"{name}, line {line}: The score {quoted(said['score'])} is not a number. "
                "Write it in full, or leave it empty."
            )
        whole, mark, fraction = number.groups()
        if not fraction and (mark := whole[-4:-3]) in (",", ".") and whole.count(mark) == 1:
            if mark in decimal_marks:
                whole, fraction = whole.split(mark)
            elif mark == ".":
                notices.add(
                    "point", f"In {whole}, the point was taken to mark thousands.", line=line
                )
        score = Fraction(f"{re.sub('[^0-9]', '', whole)}.{fraction or 0}")
        results.append(
            Result(call, score, *(said.get(k) or None for k in ("band", "category", "club")))
        )
    return Round(name, results, cells=tuple(tuple(cells) for _, cells in rows if any(cells)))


def require_distinct(rounds: Sequence[Round]) -> None:
    """A round that is there twice would count twice."""
    scores = [Counter(result[:2] for result in each.results) for each in rounds]
    for later, b in enumerate(rounds):
        for earlier, a in enumerate(rounds[:later]):
            if a.start and b.start:
                shared = {r.band for r in a.results} & {r.band for r in b.results}
                is_same = bool(shared) and (a.rules, a.start) == (b.rules, b.start)
            elif a.cells and b.cells:
                is_same = a.cells == b.cells
            else:
                is_same = bool(a.results) and scores[earlier] == scores[later]
            if is_same:
                raise LogError(
                    f"{a.name} and {b.name} are the same round, which would count twice. "
                    "Leave one out."
                    + (
                        " If they only look alike, add a date to each."
                        if a.cells and b.cells
                        else ""
                    )
                )


def title_of(each: Round) -> str:
    """A round's date, or else the telling part of its file's name."""
    path = PurePosixPath(each.name)
    return (
        (each.start or "")[:10]
        or (path.parent if path.name == RESULTS_MARKER else path).stem
        or path.stem
    )
