"""From a chosen wording back to the bytes of the file."""
