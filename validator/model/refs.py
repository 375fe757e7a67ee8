"""Instances as bare ids that know their class. They cost a fraction of IfcOpenShell's, and can be keys."""

import operator
from collections.abc import Iterable
from functools import cache
from typing import Any, ClassVar

import numpy as np
from ifcopenshell import entity_instance

from ..reading.skeletons import Offsets
from .instances import Entity, Instances
from .rows import Rows, Values, kept


class Ref(int):
    """Each class of the schema has a subclass of this, so that a list of them is sorted by class without a call."""

    __slots__ = ()
    class_name: ClassVar[str]

    def id(self) -> int:
        return int(self)

    def is_a(self) -> str:
        return self.class_name


REF_TYPES: set[type] = set()
class_name_of = operator.attrgetter("class_name")


@cache
def _ref_type(class_name: str) -> type[Ref]:
    REF_TYPES.add(made := type(class_name, (Ref,), {"__slots__": (), "class_name": class_name}))
    return made


def all_refs(values: Iterable[Any]) -> bool:
    return REF_TYPES.issuperset(map(type, values))


def as_ref(value: Any) -> Any:
    """Anything but an instance stays as it is."""
    return _ref_type(value.is_a())(value.id()) if type(value) is entity_instance else value


def as_entity(model: Instances, value: Any) -> Entity:
    """Anything but a `Ref` stays as it is."""
    return model.file.by_id(value) if isinstance(value, Ref) else value


def refs_to(model: Instances, ids: Offsets) -> list[Ref]:
    """The file must hold them all. Each instance has one `Ref`, however many lists it is in."""
    references = model.source.references
    types, made, is_made = model.cached(_tables)
    rows = references.rows_of(ids)
    if (new := ~is_made[rows]).any():
        new_rows = rows[new]
        refs = map(operator.call, types[references.classes[new_rows]].tolist(), ids[new].tolist())
        made[new_rows], is_made[new_rows] = np.fromiter(refs, object, len(new_rows)), True
    return made[rows].tolist()  # type: ignore[no-any-return]


def refs_of(model: Instances, class_name: str, subtypes: bool = True) -> list[Ref]:
    """In order of id."""
    return model.cached(_refs_of, class_name, subtypes)


def of_class(model: Instances, rows: Rows, *class_names: str) -> Rows:
    """Of rows of instances, those of these classes."""
    family = model.family(*class_names)

    def test(refs: Values) -> Iterable[bool]:
        return map(family.__contains__, map(class_name_of, refs))

    return kept(rows, test)


def _refs_of(model: Instances, class_name: str, subtypes: bool) -> list[Ref]:
    ids = model.source.references.ids(class_name, subtypes)
    return refs_to(model, np.sort(ids)) if len(ids) else []


def _tables(model: Instances) -> tuple[Any, Any, Any]:
    """The type for each class, and for each of the reader's rows its `Ref` and whether that is made yet."""
    references = model.source.references
    types = np.array([_ref_type(name) for name in references.class_names], object)
    return types, np.empty(len(references.classes), object), np.zeros(len(references.classes), np.bool_)
