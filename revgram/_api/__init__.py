"""The front: `Engine`. The work of its verbs is done in the layers below."""
