format: 1
name: shieldtunnel
version: "1.0"
title: {en: IFC-ShieldTunnel, ja: シールドトンネル（IFC-ShieldTunnel）}
schemas: [IFCSHIELDTUNNEL]

parameters:
  # Between two lengths that should be equal.
  tunnel_length_tolerance: 1 mm
  # Between a ring's angles and 360°. It lets a dozen angles each be rounded to the minute. The report gives none.
  ring_angle_tolerance: 0.1 deg
  # Between two angles of segments that should be equal. Either may be rounded to the minute.
  segment_angle_tolerance: 0.02 deg
  # Between a size that is stated and that of the shape.
  tunnel_shape_tolerance: 10 mm
  # Between a plasticity index and its limits, in percentage points.
  plasticity_tolerance: 0.5
  n_value_limit: 50

paths:
  segments: distinct(contents[IfcStSegmentElement])
  rings: parts[IfcStSegmentRing]
  # From a space of a tunnel: something, if the tunnel is not round. 3.7.1 takes the single circle as its basis, and
  # the report's own model states no shape. The nearest IfcStTunnelType up the tree decides, whether it is on a space
  # or on a tunnel element there. With none, a type that belongs to no tunnel may be this one's.
  not_round: >-
    self[IfcStTunnelType[0][count(IfcStTunnelType.other_shape) > 0]]
    .first(typed_space, IfcStTunnelType[0])[count(first(stated_types, loose_types).other_shape) > 0]
  typed_space: (self | repeat(above))[count(stated_types) > 0][0]
  stated_types: (self | contents[only IfcStTunnelElement]).type[IfcStTunnelType]
  loose_types: IfcStTunnelType[not occurrences[IfcStTunnel, container[IfcStTunnel]]]
  other_shape: TunnelShape[self != 'ROUND'][self != 'NOTDEFINED']

models: {tunnel: models/tunnel.ifc, tunnel_shapes: models/shapes.ifc}

# Ring 1 of the case model connects its segments directly, and ring 2 through joints.
handles:
  site: IfcSite
  ground: IfcStGround
  clay: IfcStStratum[Name = 'Alluvial clay']
  clay_space: IfcStStratumSpace
  clay_element: IfcStStratumElement[Name = 'Alluvial clay']
  clay_soil: IfcStStratum[Name = 'Alluvial clay'].psets
  n_value: IfcStStratum[Name = 'Alluvial clay'].property(Nvalue)
  groundwater: IfcStGroundwaterElement
  shaft: IfcStShaft
  shaft_structure: IfcStShaftElement
  shaft_set: IfcStShaftElement.psets
  shaft_set_link: IfcStShaftElement.IsDefinedBy[IfcRelDefinesByProperties]
  shaft_use: IfcStShaftElement.property(ShaftUse)
  tunnel: only IfcStTunnel
  tunnel_type: IfcStTunnelType
  tunnel_void: IfcStTunnelVoidElement
  bore: only IfcStTunnelElement
  lining: only IfcStPrimaryLining
  secondary: IfcStSecondaryLining
  service: IfcStServiceFacilitySpace
  skin_plate: IfcStSkinPlateElement
  ring: IfcStSegmentRing[Name = 'Ring 1']
  ring2: IfcStSegmentRing[Name = 'Ring 2']
  K: IfcStKSegmentElement[Name = 'Ring 1 K']
  B1: IfcStBSegmentElement[Name = 'Ring 1 B1']
  B2: IfcStBSegmentElement[Name = 'Ring 1 B2']
  A1: IfcStASegmentElement[Name = 'Ring 1 A1']
  A2: IfcStASegmentElement[Name = 'Ring 1 A2']
  A3: IfcStASegmentElement[Name = 'Ring 1 A3']
  K_type: IfcStSegmentType[Name = 'K segment']
  joint: IfcStSegmentJointElement[Name = 'Ring 2 joint K']
