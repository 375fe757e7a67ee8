"""The area, height and volume of a product's own shape, in metres. Openings are not taken out."""

import numpy as np
import shapely

from ..model import Entity, Model
from ..text import Text
from .attributes import Unjudged
from .bodies import Bodies
from .solids import Shape, as_solid, merged, union, welded
from .volumes import closed_pieces

# Metres. On a grid, triangles that share an edge leave no sliver between them.
_GRID = 1e-7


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
    shape = merged(shapes_of(model, product))
    triangles = np.asarray(shapely.polygons(shape.vertices[shape.triangles][:, :, :2]))
    return float(shapely.union_all(triangles[shapely.area(triangles) > _GRID**2], grid_size=_GRID).area)


def height(model: Model, product: Entity) -> float:
    """From its lowest point to its highest."""
    shape = merged(shapes_of(model, product))
    return float(np.ptp(shape.vertices[shape.triangles][:, :, 2]))


def volume(model: Model, product: Entity) -> float:
    solids = [as_solid(shape) or as_solid(welded(shape)) for shape in closed_pieces(shapes_of(model, product))]
    if any(solid is None for solid in solids):
        raise Unjudged(product, Text("its shape is not closed", "形状が閉じていません"))
    return float(union(solids).volume())


def mean_height(model: Model, product: Entity) -> float:
    """Its volume over its area, which is how Japanese building law takes a ceiling that is not level."""
    if not (plan := area(model, product)):
        raise Unjudged(product, Text("it has no area in plan", "平面上の面積がありません"))
    return volume(model, product) / plan
