"""No face of a product's body passes through another, whatever kinds of item the body is made of."""

from collections.abc import Iterator
from itertools import compress

import numpy as np

from ...engine.contract import Problem
from ...geometry.arrays import Bools, Ints
from ...geometry.bodies import Bodies
from ...geometry.crossings import crossings
from ...model import Entity, Model
from ...text import Text
from ..shape_helpers import as_point, marked, whole_bodies, whole_body
from ._crossings import NO_CROSSING, DepthOptions, extent_of, judged

Options = DepthOptions
# A larger body gains nothing from going with others.
_FEW_TRIANGLES = 300


def cleared(model: Model, ids: Ints, options: Options) -> Bools:
    rows, bodies = whole_bodies(model, ids)
    small = [sum(len(part.mesh.rough.triangles) for part in body.parts) <= _FEW_TRIANGLES for body in bodies]
    found = crossings([body.shapes() for body in compress(bodies, small)], options.depth, within=True)
    return marked(ids, np.delete(rows[np.array(small, bool)], list(found)))


def check(model: Model, entity: Entity, options: Options) -> Iterator[Problem]:
    shapes = whole_body(model.cached(Bodies).of(entity)).shapes()
    if found := judged(crossings([shapes], options.depth, within=True), 0):
        message = Text("Its shape passes through itself.", "形状が自己交差しています。")
        yield Problem(NO_CROSSING, extent_of(found), message, point=as_point(found.at))
