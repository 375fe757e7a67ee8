"""The faces of a closed shell run anticlockwise when seen from outside. The voids of a Brep are not judged."""

from collections.abc import Iterator

from ...engine.contract import CheckOptions, NotApplicable, Problem
from ...geometry.faces import FaceTable
from ...model import Entity, Model
from ...text import Text
from ..shape_helpers import polygon_shells, says_closed

# Cubic metres. Below this a shell is a sheet, which has no outside.
_LEAST_VOLUME = 1e-12


def check(model: Model, entity: Entity, options: CheckOptions) -> Iterator[Problem]:
    shells = model.cached(FaceTable).shells
    outer = polygon_shells(model, entity)[: 1 if model.is_a(entity, "IfcManifoldSolidBrep") else None]
    sound = [(shell, row) for shell, row in outer if says_closed(model, shell) and row not in shells.seams]
    if not sound:
        raise NotApplicable
    for shell, row in sound:
        if shells.volumes[row] < -_LEAST_VOLUME:
            yield Problem(
                Text("faces that look outwards", "外向きの面"),
                Text("faces that look inwards", "内向きの面"),
                Text("The shell is inside out.", "シェル全体が裏返っています。"),
                at=shell.id(),
            )
