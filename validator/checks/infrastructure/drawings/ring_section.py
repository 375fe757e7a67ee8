"""A shield tunnel's segment ring in section, drawn from its attributes rather than its shapes.

The first K segment is at the crown, and the others follow in the order of their connections.
"""

import math

from ....model import Entity, Model, relations
from ....results import Drawing, Outline, Point2
from ....text import Text

_SEGMENT = "IfcStSegmentElement"
_MOST_SEGMENTS = 64
_STEP = math.radians(6)
_SMALLEST_GAP = math.radians(0.005)
_USUAL_BORE = 0.9
"""Inner radius over outer, for a ring that gives only one of them."""


def draw(model: Model, entity: Entity) -> Drawing | None:
    """Of a ring, or of the ring that holds a segment, which is then emphasised. A gap or an overlap is too."""
    ring = relations.enclosing(model, entity, "IfcStSegmentRing")
    segments = [] if ring is None else model.cached(_in_order, ring.id())
    if ring is None or len(segments) > _MOST_SEGMENTS:
        return None
    stated = _ring_radii(model, ring)
    outer = stated[0] or _most(model, segments, "OuterRadius")
    inner = stated[1] or _most(model, segments, "InnerRadius")
    if not outer and not inner:
        outer = 1.0
    outer, inner = outer or inner / _USUAL_BORE, inner or outer * _USUAL_BORE
    outlines = [Outline(_arc(radius, 0, math.tau), closed=False) for radius in stated if radius]
    angles = [min(_size(model, segment, "SegmentAngle"), math.tau) for segment in segments]
    share = max((math.tau - sum(angles)) / max(angles.count(0), 1), _STEP)
    first = start = math.pi / 2 - (angles[0] or share) / 2 if angles else 0.0
    for segment, angle in zip(segments, angles, strict=True):
        radii = _size(model, segment, "OuterRadius") or outer, _size(model, segment, "InnerRadius") or inner
        label = f"{segment.is_a().removeprefix('IfcSt')[0]} {_degrees(angle) if angle else '?'}"
        sector = _sector(*radii, start, angle or share)
        outlines.append(Outline(sector, label=label, emphasis=segment.id() == entity.id()))
        start += angle or share
    excess = start - first - math.tau
    if angles and all(angles) and abs(excess) > _SMALLEST_GAP:
        # Inside the bore, so that neither it nor its label hides a segment.
        wedge = _sector(inner * 0.97, inner * 0.6, first + min(excess, 0), min(abs(excess), math.tau))
        outlines.append(Outline(wedge, label=f"{'+' if excess > 0 else '-'}{_degrees(abs(excess))}", emphasis=True))
    name = model.text(ring, "Name") or f"#{ring.id()}"
    return Drawing(
        Text(f"{name} in section, from its attributes", f"{name} の断面（属性値による模式図）"), tuple(outlines)
    )


def _in_order(model: Model, ring_id: int) -> list[Entity]:
    held = [found for found in relations.contents(model, model.by_id(ring_id)) if model.is_a(found, _SEGMENT)]
    if len(held) > _MOST_SEGMENTS:
        return held
    waiting = {segment.id(): segment for segment in sorted(held, key=lambda s: s.is_a() != "IfcStKSegmentElement")}
    order: list[Entity] = []
    while waiting:
        beside = [found.id() for found in _neighbours(model, order[-1]) if found.id() in waiting] if order else []
        order.append(waiting.pop(beside[0] if beside else next(iter(waiting))))
    return order


def _neighbours(model: Model, segment: Entity) -> list[Entity]:
    return [
        found
        for near in relations.connected(model, segment)
        for found in (relations.connected(model, near) if model.is_a(near, "IfcStSegmentJointElement") else (near,))
    ]


def _ring_radii(model: Model, ring: Entity) -> list[float]:
    holders = (ring, *relations.parent(model, ring))
    return [
        next(filter(None, (_size(model, holder, name) for holder in holders)), 0.0) / 2
        for name in ("OuterDiameter", "InnerDiameter")
    ]


def _size(model: Model, entity: Entity, name: str) -> float:
    """Zero when it is absent or cannot be drawn."""
    value = model.number(entity, name)
    return value if value is not None and 0 < value < 1e9 else 0.0


def _most(model: Model, segments: list[Entity], name: str) -> float:
    return max((_size(model, segment, name) for segment in segments), default=0.0)


def _degrees(angle: float) -> str:
    return f"{math.degrees(angle):.2f}°"


def _arc(radius: float, start: float, angle: float) -> tuple[Point2, ...]:
    steps = max(math.ceil(angle / _STEP), 1)
    turns = (start + angle * step / steps for step in range(steps + 1))
    return tuple((round(radius * math.cos(turn), 4), round(radius * math.sin(turn), 4)) for turn in turns)


def _sector(outer: float, inner: float, start: float, angle: float) -> tuple[Point2, ...]:
    return _arc(outer, start, angle) + _arc(inner, start, angle)[::-1]
