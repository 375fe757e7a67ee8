"""Write the railway pack's case model in IFC 4.3: a canted line with ballasted and slab track, and a bridge.

python tools/examples/make_railway_ifc4x3.py
"""

from __future__ import annotations

from pathlib import Path

from alignment_writer import canted_file
from make_railway import Railway
from step_writer import Enum, StepFile, Typed

TARGET = Path(__file__).resolve().parents[2] / "rules/railway/models/ifc4x3.ifc"
# The class, the name, what it is part of, and its predefined type.
SPACES = (
    ("IfcRailway", "Line", "Site", None),
    ("IfcRailwayPart", "Track", "Line", "TRACK"),
    ("IfcRailwayPart", "Plain track", "Track", "PLAINTRACK"),
    ("IfcRailwayPart", "Slab track", "Track", "TRACKPART"),
    ("IfcRailwayPart", "Turnout track", "Track", "TURNOUTTRACK"),
    ("IfcRailwayPart", "Subgrade", "Line", "SUBSTRUCTURE"),
    ("IfcRailwayPart", "Lineside", "Line", "LINESIDE"),
    ("IfcBridge", "Bridge", "Site", "GIRDER"),
    ("IfcBridgePart", "Pier", "Bridge", "PIER"),
)
ELEMENTS = (
    ("IfcCourse", "Ballast", "Plain track", "BALLASTBED"),
    ("IfcElementAssembly", "Panel", "Plain track", None, "TRACKPANEL"),
    ("IfcSlab", "Slab", "Slab track", "TRACKSLAB"),
    ("IfcElementAssembly", "Turnout", "Turnout track", None, "TURNOUTPANEL"),
    ("IfcSignal", "Signal", "Lineside", "VISUAL"),
)
LIMITS = {
    "MinimumRadiusOfCurveNormal": 400.0,
    "MinimumRadiusOfCurveDifficult": 300.0,
    "MiximumClipStraightLine": 80.0,
    "MinimumRadiusOfVerticalCurve": 4000.0,
    "MinimumSlopeLength": 200.0,
    "MaximumGradientDifference": 30.0,
    "MinimumGradientDifferenceToSetVerticalCurve": 3.0,
}


def railway() -> StepFile:
    model = Railway(shapes=False)
    model.step = step = canted_file()
    site = step.rooted("IfcSite", "Site", None, "Site", *[None] * 5, Enum("ELEMENT"), *[None] * 5)
    step.rooted("IfcRelAggregates", "sites", None, None, None, step.handles["project"], [site])
    for entity, name, whole, kind in SPACES:
        usage = [Enum("LONGITUDINAL")] if entity.endswith("Part") else []
        space = step.rooted(entity, name, None, name, *[None] * 5, Enum("ELEMENT"), *usage, kind and Enum(kind))
        model.link("parts", whole, space)
    for entity, name, space, *own in ELEMENTS:
        model.element(entity, name, space, (), *own)
    model.part("IfcRail", "Rails", "Panel", (), "RAIL")
    model.part("IfcTrackElement", "Sleepers", "Panel", (), "SLEEPER")
    model.describe("Line", "Pset_MainTechnicalStandardOfRailway", RulingGrade=Typed("IfcReal", 20.0), **LIMITS)
    model.describe("Track", "Pset_TrackCommon", IsCWR=True, CWRType=["WITHTEMPERATURESTRESSCWR"])
    model.describe("Plain track", "Pset_TrackPartCommon", StructureType="Ballasted track")
    model.describe("Rails", "Pset_RailCommon", Type=["60kg/m"])
    model.describe("main", "Pset_Alignment", Length=800.0)
    return model.finish()


if __name__ == "__main__":
    railway().write(TARGET)
