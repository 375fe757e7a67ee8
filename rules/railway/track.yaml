concept: CRBIM-12.3
title: {en: Track, ja: 軌道}
paths:
  track_elements: repeat(contents | parts[IfcElement])
conditions:
  a_space_for_track:
    any:
      - (self | repeat(parent)).label: {any: {one_of: [$ifc4x3_classes.IfcTrack, $ifc4x3_classes.IfcTrackPart]}}
      - is: a_railway_part
        first(predefined_type, 'NOTDEFINED'): [SUPERSTRUCTURE, USERDEFINED, NOTDEFINED]
  of_ballasted_track: {any: [{type: $ballasted_only}, {label: {any: {one_of: $ifc4x3_classes.IfcBallastBed}}}]}
  of_ballastless_track: {any: [{type: $ballastless_only}, {label: {any: {one_of: $ifc4x3_classes.IfcTrackSlab}}}]}
  # IFC 4.3 has no kind for it, so there its name must say so.
  a_transition_section:
    any:
      - PredefinedType: TRANSITIONSECTION
      - is: in_ifc4x3
        Name | ObjectType: {any: {pattern: ".*(transition|过渡|遷移|移行).*", ignore_case: true}}
rules:
  - use: railway_structure
    with:
      id: track.parent
      class: IfcTrack
      word: {en: A track, ja: 軌道}
      wholes: [IfcRailway, IfcRailwayStation, IfcTrack]
      source: CRBIM 1002 12.3.1, table 12.1
      wrong: IfcBridge
      ifc4x3:
        select: [tracks]
        require: {is: part_of_a_railway}
        fail:
          - {model: railway_ifc4x3, set: {track.Decomposes.RelatingObject: {ref: IfcSite}}}
        pass: []

  - use: railway_part
    with:
      id: track.part-parent
      classes: [IfcTrackPart]
      word: {en: A track part, ja: 軌道の区間}
      whole: IfcTrack
      source: CRBIM 1002 12.1.1, tables 12.2 and 12.5
      ifc4x3:
        select: [track_parts]
        require: {is: part_of_a_railway}
        fail:
          - {model: railway_ifc4x3, set: {plain_track.Decomposes.RelatingObject: {ref: IfcSite}}}
        pass:
          - {model: railway_ifc4x3, set: {plain_track.Decomposes.RelatingObject: {ref: line}}}

  - use: railway_container
    with:
      id: track
      classes: [IfcTrackElement, IfcRailwayAssembly, IfcTrackElementComponent, IfcEarthingTerminal]
      word: {en: A track element, ja: 軌道の要素}
      places: track_places
      source: CRBIM 1002 tables 12.3, 12.6 and 12.9 to 12.44
      sample: IfcTrackPanel
      pass: [{set: {"IfcTrackPanel[0].ContainedInStructure.RelatingStructure": {ref: IfcTrack}}}]
      ifc4x3:
        select: [ifc4x3_track_elements]
        where:
          label: {any: {one_of: $ifc4x3_classes.IfcTrackElement}}
          not: {is: in_an_unknown_space}
          any:
            - container: {present: true}
            - holder.label: {none: {one_of: $ifc4x3_classes.IfcTrackElement}}
        require:
          if: {space: {is: a_space_for_track}}
          then: {space: {present: true}}
          else:
            space.class_and_kind:
              one_of: $ifc4x3_classes.IfcTrack
              expected: {en: an IfcRailwayPart for track, ja: 軌道を表す IfcRailwayPart}
        fail:
          - {model: railway_ifc4x3, set: {panel.ContainedInStructure.RelatingStructure: {ref: line}}}
          - {model: railway_ifc4x3, set: {panel.ContainedInStructure.RelatingStructure: {ref: lineside}}}
          - {model: railway_ifc4x3, remove: [turnout.ContainedInStructure]}
        pass:
          - {model: railway_ifc4x3, set: {panel.ContainedInStructure.RelatingStructure: {ref: track}}}
          - {model: railway_ifc4x3, set: {plain_track.PredefinedType: NOTDEFINED, track.PredefinedType: null}}

  - use: railway_assembly
    with:
      id: track
      assemblies: IfcRailwayAssembly
      word: {en: A track panel or a ballast bed, ja: 軌きょうや道床}
      parts: track_assembly_parts
      source: CRBIM 1002 tables 12.33 and 12.36
      sample: IfcTrackSleeper
      ifc4x3:
        select: ["(IfcElementAssembly | IfcCourse)[label = 'IfcElementAssembly/TRACKPANEL', label = 'IfcCourse/BALLASTBED'].parts"]
        require:
          if: {parent: {type: IfcCourse}}
          then: {type: IfcCourse}
          else: {type: [IfcRail, IfcTrackElement, IfcElementAssembly]}
        fail:
          - {model: railway_ifc4x3, retype: {IfcRail: IfcWall}}
        pass: []

  - id: railway.track.turnout
    severity: warning
    source: CRBIM 1002 table 12.27
    title: {en: A turnout is in a track part that has turnouts, ja: 分岐器が分岐器区間に格納されている}
    heading: {en: A turnout is in a track part for plain line, ja: 分岐器が一般区間に格納されています}
    remedy: model
    schemas: [CRBIM, IFC4X3]
    select: [IfcTrackTurnout, "ifc4x3_track_elements[label = lookup(ifc4x3_classes, 'IfcTrackTurnout')]"]
    where:
      space: {any: [{type: IfcTrackPart}, {label: {any: {one_of: $ifc4x3_classes.IfcTrackPart}}}]}
      holder.label: {none: {one_of: $ifc4x3_classes.IfcTrackTurnout}}
    require:
      if: {is: in_ifc4x3}
      then: {space.class_and_kind: {none_of: $ifc4x3.plain_track, expected: IfcRailwayPart/TURNOUTTRACK}}
      else: {space.FunctionType: WITHTURNOUT}
    message: {en: This turnout is in a track part that says it has none., ja: この分岐器は、分岐器なしとされた区間に格納されています。}
    why:
      en: Turnout zones are designed and measured apart from plain line, and are found by FunctionType.
      ja: 分岐器区間は一般区間と分けて設計・集計され、FunctionType で判別されます。
    how_to_fix:
      en: Give the turnout a track part of its own with FunctionType WITHTURNOUT (in IFC 4.3, PredefinedType TURNOUTTRACK), or fix this part's.
      ja: FunctionType が WITHTURNOUT（IFC 4.3 では PredefinedType が TURNOUTTRACK）の区間を設けて格納するか、この区間の値を修正してください。
    cases:
      fail:
        - {set: {IfcTrackTurnout.container.FunctionType: WITHNOTURNOUT}}
        - {model: railway_ifc4x3, set: {turnout.container.PredefinedType: PLAINTRACK}}

  - id: railway.track.ballast
    source: Derived from CRBIM 1002 12.1.1 to 12.1.3
    title: {en: A track part is ballasted or ballastless, ja: 1 つの区間に有道床軌道と直結系軌道が混在していない}
    heading: {en: A track part mixes ballasted and ballastless track, ja: 有道床軌道と直結系軌道が混在しています}
    remedy: model
    note:
      en: >-
        Some elements "shall only appear" in one of the two, and a part has one structural type. No attribute says
        which, so the elements are compared with each other. A transition section may lead from one to the other.
      ja: 一部の要素は 2 種類のうち片方にしか使えず、1 つのパートの構造形式は 1 つです。どちらかを示す属性がないため、要素どうしを照合します。移行区間では両方が混在してもかまいません。
    schemas: [CRBIM, IFC4X3]
    select: track_parts
    where:
      not: {is: a_transition_section}
      track_elements: {any: {is: of_ballasted_track}}
    require:
      track_elements:
        none: {is: of_ballastless_track}
        expected: {en: no element of ballastless track beside ballast, ja: バラストのある区間に直結系軌道の要素がないこと}
    message: {en: This track part holds both ballast and ballastless track., ja: この区間には、バラストと直結系軌道の要素が混在しています。}
    why:
      en: Ballast shall only appear in ballasted track, and slabs, bases and their layers only in ballastless track.
      ja: バラストは有道床軌道だけに、軌道スラブや路盤コンクリートとその各層は直結系軌道だけに使う規定です。
    how_to_fix:
      en: Divide the part where the structure changes, or fix the class of the element that does not belong.
      ja: 軌道構造が変わる位置で区間を分けるか、該当しない要素のクラスを修正してください。
    cases:
      fail:
        - {retype: {IfcTrackTurnout: IfcTrackBase}, set: {IfcTrackTurnout.PredefinedType: NOTDEFINED}}
        - {model: railway_ifc4x3, set: {IfcSlab.ContainedInStructure.RelatingStructure: {ref: plain_track}}}
      not_applicable:
        - {model: railway_ifc4x3, set: {IfcSlab.ContainedInStructure.RelatingStructure: {ref: plain_track}, plain_track.Name: Transition 1}}

  - id: railway.track.structure-type
    source: Derived from CRBIM 1002 12.1.2 and table 12.46
    title: {en: A track part's elements suit its stated structure, ja: 区間の要素が記載された軌道構造に合っている}
    heading: {en: A track part's elements contradict its StructureType, ja: 区間の要素が StructureType と合っていません}
    remedy: model
    note:
      en: >-
        StructureType is free text. It is judged only when it says ballasted or ballastless, in English, Chinese or
        Japanese.
      ja: StructureType は自由記述です。英語、中国語、日本語のいずれかでバラスト軌道かどうかが書かれている場合だけ判定します。
    schemas: [CRBIM, IFC4X3]
    needs: [railway.track.ballast]
    select: track_parts
    where:
      not: {is: a_transition_section}
    require:
      - if:
          pset(Pset_TrackPartCommon).StructureType:
            {pattern: $says_ballastless, not_pattern: $says_ballasted, ignore_case: true}
        then:
          track_elements: {none: {is: of_ballasted_track}}
      - if:
          pset(Pset_TrackPartCommon).StructureType:
            {pattern: $says_ballasted, not_pattern: $says_ballastless, ignore_case: true}
        then:
          track_elements: {none: {is: of_ballastless_track}}
    message:
      en: This track part holds an element that its StructureType does not allow.
      ja: この区間には、StructureType の軌道構造では使えない要素があります。
    why:
      en: Schedules quote StructureType, and each of these elements shall only appear in one kind of track.
      ja: 調書には StructureType が引用されますが、これらの要素は一方の軌道構造でしか使えません。
    how_to_fix:
      en: Fix StructureType in Pset_TrackPartCommon, or move the element to the part that it belongs in.
      ja: Pset_TrackPartCommon の StructureType を修正するか、要素を本来の区間に移してください。
    cases:
      fail:
        - {set: {"IfcTrackPart[0].pset(Pset_TrackPartCommon).StructureType": Ballastless track}, found: IfcBallastBed}
        - {set: {"IfcTrackPart[-1].pset(Pset_TrackPartCommon).StructureType": 有砟轨道}, found: IfcTrackSlab}
        - {set: {"IfcTrackPart[0].pset(Pset_TrackPartCommon).StructureType": Non-ballasted track}}
        - {set: {"IfcTrackPart[0].pset(Pset_TrackPartCommon).StructureType": 直結系軌道}}
        - {set: {"IfcTrackPart[-1].pset(Pset_TrackPartCommon).StructureType": Heavy ballasted track}}
        - {model: railway_ifc4x3, set: {plain_track.pset(Pset_TrackPartCommon).StructureType: スラブ軌道}, found: IfcCourse}
      pass:
        - {set: {"IfcTrackPart[0].pset(Pset_TrackPartCommon).StructureType": Ballasted to ballastless}}
        - {set: {"IfcTrackPart[-1].pset(Pset_TrackPartCommon).StructureType": Unballasted track}}

tables:
  track_places:
    IfcTrackElement: {in: [IfcTrackPart, IfcTrack]}
    IfcBallastBed: {in: [IfcTrackPart, IfcTrack]}
    IfcTrackPanel: {in: [IfcTrackPart, IfcTrack]}
    IfcTrackElementComponent: {in: [IfcTrackPart, IfcTrack]}
    # 12.1.5 says that it is also used in other engineering.
    IfcEarthingTerminal:
      in: [IfcTrackPart, IfcTrack, IfcSubgradeStructureElement, IfcBridgeStructureElement, IfcTunnelStructureElement,
        IfcRailwayStation, IfcRailwayPlatform, IfcBuilding, IfcBuildingStorey, IfcSpace]

  track_assembly_parts:
    IfcBallastBed: [IfcTrackBallastLayer]
    IfcTrackPanel: [IfcTrackRail, IfcTrackFastening, IfcTrackSleeper]

  says_ballasted: ".*((?<!un)(?<!non)(?<!no[nt][- ])ballasted|有[砟碴]|有道床|バラスト軌道).*"
  says_ballastless: ".*(ballastless|(un|non|no[nt][- ])ballasted|[无無][砟碴]|無道床|直結系?軌道|スラブ軌道|バラストレス).*"
  ballasted_only: [IfcBallastBed, IfcTrackBallastLayer]
  ballastless_only:
    [IfcTrackSlab, IfcTrackConcreteSlab, IfcTrackIsolationLayer, IfcTrackElasticCushion, IfcTrackAdjustmentLayer, IfcTrackBase]
---
concept: CRBIM-12.4
title: {en: Property sets of track, ja: 軌道のプロパティセット}
rules:
  - use: railway_property_sets
    with:
      id: track
      sets: $track_sets
      source: CRBIM 1002 12.4
      sample: Pset_TrackCommon
      single: IsElectrified
      enumerated: CWRType

  - for_each:
      - {id: cwr-type, class: IfcTrack, select: tracks, set: Pset_TrackCommon, property: CWRType, flag: IsCWR, table: "12.45"}
      - {id: cwr-length, class: IfcTrack, select: tracks, set: Pset_TrackCommon, property: LengthOfCWR, flag: IsCWR, table: "12.45"}
      - {id: galling-area, class: IfcTrackBase, select: IfcTrackBase | IfcSlab, set: Pset_TrackBaseCommon, property: SurfaceGallingArea, flag: IsSurfaceGalling, table: "12.54"}
    id: railway.track.${row.id}
    severity: warning
    source: CRBIM 1002 table ${row.table}
    title: {en: "${row.property} is given only when ${row.flag} is true", ja: "${row.property} は ${row.flag} が真のときだけ設定されている"}
    heading: {en: "${row.property} contradicts ${row.flag}", ja: "${row.property} が ${row.flag} と矛盾しています"}
    remedy: model
    schemas: [CRBIM, IFC4X3]
    select: $row.select
    # An area of nothing is how exporters that write every property say "none".
    where:
      pset(${row.set}).${row.property}: {present: true, none_of: [0]}
    require:
      pset(${row.set}).${row.flag}[IfcBoolean, IfcLogical]: {if_present: true, equals: true}
    message: {en: "${row.property} is given, but ${row.flag} is not true.", ja: "${row.flag} が真でないのに、${row.property} が設定されています。"}
    why:
      en: The standard makes ${row.property} valid only when ${row.flag} is true, so one of the two is wrong.
      ja: ${row.property} は ${row.flag} が真の場合にだけ有効なため、どちらかが誤っています。
    how_to_fix:
      en: Set ${row.flag} to true, or remove ${row.property}.
      ja: ${row.flag} を真にするか、${row.property} を削除してください。
    cases:
      fail: [{set: {"${row.class}.pset(${row.set}).${row.flag}": false}}]
      not_applicable: [{set: {"${row.class}.pset(${row.set}).${row.flag}": {IfcLabel: "TRUE"}}}]

tables:
  track_sets:
    Pset_TrackCommon:  # 12.4.1
      classes: [IfcTrack]
      properties:
        ID: IfcLabel
        EffectiveLength: IfcNonNegativeLengthMeasure
        IsOutOfGauge: IfcBoolean
        IsElectrified: IfcBoolean
        IsCWR: IfcBoolean
        CWRType:
          one_of: [WITHTEMPERATURESTRESSCWR, AUTODISPERSINGTEMPERATURESTRESSCWR, REGULARDISPERSINGTEMPERATURESTRESSCWR]
        LengthOfCWR: {one_of: [ORDINARYCWR, CWRWITHINSECTION, CWRWITHWELDEDTURNOUT]}
    Pset_TrackPartCommon:  # 12.4.2
      classes: [IfcTrackPart]
      properties:
        StructureType: IfcLabel
        Height: IfcNonNegativeLengthMeasure
        Stress-freeRailTemperature: IfcThermodynamicTemperatureMeasure
    Pset_RailCommon:  # 12.4.3
      classes: [IfcTrackRail]
      properties:
        Type: {one_of: [75N, 75kg/m, 60N, 60kg/m, 50kg/m, 43kg/m, 75-60kg/m, 60-50kg/m, 50-43kg/m]}
        SpecifiedLength: {one_of: [100m, 75m, 25m, 12.5m, 12.46m, 12.42m, 12.38m, 24.96m, 24.92m, 24.84m]}
        ChemicalComposition: {one_of: [CARBONRAILSTEEL, MICROALLOYEDRAILSTEEL, LOWALLOYEDRAILSTEEL]}
        DeliveryState: {one_of: [HOTROLLING, HEATTREATMENT]}
        MinimumTensileStrength: IfcPressureMeasure
        SteelGrade: {one_of: [U74, U71Mn, U75V, U77MnCr, U76NbRe, U78CrV]}
        IsReusable: IfcBoolean
        ProcessingStatusOfTheEnd: IfcLabel
        TechnicalStandard: IfcLabel
        MassPerLength: IfcMassPerLengthMeasure
        Length: IfcNonNegativeLengthMeasure
    Pset_TrackFasteningCommon:  # 12.4.4
      classes: [IfcTrackFastening]
      properties:
        Type: IfcLabel
        IsSmallResistanceFastening: IfcBoolean
        StandardDrawingNumber: IfcLabel
        TechnicalStandard: IfcLabel
    Pset_TrackSleeperCommon:  # 12.4.5
      classes: [IfcTrackSleeper]
      properties:
        Type: IfcLabel
        StandardDrawingNumber: IfcLabel
        TechnicalStandard: IfcLabel
    Pset_TrackSlabCommon:  # 12.4.6
      classes: [IfcTrackSlab]
      properties:
        Type: IfcLabel
        StandardDrawingNumber: IfcLabel
        TechnicalStandard: IfcLabel
    Pset_TrackIsolationLayerCommon:  # 12.4.7
      classes: [IfcTrackIsolationLayer]
      properties:
        StructureComposition: IfcLabel
        TechnicalStandard: IfcLabel
    Pset_TrackElasticCushionCommon:  # 12.4.8
      classes: [IfcTrackElasticCushion]
      properties:
        StructureComposition: IfcLabel
        TechnicalStandard: IfcLabel
    Pset_TrackAdjustmentlayerCommon:  # 12.4.9
      classes: [IfcTrackAdjustmentLayer]
      properties:
        Type: IfcLabel
        TechnicalStandard: IfcLabel
    Pset_TrackBaseCommon:  # 12.4.10
      classes: [IfcTrackBase]
      properties:
        IsSurfaceGalling: IfcBoolean
        SurfaceGallingArea: IfcAreaMeasure
    Pset_TrackBallastLayerCommon:  # 12.4.11
      classes: [IfcTrackBallastLayer]
      properties:
        BallastClassification: IfcLabel
    Pset_TrackExpansionJointCommon:  # 12.4.12
      classes: [IfcTrackExpansionJoint]
      properties:
        Type: IfcLabel
        # OCR doubt: the space may be a line break.
        StandardDrawingNumber: {type: IfcLabel, also: [StandardDrawing Number]}
        TechnicalStandard: IfcLabel
    Pset_TrackPanelCommon:  # 12.4.13
      classes: [IfcTrackPanel]
      properties:
        LayingStandard: IfcLabel
    Pset_TurnoutCommon:  # 12.4.14
      classes: [IfcTrackTurnout]
      properties:
        ReferenceName: IfcLabel
        DrawingName: IfcLabel
        DrawingType: IfcLabel
        TurnoutNumber: IfcLabel
        Weight: IfcInteger
        Note: IfcLabel
        ApplicableScope: IfcLabel
        SleeperReferenceName: IfcLabel
        SpeedStraight: IfcLinearVelocityMeasure
        SpeedSide: IfcLinearVelocityMeasure
        Angle: IfcCompoundPlaneAngleMeasure
        radius: IfcPositiveLengthMeasure
        Lq: IfcPositiveLengthMeasure
        La: IfcPositiveLengthMeasure
        Lb: IfcPositiveLengthMeasure
        LL: IfcPositiveLengthMeasure
        LLq: IfcPositiveLengthMeasure
        L0: IfcPositiveLengthMeasure
        SwitchRailType: IfcLabel
        FastenerType: IfcLabel
        # OCR doubt: the list and the description differ.
        Linkagetype: {one_of: [INNERLOCK, OUTERLOCK, innerLock, inner Lock, outerLock]}
        QuenchType: IfcLabel
        FrogType: IfcLabel
        Space: IfcPositiveLengthMeasure
    Pset_RailJointFasteningCommon:  # 12.4.15
      classes: [IfcTrackRailJoint/RAILJOINTFASTENING]
      properties:
        StructureComposition: IfcLabel
    Pset_RailCompromisingJointCommon:  # 12.4.16
      classes: [IfcTrackRailJoint/COMPROMISINGJOINT]
      properties:
        Type: IfcLabel
    Pset_RailInsulatedJointCommon:  # 12.4.17
      classes: [IfcTrackRailJoint/INSULATEDJOINT]
      properties:
        Type: IfcLabel
    Pset_RailWeldedJointCommon:  # 12.4.18
      classes: [IfcTrackRailJoint/WELDEDJOINT]
      properties:
        WeldedJointType: {one_of: [FACTORYWELDEDJOINT, UNOINWELDEDJOINT, RAILLINKWELDEDJOINT]}
        WeldedType: {one_of: [FIELDWELDING, BASEWELDING, FACTORYWELDING]}
        WeldedMethod: {one_of: [FLASHWELDING, EXOTHERMICWELDING]}
    Pset_RailConductiveJointCommon:  # 12.4.19
      classes: [IfcTrackRailJoint/CONDUCTIVEJOINT]
      properties:
        StructureComposition: IfcLabel
    Pset_RailUnchangeableJointCommon:  # 12.4.20
      classes: [IfcTrackRailJoint/UNCHANGEABLEJOINT]
      properties:
        StructureComposition: IfcLabel
    Pset_TrackStrengtheningEquipmentCommon:  # 12.4.21
      classes: [IfcTrackStrengtheningEquipment]
      properties:
        Type: IfcLabel
        StandardDrawingNumber: IfcLabel
        TechnicalStandard: IfcLabel
    Pset_TrackAccessoryEquipmentCommon:  # 12.4.22
      classes: [IfcTrackAccessoryEquipment]
      properties:
        Type: IfcLabel
        StandardDrawingNumber: IfcLabel
        TechnicalStandard: IfcLabel
    Pset_EarthingTerminalCommon:  # 12.4.23
      classes: [IfcEarthingTerminal]
      properties:
        Type: IfcLabel
        StructureComposition: IfcLabel
