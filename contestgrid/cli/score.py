"""`contestgrid score`."""

from typing import Annotated

import typer

from contestgrid.cli import console, inputs
from contestgrid.cli import options as opt
from contestgrid.errors import ContestgridError

_FORMATS = ("table", "json", "csv", "html")


def score(
    logs: opt.Logs,
    rules_name: opt.RulesName = None,
    home: opt.Home = None,
    force_home: opt.ForceHome = False,
    call: opt.Call = None,
    day: opt.Day = None,
    start: opt.Start = None,
    end: opt.End = None,
    any_time: opt.AnyTime = False,
    power: opt.Power = None,
    category: opt.Category = None,
    watch: Annotated[
        bool, typer.Option("--watch", help="Follow the log as your logger writes it.")
    ] = False,
    form: Annotated[
        str | None, opt.text_option("--format", "|".join(_FORMATS), "Default: by -o, else table.")
    ] = None,
    output: opt.Output = None,
    encoding: opt.Encoding = None,
    date_order: opt.DateOrder = None,
    strict: opt.Strict = False,
) -> None:
    """Score a log, and explain every point."""
    form = opt.output_format(form, output, _FORMATS)
    options = opt.entry_options(
        home, force_home, call, (day, start, end, any_time), power, category
    )
    paths = inputs.expanded(logs)
    if watch and (output or form in ("csv", "html") or inputs.STANDARD_INPUT in paths):
        raise typer.BadParameter("--watch follows files, and prints a table or JSON. Leave out -o.")
    output, rules = inputs.destination(output, paths), inputs.named_rules(rules_name)
    if watch:
        from contestgrid.cli.watch import Watcher

        Watcher(paths, rules, options, form, encoding, date_order).run()
        return
    from contestgrid.scoring.whole_log import require_home, score_logs

    with console.progress() as report:
        read = inputs.read_logs(paths, encoding, date_order, report)
    rules = rules or inputs.rules_of_logs(read)
    with console.progress() as report:
        result = score_logs(read, rules, options, report)
    try:
        require_home(result)
    except ContestgridError:
        # They may show why: a malformed locator in the header, for one.
        console.give_notices([notice for log in read for notice in log.notices])
        raise

    if form == "table":
        from contestgrid.report.score_text import score_lines

        console.show(score_lines(result), output)
    elif form == "html":
        from contestgrid.report.html.pages import score_page

        console.write([score_page(result)], output)
    else:
        from contestgrid.report import score_data

        if form == "json":
            console.write(score_data.score_json(result), output)
        else:
            console.write_csv(score_data.score_csv(result), output)
    if output or form == "csv":
        from contestgrid.report.score_words import caveats

        console.say(f"Total: {result.arithmetic}", *caveats(result))
        console.say(*[f"Wrote {output}."] if output else [])
    console.give_notices(result.notices, strict)
