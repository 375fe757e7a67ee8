# Each class has three sheets: attributes, placement and shape.
#
# Placement. The sheets place every element on its storey. IFC places an opening on its host, a door or window on its
# opening and a part on its whole, and so do exporters. Either passes, as long as the chain reaches the container's
# placement. Some overviews also allow an absolute placement, but no agreement does while the storey has a placement, so
# that is a warning.
#
# Shape. Where IDM 5.3 gives a class a kind of shape that its sheet does not list, it is permitted.
concept: bSJ-MVDC0024-IFC2x3
title: {en: Proxy attributes, ja: 建物要素代理オブジェクト：属性情報}
rules:
  - use: named
    with: {id: "0024", of: $objects.proxy, same_as: [ifc.where.IfcBuildingElementProxy.WR1]}

  - id: plateau.0024.type
    severity: info
    title: {en: Each proxy element says what it is, ja: 建物要素代理オブジェクトにタイプ情報がある}
    heading: {en: A proxy element does not say what it is, ja: 代理オブジェクトにタイプ情報がありません}
    remedy: model
    source: MVD 6.3, bSJ-MVDC0024-IFC2x3
    note:
      en: The overview offers ObjectType for a proxy that has no type object, so either passes.
      ja: 概要は、タイプのない代理オブジェクトに ObjectType を使うことを認めています。そのため、どちらでも合格です。
    select: IfcBuildingElementProxy
    require:
      ObjectType | type: {present: true, expected: {en: an ObjectType or a type object, ja: ObjectType またはタイプオブジェクト}}
    message: {en: The proxy element does not say what it is., ja: 建物要素代理オブジェクトにタイプ情報がありません。}
    why:
      en: A proxy's class says nothing about it, so its type is all that a receiver can use.
      ja: 代理オブジェクトはクラスから種類が分からないため、受け取る側の手がかりはタイプ情報だけです。
    how_to_fix:
      en: Export it as its proper class if there is one. Otherwise fill in ObjectType (IfcObjectType in Revit).
      ja: 該当するクラスがあればそのクラスで書き出してください。なければ ObjectType（Revit では IfcObjectType）を入力します。
    cases:
      fail: [{set: {proxy.ObjectType: null}}]
---
concept: bSJ-MVDC0025-IFC2x3
title: {en: Proxy placement, ja: 建物要素代理オブジェクト：位置情報}
rules:
  - use: placed
    with: {id: "0025", of: $objects.proxy}
  - use: paired_axes
    with: {id: "0025", select: IfcBuildingElementProxy, axes: ObjectPlacement.RelativePlacement, handle: proxy_axes}
---
concept: bSJ-MVDC0026-IFC2x3
title: {en: Proxy shape, ja: 建物要素代理オブジェクト：幾何形状}
rules:
  - use: solid
    with: {id: "0026", of: $objects.proxy, kinds: [brep, $extrusions], unlisted: door_shape}
