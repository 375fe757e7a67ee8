concept: alignment-curves
title: {en: The curves that draw an alignment, ja: 線形の形状曲線}
note:
  en: >-
    IFC 4.3 states an alignment twice, as layouts and as curves. A fault that both have is reported on the layout alone.
  ja: IFC 4.3 では、線形をレイアウトと曲線の 2 通りで記述します。両方に同じ誤りがあるときは、レイアウトについてだけ指摘します。
model: alignment_layouts
rules:
  - use: alignment_fault
    with:
      fault: curve.gap
      title: {en: The pieces of a drawn curve join, ja: 形状曲線の要素がつながっている}
      heading: {en: The drawn curve has a gap, ja: 形状曲線が途切れています}
      source: IFC 4.3 IfcCompositeCurve and IfcGradientCurve
      why:
        en: Viewers show this curve, and linear placements and swept solids follow it, whatever the layouts say.
        ja: 設計パラメーターの内容にかかわらず、ビューアーの表示、線形に沿った配置、スイープ形状にはこの曲線が使われます。
      how_to_fix:
        en: Export the curve again from the layouts. The SegmentLength of an IfcCurveSegment runs along the curve, in a gradient curve too, and is negative for a clockwise arc.
        ja: 設計パラメーターから形状曲線を出力し直してください。IfcCurveSegment の SegmentLength は、縦断でも曲線に沿った長さで、右回りの円弧では負になります。
      cases:
        fail:
          - {set: {"IfcCurveSegment[0].SegmentLength": {IfcLengthMeasure: 245.2}}, found: 100 mm}
          - {set: {"IfcCurveSegment[2].SegmentLength": {IfcLengthMeasure: -100}}, found: wrong way}
          - {set: {"IfcPolynomialCurve[0].CoefficientsY": [0, 0.02, -0.0002]}, found: gradient curve}
        not_applicable:
          - {model: alignment_2d}

  - use: alignment_fault
    with:
      fault: curve.kink
      title: {en: A drawn curve has no kink where it is declared tangential, ja: 接線連続と宣言した接続点で形状曲線が折れていない}
      heading: {en: The drawn curve has a kink, ja: 形状曲線が折れています}
      source: IFC 4.3 IfcSegment.Transition
      why:
        en: Offsets and swept solids rely on the declaration, and break or cross at a kink.
        ja: オフセット線やスイープ形状は接線連続を前提に計算されるため、折れ点で途切れたり交差したりします。
      how_to_fix:
        en: Turn the RefDirection of the piece's placement to the direction in which the last piece ends. If the angle is meant, set that one's Transition to CONTINUOUS.
        ja: 要素の配置の RefDirection を、前の要素の終点の方向に合わせてください。意図した折れ点であれば、前の要素の Transition を CONTINUOUS にしてください。
      cases:
        fail:
          - {set: {"IfcCurveSegment[2].Placement.RefDirection.DirectionRatios": [1, 1]}}

  - use: alignment_fault
    with:
      fault: curve.closing-segment
      severity: warning
      title: {en: The closing piece stands at the end of a drawn curve, ja: 終端要素が形状曲線の終点にある}
      heading: {en: The closing piece is not at the end of the drawn curve, ja: 終端要素が形状曲線の終点にありません}
      remedy: exporter
      harm: data
      source: IFC 4.3 IfcCompositeCurve and IfcGradientCurve
      why:
        en: Software reads the end point of the curve from its last piece, which has no length.
        ja: ソフトは、最後の長さ 0 の要素から曲線の終点を読み取ります。
      how_to_fix:
        en: Place it at the end of the piece before it. If it is there already, fix that piece.
        ja: 終端要素を直前の要素の終点に配置してください。位置が正しい場合は、直前の要素を見直してください。
      cases:
        fail:
          - {set: {"IfcCurveSegment[5].Placement.Location.Coordinates": [0, 0]}}
---
concept: alignment-coverage
title: {en: What could be evaluated, ja: 線形の計算可否}
model: alignment_layouts
rules:
  - use: alignment_fault
    with:
      fault: not-evaluated
      severity: info
      title: {en: Every segment can be evaluated, ja: すべての線形要素を計算できる}
      heading: {en: Some segments could not be checked, ja: 検査できない線形要素があります}
      harm: none
      source: Derived from IFC 4.3 IfcAlignmentParameterSegment and CRBIM 1002 5.3.7 to 5.3.13
      why:
        en: The end of this segment is unknown, so a gap or a step after it would not be found.
        ja: この要素は終点を計算できないため、直後に離れや段差があっても検出できません。
      how_to_fix:
        en: Fill in any missing value, and give a Viennese bend its cant. For a vertical clothoid or a user-defined transition, check the joint in the design software.
        ja: 欠けている値を入力し、ウィーン式緩和曲線にはカントを設定してください。縦断のクロソイドやユーザー定義の緩和曲線は、設計ソフトで接続を確認してください。
      cases:
        fail:
          - {set: {"IfcAlignmentVerticalSegment[1].PredefinedType": CLOTHOID}}
          - {set: {"IfcAlignmentHorizontalSegment[1].StartPoint": null}}
