# The IDM's exchange requirements (chapter 5). The values that 5.3 lists for a class are beside that class's sheets.
concept: IDM 5.1
title: {en: IFC version, ja: IFCのバージョン}
rules:
  - id: plateau.idm.schema
    severity: error
    title: {en: The file is IFC2X3, ja: ファイルがIFC2X3である}
    note: In any other schema, the rules that depend on IFC2X3 are not checked, and the rest still run.
    require:
      schema_family: IFC2X3
    message:
      en: The MVD requires IFC2X3, and this file is {found}.
      ja: このMVDはIFC2X3を必須としていますが、このファイルは{found}です。
    why:
      en: The IDM and every concept sheet are written for IFC2x3 TC1, and the conversion to CityGML reads that schema.
      ja: IDMとすべてのコンセプトはIFC2x3 TC1を前提としており、CityGMLへの変換もこのスキーマを読み込みます。
    how_to_fix:
      en: >-
        Export again as IFC 2x3 Coordination View 2.0. In Revit it is a setup under File > Export > IFC; in Archicad,
        the schema and model view of the export translator.
      ja: >-
        「IFC 2x3 Coordination View 2.0」で書き出し直してください。Revitでは［ファイル］>［書き出し］>［IFC］の設定で、Archicadではエクスポート用変換設定のスキーマとモデルビュー定義で選びます。
    cases:
      fail: [{schema: IFC4, data: "#1=IFCCARTESIANPOINT((0.,0.,0.));", found: IFC4}]
---
concept: IDM 5.3
title: {en: Conversion to CityGML, ja: CityGMLへの変換}
rules:
  - id: plateau.idm.rooms
    severity: error
    title: {en: An LOD4 model has rooms, ja: LOD4のモデルに部屋がある}
    source: IDM 5.3, rows 5, 6, 10 and 18
    when: $needs_rooms
    require:
      IfcSpace: {count: {min: 1}}
    message:
      en: The model has no rooms (IfcSpace), so it cannot become LOD4.
      ja: モデルに部屋（IfcSpace）がないため、LOD4に変換できません。
    why:
      en: LOD4's rooms and its interior wall, floor and ceiling surfaces are all made from IfcSpace.
      ja: LOD4の部屋、内壁面、床面、天井面は、すべてIfcSpaceから作られます。
    how_to_fix:
      en: >-
        Place rooms (zones in Archicad) and include them in the export. When Revit exports only what a view shows, tick
        "Export rooms, areas and spaces in 3D views". If only the exterior is wanted, check with --mvd plateau-lod3.
      ja: >-
        部屋（Archicadではゾーン）を配置し、書き出しの対象に含めてください。Revitでビューに表示されている要素だけを書き出す場合は、3Dビューの部屋を書き出すオプションをオンにします。外観だけでよい場合は --mvd plateau-lod3 でチェックしてください。
    cases:
      fail: [{remove: [IfcSpace]}]
      not_applicable: [{remove: [IfcSpace], parameters: {needs_rooms: false}}]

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
  conversion:
    rows: [$conversion, $slab_roofs]
    level: $lod
    apart: $converted_apart
    indoor: {check: inside_room}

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
      ja: この要素は${lod}では変換されません。
