"""How walls share the wind and earthquake on a building."""
