"""Pictures of a model, made with no display or GPU."""
