"""`ifccheck convert`: a model as PLATEAU's CityGML. The geometry knows no XML, and the writer no IFC shapes."""
