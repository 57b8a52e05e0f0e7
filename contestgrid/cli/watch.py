"""`contestgrid score --watch`."""

import gc
import time
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from contestgrid.cli.live_display import LiveDisplay
from contestgrid.errors import LogError
from contestgrid.files import NamedBytes
from contestgrid.jobs.settings import Settings
from contestgrid.live.followed_file import FollowedFile
from contestgrid.live.scoreboard import Scoreboard

_POLL_SECONDS = 0.25


def follow(paths: Sequence[Path], settings: Settings, form: str) -> None:
    """Until Ctrl-C."""
    files, board, display = list(map(FollowedFile, paths)), Scoreboard(settings), LiveDisplay(form)
    with suppress(KeyboardInterrupt):
        while True:
            try:
                score = board.score([NamedBytes(file.path.name, file.data) for file in files])
                display.show(score, board.remarks, "Watching.")
            except LogError as fault:
                display.tell([f"{fault} Waiting for it to change."])
            gc.collect()
            time.sleep(_POLL_SECONDS)
            while not sum(file.has_changed() for file in files):
                time.sleep(_POLL_SECONDS)
