# No sheet requires a property set or a property. Each says how one is attached and, for the common sets, typed.
tables:
  common_sets:
    Pset_SiteCommon:
      BuildableArea: IfcAreaMeasure
      TotalArea: IfcAreaMeasure
      BuildingHeightLimit: IfcPositiveLengthMeasure
    Pset_BuildingCommon:
      BuildingID: IfcIdentifier
      IsPermanentID: IfcBoolean
      MainFireUse: IfcLabel
      AncillaryFireUse: IfcLabel
      SprinklerProtection: IfcBoolean
      SprinklerProtectionAutomatic: IfcBoolean
      OccupancyType: IfcLabel
      GrossPlannedArea: IfcAreaMeasure
      NumberOfStoreys: IfcInteger
      YearOfConstruction: IfcLabel
      IsLandmarked: IfcLogical
    Pset_SpaceCommon:
      Reference: IfcIdentifier
      Category: IfcLabel
      FloorCovering: IfcLabel
      WallCovering: IfcLabel
      CeilingCovering: IfcLabel
      SkirtingBoard: IfcLabel
      GrossPlannedArea: IfcAreaMeasure
      NetPlannedArea: IfcAreaMeasure
      PubliclyAccessible: IfcBoolean
      HandicapAccessible: IfcBoolean
      ConcealedFlooring: IfcBoolean
      ConcealedCeiling: IfcBoolean
    Pset_DoorCommon:
      Reference: IfcIdentifier
      FireRating: IfcLabel
      AcousticRating: IfcLabel
      SecurityRating: IfcLabel
      IsExternal: IfcBoolean
      Infiltration: IfcVolumetricFlowRateMeasure
      ThermalTransmittance: IfcThermalTransmittanceMeasure
      GlazingAreaFraction: IfcPositiveRatioMeasure
      HandicapAccessible: IfcBoolean
      FireExit: IfcBoolean
      SelfClosing: IfcBoolean
      SmokeStop: IfcBoolean
    Pset_WindowCommon:
      Reference: IfcIdentifier
      FireRating: IfcLabel
      AcousticRating: IfcLabel
      SecurityRating: IfcLabel
      IsExternal: IfcBoolean
      Infiltration: IfcVolumetricFlowRateMeasure
      ThermalTransmittance: IfcThermalTransmittanceMeasure
      GlazingAreaFraction: IfcPositiveRatioMeasure
      SmokeStop: IfcBoolean

  fix_common_property:
    en: >-
      Turn on the export of IFC common property sets and fill in a parameter of this name in Revit, or fill in the
      property under the element's IFC properties in Archicad.
    ja: Revit では同名のパラメーターに値を入力し、IFC 共通プロパティセットの書き出しをオンにしてください。Archicad では要素の IFC プロパティで値を入力します。

