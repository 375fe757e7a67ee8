"""L14, and that a room is a solid whose surfaces face into it."""

import numpy as np

from ...geometry.arrays import Floats, Ints, Lists, components, owners_of, spans, starts_of
from ...geometry.shells import Shells
from ...text import Text
from ..shapes.crossings import crossings
from .document import SAME, Document, Feature, Use
from .faults import Inspection

_DEPTH = 0.001

_OPEN = Text("has a solid that is not closed", "の立体が閉じていません")
_NO_SOLID = Text("is loose surfaces, and not a closed solid", "が閉じた立体ではなく、面の集まりになっています")
_MIXED = Text("has a solid whose faces do not all face the same way", "の立体で、面の向きがそろっていません")
_PINCHED = Text("has a solid that touches itself", "の立体が自己接触しています")
_PIECES = Text("has a solid that is in several pieces", "の立体が複数に分かれています")
_INSIDE_OUT = Text("has a solid whose faces look inwards", "の立体の面が内側を向いています")
_NO_VOLUME = Text("has a solid with no volume", "の立体に体積がありません")
_CROSSES = Text("has a solid that passes through itself", "の立体が自己交差しています")
_FACE_AWAY = Text("has surfaces that face away from it", "の境界面が部屋の外側を向いています")


def inspect(document: Document, inspection: Inspection) -> None:
    for feature in document.features:
        for uses in (uses for geometry in feature.geometries for uses in geometry.shells):
            inspection.judged["L14"] += 1
            if fault := _fault_of(document, uses) if uses else (_OPEN, None):
                inspection.add("L14", feature, *fault)
    for room in document.of_kind("Room"):
        _inspect_room(document, room, inspection)


def _fault_of(document: Document, uses: list[Use]) -> tuple[Text, Floats] | None:
    """The first, as each makes the next meaningless."""
    shell = _shell(document, uses)
    for seams in shell.seams.values():
        for corners, what in ((seams.open, _OPEN), (seams.flipped, _MIXED), (seams.crowded, _PINCHED)):
            if len(corners):
                return what, shell.at(corners[0])
    if shell.pieces[0] > 1:
        return _PIECES, shell.at(0)
    if len(pinched := _pinched_corners(shell)):
        return _PINCHED, shell.at(pinched[0])
    triangles, polygons = document.triangles(uses)
    first, second, points = crossings(triangles, triangles, _DEPTH)
    if len(points := points[polygons[first] != polygons[second]]):
        return _CROSSES, points[0]
    if shell.volumes[0] < _DEPTH**3:
        return _INSIDE_OUT if shell.volumes[0] < -(_DEPTH**3) else _NO_VOLUME, shell.at(0)
    return None


def _inspect_room(document: Document, room: Feature, inspection: Inspection) -> None:
    uses = [use for part in room.boundary() for use in part.lod4()]
    if not uses:
        return
    shell = _shell(document, uses)
    seams = shell.seams.get(0)
    if not any(geometry.shells for geometry in room.geometries):
        inspection.add("L14", room, _NO_SOLID, shell.at(seams.open[0] if seams and len(seams.open) else 0))
    if seams and len(seams.open):
        return  # It has no inside to face.
    if seams and len(seams.flipped):
        inspection.add("L-bldg-10", room, _FACE_AWAY, shell.at(seams.flipped[0]))
    elif shell.volumes[0] > 0:
        inspection.add("L-bldg-10", room, _FACE_AWAY, shell.at(0))
    inspection.judged["L-bldg-10"] += 1


def _shell(document: Document, uses: list[Use]) -> Shells:
    faces = document.faces
    polygons, turned = np.array(uses, np.int64).T
    ring_counts = faces.face_starts[polygons + 1] - faces.face_starts[polygons]
    rings = spans(faces.face_starts[polygons], ring_counts)
    corners, starts = Lists(faces.corners, faces.loop_starts).take(rings)
    ring, places = owners_of(starts), np.arange(len(corners))
    backwards = np.repeat(turned, ring_counts).astype(bool)[ring]
    corners = corners[np.where(backwards, starts[ring] + starts[ring + 1] - 1 - places, places)]
    return Shells(
        faces.points[corners], places, starts, starts_of(ring_counts), np.array([0, len(uses)]), np.array([SAME])
    )


def _pinched_corners(shell: Shells) -> Ints:
    """Of a closed shell: corners at a vertex whose faces make more than one fan around it."""
    vertex, following = shell.near_vertex, shell.following
    tails, heads, count = vertex, vertex[following], len(shell.vertex_points)
    order = np.argsort(tails * count + heads)
    opposite = order[np.searchsorted((tails * count + heads)[order], heads * count + tails).clip(max=len(order) - 1)]
    # A hole may touch its outer ring, and then one face has two corners at the vertex.
    _, first, same = np.unique(shell.corner_face * count + vertex, return_index=True, return_inverse=True)
    corners = np.arange(len(vertex))
    fans = components(len(vertex), np.tile(corners, 2), np.concatenate([following[opposite], first[same]]))
    roots = np.unique(fans)
    pinched: Ints = roots[np.bincount(vertex[roots])[vertex[roots]] > 1]
    return pinched
