concept: CRBIM-8.3
title: {en: Subgrade, ja: 土構造物（路盤）}
rules:
  - use: railway_structure
    with:
      id: subgrade.parent
      class: IfcSubgrade
      word: {en: A subgrade, ja: 土構造物}
      wholes: [IfcRailway, IfcRailwayStation]
      source: CRBIM 1002 table 8.1
      wrong: IfcTunnel
      ifc4x3:
        select: ["railway_parts[label = lookup(ifc4x3_classes, 'IfcSubgrade')]"]
        require: {is: part_of_a_railway}
        fail:
          - {model: railway_ifc4x3, set: {subgrade.Decomposes.RelatingObject: {ref: IfcSite}}}
        pass: []

  - use: railway_part
    with:
      id: subgrade.part-parent
      classes:
        - IfcSubgradeStructurePartElement
        - IfcSubgradeSlopeProtectionElement
        - IfcSubgradeRetainingStructureElement
        - IfcSubgradeSubsoilTreatmentElement
        - IfcSubgradeTransitionSectionStructureElement
      word: {en: A part of a subgrade, ja: 土構造物の部位}
      whole: IfcSubgrade
      source: CRBIM 1002 tables 8.2, 8.4, 8.7, 8.10, 8.13 and 8.16

  - use: railway_container
    with:
      id: subgrade
      classes: [IfcSubgradeElement, IfcSubgradeElementAssembly]
      word: {en: A subgrade element, ja: 土構造物の要素}
      places: subgrade_places
      source: CRBIM 1002 tables 8.5, 8.8, 8.11, 8.14, 8.17, 8.21, 8.23, 8.27, 8.29, 8.30 and 8.32
      sample: IfcSubgradeFillingWorks
      pass: [{set: {"IfcSubgradeFillingWorks[0].ContainedInStructure.RelatingStructure": {ref: IfcRailwayPlatform}}}]

  - id: railway.subgrade.wall-sections
    severity: warning
    source: CRBIM 1002 table 8.11
    title: {en: A retaining wall is made of sections of its own kind, ja: 擁壁が同じ形式のブロックで構成されている}
    heading: {en: A wall section is of another kind than its wall, ja: ブロックの形式が擁壁の形式と違います}
    remedy: model
    schemas: [CRBIM]
    select: IfcSubgradeRetainingStructureSectionAssembly
    where: {is: of_a_listed_kind}
    require:
      PredefinedType: {equals: {table: wall_sections, key: space.PredefinedType}}
    message: {en: This section is of another kind than its retaining wall., ja: このブロックの形式が、格納先の擁壁の形式と異なります。}
    why:
      en: A wall's kind decides how its sections are designed and measured.
      ja: 各ブロックの設計方法と数量の算出方法は、擁壁の形式で決まります。
    how_to_fix:
      en: Fix the PredefinedType of the section or the wall. Where the kind changes, start another wall.
      ja: ブロックか擁壁の PredefinedType を修正してください。形式が変わる箇所では、擁壁を分けてください。
    cases:
      fail: [{set: {IfcSubgradeRetainingStructureSectionAssembly.PredefinedType: CANRETSECTION}, found: GRARETSECTION}]
      not_applicable: [{set: {IfcSubgradeRetainingStructureElement.PredefinedType: USERDEFINED}}]

  - id: railway.subgrade.assembled
    severity: warning
    source: CRBIM 1002 tables 8.19 and 8.25
    title: {en: A wall element or a pile element is part of its assembly, ja: 擁壁や改良杭の部材が組立品に集約されている}
    heading: {en: A wall element or a pile element is in no assembly, ja: 擁壁や改良杭の部材が組立品に集約されていません}
    remedy: model
    note:
      en: Table 13.7 lets a platform hold subgrade elements directly.
      ja: 表 13.7 は、ホームが路盤の要素を直接含むことを認めています。
    schemas: [CRBIM]
    select: [IfcSubgradeRetainingElement, IfcSubgradeSubsoilReinforcementPileElement]
    where: {container: {none: {type: IfcRailwayPlatform}}}
    require:
      parent: {type: {table: subgrade_assembly_of, key: subject}}
    message: {en: "This {class} is not part of the right assembly.", ja: "この {class} は、所定の組立品に集約されていません。"}
    why:
      en: A wall is made of sections and a treated subsoil of piles, and their elements are found through those.
      ja: 擁壁はブロック、地盤改良は杭を単位として構成され、部材はそれらを通じて参照されます。
    how_to_fix:
      en: Make it a part of its wall section or its pile with IfcRelAggregates, and contain that assembly in the space.
      ja: IfcRelAggregates で擁壁ブロックか杭の組立品に集約し、その組立品を空間に格納してください。
    cases:
      fail:
        - {remove: ["IfcSubgradeRetainingElement[0].Decomposes"]}
        - {set: {"IfcSubgradeRetainingElement[0].Decomposes.RelatingObject": {ref: IfcSubgradeSubsoilReinforcementPileAssembly}}}

  - use: railway_assembly
    with:
      id: subgrade
      assemblies: IfcSubgradeElementAssembly
      word: {en: A wall section or a pile, ja: 擁壁ブロックや改良杭}
      parts: subgrade_assembly_parts
      source: CRBIM 1002 tables 8.31 and 8.33
      sample: IfcSubgradeRetainingElement

