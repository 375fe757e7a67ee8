"""Reads every shell and face set of a model into one set of arrays."""

from array import array
from functools import cached_property
from typing import Any

import numpy as np
from ifcopenshell import entity_instance

from ..model.model import Entity, Model, flatten
from ..model.placements import vector_of
from . import attributes
from .arrays import Floats, Ints, Lists, spans, starts_of
from .attributes import NoShape, Unsupported, damaged
from .shells import Shells
from .solids import Shape
from .triangles import shell_triangles
from .usage import use_of

FACE_SETS = ("IfcTriangulatedFaceSet", "IfcPolygonalFaceSet")
_SHELLS = {
    "IfcManifoldSolidBrep": "Outer",
    "IfcFaceBasedSurfaceModel": "FbsmFaces",
    "IfcShellBasedSurfaceModel": "SbsmBoundary",
}


def shells_of(model: Model, item: Entity) -> list[Entity]:
    """The shells of a Brep (the outer one first) or a surface model. A shell or a face set is its own."""
    if model.is_a(item, "IfcManifoldSolidBrep"):
        voids = model.many(item, "Voids", "IfcConnectedFaceSet")
        return [attributes.child(model, item, "Outer", "IfcConnectedFaceSet"), *voids]
    for kind, name in _SHELLS.items():
        if model.is_a(item, kind):
            return list(attributes.children(model, item, name, "IfcConnectedFaceSet"))
    return [item] if model.is_a(item, "IfcConnectedFaceSet", *FACE_SETS) else []


