"""An alignment's plan, profile, curvature and cant in SVG units, with its findings marked."""

import math
from collections import defaultdict
from typing import NamedTuple

import numpy as np

from ...results import AlignmentPlot, EntityRef, Finding
from ..pictures.flat import Frame, finite, place_on, svg_path, ticks
from ..pictures.shapes import Floats

ALIGNMENTS = 40
MARKS = 100
PLAN_BOX = (40.0, 36.0, 360.0, 310.0)
GRAPH_BOX = (66.0, 14.0, 624.0, 128.0)

Numbered = list[tuple[int, Finding]]
"""Findings with their places in the page's list."""


class Mark(NamedTuple):
    x: float
    y: float
    number: int
    finding: Finding


class Plan(NamedTuple):
    path: str
    start: list[float]
    bar: tuple[float, str]
    marks: list[Mark]


class Graph(NamedTuple):
    paths: list[str]
    across: list[tuple[float, str]]
    up: list[tuple[float, str]]
    marks: list[Mark]


class Charts(NamedTuple):
    entity: EntityRef
    plan: Plan | None
    profile: Graph | None
    curvature: Graph | None
    cant: Graph | None
    """The left rail and then the right."""
    findings: Numbered
    unmarked: int


def alignment_charts(plots: tuple[AlignmentPlot, ...], listed: list[Finding]) -> list[Charts]:
    """Charts of up to `ALIGNMENTS` alignments, those with findings first."""
    stations: defaultdict[int, Numbered] = defaultdict(list)
    for number, finding in enumerate(listed):
        if finding.station and np.isfinite(finding.station.distance):
            stations[finding.station.alignment].append((number, finding))
    chosen = sorted(plots, key=lambda plot: plot.entity.id not in stations)[:ALIGNMENTS]
    return [_charts(plot, stations[plot.entity.id]) for plot in chosen]


def _charts(plot: AlignmentPlot, findings: Numbered) -> Charts:
    marked = sorted(findings[:MARKS], key=lambda entry: _distance(entry[1]))
    profile, curvature = finite(plot.profile), finite(plot.curvature) * (1, 1000)
    cant = finite(plot.cant, 3) * (1, 1000, 1000)
    # The graphs share one axis, so that a station stands at the same place in each.
    along = [_distance(finding) for _, finding in marked]
    distances = np.concatenate([profile[:, 0], curvature[:, 0], cant[:, 0], along])
    heights, bends, rails = (_graph(samples, distances, marked) for samples in (profile, curvature, cant))
    return Charts(plot.entity, _plan(plot, marked), heights, bends, rails, marked, len(findings) - len(marked))


def _distance(finding: Finding) -> float:
    return finding.station.distance if finding.station else 0.0


def _plan(plot: AlignmentPlot, marked: Numbered) -> Plan | None:
    samples = finite(plot.plan, 3)
    if len(samples) < 2:
        return None
    frame = Frame.fitting(samples[:, 1:], PLAN_BOX)
    places = frame(place_on(samples, [_distance(finding) for _, finding in marked]))
    path = svg_path(_thinned(frame(samples[:, 1:])))
    return Plan(path, frame(samples[0, 1:]).round(1).tolist(), frame.scale_bar(110), _marks(places, marked))


def _graph(samples: Floats, distances: Floats, marked: Numbered) -> Graph | None:
    """A line for each column after the first. The marks are on the highest."""
    if len(samples) < 2:
        return None
    start, end = distances.min(), max(distances.max(), distances.min() + 1)
    low, high = samples[:, 1:].min(), samples[:, 1:].max()
    margin = max((high - low) * 0.1, abs(high) * 1e-4, 0.05)
    low, high = low - margin, high + margin
    frame = Frame.fitting(np.array([(start, low), (end, high)]), GRAPH_BOX, stretch=True)
    along = [_distance(finding) for _, finding in marked]
    places = frame(np.column_stack([along, np.interp(along, samples[:, 0], samples[:, 1:].max(axis=1))]))
    return Graph(
        [svg_path(_thinned(frame(samples[:, [0, column]]))) for column in range(1, samples.shape[1])],
        [(round(frame((x, low))[0], 1), f"{x:,.10g}") for x in ticks(start, end, 6)],
        [(round(frame((start, y))[1], 1), f"{y:,.8g}") for y in ticks(low, high, 3)],
        _marks(places, marked),
    )


def _marks(places: Floats, marked: Numbered) -> list[Mark]:
    """Marks that would hide each other stand side by side, up to a few."""
    marks: list[Mark] = []
    for (x, y), entry in zip(places.round(1).tolist(), marked, strict=True):
        free = (at for at in (x, x - 14, x - 28) if all(math.hypot(at - m.x, y - m.y) >= 8 for m in marks))
        marks.append(Mark(round(next(free, x - 28), 1), y, *entry))
    return marks


def _thinned(pixels: Floats) -> Floats:
    """Without the samples that fall on the same half pixel as the one before."""
    return np.asarray(pixels[np.insert(np.diff(np.rint(pixels * 2), axis=0).any(axis=1), 0, True)])
