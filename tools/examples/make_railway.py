"""Write railway.ifc, a model that conforms to CRBIM 1002-2015 and touches each of its disciplines.

    python tools/examples/make_railway.py

Lengths are metres. The line runs along X through a station, over an embankment and a bridge, and into a tunnel.
The pack's case model, the same without shapes, is written too.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from alignment_writer import AlignmentWriter, lay_plan, lay_profile
from step_writer import DERIVED, Enum, Ref, StepFile, Typed

ROOT = Path(__file__).resolve().parents[2]
RAIL_LEVEL, FORMATION = 10.0, 9.0
EMBANKMENT, BRIDGE, TUNNEL, END = 60, 120, 184, 240
VALUE_TYPES = {bool: "IfcBoolean", int: "IfcInteger", float: "IfcLengthMeasure", str: "IfcLabel"}

Section = Sequence[tuple[float, float]]
Solid = tuple[float, float, Section]
"""Where it starts and ends along the line, and its outline across the line and up."""


def box(start: float, end: float, left: float, right: float, bottom: float, top: float) -> Solid:
    return start, end, [(left, bottom), (right, bottom), (right, top), (left, top)]


def bank(start: float, end: float, bottom: float, top: float, half_width: float) -> Solid:
    foot = half_width + 1.5 * (top - bottom)
    return start, end, [(-foot, bottom), (foot, bottom), (half_width, top), (-half_width, top)]


def arch(start: float, end: float, inner: float, outer: float) -> Solid:
    turns = [math.pi * step / 10 for step in range(11)]
    out, back = ([(r * math.cos(turn), RAIL_LEVEL + 2 + r * math.sin(turn)) for turn in turns] for r in (outer, inner))
    return start, end, [(outer, 8), *out, (-outer, 8), (-inner, 8), *back[::-1], (inner, 8)]


class Railway:
    """Objects are known by their names. Those in upper case among an object's own attributes are enumerators."""

    def __init__(self, shapes: bool = True) -> None:
        self.step = step = StepFile("IFC4X1", "railway.ifc", "CRBIM 1002-2015")
        self.shapes = shapes
        self.links: dict[tuple[str, str], list[Ref]] = defaultdict(list)
        self.axes = step.add("IfcAxis2Placement3D", step.shared("IfcCartesianPoint", (0.0, 0.0, 0.0)), None, None)
        self.context = step.add("IfcGeometricRepresentationContext", None, "Model", 3, 1e-5, self.axes, None)
        kinds = {"LENGTHUNIT": "METRE", "AREAUNIT": "SQUARE_METRE", "PLANEANGLEUNIT": "RADIAN"}
        units = [step.add("IfcSIUnit", DERIVED, Enum(kind), None, Enum(name)) for kind, name in kinds.items()]
        assignment = step.add("IfcUnitAssignment", units)
        step.rooted("IfcProject", "Project", None, "Project", None, None, None, None, [self.context], assignment)

    def space(self, entity: str, name: str, whole: str, *own: object) -> None:
        self.link("parts", whole, self.product(entity, name, (), "ELEMENT", *own))

    def element(self, entity: str, name: str, space: str, solids: Sequence[Solid], *own: object) -> None:
        self.link("contents", space, self.product(entity, name, solids, *own))

    def part(self, entity: str, name: str, assembly: str, solids: Sequence[Solid], *own: object) -> None:
        self.link("parts", assembly, self.product(entity, name, solids, *own))

    def product(self, entity: str, name: str, solids: Sequence[Solid], *own: object) -> Ref:
        step, shape = self.step, None
        if solids and self.shapes:
            items = [self.extrusion(*solid) for solid in solids]
            body = step.add("IfcShapeRepresentation", self.context, "Body", "SweptSolid", items)
            shape = step.add("IfcProductDefinitionShape", None, None, [body])
        placement = step.add("IfcLocalPlacement", None, self.axes) if self.shapes else None
        values = [Enum(value) if isinstance(value, str) and value.isupper() else value for value in own]
        return step.rooted(entity, name, None, name, None, None, placement, shape, None, *values)

    def extrusion(self, start: float, end: float, section: Section) -> Ref:
        step = self.step
        corners = [step.shared("IfcCartesianPoint", (round(y * 1.0, 3), round(z * 1.0, 3))) for y, z in section]
        outline = step.shared("IfcPolyline", [*corners, corners[0]])
        profile = step.shared("IfcArbitraryClosedProfileDef", Enum("AREA"), None, outline)
        x, y, z = (step.shared("IfcDirection", [float(axis == way) for axis in range(3)]) for way in range(3))
        position = step.shared("IfcAxis2Placement3D", step.shared("IfcCartesianPoint", (float(start), 0.0, 0.0)), x, y)
        return step.add("IfcExtrudedAreaSolid", profile, position, z, round(float(end - start), 3))

    def link(self, relation: str, holder: str, member: Ref) -> None:
        self.links[relation, holder].append(member)

    def system(self, name: str, kind: str, *members: str) -> None:
        self.step.rooted("IfcDistributionSystem", name, None, name, None, None, None, Enum(kind))
        self.links["members", name] += [self.step.handles[member] for member in members]

    def describe(self, owner: str, set_name: str, /, **values: object) -> None:
        """A list is an enumerated value."""
        step, members = self.step, []
        for name, given in values.items():
            kind, value = ("Enumerated", given[0]) if isinstance(given, list) else ("Single", given)
            typed = value if isinstance(value, Typed) else Typed(VALUE_TYPES[type(value)], value)
            members.append(
                step.add(f"IfcProperty{kind}Value", name, None, typed if kind == "Single" else [typed], None)
            )
        holder = step.rooted("IfcPropertySet", f"{owner} {set_name}", None, set_name, None, members)
        step.rooted("IfcRelDefinesByProperties", f"{owner} {set_name} link", *[None] * 3, [step.handles[owner]], holder)

    def finish(self) -> StepFile:
        for (relation, name), members in self.links.items():
            holder = self.step.handles[name]
            entity, *ends = {
                "parts": ("IfcRelAggregates", holder, members),
                "contents": ("IfcRelContainedInSpatialStructure", members, holder),
                "members": ("IfcRelAssignsToGroup", members, None, holder),
            }[relation]
            self.step.rooted(str(entity), f"{name} {relation}", None, None, None, *ends)
        return self.step


