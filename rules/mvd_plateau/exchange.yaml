# The IDM's exchange requirements (chapter 5). The values that 5.3 lists for a class are beside that class's sheets.
concept: IDM 5.1
title: {en: IFC version, ja: IFC のバージョン}
rules:
  - id: plateau.idm.schema
    severity: error
    title: {en: The file is IFC2X3, ja: ファイルが IFC2X3 である}
    heading: {en: The file is not IFC2X3, ja: ファイルが IFC2X3 ではありません}
    remedy: model
    harm: all
    source: IDM 5.1
    note:
      en: In any other schema, the rules that depend on IFC2X3 are not checked, and the rest still run.
      ja: ほかのスキーマでは、IFC2X3 に依存するルールは未検査とし、残りのルールを検査します。
    require:
      schema_family: IFC2X3
    message:
      en: The MVD requires IFC2X3, and this file is {found}.
      ja: この MVD は IFC2X3 を必須としていますが、このファイルは{found}です。
    why:
      en: The IDM and every concept sheet are written for IFC2x3 TC1, and the conversion to CityGML reads that schema.
      ja: IDM とすべてのコンセプトは IFC2x3 TC1 を前提としており、CityGML への変換もこのスキーマを読み込みます。
    how_to_fix:
      en: >-
        Export again as IFC 2x3 Coordination View 2.0. In Revit it is a setup under File > Export > IFC; in Archicad,
        the schema and model view of the export translator.
      ja: >-
        「IFC 2x3 Coordination View 2.0」で書き出し直してください。Revit では［ファイル］>［書き出し］>［IFC］の設定で、Archicad ではエクスポート用変換設定のスキーマとモデルビュー定義で選びます。
    cases:
      fail: [{schema: IFC4, data: "#1=IFCCARTESIANPOINT((0.,0.,0.));", found: IFC4}]
