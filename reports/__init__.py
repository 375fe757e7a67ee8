"""Templates, styles, scripts and text for the reports. Data only."""
