# What a rule requires, for the rules that files often break and those that no sentence can be built for.
# `for` holds rule ids, and the functions that stand for the whole of a rule. A sentence has no full stop.

- for: [IfcSingleProjectInstance]
  en: A file must hold no more than one IfcProject
  ja: 1 つのファイルに IfcProject は 1 つだけであること
- for: [IfcRepresentationContextSameWCS]
  en: All geometric contexts must share one world coordinate system, or have the same axes and precision
  ja: すべての幾何表現コンテキストで、ワールド座標系を共有するか、座標軸と精度が同じであること

# Values
- for: [IfcPositiveLengthMeasure.WR1]
  en: This length must be greater than 0
  ja: この長さは 0 より大きいこと
- for: [IfcNonNegativeLengthMeasure.NotNegative]
  en: This length must not be negative
  ja: この長さは 0 以上であること
- for: [IfcPositiveRatioMeasure.WR1]
  en: This ratio must be greater than 0
  ja: この比率は 0 より大きいこと
- for: [IfcNormalisedRatioMeasure.WR1]
  en: This ratio or colour component must be from 0 to 1
  ja: この比率や色成分は 0 以上 1 以下であること
- for: [IfcPositiveInteger.WR1]
  en: This number or index must be 1 or more, as IFC counts from 1
  ja: この整数や添字は 1 以上であること（IFC の添字は 1 から始まる）
- for: [IfcCompoundPlaneAngleMeasure.WR1]
  en: The degrees of an angle such as a latitude must be from -360 to 359
  ja: 緯度・経度などの角度の「度」は -360 以上 360 未満であること
- for: [IfcCompoundPlaneAngleMeasure.WR2, IfcCompoundPlaneAngleMeasure.MinutesInRange]
  en: The minutes of an angle such as a latitude must be less than 60 in size
  ja: 緯度・経度などの角度の「分」の大きさは 60 未満であること
- for: [IfcCompoundPlaneAngleMeasure.WR3, IfcCompoundPlaneAngleMeasure.SecondsInRange]
  en: The seconds of an angle such as a latitude must be less than 60 in size
  ja: 緯度・経度などの角度の「秒」の大きさは 60 未満であること
- for: [IfcCompoundPlaneAngleMeasure.MicrosecondsInRange]
  en: The millionths of a second in an angle such as a latitude must be less than 1000000 in size
  ja: 緯度・経度などの角度の「100 万分の 1 秒」の大きさは 1000000 未満であること
- for: [IfcCompoundPlaneAngleMeasure.WR4, IfcCompoundPlaneAngleMeasure.ConsistentSign]
  en: The degrees, minutes and seconds of an angle such as a latitude must all have the same sign
  ja: 緯度・経度などの角度の度・分・秒の符号がそろっていること
- for: [IfcValidCalendarDate]
  en: The day must exist in that month and year
  ja: その年月に実在する日付であること
- for: [IfcValidTime]
  en: A time that gives seconds must also give minutes
  ja: 秒を指定する時刻には分も指定されていること

# Project, people and units
- for: [IfcOwnerHistory.CorrectChangeAction]
  en: An owner history whose ChangeAction records a change must also have a LastModifiedDate
  ja: ChangeAction が変更を示す履歴には、LastModifiedDate（最終更新日時）も設定されていること
- for: [IfcCorrectUnitAssignment]
  en: A project must assign each kind of unit only once
  ja: プロジェクトの単位は種類ごとに 1 つだけであること
- for: [IfcCorrectDimensions]
  en: The dimensional exponents of a unit must match its UnitType, as a length has (1, 0, 0, 0, 0, 0, 0)
  ja: 単位の次元指数が UnitType と合っていること（長さなら (1, 0, 0, 0, 0, 0, 0)）
- for: [IfcDerivedUnit.WR1]
  en: A derived unit must have several elements, or one whose exponent is not 1
  ja: 組立単位は、複数の要素を持つか、指数が 1 でない要素を 1 つ持つこと
- for: [IfcProject.WR33, IfcProject.NoDecomposition]
  en: The project must be the top of the tree, and not a part of anything
  ja: プロジェクトは階層の最上位であり、他の要素の一部でないこと
- for: [IfcProject.WR32, IfcProject.CorrectContext]
  en: A project must list only main representation contexts, not sub-contexts
  ja: プロジェクトの RepresentationContexts にサブコンテキストを含めないこと
