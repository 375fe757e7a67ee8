# The agreements of the geometry concepts that are about numbers. Each holds within the precision of the context.
parameters:
  # Exporters round coordinates, and the precision that they state is often far finer than that. A face that is out of
  # plane by less than this gets only an info, and an outline may have a gap of this width.
  rounding_floor: 0.1 mm
  # How far one face may reach through another.
  crossing_depth: 1 mm

tables:
  # For the cases, in millimetres.
  case_loops:
    warped:
      - &a {IfcCartesianPoint: {Coordinates: [0, 0, 0]}}
      - &b {IfcCartesianPoint: {Coordinates: [900, 0, 0]}}
      - &c {IfcCartesianPoint: {Coordinates: [900, 900, 0]}}
      - {IfcCartesianPoint: {Coordinates: [0, 900, 5.6]}}
    rounded: [*a, *b, *c, {IfcCartesianPoint: {Coordinates: [0, 900, 0.36]}}]
    repeating: [*a, *b, *c, {IfcCartesianPoint: {Coordinates: [900, 900, 0.000005]}}]
    short_edged: [*a, *b, *c, {IfcCartesianPoint: {Coordinates: [899.999, 900, 0]}}]
    bow_tie: [*a, *c, *b, {IfcCartesianPoint: {Coordinates: [0, 900, 0]}}]
    concave: [*a, *b, {IfcCartesianPoint: {Coordinates: [200, 200, 0]}}, {IfcCartesianPoint: {Coordinates: [0, 900, 0]}}]
    apart:
      - {IfcCartesianPoint: {Coordinates: [0, 0, 9000]}}
      - {IfcCartesianPoint: {Coordinates: [900, 0, 9000]}}
      - {IfcCartesianPoint: {Coordinates: [0, 900, 9000]}}

