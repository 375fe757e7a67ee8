"""Where elements and rooms lie, and what they are placed on."""
