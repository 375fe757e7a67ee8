"""What a faulty value plainly stands for, where that takes no knowledge of the building."""

from .judge import DERIVED, NULL, Judge, Wrong
from .kinds import Aggregate, Choice, Enumeration, Kind, Signature, Simple, Slot
from .parser import Value, Wrapped

MEANINGLESS_WHEN_EMPTY = (
    *("IfcPropertySet", "IfcElementQuantity", "IfcComplexProperty", "IfcPhysicalComplexQuantity"),
    *("IfcRelationship", "IfcMaterialList", "IfcPresentationLayerAssignment", "IfcPresentationStyleAssignment"),
    *("IfcRepresentation", "IfcProductRepresentation", "IfcRepresentationMap", "IfcShapeAspect", "IfcMappedItem"),
    *("IfcStyledItem", "IfcGeometricSet", "IfcConnectedFaceSet", "IfcFaceBasedSurfaceModel"),
    *("IfcShellBasedSurfaceModel", "IfcManifoldSolidBrep"),
)
LIST_PROPERTIES = ("IfcPropertyListValue", "IfcPropertyEnumeratedValue")
_NEUTRAL_ITEMS = (b".NOTDEFINED.", b".U.")
# IFC4 names the first as the default. The second is IFC2X3's only way to say nothing.
_DEFAULTS = {"CompositionType": b".ELEMENT.", "ChangeAction": b".NOCHANGE."}


def corrected(judge: Judge, slot: Slot, value: Value) -> "Value | None":
    """None if no value that the schema allows means the same."""
    if slot.derived:
        return DERIVED
    meant: Value | None
    if value in (NULL, DERIVED) or value == []:
        meant = NULL if slot.optional else _neutral(slot)
    else:
        meant = _respelled(judge, slot.kind, value, slot.name == "Polygon")
    return meant if meant is not None and not judge.wrongs_of(slot, meant) else None


def is_empty_holder(signature: Signature, wrong: Wrong) -> bool:
    """A set, a list or a relationship with no members, which can go."""
    if wrong.value not in (NULL, []) or not isinstance(wrong.kind, Aggregate) or not wrong.kind.lower:
        return False
    if signature.slots[wrong.index].optional or not isinstance(wrong.kind.member, Choice):
        return False
    # A Brep with no voids is still a solid.
    is_all_it_holds = signature.slots[wrong.index].name != "Voids"
    return is_all_it_holds and not signature.lineage.isdisjoint((*MEANINGLESS_WHEN_EMPTY, *LIST_PROPERTIES))


def _neutral(slot: Slot) -> "Value | None":
    kind = slot.kind
    if isinstance(kind, Enumeration):
        return next((item for item in _NEUTRAL_ITEMS if item in kind.items), _DEFAULTS.get(slot.name))
    if isinstance(kind, Aggregate):
        return []
    return b"''" if isinstance(kind, Simple) and kind.base == "string" else None


def _respelled(judge: Judge, kind: Kind, value: Value, is_loop: bool = False) -> Value:
    if isinstance(kind, Aggregate) and isinstance(value, list):
        members = [_respelled(judge, kind.member, member) for member in value]
        if is_loop:
            # Any other repeat is a corner that the outline comes back to.
            members = [member for at, member in enumerate(members) if not at or member != members[at - 1]]
            return members[:-1] if members[0] == members[-1] else members
        return list({repr(member): member for member in members}.values()) if kind.unique else members
    if isinstance(value, Wrapped) and len(value.values) == 1:
        return _in_select(judge, kind, value) if isinstance(kind, Choice) else _unwrapped(judge, kind, value)
    if type(value) is bytes and isinstance(kind, Simple):
        if kind.base == "real" and value.lstrip(b"+-").isdigit():
            return value + b"."
        if kind.base == "integer" and value.rstrip(b"0").endswith(b"."):
            return value.rstrip(b"0")[:-1]
    return value


def _unwrapped(judge: Judge, kind: Kind, value: Wrapped) -> Value:
    """A number wrapped in the name of another measure may be in another unit."""
    is_same = value.keyword.decode("ascii") == kind.name.upper() or (isinstance(kind, Simple) and kind.base == "string")
    return _respelled(judge, kind, value.values[0]) if is_same else value


def _in_select(judge: Judge, kind: Choice, value: Wrapped) -> Value:
    inner = judge.kinds.defined_type(value.keyword.decode("ascii"))
    if inner is None:
        return value
    name = next((each for each in judge.kinds.schema.type_lineage(inner.name) if each in kind.types), inner.name)
    held = _respelled(judge, inner, value.values[0])
    is_too_long = any(wrong.what == "length" for wrong in judge.wrongs_of(Slot("", inner, False, False), held))
    return Wrapped(b"IFCTEXT" if is_too_long else name.upper().encode("ascii"), [held])
