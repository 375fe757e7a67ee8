"""Doors and windows against the surface that holds them: L-bldg-03 and L-bldg-07."""

import numpy as np

from ...geometry.arrays import Floats, cross, lengths, spans, units
from ...geometry.shells import plane_axes
from ...text import Text
from .document import Document, Feature
from .faults import Inspection

_NEAR = 0.001
_LEEWAY = 0.01

_OUTSIDE = Text("reaches outside the surface that holds it", "が、属する境界面の外側にはみ出しています")
_APART = Text("shares no edge with the surface that holds it", "が、属する境界面と境界線を共有していません")


def inspect(document: Document, inspection: Inspection) -> None:
    for surface in document.features:
        openings = [each for each in surface.with_role("opening") if each.lod4()]
        # A surface that is all opening has no geometry to hold them against.
        if not openings or not surface.lod4():
            continue
        inspection.judged.update({"L-bldg-03": len(openings), "L-bldg-07": len(openings)})
        edges = {each: _edges(document, each) for each in (surface, *openings)}
        joined = _joined(surface, edges)
        for opening in openings:
            if opening not in joined:
                inspection.add("L-bldg-07", opening, _APART, edges[opening][0, 0], surface)
            if (
                point := _stray_corner(document, opening, edges[opening], edges[surface], opening in joined)
            ) is not None:
                inspection.add("L-bldg-03", opening, _OUTSIDE, point, surface)


def _edges(document: Document, feature: Feature) -> Floats:
    """n x 2 x 3."""
    faces, polygons = document.faces, np.array([use.polygon for use in feature.lod4()])
    firsts = faces.face_corner_starts[polygons]
    corners = spans(firsts, faces.face_corner_starts[polygons + 1] - firsts)
    return np.stack([faces.at(corners), faces.at(faces.following[corners])], axis=1)


def _joined(surface: Feature, edges: dict[Feature, Floats]) -> set[Feature]:
    """The openings that border the surface, or border one that does, as the middle pane of a row."""
    boxes = {each: (found.min(axis=(0, 1)) - _NEAR, found.max(axis=(0, 1)) + _NEAR) for each, found in edges.items()}
    joined, waiting = {surface}, [surface]
    while waiting and len(joined) < len(edges):
        known = edges[waiting.pop()]
        low, high = known.min(axis=1), known.max(axis=1)
        for other in [each for each in edges if each not in joined]:
            near = ((low <= boxes[other][1]) & (high >= boxes[other][0])).all(axis=1)
            if any(_runs_along(edge, known[near]) for edge in edges[other]):
                joined.add(other)
                waiting.append(other)
    return joined


def _runs_along(edge: Floats, others: Floats) -> bool:
    size = float(np.linalg.norm(edge[1] - edge[0]))
    if not size or not len(others):
        return False
    direction, offsets = (edge[1] - edge[0]) / size, others - edge[0]
    along = offsets @ direction
    on_line = (np.linalg.norm(offsets - along[..., None] * direction, axis=2) < _NEAR).all(axis=1)
    shared = np.ptp(along.clip(0, size), axis=1)
    return bool((on_line & (shared > min(_NEAR, size / 2))).any())


def _stray_corner(document: Document, opening: Feature, own: Floats, around: Floats, joined: bool) -> Floats | None:
    """A corner that falls outside the surface's extent, seen square to the opening.

    A door on the floor is a notch in its wall, so the wall's outline cannot be the measure. An opening that takes the
    whole end of its wall lies beside what is left of the wall, and passes if it is joined to that.
    """
    faces = document.faces
    areas = faces.loop_areas[faces.face_starts[[use.polygon for use in opening.lod4()]]]
    normal = units(areas[[lengths(areas).argmax()]])
    level = units(cross(np.array([[0.0, 0.0, 1.0]]), normal))
    axes = np.vstack([level, cross(normal, level)] if abs(normal[0, 2]) < 0.999 else plane_axes(normal))
    corners, extent = own[:, 0] @ axes.T, around[:, 0] @ axes.T
    low, high = extent.min(axis=0) - _LEEWAY, extent.max(axis=0) + _LEEWAY
    beside = (corners.min(axis=0) > high - 2 * _LEEWAY) | (corners.max(axis=0) < low + 2 * _LEEWAY)
    if joined and beside.any():
        return None
    outside = ((corners < low) | (corners > high)).any(axis=1)
    return own[outside.argmax(), 0] if outside.any() else None
