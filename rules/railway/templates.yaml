# The rules that each discipline repeats over its own tables.
#
# What the standard says a thing is, or shall be, is an error. What it should be is a warning, and so is a departure from
# a list of what it can or may be. Every element is optional (1.1), so no rule asks that one exist.
#
# `ifc4x3` carries a rule over to IFC 4.3: what it selects there besides, what it asks there, and its cases there.
tables:
  not_in_ifc4x3: {select: [], where: {present: true}, require: {present: true}, fail: [], pass: []}
templates:
  # A bridge, a tunnel or the like in the project's tree. `wrong` is a whole that does not suit it.
  railway_structure:
    arguments: [id, class, word, wholes, source, wrong]
    defaults: {ifc4x3: $not_in_ifc4x3}
    rules:
      - id: railway.${id}
        severity: warning
        source: $source
        title: {en: "${word} has its place in the project", ja: "${word}がプロジェクトの空間構成の正しい位置にある"}
        heading: {en: "${word} is in the wrong place in the project", ja: "${word}の空間構成上の位置が違います"}
        remedy: model
        note:
          en: IfcRailway is optional too, so in a model with none this may stand directly in the project.
          ja: IfcRailway も任意のため、それがないモデルではプロジェクトの直下にあってもかまいません。
        schemas: [CRBIM, IFC4X3]
        same_as: [ifc.where.IfcSpatialStructureElement.WR41]
        select: [$class, $ifc4x3.select]
        where:
          not: {any: [{is: a_subdivision}, {whole: {type: IfcProject}, count(IfcRailway): 0, not: {is: a_railway_part}}]}
        require:
          if: {is: in_ifc4x3}
          then: $ifc4x3.require
          else: {whole: {type: $wholes}}
        message: {en: "This {class} should be part of {expected}.", ja: "この {class} の集約先（上位の空間）が規定と異なります。"}
        why:
          en: Software walks from the project through its terminals, railways and stations to find each structure.
          ja: ソフトウェアは、プロジェクトからターミナル、路線、駅の順に空間構成をたどって構造物を探します。
        how_to_fix:
          en: Make it a part of a space of the expected class, with IfcRelAggregates.
          ja: IfcRelAggregates で、期待されるクラスの空間に集約してください。
        cases:
          fail:
            - remove: ["${class}[0].Decomposes"]
              add: {link: {IfcRelAggregates: {RelatingObject: {ref: $wrong}, RelatedObjects: [{ref: "${class}[0]"}]}}}
            - $ifc4x3.fail
          pass: $ifc4x3.pass

  # The spatial parts of one such structure.
  railway_part:
    arguments: [id, classes, word, whole, source]
    defaults: {ifc4x3: $not_in_ifc4x3}
    rules:
      - id: railway.${id}
        source: $source
        title: {en: "${word} belongs to its whole", ja: "${word}が上位の空間に集約されている"}
        heading: {en: "${word} does not belong to its whole", ja: "${word}が上位の空間に集約されていません"}
        remedy: model
        schemas: [CRBIM, IFC4X3]
        same_as: [ifc.where.IfcSpatialStructureElement.WR41]
        select: [$classes, $ifc4x3.select]
        where: {not: {is: a_subdivision}}
        require:
          if: {is: in_ifc4x3}
          then: $ifc4x3.require
          else: {parent: {type: $whole}}
        message: {en: "This {class} is not part of {expected}.", ja: "この {class} の集約先（上位の空間）が規定と異なります。"}
        why:
          en: The standard defines it as a part of an ${whole}. Anywhere else, it and all that it holds are missed.
          ja: 規格では ${whole} の一部と定義されています。別の場所にあると、格納された要素ごと見落とされます。
        how_to_fix:
          en: Make it a part of a space of the expected class, with IfcRelAggregates.
          ja: IfcRelAggregates で、期待されるクラスの空間に集約してください。
        cases:
          fail:
            - {set: {"${classes.0}[0].Decomposes.RelatingObject": {ref: IfcRailway}}}
            - {remove: ["${classes.0}[0].Decomposes"]}
            - $ifc4x3.fail
          pass: $ifc4x3.pass

  # `places` names a table from an element's class to the classes that it is `in`, or to `kinds` as Class/KIND
  # where those matter too.
  railway_container:
    arguments: [id, classes, word, places, source, sample]
    defaults: {by_kind: false, wrong: IfcGeologyPart, fail: [], pass: [], not_applicable: [], ifc4x3: $not_in_ifc4x3}
    rules:
      - id: railway.${id}.container
        severity: warning
        source: $source
        title: {en: "${word} is in its proper space", ja: "${word}が所定の空間に格納されている"}
        note:
          en: Table 4.2 lets any element lie directly in IfcRailway, but says that it generally should not.
          ja: 表 4.2 は、どの要素も IfcRailway に直接置けるとしつつ、通常は避けるべきとしています。
        heading: {en: "${word} is in the wrong space", ja: "${word}の格納先が違います"}
        remedy: model
        schemas: [CRBIM, IFC4X3]
        select: [$classes, $ifc4x3.select]
        # The parts of the standard's own assemblies are judged with the assembly, and those of a misplaced element move
        # with it. So do parts that lie very deep, as the walk up from each one would be slow.
        where:
          if: {is: in_ifc4x3}
          then: $ifc4x3.where
          else:
            any:
              - container: {present: true}
              - parent: {none: {type: [IfcCivilElementAssembly, IfcBridgeGirderSegment]}}
                holder.holder.holder.holder.holder.holder: {present: false}
                holder:
                  none:
                    lookup(${places}, self, 'in'): {present: true}
                    not: &placed
                      - if: {"lookup(${places}, self, 'kinds')": {present: false}}
                        then: &by_class {space: {type: {table: $places, key: self, column: in}}}
                      - include: $by_kind
                        if: {"lookup(${places}, self, 'kinds')": {present: true}}
                        then:
                          if: [*by_class, {space: {not: {is: of_a_listed_kind}}}]
                          then: *by_class
                          else: {space.class_and_kind: {one_of: {table: $places, key: self, column: kinds}}}
        require: {if: {is: in_ifc4x3}, then: $ifc4x3.require, else: *placed}
        message:
          en: This {class} should be contained in {expected}.
          ja: この {class} は、規定の空間に格納されていません。
        why:
          en: Quantities and schedules are taken space by space, so an element in the wrong one is miscounted or missed.
          ja: 数量や調書は空間ごとに集計されるため、格納先が違うと誤って計上されたり、漏れたりします。
        how_to_fix:
          en: >-
            Put it in the expected space with IfcRelContainedInSpatialStructure. If it is there already, fix the
            space's class or PredefinedType.
          ja: IfcRelContainedInSpatialStructure で所定の空間に格納してください。格納先が正しい場合は、空間のクラスか PredefinedType を修正してください。
        cases:
          fail:
            - {set: {"${sample}[0].ContainedInStructure.RelatingStructure": {ref: $wrong}}}
            - {remove: ["${sample}[0].ContainedInStructure"], found: nothing}
            - $fail
            - $ifc4x3.fail
          pass: [$pass, $ifc4x3.pass]
          not_applicable: $not_applicable

  # `parts` names a table from an assembly's class to the classes of its parts.
  railway_assembly:
    arguments: [id, assemblies, word, parts, source, sample]
    defaults: {ifc4x3: $not_in_ifc4x3}
    rules:
      - id: railway.${id}.assembly-parts
        severity: warning
        source: $source
        title: {en: "${word} is made of the listed parts", ja: "${word}が所定の部材で構成されている"}
        note:
          en: >-
            Bolts, reinforcement and other components may be added to anything (4.3, 9.1.4, 12.1.4), and so may drains.
          ja: ボルトや鉄筋などの部品は、どの要素にも追加できます（4.3、9.1.4、12.1.4）。排水設備も同様です。
        heading: {en: "${word} has a wrong part", ja: "${word}に規定外の部材があります"}
        remedy: model
        schemas: [CRBIM, IFC4X3]
        needs: [railway.subgrade.assembled]
        select: ["(${assemblies}).parts", $ifc4x3.select]
        except: [IfcElementComponent, IfcDistributionElement]
        require:
          if: {is: in_ifc4x3}
          then: $ifc4x3.require
          else: {type: {table: $parts, key: "parent[0]"}}
        message: {en: "This {class} is in an assembly that has no such part.", ja: "この {class} は、集約先の組立品の部材として定義されていません。"}
        why:
          en: Whatever is aggregated into an assembly is counted and placed as a part of it.
          ja: 組立品に集約した要素は、その部材として計上され、位置付けられます。
        how_to_fix:
          en: Take it out of the assembly and contain it in its own space, or fix its class.
          ja: 組立品から外して本来の空間に格納するか、クラスを修正してください。
        cases:
          fail: [{retype: {"${sample}[0]": IfcBuildingElementProxy}}, $ifc4x3.fail]
          pass: $ifc4x3.pass

  # `sample` names a set of the case model, `single` one of its single values and `enumerated` an enumerated one.
  railway_property_sets:
    arguments: [id, sets, source, sample, single]
    defaults: {enumerated: false, ignore: [], set: "IfcPropertySet[Name = '${sample}']"}
    rules:
      - use: property_sets
        with:
          id: railway.${id}.pset
          sets: $sets
          source: $source
          needs: [railway.file.schema]
          ignore: $ignore
          counterparts: {IFC4X3: $ifc4x3_classes}
          enumerators: $enumerated
          cases:
            set_name: {set: {"${set}.Name": "${sample}s"}, found: "Did you mean '${sample}'"}
            class: {set: {"${set}.DefinesOccurrence.RelatedObjects": [{ref: IfcProject}]}}
            property_name: {set: {"${set}.property(${single}).Name": "${single}_"}}
            property_unknown: {set: {"${set}.property(${single}).Name": Colour}}
            type: {set: {"${set}.property(${single}).NominalValue": {IfcLogical: true}}}
            enumerator: {set: {"${set}.property(${enumerated}).EnumerationValues": [{IfcLabel: Unlisted}]}}
