"""Where the tables of buildingSMART's validation service differ from the templates that IfcOpenShell ships.

Where a table leaves a type or a list of values blank, the template stands.
"""

ADDED_SETS = {
    ("IFC2X3", "Pset_ProvisionForVoid"): (
        "IfcBuildingElementProxy",
        dict.fromkeys(("Width", "Height", "Diameter", "Depth"), "IfcLengthMeasure")
        | dict.fromkeys(("Shape", "System"), "IfcLabel"),
    ),
}
"""The class, and the type of each single value."""

CLASSES = {
    ("IFC4", "Pset_FanCentrifugal"): (
        "IfcFan/CENTRIFUGALAIRFOIL,IfcFan/CENTRIFUGALBACKWARDINCLINEDCURVED,IfcFan/CENTRIFUGALFORWARDCURVED,"
        "IfcFan/CENTRIFUGALRADIAL"
    ),
    ("IFC4", "Pset_SensorTypeLevelSensor"): "IfcSensor/LEVELSENSOR",
    ("IFC4", "Pset_TankTypePreformed"): "IfcTank",
    ("IFC4", "Pset_TankTypeSectional"): "IfcTank",
}

VALUES = {
    ("IFC4", "Pset_ActuatorTypeCommon", "FailPosition"): ("FAILOPEN FAILCLOSED NOTKNOWN UNSET"),
    ("IFC4", "Pset_ActuatorTypeCommon", "Application"): (
        "EntryExitDevice FireSmokeDamperActuator DamperActuator ValvePositioner LampActuator SunblindActuator "
        "OTHER NOTKNOWN UNSET"
    ),
    ("IFC4", "Pset_ControllerTypeProgrammable", "Application"): (
        "ModemController TelephoneDirectory FanCoilUnitController RoofTopUnitController UnitVentilatorController "
        "SpaceConfortController VAV PumpController BoilerController DischargeAirController OccupancyController "
        "ConstantLightController SceneController PartitionWallController RealTimeKeeper RealTimeBasedScheduler "
        "LightingPanelController SunblindController OTHER NOTKNOWN UNSET"
    ),
    ("IFC4", "Pset_DistributionPortTypeCable", "ConnectionType"): (
        "ACPLUG DCPLUG CRIMPCOAXIAL RJ RADIO DIN DSUB DVI EIAJ HDMI RCA TRS XLR OTHER NOTKNOWN UNSET"
    ),
    ("IFC4", "Pset_ElectricalDeviceCommon", "ConductorFunction"): ("L1 L2 L3"),
    ("IFC4", "Pset_EnvironmentalImpactIndicators", "LifeCyclePhase"): (
        "Acquisition Cradletosite Deconstruction Disposal Disposaltransport Growth Installation Maintenance "
        "Manufacture Occupancy Operation Procurement Production Productiontransport Recovery Refurbishment Repair "
        "Replacement Transport Usage Waste Wholelifecycle UserDefined NotDefined"
    ),
    ("IFC4", "Pset_FireSuppressionTerminalTypeSprinkler", "SprinklerType"): (
        "CEILING CONCEALED CUT-OFF PENDANT RECESSEDPENDANT SIDEWALL UPRIGHT OTHER NOTKNOWN UNSET"
    ),
    ("IFC4", "Pset_ProtectiveDeviceTrippingUnitTimeAdjustment", "I2TApplicability"): (
        "L_FUNCTION S_FUNCTION G_FUNCTION OTHER NOTKNOWN UNSET"
    ),
    ("IFC4", "Pset_SanitaryTerminalTypeBath", "BathType"): (
        "DOMESTIC DOMESTICCORNER FOOT JACUZZI PLUNGE SITZ TREATMENT WHIRLPOOL OTHER NOTKNOWN UNSET"
    ),
    ("IFC4", "Pset_ShadingDeviceCommon", "ShadingDeviceType"): (
        "FIXED MOVABLE OVERHANG SIDEFIN USERDEFINED NOTDEFINED"
    ),
    ("IFC4", "Pset_SwitchingDeviceTypeSelectorSwitch", "SelectorType"): ("BUTTONS SLIDE TWIST OTHER NOTKNOWN UNSET"),
    ("IFC4", "Pset_SystemFurnitureElementTypeWorkSurface", "SupportType"): (
        "FREESTANDING SUPPORTED OTHER NOTKNOWN UNSET"
    ),
    ("IFC4", "Pset_UnitaryControlElementTypeIndicatorPanel", "Application"): (
        "LiftPositionIndicator LiftHallLantern LiftArrivalGong LiftCarDirectionLantern LiftFireSystemsPort "
        "LiftVoiceAnnouncer OTHER NOTKNOWN UNSET"
    ),
    ("IFC4", "Pset_ValveTypeFaucet", "FaucetOperation"): (
        "CERAMICDISC LEVERHANDLE NONCONCUSSIVESELFCLOSING QUATERTURN QUICKACTION SCREWDOWN SELFCLOSING "
        "TIMEDSELFCLOSING OTHER NOTKNOWN UNSET"
    ),
}
