"""Turns the full working into what the package prints: each thing once, on as few lines as it needs."""
