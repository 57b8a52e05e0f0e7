"""The contacts that have been announced. All that is known of them is in one ADI file."""

import hashlib
import re
from collections.abc import Mapping

from contestgrid.errors import LogError
from contestgrid.formats.adif.fields import ADIF_VERSION
from contestgrid.formats.detect import parse_log
from contestgrid.live.announcement import Announcement

_OPENING = b"Kept by contestgrid listen"
_ID = "APP_CONTESTGRID_ID"
# In the header: what has been edited or deleted, so that a late repeat cannot bring it back.
_SUPERSEDED = "APP_CONTESTGRID_SUPERSEDED"
_NAMING_FIELDS = ("CALL", "QSO_DATE", "TIME_ON", "BAND", "MODE", "STATION_CALLSIGN")


def _digest(value: object) -> str:
    return hashlib.sha256(ascii(value).encode()).hexdigest()[:12]


def _text(fields: Mapping[str, str]) -> str:
    return "".join(f"<{name}:{len(value)}>{value} " for name, value in fields.items() if value)


def _storable(fields: Mapping[str, str]) -> dict[str, str]:
    """As the file will give them back. With no bracket, no value can pass for a tag."""
    values = {
        name: value.replace("<", "(").replace(">", ")").strip() for name, value in fields.items()
    }
    return {
        name: value for name, value in values.items() if value and re.fullmatch("[A-Z0-9_]+", name)
    }


class Contacts:
    """`data` is the file that an earlier run kept, or nothing."""

    def __init__(self, data: bytes, name: str) -> None:
        self._records: dict[str, dict[str, str]] = {}
        self._superseded: set[str] = set()
        if not data.strip():
            return
        if not data.removeprefix(b"\xef\xbb\xbf").startswith(_OPENING):
            raise LogError(
                f"{name} was made by another program, so it is left alone. Give --log a new name."
            )
        if found := re.search(rf"<{_SUPERSEDED}:\d+>([0-9a-f ]*)".encode(), data):
            self._superseded = set(found[1].decode().split())
        for qso in parse_log(data, name).qsos:
            key = qso.fields.get(_ID, "")
            self._records[f"record {qso.index}" if not key or key in self._records else key] = dict(
                qso.fields
            )

    def take(self, said: Announcement) -> None:
        """Add, replace or delete a contact."""
        given = _storable({_ID: said.id or ""}).get(_ID)
        old = given or (said.was and self._found(said.was))
        if said.fields is None:
            self._retire(old or "")
            self._records.pop(old or "", None)
            return
        key = given or _digest([said.fields.get(name) for name in _NAMING_FIELDS])
        record = _storable({**said.fields, _ID: key})
        is_repeat = said.was is None and _digest(sorted(record.items())) in self._superseded
        if is_repeat or record == self._records.get(key):
            return
        if old and old != key:
            self._retire(old)
            self._records.pop(old, None)
        self._retire(key)
        self._records[key] = record

    def _found(self, was: Mapping[str, str]) -> str | None:
        same = (key for key, record in self._records.items() if was.items() <= record.items())
        return next(same, None)

    def _retire(self, key: str) -> None:
        if record := self._records.get(key):
            self._superseded.add(_digest(sorted(record.items())))

    def as_adi(self) -> bytes:
        """The whole file."""
        superseded = " ".join(sorted(self._superseded))
        header = {"ADIF_VER": ADIF_VERSION, "PROGRAMID": "contestgrid", _SUPERSEDED: superseded}
        records = "".join(f"{_text(record)}<EOR>\n" for record in self._records.values())
        return _OPENING + f"\n{_text(header)}<EOH>\n{records}".encode(errors="replace")
