concept: ISO 16739 relations
title: {en: Inverse attributes and UNIQUE rules, ja: 逆属性と一意性のルール}
rules:
  - id: ifc.schema.inverse-cardinality
    title: {en: An instance is referred to as often as the schema allows, ja: 参照される回数がスキーマの範囲内である}
    heading: {en: "An instance is unused, or used too often", ja: 使われていない、または使われすぎのインスタンスがあります}
    remedy: exporter
    source: ISO 10303-11, 9.2.1.3
    check: inverse_cardinality
    why:
      en: >-
        The schema limits how often an instance takes part in each relationship: a wall is in one storey, and an
        opening is cut from one element. Other software keeps only one of several, so results differ from tool to tool.
      ja: >-
        スキーマは、各インスタンスが関係に使われる回数を定めています。たとえば壁が属する階は 1 つ、開口の母体は 1 つです。複数あると他のソフトウェアはどれか 1 つしか採用せず、結果がソフトウェアごとに変わります。
    how_to_fix:
      en: >-
        With too many, remove the element from all but one of the relationships that the finding names. With none, the
        instance is left over: attach it to its element, or delete it. If the model looks right in the authoring tool,
        update the exporter and export again. In simple cases, `ifccheck fix MODEL --auto -o fixed.ifc` does it.
      ja: >-
        多すぎる場合は、指摘された関係のうち 1 つだけを残します。1 つもない場合は使われていないデータなので、要素に関連付けるか削除します。BIM ソフト上で問題がない場合は、書き出し機能を更新して再度書き出してください。単純な場合は `ifccheck fix MODEL --auto -o fixed.ifc` で修正できます。
    cases:
      fail:
        - name: a group with no assignment
          schema: IFC2X3
          data: "#1=IFCGROUP('0000000000000000000001',$,'G',$,$);"
          found: has no members
        - name: a wall in two storeys
          schema: IFC4
          data: |
            #1=IFCWALL('0000000000000000000001',$,$,$,$,$,$,$,$);
            #2=IFCBUILDINGSTOREY('0000000000000000000002',$,$,$,$,$,$,$,$,$);
            #3=IFCBUILDINGSTOREY('0000000000000000000003',$,$,$,$,$,$,$,$,$);
            #4=IFCRELCONTAINEDINSPATIALSTRUCTURE('0000000000000000000004',$,$,$,(#1),#2);
            #5=IFCRELCONTAINEDINSPATIALSTRUCTURE('0000000000000000000005',$,$,$,(#1),#3);
          found: is contained in 2 spatial elements
      pass:
        - {schema: IFC4, data: "#1=IFCGROUP('0000000000000000000001',$,'G',$,$);"}

  - id: ifc.schema.unique
    title: {en: GlobalIds and other keys are unique, ja: GlobalId などの識別子が重複していない}
    heading: {en: A GlobalId or another key is used twice, ja: GlobalId などの識別子が重複しています}
    remedy: model
    remedies:
      - {where: {type: [IfcRelationship, IfcPropertyDefinition]}, remedy: auto}
    harm: lost
    source: ISO 10303-11, 9.2.2.1
    check: unique_rules
    why:
      en: >-
        Other software finds an element by its GlobalId, so of two that share one, either may be lost or take the
        other's properties. The schema also wants one name for each application and each property enumeration.
      ja: >-
        他のソフトウェアは GlobalId で要素を識別するため、重複すると一方が失われたり、属性が入れ替わったりします。アプリケーションやプロパティ列挙の名前も、スキーマで一意と定められています。
    how_to_fix:
      en: >-
        A repeated GlobalId mostly comes from copying an element with its stored IFC id, or from merging files. Clear the
        stored id of the copy, or draw it again, and export again.
      ja: >-
        GlobalId の重複は、IFC の ID を保持したまま要素をコピーしたときや、ファイルを結合したときに起こります。コピーした要素の ID を消去するか要素を作り直して、再度書き出してください。
    cases:
      fail:
        - schema: IFC4
          data: |
            #1=IFCWALL('0000000000000000000001',$,$,$,$,$,$,$,$);
            #2=IFCSLAB('0000000000000000000001',$,$,$,$,$,$,$,$);
          found: "IfcWall #1"
      pass:
        - schema: IFC4
          data: |
            #1=IFCWALL('000000000000000000000a',$,$,$,$,$,$,$,$);
            #2=IFCSLAB('000000000000000000000A',$,$,$,$,$,$,$,$);
