"""The command `revgram`."""
