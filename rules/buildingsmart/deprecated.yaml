concept: IFC102
title: {en: Nothing deprecated is used, ja: 非推奨の定義を使っていない}
tables:
  deprecated_in_2x3:
    classes:
      [Ifc2DCompositeCurve, IfcConnectionPortGeometry, IfcElectricalElement, IfcEquipmentElement, IfcTextLiteral,
       IfcProductRepresentation, IfcRelAssociates, IfcRepresentation, IfcRepresentationContext]
    attributes:
      IfcFillAreaStyleHatching: [PointOfReferenceHatchLine]
    values:
      - {class: IfcOwnerHistory, attribute: ChangeAction, values: [MODIFIEDADDED, MODIFIEDDELETED]}
  deprecated_in_4:
    classes:
      [IfcBeamStandardCase, IfcColumnStandardCase, IfcDoorStandardCase, IfcDoorStyle, IfcFaceBasedSurfaceModel,
       IfcMaterialClassificationRelationship, IfcMaterialList, IfcMemberStandardCase, IfcOpeningStandardCase,
       IfcPlateStandardCase, IfcPresentationStyleAssignment, IfcProxy, IfcRelCoversBldgElements, IfcRelCoversSpaces,
       IfcSlabElementedCase, IfcSlabStandardCase, IfcTextLiteral, IfcWallElementedCase, IfcWallStandardCase,
       IfcWindowStandardCase, IfcWindowStyle, IfcEnergyConversionDevice, IfcFlowController, IfcFlowFitting,
       IfcFlowMovingDevice, IfcFlowSegment, IfcFlowStorageDevice, IfcFlowTerminal, IfcFlowTreatmentDevice]
    attributes:
      IfcDoorLiningProperties: [ShapeAspectStyle]
      IfcDoorPanelProperties: [ShapeAspectStyle]
      IfcFillAreaStyleHatching: [PointOfReferenceHatchLine]
      IfcReinforcingElement: [SteelGrade]
      IfcRelAssigns: [RelatedObjectsType]
      IfcStairFlight: [NumberOfRisers, NumberOfTreads, RiserHeight, TreadLength]
      IfcTendon:
        [NominalDiameter, CrossSectionArea, TensionForce, PreStress, FrictionCoefficient, AnchorageSlip, MinCurvatureRadius]
      IfcTendonType: [NominalDiameter, CrossSectionArea, SheathDiameter]
      IfcWindowLiningProperties: [ShapeAspectStyle]
      IfcWindowPanelProperties: [ShapeAspectStyle]
    values:
      - {class: [IfcWall, IfcWallType], attribute: PredefinedType, values: [POLYGONAL, STANDARD, ELEMENTEDWALL]}
  deprecated_in_4x3:
    classes:
      [IfcBuildingSystem, IfcCivilElement, IfcCivilElementType, IfcDoorLiningProperties, IfcDoorPanelProperties,
       IfcElectricDistributionBoard, IfcElectricDistributionBoardType, IfcFaceBasedSurfaceModel,
       IfcMaterialClassificationRelationship, IfcMaterialList, IfcPermeableCoveringProperties, IfcPostalAddress,
       IfcRelConnectsPortToElement, IfcRelCoversBldgElements, IfcRelCoversSpaces, IfcRelServicesBuildings,
       IfcTelecomAddress, IfcTextLiteral, IfcTrapeziumProfileDef, IfcWallStandardCase, IfcWindowLiningProperties,
       IfcWindowPanelProperties, IfcEnergyConversionDevice, IfcFlowController, IfcFlowFitting, IfcFlowMovingDevice,
       IfcFlowSegment, IfcFlowStorageDevice, IfcFlowTerminal, IfcFlowTreatmentDevice]
    attributes:
      IfcBuilding: [BuildingAddress, ElevationOfRefHeight, ElevationOfTerrain]
      IfcBuildingStorey: [Elevation]
      IfcFillAreaStyleHatching: [PointOfReferenceHatchLine]
      IfcOrganization: [Addresses]
      IfcPerson: [Addresses]
      IfcPile: [ConstructionType]
      IfcReinforcingElement: [SteelGrade]
      IfcRelAssigns: [RelatedObjectsType]
      IfcSite: [LandTitleNumber, SiteAddress]
      IfcStairFlight: [NumberOfRisers, NumberOfTreads, RiserHeight, TreadLength]
      IfcSurfaceStyleRendering: [DiffuseTransmissionColour, ReflectionColour, TransmissionColour]
      IfcSurfaceTexture: [Parameter]
      IfcTendon: [NominalDiameter, CrossSectionArea]
      IfcTextureCoordinateGenerator: [Parameter]
    values:
      - {class: IfcBuildingElementProxy, attribute: PredefinedType, values: [PROVISIONFORSPACE, PROVISIONFORVOID]}
      - {class: [IfcCableCarrierFitting, IfcCableCarrierFittingType], attribute: PredefinedType, values: [CROSS, REDUCER, TEE]}
      - {class: [IfcFireSuppressionTerminal, IfcFireSuppressionTerminalType], attribute: PredefinedType, values: [SPRINKLERDEFLECTOR]}
      - {class: [IfcGeographicElement, IfcGeographicElementType], attribute: PredefinedType, values: [SOIL_BORING_POINT]}
      - {class: [IfcSpace, IfcSpaceType], attribute: PredefinedType, values: [INTERNAL, EXTERNAL]}
      - {class: [IfcWall, IfcWallType], attribute: PredefinedType, values: [POLYGONAL, STANDARD]}
      - {class: IfcShapeRepresentation, attribute: RepresentationType, values: [PointCloud]}
  why_deprecated:
    en: Software must still read it, but should no longer write it, and a later release of IFC may drop it.
    ja: 読み込みには対応されていますが出力すべきではなく、今後の IFC では削除される可能性があります。
