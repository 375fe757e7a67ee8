"""Instances by id, and who points at whom, as numpy arrays."""

from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ..schemas import Schema
from .kinds import Signature
from .scan import Rows
from .skeletons import Offsets

ABSENT = -1
_ATTRIBUTES = 1 << 10


class Index:
    """From an id to the row of the first instance that has it."""

    def __init__(self, ids: Offsets) -> None:
        self._ids, self._rows = np.unique(ids, return_index=True)
        self._table: NDArray[np.int32] | None = None
        largest = int(ids.max(initial=0))
        if largest < 8 * len(ids) + 100_000:
            self._table = np.full(largest + 2, ABSENT, np.int32)
            self._table[self._ids] = self._rows
            self._ids = self._rows = ids[:0]

    def rows_of(self, ids: Offsets) -> NDArray[np.int32]:
        if self._table is not None:
            return self._table.take(ids, mode="clip")
        places = np.minimum(np.searchsorted(self._ids, ids), len(self._ids) - 1)
        return np.where(self._ids[places] == ids, self._rows[places], ABSENT).astype(np.int32)

    def row_of(self, instance_id: int) -> int:
        if self._table is not None:
            return self._table.item(instance_id) if 0 <= instance_id < len(self._table) else ABSENT
        return self.rows_of(np.array([instance_id])).item() if 0 <= instance_id < 2**31 else ABSENT


class References:
    """Every reference between the instances that IfcOpenShell holds."""

    def __init__(
        self,
        schema: Schema,
        signatures: list[Signature | None],
        rows: Rows,
        held: NDArray[np.bool_],
        forms: NDArray[np.int32],
        links: NDArray[np.int32],
    ) -> None:
        """`links` is 3 x n: the row that points, the index of its attribute, and the id that it points at."""
        self._schema, self._signatures, self._rows, self._held, self._links = schema, signatures, rows, held, links
        self._forms = forms

    def ids(self, class_name: str, subtypes: bool = True) -> Offsets:
        """Of the instances of a class, in the order of the text."""
        return self._rows.ids[self._is_of(class_name, subtypes)]

    def forms(self, class_name: str, subtypes: bool = True) -> NDArray[np.int32]:
        """In step with `ids`. Instances with one number have the same skeleton; 0 says nothing about an instance.

        A skeleton does not keep the length of a list of more than `LONGEST_RUN` numbers.
        """
        return self._forms[self._is_of(class_name, subtypes)]

    def of(self, class_name: str, attribute: str) -> tuple[Offsets, Offsets]:
        """The ids that point and the ids pointed at, through one attribute of a class and its subtypes.

        The references of one instance stand together, in the order of its list.
        """
        entity = self._schema.entity(class_name)
        found = entity.attributes.get(attribute) if entity else None
        keys = [keyword * _ATTRIBUTES + found.index for keyword in self._keywords(class_name, True)] if found else []
        parts = [self._links[:, :0], *(self._links[:, self._groups[key]] for key in keys if key in self._groups)]
        owners, _, targets = np.concatenate(parts, axis=1)
        return self._rows.ids[owners], targets.astype(np.int64)

    def every(self) -> tuple[Offsets, Offsets, Offsets]:
        """The ids of all instances; and for all references, the ids that point and the ids pointed at."""
        return self._rows.ids[self._held], self._rows.ids[self._links[0]], self._links[2].astype(np.int64)

    def _is_of(self, class_name: str, subtypes: bool) -> NDArray[np.bool_]:
        wanted = np.zeros(len(self._signatures), np.bool_)
        wanted[self._keywords(class_name, subtypes)] = True
        return wanted[self._rows.keywords] & self._held

    def _keywords(self, class_name: str, subtypes: bool) -> list[int]:
        entity = self._schema.entity(class_name)
        return [
            keyword
            for keyword, signature in enumerate(self._signatures)
            if entity
            and signature
            and (entity.name in signature.lineage if subtypes else entity.name == signature.name)
        ]

    @cached_property
    def _groups(self) -> dict[int, NDArray[np.int32]]:
        """The columns of `links` for each class and attribute."""
        keys = self._rows.keywords[self._links[0]] * _ATTRIBUTES + self._links[1]
        order = np.argsort(keys, kind="stable").astype(np.int32)
        keys = keys[order]
        starts = np.flatnonzero(np.diff(keys, prepend=-1))
        return dict(zip(keys[starts].tolist(), np.split(order, starts)[1:], strict=True))
