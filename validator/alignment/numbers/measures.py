"""The figures that sum up an alignment. Where engineers count in more than one way, each way is given, usual first."""

import math
from collections.abc import Sequence
from itertools import pairwise

from .faults import NO_LENGTH
from .plan import PlanSegment
from .plan_faults import STRAIGHT
from .profile import ProfileSegment, end

_SAME_GRADIENT = 1e-6


def _curves(segments: Sequence[PlanSegment]) -> list[PlanSegment]:
    return [segment for segment in segments if segment.kind != "line" and segment.length > NO_LENGTH]


def minimum_radius(segments: Sequence[PlanSegment]) -> tuple[float, ...]:
    """Nothing for a straight line."""
    sharpest = max(
        (abs(k) for each in _curves(segments) for k in (each.start_curvature, each.end_curvature)), default=0
    )
    return (1 / sharpest,) if sharpest > STRAIGHT else ()


def curve_count(segments: Sequence[PlanSegment]) -> tuple[float, ...]:
    """Bends from straight to straight, each with its transitions; or circular arcs."""
    bends, last = 0, 0.0
    for segment in (each for each in segments if each.length > NO_LENGTH):
        for curvature in (segment.start_curvature, segment.end_curvature):
            side = math.copysign(1, curvature) if abs(curvature) > STRAIGHT and segment.kind != "line" else 0.0
            bends, last = bends + (side not in (0.0, last)), side
    return bends, sum(segment.kind == "arc" for segment in _curves(segments))


def curve_length(segments: Sequence[PlanSegment]) -> tuple[float, ...]:
    """With the transitions, or without."""
    curves = _curves(segments)
    return sum(each.length for each in curves), sum(each.length for each in curves if each.kind == "arc")


def grade_count(segments: Sequence[ProfileSegment]) -> tuple[float, ...]:
    """Grades from one point of intersection to the next; or straight segments; or the grades that are not level."""
    placed = [segment for segment in segments if segment.length > NO_LENGTH]
    gradients = [gradient for each in placed for gradient in (each.start_gradient, end(each)[1])]
    grades = gradients[:1] + [after for before, after in pairwise(gradients) if abs(after - before) > _SAME_GRADIENT]
    straights = sum(segment.kind == "line" for segment in placed)
    return len(grades), straights, sum(abs(grade) > _SAME_GRADIENT for grade in grades)
