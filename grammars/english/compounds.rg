# What can stand before a noun, beyond adjectives and the plain chain of "user file system".
#
# A Qualifier is a noun, with its own modifiers, that says what kind of thing the next noun is. A `plain` one
# is a chain itself, so it counts only before a noun that already has something before it: "user [file
# system]".

% macro qualifier_outside(plain, inner, weight)
qualifier: Nom[num=?n, agr=?a, sort=?t, pre=$inner, post=none, start=?s, -placed, -front,
    sem=mod(?x, qualifying(?m))] ->
    Qualifier[plain=$plain, start=?s, sem=?m] Nom[num=?n, agr=?a, sort=?t, pre=$inner, post=none, +open,
        sem=?x] @$weight
% end

qualifier: Nom[num=?n, agr=?a, sort=?t, pre=classifying, post=none, start=?s, -placed, -front,
    sem=mod(?x, qualifying(?m))] ->
    Qualifier[-plain, start=?s, sem=?m] Nom[num=?n, agr=?a, sort=?t=[-functional], pre=none, post=none, +open,
    sem=?x]
@qualifier_outside "+"(classifying, 0.02), "+"(other, 0.004), "-"(classifying, 0.2), "-"(other, 0.05)

# "Disposal regulations and requirements" may both be about disposal.
% macro shared_kind(word, other, agr)
compound: Nom[num=?n, agr=$agr, sort=?t, pre=none, post=none, start=?s, -placed, -front, -back, -shares,
    fits=$other, sem=?x] -> Kindred[conj=$word, num=?n, agr=?a, sort=?t, start=?s, sem=?x] @0.5
% end

@shared_kind and(or, pl), or(and, ?a)
Kindred[conj=?c, num=?n, agr=?a, sort=?t, start=?s, sem=compound(?k, ?x)] ->
    Kind[start=?s, sem=?k] Nom_list[conj=?c, share=[num=?n, +front, +back], starts=[+front, start=plain],
        last=[agr=?a, sort=?t, post=none], sem=?x]
    | Kind[start=?s, sem=?k] Kindred[conj=?c, num=?n, agr=?a, sort=?t, start=plain, sem=?x]

Qualifier[+plain, start=?s, sem=noun(?w, sg)] -> Kind[start=?s, sem=?w]
Qualifier[-plain, start=plain, sem=?x] -> Head[num=pl, sem=?x] @0.1
Qualifier[-plain, start=?s, sem=?x] -> Compound[num=pl, start=?s, sem=?x] @0.1
Qualifier[-plain, start=doing, sem=?x] -> Act_noun[sem=?x] @0.4
Qualifier[-plain, start=name, sem=noun(named(?x), sg)] -> Designation[sem=?x] @0.1
Designation[sem=?x] -> Numbered[sem=?x] | Amount[sem=?x] | month_name[sem=?x]
    | day_name[sem=?x]

# "A 10 second period", "the 404 response". Before a plural, a number counts.
Qualifier[-plain, start=plain, sem=mod(?x, pp(numbering, name(?n)))] ->
    Number[num=pl, sem=?n] Unit_noun[sem=?x] @0.1
Unit_noun[sem=noun(?w, sg)] -> Unit[num=sg, sem=?w]
qualifier: Nom[num=sg, agr=sg, sort=?t, pre=classifying, post=none, start=plain, -placed, -front,
    sem=mod(?x, qualifying(noun(named(?n), sg)))] ->
    Number[num=pl, +digits, sem=?n] Nom[num=sg, sort=?t=[-unit], post=none, +open, sem=?x] @0.01

% macro qualifiers(num)
Qualifier[+plain, start=?s, sem=?x] -> Compound[num=$num, start=?s, sem=?x]
# "Long term storage", "heating or cooling unit".
Qualifier[-plain, start=?s, sem=?x] ->
    Nom[num=$num, sort=[-adjectival], pre=other, post=none, start=?s, +shares, sem=?x] @0.03
    | Nom[num=$num, sort=[-adjectival], pre=classifying, post=none, start=?s, +shares, sem=?x] @0.03
% end

@qualifiers sg, mass
Qualifier[-plain, start=?s, sem=?x] -> Kind_list[starts=[start=?s], sem=?x] @0.15
Kind_item[starts=[start=?s], sem=?x] ->
    Qualifier[+plain, start=?s, sem=?x] | Qualifier[-plain, start=?s, sem=?x] @0.25
Kind_item[starts=[start=name], sem=noun(named(?x), sg)] -> Quoted[sem=?x] @0.3
@list Kind

% macro compounds(num, agr)
Compound[num=$num, sort=?t, start=?s, sem=compound(?k, ?x)] ->
    Kind[start=?s, sem=?k] Noun[num=$num, sort=?t, start=plain, sem=?x]
qualifier: Nom[num=$num, agr=$agr, sort=?t, pre=classifying, post=none, start=?s, -placed, -front,
    sem=mod(?x, qualifying(?m))] ->
    Qualifier[+plain, start=?s, sem=?m] Compound[num=$num, sort=?t, sem=?x] @0.02

