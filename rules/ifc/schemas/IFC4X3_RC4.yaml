# Written by tools/make_deltas.py from IFC4X3_RC4.exp.
format: 1
schema: IFC4X3_RC4
base: IFC4X3
where_rules: IFC4X3_RC4

types:
  IfcCountMeasure: NUMBER

enumerations:
  IfcBuildingElementProxyTypeEnum:
    add: [PROVISIONFORVOID, PROVISIONFORSPACE]
  IfcBuiltSystemTypeEnum:
    remove: [RAILWAYLINE, RAILWAYTRACK]
  IfcCableCarrierFittingTypeEnum:
    add: [REDUCER]
    remove: [CONNECTOR, JUNCTION, TRANSITION]
  IfcCoveringTypeEnum:
    remove: [TOPPING]
  IfcDiscreteAccessoryTypeEnum:
    remove: [FILLER, FLASHING]
  IfcGeographicElementTypeEnum:
    remove: [VEGETATION]
  IfcPropertySetTemplateTypeEnum:
    remove: [PSET_MATERIALDRIVEN, PSET_PROFILEDRIVEN]
  IfcRailwayPartTypeEnum:
    add: [PLAINTRACKSUPESTRUCTURE]
    remove: [PLAINTRACKSUPERSTRUCTURE]
  IfcReflectanceMethodEnum:
    remove: [PHYSICAL]
  IfcSimplePropertyTemplateTypeEnum:
    remove: [Q_NUMBER]
  IfcTaskTypeEnum:
    remove: [ADJUSTMENT, CALIBRATION, EMERGENCY, INSPECTION, SAFETY, SHUTDOWN, STARTUP, TESTING, TROUBLESHOOTING]
  IfcTransportElementFixedTypeEnum: [ELEVATOR, ESCALATOR, MOVINGWALKWAY, CRANEWAY, LIFTINGGEAR, HAULINGGEAR,
    USERDEFINED, NOTDEFINED]
  IfcTransportElementNonFixedTypeEnum: [VEHICLE, VEHICLETRACKED, ROLLINGSTOCK, VEHICLEWHEELED, VEHICLEAIR, CARGO,
    VEHICLEMARINE, USERDEFINED, NOTDEFINED]

selects:
  IfcFacilityPartTypeSelect: [IfcBridgePartTypeEnum, IfcFacilityPartCommonTypeEnum, IfcMarinePartTypeEnum,
    IfcRailwayPartTypeEnum, IfcRoadPartTypeEnum]
  IfcImpactProtectionDeviceTypeSelect: [IfcImpactProtectionDeviceTypeEnum, IfcVibrationDamperTypeEnum,
    IfcVibrationIsolatorTypeEnum]
  IfcTransportElementTypeSelect: [IfcTransportElementFixedTypeEnum, IfcTransportElementNonFixedTypeEnum]

