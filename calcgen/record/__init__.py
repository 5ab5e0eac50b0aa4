"""Design records: what was issued, and what has changed since. It reads results and plain data, and no models."""
