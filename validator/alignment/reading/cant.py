"""Cant: the layout of IFC 4.3, the IfcAlignment2DCant of its first candidate, and the curve that draws it."""

import math
from collections.abc import Sequence

from ...model import Entity, Model
from ..numbers.cant import CantSegment
from .layouts import Cant, is_garbled, length_of, listed_segments, nested_segments, real

_LAWS = {
    "BLOSSCURVE": "bloss",
    "COSINECURVE": "cosine",
    "SINECURVE": "sine",
    "HELMERTCURVE": "helmert",
    "BIQUADRATICPARABOLA": "helmert",
    "VIENNESEBEND": "viennese",
    "IfcThirdOrderPolynomialSpiral": "bloss",
    "IfcCosineSpiral": "cosine",
    "IfcSineSpiral": "sine",
    "IfcSeventhOrderPolynomialSpiral": "viennese",
}
_RAIL_HEADS = 1.5
"""Metres between the rails of standard gauge. A drawn curve gives only the angle of the track."""


def read_cant(model: Model, layout_id: int) -> Cant:
    layout = model.by_id(layout_id)
    is_nested = model.is_a(layout, "IfcAlignmentCant")
    cant = Cant(layout_id, closes=is_nested, rail_heads=length_of(model, layout, "RailHeadDistance"))
    for entity in nested_segments(model, layout) if is_nested else listed_segments(model, layout):
        kind = model.text(entity, "PredefinedType") or model.text(entity, "TransitionCurveType") or ""
        start, length = (length_of(model, entity, name) for name in ("StartDistAlong", "HorizontalLength"))
        left, right = (_rail(model, entity, side) for side in ("Left", "Right"))
        law = _LAWS.get(kind, "clothoid")
        cant.add(
            CantSegment(law, start, length if length >= 0 else math.nan, left, right, kind == "CONSTANTCANT"), entity
        )
    return cant


def _rail(model: Model, entity: Entity, side: str) -> tuple[float, float]:
    """A rail with no height at its end keeps that of its start."""
    first, end = length_of(model, entity, f"StartCant{side}"), f"EndCant{side}"
    is_absent = model.get(entity, end) is None and not is_garbled(model, entity, end)
    return first, first if is_absent else length_of(model, entity, end)


def read_drawn_cant(model: Model, curve_id: int) -> Cant:
    """An IfcSegmentedReferenceCurve tilts the track from the placement of each segment to that of the next."""
    curve = model.by_id(curve_id)
    cant = Cant(curve_id, closes=True, rail_heads=_RAIL_HEADS)
    pieces = listed_segments(model, curve)
    placements = [*(model.one(piece, "Placement") for piece in pieces), model.one(curve, "EndPoint")]
    marks = [_rails(model, placement) for placement in placements]
    for number, piece in enumerate(pieces):
        if placements[number + 1] is not None:
            along, left, right = zip(*marks[number : number + 2], strict=True)
            parent, length = model.one(piece, "ParentCurve"), along[1] - along[0]
            law = _LAWS.get(parent.is_a() if parent else "", "clothoid")
            cant.add(CantSegment(law, along[0], length if length >= 0 else math.nan, left, right), piece)
    return cant


def _rails(model: Model, placement: Entity | None) -> tuple[float, float, float]:
    """The distance along, and the heights of the left and the right rail."""
    along, height, _ = _triple(model.get(model.one(placement, "Location"), "Coordinates"), model.units.length)
    axis = model.one(placement, "Axis")
    _, y, z = (0.0, 0.0, 1.0) if axis is None else _triple(model.get(axis, "DirectionRatios"), 1.0)
    # Most writers have z up and y to the left. Some have y up, as the location has, and so z to the right.
    lean = (y if abs(z) >= abs(y) else -z) / (math.hypot(y, z) or math.nan) * _RAIL_HEADS / 2
    return along, height - lean, height + lean


def _triple(values: object, scale: float) -> Sequence[float]:
    return [real(value, scale) for value in (*values, 0.0, 0.0, 0.0)[:3]] if type(values) is tuple else [math.nan] * 3
