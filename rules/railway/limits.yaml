concept: CRBIM-4.4.2
title: {en: The main technical standard of a railway, ja: 路線の主要技術基準}
note:
  en: >-
    Table 4.6 gives gradients no unit, and railways write them per mille. A number that could also be a ratio or a
    percentage is read in the way that allows the most. The limits are those of the line, so sidings do not have to meet
    them.
  ja: 表 4.6 には勾配の単位がなく、鉄道では千分率で書きます。比率や百分率とも読める数値は、最も緩くなる解釈で読みます。制限値は本線のもののため、側線には適用しません。
model: railway_ifc4x3
paths:
  # From an alignment. IFC 4.3 keeps alignments under the project, so a file's only railway is theirs.
  referenced_in: (self | repeat(parent)).ReferencedInStructures.RelatingStructure
  own_railways: (repeat(above) | referenced_in | referenced_in.repeat(above))[IfcRailway]
  only_railway: IfcRailway[not parent[IfcRailway]][count(IfcRailway[not parent[IfcRailway]]) = 1]
  standard: first(own_railways, only_railway).pset(Pset_MainTechnicalStandardOfRailway)
  stated_length: value[IfcLengthMeasure, IfcPositiveLengthMeasure, IfcNonNegativeLengthMeasure][self > 0]
  # The table types a difference of gradients as a length, which it is not.
  stated_slope: raw(value).first(self[self < 0.1] * 1, self[self < 4] / 100, self / 1000)
  stated_break: raw(value).first(self[self < 0.1] * 1, self[self < 1] / 100, self / 1000)
  normal_radius: standard.property(MinimumRadiusOfCurveNormal).stated_length
  difficult_radius: standard.property(MinimumRadiusOfCurveDifficult).stated_length

rules:
  - for_each:
      radius:
        is: $alignment_limits.radius
        property: MinimumRadiusOfCurveDifficult
        stated: first(difficult_radius, normal_radius)
        breaks: 450
      straight:
        is: $alignment_limits.straight
        property: MiximumClipStraightLine
        stated: standard.property(MiximumClipStraightLine, MinimumClipStraightLine).stated_length
        breaks: 150
      gradient:
        is: $alignment_limits.gradient
        property: RulingGrade
        stated: standard.property(RulingGrade).stated_slope
        breaks: 12
      vertical-radius:
        is: $alignment_limits.vertical_radius
        property: MinimumRadiusOfVerticalCurve
        stated: standard.property(MinimumRadiusOfVerticalCurve).stated_length
        breaks: 10000
      grade-length:
        is: $alignment_limits.grade_length
        property: MinimumSlopeLength
        stated: standard.property(MinimumSlopeLength).stated_length
        breaks: 400
      grade-change:
        is: $alignment_limits.grade_change
        property: MaximumGradientDifference
        stated: standard.property(MaximumGradientDifference).stated_slope
        breaks: 15
      grade-break:
        is: $alignment_limits.grade_break
        property: MinimumGradientDifferenceToSetVerticalCurve
        stated: standard.property(MinimumGradientDifferenceToSetVerticalCurve).stated_break
        breaks: 1
    id: railway.limit.${key}
    severity: warning
    title: $row.is.title
    heading: $row.is.heading
    remedy: model
    harm: shape
    source: Derived from CRBIM 1002 table 4.6
    schemas: [CRBIM, IFC4X3]
    select: IfcAlignment
    where: &on_the_line
      repeat(above)[IfcTrack].PredefinedType: {none: {none_of: [MAINTRACK, USERDEFINED, NOTDEFINED]}}
    needs: [alignment.vertical.gradient-unit]
    check: alignment_limit
    with:
      measure: $row.is.measure
      stated: $row.stated
      tolerance: $alignment_limit_tolerance
      station_interval: $alignment_station_interval
    why:
      en: The railway states this limit in Pset_MainTechnicalStandardOfRailway, so the alignment or the limit is wrong.
      ja: この制限値は路線の Pset_MainTechnicalStandardOfRailway に記載されたものです。線形か記載値のどちらかが誤っています。
    how_to_fix:
      en: "${row.is.change}, or fix the limit in Pset_MainTechnicalStandardOfRailway. For a siding or an agreed exception, waive the finding."
      ja: "${row.is.change}。記載値が誤っている場合は、Pset_MainTechnicalStandardOfRailway を修正してください。側線や特例の区間であれば、この指摘を除外してください。"
    cases:
      fail: [{set: {"IfcRailway.pset(Pset_MainTechnicalStandardOfRailway).${row.property}": $row.breaks}}]
      not_applicable: [{model: railway}]

  - id: railway.limit.normal-radius
    severity: info
    title: {en: No curve is sharper than the radius for normal conditions, ja: 曲線半径が一般区間の最小曲線半径以上である}
    heading: {en: A curve needs the radius for difficult conditions, ja: 困難区間の最小曲線半径を適用した曲線があります}
    remedy: model
    harm: none
    source: Derived from CRBIM 1002 table 4.6
    schemas: [CRBIM, IFC4X3]
    select: IfcAlignment[difficult_radius]
    where: *on_the_line
    check: alignment_limit
    with:
      measure: radius
      stated: normal_radius
      unless_past: difficult_radius
      tolerance: $alignment_limit_tolerance
      station_interval: $alignment_station_interval
    why:
      en: A radius between MinimumRadiusOfCurveDifficult and MinimumRadiusOfCurveNormal is for difficult conditions alone.
      ja: MinimumRadiusOfCurveNormal 未満で MinimumRadiusOfCurveDifficult 以上の半径は、困難な条件の区間でのみ使えます。
    how_to_fix:
      en: Make sure that the site needs it. If not, give the curve a larger radius.
      ja: やむを得ない区間であることを確認してください。そうでなければ、曲線半径を大きくしてください。
    cases:
      fail: [{set: {IfcRailway.pset(Pset_MainTechnicalStandardOfRailway).MinimumRadiusOfCurveNormal: 600}, found: 400.000 m}]
      pass:
        - name: it is past both limits, which is the other rule's finding
          set:
            IfcRailway.pset(Pset_MainTechnicalStandardOfRailway).MinimumRadiusOfCurveNormal: 600
            IfcRailway.pset(Pset_MainTechnicalStandardOfRailway).MinimumRadiusOfCurveDifficult: 500
