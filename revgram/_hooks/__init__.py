"""The hook specifications, and the registry of what plugins hand over."""
