# What every object has: a description, an identifier, a name and a history.
concept: bSJ-MVDC0007-IFC2x3
title: {en: Object description, ja: オブジェクト：説明情報}
not_checkable:
  en: Description is optional free text, and the sheet asks nothing of it.
  ja: Description は任意の自由記述で、このコンセプトに検査できる条件はありません。
---
concept: bSJ-MVDC0008-IFC2x3
title: {en: Object identifier, ja: オブジェクト：識別子}
rules:
  - id: plateau.0008.format
    severity: error
    title: {en: A GlobalId is a 128-bit number in 22 characters, ja: GlobalId が 128 ビットの値を表す 22 文字である}
    heading: {en: A GlobalId is malformed, ja: GlobalId の形式が正しくありません}
    remedy: model
    source: MVD 6.3, bSJ-MVDC0008-IFC2x3
    select: IfcRoot
    require:
      GlobalId: {is: global_id}
    same_as: [ifc.schema.global-id, ifc.schema.required]
    why:
      en: Each CityGML object is traced back to its IFC object by this identifier.
      ja: CityGML の各地物は、この識別子で元の IFC オブジェクトと対応づけられます。
    how_to_fix:
      en: Clear the element's stored IfcGUID so that the exporter makes a new one, and export again.
      ja: 要素に保存されている IfcGUID を消去して書き出しソフトに再生成させ、書き出し直してください。
    cases:
      fail:
        - set: {wall.GlobalId: too-short}
        - set: {wall.GlobalId: 4000000000000000000000x}
        - set: {wall.GlobalId: Z00000000000000000000A}

  - id: plateau.0008.unique
    severity: error
    title: {en: No two objects share a GlobalId, ja: GlobalId が重複していない}
    heading: {en: Objects share a GlobalId, ja: GlobalId が重複しています}
    remedy: model
    remedies:
      - where: {type: [IfcRelationship, IfcPropertyDefinition]}
        remedy: auto
    harm: lost
    source: MVD 6.3, bSJ-MVDC0008-IFC2x3
    select: IfcRoot
    require:
      GlobalId: {unique: subjects}
    same_as: [ifc.schema.unique]
    message: {en: Another object has the same GlobalId., ja: 同じ GlobalId を持つオブジェクトがほかにあります。}
    why:
      en: Of two objects with one identifier, a receiver keeps only one or mixes them up.
      ja: 識別子が同じオブジェクトは、受け取る側で片方が失われたり取り違えられたりします。
    how_to_fix:
      en: >-
        Copies and linked models can carry the same stored IfcGUID. Clear it on the copy, or recreate the element, and
        export again.
      ja: コピーした要素やリンクモデルは、同じ IfcGUID を引き継ぐことがあります。コピー側の値を消去するか要素を作り直して、書き出し直してください。
    cases:
      fail: [{set: {wall.GlobalId: 0A00000000000000000000, slab.GlobalId: 0A00000000000000000000}}]
      pass: [{set: {wall.GlobalId: 0A00000000000000000000, slab.GlobalId: 0a00000000000000000000}}]
---
concept: bSJ-MVDC0009-IFC2x3
title: {en: Object name, ja: オブジェクト：名称}
note:
  en: The sheet leaves the use of Name to each class's own sheet.
  ja: Name の使い方は、各クラスのシートに委ねられています。
checked_by:
  - plateau.0001.name
  - plateau.0024.name
  - plateau.0090.name
  - plateau.0102.name
  - plateau.0105.name
  - plateau.0108.name
  - plateau.0111.name
  - plateau.0114.name
  - plateau.0117.name
  - plateau.0120.name
  - plateau.0130.name
  - plateau.0139.name
  - plateau.0142.name
  - plateau.0145.name
  - plateau.0148.name
