# IFC-ShieldTunnel (IAI Japan, 2010), section 4.10. Misspelt names are the report's own, and files use them.
format: 1
schema: IFCSHIELDTUNNEL
base: IFC2X3

enumerations:
  IfcStShaftShapeEnum: [ROUND, RECTANGLE, USERDEFINED, NOTDEFINED]
  IfcStTunnelShapeEnum: [ROUND, MULTIFACE, ELLIPSE, RECTANGLE, USERDEFINED, NOTDEFINED]
  IfcStAboveOrUnderGroundEnum: [ABOVEGROUND, UNDERGROUND]
  IfcAnglePositonEnum: [STRAIGHT, BOTHSIDES, LEFTSIDE, RIGHTSIDE]
  IfcStSegmentTypeEnum: [BOXTYPE, FLATTYPE, FLEXIBLETYPE, USERDEFINED, NOTDEFINED]
  IfcStJointTypeEnum: [BOLTANDNUT, HINGECOUPLER, PINCOULPER, WEDGE, MORTISEANDTENON, USERDEFINED, NOTDEFINED]
  IfcStMuckRemovalFacilityTypeEnum: [RAILSYSTEM, CONVEYORSYSTEM, PIPELINESYSTEM, USERDEFINED, NOTDEFINED]
  IfcStMaterialHandlingFacilityTypeEnum:
    [TUNNELMATERIALHANDLINGSYSYTEM, SHAFTMATERIALHANDLINGSYSTEM, COUNTINUOUSMATERIALHANDLINGSYSTEM, USERDEFINED,
     NOTDEFINED]
  IfcStDischargeFacilityTypeEnum: [TUNNELDISCHARGESYSTEM, SHAFTDISCHARGESYSTEM, USERDEFINED, NOTDEFINED]
  IfcStGasMonitoringDeviceEnum: [COMBUSTIBLEGASDETECTION, HARMFULGASDETECTION, USERDEFINED, NOTDEFINED]
  IfcStSecondaryLiningFacilityTypeEnum:
    [NONTELESCOPICTYPE, NEEDLEBEAMTYPE, TELESCOPICTYPE, ASSEMBLYTYPE, USERDEFINED, NOTDEFINED]
  IfcStExcavationMethodEnum:
    [EARTHPRESSURE, MUDDYSOILPURESSURE, SLULLYTYPE, MANUALEXCAVATION, SEMIMECHANICAL, MECHANICAL, USERDEFINED,
     NOTDEFINED]

# 5.2 fills a void through IfcRelFillsElement, which in IFC2X3 takes only an IfcOpeningElement, and 4.10 does not
# make a void one. This select and the change to IfcRelFillsElement are ours: without them no file could follow 5.2.
selects:
  IfcStFilledVoidSelect: [IfcOpeningElement, IfcStVoidElement]

