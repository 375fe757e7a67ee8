# The geometry sheets: what each kind of shape is made of. Their numeric agreements are in shapes.yaml.
# A representation falls under the sheet of its first item, so that one wrong label is one finding. That of a shape
# aspect only repeats items of the product's own, and is passed over.
conditions:
  in_the_model_context:
    # With no model context at all, 0003 has the one finding.
    if: {model_contexts: {present: true}}
    then:
      if: {ContextOfItems.ParentContext: {present: true}}
      then: {ContextOfItems.ParentContext.ContextType: &model {equals: Model, ignore_case: true}}
      else: {ContextOfItems.ContextType: *model}

  agreed_curve:
    type: [IfcPolyline, IfcCompositeCurve]
    if: {type: IfcCompositeCurve}
    then:
      SelfIntersect: {equals: false}
      Segments.ParentCurve:
        type: [IfcPolyline, IfcTrimmedCurve]
        BasisCurve:
          if_present: true
          type: [IfcLine, IfcCircle]
          Position: {if_present: true, type: IfcAxis2Placement2D}

templates:
  representation:
    arguments: [id, word, first, type, items, handle]
    defaults: {select: IfcShapeRepresentation, where: {is: body}, identifiers: [Body], change: {}, also: [], otherwise: exporter}
    rules:
      - id: plateau.${id}.representation
        severity: warning
        title: {en: "The representation of ${word} is labelled as such", ja: "形状表現（${word}）の設定が定義どおりである"}
        heading: {en: A shape representation is labelled wrongly, ja: 形状表現の設定が定義どおりではありません}
        remedy: $otherwise
        remedies:
          - where: {Items: {type: $items}, check: known_representation, with: {type: $type}}
            remedy: auto
        harm: shape
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3
        schemas: [IFC2X3]
        select: "${select}[Items[0]${first}][not OfShapeAspect]"
        where: $where
        require:
          - RepresentationIdentifier: $identifiers
          - if: {Items: {type: $items}}
            then: {RepresentationType: $type}
            else: {Items: {type: $items}}
          - is: in_the_model_context
        same_as: [ifc.where.IfcShapeRepresentation.WR23, ifc.where.IfcShapeRepresentation.WR24]
        message:
          en: In its shape representation, {path} is {found}, but must be {expected}.
          ja: 形状表現の{path}が{found}です。{expected}にしてください。
        why:
          en: A receiver picks the shape to convert, and the way to read it, by its context, identifier and type.
          ja: 受け取る側は、コンテキスト・識別子・タイプを見て、変換する形状とその読み方を決めます。
        how_to_fix: $fix_auto_or_export
        cases:
          fail:
            - {set: {"${handle}.RepresentationType": CSG}, retype: $change}
            - set: {"${handle}.ContextOfItems": {IfcGeometricRepresentationContext: {ContextType: Plan}}}
              retype: $change
            - $also

  faces:
    arguments: [id, select, handle]
    defaults:
      cases:
        fail: [{retype: {"${handle}_bound": IfcFaceBound}}, {retype: {"${handle}_loop": IfcEdgeLoop}}]
    rules:
      - id: plateau.${id}.faces
        severity: warning
        title: {en: Each face has one outer bound and is bounded by polygons, ja: 各面に外周が 1 つあり、境界が多角形である}
        heading: {en: "A face has no outer bound, or is not a polygon", ja: 面に外周がないか、境界が多角形ではありません}
        remedy: exporter
        harm: shape
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3
        note:
          en: Orientation is "usually TRUE", and either value is valid, so it is not judged here.
          ja: Orientation は「通常は TRUE」とされ、どちらの値も有効なため、ここでは判定しません。
        schemas: [IFC2X3]
        select: $select
        check: polygon_faces
        why:
          en: Without an IfcFaceOuterBound a receiver must guess which loop is the outline and which are holes.
          ja: IfcFaceOuterBound がないと、受け取る側はどのループが外周でどれが穴かを判断できません。
        how_to_fix: $exporter_fault
        cases: $cases

  extrusion:
    arguments: [id, word, profile, handle]
    rules:
      - use: representation
        with:
          id: $id
          word: $word
          first: ".SweptArea[only ${profile}]"
          type: SweptSolid
          items: IfcExtrudedAreaSolid
          handle: ${handle}_body

      - id: plateau.${id}.extrusion
        severity: warning
        title: {en: "The profile of ${word} is an area, placed and extruded in 3D", ja: "${word}の断面が面で、位置と方向が 3 次元である"}
        heading: {en: "An extrusion has no area, or is not in 3D", ja: 押し出しの断面が面でないか、3 次元ではありません}
        remedy: exporter
        harm: shape
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3
        schemas: [IFC2X3]
        select: IfcExtrudedAreaSolid[SweptArea[only ${profile}]]
        require:
          SweptArea.ProfileType: AREA
          ExtrudedDirection.DirectionRatios: {count: 3, expected: {en: 3 components, ja: 3 個の成分}}
          Position: {is: axes_in_3d}
        same_as: [ifc.where.IfcSweptAreaSolid.WR22, ifc.schema.required]
        why:
          en: A profile that is only a curve gives an open tube, and a 2D direction gives no depth.
          ja: 曲線だけの断面は中空の筒になり、2 次元の方向では押し出せません。
        how_to_fix: $exporter_fault
        cases:
          fail:
            - set: {"${handle}_profile.ProfileType": CURVE}
            - set: {"${handle}_solid.ExtrudedDirection": {IfcDirection: {DirectionRatios: [0.0, 1.0]}}}

  solid_axes:
    arguments: [id, profile, handle]
    rules:
      - use: paired_axes
        with:
          id: $id
          select: IfcExtrudedAreaSolid[SweptArea[only ${profile}]]
          axes: Position
          handle: ${handle}_solid.Position

  outline:
    arguments: [id, profile, curves, change]
    rules:
      - id: plateau.${id}.curves
        severity: warning
        title: {en: A profile is drawn with lines and circular arcs, ja: 断面が直線と円弧で描かれている}
        heading: {en: A profile has a curve that the MVD does not list, ja: 断面に MVD で認められていない曲線があります}
        remedy: model
        remedies:
          - where:
              "${curves}": {type: [IfcPolyline, IfcCompositeCurve]}
              "(${curves}).Segments.ParentCurve": {each: {type: [IfcPolyline, IfcTrimmedCurve]}}
              "(${curves}).Segments.ParentCurve.BasisCurve": {each: {type: [IfcLine, IfcCircle]}}
            remedy: exporter
        harm: shape
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3
        schemas: [IFC2X3]
        select: only ${profile}
        require:
          ${curves}: {each: {is: agreed_curve}}
        why:
          en: A receiver only has to read polylines, and composite curves of lines and arcs that do not cross themselves.
          ja: 受け取る側が対応すべき曲線は、ポリラインと、直線・円弧からなる自己交差のない複合曲線だけです。
        how_to_fix:
          en: Redraw ellipses and splines in the outline as arcs or short lines, or export the element as a Brep.
          ja: 輪郭の楕円やスプラインを円弧または短い直線で描き直すか、要素を Brep として書き出してください。
        cases:
          fail:
            - set: {"${change}.OuterCurve": {ref: canopy_circle}}
            - {set: {"${change}.OuterCurve": {ref: canopy_outline}}, retype: {canopy_circle: IfcEllipse}}
            - set: {"${change}.OuterCurve": {ref: canopy_outline}, canopy_outline.SelfIntersect: true}

      - id: plateau.${id}.trim-points
        severity: warning
        title: {en: An arc or a line in a profile is trimmed at 2D points, ja: 断面の円弧や直線が 2 次元の点でトリムされている}
        heading: {en: A profile has trim points in 3D, ja: 断面のトリム点が 3 次元になっています}
        remedy: exporter
        remedies:
          - where: {"Segments.ParentCurve.(Trim1 | Trim2)[IfcCartesianPoint].(Coordinates[2])": {equals: 0}}
            remedy: auto
        harm: none
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3; IfcTrimmedCurve.Trim1, Trim2
        schemas: [IFC2X3]
        select: "(only ${profile}).(${curves})[IfcCompositeCurve]"
        require:
          "Segments.ParentCurve.(Trim1 | Trim2)[IfcCartesianPoint]":
            each: {Coordinates: {count: 2, expected: {en: 2 coordinates, ja: 2 個の座標値}}}
        message:
          en: A trim point of its profile has {found} coordinates, and must have 2.
          ja: 断面のトリム点の座標値が{found}個あります。2 個にしてください。
        why:
          en: A profile lies in a plane. A strict reader refuses a 3D point in it.
          ja: 断面は平面上の図形です。厳密に読むソフトは、3 次元の点を受け付けません。
        how_to_fix: $fix_auto_or_export
        cases:
          fail:
            - set:
                ${change}.OuterCurve: {ref: canopy_outline}
                canopy_arc.Trim2: [{IfcCartesianPoint: {Coordinates: [1600, -1000, 0]}}]

      - id: plateau.${id}.usual-curves
        severity: info
        title: {en: A composite outline is continuous and prefers points, ja: 複合曲線が連続で、トリムは点を優先している}
        heading: {en: A composite outline has unusual settings, ja: 複合曲線の設定が通常の値ではありません}
        remedy: exporter
        harm: none
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3
        schemas: [IFC2X3]
        select: "(only ${profile}).(${curves})[IfcCompositeCurve]"
        require:
          Segments:
            Transition: {none_of: DISCONTINUOUS}
            ParentCurve:
              # With no unit of angle, 0004 has the one finding.
              where: {Trim1: {count: 2}, "project_units[UnitType = 'PLANEANGLEUNIT']": {present: true}}
              if_present: true
              MasterRepresentation: CARTESIAN
        why:
          en: These are the MVD's usual values. Trimming by angle depends on the unit of angle, and by point does not.
          ja: MVD が「通常」としている値です。角度によるトリムは角度の単位に左右されますが、点によるトリムは影響を受けません。
        how_to_fix:
          en: The exporter chooses these values. No action is needed unless curved outlines come out wrong.
          ja: これらの値は書き出しソフトが決めます。曲線の輪郭が崩れていなければ、対応は不要です。
        cases:
          fail: [{set: {"${change}.OuterCurve": {ref: canopy_outline}, canopy_arc_segment.Transition: DISCONTINUOUS}}]

  point_set:
    arguments: [id, select, dimensions, handle, wrong]
    defaults: {flat: exporter}
    rules:
      - id: plateau.${id}.elements
        severity: warning
        title:
          en: The set holds only ${dimensions}D points and polylines
          ja: 集合の要素が ${dimensions} 次元の点とポリラインだけである
        heading:
          en: A set holds more than ${dimensions}D points and polylines
          ja: 集合に ${dimensions} 次元の点・ポリライン以外の要素があります
        remedy: model
        remedies:
          - where: {Elements: {type: IfcPolyline}, check: flat_curves}
            remedy: $flat
          - where: {Elements: {type: [IfcCartesianPoint, IfcPolyline]}}
            remedy: exporter
        harm: none
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3
        schemas: [IFC2X3]
        select: $select
        require:
          Elements: {type: [IfcCartesianPoint, IfcPolyline]}
          "Elements[IfcCartesianPoint] | Elements[IfcPolyline].Points":
            each: {Coordinates: {count: $dimensions, expected: {en: "${dimensions} coordinates for each point", ja: "各点に ${dimensions} 個の座標値"}}}
        message:
          en: The set holds something other than ${dimensions}D points and polylines.
          ja: 集合に、${dimensions} 次元の点とポリライン以外のものが含まれています。
        why:
          en: A receiver only has to read points and polylines here.
          ja: ここで受け取る側が対応すべきなのは、点とポリラインだけです。
        how_to_fix:
          en: Redraw curved parts as short straight lines. `ifccheck fix MODEL --auto -o fixed.ifc` takes a Z of 0 off a footprint.
          ja: 曲線の部分を短い直線で描き直してください。フットプリントの不要な Z 座標（0）は、`ifccheck fix MODEL --auto -o fixed.ifc` で取り除けます。
        cases:
          fail:
            - append: {"${handle}.Elements": {ref: canopy_circle}}
            - append: {"${handle}.Elements": {IfcCartesianPoint: {Coordinates: $wrong}}}