templates:
  deprecated:
    arguments: [id, schema, of, holders, valued, value_case]
    rules:
      - id: buildingsmart.IFC102.class-${id}
        source: buildingSMART Validation Service, IFC102
        heading: {en: "A class that ${schema} deprecates is used", ja: "${schema} で非推奨のクラスが使われています"}
        remedy: exporter
        title: {en: "No class that ${schema} deprecates is used", ja: "${schema} で非推奨のクラスを使っていない"}
        schemas: [$schema]
        select: $of.classes
        subtypes: false
        note:
          en: Subtypes are not deprecated with their supertype. Some of these classes are to be used only through them.
          ja: スーパータイプが非推奨でも、サブタイプは非推奨になりません。サブタイプとしてだけ使えるクラスもあります。
        require:
          class: {none_of: $of.classes, expected: {en: a class that is not deprecated, ja: 非推奨でないクラス}}
        message: {en: "${schema} deprecates the use of {found}.", ja: "{found} の使用は ${schema} では非推奨です。"}
        gather: true
        why: $why_deprecated
        how_to_fix:
          en: Map the element to the class that replaces it, or to a specific subtype, or use a newer exporter.
          ja: 後継のクラスまたは具体的なサブタイプに割り当てるか、新しいバージョンの出力機能を使ってください。
        cases:
          fail: [{data: "#1=IFCTEXTLITERAL('a',$,.LEFT.);"}]
          not_applicable: [{data: "#1=IFCTEXTLITERALWITHEXTENT('a',$,.LEFT.,$,'center');"}]

      - id: buildingsmart.IFC102.attribute-${id}
        source: buildingSMART Validation Service, IFC102
        heading: {en: "An attribute that ${schema} deprecates is set", ja: "${schema} で非推奨の属性に値があります"}
        remedy: exporter
        title: {en: "No attribute that ${schema} deprecates is set", ja: "${schema} で非推奨の属性を設定していない"}
        schemas: [$schema]
        select: $holders
        require:
          - for_each: $of.attributes
            if: {type: $key}
            then:
              - for_each: $row
                as: name
                "${name}": {present: false}
        message: {en: "${schema} deprecates the attribute {path}.", ja: "属性 {path} は ${schema} では非推奨です。"}
        gather: true
        why: $why_deprecated
        how_to_fix:
          en: Leave the attribute unset. Most such values now belong in a standard property set.
          ja: この属性は未設定にしてください。多くの値は、標準のプロパティセットに移されています。
        cases:
          fail: [{data: "#1=IFCFILLAREASTYLEHATCHING($,$,#2,$,0.);#2=IFCCARTESIANPOINT((0.,0.));"}]

      - id: buildingsmart.IFC102.value-${id}
        source: buildingSMART Validation Service, IFC102
        heading: {en: "A value that ${schema} deprecates is used", ja: "${schema} で非推奨の値が使われています"}
        remedy: exporter
        title: {en: "No value that ${schema} deprecates is used", ja: "${schema} で非推奨の値を使っていない"}
        schemas: [$schema]
        select: $valued
        require:
          - for_each: $of.values
            if: {type: $row.class}
            then: {"${row.attribute}": {none_of: $row.values}}
        message: {en: "${schema} deprecates {found} as {path}.", ja: "{path} の値 {found} は ${schema} では非推奨です。"}
        gather: true
        why: $why_deprecated
        how_to_fix:
          en: Choose another value in the export mapping.
          ja: 出力のマッピングで別の値を選んでください。
        cases:
          fail: [{data: $value_case}]
