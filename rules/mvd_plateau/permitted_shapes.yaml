# Which shapes a class may have. The kinds are those of the check `shape_kinds`:
#   brep 0033, face-surface 0037, shell-surface 0038, extruded-outline 0039, extruded-circle 0040,
#   extruded-ellipse 0041, extruded-rectangle 0042, mapped 0047, brep-with-voids 0126, extruded-with-voids 0127,
#   clipping 0128 and 0129.
# Only bodies are judged. Section 6.2.6 expects exporters to add others, such as Box and Axis, and they do no harm.
tables:
  extrusions: [extruded-outline, extruded-circle, extruded-ellipse, extruded-rectangle]
  other_identifiers: [Annotation, Axis, Body-FallBack, Boundary, Box, Clearance, CoG, Facetation, FootPrint, Lighting,
                      Mesh, Plan, Profile, Reference, Surface, SurveyPoints]
  fix_shape:
    en: >-
      Model it with the standard tool for its class, without in-place, imported or cut geometry, or change how the
      exporter writes shapes (Geometry Conversion in an Archicad translator). Revit writes most families as mapped items.
    ja: >-
      インプレイスや読み込み形状、切り欠きを避けて標準のツールでモデリングするか、形状の書き出し方法（Archicad では変換設定の形状変換）を変更してください。Revit は多くのファミリをマップドアイテムとして書き出します。

conditions:
  # A solid under a wrong or missing identifier is still the body, so that the identifier is its one finding.
  body:
    any:
      - RepresentationIdentifier: Body
      - RepresentationIdentifier: {none_of: $other_identifiers, ignore_case: true}
        "Items[IfcSolidModel, IfcBooleanResult, IfcFaceBasedSurfaceModel, IfcShellBasedSurfaceModel, IfcMappedItem]":
          present: true

  # The parts of these four classes are judged by their whole's sheet, except doors and windows.
  judged_by_its_own_sheet:
    any:
      - "parent[IfcCurtainWall, IfcStair, IfcRoof, IfcRamp]": {count: 0}
      - type: [IfcDoor, IfcWindow]

templates:
  has_body:
    arguments: [id, of]
    defaults:
      what: body
      select: ${of.class}[not parts]
      where: {is: judged_by_its_own_sheet}
      schemas: [IFC2X3, IFC4, IFC4X3]
      unpack: []
    rules:
      - id: plateau.${id}.${what}
        severity: warning
        title: {en: "Each ${of.word} has one body", ja: "${of.word}に Body 形状が 1 つある"}
        heading: {en: "The ${of.word} has no body, or several", ja: "${of.word}の Body 形状がないか、複数あります"}
        remedy: model
        remedies:
          - where: {shape(Body): {count: {min: 2}}}
            remedy: exporter
        harm: lost
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3
        schemas: $schemas
        select: $select
        where: $where
        require:
          - shape: {where: {is: body}, count: {min: 1}, expected: {en: one Body representation, ja: 1 つの Body 形状}}
          - shape(Body): {count: {max: 1}, expected: {en: only one Body representation, ja: 1 つだけの Body 形状}}
        message:
          en: The ${of.word} must have one 3D shape (Body), but has {found}.
          ja: ${of.word}の 3D 形状（Body）が{found}個あります。1 つにしてください。
        why:
          en: Without a body the ${of.word} is missing from the city model. With two, a receiver has to guess.
          ja: Body 形状がないと${of.word}は 3D 都市モデルに現れません。複数あると、受け取る側はどれを使うか判断できません。
        how_to_fix:
          en: >-
            Check that the ${of.word} shows in a 3D view and is not completely cut away, and export again. Delete it if it is
            a leftover.
          ja: ${of.word}が 3D ビューに表示され、切り取られて消えていないことを確認して、書き出し直してください。不要な要素であれば削除します。
        cases:
          fail: [{set: {"${of.handle}.Representation": null}, remove: $unpack}]

  # `unlisted` is the shape, in the case model, of a kind that is not permitted.
  shaped:
    arguments: [id, of, kinds, unlisted]
    defaults: {what: kind, select: $of.class, where: {is: judged_by_its_own_sheet}, note: "", unpack: [], fix: $fix_shape}
    rules:
      - id: plateau.${id}.${what}
        severity: warning
        title: {en: "Each ${of.word} has a permitted kind of shape", ja: "${of.word}の形状が許可された種類である"}
        heading: {en: "The ${of.word} has an unlisted kind of shape", ja: "${of.word}の形状が許可されていない種類です"}
        remedy: model
        harm: shape
        source: MVD 6.3, bSJ-MVDC${id}-IFC2x3
        note: $note
        schemas: [IFC2X3]
        select: $select
        where: $where
        require:
          shape: {where: {is: body}, if_present: true, check: shape_kinds, with: {permitted: $kinds}}
        why:
          en: A receiver only has to read the kinds that the sheet lists. Exporters do write others, so this is a warning.
          ja: 受け取る側が対応すべきなのは、コンセプトに挙げられた種類だけです。書き出しソフトがほかの種類を出力することもあるため、警告としています。
        how_to_fix: $fix
        cases:
          fail: [{set: {"${of.handle}.Representation": {ref: $unlisted}}, remove: $unpack}]

  solid:
    arguments: [id, of, kinds, unlisted]
    defaults: {note: ""}
    rules:
      - use: has_body
        with: {id: $id, of: $of}
      - use: shaped
        with: {id: $id, of: $of, kinds: $kinds, unlisted: $unlisted, note: $note}

  # A curtain wall, stair, roof or ramp: one list for a single object, and one for parts.
  whole_or_parts:
    arguments: [id, of, kinds, part]
    defaults: {note: ""}
    rules:
      - use: has_body
        with: {id: $id, of: $of, unpack: ["${of.handle}_parts"]}
      - use: shaped
        with:
          id: $id
          of: $of
          select: "${of.class}[not parts]"
          kinds: $kinds
          unlisted: door_shape
          unpack: ["${of.handle}_parts"]
          note: $note
      - use: has_body
        with:
          id: $id
          what: part-body
          of: {handle: $part, word: {en: "part of a ${of.word}", ja: "${of.word}の子要素"}}
          select: "${of.class}.parts[not parts]"
          where: {not: {type: [IfcDoor, IfcWindow]}}
      - use: shaped
        with:
          id: $id
          what: part-kind
          of: {handle: $part, word: {en: "part of a ${of.word}", ja: "${of.word}の子要素"}}
          select: ${of.class}.parts
          where: {not: {type: [IfcDoor, IfcWindow]}}
          kinds: [brep, $extrusions]
          unlisted: door_shape