---
concept: bSJ-MVDC0033-IFC2x3
title: {en: Brep without voids, ja: 幾何形状：Body-BrepWithNoVoids}
rules:
  - use: representation
    with:
      id: "0033"
      word: {en: a Brep, ja: Brep}
      first: "[IfcFacetedBrep]"
      type: Brep
      items: [IfcFacetedBrep, IfcFacetedBrepWithVoids]
      handle: partition_body
      also: [{set: {partition_body.RepresentationIdentifier: null}}, {set: {partition_body.RepresentationIdentifier: body}}]
  - use: faces
    with: {id: "0033", select: IfcFacetedBrep, handle: partition}

  - id: plateau.0033.holes
    severity: info
    title: {en: The faces of a Brep have no holes, ja: Brep の面に穴がない}
    heading: {en: A Brep has faces with holes, ja: Brep に穴のある面があります}
    remedy: exporter
    harm: none
    source: MVD 6.3, bSJ-MVDC0033-IFC2x3
    note:
      en: >-
        Faces with holes belong to 0126, which only rooms and transport elements list. But IDM 5.3 and the overviews
        allow any IfcFacetedBrep, so elsewhere they are not a warning.
      ja: 穴のある面は 0126 の対象で、0126 を挙げているのは部屋と搬送装置だけです。ただし IDM 5.3 と各概要は IfcFacetedBrep 全般を認めているため、ほかの要素でも警告にはしません。
    schemas: [IFC2X3]
    select: IfcFacetedBrep
    where: {any: [{check: faces_without_holes}, {owners: {none: {type: [IfcSpace, IfcTransportElement]}}}]}
    check: faces_without_holes
    why:
      en: The MVD agrees on holes in faces only for rooms and transport elements. Elsewhere a receiver may fill them in.
      ja: 面の穴が MVD で合意されているのは、部屋と搬送装置だけです。ほかの要素では、受け取る側で穴がふさがれることがあります。
    how_to_fix:
      en: Look at the element after conversion. If a hole is lost, export it with triangulated faces.
      ja: 変換後の形状を確認し、穴が失われている場合は、面を三角形に分割して書き出してください。
    cases:
      fail: [{append: {partition_face.Bounds: {IfcFaceBound: {Bound: {ref: glass_loop}, Orientation: true}}}}]
      pass: [{append: {lift_face.Bounds: {IfcFaceBound: {Bound: {ref: glass_loop}, Orientation: true}}}}]
