"""Parses requirements and manuals with spaCy, to give the scorer trees of its own kind of text to learn
from.

    python benchmarks/scoring/parse_prose.py ../shared/data/english prose_trees.tsv
    python benchmarks/scoring/parse_prose.py --manual FOLDER manual_trees.tsv

It needs spaCy 3.8 and its model `en_core_web_trf`, and nothing of revgram. The trees are model-labelled.
They are written as `web_trees.tsv` is, with the noun and not the preposition as the head of a prepositional
phrase. Whatever a benchmark reports as unseen is left out.
"""

import argparse
import csv
import re
from pathlib import Path
from zlib import crc32

import manuals
import spacy
import torch

SET_ASIDE = ("cloudevents", "small-changes", "kind-quick-start")
RELATIONS = {
    "relcl": "acl",
    "prep": "obl",
    "agent": "obl",
    "dative": "obl",
    "npadvmod": "obl",
    "neg": "advmod",
}


def rows(folder, name):
    with open(folder / f"{name}.tsv", encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


def sentences(folder):
    judged = [
        row["sentence"] for name in ("attachment", "coordination", "reqeval") for row in rows(folder, name)
    ]
    judged = [re.sub("</?referential>", "", text) for text in judged]
    unseen = [text for text in judged if crc32(text.encode()) % 2]
    unseen = "\n".join(unseen + [row["sentence"] for row in rows(folder, "requirement_trees")])
    prose = [row for row in rows(folder, "requirements") if crc32(row["document"].encode()) % 4]
    prose += [row for row in rows(folder, "manuals") if row["document"] not in SET_ASIDE]
    return [row["sentence"] for row in prose if row["sentence"][1:-1] not in unseen]


def tree(doc):
    """The heads and the relations, after each preposition has changed places with its object."""
    heads = [-1 if token.head == token else token.head.i for token in doc]
    relations = [RELATIONS.get(token.dep_, token.dep_) for token in doc]
    for token in doc:
        if token.dep_ in ("pobj", "pcomp") and token.head.i < token.i and relations[token.head.i] != "case":
            word = token.head.i
            heads = [token.i if head == word else head for head in heads]
            heads[token.i], relations[token.i] = heads[word], relations[word]
            heads[word], relations[word] = token.i, "case"
    return heads, relations


def write(texts, output):
    """Inline code is shown to spaCy as one name, as revgram reads it."""
    nlp = spacy.load("en_core_web_trf", exclude=["ner", "lemmatizer"])
    lines = ["sentence\twords\ttags\theads\trelations"]
    texts = sorted((re.sub("`[^`]*`", "XYZ", text) for text in texts), key=len)
    for doc in nlp.pipe(texts, batch_size=32):
        heads, relations = tree(doc)
        columns = [t.text for t in doc], [t.tag_ for t in doc], [str(head + 1) for head in heads], relations
        if heads.count(-1) == 1 and not any(token.is_space for token in doc):
            lines.append("\t".join([doc.text, *map(" ".join, columns)]))
    output.write_text("\n".join(lines) + "\n", encoding="utf-8")


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("folder", type=Path, help="the English data sets")
    parser.add_argument("output", type=Path)
    parser.add_argument("--manual", action="store_true", help="the folder holds a manual in HTML instead")
    parser.add_argument("--most", type=int, default=10**9, metavar="N", help="at most N sentences")
    parser.add_argument("--rough", action="store_true", help="use 16-bit numbers, which may be faster")
    arguments = parser.parse_args()
    texts = (manuals.sentences if arguments.manual else sentences)(arguments.folder)
    with torch.autocast("cpu", enabled=arguments.rough):
        write(texts[: arguments.most], arguments.output)


if __name__ == "__main__":
    main()
