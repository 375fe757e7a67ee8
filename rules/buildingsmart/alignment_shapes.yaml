# IFC 4.3: the curves that draw an alignment, and what is placed along them.
tables:
  # What is placed along a curve uses it too, but is not at fault.
  drawn_for: first(owners[IfcAlignment], owners)
paths:
  curves_and_bases: (drawn_with | drawn_with.repeat(BaseCurve))[IfcCompositeCurve]
templates:
  linear_shape:
    arguments: [id, class, word, type, items, of]
    defaults: {other: "#41"}
    rules:
      - id: buildingsmart.${id}.shape
        source: buildingSMART Validation Service, ${id}
        heading: {en: "A ${word} has the wrong shape", ja: "${word}の形状表現が不正です"}
        remedy: exporter
        title: {en: "A ${word} is drawn as Axis and ${type}", ja: "${word}の形状表現が Axis・${type} である"}
        schemas: [IFC4X3]
        select: ${class}.Representation.Representations
        require:
          RepresentationIdentifier: Axis
          RepresentationType: $type
          Items: {class: $items}
        gather: true
        why:
          en: Software finds the curve by these labels, and can evaluate only these classes.
          ja: ソフトウェアはこの識別子とタイプで曲線を探し、これらのクラスだけを計算できます。
        how_to_fix:
          en: "Label the representation Axis and ${type}, and draw it with ${items}."
          ja: "形状表現の識別子を Axis、タイプを ${type} とし、${items} で描いてください。"
        cases:
          fail:
            - data: $alignment_case
              retype: {"#9": $class}
              set: {"#9.Representation": {ref: $of}}
            # The class must be the very one: an IfcGradientCurve is an IfcCompositeCurve, and no plan.
            - data: $alignment_case
              retype: {"#9": $class}
              set: {"#9.Representation": {ref: "#4"}, "#5.RepresentationType": $type, "#5.Items": [{ref: $other}]}

  alike_segments:
    arguments: [id, select]
    rules:
      - id: buildingsmart.${id}.segments
        source: buildingSMART Validation Service, ${id}
        heading: {en: A curve mixes classes of segment, ja: 曲線の要素のクラスが混在しています}
        remedy: exporter
        title: {en: The segments of a curve are of one class, ja: 曲線の要素のクラスが統一されている}
        schemas: [IFC4X3]
        select: $select
        blame: $drawn_for
        require:
          if: {type: [IfcGradientCurve, IfcSegmentedReferenceCurve]}
          then: {Segments: {type: IfcCurveSegment}}
          else:
            distinct(Segments.class): {count: {max: 1}}
        why:
          en: The two classes of segment are positioned and measured differently, and only IfcCurveSegment can carry heights or cant.
          ja: 2 種類の要素は配置と長さの測り方が異なり、縦断やカントを表せるのは IfcCurveSegment だけです。
        how_to_fix:
          en: Write every segment of the curve as an IfcCurveSegment.
          ja: 曲線のすべての要素を IfcCurveSegment で出力してください。
        cases:
          fail: [{data: $alignment_case, retype: {"#32": IfcCompositeCurveSegment}}]
          pass: [{data: $alignment_case}]

  sound_joints:
    arguments: [id, class, word, aspect, turn, gap, kink]
    rules:
      - id: buildingsmart.${id}.position
        source: buildingSMART Validation Service, ${id}
        heading: {en: "The segments of a ${word} curve do not meet", ja: "${word}の曲線の要素がつながっていません"}
        remedy: model
        severity: warning
        title: {en: "The segments of a ${word} curve meet", ja: "${word}の形状曲線の要素がつながっている"}
        schemas: [IFC4X3]
        select: &curves IfcAlignment.curves_and_bases[${class}]
        note: &note
          en: The Transition of a segment describes the joint at its end. The closing segment is not judged.
          ja: 曲線要素の Transition は、その終点での接続を表します。終端の要素は判定しません。
        blame: $drawn_for
        check: curve_joints
        with: {aspect: position, unstated: $unstated_precision}
        same_as: [alignment.curve.gap, $gap]
        why:
          en: The file declares the curve continuous, and whatever is swept or placed along it inherits the gap.
          ja: 連続と指定された曲線に隙間があると、それに沿って作られる形状や配置もずれます。
        how_to_fix:
          en: Close the gap in the design, or export more digits. If the gap is rounding, state a Precision that covers it.
          ja: 設計上の隙間をなくすか、出力の桁数を増やしてください。丸め誤差であれば、それに見合う Precision を設定します。
        cases:
          fail: [{data: $alignment_case, set: {"#37.Coordinates": [10, 0.001]}, found: 1 mm}]
          pass:
            - {data: $alignment_case}
            - {data: $alignment_case, set: {"#37.Coordinates": [10, 0.001], "#6.Precision": 0.01}}

      - id: buildingsmart.${id}.${aspect}
        source: buildingSMART Validation Service, ${id}
        heading: {en: "The ${turn} jumps at a smooth joint", ja: "滑らかなはずの接続点で${turn}が不連続です"}
        remedy: model
        severity: warning
        title: {en: "The ${turn} carries over each smooth joint", ja: "滑らかな接続部で${turn}が連続している"}
        schemas: [IFC4X3]
        select: *curves
        note: *note
        blame: $drawn_for
        check: curve_joints
        with: {aspect: $aspect, unstated: $unstated_precision}
        same_as: [alignment.curve.kink, $kink]
        why:
          en: The file declares the joint tangential, and software relies on that.
          ja: 接線連続と指定された接続部は、そのとおりであることを前提に処理されます。
        how_to_fix:
          en: Make the segments tangent. If the corner is meant, set the Transition before it to CONTINUOUS.
          ja: 要素どうしが接するように修正してください。意図した折れ点であれば、直前の要素の Transition を CONTINUOUS にします。
        cases:
          fail: [{data: $alignment_case, set: {"#36.RefDirection": &bent {IfcDirection: {DirectionRatios: [1, 0.001]}}}}]
          not_applicable: [{data: $alignment_case, set: {"#36.RefDirection": *bent, "#31.Transition": CONTINUOUS}}]
