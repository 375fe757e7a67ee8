"""Which Breps and surface models have faces that are more than one plain outline.

Nearly every face is one IfcFaceOuterBound on an IfcPolyLoop, so the search starts from the few other bounds and loops
and works upwards, instead of visiting every face.
"""

from ...model import Entity, Model

FacesByItem = dict[int, list[Entity]]


def with_holes(model: Model) -> FacesByItem:
    return _by_item(model, [face for face in model.cached(_with_plain_bounds) if len(model.many(face, "Bounds")) > 1])


def without_outer_bound(model: Model) -> FacesByItem:
    faces = model.cached(_with_plain_bounds)
    return _by_item(model, [face for face in faces if not model.many(face, "Bounds", "IfcFaceOuterBound")])


def with_other_loops(model: Model) -> FacesByItem:
    loops = [loop for name in ("IfcEdgeLoop", "IfcVertexLoop", "IfcLoop") for loop in model.instances(name, False)]
    return _by_item(model, _users(model, _users(model, loops, "IfcFaceBound"), "IfcFace"))


def _with_plain_bounds(model: Model) -> list[Entity]:
    return _users(model, list(model.instances("IfcFaceBound", subtypes=False)), "IfcFace")


def _users(model: Model, used: list[Entity], class_name: str) -> list[Entity]:
    users = {user.id(): user for entity in used for user in model.referrers(entity) if model.is_a(user, class_name)}
    return list(users.values())


def _by_item(model: Model, faces: list[Entity]) -> FacesByItem:
    by_shell: FacesByItem = {}
    for face in faces:
        for shell in _users(model, [face], "IfcConnectedFaceSet"):
            by_shell.setdefault(shell.id(), []).append(face)
    by_item: FacesByItem = {}
    for shell_id, found in by_shell.items():
        for item in _users(model, [model.by_id(shell_id)], "IfcGeometricRepresentationItem"):
            by_item.setdefault(item.id(), []).extend(found)
    return by_item
