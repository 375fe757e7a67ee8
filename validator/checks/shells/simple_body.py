"""No face of a product's body passes through another, whatever kinds of item the body is made of."""

from collections.abc import Iterator

from ...engine.contract import Problem
from ...geometry.bodies import Bodies
from ...geometry.crossings import crossings
from ...model import Entity, Model
from ...text import Text
from ..shape_helpers import as_point, whole_body
from ._crossings import NO_CROSSING, DepthOptions, extent_of, judged

Options = DepthOptions


def check(model: Model, entity: Entity, options: Options) -> Iterator[Problem]:
    shapes = whole_body(model.cached(Bodies).of(entity)).shapes()
    if found := judged(crossings([shapes], options.depth, within=True), 0):
        message = Text("Its shape passes through itself.", "形状が自己交差しています。")
        yield Problem(NO_CROSSING, extent_of(found), message, point=as_point(found.at))
