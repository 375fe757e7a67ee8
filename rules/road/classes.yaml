tables:
  # Which elements the pack judges: those of `classes`, and the `proxies` that are named as one of the structures
  # below. In a file with one of `roads`, also any other element that is in no building and no other facility.
  # In a file without, nothing in another facility counts.
  road_scope:
    roads: [IfcCivilSpatialStructureElement_K, IfcCivilSpatialBoundary_K, IfcRoad, IfcRoadPart]
    other_facilities: [IfcBridge, IfcRailway, IfcMarineFacility]
    proxies: [IfcBuildingElementProxy, IfcCivilElementProxy_K, IfcCivilElement]
    classes:
      [IfcRoadElement_K, IfcCivilStructureElement_K, IfcSubsidiaryFacility_K, IfcEarthworkElement_K,
       IfcCivilElementProxy_K, IfcRoadElementPart_K, IfcBridgeElementPart_K, IfcTunnelElementPart_K,
       IfcWaterProofingElement_K, IfcGroundReinforcingElement_K, IfcGutterFitting_K, IfcGutterSegment_K,
       IfcPavement, IfcKerb, IfcCourse/PAVEMENT]
    # These are often named after the structure that they serve, as the slope of a ditch is.
    never_structures:
      [IfcEarthworkElement_K, IfcRoadBody_K, IfcPavementAddition_K, IfcRoadSignEquipment_K, IfcEarthworksElement,
       IfcFeatureElement, IfcGeographicElement, IfcGeotechnicalElement, IfcReinforcingElement, IfcSign]

  # Tables 4.15 to 4.23 and 4.37, a row for each kind of structure.
  #   words     what its name ends in: those of the tables and of 4.1.2, their other spellings, and English ones
  #   classes   classes that are of this kind, unless the name is that of a piece or a set bears the name out
  #   proper    the class that it should have in each schema. The report does not cover IFC 4.3: that column is ours
  #   own_sets  the sets that describe its body, and `other_sets` those that it may have besides
  #   anywhere  it is no sign that the file holds a road
  road_structures:
    basin:
      word: {en: a basin, ja: 桝}
      words:
        [桝, 枡, 集水ます, 街渠ます, 排水ます, 側溝ます, 集水マス, 街渠マス, 排水マス, 側溝マス, 吐口工,
         catch basin, catchbasin, catchpit, gully]
      classes: [IfcDistributionChamberElement/SUMP, IfcWasteTerminal/GULLYSUMP]
      proper: {IFCROAD_KICT: [IfcCivilElementProxy_K], IFC4X3: [IfcDistributionChamberElement, IfcWasteTerminal]}
      own_sets: [Pset_桝共通, Qto_桝共通]
      own_set_spellings: [Pset_枡共通, Qto_枡共通]
      other_sets: [$road_bedding, $road_foundation, $road_crushed_stone, $road_lid, $road_bars]
    gutter:
      word: {en: a gutter or channel, ja: 水路}
      words: [水路, 側溝, 側こう, U字溝, 街渠, 横断溝, 小段排水工, ガッター, 竪溝, BF2種, gutter, ditch]
      classes: [IfcGutterSegment_K, IfcPipeSegment/GUTTER]
      proper: {IFCROAD_KICT: [IfcGutterSegment_K], IFC4X3: [IfcPipeSegment]}
      own_sets: [Pset_水路共通, Qto_水路共通]
      other_sets: [$road_bedding, $road_foundation, $road_crushed_stone, $road_lid, $road_bars]
    pipe:
      word: {en: a pipe, ja: 管路}
      words: [管路, 管渠, 管きょ, ヒューム管, 地下排水管, 暗渠排水管, 路面排水工, 高圧管, pipe culvert, underdrain]
      proper: {IFCROAD_KICT: [IfcCivilElementProxy_K], IFC4X3: [IfcPipeSegment]}
      own_sets: [Pset_管路共通, Qto_管路共通]
      other_sets: [$road_foundation, $road_crushed_stone]
    culvert:
      word: {en: a box culvert, ja: 函渠}
      words: [函渠, 函きょ, ボックスカルバート, box culvert]
      classes: [IfcCulvert_K]
      proper: {IFCROAD_KICT: [IfcCulvert_K], IFC4X3: [IfcPipeSegment]}
      own_sets: [Pset_函渠共通, Qto_函渠共通]
      other_sets: [$road_bedding, $road_foundation, $road_crushed_stone]
    gravity_wall:
      word: {en: a gravity retaining wall, ja: 重力式擁壁}
      words: [重力式擁壁, 重力擁壁, gravity wall, gravity retaining wall]
      classes: [IfcRetainingWall_K/GRAVITY_TYPE_K]
      proper: {IFCROAD_KICT: [IfcRetainingWall_K], IFC4X3: [IfcWall]}
      own_sets: [Pset_重力式擁壁共通, Qto_重力式擁壁共通]
      other_sets: [Pset_擁壁基礎砕石, Qto_擁壁基礎砕石]
    kerb:
      word: {en: a kerb, ja: 縁石}
      words: [縁石, 境界ブロック, kerb, curb, curb and gutter, curb & gutter, kerb and gutter, kerb and channel]
      classes:
        [IfcCurb_K, IfcKerb, IfcRoadMedianStrip_K/CURBOFCONCRETE_K, IfcRoadElementPart_K/ROADBOUNDARYSTONE_K,
         IfcRoadElementPart_K/FOOTPATHBOUNDARYSTONE_K]
      proper: {IFCROAD_KICT: [IfcRoadElementPart_K, IfcCurb_K], IFC4X3: [IfcKerb]}
      own_sets: [Pset_縁石共通, Qto_縁石共通]
      other_sets: [$road_bedding, $road_crushed_stone]
    guardrail:
      word: {en: a guardrail or fence, ja: ガードレール・防護柵}
      words: [ガードレール, 立入防止柵, ストンガード, ストーンガード, guardrail, guard rail, Gr-A, Gr-B, Gr-C]
      classes: [IfcRoadMedianStrip_K/GUARDRAIL_K, IfcRailing/GUARDRAIL]
      proper: {IFCROAD_KICT: [IfcRoadMedianStrip_K], IFC4X3: [IfcRailing]}
      own_sets: [Pset_ガードレール共通, Qto_ガードレール共通]
      other_sets: [$road_bars, $road_bedding, $road_foundation, $road_crushed_stone]
    # Table 4.21 leaves the KICT class of the first blank, and does not list the others.
    fall_fence:
      word: {en: a fence or barrier, ja: 防護柵}
      words: [転落防止柵, 横断防止柵, 防護柵, ガードパイプ, ガードケーブル]
      proper: {IFC4X3: [IfcRailing]}
      own_sets: [Pset_ガードレール共通, Qto_ガードレール共通]
      other_sets: [$road_bars, $road_bedding, $road_foundation, $road_crushed_stone]
    # Table 4.37 has no row for those below, so their sets are not held against them.
    pavement:
      word: {en: a pavement layer, ja: 舗装}
      words:
        [舗装, 表層, タックコート, 基層, 中間層, プライムコート, 路盤, pavement, surface layer, surface course, wearing course,
         binder course, intermediate, intermediate course, base course, antifreezing, subbase, tack coat, prime coat]
      classes: [IfcRoadPavement_K, IfcPavement, IfcCourse/PAVEMENT]
      proper: {IFCROAD_KICT: [IfcRoadPavement_K], IFC4X3: [IfcCourse, IfcPavement]}
    footing:
      word: {en: a footing, ja: 基礎}
      words: [基礎, footing, foundation]
      classes: [IfcFooting]
      proper: {IFCROAD_KICT: [IfcFooting], IFC4X3: [IfcFooting], IFC4: [IfcFooting], IFC2X3: [IfcFooting]}
      anywhere: true
    other_wall:
      words: [擁壁, 半重力式擁壁, 半重力擁壁, 補強土壁, retaining wall, semi gravity wall, semi gravity retaining wall]
      proper: {}
    # A piece of a structure, or what goes with one: 側溝蓋 is no gutter.
    piece:
      words:
        [蓋, ふた, フタ, グレーチング, 鉄筋, モルタル, 基礎コンクリート, 底版コンクリート, 張りコンクリート, 間詰めコンクリート,
         均しコンクリート, 砕石, クラッシャーラン, 砂, 目地材, 止水版, 止水板, 足掛金具, 足場, 形枠, 型枠, 支柱, 床掘, 埋戻し, lid,
         cover, grate, grating, post, rebar, bedding, backfill]
      proper: {}
      anywhere: true

  road_bedding: [Pset_敷モルタル共通, Qto_敷モルタル共通]
  road_foundation: [Pset_基礎コンクリート共通, Qto_基礎コンクリート共通]
  road_crushed_stone: [Pset_基礎砕石共通, Qto_基礎砕石共通]
  road_lid: [Pset_蓋共通, Qto_蓋共通]
  road_bars: [Pset_鉄筋共通, Qto_鉄筋共通]