---
concept: bSJ-MVDC0037-IFC2x3
title: {en: Face-based surface model, ja: 幾何形状：Body-SurfaceModel-FaceBased}
note:
  en: The overview speaks of triangles and quadrilaterals, but the agreement allows three or more points.
  ja: 概要は三角形と四角形に触れていますが、実装合意は 3 点以上を認めています。
paths:
  site_meshes: IfcSite.shape(Mesh, Facetation).Items[IfcFaceBasedSurfaceModel]
rules:
  - use: representation
    with:
      id: "0037"
      word: {en: a face-based surface, ja: 面ベースのサーフェス}
      first: "[IfcFaceBasedSurfaceModel]"
      type: SurfaceModel
      items: [IfcFaceBasedSurfaceModel, IfcShellBasedSurfaceModel]
      handle: glass_body
  - use: faces
    with: {id: "0037", select: "without(IfcFaceBasedSurfaceModel, site_meshes)", handle: glass}
---
concept: bSJ-MVDC0038-IFC2x3
title: {en: Shell-based surface model, ja: 幾何形状：Body-SurfaceModel-ShellBased}
note:
  en: The index calls this concept FaceBased. Its sheet is right.
  ja: 一覧ではこのコンセプトが FaceBased とされていますが、シートの記載が正しいものです。
