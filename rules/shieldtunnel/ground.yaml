paths:
  soil_blows: pset(Pset_StStratumCommon).Nvalue[IfcInteger, IfcReal, IfcCountMeasure]
  liquid_limit: pset(Pset_StStratumCommon).LiquidLimit[${ratio_types}]
  plastic_range: liquid_limit - pset(Pset_StStratumCommon).PlasticLimit[${ratio_types}]
  plasticity_index: pset(Pset_StStratumCommon).PlasticityIndex[${ratio_types}]
tables:
  ratio_types: [IfcRatioMeasure, IfcPositiveRatioMeasure, IfcNormalisedRatioMeasure, IfcReal]
---
concept: "3.5"
title: {en: The ground, ja: 地盤}
rules:
  - id: shieldtunnel.stratum.order
    severity: warning
    source: Derived from 3.5.1 and 6.10
    title: {en: The elevations of the strata are in the order of the strata, ja: 地層の高さが地層の上下の順序と合っている}
    heading: {en: The elevations of the strata are out of order, ja: 地層の高さが上下の順序と合っていません}
    remedy: model
    note:
      en: >-
        The report gives strata no number, and IfcRelAggregates holds a set. So their surfaces or placements decide, and
        only without those the order in the file, which in 6.10 is from the top down.
      ja: 報告書では地層に番号がなく、IfcRelAggregates にも順序がありません。そのため地層の面か配置で判断し、どちらもない場合だけファイル内の順序（6.10 では上から下）を使います。
    select: IfcStGround
    check: layer_order
    with:
      layers: parts[IfcStStratum]
      level: Elevation
      shaped: contents[IfcStStratumElement]
      tolerance: $tunnel_length_tolerance
    why:
      en: Strata out of order usually mean a wrong level, or a depth given in place of a level.
      ja: 順序の乱れは、高さの入力誤りや、高さの代わりに深さを入力したことが原因の場合があります。
    how_to_fix:
      en: >-
        Check each Elevation, which is negative below the datum. If they are right, place each stratum at its level, or
        list the strata from the top down.
      ja: 各地層の Elevation（基準面より下は負の値）を確認してください。値が正しい場合は、各地層をその高さに配置するか、上から順に並べてください。
    cases:
      fail:
        - {set: {clay.Elevation: -25000.0}, found: "'Alluvial clay' lies above 'Gravel'"}
        - {set: {clay.Elevation: 3000.0, IfcStStratum.ObjectPlacement: null}, found: "'Fill' comes before"}
      pass:
        - {set: {clay.Elevation: null}}
        - name: listed in another order
          set: {ground.IsDecomposedBy.RelatedObjects: [{ref: clay}, {ref: "IfcStStratum[0]"}, {ref: "IfcStStratum[2]"}]}
      not_applicable: [{set: {IfcStStratum.Elevation: null}}]

  - id: shieldtunnel.stratum.plasticity-index
    severity: warning
    source: 4.9 [1]
    title: {en: The plasticity index is the liquid limit less the plastic limit, ja: 塑性指数が液性限界と塑性限界の差である}
    heading: {en: The plasticity index does not match its limits, ja: 塑性指数が液性限界と塑性限界の差と違います}
    remedy: model
    note:
      en: >-
        The report does not say whether the limits are ratios or percentages. A liquid limit under 10 is read as a
        ratio, and its index may then be either.
      ja: 液性限界と塑性限界が比率か百分率かは、報告書に規定がありません。10 未満の液性限界は比率として読み、その場合の塑性指数はどちらでもかまいません。
    select: [IfcStStratum, IfcStStratumSpace, IfcStStratumElement]
    where: {plasticity_index: {present: true}, plastic_range: {present: true}}
    require:
      if: {liquid_limit: {range: {below: 10}}}
      then:
        if: {"abs(plasticity_index - plastic_range) * 100": {range: {max: $plasticity_tolerance}}}
        then: {plasticity_index: {present: true}}
        else: {plasticity_index: {equals: {path: 100 * plastic_range}, tolerance: $plasticity_tolerance}}
      else: {plasticity_index: {equals: {path: plastic_range}, tolerance: $plasticity_tolerance}}
    message:
      en: PlasticityIndex is not LiquidLimit minus PlasticLimit.
      ja: PlasticityIndex が LiquidLimit と PlasticLimit の差と一致しません。
    why:
      en: The index is defined as that difference, so one of the three is wrong.
      ja: 塑性指数はこの差として定義されるため、3 つの値のいずれかが誤っています。
    how_to_fix:
      en: Compare the three values in Pset_StStratumCommon with the soil test report.
      ja: Pset_StStratumCommon の 3 つの値を土質試験の結果と照合してください。
    cases:
      fail:
        - {set: {clay.pset(Pset_StStratumCommon).PlasticityIndex: {IfcReal: 30.0}}}
        - {set: {clay.pset(Pset_StStratumCommon).PlasticityIndex: {IfcReal: 0.3}}}
        - set:
            clay.pset(Pset_StStratumCommon).LiquidLimit: {IfcRatioMeasure: 60.0}
            clay.pset(Pset_StStratumCommon).PlasticLimit: {IfcRatioMeasure: 30.0}
      pass:
        - {set: {clay.pset(Pset_StStratumCommon).PlasticityIndex: {IfcReal: 0.35}}}
        - set:
            clay.pset(Pset_StStratumCommon).LiquidLimit: {IfcRatioMeasure: 65.2}
            clay.pset(Pset_StStratumCommon).PlasticLimit: {IfcRatioMeasure: 30.1}
      not_applicable: [{remove: [clay.pset(Pset_StStratumCommon).PlasticLimit]}]

  - id: shieldtunnel.stratum.n-value
    severity: warning
    source: 4.9 [1]
    title: {en: An N-value is within the limit of the test, ja: N 値が試験の上限以内である}
    heading: {en: An N-value is outside the limit of the test, ja: N 値が試験の範囲を外れています}
    remedy: model
    select: [IfcStStratum, IfcStStratumSpace, IfcStStratumElement]
    require:
      soil_blows: {if_present: true, range: {min: 0, max: $n_value_limit}}
    message:
      en: Nvalue is outside the range of the standard penetration test.
      ja: Nvalue が標準貫入試験の範囲を外れています。
    why:
      en: The test stops at 50 blows, so a higher figure is a converted N-value or a mistake.
      ja: 標準貫入試験の打撃回数は 50 回が上限のため、それを超える値は換算 N 値か入力誤りです。
    how_to_fix:
      en: Give the measured value, and keep a converted one in a property set of your own.
      ja: 実測値を設定し、換算 N 値は独自のプロパティセットに記録してください。
    cases:
      fail: [{set: {n_value.NominalValue: {IfcInteger: 51}}}, {set: {n_value.NominalValue: {IfcInteger: -1}}}]
      not_applicable: [{remove: [IfcStStratum.property(Nvalue)]}]
