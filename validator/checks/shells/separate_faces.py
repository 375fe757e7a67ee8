"""The faces of a surface model do not lie on each other. The two sides of a sheet may."""

from collections.abc import Iterator

import numpy as np

from ...engine.contract import CheckOptions, Problem
from ...geometry.faces import FaceTable, begin_measures
from ...geometry.overlaps import Overlap, coplanar_overlaps
from ...geometry.second_core import awaited, begin
from ...model import Entity, Model
from ...text import Text
from ..shape_helpers import area, in_world, polygon_shells

_SHELLS_AT_ONCE = 100


class Options(CheckOptions, frozen=True):
    """`tolerance`: how far faces may reach over each other, when that is more than the context's precision."""

    tolerance: float = 0.0


def start(model: Model, options: Options, cores: int) -> None:
    if len(begin_measures(model, "seams").shell_ids):
        for class_name in ("IfcConnectedFaceSet", "IfcOpenShell"):
            begin(model, _overlaps, class_name, options.tolerance)


def check(model: Model, entity: Entity, options: Options) -> Iterator[Problem]:
    for shell, row in polygon_shells(model, entity):
        if overlap := awaited(model, _overlaps, shell.is_a(), options.tolerance).get(row):
            yield Problem(
                Text("faces that do not overlap", "面どうしが重ならない"),
                Text(f"{area(overlap.area)} of overlap", f"{area(overlap.area)} の重なり"),
                Text("Faces of the surface lie on each other.", "サーフェスの面どうしが重なっています。"),
                at=shell.id(),
                point=in_world(model, shell, overlap.at),
            )


def _overlaps(model: Model, class_name: str, tolerance: float) -> dict[int, Overlap]:
    table = model.cached(FaceTable)
    shells, of_class = table.shells, model.source.references.are(table.shell_ids, class_name, subtypes=False)
    # A face that lies on others leaves an edge open or crowded.
    rows = [
        row for row in shells.seams if of_class[row] and shells.shell_starts[row + 1] - shells.shell_starts[row] > 1
    ]
    overlaps = {}
    for first in range(0, len(rows), _SHELLS_AT_ONCE):
        batch = rows[first : first + _SHELLS_AT_ONCE]
        found = coplanar_overlaps([table.shape(row) for row in batch], np.maximum(shells.tolerance[batch], tolerance))
        overlaps.update({batch[number]: overlap for number, overlap in found.items()})
    return overlaps
