"""Errors whose messages are written for the user: place, cause and remedy."""


class ContestgridError(Exception):
    """The root of every error that contestgrid raises on purpose."""


class LocatorError(ContestgridError, ValueError):
    """Text that is not a locator or a position."""


class LogError(ContestgridError):
    """A file that cannot be read or used as a log."""


class RulesError(ContestgridError):
    """A rule file, or another YAML file of ours, that is missing or has mistakes."""
