"""Taking an instance out of a file, and leaving the rest valid."""

from ..express.links import may_have_lost_holders
from ..reading.corrections import MEANINGLESS_WHEN_EMPTY
from .draft import ids_in, names
from .editor import UNSET, Editor

# These mean nothing by themselves, so they go with their last user.
_PARTS = (
    *("IfcRepresentationItem", "IfcRepresentation", "IfcProductRepresentation", "IfcProfileDef", "IfcObjectPlacement"),
    *("IfcDimensionalExponents", "IfcProperty", "IfcPhysicalQuantity", "IfcMaterialLayer"),
)


def delete(editor: Editor, doomed: int) -> None:
    """Also from all that hold it. A relationship or a list that it leaves with nothing goes too."""
    if may_have_lost_holders(editor.model, doomed):
        raise editor.damaged(doomed)
    users, held = editor.users(doomed), _held_by(editor, doomed)
    editor.write(doomed, None)
    for user in users:
        for attribute in editor.kind(user).attributes:
            if editor.exists(user) and names(editor.get(user, attribute), doomed):
                detach(editor, user, attribute, doomed)
    sweep(editor, *held)


def detach(editor: Editor, holder: int, attribute: str, member: int) -> None:
    editor.swap(holder, attribute, member, None)
    if editor.get(holder, attribute) not in (UNSET, b"()"):
        return
    if editor.kind(holder).attributes[attribute].optional:
        editor.put(holder, attribute, UNSET)
    elif editor.is_a(holder, *MEANINGLESS_WHEN_EMPTY) and not _says_more(editor, holder, attribute):
        delete(editor, holder)
    else:
        raise editor.damaged(holder)


def sweep(editor: Editor, *candidates: int) -> None:
    """Removes those that have lost their last user, and then their own parts."""
    waiting = list(candidates)
    while waiting:
        if editor.is_a(current := waiting.pop(), *_PARTS) and editor.is_unused(current):
            waiting += _held_by(editor, current)
            editor.write(current, None)


def _says_more(editor: Editor, holder: int, attribute: str) -> bool:
    """A Brep has its outer shell, and a group of IFC2X3 cannot do without its relationship."""
    groups = editor.ids(holder, "RelatingGroup") if editor.model.schema.family == "IFC2X3" else []
    return attribute == "Voids" or any(map(editor.exists, groups))


def _held_by(editor: Editor, holder: int) -> list[int]:
    return list(dict.fromkeys(each for value in editor.instance(holder).values for each in ids_in(value)))
