"""Places along an alignment: what an engineer calls them, and where they are in the world."""

import math
from bisect import bisect_right
from collections.abc import Sequence

import numpy as np

from ...model import Model
from ...model.placements import product_matrix
from ...results import Point3, Station
from ...text import Text, verbatim
from ..numbers.plan import Points, trace
from ..numbers.profile import level_at
from .alignments import Alignment

_FOOT = 0.3048


def station(model: Model, alignment: Alignment, distance: float, interval: float) -> Station:
    """`interval` is the distance between the numbered stakes that Japanese stations count."""
    distance = distance if math.isfinite(distance) else 0.0
    chainage, prefix = alignment.chainage_at(distance)
    if prefix or alignment.chainage_system is not None:
        return Station(alignment.id, distance, verbatim(prefix + _split(chainage, 1000, 3, 3)))
    foot = next((model.units.length * n for n in (1, 12) if abs(model.units.length * n / _FOOT - 1) < 1e-3), None)
    english = _split(chainage / foot, 100, 2, 2) + " ft" if foot else _split(chainage, 1000, 3, 3)
    return Station(alignment.id, distance, Text(english, "No." + _split(chainage, interval, 1, 3)))


def _split(value: float, interval: float, digits: int, decimals: int) -> str:
    """Rounded before it is divided, so that 19.9996 carries into the next stake. Before zero it reads 0-5.300."""
    scale = 10**decimals
    units = round(value * scale)
    whole, rest = divmod(units, max(1, round(interval * scale))) if units >= 0 else (0, -units)
    return f"{whole}{'+' if units >= 0 else '-'}{rest / scale:0{digits + 1 + decimals}.{decimals}f}"


def world_points(model: Model, alignment: Alignment, distances: Sequence[float]) -> list[Point3 | None]:
    """The alignment at these distances from its start. Without a profile it lies at the height of its placement."""
    plan = alignment.plan
    if plan is None or not plan.segments:
        return [None] * len(distances)
    starts, along = np.array(plan.distances), np.nan_to_num(np.array(distances, dtype=np.float64))
    index = np.clip(np.searchsorted(starts, along + 1e-9, side="right") - 1, 0, None)
    # The end of the plan is that of its last segment with a length: a closing segment may stand anywhere.
    index = np.minimum(index, max(0, int(np.searchsorted(starts, starts[-1])) - 1))
    fraction = np.clip((along - starts[index]) / np.maximum(np.diff(starts)[index], 1e-12), 0, 1)
    points = trace(plan.segments, index, fraction)[0]
    # A segment that cannot be evaluated still says where it starts.
    points = np.where(fraction < 1e-9, [plan.segments[i].start for i in index], points)
    placed = in_world(model, alignment, points, _heights(alignment, distances))
    return [(x, y, z) if math.isfinite(x + y + z) else None for x, y, z in placed]


def in_world(model: Model, alignment: Alignment, points: Points, heights: Sequence[float]) -> list[list[float]]:
    matrix = product_matrix(model, model.by_id(alignment.id))
    local = np.column_stack([points.real, points.imag, heights])
    with np.errstate(all="ignore"):
        placed: list[list[float]] = (local if matrix is None else local @ matrix[:3, :3].T + matrix[:3, 3]).tolist()
    return placed


def _heights(alignment: Alignment, distances: Sequence[float]) -> list[float]:
    profile = next(iter(alignment.profiles), None)
    segments = [each for each in profile.segments if each.length > 0 and math.isfinite(each.start)] if profile else []
    if profile is None or not segments:
        return [0.0] * len(distances)
    segments.sort(key=lambda each: each.start)
    origin, heights = alignment.origin_of(profile), []
    for distance in distances:
        segment = segments[max(0, bisect_right(segments, distance + origin + 1e-9, key=lambda each: each.start) - 1)]
        height = level_at(segment, min(max(distance + origin - segment.start, 0.0), segment.length))[0]
        heights.append(next((value for value in (height, segment.height) if math.isfinite(value)), 0.0))
    return heights