rules:
  - use: representation
    with:
      id: "0038"
      word: {en: a shell-based surface, ja: シェルベースのサーフェス}
      first: "[IfcShellBasedSurfaceModel]"
      type: SurfaceModel
      items: [IfcFaceBasedSurfaceModel, IfcShellBasedSurfaceModel]
      handle: screen_body
  - use: faces
    with: {id: "0038", select: IfcShellBasedSurfaceModel, handle: screen}
---
concept: bSJ-MVDC0039-IFC2x3
title: {en: Extruded outline, ja: 幾何形状：Body-SweptSolid-Extruded-ArbitraryClosedProfileDef}
rules:
  - use: extrusion
    with: {id: "0039", word: {en: an extruded outline, ja: 任意形状の押し出し}, profile: IfcArbitraryClosedProfileDef, handle: hall}
  - use: solid_axes
    with: {id: "0039", profile: IfcArbitraryClosedProfileDef, handle: hall}
  - use: outline
    with: {id: "0039", profile: IfcArbitraryClosedProfileDef, curves: OuterCurve, change: hall_profile}
---
concept: bSJ-MVDC0040-IFC2x3
title: {en: Extruded circle, ja: 幾何形状：Body-SweptSolid-Extruded-CircleProfileDef}
rules:
  - use: extrusion
    with: {id: "0040", word: {en: an extruded circle, ja: 円形の押し出し}, profile: IfcCircleProfileDef, handle: column}
  - use: solid_axes
    with: {id: "0040", profile: IfcCircleProfileDef, handle: column}
---
concept: bSJ-MVDC0041-IFC2x3
title: {en: Extruded ellipse, ja: 幾何形状：Body-SweptSolid-Extruded-EllipseProfileDef}
rules:
  - use: extrusion
    with: {id: "0041", word: {en: an extruded ellipse, ja: 楕円形の押し出し}, profile: IfcEllipseProfileDef, handle: porch_column}
  - use: solid_axes
    with: {id: "0041", profile: IfcEllipseProfileDef, handle: porch_column}
