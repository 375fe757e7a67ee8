"""What the georeferencing checks, the `location` fact and `ifccheck fix` share."""
