"""Fitting flat figures into a frame, for SVG and PNG alike."""

import math
from typing import NamedTuple

import numpy as np

from ...results import Drawing, Outline, Point2
from .shapes import Floats


class Frame(NamedTuple):
    """Maps metres with y up to pixels with y down."""

    scale: Floats
    offset: Floats

    @classmethod
    def fitting(cls, points: Floats, box: tuple[float, float, float, float], *, stretch: bool = False) -> "Frame":
        """Centres `points` in the box of left, top, right and bottom."""
        low, high = points.min(axis=0), points.max(axis=0)
        corner, far = np.array(box[:2]), np.array(box[2:])
        scale = (far - corner) / np.maximum(high - low, 1e-9)
        scale = (scale if stretch else scale.min()) * np.array([1, -1])
        return cls(scale, (corner + far) / 2 - (low + high) / 2 * scale)

    def __call__(self, points: Floats | Point2) -> Floats:
        return np.asarray(self.scale * points + self.offset)

    def scale_bar(self, longest: float) -> tuple[float, str]:
        """The pixels and the label of a round length."""
        metres = round_down(longest / self.scale[0])
        return metres * self.scale[0], f"{metres / 1000:g} km" if metres >= 1000 else f"{metres:g} m"


class Figure(NamedTuple):
    """An outline in pixels."""

    outline: Outline
    points: Floats
    label_at: Floats


def finite(points: object, columns: int = 2) -> Floats:
    rows = np.array(points, dtype=float).reshape(-1, columns)
    return np.asarray(rows[(np.abs(rows) < 1e15).all(axis=1)])


def round_down(value: float) -> float:
    """The largest of 1, 2 and 5 times a power of ten that is not above `value`."""
    power = 10.0 ** math.floor(math.log10(value))
    return power * max(step for step in (1, 2, 5) if step == 1 or step * power <= value)


def ticks(low: float, high: float, about: int) -> list[float]:
    step = round_down((high - low) / about * 1.6)
    return [index * step for index in range(math.ceil(low / step), math.floor(high / step) + 1)]


def lay_out(drawing: Drawing, box: tuple[float, float, float, float]) -> tuple[list[Figure], Frame] | None:
    """The outlines of a drawing, emphasised ones last. None when there is nothing to draw."""
    outlines = [(outline, finite(outline.points)) for outline in sorted(drawing.outlines, key=lambda o: o.emphasis)]
    outlines = [(outline, points) for outline, points in outlines if len(points)]
    if not outlines:
        return None
    frame = Frame.fitting(np.concatenate([points for _, points in outlines]), box)
    return [Figure(o, frame(points), _label_place(o, frame(points))) for o, points in outlines], frame


def _label_place(outline: Outline, points: Floats) -> Floats:
    """Inside a closed outline, where the middle of its corners may not be: an arc's lies in the air."""
    if not (outline.label and outline.closed and len(points) > 2):
        return np.asarray(points[len(points) // 2])
    centre = points.mean(axis=0)
    sides = np.roll(points, -1, axis=0) - points
    lengths = np.linalg.norm(sides, axis=1)
    middle = (points + sides / 2).T @ lengths / max(lengths.sum(), 1e-9)
    # The axis of least spread is the line of symmetry of an arc, and its widest crossing is inside the outline.
    ray = np.linalg.eigh(np.cov((points - centre).T))[1][:, 0]
    across = (points - middle) @ np.array([-ray[1], ray[0]])
    crossing = np.flatnonzero((across > 0) != (np.roll(across, -1) > 0))
    if len(crossing) < 2:
        return np.asarray(centre)
    share = across[crossing] / (across[crossing] - np.roll(across, -1)[crossing])
    reach = np.sort((points[crossing] + sides[crossing] * share[:, None] - middle) @ ray)
    return np.asarray(middle + ray * reach[:2].mean())


def place_on(plan: Floats, distances: list[float]) -> Floats:
    """The points at some distances along a plan whose rows are distance, x and y."""
    return np.column_stack([np.interp(distances, plan[:, 0], plan[:, axis]) for axis in (1, 2)])


def svg_path(points: Floats, closed: bool = False) -> str:
    rounded = points.round(1)
    moved = np.insert(np.diff(rounded, axis=0).any(axis=1), 0, True)
    return "M" + " ".join(f"{x:g},{y:g}" for x, y in rounded[moved].tolist()) + ("Z" if closed else "")
