"""A tagged sentence, the heads of its phrases, and the features of a link between two of its words.

A scorer sees where a phrase begins and ends, but not its head. That is found from the likeliest tags.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import Final, NamedTuple

from revgram_plugins.english.scoring.model import Weights
from revgram_plugins.english.scoring.tagging import VERB_TAGS, Token, context_scores

CONJUNCTIONS: Final = frozenset({"and", "or", "and/or", "but", "nor", "/"})

_BE: Final = frozenset({"be", "is", "are", "am", "was", "were", "been", "being"})
_HELPING: Final = _BE | {"have", "has", "had", "having", "do", "does", "did", "not", "n't", "to"}
_MODALS: Final = frozenset({"shall", "must", "should", "will", "would", "may", "might", "can", "could"})
_DETERMINERS: Final = {
    **dict.fromkeys(("the", "this", "these", "those"), "the"),
    **dict.fromkeys(("its", "their", "his", "her", "our", "your", "my", "'s"), "its"),
    **dict.fromkeys(("a", "an", "some", "another", "one"), "a"),
    **dict.fromkeys(("all", "any", "each", "every", "no"), "all"),
}
_PRONOUNS: Final = frozenset({"it", "they", "them", "he", "him", "she", "we", "us", "you", "I", "me"})
_RELATIVE: Final = frozenset({"that", "which", "who", "whose", "whom", "where"})
_INSIDE_NOUNS: Final = frozenset({"-", "'s", "$", "%", "(s)", "other", "same", "more", "most", *_DETERMINERS})
_MODIFYING: Final = ("noun", "adjective")
_ACTIONS: Final = frozenset({"ion", "ent", "nce", "ing", "sis", "ity", "ure"})  # how abstract nouns end
_FARTHEST: Final = 30


class Head(NamedTuple):
    """A word, as the head of a phrase of some part of speech."""

    at: int
    part_of_speech: str


class Sentence:
    def __init__(self, tokens: Sequence[Token], weights: Weights) -> None:
        self.tokens = tokens
        self.texts = [token.text for token in tokens]
        self.contexts = [context_scores(weights, tokens, at) for at in range(len(tokens))]
        self.tags = [
            max(context, key=lambda tag: context[tag] + token.priors[tag])
            for token, context in zip(tokens, self.contexts, strict=True)
        ]
        places = range(len(tokens))
        self.marks = [*map(self._mark, places), "#", "#"]
        """A function word itself, or else the likeliest tag. Beyond either end of the sentence is "#"."""
        self._nouns = self._running([self._ends_noun(at) for at in places])
        self._verbs = self._running(
            [self.tags[at] in VERB_TAGS and self.texts[at] not in _HELPING for at in places]
        )
        self._auxiliaries = self._running([text in _MODALS or text in _BE for text in self.texts])
        self._commas = self._running([text in ",;:–" for text in self.texts])
        self._conjunctions = self._running([text in CONJUNCTIONS for text in self.texts])
        self._brackets = [0, *accumulate((text == "(") - (text == ")") for text in self.texts)]

    @staticmethod
    def _running(flags: Sequence[bool]) -> list[int]:
        return [0, *accumulate(map(int, flags))]

    def _mark(self, at: int) -> str:
        token, tag = self.tokens[at], self.tags[at]
        if token.text in _MODALS or token.text in _BE:
            return "modal" if token.text in _MODALS else "be"
        if tag == "noun":
            return "plural" if token.is_plural else token.shape if token.shape in ("name", "number") else tag
        return token.text.replace(" ", "_") if tag == "other" else tag

    # Heads.

    def _is_noun(self, at: int) -> bool:
        return self.tags[at] == "noun" or self.texts[at] in _PRONOUNS

    def _ends_noun(self, at: int) -> bool:
        is_last = at + 1 == len(self.tags) or (
            self.tags[at + 1] != "noun" and self.texts[at + 1] not in ("-", "'s")
        )
        return self._is_noun(at) and is_last

    def head(self, part_of_speech: str, start: int, end: int) -> Head:
        """The head of a phrase of this part of speech. That of a "clause" is a verb."""
        if part_of_speech == "noun":
            return Head(self._noun(start, end), "noun")
        if part_of_speech == "adjective":
            found = (at for at in range(start, end) if "adjective" in self.tokens[at].priors)
            return Head(next(found, start), "adjective")
        if part_of_speech == "clause":
            verbs = (
                at
                for at in range(start, end)
                if self.tags[at] in VERB_TAGS or self.texts[at] in _HELPING | _MODALS
            )
            start = next(verbs, start)
        return self._verb(start, end)

    def _noun(self, start: int, end: int) -> int:
        """The last word before anything that follows a noun. A word that may be a noun is one at the end."""
        for at in range(start, end - 1):
            after = self.tokens[at + 1]
            goes_on = self.tags[at + 1] == "noun" or (
                at + 2 == end and "noun" in after.priors and after.shape != after.text
            )
            if self._is_noun(at) and not goes_on and after.text not in ("-", "'s"):
                return at
            if (self.tags[at + 1] == "other" and after.row("preposition")) or after.text == "of":
                return at
        return end - 1

    def _verb(self, start: int, end: int) -> Head:
        """The first word after the auxiliaries, or the "be" before a noun or a prepositional phrase."""
        at = start
        while at < end - 1 and (
            self.texts[at] in _MODALS or self.texts[at] in _HELPING or self.tags[at] == "adverb"
        ):
            at += 1
        if self.tags[at] == "adjective" and (self.texts[at - 1] in _BE or self.tags[at - 1] == "adverb"):
            return Head(at, "adjective")
        is_verb = not VERB_TAGS.isdisjoint(self.tokens[at].priors) and self.tags[at] != "other"
        helpers = (
            place for place in range(at - 1, max(-1, at - 4), -1) if self.texts[place] in _HELPING - {"not"}
        )
        return Head(at if is_verb else next(helpers, at), "verb")

    def heads_before(self, end: int) -> Iterator[Head]:
        """The words that something at `end` may belong to, by the likeliest tags."""
        return self._heads(range(max(0, end - _FARTHEST), end))

    def conjuncts(self, conjunction: int) -> Iterator[tuple[Head, Head]]:
        """The pairs of heads that a conjunction may join."""
        places = range(conjunction + 1, min(len(self.tags), conjunction + _FARTHEST // 3))
        after = sorted({*self._heads(places), *[Head(at, "noun") for at in places if self._is_noun(at)]})
        for left in self.heads_before(conjunction):
            alike = [right for right in after if right.part_of_speech == left.part_of_speech]
            yield from ((left, right) for right in alike[:3])

    def _heads(self, places: Sequence[int]) -> Iterator[Head]:
        for at in places:
            if self._ends_noun(at):
                yield Head(at, "noun")
            elif self.tags[at] in VERB_TAGS or self.texts[at] in _BE:
                yield Head(at, "verb")
            elif self.tags[at] == "adjective":
                yield Head(at, "adjective")

    # Features.

    def _lemma(self, head: Head) -> str:
        row = self.tokens[head.at].row(head.part_of_speech)
        return "be" if self.texts[head.at] in _BE else row.meaning if row else self.tokens[head.at].shape

    def _kind(self, head: Head) -> str:
        """A noun's class, or a verb's form."""
        token = self.tokens[head.at]
        if head.part_of_speech == "verb":
            return (
                "be"
                if token.text in _BE
                else self.tags[head.at]
                if self.tags[head.at] in VERB_TAGS
                else "verb"
            )
        if head.part_of_speech == "noun":
            row = token.row("noun")
            return (
                row.word_class.split(" ")[0] if row else "pronoun" if token.text in _PRONOUNS else token.shape
            )
        return "predicate" if self.texts[head.at - 1] in _BE else "adjective"

    def _phrase_start(self, noun: int) -> int:
        while noun and (
            self.tags[noun - 1] in ("noun", "adjective") or self.texts[noun - 1] in _INSIDE_NOUNS
        ):
            noun -= 1
            if self.texts[noun] in _DETERMINERS and self.texts[noun] != "'s":
                break
        return noun

    def _surroundings(self, head: Head) -> tuple[str, str]:
        """A noun's determiner, and the word before its phrase; for any other head, the word before it."""
        start = self._phrase_start(head.at) if head.part_of_speech == "noun" else head.at
        before = (
            "#"
            if not start
            else self.texts[start - 1]
            if self.tags[start - 1] == "other"
            else self.tags[start - 1]
        )
        return _DETERMINERS.get(
            self.texts[start], "bare"
        ), "modal" if before in _MODALS else "be" if before in _BE else before

    def _between(self, start: int, end: int) -> tuple[str, str]:
        """How many nouns and verbs lie between two places, and which other things do."""
        nouns, verbs = (counts[end] - counts[start] for counts in (self._nouns, self._verbs))
        marks = (self._auxiliaries, self._commas, self._conjunctions, self._brackets)
        others = "".join(
            letter for letter, counts in zip("acjb", marks, strict=True) if counts[end] != counts[start]
        )
        return f"{min(nouns, 4)}n{min(verbs, 2)}v", others

    def _opening(self, at: int) -> tuple[str, str]:
        """The word that a modifier begins with, and its kind."""
        text, after = self.texts[at], self.tags[min(at + 1, len(self.tags) - 1)]
        if text == "to" and after in ("base", "adverb"):
            return "to-verb", "to-verb"
        if self.tags[at] != "other":
            return self.tags[at], self.tags[at]
        is_preposition = self.tokens[at].row("preposition") or text in ("to", "by", "with", "about", "as")
        return (
            text,
            "wh"
            if text in _RELATIVE
            else "preposition"
            if is_preposition
            else "of"
            if text == "of"
            else "other",
        )

    def attachment(self, host: Head, start: int) -> list[str]:
        """The features of attaching the modifier that begins at `start` to a word before it."""
        at = start + (self.texts[start] in ",(" and start + 1 < len(self.texts))
        word, kind = self._opening(at)
        part, lemma, subclass = host.part_of_speech[0], self._lemma(host), self._kind(host)
        distance, crossed = self._between(host.at + 1, start)
        determiner, before = self._surroundings(host)
        noun = Head(self._noun(min(at + 1, len(self.texts) - 1), min(at + 8, len(self.texts))), "noun")
        rows = self.tokens[host.at].rows
        is_selected = any(
            word in row.prepositions and row.part_of_speech == host.part_of_speech for row in rows
        )
        if is_selected and part == "v" and word == "of":  # which otherwise hardly ever goes with a verb
            word, kind = "selected", "preposition"
        is_next, mark = int(host.at + 1 == start), self.texts[start] * (at > start)
        features = [
            f"{word}:{is_next}",
            f"{kind}:{distance}:{is_next}",
            f"{kind}:crosses:{crossed}",
            f"{kind}:after:{mark}:{is_next}",
            f"{word}:class:{subclass}",
            f"{kind}:class:{subclass}:{is_next}",
            f"{word}:host:{lemma}",
            f"{kind}:host:{lemma}",
            f"{kind}:determiner:{determiner}",
            f"{kind}:before:{before}",
            f"{word}:before:{before}",
            f"selected:{is_selected:d}:{is_next}",
            f"selected:{is_selected:d}:{word}",
            f"taken:{word in self.texts[host.at + 1 : start]:d}:{kind}",
        ]
        if kind == "preposition":
            features += [
                f"{word}:object:{self._lemma(noun)}",
                f"{word}:object-class:{self._kind(noun)}",
                f"{word}:object-opens:{self.marks[at + 1]}",
                f"{word}:ending:{lemma[-3:]}",
                f"{word}:{determiner}:{distance}",
            ]
        return [f"{part}@{feature}" for feature in features]

    def coordination(self, left: Head, conjunction: int, right: Head) -> list[str]:
        """The features of joining the phrases with these heads."""
        parts = left.part_of_speech[0] + right.part_of_speech[0]
        first, second = self.tokens[left.at], self.tokens[right.at]
        (determiner, before), (other_determiner, other_before) = map(self._surroundings, (left, right))
        distance, crossed = self._between(left.at + 1, conjunction)
        onward, passed = self._between(conjunction + 1, right.at)
        has_comma = int(self.texts[conjunction - 1] == ",")
        following = self.tokens[min(right.at + 1, len(self.tokens) - 1)].shape
        opening = self.tokens[min(conjunction + 1, len(self.tokens) - 1)].shape
        features = [
            f"comma:{has_comma}:{self.texts[conjunction]}",
            f"left:{distance}:{int(left.at + 1 == conjunction)}",
            f"right:{onward}:{passed}",
            f"crosses:{crossed}:{has_comma}",
            f"classes:{self._kind(left)}:{self._kind(right)}",
            f"plurals:{first.is_plural:d}{second.is_plural:d}",
            f"same:{self._lemma(left) == self._lemma(right):d}{first.text[-3:] == second.text[-3:]:d}",
            f"determiners:{determiner}:{other_determiner}",
            f"before:{before}",
            f"alike-before:{before == other_before:d}{self.texts[left.at - 1] == self.texts[right.at - 1]:d}",
            f"alike-after:{self.texts[left.at + 1] == self.texts[min(right.at + 1, len(self.texts) - 1)]:d}",
            "modified:" + "".join(f"{self.tags[head.at - 1] in _MODIFYING:d}" for head in (left, right)),
            f"opens:{opening}",
            f"then:{following}",
            f"capitals:{first.text.islower():d}{second.text.islower():d}",
            f"endings:{self._lemma(left)[-3:] in _ACTIONS:d}{self._lemma(right)[-3:] in _ACTIONS:d}",
        ]
        return [f"{parts}&{feature}" for feature in features]
