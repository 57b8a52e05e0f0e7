"""The station file: details that a sponsor wants and a log seldom has."""

from collections.abc import Sequence
from pathlib import Path

from pydantic import Field

from contestgrid.errors import ContestgridError
from contestgrid.log.notices import Notice
from contestgrid.rulebook.mistakes import validated
from contestgrid.rulebook.values import LocatorText, Model, Text, Upper
from contestgrid.rulebook.yaml_reader import Section, read_yaml
from contestgrid.text import quoted


class Station(Model):
    """Every key is optional. docs/submit.md says where each goes."""

    call: Upper | None = None
    locator: LocatorText | None = None
    category: Text | None = None
    power: Text | None = Field(None, description="Watts, or high, low or qrp.")
    club: Text | None = None
    contest: Text | None = None
    location: Text | None = None
    operators: Text | None = None
    responsible_call: Text | None = None
    name: Text | None = None
    email: Text | None = None
    phone: Text | None = None
    address: Text | None = None
    city: Text | None = None
    state: Text | None = None
    postcode: Text | None = None
    country: Text | None = None
    site: Text | None = None
    exchange: Text | None = None
    transmitter: Text | None = None
    receiver: Text | None = None
    antenna: Text | None = None
    antenna_height: Text | None = None
    remarks: Text | None = None


def read_station(path: Path | None) -> tuple[dict[str, str], tuple[Notice, ...]]:
    """The details in a station file, and notices on reading it."""
    if path is None:
        return {}, ()
    data, mistakes = read_yaml(path)
    return validated(Station, data, mistakes).model_dump(exclude_none=True), data.notices


def read_settings(settings: Sequence[str]) -> dict[str, str]:
    """The details given as `key=value`."""
    data = Section("--set")
    for setting in settings:
        key, equals, value = setting.partition("=")
        if not equals:
            raise ContestgridError(f"--set {quoted(setting)}: write it like --set location=CT.")
        key = key.strip().lower()
        data[key], data.places[key] = value, "--set"
    return validated(Station, data).model_dump(exclude_none=True) if data else {}
