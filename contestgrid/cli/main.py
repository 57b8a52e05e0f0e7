"""The command. Each verb imports what it needs only when it runs, so that it starts quickly."""

import gc
import os
import sys
from typing import Annotated, NoReturn

import typer

from contestgrid.cli import check, console, convert, distance, enrich, locate, rules, score
from contestgrid.errors import ContestgridError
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
app.command()(enrich.enrich)
app.command()(check.check)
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


def main() -> None:
    """Run the command line, and end with a message rather than a traceback."""
    # Records live until the command ends, so searching them for garbage only costs time.
    gc.disable()
    console.prepare()
    try:
        app(prog_name="contestgrid", windows_expand_args=False)
    except ContestgridError as fault:
        _fail(str(fault))
    except MemoryError:
        _fail("There is not enough memory for this job. Split the log, or close other programs.")
    except OSError as fault:
        _fail(f"{fault.filename or 'The system'}: {fault.strerror or fault}.")
    except Exception as fault:
        if os.environ.get("CONTESTGRID_DEBUG"):
            raise
        _fail(
            f"This is a fault in contestgrid, not in your log: {printable(repr(fault))[:300]}. "
            "Please report it, with what it prints when CONTESTGRID_DEBUG is set to 1."
        )


def _fail(message: str) -> NoReturn:
    console.say(*message.split("\n"))
    sys.exit(1)
