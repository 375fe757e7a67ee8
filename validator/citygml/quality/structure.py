"""Ids, links, and which polygons a building and a room are made of."""

from ...text import Text
from .document import Document, Feature
from .faults import Inspection

_NOT_TURNED = Text(
    "uses a polygon of its surfaces without turning it over", "が境界面のポリゴンを反転せずに使っています"
)
_FOREIGN = Text("uses a polygon that is in none of its surfaces", "が、どの境界面にも属さないポリゴンを使っています")
_UNUSED = Text("lacks a polygon of one of its surfaces", "の形状に、境界面のポリゴンの一部が含まれていません")


def inspect(document: Document, inspection: Inspection) -> None:
    inspection.judged.update({"C01": len(document.ids), "T03": document.links})
    for gml_id in (gml_id for gml_id, count in document.ids.items() if count > 1):
        what = Text(f"has the id {gml_id}, which is used again", f"の ID {gml_id} が重複しています")
        inspection.add("C01", document.holders[gml_id], what)
    for feature, target in document.dangling:
        what = Text(f"links to {target}, which is not in the file", f"の参照先 {target} がファイル内にありません")
        inspection.add("T03", feature, what)
    for building in document.of_kind("Building"):
        _has_low_levels(building, inspection)
        _is_made_of_its_boundary(document, building, "L-bldg-08", "outerBuildingInstallation", inspection)
    for room in document.of_kind("Room"):
        _is_made_of_its_boundary(document, room, "L-bldg-09", "roomInstallation", inspection)
        if uses := room.lod4():
            inspection.judged["L-bldg-11"] += 1
            if straight := [use for use in uses if not use.turned]:
                inspection.add("L-bldg-11", room, _NOT_TURNED, document.corners(straight[0].polygon)[0])


def _has_low_levels(building: Feature, inspection: Inspection) -> None:
    inspection.judged["levels"] += 1
    wholes = (building, *building.with_role("consistsOfBuildingPart"))
    present = {geometry.name[:4].upper() for whole in wholes for geometry in whole.geometries if geometry.uses}
    for level in sorted({"LOD0", "LOD1"} - present):
        inspection.add("levels", building, Text(f"has no {level}", f"に {level} がありません"))


def _is_made_of_its_boundary(
    document: Document, whole: Feature, requirement: str, fittings: str, inspection: Inspection
) -> None:
    """The boundary surfaces of its installations may be used too."""
    used = {use.polygon for use in whole.lod4()}
    own = {use.polygon for part in whole.boundary() for use in part.lod4()}
    if not used and not own:
        return
    inspection.judged[requirement] += 1
    allowed = {use.polygon for each in whole.with_role(fittings) for part in each.boundary() for use in part.lod4()}
    for strays, what in ((used - own - allowed, _FOREIGN), (own - used, _UNUSED)):
        if strays:
            inspection.add(requirement, whole, what, document.corners(min(strays))[0], document.owners[min(strays)])
