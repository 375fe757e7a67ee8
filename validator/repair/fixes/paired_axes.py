"""A placement with only one of Axis and RefDirection gets the other as the schema's default gives it."""

from ...model.placements import axes_matrix
from ...text import Text
from ..breaches import breaking, where
from ..editor import UNSET, Editor, real, reference
from ..fix import Fix

_RULES = where("IfcAxis2Placement3D.WR5", "IfcAxis2Placement3D.AxisAndRefDirProvision")


def _complete(editor: Editor, axes: int) -> None:
    matrix = axes_matrix(editor.model, editor.model.by_id(axes))
    for attribute, column in (("Axis", 2), ("RefDirection", 0)):
        if matrix is not None and editor.get(axes, attribute) == UNSET:
            ratios = b"(%s)" % b",".join(map(real, matrix[:3, column].tolist()))
            editor.put(axes, attribute, reference(editor.add("IfcDirection", ratios)))


FIX = Fix(
    "paired-axes",
    Text(
        "Write the default for the missing axis of placements: {}.", "配置 {} 件で、省略された軸に既定値を設定します。"
    ),
    (*_RULES, "plateau.*.axes"),
    breaking(_RULES),
    _complete,
)
