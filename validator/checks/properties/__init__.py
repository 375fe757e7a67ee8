"""Property sets, their values, and units."""
