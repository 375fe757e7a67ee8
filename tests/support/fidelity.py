"""What a fix lost or moved, judged with IfcOpenShell alone."""

from collections import Counter

import ifcopenshell
import ifcopenshell.geom
import ifcopenshell.util.placement
import ifcopenshell.util.unit
import ifcopenshell.validate
import numpy as np

_SAME_PLACE = 2e-6
"""Metres."""
_GEOMETRY = ("IfcRepresentationItem", "IfcRepresentation", "IfcProductRepresentation", "IfcRepresentationMap")
_GEOMETRY += ("IfcProfileDef", "IfcObjectPlacement", "IfcRepresentationContext")


def losses(before, after, mesh_all=False, decode=str):
    """A line for each product that is gone, has moved or has another mesh, and for each value that is gone.

    `decode` turns a text as IfcOpenShell reads it in `before` into what was meant.
    """
    kept = {product.GlobalId: product for product in after.by_type("IfcProduct")}
    to_mesh = None if mesh_all else _touched(before, after)
    scale, found = ifcopenshell.util.unit.calculate_unit_scale(before), []
    for old in before.by_type("IfcProduct"):
        if (new := kept.get(old.GlobalId)) is None:
            found.append(f"#{old.id()} is gone")
        elif to_mesh is None or old.id() in to_mesh:
            if not np.allclose(_place(old, scale), _place(new, scale), rtol=0, atol=_SAME_PLACE):
                found.append(f"#{old.id()} has moved")
            if not _is_same_mesh(_mesh(old), _mesh(new)):
                found.append(f"#{old.id()} has another mesh")
    gone = _values(before, decode) - _values(after, str)
    return found + [f"the value {value} is gone" for value in sorted(gone, key=repr)]


def as_cp932(text: str) -> str:
    """IfcOpenShell reads Shift_JIS in escapes as Latin-1."""
    return text.encode("latin-1", "replace").decode("cp932", "replace")


def inventions(before, after):
    """The products that only `after` has, and that have a shape."""
    known = {product.GlobalId for product in before.by_type("IfcProduct")}
    return [each.id() for each in after.by_type("IfcProduct") if each.GlobalId not in known and each.Representation]


def peer_errors(file):
    """Counted by rule. `file` is a path, or an open file."""
    logger = ifcopenshell.validate.json_logger()
    ifcopenshell.validate.validate(file, logger, express_rules=True)
    errors = (entry for entry in logger.statements if entry["level"] == "error")
    return Counter(entry.get("attribute") or str(entry["message"])[:60] for entry in errors)


def _touched(before, after):
    """The ids of the products that reach a changed instance. Any other has the same mesh by its very text."""
    lines = set(before.to_string().splitlines()) - set(after.to_string().splitlines())
    changed = [before.by_id(int(line[1 : line.index("=")])) for line in lines if line.startswith("#")]
    waiting = [each for each in changed if any(map(each.is_a, _GEOMETRY))]
    waiting += [each for each in changed if each.is_a("IfcProduct") and _frame(each) != _frame(after.by_id(each.id()))]
    waiting += [
        each.RelatingBuildingElement for each in changed if each.is_a("IfcRelVoidsElement") and _is_gone(each, after)
    ]
    seen = set()
    while waiting:
        if (current := waiting.pop()).id() not in seen:
            seen.add(current.id())
            if current.is_a("IfcOpeningElement"):
                waiting += [link.RelatingBuildingElement for link in current.VoidsElements]
            elif any(map(current.is_a, _GEOMETRY)):
                waiting += before.get_inverse(current)
    return seen


def _frame(product):
    return product.is_a(), *(each and each.id() for each in (product.ObjectPlacement, product.Representation))


def _is_gone(instance, file):
    try:
        return not file.by_id(instance.id())
    except RuntimeError:
        return True


def _place(product, scale):
    if not product.ObjectPlacement:
        return np.identity(4)
    matrix = ifcopenshell.util.placement.get_local_placement(product.ObjectPlacement)
    matrix[:3, 3] *= scale
    return matrix


def _mesh(product):
    settings = ifcopenshell.geom.settings()
    settings.set("use-world-coords", True)
    try:
        shape = ifcopenshell.geom.create_shape(settings, product)
    except RuntimeError:
        return None
    return np.array(shape.geometry.verts).reshape(-1, 3), np.array(shape.geometry.faces, int).reshape(-1, 3)


def _is_same_mesh(old, new):
    """The same corners, area and number of triangles, in any order. What had no mesh may gain one."""
    if old is None or new is None:
        return old is None
    if old[0].shape != new[0].shape or old[1].shape != new[1].shape:
        return False
    corners = [np.sort(vertices, axis=0) for vertices, _ in (old, new)]
    return np.allclose(*corners, rtol=0, atol=_SAME_PLACE) and np.isclose(_area(*old), _area(*new), rtol=1e-6)


def _area(vertices, triangles):
    a, b, c = (vertices[triangles[:, corner]] for corner in range(3))
    return np.linalg.norm(np.cross(b - a, c - a), axis=1).sum()


def _values(file, decode):
    """Each is an owner's GlobalId, a set's name, a property's name without a number, and a value."""
    holders = [(each, own) for each in file.by_type("IfcTypeObject") for own in each.HasPropertySets or ()]
    for link in file.by_type("IfcRelDefinesByProperties"):
        holders += [(each, link.RelatingPropertyDefinition) for each in link.RelatedObjects or ()]
    known = {}
    for _, definition in holders:
        if definition.id() not in known:
            known[definition.id()] = list(_in_set(definition, decode))
    return {(owner.GlobalId, *value) for owner, definition in holders for value in known[definition.id()]}


def _in_set(definition, decode):
    title = decode(definition.Name or "")
    waiting = list(list(definition)[-1] or ()) if definition.is_a() in ("IfcPropertySet", "IfcElementQuantity") else []
    for member in waiting:
        if member.is_a("IfcComplexProperty") or member.is_a("IfcPhysicalComplexQuantity"):
            waiting += member.HasProperties if member.is_a("IfcComplexProperty") else member.HasQuantities
            continue
        held = [member[3]] if member.is_a("IfcPhysicalQuantity") else list(member)[2:]
        for value in (each for one in held for each in (one if isinstance(one, tuple) else [one])):
            if isinstance(value, ifcopenshell.entity_instance):
                value = None if value.id() else value.wrappedValue
            if value is not None:
                name = decode(member.Name).removesuffix(" (2)").removesuffix(" (3)")
                yield title, name, decode(value) if isinstance(value, str) else value
