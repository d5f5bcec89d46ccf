"""The front: `Engine`, and the ways to make one. The work of its verbs is done in the layers below."""
