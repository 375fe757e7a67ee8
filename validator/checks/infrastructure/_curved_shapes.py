"""Measures a shape as a piece of a tube: a tunnel segment, or a length of lining. It may stand in any pose."""

import math
from typing import Any, NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from ...geometry.arrays import Floats
from ...geometry.attributes import NoShape
from ...geometry.bodies import Bodies, Body, Part, placement_of
from ...geometry.solids import Shape
from ...geometry.usage import representations_of
from ...model import Entity, Model

_SQUARE = math.sin(math.radians(2.5))
"""A face within this of lying along the axis, or across it, is taken to."""
_AXES_TRIED = 8
_COARSEST = math.radians(46)
"""Between two facets of one curved face."""
_ROUNDING = 0.001
_UNIT = np.eye(4)


class Arc(NamedTuple):
    centre: Floats
    """On the axis, halfway along the width."""
    towards: Floats
    """From the axis to the middle of the piece."""
    outer: float
    inner: float
    angle: float
    facet: float
    """How far a facet of the outer face lies inside the true arc."""

    @property
    def doubt(self) -> float:
        """How far rounded points may put the radius out. A short arc says little about it."""
        return _ROUNDING / (1 - math.cos(min(self.angle, math.pi) / 2))


class Piece(NamedTuple):
    axis: Floats
    widths: tuple[float, float]
    """Over all, and between the main faces, without any pin that stands out of them."""
    arc: Arc | None
    """None for a shape with no curved outer face."""

    def moved(self, matrix: Floats) -> "Piece":
        turn, arc = matrix[:3, :3], self.arc
        placed = arc and arc._replace(centre=turn @ arc.centre + matrix[:3, 3], towards=turn @ arc.towards)
        return Piece(turn @ self.axis, self.widths, placed)


def pieces_of(model: Model, element_id: int) -> list[Piece]:
    """The ways to read an element's shape, in the world. One with a curved face has one, and a block has several."""
    body = body_of(model, model.by_id(element_id))
    if not body.parts or body.faults:
        return []
    # Thousands of segments share a few shapes, so each is measured once, in a frame of its own.
    frame = body.parts[0].matrix
    if len(body.parts) == 1 and abs(frame[:3, :3].T @ frame[:3, :3] - _UNIT[:3, :3]).max() < 1e-6:
        parts: tuple[Part, ...] = (body.parts[0]._replace(matrix=_UNIT),)
    else:
        frame = _rigid(frame)
        parts = tuple(part._replace(matrix=np.linalg.inv(frame) @ part.matrix) for part in body.parts)
    key = tuple((part.item.id(), (part.matrix.round(6) + 0.0).tobytes()) for part in parts)
    known: dict[object, list[Piece]] = model.memos["pieces of tube"]
    if key not in known:
        known[key] = _measure(Body(parts, ()).shape())
    return [piece.moved(frame) for piece in known[key]]


def has_shape(model: Model, element: Entity) -> bool:
    body = body_of(model, element)
    return bool(body.parts or body.faults)


def body_of(model: Model, element: Entity) -> Body:
    """The report's own listing gives its representations neither an identifier nor a type, so those count too."""
    bodies = model.cached(Bodies)
    body = bodies.assembled(element)
    unnamed = [] if body.parts or body.faults else representations_of(model, element.id()).get("", [])
    if not unnamed or (world := placement_of(model, element)) is None:
        return body
    try:
        items = bodies.items(map(model.by_id, unnamed))
        parts = (Part(item, bodies.item_mesh(item), world if at is None else world @ at) for item, at in items)
        return Body(tuple(parts), ())
    except NoShape as fault:
        return Body((), (fault,))


def _rigid(matrix: Floats) -> Floats:
    """Without its scale."""
    left, _, right = np.linalg.svd(matrix[:3, :3])
    rigid = matrix.copy()
    rigid[:3, :3] = left @ right
    return rigid


def _measure(shape: Shape) -> list[Piece]:
    corners = shape.vertices[shape.triangles]
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    areas = np.linalg.norm(normals, axis=1)
    if not (kept := areas > 1e-12).any():
        return []
    corners, areas, normals = corners[kept], areas[kept], normals[kept] / areas[kept, None]
    points = corners.reshape(-1, 3)
    pieces = []
    for axis in _axes(normals, areas):
        along = points @ axis
        faces = abs(normals @ axis) > 1 - _SQUARE**2 / 2
        widths = float(np.ptp(along)), _between_faces(corners[faces].mean(axis=1) @ axis, areas[faces])
        pieces.append(Piece(axis, widths, _arc(points, axis, (along.min() + along.max()) / 2)))
    return [piece for piece in pieces if piece.arc][:1] or pieces


