"""The origin and the target of a mapped item have axes that span space, and a scale that does not flatten it."""

import numpy as np

from ...engine.contract import CheckOptions, Problem
from ...geometry import attributes
from ...geometry.arrays import Bools, Ints, marks_of
from ...geometry.links import follow_one
from ...model import Entity, Model
from ...model.placements import axes_matrices, axes_matrix, operator_matrices, operator_matrix
from ...text import Text
from ..shape_helpers import readable


def cleared(model: Model, ids: Ints, options: CheckOptions) -> Bools:
    return marks_of(model.cached(_sound), ids)


def _sound(model: Model) -> Ints:
    ids = np.sort(model.source.references.ids("IfcMappedItem")).astype(np.int64)
    maps, targets = (follow_one(model, ids, "IfcMappedItem", name) for name in ("MappingSource", "MappingTarget"))
    origins = model.cached(axes_matrices).take(follow_one(model, maps, "IfcRepresentationMap", "MappingOrigin"))
    spanning = (np.abs(model.cached(operator_matrices).take(targets)[:, :3, :3]).max(axis=1) > 0).all(axis=1)
    found: Ints = ids[spanning & ~np.isnan(origins[:, 0, 0])]
    return found


def check(model: Model, entity: Entity, options: CheckOptions) -> list[Problem]:
    with readable():
        source = attributes.child(model, entity, "MappingSource", "IfcRepresentationMap")
        target = attributes.child(model, entity, "MappingTarget", "IfcCartesianTransformationOperator")
        origin = attributes.child(model, source, "MappingOrigin", "IfcPlacement")
        attributes.point(model, target, "LocalOrigin")
        attributes.point(model, origin, "Location")
    return [problem for frame in (target, origin) for problem in model.cached(_problems, frame.id())]


def _problems(model: Model, frame_id: int) -> list[Problem]:
    frame = model.by_id(frame_id)
    matrix = (axes_matrix if model.is_a(frame, "IfcPlacement") else operator_matrix)(model, frame)
    if matrix is None:
        found = Text("axes that are parallel or have no length", "軸が平行、または長さが 0")
    elif not np.abs(matrix[:3, :3]).max(axis=0).all():
        found = Text("a scale of zero", "尺度が 0")
    else:
        return []
    message = Text("The mapping flattens the shape that it places.", "写像によって形状がつぶれています。")
    return [Problem(Text("three independent axes", "互いに独立な 3 つの軸"), found, message, at=frame_id)]
