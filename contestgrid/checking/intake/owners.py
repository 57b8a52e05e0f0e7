"""Whose log a file is, and whether it was sent only for checking."""

from collections.abc import Sequence
from typing import NamedTuple

from contestgrid.decisions import LogDecision
from contestgrid.log.calls import looks_like_call
from contestgrid.log.category import CHECKLOG, is_checklog, words
from contestgrid.log.model import Log
from contestgrid.log.station import call_in_name, station_call
from contestgrid.privacy import may_be_call


class OwnedLog(NamedTuple):
    """A log with its station's call, the decision on its file, and that file's own name."""

    log: Log
    call: str
    decided: LogDecision
    name: str

    @property
    def is_check_log(self) -> bool:
        """Whether the file is for checking only."""
        if self.decided.category:
            return is_checklog(self.decided.category)
        return self.is_check_log_by_name or any(is_checklog(h.category) for h in self.log.headers)

    @property
    def is_check_log_by_name(self) -> bool:
        """Whether only the file's name makes it a check log. "Please check log" does not."""
        if self.decided.category or any(is_checklog(h.category) for h in self.log.headers):
            return False
        name = words(self.name.rsplit(".", 1)[0])
        plain_words = "".join(word for word in name if word.isalpha() and len(word) > 1)
        return plain_words == CHECKLOG or any(CHECKLOG in word for word in name)


def call_of(log: Log, came_in: Sequence[str]) -> str | None:
    """Whose log it is. The log's own call goes first, then the name of its file, zip or mail."""
    named = map(call_in_name, (log.file, *reversed(came_in)))
    return _logged_call(log) or next(filter(None, named), None)


def _logged_call(log: Log) -> str | None:
    stated = [header.call for header in log.headers if header.call]
    if not any(map(looks_like_call, stated)):
        stated += filter(None, [station_call(log.qsos)])
    possible = [call for call in stated if may_be_call(call)]
    return next(filter(looks_like_call, possible), None) or next(iter(possible), None)
