"""Write tunnel.ifc, a model that conforms to IFC-ShieldTunnel: ground, a shaft and ten staggered rings.

    python tools/examples/make_tunnel.py

The ring is that of chapter 6 of the report. Lengths are millimetres, and the tunnel runs along X from the shaft.
The pack's case models, a shorter tunnel with shapes and without, are written too.
"""

from __future__ import annotations

import math
from pathlib import Path

from building_kit import FACING_X, ORIGIN, Kit, Point, rectangle_corners
from step_writer import DERIVED, Enum, Ref, StepFile, Typed

ROOT = Path(__file__).resolve().parents[2]
ELEMENT, STRAIGHT = Enum("ELEMENT"), Enum("STRAIGHT")
SHIELD, OUTER, INNER, FINISHED, WIDTH = 5440.0, 5300.0, 4740.0, 4340.0, 1200.0
AXIS_LEVEL = -12000
STAGGER = 20
JOINT_ANGLE = (8, 8, 5)
# The angle in degrees, minutes and seconds, and the weight in kilograms.
SEGMENTS = {"K": ((10, 9, 53), 370.0), "B": ((61, 14, 5), 2250.0), "A": ((75, 47, 19), 2790.0)}
# In order round the ring, each with the ends that have a joint angle.
RING = {"K": "BOTHSIDES", "B1": "LEFTSIDE", "A1": "STRAIGHT", "A2": "STRAIGHT", "A3": "STRAIGHT", "B2": "RIGHTSIDE"}
# The handle, the name, the level of the top and the N-value.
STRATA = (("fill", "Fill", 0, 4), ("clay", "Alluvial clay", -3000, 6), ("gravel", "Gravel", -19000, 50))


def degrees(kind: str) -> float:
    return sum(part / 60**place for place, part in enumerate(SEGMENTS[kind][0]))


def arc(diameter: float, angle: float) -> list[Point]:
    steps = math.ceil(angle / 8)
    turns = [math.radians(angle * step / steps) for step in range(steps + 1)]
    return [(round(diameter / 2 * math.cos(turn), 2), round(diameter / 2 * math.sin(turn), 2)) for turn in turns]


def length(value: float) -> Typed:
    return Typed("IfcPositiveLengthMeasure", float(value))


class Tunnel(Kit):
    def __init__(self, name: str, rings: int, shapes: bool) -> None:
        super().__init__(name)
        self.step.schema, self.step.view = "IFCSHIELDTUNNEL", "IFC-ShieldTunnel"
        self.step.values("application")[2:] = ["make_tunnel.py", "make_tunnel"]
        self.rings, self.shapes, self.length = rings, shapes, rings * WIDTH

    def space(self, entity: str, handle: str, name: str, on: str | None, at: Point, *values: object) -> Ref:
        return self.product(entity, handle, name, on, at, (), None, ELEMENT, *values)

    def element(self, entity: str, handle: str, name: str, space: str, body: Ref | None, *values: object) -> Ref:
        element = self.product(entity, handle, name, space, ORIGIN, [body] if body else (), None, *values)
        self.contain(space, element)
        return element

    def tube(self, handle: str, outer: float, inner: float | None = None) -> Ref | None:
        """The length of the tunnel. Without an inner diameter it is solid."""
        if not self.shapes:
            return None
        kind, wall = ("IfcCircleHollowProfileDef", [(outer - inner) / 2]) if inner else ("IfcCircleProfileDef", [])
        profile = self.profile(handle, kind, self.axes_2d(), outer / 2, *wall)
        return self.swept(handle, profile, self.length, self.axes(ORIGIN, FACING_X))

    def walls(self, handle: str, axial: float, across: float, thickness: float, depth: float) -> Ref | None:
        """Four walls that go down from ground level."""
        if not self.shapes:
            return None
        profile = self.profile(
            handle, "IfcRectangleHollowProfileDef", self.axes_2d(), axial, across, thickness, None, None
        )
        return self.swept(handle, profile, depth, self.axes((0, 0, -depth)))

    def surface(self, handle: str) -> Ref | None:
        """A level TIN under the shaft and the tunnel."""
        if not self.shapes:
            return None
        a, b, c, d = [(*corner, 0) for corner in rectangle_corners(-13000, -6000, self.length + 2000, 6000)]
        faces = self.step.add("IfcConnectedFaceSet", [self.face((a, b, c)), self.face((a, c, d))])
        return self.representation(handle, "Body", "SurfaceModel", self.step.add("IfcFaceBasedSurfaceModel", [faces]))

    def pset(self, handle: str, name: str, owners: list[str], **values: Typed | str) -> None:
        """A plain string is an enumerator."""
        members = []
        for key, value in values.items():
            single = isinstance(value, Typed)
            kind = "IfcPropertySingleValue" if single else "IfcPropertyEnumeratedValue"
            held = value if single else [Typed("IfcLabel", value)]
            members.append(self.step.add(kind, key, None, held, None, handle=f"{handle}_{key}"))
        pset = self.relate("IfcPropertySet", handle, name, members)
        self.relate("IfcRelDefinesByProperties", f"{handle}_link", name, [self[owner] for owner in owners], pset)

    def typed(
        self, entity: str, handle: str, name: str, users: list[Ref], *values: object, maps: object = None
    ) -> None:
        kind = self.relate(entity, handle, name, None, None, maps, None, None, *values)
        self.relate("IfcRelDefinesByType", f"{handle}_link", name, users, kind)

    def void(self, entity: str, handle: str, name: str, filling: str, body: Ref | None, *values: object) -> None:
        void = self.product(entity, handle, name, filling, ORIGIN, [body] if body else (), None, *values)
        self.relate("IfcRelVoidsElement", f"{handle}_voids", name, self["clay_element"], void)
        self.relate("IfcRelFillsElement", f"{handle}_fills", name, void, self[filling])

    def connect(self, first: str, second: str) -> None:
        self.relate("IfcRelConnectsElements", f"{first}_to_next", "Connection", None, self[first], self[second])


