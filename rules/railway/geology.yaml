concept: CRBIM-6
title: {en: Terrain, ja: 地形}
not_checkable: {en: The standard leaves this chapter empty., ja: 規格のこの章には規定がありません。}
---
concept: CRBIM-7.3
title: {en: Geology, ja: 地質}
note:
  en: >-
    No table says where a geology part belongs, so it may be part of any space. In 7.1 the geology is made of parts and
    their elements, in a figure that the text lacks. The schema requires each layer to be in exactly one drill hole.
  ja: 地質パートの所属先を定める表がないため、どの空間の一部でもかまいません。7.1 は地質をパートとその要素で構成するとしていますが、その図は本文にありません。各地層がちょうど 1 つのボーリング孔に属することは、スキーマで検査します。
adjust:
  # The spaces that have a table of their contents list no geology.
  - rules: [railway.geology.container]
    where:
      space: {type: [IfcSite, IfcBuilding, IfcSubgrade, IfcBridge, IfcTunnel, IfcRailway, IfcRailwayTerminal]}
    severity: info
    note:
      en: Only a figure of the standard puts it in an IfcGeologyPart, and the ground may be kept with its site or structure.
      ja: IfcGeologyPart への格納は規格の図に示されるだけであり、敷地や構造物の単位で地盤を持つことも考えられます。
rules:
  - use: railway_container
    with:
      id: geology
      # A layer is where its drill hole is.
      classes: ["IfcGeologyElement[not IfcDrillHoleLayer]"]
      word: {en: A rock or soil mass or a drill hole, ja: 地層やボーリング孔}
      places: geology_places
      source: Derived from CRBIM 1002 7.1 and figure 7.1
      sample: IfcDrillHole
      wrong: IfcTunnel

  - for_each:
      - {id: special-soil, attribute: SpecialGeologyType, table: special_soil_kinds, source: table 7.2, wrong: FROST}
      - {id: disaster, attribute: GeologyDisasterType, table: disaster_kinds, source: table 7.3, wrong: KARST}
    id: railway.geology.${row.id}-set
    source: CRBIM 1002 ${row.source}
    title: {en: "A soil's property sets suit its ${row.attribute}", ja: "地層のプロパティセットが ${row.attribute} に対応している"}
    heading: {en: "A soil's sets contradict its ${row.attribute}", ja: "地層のプロパティセットが ${row.attribute} と合っていません"}
    remedy: model
    schemas: [CRBIM]
    select: IfcRockSoilMass
    where:
      ${row.attribute}: {none_of: [NOTDEFINED]}
    require:
      lookup(${row.table}, psets.Name): {if_present: true, equals: {path: $row.attribute}}
    message:
      en: This {class} has a property set for {found}, which is not its ${row.attribute}.
      ja: この {class} には、${row.attribute} と異なる {found} 用のプロパティセットがあります。
    why:
      en: Each of these sets describes one kind of ground, so either the set or the kind is wrong.
      ja: これらのプロパティセットは特定の種類の地盤を表すため、セットか種類のどちらかが誤っています。
    how_to_fix:
      en: Fix ${row.attribute}, or remove the set that does not apply.
      ja: ${row.attribute} を修正するか、該当しないプロパティセットを削除してください。
    cases:
      fail: [{set: {"(only IfcRockSoilMass).${row.attribute}": $row.wrong}}]

tables:
  geology_places:
    IfcGeologyElement: {in: [IfcGeologyPart]}

  special_soil_kinds:
    Pset_SpecialGeology_COLLAPSIBLESOIL: COLLAPSIBLESOIL
    Pset_SpecialGeology_COLLAPSIBLESOI: COLLAPSIBLESOIL   # OCR doubt: table 7.2 lacks the last letter.
    Pset_SpecialGeology_EXPANSIVESOIL: EXPANSIVESOIL
    Pset_SpecialGeology_FROST: FROST
    Pset_SpecialGeology_HALOMORPHICSOIL: HALOMORPHICSOIL
    Pset_SpecialGeology_POLLUTIONSOIL: POLLUTIONSOIL
  disaster_kinds:
    Pset_GeologyDisaster_LANDSLIDE: LANDSLIDE
    Pset_GeologyDisaster_DEBRISFLOW: DEBRISFLOW
    Pset_GeologyDisaster_KARST: KARST
    Pset_GeologyDisaster_GOB: GOB
    Pset_GeologyDisaster_RADIOACTIVE: RADIOACTIVE
    Pset_GeologyDisaster_SANDSTORM: SANDSTORM
---
concept: CRBIM-7.4
title: {en: Property sets of geology, ja: 地質のプロパティセット}
note:
  en: 7.4.5 to 7.4.15 depend on SpecialGeologyType and GeologyDisasterType, which the rules of 7.3 check.
  ja: 7.4.5〜7.4.15 の適用は SpecialGeologyType と GeologyDisasterType で決まり、これらは 7.3 のルールで検査します。
rules:
  - use: railway_property_sets
    with:
      id: geology
      sets: $geology_sets
      source: CRBIM 1002 7.4
      sample: Pset_GeologyPart
      single: GeologyPartName
      enumerated: SiteClassification

