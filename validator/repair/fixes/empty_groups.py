"""IFC2X3 allows no group, zone or system without members. One that has properties stays."""

from collections.abc import Iterator

from ...checks.fixable._inverses import is_empty_group
from ...text import Text
from ..editor import Editor
from ..fix import Fix
from ..removal import delete


def _empty(editor: Editor) -> Iterator[int]:
    model = editor.model
    return (group.id() for group in model.instances("IfcGroup") if is_empty_group(model, group))


FIX = Fix(
    "empty-groups",
    Text(
        "Remove groups with no members and no properties: {}.", "メンバーもプロパティもないグループ {} 件を削除します。"
    ),
    ("ifc.schema.list-size", "ifc.schema.inverse-cardinality"),
    _empty,
    delete,
)
