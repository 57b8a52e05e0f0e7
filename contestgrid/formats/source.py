"""A file on its way to becoming a Log: what every reader is given."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from contestgrid.geo.locator import fault
from contestgrid.log.interpret import Interpreter
from contestgrid.log.locators import USABLE, is_placeholder
from contestgrid.log.model import Header, Log, Qso
from contestgrid.log.notices import Notices
from contestgrid.progress import Progress, unseen
from contestgrid.remedies import Remedy
from contestgrid.text import FALLBACK_ENCODING, decode, quoted

_TOTAL = re.compile(r"[0-9]{1,15}|[0-9]{1,3}(?:[,. '][0-9]{3}){1,4}")


@dataclass
class Source:
    """The bytes of a log, how the user said to read them, and what has been read so far."""

    data: bytes
    name: str
    encoding: str | None = None
    date_order: str | None = None
    progress: Progress = unseen
    corrections: Mapping[int, Mapping[str, str]] = field(default_factory=dict)
    headers: list[Header] = field(default_factory=list)
    qsos: list[Qso] = field(default_factory=list)
    cut_short: bool = False

    def __post_init__(self) -> None:
        self.notices = Notices(self.name)
        self.interpreter = Interpreter(self.notices, self._report_line)
        self.interpreter.corrections = self.corrections
        self._lines = 0
        self.guessed = False

    def _report_line(self, line: int) -> None:
        self._lines = self._lines or self.data.count(b"\n") + 1
        self.progress("Reading", line, self._lines)

    def text(self) -> str:
        """The whole file decoded, with a notice if that took a guess."""
        text, codec = decode(self.data, self.encoding)
        if codec == FALLBACK_ENCODING and not self.encoding:
            self.note_guessed_encoding()
        return text

    def note_guessed_encoding(self) -> None:
        """Say, once, that text was not UTF-8."""
        if not self.guessed:
            self.guessed = True
            self.notices.add(
                "encoding",
                "Text that is not UTF-8 was read as Western European (cp1252). "
                "Check that the names look right.",
                remedy=Remedy("encoding"),
            )

    def new_header(self) -> Header:
        """Begin a log, or the next of several that were joined."""
        self.headers.append(Header(self.name))
        return self.headers[-1]

    def add(self, fields: dict[str, str], line: int) -> None:
        """Take the next record, under the latest header."""
        self.qsos.append(self.interpreter.qso(fields, self.headers[-1], line))

    def note_record(self, kind: str, message: str, line: int, **values: str) -> None:
        """A notice about the record that is being read."""
        self.notices.add(kind, message, self.interpreter.count + 1, line, None, None, **values)

    def header_locator(self, key: str, value: str, line: int | None) -> str | None:
        """The station's own locator from a header line."""
        locator = USABLE["".join(value.split())]
        if value and not locator and not is_placeholder(value.upper()):
            self.notices.add("header locator", f"{key} {fault(value)}", line=line)
        return locator

    def claimed_total(self, key: str, value: str, line: int | None) -> int | None:
        """A claimed score from a header line. Loggers write 0 for none."""
        if _TOTAL.fullmatch(value):
            return int(re.sub(r"\D", "", value)) or None
        if value:
            self.notices.add(
                "claim", f"{key} {quoted(value)} is no whole number; ignored.", line=line
            )
        return None

    def log(self, format_name: str) -> Log:
        """The finished log."""
        if not self.interpreter.count:
            self.notices.add("empty", "The log has no QSO records.")
        notices = list(self.notices)
        return Log(self.name, format_name, self.headers, self.qsos, notices, self.cut_short)
