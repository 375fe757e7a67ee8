concept: bSJ-MVDC0095-IFC2x3
title: {en: "Project: coordinate reference system", ja: "プロジェクトオブジェクト：座標参照系"}
note:
  en: >-
    The sets are judged however their names are spelled, on the project, a site or a building, so that one mistake does not
    hide the next. In IFC4 and later, IfcMapConversion and IfcProjectedCRS are judged in their place. The zones are in
    zones.yaml. A wrong position fails one rule only: the one for its most likely cause.
  ja: 1 つの誤りが次の誤りを隠さないよう、プロパティセットは、名前の表記が違っても、プロジェクト、敷地、建物のどれに付いていても判定します。IFC4 以降では、代わりに IfcMapConversion と IfcProjectedCRS を判定します。系の一覧は zones.yaml にあります。位置の誤りは、最も可能性の高い原因のルール 1 つだけで指摘します。

facts:
  location: {zones: $zones, template_places: $template_places}

parameters:
  site_position_tolerance: 100 m
  site_height_tolerance: 2 m

tables:
  georeferenced_schemas: [IFC2X3, IFC4, IFC4X3]
  # `fix` writes the position into IFC2X3 alone.
  not_in_ifc4: [{where: {type: [IfcMapConversion, IfcProjectedCRS]}, remedy: model}]

conditions:
  map_conversion_set:
    Name: {pattern: '\s*(?:[es]?_?pset|ifc)?[\s_]*map[\s_]*conversion\s*', ignore_case: true}
  projected_crs_set:
    Name: {pattern: '\s*(?:[es]?_?pset|ifc)?[\s_]*projecte\s?d?[\s_]*crs\s*', ignore_case: true}
  map_conversion:
    any: [{type: IfcMapConversion}, {is: map_conversion_set}]
  projected_crs:
    any: [{type: IfcProjectedCRS}, {is: projected_crs_set}]
  has_position:
    property(Eastings).value: {present: true}
    property(Northings).value: {present: true}
  georeferencing_set:
    any: [{is: map_conversion_set}, {is: projected_crs_set}]

paths:
  spatial_sets: IfcProject.own_psets | IfcSite.own_psets | IfcBuilding.own_psets
  georeferencing: spatial_sets | IfcMapConversion | IfcMapConversion.TargetCRS
  crs_name: property(Name).value | self[IfcProjectedCRS].Name
  crs_description: property(Description).value | self[IfcProjectedCRS].Description
  geodetic_datum: property(GeodeticDatum).value | self[IfcProjectedCRS].GeodeticDatum
  vertical_datum: property(VerticalDatum).value | self[IfcProjectedCRS].VerticalDatum
  map_projection: property(MapProjection).value | self[IfcProjectedCRS].MapProjection
  map_zone: property(MapZone).value | self[IfcProjectedCRS].MapZone
  axis_east: property(XAxisAbscissa).value | self[IfcMapConversion].XAxisAbscissa
  axis_north: property(XAxisOrdinate).value | self[IfcMapConversion].XAxisOrdinate
  axis_length: sqrt(axis_east * axis_east + axis_north * axis_north)
---
# Texts that several rules share.
tables:
  georeferencing_advice:
    place:
      en: >-
        If the model is not IFC2x3, first export it as IFC2x3.
        Give the position of the project origin: `ifccheck fix MODEL --zone ZONE --latlon LAT,LON --height METRES -o
        fixed.ifc`. With a survey's coordinates in metres, use `--easting Y --northing X` in place of `--latlon`.
      ja: "IFC2x3 以外のモデルは、先に IFC2x3 で書き出し直します。\
        プロジェクト原点の位置を指定します: `ifccheck fix MODEL --zone 系番号 --latlon 緯度,経度 --height 標高 m -o fixed.ifc`。\
        測量座標（メートル）がある場合は、`--latlon` の代わりに `--easting Y 座標 --northing X 座標` を使います。"
    tidy:
      en: "`ifccheck fix MODEL --auto -o fixed.ifc` fixes this and keeps the position."
      ja: "`ifccheck fix MODEL --auto -o fixed.ifc` で、位置を保ったまま修正できます。"
    from_table:
      en: "`ifccheck fix MODEL --auto -o fixed.ifc` writes the value that goes with the EPSG code."
      ja: "`ifccheck fix MODEL --auto -o fixed.ifc` で、EPSG コードに対応する値を書き込めます。"