---
concept: ALS004
title: {en: Shape of an alignment segment, ja: 線形要素の形状表現}
rules:
  - use: linear_shape
    with: {id: ALS004, class: IfcAlignmentSegment, word: {en: segment, ja: 線形要素}, type: Segment, items: [IfcCurveSegment], of: "#4"}
---
concept: ALS005
title: &title {en: An alignment is drawn with a permitted curve, ja: 線形が所定の曲線で描かれている}
tables:
  curves_in_any_dimension: [IfcIndexedPolyCurve, IfcPolyline, IfcOffsetCurveByDistances]
rules:
  - id: buildingsmart.ALS005.shape
    source: buildingSMART Validation Service, ALS005
    heading: {en: An alignment is drawn with the wrong curve, ja: 線形が所定の曲線で描かれていません}
    remedy: exporter
    title: *title
    schemas: [IFC4X3]
    select: IfcAlignment.Representation.Representations
    require:
      - RepresentationIdentifier: [FootPrint, Axis]
      - if: {RepresentationIdentifier: FootPrint}
        then: {RepresentationType: Curve2D}
      - if: {RepresentationIdentifier: Axis, RepresentationType: Curve2D}
        then: {Items: {type: [only IfcCompositeCurve, $curves_in_any_dimension]}}
        else:
          if: {RepresentationIdentifier: Axis, RepresentationType: Curve3D}
          then: {Items: {type: [IfcGradientCurve, IfcSegmentedReferenceCurve, $curves_in_any_dimension]}}
          else: {Items: {type: [IfcCompositeCurve, $curves_in_any_dimension]}}
    why:
      en: Software finds the curve by these labels, and can evaluate only these classes.
      ja: ソフトウェアはこの識別子とタイプで曲線を探し、これらのクラスだけを計算できます。
    how_to_fix:
      en: Write the plan as FootPrint or Axis with Curve2D, and the curve with heights as Axis with Curve3D.
      ja: 平面の曲線は FootPrint または Axis の Curve2D、高さを持つ曲線は Axis の Curve3D として出力してください。
    cases:
      fail:
        - {data: $alignment_case, set: {"#5.RepresentationIdentifier": Body}}
        - {data: $alignment_case, set: {"#5.RepresentationIdentifier": FootPrint}}
        - {data: $alignment_case, set: {"#5.RepresentationType": Curve2D}}
        - {data: $alignment_case, set: {"#5.Items": [{ref: "#40"}]}}
      pass: [{data: $alignment_case}]
