# Property and quantity sets, checked against a table. docs/reference/templates.md gives the table's form.
templates:
  property_sets:
    arguments: [id, sets, cases]
    defaults:
      source: ""
      prefix: ""
      ignore: []
      counterparts: {}
      needs: []
      name_severity: warning
      class_severity: error
      type_severity: error
      unknown_severity: info
      enumerators: true
    rules:
      - id: ${id}.set-name
        severity: $name_severity
        source: $source
        needs: $needs
        title: {en: Property set names are spelt as defined, ja: プロパティセット名が定義どおりである}
        heading: {en: A property set's name is misspelt, ja: プロパティセット名が定義と違います}
        remedy: model
        check: property_sets
        with: {sets: $sets, aspect: set-name, prefix: $prefix, ignore: $ignore, counterparts: $counterparts}
        why:
          en: Software finds a set by its exact name, so nothing in a misspelt set is read or checked.
          ja: プロパティセットは名前の完全一致で検索されるため、名前が違うと内容が読み取られず、検査もされません。
        how_to_fix:
          en: Rename the set in the export settings. Give a set of your own a name unlike those of the standard.
          ja: 出力設定でプロパティセット名を修正してください。独自のセットには、標準のものと紛らわしくない名前を付けてください。
        cases: {fail: [$cases.set_name]}

      - id: ${id}.class
        severity: $class_severity
        source: $source
        needs: $needs
        title: {en: A property set is on a class that it applies to, ja: プロパティセットが適用対象のクラスに付いている}
        heading: {en: A property set is on the wrong class, ja: プロパティセットが適用対象外のクラスに付いています}
        remedy: model
        check: property_sets
        with: {sets: $sets, aspect: class, counterparts: $counterparts}
        why:
          en: Each set describes certain classes, and is not looked for on any other.
          ja: プロパティセットごとに適用対象のクラスが決まっており、それ以外のクラスでは参照されません。
        how_to_fix:
          en: Move the set to an object that it applies to, or fix this object's class or predefined type.
          ja: プロパティセットを適用対象のオブジェクトに付け替えるか、このオブジェクトのクラスまたは定義済みタイプを修正してください。
        cases: {fail: [$cases.class]}

      - id: ${id}.property-name
        severity: $name_severity
        source: $source
        needs: $needs
        title: {en: Property names are spelt as defined, ja: プロパティ名が定義どおりである}
        heading: {en: A property's name is misspelt, ja: プロパティ名が定義と違います}
        remedy: model
        check: property_sets
        with: {sets: $sets, aspect: property-name, counterparts: $counterparts}
        why:
          en: Software finds a property by its exact name, so the value of a misspelt one is lost.
          ja: プロパティは名前の完全一致で検索されるため、名前が違うと値が読み取られません。
        how_to_fix:
          en: Rename the property in the export settings.
          ja: 出力設定でプロパティ名を修正してください。
        cases: {fail: [$cases.property_name]}

      - id: ${id}.property-unknown
        severity: $unknown_severity
        source: $source
        needs: $needs
        title: {en: A defined set holds only its own properties, ja: 定義済みのプロパティセットに未定義のプロパティがない}
        heading: {en: A defined set holds a property that is not its own, ja: 定義済みのプロパティセットに未定義のプロパティがあります}
        remedy: model
        check: property_sets
        with: {sets: $sets, aspect: property-unknown, counterparts: $counterparts}
        why:
          en: Software that follows the standard skips a property that the set does not define.
          ja: 標準に従うソフトウェアは、定義にないプロパティを読み飛ばします。
        how_to_fix:
          en: Use one of the defined names, or move the property to a set of your own.
          ja: 定義されている名前を使うか、独自のプロパティセットに移してください。
        cases: {fail: [$cases.property_unknown]}

      - id: ${id}.type
        severity: $type_severity
        source: $source
        needs: $needs
        title: {en: A property has the defined kind and type, ja: プロパティの種類と値の型が定義どおりである}
        heading: {en: A property is of the wrong kind or type, ja: プロパティの種類または値の型が定義と違います}
        remedy: model
        check: property_sets
        with: {sets: $sets, aspect: type, counterparts: $counterparts}
        why:
          en: The type tells software how to read the value, and which unit it is in.
          ja: 値の読み方と単位は、型によって決まります。
        how_to_fix:
          en: Change the property's kind or data type in the export settings.
          ja: 出力設定でプロパティの種類またはデータ型を変更してください。
        cases: {fail: [$cases.type]}

      - use: property_set_enumerators
        include: $enumerators
        with: {id: $id, sets: $sets, cases: $cases, source: $source, severity: $type_severity, needs: $needs, counterparts: $counterparts}

  property_set_enumerators:
    arguments: [id, sets, cases, source, severity]
    defaults: {needs: [], counterparts: {}}
    rules:
      - id: ${id}.enumerator
        severity: $severity
        source: $source
        needs: $needs
        title: {en: An enumerated property holds a listed value, ja: 列挙型プロパティの値が列挙値のいずれかである}
        heading: {en: A property's value is not one of its choices, ja: プロパティの値が列挙値にありません}
        remedy: model
        check: property_sets
        with: {sets: $sets, aspect: enumerator, counterparts: $counterparts}
        why:
          en: A value outside the list has no agreed meaning.
          ja: 列挙値にない値は、受け取る側で意味を解釈できません。
        how_to_fix:
          en: Choose one of the listed values, and spell it exactly.
          ja: 列挙値から選び、綴りを正確に合わせてください。
        cases: {fail: [$cases.enumerator]}

  property_sets_present:
    arguments: [id, sets, cases]
    defaults: {source: "", severity: error}
    rules:
      - id: ${id}.missing
        severity: $severity
        source: $source
        title: {en: An object has the sets and properties asked of it, ja: 必要なプロパティセットとプロパティがある}
        heading: {en: A property set or a property is missing, ja: 必要なプロパティセットやプロパティがありません}
        remedy: model
        check: property_sets
        with: {sets: $sets, aspect: missing}
        why:
          en: Those who receive the model look for this information on every object of the class.
          ja: モデルを受け取る側は、このクラスのすべてのオブジェクトにこの情報があることを前提とします。
        how_to_fix:
          en: Add the set or the property to the object or to its type.
          ja: オブジェクトまたはそのタイプに、プロパティセットやプロパティを追加してください。
        cases: {fail: [$cases.missing]}

  property_sets_measures:
    arguments: [id, sets, cases]
    defaults: {source: "", severity: warning}
    rules:
      - id: ${id}.unit
        severity: $severity
        source: $source
        title: {en: A value is in the unit that the file gives it, ja: 値がファイルの単位で書かれている}
        heading: {en: A value seems to be in the wrong unit, ja: 値の単位が違うようです}
        remedy: model
        check: property_sets
        with: {sets: $sets, aspect: unit}
        why:
          en: A measure is read in the project's unit unless it has its own, so 600 in a model in metres is 600 m.
          ja: 値は、個別の単位がなければプロジェクトの単位で読まれます。メートル単位のモデルでは、600 は 600 m になります。
        how_to_fix:
          en: Convert the number to the project's unit, or give the property a unit of its own.
          ja: 数値をプロジェクトの単位に換算するか、プロパティに単位（Unit）を指定してください。
        cases: {fail: [$cases.unit]}

      - id: ${id}.range
        severity: $severity
        source: $source
        title: {en: A value is of a possible size, ja: 値がありうる範囲に収まっている}
        heading: {en: A value is of an impossible size, ja: 値がありえない大きさです}
        remedy: model
        check: property_sets
        with: {sets: $sets, aspect: range}
        why:
          en: Drawings and quantities are worked out from these values as they stand.
          ja: 図面や数量は、これらの値をそのまま使って作成されます。
        how_to_fix:
          en: Enter the value from the design, or leave the property out if it does not apply.
          ja: 設計図の値を入力してください。該当しない項目であれば、プロパティを削除してください。
        cases: {fail: [$cases.range]}
