# Written by tools/make_deltas.py from IFC4X2.exp.
format: 1
schema: IFC4X2
base: IFC4X1
where_rules: IFC4X2

enumerations:
  IfcBeamTypeEnum:
    add: [GIRDER_SEGMENT, DIAPHRAGM, PIERCAP, HATSTONE, CORNICE, EDGEBEAM]
  IfcBearingTypeDisplacementEnum: [FIXED_MOVEMENT, GUIDED_LONGITUDINAL, GUIDED_TRANSVERSAL, FREE_MOVEMENT, NOTDEFINED]
  IfcBearingTypeEnum: [CYLINDRICAL, SPHERICAL, ELASTOMERIC, POT, GUIDE, ROCKER, ROLLER, DISK, USERDEFINED, NOTDEFINED]
  IfcBridgePartTypeEnum: [ABUTMENT, DECK, DECK_SEGMENT, FOUNDATION, PIER, PIER_SEGMENT, PYLON, SUBSTRUCTURE,
    SUPERSTRUCTURE, SURFACESTRUCTURE, USERDEFINED, NOTDEFINED]
  IfcBridgeTypeEnum: [ARCHED, CABLE_STAYED, CANTILEVER, CULVERT, FRAMEWORK, GIRDER, SUSPENSION, TRUSS, USERDEFINED,
    NOTDEFINED]
  IfcBuildingElementPartTypeEnum:
    add: [APRON]
  IfcBuildingSystemTypeEnum:
    add: [REINFORCING, PRESTRESSING]
  IfcCaissonFoundationTypeEnum: [WELL, CAISSON, USERDEFINED, NOTDEFINED]
  IfcColumnTypeEnum:
    add: [PIERSTEM, PIERSTEM_SEGMENT, STANDCOLUMN]
  IfcCoveringTypeEnum:
    add: [COPING]
  IfcDiscreteAccessoryTypeEnum:
    add: [EXPANSION_JOINT_DEVICE]
  IfcElementAssemblyTypeEnum:
    add: [ABUTMENT, PIER, PYLON, CROSS_BRACING, DECK]
  IfcGeographicElementTypeEnum:
    add: [SOIL_BORING_POINT]
  IfcMechanicalFastenerTypeEnum:
    add: [COUPLER]
  IfcMemberTypeEnum:
    add: [STIFFENING_RIB, ARCH_SEGMENT, SUSPENSION_CABLE, SUSPENDER, STAY_CABLE]
  IfcPlateTypeEnum:
    add: [FLANGE_PLATE, WEB_PLATE, STIFFENER_PLATE, GUSSET_PLATE, COVER_PLATE, SPLICE_PLATE, BASE_PLATE]
  IfcProjectionElementTypeEnum:
    add: [BLISTER, DEVIATOR]
  IfcReinforcingBarTypeEnum:
    add: [SPACEBAR]
  IfcSlabTypeEnum:
    add: [APPROACH_SLAB, PAVING, WEARING, SIDEWALK]
  IfcSurfaceFeatureTypeEnum:
    add: [DEFECT]
  IfcTendonConduitTypeEnum: [DUCT, COUPLER, GROUTING_DUCT, TRUMPET, DIABOLO, USERDEFINED, NOTDEFINED]
  IfcVibrationDamperTypeEnum: [BENDING_YIELD, SHEAR_YIELD, AXIAL_YIELD, FRICTION, VISCOUS, RUBBER, USERDEFINED,
    NOTDEFINED]
  IfcVibrationIsolatorTypeEnum:
    add: [BASE]
  IfcWallTypeEnum:
    add: [RETAININGWALL]

