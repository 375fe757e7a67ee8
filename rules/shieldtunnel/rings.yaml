paths:
  # The segments of the subject ring that this one touches, directly or through a joint, which may be in two halves.
  ring_neighbours: >-
    without((connected | segment_joints.connected | segment_joints.segment_joints.connected)
            [IfcStSegmentElement][container = subject], self)
  segment_joints: connected[IfcStSegmentJointElement]
  # max() works a value out once for each ring.
  outer_radius_of_ring: container.max(ring_outer_diameter / 2)
  inner_radius_of_ring: container.max(ring_inner_diameter / 2)
  angled_ends: (JointAnglePositon | InsertAnglePositon)
---
concept: "4.4"
title: {en: Rings and shafts as spaces, ja: 空間要素（リング・立坑）}
rules:
  - id: shieldtunnel.ring.segment-count
    source: 4.4 [7]
    title: {en: NumberOfSegments is the number of segments in the ring, ja: NumberOfSegments がリング内のセグメント数と一致する}
    heading: {en: NumberOfSegments is not the number of segments, ja: NumberOfSegments がセグメント数と違います}
    remedy: model
    select: IfcStSegmentRing
    require:
      NumberOfSegments: {if_present: true, equals: {path: count(segments)}}
    message:
      en: NumberOfSegments is {found}, which is not the number of segments in the ring.
      ja: NumberOfSegments（{found}）が、リングに格納されているセグメントの数と一致しません。
    drawing: ring_section
    why:
      en: A segment is missing, doubled or in another ring, or the stated number is wrong.
      ja: セグメントの欠落や重複、別のリングへの格納、またはセグメント数の入力誤りが考えられます。
    how_to_fix:
      en: Put each segment in its own ring, and set NumberOfSegments to their number. Joints are not counted.
      ja: 各セグメントを正しいリングに格納し、その数を NumberOfSegments に設定してください。継手は数えません。
    cases:
      fail: [{set: {ring.NumberOfSegments: 7}}, {remove: [A2]}]
      not_applicable: [{set: {IfcStSegmentRing.NumberOfSegments: null}}]
