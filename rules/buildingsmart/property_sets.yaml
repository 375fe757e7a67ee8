# The standard sets are those of the template files that IfcOpenShell ships, corrected to buildingSMART's tables.
tables:
  set_case: >-
    #1=IFCWALL($,$,$,$,$,$,$,$,$);#2=IFCRELDEFINESBYPROPERTIES($,$,$,$,(#1),#3);
    #3=IFCPROPERTYSET($,$,'Pset_WallCommon',$,(#4,#5));#4=IFCPROPERTYSINGLEVALUE('IsExternal',$,IFCBOOLEAN(.T.),$);
    #5=IFCPROPERTYENUMERATEDVALUE('Status',$,(IFCLABEL('NEW')),$);#6=IFCRELDEFINESBYPROPERTIES($,$,$,$,(#1),#7);
    #7=IFCELEMENTQUANTITY($,$,'Qto_WallBaseQuantities',$,'BaseQuantities',(#8));#8=IFCQUANTITYLENGTH('Width',$,$,1.,$);
templates:
  standard_sets:
    arguments: [id, prefix, word, member, set, one, mistyped]
    rules:
      - id: buildingsmart.${id}.set-name
        source: buildingSMART Validation Service, ${id}
        heading: {en: "A set of your own starts with ${prefix}", ja: "独自のセットの名前が ${prefix} で始まっています"}
        remedy: model
        title: {en: "A name that starts with ${prefix} is that of a standard set", ja: "${prefix} で始まる名前が標準の${word}のものである"}
        check: standard_sets
        with: {prefix: $prefix, aspect: set-name}
        same_as: [plateau.*.set-name]
        why:
          en: The prefix is reserved, so that software can rely on what such a set holds.
          ja: この接頭辞は標準のセット専用で、ソフトウェアは内容が定義どおりであることを前提にします。
        how_to_fix:
          en: Fix the name, or give a set of your own another prefix.
          ja: 名前を修正してください。独自のセットには、別の接頭辞を付けます。
        cases:
          fail: [{data: $set_case, schema: IFC4, set: {"${set}.Name": "${prefix}Mine"}}]
          pass: [{data: $set_case, schema: IFC4}]

      - id: buildingsmart.${id}.class
        source: buildingSMART Validation Service, ${id}
        heading: {en: "A standard ${word} is on the wrong object", ja: "標準の${word}が対象外のオブジェクトに付いています"}
        remedy: model
        title: {en: "A standard ${word} is on an object that it applies to", ja: "標準の${word}が適用対象のオブジェクトに付いている"}
        check: standard_sets
        with: {prefix: $prefix, aspect: class}
        same_as: [plateau.*.related-objects]
        why:
          en: Each set describes certain classes and predefined types, and is not looked for on others.
          ja: セットごとに対象のクラスと定義済みタイプが決まっており、それ以外では参照されません。
        how_to_fix:
          en: Export the set that belongs to this class, or fix the object's class or predefined type.
          ja: このクラス用のセットを出力するか、オブジェクトのクラスまたは定義済みタイプを修正してください。
        cases:
          fail: [{data: $set_case, schema: IFC4, retype: {"#1": IfcBeam}}]
          pass: [{data: $set_case, schema: IFC4}]

      - id: buildingsmart.${id}.member-name
        source: buildingSMART Validation Service, ${id}
        heading: {en: "A standard ${word} holds an undefined name", ja: "標準の${word}に定義されていない名前があります"}
        remedy: model
        title: {en: "A standard ${word} holds only what it defines", ja: "標準の${word}に未定義の${member}がない"}
        check: standard_sets
        with: {prefix: $prefix, aspect: property-name}
        gather: true
        why:
          en: "Software that follows the standard skips a ${member} that the set does not define."
          ja: "標準に従うソフトウェアは、定義にない${member}を読み飛ばします。"
        how_to_fix:
          en: "Fix the name, or move the ${member} to a set of your own."
          ja: "名前を修正するか、${member}を独自のセットに移してください。"
        cases:
          fail: [{data: $set_case, schema: IFC4, set: {"${one}.Name": Colour}}]

      - id: buildingsmart.${id}.type
        source: buildingSMART Validation Service, ${id}
        heading: {en: "A standard ${member} has the wrong type", ja: "標準の${member}の型が定義と異なります"}
        remedy: model
        title: {en: "A standard ${member} has the defined kind and type", ja: "標準の${member}の種類と型が定義どおりである"}
        check: standard_sets
        with: {prefix: $prefix, aspect: type}
        gather: true
        same_as: [plateau.*.property-type, plateau.*.property-kind]
        why:
          en: The type says how the value is read, and in which unit.
          ja: 値の読み方と単位は、型によって決まります。
        how_to_fix:
          en: Change the data type in the export mapping.
          ja: 出力のマッピングでデータ型を変更してください。
        cases:
          fail: [{data: $set_case, schema: IFC4, replace: $mistyped}]