---
concept: bSJ-MVDC0102-IFC2x3
title: {en: Wall attributes, ja: 壁オブジェクト：属性情報}
rules:
  - use: named
    with: {id: "0102", of: $objects.wall}
  - use: tagged
    with: {id: "0102", of: $objects.wall}

  - id: plateau.0102.vertical
    severity: warning
    title: {en: A standard wall is extruded vertically, ja: 標準の壁（IfcWallStandardCase）が鉛直に押し出されている}
    heading: {en: A slanted wall is written as IfcWallStandardCase, ja: 傾いた壁が IfcWallStandardCase になっています}
    remedy: model
    harm: shape
    source: MVD 6.3, bSJ-MVDC0102-IFC2x3; IfcWall (押し出し方向が鉛直方向ではない壁)
    select: IfcWallStandardCase
    check: upright_extrusion
    why:
      en: A wall that is not extruded vertically is an IfcWall. A receiver may rebuild a standard wall upright from its axis.
      ja: 鉛直に押し出されていない壁は IfcWall で表します。IfcWallStandardCase は、受け取る側で壁芯から鉛直な壁として再現されることがあります。
    how_to_fix:
      en: Export the wall as IfcWall (Export to IFC As in Revit, or as a Brep in Archicad). If it should not lean, stand it upright.
      ja: 壁を IfcWall として書き出してください（Revit では IFC の書き出しクラスで指定し、Archicad では Brep で書き出します）。意図しない傾きであれば、鉛直に直します。
    cases:
      fail:
        - {set: {wall_solid.ExtrudedDirection: &slanted {IfcDirection: {DirectionRatios: [0, 0.3, 1]}}}, found: 16.7 degrees}
        - {name: clipped, set: {gable_solid.ExtrudedDirection: *slanted}}
        - {name: placed at a slant, set: {gable_axes.Axis: {IfcDirection: {DirectionRatios: [0.3, 0, 1]}}}}
      pass: [{set: {wall_solid.ExtrudedDirection: {IfcDirection: {DirectionRatios: [0, 0, -1]}}}}]
---
concept: bSJ-MVDC0103-IFC2x3
title: {en: Wall placement, ja: 壁オブジェクト：位置情報}
rules:
  - use: placed
    with:
      id: "0103"
      of: $objects.wall
      also_wrong: [{name: on another wall, set: {north_wall_placement.PlacementRelTo: {ref: wall_placement}}}]
---
concept: bSJ-MVDC0104-IFC2x3
title: {en: Wall shape, ja: 壁オブジェクト：幾何形状}
rules:
  - use: has_body
    with: {id: "0104", of: $objects.wall}
  - use: shaped
    with:
      id: "0104"
      of: {handle: partition, word: {en: wall (IfcWall), ja: 壁（IfcWall）}}
      select: only IfcWall
      kinds: [brep, extruded-outline, extruded-rectangle]
      unlisted: column_shape
      note:
        en: The sheet lists only Brep. IDM 5.3 (6) adds the two extrusions, and 0102 describes an extruded IfcWall.
        ja: シートにあるのは Brep だけです。IDM 5.3 (6) が 2 種類の押し出しを加えており、0102 にも押し出しの IfcWall の説明があります。
  - use: shaped
    with:
      id: "0104"
      what: standard-case-kind
      of: {handle: wall, word: {en: IfcWallStandardCase, ja: 標準の壁（IfcWallStandardCase）}}
      select: IfcWallStandardCase
      kinds: [extruded-outline, extruded-rectangle, clipping]
      unlisted: partition_shape
      note:
        en: >-
          The list omits Clipping, but the overview allows it and 0128 and 0129 define it. The Brep of IDM 5.3 (6) is
          for IfcWall, since 0102 defines this class by its swept shape.
        ja: 一覧に Clipping はありませんが、概要が認めており、0128 と 0129 に定義があります。0102 はこのクラスを押し出し形状で定義しているため、IDM 5.3 (6) の Brep は IfcWall 向けと解釈します。
---
concept: bSJ-MVDC0105-IFC2x3
title: {en: Curtain wall attributes, ja: カーテンウォールオブジェクト：属性情報}
rules:
  - use: named
    with: {id: "0105", of: $objects.curtain_wall}
  - use: tagged
    with: {id: "0105", of: $objects.curtain_wall}
  - use: assembled
    with: {id: "0105", of: $objects.curtain_wall, part: plate}
---
concept: bSJ-MVDC0106-IFC2x3
title: {en: Curtain wall placement, ja: カーテンウォールオブジェクト：位置情報}
rules:
  - use: placed_with_parts
    with: {id: "0106", of: $objects.curtain_wall, part: plate}
