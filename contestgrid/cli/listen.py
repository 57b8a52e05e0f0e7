"""`contestgrid listen`."""

import gc
import ipaddress
from contextlib import closing, suppress
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from contestgrid.cli import inputs
from contestgrid.cli import options as opt
from contestgrid.errors import ContestgridError
from contestgrid.files import NamedBytes, write_file
from contestgrid.text import listed, quoted

if TYPE_CHECKING:
    from contestgrid.jobs.settings import Settings
    from contestgrid.live.kept_log import KeptLog
    from contestgrid.live.ports import Ports
    from contestgrid.scoring.results import Score

_FORMATS = ("table", "json")
# Windows sees Ctrl-C only between waits.
_WAIT_SECONDS = 0.5


def listen(
    context: typer.Context,
    rules: opt.RulesName = None,
    home: opt.Home = None,
    port: Annotated[
        list[int] | None,
        typer.Option("--port", metavar="N", min=0, max=65535, help="Default: 12060 and 2237."),
    ] = None,
    bind: Annotated[
        str, opt.text_option("--bind", "ADDRESS", "0.0.0.0 lets other computers' loggers in.")
    ] = "127.0.0.1",
    log: Annotated[
        Path | None, opt.text_option("--log", "FILE", "Keep the contacts here, as ADIF.")
    ] = None,
    page: Annotated[
        Path | None, opt.text_option("--page", "FILE", "Keep a web page of the score here.")
    ] = None,
    form: Annotated[
        str, opt.text_option("--format", "|".join(_FORMATS), "What to print.")
    ] = "table",
    force_home: opt.ForceHome = False,
    call: opt.Call = None,
    date: opt.Day = None,
    start: opt.Start = None,
    end: opt.End = None,
    any_time: opt.AnyTime = False,
    power: opt.Power = None,
    category: opt.Category = None,
    countries: opt.CountryFile = None,
) -> None:
    """Score the contacts that N1MM+, WSJT-X and other loggers announce."""
    from contestgrid.live.kept_log import KeptLog
    from contestgrid.live.ports import N1MM_PORT, WSJTX_PORT, Ports

    form, settings = opt.one_of("--format", form, _FORMATS), opt.settings(context.params)
    try:
        # A name would have to be looked up, which may send something.
        address = str(ipaddress.ip_address("127.0.0.1" if bind == "localhost" else bind))
    except ValueError:
        raise typer.BadParameter(
            f"--bind takes numbers such as 0.0.0.0, not {quoted(bind)}."
        ) from None
    if page and log and page.resolve() == log.resolve():
        raise typer.BadParameter("--page and --log need different files.")
    try:
        page = inputs.destination(page, [])
    except ContestgridError:
        raise ContestgridError(
            f"{page} is a log, and would be lost. Give --page another name."
        ) from None
    with (
        closing(Ports(address, port or (N1MM_PORT, WSJTX_PORT))) as ports,
        suppress(KeyboardInterrupt),
    ):
        footer = f"Listening on {address}, port {listed(map(str, ports.numbers))}."
        footer += "" if log else " Without --log, the contacts are not kept."
        _serve(ports, KeptLog(log), settings, form, page, footer)


def _settings_to_turn_on(ports: "Ports") -> list[str]:
    return [
        "Nothing has arrived yet. Have your logger announce its contacts:",
        "N1MM+: Config, Configure Ports, Broadcast Data. Tick Contacts, and give it "
        f"127.0.0.1:{ports.numbers[0]}.",
        "WSJT-X and JTDX: File, Settings, Reporting. Set the UDP Server to 127.0.0.1 and its port "
        f"to {ports.numbers[-1]}.",
    ]


def _serve(
    ports: "Ports", kept: "KeptLog", settings: "Settings", form: str, page: Path | None, footer: str
) -> None:
    from contestgrid.cli.live_display import LiveDisplay
    from contestgrid.live.datagrams import announcements
    from contestgrid.live.scoreboard import Scoreboard

    board, display = Scoreboard(settings), LiveDisplay(form)
    if form == "json":
        display.tell([footer])
    advice, shown = _settings_to_turn_on(ports), None
    while True:
        if kept.data != shown:
            shown, score = kept.data, board.score([NamedBytes(kept.name, kept.data)])
            faults = _page_faults(page, score) if page else []
            display.show(score, [*ports.faults, *board.remarks, *advice, *faults], footer)
            gc.collect()
        announced = [said for data in ports.received(_WAIT_SECONDS) for said in announcements(data)]
        if announced or kept.waiting:
            advice = []
            try:
                kept.take(announced)
            except ContestgridError as fault:
                display.tell([f"{fault} New contacts wait, and the score with them."])


def _page_faults(page: Path, score: "Score") -> list[str]:
    """Write the page. A browser that holds it for a moment must not stop the listening."""
    from contestgrid.views.html.pages import live_page

    try:
        write_file(page, [live_page(score)])
    except ContestgridError as fault:
        return [str(fault)]
    return []
