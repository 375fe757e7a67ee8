"""The Scale of an IfcMapConversion takes the project's unit of length to that of the map.

The map's unit is that of its EPSG code, or else its MapUnit.
"""

import math

from ...engine.contract import CannotCheck, CheckOptions, Problem
from ...model import Entity, Model
from ...text import Text, verbatim
from ..epsg import grid_unit

# Fine enough to tell a foot from a US survey foot.
_SAME_UNIT = 1e-7


class Options(CheckOptions, frozen=True):
    """`grid_factor`: the share by which a Scale other than 1 may differ, as it may hold the projection's scale too."""

    grid_factor: float


def check(model: Model, entity: Entity, options: Options) -> list[Problem]:
    crs = model.one(entity, "TargetCRS")
    name, stated = model.text(crs, "Name") or "", model.one(crs, "MapUnit")
    if registered := grid_unit(name):
        size, unit = registered[1], Text(f"the {registered[0]} of {name}", f"{name} の単位（{registered[0]}）")
    elif stated is not None:
        size, unit = model.units.scale(stated)[0], verbatim("MapUnit")
    else:
        raise CannotCheck(Text("The map's unit is not known.", "地図座標の単位が不明です。"))
    wanted, scale = model.units.length / size, model.number(entity, "Scale")
    tolerance = _SAME_UNIT if scale in (None, 1) else options.grid_factor
    if math.isclose(1 if scale is None else scale, wanted, rel_tol=tolerance):
        return []
    return [
        Problem(
            verbatim(f"{wanted:.10g}"),
            Text("none, which means 1", "未設定（1 とみなされます）") if scale is None else verbatim(f"{scale:.10g}"),
            Text(
                f"Scale does not take the project's unit of length to {unit.en}.",
                f"Scale が、プロジェクトの長さの単位から {unit.ja} への換算になっていません。",
            ),
        )
    ]