- for: [IfcGeometricRepresentationContext.North2D]
  en: TrueNorth must be a 2D direction
  ja: TrueNorth（真北）は 2 次元の方向であること

# Objects and relationships
- for: [IfcSpatialStructureElement.WR41]
  en: A site, building, storey, space or other spatial element must be aggregated into exactly one project or other spatial element
  ja: 敷地・建物・階・部屋などの空間要素は、プロジェクトまたは他の空間要素 1 つだけに IfcRelAggregates で属すること
- for: [IfcRelContainedInSpatialStructure.WR31]
  en: A spatial element must be linked to its parent by IfcRelAggregates, and not be listed among the things contained
  ja: 空間要素は包含関係の対象に含めず、IfcRelAggregates で親に関連付けること
- for: [IfcProduct.WR1, IfcProduct.PlacementForShapeRepresentation]
  en: An element that has a shape must also have a placement
  ja: 形状を持つ要素には配置（ObjectPlacement）も設定されていること
- for: [IfcObject.WR1]
  en: An object must have no more than one type object
  ja: 1 つのオブジェクトに割り当てるタイプは 1 つまでであること
- for: [IfcRamp.WR1, IfcRoof.WR1, IfcStair.WR1]
  en: A stair, ramp or roof that is made of parts must have them in one aggregation, and no shape of its own
  ja: 部品に分解された階段・スロープ・屋根は、集約関係を 1 つだけ持ち、自身の形状を持たないこと
- for: [IfcWall.WR1, IfcBuildingElement.MaxOneMaterialAssociation, IfcBuiltElement.MaxOneMaterialAssociation]
  en: An element must have no more than one material association
  ja: 1 つの要素への材料の関連付けは 1 つまでであること
- for:
    - IfcWallStandardCase.WR1
    - IfcWallStandardCase.HasMaterialLayerSetUsage
    - IfcPlateStandardCase.HasMaterialLayerSetUsage
    - IfcSlabStandardCase.HasMaterialLayerSetusage
  en: A standard-case wall, slab or plate must have its layers given by exactly one IfcMaterialLayerSetUsage
  ja: StandardCase の壁・スラブ・プレートには、層構成（IfcMaterialLayerSetUsage）が 1 つだけ関連付けられていること
- for:
    - IfcBeamStandardCase.HasMaterialProfileSetUsage
    - IfcColumnStandardCase.HasMaterialProfileSetUsage
    - IfcMemberStandardCase.HasMaterialProfileSetUsage
  en: A standard-case beam, column or member must have its section given by exactly one IfcMaterialProfileSetUsage
  ja: StandardCase の梁・柱・部材には、断面（IfcMaterialProfileSetUsage）が 1 つだけ関連付けられていること
- for: [IfcRelAssociatesMaterial.WR21, IfcRelAssociatesMaterial.NoVoidElement]
  en: An opening or a virtual element must not be given a material
  ja: 開口や仮想要素に材料を関連付けないこと
- for: [IfcRelDefinesByProperties.NoRelatedTypeObject]
  en: A type object must hold its property sets in HasPropertySets, and not through IfcRelDefinesByProperties
  ja: タイプのプロパティセットは IfcRelDefinesByProperties ではなく HasPropertySets で持たせること
- for: [IfcRelSpaceBoundary.WR1]
  en: A PHYSICAL space boundary must name a real element, and a VIRTUAL one must name an IfcVirtualElement or nothing
  ja: PHYSICAL の空間境界は実体のある要素を指し、VIRTUAL の空間境界は IfcVirtualElement を指すか何も指さないこと
- for: [IfcRelSpaceBoundary.CorrectPhysOrVirt]
  en: A PHYSICAL space boundary must name a real element, and a VIRTUAL one an IfcVirtualElement or an opening
  ja: PHYSICAL の空間境界は実体のある要素を指し、VIRTUAL の空間境界は IfcVirtualElement または開口を指すこと
- for: [IfcFeatureElement.NotContained]
  en: An opening or other feature must belong to its host element, and not be contained in a spatial element
  ja: 開口などのフィーチャーは母体の要素に属し、空間要素には直接含めないこと
- for: [IfcGridAxis.WR2]
  en: A grid axis must be in exactly one of the U, V and W axes of one grid
  ja: 通り芯は、1 つのグリッドの U・V・W 軸のいずれか 1 つだけに属すること
