"""Shells and their faces."""
