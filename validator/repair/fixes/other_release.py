"""An element or a type of another release takes the nearest class, and keeps the rest as properties."""

import re
from collections.abc import Iterator

from ...reading.strings import encode_string
from ...schemas import Attribute
from ...schemas.stand_ins import StandIn, stand_in
from ...text import Text
from ..editor import UNSET, Editor, references
from ..fix import Fix, Stage
from ..property_sets import add_property, attach

_SET = encode_string("ifccheck_Original")
_NOTDEFINED = b".NOTDEFINED."


def _unknown(editor: Editor) -> Iterator[tuple[int, StandIn]]:
    source = editor.model.source
    classes = {
        fault.topic: stand_in(fault.topic, source.schema) for fault in source.faults if fault.kind == "unknown-entity"
    }
    for lost in sorted(source.lost):
        keyword = re.search(r"=\s*(\w+)", source.text_of(lost))
        if keyword and (found := classes.get(keyword[1].upper())):
            yield lost, found


def _restate(editor: Editor, subject: tuple[int, StandIn]) -> None:
    instance, (written, instead) = subject
    values = editor.written_values(instance)
    if len(values) > len(written.attributes):
        raise editor.damaged(instance)
    left = {name: value for name, value in zip(written.attributes, values, strict=False) if value != UNSET}
    editor.retype(instance, instead.name, [_take(editor, left, each) for each in instead.attributes.values()])
    kept = [add_property(editor, "Class", b"IFCLABEL(%s)" % encode_string(written.name))]
    for name, value in left.items():
        if value.startswith((b"#", b"(")):
            raise editor.damaged(instance)
        kept.append(add_property(editor, name, _typed(editor, written.attributes[name], value)))
    record = editor.add_beside(instance, "IfcPropertySet", _SET, references(kept))
    attach(editor, record, [instance])


def _take(editor: Editor, left: dict[str, bytes], attribute: Attribute) -> bytes:
    items = editor.model.schema.enumerators(attribute.type)
    if attribute.name in left and (not items or left[attribute.name].strip(b".").decode("latin-1") in items):
        return left.pop(attribute.name)
    if attribute.optional or not (items or attribute.type in ("boolean", "IfcBoolean")):
        return UNSET
    return _NOTDEFINED if items else b".F."


def _typed(editor: Editor, attribute: Attribute, value: bytes) -> bytes:
    if value in (b".T.", b".F."):
        return b"IFCBOOLEAN(%s)" % value
    if value.startswith(b"."):
        return b"IFCLABEL('%s')" % value.strip(b".")
    if attribute.type in editor.model.schema.subtypes("IfcValue"):
        return b"%s(%s)" % (attribute.type.upper().encode("ascii"), value)
    return b"%s(%s)" % (b"IFCTEXT" if value.startswith(b"'") else b"IFCREAL" if b"." in value else b"IFCINTEGER", value)


FIX = Fix(
    "other-release",
    Text(
        "Give entities of another IFC release the nearest class: {}.",
        "別の IFC バージョンのエンティティ {} 件を、最も近いクラスに置き換えます。",
    ),
    ("ifc.syntax.unknown-entity",),
    _unknown,
    _restate,
    Stage.READING,
)