---
concept: IDM 5.3
title: {en: Conversion to CityGML, ja: CityGML への変換}
rules:
  - id: plateau.idm.rooms
    severity: error
    title: {en: An LOD4 model has rooms, ja: LOD4 のモデルに部屋がある}
    heading: {en: The model has no rooms, ja: モデルに部屋がありません}
    remedy: model
    harm: all
    source: IDM 5.3, rows 5, 6, 10 and 18
    when: $needs_rooms
    require:
      IfcSpace: {count: {min: 1}, expected: {en: at least one room, ja: 1 つ以上の部屋}}
    message:
      en: The model has no rooms (IfcSpace), so it cannot become LOD4.
      ja: モデルに部屋（IfcSpace）がないため、LOD4 に変換できません。
    why:
      en: LOD4's rooms and its interior wall, floor and ceiling surfaces are all made from IfcSpace.
      ja: LOD4 の部屋、内壁面、床面、天井面は、すべて IfcSpace から作られます。
    how_to_fix:
      en: >-
        Place rooms (zones in Archicad) and include them in the export. When Revit exports only what a view shows, tick
        "Export rooms, areas and spaces in 3D views". If only the exterior is wanted, check with --mvd plateau-lod3.
      ja: >-
        部屋（Archicad ではゾーン）を配置し、書き出しの対象に含めてください。Revit でビューに表示されている要素だけを書き出す場合は、3D ビューの部屋を書き出すオプションをオンにします。外観だけでよい場合は --mvd plateau-lod3 で検査してください。
    cases:
      fail: [{remove: [IfcSpace]}]
      not_applicable: [{remove: [IfcSpace], parameters: {needs_rooms: false}}]

  - id: plateau.idm.elements
    severity: error
    title: {en: The model has an element that converts, ja: 変換できる要素がモデルにある}
    heading: {en: No element would convert, ja: 変換できる要素がありません}
    remedy: model
    harm: all
    source: IDM 5.3
    note:
      en: Rooms alone are not a building, as every level of detail needs the outside.
      ja: どの LOD にも外形が必要なため、部屋だけでは建物になりません。
    select: IfcProject
    check: converts
    with: &table {rows: [$conversion, $slab_roofs], level: $lod, apart: $converted_apart, indoor: {check: inside_room}}
    message:
      en: The model has no wall, roof, slab or other element that ${lod} converts.
      ja: モデルに、${lod} で変換される壁・屋根・スラブなどの要素がありません。
    why:
      en: The building would have no shape in the city model.
      ja: 3D 都市モデルで、建物が形状を持たなくなります。
    how_to_fix:
      en: Export the whole architectural model. Check that no view filter, phase or class mapping leaves its elements out.
      ja: 意匠モデル全体を書き出してください。ビューのフィルタ、フェーズ、クラスのマッピングで要素が除外されていないか確認します。
    cases:
      fail:
        - {name: only rooms, remove: [IfcElement]}
        - {name: nothing at all, remove: [IfcElement, IfcSpace], parameters: {lod: LOD3, needs_rooms: false}}
        - {name: no shapes, set: {IfcElement.Representation: null}, found: with no solid}
        - {name: only furniture, remove: ["IfcElement[not IfcFurnishingElement]"]}
      pass: [{remove: ["IfcElement[not IfcWall]"]}]

  - id: plateau.idm.walls
    severity: warning
    title: {en: The building has outer walls, ja: 建物に外壁がある}
    heading: {en: The building would have no outer walls, ja: 建物の外壁面が作られません}
    remedy: model
    harm: lost
    source: IDM 5.3, rows 7 and 17
    select: IfcBuilding
    check: converts
    with: {<<: *table, to: WallSurface, among: {type: [IfcWall, IfcCurtainWall]}}
    message:
      en: No wall or curtain wall of this building becomes a WallSurface.
      ja: この建物には、WallSurface（外壁面）になる壁やカーテンウォールがありません。
    why:
      en: The outside of the building is made from its outdoor walls. Without them it is open on all sides.
      ja: 建物の外観は屋外の壁から作られます。壁がないと、側面のない建物になります。
    how_to_fix:
      en: Export the outer walls as IfcWall or IfcCurtainWall, with solids. Leave out a room that encloses the whole building.
      ja: 外壁を、ソリッドを持つ IfcWall または IfcCurtainWall として書き出してください。建物全体を覆う部屋は書き出しの対象から外します。
    cases:
      fail:
        - {name: only a partition is left, remove: [IfcWallStandardCase, IfcCurtainWall]}
        - {remove: [IfcCurtainWall], set: {IfcWall.Representation: null}}
      pass: [{remove: [IfcWall]}]

  - id: plateau.idm.roof
    severity: warning
    title: {en: The building has a roof, ja: 建物に屋根がある}
    heading: {en: The building has no roof, ja: 建物に屋根がありません}
    remedy: model
    harm: lost
    source: IDM 5.3, row 13
    note:
      en: ROOF slabs in no IfcRoof count here, as they have a rule of their own.
      ja: IfcRoof に属さない ROOF のスラブには専用のルールがあるため、ここでは屋根として数えます。
    select: IfcBuilding
    check: converts
    with: {<<: *table, to: RoofSurface, among: {any: [{type: IfcRoof}, {type: IfcSlab, predefined_type: ROOF}]}}
    message:
      en: This building has no IfcRoof with a solid, so IDM 5.3 gives it no RoofSurface.
      ja: この建物にはソリッドを持つ IfcRoof がないため、IDM 5.3 では RoofSurface（屋根面）が作られません。
    why: &why_roof
      en: >-
        A converter that follows the IDM makes a RoofSurface only from an IfcRoof, and takes a slab for an outdoor floor.
        `ifccheck convert` also makes one from a slab that covers rooms.
      ja: >-
        IDM に従う変換ツールは IfcRoof だけから RoofSurface を作り、スラブは屋外の床として扱います。`ifccheck convert` は、部屋を覆うスラブからも RoofSurface を作ります。
    how_to_fix:
      en: Model the roof with the roof tool, or export the top slab as IfcRoof (Export to IFC As in Revit, its classification in Archicad).
      ja: 屋根ツールで屋根を作成するか、最上部のスラブを IfcRoof として書き出してください（Revit では IFC の書き出しクラス、Archicad では分類で指定します）。
    cases:
      fail:
        - {remove: [roof, roof_slab, north_roof_slab, canopy]}
        - {name: a roof of floors, remove: [roof, canopy], set: {roof_slab.PredefinedType: FLOOR, north_roof_slab.PredefinedType: FLOOR}}
        - {name: only a canopy, remove: [roof, roof_slab, north_roof_slab]}
      pass: [{remove: [roof]}]

  - id: plateau.idm.roof-slab
    severity: warning
    title: {en: A roof slab is a part of a roof, ja: 屋根スラブが屋根（IfcRoof）の子要素である}
    heading: {en: Roof slabs are in no IfcRoof, ja: 屋根スラブが IfcRoof に属していません}
    remedy: auto
    remedies: [{where: {parent: {present: true}}, remedy: model}]
    harm: lost
    source: IDM 5.3, rows 11 and 13
    note:
      en: A canopy is correctly a BuildingInstallation, so a ROOF slab that lies over no room passes.
      ja: ひさしは BuildingInstallation になるのが正しいため、下に部屋のない ROOF のスラブは合格です。
    select: IfcSlab
    check: roof_in_assembly
    why: *why_roof
    how_to_fix:
      en: "Run `ifccheck fix MODEL --auto -o fixed.ifc`, which puts the slabs into an IfcRoof. Or export the roof as IfcRoof."
      ja: "`ifccheck fix MODEL --auto -o fixed.ifc` で、スラブを IfcRoof にまとめられます。屋根を IfcRoof として書き出しても構いません。"
    cases:
      fail: [{remove: [roof]}, {remove: [roof, IfcSpace]}, {name: half of the roof, set: {roof_parts.RelatedObjects: [{ref: roof_slab}]}}]
      pass: [{name: a canopy in a model with no rooms, remove: [IfcSpace]}]

