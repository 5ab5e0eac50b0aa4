"""Results as plain data: what the codes give, and all that reports and records may read."""
