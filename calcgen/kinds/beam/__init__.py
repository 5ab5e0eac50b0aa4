"""Beams and lintels."""
