# What the conversion to CityGML needs of the shapes, beyond the sheets of the MVD.
concept: IDM 5.3
parameters:
  # How far rooms may reach into each other.
  room_overlap: 5 mm
  # The widest gap between an element and the rest of its building.
  building_gap: 50 m
  # How far above or below its storey an element may lie.
  storey_gap: 6 m
  # How far a door or a window may be from its opening.
  opening_gap: 300 mm

rules:
  - id: plateau.idm.tessellation
    severity: warning
    title: {en: A shape can be tessellated, ja: 形状をメッシュ化できる}
    heading: {en: A shape cannot be turned into polygons, ja: 形状をメッシュ化できません}
    remedy: model
    harm: lost
    source: IDM 5.3
    select: [IfcElement, IfcSpace, IfcSite]
    where: {is: convertible}
    needs:
      - plateau.0039.volume
      - plateau.0040.volume
      - plateau.0041.volume
      - plateau.0042.volume
      - plateau.0047.transformation
      - plateau.0127.volume
      - plateau.0128.remainder
      - plateau.0129.remainder
    check: tessellates
    same_as: [plateau.0039.crossing, plateau.0127.crossing]
    why:
      en: The converter turns each shape into polygons. One that gives none is missing from the city model.
      ja: 変換ツールは形状をポリゴンにします。ポリゴンにできない形状は、3D 都市モデルから欠落します。
    how_to_fix:
      en: Model the element again with a simpler shape, or export it as a Brep.
      ja: 要素を単純な形状で作り直すか、Brep として出力してください。
    cases:
      fail:
        - {set: {proxy_solid.SweptArea: null}, found: SweptArea is missing}
        - name: cut away by a larger solid
          set: {proxy_body.Items: [{IfcBooleanResult: {Operator: DIFFERENCE, FirstOperand: {ref: proxy_solid}, SecondOperand: {ref: proxy_solid}}}]}
          found: nothing is left
      pass: [{retype: {lift_solid: IfcFacetedBrepWithVoids}, set: {lift_solid.Voids: {ref: partition_shell}}}]

  - id: plateau.idm.surface-only
    severity: warning
    title: {en: An element has a solid, ja: 要素にソリッドがある}
    heading: {en: "An element is only a surface, with no solid", ja: 要素がサーフェスだけで、ソリッドがありません}
    remedy: model
    harm: lost
    source: IDM 5.3
    note:
      en: >-
        The converter takes the shape of a door or a window from its opening, so those may be surfaces. A sheet that
        does not list surfaces gives a finding too. That one says what the MVD permits, and this one what is lost.
      ja: 変換ツールはドアと窓の形状を開口から得るため、ドアと窓は面だけでもかまいません。面を認めていないシートの指摘も別に出ます。そちらは MVD が認める範囲を、このルールは変換で失われるものを示します。
    select: IfcElement
    except: [IfcDoor, IfcWindow, IfcVirtualElement]
    where: {is: convertible}
    check: solid_body
    with: {tolerance: $rounding_floor}
    why:
      en: Surface models are not converted, so the element is missing from the city model.
      ja: サーフェスモデルは変換されないため、この要素は 3D 都市モデルから欠落します。
    how_to_fix:
      en: Give the element a thickness, or close its mesh, so that it is exported as an extrusion or a Brep.
      ja: 要素に厚みを付けるかメッシュを閉じて、押し出し形状または Brep として出力されるようにしてください。
    cases:
      fail:
        - set: {proxy_body.Items: {ref: glass_surface}}
        - {set: {proxy_body.Items: {ref: site_curves}}, found: only curves}
      pass: [{append: {proxy_body.Items: {ref: glass_surface}}}]

  - id: plateau.idm.room-solid
    severity: warning
    title: {en: A room is a closed solid, ja: 部屋が閉じたソリッドである}
    heading: {en: A room is not a closed solid, ja: 部屋が閉じたソリッドではありません}
    remedy: model
    harm: lost
    source: IDM 5.3, rows 5, 6, 10 and 18
    select: IfcSpace
    check: solid_body
    with: {closed: true, tolerance: $rounding_floor}
    same_as: [plateau.0033.closed, plateau.0126.closed]
    why:
      en: The interior walls, floors and ceilings of LOD4 are made from the faces of the room's solid.
      ja: LOD4 の内壁面、床面、天井面は、部屋のソリッドの面から作られます。
    how_to_fix:
      en: >-
        Enclose the room on all sides, give it a height, and export again with rooms as extrusions or Breps. A room that
        slopes or steps is often written as surfaces when its upper limit is not bounded by a slab or a roof.
      ja: 部屋の周囲を閉じて高さを設定し、部屋を押し出し形状または Brep とする設定で出力し直してください。傾斜や段差のある部屋は、上端が床や屋根で区切られているかも確認してください。
    cases:
      fail:
        - {remove: [attic_face], found: 5 open edges}
        - set: {attic_body.Items: [{IfcShellBasedSurfaceModel: {SbsmBoundary: [{ref: attic_shell}]}}]}
          found: IfcShellBasedSurfaceModel

  - id: plateau.idm.room-crossing
    severity: warning
    title: {en: A room does not pass through itself, ja: 部屋の形状が自己交差していない}
    heading: {en: A room passes through itself, ja: 部屋の形状が自己交差しています}
    remedy: model
    harm: shape
    source: IDM 5.3, rows 5, 6, 10 and 18
    select: IfcSpace
    check: simple_body
    with: {depth: $room_overlap}
    same_as: [plateau.0039.crossing, plateau.0127.crossing, plateau.0127.voids, plateau.0033.self-crossing, plateau.0126.self-crossing]
    why:
      en: Such a room has no clear inside, so it is not a valid CityGML solid.
      ja: 自己交差した部屋は内側が決まらず、CityGML では不正な立体になります。
    how_to_fix:
      en: Look at the marked place, and redraw the room's boundary or its upper limit there.
      ja: 示された箇所を確認し、部屋の境界または上端を作り直してください。
    cases:
      fail:
        - {name: a ridge through the floor, set: {"attic_loop.Polygon[3].Coordinates": [7600, 2800, -900]}}
        - {name: two solids, append: {room_body.Items: {ref: lift_solid}}, set: {room_profile.Position.Location.Coordinates: [2500, 3000]}}

  - id: plateau.idm.room-overlap
    severity: warning
    title: {en: Rooms do not overlap, ja: 部屋どうしが重なっていない}
    heading: {en: Rooms overlap, ja: 部屋どうしが重なっています}
    remedy: model
    harm: shape
    source: IDM 5.3, row 5 and note 3
    select: IfcSpace
    check: separate_rooms
    with: {tolerance: $room_overlap}
    why:
      en: The walls and floors made from one room stand inside the other, and what lies in both belongs to two rooms.
      ja: 一方の部屋から作られる壁面や床面がもう一方の部屋の中に現れ、重なる範囲の要素は 2 つの部屋に属してしまいます。
    how_to_fix:
      en: Lower the room's upper limit or move its boundary. Leave areas and zones that cover rooms out of the export.
      ja: 部屋の上端を下げるか、境界を修正してください。部屋を覆うエリアやゾーンは出力の対象から外してください。
    cases:
      fail: [{set: {hall_solid.Depth: 3010}, found: overlaps}]
      pass:
        - {name: touching, set: {hall_solid.Depth: 3000}}
        - {name: within the tolerance, set: {hall_solid.Depth: 3004}}

  - id: plateau.idm.outdoor-room
    severity: warning
    title: {en: No room is outdoors, ja: 屋外の部屋がない}
    heading: {en: A room is marked as outdoors, ja: 屋外の部屋があります}
    remedy: model
    harm: shape
    source: IDM 5.3, row 5
    select: IfcSpace
    require:
      first((InteriorOrExteriorSpace | predefined_type)[self = 'EXTERNAL'], pset(Pset_SpaceCommon).IsExternal[self = true]):
        present: false
        expected: {en: an indoor room, ja: 屋内の部屋}
    message: {en: The room is marked as outdoors., ja: 部屋が屋外として設定されています。}
    why:
      en: The converter takes every room for an interior, so a balcony or a terrace gets walls and a ceiling.
      ja: 変換ツールはすべての部屋を屋内として扱うため、バルコニーやテラスにも壁面と天井面が作られます。
    how_to_fix:
      en: Leave outdoor rooms out of the export. If the room is indoors, mark it so.
      ja: 屋外の部屋は出力の対象から外してください。屋内の部屋であれば、屋内に設定し直してください。
    cases:
      fail: [{set: {room.InteriorOrExteriorSpace: EXTERNAL}}]
      pass: [{set: {room.InteriorOrExteriorSpace: NOTDEFINED}}]

  - id: plateau.idm.fills-opening
    severity: warning
    title: {en: A door or a window fills an opening, ja: ドアと窓が開口に収まっている}
    heading: {en: A door or a window fills no opening, ja: ドアや窓が開口に収まっていません}
    remedy: model
    harm: lost
    source: IDM 5.3, rows 8, 9 and 34
    note:
      en: The parts of a curtain wall have no opening. A leaf or a sash shares the opening of its door or window.
      ja: カーテンウォールの構成要素には開口がなく、戸や障子は建具全体の開口を共有します。
    select: [IfcDoor, IfcWindow]
    where:
      repeat(parent): {none: {type: [IfcCurtainWall, IfcDoor, IfcWindow]}}
    require:
      fills: {present: true, expected: {en: an opening that it fills, ja: この要素が収まる開口}}
    message: {en: It fills no opening., ja: どの開口にも関連付けられていません。}
    why:
      en: The converter takes the shape of a door or a window from its IfcOpeningElement. Without one it is left out.
      ja: 変換ツールは、ドアや窓の形状を開口（IfcOpeningElement）から作ります。開口がないと変換されません。
    how_to_fix:
      en: Place it in a wall or a roof with the door or window tool, so that it cuts its own opening.
      ja: ドアツールや窓ツールで壁または屋根に配置し、開口が作られるようにしてください。
    cases:
      fail: [{remove: [window_fills]}]
      pass: [{remove: [window_fills], append: {curtain_wall_parts.RelatedObjects: {ref: window}}}]

  - id: plateau.idm.opening-in-host
    severity: warning
    title: {en: An opening cuts the element that it voids, ja: 開口が対象の要素と重なっている}
    heading: {en: An opening misses the element that it should cut, ja: 開口が対象の要素から外れています}
    remedy: model
    harm: shape
    source: IDM 5.3, row 34
    select: IfcOpeningElement
    check: opening_cuts_host
    why:
      en: The wall or the slab gets no hole, and the door or the window made from the opening stands apart from it.
      ja: 壁や床に穴があかず、開口から作られるドアや窓が離れた位置に置かれます。
    how_to_fix:
      en: Move the opening, or its door or window, back into its host. Delete an opening that is left over.
      ja: 開口（またはドアや窓）を対象の要素の中に戻してください。不要になった開口は削除してください。
    cases:
      fail:
        - {set: {opening_axes.Location.Coordinates: [600, 250, 1000]}, found: 50 mm away}
        - {set: {opening_axes.Location.Coordinates: [600, 200, 1000]}, found: only touches}
      pass: [{set: {opening_axes.Location.Coordinates: [600, 198, 1000]}}]

  - id: plateau.idm.in-opening
    severity: warning
    title: {en: A door or a window lies in its opening, ja: ドアと窓が開口の位置にある}
    heading: {en: A door or a window is away from its opening, ja: ドアや窓が開口から離れています}
    remedy: model
    harm: shape
    source: IDM 5.3, rows 8, 9 and 34
    select: [IfcDoor, IfcWindow]
    check: in_opening
    with: {distance: $opening_gap}
    why:
      en: The converter takes its shape from the opening, so in the city model it is not where the model shows it.
      ja: 変換ツールは形状を開口から作るため、3D 都市モデルでは、モデルで見えている位置とは別の場所に置かれます。
    how_to_fix:
      en: Place the door or the window in its wall again. Check that its family or object has its shape at its opening.
      ja: ドアや窓を壁に配置し直してください。ファミリやオブジェクトの形状が開口の位置にあるかも確認します。
    cases:
      fail:
        - {set: {door_axes.Location: {IfcCartesianPoint: {Coordinates: [2000, 0, 0]}}}, found: 1.1 m away}
        - {set: {window_axes.Location: {IfcCartesianPoint: {Coordinates: [0, -900, 0]}}}}
      pass: [{name: hung in front of the wall, set: {door_axes.Location: {IfcCartesianPoint: {Coordinates: [0, -200, 0]}}}}]

  - id: plateau.idm.storey-elevation
    severity: warning
    title: {en: A storey's Elevation agrees with its placement, ja: 階の高さ（Elevation）が配置と一致している}
    heading: {en: A storey's Elevation disagrees with its placement, ja: 階の高さ（Elevation）が配置と食い違っています}
    remedy: model
    source: IDM 5.3, row 4
    note:
      en: IFC measures Elevation from the building. Some exporters measure it from the origin, which is accepted too.
      ja: IFC の Elevation は建物を基準とします。原点を基準とする書き出しソフトもあり、それも合格とします。
    select: IfcBuildingStorey
    check: storey_elevation
    with: {tolerance: 1 mm}
    why:
      en: The shapes follow the placement and the attribute follows Elevation, so the city model contradicts itself.
      ja: 形状は配置に、属性は Elevation に従うため、3D 都市モデルの中で階の高さが食い違います。
    how_to_fix:
      en: Measure all levels from the same base point as the export uses, and export again.
      ja: すべての階の高さの基準を、出力に使う基準点にそろえて、出力し直してください。
    cases:
      fail: [{set: {upper.Elevation: 3002}, found: differ by 2 mm}]
      pass: [{set: {upper.Elevation: 3000.9}}]
      not_applicable: [{set: {IfcBuildingStorey.Elevation: null}}]

  - id: plateau.idm.far-element
    severity: warning
    title: {en: An element lies with the rest of its building, ja: 要素が建物から離れていない}
    heading: {en: An element is far from the rest of its building, ja: 要素が建物から離れています}
    remedy: model
    harm: shape
    source: IDM 5.3, row 3
    select: [IfcElement, IfcSpace]
    except: [IfcOpeningElement]
    where: {is: convertible}
    check: near_building
    with: {distance: $building_gap, among: {not: {type: [IfcReinforcingElement, IfcDistributionElement]}}}
    why:
      en: It appears on someone else's land in the city model, and stretches the building's extent.
      ja: 3D 都市モデルでは別の敷地に現れ、建物の範囲も不当に広がります。
    how_to_fix:
      en: Delete the element, or move it back. Zooming to the extents of a 3D view shows where it is.
      ja: 離れた要素を削除するか、元の位置に戻してください。3D ビューで全体表示にすると見つけられます。
    cases:
      fail: [{set: {proxy_axes.Location.Coordinates: [62000, 0, 0]}}]
      pass: [{set: {proxy_axes.Location.Coordinates: [55000, 0, 0]}}]

  - id: plateau.idm.far-from-storey
    severity: warning
    title: {en: An element lies at the height of its storey, ja: 要素が所属する階の高さにある}
    heading: {en: An element is far above or below its storey, ja: 要素が所属する階の高さから離れています}
    remedy: model
    harm: shape
    source: IDM 5.3, row 4
    note:
      en: A part goes with its whole, and an opening with its host.
      ja: 構成要素はその親要素に、開口はそれが開けられた要素に従います。
    select: [IfcElement, IfcSpace]
    except: [IfcOpeningElement]
    where: {"parent[IfcElement]": {count: 0}, is: convertible}
    check: near_storey
    with: {distance: $storey_gap}
    same_as: [plateau.idm.far-element]
    why:
      en: Either it floats or is buried in the city model, or it is shown with a storey that it is not on.
      ja: 3D 都市モデルで宙に浮いたり地中に埋まったりするか、実際とは別の階の要素として表示されます。
    how_to_fix:
      en: Fix its offset from its level, or give it the level (Revit) or home story (Archicad) that it stands on.
      ja: レベルからのオフセットを直すか、実際の高さに合ったレベル（Revit）または配置フロア（Archicad）に変更してください。
    cases:
      fail:
        - {set: {proxy_axes.Location.Coordinates: [8200, 3000, 12000]}, found: 12 m above}
        - {set: {room_axes.Location.Coordinates: [4050, 200, -12000]}, found: below}
      pass: [{set: {proxy_axes.Location.Coordinates: [8200, 3000, 5000]}}]
