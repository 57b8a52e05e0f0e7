"""A bounded cache for the per-record paths."""

from collections.abc import Callable
from typing import TypeVar

K = TypeVar("K")
V = TypeVar("V")
MOST_KEPT = 400_000


class Memo(dict[K, V]):
    """`memo[key]` is `compute(key)`, worked out once.

    A hit is a plain dict look-up, which is cheaper than a call through `functools.lru_cache`.
    """

    __slots__ = ("_compute", "_limit")

    def __init__(self, compute: Callable[[K], V], limit: int = MOST_KEPT) -> None:
        self._compute = compute
        self._limit = limit

    def __missing__(self, key: K) -> V:
        if len(self) >= self._limit:
            self.clear()
        value = self[key] = self._compute(key)
        return value
