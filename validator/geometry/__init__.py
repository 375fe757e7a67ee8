"""Faces, solids, meshes and alignment curves: numbers in, numbers out."""
