"""The shapes of a ring's segments go round one axis, and no other ring stands in the same place."""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import combinations, product
from typing import Literal, NamedTuple

import numpy as np

from ...engine.contract import CannotCheck, CheckOptions, NotApplicable, Problem
from ...geometry.arrays import Floats
from ...model import Entity, Model, relations
from ...text import Text, verbatim
from ._curved_shapes import Arc, Piece, has_shape, pieces_of

_RING, _SEGMENT = "IfcStSegmentRing", "IfcStSegmentElement"
_OVERLAP = 0.1
"""A share of the width. Tapered rings in a curve come nearer than their widths by less than this."""
_UNMEASURED = Text(
    "The ring's segments cannot be measured, or are not drawn at their stated size.",
    "セグメントの形状を計測できないか、形状が属性の寸法と異なります。",
)


class Options(CheckOptions, frozen=True):
    """`aspect`: the `segments` of this ring, or the other `rings`. A segment may be out of place by `tolerance`."""

    aspect: Literal["segments", "rings"]
    tolerance: float = 0.05


class _Segment(NamedTuple):
    id: int
    arc: Arc

    @property
    def middle(self) -> Floats:
        return self.arc.centre + self.arc.towards * self.arc.outer


class _Ring(NamedTuple):
    id: int
    centre: Floats
    axis: Floats
    outer: float
    inner: float
    width: float
    segments: list[_Segment]


def check(model: Model, entity: Entity, options: Options) -> Iterator[Problem]:
    ring = model.cached(_ring, entity.id())
    if ring is None:
        if any(has_shape(model, segment) for segment in _segments(model, entity)):
            raise CannotCheck(_UNMEASURED)
        raise NotApplicable
    if options.aspect == "segments":
        yield from _misplaced(model, ring, options.tolerance)
    elif found := model.cached(_overlaps).get(ring.id):
        other, depth = found
        name, size = _name(model, other), f"{depth * 1000:.0f} mm"
        message = Text(f"The ring overlaps {name} by {size}.", f"このリングは {name} と {size} 重なっています。")
        yield Problem(Text("no overlap", "重なりなし"), verbatim(size), message, related=(other,))


def _segments(model: Model, ring: Entity) -> list[Entity]:
    return list({each.id(): each for each in relations.contents(model, ring) if model.is_a(each, _SEGMENT)}.values())


def _name(model: Model, key: int) -> str:
    entity = model.by_id(key)
    return f"'{model.text(entity, 'Name') or model.text(entity, 'GlobalId')}'"


def _ring(model: Model, ring_id: int) -> _Ring | None:
    """Where most of its segments put it. A short one, as a K segment is, says little about the centre."""
    pieces = {each.id(): model.cached(pieces_of, each.id()) for each in _segments(model, model.by_id(ring_id))}
    curved = [(key, piece, piece.arc) for key, found in pieces.items() for piece in found if piece.arc]
    if not curved or any(_is_missized(model, *each) for each in curved):
        return None
    longest = max(arc.angle for _, _, arc in curved)
    main = [(piece, arc) for _, piece, arc in curved if arc.angle > longest / 3]
    centres = np.array([arc.centre for _, arc in main])
    piece, arc = main[int(np.linalg.norm(centres[:, None] - centres, axis=2).sum(axis=1).argmin())]
    # Hexagonal segments stand half a width apart along the tunnel, and the ring lies between them.
    shifts = [shift for shift in ((centres - arc.centre) @ piece.axis).tolist() if abs(shift) < 0.6 * piece.widths[0]]
    centre = arc.centre + piece.axis * (sum(shifts) / max(1, len(shifts)))
    width = min(each.widths[1] or each.widths[0] for each, _ in main)
    return _Ring(ring_id, centre, piece.axis, arc.outer, arc.inner, width, [_Segment(key, a) for key, _, a in curved])


def _is_missized(model: Model, key: int, piece: Piece, arc: Arc) -> bool:
    """Such a segment cannot be in the right place, and has a finding of its own."""
    width, radius = (model.number(model.by_id(key), name) for name in ("Width", "OuterRadius"))
    wrong_width = width is not None and abs(piece.widths[0] - width) > 2 * _OVERLAP * width
    return wrong_width or (radius is not None and abs(arc.outer - radius) > arc.doubt + radius / 100)


def _misplaced(model: Model, ring: _Ring, tolerance: float) -> Iterator[Problem]:
    spokes = {}
    for segment in ring.segments:
        along = float((segment.middle - ring.centre) @ ring.axis)
        spoke = segment.middle - ring.centre - along * ring.axis
        # From where a segment that faces this way would be.
        off = float(np.linalg.norm(spoke - ring.outer * segment.arc.towards))
        if off > tolerance or abs(along) > ring.width / 2 - tolerance:
            size = f"{math.hypot(off, along) * 1000:.0f} mm"
            message = Text(
                f"The segment stands {size} out of its ring.", f"セグメントがリングから {size} ずれた位置にあります。"
            )
            yield Problem(Text("a place in its ring", "リング上の位置"), verbatim(size), message, at=segment.id)
        else:
            spokes[segment.id] = segment.arc
    for (first, a), (second, b) in combinations(spokes.items(), 2):
        overlap = (a.angle + b.angle) / 2 - math.acos(min(1.0, max(-1.0, float(a.towards @ b.towards))))
        # Slanted ends reach past each other, but not as far as the middle of a segment.
        if overlap > 0.6 * min(a.angle, b.angle) or overlap > math.radians(15):
            name, size = _name(model, first), f"{math.degrees(min(overlap, a.angle, b.angle)):.1f}°"
            message = Text(
                f"The segment overlaps {name} by {size}.", f"このセグメントは {name} と {size} 重なっています。"
            )
            yield Problem(Text("no overlap", "重なりなし"), verbatim(size), message, at=second, related=(first,))


def _overlaps(model: Model) -> dict[int, tuple[int, float]]:
    """For a ring that runs into an earlier one, that one and by how much."""
    rings = [ring for each in model.instances(_RING) if (ring := model.cached(_ring, each.id()))]
    size = max((max(ring.width, ring.outer) for ring in rings), default=1.0)
    cells: defaultdict[tuple[int, ...], list[_Ring]] = defaultdict(list)
    found = {}
    for ring in sorted(rings, key=lambda each: each.id):
        cell = [int(value // size) for value in ring.centre.tolist()]
        near = (other for key in product(*((c - 1, c, c + 1) for c in cell)) for other in cells.get(key, ()))
        depth, other = max(((_depth(ring, other), other.id) for other in near), default=(0.0, 0))
        if depth > _OVERLAP * ring.width:
            found[ring.id] = other, depth
        else:
            cells[tuple(cell)].append(ring)
    return found


def _depth(a: _Ring, b: _Ring) -> float:
    """Along the tunnel. One lining inside another, and a tunnel that crosses or runs beside, do not overlap."""
    apart = b.centre - a.centre
    along = abs(float(apart @ a.axis))
    aside = math.sqrt(max(0.0, float(apart @ apart) - along**2))
    nested = min(a.outer, b.outer) < max(a.inner, b.inner) + (a.outer - a.inner) / 4
    if nested or aside > a.outer / 2 or abs(float(a.axis @ b.axis)) < 0.9:
        return 0.0
    return (a.width + b.width) / 2 - along