paths:
  encoding: first(schema[self = 'IFCROAD_KICT'], schema_family)
---
concept: "4.2.2"
title: {en: The class of each structure, ja: 道路構造物のクラス}
rules:
  - id: road.class.proxy
    severity: warning
    source: Tables 4.15 to 4.23. The classes for IFC 4.3 are derived.
    title: {en: A proxy is not used where there is a proper class, ja: 専用のクラスがある構造物にプロキシを使っていない}
    select: [IfcBuildingElementProxy, IfcCivilElementProxy_K, only IfcCivilElement]
    where: {is: road_element}
    require:
      all:
        - for_each: $road_structures
          include: $row.proper
          if: {check: road_elements, with: {structures: $road_structures, scope: $road_scope, of: $key}}
          then:
            all:
              - for_each: $row.proper
                as: proper
                if: {encoding: $proper_key}
                then: {class: {one_of: $proper}}
    message:
      en: This {class} stands for a structure that has a class of its own. Use {expected}.
      ja: この {class} が表す構造物には専用のクラスがあります。{expected} で出力してください。
    why:
      en: Software tells what an element is from its class, so a proxy is left out of searches and quantities.
      ja: ソフトウェアはクラスで要素の種類を判別するため、プロキシのままでは検索や数量集計から漏れます。
    how_to_fix:
      en: Map it to the expected class in the export settings. If it is something else, correct its ObjectType or Name.
      ja: 出力設定で、期待されるクラスに割り当ててください。別の構造物であれば、ObjectType または名称を修正してください。
    cases:
      fail:
        - {retype: {gutter: IfcCivilElementProxy_K}, set: {gutter.PredefinedType: null}, found: IfcGutterSegment_K}
        - {retype: {basin: IfcBuildingElementProxy}, found: IfcCivilElementProxy_K}
        - {set: {basin.ObjectType: SurfaceLayer}, found: IfcRoadPavement_K}
        - {set: {basin.ObjectType: Intermediate}, found: IfcRoadPavement_K, name: as in the sample of 3.3.3}
        - {set: {basin.Name: Gr-B-2B}, found: IfcRoadMedianStrip_K, name: as in table 4.13}
        - {model: road_ifc4x3, retype: {kerb: IfcBuildingElementProxy}, set: {kerb.Name: Curb and Gutter}, found: IfcKerb}
        - {set: {basin.Name: L型街渠}, found: IfcGutterSegment_K}
        - {model: road_ifc4x3, retype: {kerb: IfcBuildingElementProxy}, found: IfcKerb}
        - {model: road_proxies, set: {kerb.Name: 独立防護柵基礎}, found: IfcFooting}
      pass:
        - {set: {kerb.Name: 側溝蓋}, retype: {kerb: IfcCivilElementProxy_K}, name: a lid is no gutter}
        - {set: {basin.Name: 側溝ます}, name: nor is its basin}
      not_applicable:
        - {model: road_proxies, name: IFC4 has only proxies for them}
