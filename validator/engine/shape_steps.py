"""The steps of a path that read shapes. Geometry is imported only when one of them runs."""

from collections.abc import Callable

from ..model import Entity, Model, relations
from ..model.typed import Typed
from ..text import Text
from .contract import CannotCheck
from .run import Values
from .values import distinct, show

_bounded_by = relations.Link("IfcRelSpaceBoundary", "RelatingSpace", "RelatedBuildingElement")
_bounds = relations.Link("IfcRelSpaceBoundary", "RelatedBuildingElement", "RelatingSpace")
# Decimals of a metre that are kept, so that a height of exactly 2.1 m does not come out a hair less.
_DECIMALS = 5


def measured(what: str, unit: str) -> Callable[[Model, Entity], Values]:
    def follow(model: Model, entity: Entity) -> Values:
        if not model.is_a(entity, "IfcProduct"):
            return ()
        size = model.cached(_measure, what, entity.id())
        if isinstance(size, Text):
            raise _cannot_measure(model, entity, size)
        return (Typed("", size, size, unit),)

    return follow


def _measure(model: Model, what: str, product_id: int) -> float | Text:
    from ..geometry import measures
    from ..geometry.attributes import NoShape

    try:
        return round(float(getattr(measures, what)(model, model.by_id(product_id))), _DECIMALS)
    except NoShape as fault:
        return fault.reason


def _cannot_measure(model: Model, entity: Entity, reason: Text) -> CannotCheck:
    name = show(entity, model)
    return CannotCheck(Text(f"{name} cannot be measured: {reason.en}.", f"{name} を計測できません。{reason.ja}。"))


def duplicates(model: Model, entity: Entity) -> Values:
    from ..geometry import neighbours

    return neighbours.duplicates(model, entity) if model.is_a(entity, "IfcProduct") else ()


def rooms(model: Model, entity: Entity) -> Values:
    """By space boundaries, and for a door or window by its place too, as exporters leave boundaries out."""
    stated = [room for each in (entity, *relations.fills(model, entity)) for room in _bounds(model, each)]
    if model.is_a(entity, "IfcDoor", "IfcWindow"):
        from ..geometry.neighbours import rooms_beside

        stated += rooms_beside(model, entity)
    return distinct(room for room in stated if model.is_a(room, "IfcSpace"))


def fillings_of_room(class_name: str) -> Callable[[Model, Entity], Values]:
    def follow(model: Model, room: Entity) -> Values:
        if not model.is_a(room, "IfcSpace"):
            return ()
        found = model.cached(_by_room, class_name).get(room.id(), ())
        if (
            not found
            and not _bounded_by(model, room)
            and isinstance(fault := _measure(model, "height", room.id()), Text)
        ):
            raise _cannot_measure(model, room, fault)
        return found

    return follow


def _by_room(model: Model, class_name: str) -> dict[int, list[Entity]]:
    index: dict[int, list[Entity]] = {}
    for filling in model.instances(class_name):
        for room in rooms(model, filling):
            index.setdefault(room.id(), []).append(filling)
    return index
