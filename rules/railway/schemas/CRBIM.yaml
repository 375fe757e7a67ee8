# CRBIM 1002-2015. It builds on the IFC4x1 of 2015, which is IFC4 with Alignment 1.0.
format: 1
schema: CRBIM
base: IFC4_ALIGNMENT

enumerations:
  # 5.2
  IfcAlignmentTypeEnum: [ABSOLUTE, CHAINAGESYSTEM, USERDEFINED, NOTDEFINED]
  IfcTransitionCurveTypeEnum:
    [BLOSSCURVE, CLOTHOIDCURVE, SINUSOIDALCURVE, COSINSOIDALCURVE, CUBICPARABOLAS, USERDEFINED, NOTDEFINED]

entities:
  # 5.3. The other entities of table 5.1 are as Alignment 1.0 has them.
  IfcAlignment2DHorizontal:
    attributes:
      add: {ChainageSystem: OPTIONAL IfcChainageSystem}
  IfcCircularArcSegment2D:
    attributes:
      Radius: IfcPositiveLengthMeasure
      IsCCW: IfcBoolean
  IfcTransitionCurve2D:
    supertype: IfcCurveSegment2D
    # 5.3.10.3 makes both radii mandatory, but table 5.10 reads a missing one as infinite, and no number can say that.
    attributes:
      StartRadius: OPTIONAL IfcPositiveLengthMeasure
      IsCCW: IfcBoolean
      EndRadius: OPTIONAL IfcPositiveLengthMeasure
      TransitionCurveType: IfcTransitionCurveTypeEnum
  IfcChainageSystem:
    attributes:
      Segments: LIST [1:?] OF IfcChainageSystemSegment
    inverses:
      ToHorizontal: SET [1:1] OF IfcAlignment2DHorizontal FOR ChainageSystem
  IfcChainageSystemSegment:
    attributes:
      StartDistAlong: IfcLengthMeasure
      Length: IfcLengthMeasure
      StartChainageNominal: IfcReal
      IsChainageNominalIncrease: IfcBoolean
      Prefix: IfcLabel
    inverses:
      ToChainageSystem: SET [1:1] OF IfcChainageSystem FOR Segments

# IfcTransitionCurve2D takes its place among the subtypes of IfcCurveSegment2D (5.3.7.3).
remove: [IfcClothoidalArcSegment2D]
