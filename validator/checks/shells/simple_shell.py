"""No face of a shell passes through another face of that shell."""

from collections.abc import Iterator

from ...engine.contract import Problem
from ...geometry.faces import FaceTable
from ...model import Entity, Model
from ...text import Text
from ..shape_helpers import in_world, polygon_shells
from ._crossings import NO_CROSSING, DepthOptions, extent_of, find_crossing

Options = DepthOptions


def check(model: Model, entity: Entity, options: Options) -> Iterator[Problem]:
    table = model.cached(FaceTable)
    for shell, row in polygon_shells(model, entity):
        if found := find_crossing([table.shape(row)], options, within=True):
            message = Text("The shell passes through itself.", "シェルが自己交差しています。")
            yield Problem(NO_CROSSING, extent_of(found), message, at=shell.id(), point=in_world(model, shell, found.at))
