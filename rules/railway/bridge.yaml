concept: CRBIM-9.3
title: {en: Bridges, ja: 橋梁}
paths:
  # IFC 4.3 puts a pier or a pylon in the substructure, which is a part too.
  bridge_of_part: first((self[schema_family = 'IFC4X3'].repeat(parent)[not IfcBridgePart])[0], parent)
rules:
  - use: railway_structure
    with:
      id: bridge.parent
      class: IfcBridge
      word: {en: A bridge, ja: 橋梁}
      wholes: [IfcRailway, IfcRailwayStation, IfcBridge]
      source: CRBIM 1002 tables 9.1 and 9.2
      wrong: IfcTunnel
      # In IFC 4.3 a bridge is a facility of its own, and may stand beside its railway.
      ifc4x3:
        select: []
        require: {whole: {type: [IfcProject, IfcRailway, IfcRoad, IfcBridge, only IfcFacility, IfcFacilityPart]}}
        fail:
          - {model: railway_ifc4x3, remove: [IfcBridge.Decomposes]}
        pass: []

  - use: railway_part
    with:
      id: bridge.part-parent
      classes: [IfcBridgePart]
      word: {en: A bridge part, ja: 橋梁の部位}
      whole: IfcBridge
      source: CRBIM 1002 table 9.5
      ifc4x3:
        select: ["(only IfcFacilityPart)[PredefinedType[IfcBridgePartTypeEnum]]"]
        require: {parent: {type: [IfcBridge, IfcBridgePart, only IfcFacilityPart, IfcFacilityPartCommon]}}
        fail:
          - {model: railway_ifc4x3, set: {IfcBridgePart.Decomposes.RelatingObject: {ref: line}}}
        pass: []

  - id: railway.bridge.composition-type
    severity: warning
    source: CRBIM 1002 9.1.1
    title: {en: A composite bridge is COMPLEX and a single one ELEMENT, ja: 複合橋は COMPLEX、単一の橋は ELEMENT である}
    heading: {en: A bridge has the wrong CompositionType, ja: 橋梁の CompositionType が違います}
    remedy: model
    schemas: [CRBIM]
    note:
      en: A PARTIAL bridge inside a bridge is one section of it, as in IFC4. It does not make the bridge a composite.
      ja: 橋梁の中の PARTIAL の橋梁は、IFC4 のとおりその一区間であり、複合橋梁にはなりません。
    select: IfcBridge
    where: {not: {CompositionType: PARTIAL, parent: {type: IfcBridge}}}
    require:
      if: {"parts[IfcBridge][CompositionType != 'PARTIAL']": {present: true}}
      then: {CompositionType: COMPLEX}
      else: {CompositionType: ELEMENT}
    message: {en: "This bridge's CompositionType should be {expected}.", ja: "この橋梁の CompositionType は {expected} とする規定です。"}
    why:
      en: CompositionType tells software whether to look inside the bridge for other bridges.
      ja: 橋梁の中にさらに橋梁があるかどうかを、ソフトウェアは CompositionType で判断します。
    how_to_fix:
      en: Set CompositionType to COMPLEX on a bridge that is made of bridges, and to ELEMENT on any other.
      ja: 複数の橋梁からなる橋梁は CompositionType を COMPLEX に、それ以外は ELEMENT にしてください。
    cases:
      fail:
        - {set: {IfcBridge.CompositionType: COMPLEX}}
        - {add: {span: {IfcBridge: {PredefinedType: CULVERT, CompositionType: ELEMENT}}}, append: {IfcBridge.IsDecomposedBy.RelatedObjects: {ref: span}}}
      pass:
        - {add: {span: {IfcBridge: {PredefinedType: GIRDERBRIDGE, CompositionType: PARTIAL}}}, append: {IfcBridge.IsDecomposedBy.RelatedObjects: {ref: span}}}

  - id: railway.bridge.parts
    source: CRBIM 1002 tables 9.2 and 9.4
    title: {en: A bridge has only the parts of its kind, ja: 橋梁がその形式の部位だけで構成されている}
    heading: {en: A bridge has a part of another kind of bridge, ja: 橋梁の形式に合わない部位があります}
    remedy: model
    schemas: [CRBIM, IFC4X3]
    select: IfcBridgePart
    where: {is: of_a_listed_kind, bridge_of_part: {type: IfcBridge, is: of_a_listed_kind}}
    require:
      if: {is: in_ifc4x3}
      then:
        lookup(ifc4x3_bridge_kinds, PredefinedType):
          if_present: true
          one_of: {table: bridge_parts, key: "lookup(ifc4x3_bridge_kinds, bridge_of_part.PredefinedType)"}
      else:
        PredefinedType: {one_of: {table: bridge_parts, key: parent.PredefinedType}}
    message: {en: "A bridge of this kind has no {found} part.", ja: "この形式の橋梁に {found} という部位はありません。"}
    why:
      en: Each kind of bridge is defined by its parts, so either the part or the bridge has the wrong kind.
      ja: 橋梁の形式ごとに部位が決まっているため、部位か橋梁のどちらかの種類が誤っています。
    how_to_fix:
      en: Fix the PredefinedType of the part or the bridge. A bridge that mixes kinds is COMPLEX, or USERDEFINED.
      ja: 部位か橋梁の PredefinedType を修正してください。形式が混在する橋梁は、複合橋（COMPLEX）か USERDEFINED にします。
    cases:
      fail:
        - {set: {"IfcBridgePart[0].PredefinedType": CABLES}, found: no 'CABLES' part}
        - {model: railway_ifc4x3, set: {IfcBridgePart.PredefinedType: PYLON}}
      not_applicable: [{set: {IfcBridge.PredefinedType: NOTDEFINED}}, {set: {IfcBridge.CompositionType: COMPLEX}}]

  - use: railway_container
    with:
      id: bridge
      classes:
        - IfcBridgeElement
        - IfcBridgeElementAssembly
        # Those of a building are no concern of table 9.6.
        - (IfcPile | IfcFooting)[space[IfcBridgeStructureElement]]
      word: {en: A bridge element, ja: 橋梁の要素}
      places: bridge_places
      by_kind: true
      source: CRBIM 1002 tables 9.4, 9.6 and 9.8 to 9.46
      sample: IfcBridgeBearing
      fail:
        - {set: {"IfcPile[0].container.PredefinedType": PIRE}, found: IfcBridgePart/FOUNDATION}
        - {set: {IfcBridgePierSegment.ContainedInStructure.RelatingStructure: {ref: IfcBridge}}, found: IfcBridgePart/PIRE}
      pass: [{set: {IfcBridgePart.PredefinedType: USERDEFINED}}]

  - use: railway_assembly
    with:
      id: bridge
      assemblies: IfcBridgeElementAssembly | IfcBridgeGirderSegment
      word: {en: A bridge assembly or a girder segment, ja: 橋梁の組立品や桁セグメント}
      parts: bridge_assembly_parts
      source: CRBIM 1002 tables 9.13, 9.39, 9.41, 9.43 and 9.45
      sample: IfcBridgeMember

