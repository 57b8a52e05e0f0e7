"""The station file: details that a sponsor wants and a log seldom has."""

from collections.abc import Mapping
from typing import NamedTuple

from pydantic import Field

from contestgrid.files import NamedBytes
from contestgrid.log.notices import Notice
from contestgrid.rulebook.mistakes import validated
from contestgrid.rulebook.values import LocatorText, Model, Text, Upper
from contestgrid.rulebook.yaml_reader import Place, Section, parse_yaml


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


class StationFile(NamedTuple):
    """The details in a station file, and notices on reading it."""

    details: dict[str, str]
    notices: tuple[Notice, ...]


def read_station(file: NamedBytes) -> StationFile:
    """Read and check a station file."""
    data, mistakes = parse_yaml(file)
    details = validated(Station, data, mistakes).model_dump(exclude_none=True)
    return StationFile(details, data.notices)


def checked_details(details: Mapping[str, object]) -> dict[str, str]:
    """Check details from --set or from a form, by the same rules as a station file."""
    data = Section(Place("Station details"))
    for typed, value in details.items():
        key = typed.strip().lower()
        data[key], data.places[key] = str(value), data.place
    return validated(Station, data).model_dump(exclude_none=True) if data else {}
