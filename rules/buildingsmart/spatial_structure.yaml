tables:
  site_case: >-
    #1=IFCPROJECT($,$,$,$,$,$,$,$,$);#2=IFCSITE($,$,$,$,$,$,$,$,$,$,$,$,$,$);#3=IFCBUILDING($,$,$,$,$,$,$,$,$,$,$,$);
    #4=IFCRELAGGREGATES($,$,$,$,#1,(#2));#5=IFCRELAGGREGATES($,$,$,$,#2,(#3));#6=IFCPRODUCTDEFINITIONSHAPE($,$,$);
  coordination_view: {"[CoordinationView]": "[CoordinationView_V2.0]"}
paths:
  # By attribute, so that an element whose container or whole could not be read is not checked.
  stated_container: ContainedInStructure.RelatingStructure
  stated_whole: Decomposes[IfcRelAggregates].RelatingObject
---
concept: SPS001
title: {en: Sites and buildings in the Coordination View, ja: Coordination View の敷地と建物}
note:
  en: These agreements are for files whose header names CoordinationView_V2.0.
  ja: これらの実装合意は、ヘッダーに CoordinationView_V2.0 とあるファイルに適用されます。
rules:
  - id: buildingsmart.SPS001.site
    source: buildingSMART Validation Service, SPS001
    heading: {en: The file has several sites, ja: 敷地が複数あります}
    remedy: model
    title: {en: The file has one site at most, ja: 敷地が 1 つ以下である}
    schemas: [IFC2X3]
    where: &in_view {header(description): {any: {pattern: "(?s).*CoordinationView_V2\\.0.*"}}}
    require:
      IfcSite: {count: {max: 1}}
    why:
      en: Software for this view reads one site only.
      ja: このビューに対応するソフトウェアは、敷地を 1 つしか読み込みません。
    how_to_fix:
      en: Export each site to a file of its own, and map other terrain to an element class.
      ja: 敷地ごとに別のファイルに出力し、その他の地形は要素のクラスに割り当ててください。
    cases:
      fail: [{data: $site_case, replace: $coordination_view, retype: {"#3": IfcSite}}]
      not_applicable: [{data: $site_case, retype: {"#3": IfcSite}}]

  - id: buildingsmart.SPS001.building
    source: buildingSMART Validation Service, SPS001
    heading: {en: The file has no building, ja: 建物がありません}
    remedy: model
    title: {en: The file has a building, ja: 建物がある}
    schemas: [IFC2X3]
    where: *in_view
    require:
      IfcBuilding: {count: {min: 1}}
    same_as: [plateau.0011.building]
    why: &why
      en: Software for this view finds the storeys and elements by going from the project to the site to the building.
      ja: このビューに対応するソフトウェアは、プロジェクト、敷地、建物の順にたどって階や要素を見つけます。
    how_to_fix:
      en: Export the building, even if the model holds only site works.
      ja: 外構だけのモデルでも、建物を出力してください。
    cases:
      fail: [{data: $site_case, replace: $coordination_view, remove: ["#3"]}]

  - id: buildingsmart.SPS001.parent
    source: buildingSMART Validation Service, SPS001
    heading: {en: A building is part of neither site nor project, ja: 建物が敷地にもプロジェクトにも属していません}
    remedy: model
    title: {en: "A building is part of the site, or else of the project", ja: 建物が敷地（なければプロジェクト）に集約されている}
    schemas: [IFC2X3]
    select: IfcBuilding[not parent[IfcBuilding]]
    where: *in_view
    require:
      if: {IfcSite: {present: true}}
      then: {stated_whole: {type: IfcSite}}
      else: {stated_whole: {type: IfcProject}}
    message: {en: "The building is part of {found}.", ja: "建物の上位要素が {found} になっています。"}
    same_as: [plateau.0013.parent, plateau.0014.parent, ifc.where.IfcSpatialStructureElement.WR41]
    why: *why
    how_to_fix:
      en: Aggregate the building in the site. With no site, aggregate it in the project.
      ja: 建物を敷地に集約してください。敷地がない場合は、プロジェクトに集約します。
    cases:
      fail: [{data: $site_case, replace: $coordination_view, set: {"#5.RelatingObject": {ref: "#1"}}}]
      pass: [{data: $site_case, replace: $coordination_view}]
