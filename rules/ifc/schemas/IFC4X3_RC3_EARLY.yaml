# The third candidate was issued more than once under one id. In buildingSMART's IFC-Specification repository, and in
# the unit tests written to it, a horizontal layout still has the start distance that the issue of 23 April 2021 lacks.
format: 1
schema: IFC4X3_RC3_EARLY
base: IFC4X3_RC3
where_rules: IFC4X3_RC3

entities:
  IfcAlignmentHorizontal:
    attributes:
      add:
        StartDistAlong: OPTIONAL IfcLengthMeasure
