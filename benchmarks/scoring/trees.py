"""Dependency trees, and how far a phrase of ours disagrees with one."""

import csv
from functools import cache, cached_property, partial

from revgram_plugins.english.scoring.sentence import Head
from revgram_plugins.english.scoring.tagging import look_up

FORMS = {"VB": "base", "VBP": "base", "VBZ": "present", "VBD": "past", "VBN": "participle", "VBG": "ing"}
PARTS = {"NN": "noun", "PR": "noun", "CD": "noun", "VB": "verb", "JJ": "adjective", "RB": "adverb"}
PHRASES = {"nsubj", "nsubjpass", "csubj", "obj", "dobj", "iobj", "attr", "nmod", "obl", "appos", "conj"}
PHRASES |= {"acl", "advcl", "ccomp", "xcomp", "parataxis"}
CLOSE_UP = {*".,;:?!)%/", "n't", "'s", "'ve", "'re", "'ll", "'d", "'m"}


class Tree:
    """Each conjunct depends on the one before it. Heads count from 0, and the root's is -1."""

    def __init__(self, row, token):
        self.words, self.tags = row["words"].split(" "), row["tags"].split(" ")
        self.text = row.get("sentence") or self._joined()
        self.tokens = [token(word) for word in self.words]
        self.relations = [relation.partition(":")[0] for relation in row["relations"].split(" ")]
        self.heads = [int(head) - 1 for head in row["heads"].split(" ")]
        latest = {}
        for at, head in enumerate(self.heads):
            if self.relations[at] == "conj":
                self.heads[at], latest[head] = latest.get(head, head), at
        for at, head in enumerate(self.heads):
            while self.relations[at] in ("obj", "dobj") and self._shares_object(head):
                self.heads[at] = head = self.heads[head]

    def _shares_object(self, verb):
        """In "review and approve it", a parser gives the object to the last verb, whoever shares it."""
        first = self.heads[verb]
        if self.relations[verb] != "conj" or self.tags[first] != self.tags[verb]:
            return False
        is_transitive = any(row.word_class == "transitive verb" for row in self.tokens[first].rows)
        return is_transitive and all(self.relations[at] in ("cc", "punct") for at in range(first + 1, verb))

    def _joined(self):
        text = ""
        for at, word in enumerate(self.words):
            is_close = word in CLOSE_UP or "HYPH" in self.tags[max(at - 1, 0) : at + 1] or text[-1:] in "($/"
            text += word if is_close else " " + word
        return text

    def start(self, at):
        """Where the phrase with this head begins, without its punctuation and its conjunction."""
        children = (child for child in range(at) if self.heads[child] == at)
        first = next((child for child in children if self.relations[child] not in ("punct", "cc")), None)
        return at if first is None else self.start(first)

    def end(self, at):
        children = (child for child in range(len(self.heads) - 1, at, -1) if self.heads[child] == at)
        last = next((child for child in children if self.relations[child] not in ("punct", "cc")), None)
        return at + 1 if last is None else self.end(last)

    def head(self, at, relation):
        """A noun after "be" has the verb's modifiers, so those go to the verb."""
        part = PARTS.get(self.tags[at][:2])
        copulas = [child for child in range(at) if (self.heads[child], self.relations[child]) == (at, "cop")]
        if copulas and part == "noun" and relation in ("obl", "advcl", "advmod"):
            return Head(copulas[0], "verb")
        return Head(at, part) if part in ("noun", "verb", "adjective") else None

    @cached_property
    def _phrases(self):
        """The head and the slice of each phrase that our trees should have too; so not those inside a
        compound.
        """
        return [
            (at, self.start(at), self.end(at))
            for at, relation in enumerate(self.relations)
            if self.heads[at] < 0
            or (relation in PHRASES and not (relation == "nmod" and at < self.heads[at]))
        ]

    def refutes(self, start, end):
        """Whether these words cross a phrase, or hold two that belong to words outside."""
        while start < end and self.relations[start] in ("punct", "cc"):
            start += 1
        while start < end and self.relations[end - 1] in ("punct", "cc"):
            end -= 1
        loose = sum(start <= at < end and not start <= self.heads[at] < end for at, _, _ in self._phrases)
        return loose > 1 or any(
            first < start < last < end or start < first < end < last for _, first, last in self._phrases
        )

    def tag_cost(self, at, tag):
        """Taking a verb for another part of speech is worse than other mistakes, which treebanks make too."""
        parts = {PARTS.get(self.tags[at][:2]), "verb" if tag in FORMS.values() else tag}
        if len(parts) == 1 or None in parts:
            return 0.0
        return 1.0 if "verb" in parts and self.tags[at] not in ("JJ", "VBG", "VBN") else 0.3


def read_trees(path, dictionary):
    token = cache(partial(look_up, dictionary))

    def spelt(word):
        return token("a" if word.lower() == "an" else dictionary.uncapitalised(word))

    with open(path, encoding="utf-8", newline="") as file:
        return [Tree(row, spelt) for row in csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE)]
