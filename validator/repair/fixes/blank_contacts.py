"""A person or an address that says nothing gets the empty text that the schema asks for."""

from ...text import Text
from ..breaches import breaking, where
from ..editor import Editor
from ..fix import Fix

_BLANKS = {
    "IfcPerson": ("FamilyName", b"''"),
    "IfcPostalAddress": ("AddressLines", b"('')"),
    "IfcTelecomAddress": ("TelephoneNumbers", b"('')"),
}
_RULES = where(
    *("IfcPerson.WR1", "IfcPerson.IdentifiablePerson", "IfcPerson.IdentifiablePersonName", "IfcPerson.ValidSetOfNames"),
    *("IfcPostalAddress.WR1", "IfcTelecomAddress.WR1", "IfcTelecomAddress.MinimumDataProvided"),
)


def _fill(editor: Editor, contact: int) -> None:
    editor.put(contact, *_BLANKS[editor.kind(contact).name])


FIX = Fix(
    "blank-contacts",
    Text("Write empty names and addresses as empty text: {}.", "未記入の氏名と連絡先 {} 件に空の文字列を設定します。"),
    _RULES,
    breaking(_RULES),
    _fill,
)
