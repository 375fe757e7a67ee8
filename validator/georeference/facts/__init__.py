"""What a report says of where a model lands."""
