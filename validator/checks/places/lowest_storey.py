"""An element that spans storeys is contained in the lowest of them.

It spans a storey when it comes down past the middle of that storey, so a spandrel does not count.
"""

from bisect import bisect_left
from collections.abc import Iterator

from ...engine.contract import CheckOptions, NotApplicable, Problem
from ...geometry.bodies import Bodies
from ...model import Entity, Model, relations
from ...model.placements import product_matrix
from ...text import Text, verbatim
from ._levels import storey_levels


class Options(CheckOptions, frozen=True):
    """`least_height`: levels closer than this to the element's own, such as a top of slab, are not another storey."""

    least_height: float = 2.0


def check(model: Model, entity: Entity, options: Options) -> Iterator[Problem]:
    own = next((place for place in relations.container(model, entity) if model.is_a(place, "IfcBuildingStorey")), None)
    matrix = None if own is None else product_matrix(model, own)
    building = relations.enclosing(model, entity, "IfcBuilding")
    if matrix is None or building is None:
        raise NotApplicable
    level = float(matrix[2, 3])
    levels = model.cached(storey_levels).get(building.id(), [])
    below = bisect_left(levels, (level - options.least_height, 0))
    if not below:
        return
    floor, storey_id = levels[below - 1]
    heights = [shape.vertices[:, 2] for shape in model.cached(Bodies).assembled(entity).shapes()]
    if not heights:
        raise NotApplicable
    if (bottom := min(float(height.min()) for height in heights)) < (floor + level) / 2:
        name, lower = (model.text(storey, "Name") or "?" for storey in (own, model.by_id(storey_id)))
        depth = f"{level - bottom:.2f} m"
        yield Problem(
            Text(f"{lower}, or a storey below it", f"{lower}またはそれより下の階"),
            verbatim(name),
            Text(
                f"It starts {depth} below the storey that contains it.",
                f"下端が、所属する階より{depth}低い位置にあります。",
            ),
            related=(storey_id,),
        )
