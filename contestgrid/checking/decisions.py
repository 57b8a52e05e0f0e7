"""The manager's decisions: an optional YAML file beside the logs."""

import json
import re
from collections.abc import Collection, Mapping, Sequence
from typing import Annotated, Literal

from pydantic import AfterValidator, Field, PrivateAttr

from contestgrid.errors import ContestgridError
from contestgrid.files import NamedBytes
from contestgrid.folders import DECISIONS_NAMES
from contestgrid.log.notices import Notice
from contestgrid.log.status import Doubt
from contestgrid.rulebook.mistakes import all_mistakes, validated
from contestgrid.rulebook.values import (
    KEYWORD,
    BandName,
    ListOf,
    LocatorText,
    Model,
    Power,
    Text,
    Upper,
)
from contestgrid.rulebook.yaml_reader import Section, parse_yaml
from contestgrid.text import decode, did_you_mean, known_encoding, quoted

DECISIONS_FILE = DECISIONS_NAMES[0]
Ruling = Annotated[Literal["reinstate", "strike"], KEYWORD]


def _encoding(name: str) -> str:
    try:
        return known_encoding(name)
    except ContestgridError as fault:
        raise ValueError(str(fault)) from None


class LogDecision(Model):
    """What overrides one file's own word."""

    call: Upper | None = None
    locator: LocatorText | None = None
    category: Text | None = None
    club: Text | None = None
    power: Power | None = None
    band: BandName | None = None
    use: bool | None = None
    reviewed: bool = False
    clock_offset_min: Annotated[int, Field(ge=-10_000_000, le=10_000_000)] | None = None
    encoding: Annotated[Text, AfterValidator(_encoding)] | None = None
    date_order: Annotated[Literal["dmy", "mdy", "ymd"], KEYWORD] | None = None


class QsoDecision(Model):
    """A ruling on one record."""

    log: Text
    record: Annotated[int, Field(ge=1)]
    decision: Ruling
    reason: Text


class Decisions(Model):
    """The whole file."""

    logs: dict[Text, LogDecision] = {}
    clubs: dict[Text, ListOf[Text]] = {}
    entrants: dict[Upper, ListOf[Upper]] = {}
    qsos: list[QsoDecision] = []
    doubts: dict[Annotated[Doubt, KEYWORD], Ruling] = {}
    _qso_places: list[str] = PrivateAttr(default_factory=list)
    _notices: tuple[Notice, ...] = PrivateAttr(())

    @property
    def notices(self) -> tuple[Notice, ...]:
        """Those of reading the file."""
        return self._notices

    def for_log(self, file: str) -> LogDecision:
        """The decisions about a file, of which there may be none."""
        return self.logs.get(file) or LogDecision.model_construct()

    def placed_qsos(self) -> list[tuple[str, QsoDecision]]:
        """Each ruling on a record, with its `file:line`."""
        return list(zip(self._qso_places, self.qsos, strict=True))


def parsed_decisions(file: NamedBytes) -> tuple[Decisions, Section]:
    """The decisions as they stand, and the YAML that they came from."""
    data, mistakes = parse_yaml(file, merges=True)
    decisions = validated(Decisions, data, mistakes)
    decisions._notices = data.notices
    return decisions, data


def read_decisions(
    file: NamedBytes | None, files: Collection[str], aliases: Mapping[str, list[str]]
) -> Decisions:
    """Read the decisions. One about a file that is not there is a mistake, never ignored."""
    if file is None:
        return Decisions.model_construct()
    decisions, data = parsed_decisions(file)
    decisions._qso_places = data["qsos"].places if decisions.qsos else []
    named = (
        list(zip(data["logs"].places.values(), decisions.logs, strict=False))
        if decisions.logs
        else []
    )
    named += [(place, ruling.log) for place, ruling in decisions.placed_qsos()]
    missing = [
        f"{place}: there is no log called {quoted(name)}.{did_you_mean(name, files)}"
        for place, name in named
        if name not in files and name not in aliases
    ]
    if missing:
        raise all_mistakes(missing)
    logs = {name: said for alias, said in decisions.logs.items() for name in aliases.get(alias, ())}
    qsos = [
        each.model_copy(update={"log": aliases.get(each.log, [each.log])[0]})
        for each in decisions.qsos
    ]
    return decisions.model_copy(update={"logs": logs | decisions.logs, "qsos": qsos})


def with_lines(file: bytes, lines: Sequence[str]) -> bytes:
    """A decisions file, which may be empty, with lines added."""
    if not lines:
        return file or b"# The manager's decisions.\n"
    text = decode(file)[0].rstrip() or "# The manager's decisions."
    return "\n".join([text, *lines, ""]).encode()


def decision_line(part: str, value: object) -> str:
    """A line that can be added to the end of any decisions file."""
    return f"{part}: {_flow(value)}"


def _flow(value: object) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_flow(key)}: {_flow(each)}" for key, each in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(_flow, value))}]"
    is_plain = (
        isinstance(value, str) and re.fullmatch(r"\w[\w./-]*", value) and value.lower() != "null"
    )
    return str(value) if is_plain else json.dumps(value, ensure_ascii=False)
