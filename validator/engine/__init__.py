"""Select, walk paths, assert. The engine knows no standard."""
