# Linings and rings are subtypes of IfcStTunnel, and a ring of IfcStPrimaryLining: hence `only`.
templates:
  shieldtunnel_part_of:
    arguments: [id, select, word, wholes, source, wrong]
    defaults: {severity: error}
    rules:
      - id: shieldtunnel.${id}.parent
        severity: $severity
        source: $source
        title: {en: "${word} has its place in the spatial tree", ja: "${word}が空間構成の正しい位置にある"}
        heading: {en: "${word} has the wrong parent", ja: "${word}の集約先が違います"}
        remedy: model
        select: $select
        require:
          parent: {type: $wholes}
        same_as: [ifc.where.IfcSpatialStructureElement.WR41]
        message: {en: "${word} must be part of {expected}.", ja: "${word}は {expected} に集約する必要があります。"}
        why:
          en: Software walks from the site through the ground, the tunnel and its linings to the rings.
          ja: ソフトウェアは、立地から地盤、トンネル、覆工、リングへと空間構成をたどります。
        how_to_fix:
          en: Make it a part of such a space, with IfcRelAggregates.
          ja: IfcRelAggregates で、該当するクラスの空間に集約してください。
        cases:
          fail: [{remove: ["(${select}).Decomposes"]}, {set: {"(${select}).Decomposes.RelatingObject": {ref: $wrong}}}]

  shieldtunnel_held_by:
    arguments: [id, select, word, spaces, source]
    # A part of an assembly is where the assembly is.
    defaults: {severity: error, space: "first(container, repeat(parent).container)"}
    rules:
      - id: shieldtunnel.${id}.container
        severity: $severity
        source: $source
        title: {en: "${word} is in its proper space", ja: "${word}が所定の空間に格納されている"}
        heading: {en: "${word} is in the wrong space", ja: "${word}の格納先が違います"}
        remedy: model
        select: $select
        require:
          ${space}: {type: $spaces}
        message: {en: "${word} must be contained in {expected}.", ja: "${word}は {expected} に格納する必要があります。"}
        why:
          en: Software finds an element through the space that contains it.
          ja: ソフトウェアは、格納先の空間から要素を探します。
        how_to_fix:
          en: Put it in such a space, with IfcRelContainedInSpatialStructure.
          ja: IfcRelContainedInSpatialStructure で、該当するクラスの空間に格納してください。
        cases:
          fail:
            - {remove: ["(${select}).ContainedInStructure"]}
            - {set: {"(${select}).ContainedInStructure.RelatingStructure": {ref: site}}}

  shieldtunnel_holds:
    arguments: [id, space, word, elements, source]
    rules:
      - id: shieldtunnel.${id}.contents
        severity: warning
        source: $source
        title: {en: "${word} holds only what belongs in it", ja: "${word}に関係のない要素が格納されていない"}
        heading: {en: "${word} holds what does not belong in it", ja: "${word}に関係のない要素があります"}
        remedy: model
        select: ${space}.contents
        # These have a rule on their container, or may be anywhere.
        except: [$placed_elements, IfcStVoidElement, IfcStMeasurementSystem, IfcStKnowledge, IfcAnnotation]
        require: {type: $elements}
        message: {en: "${word} is not the place for an {class}.", ja: "{class} は${word}に格納する要素ではありません。"}
        why:
          en: Whatever a space contains is taken to be a part of what the space stands for.
          ja: 空間に格納された要素は、その空間が表すものの構成要素として扱われます。
        how_to_fix:
          en: Move the element to the tunnel, the shaft or the ground, or fix its class.
          ja: 要素をトンネル、立坑、地盤などの空間に移すか、クラスを修正してください。
        cases:
          fail: [{retype: {"(${space}.contents)[0]": IfcStStockYardElement}}]

tables:
  placed_elements:
    [IfcStStratumElement, IfcStGroundwaterElement, IfcStSegmentElement, IfcStJointStructureElement,
     IfcStBackfillGroutingElement, IfcStSecondaryLiningElement, IfcStShaftElement, IfcStEarthRetainingWallElement,
     IfcStServiceFacilityElement, IfcStObstacleElement]
  # What a lining is made of besides those. 3.2.6 and 3.7.1 allow IFC's own classes for bars, bolts and other parts.
  lining_parts:
    [IfcStTunnelElement, IfcStSkinPlateElement, IfcStAppurtenance, IfcBuildingElementComponent, IfcElementComponent,
     IfcElementAssembly, IfcMember, IfcPlate]
  ground_spaces: [IfcStGround, IfcStStratum, IfcStStratumSpace]
