"""Voids lie inside their outline and clear of each other: in a profile, in a face, and in a Brep."""

from collections.abc import Iterator

import numpy as np

from ...engine.contract import CheckOptions, NotApplicable, Problem
from ...geometry.curves import COARSE, FINE, ring, trace
from ...geometry.faces import FaceTable
from ...geometry.outlines import StrayVoid, stray_voids
from ...geometry.solids import as_solid, thickness
from ...geometry.usage import use_of
from ...model import Entity, Model
from ...results import Point3
from ...text import Text
from ..shape_helpers import area, in_world, outlines, polygon_shells, readable, volume

_EXPECTED = Text("each void inside the outline, and clear of the others", "ボイドが外形の内側にあり、互いに重ならない")
_OUTSIDE = Text("A void lies partly or completely outside its outline.", "ボイドが外形の外にはみ出しています。")


class Options(CheckOptions, frozen=True):
    """`tolerance`: how far a void may stray, when that is more than the context's precision."""

    tolerance: float = 0.0


def check(model: Model, entity: Entity, options: Options) -> list[Problem]:
    tolerance = max(use_of(model, entity.id()).precision, options.tolerance)
    if model.is_a(entity, "IfcProfileDef"):
        with readable():
            return _in_profile(model, entity, tolerance)
    table = model.cached(FaceTable)
    rows = [row for _, row in polygon_shells(model, entity)]
    holed = [face for row in rows for face in _faces_with_holes(table, row)]
    hollow = len(rows) > 1 and model.is_a(entity, "IfcManifoldSolidBrep")
    if not holed and not hollow:
        raise NotApplicable
    cavities = _in_brep(model, entity, tolerance) if hollow else ()
    return [*cavities, *(problem for face in holed for problem in _in_face(model, entity, face, tolerance))]


def _in_profile(model: Model, profile: Entity, tolerance: float) -> list[Problem]:
    curves = outlines(model, profile)
    if len(curves) < 2:
        raise NotApplicable
    for deflection in (COARSE, FINE):
        rings = [ring(trace(model, curve, deflection).points) for curve in curves]
        if min(map(len, rings)) < 3:
            raise NotApplicable
        if not (strays := stray_voids(rings, tolerance)):
            break
    return [_stray(stray, curves[stray.void].id(), in_world(model, profile, stray.at)) for stray in strays]


def _faces_with_holes(table: FaceTable, row: int) -> list[int]:
    first, end = table.shells.shell_starts[row : row + 2].tolist()
    starts = table.shells.face_starts
    if starts[end] - starts[first] == end - first:
        return []
    faces: list[int] = (first + np.flatnonzero(np.diff(starts[first : end + 1]) > 1)).tolist()
    return faces


def _in_face(model: Model, item: Entity, face: int, tolerance: float) -> Iterator[Problem]:
    table = model.cached(FaceTable)
    shells = table.shells
    starts = shells.loop_starts[shells.face_starts[face] : shells.face_starts[face + 1]]
    rings = np.split(shells.flattened(np.array([face]))[0], starts[1:] - starts[0])
    for stray in stray_voids(rings, tolerance):
        yield _stray(stray, int(table.face_ids[face]), in_world(model, item, shells.at(starts[stray.void])))


def _in_brep(model: Model, brep: Entity, tolerance: float) -> Iterator[Problem]:
    (_, outer), *voids = polygon_shells(model, brep)
    table = model.cached(FaceTable)
    material = as_solid(table.shape(outer))
    for shell, row in voids:
        # A shell that is not closed has no inside, and is another rule's finding.
        if material is None or (void := as_solid(table.shape(row))) is None:
            continue
        if thickness(beyond := void - material) > max(tolerance, 1e-9):
            found = volume(beyond.volume()) + Text(" outside the solid", " が立体の外")
            centre = np.reshape(beyond.bounding_box(), (2, 3)).mean(axis=0)
            yield Problem(_EXPECTED, found, _OUTSIDE, at=shell.id(), point=in_world(model, brep, centre))
        material -= void


def _stray(stray: StrayVoid, at: int, point: Point3 | None) -> Problem:
    size = area(stray.area)
    if stray.kind == "outside":
        return Problem(_EXPECTED, Text(f"{size} outside", f"{size} が外形の外"), _OUTSIDE, at=at, point=point)
    message = Text("Two voids overlap.", "ボイドどうしが重なっています。")
    return Problem(_EXPECTED, Text(f"{size} of overlap", f"{size} の重なり"), message, at=at, point=point)
