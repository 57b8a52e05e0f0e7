"""What an entry's headers, records and options say of the entrant."""

from contestgrid.log.calls import PARTS
from contestgrid.log.category import is_rover, power_class, watts
from contestgrid.log.exchange import own_call
from contestgrid.log.model import Header, Qso
from contestgrid.scoring.options import Options


class Profile:
    """Category, power, and whether it roves. A log's word wins over the options."""

    def __init__(self, options: Options) -> None:
        self.category = options.category
        self.headers: set[Header] = set()
        self._call = options.call
        self._stated_power = power_class(options.power) or power_class(options.category)
        self._most_watts = 0.0
        self._signs_as_rover = False

    def read_header(self, header: Header) -> bool:
        """Take the category and power that a log states. True if the category is new."""
        self.headers.add(header)
        stated = power_class(header.power) or power_class(header.category)
        self._stated_power = stated or self._stated_power
        changed = bool(header.category) and header.category != self.category
        self.category = header.category or self.category
        return changed

    def read_record(self, qso: Qso) -> None:
        """Take a record's power and own call."""
        self._most_watts = max(self._most_watts, watts(qso.fields.get("TX_PWR")) or 0)
        if PARTS[self._call or own_call(qso) or ""].is_rover:
            self._signs_as_rover = True

    @property
    def power(self) -> str | None:
        """The power class: as stated, else from the highest TX_PWR."""
        return self._stated_power or power_class(f"{self._most_watts:f}")

    @property
    def is_rover(self) -> bool:
        """Whether its call or its category is a rover's."""
        return self._signs_as_rover or is_rover(self.category)
