# Written by tools/make_deltas.py from IFC4X3_RC1.exp.
format: 1
schema: IFC4X3_RC1
base: IFC4X3_RC3
where_rules: IFC4X3_RC1

enumerations:
  IfcDiscreteAccessoryTypeEnum:
    remove: [POINTMACHINEMOUNTINGDEVICE, POINT_MACHINE_LOCKING_DEVICE]
  IfcDoorTypeOperationEnum:
    add: [DOUBLE_DOOR_SINGLE_SWING, DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_LEFT, DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_RIGHT,
      DOUBLE_DOOR_DOUBLE_SWING, DOUBLE_DOOR_SLIDING, DOUBLE_DOOR_FOLDING, REVOLVING]
    remove: [LIFTING_HORIZONTAL, LIFTING_VERTICAL_LEFT, LIFTING_VERTICAL_RIGHT, REVOLVING_VERTICAL,
      DOUBLE_PANEL_DOUBLE_SWING, DOUBLE_PANEL_FOLDING, DOUBLE_PANEL_LIFTING_VERTICAL, DOUBLE_PANEL_SINGLE_SWING,
      DOUBLE_PANEL_SINGLE_SWING_OPPOSITE_LEFT, DOUBLE_PANEL_SINGLE_SWING_OPPOSITE_RIGHT, DOUBLE_PANEL_SLIDING,
      REVOLVING_HORIZONTAL]
  IfcFireSuppressionTerminalTypeEnum:
    remove: [FIREMONITOR]
  IfcMarineFacilityTypeEnum:
    add: [EMBANKMENT]
    remove: [REVETMENT]
  IfcNullStyle: [NULL]
  IfcSpaceTypeEnum:
    remove: [BERTH]
  IfcTransitionCurveType: [BIQUADRATICPARABOLA, BLOSSCURVE, CLOTHOIDCURVE, COSINECURVE, CUBICPARABOLA, SINECURVE]
  IfcTransportElementFixedTypeEnum:
    remove: [HAULINGGEAR]

selects:
  IfcLinearAxisSelect: [IfcCurve, IfcLinearAxisWithInclination]
  IfcPresentationStyleSelect: [IfcCurveStyle, IfcFillAreaStyle, IfcNullStyle, IfcSurfaceStyle, IfcTextStyle]
  IfcSpatialReferenceSelect: [IfcProduct, IfcSystem]
  IfcStyleAssignmentSelect: [IfcPresentationStyle, IfcPresentationStyleAssignment]

