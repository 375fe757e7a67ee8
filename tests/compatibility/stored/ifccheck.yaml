format: 1
lang: ja
mvd: ifc
encoding: cp932
exclude: [conforming.ifc]
limits: {element-seconds: 120}
models:
  - files: building.ifc
    mvd: office
    select: [office, plateau.0002, plateau.0033, plateau.0093, plateau.0095, plateau.0117, plateau.idm.fills-opening]
    ignore: plateau.0095.site-position
    overrides: {plateau.0117.name: info}
    parameters: {narrowest_door: 3000 mm}
  - files: harbour.ifc
    mvd: office
    select: [ifc]
  - files: "road*.ifc"
    mvd: road
    select: road.pset
    fail_on: warning
    parameters: {alignment_position_tolerance: 2 mm}
  - {files: railway.ifc, mvd: railway, ignore: ifc}
  - {files: tunnel.ifc, mvd: shieldtunnel, select: shieldtunnel.ring.segment-count}
waivers:
  - rule: plateau.0093.long-name
    files: building.ifc
    reason: The tenant has not yet named this room.
    expires: 2999-03-31
