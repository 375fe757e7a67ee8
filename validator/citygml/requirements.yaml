# The rules of `ifccheck convert`, without `citygml.`.
citygml-conversion:
  title: {en: Conversion to CityGML (T03), ja: CityGML への変換（T03）}
  rules:
    left-out:
      harm: lost
      title: {en: Every element that the level asks for is converted, ja: この LOD の対象となる要素がすべて変換されている}
      heading: {en: An element could not be converted, ja: 変換できなかった要素があります}
      why:
        en: The CityGML lacks this element, or a part of it.
        ja: この要素の全部または一部が CityGML に含まれていません。
      how_to_fix:
        en: Fix the cause that the message gives. The element needs a solid body, and furniture a room around it.
        ja: メッセージにある原因を解消してください。要素にはソリッド形状が、家具にはそれを含む部屋が必要です。
      source: IDM 5.3
    no-place:
      harm: none
      severity: info
      title: {en: What CityGML has no place for is listed, ja: CityGML に対応先のない要素の一覧}
      heading: {en: CityGML has no place for an element, ja: CityGML に対応先のない要素があります}
      why:
        en: CityGML describes the outside and the rooms by their surfaces. What bounds neither is not written.
        ja: CityGML は外形と部屋を面で表します。どちらの面にもならない要素は出力されません。
      how_to_fix:
        en: Nothing, unless you expected to see this element in the file.
        ja: この要素が出力されるはずの場合を除き、対応は不要です。
      source: IDM 5.3
    open:
      severity: warning
      title: {en: "Walls, slabs and roofs shut in every indoor room", ja: 屋内の部屋がすべて壁・床・屋根で囲まれている}
      heading: {en: A room is open to the outdoors, ja: 屋外に面して開いている部屋があります}
      why:
        en: The gap is shut with a ClosureSurface or a GroundSurface that no element of the model stands for. The room
          also counts towards LOD0 and LOD1.
        ja: 開いた部分は、モデルに対応する要素のない ClosureSurface または GroundSurface で閉じられます。この部屋は LOD0 と LOD1 の形状にも含まれます。
      how_to_fix:
        en: Add the wall, slab or roof that is missing. Do not export a garden or a balcony as a room. An open
          doorway needs nothing.
        ja: 足りない壁・床・屋根を作成してください。庭やバルコニーは部屋として書き出さないでください。建具のない出入口は対応不要です。
      source: 標準製品仕様書 4.2.1
    unread:
      harm: lost
      title: {en: Every instance of the IFC file can be read, ja: IFC ファイルのすべてのインスタンスを読み取れる}
      heading: {en: A part of the IFC file cannot be read, ja: IFC ファイルに読み取れない部分があります}
      why:
        en: What cannot be read is not converted.
        ja: 読み取れない部分は変換されません。
      how_to_fix:
        en: Export the model again. If this stays, `ifccheck MODEL` shows the lines, and says whether `fix` can fix them.
        ja: 書き出し直してください。解消しない場合は、`ifccheck MODEL` で該当する行と、`fix` で修正できるかどうかを確認してください。
      source: ISO 10303-21
    attribute:
      harm: data
      severity: warning
      title: {en: Attributes fit the types of i-UR, ja: 属性値が i-UR の型に適合している}
      heading: {en: An attribute was left out, ja: 出力されなかった属性があります}
      why:
        en: The file would not be valid to the schema with this value, so it is left out.
        ja: この値を出力するとスキーマに適合しなくなるため、出力していません。
      how_to_fix:
        en: Give the property one value, of the type that its standard property set defines.
        ja: 標準のプロパティセットで定められた型の値を、プロパティに 1 つだけ設定してください。
      source: 標準製品仕様書 4.2.3
    position:
      harm: all
      severity: warning
      title: {en: Nothing puts the position in doubt, ja: 位置に疑わしい点がない}
      heading: {en: The position may be wrong, ja: 位置が誤っている可能性があります}
      why:
        en: Every point of the CityGML is worked out from this position.
        ja: CityGML のすべての座標は、この位置から計算されます。
      how_to_fix:
        en: Look at the map in the HTML report. If the place is wrong, give --latlon and --height. If it is right,
          fix the site's position and height in the authoring tool.
        ja: HTML レポートの地図を確認し、誤っていれば --latlon と --height を指定してください。正しければ、BIM ソフトウェアで敷地の位置と標高を修正してください。
      source: bSJ-MVDC0095-IFC2x3

