# What else can stand before a noun.
% lenient

# "The configure script", "a three axis set", "the system to printer interface", "a line of sight flight",
# "the RFC 7234 rules".
Kind[start=plain, sem=?w] -> attributive_noun[form=singular, sem=?w]
qualifier: Nom[num=?n=sg, agr=sg, sort=?t, pre=classifying, post=none, start=plain, -placed, -front,
    sem=mod(?x, qualifying(mod(?u, pp(numbering, name(?c)))))] ->
    Number[num=pl, sem=?c] Head[num=sg, sem=?u] Nom[num=?n, sort=?t, post=none, +open, sem=?x] @0.005
Qualifier[-plain, start=?s, sem=mod(?x, pp(?p, np(det(bare, none), ?y)))] ->
    Qualifier[+plain, start=?s, sem=?x] Binding[sem=?p] Qualifier[+plain, sem=?y] @0.0005
Binding[sem=to] -> "to"
Binding[sem=of] -> "of"
Qualifier[-plain, start=?s, sem=mod(?x, pp(called, name(?n)))] ->
    Qualifier[+plain, start=?s, sem=?x] Number[+digits, sem=?n] @0.001

# "On board equipment".
Attribute[+classifying, sem=pp(?p, np(det(bare, none), ?x))] -> Locative[sem=?p] Head[num=sg, sem=?x] @0.0005

% macro locative(word, meaning=$word)
Locative[sem=$meaning] -> "$word"
% end

@locative on, off, in, per, "out of"(out_of)

# "The enclosing scope", "the most recently added one", "the correct functioning".
Participle_item[sem=qualifying(noun(named(?x), sg))] -> Quoted[sem=?x] @0.01
Participle[start=doing, sem=doing(?v)] -> transitive_verb[form=ing, sem=?v] @0.002
Participle[start=plain, sem=done(?v, ?a)] -> Graded_manner[sem=?a] Past[sem=?v]
Graded_manner[sem=graded(?a, ?d, none)] -> Intensifier[sem=?d] Adverb[sem=?a] @0.05
Intensifier[sem=more] -> "more"
Intensifier[sem=most] -> "most"
Intensifier[sem=less] -> "less"
Intensifier[sem=?d] -> degree_adverb[form=base, sem=?d]
Act_noun[sem=noun(act(?v), sg)] -> intransitive_verb[form=ing, -nominal, sem=?v] @0.05
Superlative[sem=graded(?a, ranking(?d), none)] -> "most" Adverb[sem=?d] Adjective[form=base, sem=?a] @0.05

# Words that are otherwise parts of determiners: "the particular kernel", "a single, unique name".
Attribute[-classifying, sem=graded(?a, none, none)] -> Determining[sem=?a] @0.002

% macro determining(word)
Determining[sem=$word] -> "$word"
% end

@determining particular, single, various, multiple, certain, many, few, very, only, such
Attribute_item[sem=graded(?a, none, none)] -> Determining[sem=?a] @0.01
Listed[sem=graded(single, none, none)] -> "single" ","

# "An as needed basis", "an otherwise valid file", "the `a` and `b` pair".
Attribute[-classifying, sem=pp(as, doing(?s))] -> "as" Being_done[sem=?s] @0.01
Attribute[-classifying, sem=graded(?a, otherwise, none)] -> "otherwise" Adjective[form=base, sem=?a]
Tag[sem=pp(called, ?x)] -> Index_list[sem=?x] @0.05

# A noun before an adjective or a participle: "is user definable", "is table driven".
Respecting[sem=graded(?a, none, object(np(det(bare, none), ?x)))] ->
    Qualifier[sem=?x] Adjective[form=base, sem=?a]
State[+closed, gi=?g, go=?g, sem=?a] -> Respecting[sem=?a] @0.001
VP[form=passive, subj=ref(?j, ?w), takes=t("+", "+", "-"), gi=?g, go=?g,
    sem=mod(v(?v, raised, none, none), pp(respecting, np(det(bare, none), ?x)))] ->
    Qualifier[+plain, sem=?x] Past[sem=?v] @0.0005
