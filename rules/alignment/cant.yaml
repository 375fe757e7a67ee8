concept: alignment-cant
title: {en: Cant, ja: カント}
model: alignment_cant
rules:
  - use: alignment_fault
    with:
      fault: cant.step
      title: {en: Each rail starts a cant segment at the height at which the last one ends, ja: カントの区間の継ぎ目でレールの高さが連続している}
      heading: {en: The cant has a step, ja: カントに段差があります}
      source: Derived from IFC 4.3 IfcAlignmentCant and IfcAlignmentCantSegment
      why:
        en: A rail cannot jump. Rails and sleepers that are placed along the alignment break at the step.
        ja: レールの高さは連続していなければなりません。線形に沿って配置したレールやまくらぎが、段差の位置で食い違います。
      how_to_fix:
        en: Start each rail at the height at which the segment before it ends. Where the cant changes, put in a ramp.
        ja: 左右のレールの始点の高さを、前の区間の終点の高さに合わせてください。カントが変わる箇所には逓減区間を入れます。
      cases:
        fail:
          - {set: {"IfcAlignmentCantSegment[1].EndCantRight": 0.08}, found: steps by 20 mm at 0+325.300}
          - {set: {"IfcAlignmentCantSegment[2].StartCantRight": 0.15, "IfcAlignmentCantSegment[2].EndCantRight": 0.15}, found: both sides}
          - {set: {"IfcAlignmentCantSegment[2].EndCantRight": 0.15}, found: declared constant}
          - {set: {"IfcAlignmentCantSegment[1].EndCantLeft": -0.05, "IfcAlignmentCantSegment[1].EndCantRight": 0.05}, found: Both rails}
        pass:
          - {set: {"IfcAlignmentCantSegment[1].EndCantRight": 0.1005}}
          - {set: {"IfcAlignmentCantSegment[2].EndCantLeft": null, "IfcAlignmentCantSegment[2].EndCantRight": null}}
        not_applicable: [{model: alignment_layouts}]

  - use: alignment_fault
    with:
      fault: cant.stations
      title: {en: Cant segments follow one another with no hole or overlap, ja: カントの区間が抜けも重なりもなく続く}
      heading: {en: Cant segments leave a hole or overlap, ja: カントの区間に抜けや重なりがあります}
      source: Derived from IFC 4.3 IfcAlignmentCantSegment
      note: {en: A stretch with no cant at either end may be left out., ja: 両端ともカントのない区間は省略できます。}
      why:
        en: In a hole the rails have no height, and in an overlap they have two.
        ja: 区間の抜けではレールの高さが決まらず、重なりでは同じ位置に高さが 2 つ付きます。
      how_to_fix:
        en: Make each StartDistAlong equal to the last one plus its HorizontalLength.
        ja: 各区間の StartDistAlong を、前の区間の StartDistAlong と HorizontalLength の和に合わせてください。
      cases:
        fail:
          - {set: {"IfcAlignmentCantSegment[2].HorizontalLength": 90}, found: 10.000 m from 0+415.300}
          - {set: {"IfcAlignmentCantSegment[2].HorizontalLength": 110}, found: overlap}
        pass: [{set: {"IfcAlignmentCantSegment[0].HorizontalLength": 100}}]

  - use: alignment_fault
    with:
      fault: cant.wrong-rail
      severity: warning
      title: {en: The outer rail of a curve is the higher, ja: 曲線では外側のレールのほうが高い}
      heading: {en: The cant is on the wrong rail, ja: カントの向きが曲線と逆です}
      source: Derived from IFC 4.3 IfcAlignmentCantSegment
      note:
        en: The curve of a turnout, which has no transition, may lean the wrong way under the cant of another curve.
        ja: 分岐器の曲線には緩和曲線がないため、別の曲線のカントによって逆向きに傾いていても許容します。
      why:
        en: Cant tilts the track into the curve. With the inner rail higher, the track is drawn leaning out of it.
        ja: カントは軌道を曲線の内側へ傾けるものです。内側のレールが高いと、軌道が外側へ傾いて描かれます。
      how_to_fix:
        en: Raise the right rail in a curve to the left, and the left rail in a curve to the right. Each value is a height, so its sign does not give the side.
        ja: 左曲がりでは右レール、右曲がりでは左レールを高くしてください。値はレールの高さであり、符号で左右を表すものではありません。
      cases:
        fail:
          - set:
              "IfcAlignmentCantSegment[1].EndCantRight": -0.1
              "IfcAlignmentCantSegment[2].StartCantRight": -0.1
              "IfcAlignmentCantSegment[2].EndCantRight": -0.1
              "IfcAlignmentCantSegment[3].StartCantRight": -0.1
            found: R=400.000 m to the left

  - use: alignment_fault
    with:
      fault: cant.ramp
      severity: warning
      title: {en: A cant ramp lies along its transition, ja: カントの逓減区間が緩和曲線と一致する}
      heading: {en: A cant ramp does not match its transition, ja: カントの逓減区間が緩和曲線と合っていません}
      source: Derived from IFC 4.3 IfcAlignmentCantSegmentTypeEnum
      note:
        en: Cant may also change inside an arc, stay as it is between two arcs, or be absent from a curve.
        ja: カントは、円曲線の途中で変化しても、2 つの円曲線の間で一定のままでも、曲線に付いていなくてもかまいません。
      why:
        en: Cant is built up as the curve tightens. A ramp somewhere else is often left from an earlier plan.
        ja: カントは曲率の変化に合わせて逓減します。位置のずれは、平面線形の変更がカントに反映されていない場合によく起こります。
      how_to_fix:
        en: Work out the cant again from the present plan, so that each ramp starts and ends with its transition. If it is intended, waive the finding.
        ja: 現在の平面線形からカントを計算し直し、逓減区間の始点と終点を緩和曲線に合わせてください。設計上の意図であれば、この指摘を除外してください。
      cases:
        fail:
          - found: starts 20.000 m before 0+245.300
            set:
              "IfcAlignmentCantSegment[0].HorizontalLength": 225.3
              "IfcAlignmentCantSegment[1].StartDistAlong": 225.3
              "IfcAlignmentCantSegment[1].HorizontalLength": 100
          - found: no cant ramp
            set:
              "IfcAlignmentCantSegment[1].EndCantRight": 0
              "IfcAlignmentCantSegment[2].StartCantRight": 0
              "IfcAlignmentCantSegment[2].PredefinedType": LINEARTRANSITION
        pass:
          - {name: a curve with no cant, set: {IfcAlignmentCantSegment.StartCantRight: 0, IfcAlignmentCantSegment.EndCantRight: 0}}
