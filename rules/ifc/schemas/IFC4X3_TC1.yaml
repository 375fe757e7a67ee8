# Written by tools/make_deltas.py from IfcOpenShell 0.8.5.
format: 1
schema: IFC4X3_TC1
base: IFC4X3_ADD1
where_rules: IFC4X3_TC1

entities:
  IfcCoordinateReferenceSystem:
    attributes:
      add:
        Name: IfcLabel
        GeodeticDatum: OPTIONAL IfcIdentifier
        VerticalDatum: OPTIONAL IfcIdentifier
    inverses:
      remove: [WellKnownText]
  IfcMapConversion:
    attributes:
      add:
        ScaleY: OPTIONAL IfcReal
        ScaleZ: OPTIONAL IfcReal
  IfcProjectedCRS:
    attributes:
      remove: [GeodeticDatum, VerticalDatum]

remove: [IfcGeographicCRS, IfcMapConversionScaled, IfcRigidOperation, IfcWellKnownText, IfcWellKnownTextLiteral]
