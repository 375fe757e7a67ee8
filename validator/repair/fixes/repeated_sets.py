"""IFC4 allows an object or a type one property set of each name, so those that share one are joined."""

from ...text import Text
from ..breaches import breaking, where
from ..editor import Editor, references
from ..fix import Fix
from ..property_sets import attach, holders_of
from ..removal import delete, detach

_RULES = where("IfcObject.UniquePropertySetNames", "IfcTypeObject.UniquePropertySetNames")


def _join(editor: Editor, holder: int) -> None:
    places = [(holder, "HasPropertySets", each, each) for each in editor.ids(holder, "HasPropertySets")]
    for link in editor.holders(holder, "IfcRelDefinesByProperties", "RelatedObjects"):
        if len(sets := editor.ids(link, "RelatingPropertyDefinition")) == 1:
            places.append((link, "RelatedObjects", holder, sets[0]))
    by_name: dict[str, list[tuple[int, str, int, int]]] = {}
    for place in (place for place in places if editor.is_a(place[3], "IfcPropertySet")):
        by_name.setdefault(editor.string(place[3], "Name"), []).append(place)
    for group in (group for group in by_name.values() if len(group) > 1):
        sets = list(dict.fromkeys(place[3] for place in group))
        members = dict.fromkeys(member for each in sets for member in editor.ids(each, "HasProperties"))
        # Other objects may have only one of these sets, so they stay as they are.
        attach(editor, editor.copy(sets[0], HasProperties=references(members)), [holder])
        for place in group:
            detach(editor, *place[:3])
        for each in sets:
            if not holders_of(editor, each):
                delete(editor, each)


FIX = Fix(
    "repeated-sets",
    Text(
        "Join property sets with the same name, on objects: {}.",
        "オブジェクト {} 件で、同じ名前のプロパティセットを 1 つにまとめます。",
    ),
    _RULES,
    breaking(_RULES),
    _join,
)
