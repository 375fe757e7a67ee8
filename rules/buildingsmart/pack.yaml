format: 1
name: buildingsmart
version: "1.0"
title:
  en: buildingSMART's validation rules (independent implementation)
  ja: buildingSMART の検証ルール（独自実装）
extends: [ifc]
schemas: [IFC2X3, IFC4, IFC4X3]

parameters:
  unstated_precision: 0.01 mm           # BRP003, ALS016 and ALS017, when no context states a Precision
  fallback_position_tolerance: 0.1 mm   # LIP002
  map_grid_factor: 0.002                # GRF005: room for the projection's own scale, such as 0.9996
