"""An inverse attribute, worked out from the reader's arrays of references."""

from bisect import bisect_left, bisect_right
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .model import Model


class Holders:
    """For each id, the instances of a class that hold it in one attribute. Only those asked for are fetched."""

    def __init__(self, model: "Model", class_name: str, attribute: str) -> None:
        holders, targets = model.source.references.distinct(class_name, attribute)
        # A memoryview gives plain integers, so one search of it is several times as quick as one of an array.
        self._holders, self._targets = holders.data, targets.data
        self._by_id = model.file.by_id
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