---
concept: SPS002
title: {en: Spatial breakdown, ja: 空間構造の階層}
tables:
  spatial_parents:
    IfcSite: [IfcProject, IfcSite]
    IfcExternalSpatialElement: [IfcProject, IfcSite, IfcExternalSpatialElement]
    IfcFacility: [IfcProject, IfcSite, IfcFacility]
    IfcBuilding: [IfcProject, IfcSite, IfcBuilding]
    IfcBridge: [IfcProject, IfcSite, IfcBridge]
    IfcMarineFacility: [IfcProject, IfcSite, IfcMarineFacility]
    IfcRailway: [IfcProject, IfcSite, IfcRailway]
    IfcRoad: [IfcProject, IfcSite, IfcRoad]
    IfcBuildingStorey: [IfcBuilding, IfcBuildingStorey]
    IfcBridgePart: [IfcBridge, IfcBridgePart]
    IfcMarinePart: [IfcMarineFacility, IfcMarinePart]
    IfcRailwayPart: [IfcRailway, IfcRailwayPart]
    IfcRoadPart: [IfcRoad, IfcRoadPart]
    IfcFacilityPartCommon: [IfcFacility, IfcFacilityPartCommon]
    IfcSpace: [IfcProject, IfcSite, IfcFacility, IfcFacilityPart, IfcBuilding, IfcBuildingStorey, IfcSpace]
rules:
  - id: buildingsmart.SPS002.parent
    source: buildingSMART Validation Service, SPS002
    heading: {en: A spatial element is part of the wrong whole, ja: 空間要素の親が不正です}
    remedy: model
    title: {en: A spatial element is part of one that may hold it, ja: 空間要素が所定の上位要素に集約されている}
    schemas: [IFC4, IFC4X3]
    select: IfcSpatialElement
    require:
      - for_each: $spatial_parents
        if: {type: "only ${key}"}
        then: {stated_whole: {type: $row}}
    same_as: [plateau.*.parent, ifc.where.IfcSpatialStructureElement.WR41]
    message:
      en: "The {class} is part of {found}."
      ja: "{class} の上位要素が {found} になっています。"
    why: &why
      en: Software builds its tree of the model from this breakdown, and loses what does not fit in.
      ja: モデルのツリーはこの階層から作られ、当てはまらないものは表示されません。
    how_to_fix:
      en: Aggregate it in one of the expected classes.
      ja: 所定のクラスの上位要素に集約してください。
    cases:
      fail: [{data: $site_case, remove: ["#5"]}, {data: $site_case, retype: {"#3": IfcBuildingStorey}}]
      pass: [{data: $site_case}]

  - id: buildingsmart.SPS002.parts
    source: buildingSMART Validation Service, SPS002
    heading: {en: The spatial structure has a part that is not spatial, ja: 空間構成に空間要素以外の部分があります}
    remedy: model
    title: {en: The parts of the spatial structure are spatial, ja: 空間構造に集約されているのは空間要素だけである}
    schemas: [IFC4, IFC4X3]
    select: [IfcProject, IfcSpatialStructureElement, IfcExternalSpatialElement]
    note:
      en: >-
        The project also aggregates its alignments, as ALB004 asks. The published examples let a facility aggregate an
        assembly.
      ja: ALB004 が求めるとおり、プロジェクトは線形も集約します。公開されている例では、施設が組立部材を集約することも認められています。
    require:
      parts[IfcSpatialZone]: {if_present: true, type: IfcSpatialStructureElement}
      if: {type: IfcProject}
      then: {parts: {if_present: true, type: [IfcSpatialElement, IfcAlignment]}}
      else:
        if: {type: IfcFacility}
        then: {parts: {if_present: true, type: [IfcSpatialStructureElement, IfcSpatialZone, IfcElementAssembly]}}
        else: {parts: {if_present: true, type: IfcSpatialElement}}
    message:
      en: "The {class} aggregates an {found}."
      ja: "{class} に {found} が集約されています。"
    why: *why
    how_to_fix:
      en: Relate elements with IfcRelContainedInSpatialStructure instead, and aggregate alignments in the project.
      ja: 要素は IfcRelContainedInSpatialStructure で所属させ、線形はプロジェクトに集約してください。
    cases:
      fail: [{data: $site_case, retype: {"#3": IfcWall}}, {data: $site_case, retype: {"#3": IfcSpatialZone}}]
