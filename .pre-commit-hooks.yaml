- id: ifccheck
  name: ifccheck
  description: Check IFC models against an MVD or IDS files.
  entry: ifccheck --brief
  language: python
  files: (?i)\.(ifc|ifczip)$
  # ifccheck runs its own workers, and gives one summary.
  require_serial: true
