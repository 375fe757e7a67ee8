# The file as a whole, the project and its units.
concept: IFC101
title: &title {en: The file is in an official release of IFC, ja: ファイルが IFC の正式バージョンである}
rules:
  - id: buildingsmart.IFC101.schema
    source: buildingSMART Validation Service, IFC101
    heading: {en: The file is in no official release of IFC, ja: ファイルが IFC の正式リリースではありません}
    remedy: model
    title: *title
    require:
      header(schema_identifiers):
        pattern: (?i)IFC2X3|IFC4|IFC4X3_ADD2
        expected: {en: "IFC2X3, IFC4 or IFC4X3_ADD2", ja: IFC2X3、IFC4、IFC4X3_ADD2 のいずれか}
    message: {en: "The file's schema is {found}.", ja: "ファイルのスキーマが {found} です。"}
    same_as: [ifc.schema.unknown-schema]
    why:
      en: Drafts and withdrawn releases differ from the official ones, and software does not have to read them.
      ja: 草案や廃止されたバージョンは正式版と内容が異なり、読み込めないソフトウェアがあります。
    how_to_fix:
      en: Export as IFC2X3, IFC4 or IFC4X3_ADD2.
      ja: IFC2X3、IFC4、IFC4X3_ADD2 のいずれかで出力してください。
    cases:
      fail: [{data: "#1=IFCCARTESIANPOINT((0.,0.));", schema: IFC4X3_ADD1}]
      pass: [{data: "#1=IFCCARTESIANPOINT((0.,0.));", schema: IFC4X3_ADD2}]
---
concept: IFC106
title: &title {en: Every resource is used, ja: 使われていないリソースがない}
rules:
  - id: buildingsmart.IFC106.unused
    source: buildingSMART Validation Service, IFC106
    heading: {en: The file holds instances that nothing uses, ja: どこからも使われていないインスタンスがあります}
    remedy: exporter
    severity: warning
    title: *title
    check: reachable
    with:
      attached:
        IfcStyledItem: Item
        IfcPresentationLayerAssignment: AssignedItems
        IfcGeometricRepresentationSubContext: ParentContext
        IfcCoordinateOperation: SourceCRS
        IfcWellKnownText: CoordinateReferenceSystem
        IfcMaterialProperties: Material
        IfcMaterialDefinitionRepresentation: RepresentedMaterial
        IfcMaterialClassificationRelationship: ClassifiedMaterial
        IfcProfileProperties: ProfileDefinition
        IfcIndexedColourMap: MappedTo
        IfcIndexedTextureMap: MappedTo
        IfcTextureMap: MappedTo
        IfcShapeAspect: PartOfProductDefinitionShape
      bridges: [IfcResourceLevelRelationship]
      onward: {IfcExternalReferenceRelationship: RelatingReference}
    note:
      en: >-
        The classification or document of a material or a property counts as used if that material or property is used.
      ja: 材料やプロパティが使われていれば、その分類や文書も使われているとみなします。
    why:
      en: No software shows what no object uses. It makes the file larger, and may be a shape or a property that was meant to be attached.
      ja: どのオブジェクトからも使われないデータは表示されず、ファイルを大きくします。付け忘れた形状やプロパティの可能性もあります。
    how_to_fix:
      en: Purge unused materials, styles and types before exporting. If the data belongs to an element, attach it.
      ja: 出力前に未使用のマテリアル、スタイル、タイプを削除してください。要素に属するデータであれば、その要素に関連付けます。
    cases:
      fail:
        - {data: $shape_case, found: An IfcShapeRepresentation belongs}
        - {data: "#1=IFCLOCALPLACEMENT(#2,$);#2=IFCLOCALPLACEMENT(#1,$);", found: 2 instances}
        - {data: &classified "#1=IFCRELASSOCIATESMATERIAL($,$,$,$,$,#2);#2=IFCMATERIAL('a',$,$);
             #3=IFCEXTERNALREFERENCERELATIONSHIP($,$,#4,(#2));#4=IFCCLASSIFICATIONREFERENCE($,'a',$,$,$,$);",
           schema: IFC4, remove: ["#1"]}
      pass: [{data: $context_case}, {data: *classified, schema: IFC4}]
