"""One building, from its elements to its features."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

import numpy as np

from ...geometry.arrays import Floats
from ...geometry.volumes import closed_pieces
from ...model import Model, relations
from ...model.placements import product_matrix
from ...text import Text
from ..features import Building, Fitting, Polygon, Room, Storey, Surface
from .block import block_of
from .fabric import Fabric
from .fittings import RoomFinder, polygons_of
from .inside import rooms_of
from .losses import Losses
from .outside import outside_of
from .rays import Tracer
from .roles import NO_SHAPE, Element, Role
from .room_shells import Shell, shell_of
from .skin import skin_of

# Metres from furniture to the room that it is given to, when it stands in none.
_BESIDE_A_ROOM = 1.0
_TOO_FINE = Text("all of its faces are finer than 1.5 mm", "すべての面が 1.5 mm より細かい形状です")
_NO_ROOM = Text(
    "it is in no room, and CityGML holds furniture only in rooms",
    "どの部屋にも入っていません。CityGML では家具は部屋にしか置けません",
)
_UNSEEN = Text(
    "it is not seen from outside, and indoors the rooms' surfaces stand for it",
    "屋外から見えず、屋内では部屋の境界面がこの要素の代わりになります",
)


def building_of(model: Model, source: int, elements: Sequence[Element], level: str, losses: Losses) -> Building:
    fabric = Fabric(model, elements, losses)
    shells = _shells(fabric, losses)
    envelope = [each for key, own in fabric.obstacles.items() if not fabric.elements[key].structural for each in own]
    solids = Tracer(envelope)
    indoors = _indoors(model, fabric, shells, solids)
    elevations = _elevations(model, source)
    skin = skin_of(fabric, {room: shells[room].corners for room in indoors}, losses)
    lowest = min((patch.face.box()[0, 2] for patch in skin.patches), default=0.0)
    surfaces, outer = outside_of(fabric, skin, _ground(model, source, elevations, lowest, fabric.origin[2]), losses)
    rooms = rooms_of(shells, fabric.apertures, solids, losses)
    rooms += [Room(each.source, (), False) for each in fabric.of(Role.ROOM) if each.source not in shells]
    surfaces += _doors_between_no_rooms(fabric, [*surfaces, *(each for room in rooms for each in room.surfaces)])
    fitted = _fittings(model, fabric, RoomFinder(shells), losses)
    outer = sorted([*outer, *fitted[Role.OUTER, None]], key=lambda each: each.source)
    rooms = [
        room._replace(
            installations=tuple(fitted[Role.INNER, room.source]), furniture=tuple(fitted[Role.FURNITURE, room.source])
        )
        for room in sorted(rooms, key=lambda room: room.source)
    ]
    building = Building(
        source, (), (), 0.0, 0.0, tuple(surfaces), tuple(outer), tuple(fitted[Role.INNER, None]), tuple(rooms), ()
    )
    written = {feature.source for feature in _features(building)}
    _account_for_the_rest(elements, written, level, losses)
    building = _with_block(fabric, building)._replace(storeys=_storeys(model, elevations, written))
    return _moved(building, fabric.origin)


def _shells(fabric: Fabric, losses: Losses) -> dict[int, Shell]:
    shells = {}
    for room in fabric.of(Role.ROOM):
        with losses.guarding(room.source):
            if room.bodies:
                shells[room.source] = shell_of(closed_pieces(room.body().shapes(fabric.origin)))
    return shells


def _indoors(model: Model, fabric: Fabric, shells: Mapping[int, Shell], solids: Tracer) -> list[int]:
    found = []
    for source in shells:
        entity = fabric.elements[source].entity
        if "EXTERNAL" not in (model.text(entity, "InteriorOrExteriorSpace"), model.text(entity, "PredefinedType")):
            found.append(source)
    return found


def _elevations(model: Model, building: int) -> dict[int, float]:
    found = {}
    for storey in model.instances("IfcBuildingStorey"):
        if (owner := relations.enclosing(model, storey, "IfcBuilding")) is not None and owner.id() == building:
            matrix = product_matrix(model, storey)
            found[storey.id()] = (model.number(storey, "Elevation") or 0.0) if matrix is None else float(matrix[2, 3])
    return found


def _ground(model: Model, building: int, elevations: Mapping[int, float], lowest: float, origin: float) -> float:
    """The height of the ground floor: the storey at about the building's zero, or else the lowest point."""
    matrix = product_matrix(model, model.by_id(building))
    zero = 0.0 if matrix is None else float(matrix[2, 3])
    near = [height - origin for height in elevations.values() if abs(height - zero) < 1.5]
    return max([lowest, *near])


