"""The scorer `english`: how likely the word classes, attachments and conjuncts of a reading are."""
