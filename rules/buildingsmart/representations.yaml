# How shapes and their contexts are labelled.
tables:
  shape_case: >-
    #1=IFCPRODUCTDEFINITIONSHAPE($,$,(#2));#2=IFCSHAPEREPRESENTATION($,'Body','SweptSolid',(#3));
    #3=IFCEXTRUDEDAREASOLID($,$,$,1.);#4=IFCSPACE($,$,$,$,$,$,#1,$,$,$,$);
    #5=IFCSHAPEREPRESENTATION($,'Body','MappedRepresentation',(#6,#9));
    #6=IFCMAPPEDITEM(#7,$);#7=IFCREPRESENTATIONMAP($,#2);#8=IFCSHAPEREPRESENTATION($,'Body','SweptSolid',(#3));
    #9=IFCMAPPEDITEM(#10,$);#10=IFCREPRESENTATIONMAP($,#8);
  context_case: >-
    #1=IFCPROJECT($,$,$,$,$,$,$,(#2),$);#2=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,$,$);
    #3=IFCGEOMETRICREPRESENTATIONSUBCONTEXT('Body','Model',*,*,*,*,#2,$,.MODEL_VIEW.,$);
  # IFC4 writes Body-FallBack, and IFC 4.3 Body-Fallback.
  shape_identifiers:
    [Annotation, Axis, Body, Body-FallBack, Body-Fallback, Box, Clearance, CoG, FootPrint, Lighting, Profile, Reference,
     Surface, SurveyPoints]
  shape_types_2x3:
    [AdvancedSweptSolid, Annotation2D, BoundingBox, Brep, CSG, Clipping, Curve2D, GeometricCurveSet, GeometricSet,
     MappedRepresentation, SectionedSpine, SolidModel, SurfaceModel, SweptSolid]
  shape_types_new_in_4:
    [AdvancedBrep, AdvancedSurface, Curve, Curve3D, FillArea, LightSource, Point, PointCloud, Surface, Surface2D,
     Surface3D, SurfaceOrSolidModel, Tessellation, Text]
  shape_types_new_in_4x3: [SectionedSurface, Segment]
---
concept: BBX001
title: &title {en: A bounding box is labelled Box and BoundingBox, ja: バウンディングボックスの識別子が Box、タイプが BoundingBox である}
rules:
  - id: buildingsmart.BBX001.labels
    source: buildingSMART Validation Service, BBX001
    heading: {en: A bounding box has the wrong labels, ja: バウンディングボックスのラベルが不正です}
    remedy: exporter
    title: *title
    select: IfcProduct.shape[RepresentationIdentifier = 'Box', RepresentationType = 'BoundingBox']
    require:
      RepresentationIdentifier: Box
      if: {RepresentationType: MappedRepresentation}
      then: {items: {type: IfcBoundingBox}}
      else:
        RepresentationType: BoundingBox
        Items: {type: IfcBoundingBox}
    same_as: [ifc.where.IfcShapeRepresentation.WR24, ifc.where.IfcShapeRepresentation.CorrectItemsForType]
    why:
      en: Under any other label the box is taken for the element's true shape, or the true shape for a box.
      ja: ラベルが違うと、ボックスが実際の形状として扱われたり、その逆になったりします。
    how_to_fix:
      en: Use the identifier Box and the type BoundingBox together, for one IfcBoundingBox and nothing else.
      ja: 識別子 Box とタイプ BoundingBox は、IfcBoundingBox 1 つだけの形状表現に組で使ってください。
    cases:
      fail:
        - {data: $shape_case, set: {"#2.RepresentationIdentifier": Box}}
        - {data: $shape_case, set: {"#2.RepresentationType": BoundingBox}, retype: {"#3": IfcBoundingBox}}
