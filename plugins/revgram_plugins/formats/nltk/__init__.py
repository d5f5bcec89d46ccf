"""NLTK's `.cfg`, `.fcfg` and `.pcfg` notations."""
