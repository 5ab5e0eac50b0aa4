"""Project files to typed, located data, and every input error."""
