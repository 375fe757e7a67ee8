# The rules that each discipline repeats over its own tables.
#
# What the standard says a thing is, or shall be, is an error. What it should be is a warning, and so is a departure from
# a list of what it can or may be. Every element is optional (1.1), so no rule asks that one exist.
templates:
  # A bridge, a tunnel or the like in the project's tree. `wrong` is a whole that does not suit it.
  railway_structure:
    arguments: [id, class, word, wholes, source, wrong]
    rules:
      - id: railway.${id}
        severity: warning
        source: $source
        title: {en: "${word} has its place in the project", ja: "${word}がプロジェクトの空間構成の正しい位置にある"}
        note: IfcRailway is optional too, so in a model with none this may stand directly in the project.
        schemas: [CRBIM]
        same_as: [ifc.where.IfcSpatialStructureElement.WR41]
        select: $class
        where:
          not: {any: [{is: a_subdivision}, {whole: {type: IfcProject}, count(IfcRailway): 0}]}
        require:
          whole: {type: $wholes}
        message: {en: "This {class} should be part of {expected}.", ja: "この {class} の集約先（上位の空間）が規定と異なります。"}
        why:
          en: Software walks from the project through its terminals, railways and stations to find each structure.
          ja: ソフトウェアは、プロジェクトからターミナル、路線、駅の順に空間構成をたどって構造物を探します。
        how_to_fix:
          en: Make it a part of one of ${wholes}, with IfcRelAggregates.
          ja: IfcRelAggregates で、${wholes} のいずれかに集約してください。
        cases:
          fail:
            - remove: ["${class}[0].Decomposes"]
              add: {link: {IfcRelAggregates: {RelatingObject: {ref: $wrong}, RelatedObjects: [{ref: "${class}[0]"}]}}}

  # The spatial parts of one such structure.
  railway_part:
    arguments: [id, classes, word, whole, source]
    rules:
      - id: railway.${id}
        source: $source
        title: {en: "${word} belongs to an ${whole}", ja: "${word}が ${whole} に集約されている"}
        schemas: [CRBIM]
        same_as: [ifc.where.IfcSpatialStructureElement.WR41]
        select: $classes
        where: {not: {is: a_subdivision}}
        require:
          parent: {type: $whole}
        message: {en: "This {class} is not part of an ${whole}.", ja: "この {class} は ${whole} に集約されていません。"}
        why:
          en: The standard defines it as a part of an ${whole}. Anywhere else, it and all that it holds are missed.
          ja: 規格では ${whole} の一部と定義されています。別の場所にあると、格納された要素ごと見落とされます。
        how_to_fix:
          en: Make it a part of its ${whole}, with IfcRelAggregates.
          ja: IfcRelAggregates で、対応する ${whole} に集約してください。
        cases:
          fail:
            - {set: {"${classes.0}[0].Decomposes.RelatingObject": {ref: IfcRailway}}}
            - {remove: ["${classes.0}[0].Decomposes"]}

  # `places` names a table from an element's class to the classes that it is `in`, or to `kinds` as Class/KIND
  # where those matter too.
  railway_container:
    arguments: [id, classes, word, places, source, sample]
    defaults: {by_kind: false, wrong: IfcGeologyPart, fail: [], pass: [], not_applicable: []}
    rules:
      - id: railway.${id}.container
        severity: warning
        source: $source
        title: {en: "${word} is in its proper space", ja: "${word}が所定の空間に格納されている"}
        note: Table 4.2 lets any element lie directly in IfcRailway, but says that it generally should not.
        schemas: [CRBIM]
        select: $classes
        # The parts of the standard's own assemblies are judged with the assembly, and those of a misplaced element move
        # with it. So do parts that lie very deep, as the walk up from each one would be slow.
        where:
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
        require: *placed
        message:
          en: This {class} should be contained in {expected}.
          ja: この {class} は、規定の空間に格納されていません。
        why:
          en: Quantities and schedules are taken space by space, so an element in the wrong one is miscounted or missed.
          ja: 数量や調書は空間ごとに集計されるため、格納先が違うと誤って計上されたり、漏れたりします。
        how_to_fix:
          en: >-
            Put it in the expected space with IfcRelContainedInSpatialStructure. If it is there already, correct the
            space's class or PredefinedType.
          ja: IfcRelContainedInSpatialStructure で所定の空間に格納してください。格納先が正しい場合は、空間のクラスか PredefinedType を修正してください。
        cases:
          fail:
            - {set: {"${sample}[0].ContainedInStructure.RelatingStructure": {ref: $wrong}}}
            - {remove: ["${sample}[0].ContainedInStructure"], found: nothing}
            - $fail
          pass: $pass
          not_applicable: $not_applicable

  # `parts` names a table from an assembly's class to the classes of its parts.
  railway_assembly:
    arguments: [id, assemblies, word, parts, source, sample]
    rules:
      - id: railway.${id}.assembly-parts
        severity: warning
        source: $source
        title: {en: "${word} is made of the listed parts", ja: "${word}が所定の部材で構成されている"}
        note: Bolts, reinforcement and other components may be added to anything (4.3, 9.1.4, 12.1.4), and so may drains.
        schemas: [CRBIM]
        needs: [railway.subgrade.assembled]
        select: (${assemblies}).parts
        except: [IfcElementComponent, IfcDistributionElement]
        require:
          type: {table: $parts, key: "parent[0]"}
        message: {en: "This {class} is in an assembly that has no such part.", ja: "この {class} は、集約先の組立品の部材として定義されていません。"}
        why:
          en: Whatever is aggregated into an assembly is counted and placed as a part of it.
          ja: 組立品に集約した要素は、その部材として計上され、位置付けられます。
        how_to_fix:
          en: Take it out of the assembly and contain it in its own space, or correct its class.
          ja: 組立品から外して本来の空間に格納するか、クラスを修正してください。
        cases:
          fail: [{retype: {"${sample}[0]": IfcBuildingElementProxy}}]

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
          enumerators: $enumerated
          cases:
            set_name: {set: {"${set}.Name": "${sample}s"}, found: "Did you mean '${sample}'"}
            class: {set: {"${set}.DefinesOccurrence.RelatedObjects": [{ref: IfcProject}]}}
            property_name: {set: {"${set}.property(${single}).Name": "${single}_"}}
            property_unknown: {set: {"${set}.property(${single}).Name": Colour}}
            type: {set: {"${set}.property(${single}).NominalValue": {IfcLogical: true}}}
            enumerator: {set: {"${set}.property(${enumerated}).EnumerationValues": [{IfcLabel: Unlisted}]}}
