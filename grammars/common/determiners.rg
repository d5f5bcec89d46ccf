# The articles and the plain quantifiers: det(name, count). quantifiers.rg says what each name stands for.
#
#   num        the number of its noun: sg, pl or mass; or fused(name, def, every) for "everyone"
#   agr        the number of the verb, which is the `noun`'s own unless the determiner sets it
#   name       the name in its form
#   article    it is "a"
#   counts     it has a number in it
#   def        it is definite, so it cannot follow "there is"
#   every      it is "every" or "each"
#   adverbial  with a noun of time it says when: "every week"
#   partitive  "of" can follow it
#   next       how a conjunct after it must start

% macro det(word, name, num, count=none, def="-", every="-", adverbial="-", agr=?a, partitive="-", case=?c,
    next=?z, article="-", weight=1, form=det($name, $count))
Det[num=$num, next=$next, noun=?a, agr=$agr, case=$case, def=$def, every=$every, adverbial=$adverbial,
    partitive=$partitive, article=$article, name=?d=$name, sem=$form] -> "$word" @$weight
% end

% macro quantity(word, name, num, count=none, def="-", weight=1, form=det($name, $count))
@det $word($name, $num, $count, $def, partitive=?p, next=det, weight=$weight, form=$form)
% end

# `weight` is that of "some" before a singular noun, for which prose has "a". `f` is the form of a determiner
# whose name is ?d.
% macro quantifiers(weight, f)
@det a(a, sg, article="+", form=$f), some(a, sg, weight=$weight, form=$f),
    some(a, mass, weight=0.65, form=$f),
    every(every, sg, def="+", every="+", adverbial="+", agr=sg, form=$f),
    each(each, sg, def="+", every="+", adverbial="+", agr=sg, partitive=?p, weight=0.35, form=$f),
    all(all, mass, def="+", weight=0.3, form=$f),
    no(no, sg, case=nom, weight=0.95, form=$f), no(no, sg, case=acc, weight=0.6, form=$f),
    no(no, mass, case=nom, weight=0.95, form=$f), no(no, mass, case=acc, weight=0.6, form=$f),
    no(no, pl, weight=0.05, form=$f), any(any, sg, weight=0.68, form=$f),
    any(any, mass, weight=0.68, form=$f),
    "not every"(not_every, sg, def="+", agr=sg, case=nom, form=$f),
    "not all"(not_every, pl, def="+", partitive=?p, case=nom, weight=0.3, form=$f)
@quantity some(a, pl, weight=0.65, form=$f), any(any, pl, weight=0.66, form=$f),
    all(all, pl, def="+", weight=0.3, form=$f)
% end

# The grammar's lexicon supplies each Number.
% macro bound(word, meaning, weight=1)
Det[num=?n, agr=?n, -def, -every, -adverbial, +counts, sem=det(counted, $meaning(?c))] ->
    "$word" Number[num=?n, sem=?c] @$weight
% end

@bound "at least"(at_least), "at most"(at_most), exactly(exactly), "no more than"(at_most, 0.05)

% macro fused(word, det, noun, who, which, def="-", every="-", weight=1, form=noun($noun, sg))
Nom[num=fused($det, $def, $every), agr=sg, sort=[who=$who, which=$which, person=$who, -time, -dated,
    takes=none], post=none, -open, -placed, name=?d=$det, noun=?h=$noun, sem=$form] -> "$word" @$weight
% end

% macro indefinite(stem, det, form, def="-", every="-", weight=1, one="${stem}one")
@fused "$one"($det, person, "+", "-", $def, $every, $weight, $form),
    "${stem}body"($det, person, "+", "-", $def, $every, 0.05, $form),
    "${stem}thing"($det, thing, "-", "+", $def, $every, $weight, $form)
% end

# `form` is that of a word whose determiner is ?d, and whose noun ?h is person or thing.
# `none` spells "no one".
% macro indefinites(none, form)
@indefinite every(every, $form, "+", fused), some(a, $form), any(any, $form, weight=0.68),
    no(no, $form, one="$none")
% end