templates:
  # `loop` and `shell` name the parts that the cases change, after `retype`.
  sound_faces:
    arguments: [id, select, loop, shell]
    defaults: {identifiers: [Body], retype: {}}
    rules:
      - id: plateau.${id}.flat
        severity: warning
        title: {en: Faces are flat, ja: 面が平面である}
        heading: {en: A face is not flat, ja: 面が平面ではありません}
        remedy: model
        harm: shape
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3; Polygon を構成する全ての点は同一平面上になければならない
        select: $select
        where: &used {check: in_representation, with: {identifiers: $identifiers}}
        check: flat_faces
        with: {above: $rounding_floor}
        why:
          en: A CityGML polygon is flat. Programs cut a warped face into different triangles, or drop it.
          ja: CityGML のポリゴンは平面です。ねじれた面は、プログラムによって三角形分割が変わるか、欠落します。
        how_to_fix:
          en: Move the corner into the plane of the face, or split the face into triangles.
          ja: 頂点を面の平面上に移動するか、面を三角形に分割してください。
        cases:
          fail: [{retype: $retype, set: {"${loop}.Polygon": $case_loops.warped}, found: 1.4 mm out of plane}]
          pass: [{retype: $retype, set: {"${loop}.Polygon": $case_loops.rounded}}]

      - id: plateau.${id}.flat-within-precision
        severity: info
        title: {en: Faces are flat within the stated precision, ja: 面が精度の範囲内で平面である}
        heading: {en: A face is out of plane by a rounding error, ja: 面に丸め誤差程度のずれがあります}
        remedy: exporter
        harm: none
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3
        select: $select
        where: *used
        check: flat_faces
        with: {up_to: $rounding_floor}
        why:
          en: The face is further out of plane than the context's Precision, but only by what rounding explains.
          ja: コンテキストの精度（Precision）を超えるずれがありますが、座標の丸めで生じる程度の大きさです。
        how_to_fix:
          en: No action is needed for the conversion. To meet the MVD exactly, export with more digits.
          ja: 変換のための対応は不要です。MVD に厳密に合わせる場合は、座標の桁数を増やして出力してください。
        cases:
          fail: [{retype: $retype, set: {"${loop}.Polygon": $case_loops.rounded}, found: 0.09 mm}]
          pass: [{retype: $retype, set: {"${loop}.Polygon": $case_loops.warped}}]

      - id: plateau.${id}.distinct-points
        severity: warning
        title: {en: A face repeats no point, ja: 面に重複した頂点がない}
        heading: {en: A face repeats a point, ja: 面に重複した頂点があります}
        remedy: model
        harm: shape
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3; CV-2x3-111
        select: $select
        where: *used
        check: distinct_points
        why: &why_distinct
          en: A repeated point makes an edge of no length, or pinches the outline. CityGML allows neither.
          ja: 頂点が重複すると、長さのない辺や自己接触した輪郭ができます。CityGML ではどちらも認められません。
        how_to_fix:
          en: Merge the points, or remove the very short line from the sketch, and export again.
          ja: 重複した点を結合するか、スケッチからごく短い線分を削除して、出力し直してください。
        cases:
          fail: [{retype: $retype, set: {"${loop}.Polygon": $case_loops.repeating}}]
          pass: [{retype: $retype, set: {"${loop}.Polygon": $case_loops.short_edged}}]

      - id: plateau.${id}.face-crossing
        severity: warning
        title: {en: A face does not cross itself, ja: 面の輪郭が自己交差していない}
        heading: {en: A face crosses itself, ja: 面の輪郭が自己交差しています}
        remedy: model
        harm: shape
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3; IfcFace
        select: $select
        where: *used
        check: simple_faces
        with: {tolerance: $rounding_floor}
        why:
          en: A face like a bow tie has no clear inside and no front, so it is not a valid CityGML polygon.
          ja: 8 の字にねじれた面は内側と表裏が決まらず、CityGML では不正なポリゴンになります。
        how_to_fix:
          en: Model the shape again at the marked place, or export it with triangulated faces.
          ja: 示された箇所の形状を作り直すか、面を三角形に分割して書き出してください。
        cases:
          fail: [{retype: $retype, set: {"${loop}.Polygon": $case_loops.bow_tie}, found: 1 face}]
          pass: [{retype: $retype, set: {"${loop}.Polygon": $case_loops.concave}}]

      - id: plateau.${id}.connected
        severity: warning
        title: {en: The faces of a shell are connected, ja: シェルの面がつながっている}
        heading: {en: A shell is in several pieces, ja: シェルが複数の部分に分かれています}
        remedy: model
        harm: shape
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3
        note:
          en: IFC defines a shell, like any IfcConnectedFaceSet, as connected. Sheet 0038 repeats that.
          ja: IFC はシェルを、ほかの IfcConnectedFaceSet と同じく、ひとつながりのものと定義しています。シート 0038 にも同じ記載があります。
        select: $select
        where: *used
        check: connected_shell
        why:
          en: One shell is one connected surface. Pieces that are apart do not make a valid CityGML solid or surface.
          ja: シェルはひとつながりの面です。離れた部分を含むと、CityGML の立体や面として不正になります。
        how_to_fix:
          en: Model each piece as a solid or a surface of its own, or delete the loose faces.
          ja: 離れた部分をそれぞれ別の立体や面として作成するか、不要な面を削除してください。
        cases:
          fail:
            - retype: $retype
              add: {stray_loop: {IfcPolyLoop: {Polygon: $case_loops.apart}}}
              append:
                ${shell}.CfsFaces:
                  IfcFace: {Bounds: [{IfcFaceOuterBound: {Bound: {ref: stray_loop}, Orientation: true}}]}
              found: 2 pieces

  # After `retype` and `append`, the subjects include one that holds the lift's shell.
  sound_shells:
    arguments: [id, select]
    defaults: {retype: {}, append: {}}
    rules:
      - id: plateau.${id}.closed
        severity: warning
        title: {en: "A closed shell is closed, with its faces oriented in the same way", ja: 閉シェルが閉じていて、面の向きがそろっている}
        heading: {en: A closed shell has a hole or a turned face, ja: 閉シェルに穴や裏返った面があります}
        remedy: model
        harm: shape
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3; IfcClosedShell.CfsFaces, IfcFaceOuterBound.Orientation
        select: $select
        where: &body {check: in_representation}
        check: closed_shell
        with: {fewest_faces: 4, allow_repeats: true}  # The rule on distinct points reports those.
        why:
          en: A shell with a hole, or with faces that disagree, has no inside. It does not convert to a valid solid.
          ja: 穴や向きの食い違いがあるシェルは内側と外側が決まらず、正しい立体に変換できません。
        how_to_fix:
          en: >-
            Look at the marked edge. Close the gap, turn the face, or separate the pieces that meet there. An imported mesh
            is often best modelled again as an extrusion.
          ja: 示された辺を確認し、隙間を閉じる、面を反転する、接している部分を分けるなどの修正をしてください。取り込んだメッシュは、押し出し形状で作り直すのが確実です。
        cases:
          fail:
            - {retype: $retype, append: $append, remove: [lift_face], found: 4 edges with one face}
            - {retype: $retype, append: $append, set: {lift_shell.CfsFaces: {ref: lift_face}}, found: 1 face}
            - {retype: $retype, append: $append, set: {lift_bound.Orientation: false}, found: faces that disagree}

      - id: plateau.${id}.self-crossing
        severity: warning
        title: {en: A shell does not pass through itself, ja: シェルが自己交差していない}
        heading: {en: A shell passes through itself, ja: シェルが自己交差しています}
        remedy: model
        harm: shape
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3; IfcClosedShell and IfcOpenShell
        select: $select
        where: *body
        check: simple_shell
        with: {depth: $crossing_depth}
        why:
          en: Faces that pass through each other leave no clear inside, which CityGML does not allow.
          ja: 面どうしが交差していると内側が決まらず、CityGML では不正な形状になります。
        how_to_fix:
          en: Look at the marked place. Join the pieces that overlap there, or model them as separate solids.
          ja: 示された箇所を確認し、重なっている部分を結合するか、別々の立体として作成してください。
        cases:
          fail:
            - name: a corner pushed through the far side
              retype: $retype
              append: $append
              set: {"lift_loop.Polygon[2].Coordinates": [700, 700, -900]}

      - id: plateau.${id}.outward
        severity: info
        title: {en: Faces run anticlockwise from outside, ja: 面の辺が外側から見て反時計回りである}
        heading: {en: A solid is inside out, ja: 立体の面がすべて裏返っています}
        remedy: model
        harm: none
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3; IfcFaceOuterBound.Orientation (通常は…外側からみて反時計回り)
        select: $select
        where: *body
        check: outward_shell
        why:
          en: Viewers that hide the backs of faces show the element as a hollow, or not at all.
          ja: 面の裏側を描画しないビューアーでは、要素が欠けて見えるか、表示されません。
        how_to_fix:
          en: Reverse all the faces of the solid. A mirrored copy or an imported mesh is the usual cause.
          ja: 立体のすべての面を反転してください。多くは鏡像コピーや取り込んだメッシュが原因です。
        cases:
          fail: [{retype: $retype, append: $append, set: {lift_shell.CfsFaces.Bounds.Orientation: false}}]

      - id: plateau.${id}.shared-vertices
        severity: warning
        title: {en: The faces of a shell share their vertices, ja: シェルの面が頂点を共有している}
        heading: {en: The faces of a shell do not share their vertices, ja: シェルの面が頂点を共有していません}
        remedy: exporter
        harm: none
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3; CV-2x3-146
        select: $select
        where: *body
        check: shared_vertices
        why:
          en: Programs that join faces by their point instances take the shell for separate faces.
          ja: 点インスタンスで面をつなぐプログラムでは、シェルがばらばらの面として扱われます。
        how_to_fix:
          en: Weld the vertices of the mesh, or export with the Coordination View 2.0 setting.
          ja: メッシュの頂点を結合するか、Coordination View 2.0 の設定で出力してください。
        cases:
          fail:
            - retype: $retype
              append: $append
              set: {"lift_loop.Polygon[1]": {IfcCartesianPoint: {Coordinates: [1400, 0, 2400]}}}
              found: 1 vertex

  separate_faces:
    arguments: [id, identifiers, loop, shell]
    rules:
      - id: plateau.${id}.overlap
        severity: warning
        title: {en: The faces of a surface do not overlap, ja: サーフェスの面が重なっていない}
        heading: {en: The faces of a surface overlap, ja: サーフェスの面が重なっています}
        remedy: model
        harm: shape
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3; 表面形状を構成する個々の面は重なってはいけない
        select: IfcFaceBasedSurfaceModel
        where: *used
        check: separate_faces
        with: {tolerance: $rounding_floor}
        why:
          en: The area is counted twice, and flickers in a viewer.
          ja: 面積が二重に数えられ、ビューアーでの表示もちらつきます。
        how_to_fix: {en: Delete or trim the doubled faces., ja: 重複している面を削除するか、切り詰めてください。}
        cases:
          fail:
            - append:
                ${shell}.CfsFaces: {IfcFace: {Bounds: [{IfcFaceOuterBound: {Bound: {ref: $loop}, Orientation: true}}]}}
          pass:
            - name: the other side of a sheet
              append:
                ${shell}.CfsFaces: {IfcFace: {Bounds: [{IfcFaceOuterBound: {Bound: {ref: $loop}, Orientation: false}}]}}

  distinct_polylines:
    arguments: [id, select, polyline]
    defaults: {identifiers: [Body], append: {}}
    rules:
      - id: plateau.${id}.distinct-points
        severity: warning
        title: {en: A polyline repeats no point, ja: ポリラインに重複した点がない}
        heading: {en: A polyline repeats a point, ja: ポリラインに重複した点があります}
        remedy: model
        harm: shape
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3; CV-2x3-111
        note:
          en: >-
            Sheets 0123 and 0127 say that the last point is not the first, and 0039 and CV-2x3-111 say that it is. A
            closed polyline ends on the same point instance that it starts with.
          ja: シート 0123 と 0127 は終点と始点が異なるとし、0039 と CV-2x3-111 は同じとしています。閉じたポリラインは、始点と同じ点のインスタンスで終わるものとします。
        select: $select
        where: *used
        check: distinct_points
        why: *why_distinct
        how_to_fix:
          en: >-
            A copy of the first point at the end comes from the exporter, and `ifccheck fix MODEL --auto -o fixed.ifc`
            fixes it. Anywhere else, remove the very short line at the marked place.
          ja: >-
            終点が始点の複製になるのは書き出しソフトの仕様で、`ifccheck fix MODEL --auto -o fixed.ifc` で修正できます。それ以外の重複は、示された箇所のごく短い線分を削除してください。
        cases:
          fail:
            - append: $append
              set: {"${polyline}.Points[1].Coordinates": [7, 7], "${polyline}.Points[2].Coordinates": [7, 7.000005]}
          pass:
            - append: $append
              set: {"${polyline}.Points[1].Coordinates": [7, 7], "${polyline}.Points[2].Coordinates": [7, 7.00002]}

  # `polyline` is a closed one of four sides.
  sound_outlines:
    arguments: [id, select, polyline]
    rules:
      - use: distinct_polylines
        with: {id: $id, select: $select, polyline: $polyline}

      - id: plateau.${id}.closed
        severity: warning
        title: {en: An outline is closed, ja: 輪郭が閉じている}
        heading: {en: An outline is not closed, ja: 輪郭が閉じていません}
        remedy: model
        harm: shape
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3; 2次元の閉じた図形
        select: $select
        where: *body
        check: closed_outline
        with: {above: $rounding_floor}
        why:
          en: An open outline bounds no area. Programs close it by guessing, or drop the shape.
          ja: 開いた輪郭では領域が決まりません。プログラムが推測で閉じるか、形状が欠落します。
        how_to_fix: {en: Join the ends of the lines in the sketch., ja: スケッチの線の端点どうしをつないでください。}
        cases:
          fail: [{set: {"${polyline}.Points[4]": {IfcCartesianPoint: {Coordinates: [-1, -1]}}}}]

      - id: plateau.${id}.crossing
        severity: warning
        title: {en: An outline does not cross itself, ja: 輪郭が自己交差していない}
        heading: {en: An outline crosses itself, ja: 輪郭が自己交差しています}
        remedy: model
        harm: shape
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3; IfcCompositeCurve.SelfIntersect and IfcArbitraryClosedProfileDef
        select: $select
        where: *body
        needs: ["plateau.${id}.closed"]
        check: simple_outline
        with: {allow_repeats: true}  # The rule on distinct points reports those.
        why:
          en: An outline that crosses itself has no clear inside, so the solid is invalid in CityGML.
          ja: 自己交差した輪郭は内側が決まらず、CityGML では不正な立体になります。
        how_to_fix:
          en: Redraw the sketch so that its lines meet only at their ends. Draw areas that touch at a point separately.
          ja: 線が端点だけでつながるようにスケッチを描き直してください。1 点で接する領域は別々に作成してください。
        cases:
          fail:
            - set:
                ${polyline}.Points[0].Coordinates: [0, 0]
                ${polyline}.Points[1].Coordinates: [900, 900]
                ${polyline}.Points[2].Coordinates: [900, 0]
                ${polyline}.Points[3].Coordinates: [0, 900]
              found: a crossing
            - name: closed on a copy of its first point
              set:
                ${polyline}.Points:
                  - {IfcCartesianPoint: {Coordinates: [0, 0]}}
                  - {IfcCartesianPoint: {Coordinates: [900, 900]}}
                  - {IfcCartesianPoint: {Coordinates: [900, 0]}}
                  - {IfcCartesianPoint: {Coordinates: [0, 900]}}
                  - {IfcCartesianPoint: {Coordinates: [0, 0]}}

  solid_extrusions:
    arguments: [id, profile, solid]
    rules:
      - id: plateau.${id}.volume
        severity: warning
        title: {en: An extrusion has a volume, ja: 押し出し形状に体積がある}
        heading: {en: An extrusion has no volume, ja: 押し出し形状に体積がありません}
        remedy: model
        harm: lost
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3; IfcExtrudedAreaSolid.Depth, ExtrudedDirection
        select: IfcExtrudedAreaSolid
        where: {SweptArea: {type: "only ${profile}"}, check: in_representation}
        check: solid_extrusion
        same_as: [ifc.where.IfcPositiveLengthMeasure, ifc.where.IfcExtrudedAreaSolid.WR31]
        why: {en: A solid with no thickness is lost in the conversion., ja: 厚みのない立体は、変換の際に欠落します。}
        how_to_fix:
          en: Give the element a height, a width and a thickness, or delete it.
          ja: 要素に高さ、幅、厚さを設定するか、要素を削除してください。
        cases:
          fail:
            - {set: {"${solid}.Depth": 0.000005}, found: Depth}
            - {set: {"${solid}.ExtrudedDirection": {IfcDirection: {DirectionRatios: [1, 0, 0]}}}, found: a height of 0 mm}
          pass: [{set: {"${solid}.Depth": 0.00002}}]

  sound_clippings:
    arguments: [id, half_space, fail]
    rules:
      - id: plateau.${id}.remainder
        severity: warning
        title: {en: A clipping leaves a solid, ja: クリッピングの後に立体が残る}
        heading: {en: A clipping leaves nothing, ja: クリッピングの後に何も残りません}
        remedy: model
        harm: lost
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3; IfcHalfSpaceSolid.AgreementFlag
        select: IfcBooleanClippingResult
        where: {SecondOperand: {type: $half_space}, check: in_representation}
        check: clipping_leaves_solid
        why: {en: The element has no shape left to convert., ja: 変換できる形状が残りません。}
        how_to_fix:
          en: Check the roof or the plane that the element is attached to or trimmed by, and which side of it is kept.
          ja: 要素のアタッチ先や切り取りに使っている屋根・平面と、どちら側を残すかを確認してください。
        cases: {fail: [$fail]}