---
concept: 3.7.1
title: {en: Dimensions of the tunnel, ja: トンネルの寸法}
rules:
  - id: shieldtunnel.ring.angle-sum
    source: Derived from 3.7.1 and table 6.9.1
    title: {en: The segment angles of a round ring add up to 360°, ja: 円形リングのセグメント角度の合計が 360° である}
    heading: {en: A ring's segment angles do not add up to 360°, ja: セグメント角度の合計が 360° になりません}
    remedy: model
    select: IfcStSegmentRing[not not_round]
    needs: [shieldtunnel.ring.segment-count]
    require:
      every(segments, SegmentAngle): {if_present: true, sum: 360 deg, tolerance: $ring_angle_tolerance}
    message:
      en: The angles of the ring's segments add up to {found}, not 360°.
      ja: リングのセグメント角度の合計が {found} で、360° になりません。
    drawing: ring_section
    why:
      en: With any other sum the segments leave a gap or overlap.
      ja: 合計が 360° でなければ、セグメントの間に隙間か重なりが生じます。
    how_to_fix:
      en: Fix SegmentAngle, in degrees, minutes and seconds. If the tunnel is not round, give it an IfcStTunnelType.
      ja: SegmentAngle（度・分・秒）を修正してください。円形でないトンネルには IfcStTunnelType で形状を設定してください。
    cases:
      fail:
        - {set: {K.SegmentAngle: [12, 9, 53]}}
        - {set: {A1.SegmentAngle: [75, 30, 0]}, remove: [tunnel_type]}
        - name: the other shape is that of another tunnel
          add: {other: {IfcStTunnel: {CompositionType: ELEMENT}}}
          set: {K.SegmentAngle: [12, 9, 53], tunnel_type.TunnelShape: ELLIPSE, tunnel_type.ObjectTypeOf.RelatedObjects: [{ref: other}]}
        - {set: {K.SegmentAngle: [10, 10, 0]}, parameters: {ring_angle_tolerance: 0.001 deg}}
      pass: [{set: {K.SegmentAngle: [10, 10, 0]}}]
      not_applicable:
        - {set: {IfcStKSegmentElement.SegmentAngle: null}}
        - {set: {K.SegmentAngle: [12, 9, 53], tunnel_type.TunnelShape: MULTIFACE}}
        - {set: {tunnel_type.TunnelShape: ELLIPSE, tunnel_type.ObjectTypeOf.RelatedObjects: [{ref: bore}]}}
        - {set: {tunnel_type.TunnelShape: RECTANGLE}, remove: [tunnel_type.ObjectTypeOf]}

  - id: shieldtunnel.lining.diameters
    source: Derived from 3.7.1 and tables 6.7.1 to 6.9.1
    title: {en: A primary lining has the diameters of its rings, ja: 一次覆工の径がリングの径と一致する}
    heading: {en: A primary lining's diameter is not that of its rings, ja: 一次覆工の径がリングの径と違います}
    remedy: model
    note:
      en: It fails only when no ring and no segment agrees with the lining.
      ja: どのリングもセグメントも覆工と一致しない場合だけ不合格です。
    select: only IfcStPrimaryLining
    needs: [shieldtunnel.lining.inner-diameter, shieldtunnel.lining.within-shield]
    require:
      - for_each: {OuterDiameter: outer_diameter_of_rings, InnerDiameter: inner_diameter_of_rings}
        ${key}: {if_present: true, one_of: {path: $row}, tolerance: $tunnel_length_tolerance}
    message:
      en: The primary lining's {path} matches none of its rings.
      ja: 一次覆工の {path} が、どのリングの寸法とも一致しません。
    why:
      en: A primary lining is a series of rings, so both state the same section.
      ja: 一次覆工は連続するリングで構成されるため、両者の断面は同じです。
    how_to_fix:
      en: Fix the lining's diameter. If it is right, fix those of the rings and the radii of their segments.
      ja: 一次覆工の径を修正してください。その値が正しい場合は、リングの径とセグメントの半径を修正してください。
    cases:
      fail:
        - {set: {lining.OuterDiameter: 5350.0}, found: 5300 mm}
        - {set: {lining.InnerDiameter: 4700.0, IfcStSegmentRing.InnerDiameter: null}}
      pass: [{set: {ring.OuterDiameter: 5350.0}}]
      not_applicable: [{set: {lining.OuterDiameter: null, lining.InnerDiameter: null}}]

  - id: shieldtunnel.ring.diameters
    source: Derived from 3.7.1 and tables 6.7.1 to 6.9.1
    title: {en: A ring has the diameters of its lining, ja: リングの径が一次覆工の径と一致する}
    heading: {en: A ring's diameter is not that of its lining, ja: リングの径が一次覆工の径と違います}
    remedy: model
    note:
      en: >-
        Where the lining gives no diameter, or is faulty itself, one of the ring's segments must agree with the ring.
      ja: 覆工に径がないか、覆工の側に誤りがある場合は、リングのセグメントのどれかがリングと一致する必要があります。
    select: IfcStSegmentRing
    needs: [shieldtunnel.lining.inner-diameter, shieldtunnel.lining.within-shield]
    require:
      - for_each:
          OuterDiameter: expected_outer_diameter
          InnerDiameter: expected_inner_diameter
          ShieldOuterDiameter: tunnel_shield_diameter
        ${key}: {if_present: true, one_of: {path: $row}, tolerance: $tunnel_length_tolerance}
    message:
      en: The ring's {path} does not match the rest of the lining.
      ja: リングの {path} が、一次覆工やセグメントの寸法と一致しません。
    drawing: ring_section
    why:
      en: A primary lining is a series of rings, so both state the same section.
      ja: 一次覆工は連続するリングで構成されるため、両者の断面は同じです。
    how_to_fix:
      en: Fix the ring or the lining. Where the section changes, start another IfcStPrimaryLining.
      ja: リングか一次覆工の径を修正してください。断面が変わる区間は、別の IfcStPrimaryLining にしてください。
    cases:
      fail:
        - {set: {ring.OuterDiameter: 5400.0}}
        - {set: {ring.InnerDiameter: 4700.0}}
        - {set: {ring.ShieldOuterDiameter: 5500.0, lining.ShieldOuterDiameter: null}}
        - {name: against its segments, set: {ring.OuterDiameter: 5400.0, lining.OuterDiameter: null}}
      pass: [{set: {lining.OuterDiameter: 5350.0}}]
      not_applicable:
        - set: {IfcStSegmentRing.OuterDiameter: null, IfcStSegmentRing.InnerDiameter: null, IfcStTunnel.ShieldOuterDiameter: null}

  - id: shieldtunnel.segment.inner-radius
    source: Derived from 4.5 [7]
    title: {en: A segment's inner radius is less than its outer, ja: セグメントの内側半径が外側半径より小さい}
    heading: {en: A segment's inner radius is not less than its outer, ja: セグメントの内側半径が外側半径以上です}
    remedy: model
    select: IfcStSegmentElement
    require:
      InnerRadius: {if_present: true, range: {below: {path: OuterRadius}}}
    drawing: ring_section
    why:
      en: The outer radius is the inner one and the thickness.
      ja: 外側半径は、内側半径にセグメント厚を加えた寸法です。
    how_to_fix:
      en: Fix the radii. OuterRadius comes first in the file, so they may be swapped.
      ja: 半径を修正してください。ファイル上は OuterRadius が先なので、順序が逆になっている可能性があります。
    cases:
      fail: [{set: {K.OuterRadius: 2370.0, K.InnerRadius: 2650.0}}]
      not_applicable: [{set: {IfcStSegmentElement.OuterRadius: null}}]

  - id: shieldtunnel.segment.radii
    source: Derived from 3.7.1 and tables 6.8.1 and 6.9.1
    title: {en: A segment's radii are half the diameters of its ring, ja: セグメントの半径がリングの径の半分である}
    heading: {en: A segment's radii do not match its ring, ja: セグメントの半径がリングの径と合っていません}
    remedy: model
    note:
      en: A ring that disagrees with its lining is the faulty one, and its segments wait until it is fixed.
      ja: 覆工と一致しないリングはリングの側の誤りとし、そのセグメントはリングが修正されるまで判定しません。
    select: IfcStSegmentRing[not not_round].segments
    needs: [shieldtunnel.segment.inner-radius]
    require:
      - for_each: {OuterRadius: outer_radius_of_ring, InnerRadius: inner_radius_of_ring}
        ${key}: {if_present: true, equals: {path: $row}, tolerance: $tunnel_length_tolerance}
    message:
      en: The segment's {path} is not half the diameter of its ring.
      ja: セグメントの {path} がリングの径の半分になっていません。
    drawing: ring_section
    why:
      en: A segment of another radius does not fit the ring.
      ja: 半径の異なるセグメントは、リングに組み立てられません。
    how_to_fix:
      en: Fix the radius. A segment states radii, while a ring states diameters.
      ja: 半径を修正してください。セグメントには半径を、リングには直径を設定します。
    cases:
      fail:
        - {set: {A1.OuterRadius: 5300.0}}
        - {set: {K.InnerRadius: 2300.0, ring.InnerDiameter: null}}
      pass: [{set: {ring.OuterDiameter: 5400.0}}, {set: {K.InnerRadius: 2370.4}}]
      not_applicable:
        - {set: {IfcStSegmentElement.OuterRadius: null, IfcStSegmentElement.InnerRadius: null}}
        - {set: {A1.OuterRadius: 9000.0, tunnel_type.TunnelShape: ELLIPSE}}

  - id: shieldtunnel.segment.thickness
    source: Derived from 4.5 [7] and table 6.9.1
    title: {en: Thickness is OuterRadius minus InnerRadius, ja: セグメント厚が外側半径と内側半径の差である}
    heading: {en: A segment's thickness does not match its radii, ja: セグメント厚が半径の差と違います}
    remedy: model
    select: IfcStSegmentElement
    needs: [shieldtunnel.segment.inner-radius, shieldtunnel.segment.radii]
    require:
      Thickness: {if_present: true, equals: {path: OuterRadius - InnerRadius}, tolerance: $tunnel_length_tolerance}
    message:
      en: Thickness differs from OuterRadius minus InnerRadius.
      ja: Thickness が OuterRadius と InnerRadius の差と一致しません。
    drawing: ring_section
    why:
      en: The three values describe one section, so one of them is wrong.
      ja: 3 つの値は同じ断面を表すため、いずれかが誤っています。
    how_to_fix:
      en: Fix the thickness or the radii, in the project's unit of length.
      ja: セグメント厚または半径を、プロジェクトの長さの単位で修正してください。
    cases:
      fail: [{set: {K.Thickness: 300.0}}, {set: {A1.Thickness: 0.28}}]
      not_applicable: [{set: {IfcStSegmentElement.Thickness: null}}, {set: {IfcStSegmentElement.InnerRadius: null}}]
---
concept: 2.4.3
title: {en: "K, B and A segments", ja: K・B・A セグメント}
rules:
  - id: shieldtunnel.ring.key-segment
    severity: warning
    source: Derived from 2.4.3 [24] and [26]
    title: {en: A ring has one K segment between two B segments, ja: リングに K セグメントが 1 つあり、両隣が B セグメントである}
    heading: {en: A ring lacks one K segment between two B segments, ja: K・B セグメントの構成が違います}
    remedy: model
    note:
      en: The order is judged from the connections, when they close the ring.
      ja: 接続がリングを一周している場合に、その接続から順序を判定します。
    select: IfcStSegmentRing[segments]
    needs: [shieldtunnel.ring.segment-count]
    require:
      if: {"count(segments[IfcStKSegmentElement])": 1, "count(segments[IfcStBSegmentElement])": 2}
      then:
        if: {is: closed_ring}
        then:
          segments[IfcStKSegmentElement].ring_neighbours:
            type: IfcStBSegmentElement
            expected: {en: a B segment on each side of the K segment, ja: K セグメントの両隣が B セグメント}
        else: {segments: {present: true}}
      else:
        segments[IfcStKSegmentElement]: {count: 1, expected: {en: 1 K segment, ja: K セグメント 1 個}}
        segments[IfcStBSegmentElement]: {count: 2, expected: {en: 2 B segments, ja: B セグメント 2 個}}
    message:
      en: The ring does not have one K segment between two B segments.
      ja: リングが、K セグメント 1 個を B セグメント 2 個で挟む構成になっていません。
    drawing: ring_section
    why:
      en: The K segment closes the ring, and only a B segment has the angled end that meets it.
      ja: K セグメントはリングを閉合するピースで、それに合う角度の継手を持つのは B セグメントだけです。
    how_to_fix:
      en: Check the class of each segment, and the order in which they are connected.
      ja: 各セグメントのクラスと接続の順序を確認してください。
    cases:
      fail:
        - {retype: {K: IfcStASegmentElement}}
        - {retype: {A2: IfcStKSegmentElement}}
        - {retype: {A2: IfcStBSegmentElement}}
        - {retype: {B1: IfcStASegmentElement, A1: IfcStBSegmentElement}, found: on each side}
        - name: through joints
          retype: {"ring2.segments[Name = 'Ring 2 B1']": IfcStASegmentElement, "ring2.segments[Name = 'Ring 2 A2']": IfcStBSegmentElement}
      pass: [{remove: [IfcRelConnectsElements]}]

  - id: shieldtunnel.segment.k-angles
    severity: warning
    source: 2.4.3 [26]
    title: {en: A K segment is angled at both ends, ja: K セグメントは両端に継手角度または挿入角度がある}
    heading: {en: A K segment has an end with no angle, ja: K セグメントに角度のない端部があります}
    remedy: model
    select: IfcStKSegmentElement[JointAnglePositon][InsertAnglePositon]
    require:
      angled_ends:
        any: [{contains: BOTHSIDES}, {contains: [LEFTSIDE, RIGHTSIDE]}]
        expected: BOTHSIDES
    message:
      en: The K segment has an end with neither a joint angle nor an insert angle.
      ja: K セグメントに、継手角度も挿入角度もない端があります。
    why:
      en: The angles let the K segment be pushed in last, radially or along the tunnel.
      ja: K セグメントは、この角度があることで最後に半径方向または軸方向から挿入できます。
    how_to_fix:
      en: Set JointAnglePositon or InsertAnglePositon to BOTHSIDES, or fix the segment's class.
      ja: JointAnglePositon か InsertAnglePositon を BOTHSIDES にするか、セグメントのクラスを修正してください。
    cases:
      fail: [{set: {K.JointAnglePositon: STRAIGHT}}, {set: {K.JointAnglePositon: LEFTSIDE}}]
      pass: [{set: {K.JointAnglePositon: STRAIGHT, K.InsertAnglePositon: BOTHSIDES}}]
      not_applicable: [{set: {IfcStKSegmentElement.JointAnglePositon: null}}]

  - id: shieldtunnel.segment.b-angles
    severity: warning
    source: 2.4.3 [26]
    title: {en: A B segment is angled at one end, ja: B セグメントは片端に継手角度または挿入角度がある}
    heading: {en: A B segment is not angled at one end alone, ja: B セグメントの角度が片端だけになっていません}
    remedy: model
    note:
      en: With one position unset and the other STRAIGHT, the angle may be the unset one.
      ja: 片方の位置が未設定で、もう片方が STRAIGHT の場合、角度は未設定の側のものかもしれません。
    select: IfcStBSegmentElement
    where:
      any: [{JointAnglePositon: {present: true}, InsertAnglePositon: {present: true}}, {angled_ends: {any: {none_of: [STRAIGHT]}}}]
    require:
      first(without(angled_ends, 'STRAIGHT'), angled_ends):
        any: [{equals: LEFTSIDE}, {equals: RIGHTSIDE}]
        expected: {en: either LEFTSIDE or RIGHTSIDE, ja: LEFTSIDE か RIGHTSIDE の一方}
    message:
      en: The B segment has a joint angle or an insert angle at both ends, or at neither.
      ja: B セグメントの継手角度または挿入角度が、両端にあるか、どちらの端にもありません。
    why:
      en: A B segment meets the K segment at one end, and an A segment at the other.
      ja: B セグメントは、片端で K セグメントに、もう一方の端で A セグメントに接します。
    how_to_fix:
      en: Set JointAnglePositon or InsertAnglePositon to the side of the K segment, or fix the segment's class.
      ja: JointAnglePositon か InsertAnglePositon を K セグメントのある側にするか、セグメントのクラスを修正してください。
    cases:
      fail:
        - {set: {B1.JointAnglePositon: STRAIGHT}}
        - {set: {B1.JointAnglePositon: BOTHSIDES, B1.InsertAnglePositon: null}}
        - {set: {B1.InsertAnglePositon: RIGHTSIDE}}
      pass: [{set: {B1.InsertAnglePositon: LEFTSIDE, B2.JointAnglePositon: STRAIGHT, B2.InsertAnglePositon: RIGHTSIDE}}]
      not_applicable: [{set: {IfcStBSegmentElement.JointAnglePositon: null}}]

  - id: shieldtunnel.segment.a-angles
    severity: warning
    source: Derived from 2.4.3 [26] and table 6.9.1
    title: {en: An A segment is angled at neither end, ja: A セグメントには継手角度も挿入角度もない}
    heading: {en: An A segment has an angled end, ja: A セグメントの端部に角度があります}
    remedy: model
    note:
      en: >-
        The text does not allow a joint angle, and an insert angle would make it a B or a K segment. Only the positions are
        judged, as table 6.9.1 itself gives the A segment a JoinAnlge.
      ja: 本文は継手角度を認めておらず、挿入角度があれば B か K セグメントになります。ただし表 6.9.1 では A セグメントにも JoinAnlge があるため、位置だけを判定します。
    select: IfcStASegmentElement
    require:
      JointAnglePositon: {if_present: true, equals: STRAIGHT}
      InsertAnglePositon: {if_present: true, equals: STRAIGHT}
    message:
      en: The A segment has an angled end, as its {path} is {found}.
      ja: A セグメントですが、{path} が {found} で、端部に角度があります。
    why:
      en: A segment with an angled end is a B or a K segment.
      ja: 端部に角度のあるセグメントは、B セグメントか K セグメントです。
    how_to_fix:
      en: Set JointAnglePositon and InsertAnglePositon to STRAIGHT, or fix the segment's class.
      ja: JointAnglePositon と InsertAnglePositon を STRAIGHT にするか、セグメントのクラスを修正してください。
    cases:
      fail: [{set: {A1.JointAnglePositon: LEFTSIDE}}, {set: {A1.InsertAnglePositon: BOTHSIDES}}]
      not_applicable: [{set: {IfcStASegmentElement.JointAnglePositon: null, IfcStASegmentElement.InsertAnglePositon: null}}]

  - id: shieldtunnel.segment.zero-angle
    severity: warning
    source: Derived from 2.4.3 [26] and 4.8 [4]
    title: {en: An angled end has an angle, ja: 角度のある端部の角度が 0 でない}
    heading: {en: An angled end has an angle of zero, ja: 角度のある端部の角度が 0 です}
    remedy: model
    select: [IfcStKSegmentElement, IfcStBSegmentElement]
    require:
      - for_each: {JointAnglePositon: JoinAnlge, InsertAnglePositon: InsertAngle}
        if: {"${key}": [BOTHSIDES, LEFTSIDE, RIGHTSIDE]}
        then: {"${row}": {if_present: true, none_of: [0 deg]}}
    message:
      en: "{path} is zero, though its position says that an end has this angle."
      ja: 角度の位置が設定されていますが、{path} が 0 です。
    why:
      en: With no angle the end is that of an A segment, whatever the position says.
      ja: 角度が 0 の端部は、位置の設定にかかわらず A セグメントの端部と同じです。
    how_to_fix:
      en: Give the angle in degrees, minutes and seconds, leave it unset, or set its position to STRAIGHT.
      ja: 角度を度・分・秒で設定するか、未設定にするか、角度の位置を STRAIGHT にしてください。
    cases:
      fail: [{set: {K.JoinAnlge: [0, 0, 0]}}, {set: {B1.InsertAnglePositon: LEFTSIDE, B1.InsertAngle: [0, 0, 0]}}]
      pass: [{set: {K.InsertAngle: [0, 0, 0]}}]
      not_applicable: [{set: {IfcStSegmentElement.JoinAnlge: null}}]
---
conditions:
  connected_ring:
    segments: {any: {ring_neighbours: {present: true}}}
  closed_ring:
    if: {segments: {each: {ring_neighbours: {count: 2}}}}
    then:
      segments[0].repeat(ring_neighbours):
        count: {path: count(segments)}
        expected: {en: one loop through all of the ring's segments, ja: リングの全セグメントを通る 1 つの環}
    else:
      segments[count(ring_neighbours) != 2]:
        present: false
        expected: {en: two neighbours for every segment, ja: どのセグメントも両隣の 2 個と接続}
concept: "5.4"
title: {en: Connections within a ring, ja: リングの構成}
rules:
  - id: shieldtunnel.ring.connected
    severity: info
    source: "5.4"
    title: {en: A ring's segments are connected, ja: リングのセグメントに接続関係がある}
    heading: {en: A ring's segments are not connected, ja: セグメントの接続関係がありません}
    remedy: model
    harm: none
    note:
      en: >-
        Chapter 5 gives examples, and a model without connections says nothing false. A lining with none at all gets one
        finding for all of its rings.
      ja: 第 5 章は例示であり、接続のないモデルも誤りではありません。接続がまったくない覆工は、すべてのリングをまとめて 1 件の指摘とします。
    select:
      - only IfcStPrimaryLining[rings.segments][not rings.segments.connected]
      - IfcStSegmentRing[segments][not parent[only IfcStPrimaryLining][count(rings.segments.connected) = 0]]
    require:
      if: {is: connected_ring}
      then: {segments: {present: true}}
      else: {segments.ring_neighbours: {present: true, expected: IfcRelConnectsElements}}
    message:
      en: No segment of this {class} is connected to its neighbour, so their order is not checked.
      ja: この {class} では隣り合うセグメントの接続関係がないため、並び順を検査できません。
    drawing: ring_section
    why:
      en: Only the connections say in which order the segments go round the ring.
      ja: セグメントの並び順は、接続関係によって表されます。
    how_to_fix:
      en: Connect each segment to the next with IfcRelConnectsElements, directly or through an IfcStSegmentJointElement.
      ja: 隣り合うセグメントを IfcRelConnectsElements で、直接または IfcStSegmentJointElement を介して接続してください。
    cases:
      fail: [{remove: [ring.segments.ConnectedTo]}, {remove: [IfcRelConnectsElements], found: IfcStPrimaryLining}]

  - id: shieldtunnel.ring.closed
    severity: warning
    source: Derived from 5.4 and 6.10
    title: {en: The connections close one ring, ja: セグメントの接続が 1 つの環として閉じている}
    heading: {en: The connections do not close one ring, ja: セグメントの接続が環として閉じていません}
    remedy: model
    note:
      en: Connections to other rings, to ring joints and to other elements are not counted.
      ja: ほかのリング、リング継手、ほかの要素との接続は対象にしません。
    select: IfcStSegmentRing
    where: {is: connected_ring}
    needs: [shieldtunnel.ring.segment-count]
    require: {is: closed_ring}
    message:
      en: The connections between the segments do not close one ring.
      ja: セグメントの接続が 1 つの環として閉じていません。
    drawing: ring_section
    why:
      en: Each segment meets two others, and the last meets the first.
      ja: 各セグメントは両隣の 2 個と接し、最後のセグメントは最初のセグメントに接します。
    how_to_fix:
      en: Add the missing IfcRelConnectsElements, and remove any between segments that are not neighbours.
      ja: 不足している IfcRelConnectsElements を追加し、隣り合わないセグメント間の接続を削除してください。
    cases:
      fail:
        - {remove: [B2.ConnectedTo], found: two neighbours}
        - {remove: [joint.ConnectedTo]}
        - name: two loops of three
          set: {A1.ConnectedTo.RelatedElement: {ref: K}, B2.ConnectedTo.RelatedElement: {ref: A2}}
          found: one loop
        - add: {chord: {IfcRelConnectsElements: {RelatingElement: {ref: K}, RelatedElement: {ref: A2}}}}
      pass:
        - name: to the next ring
          add: {across: {IfcRelConnectsElements: {RelatingElement: {ref: K}, RelatedElement: {ref: "ring2.segments[1]"}}}}
        - name: stated both ways
          add: {back: {IfcRelConnectsElements: {RelatingElement: {ref: B1}, RelatedElement: {ref: K}}}}
        - name: a joint in two halves
          add:
            half: {IfcStSegmentJointElement: {}}
            between: {IfcRelConnectsElements: {RelatingElement: {ref: half}, RelatedElement: {ref: joint}}}
          set: {joint.ConnectedFrom.RelatedElement: {ref: half}}
      not_applicable:
        - {remove: [IfcRelConnectsElements]}
        - name: only from ring to ring
          remove: [IfcRelConnectsElements]
          add: {across: {IfcRelConnectsElements: {RelatingElement: {ref: K}, RelatedElement: {ref: "ring2.segments[1]"}}}}

  - id: shieldtunnel.joint.connected
    severity: warning
    source: "5.4"
    title: {en: Segments are connected through the joints that are modelled, ja: モデル化した継手を介してセグメントが接続されている}
    heading: {en: A segment joint is connected to no segment, ja: セグメント継手がセグメントに接続されていません}
    remedy: model
    note:
      en: A joint that realizes the connection of two segments is connected through it.
      ja: 2 つのセグメントの接続を実現する継手は、その接続を通してつながっているとみなします。
    select: IfcStSegmentJointElement
    require:
      (connected | IsConnectionRealization.RelatingElement)[IfcStSegmentElement]:
        present: true
        expected: {en: the segments that it joins, ja: 継手が結合するセグメント}
    message:
      en: The segment joint is connected to no segment.
      ja: セグメント継手がどのセグメントにも接続されていません。
    why:
      en: Where joints are modelled, each segment is connected to the next through one.
      ja: 継手構造をモデル化する場合、セグメントは継手を介して関連付けます。
    how_to_fix:
      en: Connect the joint to the segment on each side with IfcRelConnectsElements.
      ja: 継手と両側のセグメントを IfcRelConnectsElements で接続してください。
    cases:
      fail: [{remove: [joint.ConnectedTo, joint.ConnectedFrom]}]
      pass:
        - remove: [joint.ConnectedTo, joint.ConnectedFrom]
          add:
            realized:
              IfcRelConnectsWithRealizingElements:
                {RelatingElement: {ref: K}, RelatedElement: {ref: B1}, RealizingElements: [{ref: joint}]}
