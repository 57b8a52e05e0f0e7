"""The start of most jobs: the logs, and the rules for them."""

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from contestgrid.files import NamedBytes
from contestgrid.formats.detect import parse_log
from contestgrid.jobs.settings import Settings
from contestgrid.log.model import Log

if TYPE_CHECKING:
    from contestgrid.rulebook.schema import Rules


def read_logs(files: Iterable[NamedBytes], settings: Settings) -> list[Log]:
    """The log in each file."""
    return [
        parse_log(data, name, settings.encoding, settings.date_order, settings.progress)
        for name, data in files
    ]


def chosen_rules(logs: Sequence[Log], settings: Settings) -> "tuple[Rules, list[str]]":
    """The user's rules; else those that the logs call for, with a remark that says which."""
    if settings.rules:
        return settings.rules, []
    from contestgrid.rulebook.choice import rules_for

    rules, why = rules_for(logs)
    return rules, [f"Using the rules {rules.id}, since {why}. Choose others with --rules."]
