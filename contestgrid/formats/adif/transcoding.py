"""A file's bytes in a form that can be searched and edited, and turned back exactly."""

from contestgrid.errors import LogError
from contestgrid.remedies import Remedy


class Transcoded:
    """`text` holds one byte to a character: the file's own, or their UTF-8 if `codec` is given."""

    def __init__(self, data: bytes, codec: str | None) -> None:
        self._data = data
        self._codec = codec
        self._tail = b""
        if codec:
            # A file cut short may end in the middle of a code unit.
            unit = {"utf-16": 2, "utf-32": 4}.get(codec[:6], 1)
            whole = len(data) - len(data) % unit
            self._tail = data[whole:]
            self._errors = "surrogatepass" if unit > 1 else "surrogateescape"
            try:
                decoded = data[:whole].decode(codec, self._errors)
            except UnicodeError:
                decoded = data[:whole].decode(codec, "replace")
            data = decoded.encode("utf-8", "surrogatepass")
        self.text = data.decode("latin-1")

    def restore(self, edited: str) -> bytes:
        """`text` after editing, in the encoding that the file came in."""
        if self._codec is None:
            return edited.encode("latin-1")
        try:
            if self._encode(self.text, self._codec) == self._data:
                return self._encode(edited, self._codec)
        except UnicodeError:
            pass
        raise LogError(
            f"The log is not sound {self._codec}, so it cannot be written back unchanged.",
            Remedy("encoding"),
        )

    def _encode(self, text: str, codec: str) -> bytes:
        decoded = text.encode("latin-1").decode("utf-8", "surrogatepass")
        return decoded.encode(codec, self._errors) + self._tail
