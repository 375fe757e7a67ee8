concept: CRBIM-5.3
title: {en: Alignment and chainage, ja: 線形とキロ程}
note:
  en: The geometry of the segments is judged by the rules of the alignment pack.
  ja: 線形要素の形状は、alignment パックのルールで判定します。
models: {railway_alignment: models/alignment.ifc}
model: railway_alignment
parameters:
  # A Length that is rounded to the centimetre misses the next start by 5 mm, and that start is rounded too.
  alignment_chainage_tolerance: 10 mm
rules:
  - id: railway.alignment.valid-combination
    title: {en: An alignment with a profile has a plan, ja: 縦断線形のある線形に平面線形がある}
    heading: {en: An alignment has a profile but no plan, ja: 縦断線形だけで平面線形がありません}
    remedy: model
    harm: lost
    source: CRBIM 1002 5.3.1.3, ValidCombination
    schemas: [CRBIM, IFC4X3]
    select: IfcAlignment
    where: {"Vertical | nested[IfcAlignmentVertical]": {present: true}}
    require:
      if: {is: in_ifc4x3}
      then: {"(self | repeat(parent)).nested[IfcAlignmentHorizontal]": {present: true, expected: IfcAlignmentHorizontal}}
      else: {Horizontal: {present: true}}
    message: {en: This alignment has a Vertical but no Horizontal., ja: この線形には、縦断線形（Vertical）だけがあり、平面線形（Horizontal）がありません。}
    why:
      en: A profile is measured along a plan, and places nothing without one.
      ja: 縦断線形は平面線形に沿って測るため、平面線形がないと位置が決まりません。
    how_to_fix:
      en: Give the alignment its plan. Several alignments may share one IfcAlignment2DHorizontal or, in IFC 4.3, their parent's plan.
      ja: 平面線形を設定してください。1 つの IfcAlignment2DHorizontal（IFC 4.3 では親の線形の平面線形）を複数の線形で共有できます。
    cases:
      fail: [{set: {IfcAlignment.Horizontal: null}}, {model: railway_ifc4x3, remove: [IfcAlignmentHorizontal]}]
      not_applicable: [{set: {IfcAlignment.Vertical: null}}]

  - id: railway.alignment.start-direction
    title: {en: A start direction is within one full turn, ja: 始点の方向角が 1 回転以内である}
    heading: {en: A start direction is more than a full turn, ja: 始点の方向角が 1 回転を超えています}
    remedy: model
    harm: shape
    source: CRBIM 1002 table 5.8
    schemas: [CRBIM]
    same_as: [alignment.horizontal.direction-unit]
    select: IfcCurveSegment2D
    require:
      StartDirection: {if_present: true, range: {min: -360 deg, max: 360 deg}, tolerance: 0.001 deg}
    why:
      en: The standard forbids more than a full circle. A larger value is often degrees in a file whose unit is the radian.
      ja: 規格は 1 回転を超える値を禁じています。角度単位がラジアンのファイルに度で書いた場合によく起こります。
    how_to_fix:
      en: Take off the full turns, and check the project's plane angle unit.
      ja: 1 回転（360°、2π）以内の値に直し、プロジェクトの角度単位を確認してください。
    cases:
      fail:
        - {set: {"IfcLineSegment2D[0].StartDirection": 6.783185307}}
        - {set: {"IfcLineSegment2D[0].StartDirection": -12.066370614}}
      pass: [{set: {"IfcLineSegment2D[0].StartDirection": -5.783185307}}]

  - id: railway.alignment.start-point
    severity: warning
    title: {en: A segment of the plan starts at a 2D point, ja: 平面線形要素の始点が 2 次元の点である}
    heading: {en: A segment of the plan starts at a 3D point, ja: 平面線形要素の始点が 2 次元の点ではありません}
    remedy: exporter
    source: CRBIM 1002 table 5.8
    schemas: [CRBIM]
    select: IfcCurveSegment2D
    where: {StartPoint.Coordinates: {present: true}}
    require:
      StartPoint.Coordinates: {count: 2}
    message: {en: The StartPoint of a segment is not a 2D point., ja: 平面線形要素の始点（StartPoint）が 2 次元の点ではありません。}
    why:
      en: The plan lies in the x/y plane. Heights come from the profile, so a third coordinate is ignored or refused.
      ja: 平面線形は x/y 平面上にあり、高さは縦断線形で決まります。3 つ目の座標は無視されるか、読み込みエラーになります。
    how_to_fix:
      en: Write the point with x and y alone.
      ja: 始点を x と y だけの座標で出力してください。
    cases:
      fail: [{set: {"IfcLineSegment2D[0].StartPoint.Coordinates": [1000, 2000, 35]}}]

  - id: railway.alignment.chainage-length
    title: {en: A chainage segment's length is not negative, ja: キロ程区間の長さが負でない}
    heading: {en: A chainage segment has a negative length, ja: キロ程区間の長さが負の値です}
    remedy: model
    source: Derived from CRBIM 1002 table 5.14
    schemas: [CRBIM]
    select: IfcAlignment
    check: alignment_chainage
    with: {fault: length, tolerance: $alignment_chainage_tolerance}
    why:
      en: Length is a distance along the plan. A segment that runs backwards gives one place two chainages.
      ja: Length は平面線形に沿った距離です。逆向きの区間があると、同じ位置にキロ程が 2 つ付きます。
    how_to_fix:
      en: Make Length positive. For chainage that counts down, set IsChainageNominalIncrease to false.
      ja: Length を正の値にしてください。キロ程が減っていく区間は、IsChainageNominalIncrease を false にして表します。
    cases:
      fail: [{set: {"IfcChainageSystemSegment[1].Length": -300}, found: DK12+345.678}]
      pass: [{set: {"IfcChainageSystemSegment[1].IsChainageNominalIncrease": false}}]

  - id: railway.alignment.chainage-join
    title: {en: Chainage segments join end to start, ja: キロ程区間が隙間なく順につながる}
    heading: {en: Chainage segments leave a hole or overlap, ja: キロ程区間に抜けや重なりがあります}
    remedy: model
    source: CRBIM 1002 5.3.14
    schemas: [CRBIM]
    select: IfcAlignment
    needs: [railway.alignment.chainage-length]
    check: alignment_chainage
    with: {fault: join, tolerance: $alignment_chainage_tolerance}
    why:
      en: In a hole a place has no chainage, and in an overlap it has two.
      ja: 区間の抜けではキロ程が決まらず、重なりでは同じ位置にキロ程が 2 つ付きます。
    how_to_fix:
      en: Make each StartDistAlong equal to the last one plus its Length. A broken chainage goes in StartChainageNominal alone.
      ja: 各区間の StartDistAlong を、前の区間の StartDistAlong と Length の和に合わせてください。ブレーキ（断キロ・重キロ）は StartChainageNominal だけで表します。
    cases:
      fail:
        - {set: {"IfcChainageSystemSegment[0].Length": 290}, found: DK12+290.000}
        - {set: {"IfcChainageSystemSegment[0].Length": 310}, found: DK12+345.678}
      pass:
        - {set: {"IfcChainageSystemSegment[1].StartChainageNominal": 12250}}
        - {set: {"IfcChainageSystemSegment[0].Length": 300.006}}
      not_applicable: [{set: {IfcAlignment2DHorizontal.ChainageSystem: null}}]

  - id: railway.alignment.chainage-cover
    title: {en: The chainage covers the alignment from start to end, ja: キロ程が線形の起点から終点までを覆う}
    heading: {en: The chainage does not match the length of the alignment, ja: キロ程の範囲が線形と合っていません}
    remedy: model
    source: Derived from CRBIM 1002 5.3.14 and figure 5.2
    schemas: [CRBIM]
    select: IfcAlignment
    needs: [railway.alignment.chainage-length]
    check: alignment_chainage
    with: {fault: cover, tolerance: $alignment_chainage_tolerance}
    why:
      en: What stands outside the chainage segments cannot be located, and chainage beyond the alignment locates nothing.
      ja: キロ程区間の外にある構造物は位置を示せず、線形の外のキロ程には対応する位置がありません。
    how_to_fix:
      en: Start the first segment at the start of the alignment, and make the lengths add up to that of the plan.
      ja: 最初の区間を線形の起点から始め、区間長の合計を平面線形の延長に合わせてください。
    cases:
      fail:
        - {set: {"IfcChainageSystemSegment[1].Length": 250}, found: last 50.000 m}
        - {set: {"IfcChainageSystemSegment[1].Length": 301}, found: 1.000 m past}
        - {set: {"IfcChainageSystemSegment[0].StartDistAlong": 20, "IfcChainageSystemSegment[0].Length": 280}, found: first 20.000 m}
        - {set: {"IfcChainageSystemSegment[0].Length": 290, "IfcChainageSystemSegment[1].Length": 250}, found: last 50.000 m}
      pass:
        - {name: one wrong start is a fault of its joint alone, set: {"IfcChainageSystemSegment[1].StartDistAlong": 12345.678}}

  - id: railway.alignment.chainage-system
    severity: warning
    title: {en: An alignment that locates by chainage has a chainage system, ja: キロ程で位置を示す線形にキロ程システムがある}
    heading: {en: An alignment lacks its chainage system, ja: 線形にキロ程システムがありません}
    remedy: model
    source: Derived from CRBIM 1002 5.2.1 and table 5.3
    schemas: [CRBIM]
    select: IfcAlignment
    where: {PredefinedType: CHAINAGESYSTEM, Horizontal: {present: true}}
    require:
      Horizontal.ChainageSystem: {present: true}
    message:
      en: This alignment's PredefinedType is CHAINAGESYSTEM, but its plan has no ChainageSystem.
      ja: この線形の PredefinedType は CHAINAGESYSTEM ですが、平面線形に ChainageSystem がありません。
    why:
      en: Without one, the chainage is taken to run from 0 at the start, with no prefix and no break.
      ja: キロ程システムがないと、起点を 0 とし、DK などの接頭辞もブレーキもないキロ程として扱われます。
    how_to_fix:
      en: Give the horizontal alignment an IfcChainageSystem, or set PredefinedType to ABSOLUTE.
      ja: 平面線形に IfcChainageSystem を設定するか、PredefinedType を ABSOLUTE にしてください。
    cases:
      fail: [{set: {IfcAlignment2DHorizontal.ChainageSystem: null}}]
---
concept: CRBIM-5.4
title: {en: Figures of an alignment, ja: 線形の諸元}
note:
  en: >-
    The standard does not say how curves and slopes are counted, so each usual way is accepted. The lifting heights are
    plain reals with no unit, and are not compared.
  ja: 規格には曲線と勾配の数え方の規定がないため、一般的な数え方はすべて認めます。高低差は単位のない実数のため、比較しません。
model: railway_alignment
parameters: {alignment_figure_tolerance: 10 mm}
tables:
  alignment_figures:
    - {id: length, property: Length, measure: length, wrong: 610, word: {en: length, ja: 延長}}
    - {id: minimum-radius, property: MinimumRadiusOfCurve, measure: minimum_radius, wrong: 450, word: {en: minimum radius, ja: 最小曲線半径}}
    - {id: curve-count, property: NumberOfCurve, measure: curve_count, wrong: 2, word: {en: number of curves, ja: 曲線数}}
    - {id: curve-length, property: TotalLenghtOfCurves, measure: curve_length, wrong: 180, word: {en: total length of curves, ja: 曲線の総延長}}
    - {id: slope-count, property: NumberOfSlope, measure: grade_count, wrong: 5, word: {en: number of slopes, ja: 勾配区間数}}
rules:
  - for_each: $alignment_figures
    id: railway.alignment.stated-${row.id}
    severity: warning
    title: {en: "The stated ${row.word} agrees with the geometry", ja: "記載された${row.word}が線形と一致する"}
    heading: {en: "The stated ${row.word} differs from the shape", ja: "記載された${row.word}が線形と一致しません"}
    remedy: model
    source: Derived from CRBIM 1002 table 5.15
    schemas: [CRBIM, IFC4X3]
    select: IfcAlignment
    check: alignment_measure
    with:
      stated: pset(Pset_Alignment).${row.property}
      measure: $row.measure
      tolerance: $alignment_figure_tolerance
    why:
      en: Schedules and reviews quote Pset_Alignment, which becomes outdated when the alignment is revised.
      ja: 調書や照査では Pset_Alignment の値が引用されますが、線形を変更すると古い値が残りがちです。
    how_to_fix:
      en: "Update ${row.property} in Pset_Alignment, or fix the segments if the stated figure is the right one."
      ja: "Pset_Alignment の ${row.property} を更新してください。記載値が正しい場合は、線形要素を直してください。"
    cases:
      fail: [{set: {"IfcAlignment.pset(Pset_Alignment).${row.property}": $row.wrong}}]
      not_applicable: [{remove: ["IfcAlignment.pset(Pset_Alignment).${row.property}"]}]
---
concept: CRBIM-5.4
rules:
  - use: railway_property_sets
    with:
      id: alignment
      sets: $alignment_sets
      source: CRBIM 1002 5.4
      sample: Pset_Alignment
      single: Length
      enumerated: AlignWhich

tables:
  alignment_sets:
    Pset_Alignment:  # 5.4.1
      classes: [IfcAlignment]
      properties:
        AlignWhich: {one_of: [AlignCenterOfTrack, AlignCenterOfRailway]}
        StandardForDesign: IfcLabel
        AlignmentName: IfcLabel
        Length: IfcLengthMeasure
        MinimumRadiusOfCurve: IfcLengthMeasure
        # The standard gives IfcNumber, which is no type.
        NumberOfCurve: [IfcNumericMeasure, IfcCountMeasure, IfcInteger, IfcReal]
        TotalLenghtOfCurves: IfcLengthMeasure
        NumberOfSlope: [IfcNumericMeasure, IfcCountMeasure, IfcInteger, IfcReal]
        LiftingHeightForward: IfcReal
        LiftingHeightBackword: IfcReal
