# Written by tools/make_deltas.py from IFC4X3_RC3.exp.
format: 1
schema: IFC4X3_RC3
base: IFC4X3_RC4
where_rules: IFC4X3_RC3

enumerations:
  IfcAlignmentCantSegmentTypeEnum:
    add: [BIQUADRATICPARABOLA]
    remove: [HELMERTCURVE]
  IfcAlignmentHorizontalSegmentTypeEnum:
    add: [BIQUADRATICPARABOLA, CUBICSPIRAL]
    remove: [HELMERTCURVE]
  IfcAudioVisualApplianceTypeEnum:
    add: [RAILWAY_COMMUNICATION_TERMINAL]
    remove: [COMMUNICATIONTERMINAL, RECORDINGEQUIPMENT]
  IfcBuiltSystemTypeEnum:
    add: [MOORINGSYSTEM]
  IfcCommunicationsApplianceTypeEnum:
    add: [INTELLIGENT_PERIPHERAL, IP_NETWORK_EQUIPMENT, OPTICAL_NETWORK_UNIT]
    remove: [INTELLIGENTPERIPHERAL, IPNETWORKEQUIPMENT, LINESIDEELECTRONICUNIT, OPTICALLINETERMINAL, OPTICALNETWORKUNIT,
      RADIOBLOCKCENTER]
  IfcDistributionBoardTypeEnum:
    remove: [DISPATCHINGBOARD]
  IfcDistributionSystemEnum:
    remove: [FIXEDTRANSMISSIONNETWORK, MOBILENETWORK, MONITORINGSYSTEM, OPERATIONALTELEPHONYSYSTEM]
  IfcMarinePartTypeEnum:
    add: [STORAGE]
    remove: [STORAGEAREA]
  IfcMobileTelecommunicationsApplianceTypeEnum:
    add: [REMOTE_RADIO_UNIT]
    remove: [GATEWAY_GPRS_SUPPORT_NODE, MOBILESWITCHINGCENTER, MSCSERVER, PACKETCONTROLUNIT, REMOTERADIOUNIT,
      SERVICE_GPRS_SUPPORT_NODE, SUBSCRIBERSERVER]
  IfcReferentTypeEnum:
    remove: [BOUNDARY, INTERSECTION, LANDMARK, POSITION]
  IfcSpatialZoneTypeEnum:
    remove: [INTERFERENCE]
  IfcUnitaryControlElementTypeEnum:
    remove: [BASESTATIONCONTROLLER]

entities:
  IfcAlignmentCantSegment:
    attributes:
      StartDistAlong: IfcLengthMeasure
      HorizontalLength: IfcPositiveLengthMeasure
      StartCantLeft: IfcLengthMeasure
      EndCantLeft: OPTIONAL IfcLengthMeasure
      StartCantRight: IfcLengthMeasure
      EndCantRight: OPTIONAL IfcLengthMeasure
      SmoothingLength: OPTIONAL IfcPositiveLengthMeasure
      PredefinedType: IfcAlignmentCantSegmentTypeEnum
  IfcAlignmentVerticalSegment:
    attributes:
      add:
        HorizontalLength: IfcPositiveLengthMeasure
        RadiusOfCurvature: OPTIONAL IfcPositiveLengthMeasure
  IfcCosine:
    attributes:
      add:
        ConstantTerm: IfcReal
  IfcDirectrixDistanceSweptAreaSolid:
    supertype: IfcSweptAreaSolid
    abstract: true
    attributes:
      Directrix: IfcCurve
      StartDistance: OPTIONAL IfcPointByDistanceExpression
      EndDistance: OPTIONAL IfcPointByDistanceExpression
  IfcElement:
    inverses:
      remove: [HasSurfaceFeatures]
  IfcInclinedReferenceSweptAreaSolid:
    supertype: IfcDirectrixDistanceSweptAreaSolid
    attributes:
      FixedAxisVertical: OPTIONAL IfcBoolean
  IfcLinearElement:
    abstract: true
  IfcProduct:
    inverses:
      add:
        PositionedRelativeTo: SET [0:1] OF IfcRelPositions FOR RelatedProducts
  IfcRelInterferesElements:
    attributes:
      remove: [InterferenceSpace]
  IfcSecondOrderPolynomialSpiral:
    attributes:
      add:
        ConstantTerm: OPTIONAL IfcReal
  IfcSine:
    attributes:
      add:
        LinearTerm: IfcLengthMeasure
      remove: [ConstantTerm]
  IfcSurfaceFeature:
    inverses: {}
  IfcThirdOrderPolynomialSpiral:
    attributes:
      QubicTerm: IfcLengthMeasure
      QuadraticTerm: OPTIONAL IfcLengthMeasure
      LinearTerm: OPTIONAL IfcLengthMeasure
  IfcVienneseBend:
    supertype: IfcBoundedCurve
    attributes:
      StartCurvature: IfcCurvatureMeasure
      EndCurvature: IfcCurvatureMeasure
      GravityCenterHeight: IfcLengthMeasure
      SegmentLength: IfcLengthMeasure

remove: [IfcRelAdheresToElement, IfcSeventhOrderPolynomialSpiral]