tables:
  # OCR doubt: Roman numerals may be letters or single characters in the standard, so both pass.
  geology_sets:
    Pset_GeologyPart:  # 7.4.1
      classes: [IfcGeologyPart]
      properties:
        GeologyPartName: IfcLabel
        TerrainFeature: IfcLabel
        EngineerType: IfcLabel
        Mileage: IfcLabel
        SiteClassification: {type: IfcLabel, one_of: [Hard, Medium-hard, Medium-soft, Soft]}
        PeakGroundAcceleration: IfcAccelerationMeasure
        MaximumFreezingDepth: IfcLengthMeasure
    Pset_RockSoilMassCommon:  # 7.4.2
      classes: [IfcRockSoilMass]
      properties:
        GeotechnicalName: IfcLabel
        BasicCapacity: IfcPressureMeasure
        OperationLevel: {type: IfcLabel, one_of: [I, II, III, IV, V, VI, Ⅰ, Ⅱ, Ⅲ, Ⅳ, Ⅴ, Ⅵ]}
        MainSubLayerNum: IfcLabel
        AgeAndGenesis: IfcLabel
    Pset_DrillHole:  # 7.4.3
      classes: [IfcDrillHole]
      properties:
        HoleNum: IfcLabel
        HoleTime: IfcTime
        FirstLevel: IfcLengthMeasure
        StandingLevel: IfcLengthMeasure
        OrificeElevation: IfcLengthMeasure
        Depth: IfcLengthMeasure
    Pset_RockSoilMassProperty:  # 7.4.4
      classes: [IfcRockSoilMass]
      properties:
        WeatheringDegree:
          type: IfcLabel
          one_of: [Not weathered, Weak weathered, Moderate weathered, Intense weathered, Fully weathered]
        Humidity: {type: IfcLabel, one_of: [Slightly Wet, Wet, Saturated]}
        Compactness: {type: IfcLabel, one_of: [Loose, Slightly dense, Medium dense, Dense]}
        PlasticState: {type: IfcLabel, one_of: [Hard, Hard plasticity, Soft plasticity, Flow plasticity]}
        RockType: IfcLabel
    Pset_SpecialGeology_COLLAPSIBLESOIL:  # 7.4.5
      also: [Pset_SpecialGeology_COLLAPSIBLESOI]
      classes: [IfcRockSoilMass]
      properties:
        CollapsibleLevel: {type: IfcLabel, one_of: [I, II, III, IV, Ⅰ, Ⅱ, Ⅲ, Ⅳ]}
        InitialCollapPressure: IfcPressureMeasure
        CollapCoefficient: IfcRatioMeasure
        SelfWeightCollapCoefficient: IfcRatioMeasure
    Pset_SpecialGeology_EXPANSIVESOIL:  # 7.4.6
      classes: [IfcRockSoilMass]
      properties:
        ExpansiveLevel: {type: IfcLabel, one_of: [Weak, Medium, Hard]}
        FreeSwellingRate: IfcRatioMeasure
        MontmorContent: IfcRatioMeasure
        CationExchangeCapacity: IfcLengthMeasure
        Expansibility: IfcPressureMeasure
    Pset_SpecialGeology_FROST:  # 7.4.7
      classes: [IfcRockSoilMass]
      properties:
        ThawCollapLevel: {type: IfcLabel, one_of: [I, II, III, IV, V, VI, Ⅰ, Ⅱ, Ⅲ, Ⅳ, Ⅴ, Ⅵ]}
    Pset_SpecialGeology_HALOMORPHICSOIL:  # 7.4.8
      classes: [IfcRockSoilMass]
      properties:
        HalomoSoilDegree: {type: IfcLabel, one_of: [Weak, Medium, Hard, Super]}
    Pset_SpecialGeology_POLLUTIONSOIL:  # 7.4.9
      classes: [IfcRockSoilMass]
      properties:
        ImpactLevel: {kind: enumerated, type: IfcLabel}
    Pset_GeologyDisaster_LANDSLIDE:  # 7.4.10
      classes: [IfcRockSoilMass]
      properties:
        LandslideScale: {type: IfcLabel, one_of: [Small Scale, Medium Scale, Big Scale, Super Scale]}
    Pset_GeologyDisaster_DEBRISFLOW:  # 7.4.11
      classes: [IfcRockSoilMass]
      properties:
        DebrisFlowScale: {type: IfcLabel, one_of: [Small Scale, Medium Scale, Big Scale, Super Scale]}
    Pset_GeologyDisaster_KARST:  # 7.4.12
      classes: [IfcRockSoilMass]
      properties:
        KarstLevel:
          type: IfcLabel
          one_of: [Strong Development, Medium Development, Weak Development, Tiny Development]
    Pset_GeologyDisaster_GOB:  # 7.4.13
      classes: [IfcRockSoilMass]
      properties:
        GobScale: IfcAreaMeasure
    Pset_GeologyDisaster_RADIOACTIVE:  # 7.4.14
      classes: [IfcRockSoilMass]
      properties:
        RadioactiveType: {kind: enumerated, type: IfcLabel}
    Pset_GeologyDisaster_SANDSTORM:  # 7.4.15
      classes: [IfcRockSoilMass]
      properties:
        SandStormDegree: {type: IfcLabel, one_of: [Strong, Medium, Weak]}
    Pset_TestParameter:  # 7.4.16
      classes: [IfcDrillHoleLayer]
      properties:
        WaterRatio: IfcRatioMeasure
        Density: IfcMassDensityMeasure
        GrainDensity: IfcMassDensityMeasure
        VoidRatio: IfcRatioMeasure
        Saturation: IfcRatioMeasure
        LiqBoundary: IfcRatioMeasure
        PlaBoundary: IfcRatioMeasure
        LiqIndex: IfcRatioMeasure
        PlaIndex: IfcRatioMeasure
        CompreCoefficient: IfcLengthMeasure
        PreModulus: IfcPressureMeasure
        InterFricAngle: IfcPlaneAngleMeasure
        Cohesion: IfcPressureMeasure
        AntiPressStren: IfcPressureMeasure
