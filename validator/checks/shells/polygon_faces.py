"""Every face of a Brep or surface model has an IfcFaceOuterBound, and every bound is an IfcPolyLoop."""

from collections.abc import Iterator

from ...engine.contract import CheckOptions, Problem
from ...model import Entity, Model
from ...text import Text, verbatim
from ._face_bounds import with_other_loops, without_outer_bound


def check(model: Model, entity: Entity, options: CheckOptions) -> Iterator[Problem]:
    for face in model.cached(without_outer_bound).get(entity.id(), ()):
        yield Problem(
            Text("one IfcFaceOuterBound", "IfcFaceOuterBoundが1つ"),
            Text("only IfcFaceBound", "IfcFaceBoundのみ"),
            Text("A face has no outer bound.", "面に外周（IfcFaceOuterBound）がありません。"),
            at=face.id(),
            topic="outer bound",
        )
    for face in model.cached(with_other_loops).get(entity.id(), ()):
        loops = {loop.is_a() for bound in model.many(face, "Bounds") for loop in model.many(bound, "Bound")}
        yield Problem(
            verbatim("IfcPolyLoop"),
            verbatim(", ".join(sorted(loops - {"IfcPolyLoop"}))),
            Text("A face is not bounded by a polygon.", "面の境界が多角形（IfcPolyLoop）ではありません。"),
            at=face.id(),
            topic="loop",
        )