citygml-quality:
  title: {en: Quality requirements of the product specification (T04), ja: 標準製品仕様書の品質要求（T04）}
  rules:
    C01:
      remedy: exporter
      title: {en: No gml:id is used twice, ja: gml:id が重複していない}
      heading: {en: A gml:id is used twice, ja: gml:id が重複しています}
      why: {en: A link must lead to one thing., ja: 参照先は 1 つに定まる必要があります。}
      how_to_fix: &ours
        en: This is a fault of ifccheck, not of the model. Please report it, with the model if you can.
        ja: モデルではなく ifccheck の不具合です。可能であればモデルを添えてご報告ください。
    T03:
      remedy: exporter
      title: {en: Every link leads to something in the file, ja: すべての参照先がファイル内にある}
      heading: {en: A link leads nowhere, ja: 参照先がありません}
      why: {en: "Solids and storeys are made of links.", ja: 立体と階は参照で構成されます。}
      how_to_fix: *ours
    C-bldg-02:
      harm: lost
      title: {en: "Each IfcBuilding is a Building, and each IfcSpace a Room", ja: IfcBuilding と IfcSpace がすべて Building と Room になっている}
      heading: {en: A building or a room is missing, ja: 建築物または部屋が欠けています}
      why: {en: The numbers in the two files must be equal., ja: IFC と CityGML で数が一致する必要があります。}
      how_to_fix:
        en: Give it a shape, and put it in the building. Delete a room that is not placed or not enclosed.
        ja: 形状を与えて建物に所属させてください。未配置の部屋や閉じていない部屋は削除してください。
    levels:
      harm: lost
      title: {en: Each building has LOD0 and LOD1, ja: 各建築物に LOD0 と LOD1 がある}
      heading: {en: A building lacks LOD0 or LOD1, ja: LOD0 または LOD1 のない建築物があります}
      why: {en: Both are mandatory., ja: どちらも必須です。}
      how_to_fix:
        en: Give the building walls, slabs or a roof, or delete it if it is empty.
        ja: 建物に壁・床・屋根を作成してください。空の建物は削除してください。
      source: 標準作業手順書 C.3
    L09:
      title: {en: "Rings are closed, and neither cross nor touch themselves", ja: リングが閉じていて、自己交差・自己接触がない}
      heading: {en: A ring is not sound, ja: 不正なリングがあります}
      why: &unusable
        en: Other programs cannot tell the inside of such a polygon from its outside.
        ja: このようなポリゴンは、他のソフトウェアで内側と外側を判別できません。
      how_to_fix: &simplify
        en: Look at the element at this point. Remove slivers and overlaps from its shape, or draw it again more simply.
        ja: この位置の形状を確認し、極端に細い面や重なりを取り除くか、より単純な形状で作り直してください。
    L10:
      remedy: exporter
      title: {en: "Outer rings run anticlockwise, and holes clockwise", ja: 外周が反時計回り、内周が時計回りである}
      heading: {en: A ring runs the wrong way, ja: リングの向きが逆です}
      why: *unusable
      how_to_fix: *ours
    L11:
      remedy: exporter
      title: {en: The polygons of LOD1 are flat, ja: LOD1 のポリゴンが平面である}
      heading: {en: A polygon of LOD1 is not flat, ja: LOD1 に平面でないポリゴンがあります}
      why: &flat {en: A polygon that is not flat has no one shape., ja: 平面でないポリゴンは形状が一意に定まりません。}
      how_to_fix: *ours
    L12:
      title: {en: Polygons are flat within 0.03 m, ja: ポリゴンが許容誤差 0.03 m 以内で平面である}
      heading: {en: A polygon is not flat, ja: 平面でないポリゴンがあります}
      why: *flat
      how_to_fix: *simplify
    L13:
      title: {en: "Holes lie inside their polygon, and apart", ja: 内周が外周の内側にあり、互いに重ならない}
      heading: {en: A hole is not sound, ja: 不正な内周があります}
      why: *unusable
      how_to_fix:
        en: Look for openings in this element that overlap each other or its edge by a hair, and move them.
        ja: この要素の開口同士、または開口と端部がわずかに重なっていないか確認し、位置を調整してください。
    L14:
      title: {en: "Solids are closed, in one piece, and face out", ja: 立体が閉じていて、分断されず、面が外側を向いている}
      heading: {en: A solid is not sound, ja: 不正な立体があります}
      why: {en: Only a sound solid has a volume and an inside., ja: 正しい立体でなければ、体積も内外も定まりません。}
      how_to_fix:
        en: Draw the room as one closed volume that does not touch itself. Make each separate part a room of its own.
        ja: 部屋を、自己接触のない 1 つの閉じた立体にしてください。離れた部分は別の部屋にしてください。
    L-bldg-03:
      title: {en: Doors and windows lie within their surface, ja: 扉と窓が境界面の範囲内にある}
      heading: {en: A door or window reaches outside its surface, ja: 扉または窓が境界面からはみ出しています}
      why: &part {en: An opening is a part of the surface that holds it., ja: 開口部は、それが属する境界面の一部です。}
      how_to_fix: &opening
        en: Move or resize the door or window, so that its opening lies within one wall.
        ja: 開口が 1 つの壁の中に収まるように、扉・窓の位置や寸法を調整してください。
    L-bldg-07:
      title: {en: Doors and windows share an edge with their surface, ja: 扉と窓が境界面と境界線を共有している}
      heading: {en: A door or window is apart from its surface, ja: 扉または窓が境界面から離れています}
      why: *part
      how_to_fix: *opening
    L-bldg-08:
      remedy: exporter
      title: {en: A building is made of its surfaces and their openings, ja: 建築物の形状が境界面と開口部で構成されている}
      heading: {en: A building differs from its surfaces, ja: 建築物の形状が境界面と一致しません}
      why: &typed {en: Each polygon must say what it is., ja: 各ポリゴンは、いずれかの境界面に区分されている必要があります。}
      how_to_fix: *ours
    L-bldg-09:
      remedy: exporter
      title: {en: A room is made of its surfaces and their openings, ja: 部屋の形状が境界面と開口部で構成されている}
      heading: {en: A room differs from its surfaces, ja: 部屋の形状が境界面と一致しません}
      why: *typed
      how_to_fix: *ours
    L-bldg-10:
      title: {en: "Outer surfaces face out, and room surfaces face in", ja: 外形の境界面が外向き、部屋の境界面が内向きである}
      heading: {en: A surface faces the wrong way, ja: 境界面の向きが逆です}
      why: {en: Viewers draw only the front of a surface., ja: ビューアーは面の表側だけを描画します。}
      how_to_fix:
        en: Make the element a closed solid. If it is one, close the gap through which its inner side sees the sky.
        ja: 要素を閉じたソリッドにしてください。すでにソリッドの場合は、内側の面が屋外に通じている隙間をふさいでください。
    L-bldg-11:
      remedy: exporter
      title: {en: A room's solid uses its surfaces turned over, ja: 部屋の立体が境界面を反転して参照している}
      heading: {en: A room uses a surface the wrong way round, ja: 部屋が境界面を反転せずに参照しています}
      why: {en: "A solid faces out, and a room's surfaces face in.", ja: 立体の面は外向き、部屋の境界面は内向きです。}
      how_to_fix: *ours
    L-bldg-12:
      title: {en: Rooms and what is in them lie inside the building, ja: 部屋・屋内付属物・家具が建築物の内側にある}
      heading: {en: Something indoors reaches outside the building, ja: 屋内の地物が建築物の外側に出ています}
      why:
        en: A room that is open to the outside, or passes through it, shows from the street.
        ja: 外形で覆われていない部屋や外形を貫く部屋は、外から見えてしまいます。
      how_to_fix:
        en: End it under the roof and at the walls, and add any wall, slab or roof that is missing. Do not export
          balconies and other outdoor areas as rooms.
        ja: 部屋や要素を屋根の下と壁の内側に収め、足りない壁・床・屋根を作成してください。バルコニーなどの屋外空間は部屋として書き出さないでください。
