"""The domain: its file, and what its words and the names in its data stand for."""
