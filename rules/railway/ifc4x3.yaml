# What stands for CRBIM's classes in IFC 4.3. The standard is older, so this table is ours.
# A class with no row has no counterpart, and its rules do not apply there.
tables:
  # The drafts of IFC 4.3 spell the kinds of railway part in other ways, and the earliest have only IfcFacilityPart.
  ifc4x3:
    track: [IfcRailwayPart/TRACK, IfcRailwayPart/TRACKSTRUCTURE, IfcFacilityPart/TRACKSTRUCTURE]
    plain_track:
      [IfcRailwayPart/PLAINTRACK, IfcRailwayPart/PLAINTRACKSUPERSTRUCTURE, IfcFacilityPart/PLAINTRACKSUPERSTRUCTURE,
       IfcFacilityPart/PLAINTRACKSUPESTRUCTURE]
    other_track:
      [IfcRailwayPart/TRACKPART, IfcRailwayPart/TURNOUTTRACK, IfcRailwayPart/DILATIONTRACK,
       IfcRailwayPart/TRACKSTRUCTUREPART, IfcRailwayPart/TURNOUTSUPERSTRUCTURE, IfcRailwayPart/DILATATIONSUPERSTRUCTURE,
       IfcFacilityPart/TRACKSTRUCTUREPART, IfcFacilityPart/TURNOUTSUPERSTRUCTURE,
       IfcFacilityPart/DILATATIONSUPERSTRUCTURE]
    turnout: [IfcElementAssembly/TURNOUTPANEL, IfcTrackElement/FROG, IfcTrackElement/HALF_SET_OF_BLADES]
    joint: [IfcMechanicalFastener/RAILJOINT, IfcFastener/WELD]
    subgrade: [IfcRailwayPart/SUBSTRUCTURE, IfcFacilityPartCommon/SUBSTRUCTURE]
    earthworks: [IfcEarthworksElement, IfcCourse]
    anything_built: [IfcBuiltElement, IfcElementAssembly, IfcElementComponent, IfcCivilElement]

  ifc4x3_classes:
    IfcRailway: [IfcRailway]
    IfcAlignment: [IfcAlignment]
    IfcRailwayStation: [IfcFacility, IfcFacilityPart]
    IfcRailwaySignal: [IfcSignal, IfcElementAssembly/SIGNALASSEMBLY]
    IfcCivilStructureElement: [IfcFacility, IfcFacilityPart]
    IfcCivilElement: [IfcElement]
    IfcBuildingElement: $ifc4x3.anything_built

    IfcTrack: $ifc4x3.track
    IfcTrackPart: [$ifc4x3.other_track, $ifc4x3.plain_track]
    IfcTrackRail: [IfcRail]
    IfcTrackSleeper: [IfcTrackElement/SLEEPER]
    IfcTrackFastening: [IfcMechanicalFastener/RAILFASTENING]
    IfcTrackRailJoint: $ifc4x3.joint
    IfcTrackSlab: [IfcSlab/TRACKSLAB]
    IfcTrackBase: [IfcSlab/BASESLAB]
    IfcTrackElasticCushion: [IfcDiscreteAccessory/ELASTIC_CUSHION]
    IfcBallastBed: [IfcCourse/BALLASTBED]
    IfcTrackBallastLayer: [IfcCourse/BALLASTBED]
    IfcTrackPanel: [IfcElementAssembly/TRACKPANEL]
    IfcTrackTurnout: $ifc4x3.turnout
    IfcTrackExpansionJoint: [IfcElementAssembly/DILATATIONPANEL]
    # A base slab or a weld may be that of anything, and a derailer or a buffer stop is station equipment in CRBIM.
    IfcTrackElement:
      [IfcRail, IfcTrackElement/SLEEPER, IfcTrackElement/NOTDEFINED, IfcMechanicalFastener/RAILFASTENING,
       IfcMechanicalFastener/RAILJOINT, IfcSlab/TRACKSLAB, IfcCourse/BALLASTBED, IfcElementAssembly/TRACKPANEL,
       IfcElementAssembly/DILATATIONPANEL, $ifc4x3.turnout]

    IfcSubgrade: $ifc4x3.subgrade
    IfcSubgradeFillingWorks: $ifc4x3.earthworks
    IfcOriginalSubgradeSubsoilReinforcement: $ifc4x3.earthworks

    IfcBridge: [IfcBridge]
    IfcBridge/ARCHBRIDGE: [IfcBridge/ARCHED]
    IfcBridge/RIGIDFRAMEBRIDGE: [IfcBridge/FRAMEWORK]
    IfcBridge/CULVERT: [IfcBridge/CULVERT]
    IfcBridgePart: [IfcFacilityPart, IfcElementAssembly]
    IfcBridgePart/PIRE: [IfcFacilityPart/PIER, IfcFacilityPart/PIER_SEGMENT, IfcElementAssembly/PIER]
    IfcBridgePart/ABUTMENT: [IfcFacilityPart/ABUTMENT, IfcElementAssembly/ABUTMENT]
    IfcBridgeBearing: [IfcBearing]
    IfcBridgeExpansionInstallation: [IfcDiscreteAccessory/EXPANSION_JOINT_DEVICE]

    IfcDrillHole: [IfcBorehole]
    IfcRockSoilMass: [IfcGeotechnicalElement, IfcGeographicElement]
    IfcDistributionSystem: [IfcDistributionSystem]
    IfcPipeSegment: [IfcPipeSegment]

  # The kinds of bridge and of bridge part that mean the same in both. The others are not judged.
  ifc4x3_bridge_kinds:
    {GIRDER: GIRDERBRIDGE, ARCHED: ARCHBRIDGE, CABLE_STAYED: CABLESTAYEDBRIDGE, SUSPENSION: SUSPENSIONBRIDGE,
     ABUTMENT: ABUTMENT, PIER: PIRE, FOUNDATION: FOUNDATION, PYLON: PYLONS}

paths:
  # As the table writes a thing. No label of the table is also that of a CRBIM instance of another kind.
  label: class | concat(class, '/', first(predefined_type, 'NOTDEFINED'))
  railway_parts: IfcRailwayPart | (only IfcFacilityPart)[PredefinedType[IfcRailwayPartTypeEnum]]
  tracks: IfcTrack | railway_parts[label = lookup(ifc4x3_classes, 'IfcTrack')]
  track_parts: IfcTrackPart | railway_parts[label = lookup(ifc4x3_classes, 'IfcTrackPart')]
  ifc4x3_track_elements: >-
    (IfcRail | only IfcTrackElement | IfcMechanicalFastener | IfcSlab | IfcCourse | IfcElementAssembly)
    [label = lookup(ifc4x3_classes, 'IfcTrackElement')]

conditions:
  in_ifc4x3: {schema_family: IFC4X3}
  a_railway_part: {any: [{type: IfcRailwayPart}, {PredefinedType: {type: IfcRailwayPartTypeEnum}}]}
  # Such as the IfcTunnel of a later draft. The schema rules report it.
  in_an_unknown_space: {space: {present: false}, "count((self | repeat(holder)).ContainedInStructure)": {range: {min: 1}}}
  # IFC 4.3 nests parts freely, and lets a track run through a bridge or a station of its railway.
  part_of_a_railway:
    if: {any: [{parent: {is: a_railway_part}}, {"repeat(parent)[IfcRailway]": {present: true}}]}
    then: {parent: {present: true}}
    else: {parent: {type: [IfcRailway, IfcRailwayPart]}}
