"""Of two properties with one name in a set, an exact repeat goes, and another value takes a number."""

from itertools import count

from ...reading.strings import encode_string
from ...text import Text
from ..breaches import breaking, where
from ..editor import LONGEST_LABEL, Editor
from ..fix import Fix
from ..property_sets import own_member
from ..removal import sweep

_RULES = where(
    *("IfcPropertySet.WR32", "IfcPropertySet.UniquePropertyNames", "IfcComplexProperty.WR22"),
    *("IfcElementQuantity.UniqueQuantityNames", "IfcPhysicalComplexQuantity.UniqueQuantityNames"),
)


def _tell_apart(editor: Editor, holder: int) -> None:
    attribute = next(name for name in ("HasProperties", "Quantities", "HasQuantities") if editor.ids(holder, name))
    members = {member: editor.string(member, "Name") for member in editor.ids(holder, attribute)}
    taken, names, seen = set(members.values()), set(), set()
    for member, name in members.items():
        content = editor.instance(member)
        if content in seen:
            editor.swap(holder, attribute, member, None)
            sweep(editor, member)
        elif name in names:
            numbered = (f"{name[: LONGEST_LABEL - 10]} ({number})" for number in count(2))
            taken.add(fresh := next(each for each in numbered if each not in taken))
            editor.put(own_member(editor, holder, attribute, member), "Name", encode_string(fresh))
        names.add(name)
        seen.add(content)


FIX = Fix(
    "repeated-properties",
    Text(
        "Tell apart properties with the same name, in sets: {}.",
        "セット {} 件で、同じ名前のプロパティを区別できるようにします。",
    ),
    _RULES,
    breaking(_RULES),
    _tell_apart,
)
