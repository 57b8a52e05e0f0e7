"""Errors whose messages are written for the user: place, cause and remedy."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager


class ContestgridError(Exception):
    """The root of every error that contestgrid raises on purpose."""


class LocatorError(ContestgridError, ValueError):
    """Text that is not a locator or a position."""


class LogError(ContestgridError):
    """A file that cannot be read or used as a log."""


class RulesError(ContestgridError):
    """A rule file, or another YAML file of ours, that is missing or has mistakes."""


class UsageError(ContestgridError):
    """Options that cannot be given together, or in that form."""


@contextmanager
def explained(notes: Iterable[str]) -> Iterator[None]:
    """Add notes to any of our errors that is raised within. A front end shows them first."""
    try:
        yield
    except ContestgridError as fault:
        for note in notes:
            fault.add_note(note)
        raise


class MissingError(LogError):
    """What the user can put right with one setting. `choices` are its values, each in words."""

    def __init__(
        self, message: str, setting: str = "", choices: dict[str, str] | None = None
    ) -> None:
        super().__init__(message)
        self.setting, self.choices = setting, choices or {}
