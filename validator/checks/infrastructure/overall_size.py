"""The shape of an upright structure has the length, width and height that its attributes state."""

import math
from collections.abc import Iterator

import numpy as np
import shapely

from ...engine.contract import CannotCheck, CheckOptions, NotApplicable, Problem
from ...model import Entity, Model
from ...text import Text, joined, verbatim
from ._curved_shapes import body_of

_FACETS = 0.02
"""The share by which the mesh of a round structure may be narrower than it is."""


class Options(CheckOptions, frozen=True):
    """The names of the attributes. The two in `plan` are the sides of the smallest rectangle around it, either way."""

    plan: tuple[str, str]
    height: str
    tolerance: float = 0.01


def check(model: Model, entity: Entity, options: Options) -> Iterator[Problem]:
    stated = {name: size for name in (*options.plan, options.height) if (size := model.number(entity, name))}
    body = body_of(model, entity)
    if not stated or not (body.parts or body.faults):
        raise NotApplicable
    points = body.shape().vertices
    outline = shapely.MultiPoint(points[:, :2] - points[:1, :2]).convex_hull
    if body.faults or not isinstance(outline, shapely.Polygon):
        raise CannotCheck(Text("The shape cannot be measured.", "形状を計測できません。"))
    corners = shapely.get_coordinates(outline.minimum_rotated_rectangle)
    sides = [math.dist(corners[0], corners[1]), math.dist(corners[1], corners[2])]
    share = 0.0 if outline.area > 0.99 * math.prod(sides) else _FACETS
    misses = []
    for turned in (sides, sides[::-1]):
        drawn = {**dict(zip(options.plan, turned, strict=True)), options.height: float(np.ptp(points[:, 2]))}
        leeway = {name: options.tolerance + share * drawn[name] * (name in options.plan) for name in stated}
        misses.append({name: drawn[name] for name, size in stated.items() if abs(drawn[name] - size) > leeway[name]})
    if wrong := min(misses, key=lambda miss: sum(abs(size - stated[name]) for name, size in miss.items())):
        expected, found = (
            joined(verbatim(f"{n} {sizes[n] * 1000:.0f} mm") for n in wrong) for sizes in (stated, wrong)
        )
        message = Text(
            f"The shape is drawn with {found.en}, but the attributes state {expected.en}.",
            f"形状の寸法（{found.ja}）が、属性の値（{expected.ja}）と一致しません。",
        )
        yield Problem(expected, found, message)
