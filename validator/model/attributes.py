"""One attribute of many instances at once: references from the reader's arrays, and other values from its text."""

from collections.abc import Callable, Mapping
from functools import partial
from itertools import pairwise, repeat, starmap
from typing import Any

import numpy as np

from ..reading.skeletons import Offsets
from ..schemas import Attribute, Schema
from .instances import Instances
from .refs import Ref, as_ref, refs_to
from .rows import Rows, Values, places_of, put, remembered
from .units import Units

Reader = Callable[[Values], Rows]


def read(model: Instances, name: str, refs: Values) -> Rows:
    """For each `Ref`, what `Units.values` gives of this attribute or inverse, with instances as `Ref`."""
    known: dict[type[Ref], Reader] = model.memos["readers", name]
    kinds: set[type[Ref]] = set(map(type, refs))
    for kind in kinds.difference(known):
        known[kind] = _reader(model, kind.class_name, name)
    readers = set(map(known.__getitem__, kinds))
    if len(readers) == 1:
        return readers.pop()(refs)
    rows: list[Values] = [()] * len(refs)
    for reader in readers:
        own = {kind for kind in kinds if known[kind] is reader}
        places = places_of(list(map(own.__contains__, map(type, refs))))
        put(rows, places, reader([refs[place] for place in places]))
    return rows


def texts(model: Instances, name: str, refs: Values) -> list[str]:
    """Of an attribute that holds one string or enumerator. Empty where it is unset."""
    return [row[0] if row else "" for row in read(model, name, refs)]


def holders(model: Instances, class_name: str, attribute: str, refs: Values) -> Rows:
    """For each `Ref`, the instances of a class that hold it in this attribute, in order of id."""
    return model.cached(_backwards, class_name, attribute)(refs)


def looked_up(index: Mapping[int, Values], refs: Values) -> Rows:
    return list(map(index.get, refs, repeat(())))


def _reader(model: Instances, class_name: str, name: str) -> Reader:
    """Classes that inherit an attribute share its reader."""
    kind = model.schema.entity(class_name)
    if kind and (inverse := kind.inverses.get(name)):
        return model.cached(_backwards, inverse.entity, inverse.attribute)
    if kind is None or (attribute := kind.attributes.get(name)) is None:
        return _nothing
    above = filter(None, map(model.schema.entity, reversed(kind.lineage)))
    declarer = next(each.name for each in above if each.attributes.get(name) == attribute)
    if _holds_only_instances(model.schema, attribute.type):
        return model.cached(_forwards, declarer, name)
    own_unit = Units.way_to_own_unit(kind.attributes, name)[:1]
    return model.cached(_from_text, attribute, *own_unit)


def _nothing(refs: Values) -> Rows:
    return [()] * len(refs)


def _holds_only_instances(schema: Schema, type_name: str) -> bool:
    if schema.entity(type_name):
        return True
    innermost = [schema.declarations.get(schema.type_lineage(each)[-1].upper()) for each in schema.subtypes(type_name)]
    return bool(innermost) and all(each and each.as_entity() for each in innermost)


def _forwards(model: Instances, class_name: str, name: str) -> Reader:
    return partial(looked_up, _grouped(model, *model.source.references.of(class_name, name)))


def _backwards(model: Instances, class_name: str, name: str) -> Reader:
    pointing, targets = model.source.references.distinct(class_name, name)
    return partial(looked_up, _grouped(model, targets, pointing))


def _grouped(model: Instances, keys: Offsets, members: Offsets) -> dict[int, Values]:
    """Equal keys stand together."""
    if not len(keys):
        return {}
    distinct, places = np.unique(members, return_inverse=True)
    refs, ends = refs_to(model, distinct), np.flatnonzero(keys[1:] != keys[:-1]) + 1
    if len(ends) + 1 == len(keys):
        return dict(zip(keys.tolist(), map(list(zip(refs)).__getitem__, places.tolist()), strict=True))
    every, bounds = tuple(map(refs.__getitem__, places.tolist())), [0, *ends.tolist(), len(keys)]
    return dict(zip(keys[bounds[:-1]].tolist(), map(every.__getitem__, starmap(slice, pairwise(bounds))), strict=True))


def _from_text(model: Instances, attribute: Attribute, own_unit: str = "") -> Reader:
    units, known = model.cached(Units), dict[int, Values]()

    def rows_of(refs: Values) -> Rows:
        column = model.source.column(np.array(refs, np.int64), attribute.index)
        # The column repeats one object for one spelling, and so do the rows.
        distinct = dict(zip(map(id, column), column, strict=True))
        by_id = {key: (held,) if type(held) is str else converted(held) for key, held in distinct.items()}
        rows: list[Values] = list(map(by_id.__getitem__, map(id, column)))
        places = places_of(read(model, own_unit, refs)) if own_unit else []
        apart = (units.values(model.file.by_id(refs[place]), attribute.name) for place in places)
        return put(rows, places, (tuple(map(as_ref, values)) for values in apart))

    def converted(held: Any) -> Values:
        return tuple(map(as_ref, units.converted(held, attribute.type)))

    return lambda refs: remembered(known, refs, rows_of)
