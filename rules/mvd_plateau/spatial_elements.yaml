concept: bSJ-MVDC0017-IFC2x3
title: {en: Site attributes, ja: 敷地オブジェクト：属性情報}
tables:
  fix_address:
    en: >-
      Fill in Project Address in Revit's export setup and choose where it goes, or the site's address under File > Info >
      Project Info in Archicad.
    ja: Revit では書き出し設定のプロジェクトの住所を入力して割り当て先を選び、Archicad では［ファイル］>［情報］>［プロジェクト情報］で敷地の住所を入力してください。
rules:
  - use: wanted
    with:
      id: "0017"
      what: name
      of: $objects.site
      word: {en: name, ja: 名称}
      path: Name | LongName
      fix:
        en: Fill in the SiteName parameter of Project Information in Revit, or Site Name in Archicad's Project Info.
        ja: Revit ではプロジェクト情報の SiteName パラメーターを、Archicad ではプロジェクト情報の敷地名を入力してください。
      fail: {set: {site.Name: null, site.LongName: null}}
  - use: wanted
    with:
      id: "0017"
      what: address
      of: $objects.site
      word: {en: address, ja: 住所}
      path: SiteAddress.AddressLines | SiteAddress.Town | SiteAddress.Region
      fix: $fix_address
      fail: {set: {site.SiteAddress: null}}
---
concept: bSJ-MVDC0018-IFC2x3
title: {en: Site placement, ja: 敷地オブジェクト：位置情報}
note:
  en: The sheet wants no PlacementRelTo. A site within a site may also be placed on that site, as 0017 says.
  ja: シートは PlacementRelTo を設定しないとしています。0017 のとおり、敷地の中の敷地は、親の敷地を基準に配置してもかまいません。
rules:
  - use: placed
    with:
      id: "0018"
      of: $objects.site
      upper: {en: the world coordinate system, ja: ワールド座標系}
      directly: true
      needs: [plateau.0012.parent]
      wrong: {IfcLocalPlacement: {RelativePlacement: {ref: wall_axes}}}
---
concept: bSJ-MVDC0035-IFC2x3
title: {en: Site latitude and longitude, ja: 敷地オブジェクト：測地座標系設定}
note:
  en: The ranges of minutes and seconds are IFC's own, and the ifc pack checks them. IFC2X3 has none for millionths.
  ja: 分と秒の範囲は IFC 自体の規定で、ifc パックが検査します。IFC2X3 には 100 万分の 1 秒の範囲の規定がありません。
