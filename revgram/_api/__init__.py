"""The engine and its verbs."""
