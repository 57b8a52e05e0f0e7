"""Putting things into groups."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import TypeVar

T = TypeVar("T")
K = TypeVar("K", bound=Hashable)


def grouped(items: Iterable[T], key: Callable[[T], K]) -> dict[K, list[T]]:
    """The items under their keys, in the order in which they came."""
    groups = defaultdict(list)
    for item in items:
        groups[key(item)].append(item)
    return dict(groups)


def linked_groups(items: Iterable[K], links: Callable[[K], Iterable[K]]) -> Iterator[set[K]]:
    """The groups of items that are linked with each other, directly or through others."""
    met: set[K] = set()
    for first in items:
        if first not in met:
            group, waiting = {first}, [first]
            while waiting:
                new = set(links(waiting.pop())) - group
                group |= new
                waiting += new
            met |= group
            yield group
