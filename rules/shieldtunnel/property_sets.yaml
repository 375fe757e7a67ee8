tables:
  shieldtunnel_sets:
    Pset_StStratumCommon:
      classes: [IfcStStratum, IfcStStratumSpace, IfcStStratumElement]
      properties:
        Geology: IfcLabel
        TypeOfSoil: IfcLabel
        Nvalue: IfcInteger
        MoistUnitWeight: IfcMassMeasure
        DryUnitWeight: IfcMassMeasure
        WaterContent: IfcReal
        VoidRatio: IfcRatioMeasure
        LiquidLimit: IfcRatioMeasure
        PlasticLimit: IfcRatioMeasure
        PlasticityIndex: IfcReal
        CompressiveStrength: IfcPlanarForceMeasure
        AngleOfInternalFriction: IfcPlaneAngleMeasure
        Cohesion: IfcPlanarForceMeasure
        CoefficientOfConsolidation: IfcReal
    Pset_StShaftCommon:
      also: [Pset_StShaftlCommon]  # 4.5 [3]
      classes: [IfcStShaftElement]
      properties:
        ShaftUse: {one_of: [Departure, Arrival, Intermediate, Turning, Other]}
        ConstructionMethod: {one_of: [Cut-and-CoverMethod, Caisson, CaissonTypePileMethod, Other]}
        ProtectingWork: IfcText
    Pset_StGroundImprovement:
      also: [Pset_GroundImprovement]  # 3.7.2
      classes: [IfcStShaftElement, IfcStTunnelElement]
      properties:
        Position: IfcText
        ConstructionMethod: IfcLabel
        ImprovementThickness: IfcPositiveLengthMeasure
        ImprovementWidth: IfcPositiveLengthMeasure
        ImprovementHeight: IfcPositiveLengthMeasure
    Pset_StParallelTunnel:
      classes: [IfcStTunnelElement]
      properties:
        PositionOfParallelTunnel: IfcText
        OffsetDistance: IfcPositiveLengthMeasure
        MinimumOffsetDistance: IfcPositiveLengthMeasure
    Pset_StTunnelCommon:
      classes: [IfcStTunnelElement]
      properties:
        ExcavationMethod:  # The slides have Uturn and UndergroundConnecting.
          one_of: [OneDirectionExcavation, Parallel, Utturn, Uturn, UndergroundConnectiong, UndergroundConnecting,
                   UndergroundJunction, Other]
        CrossingObject: {one_of: [Road, PrivateLand, River, MarineArea, Other]}
        EarthCovering: IfcPositiveLengthMeasure
        MaximalGroundwaterPressure: IfcPressureMeasure
        MinimumCurveRadius: IfcPositiveLengthMeasure
        MaximumGradient: IfcRatioMeasure
        DesignServiceLife: IfcText
    Pset_StPrimaryLiningCommon:
      classes: [IfcStPrimaryLining]
      properties:
        SegmentAssembly: {one_of: [StraightJoint, StaggeredArrangement, Other]}
        KsegmentInsertDirection: {one_of: [RadialDirection, LongitudinalDirection]}
    Pset_StJointStructure:
      classes: [IfcStSegmentElement, IfcStJointStructureElement]
      properties:
        NumberOfJoint: IfcCountMeasure
        NumberOfBolt: IfcCountMeasure
        NominalDiameter: IfcPositiveLengthMeasure
        BoltStrength: IfcLabel
        CorrosionControl: IfcText
        BoltBoxPacking: IfcText
    Pset_StSecondaryLiningElementCommon:
      classes: [IfcStSecondaryLiningElement]
      properties:
        SecondaryLiningType: IfcText
        Purpose: IfcText
        ConstructionMethod: IfcText
        Material: {kind: reference, type: IfcMaterial}
        FormType: IfcText
    Pset_StSegmentCommon:
      also: [Pset_StSegmentElementCommon]  # 6.10, and the slides
      classes: [IfcStSegmentElement]
      properties:
        Manufacturer: [IfcLabel, IfcText]  # The slides' example writes an IfcText.
    Pset_StSealing:
      classes: [IfcStSealingElement]
      properties:
        DesignWaterPressure: IfcPressureMeasure
        NumberOfSealingChase: IfcCountMeasure
        Positon: {type: IfcText, also: [ChasePositon]}
        SizeOfChase: IfcPositiveLengthMeasure
        ProductName: IfcLabel
        SealingType: IfcText
        # The sheet asks for a single value that is an IfcMaterial, which IFC cannot hold.
        Material: &material {kind: [reference, single], type: [IfcMaterial, IfcLabel, IfcText]}
        CoefficientOfExpansion: IfcRatioMeasure
        PressureOfExpansion: IfcPressureMeasure
    Pset_StCaulking:
      classes: [IfcStCaulkingElement]
      properties:
        Purpose: {one_of: [Waterproof, Headrase, Other]}
        ProductName: IfcLabel
        Material: *material
    Pset_StBackfillingGrouting:
      also: [Pset_BackfillGrouting]  # Its sheet, and 3.7.2
      classes: [IfcStTunnelElement]
      properties:
        GroutingMaterial: {one_of: [OneKindOfLiquidType, TwoKindsOfLiquidType, Other]}
        TimingOfInjection: {one_of: [Simultaneously, Immediately]}
        Strength: IfcPlanarForceMeasure
    Pset_StShieldMachineCommon:
      also: [Pset_StShieldMachineElementCommon]  # 3.10.2
      classes: [IfcStShieldMachineElement]
      properties:
        Manufacturer: IfcLabel
        DiameterOfExcavation: IfcPositiveLengthMeasure
        TailClearance: IfcPositiveLengthMeasure
        ThicknessOfTailSkinPlate: IfcPositiveLengthMeasure
        LengthOfTailSkinPlate: IfcPositiveLengthMeasure
        LengthOfMachine: IfcPositiveLengthMeasure
        WeightOfMachine: IfcMassMeasure
    Pset_StAboveGroundStructureCommon:
      also: [Pset_StAboveGroundStructureElementCommon]  # 3.11.2
      classes: [IfcStAboveGroundStructureElement]
      properties:
        Name: IfcLabel
        StructureType: {one_of: [River, Sea, Railway, Road, Structure, Other]}
        Distance: IfcPositiveLengthMeasure
    Pset_StUnderGroundStructureCommon:
      also: [Pset_StUnderGroundStructureElementCommon]  # 3.11.2
      classes: [IfcStUnderGroundStructureElement]
      properties:
        Name: IfcLabel
        StructureType:
          one_of: [Sewerage, WaterSupply, Railway, Road, PowerCable, Telecommunication, GasPipeline, MultipleUse,
                   UndergroundRiver, Other]
        Distance: IfcPositiveLengthMeasure
    Pset_StServiceFacilityCommon:
      classes: [IfcStServiceFacilitySpace, IfcStTunnelElement]  # The second is on its sheet only.
      properties:
        ServiceFacility:
          one_of: [Sewerage, WaterSupply, Railway, Road, PowerCable, Telecommunication, GasPipeline, MultipleUse,
                   UndergroundRiver, Other]
    Pset_StSpaceRailway:
      classes: [IfcStServiceFacilitySpace]
      properties:
        NumberOfTrack: IfcCountMeasure
    Pset_StSpaceRoad:
      classes: [IfcStServiceFacilitySpace]
      properties:
        NumberOfLane: IfcCountMeasure
