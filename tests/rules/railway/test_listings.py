"""Files written straight from the standard's EXPRESS listings, with no help from the pack's schema or script."""

import io
import itertools
import re

import pytest

from ifccheck.schemas import choose_schema, load_schema
from support import ROOT

# `@` is a GlobalId and an empty OwnerHistory.
SOUND = """\
#1=IFCPROJECT(@,'Project',$,$,$,$,(#4),#7);
#2=IFCCARTESIANPOINT((0.,0.,0.));
#3=IFCAXIS2PLACEMENT3D(#2,$,$);
#4=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,#3,$);
#5=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
#6=IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.);
#7=IFCUNITASSIGNMENT((#5,#6));
#8=IFCLOCALPLACEMENT($,#3);
#10=IFCRAILWAY(@,'Line',$,$,$,$,$,.ELEMENT.);
#11=IFCBRIDGE(@,'Bridge',$,$,$,$,$,.ELEMENT.,.GIRDERBRIDGE.);
#12=IFCBRIDGEPART(@,'Girder',$,'Family A',$,$,$,.ELEMENT.,.GIRD.);
#13=IFCTRACK(@,'Track',$,$,$,$,$,.ELEMENT.,.MAINTRACK.,.UPDIRECTIONROUTE.,.PASSENGERLINE.);
#14=IFCRELAGGREGATES(@,$,$,#1,(#10));
#15=IFCRELAGGREGATES(@,$,$,#10,(#11,#13));
#16=IFCRELAGGREGATES(@,$,$,#11,(#12));
#20=IFCBRIDGETRUSS(@,'Truss',$,$,$,$,$,.NTRUSS.);
#21=IFCBRIDGEMEMBER(@,'Chord',$,$,#8,#33,$,.NOTDEFINED.);
#22=IFCRELAGGREGATES(@,$,$,#20,(#21));
#23=IFCRELCONTAINEDINSPATIALSTRUCTURE(@,$,$,(#20),#12);
#24=IFCTRACKTURNOUT(@,'Turnout',$,$,$,$,$,.LEFTHANDTURNOUT.);
#25=IFCTRACKRAIL(@,'Blade',$,$,$,$,$,.HEAVYDUTYTRACK.);
#26=IFCRELAGGREGATES(@,$,$,#24,(#25));
#27=IFCRELCONTAINEDINSPATIALSTRUCTURE(@,$,$,(#24),#13);
#30=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(1.,0.,0.),(0.,1.,0.)));
#31=IFCTRIANGULATEDFACESET(#30,$,.F.,((1,2,3)),$);
#32=IFCSHAPEREPRESENTATION(#4,'Body','Tessellation',(#31));
#33=IFCPRODUCTDEFINITIONSHAPE($,$,(#32));
#40=IFCPROPERTYENUMERATEDVALUE('StraightOrCurve',$,(IFCLABEL('Curve')),$);
#41=IFCPROPERTYSET(@,'Pset_Gird',$,(#40));
#42=IFCRELDEFINESBYPROPERTIES(@,$,$,(#12),#41);
#43=IFCPROPERTYSINGLEVALUE('StrengthClass',$,IFCLABEL('C50'),$);
#44=IFCPROPERTYSET(@,'Pset_ConcreteElementGeneral',$,(#43));
#45=IFCRELDEFINESBYPROPERTIES(@,$,$,(#21),#44);
#50=IFCCARTESIANPOINT((0.,0.));
#51=IFCLINESEGMENT2D(#50,0.5,100.);
#52=IFCCARTESIANPOINT((87.7583,47.9426));
#53=IFCCIRCULARARCSEGMENT2D(#52,0.5,200.,1000.,.T.);
#54=IFCALIGNMENT2DHORIZONTALSEGMENT($,$,$,#51);
#55=IFCALIGNMENT2DHORIZONTALSEGMENT($,$,$,#53);
#56=IFCCHAINAGESYSTEMSEGMENT(0.,50.,12000.,.T.,'DK');
#57=IFCCHAINAGESYSTEMSEGMENT(50.,250.,12100.,.T.,'DK');
#58=IFCCHAINAGESYSTEM((#56,#57));
#59=IFCALIGNMENT2DHORIZONTAL($,(#54,#55),#58);
#60=IFCALIGNMENT(@,'Axis',$,$,#8,$,.CHAINAGESYSTEM.,#59,$,$);
#61=IFCRELCONTAINEDINSPATIALSTRUCTURE(@,$,$,(#60),#10);
"""
LONG_ASSEMBLY = {".NTRUSS.": ".FACTORY.,.TRUSS.,.NTRUSS."}
POLYGONS = {
    "IFCTRIANGULATEDFACESET(#30,$,.F.,((1,2,3)),$)": "IFCPOLYGONALFACESET(#30,.F.,(#34),$);"
    "#34=IFCINDEXEDPOLYGONALFACE((1,2,3))"
}
EMPTY_RANGE = {"(#56,#57));": "(#56,#62,#57));#62=IFCCHAINAGESYSTEMSEGMENT(50.,0.,12060.,.T.,'DK');"}
LATER = "warning railway.file.later-ifc4 None"


