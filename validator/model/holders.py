"""An inverse attribute, worked out from the reader's arrays of references."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray


class Holders:
    """For each id, the instances of a class that hold it in one attribute. Only those asked for are fetched."""

    def __init__(self, holders: "NDArray[np.int64]", targets: "NDArray[np.int64]", by_id: Callable[[int], Any]) -> None:
        # A memoryview gives plain integers, so one search of it is several times as quick as one of an array.
        self._holders, self._targets = holders.data, targets.data
        self._by_id = by_id
        self._fetched: dict[int, tuple[Any, ...]] = {}

    def get(self, target: int, default: tuple[Any, ...] = ()) -> tuple[Any, ...]:
        """In order of id."""
        found = self._fetched.get(target)
        if found is None and (ids := self.ids(target)):
            found = self._fetched[target] = tuple(map(self._by_id, ids))
        return found or default

    def ids(self, target: int) -> memoryview:
        first = bisect_left(self._targets, target)
        return self._holders[first : bisect_right(self._targets, target, first)]