---
concept: PJS001
title: {en: Conversion-based units, ja: 換算単位}
tables:
  unit_case: >-
    #1=IFCPROJECT($,$,$,$,$,$,$,$,#2);#2=IFCUNITASSIGNMENT((#3));#3=IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'FOOT',#4);
    #4=IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(304.8),#5);#5=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
  # In SI, as the units are defined. The IFC documentation rounds some of them.
  unit_sizes:
    inch: 0.0254
    foot: 0.3048
    us survey foot: 0.30480060960122
    yard: 0.9144
    mile: 1609.344
    square inch: 0.00064516
    square foot: 0.09290304
    square yard: 0.83612736
    acre: 4046.8564224
    square mile: 2589988.110336
    cubic inch: 0.000016387064
    cubic foot: 0.028316846592
    cubic yard: 0.764554857984
    litre: 0.001
    fluid ounce uk: 0.0000284130625
    fluid ounce us: 0.0000295735295625
    pint uk: 0.00056826125
    pint us: 0.000473176473
    gallon uk: 0.00454609
    gallon us: 0.003785411784
    degree: 0.017453292519943295
    ounce: 0.028349523125
    pound: 0.45359237
    ton uk: 1016.0469088
    ton us: 907.18474
    lbf: 4.4482216153
    kip: 4448.2216153
    psi: 6894.7572932
    ksi: 6894757.2932
    minute: 60
    hour: 3600
    day: 86400
    btu: 1055.056
  si_units: {LENGTHUNIT: METRE, AREAUNIT: SQUARE_METRE, VOLUMEUNIT: CUBIC_METRE, PLANEANGLEUNIT: RADIAN}
rules:
  - id: buildingsmart.PJS001.name
    source: buildingSMART Validation Service, PJS001
    heading: {en: A unit has no standard name, ja: 単位の名前が標準のものではありません}
    remedy: exporter
    title: {en: A unit of size or angle has a standard name, ja: 長さ・面積・体積・角度の単位名が標準のものである}
    select: &units IfcProject.UnitsInContext.Units[IfcConversionBasedUnit]
    where: {UnitType: {one_of: {table: si_units}}}
    require:
      - Name: {one_of: {table: unit_sizes}, ignore_case: true}
      - if: {schema_family: [IFC2X3, IFC4]}
        then: {Name: {none_of: US survey foot, ignore_case: true}}
      - if: {schema_family: IFC2X3}
        then: {Name: {none_of: [fluid ounce UK, fluid ounce US], ignore_case: true}}
    message:
      en: "{found} is not a unit that this release of IFC names."
      ja: "{found} は、この IFC バージョンで定められた単位名ではありません。"
    same_as: [plateau.0005.*]
    why:
      en: Much software knows a unit by its name, and never reads its factor.
      ja: 換算係数を読まず、名前だけで単位を判断するソフトウェアが多くあります。
    how_to_fix:
      en: Use an SI unit, or a standard name such as foot, square foot or degree.
      ja: SI 単位を使うか、「foot」「square foot」「degree」などの標準の名前にしてください。
    cases:
      fail: [{data: $unit_case, set: {"#3.Name": feet}}, {data: $unit_case, set: {"#3.Name": US survey foot}}]
      pass: [{data: $unit_case, schema: IFC4X3_ADD2, set: {"#3.Name": US survey foot}}]

  - id: buildingsmart.PJS001.base
    source: buildingSMART Validation Service, PJS001
    heading: {en: A unit is not defined from its SI unit, ja: 単位が同じ種類の SI 単位から定義されていません}
    remedy: exporter
    title: {en: A unit is defined from the SI unit of its kind, ja: 単位が同じ種類の SI 単位から定義されている}
    select: *units
    require:
      ConversionFactor.UnitComponent: {type: IfcSIUnit}
      ConversionFactor.UnitComponent[IfcSIUnit].Name: {if_present: true, equals: {table: si_units, key: UnitType}}
    same_as: [plateau.0005.*]
    why:
      en: Software takes the factor to lead straight to metres, square metres, cubic metres or radians.
      ja: 換算係数は、メートル、平方メートル、立方メートル、ラジアンへの直接の換算として読まれます。
    how_to_fix:
      en: Point UnitComponent at the IfcSIUnit of the same kind.
      ja: UnitComponent に、同じ種類の IfcSIUnit を指定してください。
    cases:
      fail: [{data: $unit_case, set: {"#5.Name": GRAM}}, {data: $unit_case, set: {"#4.UnitComponent": {ref: "#3"}}}]

  - id: buildingsmart.PJS001.factor
    source: buildingSMART Validation Service, PJS001
    heading: {en: A unit is not as large as its name says, ja: 単位の大きさが名前と合いません}
    remedy: exporter
    title: {en: A unit is as large as its name says, ja: 単位の換算係数が名前と一致している}
    select: *units
    needs: [buildingsmart.PJS001.base]
    check: unit_factor
    with: {factors: $unit_sizes, tolerance: 0.000001}
    same_as: [plateau.0005.*]
    why:
      en: Programs that use the name and programs that use the factor give the model different sizes.
      ja: 名前で判断するソフトと係数で判断するソフトとで、モデルの寸法が食い違います。
    how_to_fix:
      en: Write the factor to at least seven digits.
      ja: 換算係数を、有効数字 7 桁以上で出力してください。
    cases:
      fail: [{data: $unit_case, replace: {"304.8": "305."}, found: 304.8 MILLIMETRE}]
      pass: [{data: $unit_case}]
