"""The layouts of IFC 4.3, which nest segments that each hold their design parameters."""

import math
import re
from bisect import bisect_left

from ...model import Entity, Model, properties, relations
from ...model.typed import Typed
from ..numbers import plan as alignment_plan
from ..numbers import profile as alignment_profile
from .cant import read_cant
from .layouts import (
    ChainageRange,
    Plan,
    Profile,
    curvature_of,
    length_of,
    nested_segments,
    real,
    start_of,
    vertical_start_of,
)

_PLAN_KINDS: dict[str | None, alignment_plan.Kind] = {
    "LINE": "line",
    "CIRCULARARC": "arc",
    "CLOTHOID": "clothoid",
    "CUBIC": "cubic",
    "HELMERTCURVE": "helmert",
    "BIQUADRATICPARABOLA": "helmert",
    "BLOSSCURVE": "bloss",
    "COSINECURVE": "cosine",
    "SINECURVE": "sine",
    "VIENNESEBEND": "viennese",
}
_PROFILE_KINDS: dict[str | None, alignment_profile.Kind] = {
    "CONSTANTGRADIENT": "line",
    "CIRCULARARC": "arc",
    "PARABOLICARC": "parabola",
}
_SAME_PLACE = 0.05
_PREFIX = re.compile(r"([A-Za-z]{0,6}K)\d+\+\d{3}(\.\d*)?")


def read_plan(model: Model, horizontal_id: int) -> Plan:
    horizontal = model.by_id(horizontal_id)
    origin = length_of(model, horizontal, "StartDistAlong")
    plan = Plan(horizontal_id, closes=True, origin=origin if math.isfinite(origin) else 0.0)
    along = 0.0
    for entity in nested_segments(model, horizontal):
        segment = start_of(model, entity)
        k0, k1 = (curvature_of(model, entity, name) for name in ("StartRadiusOfCurvature", "EndRadiusOfCurvature"))
        kind = _PLAN_KINDS.get(model.text(entity, "PredefinedType"), "unknown") if math.isfinite(k0 + k1) else "unknown"
        sway = _sway(model, horizontal_id, entity, along, segment.length) if kind == "viennese" else 0.0
        plan.add(segment._replace(kind=kind, start_curvature=k0, end_curvature=k1, sway=sway), entity)
        along += segment.length if segment.length > 0 else 0.0
    return plan


def read_profile(model: Model, vertical_id: int) -> Profile:
    declared = model.schema.entity("IfcAlignmentVerticalSegment")
    radius_type = declared.attributes.get("RadiusOfCurvature") if declared else None
    profile = Profile(vertical_id, closes=True, signed=bool(radius_type and "Positive" not in radius_type.type))
    for entity in nested_segments(model, model.by_id(vertical_id)):
        radius, last = length_of(model, entity, "RadiusOfCurvature"), real(model.plain(entity, "EndGradient"))
        kind = _PROFILE_KINDS.get(model.text(entity, "PredefinedType"), "unknown")
        segment = vertical_start_of(model, entity)._replace(
            kind=kind if math.isfinite(last) or kind == "line" else "unknown",
            end_gradient=last if math.isfinite(last) else None,
            radius=radius if abs(radius) > 1e-9 else None,
        )
        profile.add(segment, entity)
    return profile


def read_stationing(model: Model, alignment_id: int) -> list[ChainageRange]:
    """From the referents that state a station. Each holds until the next."""
    ranges = []
    for referent in relations.nested(model, model.by_id(alignment_id)):
        if not model.is_a(referent, "IfcReferent"):
            continue
        location = model.one(model.one(model.one(referent, "ObjectPlacement"), "RelativePlacement"), "Location")
        along, station = length_of(model, location, "DistanceAlong"), real(_stationing(model, referent, "Station"))
        if math.isfinite(along + station):
            named = _PREFIX.fullmatch(model.text(referent, "Name") or "")
            increasing = _stationing(model, referent, "HasIncreasingStation") is not False
            ranges.append(ChainageRange(referent.id(), along, math.inf, station, increasing, named[1] if named else ""))
    return ranges


def _stationing(model: Model, referent: Entity, name: str) -> object:
    for holder in properties.sets(model, referent, "Pset_Stationing"):
        for member in properties.named(model, holder, name):
            for value in properties.values(model, member):
                return value.si if type(value) is Typed else None
    return None


def _sway(model: Model, horizontal_id: int, entity: Entity, along: float, length: float) -> float:
    """A Viennese bend swings out as the track tilts, so its plan depends on the cant. NaN when that is not given."""
    if model.get(entity, "GravityCenterLineHeight") is None:
        return 0.0
    ramps = model.cached(_cant_ramps, horizontal_id)
    first = bisect_left(ramps, (along - _SAME_PLACE,))
    for start, run, tilt in ramps[first : first + 4]:
        if abs(start - along) <= _SAME_PLACE and abs(run - length) <= _SAME_PLACE:
            return length_of(model, entity, "GravityCenterLineHeight") * tilt
    return math.nan


def _cant_ramps(model: Model, horizontal_id: int) -> list[tuple[float, float, float]]:
    """The start, length and change of tilt of each cant segment that goes with this horizontal layout."""
    hosts = relations.host(model, model.by_id(horizontal_id))
    family = [*hosts, *(child for host in hosts for child in relations.parts(model, host))]
    cants = (part for member in family for part in relations.nested(model, member))
    layout = next((part for part in cants if model.is_a(part, "IfcAlignmentCant")), None)
    if layout is None or not (cant := model.cached(read_cant, layout.id())).rail_heads > 0:
        return []
    placed = (each for each in cant.segments if math.isfinite(each.start) and each.length > 0)
    return sorted((each.start, each.length, (each.cant[1] - each.cant[0]) / cant.rail_heads) for each in placed)
