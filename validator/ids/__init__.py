"""IDS 1.0: files to packs, packs to files, and the facets that the `ids_facet` check judges by."""