entities:
  IfcRelFillsElement:
    attributes:
      add: {RelatingOpeningElement: IfcStFilledVoidSelect}

  # Spaces
  IfcStGround:
    supertype: IfcSpatialStructureElement
    attributes:
      RefElevation: OPTIONAL IfcLengthMeasure
  IfcStStratum:
    supertype: IfcSpatialStructureElement
    attributes:
      Elevation: OPTIONAL IfcLengthMeasure
  IfcStStratumSpace: IfcSpatialStructureElement
  IfcCivilStructureElement: {supertype: IfcSpatialStructureElement, abstract: true}
  IfcStStructureElement: {supertype: IfcCivilStructureElement, abstract: true}
  IfcStShaft:
    supertype: IfcStStructureElement
    attributes:
      AxialSize: OPTIONAL IfcPositiveLengthMeasure
      AcrossSize: OPTIONAL IfcPositiveLengthMeasure
      ExcavationDepth: OPTIONAL IfcPositiveLengthMeasure
      ShaftAddress: OPTIONAL IfcPostalAddress
  IfcStTunnel:
    supertype: IfcStStructureElement
    attributes:
      ShieldOuterDiameter: OPTIONAL IfcPositiveLengthMeasure
  IfcStPrimaryLining:
    supertype: IfcStTunnel
    attributes:
      OuterDiameter: OPTIONAL IfcPositiveLengthMeasure
      InnerDiameter: OPTIONAL IfcPositiveLengthMeasure
  IfcStSegmentRing:
    supertype: IfcStPrimaryLining
    attributes:
      NumberOfSegments: OPTIONAL IfcCountMeasure
  IfcStSecondaryLining:
    supertype: IfcStTunnel
    attributes:
      OuterDiameter: OPTIONAL IfcPositiveLengthMeasure
      InnerDiameter: OPTIONAL IfcPositiveLengthMeasure
  IfcStServiceFacilitySpace:
    supertype: IfcStTunnel
    attributes:
      InnerDiameterOfTunnel: OPTIONAL IfcPositiveLengthMeasure
  IfcStObstacle:
    supertype: IfcCivilStructureElement
    attributes:
      AboveOrUnderGround: IfcStAboveOrUnderGroundEnum

  # Voids
  IfcStVoidElement: {supertype: IfcFeatureElementSubtraction, abstract: true}
  IfcStShaftVoidElement:
    supertype: IfcStVoidElement
    attributes:
      AxialSize: OPTIONAL IfcPositiveLengthMeasure
      AcrossSize: OPTIONAL IfcPositiveLengthMeasure
      ExcavationDepth: OPTIONAL IfcPositiveLengthMeasure
  IfcStTunnelVoidElement:
    supertype: IfcStVoidElement
    attributes:
      Diameter: OPTIONAL IfcPositiveLengthMeasure
  IfcStObstacleVoidElement: IfcStVoidElement

  # Ground, shafts and linings
  IfcStStratumElement: IfcCivilElement
  IfcStGroundwaterElement:
    supertype: IfcCivilElement
    attributes:
      Elevation: IfcLengthMeasure
      PiezometricWater: IfcBoolean
  IfcCivilElement: {supertype: IfcElement, abstract: true}
  IfcStElement: {supertype: IfcCivilElement, abstract: true}
  IfcStShaftElement:
    supertype: IfcStElement
    attributes:
      AxialSize: OPTIONAL IfcPositiveLengthMeasure
      AcrossSize: OPTIONAL IfcPositiveLengthMeasure
      OverallHeight: OPTIONAL IfcPositiveLengthMeasure
  IfcStEarthRetainingWallElement: IfcStElement
  IfcStAppurtenance: IfcStElement
  IfcStTunnelElement:
    supertype: IfcStElement
    attributes:
      DiameterOfTunnel: OPTIONAL IfcPositiveLengthMeasure
  IfcStSegmentElement:
    supertype: IfcStTunnelElement
    abstract: true
    attributes:
      SegmentAngle: OPTIONAL IfcCompoundPlaneAngleMeasure
      Thickness: OPTIONAL IfcPositiveLengthMeasure
      Width: OPTIONAL IfcPositiveLengthMeasure
      OuterRadius: OPTIONAL IfcPositiveLengthMeasure
      InnerRadius: OPTIONAL IfcPositiveLengthMeasure
      Weight: OPTIONAL IfcMassMeasure
      TaperAnglePositon: OPTIONAL IfcAnglePositonEnum
      TaperAngle: OPTIONAL IfcCompoundPlaneAngleMeasure
      InsertAnglePositon: OPTIONAL IfcAnglePositonEnum
      InsertAngle: OPTIONAL IfcCompoundPlaneAngleMeasure
      JointAnglePositon: OPTIONAL IfcAnglePositonEnum
      JoinAnlge: OPTIONAL IfcCompoundPlaneAngleMeasure
  IfcStKSegmentElement: IfcStSegmentElement
  IfcStASegmentElement: IfcStSegmentElement
  IfcStBSegmentElement: IfcStSegmentElement
  IfcStWaterproofingElement: {supertype: IfcStTunnelElement, abstract: true}
  IfcStSealingElement: IfcStWaterproofingElement
  IfcStCaulkingElement: IfcStWaterproofingElement
  IfcStBoltWaterproofingElement: IfcStWaterproofingElement
  IfcStSecondaryLiningElement:
    supertype: IfcStTunnelElement
    attributes:
      OuterDiameter: OPTIONAL IfcPositiveLengthMeasure
      InnerDiameter: OPTIONAL IfcPositiveLengthMeasure
  IfcStBackfillGroutingElement: IfcStTunnelElement
  IfcStJointStructureElement: {supertype: IfcStElement, abstract: true}
  IfcStSegmentJointElement: IfcStJointStructureElement
  IfcStRingJointElement: IfcStJointStructureElement
  IfcStAuxiliaryMeasureElement: IfcStElement
  IfcStServiceFacilityElement: IfcStElement

  # Temporary facilities
  IfcStTemporaryFacilityElement: {supertype: IfcStElement, abstract: true}
  IfcStConstructionFacilityElement: {supertype: IfcStTemporaryFacilityElement, abstract: true}
  IfcStStockYardElement: IfcStConstructionFacilityElement
  IfcStMuckRemovalFacilityElement: IfcStConstructionFacilityElement
  IfcStMaterialHandlingFacilityElement: IfcStConstructionFacilityElement
  IfcStElectricPowerSupplyFacilityElement: IfcStConstructionFacilityElement
  IfcStCommunicationFacilityElement: IfcStConstructionFacilityElement
  IfcStVentilationFacilityElement: IfcStConstructionFacilityElement
  IfcStSafetyWalkwayElement: IfcStConstructionFacilityElement
  IfcStWaterSupplyFacilityElement: IfcStConstructionFacilityElement
  IfcStDischargeFacilityElement: IfcStConstructionFacilityElement
  IfcStFireFightingFacilityElement: IfcStConstructionFacilityElement
  IfcStFirePreventionFacilityElement: IfcStConstructionFacilityElement
  IfcStGasesMonitoringDeviceElement: IfcStConstructionFacilityElement
  IfcStDeprtingFacilityElement: IfcStConstructionFacilityElement
  IfcStArrivingFacilityElement: IfcStConstructionFacilityElement
  IfcStTurningFacilityElement: IfcStConstructionFacilityElement
  IfcStPrimaryLiningFacilityElement: IfcStConstructionFacilityElement
  IfcStBackfillGroutingFacilityElement: IfcStConstructionFacilityElement
  IfcStWorkingPlatformCarElement: IfcStConstructionFacilityElement
  IfcStSecondaryLiningFacilityElement: IfcStConstructionFacilityElement
  IfcStPneumaticMethodFacilityElement: IfcStConstructionFacilityElement
  IfcStMuckTreatmentFacilityElement: IfcStConstructionFacilityElement
  IfcStFluidConveyanceFacilityElement: IfcStConstructionFacilityElement
  IfcStSlurrytreatmentFacilityElement: IfcStConstructionFacilityElement
  IfcStGravelremovalFacilityElement: IfcStConstructionFacilityElement
  IfcStPreservationOfTheEnvironmentElement: IfcStTemporaryFacilityElement
  IfcStSafetyAndHealthAdministrationElement: IfcStTemporaryFacilityElement

  # The shield machine
  IfcStShieldMachineElement: {supertype: IfcStElement, abstract: true}
  IfcStSkinPlateElement: IfcStShieldMachineElement
  IfcStExcavationUnitElement: IfcStShieldMachineElement
  IfcStDriveUnitElement: IfcStShieldMachineElement
  IfcStSegmentAssemblyUnitElement: IfcStShieldMachineElement
  IfcStHydraulicSystemElement: IfcStShieldMachineElement
  IfcStElectricalSystemeElement: IfcStShieldMachineElement
  IfcStControlSystemElement: IfcStShieldMachineElement
  IfcStAuxiliaryUnitElement: IfcStShieldMachineElement
  IfcStCuttingFaceStabilizationSystemElement: IfcStShieldMachineElement

  # Obstacles
  IfcStObstacleElement: {supertype: IfcStElement, abstract: true}
  IfcStAboveGroundStructureElement: IfcStObstacleElement
  IfcStUnderGroundStructureElement: IfcStObstacleElement

  # Measurements
  IfcStMeasurementSystem: {supertype: IfcStTemporaryFacilityElement, abstract: true}
  IfcStSurvey: IfcStMeasurementSystem
  IfcStMeasurementData: {supertype: IfcStMeasurementSystem, abstract: true}
  IfcStExcavationControlData: {supertype: IfcStMeasurementData, abstract: true}
  IfcStExcavationDailyReport: IfcStExcavationControlData
  IfcStRingReport: IfcStExcavationControlData
  IfcStMeasurementControlData: {supertype: IfcStMeasurementData, abstract: true}
  IfcStMeasurementPlan: IfcStMeasurementControlData
  IfcStMeasurementResultReport: IfcStMeasurementControlData
  IfcStSegmentMeasurmentData: IfcStMeasurementControlData
  IfcStGroundMeasurementData: IfcStMeasurementControlData
  IfcStNearStructureMeasurementData: IfcStMeasurementControlData
  IfcStRoadSurfaceMeasurementData: IfcStMeasurementControlData

  # Knowledge
  IfcStKnowledge: {supertype: IfcCivilElement, abstract: true}
  IfcStDesignDocument: IfcStKnowledge
  IfcStConstructionDocument: IfcStKnowledge
  IfcStCompletionDocument: IfcStKnowledge
  IfcStConstructionRecord: IfcStKnowledge
  IfcStReserchPaper: IfcStKnowledge

  # Types
  IfcCivilStructureElementType: IfcElementType
  IfcStShaftType:
    supertype: IfcCivilStructureElementType
    attributes:
      ShaftShape: IfcStShaftShapeEnum
  IfcStTunnelType:
    supertype: IfcCivilStructureElementType
    attributes:
      TunnelShape: IfcStTunnelShapeEnum
  IfcStSegmentType:
    supertype: IfcCivilStructureElementType
    attributes:
      SegmentType: IfcStSegmentTypeEnum
  IfcStJointType:
    supertype: IfcCivilStructureElementType
    attributes:
      JointType: IfcStJointTypeEnum
  IfcStMuckRemovalFacilityType:
    supertype: IfcCivilStructureElementType
    attributes:
      FacilityType: IfcStMuckRemovalFacilityTypeEnum
  IfcStMaterialHandlingFacilityType:
    supertype: IfcCivilStructureElementType
    attributes:
      FacilityType: IfcStMaterialHandlingFacilityTypeEnum
  IfcStDischargeFacilityType:
    supertype: IfcCivilStructureElementType
    attributes:
      FacilityType: IfcStDischargeFacilityTypeEnum
  IfcStGasMonitoringDeviceType:
    supertype: IfcCivilStructureElementType
    attributes:
      FacilityType: IfcStGasMonitoringDeviceEnum
  IfcStSecondaryLiningFacilityType:
    supertype: IfcCivilStructureElementType
    attributes:
      FacilityType: IfcStSecondaryLiningFacilityTypeEnum
  IfcStShieldMachineType:
    supertype: IfcCivilStructureElementType
    attributes:
      ExcavationMethod: IfcStExcavationMethodEnum
      ArticulationUnit: IfcBoolean