entities:
  IfcBeamStandardCase: IfcBeam
  IfcClassification:
    attributes:
      Source: OPTIONAL IfcLabel
      Edition: OPTIONAL IfcLabel
      EditionDate: OPTIONAL IfcDate
      Name: IfcLabel
      Description: OPTIONAL IfcText
      Location: OPTIONAL IfcURIReference
      ReferenceTokens: OPTIONAL LIST [1:?] OF IfcIdentifier
  IfcColumnStandardCase: IfcColumn
  IfcCosine:
    supertype: IfcSpiral
    attributes:
      CosineTerm: IfcLengthMeasure
      ConstantTerm: OPTIONAL IfcLengthMeasure
  IfcCurveStyleFontAndScaling:
    attributes:
      Name: OPTIONAL IfcLabel
      CurveFont: IfcCurveStyleFontSelect
      CurveFontScaling: IfcPositiveRatioMeasure
  IfcDerivedUnit:
    attributes:
      remove: [Name]
  IfcDoorStandardCase: IfcDoor
  IfcDoorStyle:
    supertype: IfcTypeProduct
    attributes:
      OperationType: IfcDoorStyleOperationEnum
      ConstructionType: IfcDoorStyleConstructionEnum
      ParameterTakesPrecedence: IfcBoolean
      Sizeable: IfcBoolean
  IfcFacilityPart:
    abstract: false
    attributes:
      PredefinedType: IfcFacilityPartTypeSelect
      UsageType: IfcFacilityUsageEnum
  IfcGeotechnicalStratum:
    abstract: true
    attributes: {}
  IfcGroup:
    inverses:
      remove: [ReferencedInStructures]
  IfcImpactProtectionDevice:
    attributes:
      PredefinedType: OPTIONAL IfcImpactProtectionDeviceTypeSelect
  IfcImpactProtectionDeviceType:
    attributes:
      PredefinedType: IfcImpactProtectionDeviceTypeSelect
  IfcIndexedPolyCurve:
    attributes:
      add:
        SelfIntersect: OPTIONAL IfcBoolean
  IfcIndexedPolygonalFace:
    inverses:
      remove: [HasTexCoords]
  IfcMaterialRelationship:
    attributes:
      add:
        Expression: OPTIONAL IfcLabel
      remove: [MaterialExpression]
  IfcMemberStandardCase: IfcMember
  IfcObjectPlacement:
    inverses:
      remove: [ReferencedByPlacements]
  IfcOpenCrossProfileDef:
    attributes:
      remove: [OffsetPoint]
  IfcOpeningStandardCase: IfcOpeningElement
  IfcPlant: IfcGeographicElement
  IfcPlateStandardCase: IfcPlate
  IfcPolygonalFaceSet:
    attributes:
      Closed: OPTIONAL IfcBoolean
      Faces: LIST [1:?] OF IfcIndexedPolygonalFace
      PnIndex: OPTIONAL LIST [1:?] OF IfcPositiveInteger
  IfcProperty:
    attributes:
      add:
        Description: OPTIONAL IfcText
      remove: [Specification]
  IfcProxy:
    supertype: IfcProduct
    attributes:
      ProxyType: IfcObjectTypeEnum
      Tag: OPTIONAL IfcLabel
  IfcReferent:
    attributes:
      add:
        RestartDistance: OPTIONAL IfcLengthMeasure
  IfcSectionedSolidHorizontal:
    attributes:
      add:
        FixedAxisVertical: IfcBoolean
  IfcSectionedSurface:
    attributes:
      add:
        CrossSectionPositions: LIST [2:?] OF IfcPointByDistanceExpression
        FixedAxisVertical: IfcBoolean
  IfcSine:
    supertype: IfcSpiral
    attributes:
      SineTerm: IfcLengthMeasure
      LinearTerm: OPTIONAL IfcLengthMeasure
      ConstantTerm: OPTIONAL IfcLengthMeasure
  IfcSlabElementedCase: IfcSlab
  IfcSlabStandardCase: IfcSlab
  IfcSolidStratum: IfcGeotechnicalStratum
  IfcSpatialElement:
    inverses:
      remove: [IsInterferedByElements, InterferesElements]
  IfcStructuralCurveConnection:
    attributes:
      Axis: IfcDirection
  IfcSweptDiskSolidPolygonal:
    attributes:
      FilletRadius: OPTIONAL IfcPositiveLengthMeasure
  IfcTessellatedFaceSet:
    attributes:
      remove: [Closed]
  IfcTransportElement:
    supertype: IfcElement
    attributes:
      PredefinedType: OPTIONAL IfcTransportElementTypeSelect
  IfcTransportElementType:
    supertype: IfcElementType
    attributes:
      PredefinedType: IfcTransportElementTypeSelect
  IfcTriangulatedFaceSet:
    attributes:
      Normals: OPTIONAL LIST [1:?] OF LIST [3:3] OF IfcParameterValue
      Closed: OPTIONAL IfcBoolean
      CoordIndex: LIST [1:?] OF LIST [3:3] OF IfcPositiveInteger
      PnIndex: OPTIONAL LIST [1:?] OF IfcPositiveInteger
  IfcVibrationDamper:
    attributes:
      PredefinedType: OPTIONAL IfcVibrationDamperTypeEnum
  IfcVibrationDamperType:
    attributes:
      PredefinedType: OPTIONAL IfcVibrationDamperTypeEnum
  IfcVirtualElement:
    attributes: {}
  IfcVoidStratum: IfcGeotechnicalStratum
  IfcWallElementedCase: IfcWall
  IfcWaterStratum: IfcGeotechnicalStratum
  IfcWindowStandardCase: IfcWindow
  IfcWindowStyle:
    supertype: IfcTypeProduct
    attributes:
      ConstructionType: IfcWindowStyleConstructionEnum
      OperationType: IfcWindowStyleOperationEnum
      ParameterTakesPrecedence: IfcBoolean
      Sizeable: IfcBoolean
  IfcWorkTime:
    attributes:
      add:
        Start: OPTIONAL IfcDate
        Finish: OPTIONAL IfcDate
      remove: [StartDate, FinishDate]

remove: [IfcBridgePart, IfcCosineSpiral, IfcFacilityPartCommon, IfcGeotechnicalStratumTypeEnum,
  IfcIndexedPolygonalTextureMap, IfcMarinePart, IfcQuantityNumber, IfcRailwayPart, IfcRoadPart, IfcSineSpiral,
  IfcTextureCoordinateIndices, IfcTextureCoordinateIndicesWithVoids, IfcTransportElementTypeEnum,
  IfcTransportationDevice, IfcTransportationDeviceType, IfcVehicle, IfcVehicleType, IfcVehicleTypeEnum,
  IfcVirtualElementTypeEnum]
