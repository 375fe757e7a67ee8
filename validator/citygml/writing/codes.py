"""The codes of PLATEAU's lists that stand for IFC's classes and enumerators."""

from ...model import Entity, Model


def _numbered(first: int, names: str, prefix: str = "") -> dict[str, str]:
    return {name: f"{prefix}{number:02}" for number, name in enumerate(names.split(), first)}


ELEMENT_TYPES = _numbered(
    1,
    "IfcBeam IfcColumn IfcCurtainWall IfcDoor IfcPlate IfcRailing IfcRamp IfcRampFlight IfcRoof IfcSlab IfcStair "
    "IfcStairFlight IfcWall IfcWallStandardCase IfcWindow IfcBuildingElementProxy IfcTransportElement",
    "BE_",
)
INDOOR_CLASSES = frozenset(f"BE_{number:02}" for number in (1, 2, 5, 6, 7, 8, 11, 12, 16, 17))

PREDEFINED_TYPES = {
    "IfcColumn": _numbered(1, "COLUMN PILASTER PIERSTEM PIERSTEM_SEGMENT STANDCOLUMN"),
    "IfcCovering": _numbered(
        11, "CEILING FLOORING CLADDING ROOFING MOLDING SKIRTINGBOARD INSULATION MEMBRANE SLEEVING WRAPPING COPING"
    ),
    "IfcRailing": _numbered(30, "HANDRAIL GUARDRAIL BALUSTRADE"),
    "IfcSlab": _numbered(41, "FLOOR ROOF LANDING BASESLAB"),
}

_UNLISTED_SHAPES = {"USERDEFINED": "99", "NOTDEFINED": "00"}
SHAPE_TYPES = {
    "IfcRamp": _UNLISTED_SHAPES
    | _numbered(
        1, "STRAIGHT_RUN_RAMP TWO_STRAIGHT_RUN_RAMP QUARTER_TURN_RAMP TWO_QUARTER_TURN_RAMP HALF_TURN_RAMP SPIRAL_RAMP"
    ),
    "IfcRoof": _UNLISTED_SHAPES
    | _numbered(
        21,
        "FLAT_ROOF SHED_ROOF GABLE_ROOF HIP_ROOF HIPPED_GABLE_ROOF GAMBREL_ROOF MANSARD_ROOF BARREL_ROOF RAINBOW_ROOF "
        "BUTTERFLY_ROOF PAVILION_ROOF DOME_ROOF",
    ),
}

OUTDOOR_FUNCTIONS = {
    **{"IfcColumn": "1050", "IfcPlate": "1055", "IfcStair": "1060", "IfcStairFlight": "1060", "IfcRailing": "1061"},
    **{"IfcRamp": "1063", "IfcRampFlight": "1063", "ESCALATOR": "1064", "ELEVATOR": "1065", "MOVINGWALKWAY": "1066"},
}
"""By class, or for a transport element by its kind."""


def listed_class(model: Model, entity: Entity) -> str:
    """Its class or the nearest above it that the lists know, or nothing."""
    names = ("IfcWallStandardCase", *ELEMENT_TYPES, "IfcCovering")
    return next((name for name in names if model.is_a(entity, name)), "")