templates:
  # `common` is the sheet of the class's common set.
  sets_attached:
    arguments: [id, of, set, common]
    rules:
      - id: plateau.${id}.relationship-name
        severity: warning
        title:
          en: Each link to a ${of.word}'s property set carries the set's name
          ja: ${of.word}の IfcRelDefinesByProperties にプロパティセットの名称がある
        heading: {en: "A link to a ${of.word}'s property set lacks its name", ja: "${of.word}とプロパティセットの関係に名称がありません"}
        remedy: auto
        harm: none
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3
        note: $relationship_name.note
        select: $of.class
        needs: ["plateau.${common}.set-name"]
        require:
          "IsDefinedBy[RelatingPropertyDefinition[IfcPropertySet]]":
            if_present: true
            each:
              Name: {equals: {path: RelatingPropertyDefinition.Name}}
        message:
          en: The ${of.word}'s IfcRelDefinesByProperties is not named after its property set.
          ja: ${of.word}の IfcRelDefinesByProperties の Name に、プロパティセットの名称が設定されていません。
        why: $relationship_name.why
        how_to_fix: $relationship_name.fix
        cases:
          fail: [{set: {"${of.handle}_common_link.Name": null}}, {set: {"${of.handle}_common_link.Name": Properties}}]

      - id: plateau.${id}.related-objects
        severity: warning
        title: {en: "${set} is only on ${of.class}", ja: "${set} が${of.word}だけに設定されている"}
        heading: {en: "${set} is on the wrong class", ja: "${set} が別のクラスに設定されています"}
        remedy: model
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3
        schemas: [IFC2X3]
        select: IfcPropertySet[Name = '${set}'].PropertyDefinitionOf.RelatedObjects
        require: {type: $of.class}
        message:
          en: ${set} is on this {class}, but is only for a ${of.word} (${of.class}).
          ja: この{class}に ${set} がありますが、これは${of.word}（${of.class}）用のプロパティセットです。
        why:
          en: A receiver reads this set only from a ${of.word}, so elsewhere its values are lost.
          ja: 受け取る側がこのプロパティセットを読むのは${of.word}だけで、ほかの要素に設定した値は失われます。
        how_to_fix:
          en: If the object is a ${of.word}, export it as ${of.class}. Otherwise take the set off it in the property mapping.
          ja: ${of.word}であれば ${of.class} として書き出してください。そうでなければ、プロパティマッピングでこのプロパティセットを外します。
        cases:
          fail: [{append: {"${of.handle}_common_link.RelatedObjects": {ref: proxy}}}]

  # `spelling` matches what can only be meant as this set, and `sample` is one of its properties in the case model.
  common_set:
    arguments: [id, of, set, types, spelling, sample]
    rules:
      - id: plateau.${id}.set-name
        severity: warning
        title: {en: "${set} is spelled exactly", ja: "${set} の名称が正確である"}
        heading: {en: "${set} is misspelled", ja: "${set} のつづりが違います"}
        remedy: model
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3
        note:
          en: The name is required. But only its spelling suggests that this set was meant, so it is a warning.
          ja: 名前は必須ですが、このプロパティセットのつもりかどうかは表記から推定するため、警告とします。
        select: $of.class
        require:
          psets.Name:
            where: {pattern: '(?i)\s*p?set[\s_-]*${spelling}[\s_-]*common\s*'}
            if_present: true
            equals: $set
        message: {en: "The property set {found} is misspelled.", ja: "プロパティセット名{found}のつづりが違います。"}
        why:
          en: A receiver finds the set by its exact name, capitals included.
          ja: 受け取る側は、大文字・小文字も含めて正確な名称でプロパティセットを探します。
        how_to_fix:
          en: Rename the set to ${set} in the exporter's property mapping.
          ja: 書き出しのプロパティマッピングで、名称を ${set} に直してください。
        cases:
          fail: [{set: {"${of.handle}_common.Name": "${set} "}}]

      - id: plateau.${id}.property-type
        severity: warning
        title: {en: "The properties of ${set} have their types", ja: "${set} のプロパティの型が定義どおりである"}
        heading: {en: "A property of ${set} has the wrong type", ja: "${set} のプロパティの型が違います"}
        remedy: model
        remedies:
          - where: {check: convertible_properties, with: {set: $set, types: $types}}
            remedy: auto
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3
        note:
          en: A property that the sheet does not list is not checked. The sheet's IFC4 table is for reference only.
          ja: シートにないプロパティは検査しません。シートの IFC4 の表は参考情報です。
        schemas: [IFC2X3]
        select: ${of.class}[pset(${set})]
        require:
          all:
            - for_each: $types
              "pset(${set}).${key}": {if_present: true, type: $row}
        why:
          en: A value of another type, such as a number written as text, is dropped or misread in the conversion.
          ja: 文字列で書かれた数値など、型の異なる値は、変換時に失われたり誤って読まれたりします。
        how_to_fix:
          en: >-
            Give the parameter that feeds this property the matching data type, or fix the type in the exporter's
            property mapping. `ifccheck fix MODEL --auto -o fixed.ifc` converts the values that it can.
          ja: 元になるパラメーターのデータ型を合わせるか、書き出しのプロパティマッピングで型を直してください。変換できる値は `ifccheck fix MODEL --auto -o fixed.ifc` で修正できます。
        cases:
          fail: [{set: {"${of.handle}_common_${sample}.NominalValue": {IfcText: "12"}}}]

      - id: plateau.${id}.property-kind
        severity: warning
        title: {en: "The properties of ${set} are single values", ja: "${set} のプロパティが単一の値である"}
        heading: {en: "A property of ${set} is not a single value", ja: "${set} のプロパティが単一の値ではありません"}
        remedy: model
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3
        schemas: [IFC2X3]
        select: ${of.class}[pset(${set})]
        require:
          all:
            - for_each: $types
              "psets[Name = '${set}'].property(${key})":
                if_present: true
                type: IfcPropertySingleValue
                expected: {en: "a single value for ${key}", ja: "単一の値の ${key}"}
        message:
          en: ${set} must have {expected}, but has an {found}.
          ja: ${set} のプロパティが{found}になっています。{expected}にしてください。
        why:
          en: A receiver reads one value here, and may drop a list, a range or an enumeration.
          ja: 受け取る側は単一の値として読むため、リスト・範囲・列挙は失われることがあります。
        how_to_fix:
          en: Make it a single value (IfcPropertySingleValue) in the exporter's property mapping.
          ja: 書き出しのプロパティマッピングで、単一の値（IfcPropertySingleValue）にしてください。
        cases:
          fail: [{retype: {"${of.handle}_common_${sample}": IfcPropertyBoundedValue}}]

  wanted_property:
    arguments: [id, what, of, set, property, word]
    rules:
      - use: wanted
        with:
          id: $id
          what: $what
          of: $of
          word: {en: "${word} (${set}.${property})", ja: "${word}（${set}.${property}）"}
          short: $word
          path: pset(${set}).${property}
          needs: ["plateau.${id}.set-name"]
          fix: $fix_common_property
          fail: {set: {"${of.handle}_common_${property}.NominalValue": null}}