def _doors_between_no_rooms(fabric: Fabric, surfaces: Iterable[Surface]) -> list[Surface]:
    """A door that is indoors where the model has no room is kept on a piece of inner wall of its own."""
    from ..features import Opening

    drawn = {opening.source for surface in surfaces for opening in surface.openings}
    found = []
    for aperture in fabric.apertures:
        if aperture.filling and aperture.filling.source not in drawn:
            front = aperture.plane.polygons(aperture.outline)
            found.append(Surface("InteriorWallSurface", aperture.host, (), (Opening(*aperture.filling, tuple(front)),)))
    return found


def _fittings(
    model: Model, fabric: Fabric, finder: RoomFinder, losses: Losses
) -> defaultdict[tuple[Role, int | None], list[Fitting]]:
    """By role and room."""
    found: defaultdict[tuple[Role, int | None], list[Fitting]] = defaultdict(list)
    for element in fabric.of(Role.OUTER, Role.INNER, Role.FURNITURE):
        with losses.guarding(element.source):
            if not element.bodies:
                continue
            if not (polygons := polygons_of(model, fabric, element)):
                losses.add(element.source, _TOO_FINE)
                continue
            room = None
            if element.role is Role.INNER:
                room = finder.holding(polygons, 0.5)
            elif element.role is Role.FURNITURE:
                room = finder.holding(polygons, 0.0) or finder.nearest(polygons, _BESIDE_A_ROOM)
                if room is None:
                    losses.add(element.source, _NO_ROOM)
                    continue
            found[element.role, room].append(Fitting(element.source, tuple(polygons)))
    return found


def _features(building: Building) -> Iterator[Room | Surface | Fitting]:
    surfaces = [*building.surfaces, *(surface for room in building.rooms for surface in room.surfaces)]
    yield from (*building.rooms, *surfaces, *building.outer_installations, *building.inner_installations)
    yield from (opening for surface in surfaces for opening in surface.openings)
    yield from (fitting for room in building.rooms for fitting in (*room.installations, *room.furniture))


def _account_for_the_rest(elements: Sequence[Element], written: set[int], level: str, losses: Losses) -> None:
    for element in elements:
        if element.source in losses or (
            element.source in written and (element.bodies or element.role is not Role.ROOM)
        ):
            continue
        if element.role is Role.UNASKED:
            losses.note(element.source, Text(f"{level} does not convert it", f"{level}では変換されません"))
        elif not element.bodies:
            losses.add(element.source, NO_SHAPE)
        else:
            losses.note(element.source, _UNSEEN)


def _with_block(fabric: Fabric, building: Building) -> Building:
    def drawn(features: Iterable[Surface]) -> list[Polygon]:
        return [p for surface in features for part in (surface, *surface.openings) for p in part.polygons]

    shell = drawn(each for each in building.surfaces if each.kind not in ("OuterFloorSurface", "InteriorWallSurface"))
    everything = [p for feature in _features(building) for p in getattr(feature, "polygons", ())]
    if not (polygons := shell or everything):
        return building
    heights = np.concatenate([rings[0][:, 2] for rings in polygons])
    bottom, top = float(heights.min()), float(heights.max())
    outline, faces = block_of(polygons, bottom, top)
    return building._replace(outline=outline, block=faces, bottom=bottom, top=top)


def _storeys(model: Model, elevations: Mapping[int, float], written: set[int]) -> tuple[Storey, ...]:
    members: dict[int, list[int]] = defaultdict(list)
    for source in sorted(written):
        if (storey := relations.storey(model, model.by_id(source))) is not None:
            members[storey.id()].append(source)
    return tuple(
        Storey(key, elevations[key], tuple(members[key])) for key in sorted(elevations, key=elevations.__getitem__)
    )


def _moved(building: Building, origin: Floats) -> Building:
    """Back to the model's coordinates. Rounding hides the last digits, in which platforms differ."""

    def move(item):
        if isinstance(item, np.ndarray):
            return item.round(6) + origin
        if not isinstance(item, tuple):
            return item
        return type(item)(*map(move, item)) if hasattr(item, "_fields") else tuple(map(move, item))

    heights = {name: round(getattr(building, name), 6) + origin[2] for name in ("bottom", "top")}
    return move(building)._replace(**heights)