---
concept: bSJ-MVDC0107-IFC2x3
title: {en: Curtain wall shape, ja: カーテンウォールオブジェクト：幾何形状}
rules:
  - use: whole_or_parts
    with:
      id: "0107"
      of: $objects.curtain_wall
      kinds: [brep, extruded-outline, extruded-rectangle]
      part: plate
      note:
        en: For a single object the sheet lists only Brep. IDM 5.3 (6) adds the two extrusions.
        ja: 単体のオブジェクトについてシートにあるのは Brep だけです。IDM 5.3 (6) が 2 種類の押し出しを加えています。
---
concept: bSJ-MVDC0108-IFC2x3
title: {en: Window attributes, ja: 窓オブジェクト：属性情報}
rules:
  - use: named
    with: {id: "0108", of: $objects.window}
  - use: tagged
    with: {id: "0108", of: $objects.window}
---
concept: bSJ-MVDC0109-IFC2x3
title: {en: Window placement, ja: 窓オブジェクト：位置情報}
rules:
  - use: placed
    with:
      id: "0109"
      of: $objects.window
      fix: $fix_filling_placement
      also:
        - {name: on the storey, set: {window_placement.PlacementRelTo: {ref: storey_placement}}}
        - {name: in a wall that is itself misplaced, set: {upper_wall_placement.PlacementRelTo: {ref: storey_placement}}}
      also_wrong:
        - name: in a wall of another storey
          set: {upper_contents.RelatedElements: [{ref: upper_window}], upper_wall_placement.PlacementRelTo: {ref: storey_placement}}
          append: {storey_contents.RelatedElements: {ref: upper_wall}}
          found: through its host
---
concept: bSJ-MVDC0110-IFC2x3
title: {en: Window shape, ja: 窓オブジェクト：幾何形状}
tables:
  filling_kinds: [brep, face-surface, shell-surface, extruded-outline, extruded-circle, extruded-ellipse,
                  extruded-rectangle, extruded-with-voids, mapped]
rules:
  - use: solid
    with:
      id: "0110"
      of: $objects.window
      kinds: $filling_kinds
      unlisted: gable_shape
      note:
        en: The overview also names revolved solids, but no sheet defines them, so the agreement is followed.
        ja: 概要には回転体もありますが、定義するシートがないため、実装合意を優先します。
---
concept: bSJ-MVDC0111-IFC2x3
title: {en: Door attributes, ja: ドアオブジェクト：属性情報}
rules:
  - use: named
    with: {id: "0111", of: $objects.door}
  - use: tagged
    with: {id: "0111", of: $objects.door}
---
concept: bSJ-MVDC0112-IFC2x3
title: {en: Door placement, ja: ドアオブジェクト：位置情報}
rules:
  - use: placed
    with:
      id: "0112"
      of: $objects.door
      fix: $fix_filling_placement
      wrong: {ref: upper_placement}
      also: [{name: on the wall, set: {door_placement.PlacementRelTo: {ref: wall_placement}}}]
---
concept: bSJ-MVDC0113-IFC2x3
title: {en: Door shape, ja: ドアオブジェクト：幾何形状}
rules:
  - use: solid
    with:
      id: "0113"
      of: $objects.door
      kinds: $filling_kinds
      unlisted: gable_shape
      note:
        en: The overview also names revolved solids, but no sheet defines them, so the agreement is followed.
        ja: 概要には回転体もありますが、定義するシートがないため、実装合意を優先します。
---
concept: bSJ-MVDC0114-IFC2x3
title: {en: Slab attributes, ja: スラブオブジェクト：属性情報}
note:
  en: The sheet's references to 0113 and 0114 are misprints for 0115 and 0116.
  ja: シートの 0113 と 0114 への参照は、0115 と 0116 の誤記です。