---
concept: bSJ-MVDC0098-IFC2x3
title: {en: Site property sets, ja: 敷地オブジェクト：プロパティセット}
rules:
  - use: sets_attached
    with: {id: "0098", of: $objects.site, set: Pset_SiteCommon, common: "0099"}
---
concept: bSJ-MVDC0099-IFC2x3
title: {en: Pset_SiteCommon, ja: プロパティセット：敷地共通属性}
rules:
  - use: common_set
    with:
      id: "0099"
      of: $objects.site
      set: Pset_SiteCommon
      types: $common_sets.Pset_SiteCommon
      spelling: site
      sample: TotalArea
---
concept: bSJ-MVDC0100-IFC2x3
title: {en: Building property sets, ja: 建物オブジェクト：プロパティセット}
rules:
  - use: sets_attached
    with: {id: "0100", of: $objects.building, set: Pset_BuildingCommon, common: "0101"}
---
concept: bSJ-MVDC0101-IFC2x3
title: {en: Pset_BuildingCommon, ja: プロパティセット：建物共通属性}
note:
  en: The agreement's "Pset_BuildinCommon" is a misprint. A file that copies it is told the right spelling.
  ja: 実装合意の「Pset_BuildinCommon」は誤記です。そのまま写したファイルには、正しい表記を示します。
rules:
  - use: common_set
    with:
      id: "0101"
      of: $objects.building
      set: Pset_BuildingCommon
      types: $common_sets.Pset_BuildingCommon
      spelling: building?
      sample: BuildingID
  - use: wanted_property
    with:
      id: "0101"
      what: building-id
      of: $objects.building
      set: Pset_BuildingCommon
      property: BuildingID
      word: {en: identifier, ja: 建物識別情報}
  - use: wanted_property
    with:
      id: "0101"
      what: year
      of: $objects.building
      set: Pset_BuildingCommon
      property: YearOfConstruction
      word: {en: year of completion, ja: 竣工時期}

  - id: plateau.0101.sprinkler
    severity: info
    title: {en: Automatic sprinklers are stated only with sprinklers, ja: 自動スプリンクラーの区分はスプリンクラーがある場合だけ指定されている}
    heading: {en: Automatic sprinklers are stated without sprinklers, ja: スプリンクラーがないのに自動の区分が指定されています}
    remedy: model
    source: MVD 6.3, bSJ-MVDC0101-IFC2x3
    select: IfcBuilding
    where: {pset(Pset_BuildingCommon).SprinklerProtectionAutomatic: {present: true}}
    require:
      pset(Pset_BuildingCommon).SprinklerProtection: {equals: true}
    message:
      en: SprinklerProtectionAutomatic is set, although SprinklerProtection is not TRUE.
      ja: SprinklerProtection が TRUE ではないのに、SprinklerProtectionAutomatic が指定されています。
    why:
      en: Whether sprinklers are automatic means nothing for a building that has none.
      ja: スプリンクラーのない建物では、自動かどうかの区分に意味がありません。
    how_to_fix:
      en: Set SprinklerProtection to TRUE, or clear SprinklerProtectionAutomatic.
      ja: SprinklerProtection を TRUE にするか、SprinklerProtectionAutomatic を空にしてください。
    cases:
      fail:
        - append:
            building_common.HasProperties:
              IfcPropertySingleValue: {Name: SprinklerProtectionAutomatic, NominalValue: {IfcBoolean: true}}