---
concept: PJS002
title: &title {en: The project declares no products, ja: プロジェクトの宣言に製品オブジェクトが含まれていない}
rules:
  - id: buildingsmart.PJS002.declared
    source: buildingSMART Validation Service, PJS002
    heading: {en: The project declares a product, ja: プロジェクトが製品を宣言しています}
    remedy: exporter
    title: *title
    schemas: [IFC4, IFC4X3]
    select: IfcProject.Declares.RelatedDefinitions
    require:
      type: [IfcActor, IfcControl, IfcGroup, IfcProcess, IfcProjectLibrary, IfcPropertySetTemplate, IfcResource, IfcTypeObject]
    message:
      en: "An {class} is declared on the project with IfcRelDeclares."
      ja: "{class} が IfcRelDeclares でプロジェクトに宣言されています。"
    why:
      en: Declaration is for what has no place in space. Products are found through the spatial structure.
      ja: 宣言は空間的な位置を持たないもののための関係です。製品オブジェクトは空間構造からたどられます。
    how_to_fix:
      en: Take it out of the IfcRelDeclares. Contain an element in the spatial structure, and aggregate an alignment in the project.
      ja: IfcRelDeclares から外してください。要素は空間構造に所属させ、線形はプロジェクトに集約します。
    cases:
      fail: [{data: &declared "#1=IFCPROJECT($,$,$,$,$,$,$,$,$);#2=IFCRELDECLARES($,$,$,$,#1,(#3));#3=IFCWALL($,$,$,$,$,$,$,$,$);"}]
      pass: [{data: *declared, retype: {"#3": IfcWallType}}]
---
concept: PJS003
title: &title {en: Each GlobalId is well formed, ja: GlobalId の形式が正しい}
rules:
  - id: buildingsmart.PJS003.format
    source: buildingSMART Validation Service, PJS003
    heading: {en: A GlobalId is malformed, ja: GlobalId の形式が不正です}
    remedy: exporter
    title: *title
    select: IfcRoot
    require:
      GlobalId: {is: global_id}
    same_as: [ifc.schema.global-id, ifc.schema.required, ifc.schema.string-length, plateau.0008.format]
    why:
      en: Issues, revisions and other models refer to an object by this identifier.
      ja: 指摘事項、改訂、他のモデルは、この識別子でオブジェクトを参照します。
    how_to_fix:
      en: Clear the identifier that the element has stored, so that the exporter makes a new one.
      ja: 要素に保存されている識別子を消去し、出力時に再生成させてください。
    cases:
      fail: [{data: "#1=IFCGROUP('4000000000000000000000',$,$,$,$);"}, {data: "#1=IFCGROUP('0',$,$,$,$);"}]
      pass: [{data: "#1=IFCGROUP('3000000000000000000_$z',$,$,$,$);"}]
---
concept: PJS101
title: &title {en: The file has one project, ja: ファイルにプロジェクトが 1 つある}
rules:
  - id: buildingsmart.PJS101.project
    source: buildingSMART Validation Service, PJS101
    heading: {en: The file does not have exactly one project, ja: プロジェクトがちょうど 1 つではありません}
    remedy: exporter
    severity: warning
    title: *title
    require:
      IfcProject: {count: 1}
    same_as: [plateau.0011.project]
    why:
      en: The project holds the units and the contexts, and is where software starts to read.
      ja: プロジェクトは単位とコンテキストを持ち、ソフトウェアが読み込みを始める起点です。
    how_to_fix:
      en: Export each project to a file of its own. A file that is only a library may do without one.
      ja: プロジェクトごとに別のファイルに出力してください。ライブラリだけのファイルでは、なくても差し支えありません。
    cases:
      fail: [{data: $shape_case}]
      pass: [{data: $context_case}]