---
concept: GEM002
title: {en: Shape of a space, ja: 部屋の形状}
rules:
  - id: buildingsmart.GEM002.body
    source: buildingSMART Validation Service, GEM002
    heading: {en: A space does not have exactly one body, ja: 部屋の Body がちょうど 1 つではありません}
    remedy: model
    title: {en: A space has one body, ja: 部屋に Body が 1 つある}
    select: IfcSpace
    require:
      shape(Body): {count: 1}
    message:
      en: "The space has {found} Body representations, and needs one."
      ja: "部屋の Body の形状表現が {found} 個あります。必要なのは 1 つです。"
    same_as: [plateau.0092.body, plateau.0092.one-body]
    why: &why
      en: Areas, volumes and boundaries are all worked out from the body of the space.
      ja: 面積、体積、境界は、いずれも部屋の Body から求められます。
    how_to_fix: &fix
      en: Enclose the room, give it a height, and export it as an extrusion or a Brep.
      ja: 部屋を閉じた領域にして高さを与え、押し出しまたは Brep として出力してください。
    cases:
      fail: [{data: $shape_case, set: {"#4.Representation": null}}]

  - id: buildingsmart.GEM002.type
    source: buildingSMART Validation Service, GEM002
    heading: {en: The body of a space is of the wrong type, ja: 部屋の Body のタイプが不正です}
    remedy: exporter
    title: {en: The body of a space is of a permitted type, ja: 部屋の Body が所定のタイプである}
    select: IfcSpace
    require:
      shape(Body): {each: {RepresentationType: [SweptSolid, Clipping, Brep, Tessellation]}}
    message:
      en: "The body of the space is of type {found}."
      ja: "部屋の Body のタイプが {found} です。"
    same_as: [plateau.0092.kind, plateau.0039.representation]
    why: *why
    how_to_fix: *fix
    cases:
      fail: [{data: $shape_case, set: {"#2.RepresentationType": CSG}}]

  - id: buildingsmart.GEM002.footprint
    source: buildingSMART Validation Service, GEM002
    heading: {en: A Brep space has no footprint, ja: Brep の部屋に FootPrint がありません}
    remedy: exporter
    remedies: [{where: {shape(FootPrint): {count: 0}}, remedy: auto}]
    title: {en: A Brep space has a footprint, ja: Brep の部屋に FootPrint がある}
    select: IfcSpace[shape(Body).RepresentationType = 'Brep']
    require:
      shape(FootPrint): {count: 1}
    message:
      en: The space has a Brep body, so it needs one FootPrint representation.
      ja: Body が Brep の部屋には、FootPrint の形状表現が 1 つ必要です。
    same_as: [plateau.0092.footprint, plateau.0123.representation]
    why:
      en: The floor outline cannot be read from a Brep as it can from an extrusion.
      ja: 押し出しと違い、Brep からは床の輪郭を読み取れません。
    how_to_fix:
      en: Turn on the export of room footprints, or export the room as an extrusion.
      ja: 部屋の FootPrint の出力を有効にするか、部屋を押し出しで出力してください。
    cases:
      fail: [{data: $shape_case, set: {"#2.RepresentationType": Brep}}]
---
concept: GEM003
title: &title {en: No two shapes of a product have one identifier, ja: 同じ識別子の形状表現が重複していない}
rules:
  - id: buildingsmart.GEM003.unique
    source: buildingSMART Validation Service, GEM003
    heading: {en: Two shapes of a product have one identifier, ja: 1 つの要素に同じ識別子の形状表現があります}
    remedy: exporter
    title: *title
    select: IfcProduct
    require:
      Representation.Representations.RepresentationIdentifier: {unique: true}
    same_as: [plateau.*.body, plateau.*.one-body, plateau.*.part-body, plateau.0097.representations]
    message:
      en: "The {class} has several representations with one identifier."
      ja: "{class} に、同じ識別子の形状表現が複数あります。"
    why:
      en: Software takes one representation for each purpose, so the other is lost or drawn on top of it.
      ja: 形状表現は用途ごとに 1 つが使われるため、もう一方は無視されるか、重ねて表示されます。
    how_to_fix:
      en: Put the items in one representation, or give each representation the identifier of its own purpose.
      ja: アイテムを 1 つの形状表現にまとめるか、用途に合った別々の識別子を付けてください。
    cases:
      fail: [{data: $shape_case, append: {"#1.Representations": {ref: "#8"}}}]