def add_line(model: Railway) -> None:
    model.space("IfcRailwayTerminal", "Terminal", "Project", "ONESTATIONTERMINAL", "LOCALTERMINAL")
    model.space("IfcRailway", "Line", "Terminal")
    model.describe("Line", "Pset_RailwayProject", TargetSpeed=120, GaugeOfTrack=["StandardGaugeRailway"])
    k = 1 / 1200
    bend = [("clothoid", 90, 0.0, k), ("arc", 100, k, k), ("clothoid", 90, k, 0.0)]
    plan = lay_plan([("line", 260, 0.0, 0.0), *bend, ("line", 60, 0.0, 0.0)])
    profile = lay_profile([("line", 300, 0.0), ("arc", 60, 0.006), ("line", 240, 0.006)], RAIL_LEVEL, 0.0)
    chainage = [(0.0, 300.0, 12000.0, True, "DK"), (300.0, 300.0, 12345.678, True, "DK")]
    placement = model.step.add("IfcLocalPlacement", None, model.axes)
    axis = AlignmentWriter(model.step, "CRBIM").add("Centre line", "Centre line", plan, profile, placement, chainage)
    model.link("contents", "Line", axis)
    figures = {"Length": 600.0, "MinimumRadiusOfCurve": 1200.0, "NumberOfCurve": 1, "TotalLenghtOfCurves": 280.0}
    model.describe("Centre line", "Pset_Alignment", AlignWhich=["AlignCenterOfTrack"], NumberOfSlope=2, **figures)


def add_geology(model: Railway) -> None:
    ground, loess = "Ground", ("MUDDYSOIL", "COLLAPSIBLESOIL", "LANDSLIDE")
    model.space("IfcGeologyPart", ground, "Line", "FORSUBGRADE")
    model.describe(ground, "Pset_GeologyPart", GeologyPartName="Loess terrace", SiteClassification=["Medium-soft"])
    model.element("IfcRockSoilMass", "Loess", ground, [box(0, BRIDGE, -20, 20, -2, 5)], *loess)
    model.describe("Loess", "Pset_SpecialGeology_COLLAPSIBLESOIL", CollapsibleLevel=["II"])
    model.describe("Loess", "Pset_GeologyDisaster_LANDSLIDE", LandslideScale=["Small Scale"])
    model.element("IfcDrillHoleLayer", "Loess core", ground, [box(90, 90.2, 16, 16.2, -2, 5.2)], *loess)
    model.describe("Loess core", "Pset_TestParameter", WaterRatio=Typed("IfcRatioMeasure", 0.14))
    model.element("IfcDrillHole", "Drill hole", ground, (), [model.step.handles["Loess core"]])


