concept: ISO 16739 rules
title: {en: WHERE and global rules, ja: WHERE ルールとグローバルルール}
rules:
  - id: ifc.where
    title: {en: Values meet the WHERE and global rules of the schema, ja: 値がスキーマの WHERE ルールとグローバルルールを満たす}
    source: ISO 10303-11, 9.2.2.2 and 9.6
    note: A finding's id ends in the rule's own name in the schema, as in ifc.where.IfcPropertySet.WR32.
    check: where_rules
    why:
      en: >-
        The IFC schema states conditions that the values of an instance must meet together, such as a depth above zero or
        distinct property names. Software that reads IFC relies on them, and may drop or distort what breaks one.
      ja: >-
        IFC スキーマは、押し出しの深さが正であることやプロパティ名が重複しないことなど、値が満たすべき条件を定めています。IFC を読むソフトウェアはこれを前提とするため、違反した要素は欠落したり形が崩れたりします。
    how_to_fix:
      en: >-
        Each finding gives the condition and the values that break it. Correct those values on the element in the authoring
        tool. If they are not yours to set, the exporter wrote them: update it, or try another export setting.
      ja: >-
        指摘には、条件とそれに反する値が示されます。BIM ソフトで該当する要素の値を修正してください。利用者が設定できない値であれば書き出し機能が原因なので、ソフトウェアを更新するか、書き出し設定を変えてください。
    cases:
      fail:
        - name: a rule of a class
          schema: IFC2X3
          data: |
            #1=IFCPROPERTYSINGLEVALUE('Width',$,$,$);
            #2=IFCPROPERTYSINGLEVALUE('Width',$,$,$);
            #3=IFCPROPERTYSET('0000000000000000000003',$,'Set',$,(#1,#2));
          found: "'Width' is used 2 times"
        - name: a rule of a type
          schema: IFC4
          data: "#1=IFCCIRCLEPROFILEDEF(.AREA.,$,$,-2.5);"
          found: Radius holds -2.5
        - name: a global rule
          schema: IFC4
          data: |
            #1=IFCPROJECT('0000000000000000000001',$,'A',$,$,$,$,$,$);
            #2=IFCPROJECT('0000000000000000000002',$,'B',$,$,$,$,$,$);
          found: no more than one IfcProject
      pass:
        - {schema: IFC4, data: "#1=IFCCIRCLEPROFILEDEF(.AREA.,$,$,2.5);"}
