# Written by tools/make_deltas.py from IfcOpenShell 0.8.5.
format: 1
schema: IFC4X1
base: IFC4
where_rules: IFC4X1

enumerations:
  IfcAlignmentTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcReferentTypeEnum: [KILOPOINT, MILEPOINT, STATION, USERDEFINED, NOTDEFINED]
  IfcTransitionCurveType: [BIQUADRATICPARABOLA, BLOSSCURVE, CLOTHOIDCURVE, COSINECURVE, CUBICPARABOLA, SINECURVE]

selects:
  IfcResourceObjectSelect:
    add: [IfcShapeAspect]

entities:
  IfcAlignment:
    supertype: IfcLinearPositioningElement
    attributes:
      PredefinedType: OPTIONAL IfcAlignmentTypeEnum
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
  IfcCartesianPointList2D:
    attributes:
      add:
        TagList: OPTIONAL LIST [1:?] OF IfcLabel
  IfcCartesianPointList3D:
    attributes:
      add:
        TagList: OPTIONAL LIST [1:?] OF IfcLabel
  IfcCircularArcSegment2D:
    supertype: IfcCurveSegment2D
    attributes:
      Radius: IfcPositiveLengthMeasure
      IsCCW: IfcBoolean
  IfcCurveSegment2D:
    supertype: IfcBoundedCurve
    abstract: true
    attributes:
      StartPoint: IfcCartesianPoint
      StartDirection: IfcPlaneAngleMeasure
      SegmentLength: IfcPositiveLengthMeasure
  IfcDistanceExpression:
    supertype: IfcGeometricRepresentationItem
    attributes:
      DistanceAlong: IfcLengthMeasure
      OffsetLateral: OPTIONAL IfcLengthMeasure
      OffsetVertical: OPTIONAL IfcLengthMeasure
      OffsetLongitudinal: OPTIONAL IfcLengthMeasure
      AlongHorizontal: OPTIONAL IfcBoolean
  IfcGrid:
    supertype: IfcPositioningElement
    inverses: {}
  IfcLineSegment2D: IfcCurveSegment2D
  IfcLinearPlacement:
    supertype: IfcObjectPlacement
    attributes:
      PlacementRelTo: IfcCurve
      Distance: IfcDistanceExpression
      Orientation: OPTIONAL IfcOrientationExpression
      CartesianPosition: OPTIONAL IfcAxis2Placement3D
  IfcLinearPositioningElement:
    supertype: IfcPositioningElement
    abstract: true
    attributes:
      Axis: IfcCurve
  IfcOffsetCurve:
    supertype: IfcCurve
    abstract: true
    attributes:
      BasisCurve: IfcCurve
  IfcOffsetCurve2D:
    supertype: IfcOffsetCurve
    attributes:
      remove: [BasisCurve]
  IfcOffsetCurve3D:
    supertype: IfcOffsetCurve
    attributes:
      remove: [BasisCurve]
  IfcOffsetCurveByDistances:
    supertype: IfcOffsetCurve
    attributes:
      OffsetValues: LIST [1:?] OF IfcDistanceExpression
      Tag: OPTIONAL IfcLabel
  IfcOrientationExpression:
    supertype: IfcGeometricRepresentationItem
    attributes:
      LateralAxisDirection: IfcDirection
      VerticalAxisDirection: IfcDirection
  IfcPositioningElement:
    supertype: IfcProduct
    abstract: true
    inverses:
      ContainedInStructure: SET [0:1] OF IfcRelContainedInSpatialStructure FOR RelatedElements
  IfcReferent:
    supertype: IfcPositioningElement
    attributes:
      PredefinedType: OPTIONAL IfcReferentTypeEnum
      RestartDistance: OPTIONAL IfcLengthMeasure
  IfcSectionedSolid:
    supertype: IfcSolidModel
    abstract: true
    attributes:
      Directrix: IfcCurve
      CrossSections: LIST [2:?] OF IfcProfileDef
  IfcSectionedSolidHorizontal:
    supertype: IfcSectionedSolid
    attributes:
      CrossSectionPositions: LIST [2:?] OF IfcDistanceExpression
      FixedAxisVertical: IfcBoolean
  IfcShapeAspect:
    inverses:
      HasExternalReferences: SET [0:?] OF IfcExternalReferenceRelationship FOR RelatedResourceObjects
  IfcTransitionCurveSegment2D:
    supertype: IfcCurveSegment2D
    attributes:
      StartRadius: OPTIONAL IfcPositiveLengthMeasure
      EndRadius: OPTIONAL IfcPositiveLengthMeasure
      IsStartRadiusCCW: IfcBoolean
      IsEndRadiusCCW: IfcBoolean
      TransitionCurveType: IfcTransitionCurveType
  IfcTriangulatedIrregularNetwork:
    supertype: IfcTriangulatedFaceSet
    attributes:
      Flags: LIST [1:?] OF IfcInteger
