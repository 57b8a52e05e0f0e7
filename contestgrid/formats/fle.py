"""Reading Fast Log Entry text, in which each line gives only what has changed."""

import re
from itertools import pairwise

from contestgrid.formats.source import Source
from contestgrid.log.bands import BANDS
from contestgrid.log.calls import clean_call, looks_like_call
from contestgrid.log.modes import is_known_mode, mode_group, mode_named
from contestgrid.log.times import DAY, clock_text, day_text, read_clock, read_date
from contestgrid.text import quoted, split_lines

SIGN = r"my(?:call|grid)[ \t]{1,20}[A-Z0-9/]{0,9}[0-9][A-Z0-9/]{0,12}\s"
_KEYWORDS = {
    "operator": "OPERATOR",
    "mysota": "MY_SOTA_REF",
    "mywwff": "MY_WWFF_REF",
    "mypota": "MY_POTA_REF",
}
_KEYWORDS |= {"qslmsg": "QSLMSG", "nickname": "APP_EQSL_QTH_NICKNAME", "mygrid": "MY_GRIDSQUARE"}
_MARKS = {"#": "GRIDSQUARE", "@": "NAME", ",": "STX_STRING", ".": "SRX_STRING"}
_REFERENCES = {
    r"\w{1,4}/\w\w-\d{3}": "SOTA_REF",
    r"\w{1,4}FF-\d{4}": "WWFF_REF",
    r"\w{1,4}-\d{4,5}": "POTA_REF",
}
_WORD = re.compile(r"<[^<>]*>|\[[^\[\]]*\]|[,.]?[^\s,]+")
_REMARK = re.compile(r"\{[^{}]*\}")


class _Reader:
    def __init__(self, source: Source) -> None:
        self._source, self._header = source, source.new_header()
        self._standing: dict[str, str] = {}
        self._day: int | None = None
        self._clock = "0000"
        self.records: list[tuple[dict[str, str], int]] = []

    def read_line(self, text: str, line: int) -> None:
        keyword, value = [*text.split(None, 1), "", ""][:2]
        keyword, value = keyword.lower(), value.strip()
        if keyword == "mycall":
            self._header.call = clean_call(value)
        elif keyword in _KEYWORDS:
            self._standing[_KEYWORDS[keyword]] = value
        elif keyword == "day" and self._day is not None:
            self._day += DAY * min(value.count("+"), 10)
        elif not keyword.startswith("#"):
            self._read_words(_WORD.findall(text), line)

    def _read_words(self, words: list[str], line: int) -> None:
        fields: dict[str, str] = {}
        reports = []
        for word in words:
            upper = word.upper()
            reference = next(
                (n for sign, n in _REFERENCES.items() if re.fullmatch(sign, upper)), None
            )
            if word[0] in "<[":
                fields["COMMENT" if word[0] == "<" else "QSLMSG"] = word[1:-1]
            elif word[0] in _MARKS:
                fields[_MARKS[word[0]]] = word[1:]
            elif "CALL" in fields and re.fullmatch(r"[-+]?[0-9]{1,3}", word):
                reports.append(word)
            elif re.fullmatch(r"[0-9]{1,4}", word):
                fields["TIME_ON"] = self._clock = self._clock[: 4 - len(word)] + word
            elif reference:
                fields[reference] = upper
            elif not self._sets_standing(word) and upper not in ("DATE", "SOTA", "WWFF", "POTA"):
                if looks_like_call(upper) and "CALL" not in fields:
                    fields["CALL"] = upper
                else:
                    self._source.notices.add(
                        "word", f"{quoted(word)} was not understood.", line=line
                    )
        if "CALL" in fields:
            self._keep(fields, reports, line)

    def _sets_standing(self, word: str) -> bool:
        if word.lower() in BANDS:
            self._standing["BAND"] = word.lower()
            self._standing.pop("FREQ", None)
        elif re.fullmatch(r"[0-9]+\.[0-9]+", word):
            self._standing["FREQ"] = word
            self._standing.pop("BAND", None)
        elif is_known_mode(mode_named(word) or ""):
            self._standing["MODE"] = word.upper()
        elif day := read_date(word) or read_date(f"20{word}"):
            self._day = day
        else:
            return False
        return True

    def _keep(self, fields: dict[str, str], reports: list[str], line: int) -> None:
        usual = (
            "59" if mode_group(mode_named(self._standing.get("MODE")) or "") == "PHONE" else "599"
        )
        for name, typed in zip(("RST_SENT", "RST_RCVD"), [*reports, usual, usual], strict=False):
            # One digit is the strength, and two leave out the tone.
            typed = f"5{typed}" if len(typed) == 1 else typed
            fields[name] = typed if typed[0] in "+-" else typed + usual[len(typed) :]
        sent = fields.get("STX_STRING") or self._standing.get("STX_STRING", "")
        if sent:
            # A serial goes on counting, and any other exchange stays.
            fields["STX_STRING"] = sent
            following = (
                str(int(sent) + 1).zfill(len(sent)) if sent.isdecimal() and len(sent) < 9 else sent
            )
        if self._day is not None:
            fields["QSO_DATE"] = day_text(self._day).replace("-", "")
        self.records.append((self._standing | fields, line))
        if sent:
            self._standing["STX_STRING"] = following


def read_fle(source: Source) -> None:
    """Read each line. A QSO without a time gets one between those of its neighbours."""
    reader = _Reader(source)
    text = _REMARK.sub(lambda remark: "\n" * remark[0].count("\n"), source.text())
    for number, line in enumerate(split_lines(text), 1):
        reader.read_line(line[:1000], number)
    records = reader.records
    timed = [
        (at, t)
        for at, (f, _) in enumerate(records)
        if (t := read_clock(f.get("TIME_ON", ""))) is not None
    ]
    for (first, start), (last, end) in pairwise(
        [*timed, *((len(records), t) for _, t in timed[-1:])]
    ):
        for at in range(first + 1, last):
            seconds = start + max(end - start, 0) * (at - first) // (last - first)
            records[at][0].setdefault("TIME_ON", clock_text(seconds).replace(":", ""))
            message = "The QSO has no time, so it was given one between those of its neighbours."
            source.notices.add("no time", message, at + 1, records[at][1])
    for fields, number in records:
        source.add(fields, number)
