"""The file of `listen --log`."""

from collections.abc import Iterable
from pathlib import Path

from contestgrid.files import read_file, write_file
from contestgrid.live.announcement import Announcement
from contestgrid.live.contacts import Contacts


class KeptLog:
    """`data` is the log as it is on the disk. Without a path, it is kept only in memory."""

    def __init__(self, path: Path | None) -> None:
        self._path = path
        self.name = path.name if path else "logger"
        self.data = b""
        self._contacts: Contacts | None = None
        self.waiting: list[Announcement] = []
        self.take([])

    def take(self, announced: Iterable[Announcement]) -> None:
        """Bring the file up to date. If that fails, the announcements wait for the next call."""
        self.waiting += announced
        path, stored = self._path, self.data
        if path:
            stored = read_file(path) if path.exists() else b""
        # Another program may have added to the file, or replaced it.
        base, contacts = stored if stored.strip() else self.data, self._contacts
        if contacts is None or base != self.data:
            contacts = Contacts(base, str(path))
        self._contacts = None  # If writing fails, the next call must start from the file again.
        for announcement in self.waiting:
            contacts.apply(announcement)
        data = contacts.as_adi() if self.waiting or not base else base
        if path and data != stored:
            write_file(path, [data])
        self._contacts, self.data, self.waiting = contacts, data, []
