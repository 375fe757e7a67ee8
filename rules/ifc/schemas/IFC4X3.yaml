# Written by tools/make_deltas.py from IfcOpenShell 0.8.5.
format: 1
schema: IFC4X3
base: IFC4X3_TC1
where_rules: IFC4X3

enumerations:
  IfcBearingTypeDisplacementEnum: [FIXED_MOVEMENT, FREE_MOVEMENT, GUIDED_LONGITUDINAL, GUIDED_TRANSVERSAL, NOTDEFINED]
  IfcBuildingElementProxyTypeEnum:
    remove: [PROVISIONFORSPACE, PROVISIONFORVOID]
  IfcBuildingSystemTypeEnum:
    add: [EROSIONPREVENTION, PRESTRESSING, REINFORCING]
  IfcCableCarrierFittingTypeEnum:
    remove: [REDUCER]
  IfcDoorStyleConstructionEnum: [ALUMINIUM, ALUMINIUM_PLASTIC, ALUMINIUM_WOOD, HIGH_GRADE_STEEL, PLASTIC, STEEL, WOOD,
    USERDEFINED, NOTDEFINED]
  IfcDoorStyleOperationEnum: [DOUBLE_DOOR_DOUBLE_SWING, DOUBLE_DOOR_FOLDING, DOUBLE_DOOR_SINGLE_SWING,
    DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_LEFT, DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_RIGHT, DOUBLE_DOOR_SLIDING,
    DOUBLE_SWING_LEFT, DOUBLE_SWING_RIGHT, FOLDING_TO_LEFT, FOLDING_TO_RIGHT, REVOLVING, ROLLINGUP, SINGLE_SWING_LEFT,
    SINGLE_SWING_RIGHT, SLIDING_TO_LEFT, SLIDING_TO_RIGHT, USERDEFINED, NOTDEFINED]
  IfcDoorTypeOperationEnum:
    add: [DOUBLE_PANEL_DOUBLE_SWING, DOUBLE_PANEL_FOLDING, DOUBLE_PANEL_LIFTING_VERTICAL, DOUBLE_PANEL_SINGLE_SWING,
      DOUBLE_PANEL_SINGLE_SWING_OPPOSITE_LEFT, DOUBLE_PANEL_SINGLE_SWING_OPPOSITE_RIGHT, DOUBLE_PANEL_SLIDING,
      REVOLVING_HORIZONTAL]
    remove: [DOUBLE_DOOR_DOUBLE_SWING, DOUBLE_DOOR_FOLDING, DOUBLE_DOOR_LIFTING_VERTICAL, DOUBLE_DOOR_SINGLE_SWING,
      DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_LEFT, DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_RIGHT, DOUBLE_DOOR_SLIDING, REVOLVING]
  IfcObjectTypeEnum: [ACTOR, CONTROL, GROUP, PROCESS, PRODUCT, PROJECT, RESOURCE, NOTDEFINED]
  IfcWindowStyleConstructionEnum: [ALUMINIUM, ALUMINIUM_WOOD, HIGH_GRADE_STEEL, OTHER_CONSTRUCTION, PLASTIC, STEEL,
    WOOD, NOTDEFINED]
  IfcWindowStyleOperationEnum: [DOUBLE_PANEL_HORIZONTAL, DOUBLE_PANEL_VERTICAL, SINGLE_PANEL, TRIPLE_PANEL_BOTTOM,
    TRIPLE_PANEL_HORIZONTAL, TRIPLE_PANEL_LEFT, TRIPLE_PANEL_RIGHT, TRIPLE_PANEL_TOP, TRIPLE_PANEL_VERTICAL,
    USERDEFINED, NOTDEFINED]

entities:
  IfcIndexedPolyCurve:
    attributes:
      add:
        SelfIntersect: IfcLogical
  IfcKerb:
    attributes:
      Mountable: IfcBoolean
  IfcKerbType:
    attributes:
      Mountable: IfcBoolean
  IfcPolygonalFaceSet:
    attributes:
      remove: [Closed]
  IfcRelAssigns:
    attributes:
      add:
        RelatedObjectsType: OPTIONAL IfcObjectTypeEnum
  IfcRelInterferesElements:
    attributes:
      RelatingElement: IfcInterferenceSelect
      RelatedElement: IfcInterferenceSelect
      InterferenceGeometry: OPTIONAL IfcConnectionGeometry
      InterferenceSpace: OPTIONAL IfcSpatialZone
      InterferenceType: OPTIONAL IfcIdentifier
      ImpliedOrder: IfcLogical
  IfcTessellatedFaceSet:
    attributes:
      add:
        Closed: OPTIONAL IfcBoolean
  IfcTriangulatedFaceSet:
    attributes:
      remove: [Closed]
  IfcVibrationDamper:
    attributes:
      PredefinedType: OPTIONAL IfcDamperTypeEnum

remove: [IfcKerbTypeEnum, IfcStrippedOptional]
