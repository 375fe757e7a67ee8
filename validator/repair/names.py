"""Names that the MVD requires and that authoring tools leave out."""

from collections.abc import Iterator

from ..model import Entity, relations
from ..text import Text
from .editor import Editor

_LONGEST_LABEL = 255


def name_project(editor: Editor, project: Entity, name: str | None, long_name: str | None) -> Iterator[Text]:
    for attribute, text in (("Name", name), ("LongName", long_name)):
        if text is not None and editor.set_text(project, attribute, text):
            yield Text(f"Set the project's {attribute}.", f"プロジェクトの {attribute} を設定します。")


def name_relationships(editor: Editor) -> Iterator[Text]:
    """The link to a property set takes the set's name, as the MVD asks. Any other, if unnamed, takes its class's."""
    model, count = editor.model, 0
    for relationship in model.instances("IfcRelationship"):
        definition = model.one(relationship, "RelatingPropertyDefinition")
        name = editor.text(definition, "Name") or ""
        unnamed = not (editor.text(relationship, "Name") or "").strip()
        if name.strip() and (unnamed or model.is_a(definition, "IfcPropertySet")):
            count += editor.set_text(relationship, "Name", name)
        elif unnamed:
            count += editor.set_text(relationship, "Name", relationship.is_a().removeprefix("IfcRel"))
    if count:
        yield Text(f"Name relationships: {count:,}.", f"関連 {count:,} 件に名称を付けます。")


def name_openings(editor: Editor) -> Iterator[Text]:
    """Each is named after what fills it, or else after what it is cut in."""
    model = editor.model
    unnamed = [found for found in model.instances("IfcOpeningElement") if not (model.text(found, "Name") or "").strip()]
    for opening in unnamed:
        elements = (*relations.fillings(model, opening), *relations.voided(model, opening))
        after = next(filter(None, ((model.text(element, "Name") or "").strip() for element in elements)), None)
        editor.set_text(opening, "Name", f"Opening: {after}"[:_LONGEST_LABEL] if after else "Opening")
    if count := len(unnamed):
        yield Text(f"Name openings: {count:,}.", f"名称のない開口 {count:,} 件に名称を付けます。")
