"""The single values that, if mistyped, would explain why a horizontal segment misses the next."""

import cmath
import math
from collections.abc import Iterator
from typing import NamedTuple

from .plan import TRANSITIONS, PlanSegment


class Refit(NamedTuple):
    kind: str
    segment: PlanSegment
    """With the value changed."""
    expected: float
    found: float


def refits(
    segment: PlanSegment, end: complex, heading: float, before: PlanSegment | None, after: PlanSegment
) -> Iterator[Refit]:
    """Trials, the likeliest first, for a segment that reaches `end` at `heading` and should reach `after`."""
    k0, k1, length = segment.start_curvature, segment.end_curvature, segment.length
    if not (cmath.isfinite(end + after.start) and math.isfinite(after.direction - heading) and length > 0):
        return
    turn = math.remainder(after.direction - heading, math.tau)
    left, right = before.end_curvature if before else k0, after.start_curvature
    if segment.kind == "arc":
        for curvature in (right, left, k0 + turn / length):
            trial = segment._replace(start_curvature=curvature, end_curvature=curvature)
            yield Refit("misfit-radius", trial, curvature, k0)
    elif segment.kind in TRANSITIONS:
        yield Refit("misfit-end", segment._replace(end_curvature=right), right, k1)
        yield Refit("misfit-start", segment._replace(start_curvature=left), left, k0)
        if not (math.isclose(left, k0, rel_tol=0.01) or math.isclose(right, k1, rel_tol=0.01)):
            yield Refit("misfit-radii", segment._replace(start_curvature=left, end_curvature=right), right, k1)
    if k0 + k1:
        # A straight that is too long looks the same as a shift of all that follows it, so it stays a plain gap.
        ahead = ((after.start - end) * cmath.exp(-1j * heading)).real
        for change in (2 * turn / (k0 + k1), ahead):
            if length + change > 0:
                yield Refit("misfit-length", segment._replace(length=length + change), length + change, length)
    direction = segment.direction + turn
    yield Refit("misfit-direction", segment._replace(direction=direction), direction, segment.direction)
