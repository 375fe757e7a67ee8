"""The plan, profile, curvature and cant of each alignment, sampled for the drawings of a report."""

import math
from typing import TypeVar

import numpy as np

from ...engine.contract import CheckOptions
from ...model import Entity, Model
from ...results import AlignmentPlot, Point2, Point3
from ..numbers.cant import rails_at
from ..numbers.plan import Floats, Points, Trace, sample, trace
from ..numbers.profile import level_at
from ..reading.alignments import Alignment, alignments
from ..reading.layouts import Plan, real
from ..reading.stations import in_world

_Sample = TypeVar("_Sample", bound=tuple[float, ...])

_BUDGET = 1500
"""Points in a drawing. It is more than a page can show."""


class Options(CheckOptions, frozen=True):
    """There are none."""


def describe(model: Model, options: Options) -> tuple[AlignmentPlot, ...]:
    plots = (_plot(model, alignment) for alignment in alignments(model).values())
    return tuple(plot for plot in plots if plot.plan or plot.profile)


def _plot(model: Model, alignment: Alignment) -> AlignmentPlot:
    profile, curvature = _profile(model, alignment), []
    if alignment.plan is not None:
        along, (points, _, bends) = model.cached(_sampled, alignment.plan)
        curvature = list(zip(along.tolist(), bends.tolist(), strict=True))
    else:
        along, points, heights = _polyline(model, alignment.polyline)
        profile = profile or list(zip(along.tolist(), heights.tolist(), strict=True))
    placed = in_world(model, alignment, points, [0.0] * len(points))
    plan = [(at, x, y) for at, (x, y, _) in zip(along.tolist(), placed, strict=True)]
    entity, cant = model.reference(alignment.id), _drawable(_cant(alignment))
    return AlignmentPlot(entity, _drawable(plan), _drawable(profile), _drawable(curvature), cant)


def _cant(alignment: Alignment) -> list[Point3]:
    segments = [each for cant in alignment.cants[:1] for each in alignment.along_plan(cant) if each.length > 0]
    most, samples = max(1, min(16, _BUDGET // max(1, len(segments)))), list[Point3]()
    for segment in sorted((each for each in segments if each.is_known), key=lambda each: each.start):
        fraction = np.linspace(0, 1, 2 if segment.law == "clothoid" else most + 1)
        left, right = rails_at(segment, fraction)
        samples += zip((segment.start + segment.length * fraction).tolist(), left.tolist(), right.tolist(), strict=True)
    return samples


def _sampled(model: Model, plan: Plan) -> tuple[Floats, Trace]:
    index, fraction = sample(plan.segments, _BUDGET)
    starts = np.array(plan.distances)
    lengths = np.diff(starts)[index]
    kept = np.flatnonzero(lengths > 0)
    kept = kept[_spread(len(kept))]
    return (starts[index] + lengths * fraction)[kept], trace(plan.segments, index[kept], fraction[kept])


def _profile(model: Model, alignment: Alignment) -> list[Point2]:
    if not alignment.profiles:
        drawn = [model.cached(_sampled, curve)[1][0].tolist() for curve in alignment.profile_curves[:1]]
        return [(point.real, point.imag) for points in drawn for point in points]
    profile = alignment.profiles[0]
    origin, most = alignment.origin_of(profile), max(1, min(24, _BUDGET // max(1, len(profile.segments))))
    samples = []
    for segment in (each for each in profile.segments if each.length > 0):
        steps = 1 if segment.kind == "line" else most
        samples.append((segment.start - origin, segment.height))
        for along in (segment.length * step / steps for step in range(1, steps + 1)):
            samples.append((segment.start - origin + along, level_at(segment, along)[0]))
    return samples


def _polyline(model: Model, curve: Entity | None) -> tuple[Floats, Points, Floats]:
    rows = model.get(model.one(curve, "Points"), "CoordList")
    if type(rows) is not tuple:
        rows = [model.get(point, "Coordinates") for point in model.many(curve, "Points")]
    padded = [[real(value) for value in (*row, None)[:3]] for row in rows if type(row) is tuple and len(row) >= 2]
    x, y, z = np.array([row for row in padded if math.isfinite(row[0] + row[1])]).reshape(-1, 3).T * model.units.length
    points = x + 1j * y
    return np.cumsum(abs(np.diff(points, prepend=points[:1]))), points, z


def _spread(count: int) -> list[int]:
    """Positions that thin a long run evenly and keep both ends."""
    return list(range(count)) if count <= 2 * _BUDGET else np.linspace(0, count - 1, 2 * _BUDGET).astype(int).tolist()


def _drawable(samples: list[_Sample]) -> tuple[_Sample, ...]:
    finite = [each for each in samples if math.isfinite(sum(each))]
    return tuple(finite[position] for position in _spread(len(finite)))