tables:
  # The platform is from table 13.7, which names IfcSubgradeElement.
  subgrade_places:
    IfcSubgradeFillingWorks: {in: [IfcSubgradeStructurePartElement, IfcRailwayPlatform]}
    IfcSubgradeSlopeProtectionSectionElement: {in: [IfcSubgradeSlopeProtectionElement, IfcRailwayPlatform]}
    IfcOriginalSubgradeSubsoilReinforcement: {in: [IfcSubgradeSubsoilTreatmentElement, IfcRailwayPlatform]}
    IfcSubgradeTransitionSectionElement: {in: [IfcSubgradeTransitionSectionStructureElement, IfcRailwayPlatform]}
    IfcSubgradeRetainingStructureSectionAssembly: {in: [IfcSubgradeRetainingStructureElement]}
    IfcSubgradeSubsoilReinforcementPileAssembly: {in: [IfcSubgradeSubsoilTreatmentElement]}

  wall_sections:
    GRARETWALL: GRARETSECTION
    BALWEIRETWALL: BALWEIRETSECTION
    CANRETWALL: CANRETSECTION
    COURETWALL: COURETSECTION
    REICONRETWALL: REICONRETSECTION
    ANCBOLTRETWALL: ANCBOLTRETSECTION
    REIEARRETWALL: REIEARRETSECTION
    PRECABLE: PRECABLESECTION
    PILEFOUNRETWALL: PILEFOUNRETSECTION
    DOCKRETWALL: DOCKRETSECTION
    SHORTRELRETWALL: SHORTRELRETSECTION
    WINDBREAKWALL: WINDBREAKSECTION
    SOILNAILRATWALL: SOILNAILRATSECTION
    ANCPLARETWALL: ANCPLARETSECTION

  subgrade_assembly_of:
    IfcSubgradeRetainingElement: IfcSubgradeRetainingStructureSectionAssembly
    IfcSubgradeSubsoilReinforcementPileElement: IfcSubgradeSubsoilReinforcementPileAssembly

  subgrade_assembly_parts:
    IfcSubgradeRetainingStructureSectionAssembly: [IfcSubgradeRetainingElement]
    # Misprints: 8.3.17 names IfcSubgradeTransitionSectionElement, and the column of table 8.33 IfcSubgradeRetainingElement.
    # That row's description, 8.1.3 and table 8.25 agree on this.
    IfcSubgradeSubsoilReinforcementPileAssembly: [IfcSubgradeSubsoilReinforcementPileElement]
---
concept: CRBIM-8.4
title: {en: Property sets of subgrade, ja: 土構造物のプロパティセット}
rules:
  - use: railway_property_sets
    with: {id: subgrade, sets: $subgrade_sets, source: CRBIM 1002 8.4, sample: Pset_GRARETBODY, single: totalheight}

