"""The built-in plugins. They use only `revgram` and `revgram.plugin`, and none of their names is public."""
