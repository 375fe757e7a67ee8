concept: ISO 10303-21
title: {en: Syntax of the file, ja: ファイルの構文}
note:
  en: >-
    Reading continues after each of these faults, so that one run shows them all. The other rules still check the
    readable part of a damaged instance.
  ja: 1 回の実行ですべての誤りを示せるよう、誤りがあっても読み込みを続けます。壊れたインスタンスも、読み取れた部分はほかのルールで検査します。
rules:
  - id: ifc.syntax.encoding
    source: ISO 10303-21:2016, 6.4.3
    severity: warning
    title: {en: Text is encoded as the standard prescribes, ja: 文字が規格どおりに符号化されている}
    heading: {en: Text is not in the standard encoding, ja: 文字が規格どおりに符号化されていません}
    remedy: auto
    check: read_faults
    with: {kind: encoding}
    why:
      en: >-
        An IFC file is ASCII, with every other character written as an escape. Other programs drop or misread text in
        any other form, often with no warning, and some refuse the file.
      ja: >-
        IFC ファイルは ASCII で書き、それ以外の文字はエスケープで表します。ほかの形式の文字は、ソフトウェアによっては警告なしに欠落したり文字化けしたりし、ファイル自体を開けないこともあります。
    how_to_fix:
      en: >-
        Run `ifccheck fix MODEL --auto -o fixed.ifc`, or choose Unicode in the exporter's settings. If the
        example in the finding is unreadable, name the right code page with `--encoding`.
      ja: >-
        `ifccheck fix MODEL --auto -o fixed.ifc` を実行するか、書き出し設定で Unicode を選んでください。指摘の読み取り例が文字化けしている場合は、`--encoding` で正しい文字コードを指定してください。
    cases:
      fail:
        - {data: "#1=IFCMATERIAL('木材');", schema: IFC2X3, found: UTF-8}
        - {data: "#1=IFCMATERIAL('表示');", schema: IFC2X3, encoding: cp932, found: Shift_JIS}
        - {data: "#1=IFCMATERIAL('Wood');", schema: IFC2X3, encoding: utf-16, found: UTF-16}
        - {data: '#1=IFCMATERIAL(''\X2\968e\X0\'');', schema: IFC2X3, found: lower-case}
      pass:
        - {data: '#1=IFCMATERIAL(''\X2\968E\X0\ T\X\FCr'');', schema: IFC2X3}

  - id: ifc.syntax.header
    source: ISO 10303-21:2016, 5.5 and 8
    title: {en: The header and the sections are well formed, ja: ヘッダーとセクションが正しい形式である}
    heading: {en: The file's header is malformed, ja: ファイルのヘッダーに誤りがあります}
    remedy: exporter
    harm: none
    check: read_faults
    with: {kind: header}
    why:
      en: The header tells a program which schema to read the file in. A strict reader stops at a fault here.
      ja: ヘッダーは、どのスキーマで読むべきかをソフトウェアに伝えます。厳密なソフトウェアは、ここに誤りがあると読み込みを中止します。
    how_to_fix:
      en: >-
        Fill in the file's author, organization and name in the exporter, or fix the line in a text editor. An empty
        field is written '', and an empty list (''), never $. In simple cases, `ifccheck fix MODEL --auto -o
        fixed.ifc` does it.
      ja: >-
        書き出し設定で作成者・組織・ファイル名を入力するか、テキストエディターで該当行を修正してください。空の項目は ''、空のリストは ('') と書きます。$ は使えません。単純な場合は `ifccheck fix MODEL --auto -o fixed.ifc` で修正できます。
    cases:
      fail:
        - {data: "#1=IFCMATERIAL('Wood');", schema: IFC2X3, replace: {"HEADER;": ""}, found: HEADER}
        - {data: "#1=IFCMATERIAL('Wood');", schema: IFC2X3, replace: {"'2;1'": $}, found: implementation_level}

  - id: ifc.syntax.truncated
    source: ISO 10303-21:2016, 5.5
    title: {en: The file is complete, ja: ファイルが最後まで揃っている}
    heading: {en: The file is cut off, ja: ファイルが途中で切れています}
    remedy: model
    harm: all
    check: read_faults
    with: {kind: truncated}
    why:
      en: A file that was cut off opens in many viewers with no warning, but part of the model is gone.
      ja: 途中で切れたファイルは、多くのビューアーで警告なしに開けますが、モデルの一部が失われています。
    how_to_fix:
      en: Export, copy or download the file again, and make sure that the disk has room and the export has finished.
      ja: ディスクの空き容量を確かめ、書き出し・コピー・ダウンロードを最後までやり直してください。
    cases:
      fail:
        - {data: "#1=IFCMATERIAL('Wood');", schema: IFC2X3, replace: {"END-ISO-10303-21;": ""}}

  - id: ifc.syntax.merge-conflict
    source: Derived from ISO 10303-21:2016, 5.5
    title: {en: No merge conflict is left in the file, ja: マージの競合が残っていない}
    heading: {en: A merge conflict is left in the file, ja: マージの競合が残っています}
    remedy: model
    harm: all
    check: read_faults
    with: {kind: merge-conflict}
    why:
      en: Git has left both versions of some lines in the file. Programs drop the instances around the markers.
      ja: Git が両方の版の行をファイルに残しています。競合マーカーの前後のインスタンスは、読み込み時に欠落します。
    how_to_fix:
      en: >-
        Keep one side whole with `git checkout --ours` or `--theirs`, or export again. Ids change from one export to
        the next, so two exports cannot be merged line by line.
      ja: >-
        `git checkout --ours` または `--theirs` で片方の版をそのまま採用するか、書き出し直してください。インスタンス番号は書き出すたびに変わるため、行単位ではマージできません。
    cases:
      fail:
        - schema: IFC2X3
          data: "<<<<<<< HEAD\n#1=IFCMATERIAL('Wood');\n=======\n#1=IFCMATERIAL('Steel');\n>>>>>>> topic"

  - id: ifc.syntax.token
    source: ISO 10303-21:2016, 5.5 and 6
    title: {en: Every instance is well formed, ja: インスタンスの書き方が正しい}
    heading: {en: An instance is malformed, ja: インスタンスの書き方に誤りがあります}
    remedy: model
    harm: all
    check: read_faults
    with: {kind: token}
    why:
      en: Most programs refuse the whole file at the first such fault, without saying where it is.
      ja: 多くのソフトウェアは、このような誤りが 1 つあるだけで、場所を示さずにファイル全体の読み込みを中止します。
    how_to_fix:
      en: >-
        Fix the line, or export again. A value such as -1.#IND or NaN comes from a shape of no length or area, so
        remodel that element.
      ja: >-
        該当行を修正するか、書き出し直してください。-1.#IND や NaN は長さや面積が 0 の形状から生じるため、その要素を作り直してください。
    cases:
      fail:
        - {data: "#1=IFCDIRECTION((-1.#IND,0.));", schema: IFC2X3, found: calculation}
        - {data: "#1=IFCMATERIAL('Wood');;", schema: IFC2X3, found: semicolon}
        - {data: "#1=IFCDIRECTION((1.,0.);", schema: IFC2X3, found: brackets}

  - id: ifc.syntax.string
    source: ISO 10303-21:2016, 6.4.3
    title: {en: Every string is well formed, ja: 文字列の書き方が正しい}
    heading: {en: A string is malformed, ja: 文字列の書き方に誤りがあります}
    remedy: model
    check: read_faults
    with: {kind: string}
    why:
      en: An apostrophe or a backslash that is not escaped makes programs misread what follows, or refuse the file.
      ja: エスケープされていないアポストロフィやバックスラッシュがあると、以降の内容が誤って読まれたり、ファイルを開けなくなったりします。
    how_to_fix:
      en: >-
        Write each apostrophe and backslash in the text twice, or take it out of the name in the authoring tool.
        `ifccheck fix MODEL --auto -o fixed.ifc` fixes backslashes.
      ja: >-
        文字列中のアポストロフィとバックスラッシュ（円記号）を 2 個重ねて書くか、BIM ソフトで名称から取り除いてください。バックスラッシュは `ifccheck fix MODEL --auto -o fixed.ifc` で修正できます。
    cases:
      fail:
        - {data: '#1=IFCMATERIAL(''C:\wood'');', schema: IFC2X3, found: backslash}
        - {data: "#1=IFCMATERIAL('Builder's sand');", schema: IFC2X3, found: apostrophe}
      pass:
        - {data: '#1=IFCMATERIAL(''C:\\wood, builder''''s sand'');', schema: IFC2X3}

  - id: ifc.syntax.duplicate-id
    source: ISO 10303-21:2016, 11.2
    title: {en: No id is used twice, ja: インスタンス番号が重複していない}
    heading: {en: An id is used twice, ja: インスタンス番号が重複しています}
    remedy: model
    harm: lost
    check: read_faults
    with: {kind: duplicate-id}
    why:
      en: Programs keep one of the two instances and drop the other, and they do not agree on which.
      ja: 片方のインスタンスだけが読み込まれ、もう片方は失われます。どちらが残るかはソフトウェアによって異なります。
    how_to_fix:
      en: Export again. If the file was edited or joined from others, give one instance a new id, and update its references.
      ja: 書き出し直してください。ファイルを編集・結合した場合は、片方に未使用の番号を付け、その参照も書き換えてください。
    cases:
      fail:
        - {data: "#1=IFCMATERIAL('Wood');\n#1=IFCMATERIAL('Steel');", schema: IFC2X3}

  - id: ifc.syntax.dangling-reference
    source: ISO 10303-21:2016, 6.4.4.3
    title: {en: Every reference leads to an instance, ja: 参照先のインスタンスが存在する}
    heading: {en: A reference leads to nothing, ja: 参照先のインスタンスがありません}
    remedy: model
    harm: lost
    check: read_faults
    with: {kind: dangling-reference}
    why:
      en: What was referred to is lost, such as a shape, a placement or a property, and programs rarely say so.
      ja: 参照されていた形状・配置・プロパティなどが失われています。多くのソフトウェアは警告を出しません。
    how_to_fix:
      en: Export again. If lines were deleted by hand or by a script, restore them or remove the references to them too.
      ja: 書き出し直してください。手作業やスクリプトで行を削除した場合は、元に戻すか、その行への参照も削除してください。
    cases:
      fail:
        - {data: "#1=IFCVERTEXPOINT(#2);", schema: IFC2X3, found: "#2"}

  - id: ifc.syntax.unknown-entity
    source: ISO 10303-21:2016, 12.2
    title: {en: Every entity is in the schema, ja: エンティティがスキーマに定義されている}
    heading: {en: An entity is not in the file's schema, ja: スキーマにないエンティティがあります}
    remedy: model
    harm: lost
    check: read_faults
    with: {kind: unknown-entity}
    why:
      en: Programs leave out the instances of an entity that the file's schema does not have.
      ja: ファイルのスキーマにないエンティティのインスタンスは、読み込み時に捨てられます。
    how_to_fix:
      en: >-
        Map these elements to a class of this schema in the exporter, or export to the release that has the entity. For
        an extension of IFC, name its pack with `--mvd`. In simple cases, `ifccheck fix MODEL --auto -o fixed.ifc`
        does it.
      ja: >-
        書き出し設定で、このスキーマにあるクラスに割り当てるか、そのエンティティがある版の IFC で書き出してください。IFC の拡張仕様の場合は、対応するパックを `--mvd` で指定してください。単純な場合は `ifccheck fix MODEL --auto -o fixed.ifc` で修正できます。
    cases:
      fail:
        - {data: "#1=IFCMATERAIL('Wood');", schema: IFC2X3, found: IfcMaterial}
