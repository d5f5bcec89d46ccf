"""From a sentence to a verdict: how much of it was read, and where readers could differ."""
