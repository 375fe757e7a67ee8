# Whether the building has a size that a building can have, and stands upright.
concept: bSJ-MVDC0004-IFC2x3
rules:
  - id: plateau.0004.size
    schemas: $georeferenced_schemas
    title: {en: The building has the size of a building, ja: 建物があり得る大きさである}
    heading: {en: The building is far too large or too small, ja: 建物が大きすぎるか、小さすぎます}
    source: MVD 6.3, bSJ-MVDC0004
    remedy: model
    harm: all
    note:
      en: >-
        It is an error when the typical element is over 100 m long and 50 m high, or the whole building is about 1 m or
        less. It is a warning when both doors and walls are several times too high or too low.
      ja: 標準的な要素が長さ 100 m かつ高さ 50 m を超える場合と、建物全体が約 1 m 以下の場合はエラーです。ドアと壁の高さがどちらも数倍ずれている場合は警告です。
    check: building_size
    why:
      en: Every length is read in the project's unit. When the shapes are drawn in another, the whole building is scaled.
      ja: 長さはすべてプロジェクトの単位で読まれます。形状が別の単位で描かれていると、建物全体の大きさが変わります。
    how_to_fix:
      en: Measure a door in the authoring tool. Fix the project's unit of length, or the export's, and export again.
      ja: BIM ソフトウェアでドアの寸法を測って確かめ、プロジェクトまたは書き出しの長さの単位を直して、書き出し直してください。
    cases:
      fail:
        - {set: {length_unit.Prefix: null}, found: "is metres, but the shapes look like millimetres"}
        - {set: {length_unit.Prefix: MICRO}, found: mm long}
        - {set: {length_unit.Prefix: CENTI}, found: "is centimetres, but the shapes look like millimetres"}
---
concept: bSJ-MVDC0095-IFC2x3
rules:
  - id: plateau.0095.upright
    schemas: $georeferenced_schemas
    title: {en: The building stands upright, ja: 建物が直立している}
    heading: {en: The building does not stand upright, ja: 建物が直立していません}
    source: MVD 6.3, bSJ-MVDC0095
    remedy: model
    harm: all
    note:
      en: >-
        The sheet says that the world's Z axis is always parallel to the map's. A tilt of 0.1 degrees is allowed, and so
        is a tilted site whose building is upright.
      ja: シートは、ワールド座標の Z 軸が常に地図の Z 軸と平行であるとしています。0.1 度までの傾きと、建物が直立している場合の敷地の傾きは許容します。
    check: upright
    why:
      en: A map conversion only moves the model and turns it in plan, so a tilt goes into the city model as it is.
      ja: マップ変換は移動と平面内の回転だけを行うため、傾きはそのまま都市モデルに持ち込まれます。
    how_to_fix:
      en: Export again with the Z axis up. If the model came from a program whose Y axis is up, turn it upright first.
      ja: Z 軸を上にして書き出し直してください。Y 軸が上のソフトから取り込んだモデルは、先に直立させます。
    cases:
      fail:
        - set:
            context.WorldCoordinateSystem:
              IfcAxis2Placement3D: {Location: {ref: world_origin}, Axis: {IfcDirection: {DirectionRatios: [0, 0, -1]}}}
          found: points down
        - {set: {site_axes.Axis: {IfcDirection: {DirectionRatios: [0, 1, 0]}}}, found: IfcSite}
        - {set: {building_axes.Axis: {IfcDirection: {DirectionRatios: [0, 0.1, 1]}}}, found: 5.7 degrees}
        - {set: {upper_axes.Axis: {IfcDirection: {DirectionRatios: [0, 0, -1]}}}, found: IfcBuildingStorey}
      pass:
        - {name: turned in plan, set: {site_axes.RefDirection: {IfcDirection: {DirectionRatios: [0, 1, 0]}}}}
        - name: the building takes the site's tilt back
          set:
            site_axes.Axis: {IfcDirection: {DirectionRatios: [0, 1, 0]}}
            building_axes.Axis: {IfcDirection: {DirectionRatios: [0, -1, 0]}}