---
concept: bSJ-MVDC0033-IFC2x3
rules:
  - {use: sound_faces, with: {id: "0033", select: only IfcFacetedBrep, loop: lift_loop, shell: lift_shell}}
  - {use: sound_shells, with: {id: "0033", select: only IfcFacetedBrep}}
---
concept: bSJ-MVDC0037-IFC2x3
rules:
  - {use: sound_faces, with: {id: "0037", select: IfcFaceBasedSurfaceModel, loop: glass_loop, shell: glass_faces}}
  - {use: separate_faces, with: {id: "0037", identifiers: [Body], loop: glass_loop, shell: glass_faces}}
---
concept: bSJ-MVDC0038-IFC2x3
rules:
  - use: sound_faces
    with: {id: "0038", select: IfcShellBasedSurfaceModel, loop: screen_loop, shell: screen_shell}
  - use: sound_shells
    with: {id: "0038", select: IfcShellBasedSurfaceModel, append: {screen_surface.SbsmBoundary: {ref: lift_shell}}}

  - id: plateau.0038.crossing
    severity: warning
    title: {en: Shells do not pass through each other, ja: シェルどうしが交差していない}
    heading: {en: Shells pass through each other, ja: シェルどうしが交差しています}
    remedy: model
    harm: shape
    source: MVD 6.3, bSJ-MVDC0038-IFC2x3; シェル同士は…互いに交差してはならない
    select: IfcShellBasedSurfaceModel
    where: {check: in_representation}
    check: separate_shells
    with: {depth: $crossing_depth}
    why:
      en: The sheet lets the shells of one surface model share vertices, edges and faces, and nothing more.
      ja: 1 つのサーフェスモデルのシェルどうしが共有できるのは、頂点、稜線、面だけです。
    how_to_fix:
      en: Join the pieces that overlap, or trim one at the other.
      ja: 重なっている部分を結合するか、一方をもう一方の位置で切り詰めてください。
    cases:
      fail:
        - name: a sheet through a box
          append: {screen_surface.SbsmBoundary: {ref: lift_shell}}
          set: {"screen_loop.Polygon[0].Coordinates": [-300, 40, 500]}
      pass: [{name: a sheet within a box, append: {screen_surface.SbsmBoundary: {ref: lift_shell}}}]
