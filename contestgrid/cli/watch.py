"""`contestgrid score --watch`."""

import gc
import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from contestgrid.cli import console
from contestgrid.errors import LogError
from contestgrid.files import NamedBytes, read_file
from contestgrid.jobs.reading import as_one_log, chosen_rules, read_logs
from contestgrid.jobs.settings import Settings
from contestgrid.log.model import Header, Log
from contestgrid.log.times import to_datetime
from contestgrid.rulebook.calendar import Calendar
from contestgrid.rulebook.lookup import DEFAULT_RULES, load_rules
from contestgrid.rulebook.schema import Rules
from contestgrid.scoring.options import Options
from contestgrid.scoring.whole_log import score_logs
from contestgrid.views.data.live import live_json
from contestgrid.views.text.layout import Line
from contestgrid.views.text.live import live_lines

_POLL_SECONDS = 0.25
# Some file systems keep times only to two seconds, so a file this fresh is compared by content.
_FRESH_SECONDS = 3


class FollowedFile:
    """A file that another program writes. It is opened only to be read, and closed at once."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.data = read_file(path)
        self._stamp: object = None
        self._shrunk: bytes | None = None

    def has_changed(self) -> bool:
        """Look again. A file that is missing or busy for now counts as unchanged."""
        try:
            status = self.path.stat()
            stamp = (status.st_size, status.st_mtime_ns, status.st_ino)
            if stamp == self._stamp and abs(time.time() - status.st_mtime) > _FRESH_SECONDS:
                return False
            data = read_file(self.path)
        except (OSError, LogError):
            return False
        if len(data) < len(self.data) and data != self._shrunk:
            # Probably half-way through being rewritten. It is believed if it stays so.
            self._shrunk = data
            return False
        changed, self.data, self._stamp, self._shrunk = data != self.data, data, stamp, None
        return changed


class Watcher:
    """Scores the logs afresh at each change, so that an edit to an old QSO is followed too."""

    def __init__(self, paths: Sequence[Path], settings: Settings, form: str) -> None:
        self._files = [FollowedFile(path) for path in paths]
        self._settings, self._rules, self._form = settings, settings.rules, form
        self._last: object = None
        self._told: set[str] = set()

    def run(self) -> None:
        """Until Ctrl-C."""
        with suppress(KeyboardInterrupt):
            self._update()
            while True:
                time.sleep(_POLL_SECONDS)
                changes = [file.has_changed() for file in self._files]
                if any(changes):
                    self._update()
                    gc.collect()

    def _read(self, file: FollowedFile) -> Log:
        name = file.path.name
        if not file.data.strip():
            return Log(name, "adi", [Header(name)], [], [])
        log = as_one_log(read_logs([NamedBytes(name, file.data)], self._settings), name)
        if log.cut_short and log.qsos:
            # The logger is still writing this record.
            unfinished = log.qsos.pop().index
            log.notices = [notice for notice in log.notices if notice.record != unfinished]
        return log

    def _update(self) -> None:
        try:
            logs = list(map(self._read, self._files))
        except LogError as fault:
            self._tell([f"{fault} Waiting for it to change."])
            return
        if self._rules is None and any(log.qsos for log in logs):
            self._rules, remarks = chosen_rules(logs, self._settings)
            console.say(*remarks)
        rules = self._rules or load_rules(DEFAULT_RULES)
        score = score_logs(logs, rules, _for_the_running_under_way(self._settings, rules))
        shown = live_json(score) if self._form == "json" else list(live_lines(score))
        if shown == self._last:
            return
        self._last = shown
        if isinstance(shown, bytes):
            console.write([shown])
        else:
            console.show(
                [*shown, Line("Watching. Press Ctrl-C to stop.", "dim"), Line()], clear=True
            )
            self._told.clear()
        self._tell([f"Notice: {notice}" for notice in score.notices])

    def _tell(self, messages: Sequence[str]) -> None:
        console.say(*(message for message in messages if message not in self._told))
        self._told.update(messages)


def _for_the_running_under_way(options: Options, rules: Rules) -> Options:
    """Tonight's first QSO matters more than last month's hundred in the same log."""
    if options.date or options.any_time or options.start or options.end:
        return options
    now = int(time.time())
    running = Calendar(rules).next_after(now - 3600)
    if running and running.start - 3600 <= now and not running.is_uncertain:
        return replace(options, date=to_datetime(running.start).date())
    return options
