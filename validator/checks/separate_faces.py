"""The faces of a surface model do not lie on each other. The two sides of a sheet may."""

from collections.abc import Iterator

from ..geometry.faces import FaceTable
from ..geometry.overlaps import coplanar_overlap
from ..model.model import Entity, Model
from ..text import Text
from . import CheckOptions, Problem
from ._shapes import area, in_world, polygon_shells


class Options(CheckOptions, frozen=True):
    """`tolerance`: how far faces may reach over each other, when that is more than the context's precision."""

    tolerance: float = 0.0


def check(model: Model, entity: Entity, options: Options) -> Iterator[Problem]:
    table = model.cached(FaceTable)
    shells = table.shells
    for shell, row in polygon_shells(model, entity):
        # A face that lies on others leaves an edge open or crowded.
        if row not in shells.seams or shells.shell_starts[row + 1] - shells.shell_starts[row] < 2:
            continue
        if overlap := coplanar_overlap(table.shape(row), max(float(shells.tolerance[row]), options.tolerance)):
            yield Problem(
                Text("faces that do not overlap", "面どうしが重ならない"),
                Text(f"{area(overlap.area)} of overlap", f"{area(overlap.area)} の重なり"),
                Text("Faces of the surface lie on each other.", "サーフェスの面どうしが重なっています。"),
                at=shell.id(),
                point=in_world(model, shell, overlap.at),
            )