def written(changes, header="IFC4X1"):
    data, numbers = SOUND, itertools.count()
    for old, new in changes.items():
        assert old in data
        data = data.replace(old, new)
    data = re.sub("@", lambda _: f"'{next(numbers):022}',$", data)
    return io.StringIO(
        "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('a','2016-01-01T00:00:00',(''),(''),'','','');"
        f"FILE_SCHEMA(('{header}'));ENDSEC;DATA;\n{data}ENDSEC;END-ISO-10303-21;\n"
    )


def summary(result):
    assert not result.broken
    return [f"{one.severity} {one.rule} {one.entity and one.entity.name}" for one in result.findings]


@pytest.mark.parametrize("header", ["IFC4", "IFC4X1", "CRBIM"])
@pytest.mark.parametrize(
    ("changes", "schema_id", "findings"),
    [
        ({}, "CRBIM", []),
        (LONG_ASSEMBLY, "CRBIM_ASSEMBLY", []),
        (POLYGONS, "CRBIM_ADD2", [LATER]),
        (LONG_ASSEMBLY | POLYGONS, "CRBIM_ASSEMBLY_ADD2", [LATER]),
    ],
)
def test_each_reading_of_the_schema_is_read_whole(checker, header, changes, schema_id, findings):
    result = checker.check(written(changes, header), scene=True)
    assert (result.schema, summary(result), len(result.scene.meshes)) == (schema_id, findings, 1)


def test_an_enumerator_written_as_printed_is_told_how_to_spell_it(checker):
    result = checker.check(written({".NTRUSS.": ".N-TRUSS."}))
    assert summary(result) == ["error ifc.syntax.token Truss"]
    assert "cannot have a hyphen" in result.findings[0].message.en


def test_a_second_spelling_alone_chooses_the_schema():
    deltas = [ROOT / "rules/railway/schemas/CRBIM.yaml"]
    assert choose_schema("IFC4", {"IFCSITE", "IFCSYSTEMANCHERBOLT"}, deltas).schema.name == "CRBIM"


def test_the_later_schemas_have_ifc4s_own_attributes():
    ifc4 = load_schema("IFC4")
    for schema in map(load_schema, ("CRBIM_ADD2", "CRBIM_ASSEMBLY_ADD2")):
        for kind in filter(None, map(ifc4.entity, ifc4.names)):
            assert schema.entity(kind.name).attributes == kind.attributes


@pytest.mark.parametrize(
    ("changes", "findings"),
    [
        (LONG_ASSEMBLY | {"(#20),#12": "(#20),#11"}, ["warning railway.bridge.container Truss"]),
        ({"(#24),#13": "(#24),#10"}, ["warning railway.track.container Turnout"]),
        ({"#24,(#25)": "#21,(#25)"}, ["warning railway.track.container Blade"]),
        ({"IFCBRIDGEMEMBER": "IFCMEMBER"}, ["warning railway.bridge.assembly-parts Chord"]),
        ({".GIRD.": ".NOTDEFINED."}, []),
        ({".GIRD.": ".GIRDER."}, ["error ifc.schema.enumerator Girder"]),
        ({"(#21),#44": "(#25),#44"}, ["warning railway.shared.pset.class Blade"]),
        ({"(#21),#44": "(#13),#44"}, ["error railway.shared.pset.class Track"]),
        ({",0.5,": ",28.64789,"}, ["error railway.alignment.start-direction Axis"]),
        ({"(50.,250.": "(12100.,250."}, ["error railway.alignment.chainage-join Axis"]),
        ({"(0.,50.,": "(0.,-50.,"}, ["error railway.alignment.chainage-length Axis"]),
        (EMPTY_RANGE, []),
        ({"(#56,#57)": "(#56,#57,#99)", "(50.,250.": "(50.,200."}, ["error ifc.syntax.dangling-reference None"]),
    ],
)
def test_one_fault_gives_one_finding(checker, changes, findings):
    assert summary(checker.check(written(changes))) == findings
