templates:
  at_least_one:
    arguments: [what, of, remedy, fix]
    rules:
      - id: plateau.0011.${what}
        severity: error
        title: {en: "The file has a ${of.word}", ja: "ファイルに${of.word}がある"}
        heading: {en: "The file has no ${of.word}", ja: "ファイルに${of.word}がありません"}
        remedy: $remedy
        harm: all
        source: MVD 6.3, bSJ-MVDC0011-IFC2x3
        require:
          ${of.class}: {count: {min: 1}, expected: {en: "at least one ${of.word}", ja: "1 つ以上の${of.word}"}}
        message: {en: "The file has no ${of.word} (${of.class}).", ja: "ファイルに${of.word}（${of.class}）がありません。"}
        why:
          en: Every element reaches the city model through its storey and its building.
          ja: すべての要素は、階と建物を通じて 3D 都市モデルに対応づけられます。
        how_to_fix: $fix
        cases:
          fail: [{remove: [$of.class]}]

  # A site, building, storey or room under one of its own class.
  divided:
    arguments: [id, of]
    rules:
      - id: plateau.${id}.composition
        severity: warning
        title:
          en: A ${of.word} within a ${of.word} is of a lower composition type
          ja: ${of.word}に含まれる${of.word}の構成型が下位である
        heading: {en: "A nested ${of.word} has the wrong composition type", ja: "入れ子の${of.word}の構成型が正しくありません"}
        remedy: model
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3
        schemas: [IFC2X3]
        select: "${of.class}[parent[${of.class}]]"
        require:
          if: {parent.CompositionType: {any: {equals: COMPLEX}}}
          then:
            CompositionType: [ELEMENT, PARTIAL]
          else:
            parent.CompositionType: ELEMENT
            CompositionType: PARTIAL
        why:
          en: The order is COMPLEX, ELEMENT, PARTIAL. It tells a group from the whole, and the whole from its sections.
          ja: 構成型は COMPLEX、ELEMENT、PARTIAL の順で、グループ・全体・部分を区別します。
        how_to_fix:
          en: Make a section PARTIAL and a group COMPLEX, or take the ${of.word} out of the other one.
          ja: 部分には PARTIAL、グループには COMPLEX を設定するか、${of.word}の入れ子をやめてください。
        cases:
          fail:
            - add:
                section: {"${of.class}": {Name: Section, CompositionType: ELEMENT}}
                link: {IfcRelAggregates: {RelatingObject: {ref: $of.handle}, RelatedObjects: [{ref: section}]}}
          pass:
            - add:
                section: {"${of.class}": {Name: Section, CompositionType: PARTIAL}}
                link: {IfcRelAggregates: {RelatingObject: {ref: $of.handle}, RelatedObjects: [{ref: section}]}}

  belongs_to:
    arguments: [id, of, upper, parents, needs, cases]
    defaults: {where: {type: IfcSpatialStructureElement}}
    rules:
      - id: plateau.${id}.parent
        severity: warning
        title: {en: "Each ${of.word} belongs to a ${upper}", ja: "${of.word}が${upper}に属している"}
        heading: {en: "A ${of.word} does not belong to a ${upper}", ja: "${of.word}が${upper}に属していません"}
        remedy: model
        remedies:
          - where: {parent: {count: 0}, container: {type: $parents}}
            remedy: auto
        harm: lost
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3
        select: $of.class
        where: $where
        needs: $needs
        require:
          parent: {type: $parents}
        same_as: [ifc.where.IfcSpatialStructureElement.WR41]
        message: {en: "The ${of.word} does not belong to a ${upper}.", ja: "${of.word}が${upper}に属していません。"}
        why:
          en: >-
            A receiver walks down from the project through site, building, storey and room by IfcRelAggregates, and
            misses what is elsewhere.
          ja: 受け取る側は IfcRelAggregates をたどって、プロジェクト、敷地、建物、階、部屋の順に読み込みます。この階層から外れたものは見落とされます。
        how_to_fix:
          en: >-
            Put the ${of.word} under a ${upper} in the model's tree (in Archicad, the IFC Project Manager), and export the
            whole model rather than a selection.
          ja: モデルの階層（Archicad では IFC プロジェクトマネージャー）で${of.word}を${upper}の下に置き、一部ではなくモデル全体を書き出してください。
        cases: $cases