def add_project(kit: Tunnel) -> None:
    step = kit.step
    units = [
        step.add("IfcSIUnit", DERIVED, Enum(kind), prefix and Enum(prefix), Enum(name), handle=kind.lower())
        for kind, prefix, name in (
            ("LENGTHUNIT", "MILLI", "METRE"),
            ("PLANEANGLEUNIT", None, "RADIAN"),
            ("MASSUNIT", "KILO", "GRAM"),
        )
    ]
    assignment = step.add("IfcUnitAssignment", units)
    kit.relate("IfcProject", "project", "Example shield tunnel", None, None, None, [kit.context], assignment)
    kit.aggregate("project", kit.space("IfcSite", "site", "Site", None, ORIGIN, *[None] * 5))


def add_ground(kit: Tunnel) -> list[Ref]:
    kit.aggregate("site", kit.space("IfcStGround", "ground", "Ground", "site", ORIGIN, 0.0))
    spaces = []
    for handle, name, level, blows in STRATA:
        spaces.append(kit.space("IfcStStratum", handle, name, "ground", (0, 0, level), float(level)))
        kit.element("IfcStStratumElement", f"{handle}_element", name, handle, kit.surface(f"{handle}_element"))
        soil = {"Geology": Typed("IfcLabel", name), "Nvalue": Typed("IfcInteger", blows)}
        if handle == "clay":
            soil["LiquidLimit"] = Typed("IfcRatioMeasure", 0.65)
            soil["PlasticLimit"] = Typed("IfcRatioMeasure", 0.3)
            soil["PlasticityIndex"] = Typed("IfcReal", 35.0)
        kit.pset(f"{handle}_soil", "Pset_StStratumCommon", [handle], **soil)
    kit.element("IfcStGroundwaterElement", "groundwater", "Water table", "ground", None, -2000.0, False)
    return [*spaces, kit.space("IfcStStratumSpace", "clay_space", "Clay layer", "ground", ORIGIN)]