class FaceTable:
    """Get it with `model.cached(FaceTable)`."""

    def __init__(self, model: Model) -> None:
        self._model = model
        self._rows: dict[int, int] = {}
        self._left_out: dict[int, NoShape] = {}
        # A corner is the id of a point, or a number below zero that counts through the points of the face sets.
        self._corners, self._loop_sizes, self._face_sizes = array("q"), array("q"), array("q")
        self._shell_sizes, self._face_ids = array("q"), array("q")
        self._listed: list[Floats] = []
        self._listed_count = 0
        self._lists: dict[int, tuple[int, int]] = {}
        self._points: dict[int, tuple[float, float, float]] = {}
        for shell in model.instances("IfcConnectedFaceSet"):
            self._add(shell, self._read_shell)
        for kind in FACE_SETS:
            for face_set in model.instances(kind):
                self._add(face_set, self._read_face_set)
        self.face_ids = np.asarray(self._face_ids)
        """The instance that stands for each face. For a triangle it is the face set."""
        self.shells = self._assembled()

    def row(self, shell: Entity) -> int:
        """Its place in `shells`. Raises `NoShape` for one that is damaged or not made of polygons."""
        if (key := shell.id()) in self._left_out:
            raise self._left_out[key].with_traceback(None)
        return self._rows[key]

    def shape(self, row: int) -> Shape:
        shells = self.shells
        triangles, starts = self._triangles
        first, end = shells.vertex_starts[row : row + 2]
        return Shape(shells.vertex_points[first:end], triangles[starts[row] : starts[row + 1]] - first)

    @cached_property
    def _triangles(self) -> tuple[Ints, Ints]:
        corners, starts = shell_triangles(self.shells)
        return self.shells.vertex[corners], starts[self.shells.shell_starts]

    def _add(self, shell: Entity, read: Any) -> None:
        columns = (self._corners, self._loop_sizes, self._face_sizes, self._face_ids)
        before = [len(column) for column in columns]
        try:
            read(shell)
        except NoShape as reason:
            self._left_out[shell.id()] = reason
            for column, size in zip(columns, before, strict=True):
                del column[size:]
        else:
            self._rows[shell.id()] = len(self._shell_sizes)
            self._shell_sizes.append(len(self._face_ids) - before[3])

    def _read_shell(self, shell: Entity) -> None:
        # This loop runs for most of the instances of a Brep-heavy model, so it reads by position.
        model, known, id_of = self._model, self._points, entity_instance.id
        bound_classes = model.schema.subtypes("IfcFaceBound")
        for face in attributes.children(model, shell, "CfsFaces", "IfcFace"):
            bounds = face.get_argument(0)
            if type(bounds) is not tuple or not bounds or type(bounds[0]) is not entity_instance:
                raise damaged(face, "Bounds")
            if len(bounds) > 1:
                bounds = sorted(bounds, key=lambda bound: bound.is_a() != "IfcFaceOuterBound")
            for bound in bounds:
                if bound.is_a() not in bound_classes:
                    raise damaged(face, "Bounds")
                loop = bound.get_argument(0)
                if type(loop) is not entity_instance or loop.is_a() != "IfcPolyLoop":
                    raise Unsupported(loop) if model.is_a(loop, "IfcLoop") else damaged(bound, "Bound")
                points = loop.get_argument(0)
                if type(points) is not tuple or len(points) < 3 or type(points[0]) is not entity_instance:
                    raise damaged(loop, "Polygon")
                ids = list(map(id_of, points))
                for key, point in zip(ids, points, strict=True):
                    if key not in known:
                        if (place := vector_of(point, "IfcCartesianPoint", model.units.length)) is None:
                            raise damaged(loop, "Polygon")
                        known[key] = place
                self._corners.extend(ids[::-1] if bound.get_argument(1) is False else ids)
                self._loop_sizes.append(len(ids))
            self._face_sizes.append(len(bounds))
            self._face_ids.append(face.id())

    def _read_face_set(self, face_set: Entity) -> None:
        model = self._model
        first, count = self._point_list(face_set)
        if model.is_a(face_set, "IfcTriangulatedFaceSet"):
            name, rows = "CoordIndex", attributes.table(model.get(face_set, "CoordIndex"), np.float64)
            if rows is None or rows.shape[1] != 3 or not np.abs(rows).max() < 2**31:
                raise damaged(face_set, name)
            loops = Lists(rows.astype(np.int64).ravel(), np.arange(len(rows) + 1) * 3)
            self._face_sizes.extend([1] * len(rows))
            self._face_ids.extend([face_set.id()] * len(rows))
        else:
            name, loops = "Faces", self._polygons(face_set)
        indices = loops.values
        if (lookup := model.get(face_set, "PnIndex")) is not None:
            if not _is_indices(lookup, 1) or indices.min() < 1 or indices.max() > len(lookup):
                raise damaged(face_set, "PnIndex")
            indices = np.array(lookup)[indices - 1]
        if indices.min() < 1 or indices.max() > count:
            raise damaged(face_set, name)
        self._corners.frombytes((-first - indices).astype(np.int64).tobytes())
        self._loop_sizes.frombytes(loops.sizes.tobytes())

    def _polygons(self, face_set: Entity) -> Lists:
        loops = []
        for face in attributes.children(self._model, face_set, "Faces", "IfcIndexedPolygonalFace"):
            rings = [face.get_argument(0)]
            if face.is_a() != "IfcIndexedPolygonalFace":
                holes = face.get_argument(1)
                rings += holes if type(holes) is tuple else flatten(holes)
            if not all(_is_indices(ring, 3) for ring in rings):
                raise damaged(face, "CoordIndex")
            loops += rings
            self._face_sizes.append(len(rings))
            self._face_ids.append(face.id())
        return Lists.of(loops)

    def _point_list(self, face_set: Entity) -> tuple[int, int]:
        key = attributes.child(self._model, face_set, "Coordinates", "IfcCartesianPointList").id()
        if key not in self._lists:
            self._listed.append(attributes.point_list(self._model, face_set, "Coordinates"))
            self._lists[key] = self._listed_count, len(self._listed[-1])
            self._listed_count += len(self._listed[-1])
        return self._lists[key]

    def _assembled(self) -> Shells:
        ids = np.fromiter(self._points, np.int64, len(self._points))
        order = np.argsort(ids)
        points = np.concatenate([np.array(list(self._points.values())).reshape(-1, 3)[order], *self._listed])
        self._points.clear()
        self._listed.clear()
        corners = np.asarray(self._corners)
        corners = np.where(corners < 0, len(ids) - 1 - corners, np.searchsorted(ids[order], corners))
        sizes = (np.asarray(column) for column in (self._loop_sizes, self._face_sizes, self._shell_sizes))
        loop_starts, face_starts, shell_starts = map(starts_of, sizes)
        precision = np.array([use_of(self._model, key).precision for key in self._rows])
        return _outer_first(Shells(points, corners, loop_starts, face_starts, shell_starts, precision))


def _is_indices(value: object, fewest: int) -> bool:
    return type(value) is tuple and len(value) >= fewest and type(value[0]) is int


def _outer_first(shells: Shells) -> Shells:
    """A face need not say which of its bounds is the outer one. It is the one that reaches furthest."""
    if len(shells.loop_starts) == len(shells.face_starts):
        return shells
    starts, sizes = shells.loop_starts, np.diff(shells.loop_starts)
    loops = np.flatnonzero(np.diff(shells.face_starts)[shells.loop_face] > 1)
    corners, firsts = shells.at(spans(starts[loops], sizes[loops])), starts_of(sizes[loops])[:-1]
    reach = (np.maximum.reduceat(corners, firsts) - np.minimum.reduceat(corners, firsts)).sum(axis=1)
    order = np.arange(len(sizes))
    order[loops] = loops[np.lexsort((-reach, shells.loop_face[loops]))]
    values, starts = Lists(shells.corners, starts).take(order)
    return Shells(shells.points, values, starts, shells.face_starts, shells.shell_starts, shells.precision)
