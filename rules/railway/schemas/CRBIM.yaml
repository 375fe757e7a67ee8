# CRBIM 1002-2015. It builds on the IFC4x1 of 2015, which is IFC4 with Alignment 1.0.
#
# The standard writes both PreDefinedType and PredefinedType, which are one name in EXPRESS. Where an entity names its
# enumeration otherwise than the enumeration's own clause does, the clause wins: files never hold that name.
format: 1
schema: CRBIM
base: IFC4_ALIGNMENT

enumerations:
  # 4 Shared elements
  IfcGeoElementComponentTypeEnum:
    [ANCHOREDBOLT, STEELFRAMEUNIT, GEOTEXTILES, COMPOSITEGEOMEMBRANE, GEOGRID, GEOMAT, PERMEABLEHOSE,
     PRESTRESSEDMETALCORRUGATEDPIPE, SOILNAILING, USERDEFINED, NOTDEFINED]

  # 5 Alignment
  IfcAlignmentTypeEnum: [ABSOLUTE, CHAINAGESYSTEM, USERDEFINED, NOTDEFINED]
  IfcTransitionCurveTypeEnum:
    [BLOSSCURVE, CLOTHOIDCURVE, SINUSOIDALCURVE, COSINSOIDALCURVE, CUBICPARABOLAS, USERDEFINED, NOTDEFINED]

  # 7 Geology
  IfcGeologyPartTypeEnum: [FORBRIDGE, FORSUBGRADE, FORTUNNEL, FORBUILDING, USERDEFINED, NOTDEFINED]
  IfcGeologyTypeEnum: [SOILAGGREGATE, SANDYSOIL, MUDDYSOIL, CLAYEDSOIL, ROCK, USERDEFINED, NOTDEFINED]
  IfcSpecialGeologyTypeEnum:
    [GENERALGEOLOGY, COLLAPSIBLESOIL, EXPANSIVESOIL, FROST, REDCLAYEDSOIL, YIELDINGSOIL, MIXEDSOIL, BANKING,
     HALOMORPHICSOIL, RESIDUALSOIL, POLLUTIONSOIL, USERDEFINED, NOTDEFINED]
  IfcGeologyDisasterTypeEnum:
    [GENERAL, LANDSLIDE, DEBRISFLOW, KARST, GOB, RADIOACTIVE, EARTHQUAKELIQ, SANDSTORM, USERDEFINED, NOTDEFINED]

  # 8 Subgrade
  IfcSubgradeStructureTypeEnum: [EMBANKMENT, CUTTING, CUTANDFILLSUBGRADE, USERDEFINED, NOTDEFINED]
  IfcSubgradeFunctionTypeEnum: [RAILWAYSUBGRADE, HIGHWAYSUBGRADE, ROADSUBGRADE, USERDEFINED, NOTDEFINED]
  IfcSubgradeStructurePartTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcSubgradeSlopeProtectionTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcSubgradeRetainingStructureTypeEnum:
    [GRARETWALL, BALWEIRETWALL, CANRETWALL, COURETWALL, REICONRETWALL, ANCBOLTRETWALL, REIEARRETWALL, PRECABLE,
     PILEFOUNRETWALL, DOCKRETWALL, SHORTRELRETWALL, WINDBREAKWALL, SOILNAILRATWALL, ANCPLARETWALL, USERDEFINED,
     NOTDEFINED]
  IfcSubgradeSubsoilTreatmentTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcSubgradeTransitionSectionStructureTypeEnum:
    [EMBANKMENTABUTMENT, EMBANKMENTLATERALSTRUCTURE, EMBANKMENTCUTTING, CUTTINGABUTMENT, CUTTINGTUNNEL, USERDEFINED,
     NOTDEFINED]
  IfcSubgradeRetainingElementTypeEnum:
    [GRARETBODY, BALWEIRETBODY, CANRETBODY, COURETBODY, ANCHORAGEPILE, RETAININGPLATE, RIBBEDCOLUMN, PANEL,
     REIEARRETBODY, WALLFOUNDATION, PRECABLEBODY, PILEFOUNTRIMMER, DOCKRETBODY, SHORTRELRETBODY, WINDBREAKBODY,
     SOILNAILRATBODY, ANCHORPLATE, ANCHORPLATEPULLROD, WALLPANEL, ANCHRIBCOLUMN, USERDEFINED, NOTDEFINED]
  IfcSubgradeFillingWorksTypeEnum: [TOPLAYERSUBBED, BOTTOMLAYERSUBBED, BELOWSUBBED, REPSUBBASE, USERDEFINED, NOTDEFINED]
  IfcSubgradeSlopeProtectionSectionElementTypeEnum:
    [ARCHEDFRAMEWORK, HOLETYPPEPROWALL, MORTARRUBBLE, ANCHOREDFRAMEBEAM, GRIDFRAME, DIOMONDFRAME, HUMANSHAPEDFRAME,
     HOLLOWBRICK, SOLIDSLOPEPROTECTION, USERDEFINED, NOTDEFINED]
  IfcSubgradeSubsoilReinforcementPileElementTypeEnum: [PILECAP, PILEBODY, USERDEFINED, NOTDEFINED]
  IfcSubgradeOriginalSubgradeSubsoilReinforcementTypeEnum:
    [COMPACTION, RAMMED, GROUTING, SANDWICK, SHEETDRAIN, USERDEFINED, NOTDEFINED]
  IfcSubgradeTransitionSectionElementTypeEnum:
    [TRANSITIONCONE, FOUNDATIONBACKFILLINGSOIL, NONSANDCONPERPLATE, REPLACEMENTSOIL, USERDEFINED, NOTDEFINED]
  IfcSubgradeRetainingStructureSectionAssemblyTypeEnum:
    [GRARETSECTION, BALWEIRETSECTION, CANRETSECTION, COURETSECTION, REICONRETSECTION, ANCBOLTRETSECTION,
     REIEARRETSECTION, PRECABLESECTION, PILEFOUNRETSECTION, DOCKRETSECTION, SHORTRELRETSECTION, WINDBREAKSECTION,
     SOILNAILRATSECTION, ANCPLARETSECTION, USERDEFINED, NOTDEFINED]
  IfcSubgradeSubsoilReinforcementPileAssemblyTypeEnum:
    [CEMENTMIXINGPILE, LIMESOILCOMPILE, CEMFLYGRAPILE, CHEMICALCHURNINGPILE, COLUMNHAMEXPPILE, CEMSOILCOMPPILE,
     USERDEFINED, NOTDEFINED]

  # 9 Bridge
  IfcBridgeStructureTypeEnum:
    [GIRDERBRIDGE, ARCHBRIDGE, RIGIDFRAMEBRIDGE, CABLESTAYEDBRIDGE, SUSPENSIONBRIDGE, FRAMEBRIDGE, CULVERT, USERDEFINED,
     NOTDEFINED]
  IfcBridgeStructurePartTypeEnum:
    [GIRD, ABUTMENT, PIRE, PYLONS, CABLES, ARCH, SUSPENDERS, FOUNDATION, SUSPENDEDTENDONS, BRIDGEFLOORSYSTEM,
     USERDEFINED, NOTDEFINED]
  IfcBridgeMemberTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcBridgeStiffeningRibTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcBridgeSlabTypeEnum: [GUSSETPLATE, SPLICEPLATE, DECK, FOOTSLABS, USERDEFINED, NOTDEFINED]
  IfcBridgeGirderSegmentTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcBridgeGearBlockTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcBridgeBedStoneTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcBridgePierSegmentTypeEnum: [TOPCAP, PIERBODY, TRAY, USERDEFINED, NOTDEFINED]
  IfcBridgeAbutmentSegmentTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcBridgePylonSegmentTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcBridgeArchSegmentTypeEnum: [STEELPIPECONCRETEARCH, CONCRETEARCH, STEELBOXARCH, USERDEFINED, NOTDEFINED]
  IfcBridgeArchfootTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcBridgeStandColumnTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcBridgeSuspenderTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcBridgeCableTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcBridgeSuspendedTendonTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcBridgeBearingTypeEnum: [BASINRUBBERSUPPORT, LAMINATEDRUBBERBEARING, STEELBEARING, USERDEFINED, NOTDEFINED]
  IfcBridgeExpansionInstallationTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcBridgeProtectingWallTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcBridgeFrameSegmentTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcBridgeWingWallTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcBridgeCulvertSegmentTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcBridgeHatStoneTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcBridgeCopingTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcBridgeEmbeddedPartsFoundationTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcBridgeRefugePlatformTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcBridgeTrussTypeEnum: [NTRUSS, TRITRUSS, USERDEFINED, NOTDEFINED]
  IfcBridgeJointTypeEnum: [INTEGRALJOINT, DISTRIBUTEDJOINT, USERDEFINED, NOTDEFINED]
  IfcBeamFallingPreventionDeviceTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcCrossBraceTypeEnum: [HORIZONTALBRACE, KBRACE, USERDEFINED, NOTDEFINED]

  # 10 Tunnel
  IfcTunnelTypeEnum:
    [CIRCULARTUNNEL, CURVEDWALLANDARCHCROWNTUNNEL, STRAIGHTWALLANDARCHCROWNTUNNEL, RECTANGULARTUNNEL, THESHEDTUNNEL,
     THEOPENCUTTUNNEL, USERDEFINED, NOTDEFINED]
  IfcTunnelFunctionTypeEnum:
    [RAILWAYTUNNEL, HIGHWAYTUNNEL, HYDRAULICTUNNEL, MUNICIPALTUNNEL, MINETUNNEL, SERVICEGALLERY, USERDEFINED,
     NOTDEFINED]
  IfcTunnelPartTypeEnum: [PORTAL, OPENCUTTUNNEL, UNDERCUTTUNNEL, TUNNELCHAMBER, SHEDTUNNEL, USERDEFINED, NOTDEFINED]
  IfcAdvanceSupportTypeEnum: [ADVANCEPIPEROOFSUPPORT, ADVANCEFOREPOLING, GROUTING, USERDEFINED, NOTDEFINED]
  IfcPrimarySupportTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcSystemAncherBoltTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcSystemSteelFrameTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcInitialSupportShotcreteTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcTunnelLiningTypeEnum: [ARCHWALLLINING, INVERTLINING, SEGMENT, BASESLAB, USERDEFINED, NOTDEFINED]
  IfcPortalStructureTypeEnum:
    [HATSTYLEPORTALSTRUCTURE, BELLSTYLEPORTALSTRUCTURE, STRAIGHTCUTPORTALSTRUCTURE, POURCHAMFEREDPORTALSTRUCTURE,
     BUFFEREDPORTALSTRUCTURE, ENDWALLPORTALSTRUCTURE, USERDEFINED, NOTDEFINED]
  IfcInvertFillingTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcWaterproofLayerTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcLevelingBlanketTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcProtectiveLayerTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcProtectiveArchTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcTemporarySupportTypeEnum: [USERDEFINED, NOTDEFINED]

  # 12 Track
  IfcTrackTypeEnum:
    [MAINTRACK, CONNECTINGLINE, RUNNINGTRACKFORMULTIPLEUNIT, UNTWININGLINE, RECEIVINGDEPATURETRACK, SWITCHINGLEAD,
     CATCHSIDING, FREIGHTTRACK, CLASSIFICATIONTRACK, LOCOMOTIVERUNNINGTRACK, REFUGESIDING, ROUNDABOUTLINE,
     ROLLINGFORBIDDENRACK, ROLLINGTRACK, LOCOMOTIVESERVICETRACK, LOCOMOTIVEHOLDTRACK, STORAGETRACK, REPAIRSIDING,
     USERDEFINED, NOTDEFINED]
  IfcTrackRouteDirectionTypeEnum: [UPDIRECTIONROUTE, DOWNDIRECTIONROUTE, EITHERDIRECTIONALROUTE]
  IfcTrackRouteFunctionTypeEnum:
    [PASSENGERLINE, FREIGHTLINE, PASSENGERFREIGHTLINE, ENTERDEPOTLINEFORLOCOMOTIVE, EXITDEPOTLINEFORLOCOMOTIVE]
  IfcTrackPartStructureTypeEnum:
    [ONSUBGRADE, ONBRIDGE, INTUNNEL, TRANSITIONSECTION, ONSPECIALFOUNDATION, USERDEFINED, NOTDEFINED]
  IfcTrackPartFunctionTypeEnum: [WITHTURNOUT, WITHNOTURNOUT]
  IfcTrackRailTypeEnum: [HEAVYDUTYTRACK, LIGHTDUTYTRACK, USERDEFINED, NOTDEFINED]
  IfcTrackFasteningElasticityTypeEnum: [ELASTICRAILFASTENING, RIGIDRAILFASTENING]
  IfcTrackFasteningStructureTypeEnum: [SEPARATEDRAILFASTENING, SEMISEPARATEDRAILFASTENING, NONSEPARATEDRAILFASTENING]
  IfcTrackSleeperTypeEnum:
    [CONCRETESLEEPER, WOODENSLEEPER, BROADCONCRETESLEEPER, CONCRETELASTICSLEEPER, CAPACITIVESLEEPER,
     ELECTRICINSULATEDSLEEPER, BIBLOCKSLEEPER, SUPPORTINGBLOCK, USERDEFINED, NOTDEFINED]
  IfcTrackSlabTypeEnum:
    [NONPRESTRESSEDTRACKSLAB, UNIDIRECTIONALPRESTRESSEDTRACKSLAB, BIDIRECTIONALPRESTRESSEDTRACKSLAB, USERDEFINED,
     NOTDEFINED]
  IfcTrackConcreteSlabTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcTrackIsolationLayerTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcTrackElasticCushionTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcTrackAdjustmentlayerTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcTrackBaseTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcTrackTurnoutTypeEnum:
    [LEFTHANDTURNOUT, RIGHTHANDTURNOUT, SYMMETRICALTURNOUT, SLIPTOURNOUT, SCISSORSCROSSING,
     COMBINATIONOFSLIPTURNOUTANDSCISSORSCROSSING, USERDEFINED, NOTDEFINED]
  IfcTrackBallastLayerTypeEnum: [TOPBALLAST, SUBBALLAST, SPACEFILLEDBALLAST, USERDEFINED, NOTDEFINED]
  IfcTrackExpansionJointTypeEnum: [SINGLEDIRECTION, BIDIRECTION]
  IfcBallastBedTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcTrackPanelTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcTrackRailJointTypeEnum:
    [RAILJOINTFASTENING, COMPROMISINGJOINT, INSULATEDJOINT, WELDEDJOINT, CONDUCTIVEJOINT, UNCHANGEABLEJOINT,
     USERDEFINED, NOTDEFINED]
  IfcTrackStrengtheningEquipmentTypeEnum: [ANTICREEPER, ANTICREEPSTRUT, GAUGETIEROD, RAILBRACE, USERDEFINED, NOTDEFINED]
  IfcTrackAccessoryEquipmentTypeEnum:
    [SEALINGSTRIPBETWEENSLEEPERS, STEELSPRINGVIBRATIONISOLATOR, RUBBERDAMPINGPAD, SOUNDABSORBINGPANEL, GUARDRAIL,
     USERDEFINED, NOTDEFINED]
  IfcEarthingTerminalTypeEnum: [USERDEFINED, NOTDEFINED]

  # 13 Station
  IfcRailwayTerminalTypeEnum:
    [ONESTATIONTERMINAL, TRIANGLETERMINAL, LINEARTERMINAL, CROSSTERMINAL, PARALLELTERMINAL, RINGLIKETERMINAL,
     MAKEENDTERMINAL, COMBINEDTERMINAL, USERDEFINED, NOTDEFINED]
  IfcRailwayTerminalFeatureTypeEnum: [NETWORKTERMINAL, REGIONALTERMINAL, LOCALTERMINAL, USERDEFINED, NOTDEFINED]
  IfcRailwayStationTypeEnum:
    [INTERMEDIATESTATION, DISTRICTSTATION, MARSHALLINGSTATION, PASSINGSTATION, OVERTAKINGSTATION, HALTSTATION,
     BLOCKPOST, USERDEFINED, NOTDEFINED]
  IfcRailwayStationFeatureTypeEnum:
    [PASSENGERSTATION, FREIGHTSTATION, PASSENGERANDFREIGHTSTATION, USERDEFINED, NOTDEFINED]
  IfcRailwayStationFormTypeEnum:
    [TRANSVERSEARRANGEMENT, LONGITUDINALARRANGMENT, MIXEDARRANGMENT, USERDEFINED, NOTDEFINED]
  IfcRailwayStationGradeTypeEnum:
    [GRADESUPER, GRADEFIRST, GRADESECOND, GRADETHIRD, GRADEFOURTH, GRADEFIFTH, USERDEFINED, NOTDEFINED]
  IfcRailwayPlatformTypeEnum: [PASSENGERPLATFORM, FREIGHTPLATFORM, USERDEFINED, NOTDEFINED]
  IfcRailwayPlatformPositionTypeEnum: [INTERMEDIATEPLATFORM, BASICPLATFORM, ENDTYPEPLATFORM, USERDEFINED, NOTDEFINED]
  IfcRailwaySignalTypeEnum:
    [STARTINGSIGNAL, HOMESIGNAL, ROUTESIGNAL, SHUNTINGSIGNAL, HUMPSIGNAL, BLOCKSIGNAL, DISTANTSIGNAL, APPROACHSIGNAL,
     REPEATINGSIGNAL, USERDEFINED, NOTDEFINED]
  IfcRailwayClearancePostTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcRailwaySpeedReducerTypeEnum: [WINDPRESSURECLAMP, WINDPRESSUREGRAVITY, USERDEFINED, NOTDEFINED]
  IfcRailwayRetarderTypeEnum: [COMMONRETARDER, CONTROLLABLEDRETARDER, USERDEFINED, NOTDEFINED]
  IfcRailwayDenoterTypeEnum:
    [BOUNDARYSIGN, PARKINGSIGN, SAFETYSIGN, LANDMARKSIGN, CROSSINGALERTSIGN, ROUTESIGN, SIGNALSIGN,
     DISPLACEMENTOBSERVATIONPEG, USERDEFINED, NOTDEFINED]
  IfcRailwayCarBumperTypeEnum: [MOUNDTYPE, MORTARRUBBLETYPE, CURVEDTYPEA, CURVEDTYPEB, USERDEFINED, NOTDEFINED]
  IfcRailwayCarStopperTypeEnum: [FIXEDSTOPPER, SLIDESTOPPER, USERDEFINED, NOTDEFINED]
  IfcRailwayCarStopperPostionTypeEnum: [INSIDETYPE, OUTSIDETYPE, NOTDEFINED, USERDEFINED]
  IfcRailwayPlatformWallTypeEnum: [STRAIGHTWALL, INCLINEDWALL, USERDEFINED, NOTDEFINED]
  IfcRailwayFlatAisleTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcRailwayWagonScaleTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcRailwayDeflectionInstrumentTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcRailwayIronShoeRemovingTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcRailwayStopDeviceTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcRailwayStopRetarderTypeEnum: [USERDEFINED, NOTDEFINED]
  IfcRailwayIronShoeTypeEnum: [USERDEFINED, NOTDEFINED]
  # 13.3.22 uses this and no clause declares it. It is taken to be like that of the wagon scale.
  IfcRailwayTruckScaleTypeEnum: [USERDEFINED, NOTDEFINED]

