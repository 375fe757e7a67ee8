# IFC 4.3: how an alignment, its layouts and their segments are put together.
tables:
  alignment_case: >-
    #1=IFCPROJECT($,$,$,$,$,$,$,$,$);#2=IFCALIGNMENT($,$,$,$,$,#3,#4,$);#3=IFCLOCALPLACEMENT($,$);
    #4=IFCPRODUCTDEFINITIONSHAPE($,$,(#5));#5=IFCSHAPEREPRESENTATION(#6,'Axis','Curve3D',(#41));
    #6=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,$,$);#7=IFCRELAGGREGATES($,$,$,$,#1,(#2));
    #8=IFCRELNESTS($,$,$,$,#2,(#10,#20,#9));#9=IFCREFERENT($,$,$,$,$,#50,$,$);
    #10=IFCALIGNMENTHORIZONTAL($,$,$,$,$,$,$);#11=IFCRELNESTS($,$,$,$,#10,(#12,#14,#16));
    #12=IFCALIGNMENTSEGMENT($,$,$,$,$,$,#18,#13);#13=IFCALIGNMENTHORIZONTALSEGMENT($,$,$,0.,0.,0.,10.,$,.LINE.);
    #14=IFCALIGNMENTSEGMENT($,$,$,$,$,$,$,#13);
    #16=IFCALIGNMENTSEGMENT($,$,$,$,$,$,$,#17);#17=IFCALIGNMENTHORIZONTALSEGMENT($,$,$,0.,0.,0.,0.,$,.LINE.);
    #18=IFCPRODUCTDEFINITIONSHAPE($,$,(#19));#19=IFCSHAPEREPRESENTATION(#6,'Axis','Segment',(#31));
    #20=IFCALIGNMENTVERTICAL($,$,$,$,$,$,$);#21=IFCRELNESTS($,$,$,$,#20,(#22,#24,#26));
    #22=IFCALIGNMENTSEGMENT($,$,$,$,$,$,$,#23);#23=IFCALIGNMENTVERTICALSEGMENT($,$,0.,10.,0.,0.,0.,$,.CONSTANTGRADIENT.);
    #24=IFCALIGNMENTSEGMENT($,$,$,$,$,$,$,#23);
    #26=IFCALIGNMENTSEGMENT($,$,$,$,$,$,$,#27);#27=IFCALIGNMENTVERTICALSEGMENT($,$,20.,0.,0.,0.,0.,$,.CONSTANTGRADIENT.);
    #30=IFCLINE($,$);#31=IFCCURVESEGMENT(.CONTSAMEGRADIENT.,#34,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(10.),#30);
    #32=IFCCURVESEGMENT(.CONTSAMEGRADIENT.,#36,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(10.),#30);
    #33=IFCCURVESEGMENT(.DISCONTINUOUS.,#38,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(0.),#30);
    #34=IFCAXIS2PLACEMENT2D(#35,$);#35=IFCCARTESIANPOINT((0.,0.));#36=IFCAXIS2PLACEMENT2D(#37,$);
    #37=IFCCARTESIANPOINT((10.,0.));#38=IFCAXIS2PLACEMENT2D(#39,$);#39=IFCCARTESIANPOINT((20.,0.));
    #40=IFCCOMPOSITECURVE((#31,#32,#33),.F.);#41=IFCGRADIENTCURVE((#31,#32,#33),.F.,#40,$);
    #50=IFCLINEARPLACEMENT($,#51,#53);#51=IFCAXIS2PLACEMENTLINEAR(#52,$,$);
    #52=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(15.),2.,$,$,#41);
    #53=IFCAXIS2PLACEMENT3D(#54,$,$);#54=IFCCARTESIANPOINT((15.,2.,0.));
  parent_curves:
    LINE: [IfcLine, IfcPolyline]
    CIRCULARARC: [IfcCircle]
    CLOTHOID: [IfcClothoid]
    CUBIC: [IfcPolynomialCurve]
    BLOSSCURVE: [IfcThirdOrderPolynomialSpiral]
    COSINECURVE: [IfcCosineSpiral, IfcCosine]   # The drafts of 4.3 have the shorter names.
    SINECURVE: [IfcSineSpiral, IfcSine]
    HELMERTCURVE: [IfcSecondOrderPolynomialSpiral]
    VIENNESEBEND: [IfcSeventhOrderPolynomialSpiral]
    CONSTANTGRADIENT: [IfcLine, IfcPolyline]
    PARABOLICARC: [IfcPolynomialCurve]
    CONSTANTCANT: [IfcLine]
    LINEARTRANSITION: [IfcClothoid]
  layout_classes: [IfcAlignmentHorizontal, IfcAlignmentVertical, IfcAlignmentCant]
