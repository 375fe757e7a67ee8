format: 1
schema: IFCHARBOUR
base: IFC4

types:
  IfcDraughtMeasure: IfcPositiveLengthMeasure
  IfcTideTable: LIST [2:?] OF IfcLengthMeasure

enumerations:
  IfcQuayTypeEnum: [GRAVITY, SHEET_PILE, USERDEFINED, NOTDEFINED]
  IfcWallTypeEnum: {add: [SEAWALL]}

selects:
  IfcMooringSelect: [IfcQuay, IfcBollard]
  IfcMeasureValue: {add: [IfcDraughtMeasure]}

entities:
  IfcHarbourElement: {supertype: IfcCivilElement, abstract: true}
  IfcBollard: IfcHarbourElement            # short for {supertype: IfcHarbourElement}
  IfcQuay:
    supertype: IfcHarbourElement
    attributes:                            # its own, in file order
      PredefinedType: OPTIONAL IfcQuayTypeEnum
      Berths: LIST [1:?] OF UNIQUE IfcBerth
  IfcBerth:                                # no supertype
    attributes:
      Code: IfcIdentifier
      Draught: OPTIONAL IfcDraughtMeasure
    inverses:
      OfQuay: SET [1:1] OF IfcQuay FOR Berths
    unique:
      UR1: [Code]
  IfcSite:                                 # the base has it, so only what is given here changes
    attributes:
      add: {ChartDatum: OPTIONAL IfcLengthMeasure}

remove: [IfcWallElementedCase]

spellings:
  IfcBollard: [IfcBolard]
  IfcQuayTypeEnum.SHEET_PILE: [SHEETPILE]