rules:
  - use: named
    with: {id: "0114", of: $objects.slab}
  - use: typed
    with: {id: "0114", of: $objects.slab, attribute: PredefinedType}

  - id: plateau.0114.part-type
    severity: warning
    title: {en: "A slab in a roof is ROOF, and one in a stair or ramp LANDING", ja: 屋根のスラブが ROOF、階段・スロープのスラブが LANDING である}
    heading: {en: A slab's kind contradicts what it is a part of, ja: スラブの種類が親要素と合っていません}
    remedy: model
    source: MVD 6.3, bSJ-MVDC0114-IFC2x3; IfcSlab.PredefinedType
    note:
      en: A kind that is not stated contradicts nothing. Another rule reports it as an info.
      ja: 種類が未指定なら矛盾はないため、別のルールで「情報」として知らせます。
    select: "IfcSlab[parent[IfcRoof, IfcStair, IfcRamp]]"
    where: {predefined_type: {present: true, none_of: [NOTDEFINED, USERDEFINED]}}
    require:
      if: {parent: {any: {type: IfcRoof}}}
      then: {predefined_type: ROOF}
      else: {predefined_type: LANDING}
    message:
      en: The slab's PredefinedType is {found}, but as a part of its whole it must be {expected}.
      ja: スラブの PredefinedType が{found}です。親要素に合わせて{expected}にしてください。
    why:
      en: A receiver that uses this value takes a piece of a roof or a stair for a floor.
      ja: この値で判断するソフトでは、屋根や階段の一部が床として扱われます。
    how_to_fix:
      en: Choose its kind, as IFC Predefined Type in Revit or through its classification in Archicad.
      ja: Revit では IFC の定義済みタイプで、Archicad では分類で種類を指定してください。
    cases:
      fail: [{set: {roof_slab.PredefinedType: FLOOR}}, {set: {stair_landing.PredefinedType: ROOF}}]
      pass: [{set: {roof_slab.PredefinedType: NOTDEFINED}}]

  - use: wanted
    with:
      id: "0114"
      what: thickness
      of: $objects.slab
      word: {en: "stated thickness (extrusion, material layers or quantity)", ja: スラブ厚の情報（押し出し・材料層・数量）}
      short: {en: stated thickness, ja: 厚さの情報}
      # The IDM does not say where, so an extrusion, material layers or a quantity will do.
      path: >-
        first(shape.items[IfcExtrudedAreaSolid], material[IfcMaterialLayerSetUsage, IfcMaterialLayerSet],
        quantity(NominalWidth), quantity(Width), quantity(Depth))
      fix:
        en: Turn on the export of base quantities.
        ja: 基本数量の書き出しをオンにしてください。
      fail: {set: {slab.Representation: {ref: partition_shape}}}
---
concept: bSJ-MVDC0115-IFC2x3
title: {en: Slab placement, ja: スラブオブジェクト：位置情報}
rules:
  - use: placed
    with:
      id: "0115"
      of: $objects.slab
      also: [{name: a part on the storey, set: {roof_slab_placement.PlacementRelTo: {ref: upper_placement}}}]
---
concept: bSJ-MVDC0116-IFC2x3
title: {en: Slab shape, ja: スラブオブジェクト：幾何形状}
rules:
  - use: solid
    with:
      id: "0116"
      of: $objects.slab
      kinds: [brep, $extrusions]
      unlisted: gable_shape
      note:
        en: The sheet lists only extrusions. IDM 5.3 (10) adds Brep.
        ja: シートにあるのは押し出しだけです。IDM 5.3 (10) が Brep を加えています。
---
concept: bSJ-MVDC0117-IFC2x3
title: {en: Column attributes, ja: 柱オブジェクト：属性情報}
rules:
  - use: named
    with: {id: "0117", of: $objects.column}
  - use: tagged
    with: {id: "0117", of: $objects.column}
---
concept: bSJ-MVDC0118-IFC2x3
title: {en: Column placement, ja: 柱オブジェクト：位置情報}
rules:
  - use: placed
    with: {id: "0118", of: $objects.column, wrong: null}
---
concept: bSJ-MVDC0119-IFC2x3
title: {en: Column shape, ja: 柱オブジェクト：幾何形状}
rules:
  - use: solid
    with: {id: "0119", of: $objects.column, kinds: $extrusions, unlisted: partition_shape}
---
concept: bSJ-MVDC0120-IFC2x3
title: {en: Opening attributes, ja: 開口オブジェクト：属性情報}
rules:
  - use: named
    with:
      id: "0120"
      of: $objects.opening
      fix:
        en: "The exporter makes openings, and some leave them unnamed. Run: `ifccheck fix MODEL --auto -o fixed.ifc`"
        ja: 開口は書き出しソフトが生成するもので、名称を付けないソフトもあります。`ifccheck fix MODEL --auto -o fixed.ifc` で設定できます。
  - use: relationship_named
    with:
      id: "0120"
      what: voids-name
      of: $objects.opening
      relationship: IfcRelVoidsElement
      path: VoidsElements
      handle: opening_voids
  - use: relationship_named
    with:
      id: "0120"
      what: fills-name
      of: $objects.opening
      relationship: IfcRelFillsElement
      path: HasFillings
      handle: window_fills

  - id: plateau.0120.host
    severity: warning
    title: {en: An opening is cut in an element that may have one, ja: 開口が、開口を設けられる要素に開けられている}
    heading: {en: An opening is cut in a class that may not have one, ja: 開口が、開口を設けられないクラスに開けられています}
    remedy: model
    harm: shape
    source: MVD 6.3, bSJ-MVDC0120-IFC2x3
    select: IfcOpeningElement
    require:
      voided:
        type: [IfcWall, IfcSlab, IfcBeam, IfcColumn, IfcStairFlight, IfcRampFlight, IfcCovering, IfcBuildingElementProxy]
    same_as: [ifc.schema.inverse-cardinality]
    message:
      en: The opening is not cut in one of the classes that the MVD lists.
      ja: この開口は、MVD が挙げるクラスの要素に開けられていません。
    why:
      en: A receiver only has to cut openings in these classes. Elsewhere the hole may be lost.
      ja: 受け取る側が開口を処理すべきなのは、これらのクラスだけです。ほかのクラスでは穴が失われることがあります。
    how_to_fix:
      en: Host the opening in a wall or slab. For a roof, export its faces as slabs, so that the opening is cut in one.
      ja: 開口は壁やスラブに設けてください。屋根の場合は、屋根面をスラブとして書き出し、そのスラブに開口が付くようにします。
    cases:
      fail: [{set: {opening_voids.RelatingBuildingElement: {ref: roof}}}, {remove: [opening_voids]}]

  - id: plateau.0120.void
    severity: warning
    title: {en: What voids an element is an opening, ja: 要素を切り欠くものが開口である}
    heading: {en: An element is cut by something that is no opening, ja: 要素が開口以外のもので切り欠かれています}
    remedy: model
    harm: shape
    source: MVD 6.3, bSJ-MVDC0120-IFC2x3
    schemas: [IFC2X3]
    select: IfcRelVoidsElement
    require:
      RelatedOpeningElement: {if_present: true, type: IfcOpeningElement}
    blame: RelatingBuildingElement
    why:
      en: Chamfers and other edge features are outside the MVD, and a receiver may ignore them.
      ja: 面取りなどのエッジ加工は MVD の範囲外で、受け取る側で無視されることがあります。
    how_to_fix:
      en: Model the cut as an opening, or export the element with the cut already in its shape.
      ja: 切り欠きを開口としてモデリングするか、切り欠き済みの形状で書き出してください。
    cases:
      fail: [{retype: {stairwell: IfcChamferEdgeFeature}}]

  - id: plateau.0120.filling
    severity: info
    title: {en: An opening is filled by a door or window, ja: 開口に入る要素がドアまたは窓である}
    heading: {en: An opening is filled by neither a door nor a window, ja: 開口にドア・窓以外の要素が入っています}
    remedy: model
    harm: lost
    source: MVD 6.3, bSJ-MVDC0120-IFC2x3
    select: IfcOpeningElement[fillings]
    require:
      fillings: {type: [IfcDoor, IfcWindow]}
    message: {en: The opening is filled by something other than a door or window., ja: この開口には、ドア・窓以外の要素が入っています。}
    why:
      en: Only an opening with a door or window in it becomes a Door or Window in CityGML.
      ja: CityGML の Door・Window になるのは、ドアまたは窓が入っている開口だけです。
    how_to_fix:
      en: If it is a door or window, export it as IfcDoor or IfcWindow.
      ja: ドアや窓であれば、IfcDoor または IfcWindow として書き出してください。
    cases:
      fail: [{set: {window_fills.RelatedBuildingElement: {ref: proxy}}}]
---
concept: bSJ-MVDC0121-IFC2x3
title: {en: Opening placement, ja: 開口オブジェクト：位置情報}
rules:
  - use: placed
    with:
      id: "0121"
      of: $objects.opening
      also: [{name: on the storey, set: {opening_placement.PlacementRelTo: {ref: storey_placement}}}]
---
concept: bSJ-MVDC0122-IFC2x3
title: {en: Opening shape, ja: 開口オブジェクト：幾何形状}
rules:
  # IFC4's Reference View gives an opening no Body, so only IFC2X3 is judged.
  - use: has_body
    with: {id: "0122", of: $objects.opening, schemas: [IFC2X3]}
  - use: shaped
    with: {id: "0122", of: $objects.opening, kinds: [brep, $extrusions], unlisted: door_shape}
---
concept: bSJ-MVDC0130-IFC2x3
title: {en: Stair attributes, ja: 階段オブジェクト：属性情報}
rules:
  - use: named
    with: {id: "0130", of: $objects.stair}
  - use: assembled
    with: {id: "0130", of: $objects.stair, part: stair_flight}
  - use: typed
    with: {id: "0130", of: $objects.stair, attribute: ShapeType}
  - use: wanted
    with:
      id: "0130"
      what: steps
      of: $objects.stair
      word: {en: riser height and tread length, ja: 蹴上・踏面の寸法}
      # The IDM does not say where, so the stair or a flight will do. IFC2X3 has no place for the width.
      path: >-
        (self | parts)[RiserHeight, property(RiserHeight).value][TreadLength, property(TreadLength).value]
      fix:
        en: Turn on the export of IFC common property sets, which writes them to Pset_StairCommon.
        ja: IFC 共通プロパティセットの書き出しをオンにしてください。Pset_StairCommon に出力されます。
      fail: {set: {stair_flight.RiserHeight: null}}
---
concept: bSJ-MVDC0131-IFC2x3
title: {en: Stair placement, ja: 階段オブジェクト：位置情報}
rules:
  - use: placed_with_parts
    with: {id: "0131", of: $objects.stair, part: stair_flight}
---
concept: bSJ-MVDC0132-IFC2x3
title: {en: Stair shape, ja: 階段オブジェクト：幾何形状}
rules:
  - use: whole_or_parts
    with: {id: "0132", of: $objects.stair, kinds: [brep], part: stair_flight}
---
concept: bSJ-MVDC0139-IFC2x3
title: {en: Roof attributes, ja: 屋根オブジェクト：属性情報}
note:
  en: Where the sheet says IfcCurtainWall and IfcStair, it means IfcRoof.
  ja: シートの IfcCurtainWall と IfcStair は、IfcRoof の誤記です。
rules:
  - use: named
    with: {id: "0139", of: $objects.roof}
  - use: assembled
    with: {id: "0139", of: $objects.roof, part: roof_slab}
  - use: typed
    with: {id: "0139", of: $objects.roof, attribute: ShapeType}
---
concept: bSJ-MVDC0140-IFC2x3
title: {en: Roof placement, ja: 屋根オブジェクト：位置情報}
rules:
  - use: placed_with_parts
    with: {id: "0140", of: $objects.roof, part: roof_slab}
---
concept: bSJ-MVDC0141-IFC2x3
title: {en: Roof shape, ja: 屋根オブジェクト：幾何形状}
rules:
  - use: whole_or_parts
    with: {id: "0141", of: $objects.roof, kinds: [brep], part: roof_slab}
---
concept: bSJ-MVDC0142-IFC2x3
title: {en: Transport element attributes, ja: 搬送オブジェクト：属性情報}
note:
  en: IDM 5.3 (14) also lists width, riser and tread, for which neither the sheet nor IFC2X3 has a place.
  ja: IDM 5.3 (14) には幅、蹴上げ、踏面もありますが、シートにも IFC2X3 にも格納する場所がありません。
rules:
  - use: named
    with: {id: "0142", of: $objects.transport}
  - use: typed
    with: {id: "0142", of: $objects.transport, attribute: OperationType}
---
concept: bSJ-MVDC0143-IFC2x3
title: {en: Transport element placement, ja: 搬送オブジェクト：位置情報}
rules:
  - use: placed
    with: {id: "0143", of: $objects.transport}
---
concept: bSJ-MVDC0144-IFC2x3
title: {en: Transport element shape, ja: 搬送オブジェクト：幾何形状}
rules:
  - use: solid
    with:
      id: "0144"
      of: $objects.transport
      kinds: [brep, brep-with-voids, face-surface, shell-surface, mapped]
      unlisted: slab_shape
      note:
        en: The overview's heading says SweptSolid, but neither it nor the agreement lists an extrusion.
        ja: 概要の見出しには SweptSolid とありますが、概要の本文にも実装合意にも押し出しはありません。
---
concept: bSJ-MVDC0145-IFC2x3
title: {en: Covering attributes, ja: カバリングオブジェクト：属性情報}
rules:
  - use: named
    with: {id: "0145", of: $objects.covering}
  - use: typed
    with: {id: "0145", of: $objects.covering, attribute: PredefinedType}
---
concept: bSJ-MVDC0146-IFC2x3
title: {en: Covering placement, ja: カバリングオブジェクト：位置情報}
note:
  en: The overview also lets a covering be placed on the element that it covers.
  ja: 概要は、仕上げ材を、それが覆う要素を基準に配置することも認めています。
rules:
  - use: placed
    with:
      id: "0146"
      of: $objects.covering
      also:
        - add:
            link: {IfcRelCoversBldgElements: {RelatingBuildingElement: {ref: upper_slab}, RelatedCoverings: [{ref: covering}]}}
          set: {covering_placement.PlacementRelTo: {ref: upper_slab_placement}}
---
concept: bSJ-MVDC0147-IFC2x3
title: {en: Covering shape, ja: カバリングオブジェクト：幾何形状}
rules:
  - use: solid
    with:
      id: "0147"
      of: $objects.covering
      kinds: [brep, $extrusions]
      unlisted: door_shape
      note:
        en: The sheet lists only extrusions. IDM 5.3 (15) adds Brep.
        ja: シートにあるのは押し出しだけです。IDM 5.3 (15) が Brep を加えています。
---
concept: bSJ-MVDC0148-IFC2x3
title: {en: Ramp attributes, ja: ランプオブジェクト：属性情報}
rules:
  - use: named
    with: {id: "0148", of: $objects.ramp}
  - use: assembled
    with: {id: "0148", of: $objects.ramp, part: ramp_flight}
  - use: typed
    with: {id: "0148", of: $objects.ramp, attribute: ShapeType}
---
concept: bSJ-MVDC0149-IFC2x3
title: {en: Ramp placement, ja: ランプオブジェクト：位置情報}
rules:
  - use: placed_with_parts
    with: {id: "0149", of: $objects.ramp, part: ramp_flight}
---
concept: bSJ-MVDC0150-IFC2x3
title: {en: Ramp shape, ja: ランプオブジェクト：幾何形状}
rules:
  - use: whole_or_parts
    with: {id: "0150", of: $objects.ramp, kinds: [brep], part: ramp_flight}
