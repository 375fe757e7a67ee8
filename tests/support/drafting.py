"""Small models with shapes, drawn in metres and written in any unit, at any distance from the origin."""

import io
import math
from functools import cache

import pytest

import ifccheck
from support import model_of, step_file

FAR = (100_000.0, -100_000.0, 0.0)
# The unit, and whether the distance is in the building's placement or in the coordinates of every shape.
SETTINGS = [(unit, where) for unit in ("mm", "m") for where in ("origin", "far-placement", "far-coordinates")]
everywhere = pytest.mark.parametrize("setting", SETTINGS, ids="-".join)
BOX_FACES = ((0, 3, 2, 1), (4, 5, 6, 7), (0, 1, 5, 4), (1, 2, 6, 5), (2, 3, 7, 6), (3, 0, 4, 7))


def rectangle(x, y, width, depth):
    return [(x, y), (x + width, y), (x + width, y + depth), (x, y + depth)]


def box_corners(x=0, y=0, z=0, width=2, depth=2, height=2):
    return [(*corner, level) for level in (z, z + height) for corner in rectangle(x, y, width, depth)]


def _value(value):
    if value is None:
        return "$"
    if isinstance(value, bool):
        return ".T." if value else ".F."
    if isinstance(value, float):
        return f"{value:.17E}"
    return f"({','.join(map(_value, value))})" if isinstance(value, list | tuple) else str(value)


