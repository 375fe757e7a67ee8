"""What each element is to become, by the pack's table, and which building it is in."""

from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from ...checks.conversion._conversion_table import TableOptions, rows_for, whole
from ...checks.conversion._losses import why_lost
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
NO_SHAPE = Text("it has no shape", "形状がありません")


class Role(Enum):
    ROOM = auto()
    WALL = auto()
    SLAB = auto()
    ROOF = auto()
    DOOR = auto()
    WINDOW = auto()
    STOPGAP = auto()
    """A door or window that does not convert. It still shuts the hole that it stands in."""
    OUTER = auto()
    INNER = auto()
    FURNITURE = auto()
    UNASKED = auto()


ENVELOPE = (Role.WALL, Role.SLAB, Role.ROOF)
# A class that can become one of these is judged face by face, wherever the table takes it to stand.
_BY_CLASS = {"WallSurface": Role.WALL, "OuterFloorSurface": Role.SLAB}
_BY_TARGET = {
    "Room": Role.ROOM,
    "Door": Role.DOOR,
    "Window": Role.WINDOW,
    "RoofSurface": Role.ROOF,
    "BuildingInstallation": Role.OUTER,
    "IntBuildingInstallation": Role.INNER,
    "BuildingFurniture": Role.FURNITURE,
}


class Element(NamedTuple):
    """An element or a room, with the parts that are converted with it."""

    entity: Entity
    source: int
    role: Role
    targets: frozenset[str]
    """What the table makes of it."""
    structural: bool
    bodies: list[tuple[Entity, Body]]
    """Itself and its parts, where they have a shape."""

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
                found[top.id()] = _element(model, top, table, losses)
            element = found[top.id()]
            if element.role is Role.UNASKED and not element.structural:
                continue
            body = model.cached(Bodies).of(entity)
            if body.parts:
                element.bodies.append((entity, body))
            if body.faults and element.role is not Role.UNASKED:
                losses.add(entity.id(), body.faults[0].reason, partial=bool(body.parts))
    return [found[source] for source in sorted(found)]


def _element(model: Model, entity: Entity, table: TableOptions, losses: Losses) -> Element:
    targets = frozenset(row.to for row in rows_for(model, entity, table) if row.counted)
    role = next((role for target, role in _BY_TARGET.items() if target in targets), Role.UNASKED)
    if model.is_a(entity, "IfcCovering"):
        role = Role.ROOF if model.text(entity, "PredefinedType") == "ROOFING" else Role.SLAB
    elif role is not Role.ROOF:
        possible = {row.to for row in table.rows if model.is_a(entity, *row.sources)}
        role = next((role for target, role in _BY_CLASS.items() if target in possible), role)
    # Without a wall that is only a surface the building would have a hole, so that is converted all the same.
    if targets and role not in (*ENVELOPE, Role.ROOM) and (reason := why_lost(model, entity)):
        losses.add(entity.id(), reason)
        role = Role.STOPGAP if role in (Role.DOOR, Role.WINDOW) else Role.UNASKED
    return Element(entity, entity.id(), role, targets, model.is_a(entity, *_STRUCTURE), [])


def by_building(model: Model, elements: list[Element]) -> dict[int, list[Element]]:
    """An element that is in no building, as one on the site, goes with the nearest."""
    found: dict[int, list[Element]] = {building.id(): [] for building in model.instances("IfcBuilding")}
    strays: list[Element] = []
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
