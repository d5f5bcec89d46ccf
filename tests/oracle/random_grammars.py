"""Small random grammars. Few names and words make recursion, cycles and ambiguity common."""

from random import Random

from hypothesis import strategies as st

from oracle.grammars import Grammar, Rule
from oracle.language import Language
from oracle.values import Term, Var, structure

TRAITS = {
    "meanings": 0.85,
    "empty": 0.4,  # rules without daughters
    "agreement": 0.5,
    "nested": 0.3,  # agreement in structures, which rules share and tag
    "careless": 0.4,  # meanings that are dropped, doubled, absent or left with variables
    "tests": 0.3,  # patterns in a daughter's meaning, and sisters with one meaning
    "threads": 0.35,  # meanings that are handed to a sister or a daughter through another feature
    "frames": 0.25,  # whole daughters that are variables, or have no name
    "records": 0.2,  # structures and lists in meanings
    "weights": 0.3,
}
"""What a grammar may have, and how many do."""

_NAMES = "SAB"
_WORDS = "abc"


class _Builder:
    def __init__(self, random, traits):
        self.random = random
        self.pick = random.choice
        self.traits = {name for name, share in TRAITS.items() if traits.get(name, random.random() < share)}

    def has(self, trait, share=1):
        return trait in self.traits and self.random.random() < share

    def agreement(self):
        if not self.has("agreement", 0.7):
            return None
        value = self.pick([Var("n"), Var("n"), Var("k"), "sg", "pl"])
        if not self.has("nested"):
            return value
        person = self.pick([None, None, Var("n"), Var("p"), "sg", "pl"])
        record = structure(
            tag=self.pick([None, None, Var("g")]), num=self.pick([value, value, None]), per=person
        )
        return self.pick([Var("g"), Var("g"), Var("h"), record, record])

    def category(self, name, **features):
        second = self.agreement() if self.has("nested", 0.25) else None
        return structure(name, agr=self.agreement(), obj=second, **features)

    def meaning(self, parts):
        """A meaning made of these parts."""
        if not self.has("meanings") or self.has("careless", 0.1):
            return None
        if self.has("careless", 0.4):
            parts = [
                self.pick([*parts, *parts, Var("x"), Var("n"), "p"]) for _ in range(self.pick([1, 1, 2]))
            ]
        if not parts:
            return self.pick("ppq")
        parts = self.random.sample(parts, len(parts))
        if len(parts) == 1 and self.random.random() < 0.6:
            return parts[0]
        if self.has("records", 0.5):
            record = structure(**dict(zip(self.random.sample("uvwxy", 5), parts, strict=False)))
            return self.pick([record, Term("|", tuple(parts))]) if len(parts) == 2 else record
        return Term(self.pick("ffg"), tuple(parts))

    def rule(self, mother, daughters):
        weight = self.pick([1, 0.5, 0.25, 0.1]) if self.has("weights") else 1
        return Rule(mother, tuple(daughters), weight)

    def entry(self, name, words):
        features, parts = {}, []
        if self.has("threads", 0.5):
            features["arg"] = Var("y")
            parts.append(Var("y"))
        if self.has("frames", 0.6):
            features["sub"] = self.category(self.pick(_NAMES), sem=Var("z"))
            parts.append(Var("z"))
        return self.rule(self.category(name, sem=self.meaning(parts), **features), words)

    def phrase(self, name):
        count = self.pick([1, 1, 2, 2, 2, 2, 3])
        daughters = [{"sem": Var(f"m{place}")} for place in range(count)]
        parts, own = [daughter["sem"] for daughter in daughters], {}
        head, other = self.random.sample(range(count), 2) if count > 1 else (0, None)
        framed = other is not None and self.has("frames", 0.5)
        if framed:
            daughters[head]["sub"] = Var("d")
            del parts[other]
        elif other is not None and self.has("threads", 0.6):
            daughters[head]["arg"] = parts.pop(other)
        elif self.has("threads", 0.5):
            own["arg"] = Var("y")
            daughters[head]["arg"] = self.pick([Var("y"), Var("y"), "q"])
        if self.has("tests", 0.4):
            pair = Term("f", (Var("m0"), Var("t")))
            patterns = ["p", "q", Var(f"m{count - 1}"), Term("f", (Var("m0"),)), pair, structure(u=Var("m0"))]
            daughters[0]["sem"] = self.pick(patterns)
            self.random.shuffle(daughters)
        elif len(parts) > 1 and self.random.random() < 0.2:  # a daughter without meaning
            parts.pop()
        body = [
            self.category(
                None if self.has("frames", 0.1) else self.pick(_NAMES),
                **(features if self.has("meanings") else features | {"sem": None}),
            )
            for features in daughters
        ]
        if framed:
            body[other] = Var("d")
        if self.random.random() < (0.55 if count == 1 else 0.15):
            body.insert(self.random.randint(0, count), self.pick(_WORDS))
        return self.rule(self.category(name, sem=self.meaning(parts), **own), body)

    def grammar(self):
        rules = [self.phrase("S")]
        rules += [self.phrase(self.pick(_NAMES)) for _ in range(self.random.randint(1, 3))]
        for name in ["A", "B", *(self.pick(_NAMES + "S") for _ in range(self.random.randint(1, 3)))]:
            rules.append(self.entry(name, [self.pick(_WORDS) for _ in range(self.pick([1, 1, 1, 1, 2]))]))
        if self.has("empty"):
            rules += [self.entry(self.pick("ABABS"), []) for _ in range(self.pick([1, 1, 2]))]
        self.random.shuffle(rules)
        return Grammar(tuple(rules))


def random_grammar(random, **traits):
    """A grammar from a `random.Random`. `empty=False` and the like settle some of the `TRAITS`."""
    while True:
        grammar = _Builder(random, traits).grammar()
        consistent = all(rule.categories for rule in grammar.rules)
        if consistent and traits.get("meanings", grammar.has_meanings) == grammar.has_meanings:
            return grammar


def grammars(**traits):
    """A strategy for grammars. It draws only a seed, as Hypothesis's own choices favour dull grammars."""
    return st.integers(0, 2**32).map(lambda seed: random_grammar(Random(seed), **traits))


def finite_languages(max_length=4, **traits):
    """A strategy for exact languages with more than one sentence. Each has its `grammar`."""

    def first_from(seed):
        random = Random(seed)
        while True:
            language = Language(random_grammar(random, **traits), max_length)
            if language.exact and len(language.sentences) > 1:
                return language

    return st.integers(0, 2**32).map(first_from)
