"""IFC2X3 allows no placement without a product. What was placed on it keeps its place in the world."""

import numpy as np

from ...model.placements import Matrix, axes_matrix
from ...text import Text
from ..breaches import held
from ..editor import Editor, real, reference
from ..fix import Fix
from ..removal import sweep


def _unused(editor: Editor) -> list[int]:
    if editor.model.schema.family != "IFC2X3":
        return []
    ids, counts = held(editor.model, "IfcLocalPlacement", "IfcProduct", "ObjectPlacement")
    return [int(each) for each in ids[counts == 0]]


def _remove(editor: Editor, placement: int) -> None:
    for child in editor.holders(placement, "IfcLocalPlacement", "PlacementRelTo"):
        outer, inner = _matrix(editor, placement), _matrix(editor, child)
        if child in editor.ids(placement, "PlacementRelTo"):
            raise editor.damaged(child)
        if not np.array_equal(outer, np.identity(4)):
            before = editor.ids(child, "RelativePlacement")
            editor.put(child, "RelativePlacement", reference(_add_axes(editor, outer @ inner)))
            sweep(editor, *before)
        editor.put(child, "PlacementRelTo", editor.get(placement, "PlacementRelTo"))
    sweep(editor, placement)


def _matrix(editor: Editor, placement: int) -> Matrix:
    model = editor.model
    axes = next(iter(editor.ids(placement, "RelativePlacement")), 0)
    matrix: Matrix | None = model.memos["new axes"].get(axes)
    if matrix is None and (matrix := axes_matrix(model, model.by_id(axes))) is None:
        raise editor.damaged(placement)
    return matrix


def _add_axes(editor: Editor, matrix: Matrix) -> int:
    columns = (
        ("IfcCartesianPoint", matrix[:3, 3] / editor.model.units.length),
        ("IfcDirection", matrix[:3, 2]),
        ("IfcDirection", matrix[:3, 0]),
    )
    parts = (editor.add(name, b"(%s)" % b",".join(map(real, column.tolist()))) for name, column in columns)
    axes = editor.add("IfcAxis2Placement3D", *map(reference, parts))
    editor.model.memos["new axes"][axes] = matrix
    return axes


FIX = Fix(
    "unused-placements",
    Text("Remove placements that place nothing: {}.", "どの要素のものでもない配置 {} 件を削除します。"),
    ("ifc.schema.inverse-cardinality",),
    _unused,
    _remove,
)
