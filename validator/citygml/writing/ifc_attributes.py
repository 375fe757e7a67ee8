"""The `uro:Ifc*` objects that carry the attributes of IDM 5.3. Each method gives the objects of one feature."""

import math

from ...georeference.landmarks import model_context, true_north
from ...georeference.located import Located
from ...model import Entity, Model, relations
from . import codes
from .ifc_values import Fields, IfcValues, fields
from .markup import code, element, leaf, measure

_OBJECT = fields(("text", "globalId name description objectType"))
_ELEMENT = _OBJECT | fields(("text", "tag"))
_SPATIAL = _OBJECT | fields(("text", "longName"), ("COMPLEX|ELEMENT|PARTIAL", "compositionType"))
_STEPS = fields(("int", "numberOfRiser numberOfTreads"), ("m", "riserHeight treadLength"))
_CAPACITY = fields(("kg", "capacityByWeight"), ("int", "capacityByNumber"))
_WALL_SIZES = fields(
    ("m", "nominalLength nominalWidth nominalHeight"),
    ("m2", "grossFootPrintArea netFootPrintArea grossSideArea netSideArea"),
    ("m2", "grossSideAreaLeft netSideAreaLeft grossSideAreaRight netSideAreaRight"),
    ("m3", "grossVolume netVolume"),
)
_ROOM_SIZES = fields(
    ("m", "nominalHeight clearHeight finishCeilingHeight grossPerimeter netPerimeter"),
    ("m2", "grossCeilingArea grossFloorArea netCeilingArea netFloorArea grossWallArea netWallArea"),
    ("m3", "grossVolume netVolume"),
)
_CLIMATE = (("bool", "isExternal"), ("real", "infiltration thermalTransmittance glazingAreaFraction"))
_COMMON_SETS = {
    "Building": fields(
        ("text", "buildingId"),
        ("bool", "isPermanentId"),
        ("text", "mainFireUse ancillaryFireUse"),
        ("bool", "sprinklerProtection sprinklerProtectionAutomatic"),
        ("m2", "grossPlannedArea"),
        ("int", "numberOfStoreys"),
        ("year", "yearOfConstruction"),
        ("bool", "isLandmarked"),
    ),
    "Site": fields(("m2", "buildableArea totalArea"), ("m", "buildingHeightLimit")),
    "Space": fields(
        ("text", "reference category floorCovering wallCovering ceilingCovering skirtingBoard"),
        ("m2", "grossPlannedArea netPlannedArea"),
        ("bool", "publiclyAccessible handicapAccessible concealedFlooring concealedCeiling"),
    ),
    # The schema spells a door's rating `firerating`.
    "Door": fields(
        ("text", "reference acousticRating firerating securityRating"),
        *_CLIMATE,
        ("bool", "handicapAccessible fireExit selfClosing smokeStop"),
    ),
    "Window": fields(("text", "reference acousticRating fireRating securityRating"), *_CLIMATE, ("bool", "smokeStop")),
    "OpeningElement": fields(("text", "reference purpose"), ("bool", "fireExit protectedOpening parallelJambs")),
}
_TYPES_OF_THEIR_OWN = ("IfcWall", "IfcWallStandardCase", "IfcCurtainWall", "IfcRoof", "IfcDoor", "IfcWindow")
_PREDEFINED = "IfcBuildingElement_predefinedType"
_TRANSPORT_SET = "Pset_TransportElementCommon"
_LATER_NAMES = {"capacityByWeight": "capacityweight", "capacityByNumber": "capacitypeople"}
_UNIT_KINDS = ("LENGTHUNIT", "AREAUNIT", "VOLUMEUNIT", "PLANEANGLEUNIT")