class Draft:
    """The precision is a thousandth of a millimetre."""

    def __init__(self, setting=("m", "origin"), schema="IFC2X3"):
        unit, where = setting
        self.scale, self.schema, self.lines = 1000.0 if unit == "mm" else 1.0, schema, []
        self.shift = FAR if where == "far-coordinates" else (0.0, 0.0, 0.0)
        self.origin = (0.0, 0.0, 0.0) if where == "origin" else FAR
        self.axes = self.frame()
        self.context = self.add(
            "GeometricRepresentationContext", None, "'Model'", 3, self.length(1e-6), self.axes, None
        )
        length = self.add("SIUnit", "*", ".LENGTHUNIT.", ".MILLI." if unit == "mm" else None, ".METRE.")
        self.rooted("Project", None, None, None, [self.context], self.add("UnitAssignment", [length]))
        self.placement = self.add("LocalPlacement", None, self.frame(FAR if where == "far-placement" else (0, 0, 0)))
        self.building = self.rooted("Building", None, self.placement, None, None, ".ELEMENT.", None, None, None)

    def add(self, kind, *values):
        self.lines.append(f"#{len(self.lines) + 1}=IFC{kind.upper()}{_value(values)};")
        return f"#{len(self.lines)}"

    def rooted(self, kind, *values):
        return self.add(kind, f"'{len(self.lines):022d}'", None, f"'{kind}'", None, *values)

    def length(self, metres):
        return metres * self.scale

    def point(self, place, shifted=True):
        shift = self.shift if shifted else (0, 0, 0)
        return self.add("CartesianPoint", [self.length(a + b) for a, b in zip(place, shift, strict=False)])

    def direction(self, *ratios):
        return self.add("Direction", [float(ratio) for ratio in ratios])

    def frame(self, place=(0, 0, 0), axis=None, towards=None, shifted=False):
        axes = [way and self.direction(*way) for way in (axis, towards)]
        return self.add("Axis2Placement3D", self.point(place, shifted), *axes)

    def polyline(self, places, close=True):
        points = [self.point(place) for place in places]
        return self.add("Polyline", points + points[:close])

    def arc(self, centre, radius, start, end, anticlockwise=True):
        """The angles are in degrees."""
        circle = self.add("Circle", self.add("Axis2Placement2D", self.point(centre), None), self.length(radius))
        trims = [[f"IFCPARAMETERVALUE({_value(math.radians(angle))})"] for angle in (start, end)]
        return self.add("TrimmedCurve", circle, *trims, anticlockwise, ".PARAMETER.")

    def composite(self, *curves):
        return self.add(
            "CompositeCurve", [self.add("CompositeCurveSegment", ".CONTINUOUS.", True, c) for c in curves], False
        )

    def profile(self, *outlines):
        """Each is a curve, or the corners of one. All but the first are voids."""
        outer, *voids = [self.polyline(each) if isinstance(each, list) else each for each in outlines]
        if voids:
            return self.add("ArbitraryProfileDefWithVoids", ".AREA.", None, outer, voids)
        return self.add("ArbitraryClosedProfileDef", ".AREA.", None, outer)

    def extrusion(self, profile, depth=1.0, z=0, way=(0, 0, 1)):
        return self.add("ExtrudedAreaSolid", profile, self.frame((0, 0, z)), self.direction(*way), self.length(depth))

    def box(self, x=0, y=0, z=0, width=2, depth=2, height=2):
        return self.extrusion(self.profile(rectangle(x, y, width, depth)), height, z)

    def shell(self, places=None, faces=BOX_FACES, kind="ClosedShell"):
        """A face is the numbers of its corners, or a list of these: its outline and then its holes."""
        points = [self.point(place) for place in places or box_corners()]
        made = []
        for face in faces:
            loops = [
                self.add("PolyLoop", [points[n] for n in loop]) for loop in (face if type(face) is list else [face])
            ]
            kinds = ["FaceOuterBound"] + ["FaceBound"] * (len(loops) - 1)
            made.append(self.add("Face", [self.add(*bound, True) for bound in zip(kinds, loops, strict=True)]))
        return self.add(kind, made)

    def brep(self, places=None, faces=BOX_FACES):
        return self.add("FacetedBrep", self.shell(places, faces))

    def surface(self, places, faces):
        return self.add("FaceBasedSurfaceModel", [self.shell(places, faces, "ConnectedFaceSet")])

    def clipped(self, solid, place, normal, boundary=None):
        """Without what lies on the side that the normal points to."""
        plane = self.add("Plane", self.frame(place, normal, (0, 1, 0), shifted=True))
        if boundary:
            half = self.add("PolygonalBoundedHalfSpace", plane, False, self.axes, self.polyline(boundary))
        else:
            half = self.add("HalfSpaceSolid", plane, False)
        return self.add("BooleanClippingResult", ".DIFFERENCE.", solid, half)

    def representation(self, *items):
        return self.add("ShapeRepresentation", self.context, "'Body'", None, items)

    def mapped(self, source, place=(0, 0, 0), x=None, y=None, scale=None):
        axes = [way and self.direction(*way) for way in (x, y)]
        target = self.add("CartesianTransformationOperator3D", *axes, self.point(place, False), scale, None)
        return self.add("MappedItem", source, target)

    def product(self, kind, *items, rest=(None,), contained=True):
        shape = self.add("ProductDefinitionShape", None, None, [self.representation(*items)]) if items else None
        product = self.rooted(kind, None, self.add("LocalPlacement", self.placement, self.axes), shape, *rest)
        if contained:
            self.rooted("RelContainedInSpatialStructure", [product], self.building)
        return product

    def wall(self, *items):
        return self.product("Wall", *items, rest=(None,) * (1 if self.schema == "IFC2X3" else 2))

    def room(self, *items, whole=None):
        room = self.product("Space", *items, rest=(None, ".ELEMENT.", ".INTERNAL.", None), contained=False)
        self.rooted("RelAggregates", whole or self.building, [room])
        return room

    def opening(self, host, *items):
        opening = self.product("OpeningElement", *items, contained=False)
        self.rooted("RelVoidsElement", host, opening)
        return opening

    def model(self):
        return model_of("\n".join(self.lines), self.schema)

    def text(self):
        return step_file("\n".join(self.lines), self.schema)

    def check(self, checker=None, scene=False):
        return (checker or shape_checker()).check(io.BytesIO(self.text().encode("ascii")), scene=scene)

    def findings(self):
        result = self.check()
        assert result.broken == ()
        return result.findings

    def rules(self):
        return [finding.rule.removeprefix("plateau.") for finding in self.findings()]


@cache
def shape_checker(**options):
    """The rules of the PLATEAU pack that need geometry, and those on loops."""
    agreements = "flat* distinct-points connected closed outward shared-vertices overlap crossing remainder voids"
    readiness = "tessellation surface-only room-solid room-overlap opening-in-host storey-elevation far-element"
    select = [
        *("ifc.loop.*", "plateau.0039.volume", "plateau.004?.volume", "plateau.0127.volume", "*.transformation"),
        *(f"plateau.0*.{name}" for name in agreements.split()),
        *(f"plateau.idm.{name}" for name in readiness.split()),
    ]
    return ifccheck.Checker("plateau-lod4", select=select, **options)
