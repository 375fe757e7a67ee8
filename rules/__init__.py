"""The rule packs that ship with ifccheck. Data only."""