entities:
  IfcAlignment2DCant:
    supertype: IfcAxisLateralInclination
    attributes:
      Segments: LIST [1:?] OF IfcAlignment2DCantSegment
      RailHeadDistance: IfcPositiveLengthMeasure
  IfcAlignment2DCantSegLine: IfcAlignment2DCantSegment
  IfcAlignment2DCantSegTransition:
    supertype: IfcAlignment2DCantSegment
    attributes:
      StartRadius: OPTIONAL IfcPositiveLengthMeasure
      EndRadius: OPTIONAL IfcPositiveLengthMeasure
      IsStartRadiusCCW: IfcBoolean
      IsEndRadiusCCW: IfcBoolean
      TransitionCurveType: IfcTransitionCurveType
  IfcAlignment2DCantSegment:
    supertype: IfcAlignment2DSegment
    abstract: true
    attributes:
      StartDistAlong: IfcPositiveLengthMeasure
      HorizontalLength: IfcPositiveLengthMeasure
      StartCantLeft: IfcLengthMeasure
      EndCantLeft: OPTIONAL IfcLengthMeasure
      StartCantRight: IfcLengthMeasure
      EndCantRight: OPTIONAL IfcLengthMeasure
    inverses:
      ToCant: SET [1:1] OF IfcAlignment2DCant FOR Segments
  IfcAlignment2DHorizontal:
    supertype: IfcGeometricRepresentationItem
    attributes:
      StartDistAlong: OPTIONAL IfcLengthMeasure
      Segments: LIST [1:?] OF IfcAlignment2DHorizontalSegment
    inverses:
      ToAlignmentCurve: SET [1:?] OF IfcAlignmentCurve FOR Horizontal
  IfcAlignment2DHorizontalSegment:
    supertype: IfcAlignment2DSegment
    attributes:
      CurveGeometry: IfcCurveSegment2D
    inverses:
      ToHorizontal: SET [1:1] OF IfcAlignment2DHorizontal FOR Segments
  IfcAlignment2DSegment:
    supertype: IfcGeometricRepresentationItem
    abstract: true
    attributes:
      TangentialContinuity: OPTIONAL IfcBoolean
      StartTag: OPTIONAL IfcLabel
      EndTag: OPTIONAL IfcLabel
  IfcAlignment2DVerSegCircularArc:
    supertype: IfcAlignment2DVerticalSegment
    attributes:
      Radius: IfcPositiveLengthMeasure
      IsConvex: IfcBoolean
  IfcAlignment2DVerSegLine: IfcAlignment2DVerticalSegment
  IfcAlignment2DVerSegParabolicArc:
    supertype: IfcAlignment2DVerticalSegment
    attributes:
      ParabolaConstant: IfcPositiveLengthMeasure
      IsConvex: IfcBoolean
  IfcAlignment2DVerSegTransition:
    supertype: IfcAlignment2DVerticalSegment
    attributes:
      StartRadius: OPTIONAL IfcPositiveLengthMeasure
      EndRadius: OPTIONAL IfcPositiveLengthMeasure
      IsStartRadiusCCW: IfcBoolean
      IsEndRadiusCCW: IfcBoolean
      TransitionCurveType: IfcTransitionCurveType
  IfcAlignment2DVertical:
    supertype: IfcGeometricRepresentationItem
    attributes:
      Segments: LIST [1:?] OF IfcAlignment2DVerticalSegment
    inverses:
      ToAlignmentCurve: SET [1:1] OF IfcAlignmentCurve FOR Vertical
  IfcAlignment2DVerticalSegment:
    supertype: IfcAlignment2DSegment
    abstract: true
    attributes:
      StartDistAlong: IfcLengthMeasure
      HorizontalLength: IfcPositiveLengthMeasure
      StartHeight: IfcLengthMeasure
      StartGradient: IfcRatioMeasure
    inverses:
      ToVertical: SET [1:1] OF IfcAlignment2DVertical FOR Segments
  IfcAlignmentCurve:
    supertype: IfcBoundedCurve
    attributes:
      Horizontal: IfcAlignment2DHorizontal
      Vertical: OPTIONAL IfcAlignment2DVertical
      Tag: OPTIONAL IfcLabel
  IfcAxisLateralInclination:
    supertype: IfcGeometricRepresentationItem
    abstract: true
    inverses:
      ToLinearAxis: SET [1:1] OF IfcLinearAxisWithInclination FOR Inclinating
  IfcBoundedCurve:
    inverses:
      PositioningElement: SET [0:1] OF IfcLinearPositioningElement FOR Axis
  IfcBridgePart: IfcFacilityPart
  IfcCircularArcSegment2D:
    supertype: IfcCurveSegment2D
    attributes:
      Radius: IfcPositiveLengthMeasure
      IsCCW: IfcBoolean
  IfcCompositeCurve:
    attributes:
      add:
        Segments: LIST [1:?] OF IfcCompositeCurveSegment
  IfcCompositeCurveSegment:
    supertype: IfcGeometricRepresentationItem
    attributes:
      Transition: IfcTransitionCode
      SameSense: IfcBoolean
      ParentCurve: IfcCurve
    inverses:
      UsingCurves: SET [1:?] OF IfcCompositeCurve FOR Segments
  IfcCurveSegment2D:
    supertype: IfcBoundedCurve
    abstract: true
    attributes:
      StartPoint: IfcCartesianPoint
      StartDirection: IfcPlaneAngleMeasure
      SegmentLength: IfcPositiveLengthMeasure
  IfcDirectrixCurveSweptAreaSolid:
    attributes:
      add:
        StartParam: OPTIONAL IfcParameterValue
        EndParam: OPTIONAL IfcParameterValue
  IfcDirectrixDistanceSweptAreaSolid:
    attributes:
      add:
        StartDistance: OPTIONAL IfcDistanceExpression
        EndDistance: OPTIONAL IfcDistanceExpression
  IfcDistanceExpression:
    supertype: IfcGeometricRepresentationItem
    attributes:
      DistanceAlong: IfcLengthMeasure
      OffsetLateral: OPTIONAL IfcLengthMeasure
      OffsetVertical: OPTIONAL IfcLengthMeasure
      OffsetLongitudinal: OPTIONAL IfcLengthMeasure
      AlongHorizontal: OPTIONAL IfcBoolean
  IfcFillAreaStyle:
    attributes:
      add:
        ModelorDraughting: OPTIONAL IfcBoolean
      remove: [ModelOrDraughting]
  IfcInclinedReferenceSweptAreaSolid:
    attributes:
      add:
        Inclinating: IfcAxisLateralInclination
  IfcLineSegment2D: IfcCurveSegment2D
  IfcLinearAxisWithInclination:
    supertype: IfcGeometricRepresentationItem
    attributes:
      Directrix: IfcCurve
      Inclinating: IfcAxisLateralInclination
  IfcLinearPlacement:
    attributes:
      PlacementMeasuredAlong: IfcCurve
      Distance: IfcDistanceExpression
      Orientation: OPTIONAL IfcOrientationExpression
      CartesianPosition: OPTIONAL IfcAxis2Placement3D
  IfcLinearPlacementWithInclination:
    supertype: IfcLinearPlacement
    attributes:
      Inclinating: IfcAxisLateralInclination
  IfcLinearPositioningElement:
    attributes:
      Axis: IfcCurve
  IfcLinearSpanPlacement:
    supertype: IfcLinearPlacement
    attributes:
      Span: IfcPositiveLengthMeasure
  IfcMapConversion:
    attributes:
      remove: [ScaleY, ScaleZ]
  IfcMarineFacility:
    attributes:
      PredefinedType: IfcMarineFacilityTypeEnum
  IfcOffsetCurveByDistances:
    attributes:
      add:
        OffsetValues: LIST [1:?] OF IfcDistanceExpression
  IfcOrientationExpression:
    supertype: IfcGeometricRepresentationItem
    attributes:
      LateralAxisDirection: IfcDirection
      VerticalAxisDirection: IfcDirection
  IfcPavement:
    attributes:
      Flexible: OPTIONAL IfcBoolean
  IfcPavementType:
    attributes:
      Flexible: IfcBoolean
  IfcPlacement:
    attributes:
      Location: IfcCartesianPoint
  IfcPresentationStyleAssignment:
    attributes:
      Styles: SET [1:?] OF IfcPresentationStyleSelect
  IfcRailway:
    attributes: {}
  IfcRoad:
    attributes: {}
  IfcSectionedSolidHorizontal:
    attributes:
      add:
        CrossSectionPositions: LIST [2:?] OF IfcDistanceExpression
  IfcSectionedSurface:
    attributes:
      add:
        CrossSectionPositions: LIST [2:?] OF IfcDistanceExpression
  IfcStyledItem:
    attributes:
      add:
        Styles: SET [1:?] OF IfcStyleAssignmentSelect
  IfcTransitionCurveSegment2D:
    supertype: IfcCurveSegment2D
    attributes:
      StartRadius: OPTIONAL IfcPositiveLengthMeasure
      EndRadius: OPTIONAL IfcPositiveLengthMeasure
      IsStartRadiusCCW: IfcBoolean
      IsEndRadiusCCW: IfcBoolean
      TransitionCurveType: IfcTransitionCurveType

remove: [IfcAlignmentCant, IfcAlignmentCantSegment, IfcAlignmentCantSegmentTypeEnum, IfcAlignmentHorizontal,
  IfcAlignmentHorizontalSegment, IfcAlignmentHorizontalSegmentTypeEnum, IfcAlignmentParameterSegment,
  IfcAlignmentSegment, IfcAlignmentVertical, IfcAlignmentVerticalSegment, IfcAlignmentVerticalSegmentTypeEnum,
  IfcAxis2PlacementLinear, IfcClothoid, IfcCosine, IfcCurveMeasureSelect, IfcCurveSegment,
  IfcDirectrixDerivedReferenceSweptAreaSolid, IfcGradientCurve, IfcLinearElement, IfcPavementTypeEnum,
  IfcPointByDistanceExpression, IfcPolynomialCurve, IfcRailwayTypeEnum, IfcRoadTypeEnum, IfcSecondOrderPolynomialSpiral,
  IfcSegment, IfcSegmentedReferenceCurve, IfcSine, IfcSpiral, IfcThirdOrderPolynomialSpiral, IfcVienneseBend]
