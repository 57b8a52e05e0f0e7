"""`contestgrid check`."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from contestgrid.cli import console, inputs
from contestgrid.cli import options as opt
from contestgrid.errors import ContestgridError
from contestgrid.files import make_folder, write_file
from contestgrid.text import counted

if TYPE_CHECKING:
    from contestgrid.checking.results import Results

_FORMATS = ("table", "json", "csv")


def check(
    paths: Annotated[
        list[Path],
        typer.Argument(metavar="PATH...", readable=False, help="A folder of logs, or the logs."),
    ],
    rules_name: Annotated[str, opt.RULES_OPTION],
    day: opt.Day = None,
    start: opt.Start = None,
    end: opt.End = None,
    any_time: opt.AnyTime = False,
    power: opt.Power = None,
    category: opt.Category = None,
    decisions: Annotated[
        Path | None,
        opt.text_option("--decisions", "FILE", "Default: decisions.yaml beside the logs."),
    ] = None,
    form: Annotated[
        str, opt.text_option("--format", "|".join(_FORMATS), "What to print.")
    ] = "table",
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FOLDER", help="Write results and reports here."),
    ] = None,
    encoding: opt.Encoding = None,
    date_order: opt.DateOrder = None,
    strict: opt.Strict = False,
) -> None:
    """Check a contest's logs against each other, and rank them."""
    from contestgrid.checking.run import check as check_logs
    from contestgrid.report import check_data
    from contestgrid.rulebook.lookup import load_rules

    form = opt.one_of("--format", form, _FORMATS)
    date, first, last = opt.period(day, start, end, any_time)
    paths = inputs.expanded(paths)
    if output:
        _require_apart(output, paths)
    with console.progress() as report:
        results = check_logs(
            paths,
            load_rules(rules_name),
            date=date,
            start=first,
            end=last,
            any_time=any_time,
            power=power,
            category=category,
            decisions=decisions,
            encoding=encoding,
            date_order=date_order and date_order.lower(),
            progress=report,
        )
    # Written first, so that a reader who closes the pipe early still gets the folder.
    written = _write_folder(results, output) if output else []
    if form == "json":
        console.write(check_data.results_json(results))
    elif form == "csv":
        console.write_csv(check_data.results_csv(results))
    else:
        from contestgrid.report.standings_text import standings_lines

        console.show(standings_lines(results))
    rejected = [f"{file} was rejected: {why}" for file, why in results.rejected]
    try:
        console.give_notices([*rejected, *results.notices], strict)
    finally:
        console.say(*written)


def _require_apart(output: Path, paths: Sequence[Path]) -> None:
    from contestgrid.report.results_folder import REPORTS

    folders = {os.path.realpath(path if path.is_dir() else path.parent) for path in paths}
    if not folders.isdisjoint(map(os.path.realpath, (output, output / REPORTS))):
        raise ContestgridError(
            f"{output} holds the logs, which have addresses in them and must not be published. "
            "Give -o a folder of its own, such as -o results."
        )


def _write_folder(results: "Results", folder: Path) -> list[str]:
    """Write the results, and return what to tell the manager."""
    from contestgrid.report.results_folder import REPORTS, results_files

    make_folder(folder / REPORTS)
    left_over = {f"{REPORTS}/{name}" for name in os.listdir(folder / REPORTS)}
    with console.progress() as report:
        for done, (name, content) in enumerate(results_files(results)):
            report("Writing", done, 2 * len(results.entries) + 3)
            write_file(folder / name, content)
            left_over.discard(name)
    said = [f"Wrote {folder / 'index.html'}, with each entrant's report in {folder / REPORTS}."]
    if left_over:
        said.append(
            f"That folder also has {counted(len(left_over), 'older file')}, such as "
            f"{min(left_over)}. Delete what should not be published."
        )
    return said
