"""What only shapes tell of two products: that one is a copy of the other, or that a door opens into a room."""

import numpy as np
import shapely

from ..model import Entity, Model, relations
from .arrays import Floats
from .bodies import Bodies
from .rooms import Rooms
from .solids import Interior

# Metres by which a copy may be off.
_SAME_PLACE = 0.005
# With the axes alone, two walls that cross as an X would have the same extents.
_DIRECTIONS = np.array(
    [(1, 0, 0), (0, 1, 0), (0, 0, 1), (1, 1, 0), (1, -1, 0), (1, 0, 1), (1, 0, -1), (0, 1, 1), (0, 1, -1)]
)
_AXES = _DIRECTIONS / np.linalg.norm(_DIRECTIONS, axis=1)[:, None]
# Metres beyond a door's face at which its room is looked for. The last crosses a thick wall.
_STEPS = np.array([0.0, 0.05, 0.15, 0.3, 0.45, 0.6])


def duplicates(model: Model, product: Entity) -> list[Entity]:
    """The others of its class whose shape lies where its own does."""
    kind = product.is_a().removesuffix("StandardCase").removesuffix("ElementedCase")
    products, extents, rows = model.cached(_extents, kind)
    if (row := rows.get(product.id())) is None:
        return []
    own = extents[row]
    first, last = extents[:, 0].searchsorted([own[0] - _SAME_PLACE, own[0] + _SAME_PLACE])
    near = first + np.flatnonzero((np.abs(extents[first:last] - own) <= _SAME_PLACE).all(axis=1))
    return [products[other] for other in near.tolist() if other != row]


def _extents(model: Model, kind: str) -> tuple[list[Entity], Floats, dict[int, int]]:
    """In order of their lowest x."""
    found = []
    for name in (kind, f"{kind}StandardCase", f"{kind}ElementedCase"):
        for product in model.instances(name, subtypes=False):
            if len(points := _points(model, product)):
                along = points @ _AXES.T
                found.append((np.concatenate([along.min(axis=0), along.max(axis=0)]), product))
    found.sort(key=lambda each: each[0][0])
    products = [product for _, product in found]
    return products, np.array([extent for extent, _ in found]), {each.id(): row for row, each in enumerate(products)}


def _points(model: Model, product: Entity) -> Floats:
    return model.cached(Bodies).assembled(product).shape().vertices


def rooms_beside(model: Model, filling: Entity) -> list[Entity]:
    """The first room straight ahead on each side of a door or window, so not one that only ends near it."""
    clouds = (_points(model, each) for each in (filling, *relations.fills(model, filling)))
    points = next((cloud for cloud in clouds if len(cloud)), None)
    rooms = model.cached(Rooms)
    if points is None or not rooms.rooms:
        return []
    centre, across, depth = _middle_and_normal(points)
    found: dict[int, None] = {}
    for side in (across, -across):
        probes = centre + np.outer(depth / 2 + _STEPS, side)
        boxed = (rooms.boxes[:, 0] <= probes.max(axis=0)) & (rooms.boxes[:, 1] >= probes.min(axis=0))
        hits = {
            row: int(inside.argmax())
            for row in np.flatnonzero(boxed.all(axis=1)).tolist()
            if (inside := np.any([each.holds(probes) for each in model.cached(_interiors, row)], axis=0)).any()
        }
        found |= dict.fromkeys(row for row, step in hits.items() if step == min(hits.values()))
    return [rooms.rooms[row] for row in found]


def _interiors(model: Model, row: int) -> list[Interior]:
    return [Interior(shape) for shape in model.cached(Rooms).shapes(row)]


def _middle_and_normal(points: Floats) -> tuple[Floats, Floats, float]:
    """Of the thinnest upright box round the points, with its thickness. A skylight's normal points up."""
    origin, low, high = points[0, :2], points[:, 2].min(), points[:, 2].max()
    outline = shapely.get_coordinates(shapely.convex_hull(shapely.multipoints(points[:, :2] - origin)))
    edges = np.diff(outline, axis=0) if len(outline) > 1 else np.array([[1.0, 0.0]])
    along = edges / np.linalg.norm(edges, axis=1)[:, None]
    normals = along[:, ::-1] * (1, -1)
    best = int(np.ptp(outline @ normals.T, axis=0).argmin())
    frame = np.array([along[best], normals[best]])
    local = outline @ frame.T
    centre = np.append(origin + (local.min(axis=0) + local.max(axis=0)) / 2 @ frame, (low + high) / 2)
    depth = float(np.ptp(local[:, 1]))
    if high - low < depth:
        return centre, np.array([0.0, 0.0, 1.0]), float(high - low)
    return centre, np.append(normals[best], 0.0), depth
