"""The SQLite database: reading it safely, and what its values are."""
