"""The design codes. Each has a folder; `shared` is what they are written with, and `engine` runs them."""
