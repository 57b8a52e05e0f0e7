"""`contestgrid enrich`."""

import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO, TYPE_CHECKING, Annotated

import typer

from contestgrid.cli import console, inputs
from contestgrid.cli import options as opt
from contestgrid.errors import ContestgridError
from contestgrid.files import (
    NamedBytes,
    blocks_of,
    file_blocks,
    replace_keeping_backup,
    stream_blocks,
)

if TYPE_CHECKING:
    from contestgrid.jobs.enrich import Enriched
    from contestgrid.jobs.settings import Settings

_MOST_BYTES_HELD = 1 << 22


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
    from tempfile import SpooledTemporaryFile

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
    with _opened(log) as original, SpooledTemporaryFile(_MOST_BYTES_HELD) as draft:
        # Nothing is written until it is known to be whole and sound.
        result = _enriched(original, log, settings, draft, in_place)
        if strict and in_place:
            console.give_notices(result.notices, strict)
        written = f" Wrote {output}." if output else ""
        if not in_place:
            console.write(blocks_of(draft), output)
        elif result.enriched:
            written = (
                f" The old log is kept as "
                f"{replace_keeping_backup(log, original, blocks_of(draft))}."
            )
    try:
        console.give_notices(result.notices, strict)
    finally:
        if result.score:
            console.say(f"Total under {result.score.rules.id}: {result.score.arithmetic}")
        console.say(result.summary + written)


@contextmanager
def _opened(log: Path) -> Iterator[IO[bytes]]:
    """A copy of the log, so that the logger is free to go on with it."""
    from tempfile import SpooledTemporaryFile

    with SpooledTemporaryFile(_MOST_BYTES_HELD) as copy:
        is_piped = log == inputs.STANDARD_INPUT
        for block in (
            stream_blocks(sys.stdin.buffer, "Standard input") if is_piped else file_blocks(log)
        ):
            copy.write(block)
        yield copy


def _enriched(
    original: IO[bytes], log: Path, settings: "Settings", draft: IO[bytes], in_place: bool
) -> "Enriched":
    from contestgrid.formats.detect import is_plain_adi
    from contestgrid.formats.inbox import is_packed
    from contestgrid.jobs.enrich import enrich_job
    from contestgrid.jobs.enrich_stream import PART_BYTES, LongRecordError, StreamedEnrichment

    name, size = "stdin" if log == inputs.STANDARD_INPUT else log.name, original.tell()
    start = next(blocks_of(original), b"")
    if size > PART_BYTES and not settings.rules and is_plain_adi(start, settings.encoding):
        original.seek(0)
        with suppress(LongRecordError):
            enrichment = StreamedEnrichment(original, name, size, settings)
            for part in enrichment.parts():
                draft.write(part)
            return enrichment.outcome()
        draft.seek(0)
        draft.truncate()
    file = NamedBytes(name, b"".join(blocks_of(original)))
    if in_place and is_packed(file.data):
        raise ContestgridError(f"{log} is a zip file or an e-mail. Give -o, not --in-place.")
    result = enrich_job(file, settings)
    draft.write(result.data)
    return result