---
concept: bSJ-MVDC0042-IFC2x3
title: {en: Extruded rectangle, ja: 幾何形状：Body-SweptSolid-Extruded-RectangleProfileDef}
note:
  en: The profile's position has (0, 0) as its default. Any other is valid.
  ja: プロファイルの位置の既定値は (0, 0) ですが、ほかの値も有効です。
rules:
  - use: extrusion
    with: {id: "0042", word: {en: an extruded rectangle, ja: 長方形の押し出し}, profile: IfcRectangleProfileDef, handle: slab}
  - use: solid_axes
    with: {id: "0042", profile: IfcRectangleProfileDef, handle: slab}
---
concept: bSJ-MVDC0047-IFC2x3
title: {en: Mapped representation, ja: 幾何形状：MappedRepresentation-3D}
note:
  en: Only mapped bodies are judged, since a mapped plan symbol is correctly 2D.
  ja: 平面図の記号は 2 次元で正しいため、マップされた形状のうち Body だけを判定します。
paths:
  mapped_bodies: IfcShapeRepresentation[RepresentationIdentifier = 'Body'].Items[IfcMappedItem]
rules:
  - use: representation
    with:
      id: "0047"
      word: {en: a mapped item, ja: マップドアイテム}
      first: "[IfcMappedItem]"
      type: MappedRepresentation
      items: IfcMappedItem
      handle: door_body

  - id: plateau.0047.mapping
    severity: warning
    title: {en: A shape is mapped in 3D, ja: 形状が 3 次元で写像されている}
    heading: {en: A shape is not mapped in 3D, ja: 形状が 3 次元で写像されていません}
    remedy: exporter
    harm: shape
    source: MVD 6.3, bSJ-MVDC0047-IFC2x3
    schemas: [IFC2X3]
    select: mapped_bodies
    require:
      MappingTarget:
        type: IfcCartesianTransformationOperator3D
        LocalOrigin.Coordinates: {count: 3, expected: {en: 3 coordinates, ja: 3 個の座標値}}
      MappingSource.MappingOrigin: {is: axes_in_3d}
      MappingSource.MappedRepresentation: {type: IfcShapeRepresentation}
    why:
      en: A body that is mapped in 2D has no height in the model.
      ja: 2 次元で写像された Body 形状は、モデル内での高さが決まりません。
    how_to_fix: $exporter_fault
    cases:
      fail: [{retype: {door_leaf.MappingTarget: IfcCartesianTransformationOperator2D}}]

  - id: plateau.0047.scale
    severity: warning
    title: {en: A mapped shape is not stretched, ja: 写像された形状が引き伸ばされていない}
    heading: {en: A mapped shape is stretched, ja: 写像された形状が引き伸ばされています}
    remedy: model
    harm: shape
    source: MVD 6.3, bSJ-MVDC0047-IFC2x3
    note:
      en: The overview says that the scale acts equally on X, Y and Z. A non-uniform operator passes if it does.
      ja: 概要は、尺度が X、Y、Z に等しく掛かるとしています。非一様の変換演算子でも、3 つが等しければ合格です。
    schemas: [IFC2X3]
    select: mapped_bodies[MappingTarget[IfcCartesianTransformationOperator3DnonUniform]]
    require:
      MappingTarget:
        # The three scales are joined only for the finding to show them.
        if: {Scale2 | Scale3: {any: {not: {equals: {path: "first(subject.MappingTarget.Scale, 1)"}, tolerance: 0.000001}}}}
        then:
          "concat('X ', first(Scale, 1), ', Y ', first(Scale2, Scale, 1), ', Z ', first(Scale3, Scale, 1))":
            {present: false, expected: {en: one scale for all three, ja: 3 方向とも同じ倍率}}
        else: {present: true}
    message:
      en: Its shared shape is scaled differently along X, Y and Z.
      ja: 共有形状の倍率が、X・Y・Z の方向ごとに異なっています。
    why:
      en: A receiver only has to move, turn and evenly scale a shared shape. A stretched one may come out the wrong size.
      ja: 受け取る側が対応すべきなのは、共有形状の移動・回転・等倍率の拡大縮小だけです。方向ごとに倍率が異なると、寸法が変わることがあります。
    how_to_fix:
      en: Make a type of the right size instead of stretching a block or component, and export again.
      ja: ブロックやコンポーネントを引き伸ばさず、正しい寸法のタイプを作成して書き出し直してください。
    cases:
      fail:
        - set:
            door_leaf.MappingTarget:
              IfcCartesianTransformationOperator3DnonUniform: {LocalOrigin: {ref: world_origin}, Scale2: 2.0}
          found: X 1, Y 2, Z 1
      pass:
        - set:
            door_leaf.MappingTarget:
              IfcCartesianTransformationOperator3DnonUniform: {LocalOrigin: {ref: world_origin}, Scale: 2.0, Scale2: 2.0}
        - set: {door_leaf.MappingTarget: {IfcCartesianTransformationOperator3DnonUniform: {LocalOrigin: {ref: world_origin}}}}

  - use: paired_axes
    with: {id: "0047", select: IfcRepresentationMap, axes: MappingOrigin, handle: leaf_map.MappingOrigin}
