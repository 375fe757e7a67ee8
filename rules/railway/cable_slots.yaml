concept: CRBIM-14.1
title: {en: Cable slots, ja: ケーブルトラフ}
note:
  en: >-
    Only these predefined types mark a cable slot, so a system and its segments are compared with each other. These are
    not judged: what is inside an IfcBuilding, a tray or a ladder in a system of another kind, and a conduit in no
    system. IFC 4.3 uses the class for overhead lines too, so there only the members of a cable slot are judged.
  ja: ケーブルトラフを示すのはこれらの PredefinedType だけのため、系統とそのセグメントを互いに照合します。IfcBuilding の中のもの、別の種類の系統にあるトレイやラダー、系統に属さない電線管は判定しません。IFC 4.3 はこのクラスを架線にも使うため、ケーブルトラフに属するものだけを判定します。
conditions:
  a_cable_slot:
    PredefinedType: [CONVEYING, USERDEFINED]
    count(members[IfcCableCarrierSegment]): {range: {min: 1}}
rules:
  - use: railway_reused_class
    with:
      id: cable-slot.system
      class: IfcDistributionSystem
      word: {en: A cable slot, ja: ケーブルトラフの系統}
      source: CRBIM 1002 14.1
      # A segment may also be in the power or signal system that it serves, so one slot among its systems is enough.
      where:
        members[IfcCableCarrierSegment]:
          any:
            predefined_type: CABLETRUNKINGSEGMENT
            is: outside_buildings
            without(systems, subject): {none: {is: a_cable_slot}}
      kinds: [CONVEYING, USERDEFINED]
      wrong: ELECTRICAL

  - use: railway_reused_class
    with:
      id: cable-slot.segment
      class: IfcCableCarrierSegment
      word: {en: A segment of a cable slot, ja: ケーブルトラフの区間}
      source: CRBIM 1002 14.1
      where:
        any:
          - {systems: {present: false}, predefined_type: {none_of: [CONDUITSEGMENT]}, not: {is: in_ifc4x3}}
          - systems: {any: {is: a_cable_slot}}
        is: outside_buildings
      kinds: [CABLETRUNKINGSEGMENT]
      wrong: CABLETRAYSEGMENT
      fail: [{remove: [IfcCableCarrierSegment.HasAssignments], set: {IfcCableCarrierSegment.PredefinedType: null}}]
      not_applicable:
        - {set: {IfcCableCarrierSegment.ContainedInStructure.RelatingStructure: {ref: IfcBuilding}}}
        - {remove: [IfcCableCarrierSegment.HasAssignments], set: {IfcCableCarrierSegment.PredefinedType: CONDUITSEGMENT}}

  - use: railway_reused_class
    with:
      id: cable-slot.well
      class: IfcDistributionChamberElement
      word: {en: A well of a cable slot, ja: ケーブルトラフの点検ます}
      source: CRBIM 1002 14.1
      where:
        systems: {any: {is: a_cable_slot}}
        is: outside_buildings
      kinds: [MANHOLE]
      wrong: SUMP
