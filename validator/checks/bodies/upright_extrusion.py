"""Each extrusion in the element's body runs straight up or down, as its storey sees it. Cuts are skipped."""

import math
from collections.abc import Iterator

import numpy as np

from ...engine.contract import CheckOptions, NotApplicable, Problem
from ...geometry import attributes
from ...geometry.arrays import Bools, Ints, cross, dot, lengths, marks_of, owners_of, rows_in
from ...geometry.bodies import Bodies, placement_of
from ...geometry.extrusions import Extrusions
from ...geometry.layout import Layout
from ...model import Entity, Model, relations
from ...model.enclosures import enclosing_ids
from ...model.placements import product_matrices, product_matrix
from ...text import Text
from ..shape_helpers import readable


class Options(CheckOptions, frozen=True):
    """`tolerance`: how far it may lean."""

    tolerance: float = math.radians(0.5)


def cleared(model: Model, ids: Ints, options: Options) -> Bools:
    return marks_of(model.cached(_upright, options.tolerance), ids)


def _upright(model: Model, tolerance: float) -> Ints:
    """The products that are made of extrusions alone, each well within the tolerance."""
    layout, table = model.cached(Layout), model.cached(Extrusions)
    rows = rows_in(table.ids, layout.items.values)
    parts = np.flatnonzero(rows >= 0)
    rows, owner = rows[parts], owners_of(layout.items.starts)[parts]
    storeys = model.cached(product_matrices).take(enclosing_ids(model, layout.products, "IfcBuildingStorey"))
    up = np.where(np.isnan(storeys[:, :3, 2]), (0, 0, 1), storeys[:, :3, 2])[owner]
    ways = (layout.matrices[parts, :3, :3] @ table.frames[rows, :3, :3] @ table.directions[rows, :, None])[:, :, 0]
    upright = np.arctan2(lengths(cross(ways, up)), np.abs(dot(ways, up))) < tolerance / 2
    counts = np.bincount(owner[upright], minlength=len(layout.products))
    found: Ints = layout.products[(counts > 0) & (counts == layout.items.sizes)]
    return found


def check(model: Model, entity: Entity, options: Options) -> Iterator[Problem]:
    with readable():
        leans = list(_leans(model, entity))
    if not leans:
        raise NotApplicable
    lean, solid = max(leans)
    if lean > options.tolerance:
        size = f"{math.degrees(lean):.1f}"
        yield Problem(
            Text("a vertical extrusion", "鉛直方向の押し出し"),
            Text(f"{size} degrees from the vertical", f"鉛直から {size} 度の傾き"),
            Text(
                f"It is extruded {size} degrees from the vertical.", f"押し出し方向が鉛直から {size} 度傾いています。"
            ),
            at=solid,
        )


def _leans(model: Model, entity: Entity) -> Iterator[tuple[float, int]]:
    bodies, world = model.cached(Bodies), placement_of(model, entity)
    if world is None:
        return
    storey = product_matrix(model, relations.storey(model, entity))
    up = np.array([0.0, 0, 1]) if storey is None else storey[:3, 2]
    for item, mapping in bodies.items(bodies.representations(entity)):
        seen = set()
        while model.is_a(item, "IfcBooleanResult") and item.id() not in seen:
            seen.add(item.id())
            item = attributes.child(model, item, "FirstOperand", "IfcBooleanOperand")
        if model.is_a(item, "IfcExtrudedAreaSolid"):
            matrix = (world if mapping is None else world @ mapping) @ attributes.frame(model, item)
            direction = matrix[:3, :3] @ attributes.direction(model, item, "ExtrudedDirection")
            rise = float(direction @ up)
            yield math.atan2(math.hypot(*(direction - rise * up)), abs(rise)), item.id()
