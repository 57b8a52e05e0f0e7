"""Standard output for data, and standard error for notices and progress."""

import codecs
import errno
import io
import os
import sys
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import islice
from pathlib import Path
from typing import TextIO

import typer

from contestgrid.errors import ContestgridError
from contestgrid.files import write_file
from contestgrid.progress import Progress
from contestgrid.report.layout import Line, text_file, wrapped
from contestgrid.text import counted, printable

_MOST_NOTICES = 200
_QUIET_SECONDS = 0.5


def prepare() -> None:
    """Let a letter that the console's code page lacks print as "?" instead of failing."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")


def say(*messages: str) -> None:
    """Tell the user. Only a terminal gets wrapped lines, so that scripts see one to a message."""
    with suppress(OSError):
        for message in messages:
            lines = wrapped(message, rest="  ") if sys.stderr.isatty() else [Line(message)]
            sys.stderr.writelines(f"{printable(line.text)}\n" for line in lines)
        sys.stderr.flush()


def give_notices(notices: Sequence[object], strict: bool = False) -> None:
    """Print notices, and under `strict` end with a failure if there are any."""
    say(*(f"Notice: {notice}" for notice in notices[:_MOST_NOTICES]))
    if len(notices) > _MOST_NOTICES:
        say(f"And {counted(len(notices) - _MOST_NOTICES, 'more notice')}; --format json has all.")
    if strict and notices:
        raise ContestgridError(f"Failed under --strict, with {counted(len(notices), 'notice')}.")


@contextmanager
def _output() -> Iterator[TextIO]:
    try:
        yield sys.stdout
        sys.stdout.flush()
    except OSError as fault:
        # Python flushes once more as it ends, which would fail again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        # The reader has seen enough, as with `| more`. Windows reports that as EINVAL.
        if fault.errno in (errno.EPIPE, errno.EINVAL):
            raise typer.Exit from None
        raise ContestgridError(f"The output could not be written: {fault.strerror}.") from None


def write(chunks: Iterable[bytes], path: Path | None = None) -> None:
    """Bytes to a file, whole or not at all, or else to standard output."""
    if path:
        write_file(path, chunks)
        return
    with _output() as stream:
        stream.buffer.writelines(chunks)


def write_csv(chunks: Iterable[bytes], path: Path | None = None) -> None:
    """As `write`. Excel needs the byte-order mark only beyond ASCII; scripts trip over it."""
    if path is None:
        body = [chunk for chunk in chunks if chunk != codecs.BOM_UTF8]
        chunks = body if all(map(bytes.isascii, body)) else [codecs.BOM_UTF8, *body]
    write(chunks, path)


def show(lines: Iterable[Line], path: Path | None = None, clear: bool = False) -> None:
    """Text to a file or to standard output, in colour only on a terminal."""
    if path:
        write_file(path, text_file(lines, os.linesep))
        return
    with _output() as stream:
        if not stream.isatty():
            stream.writelines(f"{line.text}\n" for line in lines)
            return
        from rich.console import Console
        from rich.text import Text

        terminal, remaining = Console(file=stream, soft_wrap=True), iter(lines)
        if clear:
            terminal.clear()
        while batch := list(islice(remaining, 500)):
            terminal.print(Text("\n").join(Text(*line) for line in batch))


@contextmanager
def progress() -> Iterator[Progress]:
    """Gives `report(stage, done, total)`, which keeps one line current on a terminal.

    A job that is soon over shows nothing.
    """
    is_seen, due, width = sys.stderr.isatty(), time.monotonic() + _QUIET_SECONDS, 0
    last_stage = ""

    def report(stage: str, done: int, total: int) -> None:
        nonlocal due, width, last_stage
        if is_seen and (time.monotonic() >= due or (width and stage != last_stage)):
            text = f"{stage}... {done * 100 // total}%" if total > 1 else f"{stage}..."
            sys.stderr.write(f"\r{text:{width}}")
            sys.stderr.flush()
            due, width, last_stage = time.monotonic() + 0.1, len(text), stage

    try:
        yield report
    finally:
        if width:
            sys.stderr.write(f"\r{'':{width}}\r")
            sys.stderr.flush()
