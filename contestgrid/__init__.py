"""Score, enrich and cross-check amateur radio logs by Maidenhead locator.

The names in `__all__` are the public interface. Each is imported when first used, so that the
command starts quickly.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from contestgrid.version import __version__

if TYPE_CHECKING:
    from contestgrid.api import check, convert_log, enrich_log, read_log, results_files, score
    from contestgrid.checking.results.model import CheckedQso, Entry, Results
    from contestgrid.errors import ContestgridError, LocatorError, LogError, RulesError
    from contestgrid.geo.locator import Locator
    from contestgrid.jobs.convert import Converted
    from contestgrid.jobs.enrich import Enriched
    from contestgrid.log.model import Log, Qso
    from contestgrid.log.notices import Notice
    from contestgrid.rulebook.lookup import load_rules
    from contestgrid.rulebook.schema import Rules
    from contestgrid.scoring.results import Score, ScoredQso
    from contestgrid.scoring.scorer import Scorer

__all__ = [
    "CheckedQso",
    "ContestgridError",
    "Converted",
    "Enriched",
    "Entry",
    "Locator",
    "LocatorError",
    "Log",
    "LogError",
    "Notice",
    "Qso",
    "Results",
    "Rules",
    "RulesError",
    "Score",
    "ScoredQso",
    "Scorer",
    "__version__",
    "check",
    "convert_log",
    "enrich_log",
    "load_rules",
    "read_log",
    "results_files",
    "score",
]

_MODULES = {
    "checking.results.model": ("CheckedQso", "Entry", "Results"),
    "api": ("check", "convert_log", "enrich_log", "read_log", "results_files", "score"),
    "errors": ("ContestgridError", "LocatorError", "LogError", "RulesError"),
    "jobs.convert": ("Converted",),
    "jobs.enrich": ("Enriched",),
    "geo.locator": ("Locator",),
    "log.model": ("Log", "Qso"),
    "log.notices": ("Notice",),
    "rulebook.lookup": ("load_rules",),
    "rulebook.schema": ("Rules",),
    "scoring.results": ("Score", "ScoredQso"),
    "scoring.scorer": ("Scorer",),
}


def __getattr__(name: str) -> object:
    for module, names in _MODULES.items():
        if name in names:
            return getattr(import_module(f"contestgrid.{module}"), name)
    raise AttributeError(f"module 'contestgrid' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
