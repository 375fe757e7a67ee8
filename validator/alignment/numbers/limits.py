"""The figures of an alignment that a design standard bounds, one for each curve, grade or straight."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from .cant import CantSegment
from .faults import NO_LENGTH
from .plan import PlanSegment, ends, trace
from .plan_faults import STRAIGHT, distances
from .profile import ProfileSegment, curvature, end

_SAME_GRADIENT = 1e-5
_SAMPLES = 9


class Figure(NamedTuple):
    segment: int
    distance: float
    value: float
    """NaN where it cannot be worked out."""


def radii(plan: Sequence[PlanSegment]) -> Iterator[Figure]:
    """Of each arc, and of each point at which a bend is sharpest between transitions."""
    starts = distances(plan)
    members = [i for i, each in enumerate(plan) if not abs(each.length) <= NO_LENGTH]
    bends = [_sharpest(plan[i]) for i in members]
    # Segments of one radius are one curve, and its arc speaks for it.
    levels = [list(group) for _, group in groupby(zip(members, bends, strict=True), lambda pair: f"{pair[1][0]:.3g}")]
    peaks = [0.0, *(level[0][1][0] for level in levels), 0.0]
    for level, before, peak, after in zip(levels, peaks, peaks[1:], peaks[2:], strict=False):
        i, (bend, fraction) = next((pair for pair in level if plan[pair[0]].kind == "arc"), level[0])
        leads_on = any(other * peak > 0 and abs(other) > abs(peak) for other in (before, after))
        if not abs(bend) <= STRAIGHT and (plan[i].kind == "arc" or not leads_on):
            yield Figure(i, starts[i] + (starts[i + 1] - starts[i]) * fraction, 1 / abs(bend))


def _sharpest(segment: PlanSegment) -> tuple[float, float]:
    """Its greatest curvature, and the fraction of its length at which that is."""
    if segment.kind == "other":
        fractions = np.linspace(0, 1, _SAMPLES)
        bends = trace([segment], np.zeros(_SAMPLES, dtype=np.intp), fractions)[2]
        return float(bends[at := int(np.argmax(abs(bends)))]), float(fractions[at])
    k0, k1 = segment.start_curvature, segment.end_curvature
    if segment.kind == "line" or (segment.kind == "unknown" and not (k0 or k1)):
        return 0.0 if segment.kind == "line" else math.nan, 0.0
    return (k1, 1.0) if abs(k1) > abs(k0) and segment.kind != "arc" else (k0, 0.0)


def straights(plan: Sequence[PlanSegment]) -> Iterator[Figure]:
    """The length of each straight between two curves."""
    starts = distances(plan)
    members = [i for i, each in enumerate(plan) if not abs(each.length) <= NO_LENGTH]
    runs = [(is_line, list(run)) for is_line, run in groupby(members, lambda i: plan[i].kind == "line")]
    for run in (run for is_line, run in runs[1:-1] if is_line):
        yield Figure(run[0], starts[run[0]], sum(plan[i].length for i in run))


def as_profile(curve: Sequence[PlanSegment]) -> list[ProfileSegment]:
    """A drawn gradient curve, whose x is the distance along."""
    points, directions, _ = ends(curve)
    return [
        ProfileSegment(
            "line" if each.kind == "line" else "arc" if each.kind == "arc" else "parabola",
            each.start.real,
            point.real - each.start.real,
            each.start.imag,
            math.tan(each.direction),
            math.tan(direction),
        )
        for each, point, direction in zip(curve, points.tolist(), directions.tolist(), strict=True)
    ]


def _placed(profile: Sequence[ProfileSegment]) -> list[tuple[int, ProfileSegment]]:
    return [(i, each) for i, each in enumerate(profile) if not abs(each.length) <= NO_LENGTH]


def _end_gradient(segment: ProfileSegment) -> float:
    return end(segment)[1] if segment.end_gradient is None or segment.kind == "line" else segment.end_gradient


def gradients(profile: Sequence[ProfileSegment]) -> Iterator[Figure]:
    """Of each grade, whether it is a straight or only the point at which two curves meet."""
    figures = []
    for i, each in _placed(profile):
        figures.append((each.kind == "line", Figure(i, each.start, each.start_gradient)))
        figures.append((False, Figure(i, each.start + each.length, _end_gradient(each))))
    grades: list[list[tuple[bool, Figure]]] = []
    for entry in figures:
        if not grades or not abs(entry[1].value - grades[-1][0][1].value) <= 10 * _SAME_GRADIENT:
            grades.append([])
        grades[-1].append(entry)
    for grade in grades:
        figure = next((figure for is_line, figure in grade if is_line), grade[0][1])
        yield figure._replace(value=abs(figure.value))


def vertical_radii(profile: Sequence[ProfileSegment]) -> Iterator[Figure]:
    for i, each in _placed(profile):
        if bend := curvature(each):
            yield Figure(i, each.start, math.nan if each.kind == "unknown" else 1 / abs(bend))


def grade_breaks(profile: Sequence[ProfileSegment]) -> Iterator[Figure]:
    """The change of gradient where two grades meet with no curve."""
    for (_, before), (i, after) in pairwise(_placed(profile)):
        change = abs(after.start_gradient - before.start_gradient)
        if before.kind == after.kind == "line" and not change <= _SAME_GRADIENT:
            yield Figure(i, after.start, change)


def grade_changes(profile: Sequence[ProfileSegment]) -> list[Figure]:
    """The change of gradient at each point of intersection, with a curve or without."""
    changes = list(grade_breaks(profile))
    for is_line, group in groupby(_placed(profile), lambda pair: pair[1].kind == "line"):
        curves = [] if is_line else list(group)
        # An arc between two vertical clothoids is one curve. Other curves that touch have a grade between them.
        eased = any(each.kind == "unknown" for _, each in curves)
        for run in [curves] if eased else [[pair] for pair in curves]:
            (i, first), last = run[0], run[-1][1]
            change = abs(_end_gradient(last) - first.start_gradient)
            if not change <= _SAME_GRADIENT:
                changes.append(Figure(i, (first.start + last.start + last.length) / 2, change))
    return sorted(changes, key=lambda figure: figure.distance)


def grade_lengths(profile: Sequence[ProfileSegment]) -> Iterator[Figure]:
    """From one point of intersection to the next. The first and the last grade may go on outside the model."""
    for before, after in pairwise(grade_changes(profile)):
        yield Figure(before.segment, before.distance, after.distance - before.distance)


def cants(segments: Sequence[CantSegment]) -> Iterator[Figure]:
    """The greatest in each stretch that does not come back to zero."""
    runs: list[list[tuple[bool, Figure]]] = [[]]
    for i, each in enumerate(segments):
        for distance, cant in zip((each.start, each.stop), each.cant, strict=True) if each.length > NO_LENGTH else ():
            if abs(cant) <= NO_LENGTH or (runs[-1] and runs[-1][-1][1].value * cant < 0):
                runs.append([])
            if not abs(cant) <= NO_LENGTH:
                runs[-1].append((each.cant[0] == each.cant[1], Figure(i, distance, cant)))
    for run in filter(None, runs):
        _, figure = max(run, key=lambda entry: (abs(entry[1].value), entry[0]))
        yield figure._replace(value=abs(figure.value))