def add_shaft(kit: Tunnel) -> Ref:
    dug, built = (11000.0, 9000.0, 17000.0), (10000.0, 8000.0, 16500.0)
    shaft = kit.space("IfcStShaft", "shaft", "Departure shaft", "ground", (-dug[0] / 2, 0, 0), *dug, None)
    body = kit.walls("shaft_structure", *built[:2], 800.0, built[2])
    structure = kit.element("IfcStShaftElement", "shaft_structure", "Shaft structure", "shaft", body, *built)
    body = kit.walls("retaining_wall", *dug[:2], 500.0, dug[2])
    kit.element("IfcStEarthRetainingWallElement", "retaining_wall", "Retaining wall", "shaft", body)
    kit.typed("IfcStShaftType", "shaft_type", "Rectangular shaft", [structure], Enum("RECTANGLE"))
    kit.void("IfcStShaftVoidElement", "shaft_void", "Shaft excavation", "shaft_structure", None, *dug)
    method = "Cut-and-CoverMethod"
    kit.pset("shaft_set", "Pset_StShaftCommon", ["shaft_structure"], ShaftUse="Departure", ConstructionMethod=method)
    return shaft


def add_ring(kit: Tunnel, number: int, jointed: bool) -> Ref:
    """Odd and even rings have the K segment on opposite sides of the crown."""
    handle, at = f"ring{number}", ((number - 1) * WIDTH, 0, 0)
    ring = kit.space("IfcStSegmentRing", handle, f"Ring {number}", "lining", at, SHIELD, OUTER, INNER, len(RING))
    start = 90 + (STAGGER if number % 2 else -STAGGER) - degrees("K") / 2
    loop = []
    for mark, ends in RING.items():
        kind, segment = mark[0], f"{handle}_{mark}"
        angle, weight = SEGMENTS[kind]
        towards = (0, round(math.cos(math.radians(start)), 9), round(math.sin(math.radians(start)), 9))
        start += degrees(kind)
        body = [kit.mapped(segment, kind)] if kit.shapes else ()
        values = (None, None, angle, (OUTER - INNER) / 2, WIDTH, OUTER / 2, INNER / 2, weight)
        angles = (STRAIGHT, None, STRAIGHT, None, Enum(ends), None if kind == "A" else JOINT_ANGLE)
        placed = (f"IfcSt{kind}SegmentElement", segment, f"Ring {number} {mark}", handle, ORIGIN, body)
        kit.contain(handle, kit.product(*placed, *values, *angles, turned=((1, 0, 0), towards)))
        loop.append(segment)
        if jointed:
            kit.element("IfcStSegmentJointElement", f"{segment}_joint", f"Ring {number} joint {mark}", handle, None)
            loop.append(f"{segment}_joint")
    for first, second in zip(loop, [*loop[1:], loop[0]], strict=True):
        kit.connect(first, second)
    return ring


def add_primary_lining(kit: Tunnel) -> Ref:
    lining = kit.space("IfcStPrimaryLining", "lining", "Primary lining", "tunnel", ORIGIN, SHIELD, OUTER, INNER)
    assembly = {"SegmentAssembly": "StaggeredArrangement", "KsegmentInsertDirection": "RadialDirection"}
    kit.pset("lining_set", "Pset_StPrimaryLiningCommon", ["lining"], **assembly)
    for kind in SEGMENTS if kit.shapes else ():
        outline = arc(OUTER, degrees(kind)) + arc(INNER, degrees(kind))[::-1]
        kit.shape_map(kind, kit.swept(kind, kit.polygon(kind, outline), WIDTH))
    # The last ring models its joints. The others connect their segments directly. Section 5.4 allows both.
    numbers = range(1, kit.rings + 1)
    kit.aggregate("lining", *(add_ring(kit, number, jointed=number == kit.rings) for number in numbers))
    segments = [f"ring{number}_{mark}" for number in numbers for mark in RING]
    for kind in SEGMENTS:
        users = [kit[segment] for segment in segments if f"_{kind}" in segment]
        maps = [kit[f"{kind}_map"]] if kit.shapes else None
        kit.typed("IfcStSegmentType", f"{kind}_type", f"{kind} segment", users, Enum("FLATTYPE"), maps=maps)
    joints = [kit[f"ring{kit.rings}_{mark}_joint"] for mark in RING]
    kit.typed("IfcStJointType", "joint_type", "Bolted joint", joints, Enum("BOLTANDNUT"))
    kit.pset("segment_set", "Pset_StSegmentCommon", segments, Manufacturer=Typed("IfcLabel", "Segment works"))
    concrete = kit.step.add("IfcMaterial", "Reinforced concrete", handle="concrete")
    kit.relate("IfcRelAssociatesMaterial", "concrete_link", "Material", [kit[name] for name in segments], concrete)
    kit.element("IfcStBackfillGroutingElement", "backfill", "Backfill grouting", "lining", None, None)
    kit.pset("backfill_set", "Pset_StBackfillingGrouting", ["backfill"], TimingOfInjection="Simultaneously")
    return lining


