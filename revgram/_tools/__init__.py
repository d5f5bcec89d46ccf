"""Tools for the grammar writer. They work on grammars and forests; `_api` hands them an engine's."""
