concept: CRBIM-3.1
title: {en: The schema, ja: スキーマ}
note: The entities and enumerations are in schemas/CRBIM.yaml, and the ifc rules check a file against them.
rules:
  - id: railway.file.schema
    source: CRBIM 1002 3.1
    title: {en: The file is a CRBIM model, ja: ファイルが CRBIM のモデルである}
    note: >-
      Drainage and cable slots add no entity to IFC4. A model of those alone is known by the drainage property sets, or by a
      CONVEYING system of cable carriers.
    require:
      if:
        any:
          - schema: {pattern: CRBIM_.+}
          - schema: [IFC4, IFC4X1, IFC4_ALIGNMENT]
            any:
              - IfcPropertySet.Name: {any: [Pset_DS_DrainageDitchCommon, Pset_PS_DitchSegmentCommon]}
              - IfcDistributionSystem[PredefinedType = 'CONVEYING'].members[IfcCableCarrierSegment]: {present: true}
      then: {schema_family: IFC4}
      else: {schema: CRBIM}
    message:
      en: This is not a CRBIM model, so only its IFC data and its alignments are checked.
      ja: CRBIM のモデルではないため、IFC としての正しさと線形だけを検査しました。
    why:
      en: >-
        CRBIM 1002-2015 adds its own classes to the IFC4x1 of 2015. IFC 4.3 came later, and its IfcRailway and IfcBridge
        are other entities with the same names.
      ja: CRBIM 1002-2015 は、2015 年版の IFC4x1 に独自のクラスを加えたものです。後発の IFC 4.3 にある IfcRailway や IfcBridge は、名前が同じだけの別のエンティティです。
    how_to_fix:
      en: Export with a CRBIM exporter. If IFC 4.3 is what was asked for, check it with --mvd alignment instead.
      ja: CRBIM に対応した出力機能で書き出してください。IFC 4.3 での納品であれば、--mvd alignment で検査してください。
    cases:
      fail:
        - {model: alignment_layouts, found: IFC4X3}
        - {model: alignment_2d, found: IFC4X1}
      pass:
        - {model: railway_alignment}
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
    note: The standard cites IFC4x1 with no date, so such a file is read whole, in schemas/CRBIM_ADD2.yaml.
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
note: Each discipline says what its own spaces are part of. These rules cover the rest of 3.2 and tables 4.1 and 4.2.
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

  - id: railway.project.building-parent
    severity: warning
    source: CRBIM 1002 tables 4.1, 8.2, 9.2, 10.2, 12.2, 13.1 and 13.3
    title: {en: Only a railway or a station is divided into buildings, ja: 建物を集約しているのは路線か駅だけである}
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
    note: It may be in any space of the railway, such as a track or a station. A model with no IfcRailway is not judged.
    schemas: [CRBIM]
    select: IfcAlignment
    where: {count(IfcRailway): {range: {min: 1}}}
    require:
      repeat(above):
        any: {type: [IfcRailway, IfcRailwayTerminal]}
        expected: {en: an IfcRailway above it, ja: 上位に IfcRailway があること}
    message: {en: This alignment belongs to no railway., ja: この線形は、どの路線にも属していません。}
    why:
      en: The structures of a railway are located by the chainage of the alignments that it contains.
      ja: 路線の構造物の位置は、その路線に格納された線形のキロ程で表します。
    how_to_fix:
      en: Put the alignment in its IfcRailway with IfcRelContainedInSpatialStructure.
      ja: IfcRelContainedInSpatialStructure で、線形を IfcRailway に格納してください。
    cases:
      fail: [{remove: [IfcAlignment.ContainedInStructure]}]
      pass: [{set: {IfcAlignment.ContainedInStructure.RelatingStructure: {ref: IfcTrack}}}]
      not_applicable: [{model: railway_alignment}]

  - id: railway.project.foreign-element
    severity: warning
    source: CRBIM 1002 9.1.2, 9.1.4 and the containment tables of chapters 8, 9, 10 and 12
    title: {en: A civil structure holds no building elements, ja: 土木構造物の空間に建築の要素が格納されていない}
    note: Piles, footings and railings in a bridge are IFC4's (9.1.4). A railway, a station or a platform may hold anything.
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
