"""A small tunnel laid out as chapters 5 and 6 of the report do it. It shares nothing with the example's script."""

import re
from fnmatch import fnmatchcase

# Round the ring: the mark, the angle, and where the joint angle is.
RING = (
    ("K", "(10,9,53)", "BOTHSIDES"),
    ("B1", "(61,14,5)", "LEFTSIDE"),
    ("A1", "(75,47,19)", "STRAIGHT"),
    ("A2", "(75,47,19)", "STRAIGHT"),
    ("A3", "(75,47,19)", "STRAIGHT"),
    ("B2", "(61,14,5)", "RIGHTSIDE"),
)
PREAMBLE = """#1=IFCORGANIZATION($,'Works',$,$,$);
#2=IFCAPPLICATION(#1,'0','Editor','Editor');
#3=IFCPERSON($,'Modeller',$,$,$,$,$,$);
#4=IFCPERSONANDORGANIZATION(#3,#1,$);
#5=IFCOWNERHISTORY(#4,#2,$,.NOCHANGE.,$,$,$,0);
#6=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
#7=IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.);
#8=IFCUNITASSIGNMENT((#6,#7));
#9=IFCCARTESIANPOINT((0.,0.,0.));
#10=IFCAXIS2PLACEMENT3D(#9,$,$);
#11=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,$,#10,$);"""


