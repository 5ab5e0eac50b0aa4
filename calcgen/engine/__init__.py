"""Runs the checks of any design code, and turns their sheets into results."""
