"""A first domain file for a database."""