---
concept: bSJ-MVDC0133-IFC2x3
title: {en: Room property sets, ja: 部屋オブジェクト：プロパティセット}
rules:
  - use: sets_attached
    with: {id: "0133", of: $objects.room, set: Pset_SpaceCommon, common: "0134"}
---
concept: bSJ-MVDC0134-IFC2x3
title: {en: Pset_SpaceCommon, ja: プロパティセット：部屋共通属性}
rules:
  - use: common_set
    with:
      id: "0134"
      of: $objects.room
      set: Pset_SpaceCommon
      types: $common_sets.Pset_SpaceCommon
      spelling: space
      sample: GrossPlannedArea
  - use: wanted
    with:
      id: "0134"
      what: area
      needs: [plateau.0134.set-name]
      of: $objects.room
      word: {en: floor area in Pset_SpaceCommon or its quantities, ja: 床面積（Pset_SpaceCommon または数量）}
      short: {en: floor area, ja: 床面積}
      # The IDM gives GrossPlannedArea only as an example, and 0133 puts areas in quantities.
      path: >-
        pset(Pset_SpaceCommon).GrossPlannedArea | pset(Pset_SpaceCommon).NetPlannedArea |
        psets.Quantities[IfcQuantityArea]
      fix:
        en: Turn on the export of base quantities, or fill in GrossPlannedArea in Pset_SpaceCommon.
        ja: 基本数量の書き出しをオンにするか、Pset_SpaceCommon のGrossPlannedAreaを入力してください。
      fail: {remove: [room_common]}
---
concept: bSJ-MVDC0135-IFC2x3
title: {en: Door property sets, ja: ドアオブジェクト：プロパティセット}
rules:
  - use: sets_attached
    with: {id: "0135", of: $objects.door, set: Pset_DoorCommon, common: "0136"}
---
concept: bSJ-MVDC0136-IFC2x3
title: {en: Pset_DoorCommon, ja: プロパティセット：ドア共通属性}
rules:
  - use: common_set
    with:
      id: "0136"
      of: $objects.door
      set: Pset_DoorCommon
      types: $common_sets.Pset_DoorCommon
      spelling: door
      sample: IsExternal
  - use: wanted_property
    with:
      id: "0136"
      what: is-external
      of: $objects.door
      set: Pset_DoorCommon
      property: IsExternal
      word: {en: exterior setting, ja: 外部区分}
  - use: wanted_property
    with:
      id: "0136"
      what: fire-exit
      of: $objects.door
      set: Pset_DoorCommon
      property: FireExit
      word: {en: fire exit setting, ja: 非常口区分}
---
concept: bSJ-MVDC0137-IFC2x3
title: {en: Window property sets, ja: 窓オブジェクト：プロパティセット}
rules:
  - use: sets_attached
    with: {id: "0137", of: $objects.window, set: Pset_WindowCommon, common: "0138"}
---
concept: bSJ-MVDC0138-IFC2x3
title: {en: Pset_WindowCommon, ja: プロパティセット：窓共通属性}
rules:
  - use: common_set
    with:
      id: "0138"
      of: $objects.window
      set: Pset_WindowCommon
      types: $common_sets.Pset_WindowCommon
      spelling: window
      sample: ThermalTransmittance
  - use: wanted_property
    with:
      id: "0138"
      what: u-value
      of: $objects.window
      set: Pset_WindowCommon
      property: ThermalTransmittance
      word: {en: U-value, ja: 熱貫流率}
