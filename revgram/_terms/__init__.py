"""Terms: the values that categories and meanings are made of, and their unification."""