---
concept: bSJ-MVDC0095-IFC2x3
rules:
  # The two property sets

  - id: plateau.0095.present
    schemas: $georeferenced_schemas
    title: {en: The model is georeferenced, ja: 座標参照系との位置合わせ情報がある}
    heading: {en: The model has no position on the map, ja: モデルに地図上の位置がありません}
    source: MVD 6.3, bSJ-MVDC0095
    remedy: input
    fix: [--zone, --latlon, --height]
    harm: all
    select: IfcProject
    check: map_present
    with: {city: $city, zones: $zones, template_places: $template_places}
    why:
      en: >-
        The converter places the building by these two property sets. IfcSite's latitude and longitude do not replace
        them, and most authoring tools do not write them into IFC2x3.
      ja: "変換時には、この 2 つのプロパティセットで建物を配置します。IfcSite の緯度・経度では代用できず、\
        多くの BIM ソフトウェアは IFC2x3 にこれらを書き出しません。"
    how_to_fix: $georeferencing_advice.place
    cases:
      fail: [{remove: [map_conversion, projected_crs]}]

  - id: plateau.0095.both-sets
    schemas: $georeferenced_schemas
    title: {en: Both property sets are there, ja: 2 つのプロパティセットがそろっている}
    heading: {en: Half of the georeferencing is missing, ja: 位置合わせ情報の片方がありません}
    source: MVD 6.3, bSJ-MVDC0095
    remedy: input
    fix: [--zone, --latlon, --height]
    remedies: [{where: {georeferencing: {any: {is: map_conversion}}}, remedy: input, fix: [--zone]}]
    harm: all
    select: IfcProject
    needs: [plateau.0095.present]
    require:
      - georeferencing: {where: {is: map_conversion}, present: true, expected: ePSet_MapConversion}
      - georeferencing: {where: {is: projected_crs}, present: true, expected: ePSet_ProjectedCRS}
    message: {en: "The property set {expected} is missing.", ja: "プロパティセット {expected} がありません。"}
    why:
      en: One set gives the coordinates and the other names the zone that they are in. Neither works alone.
      ja: 一方が座標値を、もう一方がその座標系を示します。片方だけでは位置が決まりません。
    how_to_fix:
      en: >-
        When only ePSet_ProjectedCRS is missing, `ifccheck fix MODEL --zone ZONE -o fixed.ifc` adds it. Otherwise add
        `--latlon LAT,LON --height METRES`.
      ja: "ePSet_ProjectedCRS だけがない場合は `ifccheck fix MODEL --zone 系番号 -o fixed.ifc` で追加できます。\
        それ以外の場合は `--latlon 緯度,経度 --height 標高 m` も指定します。"
    cases:
      fail:
        - {remove: [map_conversion], found: ePSet_MapConversion}
        - {remove: [projected_crs], found: ePSet_ProjectedCRS}

  - id: plateau.0095.on-project
    schemas: $georeferenced_schemas
    title: {en: The sets are on the project, ja: プロパティセットがプロジェクトに付いている}
    heading: {en: The georeferencing is not on the project, ja: 位置合わせ情報がプロジェクトに付いていません}
    source: MVD 6.3, bSJ-MVDC0095
    remedy: auto
    harm: all
    note:
      en: A copy on the site does no harm while the project has the set too and they agree.
      ja: プロジェクトにも同じ内容のプロパティセットがあれば、敷地に複製があっても支障はありません。
    select: [IfcSite, IfcBuilding]
    require:
      own_psets:
        none:
          any:
            - {is: map_conversion_set, IfcProject.own_psets: {none: {is: map_conversion_set}}}
            - {is: projected_crs_set, IfcProject.own_psets: {none: {is: projected_crs_set}}}
        expected: {en: the sets on IfcProject, ja: IfcProject に付いていること}
    message:
      en: The georeferencing is on {class}, but it belongs on IfcProject.
      ja: 位置合わせ情報が {class} に付いています。IfcProject に付けてください。
    why:
      en: Several tools put the sets on IfcSite. The MVD attaches them to the project, and that is where they are looked for.
      ja: IfcSite に付けるツールがありますが、MVD ではプロジェクトに付けると定めており、受信側もそこを参照します。
    how_to_fix:
      en: "`ifccheck fix MODEL --auto -o fixed.ifc` moves them to the project."
      ja: "`ifccheck fix MODEL --auto -o fixed.ifc` でプロジェクトに移せます。"
    cases:
      fail:
        - set: {map_conversion_link.RelatedObjects: [{ref: site}], projected_crs_link.RelatedObjects: [{ref: site}]}
          found: IfcSite
      pass:
        - append: {map_conversion_link.RelatedObjects: {ref: site}}

  - id: plateau.0095.conflict
    schemas: $georeferenced_schemas
    title: {en: There is one georeferencing, ja: 位置合わせ情報が 1 通りである}
    heading: {en: Two copies of the georeferencing disagree, ja: 2 つの位置合わせ情報が食い違っています}
    source: MVD 6.3, bSJ-MVDC0095
    remedy: input
    fix: [--zone, --latlon, --height]
    harm: all
    select: IfcProject
    check: map_single
    message:
      en: Two georeferencing sets of the same kind disagree.
      ja: 同じ種類の位置合わせ用プロパティセットが 2 つあり、値が食い違っています。
    why:
      en: Where the building lands would depend on which of them a program reads.
      ja: どちらを読むかによって、建物の位置が変わってしまいます。
    how_to_fix:
      en: "`ifccheck fix MODEL --auto -o fixed.ifc` keeps the expected one and removes the other."
      ja: "`ifccheck fix MODEL --auto -o fixed.ifc` で、期待値の側を残してもう一方を削除できます。"
    cases:
      fail:
        - add:
            other:
              IfcPropertySet:
                Name: ePset_ProjectedCRS
                HasProperties: [{IfcPropertySingleValue: {Name: Name, NominalValue: {IfcLabel: "EPSG:6676"}}}]
            link: {IfcRelDefinesByProperties: {RelatedObjects: [{ref: site}], RelatingPropertyDefinition: {ref: other}}}
          found: EPSG:6676

  - id: plateau.0095.set-name
    severity: warning
    schemas: $georeferenced_schemas
    title: {en: The sets have the MVD's names, ja: プロパティセットの名称が MVD のとおりである}
    heading: {en: A georeferencing set is misspelled, ja: 位置合わせ用プロパティセットのつづりが違います}
    source: MVD 6.3, bSJ-MVDC0095
    remedy: auto
    harm: all
    note:
      en: The MVD writes ePset_ and the converter looks for ePSet_, so both conform. sPset_ in the MVD is a misprint.
      ja: MVD の表記は ePset_、変換ツールが探すのは ePSet_ のため、どちらも適合とします。MVD の sPset_ は誤記です。
    select: spatial_sets
    where: {is: georeferencing_set}
    require:
      if: {is: map_conversion_set}
      then: {Name: [ePSet_MapConversion, ePset_MapConversion]}
      else: {Name: [ePSet_ProjectedCRS, ePset_ProjectedCRS]}
    message: {en: "The property set {found} is misspelled.", ja: "プロパティセット名 {found} のつづりが違います。"}
    why: {en: Programs find the sets by their exact names., ja: 受信側は名称の完全一致でプロパティセットを探します。}
    how_to_fix: $georeferencing_advice.tidy
    cases:
      fail: [{set: {map_conversion.Name: EPSET_MapConversion}}, {set: {projected_crs.Name: Pset_ProjectedCRS}}]
      pass: [{set: {map_conversion.Name: ePset_MapConversion}}]

  - id: plateau.0095.converter-spelling
    severity: info
    schemas: $georeferenced_schemas
    title: {en: The converter finds the sets by itself, ja: 変換ツールがプロパティセットを自動で見つけられる}
    heading: {en: The converter will not find the sets by itself, ja: 変換ツールがプロパティセットを自動で見つけられません}
    source: MVD 6.3, bSJ-MVDC0095
    remedy: input
    fix: [--spelling=ePSet_]
    harm: none
    select: IfcProject
    where: {own_psets: {any: {is: georeferencing_set}}}
    require:
      own_psets.Name:
        none_of: [ePset_MapConversion, ePset_ProjectedCRS]
        expected: {en: names that begin with ePSet_, ja: ePSet_ で始まる名称}
    message:
      en: The spelling ePset_ conforms, but the converter's automatic mode looks for ePSet_ and will not find it.
      ja: ePset_ というつづりは MVD に適合しますが、変換ツールの自動モードは ePSet_ を探すため見つけられません。
    why:
      en: The MVD spells the sets ePset_. PLATEAU's FME converter and IfcOpenShell look for ePSet_, with a capital S.
      ja: MVD の表記は ePset_ ですが、PLATEAU の FME 変換テンプレートと IfcOpenShell は S が大文字の ePSet_ を探します。
    how_to_fix:
      en: "`ifccheck fix MODEL --spelling ePSet_ -o fixed.ifc` renames them and keeps the position."
      ja: "`ifccheck fix MODEL --spelling ePSet_ -o fixed.ifc` で、位置を保ったまま名称を変更できます。"
    cases:
      fail: [{set: {map_conversion.Name: ePset_MapConversion}}]

  # ePSet_ProjectedCRS

  - id: plateau.0095.crs-properties
    schemas: $georeferenced_schemas
    title: {en: The reference system has its required properties, ja: 座標参照系の必須プロパティがある}
    heading: {en: The reference system lacks a required value, ja: 座標参照系の必須の値がありません}
    source: MVD 6.3, bSJ-MVDC0095
    remedy: auto
    remedies:
      - {where: {type: IfcProjectedCRS}, remedy: model}
      - {where: {crs_name: {present: false}}, remedy: input, fix: [--zone]}
    select: georeferencing
    where: {is: projected_crs}
    require:
      crs_name: {present: true, expected: Name}
      crs_description: {present: true, expected: Description}
      geodetic_datum: {present: true, expected: GeodeticDatum}
      vertical_datum: {present: true, expected: VerticalDatum}
    message: {en: "The coordinate reference system has no {expected}.", ja: "座標参照系に {expected} がありません。"}
    why:
      en: The MVD requires the EPSG code, its description and both datums.
      ja: MVD では、EPSG コード、その説明、測地原子、鉛直原子が必須です。
    how_to_fix:
      en: >-
        If the model is not IFC2x3, first export it as IFC2x3.
        `ifccheck fix MODEL --auto -o fixed.ifc` completes them, once it has the code of a zone or `--zone ZONE`.
      ja: "IFC2x3 以外のモデルは、先に IFC2x3 で書き出し直します。\
        `ifccheck fix MODEL --auto -o fixed.ifc` で補完できます。系の EPSG コードがない場合は `--zone 系番号` も指定します。"
    cases:
      fail:
        - {remove: [projected_crs_Name]}
        - {set: {projected_crs_Description.NominalValue: {IfcText: "　"}}, found: Description}
        - {set: {projected_crs_VerticalDatum.NominalValue: null}}
      pass: [{remove: [projected_crs_MapZone, projected_crs_MapProjection]}]

  - id: plateau.0095.epsg
    schemas: $georeferenced_schemas
    title: {en: The EPSG code is one of Japan's 19 plane zones, ja: EPSG コードが平面直角座標系の 19 系のいずれかである}
    heading: {en: The EPSG code is not that of a Japanese plane zone, ja: EPSG コードが平面直角座標系のものではありません}
    source: MVD 6.3, bSJ-MVDC0095
    remedy: input
    fix: [--zone, --latlon, --height]
    harm: all
    select: georeferencing
    where: {is: projected_crs}
    check: map_crs
    with: {zones: $zones, template_places: $template_places}
    why:
      en: The MVD permits only the plane rectangular systems of JGD2011, EPSG:6669 to EPSG:6687.
      ja: MVD で使用できるのは、JGD2011 の平面直角座標系（EPSG:6669〜EPSG:6687）だけです。
    how_to_fix:
      en: >-
        If the model is not IFC2x3, first export it as IFC2x3.
        When one code is expected, `ifccheck fix MODEL --auto -o fixed.ifc` writes it. Coordinates in another system must be
        given again: add `--zone ZONE --latlon LAT,LON --height METRES`.
      ja: "IFC2x3 以外のモデルは、先に IFC2x3 で書き出し直します。\
        期待値が 1 つのコードであれば `ifccheck fix MODEL --auto -o fixed.ifc` で修正できます。別の座標系の座標値は指定し直す必要があるため、\
        `--zone 系番号 --latlon 緯度,経度 --height 標高 m` も付けます。"
    cases:
      fail:
        - {set: {projected_crs_Name.NominalValue: {IfcLabel: "EPSG:10170"}}, found: "Use EPSG:6677"}
        - {set: {projected_crs_Name.NominalValue: {IfcLabel: "EPSG:2451"}}, found: JGD2000}
        - {set: {projected_crs_Name.NominalValue: {IfcLabel: "epsg: 6677"}}}

  - id: plateau.0095.description
    schemas: $georeferenced_schemas
    title: {en: The description is that of the EPSG code, ja: 説明が EPSG コードと一致する}
    heading: {en: The description does not match the EPSG code, ja: 説明が EPSG コードと一致しません}
    source: MVD 6.3, bSJ-MVDC0095
    remedy: auto
    remedies: $not_in_ifc4
    select: georeferencing
    where: {is: projected_crs, crs_description: {present: true, not_pattern: "JGD2024.*"}}
    needs: [plateau.0095.epsg]
    require:
      crs_description: {equals: {table: zones, key: crs_name, column: description}}
    message: {en: Description does not match the EPSG code., ja: Description が EPSG コードと一致しません。}
    why:
      en: The MVD's table gives one description for each code. With another, it is not clear which zone was meant.
      ja: MVD の表はコードごとに説明を定めています。食い違うと、どの系が正しいのか判断できません。
    how_to_fix: $georeferencing_advice.from_table
    cases:
      fail: [{set: {projected_crs_Description.NominalValue: {IfcText: JGD2011 / Japan Plane Rectangular CS XI}}}]

  - id: plateau.0095.datums
    schemas: $georeferenced_schemas
    title: {en: The datums are JGD2011 and T.P., ja: 測地原子が JGD2011、鉛直原子が T.P. である}
    heading: {en: The position or the height is on another datum, ja: 測地原子・鉛直原子が JGD2011・T.P. ではありません}
    source: MVD 6.3, bSJ-MVDC0095
    remedy: input
    fix: [--latlon, --height]
    remedies:
      - {where: {type: IfcProjectedCRS}, remedy: model}
      - {where: {geodetic_datum: {one_of: $geodetic_datums}}, remedy: input, fix: [--height]}
    harm: all
    select: georeferencing
    where: {is: projected_crs}
    needs: [plateau.0095.epsg]
    require:
      geodetic_datum: {where: {present: true}, if_present: true, one_of: $geodetic_datums, expected: JGD2011}
      vertical_datum:
        where: {present: true, not_pattern: $revised_heights}
        if_present: true
        one_of: $vertical_datums
        expected: T.P.
    message: {en: "The datum {found} is not the MVD's.", ja: "測地原子・鉛直原子の {found} は MVD の指定と異なります。"}
    why:
      en: >-
        The city model is on JGD2011, with heights above Tokyo Bay's mean sea level (T.P.). The old Tokyo datum is about 450
        m away from it, and heights above a port's datum such as A.P. differ by a metre or so.
      ja: "3D 都市モデルは JGD2011 と東京湾平均海面（T.P.）に基づきます。旧日本測地系とは約 450 m、\
        A.P. などの基準面とは 1 m 前後の差があります。"
    how_to_fix:
      en: >-
        Convert the position and the height, and give them again: `ifccheck fix MODEL --latlon LAT,LON --height METRES -o
        fixed.ifc`.
      ja: "位置と高さを換算して指定し直します: `ifccheck fix MODEL --latlon 緯度,経度 --height 標高 m -o fixed.ifc`。"
    cases:
      fail:
        - {set: {projected_crs_GeodeticDatum.NominalValue: {IfcIdentifier: WGS84}}}
        - {set: {projected_crs_VerticalDatum.NominalValue: {IfcIdentifier: A.P.}}}
      pass: [{set: {projected_crs_VerticalDatum.NominalValue: {IfcIdentifier: JGD2024}}}]

  - id: plateau.0095.datum-names
    severity: warning
    schemas: $georeferenced_schemas
    title: {en: The datums are written as in the MVD, ja: 測地原子・鉛直原子の表記が MVD のとおりである}
    heading: {en: A datum is not written as in the MVD, ja: 測地原子・鉛直原子の表記が MVD と異なります}
    source: MVD 6.3, bSJ-MVDC0095
    remedy: auto
    remedies: $not_in_ifc4
    note:
      en: JGD2024 is the newer name of JGD2011, with the same horizontal coordinates.
      ja: JGD2024 は JGD2011 の新しい名称で、水平位置の座標は同じです。
    select: georeferencing
    where: {is: projected_crs}
    require:
      geodetic_datum | crs_description: {not_pattern: "JGD2024.*", expected: JGD2011}
      vertical_datum: {none_of: [TP, T.P, JGD2011], expected: T.P.}
    message: {en: "The MVD writes this datum as {expected}", ja: "MVD ではこの値を {expected} と表記します。"}
    why: {en: A program may compare these names letter by letter., ja: 受信側が名称を完全一致で比較することがあります。}
    how_to_fix: $georeferencing_advice.tidy
    cases:
      fail:
        - {set: {projected_crs_GeodeticDatum.NominalValue: {IfcIdentifier: JGD2024}}}
        - {set: {projected_crs_Description.NominalValue: {IfcText: JGD2024 / Japan Plane Rectangular CS IX}}}
        - {set: {projected_crs_VerticalDatum.NominalValue: {IfcIdentifier: TP}}}

  - id: plateau.0095.height-revision
    severity: warning
    schemas: $georeferenced_schemas
    title: {en: The heights are not named as those of 2025, ja: 鉛直原子が 2025 年改定の名称でない}
    heading: {en: The heights are those revised in 2025, ja: 標高が 2025 年改定後のものです}
    source: MVD 6.3, bSJ-MVDC0095
    remedy: input
    fix: [--height]
    remedies: $not_in_ifc4
    note:
      en: "`fix` does not rename this datum unless a height is given, as the name says which survey the height is from."
      ja: この名称は標高がどの測量成果に基づくかを表すため、標高を指定しない限り `fix` は書き換えません。
    select: georeferencing
    where: {is: projected_crs}
    require:
      vertical_datum: {not_pattern: $revised_heights, expected: T.P.}
    message:
      en: >-
        The MVD writes T.P. for this datum. Heights in JGD2024 are above T.P. too, but Japan revised them on 1 April
        2025, in places by tens of centimetres.
      ja: "MVD ではこの鉛直原子を T.P. と表記します。JGD2024 の標高も T.P. 基準ですが、2025 年 4 月 1 日の標高改定により、\
        場所によっては数十センチメートル変わっています。"
    why:
      en: A building on the revised heights floats above, or sinks into, a city model that was surveyed before them.
      ja: 改定後の標高による建物は、改定前に測量された都市モデルの地形から浮いたり沈んだりします。
    how_to_fix:
      en: >-
        Ask which heights the city model is on, and give the height on those: `ifccheck fix MODEL --height METRES -o
        fixed.ifc`. GSI's PatchJGD converts between the two.
      ja: "都市モデルが改定の前後どちらの標高かを確認し、それに合わせた高さを指定します: \
        `ifccheck fix MODEL --height 標高 m -o fixed.ifc`。国土地理院の PatchJGD（標高版）で換算できます。"
    cases:
      fail:
        - {set: {projected_crs_VerticalDatum.NominalValue: {IfcIdentifier: JGD2024}}, found: "2025"}
        - {set: {projected_crs_VerticalDatum.NominalValue: {IfcIdentifier: JGD2024 (vertical)}}}

  - id: plateau.0095.map-unit
    schemas: [IFC4, IFC4X3]
    title: {en: The map's unit is as large as its name says, ja: 地図の単位の大きさが名前と一致する}
    heading: {en: The map's unit is not what its name says, ja: 地図の単位の大きさが名前と違います}
    source: MVD 6.3, bSJ-MVDC0095
    remedy: model
    harm: all
    select: IfcMapConversion.TargetCRS
    check: map_unit
    why:
      en: Programs use the unit's factor or its name, and the building lands in another place for each.
      ja: 換算係数で読むソフトと名前で読むソフトとで、建物の位置が変わってしまいます。
    how_to_fix:
      en: Set the map's unit to metres in the export's georeferencing settings, and export again.
      ja: 書き出しの座標参照系の設定で地図の単位をメートルにして、書き出し直してください。
    cases:
      fail:
        - schema: IFC4
          data: &named_a_metre |
            #1=IFCMAPCONVERSION($,#2,0.,0.,0.,$,$,$);
            #2=IFCPROJECTEDCRS('EPSG:6677',$,$,$,$,$,#3);
            #3=IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'METER',#4);
            #4=IFCMEASUREWITHUNIT(IFCRATIOMEASURE(0.3048),#5);
            #5=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
          found: METER is a foot
      pass: [{schema: IFC4, data: *named_a_metre, replace: {METER: FOOT}}]

  - id: plateau.0095.zone
    severity: warning
    schemas: $georeferenced_schemas
    title: {en: The projection and zone are those of the EPSG code, ja: 投影法と系番号が EPSG コードと一致する}
    heading: {en: The zone or projection does not match the EPSG code, ja: 系番号または投影法が EPSG コードと一致しません}
    source: MVD 6.3, bSJ-MVDC0095
    remedy: auto
    remedies: $not_in_ifc4
    select: georeferencing
    where: {is: projected_crs}
    needs: [plateau.0095.epsg]
    require:
      concat(map_zone): {where: {present: true}, if_present: true, equals: {table: zones, key: crs_name, column: zone}}
      map_projection: {where: {present: true}, if_present: true, equals: $projection_name}
    message:
      en: MapZone or MapProjection does not match the EPSG code.
      ja: MapZone または MapProjection が EPSG コードと一致しません。
    why:
      en: Both are optional, but a program that reads them in place of the code would use another zone.
      ja: どちらも任意ですが、コードの代わりにこれらを読む受信側では別の系として扱われます。
    how_to_fix: $georeferencing_advice.from_table
    cases:
      fail:
        - {set: {projected_crs_MapZone.NominalValue: {IfcIdentifier: "8"}}}
        - {set: {projected_crs_MapProjection.NominalValue: {IfcIdentifier: UTM}}}
      pass: [{name: only of the wrong type, set: {projected_crs_MapZone.NominalValue: {IfcInteger: 9}}}]

  # ePSet_MapConversion

  - id: plateau.0095.conversion-properties
    schemas: $georeferenced_schemas
    title: {en: The map conversion has its six numbers, ja: マップ変換の 6 つの数値がある}
    heading: {en: The map conversion lacks a number, ja: マップ変換の数値が足りません}
    source: MVD 6.3, bSJ-MVDC0095
    remedy: input
    fix: [--latlon, --height]
    remedies:
      - where: {is: has_position, property(OrthogonalHeight).value: {present: true}}
        remedy: auto
      - where: {is: has_position}
        remedy: input
        fix: [--height]
    harm: all
    select: spatial_sets
    where: {is: map_conversion_set}
    require:
      - for_each: [Eastings, Northings, OrthogonalHeight, XAxisAbscissa, XAxisOrdinate, Scale]
        property(${row}).value: {count: 1, range: {min: -1e300}, expected: {en: "a number for ${row}", ja: "${row} の数値"}}
    message: {en: "The map conversion lacks {expected}.", ja: "マップ変換に {expected}がありません。"}
    why:
      en: The MVD requires the position and height of the project origin, the direction of its X axis, and the scale.
      ja: MVD では、プロジェクト原点の位置と高さ、X 軸の方向、縮尺係数が必須です。
    how_to_fix:
      en: >-
        `ifccheck fix MODEL --auto -o fixed.ifc` works out a missing axis or scale. A missing position or height must be given:
        add `--latlon LAT,LON --height METRES`.
      ja: "軸の方向と縮尺係数は `ifccheck fix MODEL --auto -o fixed.ifc` で補えます。位置や高さがない場合は \
        `--latlon 緯度,経度 --height 標高 m` も指定します。"
    cases:
      fail:
        - {remove: [map_conversion_Scale], found: Scale}
        - {set: {map_conversion_Eastings.NominalValue: {IfcLabel: "-4455656.4945"}}}
        - {set: {map_conversion_OrthogonalHeight.NominalValue: null}}

  - id: plateau.0095.types
    severity: warning
    schemas: $georeferenced_schemas
    title: {en: The properties have the MVD's types, ja: プロパティの型が MVD のとおりである}
    heading: {en: A georeferencing value has the wrong type, ja: 位置合わせ情報の値の型が違います}
    source: MVD 6.3, bSJ-MVDC0095
    remedy: auto
    select: spatial_sets
    where: {is: georeferencing_set}
    needs: [plateau.0095.conversion-properties]
    require:
      - for_each:
          Eastings: IfcLengthMeasure
          Northings: IfcLengthMeasure
          OrthogonalHeight: IfcLengthMeasure
          XAxisAbscissa: IfcReal
          XAxisOrdinate: IfcReal
          Scale: IfcReal
          ScaleY: IfcReal
          ScaleZ: IfcReal
          Name: IfcLabel
          Description: IfcText
          GeodeticDatum: IfcIdentifier
          VerticalDatum: IfcIdentifier
          MapProjection: IfcIdentifier
          MapZone: IfcIdentifier
        property(${key}):
          if_present: true
          type: IfcPropertySingleValue
          value: {if_present: true, type: $row}
    why:
      en: The type says how a value is read. Only an IfcLengthMeasure is converted from the project's unit.
      ja: 型によって値の読み方が決まります。プロジェクトの単位から換算されるのは IfcLengthMeasure だけです。
    how_to_fix: $georeferencing_advice.tidy
    cases:
      fail:
        - {set: {map_conversion_Eastings.NominalValue: {IfcReal: -4455656.4945}}}
        - {set: {projected_crs_GeodeticDatum.NominalValue: {IfcLabel: JGD2011}}}

  - id: plateau.0095.own-unit
    severity: warning
    schemas: $georeferenced_schemas
    title: {en: The lengths have no other unit of their own, ja: 長さに別の単位が個別指定されていない}
    heading: {en: A length of the map conversion has its own unit, ja: マップ変換の長さに別の単位が付いています}
    source: MVD 6.3, bSJ-MVDC0095
    remedy: auto
    harm: all
    select: spatial_sets
    where: {is: map_conversion_set}
    require:
      properties[Name = 'Eastings', Name = 'Northings', Name = 'OrthogonalHeight'].Unit:
        if_present: true
        first(Prefix, Name):
          equals: {path: "IfcProject.UnitsInContext.Units[UnitType = 'LENGTHUNIT'].first(Prefix, Name)"}
          expected: {en: the project's unit, ja: プロジェクトの単位}
    message:
      en: A length in the map conversion has a Unit that is not the project's.
      ja: マップ変換の長さに、プロジェクトとは別の Unit が指定されています。
    why:
      en: The MVD has programs read these lengths in the project's unit, and IfcOpenShell, for example, ignores the Unit.
      ja: MVD ではこれらの長さをプロジェクトの単位で読みます。IfcOpenShell などは Unit を無視します。
    how_to_fix: $georeferencing_advice.tidy
    cases:
      fail:
        - set:
            map_conversion_OrthogonalHeight.NominalValue: {IfcLengthMeasure: 1.92}
            map_conversion_OrthogonalHeight.Unit: {IfcSIUnit: {UnitType: LENGTHUNIT, Name: METRE}}

  - id: plateau.0095.axis
    schemas: $georeferenced_schemas
    title: {en: The X axis has a direction, ja: X 軸の方向が決まる}
    heading: {en: The model's X axis has no direction on the map, ja: 地図上での X 軸の方向が決まりません}
    source: MVD 6.3, bSJ-MVDC0095
    remedy: input
    fix: [--rotation]
    remedies: $not_in_ifc4
    harm: all
    select: georeferencing
    where: {is: map_conversion}
    require:
      axis_length: {if_present: true, range: {above: 1e-9}, expected: {en: a length of 1, ja: 長さ 1}}
    message:
      en: XAxisAbscissa and XAxisOrdinate are both 0, which is no direction.
      ja: XAxisAbscissa と XAxisOrdinate がどちらも 0 のため、方向が決まりません。
    why:
      en: They are the cosine and sine of the angle from grid east to the model's X axis. With no rotation they are 1 and 0.
      ja: 座標系の東からモデルの X 軸までの角度の余弦と正弦です。回転がなければ 1 と 0 になります。
    how_to_fix: &give_rotation
      en: "`ifccheck fix MODEL --rotation DEGREES -o fixed.ifc`, with the angle anticlockwise from grid east to the X axis."
      ja: "`ifccheck fix MODEL --rotation 角度 -o fixed.ifc` を実行します。角度は、座標系の東から X 軸までの反時計回りの度数です。"
    cases:
      fail:
        - set: {map_conversion_XAxisAbscissa.NominalValue: {IfcReal: 0}, map_conversion_XAxisOrdinate.NominalValue: {IfcReal: 0}}

  - id: plateau.0095.axis-length
    severity: warning
    schemas: $georeferenced_schemas
    title: {en: The X axis is a unit vector, ja: X 軸の方向が単位ベクトルである}
    heading: {en: The X axis is not a cosine and a sine, ja: X 軸の方向が余弦と正弦になっていません}
    source: MVD 6.3, bSJ-MVDC0095
    remedy: input
    fix: [--rotation]
    remedies: $not_in_ifc4
    harm: shape
    note: {en: The MVD's own example has a length of 1.0007., ja: MVD の記載例でも、長さは 1.0007 です。}
    select: georeferencing
    where: {is: map_conversion}
    needs: [plateau.0095.axis]
    require:
      axis_length: {if_present: true, equals: 1, tolerance: 0.01, expected: {en: a length of 1, ja: 長さ 1}}
    message:
      en: "(XAxisAbscissa, XAxisOrdinate) has a length of {found}. They must be a cosine and a sine, not an angle."
      ja: "(XAxisAbscissa, XAxisOrdinate) の長さが {found} です。角度ではなく、余弦と正弦を設定します。"
    why:
      en: The MVD asks for a unit vector. A program that takes it for one would stretch the building.
      ja: MVD は単位ベクトルを求めています。単位ベクトルとして計算する受信側では、建物の大きさが変わってしまいます。
    how_to_fix: *give_rotation
    cases:
      fail: [{set: {map_conversion_XAxisAbscissa.NominalValue: {IfcReal: 75.4}}}]

  - id: plateau.0095.scale
    schemas: $georeferenced_schemas
    title: {en: The scale is near 1, ja: 縮尺係数が 1 に近い}
    heading: {en: The scale would change the size of the building, ja: 縮尺係数で建物の大きさが変わってしまいます}
    source: MVD 6.3, bSJ-MVDC0095
    remedy: auto
    remedies: $not_in_ifc4
    harm: all
    note:
      en: In IFC4 and later, Scale also converts the project's unit to MapUnit.
      ja: IFC4 以降の Scale は、プロジェクトの単位から MapUnit への換算も含みます。
    select: georeferencing
    where: {is: map_conversion}
    needs: [plateau.0095.units, plateau.0095.conversion-properties]
    require:
      if: {type: IfcMapConversion}
      then: {check: map_scale, with: $map_scale}
      else:
        property(Scale).value | property(ScaleY).value | property(ScaleZ).value:
          if_present: true
          range: $map_scale
          expected: {en: "a scale factor near 1, such as 0.9999", ja: "1 に近い縮尺係数（例：0.9999）"}
    message: {en: The scale would change the size of the building., ja: この縮尺係数では建物の大きさが変わってしまいます。}
    why:
      en: >-
        Under this MVD, Scale is the map's scale factor and converts no units. The 0.001 that is usual elsewhere for a
        model in millimetres would shrink the building a thousand times.
      ja: "この MVD の Scale は地図の縮尺係数で、単位の換算には使いません。ミリメートルのモデルで慣用される 0.001 では、\
        建物が 1000 分の 1 になります。"
    how_to_fix:
      en: "`ifccheck fix MODEL --auto -o fixed.ifc` writes the scale factor at the building's position."
      ja: "`ifccheck fix MODEL --auto -o fixed.ifc` で、建物の位置での縮尺係数を書き込めます。"
    cases:
      fail: [{set: {map_conversion_Scale.NominalValue: {IfcReal: 0.001}}}, {set: {map_conversion_Scale.NominalValue: {IfcReal: 0}}}]
      pass: [{set: {map_conversion_Scale.NominalValue: {IfcReal: 1}}}]