---
concept: SPS003
title: {en: Containment of assemblies, ja: 組立要素の空間への所属}
templates:
  part_not_contained:
    arguments: [id, select]
    rules:
      - id: buildingsmart.${id}.part
        source: buildingSMART Validation Service, ${id}
        heading: {en: A part is also contained beside its whole, ja: 部分が全体とは別に空間に包含されています}
        remedy: exporter
        remedies: [{where: {parent: {type: IfcElement}}, remedy: auto}]
        title: {en: A part is not contained beside its whole, ja: 部品が親要素とは別に空間に所属していない}
        select: $select
        require:
          container: {present: false}
        message:
          en: "The element is a part of another, and is also contained in {found}."
          ja: "他の要素の部品ですが、{found} にも所属しています。"
        same_as: [plateau.0016.part, plateau.*.part-contained]
        why:
          en: A part is where its whole is. Listed again, it appears twice in trees and quantities.
          ja: 部品は親要素と同じ空間に属します。重ねて所属させると、ツリーや数量に二重に現れます。
        how_to_fix:
          en: Contain only the whole in the storey or space.
          ja: 階や部屋には、親要素だけを所属させてください。
        cases:
          fail: [{data: $stair_case, append: {"#7.RelatedElements": {ref: "#2"}}}]
rules:
  - {use: part_not_contained, with: {id: SPS003, select: "IfcElement[Decomposes]"}}
