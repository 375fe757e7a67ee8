"""Each numeric agreement fails just past its limit and passes just within it, in any unit and at any distance."""

import numpy as np
import pytest

from support.drafting import BOX_FACES, Draft, box_corners, everywhere, rectangle

SQUARE = rectangle(0, 0, 2, 2)


def lifted(by):
    """One corner of the top face is raised, which puts the face a quarter of that out of plane."""
    return lambda d: d.brep([*box_corners()[:7], (0, 2, 2 + by)])


def split_edge(apart):
    faces = [(0, 3, 2, 1, 8), BOX_FACES[1], (0, 8, 1, 5, 4), *BOX_FACES[3:]]
    return lambda d: d.brep([*box_corners(), (apart, 0, 0)], faces)


def own_corner(apart):
    """The top face has a corner of its own."""
    return lambda d: d.brep([*box_corners(), (apart, 0, 2)], [BOX_FACES[0], (8, 5, 6, 7), *BOX_FACES[2:]])


def two_boxes(x, y):
    """Any corners that they have in common are shared."""
    places = box_corners() + box_corners(x, y)
    return lambda d: d.brep(places, [*BOX_FACES, *(tuple(places.index(places[n + 8]) for n in f) for f in BOX_FACES)])


def pocket(x):
    places = box_corners() + box_corners(x, 0.5, 1, 1, 1, 1)
    walls = [tuple(n + 8 for n in reversed(face)) for face in (BOX_FACES[0], *BOX_FACES[2:])]
    return lambda d: d.brep(places, [BOX_FACES[0], [BOX_FACES[1], (15, 14, 13, 12)], *BOX_FACES[2:], *walls])


def cavity(x):
    return lambda d: d.add("FacetedBrepWithVoids", d.shell(), [d.shell(box_corners(x, 0.5, 0.5, 1, 1, 1))])


def tiles(x):
    places = [(*corner, 0) for corner in (*SQUARE, (x, 2), (4, 2), (4, 0))]
    return lambda d: [d.box(), d.surface(places, [(0, 1, 2, 3), (1, 6, 5, 4)])]


def swept(*outlines, **options):
    return lambda d: d.extrusion(d.profile(*outlines), **options)


def arch(gap):
    line = [(-1, 0), (-1, -1), (1, -1), (1, -gap)]
    return lambda d: d.extrusion(d.profile(d.composite(d.polyline(line, close=False), d.arc((0, 0), 1, 0, 180))))


def thin_curved_wall(d):
    """Half a millimetre thick, which is less than a chord strays from its arc."""
    ends = [d.polyline(line, close=False) for line in ([(0, 50), (0, 49.9995)], [(49.9995, 0), (50, 0)])]
    inner = d.arc((0, 0), 49.9995, 90, 31, False), d.arc((0, 0), 49.9995, 31, 0, False)
    return d.extrusion(d.profile(d.composite(d.arc((0, 0), 50, 0, 90), ends[0], *inner, ends[1])))


def notch(gap):
    return swept([(0, 0), (2, 0), (2, 2), (1, gap), (0, 2)])


def parametric(kind, *sizes):
    def make(d):
        position = d.add("Axis2Placement2D", d.point((0, 0)), None)
        return d.extrusion(d.add(kind, ".AREA.", None, position, *map(d.length, sizes)))

    return make


def mapped(**target):
    return lambda d: d.mapped(d.add("RepresentationMap", d.axes, d.representation(d.box())), **target)


