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
  #   terms     the table's own names for it, and their other spellings
  #   classes   classes that are of this kind, unless the name is that of a piece or a set bears the name out
  #   proper    the class that it should have in each schema. The report does not cover IFC 4.3: that column is ours
  #   suits     the classes that do not contradict it, in any schema, besides `road_any_kind`
  #   own_sets  the sets that describe its body, and `other_sets` those that it may have besides
  #   anywhere  it is no sign that the file holds a road
  road_structures:
    basin:
      word: {en: a basin, ja: 桝}
      words:
        [桝, 枡, 集水ます, 街渠ます, 排水ます, 側溝ます, 集水マス, 街渠マス, 排水マス, 側溝マス, 吐口工,
         catch basin, catchbasin, catchpit, gully]
      classes: [IfcDistributionChamberElement/SUMP, IfcWasteTerminal/GULLYSUMP]
      terms: [桝, 枡, 街渠桝, 街渠枡, 街渠ます, 吐口工, 集水桝, 集水枡, 集水ます, 小段排水桝, 小段排水枡]
      suits:
        [IfcDistributionChamberElement, IfcWasteTerminal, IfcInterceptor, IfcGutterFitting_K, IfcFlowTerminal/NOTDEFINED,
         IfcDistributionFlowElement]
      proper: {IFCROAD_KICT: [IfcCivilElementProxy_K], IFC4X3: [IfcDistributionChamberElement, IfcWasteTerminal]}
      own_sets: [Pset_桝共通, Qto_桝共通]
      own_set_spellings: [Pset_枡共通, Qto_枡共通]
      other_sets: [$road_bedding, $road_foundation, $road_crushed_stone, $road_lid, $road_bars]
    gutter:
      word: {en: a gutter or channel, ja: 水路}
      words: [水路, 側溝, 側こう, U字溝, 街渠, 横断溝, 小段排水工, ガッター, 竪溝, BF2種, gutter, ditch]
      classes: [IfcGutterSegment_K, IfcPipeSegment/GUTTER]
      terms: [水路, 側溝, 側こう, 横断溝, 小段排水工, ガッター, 竪溝, BF2種, 縦排水路工]
      suits:
        [IfcGutterSegment_K, IfcGutterFitting_K, IfcPipeSegment, IfcPipeFitting, IfcFlowSegment, IfcFlowFitting,
         IfcDistributionChamberElement/TRENCH, IfcDistributionFlowElement]
      proper: {IFCROAD_KICT: [IfcGutterSegment_K], IFC4X3: [IfcPipeSegment]}
      own_sets: [Pset_水路共通, Qto_水路共通]
      other_sets: [$road_bedding, $road_foundation, $road_crushed_stone, $road_lid, $road_bars]
    pipe:
      word: {en: a pipe, ja: 管路}
      words: [管路, 管渠, 管きょ, ヒューム管, 地下排水管, 暗渠排水管, 路面排水工, 高圧管, pipe culvert, underdrain]
      terms: [管路, 管渠, 管きょ, 地下排水管, 路面排水工, 高圧管]
      suits: [IfcPipeSegment, IfcPipeFitting, IfcFlowSegment, IfcFlowFitting, IfcDistributionFlowElement]
      proper: {IFCROAD_KICT: [IfcCivilElementProxy_K], IFC4X3: [IfcPipeSegment]}
      own_sets: [Pset_管路共通, Qto_管路共通]
      other_sets: [$road_foundation, $road_crushed_stone]
    culvert:
      word: {en: a box culvert, ja: 函渠}
      words: [函渠, 函きょ, ボックスカルバート, box culvert]
      classes: [IfcCulvert_K]
      terms: [函渠, 函きょ, ボックスカルバート]
      suits: [IfcCulvert_K, IfcPipeSegment, IfcFlowSegment, IfcDistributionFlowElement]
      proper: {IFCROAD_KICT: [IfcCulvert_K], IFC4X3: [IfcPipeSegment]}
      own_sets: [Pset_函渠共通, Qto_函渠共通]
      other_sets: [$road_bedding, $road_foundation, $road_crushed_stone]
    gravity_wall:
      word: {en: a gravity retaining wall, ja: 重力式擁壁}
      words: [重力式擁壁, 重力擁壁, gravity wall, gravity retaining wall]
      classes: [IfcRetainingWall_K/GRAVITY_TYPE_K]
      terms: [重力式擁壁]
      suits:
        [IfcRetainingWall_K/GRAVITY_TYPE_K, IfcRetainingWall_K/USERDEFINED, IfcRetainingWall_K/NOTDEFINED, IfcWall,
         IfcWallStandardCase]
      proper: {IFCROAD_KICT: [IfcRetainingWall_K], IFC4X3: [IfcWall]}
      own_sets: [Pset_重力式擁壁共通, Qto_重力式擁壁共通]
      other_sets: [Pset_擁壁基礎砕石, Qto_擁壁基礎砕石]
    kerb:
      word: {en: a kerb, ja: 縁石}
      words: [縁石, 境界ブロック, kerb, curb, curb and gutter, curb & gutter, kerb and gutter, kerb and channel]
      classes:
        [IfcCurb_K, IfcKerb, IfcRoadMedianStrip_K/CURBOFCONCRETE_K, IfcRoadElementPart_K/ROADBOUNDARYSTONE_K,
         IfcRoadElementPart_K/FOOTPATHBOUNDARYSTONE_K]
      terms: [縁石, 地先境界ブロック, 歩車道境界ブロック, 境界ブロック]
      suits:
        [IfcCurb_K, IfcKerb, IfcRoadMedianStrip_K/CURBOFCONCRETE_K, IfcRoadElementPart_K/ROADBOUNDARYSTONE_K,
         IfcRoadElementPart_K/FOOTPATHBOUNDARYSTONE_K, IfcRoadElementPart_K/USERDEFINED, IfcRoadElementPart_K/NOTDEFINED]
      proper: {IFCROAD_KICT: [IfcRoadElementPart_K, IfcCurb_K], IFC4X3: [IfcKerb]}
      own_sets: [Pset_縁石共通, Qto_縁石共通]
      other_sets: [$road_bedding, $road_crushed_stone]
    guardrail:
      word: {en: a guardrail or fence, ja: ガードレール・防護柵}
      words: [ガードレール, 立入防止柵, ストンガード, ストーンガード, guardrail, guard rail, Gr-A, Gr-B, Gr-C]
      classes: [IfcRoadMedianStrip_K/GUARDRAIL_K, IfcRailing/GUARDRAIL]
      terms: [ガードレール, 立入防止柵, ストンガード, ストーンガード]
      suits: [IfcRoadMedianStrip_K, IfcRailing]
      proper: {IFCROAD_KICT: [IfcRoadMedianStrip_K], IFC4X3: [IfcRailing]}
      own_sets: [Pset_ガードレール共通, Qto_ガードレール共通]
      other_sets: [$road_bars, $road_bedding, $road_foundation, $road_crushed_stone]
    # Table 4.21 leaves the KICT class of the first blank, and does not list the others.
    fall_fence:
      word: {en: a fence or barrier, ja: 防護柵}
      words: [転落防止柵, 横断防止柵, 防護柵, ガードパイプ, ガードケーブル]
      terms: [転落防止柵]
      suits: [IfcRoadMedianStrip_K, IfcGuard_K, IfcRailing]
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
      terms: [舗装, 表層, タックコート, 基層, 上層路盤, プライムコート, 下層路盤, 路盤]
      suits:
        [IfcRoadPavement_K, IfcRoadShoulder_K, IfcRoadBody_K, IfcRoadElementPart_K/TACKCOAT_K, IfcRoadElementPart_K/PRIMECOAT_K,
         IfcCourse, IfcPavement, IfcSlab, IfcCovering]
      proper: {IFCROAD_KICT: [IfcRoadPavement_K], IFC4X3: [IfcCourse, IfcPavement]}
    footing:
      word: {en: a footing, ja: 基礎}
      words: [基礎, footing, foundation]
      classes: [IfcFooting]
      terms: [基礎]
      suits: [IfcFooting, IfcPile, IfcDeepFoundation, IfcCaissonFoundation, IfcCaisson_K, IfcSlab/BASESLAB]
      proper: {IFCROAD_KICT: [IfcFooting], IFC4X3: [IfcFooting], IFC4: [IfcFooting], IFC2X3: [IfcFooting]}
      anywhere: true
    # A wall that does not say what kind it is may be a gravity wall.
    wall:
      word: {en: a retaining wall, ja: 擁壁}
      words: [擁壁, retaining wall]
      proper: {}
    other_wall:
      word: {en: a retaining wall that is no gravity wall, ja: 重力式以外の擁壁}
      words:
        [半重力式擁壁, 半重力擁壁, T型擁壁, T形擁壁, T式擁壁, L型擁壁, L形擁壁, 片持ばり式擁壁, 片持ち梁式擁壁, 控え壁式擁壁, もたれ式擁壁,
         もたれ擁壁, ブロック積擁壁, ブロック積み擁壁, 石積擁壁, 補強土擁壁, 補強土壁, 井桁擁壁, semi gravity wall,
         semi gravity retaining wall, cantilever wall, cantilever retaining wall, counterfort wall,
         counterfort retaining wall, reinforced earth wall]
      classes:
        [IfcRetainingWall_K/SEMIGRAVITY_TYPE_K, IfcRetainingWall_K/NON_STANDING_K, IfcRetainingWall_K/CANTILEVER_TYPE_K,
         IfcRetainingWall_K/L_SHAPED_K, IfcRetainingWall_K/REVERSED_T_SHAPED_K, IfcRetainingWall_K/COUNTERFORT_K,
         IfcRetainingWall_K/MASONARY_K, IfcRetainingWall_K/REINFORCED_EARTH_K, IfcRetainingWall_K/BLOCK_TYPE_K,
         IfcRetainingWall_K/PANEL_TYPE_K]
      proper: {}
    # A piece of a structure, or what goes with one: 側溝蓋 is no gutter.
    piece:
      words:
        [蓋, ふた, フタ, グレーチング, 鉄筋, モルタル, 基礎コンクリート, 底版コンクリート, 張りコンクリート, 間詰めコンクリート,
         均しコンクリート, 砕石, クラッシャーラン, 砂, 目地材, 止水版, 止水板, 足掛金具, 足場, 形枠, 型枠, 支柱, 床掘, 埋戻し, lid,
         cover, grate, grating, post, rebar, bedding, backfill]
      proper: {}
      anywhere: true

  # Classes that say nothing of what an element is. A proxy is another rule's concern.
  road_any_kind:
    [$road_scope.proxies, IfcElementAssembly, IfcBuiltElement, IfcBuildingElementPart, IfcDistributionElement, IfcVirtualElement]

  # Each class of a road, with that of its type objects. IFC's own rules pair the other classes.
  road_types:
    IfcRoad_K: IfcRoadType_K
    IfcBridge_K: IfcBridgeType_K
    IfcTunnel_K: IfcTunnelType_K
    IfcLinearRefSpace_K: IfcLinearRefSpaceType_K
    IfcCurvlinearNodeSpace_K: IfcCurvlinearNodeSpaceType_K
    IfcVerticalSubspace_K: IfcVerticalSubspaceType_K
    IfcRoadShoulder_K: IfcRoadShoulderType_K
    IfcRoadBody_K: IfcRoadBodyType_K
    IfcRoadMedianStrip_K: IfcRoadMedianStripType_K
    IfcCurb_K: IfcCurbType_K
    IfcRoadPavement_K: IfcRoadPavementType_K
    IfcRetainingWall_K: IfcRetainingWallType_K
    IfcCulvert_K: IfcCulvertType_K
    IfcCaisson_K: IfcCaissonType_K
    IfcBridgeElement_K: IfcBridgeElementType_K
    IfcBridgeDeck_K: IfcBridgeDeckType_K
    IfcBridgeTower_K: IfcBridgeTowerType_K
    IfcBridgeCable_K: IfcBridgeCableType_K
    IfcBridgePier_K: IfcBridgePierType_K
    IfcBridgeAbutment_K: IfcBridgeAbutmentType_K
    IfcBridgeSpan_K: IfcBridgeSpanType_K
    IfcBridgeSegement_K: IfcBridgeSegmentType_K
    IfcBridgeCoping_K: IfcBridgeCopingType_K
    IfcBridgeGirder_K: IfcBridgeGirderType_K
    IfcTunnelLining_K: IfcTunnelLiningType_K
    IfcTunnelLiningSegment_K: IfcTunnelLiningSegmentType_K
    IfcRoadSignEquipment_K: IfcRoadSignEquipmentType_K
    IfcPavementAddition_K: IfcPavementAdditionType_K
    IfcGuard_K: IfcGuardType_K
    IfcEarthworkElement_K: IfcEarthworkElementType_K
    IfcCivilElementProxy_K: IfcCivilElementProxyType_K
    IfcRoadElementPart_K: IfcRoadElementPartType_K
    IfcBridgeElementPart_K: IfcBridgeElementPartType_K
    IfcTunnelElementPart_K: IfcTunnelElementPartType_K
    IfcWaterProofingElement_K: IfcWaterProofingElementType_K
    IfcGroundReinforcingElement_K: IfcGroundReinforcingElementType_K
    IfcGutterFitting_K: IfcGutterFittingType_K
    IfcGutterSegment_K: IfcGutterSegmentType_K
    IfcEarthworkMaterialResource_K: IfcEarthworkMaterialResourceType_K
    IfcKerb: IfcKerbType
    IfcCourse: IfcCourseType
    IfcPavement: IfcPavementType

  road_bedding: [Pset_敷モルタル共通, Qto_敷モルタル共通]
  road_foundation: [Pset_基礎コンクリート共通, Qto_基礎コンクリート共通]
  road_crushed_stone: [Pset_基礎砕石共通, Qto_基礎砕石共通]
  road_lid: [Pset_蓋共通, Qto_蓋共通]
  road_bars: [Pset_鉄筋共通, Qto_鉄筋共通]