---
concept: "4.9"
title: {en: Property sets, ja: プロパティセット}
note:
  en: No set and no property is mandatory, and the report expects projects to add their own.
  ja: 必須のプロパティセットやプロパティはなく、報告書は事業ごとの追加を想定しています。
rules:
  - use: property_sets
    with:
      id: shieldtunnel.pset
      source: "4.9"
      sets: $shieldtunnel_sets
      prefix: Pset_St
      cases:
        set_name:
          - {set: {clay_soil.Name: Pset_StStratumComon}, found: Pset_StStratumCommon}
          - {set: {shaft_set.Name: Pset_ShaftCommon}, found: Pset_StShaftCommon}
          - {set: {shaft_set.Name: Pset_StVentilation}}
        class:
          - {set: {shaft_set_link.RelatedObjects: [{ref: shaft}]}}
          - {name: a set on a type, set: {K_type.HasPropertySets: [{ref: shaft_set}]}}
        property_name: {set: {n_value.Name: NValue}, found: Nvalue}
        property_unknown: {set: {n_value.Name: Permeability}}
        type:
          - {set: {n_value.NominalValue: {IfcLabel: "6"}}, found: IfcInteger}
          - {retype: {shaft_use: IfcPropertySingleValue}, found: IfcPropertyEnumeratedValue}
        enumerator: {set: {shaft_use.EnumerationValues: [{IfcLabel: Departing}]}, found: Departure}
