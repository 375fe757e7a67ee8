# Agreements about the numbers in a shape. Each holds within the precision of the context.
tables:
  shell_case: >-
    #1=IFCCARTESIANPOINT((0.,0.,0.));#2=IFCCARTESIANPOINT((1.,0.,0.));#3=IFCCARTESIANPOINT((0.,1.,0.));
    #4=IFCCARTESIANPOINT((0.,0.,1.));#5=IFCCLOSEDSHELL((#12,#22,#32,#42));
    #10=IFCPOLYLOOP((#1,#3,#2));#11=IFCFACEOUTERBOUND(#10,.T.);#12=IFCFACE((#11));
    #20=IFCPOLYLOOP((#1,#2,#4));#21=IFCFACEOUTERBOUND(#20,.T.);#22=IFCFACE((#21));
    #30=IFCPOLYLOOP((#2,#3,#4));#31=IFCFACEOUTERBOUND(#30,.T.);#32=IFCFACE((#31));
    #40=IFCPOLYLOOP((#3,#1,#4));#41=IFCFACEOUTERBOUND(#40,.T.);#42=IFCFACE((#41));
  outline_case: >-
    #1=IFCCARTESIANPOINT((0.,0.));#2=IFCCARTESIANPOINT((1.,0.));#3=IFCCARTESIANPOINT((1.,1.));
    #4=IFCCARTESIANPOINT((0.,1.));#5=IFCPOLYLINE((#1,#2,#3,#4,#1));#6=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#5);
  indexed_case: >-
    #1=IFCCARTESIANPOINTLIST2D(((0.,0.),(1.,1.),(2.,0.),(4.,0.)));
    #2=IFCINDEXEDPOLYCURVE(#1,(IFCARCINDEX((1,2,3)),IFCLINEINDEX((3,4))),$);
  derived_case: >-
    #1=IFCDERIVEDPROFILEDEF(.AREA.,$,$,#2,$);#2=IFCCARTESIANTRANSFORMATIONOPERATOR2D(#3,#4,$,$);
    #3=IFCDIRECTION((0.,1.));#4=IFCDIRECTION((-1.,0.));#5=IFCEXTRUDEDAREASOLIDTAPERED($,$,$,1.,#1);
  redraw:
    en: Fix the shape in the authoring tool, or replace the imported or library geometry that it comes from, and export again.
    ja: BIM ソフトで形状を修正するか、元になっている読み込み形状やライブラリ部品を差し替えて、出力し直してください。
---
concept: BRP002
title: &title {en: The faces of a shell are connected, ja: シェルの面がひとつながりである}
rules:
  - id: buildingsmart.BRP002.connected
    source: buildingSMART Validation Service, BRP002
    heading: {en: A shell is in several pieces, ja: シェルが複数に分かれています}
    remedy: model
    title: *title
    select: IfcConnectedFaceSet
    check: connected_shell
    same_as: [plateau.*.connected]
    why:
      en: A shell is one surface. Geometry kernels drop or misread the pieces after the first.
      ja: シェルは 1 つの曲面です。分離した部分は、形状処理で欠落したり誤って解釈されたりします。
    how_to_fix:
      en: Split the shape so that each separate piece is a solid or a surface of its own.
      ja: 離れた部分がそれぞれ独立した立体または曲面になるよう、形状を分割してください。
    cases:
      fail:
        - data: $shell_case
          set:
            "#10.Polygon":
              - {IfcCartesianPoint: {Coordinates: [5, 0, 0]}}
              - {IfcCartesianPoint: {Coordinates: [6, 0, 0]}}
              - {IfcCartesianPoint: {Coordinates: [5, 1, 0]}}
---
concept: BRP003
title: &title {en: Faces are flat, ja: 面が平面である}
rules:
  - id: buildingsmart.BRP003.flat
    source: buildingSMART Validation Service, BRP003
    heading: {en: A face is not flat, ja: 平面でない面があります}
    remedy: model
    title: *title
    select: IfcConnectedFaceSet
    require:
      if: {(only IfcGeometricRepresentationContext).Precision: {present: true}}
      then: {check: flat_faces}
      else: {check: flat_faces, with: {above: $unstated_precision}}
    same_as: [plateau.*.flat, plateau.*.flat-within-precision]
    why:
      en: A polygon that is not flat has no single surface, so each program fills it differently, or leaves a hole.
      ja: 平面でない多角形は面が一意に決まらず、ソフトウェアによって形が変わったり穴が開いたりします。
    how_to_fix:
      en: Export warped faces as triangles. If the fault is rounding, export more digits or state a coarser Precision.
      ja: ねじれた面は三角形に分割して出力してください。丸め誤差であれば、桁数を増やすか Precision を大きくします。
    cases:
      fail: [{data: $shell_case, append: {"#10.Polygon": {ref: "#4"}}}]
      pass: [{data: $shell_case, append: {"#10.Polygon": {IfcCartesianPoint: {Coordinates: [0.5, -1, 0.000001]}}}}]