- for: [IfcCorrectObjectAssignment]
  en: The objects of an assignment must be of the kind that RelatedObjectsType names
  ja: 割り当てるオブジェクトの種類が RelatedObjectsType と合っていること

# Properties
- for: [IfcUniquePropertyName]
  en: The properties in one set must have different names
  ja: 1 つのプロパティセットの中でプロパティ名が重複しないこと
- for: [IfcUniquePropertyTemplateNames]
  en: The property templates in one set must have different names
  ja: 1 つのテンプレートの中でプロパティテンプレート名が重複しないこと
- for: [IfcUniqueQuantityNames]
  en: The quantities in one set must have different names
  ja: 1 つの数量セットの中で数量名が重複しないこと
- for: [IfcUniquePropertySetNames, IfcUniqueDefinitionNames]
  en: The property sets of one object or type must have different names
  ja: 1 つのオブジェクトやタイプの中でプロパティセット名が重複しないこと
- for: [IfcPropertyEnumeratedValue.WR1, IfcPropertyEnumeratedValue.WR21]
  en: Each value of an enumerated property must be one that its enumeration lists, and of the same type
  ja: 列挙型プロパティの値は、参照する列挙に同じ型で含まれていること

- for: [IfcQuantityLength.WR22, IfcQuantityArea.WR22, IfcQuantityVolume.WR22, IfcQuantityWeight.WR22]
  en: A quantity must not be negative
  ja: 数量が負の値でないこと
- for: [IfcTypeObject.WR1, IfcTypeObject.NameRequired]
  en: A type object must have a name
  ja: タイプに名前があること
- for: [IfcPropertySet.WR31, IfcPropertySet.ExistsName]
  en: A property set must have a name
  ja: プロパティセットに名前があること

# Shapes
- for: [IfcArbitraryClosedProfileDef.WR1, IfcArbitraryOpenProfileDef.WR12, IfcArbitraryProfileDefWithVoids.WR2]
  en: The curves of a profile must be 2D, with points that have no Z
  ja: 断面の曲線は 2 次元（Z 座標を持たない点）で定義されていること
- for: [IfcShapeRepresentationTypes, IfcTopologyRepresentationTypes]
  en: The items of a representation must be of the kind that its RepresentationType names
  ja: 形状表現の要素（Items）の種類が RepresentationType と合っていること
- for: [IfcShapeModel.WR11]
  en: A shape representation must be used by exactly one product shape, representation map or shape aspect
  ja: 形状表現は、製品形状・表現マップ・形状アスペクトのいずれか 1 つだけから参照されていること
- for: [IfcShapeRepresentation.WR22, IfcShapeRepresentation.NoTopologicalItem]
  en: A shape representation must not hold bare topology, such as a shell or a face outside a solid or surface model
  ja: 形状表現に、ソリッドやサーフェスモデルに属さないシェルや面などの位相要素を直接含めないこと
- for: [IfcCorrectLocalPlacement]
  en: A 3D placement must not be relative to a 2D one
  ja: 3 次元の配置の基準に 2 次元の配置を使わないこと
- for: [IfcAxis2Placement3D.WR4, IfcAxis2Placement3D.AxisToRefDirPosition, IfcCrossProduct]
  en: The Axis and the RefDirection of a placement must not be parallel, nor of zero length
  ja: 配置の Axis と RefDirection が平行でなく、長さが 0 でもないこと
- for: [IfcAxis2Placement3D.WR5, IfcAxis2Placement3D.AxisAndRefDirProvision]
  en: A 3D placement must give both Axis and RefDirection, or neither
  ja: 3 次元の配置では、Axis と RefDirection の両方を指定するか、両方を省略すること
- for: [IfcDirection.MagnitudeGreaterZero]
  en: A direction must not be all zeros
  ja: 方向の成分がすべて 0 でないこと
- for: [IfcDotProduct]
  en: An extrusion must leave the plane of its profile, so the Z of its direction must not be 0
  ja: 押し出し方向が断面と平行でないこと（方向の Z 成分が 0 でないこと）
- for: [IfcSweptAreaSolid.WR22, IfcSweptAreaSolid.SweptAreaType]
  en: The profile of a swept solid must have the ProfileType AREA
  ja: 押し出しや回転に使う断面の ProfileType は AREA であること
- for: [IfcTaperedSweptAreaProfiles]
  en: The end profile must be of the same parametric class as the start profile, or be derived from it
  ja: 終端の断面は、始端の断面と同じパラメトリック断面か、始端の断面から派生したものであること
