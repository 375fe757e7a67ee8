concept: CRBIM-4.4
title: {en: Shared property sets, ja: 共通のプロパティセット}
note:
  en: >-
    IFC4 has sets with the names of 4.4.3 to 4.4.5, which a station building may use as IFC4 defines them. So they also
    apply to building elements, and where IFC4's type differs it is accepted too.
  ja: IFC4 には 4.4.3〜4.4.5 と同名のプロパティセットがあり、駅舎では IFC4 の定義どおりに使えます。そのため建築要素にも適用し、IFC4 の型が異なる場合はその型も認めます。
adjust:
  - rules: [railway.shared.pset.class]
    where:
      type: IfcCivilElement
      psets.Name:
        any: [Pset_ConcreteElementGeneral, Pset_PrecastConcreteElementFabrication, Pset_PrecastConcreteElementGeneral]
        none_of: [Pset_RailwayProject, Pset_MainTechnicalStandardOfRailway, Pset_GeologicalCondition, Pset_ANCHOREDBOLT]
      if: {psets.Name: {any: Pset_StandardDrawingNumber}}
      then: {type: [IfcBridgeBearing, IfcBridgeExpansionInstallation]}
    severity: warning
    note:
      en: The standard does not list this class, but IFC4's set of the same name applies to any IfcCivilElement.
      ja: 規格の適用対象にはないクラスですが、IFC4 の同名のプロパティセットはすべての IfcCivilElement に適用できます。
rules:
  - use: railway_property_sets
    with:
      id: shared
      sets: $shared_sets
      source: CRBIM 1002 4.4
      sample: Pset_RailwayProject
      single: TargetSpeed
      enumerated: GaugeOfTrack