---
concept: bSJ-MVDC0011-IFC2x3
title: {en: Spatial structure, ja: 空間構造定義}
rules:
  - id: plateau.0011.project
    severity: error
    title: {en: The file has exactly one project, ja: ファイルにプロジェクトがちょうど 1 つある}
    heading: {en: The file does not have exactly one project, ja: ファイルのプロジェクトが 1 つではありません}
    remedy: model
    harm: all
    source: MVD 6.3, bSJ-MVDC0011-IFC2x3
    require:
      IfcProject: {count: 1, expected: {en: exactly one project, ja: ちょうど 1 つのプロジェクト}}
    same_as: [ifc.where.IfcSingleProjectInstance]
    message:
      en: The file has {found} projects (IfcProject), and must have exactly one.
      ja: ファイルにプロジェクト（IfcProject）が{found}個あります。1 つにしてください。
    why:
      en: The project holds the units, the coordinate system and the map position of everything in the file.
      ja: プロジェクトは、ファイル全体の単位系、座標系、地図上の位置を保持します。
    how_to_fix:
      en: Export one model to one file. To combine models, link them in the authoring tool instead of joining IFC files.
      ja: 1 つのモデルを 1 つのファイルに書き出してください。複数のモデルをまとめる場合は、IFC ファイルを連結せず、BIM ソフト上で統合します。
    cases:
      fail: [{remove: [project]}, {add: {second: {IfcProject: {Name: Second}}}}]

  - use: at_least_one
    with: {what: building, of: $objects.building, remedy: exporter, fix: $exporter_fault}

  - use: at_least_one
    with:
      what: storey
      of: $objects.storey
      remedy: model
      fix:
        en: Define storeys and put the elements on them. In Revit, tick Building Story on each level that is a floor.
        ja: 階を定義し、要素を階に配置してください。Revit では、階にあたるレベルの［建物の階］をオンにします。
---
concept: bSJ-MVDC0012-IFC2x3
title: {en: Project and site, ja: 空間構造定義：プロジェクトと敷地}
rules:
  - use: belongs_to
    with:
      id: "0012"
      of: $objects.site
      upper: {en: project, ja: プロジェクト}
      parents: [IfcProject, IfcSite]
      needs: [plateau.0011.project]
      cases: {fail: [{remove: [project_parts]}]}
  - use: divided
    with: {id: "0012", of: $objects.site}
---
concept: bSJ-MVDC0013-IFC2x3
title: {en: Project and building, ja: 空間構造定義：プロジェクトと建物}
note:
  en: This sheet applies when the file has no site, and 0014 when it has one.
  ja: ファイルに敷地がなければこのシートを、あれば 0014 を適用します。
rules:
  - use: belongs_to
    with:
      id: "0013"
      of: $objects.building
      where: {IfcSite: {count: 0}}
      upper: {en: project, ja: プロジェクト}
      parents: [IfcProject, IfcBuilding]
      needs: [plateau.0011.project]
      cases:
        fail: [{remove: [site]}]
        pass: [{set: {site_parts.RelatingObject: {ref: project}}, remove: [site]}]
---
concept: bSJ-MVDC0014-IFC2x3
title: {en: Site and building, ja: 空間構造定義：敷地と建物}
rules:
  - use: belongs_to
    with:
      id: "0014"
      of: $objects.building
      where: {IfcSite: {count: {min: 1}}}
      upper: $objects.site.word
      parents: [IfcSite, IfcBuilding]
      needs: []
      cases: {fail: [{remove: [site_parts]}, {set: {site_parts.RelatingObject: {ref: project}}}]}
  - use: divided
    with: {id: "0014", of: $objects.building}
