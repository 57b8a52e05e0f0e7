"""Whose log it is, and who operated."""

from collections import Counter
from collections.abc import Iterable, Sequence

from contestgrid.log.calls import clean_call
from contestgrid.log.model import Qso
from contestgrid.memo import Memo

_CALLS = Memo(clean_call)


def own_call(qso: Qso) -> str | None:
    """The call of the station that logged a QSO."""
    return _stated_call(qso) or _CALLS[qso.fields.get("OPERATOR")]


def _stated_call(qso: Qso) -> str | None:
    logged, header = _CALLS[qso.fields.get("STATION_CALLSIGN")], qso.header.call
    # Some loggers leave /R or /P out of the lines.
    return header if not logged or (header and header.startswith(f"{logged}/")) else logged


def _by_frequency(calls: Iterable[str | None]) -> list[str]:
    return [call for call, _ in Counter(calls).most_common() if call]


def station_call(qsos: Sequence[Qso]) -> str | None:
    """The call under which records were made. A lone operator's stands for it; not one of many."""
    # A spread of the records is enough, where they state it.
    if stated := _by_frequency(map(_stated_call, qsos[:: len(qsos) // 200 + 1])):
        return stated[0]
    crew = operators(qsos)
    owners = _by_frequency(_CALLS[qso.fields.get("OWNER_CALLSIGN")] for qso in qsos)
    return next(iter(crew if len(crew) == 1 else owners), None)


def operators(qsos: Iterable[Qso]) -> list[str]:
    """Everyone who made a QSO, in the order of their first."""
    calls = dict.fromkeys(_CALLS[qso.fields.get("OPERATOR")] for qso in qsos)
    return [call for call in calls if call]
