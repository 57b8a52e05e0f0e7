"""What an entry's headers, records and options say of the entrant."""

from collections.abc import Mapping

from contestgrid.log.calls import PARTS
from contestgrid.log.category import POWER_CLASSES, is_rover, power_class, watts
from contestgrid.log.model import Header, Qso
from contestgrid.log.station import own_call
from contestgrid.rulebook.entry import PowerLimits
from contestgrid.scoring.options import Options


class Profile:
    """Category, power, and whether it roves. A log's word wins over the options."""

    def __init__(self, options: Options, limits: PowerLimits) -> None:
        self.category = options.category
        self.headers: set[Header] = set()
        self._call, self._limits = options.call, limits
        self._stated_power = _stated_power(options.power, options.category)
        self._most_watts: dict[str | None, float] = {}
        self._signs_as_rover = False

    def read_header(self, header: Header) -> bool:
        """Take the category and power that a log states. True if the category is new."""
        self.headers.add(header)
        self._stated_power = _stated_power(header.power, header.category) or self._stated_power
        changed = bool(header.category) and header.category != self.category
        self.category = header.category or self.category
        return changed

    def read_record(self, qso: Qso) -> None:
        """Take a record's power and own call."""
        logged = watts(qso.fields.get("TX_PWR")) or 0
        self._most_watts[qso.band] = max(self._most_watts.get(qso.band, 0), logged)
        if PARTS[self._call or own_call(qso) or ""].is_rover:
            self._signs_as_rover = True

    @property
    def power(self) -> str | None:
        """The power class: as stated, else from the highest TX_PWR."""
        if self._stated_power:
            return self._class_of(dict.fromkeys(self._most_watts or [None], self._stated_power))
        return self.logged_power

    @property
    def logged_power(self) -> str | None:
        """The power class by the highest TX_PWR on each band."""
        return self._class_of({band: f"{most:f}" for band, most in self._most_watts.items()})

    def _class_of(self, by_band: Mapping[str | None, str]) -> str | None:
        classes = {power_class(text, self._limits.on(band)) for band, text in by_band.items()}
        return next((name for name in POWER_CLASSES if name in classes), None)

    @property
    def is_rover(self) -> bool:
        """Whether its call or its category is a rover's."""
        return self._signs_as_rover or is_rover(self.category)


def _stated_power(power: str | None, category: str | None) -> str | None:
    """A class that the category names wins over a number of watts."""
    named = None if watts(category) else power_class(category)
    return power if power_class(power) and not (named and watts(power)) else named
