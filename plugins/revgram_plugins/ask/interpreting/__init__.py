"""From logical forms to the queries that they can stand for."""
