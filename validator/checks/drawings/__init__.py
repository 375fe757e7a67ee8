"""Pictures that a rule attaches to its findings. One file for each."""
