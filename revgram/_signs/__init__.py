"""Grammars whose categories are typed feature structures, called signs, and whose meanings are MRSs."""
