"""IDM/MVD conformance validator for IFC models."""
