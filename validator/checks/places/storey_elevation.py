"""A storey's Elevation is the height of its placement, above either its building's placement or the origin."""

from collections.abc import Iterator

from ...engine.contract import CannotCheck, CheckOptions, NotApplicable, Problem
from ...model import Entity, Model, relations
from ...model.placements import product_matrix
from ...text import Text, verbatim
from ..shape_helpers import distance


class Options(CheckOptions, frozen=True):
    """`tolerance`: how far the two may differ."""

    tolerance: float = 0.001


def check(model: Model, entity: Entity, options: Options) -> Iterator[Problem]:
    elevation = model.number(entity, "Elevation")
    if elevation is None or model.get(entity, "ObjectPlacement") is None:
        raise NotApplicable
    matrix = product_matrix(model, entity)
    if matrix is None:
        raise CannotCheck(Text("its placement cannot be worked out", "配置を求められません"))
    building = product_matrix(model, relations.enclosing(model, entity, "IfcBuilding"))
    above_origin = float(matrix[2, 3])
    # Along the building's own Z, so that a building on its side has one finding, and not one for each storey.
    height = above_origin if building is None else float(building[:3, 2] @ (matrix[:3, 3] - building[:3, 3]))
    if min(abs(elevation - height), abs(elevation - above_origin)) > options.tolerance + 1e-9:
        placed, off = distance(round(height, 6) + 0.0), distance(abs(elevation - height))
        yield Problem(
            Text(f"{placed}, the height of its placement in the building", f"{placed}（建物に対する配置の高さ）"),
            verbatim(distance(elevation)),
            Text(
                f"Its Elevation and its placement differ by {off}.",
                f"Elevation と配置の高さが {off} 食い違っています。",
            ),
        )
