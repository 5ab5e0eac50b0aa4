"""HTML parts to one PDF."""
