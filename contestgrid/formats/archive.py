"""Zip files, packed and unpacked in memory, and within limits."""

import io
import zipfile
import zlib
from collections.abc import Iterator, Mapping

from contestgrid.errors import LogError

MOST_BYTES = 256 << 20
MOST_MEMBERS = 10_000
# Python cannot bound what the other methods unpack to.
_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
_FAULTS = (
    zipfile.BadZipFile,
    zlib.error,
    EOFError,
    OSError,
    ValueError,
    NotImplementedError,
    OverflowError,
)


class LimitError(LogError):
    """A file that holds too much. All of it is refused."""


class Allowance:
    """What may yet be unpacked from one file, with all that is nested in it."""

    def __init__(self, name: str, size: int = MOST_BYTES) -> None:
        self._name, self._limit = name, size
        self._size = self._members = 0

    def take(self, size: int, members: int = 1) -> None:
        """Count some members before they are unpacked."""
        self._size, self._members = self._size + size, self._members + members
        if self._size > self._limit:
            raise self.refusal(f"unpacks to more than the limit of {self._limit >> 20} MiB")
        if self._members > MOST_MEMBERS:
            raise self.refusal(f"holds more than the limit of {MOST_MEMBERS:,} files")

    def refusal(self, cause: str) -> LimitError:
        """The error for a limit."""
        return LimitError(f"{self._name} {cause}. Take the logs out of it, and give just those.")


def zip_members(
    data: bytes, name: str, allowance: Allowance
) -> Iterator[tuple[str, bytes | LogError]]:
    """Each file's path, and its bytes or why they cannot be had."""
    allowance.take(0, data.count(b"PK\x01\x02"))
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
    except _FAULTS:
        raise LogError(f"{name} is a damaged zip file or workbook. Ask for it again.") from None
    files = [info for info in archive.infolist() if info.filename and not info.is_dir()]
    allowance.take(sum(info.file_size for info in files), 0)
    for info in files:
        content: bytes | LogError
        try:
            if info.flag_bits & 1 or info.compress_type not in _METHODS:
                how = "has a password" if info.flag_bits & 1 else "is packed in an unusual way"
                content = LogError(f"{name} {how}. Unpack it, and give the logs in it.")
            else:
                with archive.open(info) as stream:
                    # With no size, all that the stream holds is unpacked at once, whatever it
                    # claims.
                    content = stream.read(info.file_size + 1)
        except _FAULTS:
            content = LogError(f"{name} is damaged. Ask for it again.")
        yield info.filename, content


def zipped(files: Mapping[str, bytes]) -> bytes:
    """A zip file. It has no dates, so the same files always give the same bytes."""
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, data in files.items():
            info = zipfile.ZipInfo(name)
            info.external_attr = 0o644 << 16
            archive.writestr(info, data, zipfile.ZIP_DEFLATED)
    return stream.getvalue()
