"""Converting logs: the file to submit, or another format."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import PurePath
from typing import TYPE_CHECKING

from contestgrid.errors import UsageError, explained
from contestgrid.files import NamedBytes, safe_stem
from contestgrid.jobs.reading import chosen_rules, read_logs
from contestgrid.jobs.settings import Settings
from contestgrid.log.model import Log
from contestgrid.log.notices import Notice
from contestgrid.text import listed, printable, quoted

if TYPE_CHECKING:
    from contestgrid.scoring.results import Score

TARGETS = ("adi", "adx", "cabrillo", "edi", "csv", "geojson", "kml")
SUBMISSIONS = ("cabrillo", "edi")


@dataclass
class Converted:
    """The files by name. A submission has its `score`; other formats count the QSOs `written`."""

    files: dict[str, bytes]
    notices: list[Notice]
    score: "Score | None" = None
    written: int = 0
    remarks: list[str] = field(default_factory=list)


def target_named(text: str) -> str:
    """One of TARGETS, typed in any case."""
    target = "adi" if text.lower() == "adif" else text.lower()
    if target not in TARGETS:
        raise UsageError(f"--to must be {listed(TARGETS, 'or')}, not {quoted(text)}.")
    return target


def convert_job(files: Iterable[NamedBytes], settings: Settings) -> Converted:
    """Read files, and write them together in the format `settings.to`."""
    return convert_logs(read_logs(files, settings), settings)


def convert_logs(logs: Sequence[Log], settings: Settings) -> Converted:
    """The same for logs that have been read."""
    target, (station, on_station) = target_named(settings.to), settings.station or ({}, ())
    if target in SUBMISSIONS:
        from contestgrid.submitting.files import submission, unwritten_fields

        rules, remarks = chosen_rules(logs, settings)
        logs = [_overruled(log, settings.details) for log in logs] if settings.overrule else logs
        details = {**settings.details, **({"power": settings.power} if settings.power else {})}
        with explained(remarks):
            made, score, notices = submission(logs, target, rules, settings, station, details)
        if unwritten := unwritten_fields(score, target):
            remarks.append(printable(f"The entry has no column for {listed(unwritten[:30])}."))
        return Converted(made, [*on_station, *notices], score, remarks=remarks)
    from contestgrid.jobs.conversion import Conversion

    conversion = Conversion(logs, settings.rules, settings)
    name = f"{safe_stem(PurePath(logs[0].file).stem if logs else '')}.{target}"
    made = {name: b"".join(conversion.to(target))}
    return Converted(made, [*on_station, *conversion.notices()], written=conversion.written)


def _overruled(log: Log, details: Mapping[str, str]) -> Log:
    """A copy whose headers are silent on the category and the power, where those are given."""
    silent = [
        tag
        for key, tag in (("category", "CATEGORY"), ("power", "CATEGORY-POWER"))
        if key in details
    ]
    headers = {
        header: replace(
            header,
            category=None if "category" in details else header.category,
            power=None if "power" in details else header.power,
            details={k: v for k, v in header.details.items() if not k.startswith(tuple(silent))},
        )
        for header in log.headers
    }
    qsos = [replace(qso, header=headers[qso.header]) for qso in log.qsos]
    return replace(log, headers=list(headers.values()), qsos=qsos)