---
concept: bSJ-MVDC0039-IFC2x3
rules:
  - {use: sound_outlines, with: {id: "0039", select: only IfcArbitraryClosedProfileDef, polyline: hall_outline}}
  - {use: solid_extrusions, with: {id: "0039", profile: IfcArbitraryClosedProfileDef, solid: hall_solid}}
---
concept: bSJ-MVDC0040-IFC2x3
rules:
  - {use: solid_extrusions, with: {id: "0040", profile: IfcCircleProfileDef, solid: column_solid}}
---
concept: bSJ-MVDC0041-IFC2x3
rules:
  - {use: solid_extrusions, with: {id: "0041", profile: IfcEllipseProfileDef, solid: porch_column_solid}}
---
concept: bSJ-MVDC0042-IFC2x3
rules:
  - {use: solid_extrusions, with: {id: "0042", profile: IfcRectangleProfileDef, solid: slab_solid}}
---
concept: bSJ-MVDC0047-IFC2x3
rules:
  - id: plateau.0047.transformation
    severity: warning
    title: {en: A mapping keeps all three dimensions, ja: 写像で形状がつぶれない}
    heading: {en: A mapping flattens its shape, ja: 写像で形状がつぶれています}
    remedy: model
    harm: lost
    source: MVD 6.3, bSJ-MVDC0047-IFC2x3; IfcCartesianTransformationOperator3D
    note:
      en: What is mapped is checked once, under the concept of its own kind, and reported on each element that uses it.
      ja: マップ元の形状は、その種類のコンセプトで 1 回だけ検査し、使っている要素ごとに指摘します。
    select: IfcMappedItem
    check: sound_mapping
    same_as: [ifc.where.IfcCartesianTransformationOperator.WR1]
    why: {en: The mapped shape has no position or no size., ja: 写像された形状の向きや大きさが決まりません。}
    how_to_fix:
      en: Place the family, block or library part again, at a scale above zero.
      ja: ファミリやブロック、ライブラリ部品を、0 より大きい尺度で配置し直してください。
    cases:
      fail:
        - {set: {door_leaf.MappingTarget.Axis1: {IfcDirection: {DirectionRatios: [0, 0, 1]}}}, found: parallel}
        - {set: {door_leaf.MappingTarget.Scale: 0}, found: a scale of zero}
      pass: [{set: {door_leaf.MappingTarget.Axis2: {IfcDirection: {DirectionRatios: [0, -1, 0]}}}}]