---
concept: GEM004
title: {en: Identifiers and types of representations, ja: 形状表現の識別子とタイプ}
rules:
  - id: buildingsmart.GEM004.identifier
    source: buildingSMART Validation Service, GEM004
    heading: {en: A representation has no standard identifier, ja: 形状表現の識別子が標準のものではありません}
    remedy: exporter
    title: {en: A representation has a standard identifier, ja: 形状表現の識別子が標準のものである}
    schemas: [IFC4, IFC4X3]
    select: IfcProduct.Representation.Representations
    require:
      RepresentationIdentifier: {if_present: true, one_of: $shape_identifiers}
    message:
      en: "{found} is not a standard RepresentationIdentifier."
      ja: "{found} は標準の RepresentationIdentifier ではありません。"
    why: &why
      en: Software picks representations by these exact words, and skips those that it does not know.
      ja: 形状表現はこの文字列の完全一致で選ばれ、未知のものは読み飛ばされます。
    how_to_fix: &fix
      en: Use one of the words that this release of IFC lists, with the same capitals.
      ja: この IFC バージョンで定められた語を、大文字・小文字も同じにして使ってください。
    cases:
      fail: [{data: $shape_case, set: {"#2.RepresentationIdentifier": body}}]

  - id: buildingsmart.GEM004.type
    source: buildingSMART Validation Service, GEM004
    heading: {en: A representation has no standard type, ja: 形状表現のタイプが標準のものではありません}
    remedy: exporter
    title: {en: A representation has a standard type, ja: 形状表現のタイプが標準のものである}
    select: IfcProduct.shape[RepresentationType]
    require:
      if: {type: IfcTopologyRepresentation}
      then: {RepresentationType: [Vertex, Edge, Path, Face, Shell, Undefined]}
      else:
        - if: {schema_family: IFC2X3}
          then: {RepresentationType: [$shape_types_2x3]}
        - if: {schema_family: IFC4}
          then: {RepresentationType: [$shape_types_2x3, $shape_types_new_in_4]}
        - if: {schema_family: IFC4X3}
          then: {RepresentationType: [$shape_types_2x3, $shape_types_new_in_4, $shape_types_new_in_4x3]}
    same_as: [plateau.*.representation, ifc.where.IfcShapeRepresentation.WR24, ifc.where.IfcShapeRepresentation.CorrectItemsForType]
    message:
      en: "{found} is not a RepresentationType of this release of IFC."
      ja: "{found} は、この IFC バージョンの RepresentationType ではありません。"
    why: *why
    how_to_fix: *fix
    cases:
      fail:
        - {data: $shape_case, set: {"#2.RepresentationType": Tessellation}}
        - {data: $shape_case, retype: {"#2": IfcTopologyRepresentation}}
      pass: [{data: $shape_case, schema: IFC4, set: {"#2.RepresentationType": Tessellation}}]
---
concept: GEM051
title: {en: Geometric context, ja: 形状コンテキスト}
rules:
  - id: buildingsmart.GEM051.context
    source: buildingSMART Validation Service, GEM051
    heading: {en: The project has no geometric context, ja: プロジェクトに形状コンテキストがありません}
    remedy: exporter
    severity: warning
    title: {en: The project has geometric contexts, ja: プロジェクトに形状コンテキストがある}
    select: &projects [IfcProject, IfcProjectLibrary]
    require:
      RepresentationContexts: {type: IfcGeometricRepresentationContext}
    same_as: [plateau.0001.contexts, plateau.0003.model-context]
    why:
      en: The context gives the origin, the precision and the north of all shapes.
      ja: 形状コンテキストは、すべての形状の原点、精度、方位を定めます。
    how_to_fix:
      en: List an IfcGeometricRepresentationContext in RepresentationContexts.
      ja: RepresentationContexts に IfcGeometricRepresentationContext を設定してください。
    cases:
      fail:
        - {data: $context_case, set: {"#1.RepresentationContexts": null}}
        - {data: $context_case, retype: {"#2": IfcRepresentationContext}}

  - id: buildingsmart.GEM051.type
    source: buildingSMART Validation Service, GEM051
    heading: {en: A context has no standard type, ja: コンテキストのタイプが標準のものではありません}
    remedy: exporter
    severity: warning
    title: {en: A context has a standard type, ja: コンテキストのタイプが標準のものである}
    select: *projects
    require:
      RepresentationContexts[IfcGeometricRepresentationContext]:
        each: {ContextType: [Model, Plan, NotDefined]}
    same_as: [plateau.0003.*, plateau.0006.context]
    message:
      en: "A context's ContextType is {found}."
      ja: "コンテキストの ContextType が {found} です。"
    why:
      en: Software tells the 3D model from the 2D drawing by this word.
      ja: 3D モデルと 2D 図面は、この値で区別されます。
    how_to_fix:
      en: Set ContextType to Model for a 3D context, and to Plan for a 2D one.
      ja: ContextType を、3D のコンテキストでは Model、2D では Plan にしてください。
    cases:
      fail: [{data: $context_case, set: {"#2.ContextType": Design}}]