- for: [IfcRevolvedAreaSolid.WR31, IfcRevolvedAreaSolid.AxisStartInXY]
  en: The axis of revolution must start in the plane of the profile, at Z = 0
  ja: 回転軸の始点が断面の平面上（Z = 0）にあること
- for: [IfcRevolvedAreaSolid.WR32, IfcRevolvedAreaSolid.AxisDirectionInXY]
  en: The axis of revolution must lie in the plane of the profile, so the Z of its direction must be 0
  ja: 回転軸が断面の平面内にあること（方向の Z 成分が 0 であること）
- for: [IfcPolyLoop.WR21, IfcPolyLoop.AllPointsSameDim, IfcPolyline.WR41, IfcPolyline.SameDim]
  en: The points of a polyline or a loop must be all 2D or all 3D
  ja: ポリラインやループの点は、すべて 2 次元かすべて 3 次元であること
- for: [IfcFace.WR1, IfcFace.HasOuterBound]
  en: A face must have no more than one outer bound
  ja: 1 つの面の外周（IfcFaceOuterBound）は 1 つまでであること
- for: [IfcCompositeCurve.WR41, IfcCompositeCurve.CurveContinuous]
  en: Only the last segment of a composite curve may have the Transition DISCONTINUOUS
  ja: 複合曲線で Transition を DISCONTINUOUS にできるのは最後のセグメントだけであること
- for: [IfcCompositeCurveOnSurface.SameSurface]
  en: All the segments of a curve on a surface must lie on one surface
  ja: 曲面上の複合曲線のセグメントは、すべて同じ曲面上にあること
- for: [IfcIntersectionCurve.DistinctSurfaces]
  en: The two surfaces of an intersection curve must differ
  ja: 交線をつくる 2 つの曲面が異なること
- for: [IfcSeamCurve.SameSurface]
  en: Both sides of a seam curve must lie on the same surface
  ja: シーム曲線の両側が同じ曲面上にあること
- for: [IfcConsecutiveSegments]
  en: Each segment of an indexed curve must start at the point where the one before it ends
  ja: 添字付き曲線の各セグメントは、直前のセグメントの終点から始まること
- for: [IfcLoopHeadToTail, IfcPathHeadToTail]
  en: Each edge must start at the very vertex where the one before it ends
  ja: 各エッジは、直前のエッジの終点と同じ頂点から始まること
- for: [IfcEdgeLoop.WR1, IfcEdgeLoop.IsClosed]
  en: The last edge of a loop must end at the very vertex where the first starts
  ja: ループの最後のエッジは、最初のエッジの始点と同じ頂点で終わること
- for: [IfcAdvancedBrepWithVoids.VoidsHaveAdvancedFaces]
  en: Every face of a void in an advanced Brep must be an IfcAdvancedFace
  ja: 高度な Brep の空洞の面は、すべて IfcAdvancedFace であること
- for: [IfcAdvancedFace.RequiresEdgeCurve]
  en: Every edge of an advanced face must be an IfcEdgeCurve
  ja: IfcAdvancedFace のエッジは、すべて IfcEdgeCurve であること
- for: [IfcAdvancedFace.ApplicableEdgeCurves]
  en: Every edge of an advanced face must follow a line, a conic, a polyline or a B-spline curve
  ja: IfcAdvancedFace のエッジの形状は、直線・円錐曲線・ポリライン・B スプライン曲線のいずれかであること
- for: [IfcConstraintsParamBSpline]
  en: >-
    The knots of a B-spline must rise, none may repeat more often than the degree allows, and their multiplicities
    must add up to the degree plus the number of control points plus 1
  ja: B スプラインのノットは単調に増加し、多重度は次数の範囲内で、その合計が「次数 + 制御点の数 + 1」であること
- for: [IfcCurveWeightsPositive, IfcSurfaceWeightsPositive]
  en: Every weight of a rational curve or surface must be greater than 0
  ja: 有理曲線・有理曲面の重みは、すべて 0 より大きいこと
- for: [IfcCorrectFillAreaStyle]
  en: A fill style must be one external hatch style alone, or at most one colour with either hatchings or tiles
  ja: 塗りつぶしスタイルは、外部定義のハッチング 1 つだけか、1 色までとハッチング・タイルのどちらか一方であること