entities:
  IfcBearing:
    supertype: IfcBuildingElement
    attributes:
      PredefinedType: OPTIONAL IfcBearingTypeEnum
  IfcBearingType:
    supertype: IfcBuildingElementType
    attributes:
      PredefinedType: IfcBearingTypeEnum
  IfcBoundedCurve:
    inverses:
      PositioningElement: SET [0:1] OF IfcLinearPositioningElement FOR Axis
  IfcBridge:
    supertype: IfcFacility
    attributes:
      PredefinedType: OPTIONAL IfcBridgeTypeEnum
  IfcBridgePart:
    supertype: IfcFacilityPart
    attributes:
      PredefinedType: OPTIONAL IfcBridgePartTypeEnum
  IfcBuilding: IfcFacility
  IfcBuildingStorey: IfcFacilityPart
  IfcCaissonFoundation:
    supertype: IfcDeepFoundation
    attributes:
      PredefinedType: OPTIONAL IfcCaissonFoundationTypeEnum
  IfcCaissonFoundationType:
    supertype: IfcDeepFoundationType
    attributes:
      PredefinedType: IfcCaissonFoundationTypeEnum
  IfcDeepFoundation: IfcBuildingElement
  IfcDeepFoundationType: IfcBuildingElementType
  IfcFacility: IfcSpatialStructureElement
  IfcFacilityPart: IfcSpatialStructureElement
  IfcGrid:
    attributes:
      add:
        UAxes: LIST [1:?] OF IfcGridAxis
        VAxes: LIST [1:?] OF IfcGridAxis
        WAxes: OPTIONAL LIST [1:?] OF IfcGridAxis
  IfcIndexedPolygonalFaceWithVoids:
    attributes:
      InnerCoordIndices: LIST [1:?] OF LIST [3:?] OF IfcPositiveInteger
  IfcLinearPlacement:
    attributes:
      PlacementMeasuredAlong: IfcCurve
      Distance: IfcDistanceExpression
      Orientation: OPTIONAL IfcOrientationExpression
      CartesianPosition: OPTIONAL IfcAxis2Placement3D
  IfcLinearPositioningElement:
    abstract: false
  IfcLocalPlacement:
    attributes:
      remove: [PlacementRelTo]
  IfcObjectPlacement:
    attributes:
      PlacementRelTo: OPTIONAL IfcObjectPlacement
    inverses:
      remove: [ReferencedByPlacements]
  IfcPath:
    attributes:
      EdgeList: LIST [1:?] OF IfcOrientedEdge
  IfcPile: IfcDeepFoundation
  IfcPileType: IfcDeepFoundationType
  IfcPolyLoop:
    attributes:
      Polygon: LIST [3:?] OF IfcCartesianPoint
  IfcPositioningElement:
    inverses:
      add:
        Positions: SET [0:?] OF IfcRelPositions FOR RelatingPositioningElement
  IfcProduct:
    inverses:
      add:
        PositionedRelativeTo: SET [0:1] OF IfcRelPositions FOR RelatedProducts
  IfcPropertyEnumeration:
    attributes:
      add:
        EnumerationValues: LIST [1:?] OF IfcValue
  IfcPropertyTableValue:
    attributes:
      add:
        DefiningValues: OPTIONAL LIST [1:?] OF IfcValue
  IfcRelPositions:
    supertype: IfcRelConnects
    attributes:
      RelatingPositioningElement: IfcPositioningElement
      RelatedProducts: SET [1:?] OF IfcProduct
  IfcStructuralLoadConfiguration:
    attributes:
      add:
        Locations: OPTIONAL LIST [1:?] OF LIST [1:2] OF IfcLengthMeasure
  IfcTendonConduit:
    supertype: IfcReinforcingElement
    attributes:
      PredefinedType: IfcTendonConduitTypeEnum
  IfcTendonConduitType:
    supertype: IfcReinforcingElementType
    attributes:
      PredefinedType: IfcTendonConduitTypeEnum
  IfcTypeProduct:
    attributes:
      add:
        RepresentationMaps: OPTIONAL LIST [1:?] OF IfcRepresentationMap
  IfcVibrationDamper:
    supertype: IfcElementComponent
    attributes:
      PredefinedType: OPTIONAL IfcVibrationDamperTypeEnum
  IfcVibrationDamperType:
    supertype: IfcElementComponentType
    attributes:
      PredefinedType: OPTIONAL IfcVibrationDamperTypeEnum
  IfcVirtualGridIntersection:
    attributes:
      add:
        IntersectingAxes: LIST [2:2] OF IfcGridAxis
