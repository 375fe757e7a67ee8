"""What a conversion takes and what it leaves out."""
