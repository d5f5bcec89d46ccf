"""Grammars: rules as data, and the tables compiled from them."""
