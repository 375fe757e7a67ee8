"""Height over distance along a plan. Metres; a positive radius is a sag, and a negative one a crest."""

import math
from typing import Literal, NamedTuple

Kind = Literal["line", "parabola", "arc", "unknown"]


class ProfileSegment(NamedTuple):
    kind: Kind
    start: float = math.nan
    length: float = math.nan
    """Measured level, as is `start`."""
    height: float = math.nan
    start_gradient: float = math.nan
    end_gradient: float | None = None
    """When it is given, it shapes the curve. Otherwise the radius does."""
    radius: float | None = None


def _bend(kind: Kind, gradient: float) -> float:
    """What changes by 1/radius in each metre: the gradient of a parabola, and the sine of the slope of an arc."""
    return gradient / math.hypot(1, gradient) if kind == "arc" else gradient


def curvature(segment: ProfileSegment) -> float:
    """1/radius of the curve as it is shaped. For a parabola that is at its vertex."""
    if segment.kind == "line":
        return 0.0
    if segment.end_gradient is None:
        return 1 / segment.radius if segment.radius else math.nan
    change = _bend(segment.kind, segment.end_gradient) - _bend(segment.kind, segment.start_gradient)
    return change / segment.length if segment.length else 0.0


def level_at(segment: ProfileSegment, along: float) -> tuple[float, float]:
    """Height and gradient at `along` from the segment's start. NaN where it cannot be evaluated."""
    if segment.kind == "unknown":
        return math.nan, math.nan
    first = _bend(segment.kind, segment.start_gradient)
    last = first + along * curvature(segment)
    if segment.kind != "arc":
        return segment.height + along * (first + last) / 2, last
    if not (abs(first) < 1 and abs(last) < 1):
        return math.nan, math.nan
    cosines = math.sqrt(1 - first**2), math.sqrt(1 - last**2)
    return segment.height + along * (first + last) / sum(cosines), last / cosines[1]


def end(segment: ProfileSegment) -> tuple[float, float]:
    """The height and gradient at which the segment truly ends."""
    return level_at(segment, segment.length)
