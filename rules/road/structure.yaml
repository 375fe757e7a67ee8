tables:
  # What each space may be a part of. A road may be divided into roads, and a cross-section into smaller ones.
  road_spaces:
    IfcCivilSpatialStructureElement_K: [IfcProject, IfcSite, IfcCivilSpatialStructureElement_K]
    # KICT puts stations and cross-sections on one level (3.3.3 (3)), so either may hold the other.
    IfcCivilSpatialBoundary_K: [IfcCivilSpatialStructureElement_K, IfcCivilSpatialBoundary_K]
    IfcRoad: [IfcProject, IfcSite, IfcFacility, IfcFacilityPart]
    IfcRoadPart: [IfcRoad, IfcBridge, IfcFacilityPart]

paths:
  roads: IfcCivilSpatialStructureElement_K | IfcRoad
  # The release candidates of IFC 4.3 have no IfcRoadPart.
  road_parts: IfcRoadPart | (only IfcFacilityPart)[PredefinedType[IfcRoadPartTypeEnum]]
  road_spaces: roads | road_parts | IfcCivilSpatialBoundary_K
  components: (parts | nested)[IfcElement]

templates:
  road_element_rule:
    arguments: [id, title, heading, remedy, require, message, why, how_to_fix, cases]
    defaults:
      severity: error
      harm: data
      source: Derived from 3.3.3
      where: {present: true}
      except: [IfcVirtualElement]
      needs: []
      same_as: []
    rules:
      - id: road.${id}
        severity: $severity
        source: $source
        title: $title
        heading: $heading
        remedy: $remedy
        harm: $harm
        select: {check: road_elements, with: {structures: $road_structures, scope: $road_scope}}
        except: $except
        where: $where
        needs: $needs
        same_as: $same_as
        require: $require
        message: $message
        why: $why
        how_to_fix: $how_to_fix
        cases: $cases

adjust:
  - rules: [road.structure.station]
    where: {type: IfcFacilityPart}
    severity: info
    note:
      en: IFC 4.3 itself allows a lateral part along the whole road.
      ja: IFC 4.3 自体は、道路全長にわたる横断方向の区分を認めています。
---
concept: "3.3.3"
title: {en: The structure of a road model, ja: 道路モデルの基本構成}
note:
  en: The section describes KICT's own sample. Its pattern is read as site, road, station, cross-section and element.
  ja: この節は KICT のサンプルモデルの分析です。その構成を、敷地、道路、測点、横断区分、要素の階層として解釈しています。