# As chapter 3 and the sheets of 4.5 to 4.8 spell them. A slip found only in a ONEOF list is not a second spelling.
spellings:
  IfcStAppurtenance: [IfcStAppurtenanceElement]
  IfcStSafetyWalkwayElement: [IfcStSefetyWalkwayElement]
  IfcStFireFightingFacilityElement: [IfcStFireFightinFacilityElement]
  IfcStGasesMonitoringDeviceElement: [IfcStGusesMonitoringDeviceElement]
  IfcStPneumaticMethodFacilityElement: [IfcStPneumaticMathodFacilityElement]
  IfcStSegmentMeasurmentData: [IfcStSegmentMeasurementData]
  IfcStGasMonitoringDeviceType: [IfcStGasesMonitoringDeviceType]
  IfcStShieldMachineType: [IfcStShieldMachineElementType]
  IfcAnglePositonEnum.BOTHSIDES: [BOTH]
  IfcAnglePositonEnum.LEFTSIDE: [LEFT]
  IfcAnglePositonEnum.RIGHTSIDE: [RIGHT]
  IfcStMuckRemovalFacilityTypeEnum.RAILSYSTEM: [RAILSYSYSTEM]
  IfcStGasMonitoringDeviceEnum.COMBUSTIBLEGASDETECTION: [COMBUSTIBLEGUASDETECTION]
  IfcStSecondaryLiningFacilityTypeEnum.NONTELESCOPICTYPE: [NONTLESCOPICTYPE]
