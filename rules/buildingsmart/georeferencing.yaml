tables:
  map_case: >-
    #1=IFCPROJECT($,$,$,$,$,$,$,(#2),#3);#2=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,$,$);
    #3=IFCUNITASSIGNMENT((#4));#4=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
    #5=IFCPROJECTEDCRS('EPSG:6677',$,'EPSG:6668','EPSG:6695',$,$,$);#6=IFCMAPCONVERSION(#2,#5,10.,20.,0.,$,$,0.001);
    #7=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Plan',2,1.E-5,$,$);#8=IFCMAPCONVERSION(#7,#5,10.,20.,0.,$,$,0.001);
    #9=IFCBUILDING($,$,$,$,$,$,$,$,$,$,$,$);
  operation_fields:
    [class, TargetCRS, Eastings, Northings, OrthogonalHeight, XAxisAbscissa, XAxisOrdinate, Scale, FactorX, FactorY,
     FactorZ, FirstCoordinate, SecondCoordinate, Height]
---
concept: GRF001
title: &title {en: All contexts have the same coordinate operation, ja: すべてのコンテキストの座標変換が同じである}
paths:
  first_operation: ((only IfcGeometricRepresentationContext).HasCoordinateOperation)[0]
rules:
  - id: buildingsmart.GRF001.identical
    source: buildingSMART Validation Service, GRF001
    heading: {en: The contexts have different coordinate operations, ja: コンテキストごとに座標変換が異なります}
    remedy: exporter
    title: *title
    schemas: [IFC4X3]
    select: only IfcGeometricRepresentationContext
    where: {first_operation: {present: true}}
    require:
      if: {HasCoordinateOperation: {present: true}}
      then:
        HasCoordinateOperation:
          all:
            - for_each: $operation_fields
              if: {"first_operation.${row}": {present: true}}
              then: {"${row}": {equals: {path: "first_operation.${row}"}}}
              else: {"${row}": {present: false}}
      else:
        HasCoordinateOperation:
          present: true
          expected: {en: the operation that another context has, ja: 他のコンテキストと同じ座標変換}
    why:
      en: Otherwise the model and its drawings land in different places on the map.
      ja: 座標変換が異なると、モデルと図面が地図上の別々の位置に置かれます。
    how_to_fix:
      en: Give every context an operation with the same values, and the same instance as its TargetCRS.
      ja: すべてのコンテキストに、値が同じで TargetCRS も同じインスタンスの座標変換を設定してください。
    cases:
      fail:
        - {data: $map_case, remove: ["#8"]}
        - {data: $map_case, set: {"#8.Eastings": 11}}
        - {data: $map_case, set: {"#6.Scale": null}}
      pass: [{data: $map_case}]
---
concept: GRF003
title: &title {en: A model with a facility has a coordinate reference system, ja: 施設を含むモデルに座標参照系がある}
rules:
  - id: buildingsmart.GRF003.crs
    source: buildingSMART Validation Service, GRF003
    heading: {en: The model has no coordinate reference system, ja: モデルに座標参照系がありません}
    remedy: model
    severity: warning
    title: *title
    schemas: [IFC4, IFC4X3]
    where: {IfcBuilding | IfcFacility: {present: true}}
    require:
      IfcCoordinateReferenceSystem: {present: true, expected: IfcProjectedCRS}
    message:
      en: The model has a building or a facility, but no coordinate reference system.
      ja: モデルに建物または施設がありますが、座標参照系がありません。
    same_as: [plateau.0095.present]
    why:
      en: Without one the model cannot be put on a map, or beside the models of its neighbours.
      ja: 座標参照系がないと、モデルを地図上に配置したり、周辺のモデルと重ねたりできません。
    how_to_fix:
      en: Set the EPSG code and the survey point in the authoring tool, and export with georeferencing.
      ja: BIM ソフトで EPSG コードと測量基準点を設定し、位置合わせ情報付きで出力してください。
    cases:
      fail: [{data: $map_case, remove: ["#5"]}]
      not_applicable: [{data: $map_case, remove: ["#5", "#9"]}]
---
concept: GRF004
title: &title {en: EPSG codes exist, ja: EPSG コードが実在する}
rules:
  - id: buildingsmart.GRF004.epsg
    source: buildingSMART Validation Service, GRF004
    heading: {en: An EPSG code does not exist, ja: 存在しない EPSG コードがあります}
    remedy: model
    title: *title
    schemas: [IFC4, IFC4X3]
    select: IfcCoordinateReferenceSystem
    note:
      en: A datum may be named by its own code, or by that of a system.
      ja: 測地系は、それ自身のコードでも、座標参照系のコードでも指定できます。
    check: epsg_codes
    with: {aspect: exists}
    same_as: [plateau.0095.epsg]
    why:
      en: Software looks the code up to learn the projection and the datum.
      ja: 投影法や測地系は、このコードから検索されます。
    how_to_fix:
      en: Write EPSG, a colon and the registered number with no spaces, as in EPSG:6677.
      ja: EPSG:6677 のように、登録されている番号を空白なしで記入してください。
    cases:
      fail: [{data: $map_case, set: {"#5.Name": "EPSG:1"}}, {data: $map_case, set: {"#5.VerticalDatum": "EPSG:1128"}}]
      pass: [{data: $map_case, set: {"#5.GeodeticDatum": "EPSG:1128", "#5.VerticalDatum": "EPSG:1131"}}]