---
concept: "4.10"
title: {en: The schema, ja: スキーマ}
rules:
  - id: shieldtunnel.file.schema
    source: 1, 4.10
    title: {en: The file is in a schema that can hold a shield tunnel, ja: シールドトンネルを表現できるスキーマである}
    heading: {en: The schema cannot hold a shield tunnel, ja: シールドトンネルを表現できないスキーマです}
    remedy: model
    harm: all
    schemas: [IFC2X3, IFC4, IFC4X3]
    require: {schema_family: IFC2X3}
    message:
      en: This is not an IFC-ShieldTunnel model, so the tunnel rules are not checked.
      ja: IFC-ShieldTunnel のモデルではないため、トンネルのルールは検査していません。
    why:
      en: IFC-ShieldTunnel extends IFC2X3, and later releases have none of its classes.
      ja: IFC-ShieldTunnel は IFC2X3 の拡張であり、それ以降のバージョンには対応するクラスがありません。
    how_to_fix:
      en: Export the model as IFCSHIELDTUNNEL, or choose another pack.
      ja: IFCSHIELDTUNNEL で出力するか、別のパックを選んでください。
    cases:
      fail: [{schema: IFC4, data: "#1=IFCCARTESIANPOINT((0.,0.));"}]

  - id: shieldtunnel.file.classes
    severity: warning
    source: Derived from 4.10
    title: {en: The model uses the classes of IFC-ShieldTunnel, ja: IFC-ShieldTunnel のクラスが使われている}
    heading: {en: The model has no class of IFC-ShieldTunnel, ja: IFC-ShieldTunnel のクラスが使われていません}
    remedy: model
    harm: all
    schemas: [IFC2X3]
    require:
      distinct(IfcProduct.class):
        any: {pattern: "IfcSt[A-Z].*"}
        expected: {en: "a class such as IfcStTunnel", ja: IfcStTunnel などのクラス}
    message:
      en: The model has no object of IFC-ShieldTunnel, so the tunnel rules have nothing to judge.
      ja: IFC-ShieldTunnel のオブジェクトがないため、トンネルのルールには検査対象がありません。
    why:
      en: A tunnel made of proxies or building elements says nothing of its rings and segments.
      ja: 代理オブジェクトや建築要素で作られたトンネルには、リングやセグメントの情報がありません。
    how_to_fix:
      en: Export the tunnel as IfcStTunnel, IfcStSegmentRing and the other classes, or choose another pack.
      ja: IfcStTunnel や IfcStSegmentRing などのクラスで出力するか、別のパックを選んでください。
    cases:
      fail: [{schema: IFC2X3, data: "#1=IFCSTAIR('0',$,$,$,$,$,$,$,.NOTDEFINED.);"}]
---
concept: "5.1"
title: {en: Relations of the ground, ja: 地盤のリレーション}
rules:
  - use: shieldtunnel_part_of
    with: {id: ground, select: IfcStGround, wholes: [IfcSite, IfcStGround], source: "5.1", wrong: IfcProject,
           word: {en: The ground, ja: 地盤空間}}
  - use: shieldtunnel_part_of
    with: {id: stratum, select: IfcStStratum | IfcStStratumSpace, wholes: $ground_spaces, source: "5.1", wrong: site,
           word: {en: A stratum or the space between two, ja: 地層境界・地層間空間}}
  # 5.1 names IfcStStratum, and 6.10 follows it: the element is a boundary surface, not the space between two.
  - use: shieldtunnel_held_by
    with: {id: stratum-element, select: IfcStStratumElement, spaces: [IfcStStratum], source: "5.1",
           word: {en: A stratum element, ja: 地層要素}}
  - use: shieldtunnel_held_by
    with: {id: groundwater, select: IfcStGroundwaterElement, spaces: [IfcStGround], source: "5.1",
           word: {en: Groundwater, ja: 地下水要素}}
  - use: shieldtunnel_holds
    with: {id: stratum, space: IfcStStratum, source: Derived from 5.1, word: {en: A stratum, ja: 地層境界},
           elements: [IfcStAuxiliaryMeasureElement, only IfcStTunnelElement]}
