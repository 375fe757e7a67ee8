"""What a report says that a model would convert to."""
