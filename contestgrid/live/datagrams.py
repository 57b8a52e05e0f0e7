"""Reading the QSOs in a datagram."""

import struct

from contestgrid.errors import LogError
from contestgrid.formats.detect import parse_log
from contestgrid.live.announcement import Announcement
from contestgrid.live.n1mm import n1mm_announcement
from contestgrid.text import decode

# WSJT-X and JTDX send a magic number, a schema and a type. Then each text follows its length.
_WSJTX_MAGIC = bytes.fromhex("adbccbda")
_LOGGED_ADIF = 12
_NULL_TEXT = 0xFFFFFFFF


def announcements(datagram: bytes) -> list[Announcement]:
    """The list is empty if the datagram is damaged, or is not about a QSO."""
    if datagram.startswith(_WSJTX_MAGIC):
        return _from_adif(_logged_adif(datagram))
    text = decode(datagram)[0]
    if found := n1mm_announcement(text):
        return [found]
    return [] if text.lstrip().startswith("<?xml") else _from_adif(datagram)


def _logged_adif(datagram: bytes) -> bytes:
    try:
        kind, id_length = struct.unpack_from(">II", datagram, 8)
        start = 20 + (0 if id_length == _NULL_TEXT else id_length)
        (length,) = struct.unpack_from(">I", datagram, start - 4)
    except struct.error:
        return b""
    is_whole = kind == _LOGGED_ADIF and start + length <= len(datagram)
    return datagram[start : start + length] if is_whole else b""


def _from_adif(data: bytes) -> list[Announcement]:
    try:
        log = parse_log(data, "datagram") if b"<eor>" in data.lower() else None
    except LogError:
        return []
    if log is None or log.format != "adi":
        return []
    whole = log.qsos[:-1] if log.cut_short else log.qsos
    return [
        Announcement(qso.fields.get("APP_N1MM_ID"), dict(qso.fields))
        for qso in whole
        if qso.call and qso.seconds is not None
    ]
