"""`contestgrid distance`."""

from typing import Annotated

import typer

from contestgrid.cli import console, inputs
from contestgrid.cli import options as opt
from contestgrid.cli.locate import refuse_options

_FORMATS = ("table", "json", "csv")


def distance(
    start: Annotated[str, typer.Argument(metavar="A", help="A locator, or LAT,LON.")],
    end: Annotated[str, typer.Argument(metavar="B", help="Another.")],
    rules_name: opt.RulesName = None,
    form: Annotated[
        str, opt.text_option("--format", "|".join(_FORMATS), "What to print.")
    ] = "table",
) -> None:
    """Measure the distance and bearing between two places."""
    from contestgrid.report.path import measure, path_csv, path_json, path_lines

    form = opt.one_of("--format", form, _FORMATS)
    refuse_options([start, end])
    path = measure(start, end, inputs.named_rules(rules_name))
    if form == "json":
        console.write([path_json(path)])
    elif form == "csv":
        console.write_csv(path_csv(path))
    else:
        console.show(path_lines(path))
