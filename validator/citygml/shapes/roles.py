"""What each element is to become, by the pack's table, and which building it is in."""

from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from ...checks.conversion._conversion_table import TableOptions, rows_for, whole
from ...geometry.bodies import Bodies, Body
from ...geometry.volumes import box_gap, boxes
from ...model import Entity, Model, relations
from ...text import Text
from .losses import Losses

# Any of these can shut a gap in the walls, though the table makes no surface of it.
_STRUCTURE = (
    *("IfcColumn", "IfcBeam", "IfcMember", "IfcPlate", "IfcFooting", "IfcChimney", "IfcStair", "IfcRamp"),
    *("IfcStairFlight", "IfcRampFlight", "IfcBuildingElementProxy", "IfcBuildingElementPart"),
)
NO_SHAPE = Text("it has no three-dimensional shape", "3 次元形状がありません")


class Role(Enum):
    ROOM = auto()
    WALL = auto()
    SLAB = auto()
    ROOF = auto()
    DOOR = auto()
    WINDOW = auto()
    OUTER = auto()
    INNER = auto()
    FURNITURE = auto()
    UNASKED = auto()


ENVELOPE = (Role.WALL, Role.SLAB, Role.ROOF)
# The first of these that a class can become settles its role, wherever the element stands.
_BY_CLASS = {
    "Room": Role.ROOM,
    "Door": Role.DOOR,
    "Window": Role.WINDOW,
    "WallSurface": Role.WALL,
    "OuterFloorSurface": Role.SLAB,
    "RoofSurface": Role.ROOF,
}
_BY_PLACE = {
    "BuildingInstallation": Role.OUTER,
    "IntBuildingInstallation": Role.INNER,
    "BuildingFurniture": Role.FURNITURE,
}


class Element(NamedTuple):
    """An element or a room, with the parts that are converted with it."""

    entity: Entity
    source: int
    role: Role
    bodies: list[tuple[Entity, Body]]
    """Itself and its parts, where they have a shape."""
    structural: bool

    def body(self) -> Body:
        return Body(tuple(part for _, body in self.bodies for part in body.parts), ())


def elements_of(model: Model, table: TableOptions, losses: Losses) -> list[Element]:
    found: dict[int, Element] = {}
    for entity in (*model.instances("IfcSpace"), *model.instances("IfcElement")):
        if model.is_a(entity, "IfcFeatureElementSubtraction", "IfcVirtualElement"):
            continue
        with losses.guarding(entity.id()):
            top = entity if model.is_a(entity, "IfcSpace") else whole(model, entity, table)
            if top.id() not in found:
                found[top.id()] = Element(top, top.id(), _role(model, top, table), [], model.is_a(top, *_STRUCTURE))
            element = found[top.id()]
            if element.role is Role.UNASKED and not element.structural:
                continue
            body = model.cached(Bodies).of(entity)
            if body.parts:
                element.bodies.append((entity, body))
            if body.faults and element.role is not Role.UNASKED:
                start = Text("part of its shape is missing: ", "形状の一部が欠けています: ")
                losses.add(entity.id(), start + body.faults[0].reason if body.parts else body.faults[0].reason)
    return [found[source] for source in sorted(found)]


def _role(model: Model, entity: Entity, table: TableOptions) -> Role:
    if model.is_a(entity, "IfcCovering"):
        return Role.ROOF if is_type(model, entity, "ROOFING") else Role.SLAB
    if model.is_a(entity, "IfcSlab") and is_type(model, entity, "ROOF"):
        return Role.ROOF
    targets = {row.to for row in table.rows if table.level in row.levels and model.is_a(entity, *row.sources)}
    if role := next((role for target, role in _BY_CLASS.items() if target in targets), None):
        return role
    targets = {row.to for row in rows_for(model, entity, table)}
    return next((role for target, role in _BY_PLACE.items() if target in targets), Role.UNASKED)


def is_type(model: Model, entity: Entity, name: str) -> bool:
    return any(model.text(each, "PredefinedType") == name for each in (entity, *relations.types(model, entity)))


def by_building(model: Model, elements: list[Element]) -> dict[int, list[Element]]:
    """An element that is in no building, as one on the site, goes with the nearest."""
    found: dict[int, list[Element]] = {building.id(): [] for building in model.instances("IfcBuilding")}
    strays = []
    for element in elements:
        building = relations.enclosing(model, element.entity, "IfcBuilding")
        (strays if building is None else found[building.id()]).append(element)
    extents = {}
    for source, members in found.items() if strays and len(found) > 1 else ():
        if len(each := boxes([member.body() for member in members if member.bodies])):
            extents[source] = np.array([each[:, 0].min(axis=0), each[:, 1].max(axis=0)])
    for stray in strays if found else ():
        box = boxes([stray.body()])[0] if stray.bodies else None
        gaps = [(box_gap(box, extent), source) for source, extent in extents.items()] if box is not None else []
        found[min(gaps)[1] if gaps else next(iter(found))].append(stray)
    return found