# Rules that read badly when built
- for:
    - IfcRelDecomposes.WR31
    - IfcRelAggregates.NoSelfReference
    - IfcRelNests.NoSelfReference
    - IfcComplexProperty.WR21
    - IfcComplexPropertyTemplate.NoSelfReference
    - IfcPhysicalComplexQuantity.WR21
    - IfcPhysicalComplexQuantity.NoSelfReference
  en: A whole must not be one of its own parts
  ja: 自分自身を構成要素に含めないこと
- for:
    - IfcRelAssignsToActor.WR1
    - IfcRelAssignsToActor.NoSelfReference
    - IfcRelAssignsToControl.WR1
    - IfcRelAssignsToControl.NoSelfReference
    - IfcRelAssignsToGroup.WR1
    - IfcRelAssignsToGroup.NoSelfReference
    - IfcRelAssignsToProcess.WR1
    - IfcRelAssignsToProcess.NoSelfReference
    - IfcRelAssignsToProduct.WR1
    - IfcRelAssignsToProduct.NoSelfReference
    - IfcRelAssignsToResource.WR1
    - IfcRelAssignsToResource.NoSelfReference
    - IfcRelDeclares.NoSelfReference
    - IfcRelPositions.NoSelfReference
  en: An object must not be assigned to itself
  ja: オブジェクトを自分自身に割り当てないこと
- for: [IfcRelNests.WR1]
  en: In IFC2X3, nested objects must be of the same class as their host
  ja: IFC2X3 では、ネストする側とされる側が同じクラスであること
- for: [IfcZone.WR1]
  en: A zone must group only spaces and other zones
  ja: ゾーンのメンバーは空間か他のゾーンだけであること
- for: [IfcDoorLiningProperties.WR35, IfcDoorPanelProperties.WR31, IfcDoorPanelProperties.ApplicableToType]
  en: Door lining and panel properties must be among the property sets of a door type or style
  ja: ドアの枠やパネルのプロパティは、ドアのタイプ（スタイル）のプロパティセットに含まれていること
- for: [IfcWindowLiningProperties.WR34, IfcWindowPanelProperties.ApplicableToType]
  en: Window lining and panel properties must be among the property sets of a window type or style
  ja: 窓の枠やパネルのプロパティは、窓のタイプ（スタイル）のプロパティセットに含まれていること
- for: [IfcDoorLiningProperties.WR33]
  en: TransomOffset and TransomThickness must both be set, or neither
  ja: TransomOffset と TransomThickness は、両方を設定するか、両方を省略すること
- for: [IfcDoorLiningProperties.WR34]
  en: CasingDepth and CasingThickness must both be set, or neither
  ja: CasingDepth と CasingThickness は、両方を設定するか、両方を省略すること
- for: [IfcDocumentReference.WR1]
  en: A document reference must have either a Name or a referenced document, and not both
  ja: 文書参照は、Name と参照先の文書のどちらか一方だけを持つこと
- for: [IfcTypeProduct.WR41, IfcTypeProduct.ApplicableOccurrence]
  en: A product type must be assigned only to products
  ja: 製品のタイプは製品（IfcProduct）にだけ割り当てること
- for:
    - IfcTrimmedCurve.WR41
    - IfcTrimmedCurve.WR42
    - IfcTrimmedCurve.Trim1ValuesConsistent
    - IfcTrimmedCurve.Trim2ValuesConsistent
  en: A trim that has two values must have one point and one parameter
  ja: トリムを 2 つの値で指定する場合は、点とパラメーターを 1 つずつにすること
- for: [IfcDimensionCurve.WR51]
  en: A dimension curve must be part of a draughting callout
  ja: 寸法線はいずれかの注記（IfcDraughtingCallout）に含まれていること
- for: [IfcDimensionCurve.WR52]
  en: A dimension curve must have at most one terminator at each end
  ja: 寸法線の端末記号は、両端それぞれ 1 つまでであること
- for: [IfcMove.WR2]
  en: A move must operate on at least one actor, piece of equipment or piece of furniture
  ja: 移動の対象に、関係者・機器・家具のいずれかが 1 つ以上含まれていること
- for: [IfcPolynomialCurve.ValidCoefficients]
  en: At least two of CoefficientsX, CoefficientsY and CoefficientsZ must be set
  ja: CoefficientsX、CoefficientsY、CoefficientsZ のうち 2 つ以上が設定されていること
