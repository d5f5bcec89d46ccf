"""From verdicts to output, for people and for their tools."""
