tables:
  # The report gives each item a unit and no type. An item in mm is a length in any unit, or a plain number of mm.
  road_length: [IfcLengthMeasure, IfcReal, IfcInteger, IfcNumericMeasure]
  road_text: [IfcLabel, IfcText, IfcIdentifier]

  # What an item may be. Those of a structure's body are asked for, and the others may be absent or zero.
  body:
    size: {type: $road_length, unit: 1 mm, min: 20 mm, max: $road_largest_dimension, required: true}
    size_or_zero: {type: $road_length, unit: 1 mm, min: 20 mm, max: $road_largest_dimension, zero: true, required: true}
    thickness: {type: $road_length, unit: 1 mm, min: 1 mm, max: $road_largest_thickness, zero: true, required: true}
    run: {type: $road_length, unit: 1 mm, min: 20 mm, max: 1 km, required: true}
    text: {type: $road_text, kind: [single, enumerated], required: true}
    material: {type: [$road_text, IfcMaterial], kind: [single, enumerated, reference], required: true}
    slope: {type: [IfcReal, IfcInteger, IfcNumericMeasure, IfcRatioMeasure], min: 0, also: [勾配 N, 勾配], required: true}
  item:
    size: {type: $road_length, unit: 1 mm, min: 20 mm, max: $road_largest_dimension, zero: true}
    thickness: {type: $road_length, unit: 1 mm, min: 1 mm, max: $road_largest_thickness, zero: true}
    run: {type: $road_length, unit: 1 mm, min: 20 mm, max: 1 km, zero: true}
    text: {type: $road_text, kind: [single, enumerated]}
    material: {type: [$road_text, IfcMaterial], kind: [single, enumerated, reference]}
    # A bar's size is written D13, or as a number.
    bar_size: {type: [$road_text, $road_length], kind: [single, enumerated]}
  amount:
    m: {type: IfcQuantityLength, min: 0.1 m, zero: true}
    m2: {type: IfcQuantityArea, min: 0.001, max: 100000, zero: true}
    m3: {type: IfcQuantityVolume, min: 0.00001, max: 100000, zero: true}
    formwork: {type: IfcQuantityArea, min: 0.001, max: 100000, zero: true, also: [型枠]}
    kg: IfcQuantityWeight
    count: IfcQuantityCount

  # Tables 4.24 to 4.36. A quantity whose item is blank there takes its group's name. Where a group has two of those,
  # one name cannot serve both, so each also has a name for what it measures.
  road_sets:
    Pset_桝共通:
      also: [Pset_枡共通]
      classes: &elements [IfcElement]
      groups:
        本体:
          {幅: $body.size, 奥行き: $body.size, 高さ: $body.size, 壁厚: $body.thickness, 底版厚: $body.thickness,
           構造: $body.text, 材料: $body.material}
    Qto_桝共通:
      also: [Qto_枡共通]
      classes: *elements
      groups:
        本体: {本体: &pieces {type: IfcQuantityCount, also: [個数]}, コンクリート: $amount.m3, 形枠: $amount.formwork}
        足掛金具: {足掛金具: $amount.count}
        間詰モルタル: {間詰モルタル: $amount.m3}
        モルタル: {モルタル: $amount.m3}
    Pset_敷モルタル共通:
      classes: *elements
      groups:
        敷モルタル: &layer {幅: $item.size, 奥行き: $item.run, 厚さ: $item.thickness, 材料: $item.material}
    Qto_敷モルタル共通:
      also: [Qto_ 敷モルタル共通]
      classes: *elements
      groups:
        敷モルタル: {敷モルタル: $amount.m3}
    Pset_基礎コンクリート共通:
      classes: *elements
      groups:
        基礎コンクリート: *layer
    Qto_基礎コンクリート共通:
      also: [Qto_ 基礎コンクリート共通]
      classes: *elements
      groups:
        基礎コンクリート: {コンクリート: $amount.m3, 形枠: $amount.formwork}
    Pset_基礎砕石共通:
      classes: *elements
      groups:
        基礎砕石: *layer
    Qto_基礎砕石共通:
      classes: *elements
      groups:
        基礎砕石: {基礎砕石: $amount.m2}
    Pset_蓋共通:
      classes: *elements
      groups:
        蓋: {構造: $item.text, 形式: $item.text}
    Qto_蓋共通:
      classes: *elements
      groups:
        蓋: {蓋: $amount.count}
    Pset_鉄筋共通:
      classes: *elements
      groups:
        鉄筋: {用途: $item.text, 径: $item.bar_size, 材質: $item.material}
    Qto_鉄筋共通:
      classes: *elements
      groups:
        鉄筋: {鉄筋: $amount.kg}
    Pset_水路共通:
      classes: *elements
      groups:
        本体:
          {幅: $body.size, 高さ: $body.size, 壁厚: $body.thickness, 底版厚: $body.thickness, 構造: $body.text,
           材料: $body.material}
        底版コンクリート: &bed {幅: $item.size, 厚さ: $item.thickness, 材料: $item.material}
        張りコンクリート: {厚さ: $item.thickness}
        間詰めコンクリート: {材料: $item.material}
        止水版: {形式: $item.text}
        目地材: &joint {構造: $item.text, 厚さ: $item.thickness, 材料: $item.material}
    Qto_水路共通:
      classes: *elements
      groups:
        本体: {本体: *pieces, コンクリート: $amount.m3, 形枠: $amount.formwork}
        底版コンクリート: {コンクリート: $amount.m3}
        張りコンクリート: {コンクリート: $amount.m3, 形枠: $amount.formwork}
        間詰めコンクリート: {コンクリート: $amount.m3}
        目地材: {目地材: [IfcQuantityArea, IfcQuantityVolume], 面積: $amount.m2, 体積: $amount.m3}
        止水版: {止水版: $amount.m}
    Pset_管路共通:
      classes: *elements
      groups:
        本体: {直径: $body.size, 長さ: $body.run, 構造: $body.text, 形式: $body.text}
        クラッシャーラン: *bed
        砂: *bed
    Qto_管路共通:
      classes: *elements
      groups:
        本体: {本体: [IfcQuantityCount, IfcQuantityLength], 個数: $amount.count, 延長: $amount.m}
        クラッシャーラン: {クラッシャーラン: $amount.m3}
        砂: {砂: $amount.m3}
    Pset_函渠共通:
      classes: &culverts [IfcElement, IfcBridge/CULVERT]
      groups:
        本体: {幅: $body.size, 高さ: $body.size, 床版厚: $body.thickness, 壁厚: $body.thickness, 構造: $body.text}
    Qto_函渠共通:
      classes: *culverts
      groups:
        本体: {本体: *pieces}
    Pset_重力式擁壁共通:
      classes: *elements
      groups:
        本体:
          {Hmin: $body.size_or_zero, Hmax: $body.size, 勾配N: $body.slope, 天端幅: $body.size,
           b1min: $body.size_or_zero, b1max: $body.size_or_zero, 構造: $body.text, 材料: $body.material}
        足場: {構造: $item.text}
    Qto_重力式擁壁共通:
      classes: *elements
      groups:
        本体: {コンクリート: $amount.m3, 形枠: $amount.formwork}
        足場: {足場: $amount.m2}
    # The title of table 4.34, and table 4.37, call these two 擁壁基礎共通.
    Pset_擁壁基礎砕石:
      also: [Pset_擁壁基礎共通]
      classes: *elements
      groups:
        基礎砕石: {b1min: $item.size, b1max: $item.size, b2min: $item.size, b2max: $item.size, 材料: $item.material}
    Qto_擁壁基礎砕石:
      also: [Qto_擁壁基礎共通]
      classes: *elements
      groups:
        基礎砕石: {基礎砕石: $amount.m2}
    Pset_縁石共通:
      classes: *elements
      groups:
        本体: {幅: $body.size, 高さ: $body.size, 構造: $body.text, 形式: $body.text}
        目地材: *joint
    Qto_縁石共通:
      classes: *elements
      groups:
        本体: {本体: *pieces}
        目地材: {目地材: $amount.m3}
    Pset_ガードレール共通:
      classes: *elements
      groups:
        本体: {高さ: $body.size, 根入れ長: $body.size_or_zero, 構造: $body.text, 形式: $body.text}
        円形形枠: {形式: $item.text}
        円形型枠: {形式: $item.text}
        プレキャスト基礎: {幅: $item.size, 高さ: $item.size}
    Qto_ガードレール共通:
      classes: *elements
      groups:
        本体: {本体: $amount.m, 延長: $amount.m}
        円形形枠: {円形形枠: $amount.m}
        円形型枠: {円形型枠: $amount.m}
        プレキャスト基礎: {プレキャスト基礎: $amount.count}
        モルタル: {モルタル: $amount.m3}
        砂: {砂: $amount.m3}

  # Each second spelling above, with the name that table 4.37 is written in.
  road_set_spellings:
    Pset_枡共通: Pset_桝共通
    Qto_枡共通: Qto_桝共通
    Qto_ 敷モルタル共通: Qto_敷モルタル共通
    Qto_ 基礎コンクリート共通: Qto_基礎コンクリート共通
    Pset_擁壁基礎共通: Pset_擁壁基礎砕石
    Qto_擁壁基礎共通: Qto_擁壁基礎砕石

  road_least_and_greatest: {Hmin: Hmax, b1min: b1max, b2min: b2max}

