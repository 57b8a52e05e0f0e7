"""Receiving datagrams. Nothing is ever sent."""

import errno
import select
import socket
from collections.abc import Iterable
from contextlib import suppress

from contestgrid.errors import ContestgridError

N1MM_PORT, WSJTX_PORT = 12060, 2237
_LARGEST_DATAGRAM = 65_535
_MOST_AT_ONCE = 5000
_BUFFER_BYTES = 4 << 20


class Ports:
    """Listens on those of the ports that are free. `faults` has a message for each other port."""

    def __init__(self, address: str, numbers: Iterable[int]) -> None:
        self._sockets: list[socket.socket] = []
        self.faults = [fault for n in dict.fromkeys(numbers) if (fault := self._open(address, n))]
        if not self._sockets:
            raise ContestgridError("\n".join(self.faults))
        self.numbers: list[int] = [each.getsockname()[1] for each in self._sockets]

    def _open(self, address: str, number: int) -> str | None:
        family = socket.AF_INET6 if ":" in address else socket.AF_INET
        opened = socket.socket(family, socket.SOCK_DGRAM)
        try:
            # Windows would otherwise let another program share the port, and take our datagrams.
            if exclusive := getattr(socket, "SO_EXCLUSIVEADDRUSE", None):
                opened.setsockopt(socket.SOL_SOCKET, exclusive, 1)
            opened.bind((address, number))
        except OSError as fault:
            opened.close()
            if fault.errno not in (errno.EADDRINUSE, errno.EACCES):
                advice = "Give --bind an address of this computer."
                return f"It is not possible to listen on {address}: {fault.strerror}. {advice}"
            return (
                f"Port {number} is in use, perhaps by GridTracker, JTAlert or another contestgrid. "
                "Close that program, or give the logger and --port another port number."
            )
        # A logger that sends its whole log again does so in one burst.
        with suppress(OSError):
            opened.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, _BUFFER_BYTES)
        self._sockets.append(opened)
        return None

    def received(self, wait_seconds: float) -> list[bytes]:
        """The datagrams that have arrived. If there are none, it waits a while for the first."""
        datagrams: list[bytes] = []
        while len(datagrams) < _MOST_AT_ONCE:
            ready, _, _ = select.select(self._sockets, [], [], 0 if datagrams else wait_seconds)
            if not ready:
                break
            datagrams += (each.recv(_LARGEST_DATAGRAM) for each in ready)
        return datagrams

    def close(self) -> None:
        """Free the ports."""
        for each in self._sockets:
            each.close()