---
concept: "5.3"
title: {en: Relations of the tunnel, ja: トンネルのリレーション}
rules:
  # 6.10 puts it in the ground and the slides in a stratum space, but no sentence forbids the site: so a warning.
  - use: shieldtunnel_part_of
    with: {id: tunnel, select: only IfcStTunnel, wholes: [$ground_spaces, only IfcStTunnel], wrong: site,
           severity: warning, source: "Derived from 6.10 and the slides", word: {en: A tunnel, ja: トンネル空間}}
  - use: shieldtunnel_part_of
    with: {id: lining, select: only IfcStPrimaryLining | IfcStSecondaryLining | IfcStServiceFacilitySpace,
           wholes: [only IfcStTunnel], source: "5.3", wrong: ground,
           word: {en: A lining or a service space, ja: 覆工空間・供用施設空間}}
  - use: shieldtunnel_part_of
    with: {id: ring, select: IfcStSegmentRing, wholes: [only IfcStPrimaryLining], source: "5.3", wrong: tunnel,
           word: {en: A ring, ja: リング空間}}
  - use: shieldtunnel_held_by
    with: {id: segment, select: IfcStSegmentElement, spaces: [IfcStSegmentRing], source: "5.3",
           space: container, word: {en: A segment, ja: セグメント}}
  - use: shieldtunnel_held_by
    with: {id: joint, select: IfcStJointStructureElement, spaces: [IfcStSegmentRing], source: "5.3",
           word: {en: A joint, ja: 継手}}
  - use: shieldtunnel_held_by
    with: {id: backfill, select: IfcStBackfillGroutingElement, spaces: [IfcStPrimaryLining], severity: warning,
           source: "Derived from 3.7.1 [1] and the slides", word: {en: Backfill grouting, ja: 裏込め注入}}
  - use: shieldtunnel_held_by
    with: {id: secondary-lining, select: IfcStSecondaryLiningElement, spaces: [IfcStSecondaryLining], severity: warning,
           source: "Derived from 2.4.3 [20] and 4.4 [8]", word: {en: A secondary lining element, ja: 二次覆工要素}}
  - use: shieldtunnel_held_by
    with: {id: service-facility, select: IfcStServiceFacilityElement, spaces: [IfcStServiceFacilitySpace, IfcStShaft],
           severity: warning, source: Derived from 3.8.2, word: {en: A service facility, ja: 供用施設要素}}
  - use: shieldtunnel_holds
    with: {id: ring, space: IfcStSegmentRing, elements: $lining_parts, source: "Derived from 4.4 [7] and 5.3",
           word: {en: A ring, ja: リング空間}}
  - use: shieldtunnel_holds
    with: {id: lining, space: (only IfcStPrimaryLining | IfcStSecondaryLining), elements: $lining_parts,
           source: "Derived from 4.4 [6] and [8]", word: {en: A lining, ja: 覆工空間}}