---
tables:
  void_fillings:
    IfcStTunnelVoidElement: [IfcStTunnelElement]
    # 2.3 lets a shaft be made of IFC's own walls, columns and beams.
    IfcStShaftVoidElement: [IfcStShaftElement, IfcStEarthRetainingWallElement, IfcStAppurtenance, IfcBuildingElement]
    IfcStObstacleVoidElement: [IfcStUnderGroundStructureElement]
adjust:
  - rules: [shieldtunnel.void.filling]
    where: {type: [IfcStShaftVoidElement, IfcStObstacleVoidElement]}
    severity: warning
    note: {en: The report states what fills a void only for a tunnel., ja: 空洞に配置する要素を報告書が定めているのは、トンネルについてだけです。}
concept: "5.2"
title: {en: Voids in the ground, ja: 地盤とトンネル}
note:
  en: No tunnel is asked to have a void. The slides lay the tunnel's space over the ground's instead, as 6.10 does.
  ja: トンネルに掘削部は必須としません。スライドと 6.10 は、代わりにトンネルの空間を地盤の空間に重ねています。
rules:
  - id: shieldtunnel.void.host
    source: 4.6, 5.2
    title: {en: A void is cut in a stratum element, ja: 空洞が地層要素に設けられている}
    heading: {en: A void is not cut in a stratum element, ja: 空洞が地層要素に設けられていません}
    remedy: model
    note:
      en: A void with no IfcRelVoidsElement at all breaks the schema.
      ja: IfcRelVoidsElement がまったくない掘削部は、スキーマに違反します。
    select: IfcStVoidElement
    require:
      voided: {if_present: true, type: IfcStStratumElement}
    message:
      en: The void is cut in something that is not a stratum element.
      ja: 空洞が地層要素以外の要素に設けられています。
    why:
      en: A void stands for the ground that is dug out.
      ja: 空洞は、地盤のうち掘削される部分を表します。
    how_to_fix:
      en: Relate it to an IfcStStratumElement with IfcRelVoidsElement. For a hole in a structure, use IfcOpeningElement.
      ja: IfcRelVoidsElement で IfcStStratumElement に関連付けてください。構造物の開口には IfcOpeningElement を使います。
    cases:
      fail: [{set: {tunnel_void.VoidsElements.RelatingBuildingElement: {ref: shaft_structure}}}]

  - id: shieldtunnel.void.class
    severity: warning
    source: Derived from 4.6 and 5.2
    title: {en: What is dug out of a stratum is a void element, ja: 地層の掘削部分が空洞要素である}
    heading: {en: What is dug out of a stratum is no void element, ja: 地層の掘削部分が空洞要素ではありません}
    remedy: model
    select: IfcStStratumElement.openings
    require: {type: IfcStVoidElement}
    why:
      en: The class of a void says whether it is for a tunnel, a shaft or an obstacle.
      ja: 空洞がトンネル・立坑・支障物件のどれのものかは、クラスで区別します。
    how_to_fix:
      en: Export it as IfcStTunnelVoidElement, IfcStShaftVoidElement or IfcStObstacleVoidElement.
      ja: IfcStTunnelVoidElement、IfcStShaftVoidElement、IfcStObstacleVoidElement のいずれかで出力してください。
    cases:
      fail: [{retype: {tunnel_void: IfcOpeningElement}}]

  - id: shieldtunnel.void.filled
    severity: warning
    source: "5.2"
    title: {en: A tunnel's void is filled, ja: トンネル空洞にトンネル要素が配置されている}
    heading: {en: A tunnel's void is empty, ja: トンネル空洞にトンネル要素がありません}
    remedy: model
    select: IfcStTunnelVoidElement
    require:
      fillings: {present: true, expected: IfcStTunnelElement}
    message:
      en: Nothing fills the tunnel's void.
      ja: トンネル空洞に要素が配置されていません。
    why:
      en: The filling ties the tunnel to the stratum that it passes through.
      ja: この関連付けによって、トンネルと通過する地層が結び付きます。
    how_to_fix:
      en: Fill each void with an IfcStTunnelElement of its own, through IfcRelFillsElement.
      ja: IfcRelFillsElement で、空洞ごとに IfcStTunnelElement を配置してください。
    cases:
      fail: [{remove: [bore.FillsVoids]}]

  - id: shieldtunnel.void.filling
    source: Derived from 4.6 and 5.2
    title: {en: A void is filled by what it was dug for, ja: 空洞に種類の合う要素が配置されている}
    heading: {en: A void is filled by the wrong kind of element, ja: 空洞に種類の合わない要素があります}
    remedy: model
    select: IfcStVoidElement[fillings]
    require:
      - for_each: $void_fillings
        if: {type: $key}
        then: {fillings: {type: $row}}
    message:
      en: The void is filled by an element of another kind.
      ja: 空洞の種類に合わない要素が配置されています。
    why:
      en: A tunnel's void holds the tunnel, a shaft's the shaft, and an obstacle's the buried structure.
      ja: トンネル空洞にはトンネルを、立坑空洞には立坑を、支障物件空洞には地下構造物を配置します。
    how_to_fix:
      en: Fix the IfcRelFillsElement, or the class of the void.
      ja: IfcRelFillsElement か、空洞のクラスを修正してください。
    cases:
      fail:
        - {set: {bore.FillsVoids.RelatedBuildingElement: {ref: groundwater}}}
        - {retype: {tunnel_void: IfcStShaftVoidElement}}
        - {retype: {IfcStUnderGroundStructureElement: IfcStAboveGroundStructureElement}}

  - id: shieldtunnel.void.diameter
    severity: warning
    source: Derived from 4.5 [6] and 4.6 [3]
    title: {en: A tunnel element fits its void, ja: トンネル要素がトンネル空洞に収まる}
    heading: {en: A tunnel element is wider than its void, ja: トンネル要素がトンネル空洞より大きくなっています}
    remedy: model
    select: IfcStTunnelElement[fills]
    require:
      DiameterOfTunnel: {if_present: true, range: {max: {path: fills.Diameter}}, tolerance: $tunnel_length_tolerance}
    message:
      en: The tunnel is wider than the void that it fills.
      ja: トンネルの直径がトンネル空洞の径を超えています。
    why:
      en: The void has the diameter of the shield, inside which the tunnel is built.
      ja: 空洞の径はシールド外径であり、トンネルはその内側に構築されます。
    how_to_fix:
      en: Fix DiameterOfTunnel, or the void's Diameter.
      ja: DiameterOfTunnel か、空洞の Diameter を修正してください。
    cases:
      fail: [{set: {tunnel_void.Diameter: 2720.0}}]
      not_applicable: [{set: {tunnel_void.Diameter: null}}]