class PlainTunnel:
    """Objects by name. Each has its class, the space `above` it, and its own attributes as STEP text."""

    def __init__(self, rings=3):
        self.objects, self.links, self.sets, self.schema = {}, [], {}, "IFCSHIELDTUNNEL"
        self.space("ground", "Ground", "site", RefElevation="$")
        for name, level in (("fill", "0."), ("clay", "-2000."), ("sand", "-14000.")):
            self.space(name, "Stratum", "ground", Elevation=level)
            self.element(f"{name} top", "StratumElement", name)
        self.space("layer", "StratumSpace", "ground")
        self.space("shaft", "Shaft", "ground", AxialSize="9000.", AcrossSize="8000.", Depth="15000.", Address="$")
        self.element("box", "ShaftElement", "shaft", AxialSize="8000.", AcrossSize="7000.", OverallHeight="15000.")
        self.tunnel("", rings)
        soil = {"LiquidLimit": "IFCRATIOMEASURE(62.)", "PlasticLimit": "IFCRATIOMEASURE(30.)"}
        self.sets["clay"] = (
            "Pset_StStratumCommon",
            soil | {"PlasticityIndex": "IFCREAL(32.)", "Nvalue": "IFCINTEGER(5)"},
        )

    def tunnel(self, prefix, rings):
        shield, tunnel, lining = {"ShieldOuterDiameter": "5440."}, f"{prefix}tunnel", f"{prefix}lining"
        sizes = shield | {"OuterDiameter": "5300.", "InnerDiameter": "4740."}
        self.space(tunnel, "Tunnel", "ground", **shield)
        self.space(lining, "PrimaryLining", tunnel, **sizes)
        for ring in (f"{prefix}ring{number + 1}" for number in range(rings)):
            self.space(ring, "SegmentRing", lining, **sizes, NumberOfSegments="6")
            for place, (mark, angle, ends) in enumerate(RING):
                values = {"Diameter": "$", "SegmentAngle": angle, "Thickness": "280.", "Width": "1200."}
                values |= {"OuterRadius": "2650.", "InnerRadius": "2370.", "Weight": "$"}
                values |= {"TaperAnglePositon": ".STRAIGHT.", "TaperAngle": "$", "InsertAnglePositon": ".STRAIGHT."}
                values |= {"InsertAngle": "$", "JointAnglePositon": f".{ends}.", "JoinAnlge": "(8,8,5)"}
                self.element(f"{ring} {mark}", f"{mark[0]}SegmentElement", ring, **values)
                self.links.append(("CONNECTSELEMENTS", f"$,@{ring} {RING[place - 1][0]}@,@{ring} {mark}@"))
        inner = {"OuterDiameter": "4740.", "InnerDiameter": "4340."}
        self.space(f"{prefix}secondary", "SecondaryLining", tunnel, **shield, **inner)
        self.element(f"{prefix}concrete", "SecondaryLiningElement", f"{prefix}secondary", Diameter="$", **inner)
        self.space(f"{prefix}service", "ServiceFacilitySpace", tunnel, **shield, InnerDiameterOfTunnel="4340.")
        self.element(f"{prefix}skin", "SkinPlateElement", tunnel)
        tail = {"TailClearance": 30, "ThicknessOfTailSkinPlate": 40}
        tail = {name: f"IFCPOSITIVELENGTHMEASURE({size}.)" for name, size in tail.items()}
        self.sets[f"{prefix}skin"] = "Pset_StShieldMachineCommon", tail

    def space(self, name, kind, above, **values):
        self.objects[name] = {"kind": kind, "above": above, "common": "$,$,$,$,$,.ELEMENT."} | values

    def element(self, name, kind, above, **values):
        self.objects[name] = {"kind": kind, "above": above, "common": "$,$,$,$,$"} | values

    def shaped(self, shape, *users):
        self.objects[shape] = {"kind": "TunnelType", "above": None, "common": "$,$,$,$,$,$", "Shape": f".{shape}."}
        if users:
            self.links.append(("DEFINESBYTYPE", f"({','.join(f'@{user}@' for user in users)}),@{shape}@"))

    def set(self, pattern, **values):
        """On each object that the pattern names, those of the attributes that it has."""
        chosen = [entry for name, entry in self.objects.items() if fnmatchcase(name, pattern)]
        assert all(any(key in entry for entry in chosen) for key in values)
        for entry in chosen:
            entry.update({key: value for key, value in values.items() if key in entry})

    def remove(self, pattern):
        for name in [name for name in self.objects if fnmatchcase(name, pattern)]:
            del self.objects[name]
            self.sets.pop(name, None)
            self.links = [link for link in self.links if f"@{name}@" not in link[1]]

    def text(self):
        rooted = {"project": ("PROJECT", "$,$,$,$,(#11),#8"), "site": ("SITE", "$,$,$,$,$,.ELEMENT.,$,$,$,$,$")}
        links, plain, below = [("AGGREGATES", "@project@,(@site@)"), *self.links], {}, {}
        for name, entry in self.objects.items():
            kind, above, *values = entry.values()
            rooted[name] = f"ST{kind.upper()}", ",".join(values)
            if above:
                below.setdefault((above, values[0].endswith(".")), []).append(f"@{name}@")
        for (above, spaces), names in below.items():
            whole, parts = f"@{above}@", f"({','.join(names)})"
            links.append(
                ("AGGREGATES", f"{whole},{parts}") if spaces else ("CONTAINEDINSPATIALSTRUCTURE", f"{parts},{whole}")
            )
        for owner, (name, values) in self.sets.items():
            plain |= {f"{owner}.{key}": f"PROPERTYSINGLEVALUE('{key}',$,{value},$)" for key, value in values.items()}
            rooted[f"{name}:{owner}"] = "PROPERTYSET", f"$,({','.join(f'@{owner}.{key}@' for key in values)})"
            links.append(("DEFINESBYPROPERTIES", f"(@{owner}@),@{name}:{owner}@"))
        rooted |= {f"link{place}": (f"REL{kind}", f"$,{values}") for place, (kind, values) in enumerate(links)}
        ids = {name: number for number, name in enumerate([*rooted, *plain], 100)}
        plain |= {
            name: f"{kind}('{ids[name]:022}',#5,'{name.split(':')[0]}',{values})"
            for name, (kind, values) in rooted.items()
        }
        data = re.sub(
            "@(.*?)@",
            lambda match: f"#{ids[match[1]]}",
            "\n".join(f"@{name}@=IFC{line};" for name, line in plain.items()),
        )
        header = "FILE_DESCRIPTION((''),'2;1');FILE_NAME('','2010-02-27T08:13:12',(''),(''),'','','');"
        header += f"FILE_SCHEMA(('{self.schema}'));"
        return f"ISO-10303-21;\nHEADER;\n{header}\nENDSEC;\nDATA;\n{PREAMBLE}\n{data}\nENDSEC;\nEND-ISO-10303-21;\n"