---
concept: ALS006
title: {en: Shape of a horizontal layout, ja: 平面線形の形状表現}
rules:
  - use: linear_shape
    with:
      id: ALS006
      class: IfcAlignmentHorizontal
      word: {en: horizontal layout, ja: 平面線形}
      type: Curve2D
      items: [IfcCompositeCurve, IfcIndexedPolyCurve, IfcPolyline]
      of: "#4"
---
concept: ALS007
title: {en: Shape of a vertical layout, ja: 縦断線形の形状表現}
rules:
  - use: linear_shape
    with: {id: ALS007, class: IfcAlignmentVertical, word: {en: vertical layout, ja: 縦断線形}, type: Curve3D, items: [IfcGradientCurve], of: "#18", other: "#40"}
---
concept: ALS008
title: {en: Shape of a cant layout, ja: カントの形状表現}
rules:
  - use: linear_shape
    with: {id: ALS008, class: IfcAlignmentCant, word: {en: cant layout, ja: カント}, type: Curve3D, items: [IfcSegmentedReferenceCurve], of: "#4"}
---
concept: ALS010
title: &title {en: A segment is drawn with one item and a Helmert curve with two, ja: 線形要素の形状アイテムが 1 つ（ヘルマート曲線は 2 つ）である}
rules:
  - id: buildingsmart.ALS010.items
    source: buildingSMART Validation Service, ALS010
    heading: {en: A segment is drawn with the wrong number of items, ja: 線形要素の形状アイテムの数が不正です}
    remedy: exporter
    title: *title
    schemas: [IFC4X3]
    select: IfcAlignmentSegment[shape]
    require:
      if: {DesignParameters.PredefinedType: HELMERTCURVE}
      then: {shape: {Items: {count: 2}}}
      else: {shape: {Items: {count: 1}}}
    why:
      en: Each segment stands for one piece of the curve. A Helmert curve changes its law halfway, and so takes two.
      ja: 線形要素は曲線の 1 区間に対応します。ヘルマート曲線は中間で式が変わるため、2 区間になります。
    how_to_fix:
      en: Put only the segment's own IfcCurveSegment, or both halves of a Helmert curve, in its representation.
      ja: 形状表現には、その要素の IfcCurveSegment（ヘルマート曲線では前半と後半）だけを入れてください。
    cases:
      fail:
        - {data: $alignment_case, append: {"#19.Items": {ref: "#32"}}}
        - {data: $alignment_case, set: {"#13.PredefinedType": HELMERTCURVE}}
