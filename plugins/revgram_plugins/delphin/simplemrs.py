"""The kind of meaning of DELPH-IN's grammars, and its notation."""

from __future__ import annotations

from delphin.codecs import simplemrs
from delphin.mrs import MRSSyntaxError

from revgram import GrammarError, MeaningError
from revgram.plugin import Grammar, MeaningIndex, Term, TypedGrammar, mrs_of_term, term_of_mrs


class MrsKind:
    """Bags of predications, equal up to isomorphism. Only a grammar in TDL can build them."""

    structural = False

    def __init__(self, grammar: Grammar) -> None:
        if not isinstance(grammar, TypedGrammar):
            raise GrammarError("the kind mrs is only for grammars in TDL", grammar.file)

    def compose(self, value: Term) -> Term:
        return value

    def normalise(self, meaning: Term) -> Term:
        """An MRS is in normal form as soon as it is a term."""
        return meaning

    def predicates(self, meaning: Term) -> list[str]:
        return [predication.predicate for predication in mrs_of_term(meaning).rels]

    def index(self, meaning: Term) -> MeaningIndex:
        raise GrammarError("an MRS is generated from its bag of predications, and has no index of terms")


class SimpleMrs:
    def __init__(self, grammar: Grammar) -> None:
        """Every grammar writes it alike."""

    def read(self, text: str) -> Term:
        try:
            found = simplemrs.loads(" ".join(text.split()) if "\t" in text or "\r" in text else text)
        except MRSSyntaxError as error:
            column = None if error.offset is None else error.offset + 1
            problem = f"not SimpleMRS: {error.message or 'this character cannot stand here'}"
            raise MeaningError(problem, None, error.lineno, column, error.text) from None
        except Exception as error:  # PyDelphin meets some faults with whatever error comes
            raise MeaningError(f"not SimpleMRS: {error}") from None
        if len(found) != 1 or not text.rstrip().endswith("]"):
            problem = f"there are {len(found)}" if len(found) > 1 else "the text ends too soon"
            raise MeaningError(f"expected one MRS, such as [ TOP: h0 RELS: < ... > ], but {problem}")
        return term_of_mrs(found[0])

    def write(self, meaning: Term) -> str:
        return str(simplemrs.encode(mrs_of_term(meaning)))
