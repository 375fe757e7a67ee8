concept: CRBIM-13.3
title: {en: Stations, ja: 駅}
rules:
  - use: railway_structure
    with:
      id: station.terminal-parent
      class: IfcRailwayTerminal
      word: {en: A terminal, ja: ターミナル}
      wholes: [IfcProject]
      source: CRBIM 1002 3.2
      wrong: IfcGeologyPart

  - use: railway_structure
    with:
      id: station.parent
      class: IfcRailwayStation
      word: {en: A station, ja: 駅}
      wholes: [IfcRailway, IfcRailwayTerminal]
      source: CRBIM 1002 tables 13.1 and 13.2
      wrong: IfcBridge

  - use: railway_part
    with:
      id: station.platform-parent
      classes: [IfcRailwayPlatform]
      word: {en: A platform, ja: ホーム}
      whole: IfcRailwayStation
      source: CRBIM 1002 table 13.6

  - use: railway_container
    with:
      id: station
      classes: ["IfcRailwayElement[not IfcTrackElement]"]
      word: {en: A station facility, ja: 駅の設備}
      places: station_places
      source: CRBIM 1002 tables 13.4, 13.7, 13.8, 13.10 to 13.14 and 13.16
      sample: IfcRailwaySignal
      # A signal in another facility may be that of a station or of a road.
      ifc4x3:
        select: [IfcSignal]
        where: {count(IfcRailway): {range: {min: 1}}, not: {is: in_an_unknown_space}}
        require:
          space:
            type: [IfcFacility, IfcFacilityPart, IfcBuildingStorey, IfcSpace]
            expected: {en: a railway or one of its parts, ja: 路線またはその下位の空間}
        fail:
          - {model: railway_ifc4x3, set: {IfcSignal.ContainedInStructure.RelatingStructure: {ref: IfcSite}}}
        pass:
          - {model: railway_ifc4x3, set: {IfcSignal.ContainedInStructure.RelatingStructure: {ref: line}}}

tables:
  station_places:
    IfcRailwaySignalDevice: {in: [IfcRailwayStation, IfcRailway]}
    IfcRailwaySpeedControlDevice: {in: [IfcRailwayStation]}
    IfcRailwayDenoterDevice: {in: [IfcRailwayStation, IfcRailway]}
    # Table 13.12 is headed IfcRailwayDenoterDevice, and its row is this one's.
    IfcRailwaySafetyDevice: {in: [IfcRailwayStation]}
    IfcRailwayPlatformWall: {in: [IfcRailwayPlatform]}
    IfcRailwayFlatAisle: {in: [IfcRailwayStation]}
    IfcRailwayMechanicalEquipment: {in: [IfcRailwayStation]}
---
concept: CRBIM-13.4
title: {en: Property sets of stations, ja: 駅のプロパティセット}
rules:
  - use: railway_property_sets
    with: {id: station, sets: $station_sets, source: CRBIM 1002 13.4, sample: Pset_StationCommon, single: CentralPoint}

tables:
  station_sets:
    Pset_StationCommon:  # 13.4.1
      classes: [IfcRailwayStation]
      properties:
        StationHousePos: IfcLabel
        EffectiveLength: IfcNonNegativeLengthMeasure
        CentralPoint: IfcLabel
        DividingPoint: IfcLabel
    Pset_FlatAisleCommon:  # 13.4.2
      classes: [IfcRailwayFlatAisle]
      properties:
        Spacing: IfcPositiveLengthMeasure
        CrossLineNumber: IfcInteger
        HasGuard: IfcBoolean
    Pset_SignalCommon:  # 13.4.3
      classes: [IfcRailwaySignal]
      properties:
        IsHighPole: IfcBoolean
        NumberOfInstitutions: IfcInteger
        HasExpress: IfcBoolean