paths:
  encoding: first(schema[self = 'IFCROAD_KICT'], schema_family)
  # As `suits` writes a class.
  label: class | concat(class, '/', first(predefined_type, 'NOTDEFINED'))
---
concept: "4.2.2"
title: {en: The class of each structure, ja: 道路構造物のクラス}
rules:
  - id: road.class.proxy
    severity: warning
    source: Tables 4.15 to 4.23
    note:
      en: The classes for IFC 4.3 are derived from the tables.
      ja: IFC 4.3 のクラスは、表から導出したものです。
    title: {en: A proxy is not used where there is a proper class, ja: 専用のクラスがある構造物に代理オブジェクトを使っていない}
    heading: {en: A structure is exported as a proxy, ja: 構造物が代理オブジェクトで出力されています}
    remedy: model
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
      ja: ソフトウェアはクラスで要素の種類を判別するため、代理オブジェクトのままでは検索や数量集計から漏れます。
    how_to_fix:
      en: Map it to the expected class in the export settings. If it is something else, fix its ObjectType or Name.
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

  - id: road.class.name
    severity: warning
    source: Tables 4.15 to 4.23
    note:
      en: >-
        Only a name that is one of the tables' terms counts, with or without a number, a shape such as U型 or a note in
        brackets. Earthworks and openings are often named after what they serve, and so are the parts of a structure.
      ja: 表の用語と一致する名前だけが対象です。番号、U型などの形、かっこ書きは付いていてもかまいません。土工、開口、構造物の構成要素には、関係する構造物の名前が付くことがよくあります。
    title: {en: An element's class suits its name, ja: 要素のクラスが名称に合っている}
    heading: {en: An element's class contradicts its name, ja: 要素のクラスが名称と合っていません}
    remedy: model
    select: {check: road_elements, with: {structures: $road_structures, scope: $road_scope, by_term: true}}
    except: [IfcEarthworkElement_K, IfcEarthworksElement, IfcFeatureElement, IfcGeographicElement, IfcReinforcingElement]
    where:
      label: {none_of: $road_any_kind}
      (parent | host)[IfcElement].Name: {none: {equals: {path: subject.Name}}}
    require:
      all:
        - for_each: $road_structures
          include: $row.terms?
          if: {check: road_elements, with: {structures: $road_structures, scope: $road_scope, by_term: true, of: $key}}
          then:
            if: {label: {any: {one_of: $row.suits}}}
            then: {label: {present: true}}
            else:
              label[-1]: {one_of: {path: "first(lookup(road_structures, '${key}', 'proper', encoding), 'IfcBuildingElementProxy')"}}
    message:
      en: "This element is named as another kind of structure than its class, {class}, stands for."
      ja: この要素の名称が表す構造物は、クラス {class} が表すものと異なります。
    why:
      en: Software uses the class, so the element is counted as something that it is not.
      ja: ソフトウェアはクラスで要素を判別するため、別の構造物として集計されてしまいます。
    how_to_fix:
      en: Map it to the expected class in the export settings. If the class is right, fix its Name or its PredefinedType.
      ja: 出力設定で、期待されるクラスに割り当ててください。クラスが正しい場合は、名称か PredefinedType を修正してください。
    cases:
      fail:
        - {retype: {gutter: IfcGuard_K}, set: {gutter.PredefinedType: SOUNDPROOF_K}, found: IfcGutterSegment_K}
        - {retype: {kerb: IfcWall}, set: {kerb.PredefinedType: null, kerb.Name: "１－２号ｶﾞｰﾄﾞﾚｰﾙ（路側用）"}, found: IfcRoadMedianStrip_K}
        - {set: {surface.Name: 函渠 (B1700xH1700)}, found: IfcCulvert_K}
        - {set: {gutter.Name: 管渠}, found: IfcCivilElementProxy_K}
        - {set: {wall.PredefinedType: CANTILEVER_TYPE_K}, found: CANTILEVER_TYPE_K}
        - {model: road_ifc4x3, retype: {kerb: IfcColumn}, found: IfcKerb}
        - {model: road_proxies, retype: {kerb: IfcColumn}, remove: [kerb.psets], found: IfcBuildingElementProxy}
      pass:
        - {set: {gutter.Name: 横断管渠}, name: no term of the tables}
        - {model: road_proxies, retype: {wall: IfcWall}, name: a wall is a wall in IFC4 too}

  - id: road.class.type
    severity: warning
    source: Derived from 6.2
    title: {en: A type object suits its occurrence, ja: タイプオブジェクトが要素に合っている}
    heading: {en: A type object does not suit its element, ja: タイプオブジェクトが要素と合っていません}
    remedy: model
    select: IfcTypeObject.occurrences
    where:
      any: [{"lookup(road_types, self)": {present: true}}, {type.class: {pattern: ".*_K"}}]
    same_as: [ifc.where.*.CorrectTypeAssigned]
    require:
      if: {"lookup(road_types, self)": {present: true}}
      then:
        if: {type: {each: {type: {table: road_types, key: subject}}}}
        then:
          type.PredefinedType[self != 'NOTDEFINED']:
            if_present: true
            equals: {path: "first(PredefinedType[self != 'NOTDEFINED'], type.PredefinedType)"}
        else: {type.class: {equals: {table: road_types, key: subject}}}
      else:
        type.class: {one_of: {path: "concat(class, 'Type')"}}
    message:
      en: "The type object of this {class} is for another kind of element: {found}."
      ja: この {class} のタイプオブジェクトは、別の種類の要素のもの（{found}）です。
    why:
      en: An element takes its kind and its sets from its type, so it would be read as two things at once.
      ja: 要素は種類と属性情報をタイプから引き継ぐため、2 種類の構造物として読まれてしまいます。
    how_to_fix:
      en: Give the element a type object of the expected class and PredefinedType, or fix the element's own.
      ja: 期待されるクラスと PredefinedType のタイプオブジェクトを割り当てるか、要素の側を修正してください。
    cases:
      fail:
        - for_each:
            - {type: IfcCurbType_K, kind: NOTDEFINED, on: gutter, found: IfcGutterSegmentType_K}
            - {type: IfcRetainingWallType_K, kind: L_SHAPED_K, on: wall, found: L_SHAPED_K}
            - {type: IfcCurbType_K, kind: NOTDEFINED, on: footing, found: IfcFootingType}
          found: $row.found
          add:
            kind: {"${row.type}": {Name: A, PredefinedType: $row.kind}}
            link: {IfcRelDefinesByType: {RelatingType: {ref: kind}, RelatedObjects: [{ref: $row.on}]}}
      pass:
        - add:
            kind: {IfcRetainingWallType_K: {Name: A, PredefinedType: GRAVITY_TYPE_K}}
            link: {IfcRelDefinesByType: {RelatingType: {ref: kind}, RelatedObjects: [{ref: wall}]}}
