"""No face crosses itself, as a bow tie does."""

from collections.abc import Iterator

from ...engine.contract import CheckOptions, Problem
from ...geometry.arrays import Floats
from ...geometry.crossings import bow_ties
from ...geometry.faces import FaceTable, begin_measures
from ...geometry.second_core import awaited, begin
from ...model import Entity, Model
from ...text import Text
from ..shape_helpers import counted, in_world, polygon_shells


class Options(CheckOptions, frozen=True):
    """`tolerance`: a loop of the outline that is narrower than this is no fault."""

    tolerance: float = 0.0001


def start(model: Model, options: Options, cores: int) -> None:
    if len(begin_measures(model).shell_ids):
        begin(model, _crossed_faces, options.tolerance)


def check(model: Model, entity: Entity, options: Options) -> Iterator[Problem]:
    for shell, row in polygon_shells(model, entity):
        if faces := awaited(model, _crossed_faces, options.tolerance).get(row):
            face, at = faces[0]
            yield Problem(
                Text("faces that do not cross themselves", "自己交差のない面"),
                Text(f"{counted(len(faces), 'face')} with a crossing", f"自己交差した面が {len(faces)} 面"),
                Text("The outline of a face crosses itself.", "面の輪郭が自己交差しています。"),
                at=face,
                point=in_world(model, shell, at),
            )


def _crossed_faces(model: Model, tolerance: float) -> dict[int, list[tuple[int, Floats]]]:
    """For the row of each shell that has any: the id of each such face, and where it crosses itself."""
    table = model.cached(FaceTable)
    found: dict[int, list[tuple[int, Floats]]] = {}
    for face, at in bow_ties(table.shells, tolerance).items():
        found.setdefault(int(table.shells.face_shell[face]), []).append((int(table.face_ids[face]), at))
    return found