---
concept: GRF005
title: &title {en: The map conversion's scale converts the units, ja: 座標変換の Scale が単位の違いを換算している}
rules:
  - id: buildingsmart.GRF005.scale
    source: buildingSMART Validation Service, GRF005
    heading: {en: The map conversion's scale does not convert the units, ja: 地図変換の縮尺が単位の換算と合いません}
    remedy: exporter
    severity: warning
    title: *title
    schemas: [IFC4, IFC4X3]
    select: IfcMapConversion
    check: unit_scale
    with: {grid_factor: $map_grid_factor}
    same_as: [plateau.0095.scale]
    why:
      en: Model coordinates are multiplied by Scale to give map coordinates, so the model would have the wrong size.
      ja: モデルの座標に Scale を掛けたものが地図座標になるため、モデルの大きさが変わってしまいます。
    how_to_fix:
      en: Set Scale to the project's unit divided by the map's, such as 0.001 from millimetres to metres.
      ja: Scale を「プロジェクトの単位÷地図の単位」にしてください。ミリメートルからメートルへは 0.001 です。
    cases:
      fail: [{data: $map_case, set: {"#6.Scale": null}}, {data: $map_case, set: {"#6.Scale": 1000}}]
      pass: [{data: $map_case, set: {"#6.Scale": 0.0009999}}]
---
concept: GRF006
title: &title {en: A system with no EPSG code is given as well-known text, ja: EPSG コードのない座標参照系が WKT で記述されている}
rules:
  - id: buildingsmart.GRF006.wkt
    source: buildingSMART Validation Service, GRF006
    heading: {en: A system has no EPSG code and no well-known text, ja: 座標参照系に EPSG コードも WKT もありません}
    remedy: model
    title: *title
    schemas: [IFC4X3_ADD1, IFC4X3_ADD2]
    select: IfcCoordinateReferenceSystem
    require:
      if: {WellKnownText: {present: true}}
      then:
        Name: {equals: WKT, expected: {en: "WKT, as the system has well-known text", ja: WKT（IfcWellKnownText があるため）}}
      else:
        Name:
          pattern: "EPSG:.*"
          expected: {en: "an EPSG code, or WKT with an IfcWellKnownText", ja: EPSG コード、または IfcWellKnownText を伴う WKT}
    same_as: [ifc.where.IfcCoordinateReferenceSystem.*]
    why:
      en: A free name does not tell software how to project the coordinates.
      ja: 任意の名称だけでは、座標の投影方法がわかりません。
    how_to_fix:
      en: Name the system by its EPSG code. If it has none, name it WKT and attach an IfcWellKnownText.
      ja: 名称を EPSG コードにしてください。コードがない場合は名称を WKT とし、IfcWellKnownText を付けます。
    cases:
      fail:
        - {data: $map_case, set: {"#5.Name": WKT}}
        - {data: $map_case, add: {text: {IfcWellKnownText: {CoordinateReferenceSystem: {ref: "#5"}}}}}
---
concept: GRF007
title: &title {en: The vertical datum is a system with heights, ja: 鉛直基準が標高を持つ座標参照系である}
rules:
  - id: buildingsmart.GRF007.vertical
    source: buildingSMART Validation Service, GRF007
    heading: {en: The vertical datum is no system with heights, ja: 鉛直基準が高さの座標参照系ではありません}
    remedy: model
    title: *title
    schemas: [IFC4, IFC4X3]
    select: IfcProjectedCRS
    check: epsg_codes
    with: {aspect: heights}
    same_as: [plateau.0095.datums]
    why:
      en: A horizontal system does not say what heights are measured from.
      ja: 水平の座標参照系では、高さの基準がわかりません。
    how_to_fix:
      en: Give the code of a vertical system, such as EPSG:6695 for heights in JGD2011.
      ja: JGD2011 の標高であれば EPSG:6695 のように、鉛直座標参照系のコードを指定してください。
    cases:
      fail: [{data: $map_case, set: {"#5.VerticalDatum": "EPSG:6668"}}]
      pass: [{data: $map_case}, {data: $map_case, set: {"#5.VerticalDatum": "EPSG:6697"}}]
---
concept: GRF008
title: &title {en: A rigid operation is given in lengths or in angles, ja: 平行移動の座標が長さまたは角度で指定されている}
rules:
  - id: buildingsmart.GRF008.measures
    source: buildingSMART Validation Service, GRF008
    heading: {en: A rigid operation is not all lengths or all angles, ja: 剛体変換の値が長さか角度にそろっていません}
    remedy: exporter
    title: *title
    schemas: [IFC4X3]
    select: IfcRigidOperation
    require:
      FirstCoordinate: &measure {type: [only IfcLengthMeasure, only IfcPlaneAngleMeasure]}
      SecondCoordinate: *measure
    same_as: [ifc.where.IfcRigidOperation.*]
    why:
      en: The type says whether the shift is on a map grid or in latitude and longitude.
      ja: 移動量が平面座標か経緯度かは、値の型で区別されます。
    how_to_fix:
      en: Write both coordinates as IfcLengthMeasure, or both as IfcPlaneAngleMeasure.
      ja: 2 つの座標を、どちらも IfcLengthMeasure か、どちらも IfcPlaneAngleMeasure で出力してください。
    cases:
      fail: [{data: "#1=IFCRIGIDOPERATION($,$,IFCLENGTHMEASURE(1.),IFCPOSITIVELENGTHMEASURE(1.),$);", schema: IFC4X3_ADD2}]
