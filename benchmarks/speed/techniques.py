"""What each technique is worth: the plain Python kernel with that one technique patched out."""

from speed import growth, peers
from speed.measuring import alone, best_of, table
from speed.parsing import GRAMMARS, check, load_set


def _no_memory():
    from revgram._deduction import memory

    memory._MOST_REMEMBERED = 0


def _no_quick_check():
    from revgram._grammar.quick_check import QuickCheck

    QuickCheck.masks = lambda self, category: (0, 0)
    QuickCheck.decides = lambda self, key, atom: False


def _no_patterns():
    from revgram._grammar.patterns import Pattern
    from revgram._terms.unification import unify

    Pattern.match = lambda self, category, bindings, doubts: unify(self.term, category.term, bindings, doubts)


def _no_lookahead():
    from revgram._grammar.backbone import Backbone

    Backbone.begun_by = lambda self, word, entries: (1 << len(self.bits)) - 1


def _no_left_corners():
    from revgram._grammar.backbone import Backbone

    find = Backbone._find_corners
    Backbone._find_corners = lambda self: ([(1 << self.count) - 1] * self.count, find(self)[1])


def _no_prefixes():
    from revgram._grammar.rule_trie import Prefix

    branch = Prefix._branch
    Prefix._branch = lambda self, productions: [branch(self, [production])[0] for production in productions]


def _no_pause():
    from revgram._deduction import limits

    limits.without_collector = lambda work: work()


def _no_leaps():
    from revgram._deduction.parsing import Parse

    Parse.leap = lambda self, passive: False


def _no_hiding():
    from revgram._deduction import memory

    memory.hide = lambda category, key, depth: category


TECHNIQUES = {
    "steps remembered between sentences": _no_memory,
    "quick check": _no_quick_check,
    "matching only the open features": _no_patterns,
    "lookahead of one word": _no_lookahead,
    "left-corner filter": _no_left_corners,
    "shared rule prefixes": _no_prefixes,
    "pausing the cycle collector": _no_pause,
}
# technique: its patch, and the case of growth.py, at the size, that shows it
SHAPES = {
    "Leo's leaps": (_no_leaps, "right recursion that is LR(2), first tree", 1000),
    "meanings hidden in items": (_no_hiding, "prepositional phrases, tree count", 9),
}


def parse_without(technique, path, sentences):
    if technique:
        TECHNIQUES[technique]()
    return peers.run_revgram(path, sentences)


def shape_without(technique, patched):
    import revgram

    patch, case, size = SHAPES[technique]
    if patched:
        patch()
    grammar, work, make, _ = growth.CASES[case]
    return {"seconds": best_of(2, lambda: work(revgram.loads(grammar), make(size)))}


def techniques(data):
    def seconds(technique, name):
        path, sentences, counts = load_set(data, name)
        runs = [alone(parse_without, technique, path, sentences, plain=True) for _ in range(3)]
        for run in runs:
            check(f"revgram without {technique}", run["answers"], counts)
        return min(sum(run["seconds"]) for run in runs)

    base = {name: seconds(None, name) for name in GRAMMARS}
    rows = [[t, *(f"{seconds(t, name) / base[name]:.1f}" for name in GRAMMARS)] for t in TECHNIQUES]
    table("Times as slow without each technique", ["technique", *GRAMMARS], rows)
    rows = []
    for technique, (_, case, size) in SHAPES.items():
        with_it, without = (
            alone(shape_without, technique, off, plain=True)["seconds"] for off in (False, True)
        )
        rows.append([technique, f"{case}, n = {size:,}", f"{without / with_it:,.0f}"])
    table("Techniques that change the order of growth", ["technique", "work", "times as slow without"], rows)
