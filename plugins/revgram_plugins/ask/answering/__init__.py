"""From a query to SQL, and from its rows to an answer."""
