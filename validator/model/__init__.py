"""One indexed view of a model."""
