"""Pictures that a rule attaches to its findings."""
