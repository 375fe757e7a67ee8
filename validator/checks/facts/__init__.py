"""What a report says about a model besides its findings. One file for each `ModelResult` field."""
