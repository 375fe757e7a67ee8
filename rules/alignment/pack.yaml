format: 1
name: alignment
version: "1.0"
title: {en: Alignment geometry, ja: 線形の幾何形状}
extends: [ifc]

parameters:
  # Wide enough for coordinates rounded to the millimetre and directions rounded to the second. Those rounded to the
  # centimetre miss by up to 14 mm, which is a true gap: a tolerance that wide would hide a mistyped centimetre.
  alignment_position_tolerance: 5 mm
  alignment_direction_tolerance: 0.01 deg
  alignment_height_tolerance: 5 mm
  alignment_gradient_tolerance: 0.0001   # 0.01 %
  alignment_radius_tolerance: 0.01       # 1 % of the radius
  alignment_overrun_tolerance: 10 mm     # of a profile beyond its plan
  alignment_cant_tolerance: 2 mm         # cant is designed in whole millimetres, and may be halved between the rails
  alignment_ramp_tolerance: 1 m          # between the end of a cant ramp and that of its transition
  alignment_angle_points: true           # two straights may meet at an angle unless the model says otherwise
  alignment_station_interval: 20 m       # No.12+5.300 is 12 of these and 5.3 m
  alignment_needs: []                    # rules that an alignment must pass before its geometry is judged

facts:
  alignments: {}

models:
  alignment_layouts: models/layouts.ifc
  alignment_2d: models/segments_2d.ifc
  alignment_cant: models/cant.ifc

adjust:
  - rules: [alignment.*.zero-length]
    where: {"(self | parent).nested[IfcLinearElement]": {present: true}}
    severity: warning
    note:
      en: The schema of IFC 4.3 admits a length of 0, unlike the earlier ones.
      ja: IFC 4.3 のスキーマは、それ以前のものと異なり、長さ 0 を認めています。

templates:
  alignment_fault:
    arguments: [fault, title, heading, why, how_to_fix, source, cases]
    defaults: {severity: error, note: "", same_as: [], remedy: model, harm: shape}
    rules:
      - id: alignment.${fault}
        severity: $severity
        title: $title
        heading: $heading
        remedy: $remedy
        harm: $harm
        source: $source
        note: $note
        same_as: $same_as
        select: IfcAlignment
        needs: $alignment_needs
        check: alignment_geometry
        with:
          fault: $fault
          position: $alignment_position_tolerance
          direction: $alignment_direction_tolerance
          height: $alignment_height_tolerance
          gradient: $alignment_gradient_tolerance
          radius: $alignment_radius_tolerance
          overrun: $alignment_overrun_tolerance
          cant: $alignment_cant_tolerance
          ramp: $alignment_ramp_tolerance
          angle_points: $alignment_angle_points
          station_interval: $alignment_station_interval
        why: $why
        how_to_fix: $how_to_fix
        cases: $cases