conditions:
  # Some level of detail takes it. Reinforcement and services can be most of a file, and are not worth meshing.
  convertible:
    any:
      - type: &convertible_classes
          [IfcSite, IfcSpace, IfcWall, IfcCurtainWall, IfcWindow, IfcDoor, IfcOpeningElement, IfcSlab, IfcRoof, IfcCovering,
           IfcColumn, IfcBeam, IfcPlate, IfcRailing, IfcRamp, IfcRampFlight, IfcStair, IfcStairFlight,
           IfcBuildingElementProxy, IfcTransportElement, IfcFurnishingElement]
      - not: {type: IfcReinforcingElement}
        repeat(parent)[IfcElement]: {any: {type: *convertible_classes}}

tables:
  # The table of IDM 5.3. It has no LOD3 column: LOD3 is read from 2.2 as LOD4.0 without what is made from rooms.
  # Indoor means inside an IfcSpace (its note 3). Row 34 is counted through the windows and doors of rows 8 and 9.
  conversion:
    - {row: 1, from: [IfcProject], to: CityModel, levels: [LOD3, LOD4.0, LOD4.1, LOD4.2]}
    - {row: 2, from: [IfcSite], to: LandUse, levels: [LOD3, LOD4.0, LOD4.1, LOD4.2]}
    - {row: 3, from: [IfcBuilding], to: Building, levels: [LOD3, LOD4.0, LOD4.1, LOD4.2]}
    - {row: 4, from: [IfcBuildingStorey], to: CityObjectGroup, levels: [LOD3, LOD4.0, LOD4.1, LOD4.2]}
    - {row: 5, from: [IfcSpace], to: Room, levels: [LOD4.0, LOD4.1, LOD4.2]}
    - {row: 6, from: [IfcSpace], to: InteriorWallSurface, levels: [LOD4.0, LOD4.1, LOD4.2]}
    - {row: 7, from: [IfcWall], place: outdoor, to: WallSurface, levels: [LOD3, LOD4.0, LOD4.1, LOD4.2]}
    - {row: 8, from: [IfcWindow], to: Window, levels: [LOD3, LOD4.0, LOD4.1, LOD4.2]}
    - {row: 9, from: [IfcDoor], to: Door, levels: [LOD3, LOD4.0, LOD4.1, LOD4.2]}
    - {row: 10, from: [IfcSpace], to: FloorSurface, levels: [LOD4.0, LOD4.1, LOD4.2]}
    - {row: 11, from: [IfcSlab], place: outdoor, slabs: [floor], to: OuterFloorSurface, levels: [LOD3, LOD4.0, LOD4.1, LOD4.2]}
    - {row: 12, from: [IfcSlab], place: outdoor, to: BuildingInstallation, levels: [LOD3, LOD4.0, LOD4.1, LOD4.2]}
    - {row: 13, from: [IfcRoof], to: RoofSurface, levels: [LOD3, LOD4.0, LOD4.1, LOD4.2]}
    - {row: 14, from: [IfcRoof], to: BuildingInstallation, levels: [LOD3, LOD4.0, LOD4.1, LOD4.2]}
    - {row: 15, from: [IfcColumn], place: indoor, to: IntBuildingInstallation, levels: [LOD4.1, LOD4.2]}
    - {row: 16, from: [IfcColumn], place: outdoor, to: BuildingInstallation, levels: [LOD3, LOD4.0, LOD4.1, LOD4.2]}
    - {row: 17, from: [IfcCurtainWall], to: WallSurface, levels: [LOD3, LOD4.0, LOD4.1, LOD4.2]}
    - {row: 18, from: [IfcSpace], to: CeilingSurface, levels: [LOD4.0, LOD4.1, LOD4.2]}
    - {row: 19, from: [IfcPlate], place: indoor, to: IntBuildingInstallation, levels: [LOD4.2]}
    - {row: 20, from: [IfcPlate], place: outdoor, to: BuildingInstallation, levels: [LOD4.2]}
    - {row: 21, from: [IfcRailing], place: indoor, to: IntBuildingInstallation, levels: [LOD4.2]}
    - {row: 22, from: [IfcRailing], place: outdoor, to: BuildingInstallation, levels: [LOD4.2]}
    - {row: 23, from: [IfcRamp, IfcRampFlight], place: indoor, to: IntBuildingInstallation, levels: [LOD4.1, LOD4.2]}
    - {row: 24, from: [IfcRamp, IfcRampFlight], place: outdoor, to: BuildingInstallation, levels: [LOD3, LOD4.0, LOD4.1, LOD4.2]}
    - {row: 25, from: [IfcStair, IfcStairFlight], place: indoor, to: IntBuildingInstallation, levels: [LOD4.1, LOD4.2]}
    - {row: 26, from: [IfcStair, IfcStairFlight], place: outdoor, to: BuildingInstallation, levels: [LOD3, LOD4.0, LOD4.1, LOD4.2]}
    - {row: 27, from: [IfcBeam], place: indoor, to: IntBuildingInstallation, levels: [LOD4.2]}
    - {row: 28, from: [IfcBeam], place: outdoor, to: BuildingInstallation, levels: [LOD4.2]}
    - {row: 29, from: [IfcBuildingElementProxy], place: indoor, to: IntBuildingInstallation, levels: [LOD4.1, LOD4.2]}
    - {row: 30, from: [IfcBuildingElementProxy], place: outdoor, to: BuildingInstallation, levels: [LOD3, LOD4.0, LOD4.1, LOD4.2]}
    - {row: 31, from: [IfcTransportElement], place: indoor, to: IntBuildingInstallation, levels: [LOD4.1, LOD4.2]}
    - {row: 32, from: [IfcTransportElement], place: outdoor, to: BuildingInstallation, levels: [LOD3, LOD4.0, LOD4.1, LOD4.2]}
    - {row: 33, from: [IfcFurnishingElement], to: BuildingFurniture, levels: [LOD4.2]}
    - {row: 34, from: [IfcOpeningElement], to: Window or Door, counted: false, levels: [LOD3, LOD4.0, LOD4.1, LOD4.2]}
    - {row: 35, from: [IfcZone], to: CityObjectGroup, levels: [LOD4.2]}

  # Beyond the IDM's table: `ifccheck convert` also makes a roof of a slab that covers the building.
  slab_roofs:
    - {from: [IfcSlab], slabs: [roof], to: RoofSurface, levels: [LOD3, LOD4.0, LOD4.1, LOD4.2]}

  # These become no CityGML class of their own, but their findings keep their severity. The table marks indoor walls,
  # floors and ceilings as part of every LOD4 (rows 6, 10 and 18), and doors are cut in those walls. By its note 3 a
  # partition between two rooms is not even indoor. It leaves IfcCovering out, but item 15 asks for it.
  asked_for_without_a_row:
    - {from: [IfcWall, IfcSlab, IfcCovering], place: indoor, levels: [LOD4.0, LOD4.1, LOD4.2]}
    - {from: [IfcCovering], place: outdoor, levels: [LOD3, LOD4.0, LOD4.1, LOD4.2]}

  # A part is converted with its whole, as a curtain wall's panels are, unless it is of one of these classes.
  converted_apart: [IfcRailing, IfcDoor, IfcWindow]

facts:
  conversion: *table

adjust:
  - rules: [plateau.*]
    # A GlobalId or a position is wrong for the whole file, whatever element shows it.
    except: [plateau.0008.*, plateau.0095.*]
    where:
      check: left_out
      with:
        rows: [$conversion, $asked_for_without_a_row]
        level: $lod
        apart: $converted_apart
        indoor: {check: inside_room}
    severity: info
    note:
      en: ${lod} does not convert this element.
      ja: この要素は ${lod} では変換されません。

  # Exporters cut wall joins with openings, and give each piece of a split wall the openings of all the pieces.
  - rules: [plateau.idm.opening-in-host]
    where: {type: IfcOpeningElement, fillings: {count: 0}}
    severity: info
    note:
      en: No door or window fills this opening.
      ja: この開口には、ドアも窓も入っていません。