---
concept: ALS011
title: {en: Segments of an alignment's curves, ja: 線形の形状曲線の要素}
rules:
  - {use: alike_segments, with: {id: ALS011, select: IfcAlignment.curves_and_bases}}
---
concept: ALS012
title: &title {en: Curve segments are measured in lengths, ja: 曲線要素の始点と延長が長さで指定されている}
rules:
  - id: buildingsmart.ALS012.measures
    source: buildingSMART Validation Service, ALS012
    heading: {en: A curve segment is not measured in lengths, ja: 曲線の要素が長さで指定されていません}
    remedy: exporter
    title: *title
    schemas: [IFC4X3]
    select: IfcAlignment.curves_and_bases.Segments[IfcCurveSegment]
    note:
      en: The drafts of 4.3 had only IfcNonNegativeLengthMeasure for a length.
      ja: IFC 4.3 の草案では、長さの型は IfcNonNegativeLengthMeasure だけでした。
    blame: $drawn_for
    require:
      SegmentStart: &length {type: [IfcLengthMeasure, IfcNonNegativeLengthMeasure]}
      SegmentLength: *length
    why:
      en: Programs do not agree on what a parameter value means along a spiral.
      ja: 緩和曲線上のパラメーター値の解釈は、ソフトウェアによって異なります。
    how_to_fix:
      en: Write SegmentStart and SegmentLength as IfcLengthMeasure.
      ja: SegmentStart と SegmentLength を IfcLengthMeasure で出力してください。
    cases:
      fail: [{data: $alignment_case, set: {"#32.SegmentLength": {IfcParameterValue: 1}}}]
---
concept: ALS015
title: &title {en: A curve ends with a discontinuous segment of no length, ja: 形状曲線が長さ 0 の不連続な要素で終わっている}
rules:
  - id: buildingsmart.ALS015.closing-segment
    source: buildingSMART Validation Service, ALS015
    heading: {en: A curve lacks its closing segment, ja: 曲線の末尾に長さ 0 の要素がありません}
    remedy: exporter
    title: *title
    schemas: [IFC4X3]
    select: IfcAlignment.drawn_with[IfcCompositeCurve]
    blame: $drawn_for
    require:
      Segments[-1]:
        SegmentLength: {if_present: true, equals: 0}
        Transition: DISCONTINUOUS
    message:
      en: "The curve lacks a closing segment: its last one has {found} where {expected} is needed."
      ja: "形状曲線に終端要素がありません。最後の要素の値が {expected} ではなく {found} です。"
    why:
      en: The closing segment states where the curve ends, and that it does not run back to its start.
      ja: 終端要素は、曲線の終点の位置と、曲線が閉じていないことを示します。
    how_to_fix:
      en: End the curve with an IfcCurveSegment of length zero whose Transition is DISCONTINUOUS.
      ja: 曲線の最後に、長さが 0 で Transition が DISCONTINUOUS の IfcCurveSegment を置いてください。
    cases:
      fail:
        - {data: $alignment_case, set: {"#33.SegmentLength": {IfcLengthMeasure: 1}}}
        - {data: $alignment_case, set: {"#33.Transition": CONTINUOUS}}
---
concept: ALS016
title: {en: Continuity in plan, ja: 平面線形の連続性}
rules:
  - use: sound_joints
    with:
      {id: ALS016, class: only IfcCompositeCurve, word: {en: horizontal, ja: 平面線形}, aspect: direction,
       turn: {en: direction, ja: 方向}, gap: alignment.horizontal.gap, kink: alignment.horizontal.kink}
---
concept: ALS017
title: {en: Continuity in profile, ja: 縦断線形の連続性}
rules:
  - use: sound_joints
    with:
      {id: ALS017, class: IfcGradientCurve, word: {en: gradient, ja: 縦断線形}, aspect: gradient,
       turn: {en: gradient, ja: 勾配}, gap: alignment.vertical.height-step, kink: alignment.vertical.gradient-step}
---
concept: GEM011
title: {en: Segments of any composite curve, ja: 複合曲線の要素}
rules:
  - {use: alike_segments, with: {id: GEM011, select: IfcCompositeCurve}}
---
concept: LIP002
title: {en: Cartesian fallback of a linear placement, ja: 線形配置の代替座標}
rules:
  - id: buildingsmart.LIP002.present
    source: buildingSMART Validation Service, LIP002
    heading: {en: A linear placement has no Cartesian position, ja: 線形配置に直交座標の位置がありません}
    remedy: exporter
    severity: warning
    title: {en: A linear placement has a Cartesian position, ja: 線形配置に直交座標の位置がある}
    schemas: [IFC4X3]
    select: IfcLinearPlacement
    require:
      CartesianPosition: {present: true, expected: IfcAxis2Placement3D}
    gather: true
    why:
      en: Software that cannot evaluate an alignment has no other way to place the element.
      ja: 線形を計算できないソフトウェアは、この位置がないと要素を配置できません。
    how_to_fix:
      en: Have the exporter write the computed position as CartesianPosition.
      ja: 計算した位置を CartesianPosition として出力してください。
    cases:
      fail: [{data: $alignment_case, set: {"#50.CartesianPosition": null}}]

  - id: buildingsmart.LIP002.agrees
    source: buildingSMART Validation Service, LIP002
    heading: {en: The two positions of a linear placement differ, ja: 線形配置の 2 つの位置が一致しません}
    remedy: exporter
    severity: warning
    title: {en: The Cartesian position is the place along the curve, ja: 直交座標の位置が曲線上の位置と一致している}
    schemas: [IFC4X3]
    select: IfcLinearPlacement
    check: fallback_position
    with: {tolerance: $fallback_position_tolerance}
    why:
      en: The element would stand in different places in different programs.
      ja: ソフトウェアによって、要素の位置が変わってしまいます。
    how_to_fix:
      en: Export again after the last change to the alignment, so that the position is worked out again.
      ja: 線形を変更した後に出力し直し、位置を再計算させてください。
    cases:
      fail: [{data: $alignment_case, set: {"#52.OffsetLateral": -2}, found: 4 m}]
      pass: [{data: $alignment_case}]
