format: 1
name: road
version: "1.0"
title: {en: Road models (IFC-Road), ja: 道路モデル（IFC-Road）}
extends: [alignment]
schemas: [IFCROAD_KICT, IFC4X3, IFC4, IFC2X3]

parameters:
  # Numbers in the wrong places would show as every kind of gap and step.
  alignment_needs: [road.alignment.attribute-order]
  # Beyond these, a dimension is taken for a slip. The report gives no limits.
  road_largest_dimension: 50 m
  road_largest_thickness: 5 m

conditions:
  road_element: {check: road_elements, with: {structures: $road_structures, scope: $road_scope}}

models:
  road_kict: models/kict.ifc
  road_ifc4x3: models/ifc4x3.ifc
  road_proxies: models/proxies.ifc

# The three models hold the same road, which tools/examples/make_road.py writes.
handles:
  project: IfcProject
  site: IfcSite
  road: IfcProduct[Name = '本線']
  station: IfcProduct[Name = 'No.0']
  side: IfcProduct[Name = '左']
  carriageway: IfcProduct[Name = '車道']
  surface: IfcElement[Name = '表層']
  basin: IfcElement[Name = '1号集水桝']
  gutter: IfcElement[Name = '1号U型側溝']
  kerb: IfcElement[Name = '地先境界ブロック']
  wall: IfcElement[Name = '1号重力式擁壁']
  footing: IfcElement[Name = '擁壁基礎']
  basin_set: IfcPropertySet[Name = 'Pset_桝共通']
  basin_width: IfcPropertySet[Name = 'Pset_桝共通'].property('幅')
  basin_concrete: IfcElementQuantity[Name = 'Qto_桝共通'].property('コンクリート')
  lid_set: IfcPropertySet[Name = 'Pset_蓋共通']
  wall_set: IfcPropertySet[Name = 'Pset_重力式擁壁共通']
  wall_bed_set: IfcPropertySet[Name = 'Pset_擁壁基礎砕石']
