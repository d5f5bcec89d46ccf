"""The sentences of a whole language: listed in order, sampled at random, or audited for ambiguity."""
