# Nouns with their modifiers.
#
#   num     sg, pl or mass; mixed for joined nouns; top after a superlative; fused(det) for "everyone"
#   agr     the number that a verb after it has
#   sort    whether it takes "who" and "which"; is a person or a time; can be dated by a phrase of time; and
#           which complement it takes
#   pre     the first thing before the noun: none, a classifying adjective, or any other
#   post    the last thing after it: none, a phrase, a relative clause, or something that ends it
#   start   how it begins: with a name, a participle (doing or done), or otherwise plainly
#   edge    whether it ends in a clause, which takes any phrase that follows, and in a participle's: in
#           "is the dog sleeping here", that is the verb instead
#   open    an adjective can be put before it; room: a modifier can be put after it
#   front   "-" if it has an adjective of its own; back: likewise for what comes after the noun
#   placed  it ends in a phrase of place or time, which after "there is" belongs to the clause

% include "../common/nouns.rg"
@basic_nouns mass_noun(noun(?w, sg), noun(?w, pl))

% macro kind(class)
Kind[start=plain, sem=?w] -> $class[form=singular, -adjectival, sem=?w]
% end

% macro sort(class, who="-", which="+", person="-", time="-", dated="-", unit=$time, takes=none)
@head $class($who, $which, $person, $time, $dated, $unit, $takes)
@kind $class
% end

@kind noun, person_noun
@sort thing_noun, unit_noun(unit="+"), animal_noun(who="+"),
    group_noun(who="+"), event_noun(dated="+"), time_noun(time="+", dated="+"),
    goal_noun(dated="+", takes=to),
    infinitive_noun(takes=infinitive), clause_noun(takes=clause)

Kind[start=plain, sem=?w] -> mass_noun[-adjectival, sem=?w]
Kind[start=name, sem=?w] -> name[sem=?w] | thing_name[sem=?w] | place_name[sem=?w]

Noun[num=?n, sort=?t, start=plain, sem=?x] -> Head[num=?n, sort=?t, sem=?x]
compound: Noun[num=?n, sort=?t, start=?s, sem=compound(?k, ?x)] ->
    Kind[start=?s, sem=?k] Noun[num=?n, sort=?t, start=plain, sem=?x]

# Joined nouns can share an adjective if none but the first has its own, and likewise at the other end.
% macro nom_item(num, shared, item)
$item[conj=?c, share=[num=$shared, front=?f, back=?b], starts=[front=?e, back=?b, start=?s],
    next=[front=?f, back=?k],
    last=[agr=?a, sort=?t, post=?p, back=?k, placed=?d], sem=?x] ->
    Nom[num=$num, agr=?a, sort=?t, post=?p, start=?s, front=?e, back=?k, placed=?d, fits=?c, sem=?x]
% end

% macro number(num, agr)
Nom[num=$num, agr=$agr, sort=?t, pre=none, post=none, start=?s, -placed, sem=?x] ->
    Noun[num=$num, sort=?t, start=?s, sem=?x]

# Saying the noun again shows whose a relative clause is: "the key of the box (the key that is lost)".
Again[sem=again(?x, ?m)] -> "(" "the" Noun[num=$num, sort=?t, sem=?x] Relative[num=$agr, sort=?t, sem=?m] ")"
    | "(" "the" Noun[num=$num, sort=?t, sem=?x] PP[+noun, -state, host=?t, gi=no, go=no, sem=?m] ")" @0.1

@nom_item $num($num, Nom_item), $num(mixed, Nom_item), $num($num, Nom_last), $num(mixed, Nom_last)
% end

@number sg(sg), pl(pl), mass(sg)
@list Nom(Nom_last)

% macro joined_nouns(word, other, agr, shares, room, last)
Nom[num=?n, agr=$agr, sort=?t, pre=none, post=?p, start=?s, placed=?d, open=$shares, room=$room, -shares,
    -front, -back,
    fits=$other, sem=?x] ->
    Nom_list[conj=$word, share=[num=?n, front=$shares, back=$last], starts=[start=?s],
        last=[agr=?a, sort=?t, post=?p, back=$room, placed=?d], sem=?x]
% end

% macro nom_conjunction(word, other, agr)
@joined_nouns $word($other, $agr, "+", ?r, "+"), $word($other, $agr, "-", ?r, ?r)
% end

@nom_conjunction and(or, pl), or(and, ?a)

# What comes before the noun.

% macro before(label, modifier, pre, inner, start=plain, weight=1)
$label: Nom[num=?n, agr=?a, sort=?t, pre=$pre, post=?p, start=$start, placed=?d, room=?r, -front, back=?b,
    sem=mod(?x, ?m)] ->
    $modifier Nom[num=?n, agr=?a, sort=?t, pre=$inner, post=?p, placed=?d, +open, room=?r, back=?b,
        sem=?x] @$weight
% end

