"""What a report draws of an alignment."""
