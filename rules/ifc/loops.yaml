concept: Loops
title: {en: Nothing is defined in terms of itself, ja: 参照が循環していない}
note:
  en: >-
    The schema forbids these loops in words, but has no formal rule that finds them. Programs that follow one hang or
    crash. The shapes that depend on a loop are never meshed.
  ja: スキーマはこれらの循環を文章で禁止していますが、検出する形式的なルールはありません。循環をたどるプログラムは、応答しなくなるか異常終了します。循環に依存する形状はメッシュにしません。
rules:
  - id: ifc.loop.placement
    source: ISO 16739, IfcLocalPlacement
    title: {en: Placements form no loop, ja: 配置の参照が循環していない}
    heading: {en: Placements refer to each other in a loop, ja: 配置の参照が循環しています}
    remedy: model
    harm: lost
    check: no_loop
    with:
      links:
        - {of: IfcLocalPlacement, to: PlacementRelTo}
        - {of: IfcObjectPlacement, to: PlacementRelTo}
    message: {en: A placement is relative to itself., ja: 配置の基準をたどると、自分自身に戻ります。}
    why:
      en: The element has no position, and neither has anything that is placed on it.
      ja: この要素と、これを基準に配置された要素の位置が決まりません。
    how_to_fix:
      en: Export the model again. If the file was edited or merged, point PlacementRelTo at the container's placement.
      ja: モデルを出力し直してください。編集や統合をしたファイルでは、PlacementRelTo を所属先の配置に戻してください。
    cases:
      fail:
        - data: "#1=IFCLOCALPLACEMENT(#1,$);"
          found: refers to itself
        - data: "#1=IFCLOCALPLACEMENT(#2,$);#2=IFCLOCALPLACEMENT(#1,$);#3=IFCLOCALPLACEMENT(#2,$);"
          found: "a loop of 2 instances: #1, #2"
      pass:
        - data: "#1=IFCLOCALPLACEMENT($,$);#2=IFCLOCALPLACEMENT(#1,$);#3=IFCLOCALPLACEMENT(#1,$);"

  - id: ifc.loop.mapped-item
    source: ISO 16739, IfcMappedItem
    title: {en: No shape maps itself, ja: 形状が自分自身を写像していない}
    heading: {en: A shape contains itself, ja: 形状が自分自身を含んでいます}
    remedy: model
    harm: lost
    check: no_loop
    with:
      links:
        - {of: IfcMappedItem, to: MappingSource}
        - {of: IfcRepresentationMap, to: MappedRepresentation}
        - {of: IfcRepresentation, to: Items}
    message: {en: A mapped shape contains itself., ja: 写像された形状が自分自身を含んでいます。}
    why:
      en: The shape never ends, and viewers and converters crash on it.
      ja: 形状の展開が終わらず、ビューアーや変換ツールが異常終了します。
    how_to_fix:
      en: Find the family, block or library part that holds a copy of itself, remove that copy, and export again.
      ja: 自分自身を内部に配置しているファミリやブロック、ライブラリ部品からその配置を削除し、出力し直してください。
    cases:
      fail:
        - data: "#1=IFCMAPPEDITEM(#2,$);#2=IFCREPRESENTATIONMAP($,#3);#3=IFCSHAPEREPRESENTATION($,$,$,(#1));"
      pass:
        - data: >-
            #1=IFCMAPPEDITEM(#2,$);#2=IFCREPRESENTATIONMAP($,#3);#3=IFCSHAPEREPRESENTATION($,$,$,(#4));
            #4=IFCCARTESIANPOINT((0.,0.));#5=IFCMAPPEDITEM(#2,$);#6=IFCSHAPEREPRESENTATION($,$,$,(#1,#5));

  - id: ifc.loop.boolean-operand
    source: Derived from ISO 16739, IfcBooleanResult
    title: {en: No Boolean result is its own operand, ja: ブーリアン演算が自分自身を参照していない}
    heading: {en: A Boolean result is made from itself, ja: ブーリアン演算が自分自身を参照しています}
    remedy: model
    harm: lost
    check: no_loop
    with:
      links:
        - {of: IfcBooleanResult, to: FirstOperand}
        - {of: IfcBooleanResult, to: SecondOperand}
        - {of: IfcCsgSolid, to: TreeRootExpression}
    message: {en: A Boolean result is made from itself., ja: ブーリアン演算の結果が、自分自身の演算対象になっています。}
    why:
      en: The solid cannot be worked out, and viewers and converters crash on it.
      ja: 立体を計算できず、ビューアーや変換ツールが異常終了します。
    how_to_fix:
      en: Undo the cuts and joins on the element, make them again, and export again.
      ja: 要素の切り取りや結合をいったん解除してやり直し、出力し直してください。
    cases:
      fail:
        - data: "#1=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#1,$);"
        - data: "#1=IFCBOOLEANRESULT(.UNION.,$,#2);#2=IFCCSGSOLID(#1);"
      pass:
        - data: "#1=IFCBOOLEANRESULT(.UNION.,#2,#2);#2=IFCBOOLEANRESULT(.UNION.,$,$);"

  - id: ifc.loop.curve
    source: Derived from ISO 16739, IfcCurve and IfcProfileDef
    title: {en: No curve or profile is made from itself, ja: 曲線や断面が自分自身を参照していない}
    heading: {en: A curve or a profile is made from itself, ja: 曲線や断面が自分自身を参照しています}
    remedy: model
    harm: lost
    check: no_loop
    with:
      links:
        - {of: IfcCompositeCurve, to: Segments}
        - {of: IfcCompositeCurveSegment, to: ParentCurve}
        - {of: IfcCurveSegment, to: ParentCurve}
        - {of: IfcTrimmedCurve, to: BasisCurve}
        - {of: IfcOffsetCurve2D, to: BasisCurve}
        - {of: IfcOffsetCurve3D, to: BasisCurve}
        - {of: IfcOffsetCurveByDistances, to: BasisCurve}
        - {of: IfcGradientCurve, to: BaseCurve}
        - {of: IfcSegmentedReferenceCurve, to: BaseCurve}
        - {of: IfcDerivedProfileDef, to: ParentProfile}
        - {of: IfcCompositeProfileDef, to: Profiles}
    message: {en: A curve or a profile is made from itself., ja: 曲線または断面が自分自身を参照しています。}
    why:
      en: The curve cannot be worked out, and viewers and converters crash on it.
      ja: 曲線を計算できず、ビューアーや変換ツールが異常終了します。
    how_to_fix:
      en: Draw the outline or the profile again, and export again.
      ja: 輪郭または断面を描き直し、出力し直してください。
    cases:
      fail:
        - data: "#1=IFCCOMPOSITECURVE((#2),.F.);#2=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#1);"
        - data: "#1=IFCDERIVEDPROFILEDEF(.AREA.,$,#1,$,$);"
      pass:
        - data: "#1=IFCCOMPOSITECURVE((#2,#2),.F.);#2=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,$);"

  - id: ifc.loop.aggregate
    source: ISO 16739, IfcRelDecomposes
    title: {en: Nothing is a part of itself, ja: 自分自身の部分になっている要素がない}
    heading: {en: An element is a part of itself, ja: 要素が自分自身の部分になっています}
    remedy: model
    harm: lost
    check: no_loop
    with:
      links:
        - {of: IfcRelAggregates, start: RelatingObject, to: RelatedObjects}
        - {of: IfcRelNests, start: RelatingObject, to: RelatedObjects}
    message: {en: It is a part of itself., ja: 集約関係をたどると、自分自身に戻ります。}
    why:
      en: The model has no tree, so programs that walk it from the project miss these elements or never finish.
      ja: モデルが階層構造にならず、プロジェクトからたどるプログラムが要素を見落とすか、処理を終えられなくなります。
    how_to_fix:
      en: Remove the whole from the parts (RelatedObjects) of its own part, and export again.
      ja: 部分の側の集約関係（RelatedObjects）から親の要素を取り除き、出力し直してください。
    cases:
      fail:
        - data: &assemblies >-
            #1=IFCGROUP('0000000000000000000001',$,'A',$,$);#2=IFCGROUP('0000000000000000000002',$,'B',$,$);
            #3=IFCRELAGGREGATES('0000000000000000000003',$,$,$,#1,(#2));
            #4=IFCRELAGGREGATES('0000000000000000000004',$,$,$,#2,(#1));
      pass:
        - data: *assemblies
          remove: ["#4"]