---
concept: bSJ-MVDC0123-IFC2x3
title: {en: Footprint, ja: 幾何形状：FootPrint-GeometricCurveSet}
note:
  en: Only sites and rooms refer to this sheet. Sheet 0092 also lets a room's footprint be a Curve2D.
  ja: このシートを参照するのは敷地と部屋だけです。シート 0092 は、部屋の FootPrint に Curve2D も認めています。
paths:
  # A misspelled identifier still marks the footprint, so that the spelling is its one finding.
  footprint: shape[lower(RepresentationIdentifier) = 'footprint']
  footprints: >-
    IfcSite.footprint | IfcSpace.footprint[RepresentationType != 'Curve2D', RepresentationIdentifier != 'FootPrint']
rules:
  - use: representation
    with:
      id: "0123"
      word: {en: a footprint, ja: フットプリント}
      select: footprints
      where: {type: IfcShapeRepresentation}
      first: ""
      identifiers: [FootPrint]
      otherwise: auto
      type: GeometricCurveSet
      items: IfcGeometricCurveSet
      handle: attic_footprint
      also: [{set: {attic_footprint.RepresentationIdentifier: Footprint}}]
  - use: point_set
    with: {id: "0123", select: "footprints.Items[IfcGeometricSet]", dimensions: 2, flat: auto, handle: attic_curves, wrong: [0.0, 0.0, 0.0]}
---
concept: bSJ-MVDC0124-IFC2x3
title: {en: Terrain mesh, ja: 幾何形状：Mesh-SurfaceModel-FaceBased}
rules:
  - use: representation
    with:
      id: "0124"
      word: {en: a terrain mesh, ja: 地形メッシュ}
      select: IfcSite.shape(Mesh, Facetation)
      where: {type: IfcShapeRepresentation}
      first: ""
      identifiers: [Mesh, Facetation]
      type: SurfaceModel
      items: IfcFaceBasedSurfaceModel
      handle: site_mesh
  - use: faces
    with: {id: "0124", select: site_meshes, handle: terrain}
---
concept: bSJ-MVDC0125-IFC2x3
title: {en: Survey points, ja: 幾何形状：SurveyPoints-GeometricSet}
note:
  en: The sheet names IfcGeometricCurveSet as the item and then describes IfcGeometricSet. Both pass.
  ja: シートはアイテムを IfcGeometricCurveSet としながら、IfcGeometricSet を説明しています。どちらも合格です。
rules:
  - use: representation
    with:
      id: "0125"
      word: {en: survey points, ja: 測量点}
      select: IfcSite.shape(SurveyPoints)
      where: {type: IfcShapeRepresentation}
      first: ""
      identifiers: [SurveyPoints]
      type: GeometricSet
      items: IfcGeometricSet
      handle: site_surveypoints
  - use: point_set
    with:
      id: "0125"
      select: IfcSite.shape(SurveyPoints).Items[IfcGeometricSet]
      dimensions: 3
      handle: survey
      wrong: [0.0, 0.0]
---
concept: bSJ-MVDC0126-IFC2x3
title: {en: Brep with voids, ja: 幾何形状：Body-BrepWithVoids}
note:
  en: An IfcFacetedBrep whose faces have holes also belongs here. It is judged under 0033.
  ja: 面に穴のある IfcFacetedBrep もこのシートの対象です。判定は 0033 で行います。
rules:
  - use: representation
    with:
      id: "0126"
      word: {en: a Brep with voids, ja: 空洞のある Brep}
      first: "[IfcFacetedBrepWithVoids]"
      type: Brep
      items: [IfcFacetedBrep, IfcFacetedBrepWithVoids]
      handle: lift_body
      change: {lift_solid: IfcFacetedBrepWithVoids}
  - use: faces
    with:
      id: "0126"
      select: IfcFacetedBrepWithVoids
      handle: lift
      cases:
        fail: [{retype: {lift_solid: IfcFacetedBrepWithVoids, lift_bound: IfcFaceBound}}]
        pass: [{retype: {lift_solid: IfcFacetedBrepWithVoids}}]
