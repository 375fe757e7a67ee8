"""A room whose body is a Brep needs a footprint. It is the outline of that body seen from above."""

from collections.abc import Iterator

import numpy as np

from ...model import Entity, Model
from ...model.placements import product_matrix
from ...text import Text
from ..editor import Editor, real, reference, references
from ..fix import Fix
from ..shapes import labelled, main_context

_GRID = 1e-6
"""Metres."""


def _without(editor: Editor) -> Iterator[int]:
    model = editor.model
    for room in model.instances("IfcSpace"):
        bodies = labelled(model, room, "body")
        if any(model.many(body, "Items", "IfcManifoldSolidBrep") for body in bodies):
            # A shape that rooms share is copied first.
            is_own = len(model.many(model.one(room, "Representation"), "ShapeOfProduct")) == 1
            yield from [room.id()] if is_own and not labelled(model, room, "footprint") else ()


def _add_footprint(editor: Editor, room_id: int) -> None:
    model, room, polylines = editor.model, editor.model.by_id(room_id), []
    for ring in _outlines(model, room):
        points = [editor.add("IfcCartesianPoint", b"(%s,%s)" % (real(x), real(y))) for x, y in ring]
        polylines.append(editor.add("IfcPolyline", references([*points, points[0]])))
    context = main_context(model, labelled(model, room, "body")[0])
    if polylines and context is not None:
        items = references([editor.add("IfcGeometricCurveSet", references(polylines))])
        shape = editor.add(
            "IfcShapeRepresentation", reference(context.id()), b"'FootPrint'", b"'GeometricCurveSet'", items
        )
        editor.append(editor.ids(room_id, "Representation")[0], "Representations", shape)
    elif polylines:
        raise editor.damaged(room_id)


def _outlines(model: Model, room: Entity) -> list[list[list[float]]]:
    """In the room's own coordinates and the file's unit."""
    import shapely

    from ...geometry.bodies import Bodies

    body, matrix = model.cached(Bodies).of(room), product_matrix(model, room)
    if body.faults or not body.parts or matrix is None:
        return []
    shape = body.shape().moved(np.linalg.inv(matrix).astype(np.float64))
    triangles = np.asarray(shapely.polygons(shape.vertices[shape.triangles][:, :, :2]))
    plan = shapely.union_all(triangles[shapely.area(triangles) > _GRID**2 * 1e3], grid_size=_GRID)
    areas = [part for part in shapely.get_parts(plan.simplify(2 * _GRID)) if isinstance(part, shapely.Polygon)]
    rings = (ring for ring in shapely.get_rings(areas) if shapely.Polygon(ring).area > _GRID) if areas else ()
    return [np.round(shapely.get_coordinates(ring)[:-1] / model.units.length, 6).tolist() for ring in rings]


FIX = Fix(
    "room-footprints",
    Text(
        "Draw the footprints of rooms from their bodies: {}.",
        "部屋 {} 件の平面外形（FootPrint）を 3D 形状から作成します。",
    ),
    ("plateau.0092.footprint", "buildingsmart.GEM002.footprint"),
    _without,
    _add_footprint,
)
