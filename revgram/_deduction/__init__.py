"""Earley deduction: one loop, run over words or over a meaning."""
