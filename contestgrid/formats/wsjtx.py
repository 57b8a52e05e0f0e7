"""Reading wsjtx.log, which WSJT-X and JTDX keep beside their ADIF log."""

import re

from contestgrid.formats.source import Source
from contestgrid.text import split_lines

_MOMENT = "[0-9]{4}-[0-9]{2}-[0-9]{2}[,;][0-9:]{5,8}[,;]"
SIGN = rf"(?:{_MOMENT}){{1,2}}[A-Z0-9/]{{3,20}}[,;]\w{{0,8}}[,;][0-9]+[.,][0-9]+[,;]"
_TIMES = ("QSO_DATE", "TIME_ON", "QSO_DATE_OFF", "TIME_OFF")
_REST = (
    "CALL",
    "GRIDSQUARE",
    "FREQ",
    "MODE",
    "RST_SENT",
    "RST_RCVD",
    "TX_PWR",
    "COMMENT",
    "NAME",
    "PROP_MODE",
)


def read_wsjtx(source: Source) -> None:
    """Read each line. It begins with two dates and times, or with one in early versions."""
    source.new_header()
    lines = split_lines(source.text())
    for number, line in enumerate(lines, 1):
        cells = [cell.strip() for cell in line.split(";" if line[10:11] == ";" else ",", 40)]
        dates = sum(bool(re.fullmatch(r"[0-9]{4}-[0-9-]{5}", cell)) for cell in cells[:4:2])
        if dates and len(cells) > 2 * dates:
            cells[: 2 * dates] = (re.sub("[-:]", "", cell) for cell in cells[: 2 * dates])
            names = _TIMES[: 2 * dates] + _REST
            comment = names.index("COMMENT")
            if len(cells) > len(names):
                # The comment must have commas in it, so the rest of the line is taken as comment.
                cells[comment:] = [",".join(cells[comment:]).strip(",")]
            source.add({n: cell for n, cell in zip(names, cells, strict=False) if cell}, number)
            source.cut_short = number == len(lines) and len(cells) < comment
        elif any(cells):
            source.note_skipped_line(number)
