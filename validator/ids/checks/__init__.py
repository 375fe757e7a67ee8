"""The named checks that the rules made from an IDS file call."""
