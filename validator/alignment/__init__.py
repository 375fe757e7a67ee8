"""Alignments of roads and railways: reading them, their numbers, their checks and their words."""
