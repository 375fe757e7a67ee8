"""An element with no name takes its type's, or else its class and its tag."""

from collections.abc import Iterator

from ...model import relations
from ...text import Text
from ..breaches import where
from ..editor import Editor
from ..fix import Fix
from ..naming import give_name, name_of, unnamed

_SHEETS = ("0024", "0102", "0105", "0108", "0111", "0114", "0117", "0130", "0139", "0142", "0145", "0148")


def _names(editor: Editor) -> Iterator[tuple[int, str]]:
    model = editor.model
    for element in unnamed(model, "IfcElement"):
        if not model.is_a(element, "IfcFeatureElement", "IfcVirtualElement"):
            types = (
                *(name_of(model, each) for each in relations.types(model, element)),
                model.text(element, "ObjectType"),
            )
            kind, tag = element.is_a().removeprefix("Ifc").removesuffix("StandardCase"), model.text(element, "Tag")
            yield element.id(), next(filter(None, ((each or "").strip() for each in (*types, f"{kind} {tag or ''}"))))


FIX = Fix(
    "element-names",
    Text(
        "Name elements after their type or class: {}.", "名称のない要素 {} 件に、タイプまたはクラスから名称を付けます。"
    ),
    (
        *(f"plateau.{sheet}.name" for sheet in _SHEETS),
        *where("IfcBuildingElementProxy.WR1", "IfcBuildingElementProxy.HasObjectName"),
    ),
    _names,
    give_name,
)
