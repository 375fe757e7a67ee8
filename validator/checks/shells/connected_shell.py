"""The faces of a shell form one piece."""

from collections.abc import Iterator

from ...engine.contract import CheckOptions, Problem
from ...geometry.faces import FaceTable, begin_measures
from ...model import Entity, Model
from ...text import Text
from ..shape_helpers import polygon_shells


def start(model: Model, options: CheckOptions, cores: int) -> None:
    begin_measures(model, "pieces")


def check(model: Model, entity: Entity, options: CheckOptions) -> Iterator[Problem]:
    for shell, row in polygon_shells(model, entity):
        pieces = int(model.cached(FaceTable).shells.pieces[row])
        if pieces > 1:
            yield Problem(
                Text("one connected piece", "ひとつながりの面"),
                Text(f"{pieces} pieces", f"{pieces} 個に分離"),
                Text(
                    "One shell holds faces that are not connected.",
                    "1 つのシェルに、つながっていない面が含まれています。",
                ),
                at=shell.id(),
            )
