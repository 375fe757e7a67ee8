# A tunnel states each diameter many times: on its spaces, on each ring, and as a radius on each segment. So that one
# wrong figure is one finding, a space's figure is held against its parts only when one of them agrees with it.
# When none does, the space is at fault, and the other rules use the figure of its parts.
paths:
  # From a ring.
  outer_diameter_of_segments: distinct(2 * self[not not_round].segments.OuterRadius)
  inner_diameter_of_segments: distinct(2 * self[not not_round].segments.InnerRadius)
  expected_outer_diameter: first(parent.agreed_outer, outer_diameter_of_segments)
  expected_inner_diameter: first(parent.agreed_inner, inner_diameter_of_segments)
  ring_outer_diameter: >-
    first(self[not min(abs(expected_outer_diameter - OuterDiameter)) > ${tunnel_length_tolerance}].OuterDiameter,
          self[not OuterDiameter].parent.agreed_outer)
  ring_inner_diameter: >-
    first(self[not min(abs(expected_inner_diameter - InnerDiameter)) > ${tunnel_length_tolerance}].InnerDiameter,
          self[not InnerDiameter].parent.agreed_inner)

  # From a primary lining.
  outer_diameter_of_rings: (rings.OuterDiameter | rings.outer_diameter_of_segments)
  inner_diameter_of_rings: (rings.InnerDiameter | rings.inner_diameter_of_segments)
  # A ring that agrees saves looking at the segments.
  agreed_outer: >-
    self[only IfcStPrimaryLining][count(self[rings.OuterDiameter = OuterDiameter]) > 0,
      not min(abs(outer_diameter_of_rings - OuterDiameter)) > ${tunnel_length_tolerance}].OuterDiameter
  agreed_inner: >-
    self[only IfcStPrimaryLining][count(self[rings.InnerDiameter = InnerDiameter]) > 0,
      not min(abs(inner_diameter_of_rings - InnerDiameter)) > ${tunnel_length_tolerance}].InnerDiameter
  # Rings that differ among themselves leave the most room for what is outside them, or inside.
  lining_outer_diameter: first(agreed_outer, min(outer_diameter_of_rings))
  lining_inner_diameter: first(agreed_inner, max(inner_diameter_of_rings))

  # From any space of a tunnel.
  shield_diameter_of_parts: distinct((parts | parts.parts).ShieldOuterDiameter)
  agreed_shield: >-
    self[not min(abs(shield_diameter_of_parts - ShieldOuterDiameter)) > ${tunnel_length_tolerance}].ShieldOuterDiameter
  tunnel_shield_diameter: first(parent.agreed_shield, parent.parent.agreed_shield)
  expected_shield_diameter: first(tunnel_shield_diameter, shield_diameter_of_parts)
  shield_diameter: first(tunnel_shield_diameter, agreed_shield)
  shield_bore: min(ShieldOuterDiameter, tunnel_shield_diameter)