class IfcAttributes:
    def __init__(self, model: Model, position: Located) -> None:
        self._model, self._position = model, position
        self.values = IfcValues(model)

    def building(self, entity: Entity) -> list[str]:
        model = self._model
        site = relations.enclosing(model, entity, "IfcSite")
        own = self.values.attributes(entity, _SPATIAL | fields(("m", "elevationOfRefHeight elevationOfTerrain")))
        return [
            *map(self._project, model.instances("IfcProject")[:1]),
            *([] if site is None else [self._site(site), self._common_set(site, "Site")]),
            element("uro:IfcBuilding", own, self._address("uro:buildingAddress", entity, "BuildingAddress")),
            self._common_set(entity, "Building"),
            *self._georeferencing(),
        ]

    def storey(self, entity: Entity) -> list[str]:
        return [self._object("IfcBuildingStorey", entity, _SPATIAL | {"elevation": "m"})]

    def zone(self, entity: Entity) -> list[str]:
        return [self._object("IfcZone", entity, _OBJECT)]

    def room(self, entity: Entity) -> list[str]:
        model, values = self._model, self.values
        side = model.text(entity, "InteriorOrExteriorSpace") or model.text(entity, "PredefinedType")
        own = (
            values.attributes(entity, _SPATIAL),
            leaf("uro:interiorOrExteriorSpace", side if side in ("INTERNAL", "EXTERNAL", "NOTDEFINED") else None),
            values.attributes(entity, {"elevationWithFlooring": "m"}),
        )
        return [
            element("uro:IfcSpace", *own),
            self._common_set(entity, "Space"),
            element("uro:IfcSpaceBaseQuantity", self._quantities(entity, _ROOM_SIZES)),
            *map(self._classification, relations.classifications(model, entity)),
        ]

    def opening(self, kind: str, entity: Entity, void: Entity | None) -> list[str]:
        found = [self.building_element(entity), self._common_set(entity, kind)]
        if void is not None:
            sizes = self._quantities(void, {"nominalArea": "m2", "nominalVolume": "m3"})
            found.append(element("uro:IfcOpeningElement", self.values.attributes(void, _ELEMENT), sizes))
            found.append(self._common_set(void, "OpeningElement"))
        return found

    def furniture(self, entity: Entity) -> list[str]:
        return [self._object("IfcFurnishingElement", entity, _ELEMENT)]

    def building_element(self, entity: Entity, own_type: bool = True) -> str:
        """Without `own_type` it is a plain uro:IfcBuildingElement, which is all that an installation may carry."""
        name, kind = codes.listed_class(self._model, entity), self.kind_of(entity)
        pieces = [
            self.values.attributes(entity, _ELEMENT),
            code("uro:elementType", codes.ELEMENT_TYPES.get(name), "IfcBuildingElement_elementType"),
            code("uro:predefinedType", codes.PREDEFINED_TYPES.get(name, {}).get(kind), _PREDEFINED),
            code("uro:shapeType", codes.SHAPE_TYPES.get(name, {}).get(kind), "IfcBuildingElement_shapeType"),
        ]
        if name in ("IfcStair", "IfcStairFlight"):
            pieces.append(self._either(entity, _STEPS, f"Pset_{name[3:]}Common"))
        elif name == "IfcTransportElement":
            listed = kind if kind in ("ELEVATOR", "ESCALATOR", "NOTDEFINED", "") else "USERDEFINED"
            pieces += [leaf("uro:operationType", listed), self._either(entity, _CAPACITY, _TRANSPORT_SET)]
        if not own_type or name not in _TYPES_OF_THEIR_OWN:
            return element("uro:IfcBuildingElement", *pieces)
        if name.startswith("IfcWall"):
            pieces.append(self._quantities(entity, _WALL_SIZES))
        elif name in ("IfcDoor", "IfcWindow"):
            pieces.append(self.values.attributes(entity, fields(("m", "overallHeight overallWidth"))))
        return element(f"uro:{name}", *pieces)

    def kind_of(self, entity: Entity) -> str:
        """The enumerator that says what kind it is, or else its type's."""
        model = self._model
        holders = (entity, *relations.types(model, entity))
        kinds = [
            model.text(each, name) for each in holders for name in ("PredefinedType", "ShapeType", "OperationType")
        ]
        return min(filter(None, kinds), key=lambda kind: kind == "NOTDEFINED", default="")

    def _object(self, name: str, entity: Entity, wanted: Fields) -> str:
        return element(f"uro:{name}", self.values.attributes(entity, wanted))

    def _common_set(self, entity: Entity, subject: str) -> str:
        held = self.values.in_set(entity, f"Pset_{subject}Common")
        return element(f"uro:IfcPset{subject}Common", self.values.written(entity, _COMMON_SETS[subject], held))

    def _quantities(self, entity: Entity, wanted: Fields) -> str:
        """Most exporters call a nominal size by its plain name."""
        held = self.values.in_set(entity, None)
        return self.values.written(entity, wanted, {f"nominal{name}": held[name] for name in held} | held)

    def _either(self, entity: Entity, wanted: Fields, set_name: str) -> str:
        """Attributes in IFC2X3, and properties since."""
        held = self.values.in_set(entity, set_name)
        for name in wanted:
            own = self._model.units.values(entity, name[0].upper() + name[1:])
            held[name.lower()] = held.get(name.lower()) or own or held.get(_LATER_NAMES.get(name, ""), [])
        return self.values.written(entity, wanted, held)

    def _project(self, entity: Entity) -> str:
        model = self._model
        own = self.values.attributes(entity, _OBJECT | fields(("text", "longName phase")))
        units = [self._unit(kind, unit) for kind in _UNIT_KINDS if (unit := model.units.assigned.get(kind))]
        return element("uro:IfcProject", own, element("uro:representationContexts", self._context()), *units)

    def _unit(self, kind: str, unit: Entity) -> str:
        own = self.values.attributes(unit, fields(("text", "prefix name")))
        return element("uro:unitsInContext", element("uro:IfcUnit", leaf("uro:unitType", kind), own))

    def _context(self) -> str:
        model = self._model
        if (context := model_context(model)) is None:
            return ""
        axes = model.one(context, "WorldCoordinateSystem")
        # Its location would be a gml:Point, which must lie in the file's envelope. IfcMapConversion gives the place.
        directions = (
            leaf(f"uro:{name}", _listed(model.numbers(model.one(axes, attribute), "DirectionRatios")) or default)
            for name, attribute, default in (("axis", "Axis", "0 0 1"), ("refDirection", "RefDirection", "1 0 0"))
        )
        north = true_north(model) if model.one(context, "TrueNorth") else None
        wanted = fields(("text", "contextIdentifier contextType"), ("int", "coordinateSpaceDimension"))
        return element(
            "uro:IfcGeometricRepresentationContext",
            self.values.attributes(context, wanted | {"precision": "real"}),
            element("uro:worldCoordinateSystem", element("uro:IfcAxis2Placement3D", *directions)),
            leaf("uro:trueNorth", None if north is None else _listed([-math.sin(north), math.cos(north)])),
        )

    def _site(self, entity: Entity) -> str:
        angles = {name: self._model.number(entity, f"Ref{name}") for name in ("Longitude", "Latitude")}
        return element(
            "uro:IfcSite",
            self.values.attributes(entity, _SPATIAL),
            *(leaf(f"uro:ref{name}", math.degrees(angle)) for name, angle in angles.items() if angle is not None),
            self.values.attributes(entity, {"refElevation": "m", "landTitleNumber": "text"}),
            self._address("uro:siteAddress", entity, "SiteAddress"),
        )

    def _address(self, name: str, holder: Entity, attribute: str) -> str:
        model = self._model
        address = model.one(holder, attribute, "IfcPostalAddress")
        parts = (model.units.values(address, part) for part in ("Region", "Town", "AddressLines"))
        line = " ".join(word.strip() for part in parts for word in part if isinstance(word, str) and word.strip())
        locality = element("xAL:Locality", leaf("xAL:LocalityName", line, ' Type="Town"'))
        country = element("xAL:Country", leaf("xAL:CountryName", model.text(address, "Country")), locality)
        details = element("core:xalAddress", element("xAL:AddressDetails", country))
        return element(name, element("core:Address", details))

    def _classification(self, reference: Entity) -> str:
        """Its code is in no list of PLATEAU's, so it names none."""
        model = self._model
        item = model.text(reference, "ItemReference") or model.text(reference, "Identification")
        system = model.one(reference, "ReferencedSource", "IfcClassification")
        source = self._object("IfcClassification", system, fields(("text", "source edition name"))) if system else ""
        own = leaf("uro:itemReference", item) + leaf("uro:name", model.text(reference, "Name"))
        return element("uro:IfcClassificationReference", own, element("uro:referencedSource", source))

    def _georeferencing(self) -> list[str]:
        """What the file was placed by, which flags may have given."""
        position, conversion = self._position, self._position.conversion
        crs = {"name": position.code, "description": position.zone.description, "geodeticDatum": "JGD2011"}
        crs |= {"verticalDatum": "T.P.", "mapUnit": "m", "mapZone": position.zone.zone}
        offsets = {"eastings": conversion.easting, "northings": conversion.northing}
        offsets["orthogonalHeight"] = conversion.height or 0.0
        ratios = {"xAxisAbscissa": math.cos(conversion.rotation), "xAxisOrdinate": math.sin(conversion.rotation)}
        return [
            element("uro:IfcProjectedCRS", *(leaf(f"uro:{name}", value) for name, value in crs.items())),
            element(
                "uro:IfcMapConversion",
                *(measure(f"uro:{name}", value) for name, value in offsets.items()),
                *(leaf(f"uro:{name}", round(value, 12)) for name, value in ratios.items()),
                leaf("uro:scale", conversion.scale),
            ),
        ]


def _listed(numbers: list[float]) -> str:
    return " ".join(f"{round(number, 12) + 0.0:.12g}" for number in numbers if math.isfinite(number))
