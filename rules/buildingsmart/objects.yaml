# Elements, their types, their parts and their groups.
tables:
  stair_case: >-
    #1=IFCSTAIR($,$,$,$,$,#4,$,$,$);#2=IFCSLAB($,$,$,$,$,#5,$,$,$);#3=IFCRELAGGREGATES($,$,$,$,#1,(#2));
    #4=IFCLOCALPLACEMENT($,$);#5=IFCLOCALPLACEMENT(#4,$);
    #6=IFCBUILDINGSTOREY($,$,$,$,$,$,$,$,$,$);#7=IFCRELCONTAINEDINSPATIALSTRUCTURE($,$,$,$,(#1),#6);
  typed_case: >-
    #1=IFCWALL($,$,$,$,$,$,$,$,$);#2=IFCWALLTYPE($,$,$,$,$,$,$,$,$,.SHEAR.);#3=IFCRELDEFINESBYTYPE($,$,$,$,(#1),#2);
templates:
  left_to_type:
    arguments: [id, class, word, attribute, value]
    rules:
      - id: buildingsmart.${id}.user-defined
        source: buildingSMART Validation Service, ${id}
        heading: {en: "The ${attribute} of a ${word} and its own name disagree", ja: "${word}の ${attribute} とユーザー定義名が合いません"}
        remedy: model
        title:
          en: "A ${word} with its own ${attribute} text is USERDEFINED"
          ja: "独自の ${attribute} を記述した${word}が USERDEFINED である"
        schemas: [IFC4, IFC4X3]
        select: ["${class}[not type]", "${class}Type"]
        where: {"UserDefined${attribute}": {present: true}}
        require: {"${attribute}": USERDEFINED}
        why:
          en: The text is read only when the enumerated value is USERDEFINED.
          ja: この記述は、列挙値が USERDEFINED の場合にだけ読み取られます。
        how_to_fix:
          en: "Set ${attribute} to USERDEFINED, or clear UserDefined${attribute}."
          ja: "${attribute} を USERDEFINED にするか、UserDefined${attribute} を未設定にしてください。"
        cases:
          fail:
            - data: $typed_case
              add: {one: {"${class}": {"${attribute}": $value, "UserDefined${attribute}": Special}}}

      - id: buildingsmart.${id}.typed
        source: buildingSMART Validation Service, ${id}
        heading: {en: "A typed ${word} sets its own ${attribute}", ja: "タイプのある${word}に ${attribute} があります"}
        remedy: exporter
        title: {en: "A typed ${word} leaves ${attribute} to its type", ja: "タイプを持つ${word}が ${attribute} をタイプに委ねている"}
        schemas: [IFC4, IFC4X3]
        select: ${class}[type[${class}Type]]
        require: {"${attribute}": {present: false}}
        message:
          en: "The ${word} sets ${attribute} itself, although it has a type."
          ja: "タイプを持つ${word}に、${attribute} が直接設定されています。"
        gather: true
        why:
          en: The value would be stated twice, and the two can disagree.
          ja: 同じ値が 2 か所に書かれ、食い違うおそれがあります。
        how_to_fix:
          en: "Set ${attribute} on the type only."
          ja: "${attribute} はタイプにだけ設定してください。"
        cases:
          fail: [{data: $typed_case, retype: {"#1": $class, "#2": "${class}Type"}, set: {"#1.${attribute}": $value}}]
---
concept: BLT001
title: {en: Operation of a door, ja: ドアの開閉方式}
rules:
  - use: left_to_type
    with: {id: BLT001, class: IfcDoor, word: {en: door, ja: ドア}, attribute: OperationType, value: REVOLVING}
---
concept: BLT002
title: {en: Partitioning of a window, ja: 窓の分割方式}
rules:
  - use: left_to_type
    with: {id: BLT002, class: IfcWindow, word: {en: window, ja: 窓}, attribute: PartitioningType, value: SINGLE_PANEL}
---
concept: BLT003
title: &title {en: "A stair is made of flights, landings and railings", ja: 階段が階段部分・踊り場・手すりで構成されている}
rules:
  - id: buildingsmart.BLT003.parts
    source: buildingSMART Validation Service, BLT003
    heading: {en: A stair has a part of the wrong class, ja: 階段の部分のクラスが不正です}
    remedy: model
    severity: warning
    title: *title
    select: IfcStair
    require:
      parts: {if_present: true, type: [IfcStairFlight, IfcSlab, IfcRailing]}
    message:
      en: "The stair has an {found} as a part."
      ja: "階段の部品に {found} が含まれています。"
    why:
      en: Software that reads stairs expects only these parts.
      ja: 階段を解釈するソフトウェアは、これらの部品だけを想定しています。
    how_to_fix:
      en: Map each part to IfcStairFlight, IfcSlab or IfcRailing, or export it as an element of its own.
      ja: 各部品を IfcStairFlight、IfcSlab、IfcRailing のいずれかに割り当てるか、独立した要素として出力してください。
    cases:
      fail: [{data: $stair_case, retype: {"#2": IfcWall}}]
