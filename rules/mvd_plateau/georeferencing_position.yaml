# Concept 0095, continued from georeferencing.yaml: whether the building lands where it can be.
templates:
  position_fault:
    arguments: [id, cause, title, heading, why, how_to_fix, cases]
    rules:
      - id: $id
        schemas: $georeferenced_schemas
        title: $title
        heading: $heading
        source: MVD 6.3, bSJ-MVDC0095
        remedy: input
        fix: [--latlon, --height]
        harm: all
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
      heading: {en: The position is a placeholder, ja: 位置が仮の値のままです}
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
          - name: as Revit writes it, with the position in the world coordinate system
            set:
              context.WorldCoordinateSystem:
                IfcAxis2Placement3D: {Location: {IfcCartesianPoint: {Coordinates: [-4455656.4945, -31308673.1689, 1920]}}}
              map_conversion_Eastings.NominalValue: {IfcLengthMeasure: 0}
              map_conversion_Northings.NominalValue: {IfcLengthMeasure: 0}
              map_conversion_OrthogonalHeight.NominalValue: {IfcLengthMeasure: 0}
              map_conversion_XAxisAbscissa.NominalValue: {IfcReal: 1}
              map_conversion_XAxisOrdinate.NominalValue: {IfcReal: 0}

  - use: position_fault
    with:
      id: plateau.0095.units
      cause: units
      title: {en: The position is in the project's unit, ja: 位置がプロジェクトの単位で書かれている}
      heading: {en: The position looks to be in another unit, ja: 位置が別の単位で入力されているようです}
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
        ja: "`ifccheck fix MODEL --easting Y 座標 --northing X 座標 --height 標高 m -o fixed.ifc` にメートルで指定すると換算されます。\
          実際に系の原点付近の建物であれば、`--update-site` も付けて敷地の緯度・経度を合わせます。"
      cases:
        fail:
          - set:
              map_conversion_Eastings.NominalValue: {IfcLengthMeasure: -4455.6564945}
              map_conversion_Northings.NominalValue: {IfcLengthMeasure: -31308.6731689}
              site.RefLatitude: null
            found: look like metres
        pass:
          - name: 410 m from the zone's origin, and a thousand times that is outside the zone
            set:
              map_conversion_Eastings.NominalValue: {IfcLengthMeasure: 240403.3514}
              map_conversion_Northings.NominalValue: {IfcLengthMeasure: 332847.0863}
              site.RefLatitude: null

  - use: position_fault
    with:
      id: plateau.0095.swapped
      cause: swapped
      title: {en: Eastings and Northings are not swapped, ja: Eastings と Northings が入れ替わっていない}
      heading: {en: Eastings and Northings are swapped, ja: Eastings と Northings が入れ替わっています}
      why:
        en: Japanese surveys call the north coordinate X and the east one Y. So Eastings takes Y, and Northings takes X.
        ja: 測量成果では北方向が X、東方向が Y です。Eastings には Y 座標を、Northings には X 座標を設定します。
      how_to_fix:
        en: "`ifccheck fix MODEL --easting Y --northing X --rotation DEGREES -o fixed.ifc`, in metres."
        ja: "`ifccheck fix MODEL --easting Y 座標 --northing X 座標 --rotation 角度 -o fixed.ifc` を実行します。座標はメートルで指定します。"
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
      heading: {en: The position seems to be applied twice, ja: 位置合わせが二重になっているようです}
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
          `ifccheck fix MODEL --easting 0 --northing 0 --height 標高 m -o fixed.ifc`。モデルの高さも標高であれば height は 0 です。"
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
      heading: {en: The coordinates belong to another zone, ja: 座標値が別の系のものです}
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
      heading: {en: The building lands outside its zone, ja: 建物が系の範囲外にあります}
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

  - id: plateau.0095.legal-zone
    schemas: $georeferenced_schemas
    title: {en: The zone is the municipality's legal one, ja: 系がその市区町村に適用されるものである}
    heading: {en: The zone is not the municipality's, ja: 系がその市区町村のものではありません}
    source: MVD 6.3, bSJ-MVDC0095; MLIT Notice No. 9 of 2002
    remedy: input
    fix: [--zone, --latlon]
    harm: all
    note:
      en: It applies when the parameter `city` gives the municipality's code.
      ja: パラメーター `city` に市区町村コードを指定したときに適用されます。
    select: georeferencing
    where: {is: map_conversion}
    needs: [plateau.0095.wrong-zone, plateau.0095.outside-zone]
    check: map_city
    with: {city: $city, zones: $zones, template_places: $template_places}
    why:
      en: Near a border, a neighbouring zone's coordinates look right. But the city's surveys and model use its own zone.
      ja: 県境の近くでは隣の系の座標値も正しく見えますが、その市区町村の測量成果と都市モデルは所定の系によります。
    how_to_fix:
      en: "Give the position in the legal zone: `ifccheck fix MODEL --city CODE --latlon LAT,LON -o fixed.ifc`."
      ja: "所定の系で位置を指定し直します: `ifccheck fix MODEL --city コード --latlon 緯度,経度 -o fixed.ifc`。"
    cases:
      fail: [{parameters: {city: 19201}, found: zone 8}, {parameters: {city: 13421}, found: zone 14}]
      pass: [{parameters: {city: 13106}}, {parameters: {city: "07203"}}]

  - id: plateau.0095.world-offset
    severity: warning
    schemas: $georeferenced_schemas
    title: {en: The world's offset leaves no doubt of the position, ja: ワールド座標系のオフセットで位置が曖昧にならない}
    heading: {en: The position can be read in more than one way, ja: 位置の解釈が複数あります}
    source: MVD 6.3, bSJ-MVDC0095
    remedy: input
    fix: [--latlon, --height]
    harm: all
    note:
      en: >-
        An offset that the placements also have is subtracted. Any other is read in the way that lands on the site's
        latitude and longitude. Without those, the most likely way is taken and this rule warns.
      ja: 配置にも同じオフセットがあれば差し引きます。それ以外のオフセットは、敷地の緯度・経度に合うほうの解釈で読みます。緯度・経度がなければ最も可能性の高い解釈を採り、このルールで警告します。
    select: georeferencing
    where: {is: map_conversion}
    check: map_world_offset
    with: {zones: $zones, template_places: $template_places}
    why:
      en: >-
        Revit writes its survey point into the WorldCoordinateSystem of an IFC2x3 export. Some programs add that offset,
        some subtract it and some ignore it.
      ja: "Revit は IFC2x3 の書き出しで、測量点を WorldCoordinateSystem に書き込みます。このオフセットを加算するか、\
        差し引くか、無視するかはソフトによって異なります。"
    how_to_fix:
      en: >-
        Find the places on a map, and give the right one: `ifccheck fix MODEL --latlon LAT,LON --height METRES -o
        fixed.ifc`. It also clears the offset.
      ja: "それぞれの位置を地図で確かめ、正しい位置を指定します: `ifccheck fix MODEL --latlon 緯度,経度 --height 標高 m -o fixed.ifc`。\
        オフセットも取り除かれます。"
    cases:
      fail:
        - name: Revit's offset, and nothing to confirm it
          set:
            context.WorldCoordinateSystem: &survey_point
              IfcAxis2Placement3D: {Location: {IfcCartesianPoint: {Coordinates: [-4455656.4945, -31308673.1689, 1920]}}}
            site.RefLatitude: null
          found: "35.7178"
      pass:
        - {name: the site confirms it, set: {context.WorldCoordinateSystem: *survey_point}}
        - name: the placements have it too
          set:
            context.WorldCoordinateSystem: *survey_point
            site_point.Coordinates: [-4455656.4945, -31308673.1689, 1920]
            site.RefLatitude: null

  - id: plateau.0095.height
    schemas: $georeferenced_schemas
    title: {en: The building is at a height that exists in Japan, ja: 建物の標高が国内であり得る値である}
    heading: {en: The building is at an impossible height, ja: 建物の標高があり得ない値です}
    source: MVD 6.3, bSJ-MVDC0095
    remedy: input
    fix: [--height]
    harm: all
    select: georeferencing
    where: {is: map_conversion}
    check: map_height
    with: {fault: range, lowest: $heights.min, highest: $heights.max, zones: $zones, template_places: $template_places}
    why:
      en: OrthogonalHeight is the height of the project origin above T.P., in the project's unit.
      ja: OrthogonalHeight はプロジェクト原点の標高（T.P.）で、プロジェクトの単位で書きます。
    how_to_fix: &give_height
      en: "`ifccheck fix MODEL --height METRES -o fixed.ifc`"
      ja: "`ifccheck fix MODEL --height 標高 m -o fixed.ifc` を実行します。"
    cases:
      fail: [{set: {map_conversion_OrthogonalHeight.NominalValue: {IfcLengthMeasure: 19200000}}}]

  - id: plateau.0095.height-units
    severity: warning
    schemas: $georeferenced_schemas
    title: {en: The height is in the project's unit, ja: 高さがプロジェクトの単位で書かれている}
    heading: {en: The height looks like metres, ja: 高さがメートルで入力されているようです}
    source: MVD 6.3, bSJ-MVDC0095
    remedy: input
    fix: [--height]
    harm: all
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

  - id: plateau.0095.elevations
    severity: warning
    schemas: $georeferenced_schemas
    title: {en: The site and the floor land at their stated heights, ja: 敷地と床が記載の標高に位置する}
    heading: {en: The height disagrees with the stated elevation, ja: 高さが記載の標高と一致しません}
    source: MVD 6.3, bSJ-MVDC0095 and bSJ-MVDC0035
    remedy: input
    fix: [--height]
    harm: all
    note:
      en: A height of 0 is what templates leave, so it is no evidence.
      ja: 標高 0 はテンプレートの初期値のため、判断の根拠にしません。
    needs: [plateau.0095.height, plateau.0095.height-units, plateau.0004.size, plateau.0095.upright]
    check: map_elevations
    with: {tolerance: $site_height_tolerance, zones: $zones, template_places: $template_places}
    why:
      en: >-
        The converter uses OrthogonalHeight and the model's own levels. When RefElevation or ElevationOfRefHeight
        disagrees, the building may float above the city model or be buried in it.
      ja: "変換には OrthogonalHeight とモデル内の高さが使われます。RefElevation や ElevationOfRefHeight と食い違う場合、\
        建物が都市モデルの上に浮いたり、地中に埋まったりするおそれがあります。"
    how_to_fix:
      en: >-
        If the site's or the building's height above sea level is wrong, fix it in the authoring tool. If it is
        right, give the height of the project origin: `ifccheck fix MODEL --height METRES -o fixed.ifc`.
      ja: "敷地や建物の標高が誤りであれば、BIM ソフトウェアで修正します。正しければ、プロジェクト原点の標高を指定します: \
        `ifccheck fix MODEL --height 標高 m -o fixed.ifc`。"
    cases:
      fail:
        - set:
            map_conversion_OrthogonalHeight.NominalValue: {IfcLengthMeasure: 600000}
            site_point.Coordinates: [0, 0, 600000]
            site.RefElevation: 600000
            building.ElevationOfRefHeight: 600000
          found: applied twice
        - {set: {map_conversion_OrthogonalHeight.NominalValue: {IfcLengthMeasure: 1920000}}, found: millimetres}
        - set:
            map_conversion_OrthogonalHeight.NominalValue: {IfcLengthMeasure: 0}
            site.RefElevation: 350000
            building.ElevationOfRefHeight: 350000
          found: 350 m below
        - {set: {building.ElevationOfRefHeight: 1.92}, found: ElevationOfRefHeight looks like metres}
        - {set: {site.RefElevation: 110000}, found: other heights agree}
      pass:
        - name: the height is in the placements alone
          set:
            map_conversion_OrthogonalHeight.NominalValue: {IfcLengthMeasure: 0}
            site_point.Coordinates: [0, 0, 600000]
            site.RefElevation: 600000
            building.ElevationOfRefHeight: 600000
        - {name: the ground is below the floor, set: {site.RefElevation: 1200}}
      not_applicable: [{set: {site.RefElevation: 0, building.ElevationOfRefHeight: 0, building.ElevationOfTerrain: 0}}]

  - id: plateau.0095.site-position
    severity: warning
    schemas: $georeferenced_schemas
    title: {en: The site's latitude and longitude agree, ja: 敷地の緯度・経度が一致する}
    heading: {en: The site's latitude and longitude are elsewhere, ja: 敷地の緯度・経度が別の場所を指しています}
    source: MVD 6.3, bSJ-MVDC0095 and bSJ-MVDC0035
    remedy: input
    fix: [--update-site]
    check: map_site
    with: {tolerance: $site_position_tolerance, zones: $zones, template_places: $template_places}
    why:
      en: >-
        The converter uses the map conversion, and IfcSite's latitude and longitude are only a cross-check. When they
        disagree, either a template's default was never changed or the map conversion is wrong.
      ja: "変換にはマップ変換が使われ、IfcSite の緯度・経度は照合用です。食い違う場合は、テンプレートの初期値が残っているか、\
        マップ変換が誤っています。"
    how_to_fix:
      en: >-
        Find the expected position on a map. If it is right, set it as the project's location in the authoring tool,
        or run `ifccheck fix MODEL --update-site -o fixed.ifc`.
      ja: "期待値の位置を地図で確かめます。正しければ、BIM ソフトウェアでプロジェクトの場所に設定するか、\
        `ifccheck fix MODEL --update-site -o fixed.ifc` を実行します。"
    cases:
      fail:
        - {set: {site.RefLatitude: [35, 42, 0], site.RefLongitude: [139, 46, 0]}, found: 2.5 km}
        - {set: {site.RefLatitude: [0, 0, 0], site.RefLongitude: [0, 0, 0]}}
      not_applicable: [{set: {site.RefLatitude: null}}]
