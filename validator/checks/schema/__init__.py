"""The file against its syntax and its schema."""
