"""Features as CityGML 2.0 with i-UR 3.2."""
