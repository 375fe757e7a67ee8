"""The element lies with the rest of its building."""

from collections.abc import Iterator

import numpy as np

from ...engine.contract import CannotCheck, CheckOptions, NotApplicable, Problem
from ...engine.options import ConditionOption
from ...geometry.arrays import groups_of
from ...geometry.bodies import Bodies
from ...geometry.volumes import box_gap, boxes, clusters
from ...model import Entity, Model, relations
from ...results import Point3
from ...text import Text
from ..shape_helpers import as_point, distance, whole_body


class Options(CheckOptions, frozen=True):
    """`distance`: the widest gap within a building. A group with a share `wing` of its elements is no stray.

    `among`: the condition that the elements meet which make up the building. Without it, all do.
    """

    distance: float = 50.0
    wing: float = 0.25
    among: ConditionOption | None = None


def check(model: Model, entity: Entity, options: Options) -> Iterator[Problem]:
    judged, strays = model.cached(_strays, options)
    if entity.id() not in judged:
        whole_body(model.cached(Bodies).of(entity))
        raise NotApplicable
    if stray := strays.get(entity.id()):
        if "LENGTHUNIT" not in model.units.assigned:
            raise CannotCheck(Text("The project has no unit of length.", "プロジェクトに長さの単位がありません。"))
        gap, limit = distance(stray[0]), distance(options.distance)
        yield Problem(
            Text(f"within {limit} of the rest", f"ほかの要素から {limit} 以内"),
            Text(f"{gap} away", f"{gap} 離れている"),
            Text(f"It is {gap} from the rest of the building.", f"建物のほかの部分から {gap} 離れています。"),
            point=stray[1],
        )


def _strays(model: Model, options: Options) -> tuple[set[int], dict[int, tuple[float, Point3]]]:
    bodies = model.cached(Bodies)
    members, buildings = [], []
    for element in (*model.instances("IfcElement"), *model.instances("IfcSpace")):
        if options.among is not None and not options.among.holds(model, element):
            continue
        if bodies.of(element).parts and (building := relations.enclosing(model, element, "IfcBuilding")) is not None:
            members.append(element)
            buildings.append(building.id())
    extents = boxes([bodies.of(element) for element in members])
    strays = {}
    for rows in groups_of(np.array(buildings, np.int64)):
        groups = [rows[group] for group in groups_of(clusters(extents[rows], options.distance))]
        largest = max(map(len, groups))
        # One element alone is never a wing, unless there is nothing larger to tell it from.
        enough = min(largest, max(2, options.wing * len(rows)))
        wings = [extents[group] for group in groups if len(group) >= enough]
        bounds = [np.array([wing[:, 0].min(axis=0), wing[:, 1].max(axis=0)]) for wing in wings]
        for row in (row for group in groups if len(group) < enough for row in group):
            gap = min(box_gap(extents[row], bound) for bound in bounds[:4])
            strays[members[row].id()] = gap, as_point(extents[row].mean(axis=0))
    return {element.id() for element in members}, strays