paths:
  layouts: nested[IfcAlignmentHorizontal, IfcAlignmentVertical, IfcAlignmentCant]
  drawn_with: Representation.Representations.Items
---
concept: ALB002
title: {en: Relationships of alignment layouts, ja: 線形レイアウトの関係}
rules:
  - id: buildingsmart.ALB002.parts
    source: buildingSMART Validation Service, ALB002
    heading: {en: An alignment has a part that is no alignment, ja: 線形の部分に線形以外のものがあります}
    remedy: exporter
    title: {en: The parts of an alignment are alignments, ja: 線形に集約されるのは線形だけである}
    schemas: [IFC4X3]
    select: IfcAlignment
    require:
      parts: {if_present: true, type: IfcAlignment}
    message:
      en: "The alignment aggregates an {found}."
      ja: "線形に {found} が集約されています。"
    why:
      en: Aggregation is kept for child alignments. Software does not look there for layouts or anything else.
      ja: 線形の集約は子線形のためのものです。レイアウトなどを集約しても読み取られません。
    how_to_fix:
      en: Tie layouts and referents to the alignment with IfcRelNests, and put elements in the spatial structure.
      ja: レイアウトと参照点は IfcRelNests で線形に結び、要素は空間構造に所属させてください。
    cases:
      fail: [{data: $alignment_case, retype: {"#8": IfcRelAggregates}}]

  - id: buildingsmart.ALB002.host
    source: buildingSMART Validation Service, ALB002
    heading: {en: A layout does not belong to exactly one alignment, ja: レイアウトが 1 つの線形に属していません}
    remedy: exporter
    title: {en: A layout belongs to one alignment, ja: レイアウトが 1 つの線形に属している}
    schemas: [IFC4X3]
    select: $layout_classes
    require:
      host: {count: 1, type: IfcAlignment}
    same_as: [ifc.schema.inverse-cardinality]
    why:
      en: A layout is found through its alignment, and describes only that one.
      ja: レイアウトは線形からたどられ、その線形だけを表します。
    how_to_fix:
      en: Nest the layout in one alignment. To use a plan with several profiles, give each profile a child alignment.
      ja: レイアウトを 1 つの線形にネストしてください。平面線形を複数の縦断で共用する場合は、縦断ごとに子線形を作ります。
    cases:
      fail: [{data: $alignment_case, remove: ["#8"]}]

  - id: buildingsmart.ALB002.segments
    source: buildingSMART Validation Service, ALB002
    heading: {en: A layout holds segments of another kind, ja: レイアウトに別の種類の線形要素があります}
    remedy: exporter
    title: {en: A layout nests segments of its own kind, ja: レイアウトが同じ種類の線形要素だけをネストしている}
    schemas: [IFC4X3]
    select: $layout_classes
    require:
      nested: {if_present: true, type: IfcAlignmentSegment}
      all:
        - for_each: $layout_classes
          if: {type: $row}
          then: {nested.DesignParameters: {if_present: true, type: "${row}Segment"}}
    why:
      en: A plan, a profile and a cant each have their own parameters, which mean nothing in another layout.
      ja: 平面・縦断・カントはそれぞれ固有のパラメーターを持ち、別のレイアウトでは意味をなしません。
    how_to_fix:
      en: Move each segment to the layout of its kind, and nest the layouts in the alignment itself.
      ja: 各線形要素を同じ種類のレイアウトに移し、レイアウトは線形に直接ネストしてください。
    cases:
      fail:
        - {data: $alignment_case, set: {"#12.DesignParameters": {ref: "#23"}}}
        - {data: $alignment_case, append: {"#11.RelatedObjects": {ref: "#20"}}}