---
concept: GEM001
title: &title {en: "A closed shell uses each edge twice, once each way", ja: 閉シェルの各辺が、逆向きに 1 回ずつ使われている}
rules:
  - id: buildingsmart.GEM001.closed
    source: buildingSMART Validation Service, GEM001
    heading: {en: A closed shell is not closed, ja: 閉じたシェルが閉じていません}
    remedy: model
    title: *title
    select: [IfcClosedShell, IfcTriangulatedFaceSet, IfcPolygonalFaceSet]
    check: closed_shell
    same_as: [plateau.0033.closed, plateau.0038.closed, plateau.0126.closed, plateau.idm.room-solid]
    why:
      en: Only such a shell has an inside, and so a volume that can be measured, cut and checked for clashes.
      ja: この条件を満たさないシェルには内側がなく、体積の計算、切断、干渉チェックができません。
    how_to_fix: $redraw
    cases:
      fail: [{data: $shell_case, remove: ["#42"]}, {data: $shell_case, set: {"#41.Orientation": false}}]
      pass: [{data: $shell_case}]
---
concept: GEM111
title: &title {en: A polyline or a loop repeats no point, ja: ポリラインとループに重複点がない}
rules:
  - id: buildingsmart.GEM111.distinct-points
    source: buildingSMART Validation Service, GEM111
    heading: {en: A polyline or a loop repeats a point, ja: ポリラインまたはループで点が重複しています}
    remedy: exporter
    title: *title
    select: {check: point_chains}
    note:
      en: A closed polyline ends on the same instance that it starts with.
      ja: 閉じたポリラインは、始点と同じインスタンスで終わります。
    check: distinct_points
    same_as: [plateau.*.distinct-points]
    why:
      en: An edge of no length has no direction, and geometry kernels fail on it.
      ja: 長さのない辺には向きがなく、形状処理が失敗する原因になります。
    how_to_fix:
      en: Remove the doubled vertex or the very short edge from the sketch, and export again.
      ja: スケッチから重複した頂点や極端に短い辺を取り除き、出力し直してください。
    cases:
      fail:
        - {data: $shell_case, append: {"#10.Polygon": {ref: "#1"}}}
        - {data: $shell_case, append: {"#10.Polygon": {ref: "#1"}}, remove: ["#12"]}
        - {data: $outline_case, set: {"#3.Coordinates": [1, 0]}}
        - {data: $outline_case, set: {"#5.Points": [{ref: "#1"}, {ref: "#2"}, {ref: "#3"}, {ref: "#4"}], "#4.Coordinates": [0, 0]}}
      pass: [{data: $outline_case}]
---
concept: GEM112
title: &title {en: An indexed curve repeats no point, ja: インデックス付き曲線に重複点がない}
rules:
  - id: buildingsmart.GEM112.distinct-points
    source: buildingSMART Validation Service, GEM112
    heading: {en: An indexed curve repeats a point, ja: インデックス付き曲線で点が重複しています}
    remedy: exporter
    title: *title
    schemas: [IFC4, IFC4X3]
    select: IfcIndexedPolyCurve
    check: indexed_points
    with: {fault: repeat}
    why:
      en: A segment of no length has no direction, and geometry kernels fail on it.
      ja: 長さのない区間には向きがなく、形状処理が失敗する原因になります。
    how_to_fix:
      en: Remove the doubled vertex or the very short segment from the sketch, and export again.
      ja: スケッチから重複した頂点や極端に短い区間を取り除き、出力し直してください。
    cases:
      fail:
        - {data: $indexed_case, replace: {"(4.,0.)": "(2.,0.)"}, found: points 3 and 4}
        - {data: $indexed_case, replace: {"(4.,0.)": "(2.,0.)"}, set: {"#2.Segments": null}}
      pass: [{data: $indexed_case, replace: {"(4.,0.)": "(0.,0.)"}}]
---
concept: GEM113
title: &title {en: The three points of an arc are not in line, ja: 円弧を定める 3 点が一直線上にない}
rules:
  - id: buildingsmart.GEM113.arc
    source: buildingSMART Validation Service, GEM113
    heading: {en: The three points of an arc are in line, ja: 円弧の 3 点が一直線上にあります}
    remedy: exporter
    title: *title
    schemas: [IFC4, IFC4X3]
    select: IfcIndexedPolyCurve
    check: indexed_points
    with: {fault: straight-arc}
    why:
      en: No circle passes through three points on a line.
      ja: 一直線上の 3 点を通る円は存在しません。
    how_to_fix:
      en: Replace the very flat or very short arc with a straight line.
      ja: ほぼ直線の円弧や極端に短い円弧を、直線に置き換えてください。
    cases:
      fail: [{data: $indexed_case, replace: {"(1.,1.)": "(1.,0.)"}}]
      pass: [{data: $indexed_case}]
