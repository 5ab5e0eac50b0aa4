"""Design records: results as text for git, and what changed between two of them."""