rules:
  - id: road.structure.present
    severity: warning
    source: Derived from 3.3.3
    note:
      en: A warning, as an alignment may be delivered on its own.
      ja: 線形は単独で納品されることがあるため、警告とします。
    title: {en: The model holds the elements of a road, ja: モデルに道路の要素がある}
    heading: {en: The model holds no element of a road, ja: モデルに道路の要素がありません}
    remedy: model
    harm: lost
    require:
      IfcElement:
        where: {is: road_element}
        present: true
        expected: {en: an element of a road, ja: 道路の要素}
    message:
      en: The model holds no element of a road, so no structure and none of its sets is checked.
      ja: モデルに道路の要素がないため、構造物とその属性情報は検査していません。
    why:
      en: With nothing to judge, a file that passes says nothing about the road.
      ja: 検査の対象がなければ、合格しても道路モデルとして正しいことにはなりません。
    how_to_fix:
      en: Export the road with its elements. In IFC4 or IFC2X3, give each proxy an ObjectType or a Name such as 側溝.
      ja: 道路とその要素を出力してください。IFC4 や IFC2X3 では、代理オブジェクトの ObjectType か名称に「側溝」などの構造物名を付けてください。
    cases:
      fail:
        - {model: alignment_layouts}
        - {remove: [IfcElement], name: spaces with nothing in them}
        - {model: road_proxies, set: {IfcElement.Name: 基礎, IfcPropertySetDefinition.Name: Other}}
      pass: [{model: road_proxies}]

  - id: road.structure.road
    severity: warning
    source: Derived from 3.3.3
    title: {en: The elements of a road come with a road space, ja: 道路の要素とともに道路の空間がある}
    heading: {en: The model has no road space, ja: 道路の空間がありません}
    remedy: model
    schemas: [IFCROAD_KICT, IFC4X3]
    where:
      count(road_spaces): 0
      IfcElement: {any: {is: road_element}}
    require:
      roads: {present: true, expected: {en: an IfcRoad or an IfcRoad_K, ja: IfcRoad または IfcRoad_K}}
    message: {en: The model has elements of a road but no road., ja: 道路の要素はありますが、道路の空間がありません。}
    why:
      en: Software starts from the road to find its stations, cross-sections and elements.
      ja: ソフトウェアは、道路の空間から測点、横断区分、要素をたどります。
    how_to_fix:
      en: Add a road to the site, and put the elements in it or in its parts.
      ja: 敷地の下に道路の空間を作り、要素をその中か下位の空間に格納してください。
    cases:
      fail: [{remove: [road_spaces]}, {model: road_ifc4x3, remove: [road_spaces]}]

  - id: road.structure.parent
    source: Derived from 3.3.3 and 6.1.5
    title: {en: Each space has its place in the road's tree, ja: 各空間が道路の空間構成の正しい位置にある}
    heading: {en: A space is in the wrong place in the road's tree, ja: 空間の集約先が違います}
    remedy: model
    harm: lost
    select: road_spaces
    same_as: [ifc.where.IfcSpatialStructureElement.WR41]
    require:
      all:
        - for_each: $road_spaces
          if: {type: $key}
          then: {parent: {type: $row}}
        - if: {type: only IfcFacilityPart}
          then: {parent: {type: $road_spaces.IfcRoadPart}}
    message: {en: "This {class} is not part of the right space.", ja: "この {class} が正しい上位の空間に集約されていません。"}
    why:
      en: Software walks from the site through roads and stations to cross-sections, and misses what is off that path.
      ja: ソフトウェアは、敷地から道路、測点、横断区分の順に空間をたどるため、その経路にない空間は見落とされます。
    how_to_fix:
      en: Make it a part of a space of the expected class, with IfcRelAggregates.
      ja: IfcRelAggregates で、期待されるクラスの空間に集約してください。
    cases:
      fail:
        - {remove: [road.Decomposes]}
        - {set: {station.Decomposes.RelatingObject: {ref: site}}}
        - {remove: [carriageway.Decomposes]}
        - {model: road_ifc4x3, set: {station.Decomposes.RelatingObject: {ref: site}}}
      pass:
        - name: stations inside a strip
          set: {side.Decomposes.RelatingObject: {ref: road}, station.Decomposes.RelatingObject: {ref: side}}

  - id: road.structure.site
    severity: warning
    source: Derived from 3.3.3 (1)
    note:
      en: A warning, as IFC itself lets a project hold a road directly, and nothing is lost by it.
      ja: IFC 自体はプロジェクトの直下に道路を置くことを認めており、失われる情報もないため、警告とします。
    title: {en: A road is part of a site, ja: 道路が敷地の下にある}
    heading: {en: A road is not part of a site, ja: 道路が敷地の下にありません}
    remedy: model
    select: roads
    needs: [road.structure.parent]
    require:
      parent: {not: {type: IfcProject}, expected: IfcSite}
    message: {en: The road is directly under the project., ja: 道路が敷地を介さず、プロジェクトの直下にあります。}
    why:
      en: In the report's pattern the project holds a site, and the site holds the roads.
      ja: 報告書の基本構成では、プロジェクトの下に敷地を置き、その下に道路を置きます。
    how_to_fix:
      en: Put an IfcSite between the project and the road.
      ja: プロジェクトと道路の間に IfcSite を置いてください。
    cases:
      fail:
        - {set: {road.Decomposes.RelatingObject: {ref: project}}}
        - {model: road_ifc4x3, set: {road.Decomposes.RelatingObject: {ref: project}}}

  - id: road.structure.station
    severity: warning
    source: Derived from 3.3.3 (3)
    title: {en: A cross-section space is part of a station, ja: 横断区分の空間が測点の空間の下にある}
    heading: {en: A cross-section space is in no station, ja: 横断区分の空間が測点の下にありません}
    remedy: model
    select: [IfcLinearRefSpace_K, "road_parts[UsageType = 'LATERAL']"]
    needs: [road.structure.parent]
    # In IFC 4.3, a part along the whole road is sound if the stretches are inside it.
    where:
      count(repeat(parts)[UsageType = 'LONGITUDINAL']): 0
    require:
      parent:
        not: {type: [IfcCivilSpatialStructureElement_K, IfcRoad]}
        expected: {en: the space of a station or a stretch, ja: 測点または区間の空間}
    message:
      en: This cross-section space is directly under the road, in no station.
      ja: 横断区分の空間が、測点の空間を介さず道路の直下にあります。
    why:
      en: In the report's pattern a road is divided by station first, so that each element has a place along it.
      ja: 報告書の基本構成では、道路をまず測点で区分するため、各要素の縦断方向の位置がわかります。
    how_to_fix:
      en: Put it under an IfcCurvlinearNodeSpace_K or, in IFC 4.3, under a LONGITUDINAL IfcRoadPart.
      ja: IfcCurvlinearNodeSpace_K（IFC 4.3 では UsageType が LONGITUDINAL の IfcRoadPart）の下に移してください。
    cases:
      fail:
        - {set: {side.Decomposes.RelatingObject: {ref: road}}}
        - {model: road_ifc4x3, set: {side.Decomposes.RelatingObject: {ref: road}}}

  - use: road_element_rule
    with:
      id: structure.contained
      title: {en: An element is in one space, ja: 要素が 1 つの空間に格納されている}
      heading: {en: "An element is in no space, or in two", ja: "要素の格納先がないか、重複しています"}
      remedy: model
      harm: lost
      except: [IfcVirtualElement, IfcFeatureElement]
      same_as: [ifc.schema.inverse-cardinality]
      # A part of an assembly is where the assembly is.
      require:
        first(container, (parent | host)[IfcElement]):
          count: 1
          expected: {en: one space, ja: 1 つの空間}
      message:
        en: The element is contained in {found} spaces, and must be in one.
        ja: この要素を格納している空間が {found} 個です。要素は 1 つの空間に格納する必要があります。
      why:
        en: Software finds an element through its space. One in no space is missed, and one in two is counted twice.
        ja: ソフトウェアは空間から要素を探します。どの空間にもない要素は見落とされ、2 つの空間にある要素は二重に数えられます。
      how_to_fix:
        en: Relate it to one space with IfcRelContainedInSpatialStructure, or make it a part of an element that is.
        ja: IfcRelContainedInSpatialStructure で 1 つの空間に格納するか、格納済みの要素の部品にしてください。
      cases:
        fail:
          - {remove: [surface.ContainedInStructure]}
          - {append: {surface.ContainedInStructure.RelatedElements: {ref: basin}}}
          - {model: road_ifc4x3, remove: [basin.ContainedInStructure]}
          - {model: road_proxies, remove: [basin.ContainedInStructure]}

  - use: road_element_rule
    with:
      id: structure.in-road
      severity: warning
      title: {en: An element of the road is in one of the road's spaces, ja: 道路の要素が道路の空間に格納されている}
      heading: {en: An element of the road is outside the road's spaces, ja: 道路の要素が道路の空間の外にあります}
      remedy: model
      needs: [road.structure.contained]
      # Terrain and what else stands on the site may stay there, and a footing may be that of any of them.
      where:
        (IfcRoad[0] | IfcCivilSpatialStructureElement_K[0]): {present: true}
        container: {present: true}
        any:
          - type: [IfcRoadElement_K, IfcEarthworkElement_K, IfcGutterFitting_K]
          - {check: road_elements, with: {structures: $road_structures, scope: $road_scope, of: pavement}}
          - for_each: $road_structures
            include: $row.own_sets?
            check: road_elements
            with: {structures: $road_structures, scope: $road_scope, of: $key}
      require:
        container:
          not: {type: [IfcSite, IfcBuilding, IfcBuildingStorey]}
          expected: {en: the road or one of its spaces, ja: 道路またはその下位の空間}
      message: {en: The element is contained outside the road., ja: 要素が道路の外の空間に格納されています。}
      why:
        en: An element outside the road's spaces has no station, and is left out of the road's quantities.
        ja: 道路の空間にない要素は測点との対応がわからず、道路の数量からも漏れます。
      how_to_fix:
        en: Move it to the station or the cross-section space that it stands in.
        ja: 要素が位置する測点または横断区分の空間に移してください。
      cases:
        fail:
          - {set: {surface.ContainedInStructure.RelatingStructure: {ref: site}}}
          - {model: road_ifc4x3, set: {kerb.ContainedInStructure.RelatingStructure: {ref: site}}}
          - {model: road_ifc4x3, set: {surface.ContainedInStructure.RelatingStructure: {ref: site}}, found: IfcSite}
        pass:
          - name: the footing of something else
            add:
              pad: {IfcFooting: {Name: 東屋基礎}}
              on_site: {IfcRelContainedInSpatialStructure: {RelatingStructure: {ref: site}, RelatedElements: [{ref: pad}]}}
        not_applicable: [{model: road_proxies}]

  - use: road_element_rule
    with:
      id: structure.shape
      source: 3.3.3 (3), figure 3.12
      title: {en: An element has a shape, ja: 要素に形状がある}
      heading: {en: An element has no shape, ja: 要素に形状がありません}
      remedy: model
      harm: lost
      # A borehole or a ground model is a record, and no part of the road.
      except: [IfcVirtualElement, IfcGeotechnicalElement]
      # The shape may be on the whole or on its parts. Dimensions in a set do not stand for one, as the report takes
      # the handing over of shapes for the model's main purpose (chapter 5).
      where:
        count(components): 0
        count(repeat((parent | host)[IfcElement]).shape.Items): 0
      require:
        if: {ObjectPlacement: {present: true}}
        then: {shape.Items: {present: true, expected: {en: a shape, ja: 形状}}}
        else: {shape.Items: {present: true, expected: {en: a placement and a shape, ja: 配置と形状}}}
      message: {en: "The element lacks {expected}.", ja: "要素に{expected}がありません。"}
      why:
        en: An element without a shape cannot be seen or measured. The report found such elements in KICT's own sample.
        ja: 形状のない要素は、表示も数量算出もできません。報告書は、KICT のサンプルモデルでこの不備を指摘しています。
      how_to_fix:
        en: Export its geometry with a placement, or leave the element out. In an assembly, the whole or the parts may have it.
        ja: 配置と形状を出力するか、要素を出力対象から外してください。組立要素では、全体か部品のどちらかに形状があれば十分です。
      cases:
        fail:
          - {set: {surface.Representation: null}, found: lacks a shape}
          - {set: {surface.Representation: null, surface.ObjectPlacement: null}, found: a placement and a shape}
          - {model: road_ifc4x3, set: {kerb.Representation: null}}
          - {model: road_proxies, set: {kerb.Representation: null}}
        pass:
          - {model: road_ifc4x3, add: {log: {IfcBorehole: {Name: B-1}}}}
          - name: a layer of a pavement that is drawn whole
            model: road_ifc4x3
            add:
              layer: {IfcCourse: {Name: タックコート}}
              whole: {IfcRelAggregates: {RelatingObject: {ref: surface}, RelatedObjects: [{ref: layer}]}}

  - use: road_element_rule
    with:
      id: structure.placement
      source: 3.3.3 (3), figure 3.12
      title: {en: An element has a placement, ja: 要素に配置がある}
      heading: {en: An element has no placement, ja: 要素に配置がありません}
      remedy: model
      harm: shape
      same_as: [ifc.where.IfcProduct.*]
      # With no shape either, the rule above says so.
      where: {shape.Items: {present: true}}
      require:
        ObjectPlacement: {present: true}
      message: {en: The element has a shape but no placement., ja: 要素に形状はありますが、配置がありません。}
      why:
        en: A shape is measured from its element's placement, so without one it has no position.
        ja: 形状の座標は要素の配置を基準とするため、配置がないと位置が決まりません。
      how_to_fix:
        en: Give it an ObjectPlacement. For a shape in the project's coordinates, one at the origin is enough.
        ja: ObjectPlacement を設定してください。形状がプロジェクト座標で書かれていれば、原点の配置で構いません。
      cases:
        fail: [{set: {surface.ObjectPlacement: null}}, {model: road_proxies, set: {kerb.ObjectPlacement: null}}]
---
concept: "3.3.4"
title: {en: How alignments are written, ja: 線形の記述}
rules:
  - id: road.alignment.attribute-order
    source: 3.3.4 (3), figures 3.14 to 3.16
    title: {en: An alignment's attributes are in the schema's order, ja: 線形の属性がスキーマの順序で並んでいる}
    heading: {en: An alignment's attributes are in the wrong order, ja: 線形の属性の順序が違います}
    remedy: model
    harm: shape
    select: IfcAlignment
    check: alignment_attribute_order
    with: {tolerance: $alignment_position_tolerance}
    same_as:
      [ifc.schema.attribute-order, ifc.schema.attribute-type, ifc.schema.required,
       ifc.where.IfcPositiveLengthMeasure.*]
    why:
      en: >-
        Attributes are known only by their position, so software reads a station as a gradient, or cannot read the
        alignment at all. The report found this in the output of KICT's converter for Civil 3D.
      ja: >-
        属性は並び順だけで識別されるため、追加距離が勾配として読まれたり、線形を読み込めなかったりします。報告書は、KICT の Civil 3D 用コンバーターの出力でこの不整合を指摘しています。
    how_to_fix:
      en: Write the values in the expected order, and report the fault to the maker of the exporter.
      ja: 期待される順序に値を並べ替え、書き出し機能の開発元に不具合を報告してください。
    cases:
      fail:
        - name: figure 3.14
          set:
            IfcAlignment2DHorizontal.StartDistAlong: {step: "(#1)"}
            IfcAlignment2DHorizontal.Segments: {step: "-225.2447"}
          found: StartDistAlong holds what fits Segments
        - name: figure 3.15
          set:
            IfcLineSegment2D[0].StartPoint: {step: "225.24465919216"}
            IfcLineSegment2D[0].SegmentLength: null
          found: StartPoint holds what fits SegmentLength
        - name: figure 3.16
          set:
            IfcAlignment2DVerSegLine[0].StartDistAlong: 67.81
            IfcAlignment2DVerSegLine[0].StartHeight: 0.00497894736842103
            IfcAlignment2DVerSegLine[0].StartGradient: 2500
          found: StartGradient holds what fits StartDistAlong
      pass:
        - {name: a gradient in per cent, set: {"IfcAlignment2DVerSegLine[0].StartGradient": 2}}
      not_applicable: [{model: road_ifc4x3}]
---
concept: "6.2"
title: {en: The schema, ja: スキーマ}
rules:
  - id: road.class.user-defined
    source: Derived from 6.2 and IFC USERDEFINED
    title: {en: A user-defined type says what it is, ja: ユーザー定義のタイプに名称がある}
    heading: {en: A user-defined type does not say what it is, ja: ユーザー定義のタイプに名称がありません}
    remedy: model
    select: IfcObjectDefinition[PredefinedType = 'USERDEFINED', PredefinedType = 'USER_DEFINED']
    where:
      any:
        - class: {pattern: ".*_K"}
        - type: [IfcRoad, IfcRoadPart]
        - self | occurrences: {any: {is: road_element}}
    same_as: [ifc.where.*.CorrectPredefinedType, ifc.where.*.HasObjectType]
    require:
      ObjectType | ElementType | ResourceType | type.ElementType | type.ResourceType:
        any: {present: true}
        expected: {en: "text in ObjectType (on a type, ElementType)", ja: ObjectType（タイプでは ElementType）の名称}
    message:
      en: The predefined type is USERDEFINED, but nothing says what the type is.
      ja: 定義済みタイプが USERDEFINED ですが、そのタイプの名称がありません。
    why:
      en: USERDEFINED only says that the type is named elsewhere.
      ja: USERDEFINED は、タイプの名称が別の属性に書かれていることを示すだけの値です。
    how_to_fix:
      en: Name the type in ObjectType, or in a type object's ElementType, or choose one of the listed types.
      ja: ObjectType（タイプオブジェクトでは ElementType）に名称を入力するか、列挙値から該当するものを選んでください。
    cases:
      fail:
        - {set: {surface.PredefinedType: USERDEFINED}}
        - {set: {station.PredefinedType: USERDEFINED, station.ObjectType: ""}}
        - {add: {deck: {IfcBridgeDeckType_K: {Name: Deck, PredefinedType: USER_DEFINED}}}}
        - {model: road_ifc4x3, set: {kerb.PredefinedType: USERDEFINED, kerb.ObjectType: "　"}}
      pass: [{set: {surface.PredefinedType: USERDEFINED, surface.ObjectType: 排水性舗装}}]
