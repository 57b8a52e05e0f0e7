"""`contestgrid convert`."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Annotated

from contestgrid.cli import console, inputs
from contestgrid.cli import options as opt
from contestgrid.errors import ContestgridError
from contestgrid.files import make_folder
from contestgrid.text import counted, listed

_TARGETS = ("adi", "adx", "cabrillo", "edi", "csv", "geojson", "kml")
_SUBMISSIONS = ("cabrillo", "edi")


def convert(
    logs: opt.Logs,
    target: Annotated[str, opt.text_option("--to", "FORMAT", f"{listed(_TARGETS, 'or')}.")],
    rules_name: opt.RulesName = None,
    home: opt.Home = None,
    force_home: opt.ForceHome = False,
    output: opt.Output = None,
    call: opt.Call = None,
    day: opt.Day = None,
    start: opt.Start = None,
    end: Annotated[str | None, opt.text_option("--until", "TIME", "As --to of score.")] = None,
    any_time: opt.AnyTime = False,
    power: opt.Power = None,
    category: opt.Category = None,
    station: Annotated[
        Path | None, opt.text_option("--station", "FILE", "Header details for a submission.")
    ] = None,
    settings: Annotated[
        list[str] | None, opt.text_option("--set", "KEY=VALUE", "One such detail: location=CT.")
    ] = None,
    encoding: opt.Encoding = None,
    date_order: opt.DateOrder = None,
    strict: opt.Strict = False,
) -> None:
    """Write the file to submit, or a log in another format."""
    target = opt.one_of("--to", "adi" if target.lower() == "adif" else target, _TARGETS)
    in_file: dict[str, str] = {}
    given: dict[str, str] = {}
    on_station: Sequence[object] = ()
    if station or settings:
        from contestgrid.report.submission.station import read_settings, read_station

        (in_file, on_station), given = read_station(station), read_settings(settings or [])
    said = in_file | given
    power = power or said.get("power")
    options = opt.entry_options(
        home or said.get("locator"),
        force_home,
        call or given.get("call"),
        (day, start, end, any_time),
        power,
        category or said.get("category"),
    )
    paths, rules = inputs.expanded(logs), inputs.named_rules(rules_name)
    output = inputs.destination(output, paths, is_log=target not in ("csv", "geojson", "kml"))
    with console.progress() as report:
        read = inputs.read_logs(paths, encoding, date_order, report)

    if target in _SUBMISSIONS:
        from contestgrid.report.submission.files import submission

        rules = rules or inputs.rules_of_logs(read)
        given |= {"power": power} if power else {}
        files, score, notices = submission(read, target, rules, options, in_file, given)
        done = _write_submission(files, output, paths, target)
        done.append(f"Claimed: {score.arithmetic}")
    else:
        from contestgrid.report.conversion import Conversion

        conversion = Conversion(read, rules, options)
        (console.write_csv if target == "csv" else console.write)(conversion.to(target), output)
        notices = conversion.notices()
        done = [f"Wrote {counted(conversion.written, 'QSO')} to {output}."] if output else []
    console.say(*done)
    console.give_notices([*on_station, *notices], strict)


def _write_submission(
    files: Mapping[str, bytes], output: Path | None, paths: Sequence[Path], target: str
) -> list[str]:
    is_folder = output is not None and (
        output.is_dir() or (target == "edi" and output.suffix.lower() != ".edi")
    )
    if output and is_folder:
        places = [inputs.destination(output / name, paths, is_log=True) for name in files]
        make_folder(output)
    elif len(files) > 1:
        raise ContestgridError(
            f"EDI takes a file for each band, and there are {len(files)}: {listed(files)}. "
            "Name a folder for them, such as -o entry."
        )
    else:
        places = [output]
    for place, data in zip(places, files.values(), strict=True):
        console.write([data], place)
    return [f"Wrote {place}." for place in places if place]
