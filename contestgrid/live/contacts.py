"""The QSOs that loggers have announced, and the ADI file in which they are kept."""

import hashlib
import re
from collections.abc import Mapping

from contestgrid.errors import LogError
from contestgrid.formats.adif.fields import ADIF_VERSION
from contestgrid.formats.detect import parse_log
from contestgrid.live.announcement import Announcement

_OPENING = b"Kept by contestgrid listen"
_ID = "APP_CONTESTGRID_ID"
# This header field lists the edited and deleted QSOs, so that a repeated message cannot undo that.
_SUPERSEDED = "APP_CONTESTGRID_SUPERSEDED"
_IDENTIFYING_FIELDS = ("CALL", "QSO_DATE", "TIME_ON", "BAND", "MODE", "STATION_CALLSIGN")


def _digest(value: object) -> str:
    return hashlib.sha256(ascii(value).encode()).hexdigest()[:12]


def _adi_text(fields: Mapping[str, str]) -> str:
    return "".join(f"<{name}:{len(value)}>{value} " for name, value in fields.items() if value)


def _storable(fields: Mapping[str, str]) -> dict[str, str]:
    """The fields as they will be read back. Without < and >, no value can look like a tag."""
    return {
        name: value.replace("<", "(").replace(">", ")").strip()
        for name, value in fields.items()
        if value.strip() and re.fullmatch("[A-Z0-9_]+", name)
    }


class Contacts:
    """The QSOs by their ids. `data` is the file from an earlier run, and may be empty."""

    def __init__(self, data: bytes, name: str) -> None:
        self._records: dict[str, dict[str, str]] = {}
        self._superseded: set[str] = set()
        if not data.strip():
            return
        if not data.removeprefix(b"\xef\xbb\xbf").startswith(_OPENING):
            raise LogError(f"{name} was made by another program. Give --log a new file name.")
        if found := re.search(rf"<{_SUPERSEDED}:\d+>([0-9a-f ]*)".encode(), data):
            self._superseded = set(found[1].decode().split())
        for qso in parse_log(data, name).qsos:
            key = qso.fields.get(_ID)
            if not key or key in self._records:
                key = f"record {qso.index}"
            self._records[key] = dict(qso.fields)

    def apply(self, announcement: Announcement) -> None:
        """Add, replace or delete a QSO."""
        logger_id, fields, old_fields = announcement
        given_key = _storable({_ID: logger_id or ""}).get(_ID)
        old_key = given_key or (self._key_of(old_fields) if old_fields else None)
        if fields is None:
            self._delete(old_key)
            return
        key = given_key or _digest([fields.get(name) for name in _IDENTIFYING_FIELDS])
        record = _storable({**fields, _ID: key})
        is_repeat = old_fields is None and _digest(sorted(record.items())) in self._superseded
        if is_repeat or record == self._records.get(key):
            return
        if old_key != key:
            self._delete(old_key)
        if key in self._records:
            self._supersede(self._records[key])
        self._records[key] = record

    def _key_of(self, fields: Mapping[str, str]) -> str | None:
        same = (key for key, record in self._records.items() if fields.items() <= record.items())
        return next(same, None)

    def _delete(self, key: str | None) -> None:
        if key in self._records:
            self._supersede(self._records.pop(key))

    def _supersede(self, record: Mapping[str, str]) -> None:
        self._superseded.add(_digest(sorted(record.items())))

    def as_adi(self) -> bytes:
        """The whole file."""
        superseded = " ".join(sorted(self._superseded))
        header = {"ADIF_VER": ADIF_VERSION, "PROGRAMID": "contestgrid", _SUPERSEDED: superseded}
        records = "".join(f"{_adi_text(record)}<EOR>\n" for record in self._records.values())
        return _OPENING + f"\n{_adi_text(header)}<EOH>\n{records}".encode(errors="replace")
