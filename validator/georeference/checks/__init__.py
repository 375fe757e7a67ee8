"""The named checks of georeferencing."""
