"""`contestgrid enrich`."""

import re
from pathlib import Path
from typing import Annotated

import typer

from contestgrid.cli import console, inputs
from contestgrid.cli import options as opt
from contestgrid.errors import ContestgridError
from contestgrid.files import replace_keeping_backup
from contestgrid.text import counted, listed, printable, quoted


def enrich(
    log: Annotated[
        Path, typer.Argument(readable=False, help="An ADI or ADX file; - is standard input.")
    ],
    home: opt.Home = None,
    force_home: opt.ForceHome = False,
    rules_name: opt.RulesName = None,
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
    day: opt.Day = None,
    start: opt.Start = None,
    end: opt.End = None,
    any_time: opt.AnyTime = False,
    encoding: opt.Encoding = None,
    strict: opt.Strict = False,
) -> None:
    """Add distances and positions to an ADIF log, and nothing else."""
    from contestgrid.enrich import Enricher
    from contestgrid.formats.source import Source

    log, *others = inputs.expanded([log])
    if others:
        raise typer.BadParameter("The wildcard matches several logs. Enrich one at a time.")
    if in_place and (output or log == inputs.STANDARD_INPUT):
        raise typer.BadParameter("--in-place needs a file to change, and no -o.")
    chosen = _field_names(fields or [], has_rules=rules_name is not None)
    options = opt.entry_options(home, force_home, call, (day, start, end, any_time), None, None)
    try:
        output = inputs.destination(output, [log], is_log=True)
    except ContestgridError as fault:
        raise ContestgridError(f"{fault} Or use --in-place, which keeps a backup.") from None
    rules = inputs.named_rules(rules_name)
    data, name = inputs.read_input(log)
    with console.progress() as report:
        source = Source(data, printable(name), encoding, progress=report)
        result = Enricher(source, options, rules, chosen, overwrite).run()

    if strict and in_place:
        console.give_notices(result.notices, strict)
    written = f" Wrote {output}." if output else ""
    if not in_place:
        console.write([result.data], output)
    elif result.data != data:
        written = f" The old log is kept as {replace_keeping_backup(log, data, [result.data])}."
    try:
        console.give_notices(result.notices, strict)
    finally:
        alone = ", ".join(f"{number:,} {why}" for why, number in result.left_alone.most_common())
        if result.score:
            console.say(f"Total under {result.score.rules.id}: {result.score.arithmetic}")
        console.say(
            f"{counted(result.records, 'record')} read, {result.enriched:,} enriched, "
            f"{result.left_alone.total():,} left alone{f' ({alone})' if alone else ''}.{written}"
        )


def _field_names(given: list[str], has_rules: bool) -> list[str]:
    from contestgrid.enrich import ALL_FIELDS, SCORE_FIELDS

    known = {name.removeprefix("APP_CONTESTGRID_"): name for name in ALL_FIELDS}
    names = []
    for typed in re.findall(r"[^\s,;]+", " ".join(given)):
        name = known.get(typed.upper().removeprefix("APP_CONTESTGRID_"))
        if name is None:
            raise typer.BadParameter(f"--fields takes {listed(known)}, not {quoted(typed)}.")
        if name in SCORE_FIELDS and not has_rules:
            raise typer.BadParameter(f"--fields {typed} needs --rules.")
        names.append(name)
    return names