---
concept: ALB003
title: &title {en: An alignment nests only layouts and referents, ja: 線形がレイアウトと参照点だけをネストしている}
rules:
  - id: buildingsmart.ALB003.nested
    source: buildingSMART Validation Service, ALB003
    heading: {en: An alignment nests something that it may not, ja: 線形に入れ子にできないものがあります}
    remedy: exporter
    title: *title
    schemas: [IFC4X3]
    select: IfcAlignment
    require:
      nested: {if_present: true, type: [$layout_classes, IfcReferent]}
    message:
      en: "The alignment nests an {found}."
      ja: "線形に {found} がネストされています。"
    why:
      en: Whatever else is nested there is not part of the alignment, and software skips it.
      ja: それ以外のものは線形の一部とはみなされず、読み飛ばされます。
    how_to_fix:
      en: Nest segments in their layout, and relate other objects with IfcRelPositions.
      ja: 線形要素はレイアウトにネストし、その他のオブジェクトは IfcRelPositions で関連付けてください。
    cases:
      fail: [{data: $alignment_case, append: {"#8.RelatedObjects": {ref: "#12"}}}]
---
concept: ALB004
title: &title {en: An alignment is part of the project, ja: 線形がプロジェクトに集約されている}
rules:
  - id: buildingsmart.ALB004.project
    source: buildingSMART Validation Service, ALB004
    heading: {en: An alignment is not part of the project, ja: 線形がプロジェクトに属していません}
    remedy: exporter
    title: *title
    schemas: [IFC4X3]
    select: IfcAlignment[not parent[IfcAlignment]]
    note: {en: A child alignment is judged through its parent., ja: 子の線形は、親の線形を通して判定します。}
    require:
      repeat(stated_whole)[IfcProject]: {present: true, expected: {en: aggregation in the project, ja: プロジェクトへの集約}}
    message:
      en: No chain of IfcRelAggregates leads from the project to the alignment.
      ja: プロジェクトから IfcRelAggregates をたどっても、この線形に到達しません。
    why:
      en: Software finds alignments through the project, as one alignment can serve several sites and facilities.
      ja: 線形は複数の敷地や施設にまたがるため、ソフトウェアはプロジェクトから線形をたどります。
    how_to_fix:
      en: Aggregate the alignment in the IfcProject, or in its parent alignment.
      ja: 線形を IfcProject または親線形に集約してください。
    cases:
      fail: [{data: $alignment_case, remove: ["#7"]}]
---
concept: ALB010
title: &title {en: An alignment has a referent, ja: 線形に参照点がある}
rules:
  - id: buildingsmart.ALB010.referent
    source: buildingSMART Validation Service, ALB010
    heading: {en: An alignment has no referent, ja: 線形に参照点がありません}
    remedy: exporter
    severity: warning
    title: *title
    schemas: [IFC4X3]
    select: IfcAlignment[nested[IfcAlignmentHorizontal]]
    require:
      nested[IfcReferent]: {present: true, expected: IfcReferent}
    message: {en: The alignment nests no IfcReferent., ja: 線形に IfcReferent がネストされていません。}
    why:
      en: Without a referent the file does not say what station the alignment starts at.
      ja: 参照点がないと、線形の起点の測点がわかりません。
    how_to_fix:
      en: Export the stationing, so that at least the start is an IfcReferent nested in the alignment.
      ja: 測点を出力し、少なくとも起点を IfcReferent として線形にネストしてください。
    cases:
      fail: [{data: $alignment_case, remove: ["#9"]}]