# Hyphens show the bracketing: "user-file system", "user file-system".
hyphen: Nom[num=$num, agr=$agr, sort=?t, pre=none, post=none, start=?s, -placed, sem=?x] ->
    Hyphened[num=$num, sort=?t, start=?s, sem=?x]
qualifier: Nom[num=$num, agr=$agr, sort=?t, pre=classifying, post=none, start=?s, -placed, -front,
    sem=mod(?x, qualifying(?m))] ->
    Qualifier[+plain, start=?s, sem=?m] Hyphened[num=$num, sort=?t, sem=?x] @0.02
% end

@compounds sg(sg), pl(pl), mass(sg)
Hyphened[num=?n, sort=?t, start=?s, sem=compound(?k, ?x)] ->
    Kind[start=?s, sem=?k] "-" Noun[num=?n, sort=?t, start=plain, sem=?x] @0.3
    | Kind[start=?s, sem=?k] "-" Hyphened[num=?n, sort=?t, sem=?x] @0.3
Qualifier[+plain, start=?s, sem=compound(?k, noun(?w, sg))] -> Kind[start=?s, sem=?k] "-" Kind[sem=?w] @0.3
Qualifier[-plain, start=?s, sem=compound(?k, ?x)] ->
    Kind[start=?s, sem=?k] "-" Head[sort=[+adjectival], sem=?x] @0.3
Qualifier[-plain, start=plain, sem=?x] -> Tied[sem=?x] @0.3
State[+closed, gi=?g, go=?g, sem=qualifying(?x)] -> Tied[sem=?x] @0.3
Tied[sem=mod(?x, graded(?a, none, none))] -> Describing[sem=?a] "-" Noun[sem=?x]
Tied[sem=mod(?x, qualifying(?k))] -> Act_noun[sem=?k] "-" Head[sem=?x]
    | Head[num=pl, sem=?k] "-" Head[sem=?x]
# "A long-term-storage device", "a disk-free-space check".
Qualifier[-plain, start=plain, sem=mod(?x, qualifying(?k))] ->
    Tied[sem=?k] "-" Head[num=sg, sem=?x] @0.1 | Tied[sem=?k] "-" Head[num=mass, sem=?x] @0.1
Qualifier[-plain, start=?s, sem=mod(?x, qualifying(noun(?k, sg)))] ->
    Kind[start=?s, sem=?k] "-" Tied[sem=?x] @0.1
Describing[sem=?a] -> Adjective[form=base, sem=?a] | Rank[sem=?a] | attributive_adjective[form=base, sem=?a]

% macro tied(num, agr)
hyphen: Nom[num=$num, agr=$agr, sort=?t, pre=classifying, post=none, start=plain, -placed, sem=mod(?x, ?m)] ->
    Tying[sem=?m] "-" Noun[num=$num, sort=?t, sem=?x] @0.005
% end

@tied sg(sg), pl(pl), mass(sg)
Tying[sem=graded(?a, none, none)] -> Describing[sem=?a]
Tying[sem=qualifying(?k)] -> Act_noun[sem=?k] | Head[num=pl, sem=?k]

# A verb's "-ing" form is a noun, unless the word is listed as one: "the logging of errors", "error handling".
Act_noun[sem=noun(act(?v), sg)] -> transitive_verb[form=ing, -nominal, sem=?v]
    | state_verb[form=ing, -nominal, sem=?v] | ditransitive_verb[form=ing, -nominal, sem=?v]
action: Noun[num=mass, sort=[-who, +which, -person, -time, +dated, -unit, -adjectival, takes=none],
    start=doing, sem=?x] -> Act_noun[sem=?x] @0.2
compound: Noun[num=mass, sort=[-who, +which, -person, -time, +dated, -unit, -adjectival, takes=none],
    start=?s, sem=compound(?k, ?x)] -> Kind[start=?s, sem=?k] Act_noun[sem=?x] @0.2

# A name or a piece of code after a determiner: "a `Span`", "the Gemini", "the project Kanban".
named-noun: Nom[num=sg, agr=sg, sort=[-who, +which, -person, -time, -dated, -unit, takes=none], pre=none,
    post=none, start=quoted, -placed, sem=noun(named(?x), sg)] -> Proper[sem=?x] @0.2
DP[num=pl, sort=[-person, -time], start=det, +def, -every, -adverbial, post=none,
    sem=np(det(?d, none), noun(named(?x), pl))] -> Plural_demonstrative[sem=?d] Quoted[sem=?x] @0.1
Plural_demonstrative[sem=this] -> "these"
Plural_demonstrative[sem=that] -> "those"
Proper[sem=?x] -> Quoted[sem=?x] | name[sem=?x] @0.5 | place_name[sem=?x] @0.3
@before naming(Tag[sem=?m], classifying, classifying, weight=0.02),
    naming(Tag[sem=?m], other, other, weight=0.01)
Called[sem=pp(called, name(?x))] -> name[sem=?x] @0.02 | thing_name[sem=?x] @0.005

