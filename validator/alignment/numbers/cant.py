"""The heights of the two rails over distance along a plan, in metres."""

import math
from typing import NamedTuple

import numpy as np

from .plan import LAWS, Floats


class CantSegment(NamedTuple):
    law: str = "clothoid"
    """The transition whose curvature changes as this cant does."""
    start: float = math.nan
    length: float = math.nan
    left: tuple[float, float] = (math.nan, math.nan)
    """At the start and at the end, as for `right`."""
    right: tuple[float, float] = (math.nan, math.nan)
    constant: bool = False
    """Whether it is declared to be."""

    @property
    def stop(self) -> float:
        return self.start + self.length

    @property
    def cant(self) -> tuple[float, float]:
        """Positive where the right rail is the higher, as in a curve to the left, whose curvature is positive too."""
        return self.right[0] - self.left[0], self.right[1] - self.left[1]

    @property
    def is_known(self) -> bool:
        return math.isfinite(self.stop + sum(self.cant))


def rails_at(segment: CantSegment, fraction: Floats) -> tuple[Floats, Floats]:
    """The left and the right rail at these fractions of the segment's length."""
    share = LAWS[segment.law][0](fraction)
    left, right = (first + (last - first) * share for first, last in (segment.left, segment.right))
    return np.asarray(left), np.asarray(right)