---
concept: bSJ-MVDC0123-IFC2x3
rules:
  - use: distinct_polylines
    with: {id: "0123", select: IfcGeometricSet, identifiers: [FootPrint], polyline: site_curves.Elements}
---
concept: bSJ-MVDC0124-IFC2x3
rules:
  - use: sound_faces
    with:
      {id: "0124", select: IfcFaceBasedSurfaceModel, identifiers: [Mesh, Facetation], loop: terrain_loop, shell: terrain_faces}
  - {use: separate_faces, with: {id: "0124", identifiers: [Mesh, Facetation], loop: terrain_loop, shell: terrain_faces}}
---
concept: bSJ-MVDC0125-IFC2x3
rules:
  - use: distinct_polylines
    with:
      id: "0125"
      select: IfcGeometricSet
      identifiers: [SurveyPoints]
      polyline: site_curves.Elements
      append: {survey.Elements: {ref: site_curves.Elements}}
---
concept: bSJ-MVDC0126-IFC2x3
rules:
  - use: sound_faces
    with:
      id: "0126"
      select: IfcFacetedBrepWithVoids
      loop: lift_loop
      shell: lift_shell
      retype: &hollow {lift_solid: IfcFacetedBrepWithVoids}
  - {use: sound_shells, with: {id: "0126", select: IfcFacetedBrepWithVoids, retype: *hollow}}

  - id: plateau.0126.voids
    severity: warning
    title: {en: "A void lies inside its solid, and a hole inside its face", ja: ボイドが立体または面の内側にある}
    heading: {en: A void reaches outside its solid or face, ja: ボイドが立体や面の外にはみ出しています}
    remedy: model
    harm: shape
    source: MVD 6.3, bSJ-MVDC0126-IFC2x3; IfcFacetedBrepWithVoids.Voids, IfcFace.Bounds
    select: [IfcFacetedBrep, IfcFacetedBrepWithVoids]
    where: {check: in_representation}
    check: voids_inside
    with: {tolerance: $rounding_floor}
    why: &why_voids
      en: A void that reaches outside makes a polygon or a solid that CityGML does not allow.
      ja: 外にはみ出したボイドは、CityGML では不正なポリゴンや立体になります。
    how_to_fix: &fix_voids
      en: Move the void inside, and join voids that overlap. Draw a notch as part of the outline.
      ja: ボイドを内側に移動し、重なるボイドは 1 つにまとめてください。切り欠きは外形の一部として描いてください。
    cases:
      fail:
        - {retype: *hollow, set: {lift_solid.Voids: {ref: partition_shell}}, found: outside the solid}
        - append: {lift_face.Bounds: {IfcFaceBound: {Bound: {ref: hole}, Orientation: false}}}
          add:
            hole:
              IfcPolyLoop:
                Polygon:
                  - &first {IfcCartesianPoint: {Coordinates: [1000, 100, 2400]}}
                  - {IfcCartesianPoint: {Coordinates: [1410, 300, 2400]}}
                  - &last {IfcCartesianPoint: {Coordinates: [1000, 500, 2400]}}
      pass:
        - append: {lift_face.Bounds: {IfcFaceBound: {Bound: {ref: hole}, Orientation: false}}}
          add: {hole: {IfcPolyLoop: {Polygon: [*first, {IfcCartesianPoint: {Coordinates: [1399, 300, 2400]}}, *last]}}}
