format: 1
name: office
extends: [plateau-lod4]
overrides:
  plateau.0010.change-action: info
parameters:
  narrowest_door: 800 mm
models: {building: ../models/conforming.ifc}
handles: {room: "IfcSpace[0]", door: "IfcDoor[0]"}