---
concept: GEM052
title: {en: Geometric subcontexts, ja: 形状サブコンテキスト}
rules:
  - id: buildingsmart.GEM052.subcontext
    source: buildingSMART Validation Service, GEM052
    heading: {en: A context has no subcontext, ja: コンテキストにサブコンテキストがありません}
    remedy: exporter
    severity: warning
    title: {en: A context has a subcontext, ja: コンテキストにサブコンテキストがある}
    schemas: [IFC4, IFC4X3]
    select: only IfcGeometricRepresentationContext
    require:
      HasSubContexts: {present: true, expected: IfcGeometricRepresentationSubContext}
    message: {en: The context has no subcontext., ja: コンテキストにサブコンテキストがありません。}
    why: &why
      en: Subcontexts let software load only the kind of shape that it needs, such as bodies or axes.
      ja: サブコンテキストがあると、Body や Axis など必要な種類の形状だけを読み込めます。
    how_to_fix:
      en: Put the shapes in an IfcGeometricRepresentationSubContext for each purpose, and leave out contexts with no shapes.
      ja: 用途ごとに IfcGeometricRepresentationSubContext を作って形状を入れ、使わないコンテキストは削除してください。
    cases:
      fail: [{data: $context_case, remove: ["#3"]}]

  - id: buildingsmart.GEM052.identifier
    source: buildingSMART Validation Service, GEM052
    heading: {en: A subcontext has no standard identifier, ja: サブコンテキストの識別子が標準のものではありません}
    remedy: exporter
    severity: warning
    title: {en: A subcontext has a standard identifier, ja: サブコンテキストの識別子が標準のものである}
    schemas: [IFC4, IFC4X3]
    select: IfcGeometricRepresentationSubContext
    require:
      ContextIdentifier: $shape_identifiers
    why: *why
    how_to_fix:
      en: Name the subcontext after the identifier of its shapes, such as Body or Axis.
      ja: サブコンテキストの識別子を、Body や Axis など、含まれる形状表現の識別子に合わせてください。
    cases:
      fail: [{data: $context_case, set: {"#3.ContextIdentifier": null}}, {data: $context_case, set: {"#3.ContextIdentifier": Solid}}]
---
concept: MPD001
title: {en: Labels of mapped shapes, ja: 写像される形状のラベル}
paths:
  mapped_shapes: Items.MappingSource.MappedRepresentation
rules:
  - id: buildingsmart.MPD001.identifier
    source: buildingSMART Validation Service, MPD001
    heading: {en: A mapped shape has another identifier than its user, ja: マップ元の形状の識別子が利用側と異なります}
    remedy: exporter
    title: {en: A mapped shape has the identifier of the shape that uses it, ja: 写像元と写像先の識別子が一致している}
    select: &mapping IfcShapeRepresentation[mapped_shapes]
    require:
      mapped_shapes.RepresentationIdentifier: {if_present: true, equals: {path: RepresentationIdentifier}}
    message:
      en: "A shape maps one that is labelled {found}, which is not its own identifier."
      ja: "形状表現が、識別子の異なる {found} の形状表現を写像しています。"
    same_as: [plateau.0047.representation]
    why:
      en: A plan symbol mapped into a body, or the reverse, is shown in the wrong views.
      ja: 平面記号を Body に写像するなど用途が食い違うと、誤ったビューに表示されます。
    how_to_fix:
      en: Map each of the type's representations into the occurrence's representation of the same identifier.
      ja: タイプの各形状表現を、同じ識別子を持つオカレンスの形状表現に写像してください。
    cases:
      fail: [{data: $shape_case, set: {"#8.RepresentationIdentifier": Axis}}]
      pass: [{data: $shape_case}]

  - id: buildingsmart.MPD001.type
    source: buildingSMART Validation Service, MPD001
    heading: {en: One representation maps shapes of several types, ja: 1 つの形状表現が異なるタイプの形状をマップしています}
    remedy: exporter
    title: {en: The shapes that one representation maps are of one type, ja: 1 つの形状表現に写像される形状のタイプが統一されている}
    select: *mapping
    require:
      distinct(mapped_shapes.RepresentationType): {count: {max: 1}}
    message:
      en: "One representation maps shapes of {found} different types."
      ja: "1 つの形状表現が、タイプの異なる {found} 種類の形状を写像しています。"
    why:
      en: Software decides how to read the whole representation from the type of what it maps.
      ja: 形状表現全体の読み方は、写像元のタイプで決まります。
    how_to_fix:
      en: Export all the parts of the element as one type of shape.
      ja: 要素を構成する形状を、すべて同じタイプで出力してください。
    cases:
      fail: [{data: $shape_case, set: {"#8.RepresentationType": Brep}}]
