"""The levels that the layers of a space state run in the order in which the layers lie.

How they lie is read from the shapes that they contain, or else from their placements. With neither, it is read from
the file, where they must come from the top down in the aggregation or by instance number. A set has no order, so
either will do.
"""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from ...engine.contract import CheckOptions, NotApplicable, Problem
from ...engine.options import PathOption
from ...geometry.bodies import Bodies, placement_of
from ...model import Entity, Model
from ...text import Text, verbatim


class Options(CheckOptions, frozen=True):
    """`layers`: from the space. `level`: a layer's attribute. `shaped`: from a layer to what gives it its shape."""

    layers: PathOption
    level: str
    shaped: PathOption
    tolerance: float = 0.001


class _Layer(NamedTuple):
    entity: Entity
    level: float
    low: float = 0.0
    high: float = 0.0


def check(model: Model, entity: Entity, options: Options) -> Iterator[Problem]:
    stated = ((found, model.number(found, options.level)) for found in options.layers.values(model, entity))
    layers = [_Layer(found, level) for found, level in stated if level is not None]
    if len(layers) < 2:
        raise NotApplicable
    placed = _by_shape(model, layers, options) or _by_placement(model, layers)
    pair = _inverted(placed, options.tolerance) if placed else _misfiled(layers, options.tolerance)
    if pair:
        yield _problem(model, *pair, options.level, lies=bool(placed))


def _by_shape(model: Model, layers: list[_Layer], options: Options) -> list[_Layer]:
    placed = []
    for layer in layers:
        bodies = map(model.cached(Bodies).of, options.shaped.values(model, layer.entity))
        heights = [shape.vertices[:, 2] for body in bodies for shape in body.shapes() if len(shape.vertices)]
        if not heights:
            return []
        placed.append(layer._replace(low=min(z.min() for z in heights), high=max(z.max() for z in heights)))
    return placed


def _by_placement(model: Model, layers: list[_Layer]) -> list[_Layer]:
    """Only when each has a height of its own: layers often share one origin."""
    matrices = (placement_of(model, layer.entity) for layer in layers)
    heights = [float(matrix[2, 3]) for matrix in matrices if matrix is not None]
    if len(set(heights)) < len(layers):
        return []
    return [layer._replace(low=z, high=z) for layer, z in zip(layers, heights, strict=True)]


def _inverted(layers: list[_Layer], margin: float) -> tuple[_Layer, _Layer] | None:
    """One that lies wholly above another with a higher level. Layers that slope past each other prove nothing."""
    descending = sorted(layers, key=lambda layer: -layer.level)
    passed, deepest = 0, descending[0]
    for layer in descending:
        while descending[passed].level > layer.level + margin:
            deepest = min(deepest, descending[passed], key=lambda other: other.high)
            passed += 1
        if passed and layer.low >= deepest.high - margin and layer.high > deepest.low + margin:
            return layer, deepest
    return None


def _misfiled(layers: list[_Layer], margin: float) -> tuple[_Layer, _Layer] | None:
    listed, numbered = (
        next(((first, second) for first, second in pairwise(order) if second.level > first.level + margin), None)
        for order in (layers, sorted(layers, key=lambda layer: layer.entity.id()))
    )
    return listed if numbered else None


def _problem(model: Model, upper: _Layer, lower: _Layer, level: str, lies: bool) -> Problem:
    a, b = (f"'{model.text(one.entity, 'Name') or f'#{one.entity.id()}'}'" for one in (upper, lower))
    where = Text("lies above", "上にあります") if lies else Text("comes before", "先に並んでいます")
    return Problem(
        Text(f"a higher {level} for {a} than for {b}", f"{a} の {level} が {b} より高いこと"),
        verbatim(f"{a}: {upper.level:g} m, {b}: {lower.level:g} m"),
        Text(f"{a} {where.en} {b}, but its {level} is lower.", f"{a} は {b} より{where.ja}が、{level} は低い値です。"),
        related=(upper.entity.id(), lower.entity.id()),
    )
