"""One building, from its elements to its features."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np

from ...geometry.arrays import Floats
from ...geometry.rooms import is_outdoor_space
from ...geometry.volumes import closed_pieces
from ...model import Model
from ...text import Text
from ..features import Building, Fitting, Opening, Room, Surface
from .block import block_of
from .fabric import Fabric
from .fittings import fittings_of
from .inside import rooms_of
from .levels import Levels
from .losses import Losses
from .outside import outside_of
from .rays import Tracer
from .roles import NO_SHAPE, Element, Role
from .room_shells import Shell, shell_of
from .skin import skin_of

# Metres. Models are full of halves, which the last digit would round up on one platform and down on another.
_OFF_TIES = 1.37e-8
_UNSEEN = Text(
    "it is not seen from outside, and indoors the rooms' surfaces stand for it",
    "屋外から見えず、屋内では部屋の境界面がこの要素の代わりになります",
)


def building_of(model: Model, source: int, elements: Sequence[Element], level: str, losses: Losses) -> Building:
    fabric = Fabric(model, elements, losses)
    shells, levels = _shells(fabric, losses), Levels(model, source)
    envelope = Tracer(
        [each for key, own in fabric.obstacles.items() if not fabric.elements[key].structural for each in own]
    )
    indoors = {key: shell.corners for key, shell in shells.items() if not is_outdoor_space(model, model.by_id(key))}
    skin = skin_of(fabric, indoors, envelope, losses)
    lowest = min((patch.face.box()[0, 2] for patch in skin.patches), default=0.0)
    ground = max(lowest, levels.ground() - fabric.origin[2])
    surfaces, outer = outside_of(fabric, skin, ground, losses)
    found = {room.source: room for room in rooms_of(shells, fabric.apertures, envelope, losses)}
    surfaces += _doors_in_no_room(fabric, [*surfaces, *(each for room in found.values() for each in room.surfaces)])
    fitted = fittings_of(model, fabric, shells, losses)
    rooms = [
        found.get(key, Room(key, (), False))._replace(
            installations=tuple(fitted[Role.INNER, key]), furniture=tuple(fitted[Role.FURNITURE, key])
        )
        for key in (room.source for room in fabric.of(Role.ROOM))
    ]
    outer = sorted([*outer, *fitted[Role.OUTER, None]], key=lambda each: each.source)
    inner = fitted[Role.INNER, None]
    building = Building(source, (), (), 0.0, 0.0, tuple(surfaces), tuple(outer), tuple(inner), tuple(rooms), ())
    written = {feature.source for feature in _features(building)}
    _account_for_the_rest(elements, written, level, losses)
    with losses.guarding(source):
        building = _with_block(building, ground, losses)
    return _moved(building._replace(storeys=levels.storeys(written)), fabric.origin)


def _shells(fabric: Fabric, losses: Losses) -> dict[int, Shell]:
    shells = {}
    for room in fabric.of(Role.ROOM):
        with losses.guarding(room.source):
            if room.bodies:
                shells[room.source] = shell_of(closed_pieces(room.body().shapes(fabric.origin)))
    return shells


def _doors_in_no_room(fabric: Fabric, surfaces: Iterable[Surface]) -> list[Surface]:
    """A door that is indoors where the model has no room is kept on a piece of inner wall of its own."""
    drawn = {opening.source for surface in surfaces for opening in surface.openings}
    found = []
    for aperture in fabric.apertures:
        if aperture.filling and aperture.filling.source not in drawn:
            front = aperture.plane.polygons(aperture.outline)
            found.append(Surface("InteriorWallSurface", aperture.host, (), (Opening(*aperture.filling, tuple(front)),)))
    return found


def _features(building: Building) -> Iterator[Room | Surface | Opening | Fitting]:
    surfaces = [*building.surfaces, *(surface for room in building.rooms for surface in room.surfaces)]
    yield from building.rooms
    yield from surfaces
    yield from building.outer_installations + building.inner_installations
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


def _with_block(building: Building, ground: float, losses: Losses) -> Building:
    outer = [each for each in building.surfaces if each.kind != "InteriorWallSurface"]
    roofs = [polygon for each in outer if each.kind == "RoofSurface" for polygon in each.whole()]
    others = [polygon for each in outer if each.kind != "RoofSurface" for polygon in each.whole()]
    if not outer:
        others = [polygon for feature in _features(building) for polygon in getattr(feature, "polygons", ())]
    if not (roofs or others):
        return building
    outline, faces, bottom, top = block_of(roofs, others, ground)
    if len(outline) > 1:
        en = f"seen from above it is in {len(outline)} pieces, and its LOD1 solid stands on the largest only"
        ja = f"上から見ると {len(outline)} 個に分かれており、LOD1 の立体は最大のものだけから作成します"
        losses.note(building.source, Text(en, ja), partial=True)
    return building._replace(outline=outline, block=faces, bottom=bottom, top=top)


def _moved(building: Building, origin: Floats) -> Building:
    """Back to the model's coordinates. Rounding hides the last digits, in which platforms differ."""

    def move(item: Any) -> Any:
        if isinstance(item, np.ndarray):
            return (item + _OFF_TIES).round(6) + origin
        if not isinstance(item, tuple):
            return item
        return type(item)(*map(move, item)) if hasattr(item, "_fields") else tuple(map(move, item))

    heights = {name: round(getattr(building, name) + _OFF_TIES, 6) + float(origin[2]) for name in ("bottom", "top")}
    moved: Building = move(building)._replace(**heights)
    return moved
