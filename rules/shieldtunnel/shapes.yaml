concept: 3.7.1
model: tunnel_shapes
paths:
  # An end with no angle has one of zero. One whose angle is not given has nothing, and the check allows for any.
  taper_angle: first(self[TaperAnglePositon = 'STRAIGHT'].count(self) - 1, TaperAngle)
  joint_angle: first(self[JointAnglePositon = 'STRAIGHT', IfcStASegmentElement].count(self) - 1, JoinAnlge)
  insert_angle: first(self[InsertAnglePositon = 'STRAIGHT', IfcStASegmentElement].count(self) - 1, InsertAngle)
rules:
  - id: shieldtunnel.segment.shape
    source: Derived from 3.7.1 [1] and 4.5 [7]
    title: {en: A segment's shape has the sizes that it states, ja: セグメントの形状が属性の寸法と一致する}
    heading: {en: A segment is not drawn at its stated size, ja: セグメントの形状が属性の寸法と違います}
    remedy: model
    harm: shape
    note:
      en: A segment that states no radius has that of its ring.
      ja: 半径のないセグメントには、リングの半径を使います。
    select: IfcStSegmentElement[not container.not_round]
    needs: [shieldtunnel.segment.inner-radius, shieldtunnel.segment.radii, shieldtunnel.segment.thickness]
    gather: true
    check: curved_shape
    with:
      outer_radius: first(OuterRadius, outer_radius_of_ring)
      inner_radius: first(InnerRadius, inner_radius_of_ring)
      thickness: Thickness
      width: Width
      angle: SegmentAngle
      taper: taper_angle
      joint: joint_angle
      insert: insert_angle
      tolerance: $tunnel_shape_tolerance
    why:
      en: Viewers and clash checks use the shape, and schedules the attributes, so one of them misleads.
      ja: 表示や干渉チェックには形状が、調書には属性が使われるため、どちらかが誤った結果になります。
    how_to_fix:
      en: Draw the segment at its stated size, or fix the attributes. If every size is wrong by one factor, check the unit, the scale, and whether a diameter was used as a radius.
      ja: セグメントを属性どおりの寸法で作成するか、属性を修正してください。すべての寸法が同じ倍率で違う場合は、単位や尺度、直径と半径の取り違えを確認してください。
    cases:
      fail:
        - {set: {IfcCartesianTransformationOperator3D.Scale: 2}, found: outer radius 5300 mm}
        - {set: {"K.shape.items.Depth": 1000}, found: width 1000 mm}
        - name: a representation with no name, as in the report's listing
          set: {K.Width: 600, K.shape.RepresentationIdentifier: null, K.shape.RepresentationType: null}
        - {set: {A1.SegmentAngle: [70, 0, 0]}, found: angle 75.8°}
        - {set: {K.Thickness: 300, K.InnerRadius: null, ring.InnerDiameter: null, lining.InnerDiameter: null}, found: thickness 280 mm}
      pass:
        - {name: a tapered segment, set: {A1.Width: 1170, A1.TaperAnglePositon: LEFTSIDE, A1.TaperAngle: [0, 30, 0]}}
      not_applicable: [{model: tunnel}, {set: {tunnel_type.TunnelShape: ELLIPSE}}]

  - id: shieldtunnel.lining.shape
    severity: warning
    source: Derived from 3.7.1 [2]
    title: {en: A secondary lining's shape has the diameters that it states, ja: 二次覆工の形状が属性の径と一致する}
    heading: {en: A secondary lining is not drawn at its stated size, ja: 二次覆工の形状が属性の径と違います}
    remedy: model
    harm: shape
    note:
      en: A warning, as an invert or a haunch may be cast with the lining.
      ja: インバートやハンチは覆工と一体で打設されることがあるため、警告とします。
    select: IfcStSecondaryLiningElement[not container.not_round]
    needs: [shieldtunnel.lining.inner-diameter, shieldtunnel.lining.within-primary, shieldtunnel.lining.secondary-diameters]
    check: curved_shape
    with:
      outer_radius: OuterDiameter / 2
      inner_radius: InnerDiameter / 2
      diameters: true
      tolerance: $tunnel_shape_tolerance
    why:
      en: Viewers and clash checks use the shape, and schedules the attributes, so one of them misleads.
      ja: 表示や干渉チェックには形状が、調書には属性が使われるため、どちらかが誤った結果になります。
    how_to_fix:
      en: Draw the lining with its stated diameters, or fix them.
      ja: 二次覆工を属性どおりの径で作成するか、属性を修正してください。
    cases:
      fail: [{set: {IfcCircleHollowProfileDef.Radius: 4740}, found: outer diameter 9480 mm}]

  - for_each:
      - id: segments-in-place
        aspect: segments
        title: {en: The segments of a ring go round one axis, ja: リングのセグメントが同じ軸のまわりに重ならず並んでいる}
        heading: {en: A segment is out of place in its ring, ja: セグメントの位置がリングからずれています}
        why:
          en: A segment in the wrong place leaves a hole in the ring, and runs into another.
          ja: 位置のずれたセグメントは、リングに穴をあけ、ほかのセグメントと干渉します。
        how_to_fix:
          en: Fix the segment's placement, or put it in the ring that it stands in.
          ja: セグメントの配置を修正するか、実際の位置のリングに格納してください。
        fail:
          - {set: {A1.ObjectPlacement: {ref: A2.ObjectPlacement}}, found: overlaps}
          - {set: {K.ObjectPlacement.PlacementRelTo: {ref: ring2.ObjectPlacement}}, found: 1200 mm out of its ring}
      - id: overlap
        aspect: rings
        title: {en: No two rings stand in one place, ja: リングどうしが重なっていない}
        heading: {en: Two rings stand in one place, ja: リングが重なっています}
        why:
          en: Rings follow one another, so one of the two is a copy or has the wrong placement.
          ja: リングは順に並ぶものです。どちらかが重複しているか、配置が誤っています。
        how_to_fix:
          en: Move the ring to its own place along the tunnel, or remove it if it is a copy.
          ja: リングをトンネル軸方向の正しい位置に移すか、重複であれば削除してください。
        fail:
          - {set: {ring2.ObjectPlacement.RelativePlacement: {ref: ring.ObjectPlacement.RelativePlacement}}, found: by 1200 mm}
          - {set: {ring2.ObjectPlacement.RelativePlacement.Location.Coordinates: [900, 0, 0]}, found: by 300 mm}
    id: shieldtunnel.ring.${row.id}
    source: Derived from 3.7.1 [1] and figure 3.7.2
    title: $row.title
    heading: $row.heading
    remedy: model
    harm: shape
    select: IfcStSegmentRing[not not_round]
    check: ring_places
    with: {aspect: $row.aspect}
    why: $row.why
    how_to_fix: $row.how_to_fix
    cases:
      fail: $row.fail
      not_applicable: [{model: tunnel}]
---
concept: 3.6.1
model: tunnel_shapes
rules:
  - id: shieldtunnel.shaft.shape
    severity: warning
    source: Derived from 3.6.1 [2]
    title: {en: A shaft structure's shape has the sizes that it states, ja: 立坑躯体の形状が属性の寸法と一致する}
    heading: {en: A shaft structure is not drawn at its stated size, ja: 立坑躯体の形状が属性の寸法と違います}
    remedy: model
    harm: shape
    note:
      en: A warning, as a portal or a base slab may stand out of the walls.
      ja: 坑口や底版は壁から張り出すことがあるため、警告とします。
    select: IfcStShaftElement
    needs: [shieldtunnel.shaft.within-excavation]
    check: overall_size
    with: {plan: [AxialSize, AcrossSize], height: OverallHeight, tolerance: $tunnel_shape_tolerance}
    why:
      en: Viewers and clash checks use the shape, and schedules the attributes, so one of them misleads.
      ja: 表示や干渉チェックには形状が、調書には属性が使われるため、どちらかが誤った結果になります。
    how_to_fix:
      en: Draw the structure at its stated outer sizes, or fix the attributes.
      ja: 躯体を属性どおりの外形寸法で作成するか、属性を修正してください。
    cases:
      fail:
        - {set: {shaft_structure.AcrossSize: 4000.0}, found: AcrossSize 8000 mm}
        - {set: {shaft_structure.shape.items.Depth: 33000.0}, found: OverallHeight 33000 mm}
      pass: [{set: {shaft_structure.AxialSize: null}}]
      not_applicable: [{model: tunnel}]
