"""`contestgrid season`."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import typer

from contestgrid.cli import console, inputs
from contestgrid.cli import options as opt
from contestgrid.errors import ContestgridError
from contestgrid.files import NamedBytes, make_folder, read_file, write_file
from contestgrid.folders import RESULTS_MARKER, SEASON_MARKER, decisions_beside, is_clutter
from contestgrid.text import in_natural_order

_FORMATS = ("table", "json", "csv")


def season(
    context: typer.Context,
    paths: Annotated[
        list[Path],
        typer.Argument(
            metavar="ROUND...",
            readable=False,
            help="Results folders, results.json files or sheets of scores; or a folder of them.",
        ),
    ],
    rules: opt.RulesName = None,
    decisions: Annotated[
        Path | None,
        opt.text_option("--decisions", "FILE", "Default: decisions.yaml beside the rounds."),
    ] = None,
    overall: Annotated[
        bool, typer.Option("--overall", help="Add up one contest's bands instead.")
    ] = False,
    form: Annotated[
        str, opt.text_option("--format", "|".join(_FORMATS), "What to print.")
    ] = "table",
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FOLDER", help="Write the page and tables here."),
    ] = None,
    countries: opt.CountryFile = None,
    encoding: opt.Encoding = None,
    strict: opt.Strict = False,
) -> None:
    """Add a contest's rounds up into a season's table."""
    from contestgrid.jobs.season import season_job
    from contestgrid.rulebook.lookup import find_rules, read_rules
    from contestgrid.rulebook.yaml_reader import yaml_file
    from contestgrid.views.data.season import season_csv, season_json
    from contestgrid.views.text.season import season_lines

    form = opt.one_of("--format", form, _FORMATS)
    # Each is expanded alone, so that a round that is named twice is seen, and refused.
    paths = [match for path in paths for match in inputs.expanded([path])]
    rounds = [file for path in paths for file in _round_files(path)]
    if not rounds:
        raise ContestgridError(f"{paths[0]} holds no rounds. Give results folders or sheets.")
    if output and (
        (output / RESULTS_MARKER).exists()
        or output.resolve() in {r.resolve().parent for r in rounds}
    ):
        raise ContestgridError(
            f"{output} holds a round, which could be lost. Give -o a folder of its own."
        )
    decisions = decisions or decisions_beside(
        [p.parent if (p / RESULTS_MARKER).exists() else p for p in paths]
    )
    found = rules and find_rules(rules)
    settings = opt.settings(
        {**context.params, "rules": None},
        rules=read_rules(yaml_file(found), found.parent, scores_logs=False) if found else None,
        decisions=decisions and yaml_file(decisions),
    )
    table = season_job([NamedBytes(_name_of(r), read_file(r)) for r in rounds], settings, overall)
    if output:
        from contestgrid.views.html.season import season_files

        make_folder(output)
        for name, content in season_files(table):
            write_file(output / name, content)
    if form == "table":
        console.show(season_lines(table))
    else:
        console.write((season_json if form == "json" else season_csv)(table), None, form)
    console.say(*([f"Wrote {output / 'index.html'}."] if output else []))
    console.give_notices(table.notices, strict)


def _name_of(path: Path) -> str:
    """Without the folders above it, since notices are published."""
    return f"{path.resolve().parent.name}/{path.name}" if path.name == RESULTS_MARKER else path.name


def _round_files(path: Path) -> Iterator[Path]:
    if not path.is_dir():
        yield path
    elif (path / RESULTS_MARKER).is_file():
        yield path / RESULTS_MARKER
    elif not (path / SEASON_MARKER).exists():
        for inner in sorted(path.iterdir(), key=lambda inner: in_natural_order(inner.name)):
            yield from () if is_clutter(inner.name) else _round_files(inner)
