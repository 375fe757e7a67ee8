# Japan's plane rectangular system, for concept 0095 and for `ifccheck fix`. The columns of `zones`:
#
# zone, description  As in the MVD's table. Newer releases of EPSG call the same systems JGD2024.
# origin             Degrees north, then degrees and minutes east.
# areas              Boxes of west, south, east and north: EPSG's areas of use, rounded outwards and widened to take in
#                    islands that they leave out, such as Shodoshima. Zones follow prefectures, so the boxes overlap.
# municipalities     Where MLIT's Notice No. 9 of 2002 makes it the legal zone: codes of prefectures, and of the
#                    municipalities that are exceptions to theirs. One with islands in another zone is in both.
# with_height        The code of the same zone joined with a height datum, which the MVD does not permit.
tables:
  # The latitude and longitude that templates leave on a site: none at all, and Tokyo in Archicad and Revit.
  template_places: [[0, 0], [35.7, 139.766667]]
  # 0.9999 on a zone's central meridian, and about 1.0001 at its edges. The rest is room for the height of a site.
  map_scale: {min: 0.998, max: 1.002}
  # The MVD's name first, and then other names for the same datum, which get a warning.
  geodetic_datums: [JGD2011, JGD2024]
  vertical_datums: [T.P., TP, T.P, JGD2011]
  # The heights above T.P. as they were revised on 1 April 2025.
  revised_heights: "(?:JGD|測地成果) ?2024.*"
  # In metres: from a deep basement to above Mount Fuji.
  heights: {min: -200, max: 4000}
  projection_name: Japan Plane Rectangular CS

  zones:
    EPSG:6669:
      zone: "1"
      description: JGD2011 / Japan Plane Rectangular CS I
      covers: {en: "Nagasaki and Kagoshima's western islands", ja: 長崎県、鹿児島県の西部の島しょ}
      origin: [33, 129, 30]
      areas: [[128.1, 26.9, 130.5, 34.8]]
      municipalities: ["42", "46215", "46220", "46222", "46303", "46304", "46523-46535"]
      with_height: EPSG:10162
    EPSG:6670:
      zone: "2"
      description: JGD2011 / Japan Plane Rectangular CS II
      covers: {en: "Kyushu apart from Nagasaki", ja: 長崎県を除く九州}
      origin: [33, 131, 0]
      areas: [[129.7, 30.1, 132.2, 34.3]]
      municipalities: ["40", "41", "43-46", "46215", "46220", "46303"]
      with_height: EPSG:10163
    EPSG:6671:
      zone: "3"
      description: JGD2011 / Japan Plane Rectangular CS III
      covers: {en: "Yamaguchi, Shimane, Hiroshima", ja: 山口県、島根県、広島県}
      origin: [36, 132, 10]
      areas: [[130.7, 33.6, 133.6, 36.5]]
      municipalities: ["32", "34", "35"]
      with_height: EPSG:10164
    EPSG:6672:
      zone: "4"
      description: JGD2011 / Japan Plane Rectangular CS IV
      covers: {en: "Shikoku", ja: 四国}
      origin: [33, 133, 30]
      areas: [[131.9, 32.6, 134.9, 34.6]]
      municipalities: ["36-39"]
      with_height: EPSG:10165
    EPSG:6673:
      zone: "5"
      description: JGD2011 / Japan Plane Rectangular CS V
      covers: {en: "Hyogo, Tottori, Okayama", ja: 兵庫県、鳥取県、岡山県}
      origin: [36, 134, 20]
      areas: [[133.1, 34.1, 135.5, 35.8]]
      municipalities: ["28", "31", "33"]
      with_height: EPSG:10166
    EPSG:6674:
      zone: "6"
      description: JGD2011 / Japan Plane Rectangular CS VI
      covers: {en: "Kyoto, Osaka, Fukui, Shiga, Mie, Nara, Wakayama", ja: 京都府、大阪府、福井県、滋賀県、三重県、奈良県、和歌山県}
      origin: [36, 136, 0]
      areas: [[134.8, 33.3, 137.1, 36.4]]
      municipalities: ["18", "24-27", "29", "30"]
      with_height: EPSG:10167
    EPSG:6675:
      zone: "7"
      description: JGD2011 / Japan Plane Rectangular CS VII
      covers: {en: "Ishikawa, Toyama, Gifu, Aichi", ja: 石川県、富山県、岐阜県、愛知県}
      origin: [36, 137, 10]
      areas: [[136.2, 34.5, 137.9, 37.9]]
      municipalities: ["16", "17", "21", "23"]
      with_height: EPSG:10168
    EPSG:6676:
      zone: "8"
      description: JGD2011 / Japan Plane Rectangular CS VIII
      covers: {en: "Niigata, Nagano, Yamanashi, Shizuoka", ja: 新潟県、長野県、山梨県、静岡県}
      origin: [36, 138, 30]
      areas: [[137.3, 34.5, 139.3, 36.8], [137.5, 36.8, 140.0, 38.6]]
      municipalities: ["15", "19", "20", "22"]
      with_height: EPSG:10169
    EPSG:6677:
      zone: "9"
      description: JGD2011 / Japan Plane Rectangular CS IX
      covers: {en: "Kanto and Fukushima", ja: 関東、福島県}
      origin: [36, 139, 50]
      areas: [[138.3, 34.8, 141.2, 38.0], [139.0, 29.3, 140.4, 34.8]]
      municipalities: ["07-14"]
      with_height: EPSG:10170
    EPSG:6678:
      zone: "10"
      description: JGD2011 / Japan Plane Rectangular CS X
      covers: {en: "Tohoku apart from Fukushima", ja: 福島県を除く東北}
      origin: [40, 140, 50]
      areas: [[139.4, 37.7, 142.2, 41.6]]
      municipalities: ["02-06"]
      with_height: EPSG:10171
    EPSG:6679:
      zone: "11"
      description: JGD2011 / Japan Plane Rectangular CS XI
      covers: {en: "south-west Hokkaido", ja: 北海道の南西部}
      origin: [44, 140, 15]
      areas: [[139.3, 41.3, 141.5, 43.5]]
      municipalities: ["01202", "01203", "01233", "01236", "01331-01409", "01571", "01575", "01584"]
      with_height: EPSG:10172
    EPSG:6680:
      zone: "12"
      description: JGD2011 / Japan Plane Rectangular CS XII
      covers: {en: "central Hokkaido", ja: 北海道の中央部}
      origin: [44, 142, 15]
      areas: [[140.8, 41.8, 143.9, 45.6]]
      municipalities: ["01"]
      with_height: EPSG:10173
    EPSG:6681:
      zone: "13"
      description: JGD2011 / Japan Plane Rectangular CS XIII
      covers: {en: "east Hokkaido", ja: 北海道の東部}
      origin: [44, 144, 15]
      areas: [[142.6, 41.8, 145.9, 44.4]]
      municipalities: ["01206-01208", "01211", "01223", "01543-01552", "01564", "01631-01700"]
      with_height: EPSG:10174
    EPSG:6682:
      zone: "14"
      description: JGD2011 / Japan Plane Rectangular CS XIV
      covers: {en: "Ogasawara", ja: 小笠原諸島}
      origin: [26, 142, 0]
      areas: [[140.8, 24.2, 142.4, 27.8]]
      municipalities: ["13421"]
    EPSG:6683:
      zone: "15"
      description: JGD2011 / Japan Plane Rectangular CS XV
      covers: {en: "Okinawa Island and those near it", ja: 沖縄本島と周辺の島しょ}
      origin: [26, 127, 30]
      areas: [[126.6, 26.0, 128.4, 27.2]]
      municipalities: ["47"]
    EPSG:6684:
      zone: "16"
      description: JGD2011 / Japan Plane Rectangular CS XVI
      covers: {en: "Sakishima", ja: 先島諸島}
      origin: [26, 124, 0]
      areas: [[122.8, 23.9, 125.6, 25.0]]
      municipalities: ["47207", "47214", "47375", "47381", "47382"]
    EPSG:6685:
      zone: "17"
      description: JGD2011 / Japan Plane Rectangular CS XVII
      covers: {en: "Daito", ja: 大東諸島}
      origin: [26, 131, 0]
      areas: [[131.1, 24.4, 131.4, 26.1]]
      municipalities: ["47357", "47358"]
    EPSG:6686:
      zone: "18"
      description: JGD2011 / Japan Plane Rectangular CS XVIII
      covers: {en: "Okinotorishima", ja: 沖ノ鳥島}
      origin: [20, 136, 0]
      areas: [[136.0, 20.3, 136.2, 20.5]]
      municipalities: ["13421"]
    EPSG:6687:
      zone: "19"
      description: JGD2011 / Japan Plane Rectangular CS XIX
      covers: {en: "Minamitorishima", ja: 南鳥島}
      origin: [26, 154, 0]
      areas: [[153.9, 24.2, 154.1, 24.4]]
      municipalities: ["13421"]
