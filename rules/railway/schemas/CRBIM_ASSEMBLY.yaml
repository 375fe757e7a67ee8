# The other reading of IfcCivilElementAssembly, which the standard never declares. 12.1 names IfcElementAssembly, and
# 4.3.1 derives the civil component from IFC4's in the same way. Then an assembly has IfcElementAssembly's two attributes
# before its own PredefinedType. The second is renamed here, so that rules see one PredefinedType.
format: 1
schema: CRBIM_ASSEMBLY
base: CRBIM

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
