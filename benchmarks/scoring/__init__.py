"""The parts of `scorer_weights.py`."""
