"""A set, a relationship or a shape with no members is removed. A property with an empty list keeps its name."""

from ...reading.corrections import LIST_PROPERTIES
from ...text import Text
from ..editor import Editor
from ..fix import Fix
from ..removal import delete


def _empty(editor: Editor) -> dict[int, None]:
    faults = (fault for fault in editor.model.source.faults if fault.fixable and not fault.correction)
    lists = (fault for fault in faults if fault.kind in ("list-size", "required", "derived"))
    return {fault.at: None for fault in lists if fault.at and not fault.topic.endswith(".OwnerHistory")}


def _remove(editor: Editor, holder: int) -> None:
    if editor.is_a(holder, *LIST_PROPERTIES):
        editor.retype(holder, "IfcPropertySingleValue", editor.instance(holder).values[:2])
    # A group of IFC2X3 that has to stay cannot do without its relationship.
    elif editor.model.schema.family != "IFC2X3" or not editor.ids(holder, "RelatingGroup"):
        delete(editor, holder)


FIX = Fix(
    "empty-sets",
    Text("Remove empty sets and relationships: {}.", "中身のないセットと関係 {} 件を削除します。"),
    ("ifc.schema.list-size", "ifc.schema.required"),
    _empty,
    _remove,
)
