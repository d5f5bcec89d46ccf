"""From a query back to a meaning of the grammar."""
