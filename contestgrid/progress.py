"""How a long job says how far it has come."""

from collections.abc import Callable

# Called with the stage, the work done and the work in all.
Progress = Callable[[str, int, int], None]
# A loop over records reports each time that it has done this many.
RECORDS_PER_REPORT = 8192


def unseen(_stage: str, _done: int, _total: int) -> None:
    """Do nothing. This is the default, for when progress is not shown."""
