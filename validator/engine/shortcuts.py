"""Quick ways to filter all the instances of a class. They drop only what the filter itself would."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from ifcopenshell import entity_instance

from ..model import Entity, Model
from ..reading.skeletons import Offsets
from ..schemas import EntityType
from . import steps
from .run import Run, Values, Walk
from .values import plain


class WholeClass(NamedTuple):
    name: str
    subtypes: bool


class Route(NamedTuple):
    """Where a path goes, if it does nothing but follow attributes and drop values."""

    attributes: tuple[str, ...]
    ends: tuple[WholeClass, ...] = ()
    """If there are any, all that it gives is of one of these."""


def with_text(whole: WholeClass, attribute: str, text: str) -> Walk:
    """As `IfcPropertySet[Name = 'a']`. Rule after rule asks that, so the class is read once for them all."""

    def walk(value: Any, run: Run) -> Values:
        index, met_damage = run.model.cached(_by_text, whole, attribute)
        run.met_damage |= met_damage
        return index.get(text, ())

    return walk


def _by_text(model: Model, whole: WholeClass, attribute: str) -> tuple[dict[str, list[Any]], bool]:
    index, read, run = dict[str, list[Any]](), steps.attribute(attribute), Run(model)
    for instance in model.instances(*whole):
        for text in {held for held in map(plain, read(instance, run)) if type(held) is str}:
            index.setdefault(text, []).append(instance)
    return index, run.met_damage


def leading_to(whole: WholeClass, route: Route, every: Walk) -> Walk:
    """The instances that may pass a test such as `[Items[0][IfcFacetedBrep]]`, found from the far end."""

    def walk(value: Any, run: Run) -> Values:
        # Only walking from every instance tells whether damage lies on the way.
        ids = None if run.damaged else run.model.cached(_starts, whole, route)
        return every(value, run) if ids is None else list(map(run.model.file.by_id, ids.tolist()))

    return walk


def _starts(model: Model, whole: WholeClass, route: Route) -> Offsets | None:
    """None where a value or an inverse could be on the route, as the arrays know only references."""
    schema, references = model.schema, model.source.references
    kinds = _kinds_in(model)
    if any(schema.subtypes(end.name) and not schema.entity(end.name) for end in route.ends):
        return None
    ids = np.concatenate([references.ids(*end) for end in route.ends])
    for attribute in reversed(route.attributes):
        if any(attribute in kind.inverses for kind in kinds):
            return None
        holders, targets = _links(model, attribute)
        ids = holders[np.isin(targets, ids)]
    return np.unique(ids[references.are(ids, whole.name, subtypes=whole.subtypes)])


def all_point(model: Model, instances: Sequence[Entity], attribute: str) -> bool:
    """Whether the reader's arrays show a sound reference in this attribute of each. No instance is parsed."""
    holders, _ = _links(model, attribute)
    ids = np.fromiter(map(entity_instance.id, instances), np.int64, len(instances))
    return bool(np.isin(ids, holders).all() and not np.isin(ids, [*model.source.damaged]).any())


def _links(model: Model, attribute: str) -> tuple[Offsets, Offsets]:
    """The ids that point and the ids pointed at, through the attribute of this name in any class."""
    parts = [
        model.source.references.of(kind.name, attribute) for kind in _kinds_in(model) if attribute in kind.attributes
    ]
    holders, targets = np.concatenate([np.zeros((2, 0), np.int64), *parts], axis=1)
    return holders, targets


def _kinds_in(model: Model) -> list[EntityType]:
    return [kind for kind in map(model.schema.entity, model.file.types()) if kind]
