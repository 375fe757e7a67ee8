concept: ISO 16739 attributes
title: {en: Attributes as the schema defines them, ja: スキーマに定義された属性}
note:
  en: >-
    The other rules see a value that cannot be used as unset. If its meaning is clear, such as 1 for 1., they see the
    value that was meant.
  ja: 使えない値は、ほかのルールでは未設定として扱います。「1.」を「1」と書いた場合のように意味が明らかな値は、意図された値として扱います。
rules:
  - id: ifc.schema.unknown-schema
    source: ISO 10303-21:2016, 8.2.4
    title: {en: The file names a known schema, ja: 対応しているスキーマが指定されている}
    heading: {en: The file's schema is not known, ja: ファイルのスキーマに対応していません}
    remedy: model
    harm: all
    check: read_faults
    with: {kind: unknown-schema}
    why:
      en: Without the schema's definition the file can be checked only in part, and most programs refuse it.
      ja: スキーマの定義がないため、一部しか検査できません。多くのソフトウェアでも開けません。
    how_to_fix:
      en: Export to a published release of IFC, or name with `--mvd` a pack that brings this schema.
      ja: 正式に公開された版の IFC で書き出すか、このスキーマを含むパックを `--mvd` で指定してください。
    cases:
      fail:
        - {data: "#1=IFCMATERIAL('Wood',$,$);", schema: IFC4, replace: {"'IFC4'": "'IFC4X4_DRAFT'"}, found: IFC4X4_DRAFT}
      pass:
        - {data: "#1=IFCMATERIAL('Wood');", schema: IFC2X3, replace: {"'IFC2X3'": "'IFC2X3_TC1'"}}

  - id: ifc.schema.abstract
    source: ISO 10303-21:2016, 12.2.5
    title: {en: No instance is of an abstract class, ja: 抽象クラスのインスタンスがない}
    heading: {en: An instance is of an abstract class, ja: 抽象クラスのインスタンスがあります}
    remedy: model
    harm: lost
    check: read_faults
    with: {kind: abstract}
    why:
      en: An abstract class only gathers its subtypes. Programs do not know how to read an instance of it.
      ja: 抽象クラスはサブタイプをまとめるためのもので、そのインスタンスはソフトウェアで解釈できません。
    how_to_fix:
      en: Map the element to a concrete class in the exporter, such as IfcWall or IfcBuildingElementProxy.
      ja: 書き出し設定で、IfcWall や IfcBuildingElementProxy などの具体的なクラスに割り当ててください。
    cases:
      fail:
        - {data: "#1=IFCCURVE();", schema: IFC2X3}

  - id: ifc.schema.attribute-count
    source: ISO 10303-21:2016, 12.2
    title: {en: Each instance has its class's number of attributes, ja: 属性の個数がクラスの定義どおりである}
    heading: {en: An instance has the wrong number of attributes, ja: 属性の個数がクラスの定義と違います}
    remedy: exporter
    harm: lost
    check: read_faults
    with: {kind: attribute-count}
    why:
      en: Attributes are known only by their position, so with one too many or too few, values end up in the wrong ones.
      ja: 属性は並び順だけで識別されるため、個数が違うと値が別の属性として読まれます。
    how_to_fix:
      en: >-
        Make sure that FILE_SCHEMA names the release that the file was written in, and export again with a current
        exporter. An attribute that is not set is written $.
      ja: >-
        FILE_SCHEMA が実際に書き出した版と一致していることを確かめ、最新の書き出し機能で出力し直してください。未設定の属性は $ と書きます。
    cases:
      fail:
        - {data: "#1=IFCMATERIAL('Wood',$,$);", schema: IFC2X3, found: IFC4}
        - {data: "#1=IFCMATERIAL('Wood');", schema: IFC4}

  - id: ifc.schema.attribute-type
    source: ISO 10303-21:2016, 12.1
    title: {en: Each value is of its attribute's type, ja: 値の型が属性の定義どおりである}
    heading: {en: A value is of the wrong type, ja: 値の型が属性の定義と違います}
    remedy: exporter
    check: read_faults
    with: {kind: attribute-type}
    why:
      en: Programs drop a value of the wrong type, or stop at it.
      ja: 型の違う値は、読み込み時に捨てられるか、読み込みが止まる原因になります。
    how_to_fix:
      en: >-
        Give the parameter the right data type in the authoring tool, or fix the value in the file. A real number
        needs its decimal point, as in 3000. In simple cases, `ifccheck fix MODEL --auto -o fixed.ifc` does it.
      ja: >-
        BIM ソフトでパラメーターのデータ型を直すか、ファイル中の値を修正してください。実数には「3000.」のように小数点が必要です。単純な場合は `ifccheck fix MODEL --auto -o fixed.ifc` で修正できます。
    cases:
      fail:
        - {data: "#1=IFCMATERIAL(5);", schema: IFC2X3, found: IfcMaterial.Name}
        - {data: "#1=IFCDIRECTION((1,0));", schema: IFC2X3, found: decimal point}
        - {data: "#1=IFCMATERIAL('Wood');\n#2=IFCVERTEXPOINT(#1);", schema: IFC2X3, found: IfcPoint}

  - id: ifc.schema.attribute-order
    source: ISO 10303-21:2016, 12.2
    title: {en: Attributes are in the schema's order, ja: 属性がスキーマの順序で並んでいる}
    heading: {en: Attributes are in the wrong order, ja: 属性の順序がスキーマと違います}
    remedy: exporter
    check: read_faults
    with: {kind: attribute-order}
    why:
      en: Attributes are known only by their position, so programs lose the values that are out of place.
      ja: 属性は並び順だけで識別されるため、位置の違う値は読み込み時に失われます。
    how_to_fix:
      en: Put the values in the order that the finding gives, and report the fault to the maker of the exporter.
      ja: 指摘に示した順序に値を並べ替え、書き出し機能の開発元に不具合を報告してください。
    cases:
      fail:
        - {data: "#1=IFCDIRECTION((1.,0.));\n#2=IFCVECTOR(5.,#1);", schema: IFC2X3, found: wrong order}

  - id: ifc.schema.decimal-comma
    source: ISO 10303-21:2016, 6.4.2
    title: {en: Numbers have decimal points and not commas, ja: 小数点がカンマになっていない}
    heading: {en: Numbers are written with decimal commas, ja: 小数点がカンマになっています}
    remedy: model
    harm: all
    check: read_faults
    with: {kind: decimal-comma}
    why:
      en: A comma divides values, so 1,5 is read as two numbers, and shapes end up in the wrong place with no warning.
      ja: カンマは値の区切りなので、1,5 は 2 つの数値として読まれ、警告なしに形状が崩れます。
    how_to_fix:
      en: Set the decimal symbol to a point in the computer's regional settings, and export again.
      ja: コンピューターの地域設定で小数点の記号をピリオドにして、書き出し直してください。
    cases:
      fail:
        - {data: "#1=IFCCARTESIANPOINT((1,5,2,25,0,0));", schema: IFC2X3, found: "1.5,2.25,0."}

  - id: ifc.schema.required
    source: ISO 10303-21:2016, 12.2.2
    title: {en: Required attributes are set, ja: 必須の属性が設定されている}
    heading: {en: A required attribute is not set, ja: 必須の属性が設定されていません}
    remedy: exporter
    check: read_faults
    with: {kind: required}
    why:
      en: Programs rely on an attribute that the schema requires, and may skip an instance that lacks it.
      ja: ソフトウェアは必須の属性があることを前提にしているため、欠けているとそのインスタンスが読み飛ばされることがあります。
    how_to_fix:
      en: >-
        Give the element this value in the authoring tool. If it has one there, the fault is in the exporter, so update it.
        In simple cases, `ifccheck fix MODEL --auto -o fixed.ifc` does it.
      ja: >-
        BIM ソフトで該当する値を入力してください。入力済みの場合は書き出し機能の不具合なので、更新してください。単純な場合は `ifccheck fix MODEL --auto -o fixed.ifc` で修正できます。
    cases:
      fail:
        - {data: "#1=IFCMATERIAL($);", schema: IFC2X3, found: IfcMaterial.Name}

  - id: ifc.schema.derived
    source: ISO 10303-21:2016, 12.2.6
    title: {en: Derived attributes and no others are written *, ja: 導出属性だけが * と書かれている}
    heading: {en: "A * is missing or in the wrong place", ja: "導出属性の * の位置が違います"}
    remedy: exporter
    harm: none
    check: read_faults
    with: {kind: derived}
    why:
      en: The schema works out a derived attribute from others. A value in its place is ignored or refused.
      ja: 導出属性の値はほかの属性から決まります。そこに書かれた値は、無視されるか、エラーになります。
    how_to_fix:
      en: >-
        Write * for a derived attribute, and $ for any other that is not set. Report the fault to the maker of the
        exporter. In simple cases, `ifccheck fix MODEL --auto -o fixed.ifc` does it.
      ja: >-
        導出属性には *、それ以外の未設定の属性には $ と書きます。書き出し機能の開発元に不具合を報告してください。単純な場合は `ifccheck fix MODEL --auto -o fixed.ifc` で修正できます。
    cases:
      fail:
        - {data: "#1=IFCSIUNIT($,.LENGTHUNIT.,$,.METRE.);", schema: IFC2X3, found: Dimensions}
        - {data: "#1=IFCSIUNIT(*,.LENGTHUNIT.,*,.METRE.);", schema: IFC2X3, found: Prefix}

  - id: ifc.schema.enumerator
    source: ISO 10303-21:2016, 12.1.7
    title: {en: Each enumerator is one that its type has, ja: 列挙値が選択肢の中にある}
    heading: {en: A value is not one of its choices, ja: 列挙値が選択肢にありません}
    remedy: model
    check: read_faults
    with: {kind: enumerator}
    why:
      en: Programs treat an enumerator that they do not know as not set.
      ja: 選択肢にない列挙値は、未設定として扱われます。
    how_to_fix:
      en: Choose one of the listed values. For a kind that is not listed, use USERDEFINED and name it in ObjectType.
      ja: 選択肢の中から選んでください。該当するものがない場合は USERDEFINED とし、ObjectType に種類を書きます。
    cases:
      fail:
        - {data: "#1=IFCSIUNIT(*,.LENGTHUNIT.,$,.METER.);", schema: IFC2X3, found: Did you mean .METRE.}

  - id: ifc.schema.select
    source: ISO 10303-21:2016, 12.1.8
    title: {en: Each select holds a type that it admits, ja: 選択型の値が許された型である}
    heading: {en: A value is of a type that is not allowed there, ja: 選択型の値が、許されていない型です}
    remedy: exporter
    check: read_faults
    with: {kind: select}
    why:
      en: Where an attribute may hold several types, a program can read the value only if it names one of them.
      ja: 複数の型を取れる属性では、許された型のいずれかが明示されていないと、値を読み取れません。
    how_to_fix:
      en: >-
        Use one of the listed types, and write its name around a plain value, as in IFCLABEL('a'). In simple cases,
        `ifccheck fix MODEL --auto -o fixed.ifc` does it.
      ja: >-
        示された型のいずれかを使い、単純な値には IFCLABEL('a') のように型名を付けてください。単純な場合は `ifccheck fix MODEL --auto -o fixed.ifc` で修正できます。
    cases:
      fail:
        - {data: "#1=IFCPROPERTYSINGLEVALUE('Width',$,900.,$);", schema: IFC2X3, found: name of its type}
        - {data: "#1=IFCMATERIAL('Wood');\n#2=IFCUNITASSIGNMENT((#1));", schema: IFC2X3, found: IfcUnit}

  - id: ifc.schema.list-size
    source: ISO 10303-21:2016, 12.1.2 to 12.1.5
    title: {en: Each list has an allowed number of members, ja: リストの要素数が範囲内である}
    heading: {en: A list has too few or too many members, ja: リストの要素数が範囲外です}
    remedy: exporter
    harm: shape
    check: read_faults
    with: {kind: list-size}
    why:
      en: A loop of two points or a relationship with no members means nothing, and can stop a conversion.
      ja: 2 点しかないループや、対象のない関係は意味を持たず、変換が止まる原因になります。
    how_to_fix:
      en: >-
        Remodel or delete what the instance belongs to. An optional list with no members is written $, not (). In simple
        cases, `ifccheck fix MODEL --auto -o fixed.ifc` does it.
      ja: >-
        該当する要素を作り直すか削除してください。省略可能なリストに要素がない場合は、() ではなく $ と書きます。単純な場合は `ifccheck fix MODEL --auto -o fixed.ifc` で修正できます。
    cases:
      fail:
        - {data: "#1=IFCDIRECTION((1.));", schema: IFC2X3, found: 2 to 3}
        - {data: "#1=IFCUNITASSIGNMENT(());", schema: IFC2X3}

  - id: ifc.schema.list-duplicate
    source: ISO 10303-21:2016, 12.1.2 to 12.1.5
    title: {en: No set holds a member twice, ja: 集合の要素が重複していない}
    heading: {en: A set holds the same member twice, ja: 集合に同じ要素が重複しています}
    remedy: exporter
    harm: shape
    check: read_faults
    with: {kind: list-duplicate}
    why:
      en: A member that is repeated is counted or drawn twice. In a loop it makes an edge of no length.
      ja: 重複した要素は二重に集計・表示されます。ループでは長さ 0 の辺になります。
    how_to_fix:
      en: >-
        Remove the repeat. An IfcPolyLoop closes by itself, so its first point is not given again at the end. In simple
        cases, `ifccheck fix MODEL --auto -o fixed.ifc` does it.
      ja: >-
        重複を取り除いてください。IfcPolyLoop は自動的に閉じるため、始点を末尾に繰り返しません。単純な場合は `ifccheck fix MODEL --auto -o fixed.ifc` で修正できます。
    cases:
      fail:
        - schema: IFC2X3
          data: "#1=IFCCARTESIANPOINT((0.,0.));\n#2=IFCCARTESIANPOINT((1.,0.));\n#3=IFCPOLYLOOP((#1,#2,#1));"
      pass:
        - schema: IFC2X3
          data: "#1=IFCCARTESIANPOINT((0.,0.));\n#2=IFCCARTESIANPOINT((1.,0.));\n#3=IFCPOLYLINE((#1,#2,#1));"

  - id: ifc.schema.string-length
    source: ISO 16739, IfcLabel and IfcIdentifier
    title: {en: Text is no longer than its type allows, ja: 文字列が型の上限を超えていない}
    heading: {en: A text is too long, ja: 文字列が長すぎます}
    remedy: model
    check: read_faults
    with: {kind: string-length}
    note:
      en: Since IFC4, IfcLabel and IfcIdentifier hold at most 255 characters. The IFC2X3 schema sets no such width.
      ja: IFC4 以降、IfcLabel と IfcIdentifier は 255 文字までです。IFC2X3 のスキーマにはこの制限がありません。
    why:
      en: Programs and databases cut off a label at 255 characters.
      ja: ラベルは、ソフトウェアやデータベースで 255 文字に切り詰められます。
    how_to_fix:
      en: >-
        Shorten the text, or export the property as IfcText. In simple cases, `ifccheck fix MODEL --auto -o
        fixed.ifc` does it.
      ja: >-
        文字列を短くするか、プロパティを IfcText として書き出してください。単純な場合は `ifccheck fix MODEL --auto -o fixed.ifc` で修正できます。
    cases:
      fail:
        - schema: IFC4
          found: 260 characters
          data: "#1=IFCMATERIAL('\
            01234567890123456789012345678901234567890123456789012345678901234\
            01234567890123456789012345678901234567890123456789012345678901234\
            01234567890123456789012345678901234567890123456789012345678901234\
            01234567890123456789012345678901234567890123456789012345678901234',$,$);"

  - id: ifc.schema.global-id
    source: ISO 16739, IfcGloballyUniqueId
    title: {en: Each GlobalId is well formed, ja: GlobalId の形式が正しい}
    heading: {en: A GlobalId is malformed, ja: GlobalId の形式が正しくありません}
    remedy: model
    check: read_faults
    with: {kind: global-id}
    why:
      en: >-
        A GlobalId is a 128-bit number in 22 characters. Programs that turn it back into that number refuse any other
        text, or take two elements for one.
      ja: >-
        GlobalId は 128 ビットの値を 22 文字で表したものです。形式が違うと、値に戻すときにエラーになったり、別の要素が同一と見なされたりします。
    how_to_fix:
      en: Clear the element's IFC GUID parameter, so that the exporter makes a new one.
      ja: 要素の IFC GUID パラメーターを空にして、書き出し時に新しい値を生成させてください。
    cases:
      fail:
        - {data: "#1=IFCGROUP('short',$,$,$,$);", schema: IFC4}
        - {name: overflows 128 bits, data: "#1=IFCGROUP('abcdefghijklmnopq00027',$,$,$,$);", schema: IFC4}
      pass:
        - {data: "#1=IFCGROUP('3bcdefghijklmnopq000_7',$,$,$,$);", schema: IFC4}
