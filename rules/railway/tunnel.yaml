concept: CRBIM-10.3
title: {en: Tunnels, ja: トンネル}
rules:
  - use: railway_structure
    with:
      id: tunnel.parent
      class: IfcTunnel
      word: {en: A tunnel, ja: トンネル}
      # Table 13.3 lets a station be divided into any civil structure.
      wholes: [IfcRailway, IfcRailwayStation]
      source: CRBIM 1002 tables 10.1 and 13.3
      wrong: IfcBridge

  - use: railway_part
    with:
      id: tunnel.part-parent
      classes: [IfcTunnelPart]
      word: {en: A tunnel part, ja: トンネルの区間}
      whole: IfcTunnel
      source: CRBIM 1002 tables 10.2 and 10.4

  - use: railway_container
    with:
      id: tunnel
      classes: [IfcTunnelElement]
      word: {en: A tunnel element, ja: トンネルの要素}
      places: tunnel_places
      by_kind: true
      source: CRBIM 1002 tables 10.5 and 10.8 to 10.28
      sample: IfcTunnelPortalStructure
      fail: [{set: {IfcTunnelPortalStructure.container.PredefinedType: SHEDTUNNEL}, found: IfcTunnelPart/PORTAL}]
      pass: [{set: {IfcTunnelPart.PredefinedType: NOTDEFINED}}]

tables:
  # Table 10.5 and each element's own table do not always agree. A place that either gives is accepted.
  # OCR doubt: the TUNNELCHAMBER row of table 10.5 breaks IfcSystemSteelFrame into IfcSystemSteel and IfcFrame.
  # Table 10.26 is headed IfcLevelingBlanket, and its rows are those of IfcProtectiveLayer.
  tunnel_places:
    IfcTunnelElement: {in: [IfcTunnelPart]}
    IfcTunnelAdvanceSupport: {in: [IfcTunnelPart], kinds: [IfcTunnelPart/UNDERCUTTUNNEL, IfcTunnelPart/TUNNELCHAMBER]}
    IfcTunnelPrimarySupport: {in: [IfcTunnelPart], kinds: [IfcTunnelPart/UNDERCUTTUNNEL, IfcTunnelPart/TUNNELCHAMBER]}
    IfcSystemAnchorBolt: {in: [IfcTunnelPart], kinds: [IfcTunnelPart/UNDERCUTTUNNEL, IfcTunnelPart/TUNNELCHAMBER]}
    IfcSystemSteelFrame: {in: [IfcTunnelPart], kinds: [IfcTunnelPart/UNDERCUTTUNNEL, IfcTunnelPart/TUNNELCHAMBER]}
    IfcInitialSupportShotcrete:
      in: [IfcTunnelPart]
      kinds: [IfcTunnelPart/UNDERCUTTUNNEL, IfcTunnelPart/TUNNELCHAMBER]
    IfcTunnelLiningStructure:
      in: [IfcTunnelPart]
      kinds: [IfcTunnelPart/UNDERCUTTUNNEL, IfcTunnelPart/OPENCUTTUNNEL, IfcTunnelPart/TUNNELCHAMBER,
        IfcTunnelPart/SHEDTUNNEL]
    IfcTunnelPortalStructure: {in: [IfcTunnelPart], kinds: [IfcTunnelPart/PORTAL]}
    IfcTunnelInvertFilling:
      in: [IfcTunnelPart]
      kinds: [IfcTunnelPart/PORTAL, IfcTunnelPart/OPENCUTTUNNEL, IfcTunnelPart/UNDERCUTTUNNEL, IfcTunnelPart/SHEDTUNNEL]
    IfcWaterproofLayer:
      in: [IfcTunnelPart]
      kinds: [IfcTunnelPart/PORTAL, IfcTunnelPart/OPENCUTTUNNEL, IfcTunnelPart/UNDERCUTTUNNEL,
        IfcTunnelPart/TUNNELCHAMBER, IfcTunnelPart/SHEDTUNNEL]
    IfcLevelingBlanket: {in: [IfcTunnelPart], kinds: [IfcTunnelPart/PORTAL, IfcTunnelPart/OPENCUTTUNNEL]}
    IfcProtectiveLayer: {in: [IfcTunnelPart], kinds: [IfcTunnelPart/PORTAL, IfcTunnelPart/OPENCUTTUNNEL]}
    IfcTemporarySupport: {in: [IfcTunnelPart], kinds: [IfcTunnelPart/UNDERCUTTUNNEL]}
    IfcProtectiveArch: {in: [IfcTunnelPart], kinds: [IfcTunnelPart/UNDERCUTTUNNEL]}
---
concept: CRBIM-10.4
title: {en: Property sets of tunnels, ja: トンネルのプロパティセット}
rules:
  - use: railway_property_sets
    with:
      id: tunnel
      sets: $tunnel_sets
      source: CRBIM 1002 10.4
      sample: Pset_TunnelCommon
      single: TunnelLength
      enumerated: SingleOrDoubleLine

