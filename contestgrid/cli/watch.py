"""The loops of `score --watch` and `listen`, which show the score until Ctrl-C is pressed."""

import gc
import time
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from contestgrid.cli.live_display import LiveDisplay
from contestgrid.errors import ContestgridError, LogError
from contestgrid.files import NamedBytes, write_file
from contestgrid.jobs.settings import Settings
from contestgrid.live.datagrams import announcements
from contestgrid.live.followed_file import FollowedFile
from contestgrid.live.kept_log import KeptLog
from contestgrid.live.ports import Ports
from contestgrid.live.scoreboard import Scoreboard

_POLL_SECONDS = 0.25
# The wait is short because Windows notices Ctrl-C only between waits.
_WAIT_SECONDS = 0.5


def follow(paths: Sequence[Path], settings: Settings, form: str) -> None:
    """Score the files again whenever one of them changes."""
    files, board, display = list(map(FollowedFile, paths)), Scoreboard(settings), LiveDisplay(form)
    with suppress(KeyboardInterrupt):
        while True:
            try:
                score = board.score([NamedBytes(file.path.name, file.data) for file in files])
                display.show(score, board.remarks, "Watching.")
            except LogError as fault:
                display.tell([f"{fault} It will be read again when it changes."])
            gc.collect()
            time.sleep(_POLL_SECONDS)
            while not [file for file in files if file.has_changed()]:
                time.sleep(_POLL_SECONDS)


def follow_ports(
    ports: Ports, kept: KeptLog, settings: Settings, form: str, page: Path | None, footer: str
) -> None:
    """Score the log again whenever a logger announces a QSO."""
    board, display, shown = Scoreboard(settings), LiveDisplay(form), None
    if form == "json":
        display.tell([footer])
    advice = [
        "No QSO has arrived yet. Set your logger to announce its QSOs:",
        "N1MM+: Config, Configure Ports, Broadcast Data. Tick Contacts, and give it "
        f"127.0.0.1:{ports.numbers[0]}.",
        "WSJT-X and JTDX: File, Settings, Reporting. Set the UDP Server to 127.0.0.1 and its port "
        f"to {ports.numbers[-1]}.",
    ]
    while True:
        if kept.data != shown:
            shown, score = kept.data, board.score([NamedBytes(kept.name, kept.data)])
            remarks = [*ports.faults, *board.remarks, *advice]
            if page:
                from contestgrid.views.html.pages import live_page

                try:
                    write_file(page, [live_page(score)])
                except ContestgridError as fault:  # A browser may have the page open for a moment.
                    remarks.append(str(fault))
            display.show(score, remarks, footer)
            gc.collect()
        announced = [each for data in ports.received(_WAIT_SECONDS) for each in announcements(data)]
        if announced or kept.waiting:
            advice = []
            try:
                kept.take(announced)
            except ContestgridError as fault:
                display.tell([f"{fault} New QSOs will be scored as soon as they can be saved."])