rules:
  - id: plateau.0035.range
    severity: warning
    title: {en: The site's latitude and longitude are in range, ja: 敷地の緯度・経度が範囲内にある}
    heading: {en: The site's latitude or longitude is out of range, ja: 敷地の緯度・経度が範囲外です}
    remedy: model
    source: MVD 6.3, bSJ-MVDC0035-IFC2x3
    select: IfcSite
    require:
      RefLatitude: {if_present: true, range: {min: -90 deg, max: 90 deg}}
      RefLongitude: {if_present: true, range: {min: -180 deg, max: 180 deg}}
    why:
      en: No place on earth has these values. A latitude of about 140 is a longitude in the wrong field.
      ja: 地球上に存在しない位置です。緯度が 140 前後であれば、経度と入れ違っています。
    how_to_fix: &location
      en: Set the location under Manage > Location in Revit, or in Archicad's Location Settings.
      ja: Revit では［管理］>［場所］で、Archicad では位置設定で、敷地の位置を設定してください。
    cases:
      fail: [{set: {site.RefLatitude: [139, 47, 2]}}, {set: {site.RefLongitude: [181, 0, 0]}}]

  - id: plateau.0035.millionths
    severity: warning
    title: {en: Millionths of a second are under a million, ja: 緯度・経度の百万分の 1 秒の値が範囲内にある}
    heading: {en: The site's millionths of a second are out of range, ja: 緯度・経度の百万分の 1 秒の値が範囲外です}
    remedy: exporter
    remedies:
      - where: {check: carried_angles}
        remedy: auto
    source: MVD 6.3, bSJ-MVDC0035-IFC2x3; IfcSite.RefLatitude, RefLongitude
    note: {en: "From IFC4 on, this is a rule of the schema.", ja: IFC4 以降では、スキーマのルールです。}
    schemas: [IFC2X3]
    select: IfcSite
    check: angle_parts
    why:
      en: Some programs add the excess to the seconds and others refuse it, so the site's position is uncertain.
      ja: 超過分を秒に繰り上げるソフトと受け付けないソフトがあり、敷地の位置が定まりません。
    how_to_fix: $fix_auto_or_export
    cases:
      fail: [{set: {site.RefLatitude: [35, 43, 3, 1047600]}}, {set: {site.RefLongitude: [-139, -47, -1, -1709600]}}]
      pass: [{set: {site.RefLatitude: [35, 43, 3, 999999]}}]

  - use: wanted
    with:
      id: "0035"
      what: position
      of: $objects.site
      word: {en: "full position (latitude, longitude and elevation)", ja: 原点情報（緯度・経度・標高の 3 つ）}
      short: {en: full position, ja: 原点情報}
      path: self[RefLatitude][RefLongitude][RefElevation]
      fix: *location
      fail: {set: {site.RefElevation: null}}
---
concept: bSJ-MVDC0097-IFC2x3
title: {en: Site shape, ja: 敷地オブジェクト：幾何形状}
note:
  en: A site's shape is optional. Its mesh is judged under 0124, its footprint under 0123 and its points under 0125.
  ja: 敷地に形状は必須ではありません。メッシュは 0124、FootPrint は 0123、点は 0125 で判定します。
tables:
  fix_site_shape:
    en: >-
      Export the terrain as a solid and the boundary as a set of curves (the site's geometry is a choice in Archicad's
      Geometry Conversion), or leave them out: the building converts without them.
    ja: 地形はソリッド、敷地境界は曲線の集合として書き出してください（Archicad では形状変換で敷地の形状を選べます）。敷地の形状がなくても建物は変換できるので、書き出しから外しても構いません。
rules:
  - use: shaped
    with:
      id: "0097"
      of: $objects.site
      kinds: [brep]
      unlisted: slab_shape
      note:
        en: A surface is permitted under the identifier Mesh. Under Body, the sheet only expects it in a later edition.
        ja: 面は、識別子が Mesh のときに認められます。Body については、シートは将来の版での対応を見込んでいるだけです。
      fix: $fix_site_shape

  - id: plateau.0097.representations
    severity: warning
    title: {en: The site has at most one shape of each category, ja: 敷地の形状がカテゴリごとに 1 つまでである}
    heading: {en: The site has several shapes of one category, ja: 敷地に同じカテゴリの形状が複数あります}
    remedy: model
    harm: shape
    source: MVD 6.3, bSJ-MVDC0097-IFC2x3
    select: IfcSite[Representation]
    require:
      shape(Body): {count: {max: 1}, expected: {en: only one Body shape, ja: 1 つだけの Body 形状}}
      shape(FootPrint): {count: {max: 1}, expected: {en: only one FootPrint shape, ja: 1 つだけの FootPrint 形状}}
      shape(Mesh, Facetation): {count: {max: 1}, expected: {en: only one Mesh shape, ja: 1 つだけの Mesh 形状}}
      shape(SurveyPoints): {count: {max: 1}, expected: {en: only one SurveyPoints shape, ja: 1 つだけの SurveyPoints 形状}}
    message: {en: "The site may have {expected}, but has {found}.", ja: "敷地に設定できるのは{expected}ですが、{found}個あります。"}
    why:
      en: With two shapes of one category, a receiver has to guess which to use.
      ja: 同じカテゴリの形状が複数あると、受け取る側はどれを使うか判断できません。
    how_to_fix:
      en: Join the terrains or boundaries into one, or export only one of them as the site.
      ja: 地形や敷地境界を 1 つにまとめるか、1 つだけを敷地として書き出してください。
    cases:
      fail: [{append: {site_shape.Representations: {ref: attic_footprint}}}]
---
concept: bSJ-MVDC0019-IFC2x3
title: {en: Building attributes, ja: 建物オブジェクト：属性情報}
rules:
  - use: no_shape
    with: {id: "0019", of: $objects.building, severity: error}
  - use: wanted
    with:
      id: "0019"
      what: name
      of: $objects.building
      word: {en: name, ja: 名称}
      path: Name | LongName
      fix:
        en: Fill in Building Name under Manage > Project Information in Revit, or in Archicad's Project Info.
        ja: Revit では［管理］>［プロジェクト情報］の建物名を、Archicad ではプロジェクト情報の建物名を入力してください。
      fail: {set: {building.Name: null, building.LongName: ""}}
  - use: wanted
    with:
      id: "0019"
      what: address
      of: $objects.building
      word: {en: address, ja: 住所}
      path: BuildingAddress.AddressLines | BuildingAddress.Town | BuildingAddress.Region
      fix: $fix_address
      fail: {set: {building.BuildingAddress: null}}
  - use: wanted
    with:
      id: "0019"
      what: elevation
      of: $objects.building
      word: {en: height above sea level (ElevationOfRefHeight), ja: 基準海抜高度（ElevationOfRefHeight）}
      short: {en: height above sea level, ja: 基準海抜高度}
      path: ElevationOfRefHeight
      fix:
        en: Set ElevationOfRefHeight on IfcBuilding to the height above sea level of the top of the ground floor slab.
        ja: IfcBuilding の ElevationOfRefHeight に、基準階（1 階）の床スラブ上面の海抜高度を設定してください。
      fail: {set: {building.ElevationOfRefHeight: null}}
---
concept: bSJ-MVDC0020-IFC2x3
title: {en: Building placement, ja: 建物オブジェクト：位置情報}
rules:
  - use: placed
    with:
      id: "0020"
      of: $objects.building
      upper: {en: its site, ja: 敷地}
      directly: true
      needs: [plateau.0013.parent, plateau.0014.parent]
      wrong: null
      also:
        - {set: {site_parts.RelatingObject: {ref: project}, building_placement.PlacementRelTo: null}, remove: [site]}
---
concept: bSJ-MVDC0021-IFC2x3
title: {en: Storey attributes, ja: 建物階オブジェクト：属性情報}
note:
  en: Only the IDM says that a storey has no shape. The sheet does not say, so a shape is a warning.
  ja: 階に形状がないとしているのは IDM だけで、シートには規定がないため、形状があれば警告とします。
rules:
  - use: no_shape
    with: {id: "0021", of: $objects.storey, severity: warning}
  - use: wanted
    with:
      id: "0021"
      what: name
      of: $objects.storey
      word: {en: name, ja: 名称}
      path: Name | LongName
      fix:
        en: Name the level in Revit, or the story under Design > Story Settings in Archicad.
        ja: Revit ではレベルに、Archicad では［フロアの設定］で各フロアに名前を付けてください。
      fail: {set: {storey.Name: null, storey.LongName: null}}
---
concept: bSJ-MVDC0022-IFC2x3
title: {en: Storey placement, ja: 建物階オブジェクト：位置情報}
rules:
  - use: placed
    with:
      id: "0022"
      of: $objects.storey
      upper: {en: its building, ja: 建物}
      directly: true
      needs: [plateau.0015.parent]
      also:
        - name: a partial storey on the building
          set: {upper.CompositionType: PARTIAL, building_parts.RelatedObjects: [{ref: storey}]}
          add: {link: {IfcRelAggregates: {RelatingObject: {ref: storey}, RelatedObjects: [{ref: upper}]}}}
---
concept: bSJ-MVDC0023-IFC2x3
title: {en: Storey elevation, ja: 建物階オブジェクト：高さ}
rules:
  - id: plateau.0023.elevation
    severity: warning
    title: {en: Each storey has its elevation, ja: 階に基準高さがある}
    heading: {en: A storey has no elevation, ja: 階に基準高さがありません}
    remedy: model
    source: MVD 6.3, bSJ-MVDC0023-IFC2x3
    note:
      en: This sheet marks it optional and says to set it. Sheet 0021 drops the OPTIONAL.
      ja: このシートは任意としながら、設定するよう求めています。シート 0021 は OPTIONAL を外しています。
    select: IfcBuildingStorey
    require:
      Elevation: {present: true}
    message: {en: The storey has no Elevation., ja: 階に基準高さ（Elevation）がありません。}
    why:
      en: It is the floor level above the building's reference height, by which storeys are put in order.
      ja: 建物の基準高さから測った階の基準 FL で、階の上下関係はこの値で決まります。
    how_to_fix:
      en: Give the level or story its height in the authoring tool, and export again.
      ja: BIM ソフトでレベル（フロア）の高さを設定し、書き出し直してください。
    cases:
      fail: [{set: {upper.Elevation: null}}]
---
concept: bSJ-MVDC0090-IFC2x3
title: {en: Room attributes, ja: 部屋オブジェクト：属性情報}
rules:
  - use: named
    with:
      id: "0090"
      of: $objects.room
      remedy: input
      flags: [--number-rooms]
      fix:
        en: >-
          Name is the room's number. Fill in Number on the room in Revit, or the zone's number in Archicad. Or let
          `ifccheck fix MODEL --number-rooms -o fixed.ifc` number the rooms.
        ja: >-
          Name には部屋番号を設定します。Revit では部屋の［番号］を、Archicad ではゾーン番号を入力してください。`ifccheck fix MODEL --number-rooms -o fixed.ifc` で番号を付けることもできます。

  - id: plateau.0090.unique-name
    severity: info
    title: {en: The rooms of a storey have different numbers, ja: 同じ階の部屋番号が重複していない}
    heading: {en: Rooms of a storey share a number, ja: 同じ階で部屋番号が重複しています}
    remedy: model
    source: MVD 6.3, bSJ-MVDC0090-IFC2x3
    note:
      en: The overview asks for a Name that tells the room apart on its plan, so it is compared within a storey.
      ja: 概要は平面図で部屋を区別できる Name を求めているため、同じ階の中で比較します。
    select: IfcSpace[parent]
    needs: [plateau.0090.name]
    require:
      "concat(first(parent.Name, parent.GlobalId), ' / ', Name)": {unique: subjects}
    message: {en: Another room on this storey has the same number (Name)., ja: 同じ階に、部屋番号（Name）が同じ部屋があります。}
    why:
      en: Indoor maps find a room by its number.
      ja: 屋内マップでは、部屋番号で部屋を特定します。
    how_to_fix:
      en: Give each room (zone in Archicad) its own number.
      ja: 部屋（Archicad ではゾーン）ごとに異なる番号を付けてください。
    cases:
      fail: [{set: {room.Name: "101"}}]
      pass: [{set: {attic.Name: "101"}}, {name: two blank names, set: {hall.Name: "", room.Name: ""}}]

  - use: wanted
    with:
      id: "0090"
      what: interior
      of: $objects.room
      word: {en: indoor or outdoor setting (InteriorOrExteriorSpace), ja: 屋内・屋外区分（InteriorOrExteriorSpace）}
      short: {en: indoor or outdoor setting, ja: 屋内・屋外区分}
      path: InteriorOrExteriorSpace
      same_as: [ifc.schema.required]
      schemas: [IFC2X3]
      fix:
        en: Set InteriorOrExteriorSpace to INTERNAL or EXTERNAL in the room's IFC attributes.
        ja: 部屋の IFC 属性で、InteriorOrExteriorSpace に INTERNAL または EXTERNAL を設定してください。
      fail: {set: {room.InteriorOrExteriorSpace: NOTDEFINED}}
  - use: wanted
    with:
      id: "0090"
      what: floor-level
      of: $objects.room
      word: {en: floor level (ElevationWithFlooring), ja: 床面高（ElevationWithFlooring）}
      path: ElevationWithFlooring
      fix:
        en: Set ElevationWithFlooring to the height of the finished floor above the building's reference height.
        ja: ElevationWithFlooring に、建物の基準高さから測った床仕上げ面の高さを設定してください。
      fail: {set: {room.ElevationWithFlooring: null}}

  - id: plateau.0090.floor-height
    severity: warning
    title: {en: A room's floor level agrees with its shape, ja: 部屋の床面高が形状と一致している}
    heading: {en: A room's floor level disagrees with its shape, ja: 部屋の床面高が形状と食い違っています}
    remedy: model
    source: MVD 6.3, bSJ-MVDC0090-IFC2x3; IfcSpace.ElevationWithFlooring
    note:
      en: >-
        It is measured from the building's reference height. Some exporters measure it from the origin, which passes
        too.
      ja: 建物の基準高さから測ります。原点から測る書き出しソフトもあり、それも合格とします。
    select: IfcSpace
    check: room_floor
    why:
      en: The city model copies the value, and there it contradicts the room's own floor.
      ja: この値は 3D 都市モデルに引き継がれ、部屋の床の高さと食い違います。
    how_to_fix:
      en: Set ElevationWithFlooring to the height of the finished floor above the building's reference height, not above the sea.
      ja: ElevationWithFlooring には、海抜ではなく、建物の基準高さから測った床仕上げ面の高さを設定してください。
    cases:
      fail:
        - {set: {attic.ElevationWithFlooring: 4920}, found: above sea level}
        - {name: in metres, set: {attic.ElevationWithFlooring: 3}}
      pass: [{set: {attic.ElevationWithFlooring: 3150}}]
      not_applicable: [{name: a default on every room, set: {IfcSpace.ElevationWithFlooring: 0}}]
---
concept: bSJ-MVDC0091-IFC2x3
title: {en: Room placement, ja: 部屋オブジェクト：位置情報}
rules:
  - use: placed
    with: {id: "0091", of: $objects.room, upper: {en: its storey, ja: 所属する階}, directly: true, needs: [plateau.0094.parent]}
---
concept: bSJ-MVDC0092-IFC2x3
title: {en: Room shape, ja: 部屋オブジェクト：幾何形状}
rules:
  - id: plateau.0092.body
    severity: error
    title: {en: Each room has a body, ja: 部屋に Body 形状がある}
    heading: {en: A room has no body, ja: 部屋に Body 形状がありません}
    remedy: model
    harm: lost
    source: MVD 6.3, bSJ-MVDC0092-IFC2x3; CV-2x3-152
    select: IfcSpace
    require:
      shape: {where: {is: body}, present: true, expected: {en: a Body representation, ja: Body 形状}}
    message: {en: The room has no 3D shape (Body)., ja: 部屋に 3D 形状（Body）がありません。}
    why:
      en: The room and its interior wall, floor and ceiling surfaces are all made from its body.
      ja: 部屋とその内壁面・床面・天井面は、すべて Body 形状から作られます。
    how_to_fix:
      en: Check that the room is placed, enclosed and has a height, and export again. Delete it if it is a leftover.
      ja: 部屋が配置され、境界が閉じていて高さがあることを確認して、書き出し直してください。不要な部屋であれば削除します。
    cases:
      fail: [{set: {room.Representation: null}}, {remove: [attic_body]}]

  - id: plateau.0092.one-body
    severity: warning
    title: {en: A room has only one body, ja: 部屋の Body 形状が 1 つだけである}
    heading: {en: A room has several bodies, ja: 部屋に Body 形状が複数あります}
    remedy: exporter
    harm: shape
    source: MVD 6.3, bSJ-MVDC0092-IFC2x3
    note:
      en: Only having a body is marked as required. One shape of each category is an ordinary agreement.
      ja: 必須とされているのは Body があることだけです。種類ごとに形状を 1 つとするのは、通常の実装合意です。
    select: IfcSpace
    require:
      shape(Body): {count: {max: 1}, expected: {en: only one Body shape, ja: 1 つだけの Body 形状}}
    message: {en: "The room has {found} Body shapes.", ja: "部屋に Body 形状が{found}個あります。"}
    why:
      en: With two, a receiver has to guess which to use.
      ja: 複数あると、受け取る側はどれを使うか判断できません。
    how_to_fix: $exporter_fault
    cases:
      fail: [{append: {room_shape.Representations: {ref: hall_body}}}]

  - use: shaped
    with:
      id: "0092"
      of: $objects.room
      kinds: [brep, brep-with-voids, extruded-outline, extruded-rectangle, extruded-with-voids, clipping]
      unlisted: column_shape
      note:
        en: The list omits Clipping, but the agreement CV-2x3-152 below it names it.
        ja: 一覧に Clipping はありませんが、その下の実装合意 CV-2x3-152 に挙げられています。
      fix:
        en: >-
          Check that the room is enclosed and has a height, so that it is written as a solid. In Revit, turn on Areas and
          Volumes under Area and Volume Computations.
        ja: 部屋がソリッドとして書き出されるよう、境界が閉じていて高さがあることを確認してください。Revit では［面積と容積の計算］で容積の計算をオンにします。

  - id: plateau.0092.footprint
    severity: error
    title: {en: A Brep room has a footprint, ja: Brep の部屋に FootPrint 形状がある}
    heading: {en: A Brep room has no footprint, ja: Brep の部屋に FootPrint 形状がありません}
    remedy: auto
    harm: none
    source: MVD 6.3, bSJ-MVDC0092-IFC2x3; CV-2x3-152
    schemas: [IFC2X3]
    select: IfcSpace
    where: {shape(Body).items: {any: {type: IfcManifoldSolidBrep}}}
    require:
      footprint: {present: true, expected: {en: a FootPrint representation, ja: FootPrint 形状}}
    message:
      en: The room's body is a Brep, and it has no FootPrint shape.
      ja: 部屋の Body 形状が Brep ですが、FootPrint 形状がありません。
    why:
      en: An extrusion carries its own plan outline. A Brep does not, so the MVD requires one beside it.
      ja: 押し出し形状は平面の輪郭を持ちますが、Brep は持たないため、MVD は FootPrint を必須としています。
    how_to_fix: $fix_auto
    cases:
      fail: [{remove: [attic_footprint]}]
      pass: [{name: only misspelled, set: {attic_footprint.RepresentationIdentifier: Footprint}}]
---
concept: bSJ-MVDC0093-IFC2x3
title: {en: Room name, ja: 部屋オブジェクト：名称定義}
rules:
  - id: plateau.0093.long-name
    severity: error
    title: {en: Each room has a long name, ja: 部屋に部屋名称（LongName）がある}
    heading: {en: A room has no long name, ja: 部屋に部屋名称（LongName）がありません}
    remedy: model
    source: MVD 6.3, bSJ-MVDC0093-IFC2x3
    note: {en: Sheet 0090 marks it required., ja: シート 0090 で必須とされています。}
    select: IfcSpace
    require:
      LongName: {present: true}
    message: {en: The room has no LongName., ja: 部屋に部屋名称（LongName）がありません。}
    why:
      en: LongName is what people call the room, and what an indoor map shows. Name holds only its number.
      ja: LongName は人が読んで分かる部屋名称で、屋内マップに表示されます。Name には部屋番号を設定します。
    how_to_fix:
      en: Fill in Name on the room in Revit, or the zone's name in Archicad.
      ja: Revit では部屋の［名前］を、Archicad ではゾーン名を入力してください。
    cases:
      fail: [{set: {room.LongName: null}}, {set: {room.LongName: " 　"}}]