---
concept: SWE001
title: &title {en: The outlines of a profile do not cross themselves, ja: 断面の輪郭が自己交差していない}
rules:
  - id: buildingsmart.SWE001.crossing
    source: buildingSMART Validation Service, SWE001
    heading: {en: An outline crosses itself, ja: 輪郭が自己交差しています}
    remedy: model
    title: *title
    select: IfcArbitraryClosedProfileDef
    check: simple_outline
    same_as: [plateau.*.crossing]
    why:
      en: Such an outline has no clear inside, so the solid that is swept from it is broken or missing.
      ja: 自己交差した輪郭は内側が定まらず、そこから作られる立体が壊れたり欠落したりします。
    how_to_fix:
      en: Redraw the outline so that it neither crosses nor touches itself, or split it into several.
      ja: 輪郭が交差も接触もしないように描き直すか、複数の輪郭に分けてください。
    cases:
      fail: [{data: $outline_case, set: {"#3.Coordinates": [-1, 0.5]}}]
      pass: [{data: $outline_case}]
---
concept: SWE002
title: {en: Mirrored profiles, ja: 断面の鏡像}
paths:
  # The sign of the operator's determinant. An axis that is left out follows from the other, and never mirrors.
  handedness: >-
    first(Axis1.DirectionRatios[0] * Axis2.DirectionRatios[1] - Axis1.DirectionRatios[1] * Axis2.DirectionRatios[0], 1)
    * first(Scale, 1) * first(Scale2, Scale, 1)
rules:
  - id: buildingsmart.SWE002.operator
    source: buildingSMART Validation Service, SWE002
    heading: {en: A derived profile is mirrored by its operator, ja: 派生断面が変換で反転されています}
    remedy: exporter
    title: {en: A derived profile's operator does not mirror, ja: 派生断面の変換が鏡像を含まない}
    schemas: [IFC4, IFC4X3]
    note:
      en: IFC2X3 has no IfcMirroredProfileDef, and so no other way to mirror.
      ja: IFC2X3 には IfcMirroredProfileDef がなく、ほかに鏡像を表す方法がありません。
    select: only IfcDerivedProfileDef
    require:
      Operator.handedness: {if_present: true, range: {above: 0}}
    message: {en: The operator of a derived profile mirrors it., ja: 派生断面の変換が、断面を反転しています。}
    why:
      en: Mirroring reverses the outline, and software that does not expect it turns the solid inside out.
      ja: 鏡像変換は輪郭の向きを逆にするため、想定していないソフトウェアでは立体が裏返ります。
    how_to_fix:
      en: Use IfcMirroredProfileDef, or draw the mirrored outline itself.
      ja: IfcMirroredProfileDef を使うか、反転後の輪郭を直接描いてください。
    cases:
      fail: [{data: $derived_case, set: {"#4.DirectionRatios": [1, 0]}}]
      pass: [{data: $derived_case}, {data: $derived_case, set: {"#2.Axis1": null}}]

  - id: buildingsmart.SWE002.tapered
    source: buildingSMART Validation Service, SWE002
    heading: {en: A tapered sweep has a mirrored profile, ja: テーパー付きスイープの断面が反転されています}
    remedy: exporter
    title: {en: A tapered sweep has no mirrored profile, ja: テーパー付きスイープに鏡像の断面がない}
    schemas: [IFC4, IFC4X3]
    select: [IfcExtrudedAreaSolidTapered, IfcRevolvedAreaSolidTapered]
    require:
      (SweptArea | EndSweptArea)[IfcMirroredProfileDef]: {present: false}
    message: {en: A tapered sweep starts or ends with a mirrored profile., ja: テーパー付きスイープの始端または終端の断面が鏡像です。}
    why:
      en: The points of the two ends are joined in order, so a mirrored end twists the solid through itself.
      ja: 両端の断面の点は順番どおりに結ばれるため、一方が鏡像だと立体がねじれて自己交差します。
    how_to_fix:
      en: Derive the end profile by moving, turning and scaling only.
      ja: 終端の断面は、移動・回転・拡大縮小だけで作ってください。
    cases:
      fail: [{data: $derived_case, retype: {"#1": IfcMirroredProfileDef}}]