def add_subgrade(model: Railway) -> None:
    run = EMBANKMENT, BRIDGE - 10
    model.space("IfcSubgrade", "Embankment", "Line", "EMBANKMENT", "RAILWAYSUBGRADE")
    for entity, name, kind in (
        ("IfcSubgradeStructurePartElement", "Body", "NOTDEFINED"),
        ("IfcSubgradeSlopeProtectionElement", "Slope", "NOTDEFINED"),
        ("IfcSubgradeRetainingStructureElement", "Toe wall", "GRARETWALL"),
        ("IfcSubgradeSubsoilTreatmentElement", "Subsoil", "NOTDEFINED"),
        ("IfcSubgradeTransitionSectionStructureElement", "Approach", "EMBANKMENTABUTMENT"),
    ):
        model.space(entity, name, "Embankment", kind)
    model.element("IfcSubgradeFillingWorks", "Fill", "Body", [bank(*run, 5, 8.4, 4.9)], "BELOWSUBBED")
    model.element("IfcSubgradeFillingWorks", "Top layer", "Body", [bank(*run, 8.4, FORMATION, 4)], "TOPLAYERSUBBED")
    model.element("IfcGeoElementComponent", "Geogrid", "Body", [box(*run, -10, 10, 5, 5.02)], "GEOGRID")
    facing = (*run, [(10, 5), (10.4, 5), (4.4, FORMATION), (4, FORMATION)])
    model.element("IfcSubgradeSlopeProtectionSectionElement", "Facing", "Slope", [facing], "MORTARRUBBLE")
    model.element("IfcSubgradeRetainingStructureSectionAssembly", "Wall section", "Toe wall", (), "GRARETSECTION")
    model.part("IfcSubgradeRetainingElement", "Wall", "Wall section", [box(*run, -11, -10, 4, 7)], "GRARETBODY")
    model.describe("Wall", "Pset_GRARETBODY", totalheight=3.0, topwidth=1.0)
    model.element("IfcSubgradeSubsoilReinforcementPileAssembly", "Mixed pile", "Subsoil", (), "CEMENTMIXINGPILE")
    shaft = box(105, 105.5, -0.25, 0.25, -2, 5)
    model.part("IfcSubgradeSubsoilReinforcementPileElement", "Pile body", "Mixed pile", [shaft], "PILEBODY")
    cone = bank(run[1], BRIDGE, 5, FORMATION, 4)
    model.element("IfcSubgradeTransitionSectionElement", "Cone", "Approach", [cone], "TRANSITIONCONE")


def add_bridge(model: Railway) -> None:
    middle = (BRIDGE + TUNNEL) / 2
    model.space("IfcBridge", "Bridge", "Line", "GIRDERBRIDGE")
    model.describe("Bridge", "Pset_BridgeCommon", BridgeArrangement="2 x 32 m", Scale=["medium bridge"])
    parts = {"Girders": "GIRD", "Abutments": "ABUTMENT", "Pier": "PIRE", "Foundation": "FOUNDATION"}
    for name, kind in (parts | {"Deck": "BRIDGEFLOORSYSTEM"}).items():
        model.space("IfcBridgePart", name, "Bridge", kind)
    model.describe("Girders", "Pset_ConcreteElementGeneral", ConstructionMethod=["Precast"], StrengthClass="C50")
    half = [(2, 6.6), (2.4, 8.6), (4, 8.8), (4, FORMATION)]
    section = [*half, *((-y, z) for y, z in half[::-1])]
    for number, (start, end, seat) in enumerate(((BRIDGE, middle, BRIDGE), (middle, TUNNEL, TUNNEL - 2)), 1):
        model.element("IfcBridgeGirderSegment", f"Span {number}", "Girders", [(start, end, section)], "NOTDEFINED")
        abutment = box(seat, seat + 2, -4, 4, 0, 6.3)
        model.element("IfcBridgeAbutmentSegment", f"Abutment {number}", "Abutments", [abutment], "NOTDEFINED")
    for number, x in enumerate((BRIDGE + 0.5, middle - 0.9, middle + 0.3, TUNNEL - 1.1), 1):
        bearing = box(x, x + 0.6, -1.8, 1.8, 6.3, 6.6)
        model.element("IfcBridgeBearing", f"Bearing {number}", "Bridge", [bearing], "BASINRUBBERSUPPORT")
    model.element("IfcBeamFallingPreventionDevice", "Restrainer", "Bridge", (), "NOTDEFINED")
    stop = box(middle - 0.5, middle + 0.5, 2.2, 2.5, 6.3, 7)
    model.part("IfcBridgeMember", "Stop block", "Restrainer", [stop], "NOTDEFINED")
    model.element("IfcBridgePierSegment", "Shaft", "Pier", [box(middle - 1, middle + 1, -2.5, 2.5, 0, 6.3)], "PIERBODY")
    model.element("IfcFooting", "Pile cap", "Foundation", [box(middle - 3, middle + 3, -4, 4, -2, 0)], "PILE_CAP")
    piles = [box(middle + x, middle + x + 1, y, y + 1, -10, -2) for x in (-2.5, 1.5) for y in (-3, 2)]
    model.element("IfcPile", "Piles", "Foundation", piles, "BORED", None)
    walls = [box(BRIDGE, TUNNEL, y, y + 0.2, FORMATION, 10.2) for y in (-3.2, 3)]
    model.element("IfcBridgeProtectingWall", "Ballast walls", "Deck", walls, "NOTDEFINED")


