concept: alignment-vertical
title: {en: Vertical alignment, ja: 縦断線形}
model: alignment_layouts
rules:
  - use: alignment_fault
    with:
      fault: vertical.stations
      title: {en: Vertical segments neither overlap nor leave holes, ja: 縦断線形要素に重なりや抜けがない}
      heading: {en: The profile has a hole or an overlap, ja: 縦断線形に抜けや重なりがあります}
      source: IFC 4.3 IfcAlignmentVerticalSegment; CRBIM 1002 5.3.3
      why:
        en: In a hole the alignment has no height, and in an overlap it has two.
        ja: 抜けた区間では計画高が決まらず、重なった区間では計画高が 2 つになります。
      how_to_fix:
        en: Make each StartDistAlong equal to the last one plus its HorizontalLength, which is measured level.
        ja: 各要素の StartDistAlong を、前の要素の StartDistAlong と HorizontalLength（水平距離）の和に合わせてください。
      cases:
        fail:
          - {set: {"IfcAlignmentVerticalSegment[0].HorizontalLength": 98}, found: hole of 2.000 m}
          - {model: alignment_2d, set: {"IfcAlignment2DVerSegLine[1].HorizontalLength": 130.5}, found: overlap by 500 mm}

  - use: alignment_fault
    with:
      fault: vertical.order
      title: {en: Vertical segments are listed from start to end, ja: 縦断線形要素が起点から順に並んでいる}
      heading: {en: The segments of the profile are out of order, ja: 縦断線形要素の順序が違います}
      source: IFC 4.3 IfcAlignmentVertical; CRBIM 1002 5.3.3
      why:
        en: Software joins each segment to the next in the list, so the profile runs backwards.
        ja: ソフトは要素を並び順につなぐため、縦断線形が行きつ戻りつする形になります。
      how_to_fix:
        en: List the segments by rising StartDistAlong.
        ja: 要素を StartDistAlong の小さい順に並べ直してください。
      cases:
        fail:
          - model: alignment_2d
            set:
              IfcAlignment2DVertical.Segments:
                - {ref: "IfcAlignment2DVertical.Segments[0]"}
                - {ref: "IfcAlignment2DVertical.Segments[2]"}
                - {ref: "IfcAlignment2DVertical.Segments[1]"}
                - {ref: "IfcAlignment2DVertical.Segments[3]"}
                - {ref: "IfcAlignment2DVertical.Segments[4]"}

  - use: alignment_fault
    with:
      fault: vertical.gradient-unit
      title: {en: Gradients are ratios, ja: 勾配が比で書かれている}
      heading: {en: Gradients are in the wrong unit, ja: 勾配の単位が違います}
      source: IFC 4.3 IfcAlignmentVerticalSegment; CRBIM 1002 5.3.3
      why:
        en: The segments join only if their gradients are read as per cent or per mille. Software reads 2 as 200 %.
        ja: 勾配を百分率または千分率として読まないと要素がつながりません。ソフトは 2 を 200 % と読みます。
      how_to_fix:
        en: Write each gradient as a ratio, such as 0.02 for 2 %.
        ja: 勾配は比で記述してください（2 % は 0.02）。
      cases:
        fail:
          - model: alignment_2d
            found: 2 stands for 0.02
            set:
              "IfcAlignment2DVertical.Segments[0].StartGradient": 2
              "IfcAlignment2DVertical.Segments[1].StartGradient": 2
              "IfcAlignment2DVertical.Segments[2].StartGradient": -1
              "IfcAlignment2DVertical.Segments[3].StartGradient": -1
              "IfcAlignment2DVertical.Segments[4].StartGradient": 1

  - use: alignment_fault
    with:
      fault: vertical.height-step
      title: {en: Each vertical segment starts at the height where the last one ends, ja: 縦断線形要素が前の要素の終点の高さから始まる}
      heading: {en: The profile has a step in height, ja: 計画高に段差があります}
      source: IFC 4.3 IfcAlignmentVerticalSegment; CRBIM 1002 5.3.3
      why:
        en: A step in the profile becomes a step in every surface and structure that is built along it.
        ja: 縦断線形の段差は、線形に沿って作る路面や構造物の段差になります。
      how_to_fix:
        en: Compare StartHeight, and the gradient and length of the segment before it, with the profile. A gradient is a ratio, so 2 % is 0.02.
        ja: StartHeight と、直前の要素の勾配・長さを縦断図と照合してください。勾配は比で記述します（2 % は 0.02）。
      cases:
        fail:
          - {set: {"IfcAlignmentVerticalSegment[2].StartHeight": 37.65}, found: 50 mm}
          - {model: alignment_2d, set: {"IfcAlignment2DVerSegLine[2].StartHeight": 36}}
          - {model: alignment_2d, set: {"IfcAlignment2DVerSegLine[0].StartGradient": 0.025}, found: "were +2.000 %"}

  - use: alignment_fault
    with:
      fault: vertical.gradient-step
      title: {en: A joint that is declared tangential has no step in gradient, ja: 接線連続と宣言した接続点で勾配が変わらない}
      heading: {en: The profile has a kink, ja: 縦断線形が折れています}
      source: IFC4X1 IfcAlignment2DSegment.TangentialContinuity; IFC 4.3 IfcSegment.Transition; CRBIM 1002 5.3.4
      why:
        en: The profile has a break of grade where the model says that it is smooth.
        ja: 滑らかにつながると宣言した位置で、縦断線形が折れています。
      how_to_fix:
        en: Start the segment with the gradient at which the last one ends, or add a vertical curve. If the break is meant, declare it, with TangentialContinuity false or Transition CONTINUOUS.
        ja: 始点の勾配を前の要素の終点の勾配に合わせるか、縦断曲線を入れてください。意図した勾配変化点であれば、TangentialContinuity を false に、または Transition を CONTINUOUS にしてください。
      cases:
        fail:
          - {model: alignment_2d, set: {"IfcAlignment2DVerSegLine[2].StartGradient": 0.015}, found: "+0.500 %"}
          - {set: {"IfcAlignmentVerticalSegment[4].StartGradient": 0.015, "IfcAlignmentVerticalSegment[4].EndGradient": 0.015}}
        pass:
          - model: alignment_2d
            set: {"IfcAlignment2DVerSegLine[2].StartGradient": 0.015, "IfcAlignment2DVerSegLine[2].TangentialContinuity": false}

  - use: alignment_fault
    with:
      fault: vertical.corner
      severity: warning
      title: {en: A vertical curve meets its neighbours tangentially, ja: 縦断曲線が前後の勾配と滑らかにつながる}
      heading: {en: The profile has a corner beside a curve, ja: 縦断曲線の端で勾配が折れています}
      source: Derived from CRBIM 1002 5.3.3 and IFC 4.3 IfcSegment.Transition
      note:
        en: Both allow a break of grade where continuity is not declared.
        ja: どちらの規格も、連続と指定されていない箇所の勾配の折れは認めています。
      why:
        en: The model does not say whether this joint is smooth, but a vertical curve is there to remove a break of grade.
        ja: この接続点には連続性の宣言がありませんが、縦断曲線は勾配の折れをなくすためのものです。
      how_to_fix:
        en: Give the curve the gradients of the grades on either side. If the break is meant, set TangentialContinuity to false, or waive the finding.
        ja: 縦断曲線の両端の勾配を前後の勾配に合わせてください。意図した折れであれば、TangentialContinuity を false にするか、この指摘を除外してください。
      cases:
        fail:
          - model: alignment_2d
            set: {"IfcAlignment2DVerSegLine[2].StartGradient": 0.015, "IfcAlignment2DVerSegLine[2].TangentialContinuity": null}

  - use: alignment_fault
    with:
      fault: vertical.radius
      title: {en: A vertical segment's radius agrees with its gradients, ja: 縦断線形要素の半径が勾配と整合する}
      heading: {en: A vertical radius does not match its gradients, ja: 縦断曲線の半径が勾配と合っていません}
      source: IFC 4.3 IfcAlignmentVerticalSegment; CRBIM 1002 5.3.12 and 5.3.13
      why:
        en: The radius, the length and the two gradients determine one another. When they disagree, programs draw different curves.
        ja: 半径・曲線長・両端の勾配は、互いに他から決まる値です。食い違うと、ソフトによって異なる曲線になります。
      how_to_fix:
        en: For a parabola, the radius is the length divided by the change in gradient, not the K value. A constant gradient has one gradient and no radius.
        ja: 放物線の半径は、曲線長を勾配差（比）で割った値です（K 値ではありません）。一定勾配の区間は両端の勾配を同じにし、半径は空にします。
      cases:
        fail:
          - {set: {"IfcAlignmentVerticalSegment[1].RadiusOfCurvature": -3000}, found: R=4000.000 m}
          - {set: {"IfcAlignmentVerticalSegment[0].EndGradient": 0.03}}
          - {set: {"IfcAlignmentVerticalSegment[0].RadiusOfCurvature": 500}}
          - {model: alignment_2d, set: {"IfcAlignment2DVerSegParabolicArc[0].ParabolaConstant": 40}, found: R=4000.000 m}
        pass:
          - {set: {"IfcAlignmentVerticalSegment[1].RadiusOfCurvature": null}}

  - use: alignment_fault
    with:
      fault: vertical.crest-sag
      note:
        en: >-
          In Alignment 1.0 and CRBIM a convex parabola is a sag, and real files follow that. In later schemas and in
          common use it is a crest. So each parabola must agree with most others in its file, and a single parabola
          passes.
        ja: Alignment 1.0 と CRBIM の記述では convex の放物線が凹型（サグ）を指し、実際のファイルもそれに従っています。後のスキーマと一般の用法では凸型（クレスト）です。そのため、ファイル内で多いほうの解釈を基準とし、放物線が 1 つだけなら合格とします。
      title: {en: IsConvex agrees with the gradients, ja: 凸型・凹型の指定（IsConvex）が勾配と整合する}
      heading: {en: Crest and sag are the wrong way round, ja: 縦断曲線の凸型と凹型が逆です}
      source: IFC4X1 IfcAlignment2DVerSegParabolicArc and IfcAlignment2DVerSegCircularArc; CRBIM 1002 5.3.12 and 5.3.13
      why:
        en: The flag alone says which way the curve bends. With the wrong one, a crest is drawn as a sag.
        ja: 曲線の向きはこのフラグだけで決まるため、逆だと凸型の曲線が凹型に描かれます。
      how_to_fix:
        en: Reverse IsConvex on this segment.
        ja: この要素の IsConvex を反転してください。
      cases:
        fail:
          - {model: alignment_2d, set: {"IfcAlignment2DVerSegParabolicArc[0].IsConvex": false}, found: flagged as a sag}
          - {model: alignment_2d, set: {"IfcAlignment2DVerSegCircularArc[0].IsConvex": true}, found: flagged as a crest}

  - use: alignment_fault
    with:
      fault: vertical.radius-sign
      severity: warning
      title: {en: A sag has a positive radius and a crest a negative one, ja: 縦断曲線の半径の符号が凹型で正、凸型で負である}
      heading: {en: The radius of a vertical curve has the wrong sign, ja: 縦断曲線の半径の符号が逆です}
      remedy: exporter
      harm: data
      source: IFC 4.3 IfcAlignmentVerticalSegment.RadiusOfCurvature
      why:
        en: Software that uses the gradients draws the right curve, but software that uses the radius bends it the other way.
        ja: 勾配から形を求めるソフトでは正しく描かれますが、半径から求めるソフトでは凹凸が逆になります。
      how_to_fix:
        en: Reverse the sign of RadiusOfCurvature, or leave it empty. When many curves have it, the cause is the exporter.
        ja: RadiusOfCurvature の符号を反転するか、空にしてください。多くの曲線で出る場合は、書き出しソフトが原因です。
      cases:
        fail:
          - {set: {"IfcAlignmentVerticalSegment[1].RadiusOfCurvature": 4000}}

  - use: alignment_fault
    with:
      fault: vertical.past-plan
      severity: warning
      title: {en: The profile lies within the plan, ja: 縦断線形が平面線形の範囲に収まる}
      heading: {en: The profile runs past the plan, ja: 縦断線形が平面線形の範囲を越えています}
      source: Derived from CRBIM 1002 5.3.3 and IFC 4.3 IfcAlignmentVertical
      note:
        en: Both measure a profile along its plan.
        ja: どちらの規格も、縦断線形の距離を平面線形に沿って測ります。
      why:
        en: Beyond the plan, a height belongs to no place. It may also mean that the profile is counted from another start, and is out of place throughout.
        ja: 平面線形の範囲外の計画高には、対応する位置がありません。起点の取り方が違い、縦断線形全体がずれている可能性もあります。
      how_to_fix:
        en: Trim the profile or extend the plan. StartDistAlong is a distance along the plan, not a chainage.
        ja: 縦断線形を切り詰めるか、平面線形を延長してください。StartDistAlong は平面線形に沿った距離で、キロ程ではありません。
      cases:
        fail:
          - {model: alignment_2d, set: {"IfcAlignment2DVerSegLine[2].HorizontalLength": 160}, found: 10.000 m past}
        pass:
          - {model: alignment_2d, set: {"IfcAlignment2DVerSegLine[2].HorizontalLength": 100}}

  - use: alignment_fault
    with:
      fault: vertical.zero-length
      same_as: [ifc.where.IfcPositiveLengthMeasure.*]
      title: {en: A vertical segment has a length, ja: 縦断線形要素に長さがある}
      heading: {en: A segment of the profile has no length, ja: 長さのない縦断線形要素があります}
      source: Derived from IFC 4.3 IfcAlignmentVertical
      note:
        en: IFC 4.3 asks for a segment of no length only at the end.
        ja: IFC 4.3 が長さ 0 の線形要素を求めるのは終端だけです。
      why:
        en: A segment of no length has no shape, and a curve of no length makes software divide by zero.
        ja: 長さ 0 の要素には形がなく、長さ 0 の縦断曲線はソフトでゼロ除算を起こします。
      how_to_fix:
        en: Remove the segment, or give it its length. Only the last segment of an IFC 4.3 layout has none.
        ja: 要素を削除するか、正しい長さを入れてください。長さ 0 でよいのは、IFC 4.3 の最後の要素だけです。
      cases:
        fail:
          - {set: {"IfcAlignmentVerticalSegment[0].HorizontalLength": 0}}

  - use: alignment_fault
    with:
      fault: vertical.closing-segment
      severity: warning
      title: {en: The closing segment stands at the end of the profile, ja: 終端要素が縦断線形の終点にある}
      heading: {en: The closing segment is not at the end of the profile, ja: 終端要素が縦断線形の終点にありません}
      remedy: exporter
      harm: data
      source: IFC 4.3 IfcAlignmentVertical
      why:
        en: Software reads the end of the profile from its last segment, which has no length.
        ja: ソフトは、最後の長さ 0 の要素から縦断線形の終点を読み取ります。
      how_to_fix:
        en: Give it the distance and the height at which the segment before it ends. If it has them already, fix that segment.
        ja: 終端要素の距離と高さを直前の要素の終点に合わせてください。値が正しい場合は、直前の要素を見直してください。
      cases:
        fail:
          - {set: {"IfcAlignmentVerticalSegment[5].StartDistAlong": 0}}
