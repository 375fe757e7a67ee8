"""What the joints of a plan and of a profile have in common: tolerances, faults, and which segments take part."""

import math
from collections.abc import Sequence
from typing import NamedTuple

NO_LENGTH = 1e-6
"""Metres. A segment no longer than this has no length."""

LOST_SEGMENT = 1.0
"""Metres. A longer gap may have held a curve, so the directions and heights on its two sides are not compared."""

Tangency = bool | None
"""Whether a segment is declared to leave the one before it tangentially. None when the model does not say."""


class Tolerances(NamedTuple):
    position: float = 0.005
    direction: float = math.radians(0.01)
    height: float = 0.005
    gradient: float = 1e-4
    radius: float = 0.01
    """A share of the radius."""
    overrun: float = 0.01
    angle_points: bool = True
    """Whether two straights in plan may meet at an angle where the model does not say."""
    cant: float = 0.002
    ramp: float = 1.0
    """Between the ends of a cant ramp and those of its transition."""


class Fault(NamedTuple):
    kind: str
    segment: int
    """The position of the segment to blame."""
    distance: float
    """Where it is along the layout."""
    size: float = math.nan
    expected: float = math.nan
    found: float = math.nan


class Chain(NamedTuple):
    members: list[int]
    """The segments that join one another, by position. A segment without length is stepped over."""
    closing: int | None
    """The last member, when it has no length and only marks the end."""
    empty: list[int]
    """The segments that should have a length and have none, or a negative one."""


def chain_of(lengths: Sequence[float], closes: bool) -> Chain:
    last = len(lengths) - 1
    closing = last if closes and lengths and abs(lengths[last]) <= NO_LENGTH else None
    members = [i for i, length in enumerate(lengths) if i == closing or not abs(length) <= NO_LENGTH]
    return Chain(members, closing, [i for i, length in enumerate(lengths) if length <= NO_LENGTH and i != closing])


def fixes(before: float, after: float, tolerance: float) -> bool:
    """Whether a trial change that turns the miss `before` into `after` accounts for it."""
    return abs(after) <= max(tolerance, abs(before) / 20)
