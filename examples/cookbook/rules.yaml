concept: cookbook
title: {en: Company rules, ja: 社内基準}
table_files: {wall_types: wall_types.csv}
rules:
  - id: cookbook.fire-door
    title: {en: A door in a fire-rated wall has a FireRating, ja: 耐火壁のドアに耐火等級がある}
    select: IfcDoor
    where:
      fills.voided.pset(Pset_WallCommon).FireRating: {present: true}
    require:
      pset(Pset_DoorCommon).FireRating: {present: true}
    cases:
      fail:
        - remove: door.pset(Pset_DoorCommon).FireRating
        - set: {upper_wall.pset(Pset_WallCommon).FireRating: 60}
      not_applicable:
        - set: {wall.pset(Pset_WallCommon).FireRating: null}

  - id: cookbook.room-number.unique
    title: {en: A room's number is unique on its storey, ja: 部屋番号が階の中で重複しない}
    select: IfcSpace
    require:
      Name: {unique: {per: storey}}
    cases:
      fail: [{set: {next_room.Name: 1F-01}}]
      pass: [{set: {upper_room.Name: 1F-01}}]

  - id: cookbook.room-number.storey
    title: {en: A room's number starts with its storey's name, ja: 部屋番号が階名で始まる}
    select: IfcSpace
    require:
      Name: {starts_with: {path: storey.Name}}
    cases:
      fail: [{set: {room.Name: 2F-02}}, {set: {room.Name: 101}}]

  - id: cookbook.room-area
    title: {en: A room's stated area is within 2 % of its shape's, ja: 部屋の面積と形状の差が 2 % 以内である}
    select: IfcSpace
    require:
      quantity(NetFloorArea): {equals: {path: measured_area}, tolerance: 2 %}
    cases:
      fail: [{set: {room.quantity(NetFloorArea): 20.5 m2}}]
      pass: [{set: {room.quantity(NetFloorArea): 20.4 m2}}]

  - id: cookbook.ceiling
    title: {en: A ceiling is at least 2.1 m high, ja: 天井の高さが 2.1 m 以上である}
    select: IfcSpace
    require:
      mean_height: {range: {min: 2.1 m}}
    cases:
      fail: [{set: {room.shape.items.Depth: 2099 mm}}]
      pass: [{set: {room.shape.items.Depth: 2100 mm}}]

  - id: cookbook.room-door
    title: {en: Every room has a door, ja: すべての部屋にドアがある}
    select: IfcSpace
    require:
      doors: {present: true}
    cases:
      fail:
        - remove: upper_door
        - name: a door past the room's corner
          set: {upper_door.ObjectPlacement.RelativePlacement.Location.Coordinates: [0, 2960, 3000]}
      pass:
        - name: a space boundary alone
          remove: upper_door
          add:
            boundary:
              IfcRelSpaceBoundary:
                RelatingSpace: {ref: upper_room}
                RelatedBuildingElement: {ref: door}
                PhysicalOrVirtualBoundary: PHYSICAL
                InternalOrExternalBoundary: INTERNAL

  - id: cookbook.duplicates
    title: {en: No two elements of one class stand in the same place, ja: 同じクラスの要素が同じ位置に重ならない}
    select: IfcElement
    except: IfcOpeningElement
    require:
      duplicates: {present: false}
    cases:
      fail:
        - set: {upper_wall.ObjectPlacement.RelativePlacement.Location.Coordinates: [2, 0, 0]}
      pass:
        - set: {upper_wall.ObjectPlacement.RelativePlacement.Location.Coordinates: [200, 0, 0]}

  - id: cookbook.wall-type
    title: {en: A wall's type is in the table, ja: 壁のタイプが一覧表にある}
    select: IfcWall
    require:
      type.Name: {one_of: {table: wall_types}}
    cases:
      fail: [{set: {wall.type.Name: RC250}}, {remove: wall.type}]
      pass: [{set: {wall.type.Name: 軽鉄間仕切}}]

  - id: cookbook.wall-materials
    title: {en: A wall's materials are in the list, ja: 壁の材料が一覧にある}
    select: IfcWall
    require:
      materials.Name: [Concrete, Plaster, コンクリート, 石こうボード]
    cases:
      fail:
        - set: {"wall.materials[1].Name": Asbestos}
        - remove: upper_wall.referrers[IfcRelAssociatesMaterial]

  - id: cookbook.wall-code
    title: {en: A wall has a classification code, ja: 壁に分類コードがある}
    select: IfcWall
    require:
      classification_code: {present: true}
    cases:
      fail: [{set: {wall.classification.Identification: null}}]

  - id: cookbook.riser
    title: {en: A riser is at most 180 mm, ja: 蹴上げが 180 mm 以下である}
    select: IfcStairFlight
    require:
      first(pset(Pset_StairFlightCommon).RiserHeight, RiserHeight): {range: {max: 180 mm}}
    cases:
      fail: [{set: {flight.pset(Pset_StairFlightCommon).RiserHeight: 181 mm}}]
      pass: [{set: {flight.pset(Pset_StairFlightCommon).RiserHeight: 180 mm}}]

  - id: cookbook.storey-area
    title: {en: A storey's rooms sum to under 500 m², ja: 階の部屋の面積の合計が 500 m² 未満である}
    select: IfcBuildingStorey[parts[IfcSpace]]
    require:
      parts[IfcSpace].measured_area: {sum: {below: 500 m2}}
    cases:
      fail: [{set: {room.shape.items.SweptArea.YDim: 120 m}}]
      pass: [{set: {room.shape.items.SweptArea.YDim: 119 m}}]
