"""The IfcCurveSegments of a curve meet as their Transition says, within the precision of the context."""

import cmath
import math
from collections.abc import Iterator
from typing import Literal

from ...checks.shape_helpers import distance
from ...engine.contract import CannotCheck, CheckOptions, NotApplicable, Problem
from ...geometry.arrays import ROUNDING
from ...geometry.usage import use_of
from ...model import Entity, Model
from ...text import Text, verbatim
from ..numbers.faults import NO_LENGTH
from ..numbers.plan import ends
from ..reading.curves import read_curve


class Options(CheckOptions, frozen=True):
    """`aspect`: the `position`, the `direction` in plan, or the `gradient` of an IfcGradientCurve.

    Directions may differ by the angle that the precision makes over the next segment, and gradients by the precision
    taken as a plain number. `unstated` is the precision of a model that states none.
    """

    aspect: Literal["position", "direction", "gradient"]
    unstated: float


def check(model: Model, entity: Entity, options: Options) -> list[Problem]:
    if not model.one(entity, "Segments", "IfcCurveSegment"):
        raise NotApplicable
    contexts = model.instances("IfcGeometricRepresentationContext", subtypes=False)
    stated = any(model.number(context, "Precision") for context in contexts)
    precision = use_of(model, entity.id()).precision if stated else options.unstated
    joints = list(_joints(model, entity, options.aspect, precision))
    judged = [(size, limit, number, at) for size, limit, number, at in joints if math.isfinite(size + limit)]
    faults = sorted((joint for joint in judged if joint[0] > joint[1]), reverse=True)
    if not faults and len(judged) < len(joints):
        raise CannotCheck(Text("The end of a segment cannot be worked out.", "終点を計算できない要素があります。"))
    if not joints:
        raise NotApplicable
    # The worst comes first, as it speaks for all.
    return [_problem(options.aspect, *fault) for fault in faults]


def _joints(model: Model, curve: Entity, aspect: str, precision: float) -> Iterator[tuple[float, float, int, int]]:
    """The size of each step, its limit, and the number and id of the segment after it."""
    plan = model.cached(read_curve, curve.id())
    points, directions, _ = ends(plan.segments)
    for number, following in enumerate(plan.segments[1:], 1):
        transition = model.text(model.by_id(plan.ids[number - 1]), "Transition")
        closing = number == len(plan.segments) - 1 and following.length <= NO_LENGTH
        if closing or transition in (None, "DISCONTINUOUS") or not (aspect == "position" or plan.tangent[number]):
            continue
        end, heading = complex(points[number - 1]), float(directions[number - 1])
        if not math.isfinite(heading + following.direction):
            size, limit = math.nan, precision
        elif aspect == "position":
            size, limit = abs(following.start - end), precision + ROUNDING * abs(end)
        elif aspect == "direction":
            size = abs(cmath.phase(cmath.rect(1, following.direction - heading)))
            limit = math.atan2(precision, following.length)
        else:
            size, limit = abs(math.tan(following.direction) - math.tan(heading)), precision / model.units.length
        yield size, limit, number + 1, plan.ids[number]


def _problem(aspect: str, size: float, limit: float, number: int, at: int) -> Problem:
    if aspect == "position":
        found, allowed = distance(size), distance(limit)
        message = Text(
            f"Segment {number} starts {found} from the end of the one before.",
            f"{number} 番目の要素の始点が、前の要素の終点から {found} 離れています。",
        )
    else:
        scale, unit = (math.degrees(1), "°") if aspect == "direction" else (100, " %")
        found, allowed = (f"{value * scale:.3g}{unit}" for value in (size, limit))
        message = Text(
            f"The {aspect} changes by {found} at the start of segment {number}, which is declared smooth.",
            f"滑らかな接続と指定された {number} 番目の要素の始点で、"
            f"{'方向' if aspect == 'direction' else '勾配'}が {found} 変化しています。",
        )
    return Problem(Text(f"at most {allowed}", f"{allowed} 以内"), verbatim(found), message, at=at)
