concept: CRBIM-3.1
title: {en: The schema, ja: スキーマ}
note:
  en: The entities and enumerations are in schemas/CRBIM.yaml, and the ifc rules check a file against them.
  ja: エンティティと列挙型は schemas/CRBIM.yaml にあり、ifc パックのルールがファイルをそれと照合します。
rules:
  - id: railway.file.schema
    source: CRBIM 1002 3.1
    title: {en: The file is in CRBIM or IFC 4.3, ja: ファイルが CRBIM か IFC 4.3 のモデルである}
    heading: {en: The file is in neither CRBIM nor IFC 4.3, ja: ファイルが CRBIM でも IFC 4.3 でもありません}
    remedy: model
    harm: all
    note:
      en: >-
        Drainage and cable slots add no entity to IFC4. A model of those alone is known by the drainage property sets,
        or by a CONVEYING system of cable carriers.
      ja: 排水とケーブルトラフは IFC4 にエンティティを追加しません。それだけのモデルは、排水のプロパティセットか、ケーブル支持材の CONVEYING 系統で識別します。
    require:
      if:
        any:
          - is: in_ifc4x3
          - schema: {pattern: CRBIM_.+}
          - schema: [IFC4, IFC4X1, IFC4_ALIGNMENT]
            any:
              - IfcPropertySet.Name: {any: [Pset_DS_DrainageDitchCommon, Pset_PS_DitchSegmentCommon]}
              - IfcDistributionSystem[PredefinedType = 'CONVEYING'].members[IfcCableCarrierSegment]: {present: true}
      then: {schema: {present: true}}
      else: {schema: [CRBIM, IFC4X3]}
    message:
      en: This model is in neither CRBIM nor IFC 4.3, so only its IFC data and its alignments are checked.
      ja: CRBIM のモデルでも IFC 4.3 のモデルでもないため、IFC としての正しさと線形だけを検査しました。
    why:
      en: No other schema has classes for a railway and its track.
      ja: 路線や軌道を表すクラスは、ほかのスキーマにはありません。
    how_to_fix:
      en: Export in IFC 4.3, or with a CRBIM exporter. To check an alignment alone, use --mvd alignment.
      ja: IFC 4.3 か、CRBIM に対応した出力機能で書き出してください。線形だけであれば、--mvd alignment で検査してください。
    cases:
      fail:
        - {model: alignment_2d, found: IFC4X1}
      pass:
        - {model: railway_alignment}
        - {model: railway_ifc4x3}
        - name: drainage alone
          schema: IFC4
          data: |
            #1=IFCPROPERTYSINGLEVALUE('ReferenceName',$,IFCLABEL('A'),$);
            #2=IFCPROPERTYSET('0000000000000000000001',$,'Pset_PS_DitchSegmentCommon',$,(#1));
        - name: cable slots alone
          schema: IFC4
          data: |
            #1=IFCCABLECARRIERSEGMENT('0000000000000000000001',$,$,$,$,$,$,$,.CABLETRUNKINGSEGMENT.);
            #2=IFCDISTRIBUTIONSYSTEM('0000000000000000000002',$,$,$,$,$,.CONVEYING.);
            #3=IFCRELASSIGNSTOGROUP('0000000000000000000003',$,$,$,(#1),$,#2);

  - id: railway.file.later-ifc4
    severity: warning
    source: Derived from CRBIM 1002 1.4 and chapter 5
    title: {en: The file keeps to the IFC4 of 2015, ja: 2015 年当時の IFC4 の範囲で書かれている}
    heading: {en: The file uses forms that are newer than the standard, ja: 規格より新しい IFC4 の書式が使われています}
    remedy: model
    harm: shape
    note:
      en: The standard cites IFC4x1 with no date, so such a file is read whole, in schemas/CRBIM_ADD2.yaml.
      ja: 規格は IFC4x1 を日付なしで引用しているため、そのようなファイルも schemas/CRBIM_ADD2.yaml で全体を読み込みます。
    schemas: [CRBIM]
    require:
      schema:
        none_of: [CRBIM_ADD2, CRBIM_ASSEMBLY_ADD2]
        expected: {en: CRBIM on the IFC4x1 of 2015, ja: 2015 年版の IFC4x1 に基づく CRBIM}
    message:
      en: The file uses forms that IFC4 gained after the standard, such as IfcPolygonalFaceSet or a Transparency in IfcSurfaceStyleShading.
      ja: IfcPolygonalFaceSet や IfcSurfaceStyleShading の Transparency など、この規格より後に IFC4 へ追加された書式が使われています。
    why:
      en: They came with IFC4 ADD2 in 2016. Software that was written to the standard may drop those shapes and colours.
      ja: これらは 2016 年の IFC4 ADD2 で追加されたため、規格どおりのソフトウェアでは形状や色が欠けることがあります。
    how_to_fix:
      en: Export meshes as IfcTriangulatedFaceSet and colours as IfcSurfaceStyleRendering, unless the receiver reads IFC4 ADD2.
      ja: 受け手が IFC4 ADD2 に対応していなければ、メッシュは IfcTriangulatedFaceSet、色は IfcSurfaceStyleRendering で出力してください。
    cases:
      fail:
        - schema: IFC4X1
          data: |
            #1=IFCRAILWAY('0000000000000000000001',$,$,$,$,$,$,$,.ELEMENT.);
            #2=IFCCOLOURRGB($,1.,1.,1.);
            #3=IFCSURFACESTYLESHADING(#2,0.5);
