"""How a long job says how far it has come."""

from collections.abc import Callable

# Called with the stage, the work done and the work in all.
Progress = Callable[[str, int, int], None]
# Per-record loops report once in so many records.
RECORDS_PER_REPORT = 8192


def unseen(_stage: str, _done: int, _total: int) -> None:
    """A Progress that shows nothing."""
