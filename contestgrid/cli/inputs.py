"""The files named on the command line, and keeping output away from them."""

import glob
import os
import sys
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from contestgrid.cli import console
from contestgrid.errors import ContestgridError, LogError
from contestgrid.files import read_file, read_stream
from contestgrid.progress import Progress

if TYPE_CHECKING:
    from contestgrid.log.model import Log
    from contestgrid.rulebook.schema import Rules

STANDARD_INPUT = Path("-")


def expanded(paths: Iterable[Path]) -> list[Path]:
    """Each file once, with wildcards expanded, which Windows shells leave to the program."""
    found: dict[str, Path] = {}
    for path in paths:
        matches = [path]
        if {"*", "?"} & set(str(path)) and not os.path.exists(path):
            # Brackets are common in file names, and no wildcard on Windows.
            matches = sorted(map(Path, glob.glob(str(path).replace("[", "[[]"))))
            if not matches:
                raise LogError(f"No file matches {path}. Check the name and the folder.")
        for match in matches:
            found.setdefault(os.path.realpath(match), match)
    return list(found.values())


def read_input(path: Path) -> tuple[bytes, str]:
    """The bytes of a file or of standard input, and the name under which it is reported."""
    if path == STANDARD_INPUT:
        return read_stream(sys.stdin.buffer, "Standard input"), "stdin"
    return read_file(path), path.name


def read_logs(
    paths: Sequence[Path],
    encoding: str | None,
    date_order: str | None,
    report: Progress,
) -> "list[Log]":
    """Read each log."""
    from contestgrid.formats.detect import parse_log

    order = date_order and date_order.lower()
    return [
        parse_log(*read_input(path), encoding=encoding, date_order=order, progress=report)
        for path in paths
    ]


def named_rules(name: str | None) -> "Rules | None":
    """The rules of `--rules`, if it was given."""
    if name is None:
        return None
    from contestgrid.rulebook.lookup import load_rules

    return load_rules(name)


def rules_of_logs(logs: "Sequence[Log]") -> "Rules":
    """The rules that the logs call for. The user is told which."""
    from contestgrid.rulebook.choice import rules_for

    rules, why = rules_for(logs)
    console.say(f"Using the rules {rules.id}, since {why}. Choose others with --rules.")
    return rules


def destination(output: Path | None, inputs: Iterable[Path], is_log: bool = False) -> Path | None:
    """`-o`, if writing there harms no log; None for standard output."""
    if output is None or output == STANDARD_INPUT:
        return None
    if not os.path.isfile(output):
        return output
    if any(os.path.exists(path) and output.samefile(path) for path in inputs):
        raise ContestgridError(f"{output} is the log that is being read. Give -o another name.")
    if not is_log and _holds_a_log(output):
        raise ContestgridError(f"{output} is a log, and would be lost. Give -o another name.")
    return output


def _holds_a_log(path: Path) -> bool:
    from contestgrid.formats.detect import detect_format
    from contestgrid.formats.source import Source

    with suppress(OSError, LogError), path.open("rb") as stream:
        head = stream.read(4096)
        # Our own CSV looks like a log too, and our JSON may quote a tag.
        return head[:1] != b"{" and detect_format(Source(head, path.name)) != "csv"
    return False
