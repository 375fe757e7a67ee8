# Written by tools/make_deltas.py from ALIGNMENT_1_0_DRAFT.exp.
format: 1
schema: IFC4_ALIGNMENT
base: IFC4

enumerations:
  IfcAlignmentTypeEnum: [ABSOLUTE, USERDEFINED, NOTDEFINED]
  IfcBuildingElementProxyTypeEnum:
    remove: [PROVISIONFORSPACE]
  IfcExternalSpatialElementTypeEnum:
    add: [NOTDEFIEND]
    remove: [NOTDEFINED]
  IfcSensorTypeEnum:
    remove: [COSENSOR]

selects:
  IfcBooleanOperand:
    remove: [IfcTessellatedFaceSet]
  IfcSimpleValue:
    remove: [IfcBinary]

entities:
  IfcAlignment:
    supertype: IfcPositioningElement
    attributes:
      PredefinedType: OPTIONAL IfcAlignmentTypeEnum
      Horizontal: OPTIONAL IfcAlignment2DHorizontal
      Vertical: OPTIONAL IfcAlignment2DVertical
      LinearRefMethod: OPTIONAL IfcLabel
    inverses:
      ContainedInStructure: SET [0:1] OF IfcRelContainedInSpatialStructure FOR RelatedElements
  IfcAlignment2DHorizontal:
    attributes:
      StartDistAlong: OPTIONAL IfcLengthMeasure
      Segments: LIST [1:?] OF UNIQUE IfcAlignment2DHorizontalSegment
    inverses:
      ToAlignment: SET [1:?] OF IfcAlignment FOR Horizontal
  IfcAlignment2DHorizontalSegment:
    supertype: IfcAlignment2DSegment
    attributes:
      CurveGeometry: IfcCurveSegment2D
    inverses:
      ToHorizontal: SET [1:1] OF IfcAlignment2DHorizontal FOR Segments
  IfcAlignment2DSegment:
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
    attributes:
      Segments: LIST [1:?] OF UNIQUE IfcAlignment2DVerticalSegment
    inverses:
      ToAlignment: SET [1:1] OF IfcAlignment FOR Vertical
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
  IfcCircularArcSegment2D:
    supertype: IfcCurveSegment2D
    attributes:
      Radius: IfcPositiveLengthMeasure
      IsCcw: IfcBoolean
  IfcClothoidalArcSegment2D:
    supertype: IfcCurveSegment2D
    attributes:
      StartRadius: OPTIONAL IfcPositiveLengthMeasure
      IsCcw: IfcBoolean
      IsEntry: IfcBoolean
      ClothoidConstant: IfcReal
  IfcCurveSegment2D:
    supertype: IfcBoundedCurve
    abstract: true
    attributes:
      StartPoint: IfcCartesianPoint
      StartDirection: IfcPlaneAngleMeasure
      SegmentLength: IfcPositiveLengthMeasure
  IfcGrid: IfcPositioningElement
  IfcIndexedColourMap:
    attributes:
      MappedTo: IfcTessellatedFaceSet
      Overrides: OPTIONAL IfcSurfaceStyleShading
      Colours: IfcColourRgbList
      ColourIndex: LIST [1:?] OF IfcPositiveInteger
  IfcLineSegment2D: IfcCurveSegment2D
  IfcMaterialLayer:
    attributes:
      add:
        Priority: OPTIONAL IfcNormalisedRatioMeasure
  IfcMaterialProfile:
    attributes:
      add:
        Priority: OPTIONAL IfcNormalisedRatioMeasure
  IfcPositioningElement:
    supertype: IfcProduct
    abstract: true
  IfcSurfaceStyleRendering:
    attributes:
      Transparency: OPTIONAL IfcNormalisedRatioMeasure
      DiffuseColour: OPTIONAL IfcColourOrFactor
      TransmissionColour: OPTIONAL IfcColourOrFactor
      DiffuseTransmissionColour: OPTIONAL IfcColourOrFactor
      ReflectionColour: OPTIONAL IfcColourOrFactor
      SpecularColour: OPTIONAL IfcColourOrFactor
      SpecularHighlight: OPTIONAL IfcSpecularHighlightSelect
      ReflectanceMethod: IfcReflectanceMethodEnum
  IfcSurfaceStyleShading:
    attributes:
      remove: [Transparency]
  IfcTendonType:
    attributes:
      add:
        SheethDiameter: OPTIONAL IfcPositiveLengthMeasure
      remove: [SheathDiameter]
  IfcTessellatedFaceSet:
    attributes:
      add:
        Normals: OPTIONAL LIST [1:?] OF LIST [3:3] OF IfcParameterValue
        Closed: OPTIONAL IfcBoolean
  IfcTriangulatedFaceSet:
    attributes:
      add:
        NormalIndex: OPTIONAL LIST [1:?] OF LIST [3:3] OF IfcPositiveInteger
      remove: [Normals, Closed, PnIndex]

remove: [IfcIndexedPolygonalFace, IfcIndexedPolygonalFaceWithVoids, IfcIntersectionCurve, IfcPolygonalFaceSet,
  IfcPreferredSurfaceCurveRepresentation, IfcSeamCurve, IfcSphericalSurface, IfcSurfaceCurve, IfcToroidalSurface]