def add_tunnel(model: Railway) -> None:
    run = TUNNEL + 4, END
    model.space("IfcTunnel", "Tunnel", "Line", "STRAIGHTWALLANDARCHCROWNTUNNEL", "RAILWAYTUNNEL")
    model.describe("Tunnel", "Pset_TunnelCommon", TunnelLength=56.0, SingleOrDoubleLine=["SINGLTRACKTUNNEL"])
    model.space("IfcTunnelPart", "Portal", "Tunnel", "PORTAL")
    model.space("IfcTunnelPart", "Bore", "Tunnel", "UNDERCUTTUNNEL")
    portal = arch(TUNNEL, run[0], 4, 5.5)
    model.element("IfcTunnelPortalStructure", "Portal ring", "Portal", [portal], "STRAIGHTCUTPORTALSTRUCTURE")
    model.element("IfcTunnelInvertFilling", "Portal floor", "Portal", [box(TUNNEL, run[0], -4, 4, 8, 9)], "NOTDEFINED")
    model.element("IfcInitialSupportShotcrete", "Shotcrete", "Bore", [arch(*run, 4.4, 4.6)], "NOTDEFINED")
    model.element("IfcTunnelLiningStructure", "Lining", "Bore", [arch(*run, 4, 4.4)], "ARCHWALLLINING")
    model.element("IfcTunnelInvertFilling", "Floor", "Bore", [box(*run, -4, 4, 8, FORMATION)], "NOTDEFINED")


def add_track(model: Railway) -> None:
    def rails(start: float, end: float) -> list[Solid]:
        return [box(start, end, y, y + 0.07, 9.82, RAIL_LEVEL) for y in (-0.7875, 0.7175)]

    model.space("IfcTrack", "Main track", "Line", "MAINTRACK", "EITHERDIRECTIONALROUTE", "PASSENGERFREIGHTLINE")
    welded = {"CWRType": ["WITHTEMPERATURESTRESSCWR"], "LengthOfCWR": ["CWRWITHWELDEDTURNOUT"]}
    model.describe("Main track", "Pset_TrackCommon", IsElectrified=True, IsCWR=True, **welded)
    for name, start, end, kinds in (
        ("Open track", 0, BRIDGE, ("ONSUBGRADE", "WITHTURNOUT")),
        ("Bridge track", BRIDGE, TUNNEL, ("ONBRIDGE", "WITHNOTURNOUT")),
    ):
        model.space("IfcTrackPart", name, "Main track", *kinds)
        model.describe(name, "Pset_TrackPartCommon", StructureType="Ballasted track")
        model.element("IfcBallastBed", f"{name} bed", name, (), "NOTDEFINED")
        ballast = bank(start, end, FORMATION, 9.62, 1.7)
        model.part("IfcTrackBallastLayer", f"{name} ballast", f"{name} bed", [ballast], "TOPBALLAST")
        panel = f"{name} panel"
        model.element("IfcTrackPanel", panel, name, (), "NOTDEFINED")
        model.part("IfcTrackRail", f"{name} rails", panel, rails(start, end), "HEAVYDUTYTRACK")
        # Far fewer than a real track has, to keep the file short.
        sleepers = [box(x, x + 0.3, -1.3, 1.3, 9.62, 9.82) for x in range(start + 1, end, 4)]
        model.part("IfcTrackSleeper", f"{name} sleepers", panel, sleepers, "CONCRETESLEEPER")
    model.element("IfcTrackTurnout", "Turnout", "Open track", [box(30, 55, 0.8, 1.3, 9.82, 10)], "LEFTHANDTURNOUT")
    slab = "Tunnel track"
    model.space("IfcTrackPart", slab, "Main track", "INTUNNEL", "WITHNOTURNOUT")
    model.describe(slab, "Pset_TrackPartCommon", StructureType="Ballastless track")
    model.element("IfcTrackBase", "Base", slab, [box(TUNNEL, END, -1.5, 1.5, FORMATION, 9.6)], "NOTDEFINED")
    model.describe(
        "Base", "Pset_TrackBaseCommon", IsSurfaceGalling=True, SurfaceGallingArea=Typed("IfcAreaMeasure", 168.0)
    )
    model.element("IfcTrackSlab", "Slab", slab, [box(TUNNEL, END, -1.25, 1.25, 9.6, 9.82)], "NONPRESTRESSEDTRACKSLAB")
    model.element("IfcTrackRail", "Tunnel rails", slab, rails(TUNNEL, END), "HEAVYDUTYTRACK")
    model.describe("Tunnel rails", "Pset_RailCommon", Type=["60kg/m"], SpecifiedLength=["100m"], SteelGrade=["U71Mn"])


