"""The built-in plugins. They use only `revgram` and `revgram.plugin`. Only `ask.connect` is public."""
