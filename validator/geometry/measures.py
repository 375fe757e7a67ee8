"""The area, height and volume of a product's own shape, in metres. Openings are not taken out."""

import numpy as np
import shapely

from ..model import Entity, Model
from ..text import Text
from .attributes import Unjudged
from .bodies import Bodies
from .solids import Interior, Shape, area_vectors, as_solid, merged, union
from .volumes import closed_pieces

# Metres. On a grid, triangles that share an edge leave no sliver between them.
_GRID = 1e-7
_STEP = np.array([0, 0, 1e-4])
# The share of a floor or ceiling that may be missing.
_GAP = 1e-3


def shapes_of(model: Model, product: Entity) -> list[Shape]:
    """Near the origin, as map coordinates would cost digits. Raises `NoShape` unless all of it has a mesh."""
    body = model.cached(Bodies).assembled(product)
    if body.faults:
        raise body.faults[0].bare()
    if not body.parts:
        raise Unjudged(product, Text("it has no 3D shape", "3D形状がありません"))
    return body.shapes(body.parts[0].matrix[:3, 3])


def area(model: Model, product: Entity) -> float:
    """As seen from above."""
    return _plan_area(merged(shapes_of(model, product)))


def _plan_area(shape: Shape) -> float:
    triangles = np.asarray(shapely.polygons(shape.vertices[shape.triangles][:, :, :2]))
    return float(shapely.union_all(triangles[shapely.area(triangles) > _GRID**2], grid_size=_GRID).area)


def height(model: Model, product: Entity) -> float:
    """From its lowest point to its highest."""
    shape = merged(shapes_of(model, product))
    return float(np.ptp(shape.vertices[shape.triangles][:, :, 2]))


def volume(model: Model, product: Entity) -> float:
    shapes = closed_pieces(shapes_of(model, product))
    solids = [as_solid(shape) for shape in shapes]
    if all(solid is not None for solid in solids):
        return float(union(solids).volume())
    if (between := _between_faces(merged(shapes))) is None:
        raise Unjudged(product, Text("its shape is not closed", "形状が閉じていません"))
    return between


def _between_faces(shape: Shape) -> float | None:
    """For a mesh whose edges or orientations do not match. None unless its tops cover just what its bottoms do."""
    corners, interior = shape.vertices[shape.triangles], Interior(shape)
    plans, centres = np.abs(area_vectors(shape)[:, 2]) / 2, corners.mean(axis=1)
    plans, centres = plans[plans > _GRID**2], centres[plans > _GRID**2]
    is_top = interior.holds(centres - _STEP).astype(int) - interior.holds(centres + _STEP)
    covered = plans @ np.abs(is_top)
    if not covered or abs(plans @ is_top) > _GAP * covered or covered < 2 * (1 - _GAP) * _plan_area(shape):
        return None
    return float(plans * is_top @ (centres[:, 2] - centres[:, 2].min()))


def mean_height(model: Model, product: Entity) -> float:
    """Its volume over its area, which is how Japanese building law takes a ceiling that is not level."""
    if not (plan := area(model, product)):
        raise Unjudged(product, Text("it has no area in plan", "平面上の面積がありません"))
    return volume(model, product) / plan
