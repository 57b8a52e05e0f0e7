"""`contestgrid enrich`."""

import re
from pathlib import Path
from typing import Annotated

import typer

from contestgrid.cli import console, inputs
from contestgrid.cli import options as opt
from contestgrid.errors import ContestgridError
from contestgrid.files import replace_keeping_backup


def enrich(
    context: typer.Context,
    log: Annotated[
        Path, typer.Argument(readable=False, help="An ADI or ADX file; - is standard input.")
    ],
    home: opt.Home = None,
    force_home: opt.ForceHome = False,
    rules: opt.RulesName = None,
    fields: Annotated[
        list[str] | None,
        opt.text_option(
            "--fields",
            "A,B",
            "Choose among DISTANCE, LAT, LON, BEARING, POINTS, STATUS, GRIDSQUARE, MY_GRIDSQUARE, "
            "MY_LAT and MY_LON. Default: the first six; POINTS and STATUS need --rules.",
        ),
    ] = None,
    overwrite: Annotated[
        bool, typer.Option("--overwrite", help="Replace values that are already there.")
    ] = False,
    output: opt.Output = None,
    in_place: Annotated[
        bool, typer.Option("--in-place", help="Change the log itself, and keep a backup.")
    ] = False,
    call: opt.Call = None,
    date: opt.Day = None,
    start: opt.Start = None,
    end: opt.End = None,
    any_time: opt.AnyTime = False,
    encoding: opt.Encoding = None,
    strict: opt.Strict = False,
) -> None:
    """Add distances and positions to an ADIF log, and nothing else."""
    from contestgrid.formats.inbox import is_packed
    from contestgrid.jobs.enrich import enrich_job

    log, *others = inputs.expanded([log])
    if others:
        raise typer.BadParameter("The wildcard matches several logs. Enrich one at a time.")
    if in_place and (output or log == inputs.STANDARD_INPUT):
        raise typer.BadParameter("--in-place needs a file to change, and no -o.")
    settings = opt.settings(context.params, fields=re.findall(r"[^\s,;]+", " ".join(fields or [])))
    try:
        output = inputs.destination(output, [log], is_log=True)
    except ContestgridError as fault:
        raise ContestgridError(f"{fault} Or use --in-place, which keeps a backup.") from None
    file = inputs.read_input(log)
    if in_place and is_packed(file.data):
        raise ContestgridError(f"{log} is a zip file or an e-mail. Give -o, not --in-place.")
    result = enrich_job(file, settings)

    if strict and in_place:
        console.give_notices(result.notices, strict)
    written = f" Wrote {output}." if output else ""
    if not in_place:
        console.write([result.data], output)
    elif result.data != file.data:
        written = (
            f" The old log is kept as {replace_keeping_backup(log, file.data, [result.data])}."
        )
    try:
        console.give_notices(result.notices, strict)
    finally:
        if result.score:
            console.say(f"Total under {result.score.rules.id}: {result.score.arithmetic}")
        console.say(result.summary + written)
