"""No face of a shell passes through another face of that shell."""

from collections.abc import Iterator

from ...engine.contract import Problem
from ...geometry.crossings import Crossing, crossings
from ...geometry.faces import FaceTable, begin_measures
from ...geometry.second_core import awaited, begin
from ...model import Entity, Model
from ...text import Text
from ..shape_helpers import in_world, polygon_shells
from ._crossings import NO_CROSSING, DepthOptions, extent_of, judged

Options = DepthOptions
_AT_ONCE = 200


def start(model: Model, options: Options, cores: int) -> None:
    # From the last, so that the two cores meet in the middle.
    for first in reversed(range(0, len(begin_measures(model).shell_ids), _AT_ONCE)):
        begin(model, _batch, "IfcClosedShell", first // _AT_ONCE, options.depth)


def check(model: Model, entity: Entity, options: Options) -> Iterator[Problem]:
    for shell, row in polygon_shells(model, entity):
        if found := judged(awaited(model, _batch, shell.is_a(), row // _AT_ONCE, options.depth), row % _AT_ONCE):
            message = Text("The shell passes through itself.", "シェルが自己交差しています。")
            yield Problem(NO_CROSSING, extent_of(found), message, at=shell.id(), point=in_world(model, shell, found.at))


def _batch(model: Model, class_name: str, number: int, depth: float) -> dict[int, Crossing | None]:
    table, first = model.cached(FaceTable), number * _AT_ONCE
    wanted = model.source.references.are(table.shell_ids[first : first + _AT_ONCE], class_name, subtypes=False)
    groups = [[table.shape(row)] if is_wanted else [] for row, is_wanted in enumerate(wanted.tolist(), first)]
    return crossings(groups, depth, within=True)
