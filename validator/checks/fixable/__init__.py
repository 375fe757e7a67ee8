"""Whether `fix --auto` can put one instance right. Packs ask under `remedies`, and the fixes act on the same answer."""
