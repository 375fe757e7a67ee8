"""What only the user knows: the position and the project's name."""

import contextlib
from collections.abc import Iterator

from msgspec.structs import replace

from ..errors import IfcCheckError
from ..georeference.reading import PARTS, georeference
from ..georeference.standard import SPELLINGS
from ..model import Entity, Model
from ..text import Text
from .editor import Editor
from .georeferencing import georeference_project
from .request import Request

GEOREFERENCING, PROJECT_NAME = "georeferencing", "project-name"
ANSWERS = {
    "--project-name": ("plateau.0001.name", "ifc.where.IfcProject.WR31", "ifc.where.IfcProject.HasName"),
    "--project-long-name": ("plateau.0002.long-name",),
}
POSITION_ANSWERS = ("plateau.0095.*",)


def write_position(editor: Editor, request: Request) -> list[Text]:
    """With no position given, `auto` puts right what is around the file's own, unless that takes more knowledge."""
    model = editor.model
    asked = request.georeferences
    if request.auto and request.spelling is None:
        request = replace(request, spelling=_own_spelling(model))
    if asked:
        return list(georeference_project(editor, _project(model), request))
    if request.auto and GEOREFERENCING not in request.skip and _states_position(model):
        with contextlib.suppress(IfcCheckError), editor.whole_or_not_at_all():
            return list(georeference_project(editor, _project(model), request))
    return []


def name_project(editor: Editor, request: Request) -> Iterator[Text]:
    for attribute, text in (("Name", request.project_name), ("LongName", request.project_long_name)):
        if text and editor.set_text(_project(editor.model), attribute, text):
            yield Text(f"Set the project's {attribute}.", f"プロジェクトの {attribute} を設定します。")


def _states_position(model: Model) -> bool:
    return model.schema.family == "IFC2X3" and any(georeference(model).statements[part] for part in PARTS)


def _own_spelling(model: Model) -> str | None:
    """Either conforms, and an earlier fix may have chosen it."""
    stated = georeference(model).first("MapConversion")
    name = model.text(stated.entity, "Name") if stated else None
    return next((spelling for spelling in SPELLINGS if name == f"{spelling}MapConversion"), None)


def _project(model: Model) -> Entity:
    projects = model.instances("IfcProject")
    if len(projects) != 1:
        raise IfcCheckError(
            Text(
                f"The model must have one IfcProject to be fixed, and it has {len(projects)}.",
                f"修正するには IfcProject がちょうど 1 つ必要ですが、{len(projects)} 個あります。",
            )
        )
    return projects[0]