def _axes(normals: Floats, areas: Floats) -> list[Floats]:
    """Directions that most of the surface lies along or across, the likeliest first."""
    signed = normals * np.sign(normals @ (0.31, 0.53, 0.79))[:, None]
    _, first, group = np.unique(signed.round(2) + 0.0, axis=0, return_index=True, return_inverse=True)
    largest = normals[first[np.argsort(-np.bincount(group.ravel(), areas))[:_AXES_TRIED]]]
    scored = []
    # The ends of a long tube are its smallest faces, and an open surface has none.
    for guess in (*largest, np.linalg.eigh((normals.T * areas) @ normals)[1][:, 0]):
        slant = abs(normals @ guess)
        beside = slant < _SQUARE
        share = (areas[beside].sum() + areas[slant > 1 - _SQUARE**2 / 2].sum()) / areas.sum()
        # A tapered face is not square to the axis, but the curved faces lie along it.
        spread, directions = np.linalg.eigh((normals[beside].T * areas[beside]) @ normals[beside])
        scored.append((share, directions[:, 0] if spread[1] > 1e-4 * spread[2] else guess))
    return [axis for share, axis in sorted(scored, key=lambda each: -each[0]) if share > 0.6]


def _between_faces(levels: Floats, areas: Floats) -> float:
    planes, group = np.unique(levels.round(3), return_inverse=True)
    sizes = np.bincount(group, areas)
    return float(np.ptp(planes[sizes >= sizes.max() / 4])) if len(planes) else 0.0


def _arc(points: Floats, axis: Floats, middle: float) -> Arc | None:
    """The outer face is the longest gentle run of the section's convex hull."""
    across = np.linalg.svd(axis[None, :])[2][1:]
    section = points @ across.T
    hull = shapely.multipoints(section).convex_hull.simplify(_ROUNDING)
    if not isinstance(hull, shapely.Polygon):
        return None
    outline = np.array(hull.exterior.coords)[:-1] @ (1, 1j)
    edges = np.roll(outline, -1) - outline
    corners = np.flatnonzero(abs(np.angle(edges / np.roll(edges, 1))) > _COARSEST)
    runs = np.split(np.roll(np.arange(len(edges)), -corners[0]), corners[1:] - corners[0]) if len(corners) else []
    runs = [np.append(run, (run[-1] + 1) % len(edges)) for run in runs if len(run) > 1]
    circles = [found for run in (runs if len(corners) else [np.arange(len(edges))]) if (found := _circle(outline[run]))]
    if not circles:
        return None
    _, centre, outer, facet = max(circles, key=lambda each: each[0])
    spokes = section @ (1, 1j) - centre
    if abs(spokes).min() < outer / 3:
        return None  # Any two edges lie on some circle, but a tube is hollow.
    turns = np.unique(np.angle(spokes))
    gaps = np.diff(turns, append=turns[0] + math.tau)
    angle = math.tau - gaps.max() if len(corners) else math.tau
    heading = turns[(gaps.argmax() + 1) % len(turns)] + angle / 2
    place, towards = np.array([(centre.real, centre.imag), (math.cos(heading), math.sin(heading))]) @ across
    return Arc(place + middle * axis, towards, outer, float(abs(spokes).min()), float(angle), facet)


def _circle(run: NDArray[np.complexfloating[Any, Any]]) -> tuple[float, complex, float, float] | None:
    """The length of the run, its centre and radius, and the depth of its facets. None if it is no arc."""
    # A chamfer at either end is no part of the arc.
    steps = abs(np.diff(run))
    main = np.flatnonzero(steps >= np.sort(steps)[-2] / 5)
    run, steps = run[main[0] : main[-1] + 2], steps[main[0] : main[-1] + 1]
    local = run - run.mean()
    terms = np.column_stack([2 * local.real, 2 * local.imag, np.ones(len(run))])
    x, y, _ = np.linalg.lstsq(terms, abs(local) ** 2, rcond=None)[0]
    radii = abs(local - complex(x, y))
    radius = float(radii.mean())
    facet = float(steps.max() ** 2 / (8 * radius))
    if np.ptp(radii) > facet + 2 * _ROUNDING or steps.sum() < radius * math.radians(2):
        return None
    return float(steps.sum()), complex(x, y) + complex(run.mean()), radius, facet
