format: 1
name: names
facts: {"alignments": {}, "conversion": {"rows": [{"from": ["IfcWall"], "levels": ["IfcWall"], "to": "IfcWall", "place": "indoor", "counted": true, "row": 1}], "level": "IfcWall", "indoor": {"present": true}, "apart": ["IfcWall"]}, "location": {"zones": {"IfcWall": {"zone": "IfcWall", "description": "IfcWall", "covers": {"en": "IfcWall", "ja": "IfcWall"}, "origin": [1, 1, 1], "areas": [[1.0, 1.0, 1.0, 1.0]], "with_height": "IfcWall", "scale": 1.0}}}}
