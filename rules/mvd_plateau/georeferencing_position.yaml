# Concept 0095, continued from georeferencing.yaml: whether the building lands where it can be.
templates:
  position_fault:
    arguments: [id, cause, title, why, how_to_fix, cases]
    rules:
      - id: $id
        schemas: $georeferenced_schemas
        title: $title
        select: georeferencing
        where: {is: map_conversion}
        check: map_position
        with: {cause: $cause, zones: $zones, template_places: $template_places}
        why: $why
        how_to_fix: $how_to_fix
        cases: $cases
---
concept: bSJ-MVDC0095-IFC2x3
rules:
  - use: position_fault
    with:
      id: plateau.0095.unplaced
      cause: unplaced
      title: {en: The position is not a placeholder, ja: 位置が仮の値のままでない}
      why:
        en: 0 and 0 are right only for a model that is itself drawn at map coordinates.
        ja: 0, 0 が正しいのは、モデル自体が地図上の座標に置かれている場合だけです。
      how_to_fix: $georeferencing_advice.place
      cases:
        fail:
          - set:
              map_conversion_Eastings.NominalValue: {IfcLengthMeasure: 0}
              map_conversion_Northings.NominalValue: {IfcLengthMeasure: 0}
        pass:
          - name: drawn at map coordinates
            set:
              site_point.Coordinates: [-4455656.4945, -31308673.1689, 0]
              map_conversion_Eastings.NominalValue: {IfcLengthMeasure: 0}
              map_conversion_Northings.NominalValue: {IfcLengthMeasure: 0}
              map_conversion_XAxisAbscissa.NominalValue: {IfcReal: 1}
              map_conversion_XAxisOrdinate.NominalValue: {IfcReal: 0}

  - use: position_fault
    with:
      id: plateau.0095.units
      cause: units
      title: {en: The position is in the project's unit, ja: 位置がプロジェクトの単位で書かれている}
      why:
        en: >-
          Eastings, Northings and OrthogonalHeight are in the project's unit of length. Metres in a model in millimetres
          put the building within a few hundred metres of its zone's origin.
        ja: "Eastings・Northings・OrthogonalHeight はプロジェクトの長さの単位で書きます。ミリメートルのモデルにメートルで書くと、\
          建物は系の原点から数百メートル以内に置かれます。"
      how_to_fix:
        en: >-
          `ifccheck fix MODEL --easting Y --northing X --height METRES -o fixed.ifc` takes metres and converts them. If
          the building does stand at the zone's origin, add `--update-site` to confirm it.
        ja: "`ifccheck fix MODEL --easting Y座標 --northing X座標 --height 標高m -o fixed.ifc` にメートルで指定すると換算されます。\
          実際に系の原点付近の建物であれば、`--update-site` も付けて敷地の緯度・経度を合わせます。"
      cases:
        fail:
          - set:
              map_conversion_Eastings.NominalValue: {IfcLengthMeasure: -4455.6564945}
              map_conversion_Northings.NominalValue: {IfcLengthMeasure: -31308.6731689}
              site.RefLatitude: null
            found: look like metres

  - use: position_fault
    with:
      id: plateau.0095.swapped
      cause: swapped
      title: {en: Eastings and Northings are not swapped, ja: Eastings と Northings が入れ替わっていない}
      why:
        en: Japanese surveys call the north coordinate X and the east one Y. So Eastings takes Y, and Northings takes X.
        ja: 測量成果では北方向が X、東方向が Y です。Eastings には Y 座標を、Northings には X 座標を設定します。
      how_to_fix:
        en: "`ifccheck fix MODEL --easting Y --northing X --rotation DEGREES -o fixed.ifc`, in metres."
        ja: "`ifccheck fix MODEL --easting Y座標 --northing X座標 --rotation 角度 -o fixed.ifc` を実行します。座標はメートルで指定します。"
      cases:
        fail:
          - set:
              map_conversion_Eastings.NominalValue: {IfcLengthMeasure: -31308673.1689}
              map_conversion_Northings.NominalValue: {IfcLengthMeasure: -4455656.4945}
            found: "35.7178"

  - use: position_fault
    with:
      id: plateau.0095.twice
      cause: twice
      title: {en: The model is georeferenced once, ja: 位置合わせが二重になっていない}
      why:
        en: >-
          An export on shared or survey coordinates already places the site on the map. A map conversion that shifts or
          turns it as well moves the building by kilometres.
        ja: "共有座標や測量座標で書き出すと、敷地はすでに地図上の位置にあります。さらにマップ変換で移動や回転をすると、\
          建物は何キロメートルもずれます。"
      how_to_fix:
        en: >-
          Export again on the project's own origin, or keep the map coordinates and let the conversion move nothing:
          `ifccheck fix MODEL --easting 0 --northing 0 --height METRES -o fixed.ifc`, with a height of 0 if the model's
          heights are above the sea too.
        ja: "プロジェクト原点を基準に書き出し直すか、地図上の座標のままマップ変換の移動量を 0 にします: \
          `ifccheck fix MODEL --easting 0 --northing 0 --height 標高m -o fixed.ifc`。モデルの高さも標高であれば height は 0 です。"
      cases:
        fail:
          - {set: {site_point.Coordinates: [-4455656.4945, -31308673.1689, 1920]}}
          - {set: {site_point.Coordinates: [-4455656.4945, -31308673.1689, 1920], site.RefLatitude: null}}
        pass: [{set: {site_point.Coordinates: [250000, -400000, 0]}}]

  - use: position_fault
    with:
      id: plateau.0095.wrong-zone
      cause: wrong-zone
      title: {en: The coordinates belong to the zone that is named, ja: 座標値が指定した系のものである}
      why:
        en: Each zone has its own origin, so the same numbers in another zone are at least 100 km away.
        ja: 系ごとに原点が異なるため、同じ座標値でも別の系では 100 km 以上離れた位置になります。
      how_to_fix:
        en: "`ifccheck fix MODEL --zone ZONE -o fixed.ifc` changes the zone and keeps the numbers."
        ja: "`ifccheck fix MODEL --zone 系番号 -o fixed.ifc` で、座標値はそのままに系を変更できます。"
      cases:
        fail: [{set: {projected_crs_Name.NominalValue: {IfcLabel: "EPSG:6676"}}, found: zone 9}]

  - use: position_fault
    with:
      id: plateau.0095.outside-zone
      cause: outside
      title: {en: The building lands within its zone, ja: 建物が系の範囲内にある}
      why:
        en: Each zone serves a few prefectures. A building outside them has the wrong zone or the wrong coordinates.
        ja: 系ごとに適用区域が決まっています。区域外になるのは、系番号か座標値が誤っているためです。
      how_to_fix: $georeferencing_advice.place
      cases:
        fail:
          - name: Osaka in zone 9
            set:
              map_conversion_Eastings.NominalValue: {IfcLengthMeasure: -396000000}
              map_conversion_Northings.NominalValue: {IfcLengthMeasure: -136000000}
            found: zone 6

  - id: plateau.0095.height
    schemas: $georeferenced_schemas
    title: {en: The building is at a height that exists in Japan, ja: 建物の標高が国内であり得る値である}
    select: georeferencing
    where: {is: map_conversion}
    check: map_height
    with: {fault: range, lowest: -200 m, highest: 4000 m, zones: $zones, template_places: $template_places}
    why:
      en: OrthogonalHeight is the height of the project origin above T.P., in the project's unit.
      ja: OrthogonalHeight はプロジェクト原点の標高（T.P.）で、プロジェクトの単位で書きます。
    how_to_fix: &give_height
      en: "`ifccheck fix MODEL --height METRES -o fixed.ifc`"
      ja: "`ifccheck fix MODEL --height 標高m -o fixed.ifc` を実行します。"
    cases:
      fail: [{set: {map_conversion_OrthogonalHeight.NominalValue: {IfcLengthMeasure: 19200000}}}]

  - id: plateau.0095.height-units
    severity: warning
    schemas: $georeferenced_schemas
    title: {en: The height is in the project's unit, ja: 高さがプロジェクトの単位で書かれている}
    select: georeferencing
    where: {is: map_conversion}
    check: map_height
    with: {fault: metres, zones: $zones, template_places: $template_places}
    why:
      en: In a model in millimetres, a height typed in metres sinks the building to sea level.
      ja: ミリメートルのモデルで高さをメートルで書くと、建物が海面の高さまで沈みます。
    how_to_fix: *give_height
    cases:
      fail: [{set: {map_conversion_OrthogonalHeight.NominalValue: {IfcLengthMeasure: 1.92}}}]
      pass: [{set: {map_conversion_OrthogonalHeight.NominalValue: {IfcLengthMeasure: 0}}}]

  - id: plateau.0095.site-position
    severity: warning
    schemas: $georeferenced_schemas
    title: {en: The site's latitude and longitude agree, ja: 敷地の緯度・経度が一致する}
    check: map_site
    with: {tolerance: $site_position_tolerance, zones: $zones, template_places: $template_places}
    why:
      en: >-
        The converter goes by the map conversion, and IfcSite's latitude and longitude are only a cross-check. When they
        disagree, either a template's default was never changed or the map conversion is wrong.
      ja: "変換にはマップ変換が使われ、IfcSite の緯度・経度は照合用です。食い違う場合は、テンプレートの初期値が残っているか、\
        マップ変換が誤っています。"
    how_to_fix:
      en: >-
        Look the expected position up on a map. If it is right, set it as the project's location in the authoring tool,
        or run `ifccheck fix MODEL --update-site -o fixed.ifc`.
      ja: "期待値の位置を地図で確かめます。正しければ、BIM ソフトウェアでプロジェクトの場所に設定するか、\
        `ifccheck fix MODEL --update-site -o fixed.ifc` を実行します。"
    cases:
      fail:
        - {set: {site.RefLatitude: [35, 42, 0], site.RefLongitude: [139, 46, 0]}, found: 2.5 km}
        - {set: {site.RefLatitude: [0, 0, 0], site.RefLongitude: [0, 0, 0]}}
      not_applicable: [{set: {site.RefLatitude: null}}]