---
concept: SPS005
title: &title {en: An element hangs in the model's tree in exactly one way, ja: 要素がモデルの階層にただ 1 つの方法で属している}
rules:
  - id: buildingsmart.SPS005.one-place
    source: buildingSMART Validation Service, SPS005
    heading: {en: An element does not have exactly one place in the tree, ja: 要素の所属先がちょうど 1 つではありません}
    remedy: exporter
    title: *title
    select: IfcElement
    require:
      ? count(ContainedInStructure[0]) + count(Decomposes[0]) + count(Nests[0]) + count(VoidsElements)
        + count(ProjectsElements) + count(AdheresToElement[0])
      : 1
    message:
      en: "The {class} has {found} places in the model's tree. It needs one: in a storey or space, or on its whole or host."
      ja: "{class} の所属先が {found} 個あります。階や部屋、または親要素のどれか 1 つに所属させる必要があります。"
    same_as:
      [plateau.0016.contained, plateau.0016.opening, plateau.0016.part, plateau.0016.flight, plateau.*.part-contained,
       plateau.0120.host]
    why:
      en: With none the element is missing from the tree, and with two it is there twice.
      ja: どれにも該当しない要素はツリーに現れず、2 つに該当する要素は二重に現れます。
    how_to_fix:
      en: Put an element that stands alone on a storey. Relate a part, a nested element or an opening only to its host.
      ja: 単独の要素は階に所属させ、部品・ネストされた要素・開口は親要素にだけ関連付けてください。
    cases:
      fail: [{data: $stair_case, remove: ["#7"]}, {data: $stair_case, append: {"#7.RelatedElements": {ref: "#2"}}}]
      pass: [{data: $stair_case}]
---
concept: SPS007
title: {en: Spatial containment, ja: 空間への所属}
rules:
  - id: buildingsmart.SPS007.contained
    source: buildingSMART Validation Service, SPS007
    heading: {en: An element is outside the spatial structure, ja: 要素が空間構成に含まれていません}
    remedy: model
    title: {en: "Elements, grids and annotations are in the spatial structure", ja: 要素・通り芯・注釈が空間構造に所属している}
    select: [IfcGrid, "IfcAnnotation[not host[IfcAnnotation]]", "IfcElement[not Decomposes][not host]"]
    except: [IfcFeatureElement]
    note:
      en: A nested element is where its host is, and SPS005 forbids containing it too.
      ja: ネストされた要素は親要素と同じ場所にあり、重ねて所属させることは SPS005 で禁止されています。
    require:
      # The road and railway extensions put their containers directly under IfcSpatialElement.
      stated_container:
        type: [IfcSpatialStructureElement, IfcSpatialElement]
        none: {type: [IfcSpatialZone, IfcExternalSpatialElement]}
        expected: IfcSpatialStructureElement
    message:
      en: "The {class} is not contained in a site, facility, storey or space."
      ja: "{class} が、敷地・施設・階・部屋のいずれにも所属していません。"
    same_as: [plateau.0016.contained, plateau.0016.flight]
    why:
      en: Software that goes through the spatial structure never finds it.
      ja: 空間構造をたどるソフトウェアからは見つかりません。
    how_to_fix:
      en: Assign it to a storey or to the site, and export again.
      ja: 階または敷地に割り当てて、出力し直してください。
    cases:
      fail: [{data: $stair_case, remove: ["#7"]}, {data: $stair_case, retype: {"#2": IfcAnnotation}},
             {data: $stair_case, schema: IFC4, retype: {"#6": IfcSpatialZone}}]
      pass: [{data: $stair_case}]

  - {use: part_not_contained, with: {id: SPS007, select: "IfcElement[parent[IfcElement]]"}}

  - id: buildingsmart.SPS007.not-contained
    source: buildingSMART Validation Service, SPS007
    heading: {en: An alignment or a referent is contained, ja: 線形または参照点が空間に包含されています}
    remedy: exporter
    title: {en: Alignments and referents are not contained, ja: 線形と参照点が空間に所属していない}
    schemas: [IFC4X3]
    select: IfcPositioningElement
    except: [IfcGrid]
    require:
      container: {present: false}
    message: {en: "The {class} is contained in {found}.", ja: "{class} が {found} に所属しています。"}
    why:
      en: An alignment runs through many parts of the spatial structure, and belongs to none.
      ja: 線形は複数の空間要素にまたがるもので、どれか 1 つに属するものではありません。
    how_to_fix:
      en: Relate it to the site or facility with IfcRelReferencedInSpatialStructure instead.
      ja: 敷地や施設とは、IfcRelReferencedInSpatialStructure で関連付けてください。
    cases:
      fail: [{data: $stair_case, retype: {"#1": IfcAlignment}}]
---
concept: SPS008
title: &title {en: A spatial container has no shape of its own, ja: 空間の入れ物となる要素が形状を持たない}
rules:
  - id: buildingsmart.SPS008.no-shape
    source: buildingSMART Validation Service, SPS008
    heading: {en: A spatial container has a shape of its own, ja: 空間コンテナ自体に形状があります}
    remedy: model
    severity: warning
    title: *title
    select: [IfcBuildingStorey, "IfcSite[schema_family != 'IFC2X3']", IfcBridge, IfcMarineFacility, IfcRailway, IfcRoad]
    note: {en: In IFC2X3 the terrain is the shape of the site., ja: IFC2X3 では、地形を敷地の形状として表します。}
    require:
      Representation: {present: false}
    message: {en: "The {class} has a shape of its own.", ja: "{class} 自体に形状があります。"}
    same_as: [plateau.0021.no-shape]
    why:
      en: It is shown by the elements in it. Many programs ignore its own shape.
      ja: これらは所属する要素によって表現されるもので、それ自体の形状は多くのソフトウェアで無視されます。
    how_to_fix:
      en: Export the shape as an element, such as an IfcGeographicElement for terrain.
      ja: 地形であれば IfcGeographicElement のように、形状を要素として出力してください。
    cases:
      fail: [{data: $site_case, schema: IFC4, set: {"#2.Representation": {ref: "#6"}}}]
      not_applicable: [{data: $site_case, set: {"#2.Representation": {ref: "#6"}}}]
