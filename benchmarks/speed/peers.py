"""Each parser on one of the large grammars. All return the CPU seconds to `load` and to parse each sentence,
and their `answers`: a tree count, or whether the sentence was recognised.
"""

import math
import subprocess
import tempfile
from functools import cache, partial
from pathlib import Path

from speed.measuring import cpu_seconds, peak_megabytes


def _each(load, parse, sentences, answer=lambda result: result):
    seconds, answers = [], []
    for tokens in sentences:
        took, result = cpu_seconds(partial(parse, tokens))
        seconds.append(took)
        answers.append(answer(result))
    return {"load": load, "seconds": seconds, "answers": answers}


def run_revgram(path, sentences):
    import revgram

    load, engine = cpu_seconds(lambda: revgram.load(path))
    return _each(load, lambda tokens: engine.parse(tokens).count_trees(), sentences)


def _nltk_grammar(path):
    import nltk

    kind = nltk.grammar.FeatureGrammar if path.suffix == ".fcfg" else nltk.CFG
    return kind.fromstring(path.read_text("latin-1"))


def run_nltk(path, sentences):
    """Only building the chart is timed. Its trees are counted afterwards."""
    import nltk

    load, grammar = cpu_seconds(lambda: _nltk_grammar(path))
    if path.suffix == ".fcfg":
        parser = nltk.FeatureChartParser(grammar, max_time=None)
    else:
        parser = nltk.parse.chart.LeftCornerChartParser(grammar, max_time=None)

    def parse(tokens):
        try:
            return parser.chart_parse(tokens)
        except ValueError:  # an unknown word
            return None

    def name(category):
        return category[nltk.featstruct.TYPE] if path.suffix == ".fcfg" else category

    def count_trees(chart):
        @cache
        def count(edge):
            return sum(math.prod(map(count, children)) for children in chart.child_pointer_lists(edge))

        spanning = chart.select(start=0, end=chart.num_leaves(), is_complete=True) if chart else ()
        phrases = (edge for edge in spanning if not isinstance(edge.lhs(), str))
        return sum(count(edge) for edge in phrases if name(edge.lhs()) == name(grammar.start()))

    return _each(load, parse, sentences, count_trees)


def _numbered_rules(path):
    """The start symbol's name, and the rules by mother. Names are `n0`, `n1`, ...; a word is in a tuple."""
    grammar, names, rules = _nltk_grammar(path), {}, {}

    def symbol(part):
        return (part,) if isinstance(part, str) else names.setdefault(part, f"n{len(names)}")

    for rule in grammar.productions():
        rules.setdefault(symbol(rule.lhs()), []).append([symbol(part) for part in rule.rhs()])
    return symbol(grammar.start()), {name: rules.get(name, []) for name in names.values()}


def run_prolog(path, sentences):
    """A tabled predicate for each category, over word positions. It only recognises."""
    start, rules = _numbered_rules(path)
    words = {}
    lines = [":- dynamic w/3."]
    for mother, bodies in rules.items():
        lines.append(f":- table {mother}/2." if bodies else f":- dynamic {mother}/2.")
        for body in bodies:
            goals = [
                f"w(P{i},{words.setdefault(part[0], len(words))},P{i + 1})"
                if isinstance(part, tuple)
                else f"{part}(P{i},P{i + 1})"
                for i, part in enumerate(body)
            ]
            lines.append(f"{mother}(P0,P{len(body)}) :- {', '.join(goals) or 'true'}.")
    lines += [f"sentence({[words.get(token, -1) for token in tokens]})." for tokens in sentences]
    lines.append(f"""
        main :- statistics(cputime, Load), writeln(Load), forall(sentence(Words), run(Words)),
            catch((read_file_to_string('/proc/self/status', S, []), write(user_error, S)), _, true).
        run(Words) :-
            statistics(cputime, Before), abolish_all_tables, retractall(w(_,_,_)),
            forall(nth0(I, Words, Word), (J is I + 1, assertz(w(I, Word, J)))), length(Words, N),
            ({start}(0, End), End == N -> Found = 1 ; Found = 0),
            statistics(cputime, After), Took is After - Before, format("~w ~w~n", [Took, Found]).""")
    with tempfile.TemporaryDirectory() as folder:
        program = Path(folder, "grammar.pl")
        program.write_text("\n".join(lines))
        output = subprocess.run(
            ["swipl", "-q", "-g", "main", "-t", "halt", program], capture_output=True, check=True
        )
    load, *rows = [line.split() for line in output.stdout.decode().splitlines()]
    return {
        "load": float(load[0]),
        "seconds": [float(took) for took, _ in rows],
        "answers": [found == "1" for _, found in rows],
        "megabytes": peak_megabytes(output.stderr.decode()),
    }


def run_lark(path, sentences):
    """Earley, up to the packed forest. It only recognises."""
    import lark

    start, rules = _numbered_rules(path)
    words = {}

    def symbol(part):
        return words.setdefault(part[0], f"W{len(words)}") if isinstance(part, tuple) else part

    lines = [
        f"{mother}: " + (" | ".join(dict.fromkeys(" ".join(map(symbol, body)) for body in bodies)) or "NEVER")
        for mother, bodies in rules.items()
    ]

    class Tokens(lark.lexer.Lexer):
        def __init__(self, configuration):
            pass

        def lex(self, text):
            return (lark.Token(words.get(word, "UNKNOWN"), word) for word in text.split())

    text = "\n".join([*lines, "%declare NEVER " + " ".join(words.values())])
    load, parser = cpu_seconds(lambda: lark.Lark(text, start=start, lexer=Tokens, ambiguity="forest"))

    def recognise(tokens):
        try:
            return parser.parse(" ".join(tokens)) is not None
        except lark.UnexpectedInput:
            return False

    return _each(load, recognise, sentences)
