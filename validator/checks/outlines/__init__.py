"""Profiles, curves and their points."""