entities:
  # 4 Shared elements
  # The next two are named as supertypes and never declared. Table 13.4 makes the first an IfcCivilElement. The second
  # may have IfcElementAssembly's attributes too: a file that writes them is read in CRBIM_ASSEMBLY.
  # 13.1.1 also names an IfcRoad, of which nothing more is said, so it is left out.
  IfcRailwayElement: IfcCivilElement
  IfcCivilElementAssembly: IfcCivilElement
  IfcCivilStructureElement: IfcSpatialStructureElement
  IfcRailwayStructureElement: IfcCivilStructureElement
  IfcRailway: IfcRailwayStructureElement
  IfcCivilElementComponent: IfcElementComponent
  IfcRailwayElementComponent: IfcCivilElementComponent
  IfcGeoElementComponent:
    supertype: IfcCivilElementComponent
    attributes: {PredefinedType: IfcGeoElementComponentTypeEnum}

  # 5 Alignment. The other entities of table 5.1 are as Alignment 1.0 has them.
  IfcAlignment2DHorizontal:
    attributes:
      add: {ChainageSystem: OPTIONAL IfcChainageSystem}
  IfcCircularArcSegment2D:
    attributes:
      Radius: IfcPositiveLengthMeasure
      IsCCW: IfcBoolean
  IfcTransitionCurve2D:
    supertype: IfcCurveSegment2D
    # 5.3.10.3 makes both radii mandatory, but table 5.10 reads a missing one as infinite, and no number can say that.
    attributes:
      StartRadius: OPTIONAL IfcPositiveLengthMeasure
      IsCCW: IfcBoolean
      EndRadius: OPTIONAL IfcPositiveLengthMeasure
      TransitionCurveType: IfcTransitionCurveTypeEnum
  IfcChainageSystem:
    attributes:
      Segments: LIST [1:?] OF IfcChainageSystemSegment
    inverses:
      ToHorizontal: SET [1:1] OF IfcAlignment2DHorizontal FOR ChainageSystem
  IfcChainageSystemSegment:
    attributes:
      StartDistAlong: IfcLengthMeasure
      Length: IfcLengthMeasure
      StartChainageNominal: IfcReal
      IsChainageNominalIncrease: IfcBoolean
      Prefix: IfcLabel
    inverses:
      ToChainageSystem: SET [1:1] OF IfcChainageSystem FOR Segments

  # 7 Geology
  IfcGeologyPart: {supertype: IfcCivilStructureElement, attributes: {PredefinedType: IfcGeologyPartTypeEnum}}
  IfcGeologyElement: IfcCivilElement
  IfcRockSoilMass:
    supertype: IfcGeologyElement
    attributes:
      PredefinedType: IfcGeologyTypeEnum
      SpecialGeologyType: IfcSpecialGeologyTypeEnum
      GeologyDisasterType: IfcGeologyDisasterTypeEnum
  IfcDrillHole:
    supertype: IfcGeologyElement
    attributes:
      DrillHoleLayers: LIST [1:?] OF IfcDrillHoleLayer
  IfcDrillHoleLayer:
    supertype: IfcRockSoilMass
    inverses:
      ToDrillHole: SET [1:1] OF IfcDrillHole FOR DrillHoleLayers

  # 8 Subgrade
  IfcSubgradeStructureElement: IfcCivilStructureElement
  IfcSubgrade:
    supertype: IfcSubgradeStructureElement
    attributes:
      PredefinedType: IfcSubgradeStructureTypeEnum
      FunctionType: IfcSubgradeFunctionTypeEnum
  IfcSubgradeStructurePartElement:
    supertype: IfcSubgradeStructureElement
    attributes: {PredefinedType: IfcSubgradeStructurePartTypeEnum}
  IfcSubgradeSlopeProtectionElement:
    supertype: IfcSubgradeStructureElement
    attributes: {PredefinedType: IfcSubgradeSlopeProtectionTypeEnum}
  IfcSubgradeRetainingStructureElement:
    supertype: IfcSubgradeStructureElement
    attributes: {PredefinedType: IfcSubgradeRetainingStructureTypeEnum}
  IfcSubgradeSubsoilTreatmentElement:
    supertype: IfcSubgradeStructureElement
    attributes: {PredefinedType: IfcSubgradeSubsoilTreatmentTypeEnum}
  IfcSubgradeTransitionSectionStructureElement:
    supertype: IfcSubgradeStructureElement
    attributes: {PredefinedType: IfcSubgradeTransitionSectionStructureTypeEnum}
  IfcSubgradeElement: IfcCivilElement
  IfcSubgradeRetainingElement:
    supertype: IfcSubgradeElement
    attributes: {PredefinedType: IfcSubgradeRetainingElementTypeEnum}
  IfcSubgradeFillingWorks:
    supertype: IfcSubgradeElement
    attributes: {PredefinedType: IfcSubgradeFillingWorksTypeEnum}
  IfcSubgradeSlopeProtectionSectionElement:
    supertype: IfcSubgradeElement
    attributes: {PredefinedType: IfcSubgradeSlopeProtectionSectionElementTypeEnum}
  IfcSubgradeSubsoilReinforcementPileElement:
    supertype: IfcSubgradeElement
    attributes: {PredefinedType: IfcSubgradeSubsoilReinforcementPileElementTypeEnum}
  IfcOriginalSubgradeSubsoilReinforcement:
    supertype: IfcSubgradeElement
    attributes: {PredefinedType: IfcSubgradeOriginalSubgradeSubsoilReinforcementTypeEnum}
  IfcSubgradeTransitionSectionElement:
    supertype: IfcSubgradeElement
    attributes: {PredefinedType: IfcSubgradeTransitionSectionElementTypeEnum}
  IfcSubgradeElementAssembly: IfcCivilElementAssembly
  IfcSubgradeRetainingStructureSectionAssembly:
    supertype: IfcSubgradeElementAssembly
    attributes: {PredefinedType: IfcSubgradeRetainingStructureSectionAssemblyTypeEnum}
  IfcSubgradeSubsoilReinforcementPileAssembly:
    supertype: IfcSubgradeElementAssembly
    attributes: {PredefinedType: IfcSubgradeSubsoilReinforcementPileAssemblyTypeEnum}

  # 9 Bridge
  IfcBridgeStructureElement: {supertype: IfcCivilStructureElement, abstract: true}
  IfcBridge: {supertype: IfcBridgeStructureElement, attributes: {PredefinedType: IfcBridgeStructureTypeEnum}}
  IfcBridgePart: {supertype: IfcBridgeStructureElement, attributes: {PredefinedType: IfcBridgeStructurePartTypeEnum}}
  IfcBridgeElement: {supertype: IfcCivilElement, abstract: true}
  IfcBridgeMember: {supertype: IfcBridgeElement, attributes: {PredefinedType: IfcBridgeMemberTypeEnum}}
  IfcBridgeStiffeningRib: {supertype: IfcBridgeElement, attributes: {PredefinedType: IfcBridgeStiffeningRibTypeEnum}}
  IfcBridgeSlab: {supertype: IfcBridgeElement, attributes: {PredefinedType: IfcBridgeSlabTypeEnum}}
  IfcBridgeGirderSegment: {supertype: IfcBridgeElement, attributes: {PredefinedType: IfcBridgeGirderSegmentTypeEnum}}
  IfcBridgeGearBlock: {supertype: IfcBridgeElement, attributes: {PredefinedType: IfcBridgeGearBlockTypeEnum}}
  IfcBridgeBedstone: {supertype: IfcBridgeElement, attributes: {PredefinedType: IfcBridgeBedStoneTypeEnum}}
  IfcBridgePierSegment: {supertype: IfcBridgeElement, attributes: {PredefinedType: IfcBridgePierSegmentTypeEnum}}
  IfcBridgeAbutmentSegment:
    supertype: IfcBridgeElement
    attributes: {PredefinedType: IfcBridgeAbutmentSegmentTypeEnum}
  IfcBridgePylonSegment: {supertype: IfcBridgeElement, attributes: {PredefinedType: IfcBridgePylonSegmentTypeEnum}}
  IfcBridgeArchSegment: {supertype: IfcBridgeElement, attributes: {PredefinedType: IfcBridgeArchSegmentTypeEnum}}
  IfcBridgeArchFoot: {supertype: IfcBridgeElement, attributes: {PredefinedType: IfcBridgeArchfootTypeEnum}}
  IfcBridgeStandColumn: {supertype: IfcBridgeElement, attributes: {PredefinedType: IfcBridgeStandColumnTypeEnum}}
  IfcBridgeSuspender: {supertype: IfcBridgeElement, attributes: {PredefinedType: IfcBridgeSuspenderTypeEnum}}
  IfcBridgeCable: {supertype: IfcBridgeElement, attributes: {PredefinedType: IfcBridgeCableTypeEnum}}
  IfcBridgeSuspendedTendon:
    supertype: IfcBridgeElement
    attributes: {PredefinedType: IfcBridgeSuspendedTendonTypeEnum}
  IfcBridgeBearing: {supertype: IfcBridgeElement, attributes: {PredefinedType: IfcBridgeBearingTypeEnum}}
  IfcBridgeExpansionInstallation:
    supertype: IfcBridgeElement
    attributes: {PredefinedType: IfcBridgeExpansionInstallationTypeEnum}
  IfcBridgeProtectingWall: {supertype: IfcBridgeElement, attributes: {PredefinedType: IfcBridgeProtectingWallTypeEnum}}
  IfcFrameSegment: {supertype: IfcBridgeElement, attributes: {PredefinedType: IfcBridgeFrameSegmentTypeEnum}}
  IfcBridgeWingWall: {supertype: IfcBridgeElement, attributes: {PredefinedType: IfcBridgeWingWallTypeEnum}}
  IfcBridgeCulvertSegment: {supertype: IfcBridgeElement, attributes: {PredefinedType: IfcBridgeCulvertSegmentTypeEnum}}
  IfcBridgeHatStone: {supertype: IfcBridgeElement, attributes: {PredefinedType: IfcBridgeHatStoneTypeEnum}}
  IfcBridgeCoping: {supertype: IfcBridgeElement, attributes: {PredefinedType: IfcBridgeCopingTypeEnum}}
  IfcBridgeEmbeddedPartsFoundation:
    supertype: IfcBridgeElement
    attributes: {PredefinedType: IfcBridgeEmbeddedPartsFoundationTypeEnum}
  IfcBridgeRefugePlatform: {supertype: IfcBridgeElement, attributes: {PredefinedType: IfcBridgeRefugePlatformTypeEnum}}
  IfcBridgeElementAssembly: {supertype: IfcCivilElementAssembly, abstract: true}
  IfcBridgeTruss: {supertype: IfcBridgeElementAssembly, attributes: {PredefinedType: IfcBridgeTrussTypeEnum}}
  IfcBridgeJoint: {supertype: IfcBridgeElementAssembly, attributes: {PredefinedType: IfcBridgeJointTypeEnum}}
  IfcBeamFallingPreventionDevice:
    supertype: IfcBridgeElementAssembly
    attributes: {PredefinedType: IfcBeamFallingPreventionDeviceTypeEnum}
  IfcCrossBrace: {supertype: IfcBridgeElementAssembly, attributes: {PredefinedType: IfcCrossBraceTypeEnum}}

  # 10 Tunnel
  IfcTunnelStructureElement: IfcCivilStructureElement
  IfcTunnel:
    supertype: IfcTunnelStructureElement
    attributes:
      PredefinedType: IfcTunnelTypeEnum
      FunctionType: IfcTunnelFunctionTypeEnum
  IfcTunnelPart: {supertype: IfcTunnelStructureElement, attributes: {PredefinedType: IfcTunnelPartTypeEnum}}
  IfcTunnelElement: IfcCivilElement
  IfcTunnelAdvanceSupport: {supertype: IfcTunnelElement, attributes: {PredefinedType: IfcAdvanceSupportTypeEnum}}
  IfcTunnelPrimarySupport: {supertype: IfcTunnelElement, attributes: {PredefinedType: IfcPrimarySupportTypeEnum}}
  IfcSystemAnchorBolt: {supertype: IfcTunnelElement, attributes: {PredefinedType: IfcSystemAncherBoltTypeEnum}}
  IfcSystemSteelFrame: {supertype: IfcTunnelElement, attributes: {PredefinedType: IfcSystemSteelFrameTypeEnum}}
  IfcInitialSupportShotcrete:
    supertype: IfcTunnelElement
    attributes: {PredefinedType: IfcInitialSupportShotcreteTypeEnum}
  IfcTunnelLiningStructure: {supertype: IfcTunnelElement, attributes: {PredefinedType: IfcTunnelLiningTypeEnum}}
  IfcTunnelPortalStructure: {supertype: IfcTunnelElement, attributes: {PredefinedType: IfcPortalStructureTypeEnum}}
  IfcTunnelInvertFilling: {supertype: IfcTunnelElement, attributes: {PredefinedType: IfcInvertFillingTypeEnum}}
  IfcWaterproofLayer: {supertype: IfcTunnelElement, attributes: {PredefinedType: IfcWaterproofLayerTypeEnum}}
  IfcLevelingBlanket: {supertype: IfcTunnelElement, attributes: {PredefinedType: IfcLevelingBlanketTypeEnum}}
  IfcProtectiveLayer: {supertype: IfcTunnelElement, attributes: {PredefinedType: IfcProtectiveLayerTypeEnum}}
  IfcTemporarySupport: {supertype: IfcTunnelElement, attributes: {PredefinedType: IfcTemporarySupportTypeEnum}}
  IfcProtectiveArch: {supertype: IfcTunnelElement, attributes: {PredefinedType: IfcProtectiveArchTypeEnum}}

  # 12 Track
  IfcTrack:
    supertype: IfcRailwayStructureElement
    attributes:
      PredefinedType: IfcTrackTypeEnum
      RouteDirectionType: IfcTrackRouteDirectionTypeEnum
      RouteFunctionType: IfcTrackRouteFunctionTypeEnum
  IfcTrackPart:
    supertype: IfcRailwayStructureElement
    attributes:
      PredefinedType: IfcTrackPartStructureTypeEnum
      FunctionType: IfcTrackPartFunctionTypeEnum
  IfcTrackElement: IfcRailwayElement
  IfcTrackRail: {supertype: IfcTrackElement, attributes: {PredefinedType: IfcTrackRailTypeEnum}}
  IfcTrackFastening:
    supertype: IfcTrackElement
    attributes:
      PredefinedType: IfcTrackFasteningElasticityTypeEnum
      StructureType: IfcTrackFasteningStructureTypeEnum
  IfcTrackSleeper: {supertype: IfcTrackElement, attributes: {PredefinedType: IfcTrackSleeperTypeEnum}}
  IfcTrackSlab: {supertype: IfcTrackElement, attributes: {PredefinedType: IfcTrackSlabTypeEnum}}
  IfcTrackConcreteSlab: {supertype: IfcTrackElement, attributes: {PredefinedType: IfcTrackConcreteSlabTypeEnum}}
  IfcTrackIsolationLayer: {supertype: IfcTrackElement, attributes: {PredefinedType: IfcTrackIsolationLayerTypeEnum}}
  IfcTrackElasticCushion: {supertype: IfcTrackElement, attributes: {PredefinedType: IfcTrackElasticCushionTypeEnum}}
  IfcTrackAdjustmentLayer: {supertype: IfcTrackElement, attributes: {PredefinedType: IfcTrackAdjustmentlayerTypeEnum}}
  IfcTrackBase: {supertype: IfcTrackElement, attributes: {PredefinedType: IfcTrackBaseTypeEnum}}
  IfcTrackTurnout: {supertype: IfcTrackElement, attributes: {PredefinedType: IfcTrackTurnoutTypeEnum}}
  IfcTrackBallastLayer: {supertype: IfcTrackElement, attributes: {PredefinedType: IfcTrackBallastLayerTypeEnum}}
  IfcTrackExpansionJoint: {supertype: IfcTrackElement, attributes: {PredefinedType: IfcTrackExpansionJointTypeEnum}}
  IfcRailwayAssembly: IfcCivilElementAssembly
  IfcBallastBed: {supertype: IfcRailwayAssembly, attributes: {PredefinedType: IfcBallastBedTypeEnum}}
  IfcTrackPanel: {supertype: IfcRailwayAssembly, attributes: {PredefinedType: IfcTrackPanelTypeEnum}}
  IfcTrackElementComponent: IfcRailwayElementComponent
  IfcTrackRailJoint: {supertype: IfcTrackElementComponent, attributes: {PredefinedType: IfcTrackRailJointTypeEnum}}
  IfcTrackStrengtheningEquipment:
    supertype: IfcTrackElementComponent
    attributes: {PredefinedType: IfcTrackStrengtheningEquipmentTypeEnum}
  IfcTrackAccessoryEquipment:
    supertype: IfcTrackElementComponent
    attributes: {PredefinedType: IfcTrackAccessoryEquipmentTypeEnum}
  IfcEarthingTerminal:
    supertype: IfcRailwayElementComponent
    attributes: {PredefinedType: IfcEarthingTerminalTypeEnum}

  # 13 Station
  IfcRailwayTerminal:
    supertype: IfcRailwayStructureElement
    attributes:
      PredefinedType: IfcRailwayTerminalTypeEnum
      TerminalFeature: IfcRailwayTerminalFeatureTypeEnum
  IfcRailwayStation:
    supertype: IfcRailwayStructureElement
    attributes:
      PredefinedType: IfcRailwayStationTypeEnum
      StationFeatureType: IfcRailwayStationFeatureTypeEnum
      StationGradeType: IfcRailwayStationGradeTypeEnum
      StationFormType: IfcRailwayStationFormTypeEnum
  IfcRailwayPlatform:
    supertype: IfcRailwayStructureElement
    attributes:
      PredefinedType: IfcRailwayPlatformTypeEnum
      PositionType: IfcRailwayPlatformPositionTypeEnum
  IfcRailwaySignalDevice: IfcRailwayElement
  IfcRailwaySignal: {supertype: IfcRailwaySignalDevice, attributes: {PredefinedType: IfcRailwaySignalTypeEnum}}
  IfcRailwayClearancePost:
    supertype: IfcRailwaySignalDevice
    attributes: {PredefinedType: IfcRailwayClearancePostTypeEnum}
  IfcRailwaySpeedControlDevice: IfcRailwayElement
  IfcRailwaySpeedReducer:
    supertype: IfcRailwaySpeedControlDevice
    attributes: {PredefinedType: IfcRailwaySpeedReducerTypeEnum}
  IfcRailwayRetarder:
    supertype: IfcRailwaySpeedControlDevice
    attributes: {PredefinedType: IfcRailwayRetarderTypeEnum}
  IfcRailwayDenoterDevice:
    supertype: IfcRailwayElement
    attributes:
      PredefinedType: IfcRailwayDenoterTypeEnum
      Note: IfcText
  IfcRailwaySafetyDevice: IfcRailwayElement
  IfcRailwayCarBumper: {supertype: IfcRailwaySafetyDevice, attributes: {PredefinedType: IfcRailwayCarBumperTypeEnum}}
  IfcRailwayCarStopper:
    supertype: IfcRailwaySafetyDevice
    attributes:
      PredefinedType: IfcRailwayCarStopperTypeEnum
      PositionType: IfcRailwayCarStopperPostionTypeEnum
  IfcRailwayIronShoe: {supertype: IfcRailwaySafetyDevice, attributes: {PredefinedType: IfcRailwayIronShoeTypeEnum}}
  IfcRailwayStopRetarder:
    supertype: IfcRailwaySafetyDevice
    attributes: {PredefinedType: IfcRailwayStopRetarderTypeEnum}
  IfcRailwayStopDevice: {supertype: IfcRailwaySafetyDevice, attributes: {PredefinedType: IfcRailwayStopDeviceTypeEnum}}
  IfcRailwayIronShoeRemoving:
    supertype: IfcRailwaySafetyDevice
    attributes: {PredefinedType: IfcRailwayIronShoeRemovingTypeEnum}
  IfcRailwayPlatformWall: {supertype: IfcRailwayElement, attributes: {PredefinedType: IfcRailwayPlatformWallTypeEnum}}
  IfcRailwayFlatAisle: {supertype: IfcRailwayElement, attributes: {PredefinedType: IfcRailwayFlatAisleTypeEnum}}
  IfcRailwayMechanicalEquipment: IfcRailwayElement
  IfcRailwayWagonScale:
    supertype: IfcRailwayMechanicalEquipment
    attributes: {PredefinedType: IfcRailwayWagonScaleTypeEnum}
  IfcRailwayTruckScale:
    supertype: IfcRailwayMechanicalEquipment
    attributes: {PredefinedType: IfcRailwayTruckScaleTypeEnum}
  IfcRailwayDeflectionInstrument:
    supertype: IfcRailwayMechanicalEquipment
    attributes: {PredefinedType: IfcRailwayDeflectionInstrumentTypeEnum}

