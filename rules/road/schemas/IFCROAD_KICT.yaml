# KICT's Infra IFC Schema V1.0, as appendix 6.2 of the JACIC report lists it, misspellings included.
format: 1
schema: IFCROAD_KICT
base: IFC4_ALIGNMENT
any_header: true

enumerations:
  IfcRoadTypeEnum_K: [RAMPROAD_K, APPROACHROAD_K, USERDEFINED, NOTDEFINED]
  IfcBridgeTypeEnum_K:
    [RC_SLAB_BRIDGE_K, RC_HOLLOW_SLAB_BRIDGE_K, RC_T_BEAM_GIRDER_BRIDGE_K, STEEL_I_BEAM_GIRDER_BRIDGE_K,
     PSC_BOX_GIRDER_BRIDGE_K, STEEL_PLATE_GIRDER_BRIDGE_K, RAHMEN_BRIDGE_K, TRUSS_BRIDGE_K, ARCH_BRIDGE_K,
     CABLE_STAYED_BRIDGE_K, SUSPENSION_BRIDGE_K, PREFLEX_GIRDER_BRIDGE_K, PSC_I_GIRDER_BRIDGE_K, PSC_SLAB_BRIDGE_K,
     PSC_HOLLOW_SLAB_BRIDGE_K, RC_BOX_GIRDDER_BRIDGE_K, STEEL_BOX_GIRDDER_BRIDGE_K, OVERPASS_BRIDGE_K, RAMP_BRIDGE_K,
     APPROACH_BRIDGE_K, EXTRADOSED_BRIDGE_K, USERDEFINED, NOTDEFINED]
  IfcTunnelTypeEnum_K: [NATM_K, TBM_SHIELD_K, USERDEFINED, NOTDEFINED]
  IfcLinearRefSpaceTypeEnum_K: [FRONTAGEROAD_K, ROADFOOTPATH_K, ROADMARGINALSTRIP_K, USERDEFINED, NOTDEFINED]
  IfcCurvlinearNodeSpaceTypeEnum_K: [USERDEFINED, NOTDEFINED]
  IfcVerticalSubspaceTypeEnum_K: [USERDEFINED, NOTDEFINED]
  IfcRoadShoulderTypeEnum_K: [FULLWIDTH_K, HALFWIDTH_K, NARROWWIDTH_K, USERDEFINED, NOTDEFINED]
  IfcRoadBodyTypeEnum_K: [USERDEFINED, NOTDEFINED]
  IfcRoadMedianStripTypeEnum_K:
    [GUARDFENCEOFCONCRETE_K, GUARDRAIL_K, GREENAREA_K, CURBOFCONCRETE_K, USERDEFINED, NOTDEFINED]
  IfcCurbTypeEnum_K: [MOUNTABLE_CURB_K, BARRIER1_K, BARRIER2_K, USERDEFINED, NOTDEFINED]
  IfcPavementTypeEnum_K:
    [SURFACE_K, INTERMEDIATECOURSE_K, SUBBASE_K, BASECOURSE_K, LEANCONCRETE_K, ANTIFREEZINGLAYER_K,
     BRIDGEDECKSSURFACING_K, USERDEFINED, NOTDEFINED]
  IfcRetainingWallTypeEnum_K:
    [GRAVITY_TYPE_K, SEMIGRAVITY_TYPE_K, NON_STANDING_K, CANTILEVER_TYPE_K, L_SHAPED_K, REVERSED_T_SHAPED_K,
     COUNTERFORT_K, MASONARY_K, REINFORCED_EARTH_K, BLOCK_TYPE_K, PANEL_TYPE_K, USERDEFINED, NOTDEFINED]
  IfcCulvertTypeEnum_K:
    [ONEWAY_WATERWAY_K, TWOWAY_WATERWAY_K, THREEWAY_WATERWAY_K, ONEWAY_PASSAGEWAY_K, TWOWAY_PASSAGEWAY_K,
     ONEWAY_SKEWED_WATERWAY_K, TWOWAY_SKEWED_WATERWAY_K, THREEWAY_SKEWED_WATERWAY_K, ONEWAY_SKEWED_PASSAGEWAY_K,
     TWOWAY_SKEWED_PASSAGEWAY_K, STONEFILLED_CULVERT_TYPE1_K, STONEFILLED_CULVERT_TYPE2_K, STONEFILLED_CULVERT_TYPE3_K,
     STONEFILLED_CULVERT_TYPE4_K, STONEFILLED_CULVERT_TYPE5_K, COMMONDUCT_K, NOTDEFINED, USERDEFINED]
  IfcCaissonTypeEnum_K: [OPEN_K, BOX_K, PNEUMATIC_K, FLOATING_K, USERDEFINED, NOTDEFINED]
  IfcBridgeDeckTypeEnum_K: [APPROACH_SLAB, USER_DEFINED, NOT_DEFINED]
  IfcBridgeTowerTypeEnum_K: [A_SHAPED_K, H_SHAPED_K, I_SHAPED_K, DIAMOND_SHAPED_K, NOTDEFINED, USERDEFINED]
  IfcBridgeCableTypeEnum_K: [SUSPENDER_K, SUSPENSIONCABLE_K, TENSIONCABLE_K, USERDEFINED, NOTDEFINED]
  IfcBridgePierTypeEnum_K:
    [GRAVITY_TYPE_K, WALL_TYPE_K, RAHMEN_PIER_TYPE_K, T_SHAPED_TYPE_K, RAHMEN_ABUT_TYPE_K, ARCH_TYPE_K, V_SHAPED_TYPE_K,
     SEMI_GRAVITY_TYPE_K, USERDEFINED, NOTDEFINED]
  IfcBridgeAbutmentTypeEnum_K:
    [GRAVITY_TYPE_K, SEMI_GRAVITY_TYPE_K, REVERSED_T_SHAPED_TYPE_K, COUNTERFORT_TYPE_K, RAHMEN_TYPE_K,
     RAHMEN_ABUT_TYPE_K, BOX_TYPE_K, USERDEFINED, NOTDEFINED]
  IfcBridgeSpanTypeEnum_K: [USERDEFINED, NOTDEFINED]
  IfcBridgeSegmentTypeEnum_K: [USERDEFINED, NOTDEFINED]
  IfcBridgeCopingTypeEnum_K: [USERDEFINED, NOTDEFINED]
  IfcBridgeGirderTypeEnum_K: [USERDEFINED, NOTDEFINED]
  IfcTunnelLiningTypeEnum_K: [GROUNDREINFORCING_BODY_K, SHORTCRETE_BODY_K, LINING_BODY_K, USERDEFINED, NOTDEFINED]
  IfcTunnelLiningSegmentTypeEnum_K:
    [STEEL_SEGMENT_K, CONCRETE_SEGMENT_K, CAST_IRON_SEGMENT_K, COMBINED_SEGMENT_K, USERDEFINED, NOTDEFINED]
  IfcRoadSignEquipmentTypeEnum_K:
    [DELINEATOR_K, TRAFFICSIGN_K, REFLECTINGMIRROR_K, TRAFFICSIGNAL_K, USERDEFINED, NOTDEFINED]
  IfcPavementAdditionTypeEnum_K:
    [PEDESTRIANCROSSWALK_K, ROADMARKER_K, SPEEDHUMP_K, ANTISLIDING_K, RUMBLESTRIP_K, USERDEFINED, NOTDEFINED]
  IfcGuardTypeEnum_K: [CRASH_CUSHION_K, SOUNDPROOF_K, USERDEFINED, NOTDEFINED]
  IfcEarthworkElementTypeEnum_K: [CUTTING_K, FILLING_K, CUTTINGANDFILLING_K, USERDEFINED, NOTDEFINED]
  IfcCivilElementProxyTypeEnum_K: [USERDEFINED, NOTDEFINED]
  IfcRoadElementPartTypeEnum_K:
    [STABILIZATIONFILTER_K, SPACER_K, RAILJOINT_K, EXPANSIONJOINT_K, TRANSVERSECONSTRACTIONJOINT_K, LONGITUDINALJOINT_K,
     CONSTRUCTIONJOINT_K, STYROFOAM_K, WIREMESH_K, PRIMECOAT_K, TACKCOAT_K, GEOTEXTILE_K, DOWERBAR_K, TIEBAR_K,
     SLIPBAR_K, BEDJOINT_K, CUTTINGJOINT_K, FOOTPATHBOUNDARYSTONE_K, ROADBOUNDARYSTONE_K, INSPECTIONLADDER_K,
     USERDEFINED, NOTDEFINED]
  IfcBridgeElementPartTypeEnum_K:
    [FLANGE_K, OVERHANG_K, FLOORING_K, VERTICAL_STIFFENER_K, LONGITUDINAL_STIFFENER_K, WEB_K, RIB_K, PLATE_K, STRAND_K,
     BRACING_K, GIRDERLINKAGE_K, ANCHORAGE_K, PIER_SCOUR_PROTECTION_K, SHIP_IMPACT_PROTECTION_K, USERDEFINED,
     NOTDEFINED]
  IfcTunnelElementPartTypeEnum_K: [SEGMENT_JOINT_K, RING_JOINT_K, USERDEFINED, NOTDEFINED]
  IfcWaterProofElementTypeEnum_K:
    [WATERPROOF_SHEET_K, FLUID_APPLIED_K, ASPHALT_K, SEALING_K, CAULKING_K, USERDEFINED, NOTDEFINED]
  IfcGroundReinforcingElementyTypeEnum_K:
    [EARTH_ANCHOR_K, ROCK_BOLT_K, ROCK_ANCHOR_K, SHOTCRETE_K, STEEL_RIB_K, STEEL_FIBER_K, SYNTHETIC_FIBER_K, PILE_K,
     WIREROPE_K, BLOCK_K, CONCRETE_K, STONE_K, TEXTILE_K, NET_K, PLANT_K, COUNTERWEIGHT_FILL_K, USERDEFINED, NOTDEFINED]
  IfcGutterFittingTypeEnum_K: [USERDEFINED, NOTDEFINED]
  IfcGutterSegmentTypeEnum_K: [V_TYPE_K, L_TYPE_K, U_TYPE_K, CANAL_TYPE_K, OPENCHANNEL_K, USERDEFINED, NOTDEFINED]
  IfcEarthworkMaterialResourceTypeEnum_K:
    [GRAVEL_K, SAND_K, SILT_K, CLAY_K, ORGANIC_CLAY_K, PEAT_K, REAPING_ROCK_K, BLASTING_ROCK_SOFT_K,
     BLASTING_ROCK_NORMAL_K, BLASTING_ROCK_HARD_K, USERDEFINED, NOTDEFINED]

