# CRBIM with what IFC4 ADD2 changed in 2016. The standard cites IFC4x1 with no date (1.4), and later toolkits write
# these forms. This undoes what IFC4_ALIGNMENT takes from IFC4.
format: 1
schema: CRBIM_ADD2
base: CRBIM

enumerations:
  IfcBuildingElementProxyTypeEnum:
    add: [PROVISIONFORSPACE]
  IfcExternalSpatialElementTypeEnum:
    add: [NOTDEFINED]
    remove: [NOTDEFIEND]
  IfcPreferredSurfaceCurveRepresentation: [CURVE3D, PCURVE_S1, PCURVE_S2]
  IfcSensorTypeEnum:
    add: [COSENSOR]

selects:
  IfcBooleanOperand:
    add: [IfcTessellatedFaceSet]
  IfcCurveOnSurface:
    add: [IfcSurfaceCurve]
  IfcSimpleValue:
    add: [IfcBinary]

entities:
  IfcIndexedColourMap:
    attributes:
      MappedTo: IfcTessellatedFaceSet
      Opacity: OPTIONAL IfcNormalisedRatioMeasure
      Colours: IfcColourRgbList
      ColourIndex: LIST [1:?] OF IfcPositiveInteger
  IfcIndexedPolygonalFace:
    supertype: IfcTessellatedItem
    attributes:
      CoordIndex: LIST [3:?] OF IfcPositiveInteger
    inverses:
      ToFaceSet: SET [1:?] OF IfcPolygonalFaceSet FOR Faces
  IfcIndexedPolygonalFaceWithVoids:
    supertype: IfcIndexedPolygonalFace
    attributes:
      InnerCoordIndices: LIST [1:?] OF LIST [3:?] OF UNIQUE IfcPositiveInteger
  IfcIntersectionCurve: IfcSurfaceCurve
  IfcMaterialLayer:
    attributes:
      add:
        Priority: OPTIONAL IfcInteger
  IfcMaterialProfile:
    attributes:
      add:
        Priority: OPTIONAL IfcInteger
  IfcPolygonalFaceSet:
    supertype: IfcTessellatedFaceSet
    attributes:
      Closed: OPTIONAL IfcBoolean
      Faces: LIST [1:?] OF IfcIndexedPolygonalFace
      PnIndex: OPTIONAL LIST [1:?] OF IfcPositiveInteger
  IfcSeamCurve: IfcSurfaceCurve
  IfcSphericalSurface:
    supertype: IfcElementarySurface
    attributes:
      Radius: IfcPositiveLengthMeasure
  IfcSurfaceCurve:
    supertype: IfcCurve
    attributes:
      Curve3D: IfcCurve
      AssociatedGeometry: LIST [1:2] OF IfcPcurve
      MasterRepresentation: IfcPreferredSurfaceCurveRepresentation
  IfcSurfaceStyleRendering:
    attributes:
      remove: [Transparency]
  IfcSurfaceStyleShading:
    attributes:
      add:
        Transparency: OPTIONAL IfcNormalisedRatioMeasure
  IfcTendonType:
    attributes:
      add:
        SheathDiameter: OPTIONAL IfcPositiveLengthMeasure
      remove: [SheethDiameter]
  IfcTessellatedFaceSet:
    attributes:
      remove: [Normals, Closed]
  IfcToroidalSurface:
    supertype: IfcElementarySurface
    attributes:
      MajorRadius: IfcPositiveLengthMeasure
      MinorRadius: IfcPositiveLengthMeasure
  IfcTriangulatedFaceSet:
    attributes:
      Normals: OPTIONAL LIST [1:?] OF LIST [3:3] OF IfcParameterValue
      Closed: OPTIONAL IfcBoolean
      CoordIndex: LIST [1:?] OF LIST [3:3] OF IfcPositiveInteger
      PnIndex: OPTIONAL LIST [1:?] OF IfcPositiveInteger
