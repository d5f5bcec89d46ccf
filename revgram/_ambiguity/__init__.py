"""The points at which a text is ambiguous, found in its packed forest without listing its readings."""
