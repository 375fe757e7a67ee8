"""A ROOF slab that is in no IfcRoof is put into one, as only an IfcRoof converts to a roof surface."""

from collections.abc import Iterator

from ...geometry.slabs import is_typed_roof, slab_role
from ...model import relations
from ...text import Text
from ..editor import UNSET, Editor, reference, references
from ..fix import Fix


def _loose(editor: Editor) -> Iterator[int]:
    model = editor.model
    for slab in model.instances("IfcSlab"):
        is_loose = is_typed_roof(model, slab) and not relations.parent(model, slab)
        # A canopy is no roof of the building, and stays as it is.
        if is_loose and slab_role(model, slab) == "roof":
            yield slab.id()


def _add_roof(editor: Editor, slab: int) -> None:
    placement = UNSET
    for own in editor.ids(slab, "ObjectPlacement"):
        if editor.is_a(own, "IfcLocalPlacement"):
            axes = editor.add("IfcAxis2Placement3D", reference(editor.add("IfcCartesianPoint", b"(0.,0.,0.)")))
            placement = reference(editor.add("IfcLocalPlacement", editor.get(own, "PlacementRelTo"), reference(axes)))
            editor.put(own, "PlacementRelTo", placement)
    name = editor.get(slab, "Name")
    roof = editor.add_beside(slab, "IfcRoof", name, UNSET, placement, UNSET, UNSET, b".NOTDEFINED.")
    editor.add_beside(slab, "IfcRelAggregates", b"'Aggregates'", reference(roof), references([slab]))
    for link in editor.holders(slab, "IfcRelContainedInSpatialStructure", "RelatedElements"):
        editor.swap(link, "RelatedElements", slab, roof)


FIX = Fix(
    "roof-slabs",
    Text("Put roof slabs into an IfcRoof: {}.", "屋根スラブ {} 件を IfcRoof の部品にします。"),
    ("plateau.idm.roof-slab",),
    _loose,
    _add_roof,
)
