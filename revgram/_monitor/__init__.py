"""Generation that parses its own output, and so proves a wording unambiguous (Neumann 1994, chapter 5)."""
