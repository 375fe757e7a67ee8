"""Where a model lands on the earth: reading it, its numbers, its checks and its words."""