rules:
  - use: deprecated
    with:
      id: ifc2x3
      schema: IFC2X3
      of: $deprecated_in_2x3
      holders: [IfcFillAreaStyleHatching]
      valued: [IfcOwnerHistory]
      value_case: "#1=IFCOWNERHISTORY($,$,$,.MODIFIEDADDED.,$,$,$,0);"
  - use: deprecated
    with:
      id: ifc4
      schema: IFC4
      of: $deprecated_in_4
      holders:
        [IfcPreDefinedPropertySet, IfcFillAreaStyleHatching, IfcReinforcingElement, IfcRelAssigns, IfcStairFlight, IfcTendonType]
      valued: [IfcWall, IfcWallType]
      value_case: &wall "#1=IFCWALL($,$,$,$,$,$,$,$,.STANDARD.);"
  - use: deprecated
    with:
      id: ifc4x3
      schema: IFC4X3
      of: $deprecated_in_4x3
      holders:
        [IfcBuilding, IfcBuildingStorey, IfcFillAreaStyleHatching, IfcOrganization, IfcPerson, IfcPile, IfcReinforcingElement,
         IfcRelAssigns, IfcSite, IfcStairFlight, IfcSurfaceStyleRendering, IfcSurfaceTexture, IfcTextureCoordinateGenerator]
      valued:
        [IfcBuildingElementProxy, IfcCableCarrierFitting, IfcCableCarrierFittingType, IfcFireSuppressionTerminal,
         IfcFireSuppressionTerminalType, IfcGeographicElement, IfcGeographicElementType, IfcSpace, IfcSpaceType, IfcWall,
         IfcWallType, IfcShapeRepresentation]
      value_case: *wall

  - id: buildingsmart.IFC102.property-set
    source: buildingSMART Validation Service, IFC102
    heading: {en: Pset_Draughting is used, ja: Pset_Draughting が使われています}
    remedy: exporter
    title: {en: Pset_Draughting is not used, ja: Pset_Draughting を使っていない}
    select: IfcPropertySet
    require:
      Name: {none_of: Pset_Draughting}
    message: {en: Pset_Draughting is deprecated., ja: Pset_Draughting は非推奨です。}
    gather: true
    why: $why_deprecated
    how_to_fix:
      en: Export layers as IfcPresentationLayerAssignment and colours as styles, and leave this set out.
      ja: レイヤは IfcPresentationLayerAssignment、色はスタイルとして出力し、このセットは出力しないでください。
    cases:
      fail: [{data: "#1=IFCPROPERTYSET($,$,'Pset_Draughting',$,$);"}]
