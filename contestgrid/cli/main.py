"""The command. To start quickly, each subcommand imports what it needs only when it runs."""

import gc
import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from typing import Annotated, NoReturn

import typer

from contestgrid.cli import (
    check,
    console,
    convert,
    distance,
    enrich,
    listen,
    locate,
    rules,
    score,
    season,
)
from contestgrid.errors import ContestgridError, UsageError
from contestgrid.text import printable
from contestgrid.version import __version__

_SETTINGS = {"help_option_names": ["-h", "--help"]}
app = typer.Typer(
    no_args_is_help=True,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings=_SETTINGS,
)
app.command()(score.score)
app.command()(listen.listen)
app.command()(enrich.enrich)
app.command()(check.check)
app.command()(season.season)
app.command()(convert.convert)
# A southern latitude begins with a minus sign, and must not be taken for an option.
app.command(context_settings={"ignore_unknown_options": True})(locate.locate)
app.command(context_settings={"ignore_unknown_options": True})(distance.distance)
app.add_typer(rules.app, name="rules")


def _show_version(wanted: bool) -> None:
    if wanted:
        console.write([f"contestgrid {__version__}\n".encode()])
        raise typer.Exit


@app.callback()
def _options(
    _version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """Score, enrich and cross-check amateur radio logs by Maidenhead locator.

    Start with: contestgrid score LOG --home LOCATOR
    """


def run(arguments: Sequence[str]) -> int:
    """Run a command line and return its exit status. A fault ends in a message, not a traceback."""
    try:
        app(arguments, prog_name="contestgrid")
    except SystemExit as end:
        return int(end.code or 0)
    except UsageError as fault:
        console.say(f"Error: {fault}")
        return 2
    except Exception as fault:
        console.say(*getattr(fault, "__notes__", ()), *_message(fault).split("\n"))
    return 1


def main() -> NoReturn:
    """Run the command as a process of its own, with two shortcuts that `run` does not take.

    All records are needed until the end. So garbage collection is wasted work, and so is freeing
    them one by one. Each shortcut saves 10 to 25% of the time for a large score or check.
    """
    gc.disable()
    console.prepare()
    status = run(sys.argv[1:])
    for stream in (sys.stdout, sys.stderr):
        with suppress(OSError):
            stream.flush()
    os._exit(status)


def _message(fault: Exception) -> str:
    if isinstance(fault, ContestgridError):
        return str(fault)
    if isinstance(fault, MemoryError):
        return "There is not enough memory for this job. Split the log, or close other programs."
    if isinstance(fault, OSError):
        return f"{fault.filename or 'The system'}: {fault.strerror or fault}."
    if os.environ.get("CONTESTGRID_DEBUG"):
        raise fault
    return (
        f"This is a fault in contestgrid, not in your log: {printable(repr(fault))[:300]}. "
        "Please report it, with what it prints when CONTESTGRID_DEBUG is set to 1."
    )
