"""Solids, and the shape of a whole element."""
