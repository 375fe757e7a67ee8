"""Many models in a repository: finding them, ifccheck.yaml, waivers, baselines, and checking in parallel."""
