"""Each vertex of a shell is one point instance, which all of its faces share (agreement CV-2x3-146)."""

from collections.abc import Iterator

from ...engine.contract import CheckOptions, Problem
from ...geometry.faces import FaceTable, begin_measures
from ...model import Entity, Model
from ...text import Text
from ..shape_helpers import counted, in_world, polygon_shells


def start(model: Model, options: CheckOptions, cores: int) -> None:
    begin_measures(model, "copies")


def check(model: Model, entity: Entity, options: CheckOptions) -> Iterator[Problem]:
    shells = model.cached(FaceTable).shells
    for shell, row in polygon_shells(model, entity):
        if count := len(corners := shells.within(row, shells.copies)):
            yield Problem(
                Text("one point for each vertex", "頂点ごとに 1 つの点"),
                Text(
                    f"{counted(count, 'vertex', 'vertices')} written more than once",
                    f"重複して定義された頂点が {count} 個",
                ),
                Text("The faces of a shell do not share their vertices.", "シェルの面どうしが頂点を共有していません。"),
                at=shell.id(),
                point=in_world(model, shell, shells.at(corners[0])),
            )
