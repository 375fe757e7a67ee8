"""The CartesianPosition of an IfcLinearPlacement is, in plan, where its distance along the curve puts it."""

import cmath
import math
from bisect import bisect_right
from itertools import pairwise

import numpy as np

from ...checks.shape_helpers import distance
from ...engine.contract import CannotCheck, CheckOptions, NotApplicable, Problem
from ...model import Entity, Model
from ...text import Text, verbatim
from ..numbers.plan import PlanSegment, trace
from ..reading.curves import read_curve
from ..reading.layouts import Plan, length_of, pair_of, point_of

_DEEPEST_BASE = 8
# Writers differ on whether offsets follow the slope and the cant, which are taken to be no steeper than this.
_STEEPEST = 0.15
_UNKNOWN = Text("The position along the curve cannot be worked out.", "曲線上の位置を計算できません。")


class Options(CheckOptions, frozen=True):
    """`tolerance`: how far apart the two positions may be."""

    tolerance: float


def check(model: Model, entity: Entity, options: Options) -> list[Problem]:
    if (axes := model.one(entity, "CartesianPosition")) is None:
        raise NotApplicable
    stated = point_of(model, axes, "Location")
    location = model.one(model.one(entity, "RelativePlacement"), "Location")
    curve = model.one(location, "BasisCurve")
    if curve is None or model.is_a(model.get(location, "DistanceAlong"), "IfcParameterValue"):
        raise CannotCheck(_UNKNOWN)
    ahead, left, up = (
        model.number(location, f"Offset{name}") or 0.0 for name in ("Longitudinal", "Lateral", "Vertical")
    )
    point, heading = _along(model.cached(_plan, curve.id()), length_of(model, location, "DistanceAlong"))
    computed = point + complex(ahead, left) * cmath.rect(1, heading)
    if not math.isfinite(apart := abs(stated - computed)):
        raise CannotCheck(_UNKNOWN)
    tilted = abs(ahead) + abs(left) * model.is_a(curve, "IfcSegmentedReferenceCurve")
    slack = _STEEPEST * abs(up) + _STEEPEST**2 / 2 * tilted if model.one(curve, "BaseCurve") else 0.0
    if apart <= options.tolerance + slack:
        return []
    message = Text(
        f"CartesianPosition is {distance(apart)} in plan from the place along the curve.",
        f"CartesianPosition が、曲線上の位置から平面で {distance(apart)} 離れています。",
    )
    expected, found = (verbatim(f"({at.real:.4f}, {at.imag:.4f}) m") for at in (computed, stated))
    return [Problem(expected, found, message)]


def _plan(model: Model, curve_id: int) -> Plan:
    curve = model.by_id(curve_id)
    for _ in range(_DEEPEST_BASE):
        curve = model.one(curve, "BaseCurve") or curve
    plan = Plan(curve_id)
    if curve is not None and model.one(curve, "Segments", "IfcCurveSegment"):
        return model.cached(read_curve, curve.id())
    points = model.many(curve, "Points", "IfcCartesianPoint")
    # A distance along a polyline that climbs is not one in plan.
    if len({tuple(model.numbers(point, "Coordinates")[2:]) for point in points}) == 1:
        for start, end in pairwise(pair_of(model, point, "Coordinates", model.units.length) for point in points):
            plan.add(PlanSegment("line", start, cmath.phase(end - start), abs(end - start)), curve)
    return plan


def _along(plan: Plan, along: float) -> tuple[complex, float]:
    if not -1e-3 <= along <= plan.length + 1e-3:
        raise CannotCheck(_UNKNOWN)
    index = min(max(bisect_right(plan.distances, along) - 1, 0), len(plan.segments) - 1)
    while index and not plan.segments[index].length:
        index -= 1
    segment = plan.segments[index]
    fraction = (along - plan.distances[index]) / segment.length if segment.length else 0.0
    points, directions, _ = trace([segment], np.zeros(1, np.intp), np.array([fraction]))
    if not math.isfinite(directions[0]):
        raise CannotCheck(_UNKNOWN)
    return complex(points[0]), float(directions[0])
