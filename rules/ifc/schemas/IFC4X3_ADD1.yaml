# Written by tools/make_deltas.py from IfcOpenShell 0.8.5.
format: 1
schema: IFC4X3_ADD1
base: IFC4X3_ADD2
where_rules: IFC4X3_ADD1

enumerations:
  IfcAnnotationTypeEnum: [ASBUILTAREA, ASBUILTLINE, ASBUILTPOINT, ASSUMEDAREA, ASSUMEDLINE, ASSUMEDPOINT,
    NON_PHYSICAL_SIGNAL, SUPERELEVATIONEVENT, WIDTHEVENT, USERDEFINED, NOTDEFINED]
  IfcArithmeticOperatorEnum:
    remove: [MODULO]
  IfcRailwayPartTypeEnum: [DILATATIONSUPERSTRUCTURE, LINESIDESTRUCTURE, LINESIDESTRUCTUREPART, PLAINTRACKSUPERSTRUCTURE,
    SUPERSTRUCTURE, TRACKSTRUCTURE, TRACKSTRUCTUREPART, TURNOUTSUPERSTRUCTURE, USERDEFINED, NOTDEFINED]
  IfcReferentTypeEnum:
    remove: [SUPERELEVATIONEVENT, WIDTHEVENT]

selects:
  IfcCurveMeasureSelect: [IfcNonNegativeLengthMeasure, IfcParameterValue]
  IfcSimpleValue:
    remove: [IfcURIReference]

entities:
  IfcCoordinateReferenceSystem:
    attributes:
      remove: [GeodeticDatum]
  IfcGeographicCRS:
    attributes:
      GeodeticDatum: OPTIONAL IfcIdentifier
      PrimeMeridian: OPTIONAL IfcIdentifier
      Unit: OPTIONAL IfcNamedUnit
  IfcMapConversionScaled:
    attributes:
      ScaleX: IfcReal
      ScaleY: IfcReal
      ScaleZ: IfcReal
  IfcProjectedCRS:
    attributes:
      GeodeticDatum: OPTIONAL IfcIdentifier
      VerticalDatum: OPTIONAL IfcIdentifier
      MapProjection: OPTIONAL IfcIdentifier
      MapZone: OPTIONAL IfcIdentifier
      MapUnit: OPTIONAL IfcNamedUnit
  IfcRigidOperation:
    attributes:
      add:
        Height: IfcLengthMeasure
  IfcSpiral:
    attributes:
      Position: OPTIONAL IfcAxis2Placement
  IfcTendonConduit:
    attributes:
      PredefinedType: IfcTendonConduitTypeEnum