tables:
  # PIRE is the standard's spelling of pier. OCR doubt: two rows of table 9.4 have BRIDGEFLOOR, and their descriptions the
  # whole word.
  bridge_parts:
    GIRDERBRIDGE: [GIRD, ABUTMENT, PIRE, FOUNDATION, BRIDGEFLOORSYSTEM]
    ARCHBRIDGE: [GIRD, ABUTMENT, PIRE, FOUNDATION, BRIDGEFLOORSYSTEM, ARCH, SUSPENDERS]
    RIGIDFRAMEBRIDGE: [GIRD, ABUTMENT, PIRE, FOUNDATION, BRIDGEFLOORSYSTEM]
    CABLESTAYEDBRIDGE: [GIRD, ABUTMENT, PIRE, FOUNDATION, BRIDGEFLOORSYSTEM, PYLONS, CABLES]
    # Table 9.4 leaves out SUSPENDERS, but 9.3.17 hangs them from the suspension cable.
    SUSPENSIONBRIDGE: [GIRD, ABUTMENT, PIRE, FOUNDATION, BRIDGEFLOORSYSTEM, PYLONS, SUSPENDEDTENDONS, SUSPENDERS]
    FRAMEBRIDGE: [FOUNDATION, BRIDGEFLOORSYSTEM]
    CULVERT: [FOUNDATION]

  # Tables 9.4 and 9.6 and each element's own table do not always agree. A place that any of them gives is accepted.
  bridge_places:
    IfcBridgeMember:
      in: [IfcBridgePart]
      kinds: [IfcBridgePart/GIRD, IfcBridgePart/PYLONS, IfcBridgePart/ARCH, IfcBridgePart/BRIDGEFLOORSYSTEM]
    IfcBridgeStiffeningRib:
      in: [IfcBridgePart]
      kinds: [IfcBridgePart/GIRD, IfcBridgePart/PYLONS, IfcBridgePart/ARCH, IfcBridgePart/BRIDGEFLOORSYSTEM]
    IfcBridgeSlab:
      in: [IfcBridgePart]
      kinds: [IfcBridgePart/GIRD, IfcBridgePart/PYLONS, IfcBridgePart/ARCH, IfcBridgePart/BRIDGEFLOORSYSTEM]
    IfcBridgeGirderSegment: {in: [IfcBridgePart], kinds: [IfcBridgePart/GIRD]}
    IfcBridgeGearBlock: {in: [IfcBridgePart], kinds: [IfcBridgePart/GIRD]}
    IfcBridgeBedstone: {in: [IfcBridgePart], kinds: [IfcBridgePart/PIRE, IfcBridgePart/ABUTMENT]}
    IfcBridgePierSegment: {in: [IfcBridgePart], kinds: [IfcBridgePart/PIRE]}
    IfcBridgeAbutmentSegment: {in: [IfcBridgePart], kinds: [IfcBridgePart/ABUTMENT]}
    IfcBridgePylonSegment: {in: [IfcBridgePart], kinds: [IfcBridgePart/PYLONS]}
    IfcBridgeArchSegment: {in: [IfcBridgePart], kinds: [IfcBridgePart/ARCH]}
    IfcBridgeArchFoot: {in: [IfcBridge, IfcBridgePart], kinds: [IfcBridge/ARCHBRIDGE, IfcBridgePart/ARCH]}
    IfcBridgeStandColumn: {in: [IfcBridge], kinds: [IfcBridge/ARCHBRIDGE]}
    IfcBridgeSuspender: {in: [IfcBridgePart], kinds: [IfcBridgePart/SUSPENDERS]}
    IfcBridgeCable: {in: [IfcBridgePart], kinds: [IfcBridgePart/CABLES]}
    IfcBridgeSuspendedTendon: {in: [IfcBridgePart], kinds: [IfcBridgePart/SUSPENDEDTENDONS]}
    IfcBridgeProtectingWall: {in: [IfcBridgePart], kinds: [IfcBridgePart/BRIDGEFLOORSYSTEM]}
    IfcFrameSegment: {in: [IfcBridge], kinds: [IfcBridge/FRAMEBRIDGE]}
    IfcBridgeWingWall: {in: [IfcBridge], kinds: [IfcBridge/FRAMEBRIDGE, IfcBridge/CULVERT]}
    IfcBridgeCulvertSegment: {in: [IfcBridge], kinds: [IfcBridge/CULVERT]}
    IfcBridgeHatStone: {in: [IfcBridge], kinds: [IfcBridge/CULVERT]}
    IfcBridgeCoping: {in: [IfcBridgePart], kinds: [IfcBridgePart/PIRE]}
    # Table 9.36 gives only the deck, and the definition above it the piers too.
    IfcBridgeEmbeddedPartsFoundation:
      in: [IfcBridgePart]
      kinds: [IfcBridgePart/BRIDGEFLOORSYSTEM, IfcBridgePart/PIRE]
    IfcBridgeRefugePlatform: {in: [IfcBridgePart], kinds: [IfcBridgePart/BRIDGEFLOORSYSTEM]}
    IfcBridgeTruss: {in: [IfcBridgePart], kinds: [IfcBridgePart/GIRD]}
    IfcBridgeJoint: {in: [IfcBridgePart], kinds: [IfcBridgePart/GIRD]}
    IfcCrossBrace: {in: [IfcBridgePart], kinds: [IfcBridgePart/ARCH]}
    # Table 9.4 leaves these out of frame bridges and culverts, but tables 9.26, 9.28 and 9.44 give any bridge.
    IfcBridgeBearing: {in: [IfcBridge]}
    IfcBridgeExpansionInstallation: {in: [IfcBridge]}
    IfcBeamFallingPreventionDevice: {in: [IfcBridge]}
    # IfcRailing has no row: 9.1.4 also uses it for the baskets and ladders of piers.
    IfcFooting: {in: [IfcBridgePart], kinds: [IfcBridgePart/FOUNDATION]}
    IfcPile: {in: [IfcBridgePart], kinds: [IfcBridgePart/FOUNDATION]}

  bridge_assembly_parts:
    IfcBridgeGirderSegment: [IfcBridgeMember, IfcBridgeStiffeningRib, IfcBridgeSlab, IfcBridgeGearBlock]
    IfcBridgeTruss: [IfcBridgeMember, IfcBridgeStiffeningRib, IfcBridgeSlab, IfcBridgeJoint]
    # Table 9.41 leaves out the members that 9.1.3 gives a joint.
    IfcBridgeJoint: [IfcBridgeStiffeningRib, IfcBridgeSlab, IfcBridgeMember]
    IfcBeamFallingPreventionDevice: [IfcBridgeMember, IfcBridgeStiffeningRib, IfcBridgeSlab]
    IfcCrossBrace: [IfcBridgeMember, IfcBridgeStiffeningRib, IfcBridgeSlab]
