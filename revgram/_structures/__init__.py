"""Typed feature structures: the second constraint language, beside terms."""