---
concept: ALB012
title: {en: Radius of a vertical segment, ja: 縦断線形要素の半径}
rules:
  - id: buildingsmart.ALB012.no-radius
    source: buildingSMART Validation Service, ALB012
    heading: {en: A straight gradient has a radius, ja: 直線の縦断要素に半径があります}
    remedy: exporter
    title: {en: Only arcs and parabolas have a radius, ja: 半径を持つのは円弧と放物線だけである}
    schemas: [IFC4X3]
    select: &segments IfcAlignmentVertical.nested.DesignParameters[IfcAlignmentVerticalSegment]
    where: {PredefinedType: {none_of: [CIRCULARARC, PARABOLICARC]}}
    require:
      RadiusOfCurvature: {present: false}
    message:
      en: "RadiusOfCurvature is set, to {found}, on a segment that is neither an arc nor a parabola."
      ja: "円弧でも放物線でもない要素に、RadiusOfCurvature（{found}）が設定されています。"
    why:
      en: A radius on a straight grade makes it unclear whether the segment is curved.
      ja: 直線勾配に半径があると、曲線かどうかが不明確になります。
    how_to_fix:
      en: Leave RadiusOfCurvature unset, not zero, or fix the segment's type.
      ja: RadiusOfCurvature を 0 ではなく未設定にするか、要素の種類を修正してください。
    cases:
      fail: [{data: $alignment_case, set: {"#23.RadiusOfCurvature": 500}}]

  - id: buildingsmart.ALB012.parabola
    source: buildingSMART Validation Service, ALB012
    heading: {en: A parabola's radius does not fit its gradients, ja: 放物線の半径が長さと勾配に合いません}
    remedy: exporter
    title: {en: A parabola's radius follows from its length and gradients, ja: 放物線の半径が延長と勾配に一致している}
    schemas: [IFC4X3]
    select: *segments
    where: {PredefinedType: PARABOLICARC, RadiusOfCurvature: {present: true}}
    note:
      en: The radius is compared in the file's unit, to a thousandth of it.
      ja: 半径はファイルの単位で、その 1000 分の 1 の精度まで比較します。
    require:
      raw(RadiusOfCurvature):
        equals: {path: raw(HorizontalLength) / (EndGradient - StartGradient)}
        tolerance: 0.001
      EndGradient:
        none_of: {path: StartGradient}
        expected: {en: other than StartGradient, ja: StartGradient と異なる値}
    blame: first(owners.host.host, owners)
    same_as: [alignment.vertical.radius, alignment.vertical.radius-sign]
    message:
      en: A parabola's radius has another size or sign than its length and gradients give.
      ja: 放物線の半径の大きさまたは符号が、延長と勾配から求めた値と一致しません。
    why:
      en: Programs that start from the radius and programs that start from the gradients draw different curves.
      ja: 半径から計算するソフトと勾配から計算するソフトとで、縦断曲線が食い違います。
    how_to_fix:
      en: Set the radius to HorizontalLength / (EndGradient - StartGradient), which is negative on a crest, or leave it out.
      ja: 半径を HorizontalLength / (EndGradient - StartGradient)（凸型では負）にするか、省略してください。
    cases:
      fail:
        - {data: $alignment_case, set: {"#23.PredefinedType": PARABOLICARC, "#23.RadiusOfCurvature": 500}}
        - data: $alignment_case
          set: {"#23.PredefinedType": PARABOLICARC, "#23.EndGradient": -0.02, "#23.RadiusOfCurvature": 500}
      pass:
        - data: $alignment_case
          set: {"#23.PredefinedType": PARABOLICARC, "#23.EndGradient": -0.02, "#23.RadiusOfCurvature": -500}
---
concept: ALB015
title: &title {en: A layout ends with a segment of no length, ja: レイアウトが長さ 0 の要素で終わっている}
rules:
  - id: buildingsmart.ALB015.closing-segment
    source: buildingSMART Validation Service, ALB015
    heading: {en: A layout lacks its closing segment, ja: レイアウトの末尾に長さ 0 の要素がありません}
    remedy: exporter
    title: *title
    schemas: [IFC4X3]
    select: $layout_classes
    require:
      (nested[IfcAlignmentSegment])[-1].DesignParameters.first(SegmentLength, HorizontalLength):
        {if_present: true, equals: 0}
    message:
      en: "The last segment of the layout is {found} long."
      ja: "レイアウトの最後の要素の長さが {found} です。"
    why:
      en: A segment states only where it starts, so the closing one is what states where the layout ends.
      ja: 各要素は始点しか持たないため、終点は長さ 0 の終端要素で示します。
    how_to_fix:
      en: Add a segment of length zero at the end of the layout.
      ja: レイアウトの終点に長さ 0 の要素を追加してください。
    cases:
      fail: [{data: $alignment_case, remove: ["#16"]}, {data: $alignment_case, remove: ["#26"]}]
---
concept: ALB021
title: &title {en: An alignment's curve suits its layouts, ja: 線形の形状曲線がレイアウトの構成に合っている}
rules:
  - id: buildingsmart.ALB021.curve
    source: buildingSMART Validation Service, ALB021
    heading: {en: An alignment's curve does not suit its layouts, ja: 線形の曲線がレイアウトに合いません}
    remedy: exporter
    title: *title
    schemas: [IFC4X3]
    select: IfcAlignment[layouts][drawn_with]
    require:
      - if: {"drawn_with[IfcSegmentedReferenceCurve]": {present: true}}
        then:
          (self | parts).nested[IfcAlignmentCant]:
            present: true
            expected: {en: a cant layout for the IfcSegmentedReferenceCurve, ja: IfcSegmentedReferenceCurve に対応するカント}
      - if: {"(drawn_with | drawn_with.BaseCurve)[IfcGradientCurve]": {present: true}}
        then:
          (self | parts).nested[IfcAlignmentVertical]:
            present: true
            expected: {en: a vertical layout for the IfcGradientCurve, ja: IfcGradientCurve に対応する縦断線形}
      - if: {"shape(Axis).Items[only IfcCompositeCurve]": {present: true}}
        then:
          nested[IfcAlignmentVertical, IfcAlignmentCant]:
            present: false
            expected: {en: no profile or cant beside a flat Axis curve, ja: Axis が平面曲線の場合は縦断・カントなし}
      - if: {"drawn_with[IfcGradientCurve]": {present: true}}
        then:
          nested[IfcAlignmentCant]:
            present: false
            expected: {en: no cant beside an IfcGradientCurve, ja: IfcGradientCurve の場合はカントなし}
    message:
      en: The alignment's curve and its layouts describe different things.
      ja: 線形の形状曲線とレイアウトの構成が一致していません。
    why:
      en: Viewers show the curve and design programs read the layouts, so each would see another alignment.
      ja: ビューアーは形状曲線を、設計ソフトはレイアウトを読むため、それぞれ別の線形に見えてしまいます。
    how_to_fix:
      en: Draw a plan with IfcCompositeCurve, a plan and profile with IfcGradientCurve, and all three layouts with IfcSegmentedReferenceCurve.
      ja: 平面のみは IfcCompositeCurve、平面と縦断は IfcGradientCurve、カントを含む場合は IfcSegmentedReferenceCurve で出力してください。
    cases:
      fail:
        - {data: $alignment_case, remove: ["#20"]}
        - {data: $alignment_case, set: {"#5.Items": [{ref: "#40"}]}}
        - {data: $alignment_case, retype: {"#9": IfcAlignmentCant}}
        - {data: $alignment_case, retype: {"#41": IfcSegmentedReferenceCurve}}
      pass: [{data: $alignment_case}]
---
concept: ALB022
title: &title {en: A layout and its curve have as many segments, ja: レイアウトと形状曲線の要素数が一致している}
rules:
  - id: buildingsmart.ALB022.count
    source: buildingSMART Validation Service, ALB022
    heading: {en: A layout and its curve differ in their segments, ja: レイアウトと曲線で要素の数が異なります}
    remedy: exporter
    title: *title
    schemas: [IFC4X3]
    select: $layout_classes
    note: {en: A Helmert curve is drawn in two halves., ja: ヘルマート曲線は前半と後半に分けて描かれます。}
    check: drawn_as_designed
    with: {aspect: count, curves: $parent_curves, halved: [HELMERTCURVE]}
    why:
      en: Software pairs the segments of the layout with those of the curve by their order.
      ja: レイアウトと形状曲線の要素は、並び順で対応づけられます。
    how_to_fix:
      en: Export the layout and its curve together, each with its closing segment.
      ja: レイアウトと形状曲線を同時に出力し、どちらにも終端要素を含めてください。
    cases:
      fail:
        - {data: $alignment_case, remove: ["#24"], found: 2 curve segments}
        - {data: $alignment_case, set: {"#17.PredefinedType": HELMERTCURVE}}
      pass: [{data: $alignment_case}]
---
concept: ALB023
title: &title {en: Each segment is drawn as the kind of curve that it is, ja: 各線形要素が設計どおりの種類の曲線で描かれている}
rules:
  - id: buildingsmart.ALB023.kinds
    source: buildingSMART Validation Service, ALB023
    heading: {en: A segment is drawn as another kind of curve, ja: 線形要素が別の種類の曲線で描かれています}
    remedy: exporter
    title: *title
    schemas: [IFC4X3]
    select: [$layout_classes, IfcAlignmentSegment]
    check: drawn_as_designed
    with: {aspect: kinds, curves: $parent_curves, halved: [HELMERTCURVE]}
    why:
      en: What is drawn with another kind of curve is not what was designed.
      ja: 別の種類の曲線で描かれた形状は、設計した線形と一致しません。
    how_to_fix:
      en: Export the curve again from the design parameters.
      ja: 設計パラメーターから形状曲線を出力し直してください。
    cases:
      fail:
        - {data: $alignment_case, set: {"#13.PredefinedType": CLOTHOID}, found: IfcClothoid}
        - {data: $alignment_case, remove: ["#24"], found: only in the curve}
      pass: [{data: $alignment_case}]
---
concept: ALB030
title: &title {en: An alignment has a local placement, ja: 線形が IfcLocalPlacement で配置されている}
rules:
  - id: buildingsmart.ALB030.placement
    source: buildingSMART Validation Service, ALB030
    heading: {en: An alignment has no local placement, ja: 線形にローカル配置がありません}
    remedy: exporter
    title: *title
    schemas: [IFC4X3]
    select: IfcAlignment
    require:
      ObjectPlacement: {type: IfcLocalPlacement}
    same_as: [ifc.where.IfcPositioningElement.*]
    why:
      en: Other things are placed along an alignment, so it must not itself depend on a grid or a curve.
      ja: 線形は他の要素の配置の基準になるため、それ自体が通り芯や曲線に依存してはいけません。
    how_to_fix:
      en: Give the alignment an IfcLocalPlacement.
      ja: 線形に IfcLocalPlacement を設定してください。
    cases:
      fail: [{data: $alignment_case, set: {"#2.ObjectPlacement": {ref: "#50"}}}]
---
concept: ALB031
title: &title {en: An alignment on its own has a permitted set of layouts, ja: 単独の線形のレイアウトの組み合わせが正しい}
rules:
  - id: buildingsmart.ALB031.layouts
    source: buildingSMART Validation Service, ALB031
    heading: {en: An alignment has a wrong set of layouts, ja: 線形のレイアウトの組み合わせが不正です}
    remedy: exporter
    title: *title
    schemas: [IFC4X3]
    select: IfcAlignment[layouts][not parent[IfcAlignment]][not parts[IfcAlignment]]
    require:
      nested[IfcAlignmentHorizontal]: {count: 1}
      nested[IfcAlignmentVertical]: {count: {max: 1}}
      nested[IfcAlignmentCant]: {count: {max: 1}}
      if: {"nested[IfcAlignmentCant]": {present: true}}
      then: {"nested[IfcAlignmentVertical]": {present: true}}
    why:
      en: A profile is measured along one plan, and a cant is laid on one profile.
      ja: 縦断は 1 つの平面線形に沿って、カントは 1 つの縦断の上に定義されます。
    how_to_fix:
      en: Nest one plan, then at most one profile, then at most one cant. Put further profiles in child alignments.
      ja: 平面線形を 1 つ、縦断を 1 つまで、縦断がある場合にカントを 1 つまでネストしてください。縦断が複数ある場合は子線形に分けます。
    cases:
      fail: [{data: $alignment_case, remove: ["#10"]}, {data: $alignment_case, retype: {"#20": IfcAlignmentCant}}]
---
concept: ALB032
title: {en: Alignments that share a plan, ja: 平面線形を共用する線形}
tables:
  child_alignment_case: >-
    #1=IFCALIGNMENT($,$,$,$,$,$,$,$);#2=IFCALIGNMENT($,$,$,$,$,$,$,$);#3=IFCRELAGGREGATES($,$,$,$,#1,(#2));
    #4=IFCALIGNMENTHORIZONTAL($,$,$,$,$,$,$);#5=IFCRELNESTS($,$,$,$,#1,(#4));
    #6=IFCALIGNMENTVERTICAL($,$,$,$,$,$,$);#7=IFCRELNESTS($,$,$,$,#2,(#6));
rules:
  - id: buildingsmart.ALB032.parent
    source: buildingSMART Validation Service, ALB032
    heading: {en: A parent alignment has the wrong layouts, ja: 親の線形のレイアウトが不正です}
    remedy: exporter
    title: {en: A parent alignment has one plan and no other layout, ja: 親線形が平面線形を 1 つだけ持っている}
    schemas: [IFC4X3]
    select: IfcAlignment[parts[IfcAlignment]][layouts][not parent[IfcAlignment]]
    require:
      nested[IfcAlignmentHorizontal]: {count: 1}
      nested[IfcAlignmentVertical, IfcAlignmentCant]: {count: 0}
    why: &why
      en: The parent holds the plan that is shared, and each child one profile along it.
      ja: 親線形が共用の平面線形を持ち、子線形がそれに沿う縦断を 1 つずつ持ちます。
    how_to_fix: &fix
      en: Keep the plan in the parent. Give each profile, with its cant, a child alignment directly under the parent.
      ja: 平面線形は親線形に置き、縦断とそのカントは、親線形の直下の子線形に 1 組ずつ置いてください。
    cases:
      fail: [{data: $child_alignment_case, append: {"#5.RelatedObjects": {ref: "#6"}}}]
      pass: [{data: $child_alignment_case}]

  - id: buildingsmart.ALB032.child
    source: buildingSMART Validation Service, ALB032
    heading: {en: A child alignment has the wrong layouts, ja: 子の線形のレイアウトが不正です}
    remedy: exporter
    title: {en: A child alignment has one profile and no plan or children, ja: 子線形が縦断を 1 つ持ち、平面線形や子線形を持たない}
    schemas: [IFC4X3]
    select: IfcAlignment[parent[IfcAlignment]]
    require:
      parts[IfcAlignment]: {count: 0}
      if: {layouts: {present: true}}
      then:
        nested[IfcAlignmentHorizontal]: {count: 0}
        nested[IfcAlignmentVertical]: {count: 1}
        nested[IfcAlignmentCant]: {count: {max: 1}}
    why: *why
    how_to_fix: *fix
    cases:
      fail:
        - {data: $child_alignment_case, retype: {"#6": IfcAlignmentCant}}
        - {data: $child_alignment_case, append: {"#3.RelatedObjects": {ref: "#1"}}}
      pass: [{data: $child_alignment_case}]