---
concept: "4.4"
rules:
  - use: shieldtunnel_part_of
    with: {id: shaft, select: IfcStShaft, wholes: [IfcSite, $ground_spaces, IfcStShaft, only IfcStTunnel], wrong: IfcProject,
           severity: warning, source: "Derived from 2.4.3 [10] and 4.4 [4]", word: {en: A shaft, ja: 立坑空間}}
  - use: shieldtunnel_held_by
    with: {id: shaft-element, select: IfcStShaftElement | IfcStEarthRetainingWallElement, spaces: [IfcStShaft],
           source: "4.4 [4]", word: {en: A shaft structure or a retaining wall, ja: 立坑躯体・土留壁}}
  - use: shieldtunnel_part_of
    with: {id: obstacle, select: IfcStObstacle, wholes: [IfcSite, $ground_spaces, IfcStObstacle], wrong: IfcProject,
           severity: warning, source: "Derived from 4.4 [10]", word: {en: An obstacle's space, ja: その他構造物空間}}
  - use: shieldtunnel_held_by
    with: {id: obstacle-element, select: IfcStObstacleElement, spaces: [IfcStObstacle], severity: warning,
           source: Derived from 3.11.2, word: {en: An obstacle, ja: 支障物件要素}}

  - id: shieldtunnel.obstacle.level
    severity: warning
    source: Derived from 4.4 [10] and 4.5 [61] and [62]
    title: {en: An obstacle is above or under the ground as its space says, ja: 支障物件の地上・地下の別が空間と一致する}
    heading: {en: An obstacle's level contradicts its space, ja: 支障物件の地上・地下の別が空間と違います}
    remedy: model
    select: IfcStObstacleElement
    message:
      en: This {class} is in a space whose AboveOrUnderGround is {found}.
      ja: この {class} は、AboveOrUnderGround が {found} の空間に格納されています。
    require:
      if: {type: IfcStAboveGroundStructureElement}
      then: {container.AboveOrUnderGround: {if_present: true, equals: ABOVEGROUND}}
      else: {container.AboveOrUnderGround: {if_present: true, equals: UNDERGROUND}}
    why:
      en: The class of the element and AboveOrUnderGround of its space state the same fact.
      ja: 要素のクラスと空間の AboveOrUnderGround は、同じ事柄を表します。
    how_to_fix:
      en: Keep structures above and under the ground in an IfcStObstacle each.
      ja: 地上構造物と地下構造物は、別々の IfcStObstacle に格納してください。
    cases:
      fail:
        - {set: {IfcStObstacle.AboveOrUnderGround: ABOVEGROUND}}
        - {retype: {IfcStUnderGroundStructureElement: IfcStAboveGroundStructureElement}}
---
concept: "5.5"
title: {en: External documents, ja: 外部リソース}
rules:
  - id: shieldtunnel.document.associated
    severity: warning
    source: Derived from 3.12.1, 3.13.1 and 5.5
    title: {en: A measurement or knowledge object has its document, ja: 計測・知識のオブジェクトに資料が関連付けられている}
    heading: {en: A measurement or knowledge object has no document, ja: 計測・知識のオブジェクトに資料がありません}
    remedy: model
    select: [IfcStMeasurementSystem, IfcStKnowledge]
    require:
      documents: {present: true, expected: IfcRelAssociatesDocument}
    message:
      en: No document is associated with this {class}.
      ja: この {class} に資料が関連付けられていません。
    why:
      en: These classes hold no data. Each stands for a document outside the model.
      ja: これらのクラスはデータを持たず、モデルの外にある資料を表します。
    how_to_fix:
      en: Associate an IfcDocumentReference or an IfcDocumentInformation with it, through IfcRelAssociatesDocument.
      ja: IfcRelAssociatesDocument で、IfcDocumentReference か IfcDocumentInformation を関連付けてください。
    cases:
      fail: [{remove: [IfcStRingReport.HasAssociations]}, {remove: [IfcStDesignDocument.HasAssociations]}]
---
tables:
  type_users:
    IfcStShaftType: [IfcStShaft, IfcStShaftElement, IfcStEarthRetainingWallElement, IfcStShaftVoidElement]
    IfcStTunnelType: [IfcStTunnel, IfcStTunnelElement, IfcStTunnelVoidElement]
    IfcStSegmentType: [IfcStSegmentElement]
    IfcStJointType: [IfcStJointStructureElement]
    IfcStMuckRemovalFacilityType: [IfcStMuckRemovalFacilityElement]
    IfcStMaterialHandlingFacilityType: [IfcStMaterialHandlingFacilityElement]
    IfcStDischargeFacilityType: [IfcStDischargeFacilityElement]
    IfcStGasMonitoringDeviceType: [IfcStGasesMonitoringDeviceElement]
    IfcStSecondaryLiningFacilityType: [IfcStSecondaryLiningFacilityElement]
    IfcStShieldMachineType: [IfcStShieldMachineElement]
concept: "4.7"
title: {en: Element types, ja: 要素のタイプ}
rules:
  - id: shieldtunnel.type.occurrences
    severity: warning
    source: Derived from 4.7
    title: {en: A type is given to the objects that it describes, ja: タイプが対応するクラスのオブジェクトに設定されている}
    heading: {en: A type is given to the wrong class of object, ja: タイプが別のクラスのオブジェクトに設定されています}
    remedy: model
    select: IfcCivilStructureElementType[occurrences]
    require:
      - for_each: $type_users
        if: {type: $key}
        then: {occurrences: {type: $row}}
    message:
      en: This {class} is the type of an object of another kind.
      ja: この {class} が、対応しないクラスのオブジェクトに設定されています。
    why:
      en: The form that a type states, such as a kind of joint, means nothing for another class.
      ja: 継手の形式など、タイプが表す内容は他のクラスでは意味を持ちません。
    how_to_fix:
      en: Fix the IfcRelDefinesByType, or the class of the type.
      ja: IfcRelDefinesByType か、タイプのクラスを修正してください。
    cases:
      fail: [{set: {K_type.ObjectTypeOf.RelatedObjects: [{ref: joint}]}}]
