paths:
  # From a tunnel. Where its section changes, the widest is the bound.
  primary_bore: max(parts[only IfcStPrimaryLining].lining_inner_diameter)
  widest_lining: max(parts[only IfcStPrimaryLining].lining_outer_diameter)
  secondary_bore: max(parts[IfcStSecondaryLining].first(InnerDiameter, max(contents.InnerDiameter), OuterDiameter))
  # What is around a secondary lining, a secondary lining element and a service space.
  surrounding_bore: first(self[not contents[IfcStSkinPlateElement]].parent.primary_bore, shield_bore)
  space_diameter: container[IfcStSecondaryLining][not InnerDiameter > OuterDiameter].first(OuterDiameter, surrounding_bore)
  lining_bore: first(parent.secondary_bore, parent.primary_bore, shield_bore)
  # From a space of a tunnel: the diameters that the linings give the inside. A secondary lining that is cast in a
  # shield left in the ground lines only that length.
  secondaries: parent.parts[IfcStSecondaryLining]
  primary_bores: parent.parts[only IfcStPrimaryLining].lining_inner_diameter
  finished_bores: >-
    distinct(every(secondaries, InnerDiameter | contents.InnerDiameter))
    | self[not secondaries[not contents[IfcStSkinPlateElement]]].primary_bores
  # From a shaft structure.
  excavated_length: min(container.AxialSize, fills.AxialSize)
  excavated_width: min(container.AcrossSize, fills.AcrossSize)
  excavated_depth: first(container.ExcavationDepth, fills.ExcavationDepth)
  # From a part of a shield machine: the lining that it is in, or those of its tunnel, or else those of the file.
  driven_linings: >-
    first(repeat(above)[only IfcStPrimaryLining], repeat(above)[only IfcStTunnel].parts[only IfcStPrimaryLining],
          only IfcStPrimaryLining)[not not_round]
  # A value that is not a length has no known unit, and the property set rules report it.
  tail_void: >-
    pset(${machine_set}).TailClearance[${length_types}] + pset(${machine_set}).ThicknessOfTailSkinPlate[${length_types}]
  spread_of_linings: >-
    max(driven_linings.first(agreed_outer, max(outer_diameter_of_rings))) - min(driven_linings.lining_outer_diameter)
  lining_with_tail_void: max(driven_linings.lining_outer_diameter) + 2 * tail_void
tables:
  machine_set: [Pset_StShieldMachineCommon, Pset_StShieldMachineElementCommon]
  length_types: [IfcPositiveLengthMeasure, IfcLengthMeasure]
