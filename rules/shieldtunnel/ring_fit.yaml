concept: 2.4.3
paths:
  # From a ring.
  untapered: segments[TaperAnglePositon = 'STRAIGHT']
  tapered: segments[TaperAnglePositon][TaperAnglePositon != 'STRAIGHT']
  key: segments[IfcStKSegmentElement]
  beside_key: segments[IfcStBSegmentElement]
  # The most by which the widths of a tapered ring can differ.
  taper: >-
    max(every(tapered, tan(abs(TaperAngle)) * 2 * first(OuterRadius, container.OuterDiameter / 2)
                       * (1 + count(self[TaperAnglePositon = 'BOTHSIDES']))))
rules:
  - id: shieldtunnel.ring.widths
    severity: warning
    source: Derived from 2.4.3 [24] and table 6.9.1
    title: {en: The segments of a ring have one width, ja: リング内のセグメント幅がそろっている}
    heading: {en: The segments of a ring differ in width, ja: リング内のセグメント幅がそろっていません}
    remedy: model
    note:
      en: In a tapered ring they may differ by the taper. A segment that does not say whether it is tapered is left out.
      ja: テーパーリングでは、テーパー量だけ異なってもかまいません。テーパーの有無が不明なセグメントは除きます。
    select: IfcStSegmentRing[segments.Width]
    needs: [shieldtunnel.ring.taper]
    require:
      if: {tapered: {present: true}}
      then:
        max(segments.Width) - min(segments.Width):
          range: {max: {path: taper}}
          tolerance: $tunnel_length_tolerance
          called: {en: the spread of the widths, ja: セグメント幅の差}
      else:
        untapered.Width:
          if_present: true
          equals: {path: max(untapered.Width)}
          tolerance: $tunnel_length_tolerance
    message:
      en: The widths of the ring's segments differ by more than its taper allows.
      ja: リング内のセグメント幅の差が、テーパで生じる差を超えています。
    drawing: ring_section
    why:
      en: The next ring presses on all of the segments, so only a taper makes one wider than another.
      ja: 次のリングはすべてのセグメントに接するため、幅が異なるのはテーパがある場合だけです。
    how_to_fix:
      en: Fix Width. For a tapered ring, set TaperAnglePositon and TaperAngle on its segments.
      ja: Width を修正してください。テーパリングであれば、各セグメントに TaperAnglePositon と TaperAngle を設定してください。
    cases:
      fail:
        - {set: {A1.Width: 1000}, found: 1000 mm}
        - {set: {A1.Width: 1100, ring.segments.TaperAnglePositon: LEFTSIDE, ring.segments.TaperAngle: [0, 30, 0]}}
      pass:
        - {set: {A1.Width: 1160, ring.segments.TaperAnglePositon: LEFTSIDE, ring.segments.TaperAngle: [0, 30, 0]}}
      not_applicable: [{set: {IfcStSegmentElement.Width: null}}, {set: {A1.Width: 1160, IfcStSegmentElement.TaperAnglePositon: null}}]

  - id: shieldtunnel.ring.taper
    severity: warning
    source: Derived from 2.4.3 [24] and [25]
    title: {en: The segments of a ring have one taper, ja: リング内のセグメントのテーパがそろっている}
    heading: {en: The segments of a ring disagree on its taper, ja: リング内のセグメントのテーパがそろっていません}
    remedy: model
    select: IfcStSegmentRing[segments.TaperAnglePositon]
    require:
      segments.TaperAnglePositon: {equals: {path: "(segments.TaperAnglePositon)[0]"}}
      tapered.TaperAngle:
        if_present: true
        none_of: [0 deg]
        equals: {path: max(tapered.TaperAngle)}
        tolerance: $segment_angle_tolerance
      untapered.TaperAngle: {if_present: true, equals: 0 deg}
    message:
      en: "The ring is neither plain nor evenly tapered: a segment has {found} for its taper."
      ja: 普通リングとも一様なテーパリングとも合いません。テーパの値が {found} のセグメントがあります。
    drawing: ring_section
    why:
      en: A ring is plain, or tapered on one side or both, and each of its faces is one plane.
      ja: リングは普通リング、片テーパリング、両テーパリングのいずれかで、リング継手面はそれぞれ 1 つの平面です。
    how_to_fix:
      en: Give every segment the same TaperAnglePositon and TaperAngle. A plain ring is STRAIGHT, and has no angle.
      ja: すべてのセグメントの TaperAnglePositon と TaperAngle を同じ値にしてください。普通リングは STRAIGHT とし、角度は設定しません。
    cases:
      fail:
        - {set: {A1.TaperAnglePositon: LEFTSIDE, A1.TaperAngle: [0, 30, 0]}}
        - {set: {A1.TaperAngle: [0, 30, 0]}}
        - {set: {ring.segments.TaperAnglePositon: BOTHSIDES, ring.segments.TaperAngle: [0, 0, 0]}}
        - {set: {ring.segments.TaperAnglePositon: BOTHSIDES, K.TaperAngle: [0, 30, 0], A1.TaperAngle: [0, 45, 0]}}
      pass: [{set: {ring.segments.TaperAnglePositon: BOTHSIDES, ring.segments.TaperAngle: [0, 30, 0]}}]
      not_applicable: [{set: {IfcStSegmentElement.TaperAnglePositon: null}}]

  - id: shieldtunnel.ring.key-fit
    severity: warning
    source: Derived from 2.4.3 [26] and table 6.9.1
    title: {en: The angled ends of the K and B segments fit, ja: K セグメントと B セグメントの端部の角度が合っている}
    heading: {en: The K segment does not fit between the B segments, ja: K セグメントと B セグメントの角度が合いません}
    remedy: model
    note:
      en: A segment whose own ends are wrong for its kind has its own finding, and is not compared.
      ja: 端部が種類に合わないセグメントは別に指摘し、ここでは比較しません。
    select: IfcStSegmentRing[count(key) = 1][count(beside_key) = 2]
    needs: [shieldtunnel.ring.key-segment]
    require:
      all:
        - for_each: {JointAnglePositon: JoinAnlge, InsertAnglePositon: InsertAngle}
          if: {"key[${key} = 'BOTHSIDES'][not ${row} = 0]": {present: true}}
          then:
            beside_key[${key} = 'LEFTSIDE', ${key} = 'RIGHTSIDE'].abs(${row})[self > 0]:
              if_present: true
              equals: {path: "key.abs(${row})"}
              tolerance: $segment_angle_tolerance
              called: {en: "${row} of a B segment", ja: "B セグメントの ${row}"}
            beside_key[count(distinct(angled_ends[self != 'STRAIGHT'])) = 1][not angled_ends = 'BOTHSIDES'].${key}:
              if_present: true
              one_of: [LEFTSIDE, RIGHTSIDE]
              unique: true
              called: {en: "${key} of a B segment", ja: "B セグメントの ${key}"}
              expected: {en: LEFTSIDE on one B segment and RIGHTSIDE on the other, ja: 一方の B セグメントが LEFTSIDE、他方が RIGHTSIDE}
    message:
      en: "{path} is {found}, which does not fit the K segment."
      ja: "{path}（{found}）が、K セグメントと合いません。"
    drawing: ring_section
    why:
      en: Each end of the K segment lies against the end of a B segment, so they have the same angle.
      ja: K セグメントの両端はそれぞれ B セグメントの端部と接するため、両者の角度は同じです。
    how_to_fix:
      en: Give both B segments the JoinAnlge and InsertAngle of the K segment, one at its left end and the other at its right.
      ja: 2 個の B セグメントの JoinAnlge と InsertAngle を K セグメントに合わせ、角度の位置を一方は左側、他方は右側にしてください。
    cases:
      fail:
        - {set: {B1.JoinAnlge: [12, 0, 0]}, found: JoinAnlge}
        - {set: {K.JoinAnlge: [12, 0, 0]}}
        - {set: {B2.JointAnglePositon: LEFTSIDE}, found: RIGHTSIDE on the other}
        - {set: {B2.JointAnglePositon: STRAIGHT, B2.InsertAnglePositon: RIGHTSIDE}}
        - set: {K.InsertAnglePositon: BOTHSIDES, K.InsertAngle: [7, 0, 0], B1.InsertAnglePositon: LEFTSIDE, B1.InsertAngle: [9, 0, 0], B2.InsertAnglePositon: RIGHTSIDE}
      pass: [{set: {B1.JoinAnlge: [8, 8, 0]}}, {set: {B1.JoinAnlge: null}}]
      not_applicable: [{set: {IfcStKSegmentElement.JointAnglePositon: null}}]
