"""Rounds from results.json, from a zip file of results, or from a sheet of calls and scores."""

import json
import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from typing import Any, Literal

from contestgrid.errors import LogError
from contestgrid.files import NamedBytes
from contestgrid.folders import RESULTS_MARKER
from contestgrid.formats.detect import begins_like_a_log, is_log
from contestgrid.formats.sheet.delimited import SEPARATORS, Dialect, lines_of, rows_of
from contestgrid.formats.sheet.headings import sense_of
from contestgrid.formats.sheet.table import ROWS_SEARCHED
from contestgrid.formats.sheet.write import unguarded
from contestgrid.formats.signatures import container_kind
from contestgrid.formats.source import Source
from contestgrid.log.calls import clean_call, looks_like_call
from contestgrid.log.category import CHECKLOG
from contestgrid.log.model import CLAIMED_POINTS
from contestgrid.log.notices import Notice, Notices
from contestgrid.log.station import call_in_name
from contestgrid.privacy import public_text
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
_may_name_a_score = re.compile("|".join(_HEADINGS["score"].split())).search
_BYTES_LOOKED_AT = 8192
# Our own results.csv is known by these columns.
_OUR_COLUMNS = {"RANK", "CATEGORY", "RAW", "FINAL", "BESTDXCALL"}
# A log may have a column of points too, but results have none of these.
_OF_A_LOG = {"TIME_ON", "report", "exchange"}
_Rows = Sequence[tuple[int, list[str]]]


def read_rounds(file: NamedBytes, encoding: str | None = None) -> tuple[list[Round], list[Notice]]:
    """The rounds in a file: one, or one for each sheet of a workbook."""
    name, kind = printable(file.name), container_kind(file.data)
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


def likeness_to_results(file: NamedBytes) -> Literal["sure", "maybe"] | None:
    """Whether a file is a round's results. A sheet of calls, locators and points may be a log."""
    is_workbook = bool(container_kind(file.data))
    data = file.data if is_workbook else file.data[:_BYTES_LOOKED_AT]
    head = "" if is_workbook else decode(data)[0].lstrip()
    if head.startswith("{"):
        return "sure" if '"rules_name"' in head else None
    if not is_workbook and (begins_like_a_log(head) or not _may_name_a_score(head.upper())):
        return None
    try:
        tables = list(_tables(Source(data, file.name), is_workbook))
    except LogError:
        return None
    found = [(rows, heading) for _, rows in tables if (heading := _heading(rows))]
    if not found:
        return None
    if not is_log(file.data):
        return "sure"
    rows, (at, columns) = found[0]
    senses = {sense.subject for sense in map(sense_of, rows[at][1][:100]) if sense}
    if "QSO_DATE" in senses or call_in_name(file.name) or len(tables) > len(found):
        return None
    is_like_a_log = CLAIMED_POINTS in senses and columns.keys() <= {"call", "score", "band"}
    return "maybe" if is_like_a_log else "sure"


def _placed(results: Sequence[Result], stated: set[str | None]) -> list[Result]:
    """Checked results, each with the table that it was ranked in.

    Releases 1.0.0 and 1.1.0 wrote no section. Where all who stated a category stated the same, they
    ranked those who stated none with them.
    """
    only = min(stated - {None, CHECKLOG}, key=str) if len(stated - {None, CHECKLOG}) == 1 else None
    sections = [(result.band, result.category or only) for result in results]
    return [r._replace(category=s[1], placed_in=s) for r, s in zip(results, sections, strict=True)]


def _result(entry: Mapping[str, Any], category_key: str) -> Result:
    band, category, club = (
        entry[k] and printable(entry[k]) for k in ("band", category_key, "club")
    )
    return Result(printable(entry["call"]), Fraction(f"{entry['final']:.6f}"), band, category, club)


def _checked_round(text: str, name: str) -> Round:
    try:
        data = json.loads(text)
        entries = data["entries"]
        category = "section" if all("section" in entry for entry in entries) else "category"
        results = [_result(entry, category) for entry in entries if entry["rank"] is not None]
        results = _placed(results, {entry[category] for entry in entries})
        start = (data["period"] or {}).get("start")
        counting = (q for entry in entries for q in entry.get("qsos", ()) if q["status"] == "ok")
        days = Counter(qso["time"][:10] for qso in counting if qso["time"])
        day = max(sorted(days), key=days.__getitem__, default=None)
        return Round(name, results, printable(data["rules"]), start and printable(start), day=day)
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
        if "call" not in columns or "score" not in columns:
            continue
        if _OUR_COLUMNS.issubset(names):
            columns["rank"] = names.index("RANK")
            columns["category"] = names.index("SECTION" if "SECTION" in names else "CATEGORY")
        if not any(sense and sense.subject in _OF_A_LOG for sense in map(sense_of, cells[:100])):
            return at, columns
    return None


def _cell_text(cell: str) -> str:
    return printable(" ".join(unicodedata.normalize("NFKC", unguarded(cell)).split()))


def _sheet_round(name: str, rows: _Rows, notices: Notices) -> Round:
    at, columns = _heading(rows) or (0, {})
    width = len(rows[at][1])
    body, stated = [], set[str | None]()
    for line, cells in rows[at + 1 :]:
        said = {key: _cell_text("".join(cells[n : n + 1])) for key, n in columns.items()}
        call = clean_call(said["call"]) or ""
        if any(map(str.strip, cells[width:])) and looks_like_call(call):
            raise LogError(
                f"{name}, line {line}: The row has more cells than the heading, perhaps from a "
                "comma in its score. Write scores without commas."
            )
        stated.add(said.get("category") or None)
        if said.get("rank") == "":
            continue
        if any(c.isdigit() for c in call) and not _is_no_score(said["score"]):
            body.append((line, call, said))
        elif (call or said["score"]) and cells != rows[at][1]:
            message = f"The row of {quoted(said['call'])} has no call or no score. It is left out."
            notices.add(f"row {line}", message, line=line)
    if not body:
        raise LogError(f"{name} has no row with both a call and a score. Fill it in.")
    numbers = [_NUMBER.fullmatch(said["score"]) for _, _, said in body]
    # 857.143 is a fraction only where the column shows that its point is a decimal one.
    decimal_marks = {number[0][len(number[1])] for number in numbers if number and number[3]}
    decimal_marks |= {"."} if "rank" in columns else set()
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
                message = f"In {whole}, the point was taken to mark thousands."
                notices.add("point", message, line=line)
        score = Fraction(f"{re.sub('[^0-9]', '', whole)}.{fraction or 0}")
        band, category, club = (public_text(said.get(key)) for key in ("band", "category", "club"))
        results.append(Result(call, score, band, category, club))
    results = _placed(results, stated) if "rank" in columns else results
    return Round(name, results, cells=tuple(tuple(cells) for _, cells in rows if any(cells)))