# Labels: "RFC 7234", "Linux 2.6", "sections 3 and 4".
Label[sem=?w] -> thing_name[sem=?w] @0.5 | name[sem=?w] @0.5 | mass_noun[sem=?w] @0.1
    | time_noun[form=singular, sem=?w] @0.1 | clause_noun[form=singular, sem=?w]
    | kind_noun[form=singular, sem=?w]
Numbered[sem=numbered(?w, ?n)] -> Label[sem=?w] Number[-digits, sem=?n] @0.002
Called[sem=pp(numbered, ?x)] -> Index_list[sem=?x] @0.1
Called[sem=pp(called, name(?x))] -> Number[+digits, sem=?x] @0.002
Index_item[sem=name(?x)] -> Number[+digits, sem=?x] | Quoted[sem=?x]
@list Index

# Participles with a word before them: "newly created", "user defined", "service specific".
Participle[start=plain, sem=done(?v, ?a)] -> Manner[sem=?a] Past[sem=?v]
Participle[start=done, sem=done(?v)] -> Other_past[sem=?v] @0.5
Past[sem=?v] -> transitive_verb[form=participle, sem=?v] | Other_past[sem=?v]
Other_past[sem=?v] -> state_verb[form=participle, sem=?v] | ditransitive_verb[form=participle, sem=?v]
    | phrasal_verb[form=participle, sem=?v] | clause_verb[form=participle, sem=?v]
    | causing_verb[form=participle, sem=?v] | placing_verb[form=participle, sem=?v]
Participle[start=doing, sem=doing(?v)] -> middle_verb[form=ing, sem=?v] @0.3
Participle[start=plain, sem=?m] -> Participle_list[sem=?m] @0.2
Participle_item[sem=?m] -> Participle[sem=?m]
Participle_item[sem=?m] -> AP[+simple, gi=no, go=no, sem=?m] @0.3
@list Participle
Manner[sem=graded(?a, none, none)] -> Adverb[sem=?a] @0.5
Manner[sem=pp(respecting, np(det(bare, none), noun(?k, sg)))] -> Kind[sem=?k] @0.1
Adverb[sem=?a] -> adverb[form=base, sem=?a] | frequency_adverb[form=base, sem=?a]
    | time_adverb[form=base, sem=?a]
    | degree_adverb[form=base, sem=?a] | medial_adverb[form=base, sem=?a] @0.3
Adverb[+flat, sem=?a] -> flat_adverb[form=base, sem=?a]

Attribute[-classifying, sem=graded(?a, ?d, none)] ->
    Adverb[-flat, sem=?d] Adjective[form=base, sem=?a] @0.3
Attribute[+classifying, sem=?a] -> Specific[sem=?a] @0.02
State[+closed, gi=?g, go=?g, sem=?a] -> Specific[sem=?a] @0.01
Specific[sem=graded(?a, none, object(np(det(bare, none), noun(?k, sg))))] ->
    Kind[sem=?k] prepositional_adjective[form=base, sem=?a]
Attribute[-classifying, sem=graded(?a, most, none)] -> Adjective[form=superlative, sem=?a] @0.005
@before adjective(Listed[sem=?m], other, none, weight=0.0005)
Listed[sem=?m] -> Participle[start=done, sem=?m] "," @0.5

# "The CPU's and the Contractor's", "its own", "a user's".
Possessor[person=?w, sem=?x] -> Dropped[sort=[person=?w], post=none, sem=?x] @0.02

# "The most widely used format", "functional and design requirements", "`TraceFlags` contain".
Superlative[sem=done(?v, graded(?a, most, none))] -> "most" adverb[form=base, sem=?a] Past[sem=?v]
    | "most" frequency_adverb[form=base, sem=?a] Past[sem=?v]
    | "most" degree_adverb[form=base, sem=?a] Past[sem=?v]
Participle_item[sem=qualifying(noun(?w, sg))] -> Kind[sem=?w] @0.02
Subject[num=pl, subj=ref(other, "-"), lead=plain, sem=name(?x)] -> Quoted[sem=?x] @0.01
    | thing_name[sem=?x] @0.005

# "Type C3 of the data": a label leaves room for "of".
noun-pp: Nom[num=?n, agr=?a, sort=?t, pre=?b, post=phrase, edge=?e, start=?s, -placed, -open, front=?f, -back,
    sem=mod(mod(?x, ?c), ?m)] ->
    Nom[num=?n, agr=?a, sort=?t, pre=?b, post=none, start=?s, +room, front=?f, sem=?x] Called[sem=?c]
    PP[+noun, -verb, +first, host=?t, edge=?e, -placed, gi=no, go=no, sem=?m] @0.1
Possessor[sem=coord(?c, ?x, ?y)] -> Possessor[sem=?x] "'s" Marked[word=?c] Possessor[sem=?y] @0.05
DP[num=sg, sort=[-person, -time], start=det, -def, -every, -adverbial, post=end,
    sem=np(det(a, none), noun(named(?n), sg))] -> "a" Number[+digits, sem=?n] @0.01
Attribute[-classifying, sem=graded(?a, none, object(?x))] ->
    Adjective[form=base, sem=?a] "(" Apposed_name[sem=?x] ")" @0.02
Definite[sem=poss(belonging_to, coord(or, name(he), name(she)))] -> "his or her"