def add_tunnel(kit: Tunnel) -> Ref:
    tunnel = kit.space("IfcStTunnel", "tunnel", "Tunnel", "ground", (0, 0, AXIS_LEVEL), SHIELD)
    kit.typed("IfcStTunnelType", "tunnel_type", "Single circle", [tunnel], Enum("ROUND"))
    kit.aggregate(
        "tunnel",
        add_primary_lining(kit),
        kit.space("IfcStSecondaryLining", "secondary", "Secondary lining", "tunnel", ORIGIN, SHIELD, INNER, FINISHED),
        kit.space("IfcStServiceFacilitySpace", "service", "Sewer", "tunnel", ORIGIN, SHIELD, FINISHED),
    )
    body = kit.tube("inner_concrete", INNER, FINISHED)
    sizes = (None, INNER, FINISHED)
    kit.element("IfcStSecondaryLiningElement", "inner_concrete", "Lining concrete", "secondary", body, *sizes)
    kit.element("IfcStServiceFacilityElement", "facility", "Sewer fittings", "service", None)
    kit.pset("service_set", "Pset_StServiceFacilityCommon", ["service"], ServiceFacility="Sewerage")
    kit.element("IfcStTunnelElement", "bore", "Tunnel", "tunnel", None, OUTER)
    kit.void("IfcStTunnelVoidElement", "tunnel_void", "Tunnel excavation", "bore", None, SHIELD)
    cover = length(-AXIS_LEVEL - OUTER / 2)
    kit.pset(
        "bore_set", "Pset_StTunnelCommon", ["bore"], ExcavationMethod="OneDirectionExcavation", EarthCovering=cover
    )
    kit.element("IfcStSkinPlateElement", "skin_plate", "Shield skin plate", "tunnel", None)
    tail = {"TailClearance": length(30), "ThicknessOfTailSkinPlate": length(40)}
    kit.pset("shield_set", "Pset_StShieldMachineCommon", ["skin_plate"], DiameterOfExcavation=length(SHIELD), **tail)
    return tunnel


def add_obstacle(kit: Tunnel) -> Ref:
    obstacle = kit.space("IfcStObstacle", "obstacle", "Buried services", "ground", ORIGIN, Enum("UNDERGROUND"))
    kit.element("IfcStUnderGroundStructureElement", "water_main", "Water main", "obstacle", None)
    kit.void("IfcStObstacleVoidElement", "obstacle_void", "Water main trench", "water_main", None)
    kit.pset("water_main_set", "Pset_StUnderGroundStructureCommon", ["water_main"], StructureType="WaterSupply")
    return obstacle


def add_documents(kit: Tunnel) -> None:
    for entity, handle, name in (
        ("IfcStRingReport", "ring_report", "Ring reports"),
        ("IfcStDesignDocument", "design_report", "Segment design report"),
    ):
        element = kit.element(entity, handle, name, "tunnel", None)
        document = kit.step.add("IfcDocumentReference", f"documents/{handle}.pdf", None, name, handle=f"{handle}_file")
        kit.relate("IfcRelAssociatesDocument", f"{handle}_link", name, [element], document)


def tunnel(rings: int = 10, shapes: bool = True) -> StepFile:
    kit = Tunnel("tunnel.ifc", rings, shapes)
    add_project(kit)
    kit.aggregate("ground", *add_ground(kit), add_shaft(kit), add_tunnel(kit), add_obstacle(kit))
    add_documents(kit)
    return kit.finish()


def outputs() -> dict[Path, str]:
    models = ROOT / "rules" / "shieldtunnel" / "models"
    return {
        ROOT / "examples/tunnel.ifc": tunnel().text(),
        models / "tunnel.ifc": tunnel(2, shapes=False).text(label_handles=True),
        models / "shapes.ifc": tunnel(2).text(label_handles=True),
    }


if __name__ == "__main__":
    for path, text in outputs().items():
        path.write_text(text, encoding="ascii", newline="\n")