---
concept: CRBIM-3.2
title: {en: Spatial composition of a project, ja: プロジェクトの空間構成}
note:
  en: Each discipline says what its own spaces are part of. These rules cover the rest of 3.2 and tables 4.1 and 4.2.
  ja: 各分野の空間の所属先は、分野ごとに定められています。ここでは 3.2 と表 4.1、4.2 の残りを検査します。
paths:
  # The parts of a building element go with it.
  held: repeat(contents | self[IfcElement][not IfcBuildingElement].parts)
rules:
  - use: railway_structure
    with:
      id: project.railway-parent
      class: IfcRailway
      word: {en: A railway, ja: 路線}
      wholes: [IfcProject, IfcRailwayTerminal]
      source: CRBIM 1002 3.2, table 13.1
      wrong: IfcGeologyPart
      ifc4x3:
        select: []
        require: {whole: {type: [IfcProject, IfcRailway, only IfcFacility]}}
        fail:
          - {model: railway_ifc4x3, remove: [line.Decomposes]}
        pass: []

  - id: railway.project.part-parent
    source: Derived from CRBIM 1002 3.2 and table 4.1
    title: {en: A railway part belongs to a railway, ja: 路線の区分が路線に集約されている}
    heading: {en: A railway part belongs to no railway, ja: 路線の区分が路線に集約されていません}
    remedy: model
    note:
      en: For the parts of IFC 4.3 other than track and subgrade, as those two have rules of their own.
      ja: IFC 4.3 のパートのうち、専用のルールがある軌道と路盤以外のものが対象です。
    schemas: [CRBIM, IFC4X3]
    same_as: [ifc.where.IfcSpatialStructureElement.WR41]
    select: without(railway_parts, tracks | track_parts)[not label = lookup(ifc4x3_classes, 'IfcSubgrade')]
    require: {is: part_of_a_railway}
    message: {en: "This {class} is not part of a railway.", ja: "この {class} は路線に集約されていません。"}
    why:
      en: Software walks from a railway through its parts. Anywhere else, a part and all that it holds are missed.
      ja: ソフトウェアは路線から下位の空間をたどります。別の場所にあると、格納された要素ごと見落とされます。
    how_to_fix:
      en: Make it a part of its IfcRailway, or of another railway part, with IfcRelAggregates.
      ja: IfcRelAggregates で、IfcRailway かその下位の空間に集約してください。
    cases:
      fail: [{model: railway_ifc4x3, set: {lineside.Decomposes.RelatingObject: {ref: IfcSite}}}]

  - id: railway.project.present
    severity: warning
    source: Derived from CRBIM 1002 3.2
    title: {en: The model holds a railway, ja: モデルに路線がある}
    heading: {en: The model holds no railway, ja: モデルに路線がありません}
    remedy: model
    note:
      en: A warning, as an alignment may be delivered on its own. A CRBIM file is known by its schema.
      ja: 線形は単独で納品されることがあるため、警告とします。CRBIM のファイルはスキーマで識別します。
    schemas: [IFC4X3, IFC4X3_RC1]
    require:
      IfcRailway | railway_parts | ifc4x3_track_elements | IfcTrackElement | IfcAlignmentCant | IfcAlignment2DCant:
        present: true
        expected: {en: "a railway, track or cant", ja: 路線、軌道の要素、またはカント}
    message:
      en: The model holds no railway, no track and no cant, so most railway rules have nothing to judge.
      ja: モデルに路線も軌道の要素もカントもないため、鉄道のルールの多くは検査の対象がありません。
    why:
      en: With nothing to judge, a file that passes says nothing about the railway.
      ja: 検査の対象がなければ、合格しても鉄道モデルとして正しいことにはなりません。
    how_to_fix:
      en: Export the line as an IfcRailway. For a road use --mvd road, and for an alignment alone --mvd alignment.
      ja: 路線を IfcRailway として出力してください。道路は --mvd road、線形だけのモデルは --mvd alignment で検査します。
    cases:
      fail: [{model: alignment_layouts}]
      pass: [{model: alignment_cant}]

  - id: railway.project.building-parent
    severity: warning
    source: CRBIM 1002 tables 4.1, 8.2, 9.2, 10.2, 12.2, 13.1 and 13.3
    title: {en: Only a railway or a station is divided into buildings, ja: 建物を集約しているのは路線か駅だけである}
    heading: {en: A building or a room is part of the wrong structure, ja: 建物や部屋の集約先が違います}
    remedy: model
    schemas: [CRBIM]
    select: [IfcBuilding, IfcBuildingStorey, IfcSpace]
    where: {whole: {type: IfcCivilStructureElement}}
    require:
      if: {type: IfcBuilding}
      then:
        whole: {type: [IfcRailway, IfcRailwayStation]}
      else:
        whole: {type: [IfcBuilding, IfcBuildingStorey]}
    message: {en: "This {class} is part of a structure that has no such part.", ja: "この {class} は、集約先の空間の構成要素として定義されていません。"}
    why:
      en: The standard lists the parts of each structure. Storeys and rooms are looked for in buildings alone.
      ja: 規格は構造物ごとに下位の空間を定めています。階や部屋は、建物の中でしか探されません。
    how_to_fix:
      en: Make a building part of the railway or the station, and a storey or a room part of a building.
      ja: 建物は路線か駅に、階や部屋は建物に集約してください。
    cases:
      fail:
        - {set: {IfcBuilding.Decomposes.RelatingObject: {ref: IfcTunnel}}}
        - {retype: {IfcBuilding: IfcBuildingStorey}}
        - name: through a site
          remove: [IfcBuilding.Decomposes]
          add:
            site: {IfcSite: {}}
            upper: {IfcRelAggregates: {RelatingObject: {ref: IfcTunnel}, RelatedObjects: [{ref: site}]}}
            lower: {IfcRelAggregates: {RelatingObject: {ref: site}, RelatedObjects: [{ref: IfcBuilding}]}}

  - id: railway.project.alignment-container
    severity: warning
    source: CRBIM 1002 3.2, table 4.2
    title: {en: An alignment belongs to a railway, ja: 線形が路線に属している}
    heading: {en: An alignment belongs to no railway, ja: 線形が路線に属していません}
    remedy: model
    note:
      en: >-
        It may be in any space of the railway, such as a track or a station. A model with no IfcRailway is not judged.
        IFC 4.3 keeps alignments under the project, so there a reference is enough, and none is needed with one railway.
      ja: 軌道や駅など、鉄道のどの空間にあってもかまいません。IfcRailway のないモデルは判定しません。IFC 4.3 では線形をプロジェクトの下に置くため参照があればよく、鉄道が 1 つなら参照も不要です。
    schemas: [CRBIM, IFC4X3]
    select: IfcAlignment
    where: {count(IfcRailway): {range: {min: 1}}}
    require:
      if: {is: in_ifc4x3}
      then:
        first(own_railways, only_railway, (referenced_in | repeat(above))[IfcFacility, IfcFacilityPart]):
          present: true
          expected: {en: a reference from its IfcRailway, ja: IfcRailway からの参照}
      else:
        repeat(above):
          any: {type: [IfcRailway, IfcRailwayTerminal]}
          expected: {en: an IfcRailway above it, ja: 上位に IfcRailway があること}
    message: {en: This alignment belongs to no railway., ja: この線形は、どの路線にも属していません。}
    why:
      en: The structures of a railway are located by the chainage of the alignments that it contains.
      ja: 路線の構造物の位置は、その路線に格納された線形のキロ程で表します。
    how_to_fix:
      en: Put the alignment in its IfcRailway with IfcRelContainedInSpatialStructure or, in IFC 4.3, with IfcRelReferencedInSpatialStructure.
      ja: IfcRelContainedInSpatialStructure（IFC 4.3 では IfcRelReferencedInSpatialStructure）で、線形を IfcRailway に関連付けてください。
    cases:
      fail:
        - {remove: [IfcAlignment.ContainedInStructure]}
        - {model: railway_ifc4x3, add: {branch: {IfcRailway: {}}}}
      pass:
        - {set: {IfcAlignment.ContainedInStructure.RelatingStructure: {ref: IfcTrack}}}
        - model: railway_ifc4x3
          add:
            branch: {IfcRailway: {}}
            link: {IfcRelReferencedInSpatialStructure: {RelatingStructure: {ref: track}, RelatedElements: [{ref: IfcAlignment}]}}
      not_applicable: [{model: railway_alignment}]

  - id: railway.project.foreign-element
    severity: warning
    source: CRBIM 1002 9.1.2, 9.1.4 and chapters 8, 9, 10 and 12
    title: {en: A civil structure holds no building elements, ja: 土木構造物の空間に建築の要素が格納されていない}
    heading: {en: A civil structure holds building elements, ja: 土木構造物の空間に建築の要素があります}
    remedy: model
    note:
      en: >-
        Piles, footings and railings in a bridge are IFC4's (9.1.4). A railway, a station or a platform may hold
        anything.
      ja: 橋梁の杭、フーチング、高欄には IFC4 のクラスを使います（9.1.4）。鉄道、駅、ホームには何を含めてもかまいません。
    schemas: [CRBIM]
    needs: [railway.subgrade.assembly-parts, railway.bridge.assembly-parts, railway.track.assembly-parts]
    select:
      - (IfcSubgradeStructureElement | IfcTunnelStructureElement | IfcTrack | IfcTrackPart).held
      - IfcBridgeStructureElement.held[not IfcPile][not IfcFooting][not IfcRailing]
    require:
      self:
        none: {type: [IfcBuildingElement, IfcFurnishingElement]}
        expected: {en: a class of the discipline, ja: その分野のクラス}
    message: {en: "The standard lists no {class} in this space.", ja: "{class} は、この空間に格納する要素として定義されていません。"}
    why:
      en: The standard has its own classes for walls, slabs and members, and software does not look for IFC4's there.
      ja: 規格は壁や版、部材に独自のクラスを定めており、IFC4 の建築のクラスはこの空間では参照されません。
    how_to_fix:
      en: Export it as the discipline's own class, such as IfcBridgeSlab for IfcSlab, or move it to a building.
      ja: IfcSlab なら IfcBridgeSlab のように分野のクラスで出力するか、建物に移してください。
    cases:
      fail:
        - {retype: {"IfcBridgeGirderSegment[0]": IfcBeam}}
        - {retype: {IfcTunnelPortalStructure: IfcBuildingElementProxy}}
        - name: inside an assembly of IFC4
          retype: {IfcBeamFallingPreventionDevice: IfcElementAssembly, IfcBridgeMember: IfcMember}
