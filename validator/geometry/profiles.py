"""Profiles as areas. The fillets and tapers of steel sections are left out, as no check turns on them."""

import math
from collections.abc import Callable

import numpy as np

from ..model import Entity, Model
from ..text import Text
from . import attributes
from .arrays import Floats
from .attributes import Faulty, Unsupported, endless
from .curves import Point, arc, placed, ring, trace
from .solids import Area
from .triangles import signed_area

_DEEPEST = 4


def profile_curves(model: Model, profile: Entity) -> list[Entity]:
    """Of an arbitrary closed profile: its outline, then its voids."""
    outline = attributes.child(model, profile, "OuterCurve", "IfcCurve")
    return [outline, *model.many(profile, "InnerCurves", "IfcCurve")]


def areas(model: Model, profile: Entity, depth: int = 0) -> list[Area]:
    kind = profile.is_a()
    if depth > _DEEPEST:
        raise endless(profile)
    if kind in _PARAMETRIC:
        make, names = _PARAMETRIC[kind]
        if any(model.get(profile, name) is None for name in names[1:] if name == "Width"):
            raise Unsupported(profile)  # An IFC2x3 angle with equal legs.
        matrix = attributes.frame(model, profile)
        rings = make(*(attributes.size(model, profile, name) for name in names))
        return [[placed(np.asarray(points), matrix) for points in rings]]
    if kind in ("IfcArbitraryClosedProfileDef", "IfcArbitraryProfileDefWithVoids"):
        return [_oriented(profile, [ring(trace(model, curve).points) for curve in profile_curves(model, profile)])]
    if kind == "IfcDerivedProfileDef":
        matrix = attributes.frame(model, profile, "Operator")
        parents = areas(model, attributes.child(model, profile, "ParentProfile", "IfcProfileDef"), depth + 1)
        return [_oriented(profile, [placed(points, matrix) for points in area]) for area in parents]
    if kind == "IfcCompositeProfileDef" and not depth:
        parts = attributes.children(model, profile, "Profiles", "IfcProfileDef")
        return [area for part in parts for area in areas(model, part, depth + 1)]
    raise Unsupported(profile)


def _oriented(profile: Entity, rings: list[Floats]) -> Area:
    sizes = [signed_area(points) if len(points) > 2 else 0.0 for points in rings]
    # The two halves of a bow tie cancel out, and yet it has an area.
    if not sizes[0] and (len(rings[0]) < 3 or np.linalg.matrix_rank(rings[0] - rings[0][0]) < 2):
        raise Faulty(profile, Text("the profile encloses no area", "断面に面積がありません"))
    holes = [points if size < 0 else points[::-1] for points, size in zip(rings[1:], sizes[1:], strict=True) if size]
    return [rings[0] if sizes[0] >= 0 else rings[0][::-1], *holes]


def _rectangle(width: float, depth: float) -> list[Point]:
    x, y = width / 2, depth / 2
    return [(-x, -y), (x, -y), (x, y), (-x, y)]


def _ellipse(a: float, b: float) -> Floats:
    return arc(a, b, 0, math.tau)[:-1]


def _mirrored(half: list[Point], x: int, y: int) -> list[Point]:
    return half + [(a * x, b * y) for a, b in reversed(half)]


def _box_section(width: float, depth: float, wall: float) -> list[list[Point]]:
    hollow = 2 * wall < min(width, depth)
    return [_rectangle(width, depth), _rectangle(width - 2 * wall, depth - 2 * wall)[::-1]][: 1 + hollow]


def _tube(radius: float, wall: float) -> list[Floats]:
    return [_ellipse(radius, radius), *([_ellipse(radius - wall, radius - wall)[::-1]] if wall < radius else [])]


def _i_section(width: float, depth: float, web: float, flange: float) -> list[list[Point]]:
    x, y = width / 2, depth / 2
    return [_mirrored(_mirrored([(x, -y), (x, flange - y), (web / 2, flange - y)], 1, -1), -1, 1)]


def _t_section(width: float, depth: float, web: float, flange: float) -> list[list[Point]]:
    x, y = width / 2, depth / 2
    return [_mirrored([(web / 2, -y), (web / 2, y - flange), (x, y - flange), (x, y)], -1, 1)]


def _u_section(width: float, depth: float, web: float, flange: float) -> list[list[Point]]:
    x, y = width / 2, depth / 2
    return [_mirrored([(-x, -y), (x, -y), (x, flange - y), (web - x, flange - y)], 1, -1)]


def _c_section(depth: float, width: float, wall: float, lip: float) -> list[list[Point]]:
    x, y = width / 2, depth / 2
    half = [(-x, -y), (x, -y), (x, lip - y), (x - wall, lip - y), (x - wall, wall - y), (wall - x, wall - y)]
    return [_mirrored(half, 1, -1)]


def _l_section(depth: float, width: float, leg: float) -> list[list[Point]]:
    x, y = width / 2, depth / 2
    return [[(-x, -y), (x, -y), (x, leg - y), (leg - x, leg - y), (leg - x, y), (-x, y)]]


_FLANGED = ("FlangeWidth", "Depth", "WebThickness", "FlangeThickness")
_PARAMETRIC: dict[str, tuple[Callable[..., list[list[Point]] | list[Floats]], tuple[str, ...]]] = {
    "IfcRectangleProfileDef": (lambda x, y: [_rectangle(x, y)], ("XDim", "YDim")),
    "IfcRectangleHollowProfileDef": (_box_section, ("XDim", "YDim", "WallThickness")),
    "IfcCircleProfileDef": (lambda radius: [_ellipse(radius, radius)], ("Radius",)),
    "IfcCircleHollowProfileDef": (_tube, ("Radius", "WallThickness")),
    "IfcEllipseProfileDef": (lambda a, b: [_ellipse(a, b)], ("SemiAxis1", "SemiAxis2")),
    "IfcIShapeProfileDef": (_i_section, ("OverallWidth", "OverallDepth", "WebThickness", "FlangeThickness")),
    "IfcTShapeProfileDef": (_t_section, _FLANGED),
    "IfcUShapeProfileDef": (_u_section, _FLANGED),
    "IfcCShapeProfileDef": (_c_section, ("Depth", "Width", "WallThickness", "Girth")),
    "IfcLShapeProfileDef": (_l_section, ("Depth", "Width", "Thickness")),
}
