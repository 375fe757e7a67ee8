"""Pack folders to rules that the engine can run."""
