"""The main 3D context is of the type Model, and a 2D one of the type Plan."""

from collections.abc import Iterator

from ...text import Text
from ..editor import Editor
from ..fix import Fix


def _mislabelled(editor: Editor) -> Iterator[tuple[int, bytes]]:
    model = editor.model
    listed = (
        each for project in model.instances("IfcProject") for each in model.many(project, "RepresentationContexts")
    )
    contexts = [each for each in listed if each.is_a() == "IfcGeometricRepresentationContext"]
    spatial = [each for each in contexts if model.get(each, "CoordinateSpaceDimension") == 3]
    models = [each for each in contexts if (model.text(each, "ContextType") or "").strip().lower() == "model"]
    models = models or (spatial if len(spatial) == 1 else [])
    for context in contexts:
        if any(context.id() == each.id() for each in models):
            yield context.id(), b"'Model'"
        elif model.get(context, "CoordinateSpaceDimension") == 2:
            yield context.id(), b"'Plan'"


FIX = Fix(
    "context-labels",
    Text("Fix the type of representation contexts: {}.", "表現コンテキスト {} 件の種別を直します。"),
    ("plateau.0003.model-context", "plateau.0003.plan-context", "plateau.0006.context"),
    _mislabelled,
    lambda editor, subject: editor.put(subject[0], "ContextType", subject[1]),
)
