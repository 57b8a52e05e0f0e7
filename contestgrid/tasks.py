"""Work in parts that do not depend on each other. A front end may share them among processes."""

from collections.abc import Callable, Iterator, Sequence
from typing import Protocol, TypeVar

T = TypeVar("T")


class Runner(Protocol):
    """Gives the results of tasks, in their order."""

    def __call__(self, tasks: Sequence[Callable[[], T]]) -> Iterator[T]:
        """It must be possible to pickle the tasks and their results."""


def one_by_one(tasks: Sequence[Callable[[], T]]) -> Iterator[T]:
    """Do the tasks one after another, in this process."""
    return (task() for task in tasks)
