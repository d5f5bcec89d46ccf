"""What parsing gives: the readings of a text or a lattice, its fragments, and the words that can follow."""
