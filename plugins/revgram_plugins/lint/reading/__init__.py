"""From a file to its passages: a reader for each format."""