def add_station(model: Railway) -> None:
    kinds = "INTERMEDIATESTATION", "PASSENGERSTATION", "GRADEFOURTH", "TRANSVERSEARRANGEMENT"
    model.space("IfcRailwayStation", "Station", "Line", *kinds)
    model.describe("Station", "Pset_StationCommon", StationHousePos="Right", CentralPoint="DK12+025")
    model.space("IfcSubgrade", "Yard", "Station", "EMBANKMENT", "RAILWAYSUBGRADE")
    model.space("IfcSubgradeStructurePartElement", "Yard body", "Yard", "NOTDEFINED")
    model.element("IfcSubgradeFillingWorks", "Yard fill", "Yard body", [bank(0, EMBANKMENT, 5, 9, 13)], "BELOWSUBBED")
    model.space("IfcRailwayPlatform", "Platform", "Station", "PASSENGERPLATFORM", "BASICPLATFORM")
    model.element("IfcRailwayPlatformWall", "Edge", "Platform", [box(0, 50, -2.1, -1.75, 9, 11.25)], "STRAIGHTWALL")
    model.element("IfcSlab", "Paving", "Platform", [box(0, 50, -7, -2.1, FORMATION, 11.25)], "FLOOR")
    model.space("IfcBuilding", "Station house", "Station", None, None, None)
    model.element("IfcWall", "Front", "Station house", [box(15, 35, -7.3, -7, FORMATION, 15)], "STANDARD")
    model.element("IfcRailwaySignal", "Signal", "Station", [box(56, 56.3, 3, 3.3, FORMATION, 15)], "STARTINGSIGNAL")
    post = box(0, 0.2, 3, 3.2, FORMATION, 10.5)
    model.element("IfcRailwayDenoterDevice", "Post", "Line", [post], "ROUTESIGN", "12 km")


def add_services(model: Railway) -> None:
    model.element("IfcPipeSegment", "Ditch", "Embankment", [box(EMBANKMENT, 118, 12, 13, 4.6, 5.1)], "GUTTER")
    model.describe("Ditch", "Pset_PS_DitchSegmentCommon", Type=["DrainageDitch"], ReferenceName="Ditch type 1")
    model.element("IfcDistributionChamberElement", "Sump", "Embankment", [box(118, 120, 11.5, 13.5, 4, 5.1)], "SUMP")
    model.system("Toe drain", "STORMWATER", "Ditch", "Sump")
    model.describe("Toe drain", "Pset_DS_DrainageDitchCommon", Type=["DrainageDitch"])
    slot, well = box(EMBANKMENT, 118, -3.9, -3.3, FORMATION, 9.3), box(118, 119, -4, -3, 8, 9.3)
    model.element("IfcCableCarrierSegment", "Slot", "Embankment", [slot], "CABLETRUNKINGSEGMENT")
    model.element("IfcDistributionChamberElement", "Cable well", "Embankment", [well], "MANHOLE")
    model.system("Cable slot", "CONVEYING", "Slot", "Cable well")


def railway(shapes: bool = True) -> StepFile:
    model = Railway(shapes)
    for add in (add_line, add_geology, add_subgrade, add_bridge, add_tunnel, add_track, add_station, add_services):
        add(model)
    return model.finish()


def models() -> dict[Path, StepFile]:
    return {ROOT / "examples/railway.ifc": railway(), ROOT / "rules/railway/models/railway.ifc": railway(shapes=False)}


if __name__ == "__main__":
    for target, written in models().items():
        written.write(target)
