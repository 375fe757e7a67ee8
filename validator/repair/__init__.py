"""`ifccheck fix`: mend a model by changing as few of its bytes as it can."""

from pathlib import Path

import msgspec

from ..errors import IfcCheckError, UnreadableError
from ..georeference.request import Request
from ..model import Entity, Model
from ..reading import Source, read_model
from ..reading.container import unpack
from ..reading.edits import Edit
from ..text import Text, verbatim
from .editor import Editor
from .georeferencing import georeference_project
from .names import name_openings, name_project, name_relationships

__all__ = ["Repair", "Request", "repair"]


class Repair(msgspec.Struct, frozen=True):
    source: Source
    """The model as it was."""
    step: bytes
    """The mended STEP file, in the encoding that it is to be saved in."""
    edits: list[Edit]
    """What changed, in `source.data`."""
    changes: tuple[Text, ...]


def repair(path: Path, request: Request, encoding: str | None = None) -> Repair:
    """Nothing is written. Raises `IfcCheckError` for a repair that cannot be made safely."""
    source = _read_whole(path, encoding)
    model = Model(source)
    editor, changes = Editor(model), list[Text]()
    if request.georeferences:
        changes += georeference_project(editor, _project(model), request)
    if request.project_name or request.project_long_name:
        changes += name_project(editor, _project(model), request.project_name, request.project_long_name)
    if request.name_relationships:
        changes += name_relationships(editor)
    if request.name_openings:
        changes += name_openings(editor)
    if request.reencode_text and (editor.reencode_text() or source.wide):
        changes.append(Text("Write the text in the standard encoding.", "文字を標準のエンコーディングで書き直します。"))
    step = editor.result()
    if source.wide:
        mark = _byte_order_mark(path, source)
        step = step if request.reencode_text else mark + _widened(step, source.wide)
    return Repair(source, step, editor.edits(), tuple(changes))


def _read_whole(path: Path, encoding: str | None) -> Source:
    try:
        source = read_model(path, encoding=encoding)
    except UnreadableError as error:
        raise UnreadableError(verbatim(f"{path}: ") + error.text) from error
    if source.truncated or source.data_end is None:
        raise IfcCheckError(
            Text(
                f"{path} is cut short, so it cannot be mended. Export it again.",
                f"{path} は途中で切れているため、修正できません。書き出し直してください。",
            )
        )
    return source


def _byte_order_mark(path: Path, source: Source) -> bytes:
    """Of a wide file, if it has one. The rest must come back from `source.data` byte for byte."""
    original, text = unpack(path).data, _widened(source.data, source.wide)
    mark = original[: len(original) - len(text)]
    if mark not in (b"", "\ufeff".encode(source.wide)) or not original.endswith(text):
        raise IfcCheckError(
            Text(
                f"{path} has bytes that are not {source.wide}, and saving it would lose them. Export it again.",
                f"{path} には {source.wide} として読めないバイトがあり、保存すると失われます。書き出し直してください。",
            )
        )
    return mark


def _project(model: Model) -> Entity:
    projects = model.instances("IfcProject")
    if len(projects) != 1:
        raise IfcCheckError(
            Text(
                f"The model must have one IfcProject to be mended, and it has {len(projects)}.",
                f"修正するには IfcProject がちょうど 1 つ必要ですが、{len(projects)} 個あります。",
            )
        )
    return projects[0]


def _widened(step: bytes, encoding: str) -> bytes:
    """Back to the UTF-16 or UTF-32 that it came in."""
    return step.decode("utf-8", "surrogatepass").encode(encoding, "surrogatepass")
