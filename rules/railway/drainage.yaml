concept: CRBIM-11
title: {en: Drainage, ja: 排水}
note:
  en: >-
    Drainage uses IFC4's classes, as the plumbing of a station building does. What is inside an IfcBuilding is not
    judged.
  ja: 排水には、駅舎の配管と同じ IFC4 のクラスを使います。IfcBuilding の中のものは判定しません。
paths:
  systems: groups[IfcDistributionSystem]
  water_carried: first(lookup(drain_water, pset(Pset_DS_DrainageDitchCommon).Type), 'either')
conditions:
  outside_buildings:
    repeat(above): {none: {type: IfcBuilding}}
templates:
  # An IFC4 class that takes certain predefined types when it stands for a railway's drain or cable slot.
  railway_reused_class:
    arguments: [id, class, word, where, kinds, source, wrong]
    defaults: {fail: [], not_applicable: []}
    rules:
      - id: railway.${id}
        severity: warning
        source: $source
        title: {en: "${word} has the right predefined type", ja: "${word}の定義済みタイプが規定どおりである"}
        heading: {en: "${word} has the wrong type", ja: "${word}の定義済みタイプが違います"}
        remedy: model
        needs: [railway.file.schema]
        select: $class
        where: $where
        require:
          predefined_type: {one_of: $kinds}
        message: {en: "${word} does not have the predefined type that the standard gives it.", ja: "${word}の定義済みタイプが規定と異なります。"}
        why:
          en: The standard adds no class for it, so software tells it from any other ${class} by its predefined type.
          ja: 規格は専用のクラスを設けていないため、ほかの ${class} とは定義済みタイプで区別されます。
        how_to_fix:
          en: Set the expected PredefinedType, on the object or on its type.
          ja: オブジェクトかそのタイプの PredefinedType を、期待される値にしてください。
        cases:
          fail: [{set: {"${class}.PredefinedType": $wrong}}, $fail]
          not_applicable: $not_applicable
rules:
  - use: railway_reused_class
    with:
      id: drainage.system
      class: IfcDistributionSystem
      word: {en: A drain, ja: 排水系統}
      source: CRBIM 1002 11.2
      where:
        any:
          - pset(Pset_DS_DrainageDitchCommon): {present: true}
          - members.pset(Pset_PS_DitchSegmentCommon): {present: true}
      kinds: {table: system_kinds, key: water_carried}
      wrong: SEWAGE
      fail: [{set: {IfcDistributionSystem.PredefinedType: DRAINAGE}, found: STORMWATER}]

  - use: railway_reused_class
    with:
      id: drainage.segment
      class: IfcPipeSegment
      word: {en: A segment that carries surface water, ja: 地表水を流す水路}
      source: CRBIM 1002 11.3
      # Its own Type comes first: a drainpipe may be one link in a system of ditches.
      where:
        is: outside_buildings
        if: {pset(Pset_PS_DitchSegmentCommon).Type: {present: true}}
        then: {"lookup(drain_water, pset(Pset_PS_DitchSegmentCommon).Type)": STORMWATER}
        else: {systems: {any: {PredefinedType: STORMWATER, water_carried: {none_of: [DRAINAGE]}}}}
      kinds: [GUTTER]
      wrong: RIGIDSEGMENT
      not_applicable:
        - {set: {IfcPipeSegment.ContainedInStructure.RelatingStructure: {ref: IfcBuilding}}}
        - name: the fault is the system's
          remove: [IfcPipeSegment.pset(Pset_PS_DitchSegmentCommon).Type]
          set: {"IfcPropertySet[Name = 'Pset_DS_DrainageDitchCommon'].properties.EnumerationValues": [{IfcLabel: TunnelcenterDitch}]}

  - use: railway_reused_class
    with:
      id: drainage.chamber
      class: IfcDistributionChamberElement
      word: {en: A well or a sump of a drain, ja: 排水系統の点検ますや集水ます}
      source: CRBIM 1002 11.4
      where:
        systems.PredefinedType: {any: [STORMWATER, DRAINAGE]}
        is: outside_buildings
      kinds: [MANHOLE, SUMP]
      wrong: INSPECTIONPIT

  - use: railway_property_sets
    with:
      id: drainage
      sets: $drainage_sets
      source: CRBIM 1002 tables 11.1 and 11.2
      sample: Pset_PS_DitchSegmentCommon
      single: ReferenceName
      enumerated: Type

tables:
  system_kinds: {STORMWATER: [STORMWATER], DRAINAGE: [DRAINAGE], either: [STORMWATER, DRAINAGE]}

  # The kinds that 11.2 gives as examples of each, and those that table 11.1 puts on the surface. The rest may be either.
  drain_water:
    DrainageDitch: STORMWATER
    SideDitch: STORMWATER
    Gutter: STORMWATER
    CatchwaterDitch: STORMWATER
    SubgradeSurfaceDrainage: STORMWATER
    SubgradeSurfaceDrainageCrossRailway: STORMWATER
    TunnelcenterDitch: DRAINAGE
    CircumferentialFrenchDrain: DRAINAGE
    LongitudinalFrenchDrain: DRAINAGE

  drainage_sets:
    Pset_DS_DrainageDitchCommon:  # 11.2
      classes: [IfcDistributionSystem]
      properties:
        Type:
          type: IfcLabel
          one_of: [DrainageDitch, SideDitch, Gutter, CatchwaterDitch, SubgradeSurfaceDrainage,
            SubgradeSurfaceDrainageCrossRailway, RoadDrainage, InterchangebridgeDrainage, PermeableFrenchDrain, SlopeDrain,
            TunnelcenterDitch, CircumferentialFrenchDrain, LongitudinalFrenchDrain, TransverseDrainpipe, VerticalDrainpipe]
    Pset_PS_DitchSegmentCommon:  # 11.3
      classes: [IfcPipeSegment]
      properties:
        Type:
          type: IfcLabel
          one_of: [DrainageDitch, SideDitch, Gutter, CatchwaterDitch, SubgradeSurfaceDrainage,
            SubgradeSurfaceDrainageCrossRailway, RoadDrainage, InterchangebridgeDrainage, PermeableFrenchDrain, SlopeDrain,
            TunnelcenterDitch, CircumferentialFrenchDrain, LongitudinalFrenchDrain, TransverseDrainpipe, VerticalDrainpipe]
        ReferenceName: IfcLabel
        ReferenceSectionName: IfcLabel
        Status: {type: IfcLabel, one_of: [NEW, EXISTING, DEMOLISH, TEMPORARY, OTHER, NOTKNOWN, UNSET]}
