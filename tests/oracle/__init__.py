"""A brute-force oracle, and random grammars to put to it. It shares no code with the engine.

@given(grammars())
def test_something(grammar):
    engine, language = revgram.loads(str(grammar)), Language(grammar, max_length=4)
"""

from oracle.grammars import Grammar, Rule
from oracle.language import Language, shape
from oracle.random_grammars import finite_languages, grammars, random_grammar

__all__ = ["Grammar", "Language", "Rule", "finite_languages", "grammars", "random_grammar", "shape"]
