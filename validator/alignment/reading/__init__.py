"""Every encoding of an alignment, read into one form."""
