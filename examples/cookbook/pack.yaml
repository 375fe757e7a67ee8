format: 1
name: cookbook
title: {en: Cookbook, ja: ルールの書き方の例}
models: {house: models/house.ifc}
handles:
  room: IfcSpace[Name = '1F-01']
  next_room: IfcSpace[Name = '1F-02']
  upper_room: IfcSpace[Name = '2F-01']
  wall: IfcWall[Name = 'Fire wall']
  upper_wall: IfcWall[Name = 'Upper wall']
  door: IfcDoor[Name = 'Fire door']
  upper_door: IfcDoor[Name = 'Upper door']
  flight: IfcStairFlight
