"""Writing an EDI (REG1TEST) log."""

import textwrap
from collections.abc import Iterable, Iterator, Mapping, Sequence

from contestgrid.formats.adif.fields import adif_date, adif_time
from contestgrid.formats.edi.read import MODES
from contestgrid.formats.entry import EntryLine, serial_word, word
from contestgrid.log.exchange import further_words, received, sent
from contestgrid.log.locators import THEIRS
from contestgrid.log.modes import ANY_DIGITAL, mode_group
from contestgrid.version import __version__

_MODE_CODES = {mode: code for code, mode in MODES.items()}
_HEADER_ORDER = """TName TDate PCall PWWLo PExch PAdr1 PAdr2 PSect PBand PClub RName RCall RAdr1
    RAdr2 RPoCo RCity RCoun RPhon RHBBS MOpe1 MOpe2 STXEq SPowe SRXEq SAnte SAntH"""
LONGEST_LINE = 75


def write_edi(keys: Mapping[str, str], remarks: Iterable[str], qsos: Sequence[EntryLine]) -> bytes:
    """The file of one band."""
    # A bracket could begin a section, and semicolons could make a record.
    harmless = str.maketrans("[];", "(),")
    texts = [text.translate(harmless) for text in remarks]
    remark_lines = [part for text in texts for part in textwrap.wrap(text, LONGEST_LINE)]
    header = {**dict.fromkeys(_HEADER_ORDER.split(), ""), **keys}
    lines = [
        "[REG1TEST;1]",
        *(f"{key}={value}" for key, value in header.items()),
        "[Remarks]",
        *remark_lines,
        f"[QSORecords;{len(qsos)}]",
        *_records(qsos),
        f"[END;contestgrid {__version__}]",
    ]
    return "\r\n".join([*lines, ""]).encode("ascii", "replace")


def _mode_code(mode: str | None) -> str:
    if mode is None:
        return "0"
    return _MODE_CODES.get(ANY_DIGITAL if mode_group(mode) == "DIGITAL" else mode, "0")


def _records(qsos: Sequence[EntryLine]) -> Iterator[str]:
    squares: set[str] = set()
    exchanges: set[str] = set()
    for line in qsos:
        gave, got = sent(line.qso.fields), received(line.qso.fields)
        locator = line.locator[:6]
        is_new_square = line.status == "ok" and locator[:4] not in squares
        if is_new_square:
            squares.add(locator[:4])
        further = word("".join(further_words(line.qso.fields, THEIRS)))
        is_new_exchange = line.status == "ok" and further and further not in exchanges
        if is_new_exchange:
            exchanges.add(further)
        parts = [adif_date(line.seconds)[2:], adif_time(line.seconds)]
        parts += [word(line.qso.call), _mode_code(line.qso.mode)]
        parts += [word(gave.report), serial_word(gave.serial)]
        parts += [word(got.report), serial_word(got.serial), further, locator, line.points]
        # The last four mark a new exchange, a new square, a new country (never set) and a dupe.
        parts += ["N" if is_new_exchange else "", "N" if is_new_square else "", ""]
        parts.append("D" if line.status == "dupe" else "")
        yield ";".join(parts)