tables:
  tunnel_sets:
    Pset_TunnelCommon:  # 10.4.1
      classes: [IfcTunnel]
      properties:
        TunnelName: IfcLabel
        TunnelLength: IfcLengthMeasure
        MaximumDepthOfTunnel: IfcLengthMeasure
        # OCR doubt: the first lacks an E.
        SingleOrDoubleLine: {one_of: [SINGLTRACKTUNNEL, DOUBLETRACKTUNNEL, BIFURCATIONTUNNEL, SINGLETRACKTUNNEL]}
        MaximumFloodLevel: IfcLengthMeasure
        DesignSpeed: IfcInteger
        AseismicLevel: {one_of: [6, 7, 8, 9]}
    Pset_PortalCommon:  # 10.4.2
      classes: [IfcTunnelPart/PORTAL]
      properties:
        # OCR doubt: the list is broken over a page, so this is the description's.
        PortalType:
          one_of: [HATSTYLEPORTAL, BELLSTYLEPORTAL, STRAIGHT-CUTPORTAL, POURCHAMFEREDPORTAL, BUFFEREDPORTAL,
            ENDWALLPORTAL]
        Widening: IfcLengthMeasure
    Pset_Open-cutTunnelCommon:  # 10.4.3
      classes: [IfcTunnelPart/OPENCUTTUNNEL]
      properties:
        Open-cutTunnelType: IfcLabel
        Widening: IfcLengthMeasure
    Pset_Under-cutTunnelCommon:  # 10.4.4
      classes: [IfcTunnelPart/UNDERCUTTUNNEL]
      properties:
        Under-cutTunnelType: IfcLabel
        Widening: IfcLengthMeasure
    Pset_TunnelChamberCommon:  # 10.4.5
      classes: [IfcTunnelPart/TUNNELCHAMBER]
      properties:
        # OCR doubt: the space may be a line break.
        TunnelChamberType:
          one_of: [REFUGE, POWERTUNNELCHAMBER, COMMUNICATIONTUNNELCHAMBER, COMPREHENSIVETUNNELCHAMBER]
          also: [Tunnel ChamberType]
        Mileage: IfcLabel
    Pset_ShedTunnelCommon:  # 10.4.6
      classes: [IfcTunnelPart/SHEDTUNNEL]
      properties:
        ShedTunnelType: IfcLabel
        Widening: IfcLengthMeasure
    Pset_TunnelAdvanceSupportCommon:  # 10.4.7
      classes: [IfcTunnelAdvanceSupport]
      properties:
        TubeType: IfcLabel
        TubeDiameter: IfcLengthMeasure
        TubeWallThickness: IfcLengthMeasure
        TubeLength: IfcLengthMeasure
        TubeCircumferentialSpacing: IfcLengthMeasure
        TubeLongitudinalSpacing: IfcLengthMeasure
        GroutingType: {one_of: [RADIALGROUTING, ADVANCEDPERIMETERGROUTING, CURTAINGROUTING]}
        GroutingMaterial: IfcLabel
        SlurryRatio: IfcRatioMeasure
        GroutingPressure: IfcPressureMeasure
    Pset_TunnelPrimarySupportCommon:  # 10.4.8
      classes: [IfcTunnelPrimarySupport]
      properties:
        TunnelPrimarySupportType: IfcLabel
    Pset_SystemAncherBoltCommon:  # 10.4.9
      also: [Pset_SystemAnchorBoltCommon]
      classes: [IfcSystemAnchorBolt]
      properties:
        CircumferentialSpacing: IfcLengthMeasure
        LongitudinalSpacing: IfcLengthMeasure
        location: {one_of: [ARCH, SIDEWALL, ARCHWALL]}
        GroutingMaterial: IfcLabel
        SlurryRatio: IfcRatioMeasure
    Pset_SystemSteelArchCommon:  # 10.4.10
      also: [Pset_SystemSteelFrameCommon]
      classes: [IfcSystemSteelFrame]
      properties:
        LongitudinalSpacing: IfcLengthMeasure
    Pset_InitialSupportShotcreteCommon:  # 10.4.11
      classes: [IfcInitialSupportShotcrete]
      properties:
        Thickness: IfcLengthMeasure
        # OCR doubt: the space may be a line break.
        InjectionProcess: {one_of: [DRYSPRAYING, WETSPRAYING, DRY SPRAYING]}
        ThicknessOfCover: IfcLengthMeasure
    Pset_TunnelLiningCommon:  # 10.4.12
      also: [Pset_TunnelLiningStructureCommon]
      classes: [IfcTunnelLiningStructure]
      properties:
        Thickness: IfcLengthMeasure
        AntiPermeabilityLevel: {kind: enumerated, type: IfcLabel}
    Pset_WaterproofLayerCommon:  # 10.4.13
      also: [Pset_WaterproofLayer]
      classes: [IfcWaterproofLayer]
      properties:
        Useness: IfcLabel
        Material: IfcLabel
        Process: IfcLabel
        Thickness: IfcLengthMeasure
    Pset_LevelingBlanketCommon:  # 10.4.14
      classes: [IfcLevelingBlanket]
      properties:
        Useness: IfcLabel
        Material: IfcLabel
        Process: IfcLabel
        Thickness: IfcLengthMeasure
    Pset_ProtectiveLayerCommon:  # 10.4.15
      also: [Pset_IfcProtectiveLayerCommon]
      classes: [IfcProtectiveLayer]
      properties:
        Useness: IfcLabel
        Material: IfcLabel
        Process: IfcLabel
        Thickness: IfcLengthMeasure
