"""From passages to sentences with their places, and the terms that a document defines."""
