"""What users hand in: text decoded as they saved it, and word lattices."""
