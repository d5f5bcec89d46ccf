# The articles and the plain quantifiers: det(name, count). quantifiers.rg says what each name stands for.
#
#   num        the number of its noun: sg, pl or mass; or fused(name, def, every) for a word such as "everyone"
#   agr        the number of the verb, which is the `noun`'s own unless the determiner sets it
#   article    it is "a"
#   def        it is definite, so it cannot follow "there is"
#   every      it is "every" or "each"
#   adverbial  with a noun of time it says when: "every week"
#   partitive  "of" can follow it
#   next       how a conjunct after it must start

% macro det(word, name, num, count=none, def="-", every="-", adverbial="-", agr=?a, partitive="-", case=?c,
    next=?z, article="-", weight=1)
Det[num=$num, next=$next, noun=?a, agr=$agr, case=$case, def=$def, every=$every, adverbial=$adverbial,
    partitive=$partitive, article=$article, sem=det($name, $count)] -> "$word" @$weight
% end

% macro quantity(word, name, num, count=none, def="-", weight=1)
@det $word($name, $num, $count, $def, partitive=?p, next=det, weight=$weight)
% end

# The weight is that of "some" before a singular noun, for which prose has "a".
% macro quantifiers(weight)
@det a(a, sg, article="+"), some(a, sg, weight=$weight), some(a, mass, weight=0.65),
    every(every, sg, def="+", every="+", adverbial="+", agr=sg),
    each(each, sg, def="+", every="+", adverbial="+", agr=sg, partitive=?p, weight=0.35),
    all(all, mass, def="+", weight=0.3),
    no(no, sg, case=nom, weight=0.95), no(no, sg, case=acc, weight=0.6), no(no, mass, case=nom, weight=0.95),
    no(no, mass, case=acc, weight=0.6), no(no, pl, weight=0.05), any(any, sg, weight=0.68),
    any(any, mass, weight=0.68), "not every"(not_every, sg, def="+", agr=sg, case=nom),
    "not all"(not_every, pl, def="+", partitive=?p, case=nom, weight=0.3)
@quantity some(a, pl, weight=0.65), any(any, pl, weight=0.66), all(all, pl, def="+", weight=0.3)
% end

# The grammar's lexicon supplies each Number.
% macro bound(word, meaning, weight=1)
Det[num=?n, agr=?n, -def, -every, -adverbial, sem=det(counted, $meaning(?c))] ->
    "$word" Number[num=?n, sem=?c] @$weight
% end

@bound "at least"(at_least), "at most"(at_most), exactly(exactly), "no more than"(at_most, 0.05)

% macro fused(word, det, noun, who, which, def="-", every="-", weight=1)
Nom[num=fused($det, $def, $every), agr=sg, sort=[who=$who, which=$which, person=$who, -time, -dated,
    takes=none],
    post=none, -open, -placed, sem=noun($noun, sg)] -> "$word" @$weight
% end

% macro indefinite(stem, det, def="-", every="-", weight=1, one="${stem}one")
@fused "$one"($det, person, "+", "-", $def, $every, $weight),
    "${stem}body"($det, person, "+", "-", $def, $every, 0.05),
    "${stem}thing"($det, thing, "-", "+", $def, $every, $weight)
% end

@indefinite every(every, "+", fused), some(a), any(any, weight=0.68), no(no, one="no one")
