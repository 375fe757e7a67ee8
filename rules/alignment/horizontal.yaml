concept: alignment-horizontal
title: {en: Horizontal alignment, ja: 平面線形}
model: alignment_layouts
rules:
  - use: alignment_fault
    with:
      fault: horizontal.gap
      title: {en: Each horizontal segment starts where the last one ends, ja: 平面線形要素が前の要素の終点から始まる}
      heading: {en: The plan has a gap, ja: 平面線形が途切れています}
      source: IFC 4.3 IfcAlignmentHorizontalSegment; CRBIM 1002 5.3.2
      why:
        en: A segment's end follows from its start, direction, length and radii. Where that is not the next start, stations and all that is placed by them shift.
        ja: 要素の終点は、始点・方向角・長さ・半径から決まります。次の要素の始点と一致しないと、測点や、測点で配置した構造物の位置がずれます。
      how_to_fix:
        en: Compare the length and radii of the segment before the station, and the start point of the one after it, with the alignment report. Recalculate the alignment and export it with full precision.
        ja: 該当測点の手前の要素の長さ・半径と、次の要素の始点座標を線形計算書と照合してください。線形を再計算し、桁を丸めずに出力し直してください。
      cases:
        fail:
          - {set: {"IfcAlignmentHorizontalSegment[0].SegmentLength": 245.25}, found: 50 mm}
          - {model: alignment_2d, set: {"IfcCircularArcSegment2D[0].Radius": 410}, found: radius were R=400.000 m}
          - {set: {"IfcAlignmentHorizontalSegment[2].SegmentLength": 101}, found: length were 100.000 m}
          - {set: {"IfcAlignmentHorizontalSegment[0].StartDirection": 0.51}, found: direction were 28.6479°}
          - {set: {"IfcAlignmentHorizontalSegment[0].SegmentLength": 245.298}, parameters: {alignment_position_tolerance: 1 mm}}
        pass:
          - {set: {"IfcAlignmentHorizontalSegment[0].SegmentLength": 245.298}}

  - use: alignment_fault
    with:
      fault: horizontal.order
      title: {en: Horizontal segments are listed from start to end, ja: 平面線形要素が起点から順に並んでいる}
      heading: {en: The segments of the plan are out of order, ja: 平面線形要素の順序が違います}
      source: IFC 4.3 IfcAlignmentHorizontal; CRBIM 1002 5.3.2
      why:
        en: Distances are counted along the list, so segments that fit together in another order still give the wrong stations.
        ja: 追加距離は要素の並び順に沿って数えるため、形がつながっていても、順序が違うと測点が狂います。
      how_to_fix:
        en: List the segments in the order in which they are travelled.
        ja: 要素を起点から終点への順に並べ直してください。
      cases:
        fail:
          - model: alignment_2d
            set:
              IfcAlignment2DHorizontal.Segments:
                - {ref: "IfcAlignment2DHorizontalSegment[1]"}
                - {ref: "IfcAlignment2DHorizontalSegment[0]"}
                - {ref: "IfcAlignment2DHorizontalSegment[2]"}
                - {ref: "IfcAlignment2DHorizontalSegment[3]"}
                - {ref: "IfcAlignment2DHorizontalSegment[4]"}

  - use: alignment_fault
    with:
      fault: horizontal.direction-unit
      title: {en: Directions and points follow the project's unit and axes, ja: 方向角と座標がプロジェクトの角度単位と座標軸に従っている}
      heading: {en: Directions or points are in the wrong unit or axes, ja: 方向角や座標の単位・座標軸が違います}
      source: IFC 4.3 IfcAlignmentHorizontalSegment; CRBIM 1002 5.3.7
      why:
        en: The segments join only if their directions or points are read in another way than the file declares. Software that trusts the file draws them scattered.
        ja: ファイルの宣言とは別の解釈をしないと要素がつながりません。宣言どおりに読むソフトでは、線形がばらばらになります。
      how_to_fix:
        en: Write StartDirection in the project's plane angle unit, anticlockwise from the x axis (east), or declare the unit that the values are in. A point is (east, north), unlike in surveying.
        ja: StartDirection は、プロジェクトの角度単位で、X 軸（東）から反時計回りに記述してください。または、値に合わせて角度単位の宣言を直してください。座標は測量座標と異なり、（東, 北）の順です。
      cases:
        fail:
          - name: degrees in a file of radians
            found: in degrees
            set:
              "IfcAlignmentHorizontalSegment[0].StartDirection": 28.64788976
              "IfcAlignmentHorizontalSegment[1].StartDirection": 28.64788976
              "IfcAlignmentHorizontalSegment[2].StartDirection": 34.37746771
              "IfcAlignmentHorizontalSegment[3].StartDirection": 48.70141259
              "IfcAlignmentHorizontalSegment[4].StartDirection": 54.43099054

  - use: alignment_fault
    with:
      fault: horizontal.kink
      title: {en: A joint that is declared tangential has no kink, ja: 接線連続と宣言した接続点で平面線形が折れていない}
      heading: {en: The plan has a kink, ja: 平面線形が折れています}
      source: IFC4X1 IfcAlignment2DSegment.TangentialContinuity; IFC 4.3 IfcSegment.Transition; CRBIM 1002 5.3.4
      why:
        en: Offsets, sweeps and vehicle paths rely on the declaration, and break or cross at a kink.
        ja: オフセット線やスイープ形状、走行軌跡は接線連続を前提に計算されるため、折れ点で途切れたり交差したりします。
      how_to_fix:
        en: Start the segment in the direction in which the last one ends. If the angle is meant, declare it, with TangentialContinuity false or Transition CONTINUOUS.
        ja: 要素の始点の方向角を、前の要素の終点の方向角に合わせてください。意図した折れ点であれば、TangentialContinuity を false に、または Transition を CONTINUOUS にしてください。
      cases:
        fail:
          - {set: {"IfcAlignmentHorizontalSegment[2].StartDirection": 0.61}, found: 0.5730°}
          - {model: alignment_2d, set: {"IfcLineSegment2D[1].StartDirection": 0.96}}
        pass:
          - model: alignment_2d
            set: {"IfcLineSegment2D[1].StartDirection": 0.96, "IfcAlignment2DHorizontalSegment[4].TangentialContinuity": false}

  - use: alignment_fault
    with:
      fault: horizontal.corner
      note:
        en: >-
          Both standards allow a corner where continuity is not declared.
          Two straights may meet at an angle, as minor roads and kerb lines do, unless alignment_angle_points is false.
        ja: どちらの規格も、連続と指定されていない箇所の折れは認めています。小規模な道路や縁石線のように、2 本の直線が折れてつながることを許容します。alignment_angle_points が false のときは許容しません。
      severity: warning
      title: {en: A curve meets its neighbours tangentially, ja: 曲線が前後の要素と接線方向でつながる}
      heading: {en: The plan has a corner beside a curve, ja: 曲線の端で平面線形が折れています}
      source: Derived from CRBIM 1002 5.3.2 and IFC 4.3 IfcSegment.Transition
      why:
        en: The model does not say whether this joint is smooth, but a corner beside a curve is rarely meant.
        ja: この接続点には連続性の宣言がありませんが、曲線の端が折れているのは、多くの場合、意図したものではありません。
      how_to_fix:
        en: Start the segment in the direction in which the last one ends. If the corner is meant, set TangentialContinuity to false, or waive the finding.
        ja: 要素の始点の方向角を、前の要素の終点の方向角に合わせてください。意図した折れ点であれば、TangentialContinuity を false にするか、この指摘を除外してください。
      cases:
        fail:
          - model: alignment_2d
            set: {"IfcLineSegment2D[1].StartDirection": 0.96, "IfcAlignment2DHorizontalSegment[4].TangentialContinuity": null}

  - use: alignment_fault
    with:
      fault: horizontal.turning-sense
      title: {en: A curve turns the way that its neighbours need, ja: 曲線の曲がる向きが前後の要素と合っている}
      heading: {en: A curve turns the wrong way, ja: 曲線の曲がる向きが逆です}
      source: IFC 4.3 IfcAlignmentHorizontalSegment; CRBIM 1002 5.3.9 and 5.3.10
      why:
        en: With the wrong sign or flag, the curve is drawn as its mirror image.
        ja: 半径の符号や回転方向のフラグが逆だと、曲線が左右反対に描かれます。
      how_to_fix:
        en: For a left-hand curve give a positive radius in IFC 4.3, and set the CCW flag in the older schemas. For a right-hand curve do the opposite.
        ja: 左曲がりは、IFC 4.3 では半径を正に、それ以前のスキーマでは CCW フラグを true にします。右曲がりはその逆です。
      cases:
        fail:
          - {set: {"IfcAlignmentHorizontalSegment[1].EndRadiusOfCurvature": -400}, found: to the right}
          - {model: alignment_2d, set: {"IfcCircularArcSegment2D[0].IsCCW": false}}

  - use: alignment_fault
    with:
      fault: horizontal.curvature-jump
      severity: warning
      title: {en: A transition starts and ends with its neighbours' curvature, ja: 緩和曲線の両端の曲率が前後の要素と一致する}
      heading: {en: The radius jumps at the end of a transition, ja: 緩和曲線の端で半径が一致しません}
      source: IFC 4.3 IfcAlignmentHorizontalSegmentTypeEnum; CRBIM 1002 5.3.10
      why:
        en: A transition is there to change the curvature gradually. A jump at its end is felt as a jolt, and often means that a radius was mistyped.
        ja: 緩和曲線は曲率を滑らかに変えるためのものです。端で曲率が飛ぶと走行時の衝撃になり、半径の入力誤りであることも少なくありません。
      how_to_fix:
        en: Give the transition the radius of the arc that it meets, and no radius where it meets a straight.
        ja: 緩和曲線の半径を、接続する円曲線の半径に合わせてください。直線と接続する側は半径なし（無限大）にします。
      cases:
        fail:
          - name: a transition that runs out to a straight, and meets an arc
            found: R=450.000 m
            set:
              IfcAlignmentHorizontalSegment[4].PredefinedType: CIRCULARARC
              IfcAlignmentHorizontalSegment[4].StartRadiusOfCurvature: 450
              IfcAlignmentHorizontalSegment[4].EndRadiusOfCurvature: 450

  - use: alignment_fault
    with:
      fault: horizontal.radius
      title: {en: "A straight has no radius, and an arc has one", ja: 直線に半径がなく、円曲線の半径が一定である}
      heading: {en: A segment's radii do not suit its kind, ja: 線形要素の種類と半径が合っていません}
      source: IFC 4.3 IfcAlignmentHorizontalSegment
      why:
        en: When the kind and the radii disagree, one program follows the kind and another the radii.
        ja: 要素の種類と半径が食い違うと、ソフトによって異なる形に読まれます。
      how_to_fix:
        en: Set both radii of a LINE to 0, and both radii of a CIRCULARARC to the same value, or fix PredefinedType.
        ja: LINE は始点・終点の半径をともに 0 に、CIRCULARARC は同じ値にしてください。種類が違う場合は PredefinedType を直してください。
      cases:
        fail:
          - {set: {"IfcAlignmentHorizontalSegment[2].EndRadiusOfCurvature": 500}}
          - {set: {"IfcAlignmentHorizontalSegment[0].StartRadiusOfCurvature": 500}}

  - use: alignment_fault
    with:
      fault: horizontal.zero-length
      same_as: [ifc.where.IfcPositiveLengthMeasure.*]
      title: {en: A horizontal segment has a length, ja: 平面線形要素に長さがある}
      heading: {en: A segment of the plan has no length, ja: 長さのない平面線形要素があります}
      source: Derived from IFC 4.3 IfcAlignmentHorizontal
      note:
        en: IFC 4.3 asks for a segment of no length only at the end.
        ja: IFC 4.3 が長さ 0 の線形要素を求めるのは終端だけです。
      why:
        en: A segment of no length has no shape, and a transition of no length makes software divide by zero.
        ja: 長さ 0 の要素には形がなく、長さ 0 の緩和曲線はソフトでゼロ除算を起こします。
      how_to_fix:
        en: Remove the segment, or give it its length. Only the last segment of an IFC 4.3 layout has none.
        ja: 要素を削除するか、正しい長さを入れてください。長さ 0 でよいのは、IFC 4.3 の最後の要素だけです。
      cases:
        fail:
          - {set: {"IfcAlignmentHorizontalSegment[1].SegmentLength": 0}}
          - {model: alignment_2d, set: {"IfcLineSegment2D[1].SegmentLength": 0}}

  - use: alignment_fault
    with:
      fault: horizontal.closing-segment
      severity: warning
      title: {en: The closing segment stands at the end of the plan, ja: 終端要素が平面線形の終点にある}
      heading: {en: The closing segment is not at the end of the plan, ja: 終端要素が平面線形の終点にありません}
      remedy: exporter
      harm: data
      source: IFC 4.3 IfcAlignmentHorizontal
      why:
        en: Software reads the end point of the alignment from its last segment, which has no length.
        ja: ソフトは、最後の長さ 0 の要素から線形の終点を読み取ります。
      how_to_fix:
        en: Move its StartPoint to the end of the segment before it. If it is there already, fix that segment.
        ja: 終端要素の StartPoint を直前の要素の終点に合わせてください。座標が正しい場合は、直前の要素を見直してください。
      cases:
        fail:
          - {set: {"IfcAlignmentHorizontalSegment[5].StartPoint.Coordinates": [0, 0]}}
        not_applicable:
          - {model: alignment_2d}