tables:
  # OCR doubt: Roman numerals may be letters or single characters in the standard, so both pass.
  shared_sets:
    Pset_RailwayProject:  # 4.4.1
      classes: [IfcRailway]
      properties:
        DesignedPeriod: IfcInteger
        TargetSpeed: IfcInteger
        NatureOfConstruction:
          one_of: [NewlyBuiltRailway, EnhancedSecondLineRailEngineering, ElectrifiedRailwayEngineering]
        RailwayApplication:
          one_of: [PassengerDedicatedLine, IntercityRailway, SuburbanRailway, RailTransit,
            MixedPassengerAndFreightRailway, FreightRailway]
        GaugeOfTrack: {one_of: [StandardGaugeRailway, BroadGaugeRailway, NarrowGaugeRailway, Monorail]}
        RailwayCharacterization: {one_of: [NationalRailway, LocalRailway, ExclusiveRailway, IndustrialSiding]}
        RailwayClassification:
          one_of: [High-Speed Railway, Intercity Railway, Class1 Railroad, Class2 Railroad, Class3 Railroad,
            Class4 Railroad]
        Name: IfcLabel
    Pset_MainTechnicalStandardOfRailway:  # 4.4.2
      classes: [IfcRailway]
      properties:
        NumberOfTrack: {one_of: [SingleTrackRailway, DoubleTrackRailway]}
        # OCR doubt: Stream is as printed, and Steam is meant.
        ModeOfTraction: {one_of: [Electric Locomotive, Internal Combustion, Stream Locomotive, Steam Locomotive]}
        BlockSystem: {one_of: [AutomaticBlock, SemiAutomaticBlock, AutomaticInterStationblock]}
        RulingGrade: IfcReal
        TractionMass: IfcReal
        MinimumRadiusOfCurveNormal: IfcLengthMeasure
        MinimumRadiusOfCurveDifficult: IfcLengthMeasure
        EffectiveLengthOfReceivingDepartureTrack: IfcLengthMeasure
        MinimumRadiusOfVerticalCurve: IfcLengthMeasure
        MinimumSlopeLength: IfcLengthMeasure
        MaximumGradientDifference: IfcLengthMeasure
        # OCR doubt: its description says minimum.
        MiximumClipStraightLine: {type: IfcLengthMeasure, also: [MinimumClipStraightLine]}
        MinimumGradientDifferenceToSetVerticalCurve: IfcLengthMeasure
    Pset_ConcreteElementGeneral:  # 4.4.3
      classes: [IfcBridge, IfcBridgeElement, IfcBridgePart, IfcTrackSleeper, IfcTrackSlab, IfcTrackConcreteSlab,
        IfcTrackBase, IfcTunnelLiningStructure, IfcTunnelInvertFilling, IfcTunnelPortalStructure,
        IfcSubgradeStructurePartElement, IfcSubgradeSlopeProtectionElement, IfcSubgradeRetainingStructureElement,
        IfcSubgradeSubsoilTreatmentElement, IfcBuildingElement]
      properties:
        ConstructionMethod: {kind: [enumerated, single], one_of: [In-Situ, Precast]}
        StructuralClass: IfcLabel
        StrengthClass: IfcLabel
        ExposureClass: IfcLabel
        ReinforcementVolumeRatio: [IfcLabel, IfcMassDensityMeasure]
        ReinforcementAreaRatio: [IfcLabel, IfcAreaDensityMeasure]
        DimensionalAccuracyClass: IfcLabel
        ConstructionToleranceClass: IfcLabel
        ConcreteCover: IfcLengthMeasure
        ConcreteCoverAtMainBars: IfcLengthMeasure
        ConcreteCoverAtLinks: IfcLengthMeasure
        ReinforcementStrengthClass: IfcLabel
        # The standard gives IfcTime, a time of day, with the unit of a duration.
        ConcreteAge: [IfcTime, IfcTimeMeasure]
        CrackWidth: IfcLengthMeasure
        NetConcreteCover: IfcLengthMeasure
        degree of prestressing: IfcLabel
        effective prestress: IfcPressureMeasure
    Pset_PrecastConcreteElementFabrication:  # 4.4.4
      classes: [IfcBridgePart, IfcTrackSleeper, IfcTrackSlab, IfcBuildingElement]
      properties:
        TypeDesignator: IfcLabel
        ProductionLotId: [IfcLabel, IfcIdentifier]
        SerialNumber: [IfcLabel, IfcIdentifier]
        PieceMark: IfcLabel
        AsBuiltLocationNumber: IfcLabel
        ActualProductionDate: [IfcLabel, IfcDateTime]
        ActualErectionDate: [IfcLabel, IfcDateTime]
    Pset_PrecastConcreteElementGeneral:  # 4.4.5
      classes: [IfcBridgePart, IfcTrackSleeper, IfcTrackSlab, IfcBuildingElement]
      properties:
        TypeDesignator: IfcLabel
        CornerChamfer: IfcPositiveLengthMeasure
        ManufacturingToleranceClass: IfcLabel
        FormStrippingStrength: IfcPressureMeasure
        FreezingResistanceStrength: IfcPressureMeasure
        LiftingStrength: IfcPressureMeasure
        ReleaseStrength: IfcPressureMeasure
        MinimumAllowableSupportLength: IfcPositiveLengthMeasure
        InitialTension: IfcPressureMeasure
        TendonRelaxation: [IfcLabel, IfcPositiveRatioMeasure]
        TransportationStrength: IfcPressureMeasure
        SupportDuringTransportDescription: [IfcLabel, IfcText]
        SupportDuringTransportDocReference: {kind: [single, reference], type: [IfcLabel, IfcExternalReference]}
        HollowCorePlugging: IfcLabel
        CamberAtMidspan: [IfcPositiveLengthMeasure, IfcRatioMeasure]
        BatterAtStart: [IfcCurvatureMeasure, IfcPlaneAngleMeasure]
        BatterAtEnd: [IfcCurvatureMeasure, IfcPlaneAngleMeasure]
        Twisting: [IfcCurvatureMeasure, IfcPlaneAngleMeasure]
        Shortening: [IfcLabel, IfcRatioMeasure]
        PieceMark: IfcLabel
        DesignLocationNumber: IfcLabel
    Pset_GeologicalCondition:  # 4.4.6
      classes: [IfcBridge, IfcTunnel, IfcBridgePart]
      properties:
        BasicSeismicIntensity: {one_of: [level6, level7, level8, level9]}
        SeismicPeakGroundAcceleration: IfcAccelerationMeasure
        SeismicGroundMotionParameterZonation: {one_of: [Region1, Region2, Region3]}
        CharacteristicPeriodOfTheSeismicResponseSpectrum:
          one_of: ["0.25", "0.3", "0.35", "0.4", "0.45", "0.55", "0.65", "0.75", "0.9"]
        SiteCategory: {one_of: [I, II, III, IV, Ⅰ, Ⅱ, Ⅲ, Ⅳ]}
        Classification of Surrounding Rock: {one_of: [II, III, IV, V, VI, Ⅱ, Ⅲ, Ⅳ, Ⅴ, Ⅵ]}
        Groundwater Corrosion: IfcLabel
        Coldest Month of The Average Temperature: IfcThermodynamicTemperatureMeasure
        Frozen Depth of Soil: IfcLengthMeasure
    Pset_StandardDrawingNumber:  # 4.4.7
      # The standard names IfcPipe, which is no entity.
      classes: [IfcBridge, IfcBridgePart, IfcBridgeBearing, IfcBridgeExpansionInstallation, IfcPipeSegment]
      properties:
        StandardDrawingNumberType:
          type: IfcLabel
          one_of: [MinisterialLevelStandardDrawing, EnterpriseLevelStandardDrawing, ProjectLevelStandardDrawing, Others]
        StandardDrawingNumber: IfcLabel
    Pset_RailwayElementCommon:  # 4.4.8
      classes: [IfcCivilElement, IfcCivilStructureElement, IfcPipeSegment]
      properties:
        Reference: IfcIdentifier
        # OCR doubt: the list is broken over a page, inside DEMOLISH.
        Status: {type: IfcLabel, one_of: [NEW, EXISTING, DEMOLISH, TEMPORARY, OTHER, NOTKNOWN, UNSET]}
    Pset_ANCHOREDBOLT:  # 4.4.9
      classes: [IfcGeoElementComponent/ANCHOREDBOLT]
      properties:
        anchorholediameter: IfcLengthMeasure
        boltdiameter: IfcLengthMeasure
        anchorlength: IfcLengthMeasure