---
concept: CRBIM-9.4
title: {en: Property sets of bridges, ja: 橋梁のプロパティセット}
rules:
  - use: railway_property_sets
    with:
      id: bridge
      sets: $bridge_sets
      source: CRBIM 1002 9.4
      sample: Pset_BridgeCommon
      single: BridgeArrangement
      enumerated: Scale

tables:
  # OCR doubt: Roman numerals may be letters or single characters in the standard, so both pass.
  bridge_sets:
    Pset_BridgeCommon:  # 9.4.1
      classes: [IfcBridge]
      properties:
        Name: IfcLabel
        BridgeArrangement: IfcLabel
        CenterKilometerage: IfcLabel
        Number: IfcLabel
        Span: IfcLabel
        ConstructionMethod:
          one_of: [CantileveredConcretingMethod, SegmentCantileveredAssemblingMethod, MobileFormMethod,
            FullSupportingFrameMethod, IncrementalLaunchingConstructionMethod, CantileveredAssemblingMethod,
            RotationConstructionMethod, FabricationAndErectionMethod, JackingEngineeringMethod]
        DrainForm: {one_of: [DirectDriange, ConcentratedDrainage]}
        Scale: {one_of: [extra-long bridge, major bridge, medium bridge, minor bridge]}
    Pset_TechnicalStandard:  # 9.4.2
      classes: [IfcBridge]
      properties:
        DesignSpeed: IfcLinearVelocityMeasure
        MaximumDistanceBetweenCentersOfTracks: IfcPositiveLengthMeasure
        MinimumDistanceBetweenCentersOfTracks: IfcPositiveLengthMeasure
        RoadLevel:
          one_of: [Highway, First-ClassHighway, Secondary-ClassHighway, Third-ClassHighway, Forth-ClassHighway]
        HighestDrivingSpeedOfCar: IfcLinearVelocityMeasure
        DesignFloodFrequency: {one_of: [1/100, 1/50, 1/30, 1/20, 1/10]}
        NavigationLevel: {one_of: [I, II, III, IV, V, VI, VII, Ⅰ, Ⅱ, Ⅲ, Ⅳ, Ⅴ, Ⅵ, Ⅶ]}
    Pset_TechnicalIndex:  # 9.4.3
      classes: [IfcBridgePart/GIRD]
      properties:
        TheRatioOfDeflectionToSpan: IfcRatioMeasure
        RotationAngleAtBeamEnd: IfcPositivePlaneAngleMeasure
        ResidualCreep: IfcNonNegativeLengthMeasure
        Deflection: IfcNonNegativeLengthMeasure
        TheRatioOfHeightToSpan: IfcRatioMeasure
    Pset_Bellow:  # 9.4.4
      # The standard names IfcTendonBellow, which it never declares. 9.1.4 points to chapter 4 for bellows.
      classes: [IfcGeoElementComponent/PRESTRESSEDMETALCORRUGATEDPIPE, IfcGeoElementComponent/USERDEFINED]
      properties:
        Material: {one_of: [Metal, Plastic]}
        Specifications: IfcLabel
    Pset_BridgeCable:  # 9.4.5
      also: [Pset_Cable]
      classes: [IfcBridgeCable]
      properties:
        LengthError: IfcLengthMeasure
        SuperTensionForce: IfcForceMeasure
        CableTensionForce: IfcForceMeasure
        WithdrawalValueOfChillCastingAnchorPlate: IfcLengthMeasure
        DeadLoadBreakingForce: IfcForceMeasure
        NominalBreakingForce: IfcForceMeasure
        DeadLoadBreakingElongation: IfcRatioMeasure
        TensileElasticModulus: IfcPressureMeasure
        SafetyCoefficient: IfcReal
    Pset_ArchBridge:  # 9.4.6
      classes: [IfcBridge/ARCHBRIDGE]
      properties:
        StructureForm: {one_of: [UpperBearing, MediumBearing, UnderBearing]}
        HorizontalThrust: {one_of: [YES, NON]}
        HingeNumber: {one_of: [Non, One, Two, Three]}
        ArchCurveType: {one_of: [Arc, Parabola, Catenary]}
    Pset_RigidBridge:  # 9.4.7
      classes: [IfcBridge/RIGIDFRAMEBRIDGE]
      properties:
        # OCR doubt: the space may be a line break.
        StructureForm:
          one_of: [Portal TypeRigidFrameBridge, SlantLeggedRigidFrameBridge, TRigidFrameBridge,
            ContinueRigidFrameBridge, PortalTypeRigidFrameBridge]
    Pset_Gird:  # 9.4.8
      classes: [IfcBridgePart/GIRD]
      properties:
        StructureForm: {one_of: [BoxGird, T-Gird, SlabGird, TroughGird, CompositeGird]}
        StraightOrCurve: {one_of: [Straight, Curve]}
        # OCR doubt: the row is broken over a page, and the space may be a line break.
        ConstantOrVariableCrossSection: {one_of: [ConstantSection, Variable Cross-Section, VariableCross-Section]}
    Pset_BridgePier:  # 9.4.9
      also: [Pset_Pier]
      classes: [IfcBridgePart/PIRE]
      properties:
        StructureForm: {one_of: [SolidPier, HollowPier]}
    Pset_PileCommon:  # 9.4.10
      classes: [IfcPile]
      properties:
        # OCR doubt: the list lacks the comma between the first two that the description implies.
        PileArrangement: {one_of: [Quincunx, Determinant, Userdefined]}
        # OCR doubt: the space may be a line break.
        PileForceTransmitType: {one_of: [ColumnPile, FrictionPile], also: [PileForceTransmit Type]}
        # The rest are those of IFC4's set of this name.
        Reference: IfcIdentifier
        Status: {kind: enumerated, type: IfcLabel}
        LoadBearing: IfcBoolean
    Pset_Abutment:  # 9.4.11
      classes: [IfcBridgePart/ABUTMENT]
      properties:
        # OCR doubt: the list and the description differ.
        StructureForm: {one_of: [One-glyph Type, T-Type, One-glyph-Type, One-glyphType]}
    Pset_Culvert:  # 9.4.12
      # Table 9.3 gives the first. 9.4.12 prints the second, which repeats 9.4.11.
      classes: [IfcBridge/CULVERT, IfcBridgePart/ABUTMENT]
      properties:
        StructureForm: {one_of: [SlabCulvert, FrameCulvert, ArchCulvert, PipeCulvert]}
        PressureBearingType: {one_of: [HavePress, NonePress, HalfPress]}
        Function:
          one_of: [FloodDrainageCulvert, InterchangeCulvert, IrrigationCulvert, InvertedSiphonProtectionCulvert,
            IrrigationandInterchangeCulvert, FloodDrainageandInterchangeCulvert, FloodDrainageandIrrigationCulvert]
    Pset_BridgeBearing:  # 9.4.13
      classes: [IfcBridgeBearing]
      properties:
        DrawingNumber: IfcLabel
        Type: IfcLabel
        CarryingCapacity: IfcForceMeasure
        MoveOrientation: {one_of: [DX, ZX, HX, GD, Multi-Orientation]}
        # OCR doubt: these are formulas in the text, so their spacing is unknown.
        SeismalAcceleration:
          one_of: [a≤0.1g, 0.1g<a≤0.2g, 0.2g<a≤0.3g, 0.3g<a≤0.4g, a>0.4g, a ≤ 0.1g, 0.1g < a ≤ 0.2g, 0.2g < a ≤ 0.3g,
            0.3g < a ≤ 0.4g, a > 0.4g]
        Displacement: IfcLengthMeasure
    Pset_ExpansionInstallation:  # 9.4.14
      also: [Pset_BridgeExpansionInstallation]
      classes: [IfcBridgeExpansionInstallation]
      properties:
        DrawingNumber: IfcLabel
        Type: IfcLabel
        Displacement: IfcLengthMeasure
        Length: IfcLengthMeasure
