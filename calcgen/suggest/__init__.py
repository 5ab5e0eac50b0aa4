"""Searches stock bars and sizes for the lightest that pass. The checks are the codes' own; nothing is written."""
