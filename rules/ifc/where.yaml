concept: ISO 16739 rules
title: {en: WHERE and global rules, ja: WHERE ルールとグローバルルール}
rules:
  - id: ifc.where
    title: {en: Values meet the WHERE and global rules of the schema, ja: 値がスキーマの WHERE ルールとグローバルルールを満たす}
    heading: {en: Values break a rule of the IFC schema, ja: 値が IFC スキーマのルールに反しています}
    remedy: exporter
    source: ISO 10303-11, 9.2.2.2 and 9.6
    note:
      en: A finding's id ends in the rule's own name in the schema, as in ifc.where.IfcPropertySet.WR32.
      ja: 指摘の ID の末尾は、ifc.where.IfcPropertySet.WR32 のように、スキーマでのルール名になります。
    check: where_rules
    why:
      en: >-
        The IFC schema states conditions that the values of an instance must meet together, such as a depth above zero or
        distinct property names. Software that reads IFC relies on them, and may drop or distort what breaks one.
      ja: >-
        IFC スキーマは、押し出しの深さが正であることやプロパティ名が重複しないことなど、値が満たすべき条件を定めています。IFC を読むソフトウェアはこれを前提とするため、違反した要素は欠落したり形が崩れたりします。
    how_to_fix:
      en: >-
        Each finding gives the condition and the values that break it. Fix those values on the element in the authoring
        tool. If you cannot set them, the exporter wrote them: update it, or try another export setting.
      ja: >-
        指摘には、条件とそれに反する値が示されます。BIM ソフトで該当する要素の値を修正してください。利用者が設定できない値であれば書き出し機能が原因なので、ソフトウェアを更新するか、書き出し設定を変えてください。
    members:
      IfcArbitraryClosedProfileDef.WR1: &flat
        title: {en: A profile is drawn with 2D curves, ja: 断面が 2D の曲線で描かれている}
        heading: {en: A profile is drawn with 3D points, ja: 断面が 3D の点で描かれています}
        remedy: exporter
        remedies: [{where: {check: flat_curves}, remedy: auto}]
        harm: shape
        how_to_fix:
          en: "`ifccheck fix MODEL --auto -o fixed.ifc` drops the Z when it is 0 at every point. Otherwise the exporter must be fixed, so send the finding to its maker."
          ja: "すべての点で Z が 0 なら、`ifccheck fix MODEL --auto -o fixed.ifc` で Z を取り除けます。そうでなければ書き出し機能の不具合なので、開発元に伝えてください。"
      IfcArbitraryOpenProfileDef.WR12: *flat
      IfcArbitraryProfileDefWithVoids.WR2: *flat
      IfcGridAxis.WR1:
        title: {en: A grid axis is a 2D curve, ja: 通り芯が 2D の曲線である}
        heading: {en: A grid axis is drawn with 3D points, ja: 通り芯が 3D の点で描かれています}
        remedy: exporter
        remedies: [{where: {check: flat_curves}, remedy: auto}]
        harm: none
        how_to_fix:
          en: "`ifccheck fix MODEL --auto -o fixed.ifc` drops the Z when it is 0 at every point. Otherwise leave the grids out of the export."
          ja: "すべての点で Z が 0 なら、`ifccheck fix MODEL --auto -o fixed.ifc` で Z を取り除けます。そうでなければ、通り芯を書き出しの対象から外してください。"
      IfcCartesianTransformationOperator2D.DimEqual2: &flat_operator
        title: {en: A 2D transformation has a 2D origin and 2D axes, ja: 2D の座標変換の原点と軸が 2D である}
        heading: {en: A 2D transformation has a 3D origin or axis, ja: 2D の座標変換に 3D の原点や軸が使われています}
        remedy: exporter
        harm: shape
        how_to_fix:
          en: "Update the exporter, or send the finding to its maker. It writes this for a mirrored or moved profile, so look at those shapes in a viewer."
          ja: "書き出し機能を更新するか、開発元に伝えてください。反転や移動をした断面で書かれるものなので、その形状をビューアーで確認してください。"
      IfcCartesianTransformationOperator2D.Axis1Is2D: *flat_operator
      IfcCartesianTransformationOperator2D.Axis2Is2D: *flat_operator
      IfcAdvancedFace.ApplicableEdgeCurves:
        title: {en: An advanced face's edges follow permitted curves, ja: 曲面の辺に、許された種類の曲線が使われている}
        heading: {en: A face's edges use a kind of curve that is not allowed, ja: 面の辺に、許されていない種類の曲線が使われています}
        remedy: exporter
        harm: shape
        how_to_fix:
          en: "Export with the Reference View or as IFC2x3, which write faces as facets. Otherwise update the exporter."
          ja: "面を多面体で出力する Reference View か IFC2x3 で書き出してください。または、書き出し機能を更新してください。"
      IfcGeometricRepresentationContext.North2D:
        title: {en: True north is a 2D direction, ja: 真北が 2D の方向である}
        heading: {en: True north is written as a 3D direction, ja: 真北が 3D の方向で書かれています}
        remedy: exporter
        remedies: [{where: {"TrueNorth.DirectionRatios[2]": {equals: 0, tolerance: 0.000001}}, remedy: auto}]
        harm: none
        how_to_fix:
          en: "Run `ifccheck fix MODEL --auto -o fixed.ifc`. It drops the third number."
          ja: "`ifccheck fix MODEL --auto -o fixed.ifc` を実行してください。3 つ目の成分を取り除きます。"
      IfcNamedUnit.WR1:
        title: {en: A unit's exponents match its kind, ja: 単位の次元が単位の種類と一致している}
        heading: {en: A unit has the wrong exponents, ja: 単位の次元が単位の種類と合っていません}
        remedy: auto
        remedies: [{where: {type: IfcSIUnit}, remedy: exporter}]
        harm: none
        how_to_fix:
          en: "Run `ifccheck fix MODEL --auto -o fixed.ifc`. It writes the exponents that the unit's kind requires."
          ja: "`ifccheck fix MODEL --auto -o fixed.ifc` を実行してください。単位の種類に合った次元に書き直します。"
      IfcOwnerHistory.CorrectChangeAction:
        title: {en: An owner history that records a change has its date, ja: 変更を記録した履歴に日付がある}
        heading: {en: An owner history records a change with no date, ja: 履歴に変更が記録されていますが、日付がありません}
        remedy: auto
        harm: none
        how_to_fix:
          en: "Run `ifccheck fix MODEL --auto -o fixed.ifc`. Authoring tools have no setting for it."
          ja: "`ifccheck fix MODEL --auto -o fixed.ifc` を実行してください。BIM ソフトには設定項目がありません。"
      IfcPositiveRatioMeasure.WR1: &positive
        title: {en: A positive measure is above 0, ja: 正であるべき値が 0 より大きい}
        heading: {en: A value that must be above 0 is not, ja: 正であるべき値が 0 以下です}
        remedy: model
        remedies: [{where: {check: zero_measures}, remedy: auto}]
        how_to_fix:
          en: "Give the element a value above 0. In a property, `ifccheck fix MODEL --auto -o fixed.ifc` keeps the number under a type that allows it."
          ja: "要素に 0 より大きい値を入力してください。プロパティの値であれば、`ifccheck fix MODEL --auto -o fixed.ifc` が数値を保ったまま型を直します。"
      IfcPositiveLengthMeasure.WR1: *positive
      IfcPositivePlaneAngleMeasure.WR1: *positive
      IfcPositiveInteger.WR1: *positive
      IfcQuantityLength.WR22: &negative
        title: {en: No quantity is negative, ja: 数量が負でない}
        heading: {en: A quantity is negative, ja: 数量が負の値です}
        remedy: auto
        harm: none
        how_to_fix:
          en: "Run `ifccheck fix MODEL --auto -o fixed.ifc`. It keeps the value as a property, which may be negative."
          ja: "`ifccheck fix MODEL --auto -o fixed.ifc` を実行してください。値は、負でもよいプロパティとして残します。"
      IfcQuantityArea.WR22: *negative
      IfcQuantityVolume.WR22: *negative
      IfcQuantityWeight.WR22: *negative
      IfcQuantityTime.WR22: *negative
      IfcQuantityCount.WR21: *negative
      IfcRelContainedInSpatialStructure.WR31:
        title: {en: "Rooms and storeys are aggregated, not contained", ja: 部屋や階が、包含ではなく集約で親に属している}
        heading: {en: A room or a storey is listed among the elements, ja: 部屋や階が、要素として空間に含められています}
        remedy: auto
        harm: lost
        how_to_fix:
          en: "Run `ifccheck fix MODEL --auto -o fixed.ifc`. It links them to their parent with IfcRelAggregates."
          ja: "`ifccheck fix MODEL --auto -o fixed.ifc` を実行してください。IfcRelAggregates で親に関連付けます。"
      IfcSpatialStructureElement.WR41:
        title: {en: "A site, building, storey or room has one parent", ja: 敷地・建物・階・部屋に親が 1 つある}
        heading: {en: "A site, building, storey or room has no parent", ja: 敷地・建物・階・部屋に親がありません}
        remedy: model
        remedies:
          - {where: {parent: {count: {min: 2}}, distinct(parent): {count: 1}}, remedy: auto}
          - {where: {parent: {count: 0}, container: {present: true}}, remedy: auto}
        harm: lost
        how_to_fix:
          en: "Put each room on a storey, each storey in a building and each building on a site, and export again."
          ja: "部屋を階に、階を建物に、建物を敷地に所属させて、書き出し直してください。"
      IfcShapeModel.WR11:
        title: {en: A shape representation has exactly one user, ja: 形状表現がちょうど 1 か所で使われている}
        heading: {en: A shape representation is unused or shared, ja: 形状表現が使われていないか、共有されています}
        remedy: auto
        harm: none
        how_to_fix:
          en: "Run `ifccheck fix MODEL --auto -o fixed.ifc`. It removes one that nothing uses, and copies one that is shared."
          ja: "`ifccheck fix MODEL --auto -o fixed.ifc` を実行してください。使われていないものは削除し、共有されているものは複製します。"
      IfcTypeObject.NameRequired: &unnamed_type
        title: {en: Each type has a name, ja: タイプに名前がある}
        heading: {en: A type has no name, ja: タイプに名前がありません}
        remedy: auto
        how_to_fix:
          en: "Run `ifccheck fix MODEL --auto -o fixed.ifc`. Or name the type in the authoring tool."
          ja: "`ifccheck fix MODEL --auto -o fixed.ifc` を実行してください。または、BIM ソフトでタイプに名前を付けてください。"
      IfcTypeObject.WR1: *unnamed_type
      IfcPropertySet.WR32: &repeated
        title: {en: The names in a set differ, ja: セット内の名前が重複していない}
        heading: {en: A set holds two properties or quantities of one name, ja: セットに同じ名前のプロパティや数量があります}
        remedy: auto
        how_to_fix:
          en: "Run `ifccheck fix MODEL --auto -o fixed.ifc`. No value is lost."
          ja: "`ifccheck fix MODEL --auto -o fixed.ifc` を実行してください。値は失われません。"
      IfcPropertySet.UniquePropertyNames: *repeated
      IfcComplexProperty.WR22: *repeated
      IfcElementQuantity.UniqueQuantityNames: *repeated
      IfcPhysicalComplexQuantity.UniqueQuantityNames: *repeated
      IfcObject.UniquePropertySetNames: &repeated_sets
        title: {en: An object's property sets differ in name, ja: オブジェクトのプロパティセット名が重複していない}
        heading: {en: An object has two property sets of one name, ja: 同じ名前のプロパティセットが複数付いています}
        remedy: auto
        how_to_fix:
          en: "Run `ifccheck fix MODEL --auto -o fixed.ifc`. No value is lost."
          ja: "`ifccheck fix MODEL --auto -o fixed.ifc` を実行してください。値は失われません。"
      IfcTypeObject.UniquePropertySetNames: *repeated_sets
      IfcWallStandardCase.WR1: &unlayered
        title: {en: A standard-case wall has material layers, ja: 標準壁に材料の層がある}
        heading: {en: A standard-case wall has no material layers, ja: 標準壁に材料の層がありません}
        remedy: auto
        harm: none
        how_to_fix:
          en: "Run `ifccheck fix MODEL --auto -o fixed.ifc`. Or give the wall's type its layers in the authoring tool."
          ja: "`ifccheck fix MODEL --auto -o fixed.ifc` を実行してください。または、BIM ソフトで壁のタイプに層構成を設定してください。"
      IfcWallStandardCase.HasMaterialLayerSetUsage: *unlayered
      IfcBuildingElementProxy.WR1: &unnamed_proxy
        title: {en: Each proxy element has a name, ja: 代理オブジェクトに名前がある}
        heading: {en: A proxy element has no name, ja: 代理オブジェクトに名前がありません}
        remedy: auto
        how_to_fix:
          en: "Run `ifccheck fix MODEL --auto -o fixed.ifc`. Or name the element in the authoring tool."
          ja: "`ifccheck fix MODEL --auto -o fixed.ifc` を実行してください。または、BIM ソフトで要素に名前を付けてください。"
      IfcBuildingElementProxy.HasObjectName: *unnamed_proxy
      IfcShapeRepresentation.WR23: &mislabelled
        title: {en: A shape representation is labelled as what it holds, ja: 形状表現の種別が内容と一致している}
        heading: {en: A shape representation is labelled wrongly, ja: 形状表現の種別が内容と合っていません}
        remedy: exporter
        remedies: [{where: {check: known_representation}, remedy: auto}]
        harm: none
        how_to_fix:
          en: "Run `ifccheck fix MODEL --auto -o fixed.ifc`. It fixes the label and leaves the shape alone."
          ja: "`ifccheck fix MODEL --auto -o fixed.ifc` を実行してください。形状はそのままで、種別だけを直します。"
      IfcShapeRepresentation.WR24: *mislabelled
      IfcShapeRepresentation.HasRepresentationType: *mislabelled
      IfcShapeRepresentation.CorrectItemsForType: *mislabelled
      IfcShapeRepresentation.HasRepresentationIdentifier:
        <<: *mislabelled
        remedies: [{where: {check: known_representation, with: {identifier: true}}, remedy: auto}]
      IfcProject.WR31: &unnamed_project
        title: {en: The project has a name, ja: プロジェクトに名前がある}
        heading: {en: The project has no name, ja: プロジェクトに名前がありません}
        remedy: input
        fix: --project-name
        how_to_fix:
          en: "Enter the project's number or name in the authoring tool, or run `ifccheck fix MODEL --project-name NAME -o fixed.ifc`."
          ja: "BIM ソフトでプロジェクトの番号または名前を入力するか、`ifccheck fix MODEL --project-name 名前 -o fixed.ifc` を実行してください。"
      IfcProject.HasName: *unnamed_project
      IfcBuildingElement.MaxOneMaterialAssociation:
        title: {en: An element has at most one material association, ja: 要素の材料の関連付けが 1 つ以下である}
        heading: {en: An element is given its material more than once, ja: 要素に材料が重複して関連付けられています}
        remedy: exporter
        how_to_fix:
          en: Update the exporter. Until then, give the element one material, or one set of layers.
          ja: 書き出し機能を更新してください。それまでは、要素の材料を 1 つ、または 1 組の層構成にしてください。
      IfcRoof.CorrectTypeAssigned:
        title: {en: A roof's type is an IfcRoofType, ja: 屋根のタイプが IfcRoofType である}
        heading: {en: A roof has the type of another class, ja: 屋根に別のクラスのタイプが割り当てられています}
        remedy: model
        how_to_fix:
          en: In the exporter's class mapping, export the roof's type as IfcRoofType. If it is so already, update the exporter.
          ja: 書き出しのクラス割り当てで、屋根のタイプを IfcRoofType にしてください。すでにそうなっている場合は、書き出し機能を更新してください。
      IfcNormalisedRatioMeasure.WR1: &range
        title: {en: A measure is in the range of its type, ja: 値が型の範囲内にある}
        heading: {en: A value is outside the range of its type, ja: 値が型の範囲を外れています}
        remedy: model
        remedies: [{where: {type: [IfcPropertySingleValue, IfcPropertyBoundedValue, IfcPropertyListValue, IfcPropertyTableValue]}, remedy: auto}]
        harm: data
        how_to_fix:
          en: "Fix the value. In a property, `ifccheck fix MODEL --auto -o fixed.ifc` keeps the number under a type that allows it."
          ja: "値を修正してください。プロパティであれば、`ifccheck fix MODEL --auto -o fixed.ifc` が数値を保ったまま型を変更します。"
      IfcNonNegativeLengthMeasure.NotNegative: *range
      IfcPolygonalBoundedHalfSpace.WR41: &boundary
        title: {en: A cut's boundary is a 2D curve, ja: 切断範囲の境界が 2D の曲線である}
        heading: {en: A cut's boundary is drawn with 3D points, ja: 切断範囲の境界が 3D の点で描かれています}
        remedy: exporter
        remedies: [{where: {check: flat_curves}, remedy: auto}]
        harm: shape
        how_to_fix:
          en: "`ifccheck fix MODEL --auto -o fixed.ifc` drops the Z when it is 0 at every point. Otherwise update the exporter."
          ja: "すべての点の Z が 0 であれば、`ifccheck fix MODEL --auto -o fixed.ifc` が Z を取り除きます。そうでなければ書き出し機能を更新してください。"
      IfcPolygonalBoundedHalfSpace.BoundaryDim: *boundary
      IfcRoof.WR1: &assembly
        title: {en: A whole has its parts in one aggregation and no shape, ja: 部品を持つ要素は、集約が 1 つで自身の形状を持たない}
        heading: {en: A whole has several aggregations or its own shape, ja: 部品を持つ要素に、複数の集約か自身の形状があります}
        remedy: model
        remedies: [{where: {Representation: {present: false}, IsDecomposedBy: {type: IfcRelAggregates}}, remedy: auto}]
        harm: shape
        how_to_fix:
          en: "Export the stair, ramp or roof either as one element or as parts. `ifccheck fix MODEL --auto -o fixed.ifc` joins several aggregations."
          ja: "階段・スロープ・屋根は、単一の要素か部品の集まりのどちらかで書き出してください。複数の集約は `ifccheck fix MODEL --auto -o fixed.ifc` が 1 つにまとめます。"
      IfcStair.WR1: *assembly
      IfcRamp.WR1: *assembly
      IfcObject.WR1:
        title: {en: An object has at most one type, ja: オブジェクトのタイプが 1 つ以下である}
        heading: {en: An object is given a type more than once, ja: オブジェクトにタイプが重複して割り当てられています}
        remedy: exporter
        remedies: [{where: {distinct(type): {count: 1}}, remedy: auto}]
        harm: data
        how_to_fix:
          en: "If it is the same type each time, `ifccheck fix MODEL --auto -o fixed.ifc` keeps one link. Otherwise update the exporter."
          ja: "同じタイプの重複であれば、`ifccheck fix MODEL --auto -o fixed.ifc` が 1 つにします。そうでなければ書き出し機能を更新してください。"
      IfcPropertySet.WR31: &unnamed_set
        title: {en: Each property set has a name, ja: プロパティセットに名前がある}
        heading: {en: A property set has no name, ja: プロパティセットに名前がありません}
        remedy: auto
        harm: none
        how_to_fix:
          en: "Run `ifccheck fix MODEL --auto -o fixed.ifc`. It takes the name of the set's relationship."
          ja: "`ifccheck fix MODEL --auto -o fixed.ifc` を実行してください。関係の名称をセットに付けます。"
      IfcPropertySet.ExistsName: *unnamed_set
      IfcAxis2Placement3D.WR5: &one_axis
        title: {en: A placement gives both of its axes or neither, ja: 配置の軸が両方あるか、両方ない}
        heading: {en: A placement gives only one of its two axes, ja: 配置の軸が片方しかありません}
        remedy: auto
        harm: none
        how_to_fix:
          en: "Run `ifccheck fix MODEL --auto -o fixed.ifc`. It writes the default for the other."
          ja: "`ifccheck fix MODEL --auto -o fixed.ifc` を実行してください。もう一方に既定値を設定します。"
      IfcAxis2Placement3D.AxisAndRefDirProvision: *one_axis
      IfcPerson.WR1: &blank
        title: {en: A person or an address says something, ja: 氏名や連絡先に内容がある}
        heading: {en: A person or an address is empty, ja: 氏名または連絡先が空です}
        remedy: auto
        harm: none
        how_to_fix:
          en: "Run `ifccheck fix MODEL --auto -o fixed.ifc`. Or fill in the author in the exporter."
          ja: "`ifccheck fix MODEL --auto -o fixed.ifc` を実行してください。または書き出し設定で作成者を入力してください。"
      IfcPerson.IdentifiablePerson: *blank
      IfcPerson.IdentifiablePersonName: *blank
      IfcPerson.ValidSetOfNames: *blank
      IfcPostalAddress.WR1: *blank
      IfcTelecomAddress.WR1: *blank
      IfcTelecomAddress.MinimumDataProvided: *blank
      IfcFeatureElement.NotContained:
        title: {en: An opening belongs to its host alone, ja: 開口がホスト要素だけに属している}
        heading: {en: An opening is also contained in a storey, ja: 開口が階にも含められています}
        remedy: model
        remedies: [{where: {voided: {present: true}}, remedy: auto}]
        harm: none
        how_to_fix:
          en: "If the opening is cut in an element, `ifccheck fix MODEL --auto -o fixed.ifc` takes it out of the storey. Otherwise delete it."
          ja: "開口にホスト要素があれば、`ifccheck fix MODEL --auto -o fixed.ifc` が階から外します。なければ開口を削除してください。"
      IfcRelSpaceBoundary.WR1: &contradiction
        title: {en: A room's boundary is physical or virtual as its element is, ja: 部屋の境界の区分が要素と一致している}
        heading: {en: A room's boundary contradicts its element, ja: 部屋の境界の区分が要素と矛盾しています}
        remedy: auto
        harm: none
        how_to_fix:
          en: "Run `ifccheck fix MODEL --auto -o fixed.ifc`. It calls the boundary NOTDEFINED."
          ja: "`ifccheck fix MODEL --auto -o fixed.ifc` を実行してください。境界の区分を NOTDEFINED にします。"
      IfcRelSpaceBoundary.CorrectPhysOrVirt: *contradiction
      IfcProject.WR32: &sub_context
        title: {en: The project lists only main contexts, ja: プロジェクトが主コンテキストだけを列挙している}
        heading: {en: The project lists a sub-context, ja: プロジェクトがサブコンテキストを列挙しています}
        remedy: auto
        remedies:
          - where: {"RepresentationContexts[IfcGeometricRepresentationSubContext]": {any: {ParentContext: {count: 0}}}}
            remedy: exporter
        harm: none
        how_to_fix:
          en: "Run `ifccheck fix MODEL --auto -o fixed.ifc`. It lists the main context instead."
          ja: "`ifccheck fix MODEL --auto -o fixed.ifc` を実行してください。代わりに主コンテキストを列挙します。"
      IfcProject.CorrectContext: *sub_context
      IfcCompoundPlaneAngleMeasure.WR2: &sixty
        title: {en: The parts of a latitude or a longitude are in range, ja: 緯度・経度の分と秒が範囲内にある}
        heading: {en: A latitude or a longitude has 60 minutes or seconds, ja: 緯度・経度の分または秒が範囲を超えています}
        remedy: model
        remedies: [{where: {check: carried_angles}, remedy: auto}]
        harm: none
        how_to_fix:
          en: "Set the location again in the authoring tool. `ifccheck fix MODEL --auto -o fixed.ifc` carries them over, if all have one sign."
          ja: "BIM ソフトで所在地を設定し直してください。符号がそろっていれば、`ifccheck fix MODEL --auto -o fixed.ifc` が繰り上げます。"
      IfcCompoundPlaneAngleMeasure.WR3: *sixty
      IfcCompoundPlaneAngleMeasure.MinutesInRange: *sixty
      IfcCompoundPlaneAngleMeasure.SecondsInRange: *sixty
      IfcCompoundPlaneAngleMeasure.MicrosecondsInRange: *sixty
      IfcSlabStandardCase.HasMaterialLayerSetusage: &standard_case
        <<: *unlayered
        title: {en: A standard-case element has layers or a profile, ja: 標準形の要素に層構成または断面がある}
        heading: {en: A standard-case element has no layers or profile, ja: 標準形の要素に層構成も断面もありません}
        how_to_fix:
          en: "Run `ifccheck fix MODEL --auto -o fixed.ifc`. It gives the element the plain class, such as IfcSlab."
          ja: "`ifccheck fix MODEL --auto -o fixed.ifc` を実行してください。要素を IfcSlab などの通常のクラスにします。"
      IfcPlateStandardCase.HasMaterialLayerSetUsage: *standard_case
      IfcBeamStandardCase.HasMaterialProfileSetUsage: *standard_case
      IfcColumnStandardCase.HasMaterialProfileSetUsage: *standard_case
      IfcMemberStandardCase.HasMaterialProfileSetUsage: *standard_case
    cases:
      fail:
        - name: a rule of a class
          schema: IFC2X3
          data: |
            #1=IFCPROPERTYSINGLEVALUE('Width',$,$,$);
            #2=IFCPROPERTYSINGLEVALUE('Width',$,$,$);
            #3=IFCPROPERTYSET('0000000000000000000003',$,'Set',$,(#1,#2));
          found: "'Width' is used 2 times"
        - name: a rule of a type
          schema: IFC4
          data: "#1=IFCCIRCLEPROFILEDEF(.AREA.,$,$,-2.5);"
          found: Radius holds -2.5
        - name: a global rule
          schema: IFC4
          data: |
            #1=IFCPROJECT('0000000000000000000001',$,'A',$,$,$,$,$,$);
            #2=IFCPROJECT('0000000000000000000002',$,'B',$,$,$,$,$,$);
          found: no more than one IfcProject
      pass:
        - {schema: IFC4, data: "#1=IFCCIRCLEPROFILEDEF(.AREA.,$,$,2.5);"}
