"""A room's ElevationWithFlooring is the height of its floor above the building's placement, or above the origin."""

from collections.abc import Iterator

from ...engine.contract import CheckOptions, NotApplicable, Problem
from ...geometry.bodies import Bodies
from ...model import Entity, Model, relations
from ...text import NO_TEXT, Text, verbatim
from ..shape_helpers import distance, whole_body
from ._levels import height_range, upright_matrix


class Options(CheckOptions, frozen=True):
    """`tolerance`: how far the finished floor may be from the bottom of the room's shape."""

    tolerance: float = 0.5


def check(model: Model, entity: Entity, options: Options) -> Iterator[Problem]:
    stated, building = model.number(entity, "ElevationWithFlooring"), relations.enclosing(model, entity, "IfcBuilding")
    if stated is None or not model.cached(_any_is_stated):
        raise NotApplicable
    base = float(upright_matrix(model, building)[2, 3])
    bottom = height_range(whole_body(model.cached(Bodies).of(entity)))[0]
    floor, sea_level = bottom - base, model.number(building, "ElevationOfRefHeight") or 0.0
    if abs(stated - floor) <= options.tolerance:
        return
    if abs(stated - floor - sea_level) <= options.tolerance:
        cause = Text(" It seems to be a height above sea level.", "海抜高度が入力されているようです。")
    elif abs(stated - bottom) <= options.tolerance:
        return
    else:
        cause = NO_TEXT
    right, given = distance(round(floor, 3) + 0.0), distance(stated)
    message = Text(
        f"ElevationWithFlooring is {given}, but the room's floor is {right} above the building's reference height.",
        f"ElevationWithFlooring は {given} ですが、部屋の床は建物の基準高さから {right} の位置にあります。",
    )
    yield Problem(Text(f"about {right}", f"約 {right}"), verbatim(given), message + cause)


def _any_is_stated(model: Model) -> bool:
    """A 0 on every room is an exporter's default, and no evidence."""
    return any(model.number(room, "ElevationWithFlooring") for room in model.instances("IfcSpace"))