entities:
  IfcCivilSpatialStructureElement_K: {supertype: IfcSpatialElement, abstract: true}
  IfcRoad_K: {supertype: IfcCivilSpatialStructureElement_K, attributes: {PredefinedType: OPTIONAL IfcRoadTypeEnum_K}}
  IfcBridge_K:
    supertype: IfcCivilSpatialStructureElement_K
    attributes: {PredefinedType: OPTIONAL IfcBridgeTypeEnum_K}
  IfcTunnel_K:
    supertype: IfcCivilSpatialStructureElement_K
    attributes: {PredefinedType: OPTIONAL IfcTunnelTypeEnum_K}
  IfcCivilSpatialBoundary_K: {supertype: IfcSpatialElement, abstract: true}
  IfcLinearRefSpace_K:
    supertype: IfcCivilSpatialBoundary_K
    attributes: {PredefinedType: OPTIONAL IfcLinearRefSpaceTypeEnum_K}
  IfcCurvlinearNodeSpace_K:
    supertype: IfcCivilSpatialBoundary_K
    attributes: {PredefinedType: OPTIONAL IfcCurvlinearNodeSpaceTypeEnum_K}
  IfcVerticalSubspace_K:
    supertype: IfcCivilSpatialBoundary_K
    attributes: {PredefinedType: OPTIONAL IfcVerticalSubspaceTypeEnum_K}
  IfcRoadElement_K: {supertype: IfcCivilElement, abstract: true}
  IfcRoadShoulder_K: {supertype: IfcRoadElement_K, attributes: {PredefinedType: OPTIONAL IfcRoadShoulderTypeEnum_K}}
  IfcRoadBody_K: {supertype: IfcRoadElement_K, attributes: {PredefinedType: OPTIONAL IfcRoadBodyTypeEnum_K}}
  IfcRoadMedianStrip_K:
    supertype: IfcRoadElement_K
    attributes: {PredefinedType: OPTIONAL IfcRoadMedianStripTypeEnum_K}
  IfcCurb_K: {supertype: IfcRoadElement_K, attributes: {PredefinedType: OPTIONAL IfcCurbTypeEnum_K}}
  IfcRoadPavement_K: {supertype: IfcRoadElement_K, attributes: {PredefinedType: OPTIONAL IfcPavementTypeEnum_K}}
  IfcCivilStructureElement_K: {supertype: IfcCivilElement, abstract: true}
  IfcRetainingWall_K:
    supertype: IfcCivilStructureElement_K
    attributes: {PredefinedType: OPTIONAL IfcRetainingWallTypeEnum_K}
  IfcCulvert_K: {supertype: IfcCivilStructureElement_K, attributes: {PredefinedType: OPTIONAL IfcCulvertTypeEnum_K}}
  IfcCaisson_K: {supertype: IfcCivilStructureElement_K, attributes: {PredefinedType: OPTIONAL IfcCaissonTypeEnum_K}}
  IfcBridgeElement_K: IfcCivilStructureElement_K
  IfcBridgeDeck_K: {supertype: IfcBridgeElement_K, attributes: {PredefinedType: OPTIONAL IfcBridgeDeckTypeEnum_K}}
  IfcBridgeTower_K: {supertype: IfcBridgeElement_K, attributes: {PredefinedType: OPTIONAL IfcBridgeTowerTypeEnum_K}}
  IfcBridgeCable_K: {supertype: IfcBridgeElement_K, attributes: {PredefinedType: OPTIONAL IfcBridgeCableTypeEnum_K}}
  IfcBridgePier_K: {supertype: IfcBridgeElement_K, attributes: {PredefinedType: OPTIONAL IfcBridgePierTypeEnum_K}}
  IfcBridgeAbutment_K:
    supertype: IfcBridgeElement_K
    attributes: {PredefinedType: OPTIONAL IfcBridgeAbutmentTypeEnum_K}
  IfcBridgeSpan_K: {supertype: IfcBridgeElement_K, attributes: {PredefinedType: OPTIONAL IfcBridgeSpanTypeEnum_K}}
  IfcBridgeSegement_K:
    supertype: IfcBridgeElement_K
    attributes: {PredefinedType: OPTIONAL IfcBridgeSegmentTypeEnum_K}
  IfcBridgeCoping_K: {supertype: IfcBridgeElement_K, attributes: {PredefinedType: OPTIONAL IfcBridgeCopingTypeEnum_K}}
  IfcBridgeGirder_K: {supertype: IfcBridgeElement_K, attributes: {PredefinedType: OPTIONAL IfcBridgeGirderTypeEnum_K}}
  IfcTunnelElement_K: {supertype: IfcCivilStructureElement_K, abstract: true}
  IfcTunnelLining_K: {supertype: IfcTunnelElement_K, attributes: {PredefinedType: OPTIONAL IfcTunnelLiningTypeEnum_K}}
  IfcTunnelLiningSegment_K:
    supertype: IfcTunnelElement_K
    attributes: {PredefinedType: OPTIONAL IfcTunnelLiningSegmentTypeEnum_K}
  IfcSubsidiaryFacility_K: {supertype: IfcCivilElement, abstract: true}
  IfcRoadSignEquipment_K:
    supertype: IfcSubsidiaryFacility_K
    attributes: {PredefinedType: OPTIONAL IfcRoadSignEquipmentTypeEnum_K}
  IfcPavementAddition_K:
    supertype: IfcSubsidiaryFacility_K
    attributes: {PredefinedType: OPTIONAL IfcPavementAdditionTypeEnum_K}
  IfcGuard_K: {supertype: IfcSubsidiaryFacility_K, attributes: {PredefinedType: OPTIONAL IfcGuardTypeEnum_K}}
  IfcEarthworkElement_K:
    supertype: IfcCivilElement
    attributes: {PredefinedType: OPTIONAL IfcEarthworkElementTypeEnum_K}
  IfcCivilElementProxy_K:
    supertype: IfcCivilElement
    attributes: {PredefinedType: OPTIONAL IfcCivilElementProxyTypeEnum_K}
  IfcRoadElementPart_K:
    supertype: IfcElementComponent
    attributes: {PredefinedType: OPTIONAL IfcRoadElementPartTypeEnum_K}
  IfcBridgeElementPart_K:
    supertype: IfcElementComponent
    attributes: {PredefinedType: OPTIONAL IfcBridgeElementPartTypeEnum_K}
  IfcTunnelElementPart_K:
    supertype: IfcElementComponent
    attributes: {PredefinedType: OPTIONAL IfcTunnelElementPartTypeEnum_K}
  IfcWaterProofingElement_K:
    supertype: IfcElementComponent
    attributes: {PredefinedType: OPTIONAL IfcWaterProofElementTypeEnum_K}
  IfcGroundReinforcingElement_K:
    supertype: IfcReinforcingElement
    attributes: {PredefinedType: OPTIONAL IfcGroundReinforcingElementyTypeEnum_K}
  IfcGutterFitting_K: {supertype: IfcFlowFitting, attributes: {PredefinedType: OPTIONAL IfcGutterFittingTypeEnum_K}}
  IfcGutterSegment_K: {supertype: IfcFlowSegment, attributes: {PredefinedType: OPTIONAL IfcGutterSegmentTypeEnum_K}}
  IfcEarthworkMaterialResource_K:
    supertype: IfcConstructionResource
    attributes: {PredefinedType: OPTIONAL IfcEarthworkMaterialResourceTypeEnum_K}

  # Their types.
  IfcCivilSpartialStructureElementType_K: {supertype: IfcSpatialElementType, abstract: true}
  IfcRoadType_K: {supertype: IfcCivilSpartialStructureElementType_K, attributes: {PredefinedType: IfcRoadTypeEnum_K}}
  IfcBridgeType_K:
    supertype: IfcCivilSpartialStructureElementType_K
    attributes: {PredefinedType: IfcBridgeTypeEnum_K}
  IfcTunnelType_K:
    supertype: IfcCivilSpartialStructureElementType_K
    attributes: {PredefinedType: IfcTunnelTypeEnum_K}
  IfcCivilSpatialBoundaryType_K: {supertype: IfcSpatialElementType, abstract: true}
  IfcLinearRefSpaceType_K:
    supertype: IfcCivilSpatialBoundaryType_K
    attributes: {PredefinedType: IfcLinearRefSpaceTypeEnum_K}
  IfcCurvlinearNodeSpaceType_K:
    supertype: IfcCivilSpatialBoundaryType_K
    attributes: {PredefinedType: IfcCurvlinearNodeSpaceTypeEnum_K}
  IfcVerticalSubspaceType_K:
    supertype: IfcCivilSpatialBoundaryType_K
    attributes: {PredefinedType: IfcVerticalSubspaceTypeEnum_K}
  IfcRoadElementType_K: {supertype: IfcCivilElementType, abstract: true}
  IfcRoadShoulderType_K: {supertype: IfcRoadElementType_K, attributes: {PredefinedType: IfcRoadShoulderTypeEnum_K}}
  IfcRoadBodyType_K: {supertype: IfcRoadElementType_K, attributes: {PredefinedType: IfcRoadBodyTypeEnum_K}}
  IfcRoadMedianStripType_K:
    supertype: IfcRoadElementType_K
    attributes: {PredefinedType: IfcRoadMedianStripTypeEnum_K}
  IfcCurbType_K: {supertype: IfcRoadElementType_K, attributes: {PredefinedType: IfcCurbTypeEnum_K}}
  IfcRoadPavementType_K: {supertype: IfcRoadElementType_K, attributes: {PredefinedType: IfcPavementTypeEnum_K}}
  IfcCivilStructureElementType_K: {supertype: IfcCivilElementType, abstract: true}
  IfcRetainingWallType_K:
    supertype: IfcCivilStructureElementType_K
    attributes: {PredefinedType: IfcRetainingWallTypeEnum_K}
  IfcCulvertType_K: {supertype: IfcCivilStructureElementType_K, attributes: {PredefinedType: IfcCulvertTypeEnum_K}}
  IfcCaissonType_K: {supertype: IfcCivilStructureElementType_K, attributes: {PredefinedType: IfcCaissonTypeEnum_K}}
  IfcBridgeElementType_K: IfcCivilStructureElementType_K
  IfcBridgeDeckType_K: {supertype: IfcBridgeElementType_K, attributes: {PredefinedType: IfcBridgeDeckTypeEnum_K}}
  IfcBridgeTowerType_K: {supertype: IfcBridgeElementType_K, attributes: {PredefinedType: IfcBridgeTowerTypeEnum_K}}
  IfcBridgeCableType_K: {supertype: IfcBridgeElementType_K, attributes: {PredefinedType: IfcBridgeCableTypeEnum_K}}
  IfcBridgePierType_K: {supertype: IfcBridgeElementType_K, attributes: {PredefinedType: IfcBridgePierTypeEnum_K}}
  IfcBridgeAbutmentType_K:
    supertype: IfcBridgeElementType_K
    attributes: {PredefinedType: IfcBridgeAbutmentTypeEnum_K}
  IfcBridgeSpanType_K: {supertype: IfcBridgeElementType_K, attributes: {PredefinedType: IfcBridgeSpanTypeEnum_K}}
  IfcBridgeSegmentType_K: {supertype: IfcBridgeElementType_K, attributes: {PredefinedType: IfcBridgeSegmentTypeEnum_K}}
  IfcBridgeCopingType_K: {supertype: IfcBridgeElementType_K, attributes: {PredefinedType: IfcBridgeCopingTypeEnum_K}}
  IfcBridgeGirderType_K: {supertype: IfcBridgeElementType_K, attributes: {PredefinedType: IfcBridgeGirderTypeEnum_K}}
  IfcTunnelElementType_K: {supertype: IfcCivilStructureElementType_K, abstract: true}
  IfcTunnelLiningType_K: {supertype: IfcTunnelElementType_K, attributes: {PredefinedType: IfcTunnelLiningTypeEnum_K}}
  IfcTunnelLiningSegmentType_K:
    supertype: IfcTunnelElementType_K
    attributes: {PredefinedType: IfcTunnelLiningSegmentTypeEnum_K}
  IfcSubsidiaryFacilityType_K: {supertype: IfcCivilElementType, abstract: true}
  IfcRoadSignEquipmentType_K:
    supertype: IfcSubsidiaryFacilityType_K
    attributes: {PredefinedType: IfcRoadSignEquipmentTypeEnum_K}
  IfcPavementAdditionType_K:
    supertype: IfcSubsidiaryFacilityType_K
    attributes: {PredefinedType: IfcPavementAdditionTypeEnum_K}
  IfcGuardType_K: {supertype: IfcSubsidiaryFacilityType_K, attributes: {PredefinedType: IfcGuardTypeEnum_K}}
  IfcEarthworkElementType_K:
    supertype: IfcCivilElementType
    attributes: {PredefinedType: IfcEarthworkElementTypeEnum_K}
  IfcCivilElementProxyType_K:
    supertype: IfcCivilElementType
    attributes: {PredefinedType: IfcCivilElementProxyTypeEnum_K}
  IfcRoadElementPartType_K:
    supertype: IfcElementComponentType
    attributes: {PredefinedType: IfcRoadElementPartTypeEnum_K}
  IfcBridgeElementPartType_K:
    supertype: IfcElementComponentType
    attributes: {PredefinedType: IfcBridgeElementPartTypeEnum_K}
  IfcTunnelElementPartType_K:
    supertype: IfcElementComponentType
    attributes: {PredefinedType: IfcTunnelElementPartTypeEnum_K}
  IfcWaterProofingElementType_K:
    supertype: IfcElementComponentType
    attributes: {PredefinedType: IfcWaterProofElementTypeEnum_K}
  IfcGroundReinforcingElementType_K:
    supertype: IfcReinforcingElementType
    attributes: {PredefinedType: IfcGroundReinforcingElementyTypeEnum_K}
  IfcGutterFittingType_K: {supertype: IfcFlowFittingType, attributes: {PredefinedType: IfcGutterFittingTypeEnum_K}}
  IfcGutterSegmentType_K: {supertype: IfcFlowSegmentType, attributes: {PredefinedType: IfcGutterSegmentTypeEnum_K}}
  IfcEarthworkMaterialResourceType_K:
    supertype: IfcConstructionResourceType
    attributes: {PredefinedType: IfcEarthworkMaterialResourceTypeEnum_K}

# The report's other spellings: in 3.3.3, tables 4.15 to 4.19, and the text of 6.2.
spellings:
  IfcLinearRefSpace_K: [IfcLinerRefSpace_K]
  IfcCurvlinearNodeSpace_K: [IfcCurvlinerNodeSpace_K, IfcCurvlinearNodesSpace_K]
  IfcCivilElementProxy_K: [IfcCivilElementPloxy_K]
  IfcRetainingWall_K: [IfcRetainingWall]
  IfcBridgeSegement_K: [IfcBridgeSegment_K]