paths:
  set_names: distinct(psets.first(lookup(road_set_spellings, Name), Name))
  size: first(value[IfcLengthMeasure], self[not Unit].value[IfcReal, IfcInteger, IfcNumericMeasure] * 1 mm)
  # A size that is impossible in itself is reported as such, and compared with nothing.
  dimension: size[self = 0, self >= 20 mm][self <= ${road_largest_dimension}]
  # From a set to an item, in any of the three ways that it may be written.
  grouped: property('本体', '基礎砕石')
  Hmin: (property(Hmin, '本体_Hmin') | grouped.property(Hmin)).dimension
  Hmax: (property(Hmax, '本体_Hmax') | grouped.property(Hmax)).dimension[self > 0]
  b1min: (property(b1min, '本体_b1min', '基礎砕石_b1min') | grouped.property(b1min)).dimension
  b1max: (property(b1max, '本体_b1max', '基礎砕石_b1max') | grouped.property(b1max)).dimension
  b2min: (property(b2min, '基礎砕石_b2min') | grouped.property(b2min)).dimension
  b2max: (property(b2max, '基礎砕石_b2max') | grouped.property(b2max)).dimension
---
concept: "4.3"
title: {en: Property and quantity sets, ja: 属性情報}
note:
  en: These sets are the report's proposal, so a wrong value is a warning and an absent one is information.
  ja: これらの属性情報は報告書の提案であるため、値の誤りは警告、未設定は情報として扱います。
