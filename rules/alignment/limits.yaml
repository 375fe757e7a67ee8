concept: alignment-limits
title: {en: Design limits, ja: 設計上の制限値}
note:
  en: Each rule applies once its parameter is set, as the limits depend on the class of the road or the railway.
  ja: 制限値は道路や鉄道の等級で決まるため、各ルールはパラメーターを設定したときだけ適用されます。
model: alignment_cant
parameters:
  alignment_least_radius: null
  alignment_least_straight: null
  alignment_steepest_gradient: null   # 3.5 %, 35 ‰ or 0.035
  alignment_least_vertical_radius: null
  alignment_least_grade_length: null
  alignment_greatest_grade_change: null
  alignment_greatest_grade_break: null
  alignment_greatest_cant: null
  # A share of the limit. It lets the inner of two tracks 5 m apart follow a curve of 2,800 m.
  alignment_limit_tolerance: 0.002

tables:
  # `breaks` and `keeps` are limits for the alignment of the case models.
  alignment_limits:
    radius:
      measure: radius
      title: {en: No curve is sharper than the least radius, ja: 曲線半径が最小曲線半径以上である}
      heading: {en: A curve is sharper than the limit, ja: 曲線半径が最小曲線半径を下回っています}
      change: {en: Give the curve a larger radius, ja: 曲線半径を大きくしてください}
      breaks: 2800
      keeps: 400
    straight:
      measure: straight
      title: {en: A straight between two curves has the least length, ja: 曲線間の直線が最小の長さ以上である}
      heading: {en: A straight between curves is too short, ja: 曲線間の直線が短すぎます}
      change: {en: Make the straight longer, ja: 直線を長くしてください}
      breaks: 150
      keeps: 80
    gradient:
      measure: gradient
      title: {en: No grade is steeper than the limit, ja: 縦断勾配が最急勾配以下である}
      heading: {en: A grade is steeper than the limit, ja: 縦断勾配が最急勾配を超えています}
      change: {en: Make the grade less steep, ja: 勾配を緩くしてください}
      breaks: 0.015
      keeps: 0.02
    vertical_radius:
      measure: vertical_radius
      title: {en: No vertical curve is sharper than the least radius, ja: 縦断曲線の半径が最小半径以上である}
      heading: {en: A vertical curve is sharper than the limit, ja: 縦断曲線の半径が最小半径を下回っています}
      change: {en: Make the vertical curve longer, ja: 縦断曲線を長くしてください}
      breaks: 4500
      keeps: 4000
    grade_length:
      measure: grade_length
      title: {en: A grade has the least length, ja: 勾配区間が最小の長さ以上である}
      heading: {en: A grade is too short, ja: 勾配区間が短すぎます}
      change: {en: Move its points of intersection apart, ja: 勾配変更点の間隔を広げてください}
      breaks: 250
      keeps: 200
    grade_change:
      measure: grade_change
      title: {en: Neighbouring grades differ by no more than the limit, ja: 隣り合う勾配の差が制限値以下である}
      heading: {en: Neighbouring grades differ too much, ja: 隣り合う勾配の差が大きすぎます}
      change: {en: Put a gentler grade between the two, ja: 間に緩い勾配区間を入れてください}
      breaks: 0.025
      keeps: 0.03
    grade_break:
      measure: grade_break
      title: {en: A large change of gradient has a vertical curve, ja: 勾配が大きく変わる箇所に縦断曲線がある}
      heading: {en: A change of gradient lacks a vertical curve, ja: 勾配変更点に縦断曲線がありません}
      change: {en: Put in a vertical curve, ja: 縦断曲線を入れてください}
      breaks: 0.001
      keeps: 0.003
    cant:
      measure: cant
      title: {en: No cant is above the limit, ja: カントが最大カント以下である}
      heading: {en: The cant is above the limit, ja: カントが最大カントを超えています}
      change: {en: Lower the cant, ja: カントを小さくしてください}
      breaks: 0.09
      keeps: 0.105

rules:
  - for_each:
      radius: {parameter: alignment_least_radius, limit: $alignment_least_radius, is: $alignment_limits.radius}
      straight: {parameter: alignment_least_straight, limit: $alignment_least_straight, is: $alignment_limits.straight}
      gradient: {parameter: alignment_steepest_gradient, limit: $alignment_steepest_gradient, is: $alignment_limits.gradient}
      vertical-radius: {parameter: alignment_least_vertical_radius, limit: $alignment_least_vertical_radius, is: $alignment_limits.vertical_radius}
      grade-length: {parameter: alignment_least_grade_length, limit: $alignment_least_grade_length, is: $alignment_limits.grade_length}
      grade-change: {parameter: alignment_greatest_grade_change, limit: $alignment_greatest_grade_change, is: $alignment_limits.grade_change}
      grade-break: {parameter: alignment_greatest_grade_break, limit: $alignment_greatest_grade_break, is: $alignment_limits.grade_break}
      cant: {parameter: alignment_greatest_cant, limit: $alignment_greatest_cant, is: $alignment_limits.cant}
    id: alignment.limit.${key}
    title: $row.is.title
    heading: $row.is.heading
    remedy: model
    harm: shape
    source: Derived from CRBIM 1002 table 4.6; parameter ${row.parameter}
    select: IfcAlignment
    needs: [$alignment_needs, alignment.vertical.gradient-unit]
    check: alignment_limit
    with:
      measure: $row.is.measure
      limit: $row.limit
      tolerance: $alignment_limit_tolerance
      station_interval: $alignment_station_interval
    why:
      en: The project has set this limit for every alignment in the model.
      ja: この制限値は、モデル内のすべての線形に対してプロジェクトで定めたものです。
    how_to_fix:
      en: "${row.is.change}. If an exception has been agreed, waive the finding."
      ja: "${row.is.change}。特例として認められている場合は、この指摘を除外してください。"
    cases:
      fail: [{parameters: {"${row.parameter}": $row.is.breaks}}]
      pass: [{parameters: {"${row.parameter}": $row.is.keeps}}]
      not_applicable: [{name: with no limit}]
