"""Finding the table in a sheet, and the labelled cells above it."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from contestgrid.formats.sheet.headings import Column, columns_of, merged, sense_of
from contestgrid.formats.source import Source
from contestgrid.log.bands import band_named
from contestgrid.log.calls import clean_call, looks_like_call
from contestgrid.log.locators import USABLE
from contestgrid.text import squeezed

ROWS_SEARCHED = 50
Rows = Sequence[Sequence[str]]
_has_digit = re.compile(r"\d").search
_LABELS = {"CATEGORY": "category", "SECTION": "category", "CLUB": "club", "CLUBNAME": "club"}
_LABELLED_FIELDS = {"TX_PWR": "power", "CONTEST_ID": "contest"}
_CLAIMS = ("CLAIMEDSCORE", "SCORE", "TOTALSCORE")


class Table(NamedTuple):
    """The headings begin in row `first`, and the QSOs in row `body`. `understood` counts fields."""

    headings: list[str]
    first: int
    body: int
    understood: int


def _understood(columns: Sequence[Column]) -> int:
    names = {column.name for column in columns if column.sense}
    return len(names) if "CALL" in names and {"GRIDSQUARE", "QSO_DATE", "TIME_ON"} & names else 0


def _may_be_heading(row: Sequence[str]) -> bool:
    """A heading has a known word, and no call or locator."""
    return any(map(sense_of, row[:100])) and not any(
        looks_like_call(cell.strip().upper()) or (USABLE[cell[:20]] and _has_digit(cell))
        for cell in row
    )


def find_table(rows: Rows) -> Table | None:
    """The best heading that names a call column and a locator, date or time column."""
    best = None
    candidates = [at for at, row in enumerate(rows[:ROWS_SEARCHED]) if _may_be_heading(row)]
    for at in candidates:
        choices = [(list(rows[at]), at + 1)]
        if at + 1 in candidates and not _has_digit("".join(rows[at + 1])):
            choices.append((merged(rows[at][:100], rows[at + 1][:100]), at + 2))
        for headings, body in choices:
            understood = _understood(columns_of(headings))
            if understood > (best.understood if best else 0):
                best = Table(headings, at, body, understood)
    return best


def _labelled(rows: Rows) -> Iterator[tuple[str, str]]:
    """Each cell as a label, with its value: the text after a colon, to its right, or below it."""
    for number, row in enumerate(rows):
        for at, cell in enumerate(row[:100]):
            label, _, value = cell.replace("=", ":").partition(":")
            right = next((other for other in row[at + 1 : at + 4] if other.strip()), "")
            below = rows[number + 1][at : at + 1] if number + 1 < len(rows) else ()
            values = [text.strip() for text in (value, right, *below) if _may_be_value(text)]
            if label.strip() and values:
                yield label, values[0]


def _may_be_value(text: str) -> bool:
    is_label = sense_of(text) or squeezed(text) in (*_LABELS, *_CLAIMS)
    return bool(text.strip()) and not text.strip().endswith(":") and not is_label


def read_labels(rows: Rows, source: Source) -> dict[str, str]:
    """Fill the header from the cells above the table. Returns fields that hold for every row."""
    header, shared = source.headers[-1], {}
    for label, value in _labelled(rows):
        sense = sense_of(re.sub(r"(?i)\b(used|entered)\b", "", label))
        subject = sense.subject if sense else ""
        if subject in ("call", "station") and looks_like_call(clean_call(value) or ""):
            header.call = header.call or clean_call(value)
        elif subject == "locator":
            header.locator = header.locator or source.header_locator(label.strip(), value, None)
        elif squeezed(label) in _CLAIMS:
            header.claimed = source.claimed_total(label.strip(), value, None)
        elif name := _LABELS.get(squeezed(label)) or _LABELLED_FIELDS.get(subject):
            setattr(header, name, value)
        elif subject in ("QSO_DATE", "MODE") or (subject == "BAND" and band_named(value)):
            shared[subject] = value
    return shared
