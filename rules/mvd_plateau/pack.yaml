format: 1
name: plateau-lod4
version: "2.0"
title:
  en: PLATEAU IDM/MVD 2.0, LOD4.1
  ja: 3D 都市モデルとの連携のための BIM モデル IDM・MVD 第 2.0 版（LOD4.1）
schemas: [IFC2X3]

parameters:
  # The column of the table `conversion` that applies.
  lod: LOD4.1
  needs_rooms: true
  # The municipality's code, such as 13106. With it, the zone is checked to be the legal one.
  city: ""

variants:
  plateau-lod3:
    title: {en: "PLATEAU IDM/MVD 2.0, LOD3", ja: 3D 都市モデルとの連携のための BIM モデル IDM・MVD 第 2.0 版（LOD3）}
    parameters: {lod: LOD3, needs_rooms: false}
  plateau-lod4.0:
    title: {en: "PLATEAU IDM/MVD 2.0, LOD4.0", ja: 3D 都市モデルとの連携のための BIM モデル IDM・MVD 第 2.0 版（LOD4.0）}
    parameters: {lod: LOD4.0}
  plateau-lod4.1:
    title: {en: "PLATEAU IDM/MVD 2.0, LOD4.1", ja: 3D 都市モデルとの連携のための BIM モデル IDM・MVD 第 2.0 版（LOD4.1）}
    parameters: {lod: LOD4.1}
  plateau-lod4.2:
    title: {en: "PLATEAU IDM/MVD 2.0, LOD4.2", ja: 3D 都市モデルとの連携のための BIM モデル IDM・MVD 第 2.0 版（LOD4.2）}
    parameters: {lod: LOD4.2}

models:
  building: models/building.ifc
