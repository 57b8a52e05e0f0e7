"""What a rule can mean by "once per": band, mode, day and so on."""

from collections.abc import Callable, Hashable
from operator import attrgetter

from contestgrid.log.calls import PARTS
from contestgrid.log.modes import mode_group
from contestgrid.log.times import DAY
from contestgrid.scoring.results import ScoredQso

SCOPES: dict[str, Callable[[ScoredQso], Hashable]] = {
    "band": attrgetter("qso.band"),
    "mode": attrgetter("qso.mode"),
    "mode_group": lambda q: q.qso.mode and mode_group(q.qso.mode),
    "analogue_or_digital": lambda q: q.qso.mode and mode_group(q.qso.mode) == "DIGITAL",
    "day": lambda q: q.seconds and q.seconds // DAY,
    "stage": lambda q: q.traits and q.traits.stage,
    "own_square": lambda q: q.home and q.home[:4],
    "their_square": lambda q: q.locator and q.locator[:4],
    "rover_square": lambda q: q.locator and PARTS[q.worked].is_rover and q.locator[:4],
}