tables:
  subgrade_sets:
    Pset_SubgradeStructurePartElementCommon:  # 8.4.1
      classes: [IfcSubgradeStructurePartElement]
      properties:
        fillingmaximum: IfcLengthMeasure
        diggingmaximum: IfcLengthMeasure
    Pset_SubgradeSlopeProtectionElementCommon:  # 8.4.2
      classes: [IfcSubgradeSlopeProtectionElement]
      properties:
        slopeprotectionsectionnumber: IfcInteger
        protectiontype: IfcLabel
        protectionarea: IfcAreaMeasure
        protectionsectionlength: IfcLengthMeasure
    Pset_SubgradeRetainingStructureElementCommon:  # 8.4.3
      classes: [IfcSubgradeRetainingStructureElement]
      properties:
        wallsectionnumber: IfcInteger
        expansionjointspacing: IfcLengthMeasure
        expansionjointwidth: IfcLengthMeasure
        wallsectionlength: IfcLengthMeasure
    Pset_SubgradeSubsoilTreatmentElementCommon:  # 8.4.4
      classes: [IfcSubgradeSubsoilTreatmentElement]
      properties:
        treatmentlength: IfcLengthMeasure
        treatmentdepth: IfcLengthMeasure
        treatmentcapacity: IfcPlanarForceMeasure
        pilenumber: IfcInteger
        leftboundary: IfcLengthMeasure
        rightboundary: IfcLengthMeasure
    Pset_REICONRETWALL:  # 8.4.5
      classes: [IfcSubgradeRetainingStructureElement/REICONRETWALL]
      properties:
        anchorpilesnumber: IfcInteger
        retainingplatenumber: IfcInteger
    Pset_ANCBOLTRETWALL:  # 8.4.6
      classes: [IfcSubgradeRetainingStructureElement/ANCBOLTRETWALL]
      properties:
        ribbedcolumnnumber: IfcInteger
        panelnumber: IfcInteger
        anchoredboltnumber: IfcInteger
    Pset_EMBANKMENTCUTTING:  # 8.4.7
      classes: [IfcSubgradeTransitionSectionStructureElement/EMBANKMENTCUTTING]
      properties:
        stepheight: IfcLengthMeasure
        firststepheight: IfcLengthMeasure
        longitudinaldepth: IfcLengthMeasure
    Pset_SubgradeFillingWorksCommon:  # 8.4.8
      classes: [IfcSubgradeFillingWorks]
      properties:
        fillingheight: IfcLengthMeasure
        fillingname: IfcLabel
        fillingvolume: IfcVolumeMeasure
        # Printed as IfcModulusOfSubgradeReacionMeasure, here and for K30.
        compactiondegree: IfcModulusOfSubgradeReactionMeasure
        moisturedegree: IfcNormalisedRatioMeasure
    Pset_SubgradeSlopeProtectionSectionElementCommon:  # 8.4.9
      classes: [IfcSubgradeSlopeProtectionSectionElement]
      properties:
        height: IfcLengthMeasure
        width: IfcLengthMeasure
        mortarrubbletype: IfcLabel
    Pset_SubgradeSubsoilReinforcementPileElementCommon:  # 8.4.10
      classes: [IfcSubgradeSubsoilReinforcementPileElement]
      properties:
        waterdepth: IfcLengthMeasure
    Pset_OriginalSubgradeSubsoilReinforcementCommon:  # 8.4.11
      classes: [IfcOriginalSubgradeSubsoilReinforcement]
      properties:
        reinforcearea: IfcAreaMeasure
        engineeringquantity: IfcInteger
    Pset_GRARETBODY:  # 8.4.12
      classes: [IfcSubgradeRetainingElement/GRARETBODY]
      properties:
        totalheight: IfcLengthMeasure
        topwidth: IfcLengthMeasure
        positivesloperatio: IfcRatioMeasure
        backsloperatio: IfcRatioMeasure
        bottomratio: IfcRatioMeasure
    Pset_BALWEIRETBODY:  # 8.4.13
      classes: [IfcSubgradeRetainingElement/BALWEIRETBODY]
      properties:
        totalheight: IfcLengthMeasure
        upperwallheight: IfcLengthMeasure
        topwidth: IfcLengthMeasure
        platformwidth: IfcLengthMeasure
        positivesloperatio: IfcRatioMeasure
        # OCR doubt: table 8.45 has "sloperatio".
        upbackslopeoperatio: {type: IfcRatioMeasure, also: [upbacksloperatio]}
        bottombackslopeoperatio: {type: IfcRatioMeasure, also: [bottombacksloperatio]}
    Pset_CANRETBODY:  # 8.4.14
      classes: [IfcSubgradeRetainingElement/CANRETBODY]
      properties:
        totalheight: IfcLengthMeasure
        topwidth: IfcLengthMeasure
        positivesloperatio: IfcRatioMeasure
        # OCR doubt: table 8.45 has "sloperatio".
        backslopeoperatio: {type: IfcRatioMeasure, also: [backsloperatio]}
    Pset_COURETBODY:  # 8.4.15
      classes: [IfcSubgradeRetainingElement/COURETBODY]
      properties:
        totalheight: IfcLengthMeasure
        wallwidth: IfcLengthMeasure
        floorheight: IfcLengthMeasure
        armspacing: IfcLengthMeasure
        armthickness: IfcLengthMeasure
    Pset_ANCHORAGEPILE:  # 8.4.16
      classes: [IfcSubgradeRetainingElement/ANCHORAGEPILE]
      properties:
        pilelength: IfcLengthMeasure
        embeddingdepth: IfcLengthMeasure
        crosssectionshape: IfcLabel
        pilespacing: IfcLengthMeasure
    Pset_RETAININGPLATE:  # 8.4.17
      classes: [IfcSubgradeRetainingElement/RETAININGPLATE]
      properties:
        platethickness: IfcLengthMeasure
        platewidth: IfcLengthMeasure
    Pset_RIBBEDCOLUMN:  # 8.4.18
      classes: [IfcSubgradeRetainingElement/RIBBEDCOLUMN]
      properties:
        totalheight: IfcLengthMeasure
        wallbottomsupportcondition: IfcLabel
    Pset_PANEL:  # 8.4.19
      classes: [IfcSubgradeRetainingElement/PANEL]
      properties:
        retainingplatewidth: IfcLengthMeasure
        retainingplatethickness: IfcLengthMeasure
    Pset_REIEARRETBODY:  # 8.4.20
      classes: [IfcSubgradeRetainingElement/REIEARRETBODY]
      properties:
        totalheight: IfcLengthMeasure
        bandthickness: IfcLengthMeasure
        verticalsegment: IfcInteger
    Pset_PRECABLEBODY:  # 8.4.21
      classes: [IfcSubgradeRetainingElement/PRECABLEBODY]
      properties:
        steelwirediameter: IfcLengthMeasure
        steelwirelength: IfcLengthMeasure
        boreholelength: IfcLengthMeasure
    Pset_REPSUBBASE:  # 8.4.22
      classes: [IfcSubgradeFillingWorks/REPSUBBASE]
      properties:
        filltype: IfcLabel
        fillmaterial: IfcLabel
        diggingbasetype: IfcLabel
    Pset_PILECAP:  # 8.4.23
      classes: [IfcSubgradeSubsoilReinforcementPileElement/PILECAP]
      properties:
        thickness: IfcLengthMeasure
        diameter: IfcLengthMeasure
        volume: IfcVolumeMeasure
    Pset_PILEBODY:  # 8.4.24
      classes: [IfcSubgradeSubsoilReinforcementPileElement/PILEBODY]
      properties:
        # OCR doubt: the space may be a line break.
        pile length: {type: IfcLengthMeasure, also: [pilelength]}
        diameter: IfcLengthMeasure
        volume: IfcVolumeMeasure
    Pset_COMPACTION:  # 8.4.25
      classes: [IfcOriginalSubgradeSubsoilReinforcement/COMPACTION]
      properties:
        compactionarea: IfcAreaMeasure
        engineeringquantity: IfcInteger
        K30: IfcModulusOfSubgradeReactionMeasure
    Pset_RAMMED:  # 8.4.26
      classes: [IfcOriginalSubgradeSubsoilReinforcement/RAMMED]
      properties:
        rammedarea: IfcAreaMeasure
        engineeringquantity: IfcInteger
        K30: IfcModulusOfSubgradeReactionMeasure
    Pset_GROUTING:  # 8.4.27
      classes: [IfcOriginalSubgradeSubsoilReinforcement/GROUTING]
      properties:
        groutingvolume: IfcVolumeMeasure
        materialtype: IfcLabel
    Pset_TRANSITIONCONE:  # 8.4.28
      classes: [IfcSubgradeTransitionSectionElement/TRANSITIONCONE]
      properties:
        bottomdepth: IfcLengthMeasure
        crosssectionsloperatio: IfcRatioMeasure
        originalthickness: IfcLengthMeasure
        longitudinalsectionsloperatio: IfcRatioMeasure
        equalthicknessdepth: IfcLengthMeasure
        variousthicknessdepth: IfcLengthMeasure
    Pset_FOUNDATIONBACKFILLINGSOIL:  # 8.4.29
      classes: [IfcSubgradeTransitionSectionElement/FOUNDATIONBACKFILLINGSOIL]
      properties:
        backfillmaterial: IfcLabel
        backfillvolume: IfcVolumeMeasure
    Pset_NONSANDCONPERPLATE:  # 8.4.30
      classes: [IfcSubgradeTransitionSectionElement/NONSANDCONPERPLATE]
      properties:
        platethickness: IfcLengthMeasure
        plateheight: IfcLengthMeasure
    Pset_REPLACEMENTSOIL:  # 8.4.31
      classes: [IfcSubgradeTransitionSectionElement/REPLACEMENTSOIL]
      properties:
        fillthickness: IfcLengthMeasure
        fillmaterial: IfcLabel
