"""The IfcAlignment2D entities: Alignment 1.0, its railway variant, IFC4X1, IFC4X2 and the first candidate of 4.3."""

import math
from itertools import pairwise

from ...model import Entity, Model
from ..numbers.faults import Tangency
from ..numbers.plan import Kind, PlanSegment
from ..numbers.profile import ProfileSegment
from .layouts import (
    ChainageRange,
    Plan,
    Profile,
    curvature_of,
    flag,
    length_of,
    listed_segments,
    real,
    start_of,
    vertical_start_of,
)

_TRANSITIONS: dict[str | None, Kind] = {
    "CLOTHOIDCURVE": "clothoid",
    "BLOSSCURVE": "bloss",
    "BIQUADRATICPARABOLA": "helmert",
    "SINECURVE": "sine",
    "SINUSOIDALCURVE": "sine",
    "COSINECURVE": "cosine",
    "COSINSOIDALCURVE": "cosine",
    "CUBICPARABOLA": "cubic",
    "CUBICPARABOLAS": "cubic",
}
_PARABOLA = "IfcAlignment2DVerSegParabolicArc"


def read_plan(model: Model, horizontal_id: int) -> Plan:
    horizontal = model.by_id(horizontal_id)
    origin = length_of(model, horizontal, "StartDistAlong")
    plan = Plan(horizontal_id, origin=origin if math.isfinite(origin) else 0.0)
    for segment in listed_segments(model, horizontal):
        curve = model.one(segment, "CurveGeometry")
        plan.add(_plan_segment(model, curve), segment if curve is None else curve, _tangent(model, segment))
    return plan


def read_profile(model: Model, vertical_id: int) -> Profile:
    profile = Profile(vertical_id)
    for segment in listed_segments(model, model.by_id(vertical_id)):
        profile.add(_profile_segment(model, segment), segment, _tangent(model, segment))
    return profile


def read_chainage(model: Model, system_id: int) -> list[ChainageRange]:
    """With distances as the file has them."""
    return [
        ChainageRange(
            segment.id(),
            length_of(model, segment, "StartDistAlong"),
            length_of(model, segment, "Length"),
            length_of(model, segment, "StartChainageNominal"),
            flag(model, segment, "IsChainageNominalIncrease") is not False,
            model.text(segment, "Prefix") or "",
        )
        for segment in model.many(model.by_id(system_id), "Segments")
    ]


def _tangent(model: Model, segment: Entity) -> Tangency:
    return flag(model, segment, "TangentialContinuity")


def _sign(model: Model, entity: Entity, *names: str) -> float:
    """1 or -1 from the first of these flags that it has."""
    flags = (flag(model, entity, name) for name in names)
    return next((1.0 if value else -1.0 for value in flags if value is not None), math.nan)


def _plan_segment(model: Model, curve: Entity | None) -> PlanSegment:
    segment = start_of(model, curve)
    kind: Kind
    if model.is_a(curve, "IfcLineSegment2D"):
        return segment._replace(kind="line")
    if model.is_a(curve, "IfcCircularArcSegment2D"):
        kind = "arc"
        k0 = k1 = _turning(model, curve, "Radius", "IsCCW", "IsCcw") if model.get(curve, "Radius") else math.nan
    elif model.is_a(curve, "IfcClothoidalArcSegment2D"):
        kind = "clothoid"
        k0, k1 = _clothoid_curvatures(model, curve, segment.length)
    else:
        kind = _TRANSITIONS.get(model.text(curve, "TransitionCurveType"), "unknown")
        k0 = _turning(model, curve, "StartRadius", "IsStartRadiusCCW", "IsCCW")
        k1 = _turning(model, curve, "EndRadius", "IsEndRadiusCCW", "IsCCW")
    return segment._replace(kind=kind, start_curvature=k0, end_curvature=k1) if math.isfinite(k0 + k1) else segment


def _turning(model: Model, curve: Entity, radius: str, *flags: str) -> float:
    curvature = abs(curvature_of(model, curve, radius))
    return curvature * _sign(model, curve, *flags) if curvature else 0.0


def _clothoid_curvatures(model: Model, curve: Entity, length: float) -> tuple[float, float]:
    """The constant A gives the rate of change, 1/A^2, and an entry is where the curve tightens."""
    constant = length_of(model, curve, "ClothoidConstant")
    if not abs(constant) > 1e-9:
        return math.nan, math.nan
    first = abs(curvature_of(model, curve, "StartRadius"))
    last = first + _sign(model, curve, "IsEntry") * length / constant**2
    # A and L are rounded, so a clothoid that runs out to a straight misses it by a little.
    last = 0.0 if abs(last) < 1e-4 * first else last
    side = _sign(model, curve, "IsCcw", "IsCCW")
    return side * first, side * last


def _profile_segment(model: Model, entity: Entity) -> ProfileSegment:
    segment = vertical_start_of(model, entity)
    if model.is_a(entity, "IfcAlignment2DVerSegLine"):
        return segment._replace(kind="line")
    side = -_sign(model, entity, "IsConvex")
    if model.is_a(entity, "IfcAlignment2DVerSegCircularArc"):
        return segment._replace(kind="arc", radius=side * abs(length_of(model, entity, "Radius")))
    if model.is_a(entity, _PARABOLA):
        side *= -1 if model.cached(_convex_parabolas_sag) else 1
        return segment._replace(kind="parabola", radius=side * abs(length_of(model, entity, "ParabolaConstant")))
    return segment


def _convex_parabolas_sag(model: Model) -> bool:
    """Before IFC4X1 a convex parabola was worded as one with its centre above, though a convex arc is a crest.

    Writers took it both ways, so such a file is held to the way that most of its parabolas take.
    """
    if model.schema.entity("IfcAlignmentCurve") is not None:
        return False
    votes = 0
    for vertical in model.instances("IfcAlignment2DVertical"):
        for segment, after in pairwise(model.many(vertical, "Segments")):
            change = real(model.plain(after, "StartGradient")) - real(model.plain(segment, "StartGradient"))
            agreement = change * _sign(model, segment, "IsConvex") if model.is_a(segment, _PARABOLA) else 0.0
            votes += (agreement > 0) - (agreement < 0)
    return votes >= 0