---
concept: bSJ-MVDC0127-IFC2x3
title: {en: Extruded outline with voids, ja: 幾何形状：Body-SweptSolid-Extruded-ArbitraryProfileDefWithVoids}
note:
  en: The sheet's 3D points and its IfcArbitraryClosedProfileDef are misprints.
  ja: シートの「3 次元の点」と IfcArbitraryClosedProfileDef は誤記です。
rules:
  - use: extrusion
    with:
      id: "0127"
      word: {en: an extruded outline with voids, ja: 穴のある任意形状の押し出し}
      profile: IfcArbitraryProfileDefWithVoids
      handle: frame
  - use: outline
    with: {id: "0127", profile: IfcArbitraryProfileDefWithVoids, curves: OuterCurve | InnerCurves, change: frame_profile}

  - id: plateau.0127.inner-curves
    severity: warning
    title: {en: The voids in a polyline outline are polylines, ja: 外周がポリラインの断面は、穴もポリラインである}
    heading: {en: A polyline outline has a curved void, ja: 外周がポリラインの断面に曲線の穴があります}
    remedy: model
    harm: shape
    source: MVD 6.3, bSJ-MVDC0127-IFC2x3
    schemas: [IFC2X3]
    select: IfcArbitraryProfileDefWithVoids[OuterCurve[IfcPolyline]]
    require:
      # A curve of any other class has its finding under plateau.0127.curves.
      InnerCurves: {where: {type: [IfcPolyline, IfcCompositeCurve]}, if_present: true, type: IfcPolyline}
    why:
      en: The MVD agrees on no mixture, so a receiver may drop a curved hole in a straight outline.
      ja: MVD は両者の混在を認めておらず、直線の輪郭にある曲線の穴は、受け取る側で失われることがあります。
    how_to_fix:
      en: Draw the hole with straight lines, or model it as an opening.
      ja: 穴を直線で描くか、開口としてモデリングしてください。
    cases:
      fail: [{set: {frame_profile.InnerCurves: [{ref: canopy_outline}]}}]

  - id: plateau.0127.segments
    severity: info
    title: {en: The segments of a profile's curves are of one class, ja: 断面の複合曲線を構成する線分が同じクラスである}
    heading: {en: A profile mixes polylines and trimmed curves, ja: 断面でポリラインとトリム曲線が混在しています}
    remedy: exporter
    harm: none
    source: MVD 6.3, bSJ-MVDC0127-IFC2x3
    note:
      en: The agreement asks for this, but its own figure mixes a polyline with an arc, so it is not a warning.
      ja: 実装合意はこれを求めていますが、その図でもポリラインと円弧が混在しているため、警告にはしません。
    schemas: [IFC2X3]
    select: IfcArbitraryProfileDefWithVoids[(OuterCurve | InnerCurves)[IfcCompositeCurve]]
    require:
      distinct((OuterCurve | InnerCurves).Segments.ParentCurve.class): {count: {max: 1}, expected: {en: one class of segment, ja: 1 種類の線分クラス}}
    message:
      en: A profile with holes mixes polylines and trimmed curves.
      ja: 穴のある断面で、ポリラインとトリム曲線が混在しています。
    why:
      en: The sheet asks for one class of segment throughout such a profile. Most receivers read a mixture too.
      ja: コンセプトは線分のクラスをそろえるよう求めていますが、多くのソフトは混在していても読み込めます。
    how_to_fix:
      en: The exporter chooses these classes. No action is needed unless curved outlines come out wrong.
      ja: 線分のクラスは書き出しソフトが決めます。曲線の輪郭が崩れていなければ、対応は不要です。
    cases:
      fail: [{set: {frame_profile.OuterCurve: {ref: canopy_outline}}}]
      pass: [{set: {frame_profile.OuterCurve: {ref: canopy_outline}}, remove: [canopy_straight_segment]}]
---
concept: bSJ-MVDC0128-IFC2x3
title: {en: Clipping by a half space, ja: 幾何形状：Body-Clipping-HalfSpaceSolid}
tables:
  fix_clipping:
    en: Cut the element only with flat faces, such as a plane roof, or export it as a Brep.
    ja: 要素は平らな屋根面などの平面だけで切り取るか、Brep として書き出してください。
rules:
  - use: representation
    with:
      id: "0128"
      word: {en: a clipped solid, ja: クリッピング形状}
      first: "[IfcBooleanClippingResult]"
      type: Clipping
      items: IfcBooleanClippingResult
      handle: gable_body

  - id: plateau.0128.operands
    severity: error
    title: {en: A clipping takes a half space from a swept solid, ja: クリッピングが押し出し形状から半空間を差し引いている}
    heading: {en: A clipping is not a swept solid minus a half space, ja: クリッピングの構成が定義どおりではありません}
    remedy: model
    harm: shape
    source: MVD 6.3, bSJ-MVDC0128-IFC2x3
    note:
      en: Sheet 0129 says the same. These are IFC's own rules too, so breaking one is an error.
      ja: シート 0129 にも同じ記載があります。IFC 自体のルールでもあるため、違反はエラーです。
    schemas: [IFC2X3]
    select: IfcBooleanClippingResult
    require:
      Operator: DIFFERENCE
      FirstOperand: {type: [IfcSweptAreaSolid, IfcBooleanClippingResult]}
      SecondOperand: {type: IfcHalfSpaceSolid}
    same_as:
      - ifc.where.IfcBooleanClippingResult.WR1
      - ifc.where.IfcBooleanClippingResult.WR2
      - ifc.where.IfcBooleanClippingResult.WR3
    why:
      en: Anything else is general solid modelling, which a receiver does not have to support.
      ja: これ以外は一般のブーリアン演算となり、受け取る側が対応しているとは限りません。
    how_to_fix: $fix_clipping
    cases:
      fail:
        - set: {gable_first_cut.Operator: UNION}
        - set: {gable_first_cut.FirstOperand: {ref: partition_solid}}
        - set: {gable_first_cut.SecondOperand: {ref: slab_solid}}

  - id: plateau.0128.half-space
    severity: warning
    title: {en: A half space is bounded by a plane, ja: 半空間の境界が平面である}
    heading: {en: A half space is not bounded by a plane, ja: 半空間の境界が平面ではありません}
    remedy: model
    harm: shape
    source: MVD 6.3, bSJ-MVDC0128-IFC2x3
    schemas: [IFC2X3]
    select: IfcHalfSpaceSolid
    except: [IfcPolygonalBoundedHalfSpace]
    require:
      BaseSurface: {type: IfcPlane, Position: {if_present: true, is: axes_in_3d}}
    why:
      en: A receiver only has to cut with planes.
      ja: 受け取る側が対応すべきなのは、平面による切り取りだけです。
    how_to_fix: $fix_clipping
    cases:
      fail: [{retype: {gable_plane: IfcSurfaceOfLinearExtrusion}}]
---
concept: bSJ-MVDC0129-IFC2x3
title: {en: Clipping by a bounded half space, ja: 幾何形状：Body-Clipping-PolygonalBoundedHalfSpace}
note:
  en: The representation and the operands are judged under 0128. The boundary's "3D points" are a misprint for 2D.
  ja: 形状表現と演算の対象は 0128 で判定します。境界の「3 次元の点」は 2 次元の誤記です。
rules:
  - id: plateau.0129.half-space
    severity: warning
    title: {en: A bounded half space has a plane and a 2D polyline, ja: 多角形領域半空間が平面と 2 次元のポリラインからなる}
    heading: {en: A bounded half space lacks a plane or a 2D polyline, ja: 多角形領域半空間の構成が定義どおりではありません}
    remedy: model
    harm: shape
    source: MVD 6.3, bSJ-MVDC0129-IFC2x3
    schemas: [IFC2X3]
    select: IfcPolygonalBoundedHalfSpace
    require:
      BaseSurface: {type: IfcPlane, Position: {if_present: true, is: axes_in_3d}}
      Position: {is: axes_in_3d}
      if: {PolygonalBoundary: {type: IfcPolyline}}
      then:
        every(PolygonalBoundary.Points, self[count(Coordinates) = 2]):
          {present: true, expected: {en: 2D points, ja: 2 次元の点}}
      else:
        PolygonalBoundary: {type: IfcPolyline}
    same_as: [ifc.where.IfcPolygonalBoundedHalfSpace]
    message:
      en: It is not clipped by a plane within a 2D polyline.
      ja: クリッピングの範囲が、平面と 2 次元のポリラインで定義されていません。
    why:
      en: A receiver only has to cut with a plane, inside a polygon.
      ja: 受け取る側が対応すべきなのは、多角形の範囲内での平面による切り取りだけです。
    how_to_fix: $fix_clipping
    cases:
      fail:
        - set: {gable_bounded.PolygonalBoundary: {ref: canopy_outline}}
        - append: {gable_boundary.Points: {ref: world_origin}}
