"""The shells of a surface model do not pass through each other. They may touch."""

from collections.abc import Iterator

from ...engine.contract import Problem
from ...geometry.crossings import crossings
from ...geometry.faces import FaceTable
from ...model import Entity, Model
from ...text import Text
from ..shape_helpers import in_world, polygon_shells
from ._crossings import NO_CROSSING, DepthOptions, extent_of, judged

Options = DepthOptions


def check(model: Model, entity: Entity, options: Options) -> Iterator[Problem]:
    shells, table = polygon_shells(model, entity), model.cached(FaceTable)
    shapes = [table.shape(row) for _, row in shells]
    if len(shapes) > 1 and (found := judged(crossings([shapes], options.depth, within=False), 0)):
        message = Text("Its shells pass through each other.", "シェルどうしが交差しています。")
        yield Problem(NO_CROSSING, extent_of(found), message, point=in_world(model, shells[0][0], found.at))
