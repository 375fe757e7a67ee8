"""Each ring and each polygon by itself: L09 to L13."""

import numpy as np
import shapely

from ...geometry.arrays import Bools, Floats, dot, lengths
from ...text import Text
from .document import SAME, Document
from .faults import Inspection

# L11 states no tolerance, and L12's is for LOD2 and LOD3. It is held against LOD4 too, as validators do.
_FLAT = {"L11": 0.001, "L12": 0.03}

_TOO_SHORT = Text("has a ring with fewer than three corners", "に、頂点が 3 つ未満のリングがあります")
_UNCLOSED = Text("has a ring that does not end where it starts", "に、始点と終点が一致しないリングがあります")
_REPEATS = Text("has a ring that repeats a point", "に、同じ座標を繰り返すリングがあります")
_CROSSES = Text("has a ring that crosses or touches itself", "に、自己交差または自己接触するリングがあります")
_HOLE_TURNS = Text("has a hole that runs the same way as its outer ring", "に、外周と同じ向きの内周があります")
_FACES_DOWN = Text("has an outline that runs clockwise", "の外形線が時計回りです")
_BAD_HOLE = Text(
    "has a hole that crosses its outer ring or another hole, or that splits its polygon",
    "に、外周や他の内周と交差する内周、またはポリゴンを分割する内周があります",
)


def inspect(document: Document, inspection: Inspection) -> None:
    for feature in document.too_short:
        inspection.add("L09", feature, _TOO_SHORT)
    faces, count = document.faces, len(document.owners)
    if not count:
        return

    def report(requirement: str, failing: Bools, what: Text) -> None:
        for polygon in np.flatnonzero(failing).tolist():
            inspection.add_polygon(requirement, polygon, what)

    def in_any_ring(failing: Bools) -> Bools:
        found: Bools = np.logical_or.reduceat(failing, faces.face_starts[:-1])
        return found

    repeats = np.isin(np.arange(count), faces.corner_face[faces.repeats[0]])
    flat = faces.flattened(np.arange(count))[0]
    crosses = ~repeats & in_any_ring(_tangled(document, flat))
    inspection.judged.update({"L09": len(faces.loop_face), "L10": count})
    report("L09", document.unclosed, _UNCLOSED)
    report("L09", repeats, _REPEATS)
    report("L09", crosses, _CROSSES)

    sound = ~repeats & ~crosses
    same_way = dot(faces.loop_areas, faces.normals[faces.loop_face]) > 0
    same_way[faces.face_starts[:-1]] = False
    report("L10", sound & in_any_ring(same_way), _HOLE_TURNS)
    report("L10", sound & (document.levels == 0) & (faces.normals[:, 2] < 0), _FACES_DOWN)

    for requirement, judged in (("L11", document.levels == 1), ("L12", document.levels > 1)):
        inspection.judged[requirement] += int(judged.sum())
        for polygon in np.flatnonzero(judged & sound & (faces.warp > _FLAT[requirement])).tolist():
            warp = f"{faces.warp[polygon]:.3f} m"
            what = Text(
                f"has a corner {warp} off the plane of its polygon", f"の頂点がポリゴンの平面から {warp} 離れています"
            )
            inspection.add_polygon(requirement, polygon, what)

    for polygon in np.flatnonzero(sound & (np.diff(faces.face_starts) > 1)).tolist():
        inspection.judged["L13"] += 1
        starts = faces.loop_starts[faces.face_starts[polygon] : faces.face_starts[polygon + 1] + 1]
        outer, *holes = np.split(flat[starts[0] : starts[-1]], starts[1:-1] - starts[0])
        if not shapely.Polygon(outer, holes).is_valid or _shares_an_edge(outer, holes):
            inspection.add_polygon("L13", polygon, _BAD_HOLE)


def _tangled(document: Document, flat: Floats) -> Bools:
    """For each ring. A triangle can only collapse, so only the others are drawn."""
    faces = document.faces
    tangled: Bools = lengths(faces.loop_areas) < 1e-14
    drawn = np.diff(faces.loop_starts) > 3
    if drawn.any():
        corners = drawn[faces.corner_loop]
        rings = shapely.linearrings(flat[corners], indices=(np.cumsum(drawn) - 1)[faces.corner_loop[corners]])
        tangled[drawn] |= ~shapely.is_simple(rings)
    return tangled


def _shares_an_edge(outer: Floats, holes: list[Floats]) -> bool:
    """Rounding can leave a hair of surface between a hole and the outer ring that it runs along."""
    ring = shapely.LinearRing(outer)
    for hole in holes:
        ends, middles = (shapely.points(points) for points in (hole, (hole + np.roll(hole, -1, axis=0)) / 2))
        on_ring = shapely.dwithin(ring, ends, SAME)
        if (on_ring & np.roll(on_ring, -1) & shapely.dwithin(ring, middles, SAME)).any():
            return True
    return False