@before adjective(Attribute[-classifying, sem=?m], other, ?_),
    adjective(Attribute[+classifying, sem=?m], classifying, none),
    adjective(Attribute[+classifying, sem=?m], classifying, classifying),
    adjective(Attribute[+classifying, sem=?m], other, other, weight=0.03),
    adjective(Listed[sem=?m], other, other, weight=0.002),
    adjective(Listed[sem=?m], other, classifying, weight=0.002),
    naming(Tag[sem=?m], classifying, none, weight=0.05),
    participle(Participle[sort=?t, start=?s, sem=?m], other, ?_, ?s, 0.75)

Tag[sem=pp(called, name(?x))] -> Quoted[sem=?x]
Listed[sem=?a] -> AP[+simple, gi=no, go=no, sem=?a] ","
Participle[start=doing, sem=doing(?v)] -> intransitive_verb[form=ing, sem=?v]
Participle[sort=[+who], start=doing, sem=doing(?v)] -> transitive_verb[form=ing, sem=?v]
Participle[sort=[+who], start=doing, sem=doing(?v, something)] -> transitive_verb[form=ing, sem=?v] @0.03
Participle[start=done, sem=done(?v)] -> transitive_verb[form=participle, sem=?v]

comparative: Nom[num=?n, agr=?a, sort=?t, post=end, start=plain, -placed, -open, -room, -front, -back,
    sem=mod(?x, graded(?w, more, against(?y)))] ->
    Adjective[form=comparative, sem=?w] Nom[num=?n, agr=?a, sort=?t, post=none, +open, sem=?x]
    "than" Compared[sem=?y] @0.9

superlative: Nom[num=top, agr=?a, sort=?t, post=?p, -placed, -open, -room, sem=mod(?x, ?m)] ->
    Superlative[sem=?m] Whole[-top, agr=?a, sort=?t, post=?p, sem=?x]

# What can follow "the" or a possessive. `top` marks what can follow nothing else.
% macro whole(num, top="-")
Whole[top=$top, agr=?a, sort=?t, post=?p, edge=?l, sem=?x] ->
    Nom[num=$num, agr=?a, sort=?t, post=?p, edge=?l, sem=?x]
% end

@whole sg, pl, mass, mixed("+"), top("+")

# What comes after it.

% macro after(label, modifier, post, inner, edge=[+clause], follows=[-clause], placed="-", weight=1)
$label: Nom[num=?n, agr=?a, sort=?t, pre=?b, post=$post, edge=$edge, start=?s, placed=$placed, -open,
    front=?f, -back, sem=mod(?x, ?m)] ->
    Nom[num=?n, agr=?a, sort=?t, pre=?b, post=$inner, edge=$follows, start=?s, +room, front=?f, sem=?x]
    $modifier @$weight
% end

% macro after_phrases(label, modifier, post, weight=1)
@after $label($modifier, $post, none, [+clause, participle=?l], weight=$weight),
    $label($modifier, $post, phrase, [+clause, participle=?l], weight=$weight)
% end

@after noun-pp(PP[+noun, placed=?d, host=?t, edge=?e, gi=no, go=no, sem=?m], phrase, none, ?e, placed=?d),
    noun-pp(PP[+noun, -first, placed=?d, host=?t, edge=?e, gi=no, go=no, sem=?m], phrase, phrase, ?e,
        placed=?d),
    naming(Called[sem=?m], phrase, none, ?e),
    joined-relative(AndRelative[num=?a, sort=?t, sem=?m], relative, relative, follows=?e, weight=0.6),
    stacked-relative(Stacked[num=?a, sort=?t, sem=?m], end, relative, follows=?e, weight=0.01),
    stacked-relative(Relative[num=?a, sort=?t, -aside, sem=?m], end, end, follows=?e, weight=0.02),
    repetition(Again[sem=?m], end, ?_, follows=?e, weight=0.1)
@after_phrases relative(Relative[num=?a, sort=?t, sem=?m], relative, 0.7),
    reduced-relative(Reduced[sort=?t, participle=?l, sem=?m], end, 0.75),
    noun-complement(Complement[sort=?t, sem=?m], end)

Called[sem=pp(called, name(?x))] -> Quoted[sem=?x] | "called" Name[sem=?x] @0.5 | "named" Name[sem=?x] @0.05
AndRelative[num=?n, sort=?t, sem=?m] -> "and" Relative[num=?n, sort=?t, sem=?m]
Stacked[num=?n, sort=?t, sem=stacked(?m)] -> Relative[num=?n, sort=?t, sem=?m]
Complement[sort=[takes=infinitive], sem=clausal(aiming, ?s)] ->
    Infinitive[form=infinitive, gi=no, go=no, sem=?s]
Complement[sort=[takes=clause], sem=clausal(saying, ?s)] -> "that" Embedded[gi=no, go=no, sem=?s]
    | "(" "namely that" Embedded[gi=no, go=no, sem=?s] ")" @0.1
