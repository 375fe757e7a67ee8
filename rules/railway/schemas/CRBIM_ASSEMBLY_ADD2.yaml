# CRBIM_ASSEMBLY, on CRBIM_ADD2.
format: 1
schema: CRBIM_ASSEMBLY_ADD2
base: CRBIM_ADD2

entities:
  IfcCivilElementAssembly:
    attributes:
      AssemblyPlace: OPTIONAL IfcAssemblyPlaceEnum
      AssemblyType: OPTIONAL IfcElementAssemblyTypeEnum
  # Unchanged. A file is tried in a delta only when it holds one of the entities named there.
  IfcSubgradeRetainingStructureSectionAssembly: IfcSubgradeElementAssembly
  IfcSubgradeSubsoilReinforcementPileAssembly: IfcSubgradeElementAssembly
  IfcBridgeTruss: IfcBridgeElementAssembly
  IfcBridgeJoint: IfcBridgeElementAssembly
  IfcBeamFallingPreventionDevice: IfcBridgeElementAssembly
  IfcCrossBrace: IfcBridgeElementAssembly
  IfcBallastBed: IfcRailwayAssembly
  IfcTrackPanel: IfcRailwayAssembly
