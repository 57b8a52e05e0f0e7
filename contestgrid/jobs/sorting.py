"""What a heap of files is: one station's log, a lifetime log, a contest's logs, or rounds."""

import re
from collections.abc import Mapping
from contextlib import suppress
from pathlib import PurePosixPath
from typing import Literal, NamedTuple

from contestgrid.checking.intake import call_of
from contestgrid.errors import LogError
from contestgrid.files import NamedBytes
from contestgrid.folders import DECISIONS_NAMES
from contestgrid.formats.detect import DOCUMENTS, is_log, parse_log
from contestgrid.jobs.arrivals import arrivals_of
from contestgrid.log.calls import BASES
from contestgrid.log.model import Log
from contestgrid.log.times import DAY
from contestgrid.rulebook.yaml_reader import parse_yaml
from contestgrid.season.reading import read_rounds, without_published_pages
from contestgrid.text import in_natural_order

_MOST_LOGS_READ = 12
_MOST_BYTES_READ = 2 << 20
_LONGEST_CONTEST_DAYS = 45


class Heap(NamedTuple):
    """`sample` is some logs, to recognise the contest by. `settings` is YAML files by kind."""

    kind: Literal["log", "lifetime", "contest", "season", "settings"]
    files: dict[str, bytes]
    sample: list[Log]
    settings: dict[str, NamedBytes]


def sorted_out(files: Mapping[str, bytes]) -> Heap:
    """Look at enough of the files to tell. A LogError says why, if none is a log."""
    settings, rest = {}, {}
    for path, data in files.items():
        if re.search(r"(?i)\.ya?ml$", path):
            file = NamedBytes(PurePosixPath(path).name, data)
            settings[_yaml_kind(file)] = file
        elif re.search(r"(?i)cty[^/]*\.csv$", path):
            settings["countries"] = NamedBytes(PurePosixPath(path).name, data)
        else:
            rest[path] = data
    if not rest:
        return Heap("settings", rest, [], settings)
    if rounds := _rounds_among(rest):
        return Heap("season", rounds, [], settings)
    arrivals = arrivals_of(rest)
    if arrivals.decisions:
        settings.setdefault("decisions", arrivals.decisions)
    logs = {
        name: m
        for name, m in arrivals.files.items()
        if isinstance(m.content, bytes) and is_log(m.content)
    }
    if not logs:
        for name, member in arrivals.files.items():
            if isinstance(member.content, LogError):
                raise member.content
            parse_log(member.content, name)
        raise LogError("There is no log among these files.")
    sample, calls = [], set()
    for name, member in list(logs.items())[:: len(logs) // _MOST_LOGS_READ + 1]:
        with suppress(LogError):
            assert isinstance(member.content, bytes)
            is_packed = member.content.startswith((b"PK", b"\xd0\xcf"))
            sample.append(
                parse_log(member.content[: None if is_packed else _MOST_BYTES_READ], name)
            )
            calls.add(BASES[call_of(sample[-1], member.came_in) or ""])
    if len(calls - {""}) > 1:
        return Heap("contest", rest, sample, settings)
    days = [qso.seconds // DAY for log in sample for qso in log.qsos if qso.seconds]
    is_long = bool(days) and max(days) - min(days) > _LONGEST_CONTEST_DAYS
    is_lifetime = is_long and len(logs) == 1 and sample[0].format in DOCUMENTS
    return Heap("lifetime" if is_lifetime else "log", rest, sample, settings)


def _rounds_among(files: Mapping[str, bytes]) -> dict[str, bytes]:
    """The results among files, unless there are logs too, or one sheet that may be a log."""
    rounds: dict[str, bytes] = {}
    for path in without_published_pages(sorted(files, key=in_natural_order)):
        try:
            read_rounds(NamedBytes(path, files[path]))
        except LogError:
            if not rounds or is_log(files[path]):
                return {}
        rounds[path] = files[path]
    return {} if len(files) == 1 and is_log(*files.values()) else rounds


def _yaml_kind(file: NamedBytes) -> str:
    keys = parse_yaml(file, merges=True)[0].keys()
    if file.name.lower() in DECISIONS_NAMES or keys & {
        "logs",
        "qsos",
        "clubs",
        "doubts",
        "entrants",
    }:
        return "decisions"
    return "rules" if keys & {"points", "extends", "periods", "bands", "season"} else "station"
