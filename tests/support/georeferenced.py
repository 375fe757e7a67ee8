"""A small georeferenced model, for the tests of concept 0095 and of `ifccheck fix`."""

import atexit
import io
import shutil
import tempfile
from functools import cache
from pathlib import Path

from ifccheck.api import Checker
from support import ROOT, step_file

UENO = (-4455.6564945, -31308.6731689)
UENO_PLACE = (35.717791, 139.784086)
UNITS = {
    "mm": (0.001, "#2=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);"),
    "m": (1.0, "#2=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);"),
    "ft": (
        0.3048,
        "#2=IFCCONVERSIONBASEDUNIT(#40,.LENGTHUNIT.,'FOOT',#41);\n#40=IFCDIMENSIONALEXPONENTS(1,0,0,0,0,0,0);\n"
        "#41=IFCMEASUREWITHUNIT(IFCRATIOMEASURE(0.3048),#42);\n#42=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);",
    ),
}
NUMERALS = {1: "I", 6: "VI", 8: "VIII", 9: "IX", 10: "X"}


def compound(degrees):
    millionths = round(degrees * 3600e6)
    seconds = millionths // 10**6
    return f"({seconds // 3600},{seconds // 60 % 60},{seconds % 60},{millionths % 10**6})"


def building(
    unit="mm", site_at=(0, 0), site_place=None, north="$", origin=(0, 0), more="", schema="IFC2X3", elevation=None
):
    """Without georeferencing. `site_at`, `origin` and `elevation` are in metres."""
    size, length_unit = UNITS[unit]
    world, site = (",".join(f"{part / size:.4f}" for part in (*point, 0)[:3]) for point in (origin, site_at))
    level = "$" if elevation is None else f"{elevation / size:.4f}"
    latitude, longitude = map(compound, site_place) if site_place else "$$"
    data = f"""
#1=IFCPROJECT('0aGX3aX3UsLMc0fm99gPDf',#20,'P',$,$,$,$,(#4),#3);
{length_unit}
#3=IFCUNITASSIGNMENT((#2));
#4=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,#5,{north if north == "$" else "#13"});
#5=IFCAXIS2PLACEMENT3D(#6,$,$);
#6=IFCCARTESIANPOINT(({world}));
#7=IFCSITE('3xhWGR0iGUqFsAJli3cyU0',#20,'S',$,$,#8,$,$,.ELEMENT.,{latitude},{longitude},{level},$,$);
#8=IFCLOCALPLACEMENT($,#9);
#9=IFCAXIS2PLACEMENT3D(#10,$,$);
#10=IFCCARTESIANPOINT(({site}));
#11=IFCRELAGGREGATES('3LaBkg3AVpBM8oXoFczRP0',#20,$,$,#1,(#7));
#13=IFCDIRECTION({"(0.,1.)" if north == "$" else north});
#20=IFCOWNERHISTORY(#21,#24,$,.ADDED.,$,$,$,0);
#21=IFCPERSONANDORGANIZATION(#22,#23,$);
#22=IFCPERSON($,'Modeller',$,$,$,$,$,$);
#23=IFCORGANIZATION($,'Office',$,$,$);
#24=IFCAPPLICATION(#23,'1','Tool','Tool');
{more}"""
    return step_file(data, schema)


def sets(offset, height=1920, axis=(0.2526, 0.9683), scale=0.9999, zone=9, code=None, on=1, prefix="ePSet_", start=100):
    """The two property sets. `offset` and `height` are as the file has them."""
    conversion = {
        "Eastings": f"IFCLENGTHMEASURE({offset[0]:.7f})",
        "Northings": f"IFCLENGTHMEASURE({offset[1]:.7f})",
        "OrthogonalHeight": f"IFCLENGTHMEASURE({height:.4f})",
        "XAxisAbscissa": f"IFCREAL({axis[0]:.4f})",
        "XAxisOrdinate": f"IFCREAL({axis[1]:.4f})",
        "Scale": f"IFCREAL({scale:.4f})",
    }
    crs = {
        "Name": f"IFCLABEL('{code or f'EPSG:{6668 + zone}'}')",
        "Description": f"IFCTEXT('JGD2011 / Japan Plane Rectangular CS {NUMERALS[zone]}')",
        "GeodeticDatum": "IFCIDENTIFIER('JGD2011')",
        "VerticalDatum": "IFCIDENTIFIER('T.P.')",
        "MapProjection": "IFCIDENTIFIER('Japan Plane Rectangular CS')",
        "MapZone": f"IFCIDENTIFIER('{zone}')",
    }
    lines = []
    for first, name, values in ((start, "MapConversion", conversion), (start + 10, "ProjectedCRS", crs)):
        for number, (key, value) in enumerate(values.items(), first):
            lines.append(f"#{number}=IFCPROPERTYSINGLEVALUE('{key}',$,{value},$);")
        members = ",".join(f"#{first + index}" for index in range(6))
        lines.append(f"#{first + 6}=IFCPROPERTYSET('{first:022}',#20,'{prefix}{name}',$,({members}));")
        link = f"'{first + 1:022}',#20,'{prefix}{name}',$,(#{on}),#{first + 6}"
        lines.append(f"#{first + 7}=IFCRELDEFINESBYPROPERTIES({link});")
    return "\n".join(lines)


def times(point, factor):
    return point[0] * factor, point[1] * factor


@cache
def checker():
    """The pack's files for concept 0095 alone, which load and run in a fraction of the time of the whole."""
    folder = tempfile.mkdtemp()
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    source = ROOT / "rules/mvd_plateau"
    for path in (*source.glob("georeferencing*.yaml"), source / "zones.yaml"):
        shutil.copy(path, folder)
    Path(folder, "units.yaml").write_text("{concept: bSJ-MVDC0004-IFC2x3, title: Units}", encoding="utf-8")
    manifest = "{format: 1, name: geo, version: '1', title: Position, schemas: [IFC2X3], parameters: {city: ''}}"
    Path(folder, "pack.yaml").write_text(manifest, encoding="utf-8")
    return Checker(folder, select="plateau.*")


def judged(text):
    result = checker().check(io.BytesIO(text if isinstance(text, bytes) else text.encode("utf-8")))
    assert not result.broken and result.verdict != "unreadable", result.reason
    return result


def faults(text):
    return [finding.rule.removeprefix("plateau.0095.") for finding in judged(text).findings]