---
concept: bSJ-MVDC0015-IFC2x3
title: {en: Building and storey, ja: 空間構造定義：建物と建物階}
rules:
  - use: belongs_to
    with:
      id: "0015"
      of: $objects.storey
      upper: $objects.building.word
      parents: [IfcBuilding, IfcBuildingStorey]
      needs: [plateau.0011.building]
      cases: {fail: [{set: {building_parts.RelatingObject: {ref: site}}}]}
  - use: divided
    with: {id: "0015", of: $objects.storey}

  - id: plateau.0015.storeys
    severity: info
    title: {en: Each building has storeys, ja: 建物に階がある}
    heading: {en: A building has no storeys, ja: 建物に階がありません}
    remedy: model
    source: MVD 6.3, bSJ-MVDC0015-IFC2x3
    select: IfcBuilding
    needs: [plateau.0011.storey]
    require:
      "parts[IfcBuildingStorey, IfcBuilding]": {count: {min: 1}, expected: {en: at least one storey, ja: 1 つ以上の階}}
    message: {en: The building has no storeys., ja: この建物には階がありません。}
    why:
      en: A building without storeys usually becomes an empty one in the city model.
      ja: 階のない建物は、通常、3D 都市モデルで中身のない建物になります。
    how_to_fix:
      en: Give the building its storeys, or leave it out of the export.
      ja: 建物に階を設定するか、この建物を書き出しの対象から外してください。
    cases:
      fail: [{add: {annex: {IfcBuilding: {Name: Annex, CompositionType: ELEMENT}}}}]
---
concept: bSJ-MVDC0094-IFC2x3
aliases: [bSJ-MVDC0096-IFC2x3]
title: {en: Storey and room, ja: 空間構造定義：建物階と部屋}
note:
  en: The index calls this concept 0096 and its sheet 0094. Sheet 0090 lets an outdoor space belong to the site.
  ja: このコンセプトの番号は、一覧では 0096、シートでは 0094 です。シート 0090 は、屋外の空間が敷地に属することを認めています。
rules:
  - use: belongs_to
    with:
      id: "0094"
      of: $objects.room
      where:
        not: {parent: {type: IfcSite}, "first(InteriorOrExteriorSpace, predefined_type)": EXTERNAL}
      upper: $objects.storey.word
      parents: [IfcBuildingStorey, IfcSpace]
      needs: [plateau.0011.storey]
      cases:
        fail: [{remove: [upper_parts]}, {set: {upper_parts.RelatingObject: {ref: site}}}]
        pass: [{set: {upper_parts.RelatingObject: {ref: site}, attic.InteriorOrExteriorSpace: EXTERNAL}}]
  - use: divided
    with: {id: "0094", of: $objects.room}
---
concept: bSJ-MVDC0016-IFC2x3
title: {en: Storey and elements, ja: 空間関係定義：建物階と建物要素}
checked_by:
  - plateau.0105.part-contained
  - plateau.0130.part-contained
  - plateau.0139.part-contained
  - plateau.0148.part-contained
