"""No face of a Brep or surface model has a second bound."""

from collections.abc import Iterator

from ...engine.contract import CheckOptions, Problem
from ...model import Entity, Model
from ...text import Text
from ._face_bounds import with_holes


def check(model: Model, entity: Entity, options: CheckOptions) -> Iterator[Problem]:
    for face in model.cached(with_holes).get(entity.id(), ()):
        bounds = len(model.many(face, "Bounds"))
        yield Problem(
            Text("one bound for each face", "面ごとに境界が1つ"),
            Text(f"{bounds} bounds", f"境界が{bounds}個"),
            Text("A face has a hole in it.", "面に穴があります。"),
            at=face.id(),
        )
