concept: office-1
title: {en: Rooms and doors, ja: 部屋とドア}
rules:
  - id: office.door.width
    severity: warning
    title: {en: A door is wide enough, ja: ドアの幅が十分にある}
    select: IfcDoor
    require:
      OverallWidth: {if_present: true, range: {min: $narrowest_door}}
    why: {en: A wheelchair must pass., ja: 車いすが通れる必要があります。}
    how_to_fix: {en: Choose a wider door type., ja: 幅の広いドアタイプに変更してください。}
    cases:
      fail: [{set: {door.OverallWidth: 799 mm}}]
      pass: [{set: {door.OverallWidth: 800 mm}}]
      not_applicable: [{set: {door.OverallWidth: null}}]