---
concept: bSJ-MVDC0010-IFC2x3
title: {en: Owner history, ja: オブジェクト：履歴情報}
rules:
  - id: plateau.0010.history
    severity: error
    title: {en: The file has an owner history, ja: ファイルに履歴情報がある}
    heading: {en: The file has no owner history, ja: ファイルに履歴情報がありません}
    remedy: auto
    harm: none
    source: MVD 6.3, bSJ-MVDC0010-IFC2x3
    note:
      en: It is an error because every object without one breaks the IFC2X3 schema.
      ja: これがないオブジェクトはすべて IFC2X3 のスキーマに違反するため、エラーです。
    schemas: [IFC2X3]
    require:
      IfcOwnerHistory: {count: {min: 1}, expected: {en: at least one IfcOwnerHistory, ja: 1 つ以上の IfcOwnerHistory}}
    message: {en: The file has no IfcOwnerHistory., ja: ファイルに IfcOwnerHistory がありません。}
    why:
      en: It records who made the model, with what program, and when.
      ja: 誰が、どのソフトで、いつモデルを作成したかを記録する情報です。
    how_to_fix: $fix_auto
    cases:
      fail: [{remove: [history]}]

  - id: plateau.0010.owner-history
    severity: error
    title: {en: Each object has an owner history, ja: オブジェクトに履歴情報がある}
    heading: {en: An object has no owner history, ja: オブジェクトに履歴情報がありません}
    remedy: auto
    harm: none
    source: MVD 6.3, bSJ-MVDC0010-IFC2x3
    note:
      en: Every attribute sheet refers here for OwnerHistory, which IFC2X3 requires.
      ja: IFC2X3 で必須の OwnerHistory について、すべての属性のシートがこのシートを参照しています。
    schemas: [IFC2X3]
    select: IfcRoot
    needs: [plateau.0010.history]
    require:
      OwnerHistory: {present: true}
    same_as: [ifc.schema.required]
    message: {en: "This {class} has no OwnerHistory.", ja: "この{class}に履歴情報（OwnerHistory）がありません。"}
    why:
      en: IFC4 made it optional, but a strict reader of IFC2X3 refuses an object without one.
      ja: IFC4 では任意になりましたが、IFC2X3 を厳密に読むソフトは、履歴情報のないオブジェクトを受け付けません。
    how_to_fix: $fix_auto
    cases:
      fail: [{set: {wall.OwnerHistory: null}}]

  - id: plateau.0010.change-action
    severity: warning
    title: {en: The change action is ADDED, ja: ChangeAction が ADDED である}
    heading: {en: The change action is not ADDED, ja: ChangeAction が ADDED ではありません}
    remedy: auto
    harm: none
    source: MVD 6.3, bSJ-MVDC0010-IFC2x3
    schemas: [IFC2X3]
    select: IfcOwnerHistory
    require:
      ChangeAction: ADDED
    why:
      en: A delivery is a new model, not a set of changes to an earlier one.
      ja: 受け渡すのは新しいモデルであり、以前のモデルに対する変更ではありません。
    how_to_fix: $fix_auto
    cases:
      fail: [{set: {history.ChangeAction: NOCHANGE}}]

  - id: plateau.0010.creation-date
    severity: warning
    title: {en: The creation date is UNIX time, ja: 作成日時が UNIX 時間である}
    heading: {en: The creation date is not UNIX time, ja: 作成日時が UNIX 時間ではありません}
    remedy: exporter
    harm: none
    source: MVD 6.3, bSJ-MVDC0010-IFC2x3
    note: {en: Any second from 1970 to 2100 passes., ja: 1970 年から 2100 年までの日時なら合格です。}
    select: IfcOwnerHistory
    require:
      raw(CreationDate):
        if_present: true
        range: {min: 0, max: 4102444800}
        expected: {en: seconds since 1 January 1970, ja: 1970 年 1 月 1 日からの秒数}
    message: {en: "CreationDate is {found}, but must be {expected}.", ja: "CreationDate が{found}です。{expected}にしてください。"}
    why:
      en: A date in any other form is read as a wrong one.
      ja: ほかの形式で書かれた日時は、誤った日時として読まれます。
    how_to_fix: $exporter_fault
    cases:
      fail: [{set: {history.CreationDate: -1}}]

  - id: plateau.0010.author
    severity: info
    title: {en: The history names its author and program, ja: 履歴情報に作成者とソフトの名称がある}
    heading: {en: The history does not name its author or program, ja: 履歴情報に作成者やソフトの名称がありません}
    remedy: model
    remedies:
      - where:
          OwningUser.ThePerson.FamilyName | OwningUser.ThePerson.GivenName: {present: true}
          OwningUser.TheOrganization.Name: {present: true}
        remedy: exporter
    harm: none
    source: MVD 6.3, bSJ-MVDC0010-IFC2x3
    note:
      en: The sheet lists these without OPTIONAL, but only says what each one means. One of a person's names is enough.
      ja: シートはこれらに OPTIONAL を付けていませんが、意味を説明しているだけです。個人の名前は、どれか 1 つあれば合格です。
    select: IfcOwnerHistory
    require:
      OwningUser:
        if_present: true
        ThePerson.FamilyName | ThePerson.GivenName: {present: true, expected: {en: the author's name, ja: 作成者の氏名}}
        TheOrganization.Name: {present: true, expected: {en: the author's organisation, ja: 作成者の組織名}}
      OwningApplication:
        if_present: true
        ApplicationDeveloper.Name: {present: true, expected: {en: the program's maker, ja: ソフトの開発元}}
        Version: {present: true, expected: {en: the program's version, ja: ソフトのバージョン}}
        ApplicationFullName: {present: true, expected: {en: the program's name, ja: ソフトの名称}}
        ApplicationIdentifier: {present: true, expected: {en: the program's identifier, ja: ソフトの識別子}}
    message: {en: "The owner history does not give {expected}.", ja: "履歴情報に{expected}が記録されていません。"}
    why:
      en: It tells the receiver whom to ask about the model.
      ja: 受け取る側が、モデルについての問い合わせ先を知るための情報です。
    how_to_fix:
      en: >-
        Fill in Author and Organization Name under Manage > Project Information in Revit, or the contact details under
        File > Info > Project Info in Archicad.
      ja: Revit では［管理］>［プロジェクト情報］の作成者と組織名を、Archicad では［ファイル］>［情報］>［プロジェクト情報］の連絡先を入力してください。
    cases:
      fail: [{set: {person.FamilyName: null, person.GivenName: ""}}, {set: {application.Version: ""}}]
      pass: [{set: {person.FamilyName: ""}}]
