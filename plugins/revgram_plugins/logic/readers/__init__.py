"""Readers that turn the languages in which people keep their rules into formulas."""
