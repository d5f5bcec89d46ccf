"""Tools for the grammar writer. These are the analyses behind `check`, `explain` and `complete`."""