# IfcTransitionCurve2D takes its place among the subtypes of IfcCurveSegment2D (5.3.7.3).
remove: [IfcClothoidalArcSegment2D]

spellings:
  # Names that the standard's lists and tables give to an entity that it declares under another.
  IfcSubgradeRetainingStructureElement: [IfcSubgradeRetainingStructure]
  IfcSubgradeTransitionSectionStructureElement: [IfcSubgradeTransitionSectionStructure]
  IfcOriginalSubgradeSubsoilReinforcement:
    [IfcOriginalSubgradeSubsoilReinforcementElement, IfcSubgradeOriginalSubgradeSubsoilReinforcement]
  IfcBridgeStiffeningRib: [IfcStiffeningRib]
  IfcBridgeGearBlock: [IfcBridgeGearBlocks]
  IfcBridgePylonSegment: [IfcBridgePylon]
  IfcBridgeArchSegment: [IfcBridgeArchrib]
  IfcBridgeExpansionInstallation: [IfcExpansionInstallation]
  IfcFrameSegment: [IfcBridgeFrameSegment]
  IfcSystemAnchorBolt: [IfcSystemAncherBolt]
  IfcSystemSteelFrame: [IfcSystemSteelArch]
  IfcTunnelLiningStructure: [IfcTunnelLining]
  IfcTunnelPortalStructure: [IfcTunnelPortal]
  IfcRailwayRetarder: [IfcRailwaySpeedRetarder]
  IfcRailwayWagonScale: [IfcWagonScale]
  IfcRailwayTruckScale: [IfcTruckScale]
  IfcRailwayDeflectionInstrument: [IfcDeflectionInstrument]

  # Enumerators printed two ways. OCR doubt: one of a pair may be damage, and nothing tells which.
  IfcSubgradeTransitionSectionStructureTypeEnum.EMBANKMENTLATERALSTRUCTURE: [MBANKMENTLATERALSTRUCTURE]
  IfcSubgradeSlopeProtectionSectionElementTypeEnum.HOLETYPPEPROWALL: [HOLETYPEPROWALL]
  IfcBridgeStructurePartTypeEnum.PIRE: [PIER]
  IfcTrackTypeEnum.RECEIVINGDEPATURETRACK: [RECEIVINGDEPARTURETRACK]
  IfcTrackTypeEnum.ROLLINGFORBIDDENRACK: [ROLLINGFORBIDDENTRACK]
  IfcTrackRailJointTypeEnum.UNCHANGEABLEJOINT: [UNCHANGABLEJOINT]

  # Printed with a hyphen or a space, which a STEP enumerator cannot hold: a file drops it or writes an underscore.
  # Written as printed, it is a fault of syntax that other readers stop at too.
  IfcBridgeStructureTypeEnum.FRAMEBRIDGE: [FRAME_BRIDGE]
  IfcBridgeStructurePartTypeEnum.SUSPENDEDTENDONS: [SUSPENDED_TENDONS]
  IfcBridgeTrussTypeEnum.NTRUSS: [N_TRUSS]
  IfcBridgeTrussTypeEnum.TRITRUSS: [TRI_TRUSS]
  IfcCrossBraceTypeEnum.KBRACE: [K_BRACE]
  IfcTunnelTypeEnum.THEOPENCUTTUNNEL: [THEOPEN_CUTTUNNEL]
  IfcTunnelPartTypeEnum.OPENCUTTUNNEL: [OPEN_CUTTUNNEL]
  IfcTunnelPartTypeEnum.UNDERCUTTUNNEL: [UNDER_CUTTUNNEL]
  IfcAdvanceSupportTypeEnum.ADVANCEPIPEROOFSUPPORT: [ADVANCEPIPE_ROOFSUPPORT]
  IfcPortalStructureTypeEnum.STRAIGHTCUTPORTALSTRUCTURE: [STRAIGHT_CUTPORTALSTRUCTURE]