rules:
  - use: property_sets
    with:
      id: road.pset
      sets: $road_sets
      source: Tables 4.24 to 4.36
      class_severity: warning
      type_severity: warning
      enumerators: false
      cases:
        set_name:
          - {set: {basin_set.Name: Pset_桝}, found: Pset_桝共通}
          - {set: {"IfcElementQuantity[Name = 'Qto_桝共通'].Name": Qto_桝}, found: Qto_桝共通}
        class: {set: {basin_set.DefinesOccurrence.RelatedObjects: [{ref: station}]}}
        property_name: {set: {basin_width.Name: 奥行}, found: 奥行き}
        property_unknown: {set: {basin_width.Name: 色}}
        type:
          - {set: {basin_width.NominalValue: {IfcLabel: "500"}}}
          - {retype: {basin_concrete: IfcQuantityArea}}

  - use: property_sets_measures
    with:
      id: road.pset
      sets: $road_sets
      source: Derived from tables 4.24 to 4.36
      # The tables give the units. The limits are derived.
      cases:
        unit:
          - {set: {basin_width.NominalValue: {IfcLengthMeasure: 500}}, found: If 500 mm is meant}
          - {set: {basin_width.NominalValue: {IfcReal: 0.5}}, found: If 500 mm is meant}
          - {set: {basin_width.Unit: {ref: "IfcSIUnit[UnitType = 'AREAUNIT']"}}, found: LENGTHUNIT}
        range:
          - {set: {basin_concrete.VolumeValue: 400000000}, name: cubic millimetres}
          - {set: {basin_width.NominalValue: {IfcLengthMeasure: 0}}}
          - {set: {basin_width.NominalValue: {IfcLengthMeasure: -0.5}}}

  - id: road.pset.min-max
    severity: warning
    source: Derived from tables 4.33 and 4.34
    title: {en: A least dimension is not above the greatest, ja: 最小寸法が最大寸法を超えていない}
    heading: {en: A least dimension is above the greatest, ja: 最小寸法が最大寸法を超えています}
    remedy: model
    select: IfcPropertySet[Name = 'Pset_重力式擁壁共通', Name = 'Pset_擁壁基礎砕石', Name = 'Pset_擁壁基礎共通']
    require:
      all:
        - for_each: $road_least_and_greatest
          ${key}: {if_present: true, range: {max: {path: $row}}}
    message:
      en: "{path} is {found}, which is above its greatest value."
      ja: "{path} の値（{found}）が、対になる最大寸法を超えています。"
    why:
      en: The two values bound the wall's section along its length, so one of them is wrong or they have changed places.
      ja: 2 つの値は延長方向での断面寸法の下限と上限です。どちらかが誤っているか、入れ替わっています。
    how_to_fix:
      en: Check both against the wall's drawings.
      ja: 擁壁の構造図・展開図で、両方の値を確認してください。
    cases:
      fail:
        - {set: {wall_set.property(Hmin).NominalValue: {IfcLengthMeasure: 2.5}}, found: Hmin}
        - {set: {wall_set.property(b1max).NominalValue: {IfcReal: 500}}, found: b1min}
        - {set: {wall_bed_set.property(b2min).NominalValue: {IfcLengthMeasure: 3}}, found: b2min}
        - {model: road_ifc4x3, set: {"wall_set.property('本体').property(Hmin).NominalValue": {IfcLengthMeasure: 2.5}}}
        - {model: road_proxies, set: {"wall_set.property('本体_Hmin').NominalValue": {IfcLengthMeasure: 2.5}}}
      pass:
        - {set: {wall_set.property(Hmin).NominalValue: {IfcReal: 2000}}, name: equal in another unit}
        - {set: {wall_set.property(Hmin).NominalValue: {IfcLengthMeasure: 1000}}, name: the wrong unit}
        - {set: {wall_set.property(Hmax).NominalValue: {IfcLengthMeasure: 0}}, name: an impossible height}

  - use: road_element_rule
    with:
      id: pset.structure
      severity: warning
      source: Table 4.37
      title: {en: A structure has only the sets that apply to it, ja: 構造物に適用される属性情報だけが付いている}
      heading: {en: An element has a set for another kind of structure, ja: 別の種類の構造物の属性情報が付いています}
      remedy: model
      needs: [road.class.name]
      where: {set_names: {any: {one_of: {table: road_sets}}}}
      require:
        all:
          - for_each: $road_structures
            include: $row.own_sets?
            if: {check: road_elements, with: {structures: $road_structures, scope: $road_scope, of: $key}}
            then:
              set_names:
                where: {one_of: {table: road_sets}}
                none: {none_of: [$row.own_sets, $row.other_sets]}
                expected: {en: "the sets for ${row.word}", ja: "${row.word}に適用する属性情報"}
          # These have no sets of their own, but are none of the other structures either.
          - for_each:
              pavement: {is: $road_structures.pavement, may_have: []}
              other_wall: {is: $road_structures.other_wall, may_have: []}
              wall: {is: $road_structures.wall, may_have: $road_structures.gravity_wall.own_sets}
              # Their sets have items for a foundation.
              footing:
                is: $road_structures.footing
                may_have: [$road_structures.guardrail.own_sets, $road_structures.gutter.own_sets]
            if: {check: road_elements, with: {structures: $road_structures, scope: $road_scope, of: $key}}
            then:
              set_names:
                where: {one_of: {table: road_structures, column: own_sets}}
                none: {none_of: [$row.may_have, ""]}
                expected: {en: "the sets for ${row.is.word}", ja: "${row.is.word}に適用する属性情報"}
          # An element that nothing but a set makes a structure of must be of a class that could be one.
          - for_each: $road_structures
            include: $row.own_sets?
            if:
              label: {none_of: [$row.suits, $road_any_kind]}
              (parent | host)[IfcElement]: {present: false}
              any:
                - type: $road_scope.never_structures
                - {check: road_elements, with: {structures: $road_structures, scope: $road_scope, of: $key}}
            then:
              set_names:
                none: {one_of: $row.own_sets}
                expected: {en: the sets for its class, ja: この要素のクラスに適用する属性情報}
      message: {en: "{found} is not one of {expected}.", ja: "{found} は、{expected}ではありません。"}
      why:
        en: Each kind of structure has its own list of sets, so another's suggests a wrong mapping or a wrong name.
        ja: 適用する属性情報は構造物の分類ごとに決まっています。他の分類のものが付いていれば、割り当てか名称の誤りが疑われます。
      how_to_fix:
        en: Remove the set, or fix the element's class, ObjectType or Name. Its kind is read from those.
        ja: そのセットを外すか、要素のクラス、ObjectType、名称を修正してください。構造物の分類はこれらから判定しています。
      cases:
        fail:
          - {append: {lid_set.DefinesOccurrence.RelatedObjects: {ref: kerb}}, found: Pset_蓋共通}
          - {append: {basin_set.DefinesOccurrence.RelatedObjects: {ref: surface}}, found: Pset_桝共通}
          - {model: road_ifc4x3, append: {basin_set.DefinesOccurrence.RelatedObjects: {ref: gutter}}}
          - {model: road_proxies, set: {lid_set.Name: Pset_擁壁基礎共通}}
          - {set: {wall.Name: 逆T型擁壁, wall.PredefinedType: null}, found: no gravity wall}
          - {set: {wall.Name: 1号擁壁, wall.PredefinedType: L_SHAPED_K}, found: Pset_重力式擁壁共通}
          - {set: {wall.Name: W-1, wall.PredefinedType: COUNTERFORT_K}}
          - {append: {basin_set.DefinesOccurrence.RelatedObjects: {ref: footing}}, found: a footing}
          - {retype: {gutter: IfcGuard_K}, set: {gutter.Name: 遮音壁, gutter.PredefinedType: SOUNDPROOF_K}, found: its class}
        pass:
          - {set: {wall.Name: 1号擁壁, wall.PredefinedType: null}, name: a wall that may be a gravity wall}
          - {append: {lid_set.DefinesOccurrence.RelatedObjects: {ref: gutter}}}
          - {set: {gutter.Name: 横断管渠}, name: the class and the sets outweigh the name}

  - use: road_element_rule
    with:
      id: pset.missing
      severity: info
      source: Table 4.37
      title: {en: A structure has the sets that describe it, ja: 構造物に本体の属性情報がある}
      heading: {en: A structure lacks the sets that describe it, ja: 構造物に本体の属性情報がありません}
      remedy: model
      needs: [road.class.name, road.pset.set-name, road.pset.structure]
      # The sets may be on the whole or on its parts.
      where: {"count((parent | host)[IfcElement])": 0}
      require:
        all:
          - for_each: $road_structures
            include: $row.own_sets?
            if: {check: road_elements, with: {structures: $road_structures, scope: $road_scope, of: $key}}
            then:
              (self | repeat(components)).set_names:
                contains: $row.own_sets
                expected: {en: "${row.own_sets.0} and ${row.own_sets.1}", ja: "${row.own_sets.0} と ${row.own_sets.1}"}
      message:
        en: The structure lacks a set that the report proposes for it.
        ja: 報告書が提案する属性情報が、この構造物にありません。
      why:
        en: The sets carry the dimensions and quantities that construction takes from the design.
        ja: これらのセットは、設計から施工へ引き渡す寸法と数量を保持します。
      how_to_fix:
        en: Add the set to the element or to its type, if your client asks for it.
        ja: 発注者の求めに応じて、要素またはそのタイプにセットを追加してください。
      cases:
        fail:
          - {remove: [basin_set], found: Pset_桝共通}
          - {model: road_ifc4x3, remove: [kerb.psets], found: Pset_縁石共通}
          - {model: road_proxies, remove: ["wall.pset('Qto_重力式擁壁共通')"], found: Qto_重力式擁壁共通}
        pass:
          - {set: {basin_set.Name: Pset_枡共通}, name: the other form of 桝}

  - use: property_sets_present
    with:
      id: road.property
      sets: $road_sets
      source: Derived from tables 4.24 to 4.36
      # Only the items of 本体 are asked for. The report does not say so itself.
      severity: info
      cases:
        missing: {remove: [basin_width], found: 幅}