CASES = {
    "a warped face": (lifted(0.0056), ["0033.flat"], "1.4 mm out of plane"),
    "warped just past the floor": (lifted(0.00044), ["0033.flat"], "0.11 mm"),
    "warped by rounding": (lifted(0.00036), ["0033.flat-within-precision"], "0.09 mm"),
    "flat within the precision": (lifted(3.6e-6), [], ""),
    "a missing face": (lambda d: d.brep(faces=BOX_FACES[1:]), ["0033.closed"], "4 edges with one face, up to 2 m"),
    "three faces": (lambda d: d.brep(faces=BOX_FACES[:3]), ["0033.closed"], "3 faces"),
    "a tetrahedron": (lambda d: d.brep(faces=[(0, 3, 1), (0, 1, 4), (0, 4, 3), (1, 3, 4)]), [], ""),
    "a turned face": (lambda d: d.brep(faces=[(1, 2, 3, 0), *BOX_FACES[1:]]), ["0033.closed"], "faces that disagree"),
    "inside out": (lambda d: d.brep(faces=[face[::-1] for face in BOX_FACES]), ["0033.outward"], "inwards"),
    "boxes that share an edge": (two_boxes(2, 2), ["0033.closed"], "1 edge with more than two faces"),
    "boxes apart": (two_boxes(3, 0), ["0033.connected"], "2 pieces"),
    "a crack": (own_corner(3e-6), ["0033.closed"], "edges with one face"),
    "a vertex written twice": (own_corner(0), ["0033.shared-vertices"], "1 vertex"),
    "a vertex written twice within the precision": (own_corner(8e-7), ["0033.shared-vertices"], "1 vertex"),
    "a repeated point": (split_edge(8e-7), ["0033.distinct-points"], "0.0008 mm apart"),
    "a very short edge": (split_edge(1.2e-6), [], ""),
    "a hole past its face": (pocket(1.002), ["0126.voids"], "2,000 mm2 outside"),
    "a hole near the edge of its face": (pocket(0.999), [], ""),
    "a void past its solid": (cavity(1.002), ["0126.voids"], "0.002 m3 outside"),
    "a void near the face of its solid": (cavity(0.999), [], ""),
    "faces that overlap": (tiles(1.99), ["0037.overlap"], "of overlap"),
    "faces that meet": (tiles(2), [], ""),
    "an open outline": (lambda d: d.extrusion(d.profile(d.polyline(SQUARE, close=False))), ["0039.closed"], "2 m"),
    "a gap before an arc": (arch(0.00012), ["0039.closed"], "0.12 mm"),
    "a gap from rounding": (arch(0.00008), [], ""),
    "closed by a copy": (
        lambda d: d.extrusion(d.profile(d.polyline([*SQUARE, (0, 0)], close=False))),
        ["0039.distinct-points"],
        "another instance",
    ),
    "a repeat in an outline": (swept([*SQUARE, (8e-7, 2)]), ["0039.distinct-points"], "0.0008 mm apart"),
    "a bow tie": (swept([(0, 0), (2, 2), (2, 0), (0, 2)]), ["0039.crossing"], "a crossing"),
    "a notch that touches within the precision": (notch(8e-7), ["0039.crossing"], "0.0008 mm apart"),
    "a notch that nearly touches": (notch(1.2e-6), [], ""),
    "a thin curved wall": (thin_curved_wall, [], ""),
    "a void past its outline": (swept(SQUARE, rectangle(1.002, 0.5, 1, 1)), ["0127.voids"], "2,000 mm2 outside"),
    "a void beside its outline": (swept(SQUARE, rectangle(3, 0, 1, 1)), ["0127.voids"], "1 m2 outside"),
    "a void near its outline": (swept(SQUARE, rectangle(0.999, 0.5, 1, 1)), [], ""),
    "voids that overlap": (
        swept(SQUARE, rectangle(0.1, 0.1, 1, 1), rectangle(0.9, 0.9, 1, 1)),
        ["0127.voids"],
        "0.04 m2 of overlap",
    ),
    "no depth": (swept(SQUARE, depth=8e-7), ["0039.volume"], "Depth = 0.0008 mm"),
    "a little depth": (swept(SQUARE, depth=1.2e-6), [], ""),
    "extruded sideways": (swept(SQUARE, way=(1, 0, 0)), ["0039.volume"], "a height of 0 mm"),
    "a flat rectangle": (parametric("RectangleProfileDef", 1, 0), ["0042.volume"], "YDim = 0 mm"),
    "a thin rectangle": (parametric("RectangleProfileDef", 1, 1.2e-6), [], ""),
    "a circle of no size": (parametric("CircleProfileDef", 8e-7), ["0040.volume"], "Radius"),
    "a flat ellipse": (parametric("EllipseProfileDef", 1, 8e-7), ["0041.volume"], "SemiAxis2"),
    "clipped away": (lambda d: d.clipped(d.box(), (0, 0, -0.001), (0, 0, 1)), ["0128.remainder"], "nothing left"),
    "clipped nearly away": (lambda d: d.clipped(d.box(), (0, 0, 0.001), (0, 0, 1)), [], ""),
    "clipped away within a boundary": (
        lambda d: d.clipped(d.box(), (0, 0, 0), (0, 0, 1), SQUARE),
        ["0129.remainder"],
        "",
    ),
    "clipped within a smaller one": (
        lambda d: d.clipped(d.box(), (0, 0, 0), (0, 0, 1), rectangle(0, 0, 1.999, 2)),
        [],
        "",
    ),
    "mapped flat": (mapped(x=(0, 0, 1)), ["0047.transformation"], "parallel"),
    "mirrored": (mapped(y=(0, -1, 0)), [], ""),
}


