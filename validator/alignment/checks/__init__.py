"""The named checks of alignments."""
