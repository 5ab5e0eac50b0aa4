"""Walls and piers."""