---
concept: GRP001
title: &title {en: No group is a member of itself, ja: グループが自分自身を含んでいない}
rules:
  - id: buildingsmart.GRP001.loop
    source: buildingSMART Validation Service, GRP001
    heading: {en: A group is a member of itself, ja: グループが自身を含んでいます}
    remedy: model
    title: *title
    check: no_loop
    with:
      links: [{of: IfcRelAssignsToGroup, start: RelatingGroup, to: RelatedObjects}]
    message: {en: "A group contains itself, directly or through others.", ja: グループが、直接または間接に自分自身を含んでいます。}
    same_as: [ifc.where.IfcRelAssignsToGroup.*]
    why:
      en: Listing the members of such a group never ends.
      ja: メンバーの展開が終わらなくなります。
    how_to_fix:
      en: Remove one of the assignments in the loop.
      ja: 循環している割り当てのいずれかを削除してください。
    cases:
      fail:
        - data: >-
            #1=IFCGROUP($,$,$,$,$);#2=IFCGROUP($,$,$,$,$);
            #3=IFCRELASSIGNSTOGROUP($,$,$,$,(#2),$,#1);#4=IFCRELASSIGNSTOGROUP($,$,$,$,(#1),$,#2);
---
concept: OJP001
title: &title {en: A part is placed on its whole, ja: 部品が親要素を基準に配置されている}
rules:
  - id: buildingsmart.OJP001.relative-to
    source: buildingSMART Validation Service, OJP001
    heading: {en: A part is not placed on its whole, ja: 部分が全体を基準に配置されていません}
    remedy: exporter
    title: *title
    schemas: [IFC2X3, IFC4]
    select: IfcElement[parent[IfcElement]][ObjectPlacement]
    require:
      if: {ObjectPlacement: {type: IfcLocalPlacement}, parent.ObjectPlacement: {present: true}}
      then:
        ObjectPlacement.PlacementRelTo: {equals: {path: parent.ObjectPlacement}}
      else:
        ObjectPlacement: {type: IfcLocalPlacement}
    message:
      en: The part has no local placement relative to that of its whole.
      ja: 部品が、親要素の配置を基準とする IfcLocalPlacement で配置されていません。
    same_as: [plateau.*.relative-to, plateau.*.part-relative-to]
    why:
      en: When the whole is moved, a part that is placed on something else stays behind.
      ja: 親要素を移動しても、別の基準で配置された部品は取り残されます。
    how_to_fix:
      en: Point the PlacementRelTo of the part's placement at the placement of the whole.
      ja: 部品の配置の PlacementRelTo に、親要素の配置を指定してください。
    cases:
      fail: [{data: $stair_case, set: {"#5.PlacementRelTo": null}}, {data: $stair_case, retype: {"#5": IfcGridPlacement}}]
      pass: [{data: $stair_case}]
---
concept: OJT001
title: {en: Predefined types, ja: 定義済みタイプ}
rules:
  - id: buildingsmart.OJT001.user-defined
    source: buildingSMART Validation Service, OJT001
    heading: {en: Something USERDEFINED does not say what it is, ja: USERDEFINED の内容が書かれていません}
    remedy: model
    title: {en: What is USERDEFINED says what it is, ja: USERDEFINED のものに種別の記述がある}
    schemas: [IFC4, IFC4X3]
    select: ["IfcObject[PredefinedType = 'USERDEFINED'][not type]", "IfcTypeObject[PredefinedType = 'USERDEFINED']"]
    require:
      first(ObjectType, ElementType, ProcessType, ResourceType): {present: true}
    message:
      en: PredefinedType is USERDEFINED, but no ObjectType (on a type, ElementType) says what it is.
      ja: PredefinedType が USERDEFINED ですが、ObjectType（タイプでは ElementType）に種別の記述がありません。
    same_as: [ifc.where.*.CorrectPredefinedType, ifc.where.*.HasObjectType]
    why:
      en: USERDEFINED only means that the kind is given in that text.
      ja: USERDEFINED は、種別をその文字列で示すという意味しか持ちません。
    how_to_fix:
      en: Fill in the text, or choose one of the listed types.
      ja: 種別を記入するか、定義済みの値から選んでください。
    cases:
      fail:
        - {data: $typed_case, set: {"#2.PredefinedType": USERDEFINED}}
        - {data: $typed_case, set: {"#1.PredefinedType": USERDEFINED}, remove: ["#3"]}

  - id: buildingsmart.OJT001.typed
    source: buildingSMART Validation Service, OJT001
    heading: {en: An occurrence repeats its type's PredefinedType, ja: タイプと要素の両方に PredefinedType があります}
    remedy: exporter
    title: {en: An occurrence leaves PredefinedType to a type that sets it, ja: タイプが定めた PredefinedType をオカレンスで重ねて設定していない}
    schemas: [IFC4, IFC4X3]
    select: IfcTypeObject[PredefinedType][PredefinedType != 'NOTDEFINED'].occurrences
    require:
      PredefinedType: {present: false}
    message:
      en: "PredefinedType is {found} on the {class}, although its type already sets one."
      ja: "タイプで PredefinedType が設定済みですが、{class} 自体にも {found} が設定されています。"
    gather: true
    why:
      en: The value would be stated twice, and the two can disagree.
      ja: 同じ値が 2 か所に書かれ、食い違うおそれがあります。
    how_to_fix:
      en: Set PredefinedType on the type only, or make the type's NOTDEFINED.
      ja: PredefinedType はタイプにだけ設定するか、タイプ側を NOTDEFINED にしてください。
    cases:
      fail: [{data: $typed_case, set: {"#1.PredefinedType": SHEAR}}]
      not_applicable: [{data: $typed_case, set: {"#1.PredefinedType": SHEAR, "#2.PredefinedType": NOTDEFINED}}]
