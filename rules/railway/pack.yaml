format: 1
name: railway
version: "1.0"
title: {en: Railway BIM data standard (CRBIM 1002-2015), ja: 鉄道BIMデータ標準（CRBIM 1002-2015）}
extends: [alignment]
schemas: [CRBIM]

parameters:
  # 5.3.2.1: adjacent horizontal segments are tangential by default.
  alignment_angle_points: false
