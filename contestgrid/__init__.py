"""Score, enrich and cross-check amateur radio logs by Maidenhead locator.

The names in `__all__` are the public interface. Each is imported when first used, so that the
command starts quickly.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from contestgrid.version import __version__

if TYPE_CHECKING:
    from contestgrid.checking.results import CheckedQso, Entry, Results
    from contestgrid.checking.run import check
    from contestgrid.errors import ContestgridError, LocatorError, LogError, RulesError
    from contestgrid.formats.detect import read_log
    from contestgrid.geo.locator import Locator
    from contestgrid.log.model import Log, Qso
    from contestgrid.log.notices import Notice
    from contestgrid.rulebook.lookup import load_rules
    from contestgrid.rulebook.schema import Rules
    from contestgrid.scoring.results import Score, ScoredQso
    from contestgrid.scoring.scorer import Scorer
    from contestgrid.scoring.whole_log import score

__all__ = [
    "CheckedQso",
    "ContestgridError",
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
    "load_rules",
    "read_log",
    "score",
]

_MODULES = {
    "checking.results": ("CheckedQso", "Entry", "Results"),
    "checking.run": ("check",),
    "errors": ("ContestgridError", "LocatorError", "LogError", "RulesError"),
    "formats.detect": ("read_log",),
    "geo.locator": ("Locator",),
    "log.model": ("Log", "Qso"),
    "log.notices": ("Notice",),
    "rulebook.lookup": ("load_rules",),
    "rulebook.schema": ("Rules",),
    "scoring.results": ("Score", "ScoredQso"),
    "scoring.scorer": ("Scorer",),
    "scoring.whole_log": ("score",),
}


def __getattr__(name: str) -> object:
    for module, names in _MODULES.items():
        if name in names:
            return getattr(import_module(f"contestgrid.{module}"), name)
    raise AttributeError(f"module 'contestgrid' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