---
concept: 3.7.1
rules:
  - id: shieldtunnel.lining.inner-diameter
    source: Derived from 3.7.1 [2]
    title: {en: A lining's inner diameter is less than its outer, ja: 覆工の内径が外径より小さい}
    heading: {en: A lining's inner diameter is not less than its outer, ja: 覆工の内径が外径以上になっています}
    remedy: model
    select: [IfcStPrimaryLining, IfcStSecondaryLining, IfcStSecondaryLiningElement]
    # A ring that repeats its lining's diameters repeats its fault too.
    where: {"self[IfcStSegmentRing].parent[OuterDiameter][InnerDiameter]": {present: false}}
    require:
      InnerDiameter: {if_present: true, range: {below: {path: OuterDiameter}}}
    why:
      en: The outer diameter is the inner one with the lining's thickness on both sides.
      ja: 外径は、内径に両側の覆工厚を加えた寸法です。
    how_to_fix:
      en: Fix the diameters. OuterDiameter comes first in the file, so they may be swapped.
      ja: 径を修正してください。ファイル上は OuterDiameter が先なので、順序が逆になっている可能性があります。
    cases:
      fail:
        - {set: {lining.InnerDiameter: 5300.0}}
        - {set: {secondary.InnerDiameter: 4740.0, secondary.OuterDiameter: 4340.0}}
        - {set: {IfcStSecondaryLiningElement.InnerDiameter: 4800.0}}
        - {set: {lining.InnerDiameter: null, ring.InnerDiameter: 5400.0}}

  - id: shieldtunnel.lining.within-shield
    source: Derived from 3.7.1 [2]
    title: {en: The primary lining fits inside the shield, ja: 一次覆工がシールド外径に収まる}
    heading: {en: The primary lining is wider than the shield, ja: 一次覆工がシールド外径を超えています}
    remedy: model
    note:
      en: A tunnel whose shield diameter none of its parts shares is the faulty one.
      ja: トンネルのシールド径がどの構成要素とも一致しない場合は、トンネルの側の誤りとします。
    select: [IfcStPrimaryLining, "only IfcStTunnel[ShieldOuterDiameter][not agreed_shield]"]
    where: {"self[IfcStSegmentRing].parent[OuterDiameter][shield_bore]": {present: false}}
    require:
      if: {type: IfcStPrimaryLining}
      then:
        first(OuterDiameter, InnerDiameter):
          if_present: true
          range: {max: {path: shield_bore}}
          tolerance: $tunnel_length_tolerance
      else:
        ShieldOuterDiameter:
          range: {min: {path: widest_lining}}
          tolerance: $tunnel_length_tolerance
    message:
      en: The primary lining is wider than the shield.
      ja: 一次覆工の径がシールド外径を超えています。
    drawing: ring_section
    why:
      en: The rings are built inside the tail of the shield.
      ja: リングはシールドのテール内で組み立てられます。
    how_to_fix:
      en: Fix OuterDiameter, or ShieldOuterDiameter on the lining and on its tunnel.
      ja: OuterDiameter、または一次覆工とトンネルの ShieldOuterDiameter を修正してください。
    cases:
      fail:
        - {set: {lining.ShieldOuterDiameter: 5200.0}}
        - {set: {tunnel.ShieldOuterDiameter: 5200.0}}
        - {set: {lining.OuterDiameter: null, ring.OuterDiameter: 5500.0}}
      not_applicable: [{set: {IfcStTunnel.ShieldOuterDiameter: null}}]

  - id: shieldtunnel.lining.within-primary
    source: Derived from 3.7.1 [2]
    title: {en: The secondary lining fits inside the primary lining, ja: 二次覆工が一次覆工の内側に収まる}
    heading: {en: The secondary lining is wider than its bore, ja: 二次覆工が一次覆工の内径を超えています}
    remedy: model
    note:
      en: A secondary lining that holds a skin plate is cast inside the shield that was left in the ground (3.7.1 [1]).
      ja: スキンプレートを含む二次覆工は、地中に残置したシールドの内側に打設されたものです（3.7.1 [1]）。
    select: [IfcStSecondaryLining, IfcStSecondaryLiningElement]
    require:
      - for_each: {IfcStSecondaryLining: surrounding_bore, IfcStSecondaryLiningElement: space_diameter}
        if: {type: $key}
        then:
          first(OuterDiameter, InnerDiameter):
            if_present: true
            range: {max: {path: $row}}
            tolerance: $tunnel_length_tolerance
    message:
      en: The secondary lining is wider than the bore that it is cast in.
      ja: 二次覆工の径が、巻き立てる空間の径を超えています。
    why:
      en: The secondary lining is cast against the inside of the primary lining.
      ja: 二次覆工は一次覆工の内側に巻き立てます。
    how_to_fix:
      en: >-
        Fix the secondary lining's OuterDiameter, or the primary lining's InnerDiameter. Where it is cast inside a
        shield left in the ground, put the IfcStSkinPlateElement in the same IfcStSecondaryLining.
      ja: 二次覆工の OuterDiameter か、一次覆工の InnerDiameter を修正してください。残置したシールド鋼殻の内側に巻き立てる区間では、IfcStSkinPlateElement を同じ IfcStSecondaryLining に格納してください。
    cases:
      fail:
        - {set: {secondary.OuterDiameter: 4800.0}}
        - {set: {IfcStSecondaryLiningElement.OuterDiameter: 4800.0}}
        - {name: against the rings, set: {secondary.OuterDiameter: 4800.0, lining.InnerDiameter: null}}
      pass:
        - set: {secondary.OuterDiameter: 5360.0, skin_plate.ContainedInStructure.RelatingStructure: {ref: secondary}}
      not_applicable: [{set: {IfcStTunnel.ShieldOuterDiameter: null, secondary.OuterDiameter: null}, remove: [lining]}]

  - id: shieldtunnel.service-space.within-lining
    source: Derived from 3.7.1 [2]
    title: {en: The service space fits inside the linings, ja: 供用施設空間が覆工の内側に収まる}
    heading: {en: The service space is wider than the lining, ja: トンネル内径が覆工の内径を超えています}
    remedy: model
    select: IfcStServiceFacilitySpace
    require:
      InnerDiameterOfTunnel:
        if_present: true
        range: {max: {path: lining_bore}}
        tolerance: $tunnel_length_tolerance
    message:
      en: The service space is wider than the inside of the lining.
      ja: トンネル内径が覆工の内径を超えています。
    why:
      en: The tunnel's inner diameter is that of the secondary lining, or with none, that of the primary lining.
      ja: トンネル内径は、二次覆工があればその内径、なければ一次覆工の内径です。
    how_to_fix:
      en: Fix InnerDiameterOfTunnel, or the lining's InnerDiameter.
      ja: InnerDiameterOfTunnel か、覆工の InnerDiameter を修正してください。
    cases:
      fail:
        - {set: {service.InnerDiameterOfTunnel: 4500.0}}
        - {name: against the concrete, set: {service.InnerDiameterOfTunnel: 4500.0, secondary.InnerDiameter: null}}
        - {set: {service.InnerDiameterOfTunnel: 4800.0}, remove: [secondary]}
      pass: [{set: {service.InnerDiameterOfTunnel: 4740.0}, remove: [secondary]}]
      not_applicable: [{set: {service.InnerDiameterOfTunnel: null}}]

  - id: shieldtunnel.service-space.diameter
    severity: warning
    source: 3.7.1 [2]
    title: {en: The tunnel's inner diameter is that of its innermost lining, ja: トンネル内径が最も内側の覆工の内径と一致する}
    heading: {en: The tunnel's inner diameter is not that of its lining, ja: トンネル内径が覆工の内径と一致しません}
    remedy: model
    select: IfcStServiceFacilitySpace[not not_round]
    # A lining whose diameters have changed places has its own finding.
    where: {"secondaries[InnerDiameter >= OuterDiameter]": {present: false}}
    needs: [shieldtunnel.service-space.within-lining]
    require:
      InnerDiameterOfTunnel: {if_present: true, one_of: {path: finished_bores}, tolerance: $tunnel_length_tolerance}
    message:
      en: InnerDiameterOfTunnel is {found}, which is not the inner diameter of the lining.
      ja: InnerDiameterOfTunnel（{found}）が、覆工の内径と一致しません。
    why:
      en: The tunnel's inner diameter is that of the secondary lining, or with none, that of the primary lining.
      ja: トンネル内径は、二次覆工があればその内径、なければ一次覆工の内径です。
    how_to_fix:
      en: Fix InnerDiameterOfTunnel, or the lining's InnerDiameter. Room that is left for a later lining counts as inside.
      ja: InnerDiameterOfTunnel か、覆工の InnerDiameter を修正してください。将来の二次覆工のための余裕は、トンネル内径に含めます。
    cases:
      fail:
        - {set: {service.InnerDiameterOfTunnel: 3000.0}, found: 4340 mm}
        - {remove: [secondary], found: 4740 mm}
      pass: [{set: {service.InnerDiameterOfTunnel: 4740.0}, remove: [secondary]}]
      not_applicable:
        - {set: {service.InnerDiameterOfTunnel: null}}
        - {set: {secondary.InnerDiameter: null, IfcStSecondaryLiningElement.InnerDiameter: null}}

  - id: shieldtunnel.lining.secondary-diameters
    severity: warning
    source: Derived from 3.7.1 [2]
    title: {en: The secondary lining lies against the primary lining, ja: 二次覆工の径が一次覆工の内径から続いている}
    heading: {en: The secondary lining's diameters do not fit, ja: 二次覆工の径が前後の寸法と一致しません}
    remedy: model
    note:
      en: The concrete has the diameters of its space. It is not compared with a space that has a fault itself.
      ja: コンクリートの径は、それが属する空間の径と同じです。空間の側に誤りがあるときは比較しません。
    select: [IfcStSecondaryLining, IfcStSecondaryLiningElement]
    where: {(self | container).not_round: {present: false}}
    needs: [shieldtunnel.lining.inner-diameter, shieldtunnel.lining.within-primary]
    require:
      if: {type: IfcStSecondaryLining}
      then:
        self[not contents[IfcStSkinPlateElement]].OuterDiameter:
          if_present: true
          one_of: {path: primary_bores}
          tolerance: $tunnel_length_tolerance
          called: OuterDiameter
      else:
        OuterDiameter:
          if_present: true
          one_of: {path: "container[IfcStSecondaryLining].(OuterDiameter | self[not contents[IfcStSkinPlateElement]].primary_bores)"}
          tolerance: $tunnel_length_tolerance
        InnerDiameter:
          if_present: true
          one_of: {path: "container[IfcStSecondaryLining][InnerDiameter][not InnerDiameter >= OuterDiameter].(InnerDiameter | contents[count(container.contents[IfcStSecondaryLiningElement]) > 1].OuterDiameter)"}
          tolerance: $tunnel_length_tolerance
    message:
      en: The secondary lining's {path} is {found}, which does not follow from what is around it.
      ja: 二次覆工の {path}（{found}）が、周囲の寸法から決まる値と一致しません。
    why:
      en: The tunnel's outer diameter is its inner one with the thickness of both linings, so no gap lies between them.
      ja: トンネル外径は、内径に一次覆工厚と二次覆工厚を加えた寸法であり、両者の間に隙間はありません。
    how_to_fix:
      en: Make OuterDiameter the primary lining's InnerDiameter, and give the lining's element the diameters of its space.
      ja: OuterDiameter を一次覆工の InnerDiameter に合わせ、二次覆工の要素の径をその空間の径に合わせてください。
    cases:
      fail:
        - {set: {secondary.OuterDiameter: 4600.0, IfcStSecondaryLiningElement.OuterDiameter: 4600.0}, found: 4740 mm}
        - {set: {IfcStSecondaryLiningElement.OuterDiameter: 4600.0}}
        - {set: {IfcStSecondaryLiningElement.InnerDiameter: 4000.0}, found: 4340 mm}
      pass:
        - name: inside a shield that is left in the ground
          set:
            secondary.OuterDiameter: 5360.0
            IfcStSecondaryLiningElement.OuterDiameter: 5360.0
            skin_plate.ContainedInStructure.RelatingStructure: {ref: secondary}

  - id: shieldtunnel.tunnel.diameter
    severity: warning
    source: Derived from 3.7.1 [2] and 4.5
    title: {en: A tunnel element states one of the tunnel's diameters, ja: トンネル要素の直径がトンネルの基準寸法と一致する}
    heading: {en: DiameterOfTunnel is none of the tunnel's diameters, ja: DiameterOfTunnel がトンネルの寸法と一致しません}
    remedy: model
    note:
      en: The report calls it the tunnel's diameter in one place and the shield's in another, so any of 3.7.1 passes.
      ja: 報告書はこれを、ある箇所ではトンネルの径、別の箇所ではシールドの径としているため、3.7.1 のどの径でも合格です。
    select: only IfcStTunnelElement
    where: {"container[only IfcStTunnel][not not_round].parts[only IfcStPrimaryLining].lining_outer_diameter": {present: true}}
    require:
      DiameterOfTunnel:
        if_present: true
        one_of:
          path: >-
            distinct(container.parts[only IfcStPrimaryLining].(lining_outer_diameter | lining_inner_diameter)
                     | container.(self | parts).(ShieldOuterDiameter | InnerDiameterOfTunnel | InnerDiameter))
        tolerance: $tunnel_length_tolerance
    message:
      en: DiameterOfTunnel is {found}, which is not the inner, the outer or the shield diameter of its tunnel.
      ja: DiameterOfTunnel（{found}）が、トンネル内径、トンネル外径、シールド外径のどれとも一致しません。
    why:
      en: The element stands for the same tunnel as the spaces around it.
      ja: この要素は、格納先の空間と同じトンネルを表します。
    how_to_fix:
      en: Set it to the outer diameter of the primary lining, or leave it unset.
      ja: 一次覆工の外径に合わせるか、未設定にしてください。
    cases:
      fail: [{set: {bore.DiameterOfTunnel: 2650.0}}]
      pass: [{set: {bore.DiameterOfTunnel: 5440.0}}]
      not_applicable: [{set: {bore.DiameterOfTunnel: null}}]

  - id: shieldtunnel.shield.same-diameter
    severity: warning
    source: Derived from tables 6.6.1 and 6.7.1
    title: {en: The parts of a tunnel state its shield diameter, ja: トンネルと各空間のシールド外径が一致する}
    heading: {en: A tunnel's spaces state different shield diameters, ja: シールド外径が空間ごとに異なります}
    remedy: model
    select: IfcStTunnel
    except: [IfcStSegmentRing]
    needs: [shieldtunnel.lining.within-shield]
    require:
      ShieldOuterDiameter:
        if_present: true
        one_of: {path: expected_shield_diameter}
        tolerance: $tunnel_length_tolerance
    message:
      en: ShieldOuterDiameter differs from that of the tunnel's other spaces.
      ja: ShieldOuterDiameter が、同じトンネルの他の空間の値と異なります。
    why:
      en: Every space of a tunnel inherits the attribute, and all of them describe one shield.
      ja: この属性はトンネルの各空間に継承されており、どれも同じシールドを表します。
    how_to_fix:
      en: Give the value that the others have, or leave it unset.
      ja: 他の空間と同じ値にするか、未設定にしてください。
    cases:
      fail: [{set: {secondary.ShieldOuterDiameter: 5500.0}}, {set: {tunnel.ShieldOuterDiameter: 5500.0}}]
      not_applicable: [{set: {IfcStTunnel.ShieldOuterDiameter: null}}]

  - id: shieldtunnel.shield.tail-void
    severity: warning
    source: Derived from 3.7.1 [2]
    title:
      en: The shield diameter is the lining's with the tail clearance and the skin plate
      ja: シールド外径が、覆工外径にテールクリアランスとスキンプレート厚を加えた寸法である
    heading: {en: The shield diameter does not match the tail void, ja: シールド外径がテールボイドと合っていません}
    remedy: model
    note:
      en: >-
        The tail void is the gap all round the segments (3.7.1 [1]), so it counts on each side: the model of chapter 6
        has 70 mm. DiameterOfExcavation includes any overcut, and does not stand in for the shield's. A machine whose
        linings differ in diameter is not judged, and the parts of one machine get one finding.
      ja: テールボイドはセグメントの全周にある隙間（3.7.1 [1]）のため、両側で数えます。第 6 章のモデルでは 70 mm です。DiameterOfExcavation は余掘りを含むため、シールド径の代わりにはしません。覆工の径が区間で異なるシールド機は判定せず、1 台の構成要素への指摘は 1 件にまとめます。
    select: IfcStShieldMachineElement[tail_void]
    where:
      spread_of_linings: {range: {max: $tunnel_length_tolerance}}
      driven_linings[lining_outer_diameter > shield_diameter]: {present: false}
      concat(tail_void, driven_linings[0].GlobalId): {unique: subjects}
    require:
      driven_linings.shield_diameter:
        if_present: true
        any: {equals: {path: lining_with_tail_void}, tolerance: $tunnel_length_tolerance}
    message:
      en: The shield diameter is not the lining's OuterDiameter + 2 × (TailClearance + ThicknessOfTailSkinPlate).
      ja: シールド外径が「一次覆工外径 + 2 ×（テールクリアランス + テールスキンプレート厚）」と一致しません。
    why:
      en: The two make the tail void, which the backfill grouting fills.
      ja: この 2 つの和がテールボイドであり、裏込め注入で充填する空隙になります。
    how_to_fix:
      en: Fix ShieldOuterDiameter, or the values in Pset_StShieldMachineCommon, which are for one side.
      ja: ShieldOuterDiameter か、Pset_StShieldMachineCommon の値（片側の寸法）を修正してください。
    cases:
      fail:
        - {set: {skin_plate.pset(Pset_StShieldMachineCommon).TailClearance: {IfcPositiveLengthMeasure: 50.0}}}
        - name: a machine that stands in the shaft
          set: {IfcStTunnel.ShieldOuterDiameter: 5500.0, skin_plate.ContainedInStructure.RelatingStructure: {ref: shaft}}
      not_applicable:
        - {remove: [skin_plate.pset(Pset_StShieldMachineCommon).TailClearance]}
        - {set: {IfcStTunnel.ShieldOuterDiameter: null}}
        - {set: {tunnel_type.TunnelShape: MULTIFACE}}
        - {set: {lining.OuterDiameter: null, ring.OuterDiameter: 5200.0}}
---
concept: 3.6.1
title: {en: Dimensions of a shaft, ja: 立坑の寸法}
rules:
  - id: shieldtunnel.shaft.within-excavation
    severity: warning
    source: Derived from 3.6.1 [2]
    title: {en: A shaft structure fits its excavation, ja: 立坑躯体が掘削寸法に収まる}
    heading: {en: A shaft structure is larger than its excavation, ja: 立坑躯体が掘削寸法を超えています}
    remedy: model
    note:
      en: A void may be the part of the excavation in one stratum, so the shaft's own depth comes first.
      ja: 掘削部は 1 つの地層の分だけを表すことがあるため、立坑自体の深さを優先します。
    select: IfcStShaftElement
    require:
      - for_each:
          - {size: AxialSize, bound: excavated_length}
          - {size: AcrossSize, bound: excavated_width}
          - {size: OverallHeight, bound: excavated_depth}
        ${row.size}: {if_present: true, range: {max: {path: $row.bound}}, tolerance: $tunnel_length_tolerance}
    message:
      en: The shaft structure's {path} is larger than the excavation.
      ja: 立坑躯体の {path} が掘削寸法を超えています。
    why:
      en: The structure is built inside the excavation. Only one that rises above the ground can be taller.
      ja: 躯体は掘削した内部に構築します。掘削深さより高くなるのは、躯体が地上に出る場合だけです。
    how_to_fix:
      en: Fix the sizes of the IfcStShaftElement, or those of its IfcStShaft and its void.
      ja: IfcStShaftElement の寸法か、IfcStShaft と立坑空洞の掘削寸法を修正してください。
    cases:
      fail:
        - {set: {shaft_structure.AxialSize: 11500.0}}
        - {set: {IfcStShaftVoidElement.AcrossSize: 7000.0}}
        - {set: {shaft_structure.OverallHeight: 18000.0}}
      not_applicable:
        - {set: {shaft_structure.AxialSize: null, shaft_structure.AcrossSize: null, shaft_structure.OverallHeight: null}}
