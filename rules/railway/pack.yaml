format: 1
name: railway
version: "1.0"
title: {en: Railway BIM data standard (CRBIM 1002-2015), ja: 鉄道 BIM データ標準（CRBIM 1002-2015）}
extends: [alignment]
schemas: [CRBIM, IFC4X3]

parameters:
  # 5.3.2.1: adjacent horizontal segments are tangential by default. 5.3.3.1 says so of a profile too, but table 4.6
  # expects small breaks of grade with no curve, so two grades may meet unless TangentialContinuity is true.
  alignment_angle_points: false

models: {railway: models/railway.ifc, railway_ifc4x3: models/ifc4x3.ifc}

# For the cases in IFC 4.3, which know things by their names.
handles:
  line: IfcProduct[Name = 'Line']
  track: IfcProduct[Name = 'Track']
  plain_track: IfcProduct[Name = 'Plain track']
  slab_track: IfcProduct[Name = 'Slab track']
  subgrade: IfcProduct[Name = 'Subgrade']
  lineside: IfcProduct[Name = 'Lineside']
  panel: IfcProduct[Name = 'Panel']
  turnout: IfcProduct[Name = 'Turnout']

paths:
  # A part of an assembly is where the assembly is.
  holder: parent | host
  space: first(container, repeat(holder).container)
  class_and_kind: first(concat(class, '/', PredefinedType), class)
  # 3.2 speaks of sites of bridges and tunnels, so an IfcSite may stand between a structure and its whole.
  whole: first(parent[not IfcSite], (repeat(parent)[not IfcSite])[0])

conditions:
  # The tables that go by PredefinedType say nothing of these, nor of a composite bridge, which mixes kinds (9.1.1).
  of_a_listed_kind:
    PredefinedType: {present: true, none_of: [USERDEFINED, NOTDEFINED]}
    not: {type: IfcBridge, CompositionType: COMPLEX}
  # IFC4 lets any spatial element be divided into others of its class, and 1.1 keeps to IFC4.
  a_subdivision:
    parent.class: {equals: {path: class}}
    any: [{CompositionType: PARTIAL}, {parent.CompositionType: COMPLEX}]

adjust:
  - rules: [railway.*.container]
    where:
      any: [{space: {type: IfcRailwayPlatform}}, {type: IfcCivilElement, space: {type: IfcRailwayStation}}]
    severity: info
    note:
      en: Tables 13.4 and 13.7 still let a station or a platform hold it.
      ja: 表 13.4 と表 13.7 により、駅やホームに格納することも認められています。
