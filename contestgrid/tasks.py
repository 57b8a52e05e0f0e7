"""Work in parts that do not depend on each other. A front end may share them among processes."""

from collections.abc import Callable, Iterator, Sequence
from typing import Protocol, TypeVar

T = TypeVar("T")


class Runner(Protocol):
    """Gives the results of tasks, in their order."""

    def __call__(self, tasks: Sequence[Callable[[], T]]) -> Iterator[T]:
        """The tasks and their results can be pickled."""


def one_by_one(tasks: Sequence[Callable[[], T]]) -> Iterator[T]:
    """In this process."""
    return (task() for task in tasks)