---
concept: bSJ-MVDC0127-IFC2x3
rules:
  - use: sound_outlines
    with: {id: "0127", select: IfcArbitraryProfileDefWithVoids, polyline: frame_profile.InnerCurves}
  - {use: solid_extrusions, with: {id: "0127", profile: IfcArbitraryProfileDefWithVoids, solid: frame_solid}}

  - id: plateau.0127.voids
    severity: warning
    title: {en: The voids of a profile lie inside its outline, ja: 断面のボイドが外形の内側にある}
    heading: {en: A void reaches outside its profile, ja: ボイドが断面の外にはみ出しています}
    remedy: model
    harm: shape
    source: MVD 6.3, bSJ-MVDC0127-IFC2x3; IfcArbitraryProfileDefWithVoids.InnerCurves
    select: IfcArbitraryProfileDefWithVoids
    where: {check: in_representation}
    check: voids_inside
    with: {tolerance: $rounding_floor}
    why: *why_voids
    how_to_fix: *fix_voids
    cases:
      fail: [{set: {"frame_profile.InnerCurves.Points[1].Coordinates": [1205, 60]}, found: outside}]
      pass: [{set: {"frame_profile.InnerCurves.Points[1].Coordinates": [1199, 60]}}]
---
concept: bSJ-MVDC0128-IFC2x3
rules:
  - use: sound_clippings
    with:
      id: "0128"
      half_space: [only IfcHalfSpaceSolid, IfcBoxedHalfSpace]
      fail: {set: {gable_body.Items: {ref: gable_first_cut}, gable_plane.Position.Location.Coordinates: [0, 0, -9000]}}
---
concept: bSJ-MVDC0129-IFC2x3
rules:
  - {use: sound_outlines, with: {id: "0129", select: IfcPolygonalBoundedHalfSpace, polyline: gable_boundary}}
  - use: sound_clippings
    with:
      id: "0129"
      half_space: IfcPolygonalBoundedHalfSpace
      fail: {set: {gable_plane.Position.Location.Coordinates: [0, 0, -9000]}}