rules:
  - id: plateau.0016.contained
    severity: warning
    title: {en: Each element is in the spatial structure, ja: 要素が空間構造に所属している}
    heading: {en: An element is on no storey, ja: 要素がどの階にも所属していません}
    remedy: model
    harm: lost
    source: MVD 6.3, bSJ-MVDC0016-IFC2x3
    note:
      en: A part belongs through its whole. A virtual element is only the boundary between two rooms.
      ja: 構成要素は親要素を通して所属します。仮想要素は、部屋どうしの境界にすぎません。
    select: IfcElement
    except: [IfcFeatureElement, IfcVirtualElement]
    where: {"(parent | host)[IfcElement]": {count: 0}}
    needs: [plateau.0011.storey]
    require:
      container: {present: true, expected: {en: "a storey, room, building or site", ja: 階、部屋、建物、敷地のいずれか}}
    message: {en: The element is on no storey., ja: この要素はどの階にも所属していません。}
    why:
      en: A receiver gathers elements storey by storey, and misses one that is on none.
      ja: 受け取る側は階ごとに要素を集めるため、どの階にも所属しない要素は見落とされます。
    how_to_fix:
      en: Give the element a level (Revit) or a home story (Archicad), and make sure that this storey is exported.
      ja: 要素にレベル（Revit）または配置フロア（Archicad）を設定し、その階が書き出されることを確認してください。
    cases:
      fail: [{remove: [room_contents]}]

  - id: plateau.0016.once
    severity: error
    title: {en: An element is contained only once, ja: 要素の所属先が 1 つだけである}
    heading: {en: An element is contained in several places, ja: 要素が複数の空間構造に所属しています}
    remedy: exporter
    remedies:
      - where: {distinct(container): {count: 1}}
        remedy: auto
    harm: shape
    source: MVD 6.3, bSJ-MVDC0016-IFC2x3
    select: IfcElement
    require:
      container: {count: {max: 1}, expected: {en: one place that contains it, ja: 1 つだけの所属先}}
    same_as: [ifc.schema.inverse-cardinality]
    message: {en: The element is contained in more than one place., ja: この要素は複数の空間構造に所属しています。}
    why:
      en: An element that is in a storey and also in a room, or in two storeys, is converted twice.
      ja: 階と部屋の両方、または 2 つの階に所属する要素は、二重に変換されます。
    how_to_fix: $fix_auto_or_export
    cases:
      fail: [{append: {room_contents.RelatedElements: {ref: column}}}]

  - id: plateau.0016.opening
    severity: error
    title: {en: Openings and ports are not contained, ja: 開口とポートが空間構造に所属していない}
    heading: {en: An opening or a port is contained in a storey, ja: 開口やポートが空間構造に所属しています}
    remedy: exporter
    remedies:
      - where: {voided: {present: true}}
        remedy: auto
    harm: shape
    source: MVD 6.3, bSJ-MVDC0016-IFC2x3; CV-2x3-159, CV-2x3-169
    select: [IfcFeatureElement, IfcDistributionPort]
    require:
      container: {count: 0, expected: {en: no place that contains it, ja: 所属先の空間構造なし}}
    message:
      en: This {class} is contained in the spatial structure, and must belong only to its element.
      ja: この{class}は空間構造に所属しています。親要素だけに関連付けてください。
    why:
      en: Listed on a storey, an opening may be taken for a solid element that blocks its own hole.
      ja: 階に所属する開口は、穴をふさぐ実体の要素として扱われることがあります。
    how_to_fix: $fix_auto_or_export
    cases:
      fail: [{append: {storey_contents.RelatedElements: {ref: opening}}}]

  - id: plateau.0016.part
    severity: error
    title: {en: A part is not contained beside its whole, ja: 子要素が空間構造に直接所属していない}
    heading: {en: A part is contained beside its whole, ja: 子要素が空間構造に直接所属しています}
    remedy: auto
    harm: shape
    source: MVD 6.3, bSJ-MVDC0016-IFC2x3; CV-2x3-158
    note:
      en: The parts of curtain walls, stairs, roofs and ramps are judged under their own sheets.
      ja: カーテンウォール、階段、屋根、スロープの構成要素は、それぞれのシートで判定します。
    select: "IfcElement[parent[IfcElement]][not parent[IfcCurtainWall, IfcStair, IfcRoof, IfcRamp]]"
    require:
      container: {count: 0, expected: {en: no place that contains it, ja: 所属先の空間構造なし}}
    message: $contained_part.message
    why: $contained_part.why
    how_to_fix: $contained_part.fix
    cases:
      fail: [{add: {link: {IfcRelAggregates: {RelatingObject: {ref: proxy}, RelatedObjects: [{ref: beam}]}}}}]

  - id: plateau.0016.flight
    severity: error
    title: {en: A flight or element part does not stand alone, ja: 階段・スロープのフライトや部材パーツが単独で所属していない}
    heading: {en: A flight or an element part stands alone, ja: フライトや部材パーツが単独で所属しています}
    remedy: model
    harm: lost
    source: MVD 6.3, bSJ-MVDC0016-IFC2x3; CV-2x3-169
    select: [IfcStairFlight, IfcRampFlight, IfcBuildingElementPart]
    where: {"parent[IfcElement]": {count: 0}}
    require:
      container: {count: 0, expected: {en: no place that contains it, ja: 所属先の空間構造なし}}
    message:
      en: This {class} stands alone in the spatial structure, and must be part of a stair, ramp or other element.
      ja: この{class}は単独で空間構造に所属しています。階段やスロープなどの構成要素にしてください。
    why:
      en: These classes are only ever parts. A receiver looks for them under their whole.
      ja: これらのクラスは必ず子要素として使われ、受け取る側は親要素の下を探します。
    how_to_fix:
      en: Export the element as IfcStair, IfcRamp or IfcWall (Export to IFC As in Revit, its classification in Archicad).
      ja: 要素を IfcStair、IfcRamp、IfcWall などとして書き出してください（Revit では IFC の書き出しクラス、Archicad では分類で指定します）。
    cases:
      fail: [{retype: {beam: IfcStairFlight}}]

  - id: plateau.0016.flight-whole
    severity: warning
    title: {en: A flight is a part of a stair or a ramp, ja: フライトが階段またはスロープの子要素である}
    heading: {en: A flight is a part of the wrong kind of element, ja: フライトの親要素が階段・スロープではありません}
    remedy: model
    harm: shape
    source: MVD 6.3, bSJ-MVDC0016-IFC2x3; CV-2x3-169
    select: ["IfcStairFlight[parent[IfcElement]]", "IfcRampFlight[parent[IfcElement]]"]
    require:
      if: {type: IfcStairFlight}
      then: {if: {"repeat(parent)[IfcStair]": {count: 0}}, then: {parent: {type: IfcStair}}, else: {present: true}}
      else: {if: {"repeat(parent)[IfcRamp]": {count: 0}}, then: {parent: {type: IfcRamp}}, else: {present: true}}
    message:
      en: This {class} is a part of {found}, and must be a part of an {expected}.
      ja: この{class}の親要素が{found}です。{expected}にしてください。
    why:
      en: A part is converted with its whole, so this flight becomes a piece of something that is no stair or ramp.
      ja: 子要素は親要素と一緒に変換されるため、このフライトは階段やスロープ以外のものの一部になります。
    how_to_fix:
      en: Take the flight out of that element, or export that element as IfcStair or IfcRamp.
      ja: フライトをその要素から外すか、親要素を IfcStair または IfcRamp として書き出してください。
    cases:
      fail:
        - set: {stair_parts.RelatingObject: {ref: partition}}
        - set: {ramp_parts.RelatingObject: {ref: stair}}

  - id: plateau.0016.storey
    severity: info
    title: {en: An element is on a storey or in a room, ja: 要素が階または部屋に所属している}
    heading: {en: "An element belongs to the building or site, not a storey", ja: 要素が階ではなく建物や敷地に所属しています}
    remedy: model
    source: MVD 6.3, bSJ-MVDC0016-IFC2x3
    note:
      en: The sheet calls the storey usual, and lets a stair belong to the building.
      ja: シートは、通常は階に所属するとしたうえで、階段が建物に所属することも認めています。
    select: IfcElement[container]
    except: [IfcFeatureElement]
    needs: [plateau.0011.storey, plateau.0016.once]
    require:
      if: {type: IfcStair}
      then: {container: {type: [IfcBuildingStorey, IfcSpace, IfcBuilding]}}
      else: {container: {type: [IfcBuildingStorey, IfcSpace]}}
    message:
      en: The element belongs directly to the building or the site, not to a storey.
      ja: この要素は階ではなく、建物または敷地に直接所属しています。
    why:
      en: Only what is on a storey joins that storey's group in CityGML.
      ja: CityGML で階のグループに入るのは、階に所属する要素だけです。
    how_to_fix:
      en: Give the element a level (Revit) or a home story (Archicad), unless it really belongs to the site.
      ja: 外構の要素でなければ、レベル（Revit）または配置フロア（Archicad）を設定してください。
    cases:
      fail: [{set: {room_contents.RelatingStructure: {ref: building}}}]

  - id: plateau.0016.curtain-wall
    severity: warning
    title: {en: A curtain wall is on its lowest storey, ja: カーテンウォールが一番下の階に所属している}
    heading: {en: A curtain wall is not on its lowest storey, ja: カーテンウォールが一番下の階に所属していません}
    remedy: model
    source: MVD 6.3, bSJ-MVDC0016-IFC2x3
    select: IfcCurtainWall
    check: lowest_storey
    why:
      en: A curtain wall that spans storeys is looked for on the one where it starts.
      ja: 複数の階にまたがるカーテンウォールは、始まりの階にあるものとして扱われます。
    how_to_fix:
      en: Set its base constraint (Revit) or home story (Archicad) to the storey where it starts, with no large offset.
      ja: 基準レベル（Revit）または配置フロア（Archicad）を、カーテンウォールが始まる階に設定し、大きなオフセットをなくしてください。
    cases:
      fail: [{set: {storey_contents.RelatingStructure: {ref: upper}}}]
      pass:
        - name: hangs one metre below its storey
          set:
            storey_contents.RelatingStructure: {ref: upper}
            curtain_wall_axes.Location: {IfcCartesianPoint: {Coordinates: [5600.0, 0.0, 2000.0]}}