---
concept: PSE001
title: {en: Standard property sets, ja: 標準プロパティセット}
rules:
  - use: standard_sets
    with:
      id: PSE001
      prefix: Pset_
      word: {en: property set, ja: プロパティセット}
      member: {en: property, ja: プロパティ}
      set: "#3"
      one: "#4"
      mistyped: {IFCBOOLEAN(.T.): "IFCLABEL('yes')"}

  - id: buildingsmart.PSE001.enumerator
    source: buildingSMART Validation Service, PSE001
    heading: {en: A standard property holds an unlisted value, ja: 標準のプロパティの値が列挙値にありません}
    remedy: model
    title: {en: A standard enumerated property holds a listed value, ja: 標準の列挙型プロパティの値が列挙値のいずれかである}
    check: standard_sets
    with: {prefix: Pset_, aspect: enumerator}
    gather: true
    why:
      en: A value outside the list has no agreed meaning.
      ja: 列挙値にない値は、受け取る側で意味を解釈できません。
    how_to_fix:
      en: Map the value to one of the listed ones, with the same capitals.
      ja: 列挙値のいずれかに、大文字・小文字も同じになるよう対応づけてください。
    cases:
      fail: [{data: $set_case, schema: IFC4, replace: {"'NEW'": "'Planned'"}}]
---
concept: PSE002
title: &title {en: A set of your own does not imitate the prefix Pset_, ja: 独自のセット名が接頭辞 Pset_ と紛らわしくない}
rules:
  - id: buildingsmart.PSE002.prefix
    source: buildingSMART Validation Service, PSE002
    heading: {en: A set of your own imitates the prefix Pset_, ja: 独自のセットの名前が Pset_ と紛らわしくなっています}
    remedy: model
    severity: warning
    title: *title
    check: standard_sets
    with: {prefix: Pset_, aspect: imitation}
    same_as: [plateau.*.set-name]
    why:
      en: People take it for a standard set, and software does not.
      ja: 人は標準のセットだと思い込みますが、ソフトウェアはそう扱いません。
    how_to_fix:
      en: Start the name with that of your company or project, or spell a standard name exactly.
      ja: 会社名やプロジェクト名で始まる名前にするか、標準の名前を正確に綴ってください。
    cases:
      fail: [{data: $set_case, schema: IFC4, set: {"#3.Name": PSet_WallCommon}}]
      pass: [{data: $set_case, schema: IFC4}]
---
concept: QTY001
title: {en: Standard quantity sets, ja: 標準数量セット}
note:
  en: IFC2X3 defines no quantity sets, so only the method is checked there.
  ja: IFC2X3 には数量セットの定義がないため、算出方法だけを検査します。
rules:
  - use: standard_sets
    with:
      id: QTY001
      prefix: Qto_
      word: {en: quantity set, ja: 数量セット}
      member: {en: quantity, ja: 数量}
      set: "#7"
      one: "#8"
      mistyped: {IFCQUANTITYLENGTH: IFCQUANTITYAREA}

  - id: buildingsmart.QTY001.method
    source: buildingSMART Validation Service, QTY001
    heading: {en: A quantity set is not measured as BaseQuantities, ja: 数量セットの計測方法が BaseQuantities ではありません}
    remedy: exporter
    title: {en: A standard quantity set is measured as BaseQuantities, ja: 標準の数量セットの算出方法が BaseQuantities である}
    select: IfcElementQuantity
    where: {Name: {pattern: "(?s)Qto_.*"}}
    require:
      MethodOfMeasurement: BaseQuantities
    gather: true
    why:
      en: The standard quantities are defined by geometry alone, and this word says that no other method was used.
      ja: 標準の数量は形状だけから定義されており、この値は他の積算基準によらないことを示します。
    how_to_fix:
      en: Set MethodOfMeasurement to BaseQuantities, or give a set that is measured otherwise another prefix.
      ja: MethodOfMeasurement を BaseQuantities にしてください。他の基準で算出したセットには、別の接頭辞を付けます。
    cases:
      fail: [{data: $set_case, schema: IFC4, set: {"#7.MethodOfMeasurement": null}}]