@everywhere
def test_each_fault_gives_its_one_finding_and_each_near_miss_gives_none(setting):
    draft, walls = Draft(setting), {}
    for name, (make, _, _) in CASES.items():
        items = make(draft)
        walls[name] = int(draft.wall(*(items if isinstance(items, list) else [items]))[1:])
    findings = [finding for finding in draft.findings() if finding.rule != "plateau.idm.far-element"]
    on = {name: [finding for finding in findings if finding.entity.id == wall] for name, wall in walls.items()}
    assert {name: [finding.rule.removeprefix("plateau.") for finding in on[name]] for name in CASES} == {
        name: rules for name, (_, rules, _) in CASES.items()
    }
    assert [name for name, (_, _, words) in CASES.items() if on[name] and words not in on[name][0].found.en] == []


@everywhere
def test_a_finding_names_the_face_and_marks_the_place(setting):
    draft = Draft(setting)
    draft.wall(swept([(0, 0), (2, 2), (2, 0), (0, 2)], z=5)(draft), lifted(0.0056)(draft))
    warped, crossing = draft.findings()
    assert (warped.entity.type, warped.detail.type, warped.severity) == ("IfcWall", "IfcFace", "warning")
    assert np.subtract(warped.point, draft.origin)[2] == pytest.approx(2, abs=0.01)
    assert np.subtract(crossing.point, draft.origin) == pytest.approx((1, 1, 5))


def test_a_t_junction_is_told_from_a_hole():
    draft = Draft()
    draft.wall(draft.brep([*box_corners(), (1, 0, 0)], [(0, 3, 2, 1, 8), *BOX_FACES[1:]]))
    [finding] = draft.findings()
    assert "T-junction" in finding.message.en


def test_shared_geometry_is_checked_once_and_reported_on_each_element():
    draft = Draft()
    source = draft.add("RepresentationMap", draft.axes, draft.representation(lifted(0.0056)(draft)))
    walls = [draft.wall(draft.mapped(source, (3 * n, 0, 0))) for n in range(3)]
    result = draft.check()
    assert [(f"#{finding.entity.id}", finding.count) for finding in result.findings] == [(wall, 1) for wall in walls]
    assert [rule.checked for rule in result.rules if rule.id == "plateau.0033.flat"] == [1]


def test_the_precision_is_that_of_the_context_above_a_subcontext():
    for precision, rules in ((0.001, ["0033.flat"]), (0.002, [])):
        draft = Draft()
        parent = draft.add("GeometricRepresentationContext", None, "'Model'", 3, precision, draft.axes, None)
        draft.context = draft.add("GeometricRepresentationSubContext", None, None, *"****", parent, None, None, None)
        draft.wall(lifted(0.0056)(draft))
        assert draft.rules() == rules


def test_geometry_in_no_body_is_left_alone():
    draft = Draft()
    draft.brep(faces=BOX_FACES[1:])
    assert draft.rules() == []
