"""The project lists each main context that its shapes are in, and no sub-context."""

from ...model import Entity, Model
from ...text import Text
from ..breaches import where
from ..editor import Editor, references
from ..fix import Fix


def _relist(editor: Editor, project: int) -> None:
    model = editor.model
    listed = model.many(model.by_id(project), "RepresentationContexts")
    mains = [next(iter(model.many(context, "ParentContext")), context).id() for context in listed]
    every = model.instances("IfcGeometricRepresentationContext", subtypes=False)
    wanted = list(dict.fromkeys((*mains, *(context.id() for context in every if _holds_a_body(model, context)))))
    if wanted != [context.id() for context in listed]:
        editor.put(project, "RepresentationContexts", references(wanted))


def _holds_a_body(model: Model, context: Entity) -> bool:
    contexts = (context, *model.many(context, "HasSubContexts"))
    shapes = (shape for each in contexts for shape in model.many(each, "RepresentationsInContext"))
    return any((model.text(shape, "RepresentationIdentifier") or "").lower() == "body" for shape in shapes)


def _only_project(editor: Editor) -> list[int]:
    projects = editor.model.instances("IfcProject")
    return [projects[0].id()] if len(projects) == 1 else []


FIX = Fix(
    "listed-contexts",
    Text("Fix the project's list of contexts.", "プロジェクトの表現コンテキストの一覧を直します。"),
    ("plateau.0003.listed-context", *where("IfcProject.WR32", "IfcProject.CorrectContext")),
    _only_project,
    _relist,
)
