"""From the text of a question to logical forms that know no domain."""
