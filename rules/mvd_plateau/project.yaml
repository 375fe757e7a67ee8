concept: bSJ-MVDC0001-IFC2x3
title: {en: Project attributes, ja: プロジェクトオブジェクト：属性情報}
rules:
  - id: plateau.0001.name
    severity: error
    title: {en: The project has a name, ja: プロジェクトに名称（番号）がある}
    heading: {en: The project has no name, ja: プロジェクトに名称（番号）がありません}
    remedy: input
    fix: [--project-name]
    source: MVD 6.3, bSJ-MVDC0001-IFC2x3
    note:
      en: The sheet marks Name optional, but IFC's own rule WR31 requires it, and IDM 5.3 lists it.
      ja: シートでは Name は任意ですが、IFC のルール WR31 で必須とされ、IDM 5.3 にも挙げられています。
    select: IfcProject
    require:
      Name: {present: true}
    same_as: [ifc.where.IfcProject.WR31]
    message: {en: The project has no Name., ja: プロジェクトに名称（Name）がありません。}
    why:
      en: Name holds the project's number, by which the receiver tells deliveries apart.
      ja: Name にはプロジェクトの番号を設定します。受け取る側はこれで成果物を識別します。
    how_to_fix:
      en: >-
        Fill in Project Number under Manage > Project Information in Revit, or the project's name under File > Info >
        Project Info in Archicad. Or run: `ifccheck fix MODEL --project-name "NAME" -o fixed.ifc`
      ja: >-
        Revit では［管理］>［プロジェクト情報］のプロジェクト番号を、Archicad では［ファイル］>［情報］>［プロジェクト情報］のプロジェクト名を入力してください。`ifccheck fix MODEL --project-name "名称" -o fixed.ifc` でも設定できます。
    cases:
      fail: [{set: {project.Name: null}}]

  - id: plateau.0001.contexts
    severity: warning
    title: {en: The project's contexts are geometric, ja: プロジェクトのコンテキストが幾何表現コンテキストである}
    heading: {en: The project has a context that is not geometric, ja: プロジェクトに幾何表現でないコンテキストがあります}
    remedy: exporter
    harm: none
    source: MVD 6.3, bSJ-MVDC0001-IFC2x3
    select: IfcProject
    require:
      RepresentationContexts: {if_present: true, type: IfcGeometricRepresentationContext}
    why:
      en: Only a geometric context has the coordinate system and precision that shapes are read in.
      ja: 形状を読むための座標系と精度を持つのは、幾何表現コンテキストだけです。
    how_to_fix: $exporter_fault
    cases:
      fail: [{append: {project.RepresentationContexts: {IfcRepresentationContext: {ContextType: Sketch}}}}]
---
concept: bSJ-MVDC0002-IFC2x3
title: {en: Project name, ja: プロジェクトオブジェクト：名称定義}
rules:
  - id: plateau.0002.long-name
    severity: error
    title: {en: The project has a long name, ja: プロジェクトに正式名称（LongName）がある}
    heading: {en: The project has no long name, ja: プロジェクトに正式名称（LongName）がありません}
    remedy: input
    fix: [--project-long-name]
    source: MVD 6.3, bSJ-MVDC0002-IFC2x3
    note:
      en: The sheet drops OPTIONAL from LongName and exists only to ask for it, so its absence is an error.
      ja: このシートは LongName から OPTIONAL を外し、LongName を求めるためだけにあります。そのため、未設定はエラーです。
    select: IfcProject
    require:
      LongName: {present: true}
    message: {en: The project has no LongName., ja: プロジェクトに正式名称（LongName）がありません。}
    why:
      en: LongName is the name that people know the project by. Name holds only its number.
      ja: LongName は人が読んで分かるプロジェクト名称です。Name には番号を中心とした文字列を設定します。
    how_to_fix:
      en: >-
        Fill in Project Name under Manage > Project Information in Revit, or LongName on IfcProject in Archicad's IFC
        Project Manager. Or run: `ifccheck fix MODEL --project-long-name "NAME" -o fixed.ifc`
      ja: >-
        Revit では［管理］>［プロジェクト情報］のプロジェクト名を、Archicad では IFC プロジェクトマネージャーで IfcProject の LongName を入力してください。`ifccheck fix MODEL --project-long-name "名称" -o fixed.ifc` でも設定できます。
    cases:
      fail: [{set: {project.LongName: null}}, {set: {project.LongName: "　"}}]
---
concept: bSJ-MVDC0003-IFC2x3
title: {en: Project representation contexts, ja: プロジェクトオブジェクト：モデル表現形式情報}
paths:
  model_contexts: "IfcProject.RepresentationContexts[only IfcGeometricRepresentationContext][lower(ContextType) = 'model']"
rules:
  - id: plateau.0003.model-context
    severity: error
    title: {en: The project has a 3D model context, ja: プロジェクトに 3D のモデル表現形式がある}
    heading: {en: The project has no 3D model context, ja: プロジェクトに 3D のモデル表現形式がありません}
    remedy: exporter
    remedies:
      - where: {"RepresentationContexts[only IfcGeometricRepresentationContext][CoordinateSpaceDimension = 3]": {count: 1}}
        remedy: auto
    harm: all
    source: MVD 6.3, bSJ-MVDC0003-IFC2x3
    note:
      en: "\"MODEL\" still marks the context, so its spelling is only a warning, under 0006."
      ja: 「MODEL」でもコンテキストは識別できるため、表記の違いは 0006 の警告にとどめます。
    select: IfcProject
    require:
      model_contexts:
        present: true
        expected: {en: a context whose ContextType is "Model", ja: ContextType が"Model"のコンテキスト}
    same_as: [ifc.schema.required, ifc.schema.list-size]
    message:
      en: The project has no 3D model context.
      ja: プロジェクトに 3D のモデル表現形式（コンテキスト）がありません。
    why:
      en: Every 3D shape is read in this context, which gives the world coordinate system and the precision.
      ja: 3D 形状はすべてこのコンテキストで解釈されます。ワールド座標系と精度もここで決まります。
    how_to_fix: $fix_auto_or_export
    cases:
      fail: [{set: {context.ContextType: Design}}, {set: {context.ContextType: null}}]
      pass: [{set: {context.ContextType: MODEL}}]

  - id: plateau.0003.listed-context
    severity: warning
    title: {en: The project lists the contexts of its shapes, ja: 形状のコンテキストがプロジェクトに登録されている}
    heading: {en: Shapes are in a context that the project does not list, ja: 形状のコンテキストがプロジェクトに登録されていません}
    remedy: auto
    harm: lost
    source: MVD 6.3, bSJ-MVDC0003-IFC2x3; IfcProject.RepresentationContexts
    select: IfcProject
    needs: [plateau.0003.model-context, plateau.0011.project]
    require:
      without(only IfcGeometricRepresentationContext, RepresentationContexts):
        where: {"(self | HasSubContexts).RepresentationsInContext[lower(RepresentationIdentifier) = 'body']": {present: true}}
        present: false
        expected: {en: only contexts that the project lists, ja: プロジェクトに登録されたコンテキストのみ}
    message:
      en: Bodies are in a context that the project does not list.
      ja: Body 形状が、プロジェクトに登録されていないコンテキストに属しています。
    why:
      en: A receiver that looks for shapes through the project's contexts does not find them.
      ja: プロジェクトのコンテキストから形状を探すソフトでは、これらの形状が見つかりません。
    how_to_fix: $fix_auto
    cases:
      fail:
        - add: &stray {stray: {IfcGeometricRepresentationContext: {ContextType: Model, CoordinateSpaceDimension: 3, WorldCoordinateSystem: {ref: world_axes}}}}
          set: {body_context.ParentContext: {ref: stray}}
        - {add: *stray, set: {wall_body.ContextOfItems: {ref: stray}}}
      pass: [{name: nothing is in it, add: *stray}]

  - id: plateau.0003.plan-context
    severity: warning
    title: {en: A 2D context is called Plan, ja: 2D のモデル表現形式が"Plan"である}
    heading: {en: A 2D context is not called Plan, ja: "2D のモデル表現形式が\"Plan\"ではありません"}
    remedy: auto
    harm: none
    source: MVD 6.3, bSJ-MVDC0003-IFC2x3
    select: IfcProject.RepresentationContexts[only IfcGeometricRepresentationContext][CoordinateSpaceDimension = 2]
    where: {not: {lower(ContextType): model}}
    require:
      ContextType: Plan
    blame: IfcProject
    why:
      en: A receiver tells 2D drawings from the 3D model by this word.
      ja: 受け取る側は、この値で 2D 表現と 3D モデルを区別します。
    how_to_fix: $fix_auto
    cases:
      fail: [{set: {context.CoordinateSpaceDimension: 2, context.ContextType: Drawing}}]
      pass: [{set: {context.CoordinateSpaceDimension: 2, context.ContextType: Plan}}]
---
concept: bSJ-MVDC0004-IFC2x3
title: {en: Project units, ja: プロジェクトオブジェクト：単位系情報}
paths:
  project_units: IfcProject.UnitsInContext.Units
tables:
  required_units:
    LENGTHUNIT: {en: unit of length, ja: 長さの単位}
    AREAUNIT: {en: unit of area, ja: 面積の単位}
    VOLUMEUNIT: {en: unit of volume, ja: 体積の単位}
    PLANEANGLEUNIT: {en: unit of angle, ja: 角度の単位}
  fix_units:
    en: >-
      Choose millimetres or metres, square metres, cubic metres and degrees, under Manage > Project Units in Revit or in
      the export translator's Unit Conversion in Archicad, and export again.
    ja: >-
      Revit では［管理］>［プロジェクトで使う単位］で、Archicad ではエクスポート用変換設定の単位変換で、ミリメートルまたはメートル、平方メートル、立方メートル、度を選び、書き出し直してください。
rules:
  - id: plateau.0004.units
    severity: error
    title: {en: "Units of length, area, volume and angle are set", ja: 長さ・面積・体積・角度の単位が設定されている}
    heading: {en: A unit of the project is missing, ja: プロジェクトの単位が不足しています}
    remedy: model
    remedies:
      - where: {"UnitsInContext.Units[UnitType = 'LENGTHUNIT']": {present: true}}
        remedy: auto
    harm: all
    source: MVD 6.3, bSJ-MVDC0004-IFC2x3
    select: IfcProject
    require:
      - for_each: $required_units
        "UnitsInContext.Units[UnitType = '${key}']": {present: true, expected: $row}
    same_as: [ifc.schema.required]
    message: {en: "The project has no {expected}.", ja: "プロジェクトに{expected}が設定されていません。"}
    why:
      en: Without its unit a number has no size, and the building may come out a thousand times too large.
      ja: 単位がないと数値の大きさが決まらず、建物が 1000 倍の大きさで変換されることもあります。
    how_to_fix:
      en: >-
        ${fix_units} If the unit of length is there, `ifccheck fix MODEL --auto -o fixed.ifc` adds the others.
      ja: >-
        ${fix_units}長さの単位があれば、ほかの単位は `ifccheck fix MODEL --auto -o fixed.ifc` で追加できます。
    cases:
      fail: [{remove: [length_unit]}, {remove: [area_unit]}, {remove: [volume_unit]}, {remove: [degree]}]

  - id: plateau.0004.metric
    severity: info
    title: {en: Lengths are in SI units, ja: 長さの単位が SI 単位である}
    heading: {en: Lengths are not in SI units, ja: 長さの単位が SI 単位ではありません}
    remedy: model
    harm: none
    source: MVD 6.3, bSJ-MVDC0004-IFC2x3; IDM 5.3 (1)
    note:
      en: The sheet allows imperial units, but the IDM names only millimetres and metres.
      ja: シートはヤード・ポンド法の単位も認めていますが、IDM にあるのはミリメートルとメートルだけです。
    select: project_units[UnitType = 'LENGTHUNIT']
    require: {type: IfcSIUnit}
    blame: IfcProject
    message: {en: The unit of length is not an SI unit., ja: 長さの単位が SI 単位ではありません。}
    why:
      en: The IDM expects millimetres or metres, and the map position is given in the same unit.
      ja: IDM はミリメートルまたはメートルを想定しています。地図上の位置も同じ単位で指定します。
    how_to_fix: $fix_units
    cases:
      fail: [{set: {degree.UnitType: LENGTHUNIT, degree.Name: FOOT}}]
---
concept: bSJ-MVDC0005-IFC2x3
title: {en: SI units, ja: プロジェクトオブジェクト：単位系情報：SI 単位系}
tables:
  si_units:
    length: {type: LENGTHUNIT, name: METRE, word: {en: length, ja: 長さ}}
    area: {type: AREAUNIT, name: SQUARE_METRE, word: {en: area, ja: 面積}}
    volume: {type: VOLUMEUNIT, name: CUBIC_METRE, word: {en: volume, ja: 体積}}
rules:
  - for_each: $si_units
    id: plateau.0005.${key}
    severity: warning
    title:
      en: The unit of ${row.word} is based on the metre, centimetre or millimetre
      ja: ${row.word}の単位がメートル・センチメートル・ミリメートルに基づく
    heading: {en: "The unit of ${row.word} is not one that the MVD lists", ja: "${row.word}の単位が MVD で認められたものではありません"}
    remedy: model
    source: MVD 6.3, bSJ-MVDC0005-IFC2x3
    select: project_units[IfcSIUnit][UnitType = '${row.type}']
    require:
      Name: $row.name
      Prefix: {if_present: true, one_of: [MILLI, CENTI]}
    blame: IfcProject
    message:
      en: In the unit of ${row.word}, {path} is {found}, but must be {expected}.
      ja: ${row.word}の単位の{path}が{found}です。{expected}にしてください。
    why:
      en: These are the only SI units of ${row.word} that the MVD agrees on, so a receiver does not have to handle others.
      ja: MVD で合意されている${row.word}の SI 単位はこれらだけで、受け取る側がほかの単位に対応しているとは限りません。
    how_to_fix: $fix_units
    cases:
      fail: [{set: {"${key}_unit.Prefix": DECI}}, {set: {"${key}_unit.Name": GRAM}}]
      pass: [{set: {"${key}_unit.Prefix": CENTI}}]

  - id: plateau.0005.angle
    severity: warning
    title: {en: The unit of angle is the radian or the degree, ja: 角度の単位がラジアンまたは度である}
    heading: {en: The unit of angle is not written as the MVD asks, ja: 角度の単位が MVD の定義どおりではありません}
    remedy: model
    remedies:
      - where:
          raw(ConversionFactor.ValueComponent): {equals: 0.017453293, tolerance: 0.0000175}
          ConversionFactor.UnitComponent: {Name: RADIAN, Prefix: {present: false}}
        remedy: auto
    harm: shape
    source: MVD 6.3, bSJ-MVDC0005-IFC2x3
    note:
      en: >-
        The sheet accepts "a practical approximation" of a degree, such as 0.01745. That is read as 0.1 %. It types the
        factor as an angle. A plain ratio, which Revit writes, says the same and passes too.
      ja: シートは、度の換算係数に 0.01745 のような実用上の近似値を認めています。これを誤差 0.1 % 以内と解釈します。シートでは係数の型は角度ですが、Revit が書き出す比率の型も同じ意味のため合格です。
    select: project_units[UnitType = 'PLANEANGLEUNIT']
    require:
      if: {type: IfcSIUnit}
      then:
        Name: RADIAN
        Prefix: &no_prefix {present: false, expected: {en: no prefix, ja: 接頭辞なし}}
      else:
        Name: DEGREE
        ConversionFactor.ValueComponent:
          type: [IfcPlaneAngleMeasure, IfcPositivePlaneAngleMeasure, IfcRatioMeasure, IfcPositiveRatioMeasure, IfcReal]
          expected: {en: a factor of the type IfcPlaneAngleMeasure, ja: IfcPlaneAngleMeasure 型の換算係数}
        raw(ConversionFactor.ValueComponent):
          {equals: 0.017453293, tolerance: 0.0000175, expected: {en: a factor of about 0.017453293, ja: 約 0.017453293 の換算係数}}
        ConversionFactor.UnitComponent.Name: RADIAN
        ConversionFactor.UnitComponent.Prefix: *no_prefix
        ConversionFactor.UnitComponent.UnitType: PLANEANGLEUNIT
        Dimensions:
          LengthExponent: &zero {equals: 0, expected: {en: 0 for each exponent of its Dimensions, ja: Dimensions の指数がすべて 0}}
          MassExponent: *zero
          TimeExponent: *zero
          ElectricCurrentExponent: *zero
          ThermodynamicTemperatureExponent: *zero
          AmountOfSubstanceExponent: *zero
          LuminousIntensityExponent: *zero
    blame: IfcProject
    message:
      en: The unit of angle has {found} where it must have {expected}.
      ja: 角度の単位の定義に{found}とあります。{expected}にしてください。
    why:
      en: Arcs are trimmed by angles in this unit, so a wrong one bends curved walls and rooms out of shape.
      ja: 円弧はこの単位の角度で切り取られるため、単位が誤っていると曲面の壁や部屋の形が崩れます。
    how_to_fix:
      en: >-
        Choose degrees or radians as the unit of angle, and export again. A name in lower case comes from the exporter
        and does no harm. `ifccheck fix MODEL --auto -o fixed.ifc` changes it to 'DEGREE'.
      ja: >-
        角度の単位に度またはラジアンを選び、書き出し直してください。名称が小文字になるのは書き出しソフトの仕様で、形状には影響しません。`ifccheck fix MODEL --auto -o fixed.ifc` で 'DEGREE' に修正できます。
    cases:
      fail:
        - set: {degree.Name: GRAD}
        - set: {degree_factor.ValueComponent: {IfcPlaneAngleMeasure: 57.29578}}
        - {set: {degree_factor.ValueComponent: {IfcLengthMeasure: 0.0174532925}}, found: IfcLengthMeasure}
        - set: {degree_exponents.LengthExponent: 1}
        - set: {radian.Name: STERADIAN}
        - set: {radian.Prefix: MILLI}
        - {remove: [degree], append: {units.Units: {ref: radian}}, set: {radian.Prefix: MILLI}}
      pass:
        - set: {degree_factor.ValueComponent: {IfcPlaneAngleMeasure: 0.01745}}
        - set: {degree_factor.ValueComponent: {IfcRatioMeasure: 0.0174532925}}
        - {remove: [degree], append: {units.Units: {ref: radian}}}
---
concept: bSJ-MVDC0006-IFC2x3
title: {en: 3D model context, ja: 3D モデル表現形式情報}
rules:
  - id: plateau.0006.context
    severity: warning
    title: {en: The model context is three-dimensional and called Model, ja: モデル表現形式が 3 次元で"Model"である}
    heading: {en: "The model context is not 3D, or not called Model", ja: "モデル表現形式が 3 次元の\"Model\"ではありません"}
    remedy: exporter
    remedies:
      - where: {CoordinateSpaceDimension: 3, WorldCoordinateSystem: {is: axes_in_3d}}
        remedy: auto
    harm: shape
    source: MVD 6.3, bSJ-MVDC0006-IFC2x3
    select: model_contexts
    require:
      ContextType: Model
      CoordinateSpaceDimension: 3
      WorldCoordinateSystem: {is: axes_in_3d}
    blame: IfcProject
    why:
      en: A receiver finds the 3D shapes by looking for exactly this context.
      ja: 受け取る側は、このとおりのコンテキストを手がかりに 3D 形状を探します。
    how_to_fix: $fix_auto_or_export
    cases:
      fail:
        - set: {context.ContextType: MODEL}
        - set: {context.CoordinateSpaceDimension: 2}
        - retype: {world_axes: IfcAxis2Placement2D}

  - use: paired_axes
    with: {id: "0006", select: model_contexts, axes: WorldCoordinateSystem, handle: world_axes, blame: IfcProject}

  - id: plateau.0006.precision
    severity: info
    title: {en: The precision is between 1E-8 and 1E-5, ja: 精度が 1E-8 から 1E-5 の範囲にある}
    heading: {en: The precision is outside the usual range, ja: 精度が通常の範囲外です}
    remedy: exporter
    harm: none
    source: MVD 6.3, bSJ-MVDC0006-IFC2x3
    select: model_contexts
    require:
      Precision: {if_present: true, range: {min: 1.0e-8, max: 1.0e-5}}
    blame: IfcProject
    why:
      en: Points closer than the precision count as one. The MVD gives this range as usual, not as required.
      ja: 精度より近い点は同一とみなされます。MVD はこの範囲を「通常」の値としており、必須ではありません。
    how_to_fix:
      en: The exporter chooses the precision. No action is needed unless small shapes come out wrong.
      ja: 精度は書き出しソフトが決めます。細かい形状が崩れていなければ、対応は不要です。
    cases:
      fail: [{set: {context.Precision: 0.01}}, {set: {context.Precision: 1.0e-9}}]
      pass: [{set: {context.Precision: 1.0e-8}}]

  - id: plateau.0006.origin
    severity: info
    title: {en: The world coordinate system is not moved or turned, ja: ワールド座標系が移動・回転していない}
    heading: {en: The world coordinate system is moved or turned, ja: ワールド座標系が移動または回転しています}
    remedy: model
    source: MVD 6.3, bSJ-MVDC0006-IFC2x3
    note:
      en: The sheet says to set (0, 0, 0), but also calls that usual, and its overview allows an offset.
      ja: シートは (0, 0, 0) を設定するとしていますが、「通常は」とも書いており、概要はオフセットを認めています。
    select: model_contexts
    require:
      WorldCoordinateSystem:
        Location.Coordinates: {equals: 0, tolerance: 0.001 mm, expected: {en: 0 for each coordinate of its origin, ja: 原点の座標がすべて 0}}
        all:
          - if: {Axis: {present: true}}
            then:
              Axis.DirectionRatios[2] / norm(Axis.DirectionRatios):
                {equals: 1, expected: {en: 1 as the Z of its Z axis, ja: Z 軸の Z 成分が 1}}
          - if: {RefDirection: {present: true}}
            then:
              RefDirection.DirectionRatios[0] / norm(RefDirection.DirectionRatios):
                {equals: 1, expected: {en: 1 as the X of its X axis, ja: X 軸の X 成分が 1}}
    blame: IfcProject
    message:
      en: The world coordinate system is moved or turned.
      ja: ワールド座標系が原点から移動しているか、回転しています。
    why:
      en: Programs differ in whether they apply this offset, so the building may not land in the same place in each.
      ja: このオフセットを適用するかどうかはソフトによって異なり、建物の位置がソフトごとに変わることがあります。
    how_to_fix:
      en: >-
        Export relative to the project's own origin, and give the map position in the map conversion alone. Where Revit has
        put its survey point here, `ifccheck fix MODEL --zone N -o fixed.ifc` moves it into the map conversion.
      ja: >-
        プロジェクトの原点を基準に書き出し、地図上の位置はマップ変換（ePset_MapConversion）だけで指定してください。Revit が測量点の位置をここに書き出している場合は、`ifccheck fix MODEL --zone N -o fixed.ifc` でマップ変換に移せます。
    cases:
      fail:
        - set: {world_origin.Coordinates: [1000.0, 0.0, 0.0]}
        - set: {world_axes.RefDirection: {IfcDirection: {DirectionRatios: [0.0, 1.0, 0.0]}}}
      pass:
        - set: {world_axes.RefDirection: {IfcDirection: {DirectionRatios: [2.0, 0.0, 0.0]}}}

  - id: plateau.0006.true-north
    severity: warning
    title: {en: True north is a direction in plan, ja: 真北が平面上の方向である}
    heading: {en: True north is not a level direction, ja: 真北が水平な方向ではありません}
    remedy: exporter
    remedies:
      - where: {TrueNorth.DirectionRatios: {count: 3}, "TrueNorth.DirectionRatios[0]": 2}
        remedy: auto
    harm: none
    source: MVD 6.3, bSJ-MVDC0006-IFC2x3
    note:
      en: The sheet asks for a 2D vector in one row and a 3D one in another. Either passes if it is level.
      ja: シートは、ある行で 2 次元、別の行で 3 次元のベクトルを求めています。水平であれば、どちらでも合格です。
    select: model_contexts[TrueNorth]
    require:
      "TrueNorth.DirectionRatios[2]":
        {if_present: true, equals: 0, tolerance: 0.000001, expected: {en: 0 as the Z of TrueNorth, ja: TrueNorth の Z 成分が 0}}
      norm(TrueNorth.DirectionRatios):
        {range: {above: 0}, expected: {en: a TrueNorth whose length is above 0, ja: TrueNorth の長さが 0 より大きい}}
    blame: IfcProject
    message: {en: True north is not a level direction., ja: 真北が水平な方向になっていません。}
    why:
      en: A true north that points up, or nowhere, gives no bearing.
      ja: 上下を向いた真北や長さのない真北からは、方位が決まりません。
    how_to_fix: $fix_auto_or_export
    cases:
      fail: [{set: {context.TrueNorth: {IfcDirection: {DirectionRatios: [0.0, 0.0, 1.0]}}}}]
      pass:
        - set: {context.TrueNorth: {IfcDirection: {DirectionRatios: [0.0, 1.0]}}}
        - set: {context.TrueNorth: {IfcDirection: {DirectionRatios: [0.0, 1.0, 0.0]}}}
