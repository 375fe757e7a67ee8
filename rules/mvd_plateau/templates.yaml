# What many sheets say alike. A template's `id` is the sheet's number, and its `of` is a row of `objects`.
tables:
  objects:
    site: {class: IfcSite, handle: site, word: {en: site, ja: 敷地}}
    building: {class: IfcBuilding, handle: building, word: {en: building, ja: 建物}}
    storey: {class: IfcBuildingStorey, handle: storey, word: {en: storey, ja: 階}}
    room: {class: IfcSpace, handle: room, word: {en: room, ja: 部屋}}
    proxy: {class: IfcBuildingElementProxy, handle: proxy, word: {en: proxy element, ja: 建物要素代理オブジェクト}}
    wall: {class: IfcWall, handle: wall, word: {en: wall, ja: 壁}}
    curtain_wall: {class: IfcCurtainWall, handle: curtain_wall, word: {en: curtain wall, ja: カーテンウォール}}
    window: {class: IfcWindow, handle: window, word: {en: window, ja: 窓}}
    door: {class: IfcDoor, handle: door, word: {en: door, ja: ドア}}
    slab: {class: IfcSlab, handle: slab, word: {en: slab, ja: スラブ}}
    column: {class: IfcColumn, handle: column, word: {en: column, ja: 柱}}
    opening: {class: IfcOpeningElement, handle: opening, word: {en: opening, ja: 開口}}
    stair: {class: IfcStair, handle: stair, word: {en: stair, ja: 階段}}
    roof: {class: IfcRoof, handle: roof, word: {en: roof, ja: 屋根}}
    transport: {class: IfcTransportElement, handle: lift, word: {en: lift or escalator, ja: 搬送装置}}
    covering: {class: IfcCovering, handle: covering, word: {en: covering, ja: 天井・仕上げ材}}
    ramp: {class: IfcRamp, handle: ramp, word: {en: ramp, ja: スロープ}}

  exporter_fault:
    en: >-
      The exporter writes this, not the modeller. Export again as IFC 2x3 Coordination View 2.0 with an up-to-date
      exporter. If the finding stays, send it to the program's maker.
    ja: >-
      これはモデルの入力ではなく、書き出しソフトが出力する内容です。最新の書き出し機能を使い、「IFC 2x3 Coordination View 2.0」で書き出し直してください。解消しない場合は、この指摘をソフトの開発元に伝えてください。

  fix_auto:
    en: "The exporter writes this, not the modeller. Run: `ifccheck fix MODEL --auto -o fixed.ifc`"
    ja: これはモデルの入力ではなく、書き出しソフトが出力する内容です。`ifccheck fix MODEL --auto -o fixed.ifc` で修正できます。

  fix_auto_or_export:
    en: >-
      The exporter writes this, not the modeller. `ifccheck fix MODEL --auto -o fixed.ifc` fixes the usual forms. If the
      finding stays, export again as IFC 2x3 Coordination View 2.0 with an up-to-date exporter.
    ja: >-
      これはモデルの入力ではなく、書き出しソフトが出力する内容です。多くは `ifccheck fix MODEL --auto -o fixed.ifc` で修正できます。解消しない場合は、最新の書き出し機能を使い、「IFC 2x3 Coordination View 2.0」で書き出し直してください。

  fix_name:
    en: >-
      `ifccheck fix MODEL --auto -o fixed.ifc` names it after its type, or its class and tag. To choose the name yourself,
      fill in or remove the IfcName parameter in Revit, or fill in the element's ID in Archicad.
    ja: >-
      `ifccheck fix MODEL --auto -o fixed.ifc` で、タイプ名（なければクラス名と番号）を名称に設定できます。自分で決める場合は、Revit では IfcName パラメーターに値を入力するかパラメーターを外し、Archicad では要素の ID を入力してください。

  fix_placement:
    en: >-
      Check what it belongs to (its level in Revit, its home story in Archicad) and export again from the authoring tool.
      Programs that merge or optimise IFC files often break this link.
    ja: >-
      所属先（Revit ではレベル、Archicad では配置フロア）を確認し、BIM ソフトから書き出し直してください。IFC ファイルを結合・最適化するツールは、この関係を壊すことがあります。

  fix_filling_placement:
    en: >-
      Put it on the same storey as its wall. If the wall spans storeys, split it at each (in Revit's export setup, "Split
      walls, columns, ducts by level"). Otherwise export again from the authoring tool.
    ja: >-
      ホストの壁と同じ階に所属させてください。壁が複数の階にまたがる場合は、階ごとに分割します（Revit では書き出し設定で、壁をレベルごとに分割できます）。どちらでもなければ、BIM ソフトから書き出し直してください。

  relationship_name:
    note:
      en: The sheet marks it required, but most exporters leave it out and nothing reads it, so it is a warning.
      ja: シートでは必須ですが、多くの書き出しソフトが書き出さず、読み取るものもないため、警告とします。
    why:
      en: The MVD requires a Name on this relationship. Few exporters write one, and the shapes do not depend on it.
      ja: MVD はこの関係オブジェクトの Name を必須としています。出力するソフトは少なく、形状には影響しません。
    fix:
      en: "Authoring tools have no setting for it. Run: `ifccheck fix MODEL --auto -o fixed.ifc`"
      ja: BIM ソフトには設定項目がありません。`ifccheck fix MODEL --auto -o fixed.ifc` で設定できます。

  contained_part:
    message:
      en: This part is contained in the spatial structure, where only its whole may be.
      ja: この子要素は空間構造に直接所属しています。所属できるのは親要素だけです。
    why:
      en: A part that is reached both through its whole and through a storey is converted twice.
      ja: 親要素と階の両方からたどれる子要素は、二重に変換されます。
    fix:
      en: "Run `ifccheck fix MODEL --auto -o fixed.ifc`, or export the whole as a single element."
      ja: "`ifccheck fix MODEL --auto -o fixed.ifc` を実行するか、親要素を単一の要素として書き出してください。"

conditions:
  axes_in_3d:
    type: IfcAxis2Placement3D
    Location.Coordinates: {count: 3, expected: {en: 3 coordinates, ja: 3 個の座標値}}
    Axis: {if_present: true, DirectionRatios: {count: 3, expected: {en: 3 components, ja: 3 個の成分}}}
    RefDirection: {if_present: true, DirectionRatios: {count: 3, expected: {en: 3 components, ja: 3 個の成分}}}

templates:
  named:
    arguments: [id, of]
    defaults: {fix: $fix_name, remedy: auto, flags: [], same_as: []}
    rules:
      - id: plateau.${id}.name
        severity: error
        title: {en: "Each ${of.word} has a name", ja: "${of.word}に名称がある"}
        heading: {en: "The ${of.word} has no name", ja: "${of.word}に名称がありません"}
        remedy: $remedy
        fix: $flags
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3
        select: $of.class
        require:
          Name: {present: true}
        same_as: $same_as
        message: {en: "The ${of.word} has no Name.", ja: "${of.word}に名称（Name）がありません。"}
        why:
          en: The MVD requires it. It is how people tell one ${of.word} from another in the city model.
          ja: MVD の必須項目です。3D 都市モデルでは、この名称で${of.word}を見分けます。
        how_to_fix: $fix
        cases:
          fail: [{set: {"${of.handle}.Name": null}}, {set: {"${of.handle}.Name": "　"}}]

  # A value that IDM 5.3 lists and the sheet leaves optional.
  wanted:
    arguments: [id, what, of, word, path, fix, fail]
    defaults: {schemas: [IFC2X3, IFC4, IFC4X3], needs: [], same_as: [], short: $word}
    rules:
      - id: plateau.${id}.${what}
        severity: info
        title: {en: "Each ${of.word} has its ${word}", ja: "${of.word}に${word}がある"}
        heading: {en: "The ${of.word} has no ${short}", ja: "${of.word}に${short}がありません"}
        remedy: model
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3; IDM 5.3
        schemas: $schemas
        select: $of.class
        needs: $needs
        require:
          ${path}: {present: true, none_of: NOTDEFINED, expected: $word}
        same_as: $same_as
        message: {en: "The ${of.word} has no ${word}.", ja: "${of.word}に${word}がありません。"}
        why:
          en: The IDM lists it among the values that the city model copies. The MVD leaves it optional.
          ja: IDM が 3D 都市モデルに引き継ぐ情報として挙げています。MVD では任意の項目です。
        how_to_fix: $fix
        cases:
          fail: [$fail]

  tagged:
    arguments: [id, of]
    rules:
      - use: wanted
        with:
          id: $id
          what: tag
          of: $of
          word: {en: number (Tag), ja: 番号（Tag）}
          path: Tag
          fix:
            en: Fill in the IfcTag parameter in Revit, or the Tag attribute in Archicad's IFC properties.
            ja: Revit では IfcTag パラメーターを、Archicad では IFC プロパティの Tag 属性を入力してください。
          fail: {set: {"${of.handle}.Tag": null}}

  typed:
    arguments: [id, of, attribute]
    rules:
      - use: wanted
        with:
          id: $id
          what: type
          of: $of
          word: {en: "kind (${attribute})", ja: "種類（${attribute}）"}
          path: "first(type.PredefinedType[self != 'NOTDEFINED'], ${attribute})"
          schemas: [IFC2X3]
          same_as: [ifc.schema.required]
          fix:
            en: Choose its kind, as IFC Predefined Type in Revit or through its classification in Archicad.
            ja: Revit では IFC の定義済みタイプで、Archicad では分類で種類を指定してください。
          fail: {set: {"${of.handle}.${attribute}": NOTDEFINED}}

  placed:
    arguments: [id, of]
    defaults:
      upper: {en: "its storey, or on its host or whole", ja: 所属する階（またはホスト・親要素）}
      directly: false
      needs: [plateau.0016.once, plateau.0016.opening]
      wrong: {ref: site_placement}
      also: []
      also_wrong: []
      fix: $fix_placement
    rules:
      - id: plateau.${id}.placement
        severity: warning
        title: {en: "Each ${of.word} has a local placement in 3D", ja: "${of.word}に 3 次元のローカル配置がある"}
        heading: {en: "The ${of.word} has no local placement in 3D", ja: "${of.word}に 3 次元のローカル配置がありません"}
        remedy: exporter
        harm: shape
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3
        select: $of.class
        require:
          ObjectPlacement:
            type: IfcLocalPlacement
            RelativePlacement: {if_present: true, is: axes_in_3d}
        same_as: [ifc.where.IfcProduct.WR1, ifc.where.IfcAxis2Placement3D.WR1]
        message:
          en: The ${of.word} has no local placement (IfcLocalPlacement) in 3D.
          ja: ${of.word}に 3 次元のローカル配置（IfcLocalPlacement）がありません。
        why:
          en: The position of the ${of.word} is worked out from a chain of IfcLocalPlacement, and from nothing else.
          ja: ${of.word}の位置は、IfcLocalPlacement の連鎖だけから求められます。
        how_to_fix: $exporter_fault
        cases:
          fail: [{set: {"${of.handle}.ObjectPlacement": null}}, {retype: {"${of.handle}_axes": IfcAxis2Placement2D}}]

      - id: plateau.${id}.relative-to
        severity: warning
        title: {en: "Each ${of.word} is placed on ${upper}", ja: "${of.word}が${upper}を基準に配置されている"}
        heading: {en: "The ${of.word} is placed on the wrong object", ja: "${of.word}の配置の基準が正しくありません"}
        remedy: model
        harm: none
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3; CV-2x3-143
        select: $of.class
        needs: $needs
        check: placed_on
        with: {directly: $directly}
        why:
          en: >-
            The tree of placements has to match the spatial tree. Otherwise the ${of.word} stays behind when what it
            belongs to is moved.
          ja: 配置の階層は空間構造の階層と一致している必要があります。一致しないと、上位の座標系を動かしたときに${of.word}が取り残されます。
        how_to_fix: $fix
        cases:
          fail: [{set: {"${of.handle}_placement.PlacementRelTo": $wrong}}, $also_wrong]
          pass: $also

  # Slabs, doors and other parts with a placement sheet of their own are judged there.
  placed_with_parts:
    arguments: [id, of, part]
    rules:
      - use: placed
        with: {id: $id, of: $of}
      - id: plateau.${id}.part-relative-to
        severity: warning
        title:
          en: The parts of a ${of.word} are placed on it, or on its storey
          ja: ${of.word}の子要素が親要素または所属する階を基準に配置されている
        heading: {en: "A part of a ${of.word} is placed on the wrong object", ja: "${of.word}の子要素の配置の基準が正しくありません"}
        remedy: model
        harm: none
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3
        select: ${of.class}.parts
        except: [IfcBuildingElementProxy, IfcColumn, IfcCovering, IfcCurtainWall, IfcDoor, IfcRamp, IfcRoof, IfcSlab,
                 IfcStair, IfcTransportElement, IfcWall, IfcWindow]
        check: placed_on
        why:
          en: A part that is placed on anything else stays behind when the ${of.word} is moved.
          ja: ほかのものを基準に配置された子要素は、${of.word}を動かしたときに取り残されます。
        how_to_fix: $fix_placement
        cases:
          fail: [{retype: {"${part}": IfcMember}, set: {"${part}_placement.PlacementRelTo": null}}]

  paired_axes:
    arguments: [id, select, axes, handle]
    defaults: {blame: "first(owners, self)"}
    rules:
      - id: plateau.${id}.axes
        severity: error
        title: {en: Axis and RefDirection are set together, ja: Axis と RefDirection が両方とも設定されている（または両方とも省略）}
        heading: {en: Only one of Axis and RefDirection is set, ja: Axis と RefDirection の片方だけが設定されています}
        remedy: auto
        harm: shape
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3
        select: $select
        require:
          ${axes}:
            where: {type: IfcAxis2Placement3D}
            if_present: true
            all:
              - {if: {Axis: {present: true}}, then: {RefDirection: {present: true}}}
              - {if: {RefDirection: {present: true}}, then: {Axis: {present: true}}}
        blame: $blame
        same_as: [ifc.where.IfcAxis2Placement3D.WR5]
        message:
          en: A coordinate system has only one of Axis and RefDirection.
          ja: 座標系に Axis と RefDirection の片方だけが設定されています。
        why:
          en: With only one of the two, programs differ in which way they turn the shape.
          ja: 片方だけでは、形状の向きの解釈がソフトによって異なります。
        how_to_fix: $fix_auto
        cases:
          fail:
            - set: {"${handle}.Axis": {IfcDirection: {DirectionRatios: [0.0, 0.0, 1.0]}}, "${handle}.RefDirection": null}

  no_shape:
    arguments: [id, of, severity]
    rules:
      - id: plateau.${id}.no-shape
        severity: $severity
        title: {en: "A ${of.word} has no shape of its own", ja: "${of.word}そのものは形状を持たない"}
        heading: {en: "A ${of.word} has a shape of its own", ja: "${of.word}そのものに形状があります"}
        remedy: model
        harm: shape
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3
        select: $of.class
        require:
          Representation: {present: false}
        message: {en: "The ${of.word} has a shape of its own.", ja: "${of.word}そのものに形状が設定されています。"}
        why:
          en: The shape of a ${of.word} is that of its elements. A second one would overlap them.
          ja: ${of.word}の形状は、所属する要素の集合で表します。別に形状があると要素と重なります。
        how_to_fix:
          en: Look for a mass or other object that is exported as ${of.class}, and leave it out or give it another class.
          ja: ${of.class} として書き出されているマスなどを探し、書き出しから外すか別のクラスに変更してください。
        cases:
          fail: [{set: {"${of.handle}.Representation": {ref: proxy_shape}}}]

  # A curtain wall, stair, roof or ramp that is made of parts.
  assembled:
    arguments: [id, of, part]
    rules:
      - id: plateau.${id}.parts-only
        severity: error
        title: {en: "A ${of.word} made of parts has no body of its own", ja: "子要素を持つ${of.word}は Body 形状を持たない"}
        heading: {en: "A ${of.word} has both parts and a body", ja: "${of.word}が子要素と Body 形状の両方を持っています"}
        remedy: model
        harm: shape
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3; CV-2x3-119
        note:
          en: >-
            The sheet says to set no Representation, and then allows Axis and Box. Only a Body is refused here, but the
            IFC2X3 schema refuses any shape on a stair, roof or ramp that has parts.
          ja: シートは Representation を設定しないとしたうえで、Axis と Box を認めています。ここで不合格にするのは Body だけですが、IFC2X3 のスキーマは、構成要素のある階段、屋根、スロープに形状を一切認めていません。
        select: ${of.class}[parts]
        require:
          shape(Body): {count: 0, expected: {en: no Body shape, ja: Body 形状なし}}
        same_as: [ifc.where.IfcStair.WR1, ifc.where.IfcRoof.WR1, ifc.where.IfcRamp.WR1]
        message:
          en: The ${of.word} has both parts and a Body shape of its own.
          ja: ${of.word}が、子要素と自身の Body 形状の両方を持っています。
        why:
          en: The same ${of.word} would be converted twice, once whole and once from its parts.
          ja: 同じ${of.word}が、全体の形状と子要素の形状で二重に変換されます。
        how_to_fix:
          en: Export the ${of.word} either as one element or as its parts (in Archicad, keep or drop its hierarchy).
          ja: ${of.word}は単一の要素か子要素の集合のどちらかで書き出してください（Archicad では形状変換で階層を保持するかどうかを選びます）。
        cases:
          fail: [{set: {"${of.handle}.Representation": {ref: partition_shape}}}]

      - id: plateau.${id}.part-contained
        severity: error
        title: {en: "The parts of a ${of.word} are not contained", ja: "${of.word}の子要素が空間構造に直接所属していない"}
        heading: {en: "A part of a ${of.word} is contained beside it", ja: "${of.word}の子要素が空間構造に直接所属しています"}
        remedy: auto
        harm: shape
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3; CV-2x3-158
        select: ${of.class}.parts
        require:
          container: {count: 0, expected: {en: no place that contains it, ja: 所属先の空間構造なし}}
        message: $contained_part.message
        why: $contained_part.why
        how_to_fix: $contained_part.fix
        cases:
          fail: [{append: {storey_contents.RelatedElements: {ref: $part}}}]

      - use: relationship_named
        with:
          id: $id
          what: relationship-name
          of: $of
          relationship: IfcRelAggregates
          path: IsDecomposedBy
          handle: ${of.handle}_parts

  relationship_named:
    arguments: [id, what, of, relationship, path, handle]
    rules:
      - id: plateau.${id}.${what}
        severity: warning
        title: {en: "The ${relationship} of each ${of.word} has a name", ja: "${of.word}の ${relationship} に名称がある"}
        heading:
          en: The ${relationship} of the ${of.word} has no name
          ja: ${of.word}の ${relationship} に名称がありません
        remedy: auto
        harm: none
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3
        note: $relationship_name.note
        select: $of.class
        require:
          "${path}[${relationship}]": {if_present: true, each: {Name: {present: true}}}
        message:
          en: The ${of.word}'s ${relationship} has no Name.
          ja: ${of.word}の ${relationship} に名称（Name）がありません。
        why: $relationship_name.why
        how_to_fix: $relationship_name.fix
        cases:
          fail: [{set: {"${handle}.Name": null}}]
