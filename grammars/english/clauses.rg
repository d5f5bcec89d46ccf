# Clauses.
#
#   mood   tell, ask (the auxiliary comes first), wh or order
#   loose  it is joined at a comma, so it is part of no other clause; by: the conjunction there
#   subj   what the subject is: there(num), it (for a clause that comes later), or ref(kind, person),
#          where kind is they, what(num) or other
#   lead   how the clause begins: with there, a bare noun, an infinitive or a fronted phrase, or plainly

clause: S[mood=tell, lead=?l, -loose, gi=?i, go=?o, sem=clause(?s, ?f)] ->
    Subject[num=?n, subj=?k, lead=?l, sem=?s] Fin[num=?n, subj=?k, -order, gi=?i, go=?o, sem=?f]
imperative: S[mood=order, lead=plain, -loose, fits=none, gi=no, go=no, sem=clause(name(you), ?f)] ->
    Fin[+order, subj=ref(other, ?w), gi=no, go=no, sem=?f]

inversion: S[mood=ask, lead=?l, -loose, gi=?i, go=?o, sem=clause(?s, fin(?t, yes, ?v))] ->
    Aux[num=?n, takes=?a, participle=?p, +whole, sem=?t]
    Subject[num=?n, subj=?k, lead=?l, participle=?p, sem=?s] Rest[takes=?a, subj=?k, gi=?i, go=?o, sem=?v]
inversion: S[mood=ask, lead=?l, -loose, gi=?i, go=?o, sem=clause(?s, fin(?t, no, ?v))] ->
    Aux[num=?n, takes=?a, participle=?p, +contracts, sem=?t] "n't"
    Subject[num=?n, subj=?k, lead=?l, participle=?p, sem=?s]
        Rest[takes=?a, subj=?k, gi=?i, go=?o, sem=?v]
    | Aux[num=?n, takes=?a, participle=?p, +whole, sem=?t]
        Subject[num=?n, subj=?k, lead=?l, participle=?p, sem=?s] "not"
        Rest[takes=?a, subj=?k, gi=?i, go=?o, sem=?v] @0.5

Subject[num=?n, subj=ref(other, ?w), lead=plain, participle=?p, sem=?s] ->
    NP[num=?n, case=nom, edge=[participle=?p], sort=[person=?w], start=det, sem=?s]
Subject[num=?n, subj=ref(other, ?w), lead=bare, participle=?p, sem=?s] ->
    NP[num=?n, case=nom, edge=[participle=?p], sort=[person=?w], start=bare(?_), sem=?s]
Subject[num=sg, subj=ref(other, ?w), lead=bare, sem=?s] -> Gerund[sem=?s] @0.3
Subject[num=sg, subj=ref(other, ?w), lead=infinitive, sem=doing(?s)] ->
    Infinitive[form=gerund, gi=no, go=no, sem=?s] @0.03
Subject[num=sg, subj=ref(other, "-"), lead=bare, sem=fact(?s)] -> "that" Embedded[gi=no, go=no, sem=?s] @0.03
Subject[num=pl, subj=ref(they, ?w), lead=plain, sem=name(they)] -> "they"
Subject[num=?n, subj=there(?n), lead=there, sem=dummy] -> "there"
Subject[num=sg, subj=it, lead=plain, sem=dummy] -> "it"

# A fronted phrase belongs to the clause that follows, and its quantifier has the widest scope.
fronting: S[mood=?m, lead=fronted, loose=?l, by=?b, fits=none, gi=no, go=no, sem=front(?a, ?s)] ->
    Fronted[-every, sem=?a] "," S[mood=?m, loose=?l, by=?b, gi=no, go=no, sem=?s] @0.6
    | Fronted[+every, sem=?a] "," S[mood=?m, lead=there, loose=?l="-", gi=no, go=no, sem=?s] @0.7
    | Fronted[+every, sem=?a] "," S[mood=?m, loose=?l, by=?b, gi=no, go=no, sem=?s] @0.2
    | Fronted[every=fused, sem=?a] "," S[mood=?m, loose=?l, by=?b, gi=no, go=no, sem=?s] @0.1
    | Fronted[+short, mood=?m, sem=?a] S[mood=?m, lead=plain, loose=?l="-", gi=no, go=no, sem=?s] @0.01
    | Fronted[+short, sem=?a] S[mood=?m, lead=there, loose=?l="-", gi=no, go=no, sem=?s] @0.01

denial: S[mood=tell, lead=plain, -loose, fits=none, gi=no, go=no, sem=deny(?s)] ->
    "it is not the case that" S[mood=tell, -loose, gi=no, go=no, sem=?s] @0.1

# Subordinate clauses.
subordinate-last: S[mood=?m, lead=?l, -loose, gi=no, go=no, sem=sub(?c, ?a, ?s)] ->
    S[mood=?m, lead=?l, -loose, gi=no, go=no, sem=?s] Subordinator[sem=?c] Embedded[gi=no, go=no, sem=?a] @0.9
subordinate-last: S[mood=?m, lead=?l, +loose, by=other, gi=no, go=no, sem=sub(?c, ?a, ?s)] ->
    S[mood=?m, lead=?l, -loose, gi=no, go=no, sem=?s] "," Subordinator[sem=?c]
    Embedded[gi=no, go=no, sem=?a] @0.02
subordinate-first: S[mood=?m, lead=fronted, loose=?l, by=?b, fits=none, gi=no, go=no, sem=sub(?c, ?a, ?s)] ->
    Subordinator[+early, sem=?c] Embedded[gi=no, go=no, sem=?a] ","
    S[mood=?m, loose=?l, by=?b, gi=no, go=no, sem=?s]
    | Subordinator[-early, sem=?c] Embedded[gi=no, go=no, sem=?a] ","
        S[mood=?m, loose=?l, by=?b, gi=no, go=no, sem=?s] @0.6
    | Subordinator[sem=?c] Embedded[gi=no, go=no, sem=?a]
        S[mood=?m, lead=plain, loose=?l="-", gi=no, go=no, sem=?s] @0.02

if-then: S[mood=?m, lead=fronted, loose=?l, by=?b, fits=none, gi=no, go=no, sem=sub(if, ?a, ?s)] ->
    "if" Embedded[gi=no, go=no, sem=?a] "," "then" S[mood=?m, loose=?l, by=?b, gi=no, go=no, sem=?s] @0.05
    | "if" Embedded[gi=no, go=no, sem=?a] "then" S[mood=?m, loose=?l, by=?b, gi=no, go=no, sem=?s] @0.01

% macro subordinator(word, meaning=$word, early="-")
Subordinator[early=$early, sem=$meaning] -> "$word"
Repeated[word=$meaning] -> "$word"
% end

@subordinator if(early="+"), although(early="+"), when, whenever, because, unless, until, before, after,
    while, since,
    once, "as soon as"(as_soon_as), "even if"(even_if), "so that"(so_that), "as long as"(as_long_as),
    "only if"(only_if), "only when"(only_when), "if and only if"(iff), "provided that"(provided),
    "in case"(in_case), whereas, wherever
Subordinator[+early, sem=although] -> "though" @0.02 | "even though" @0.02

Embedded[gi=?i, go=?o, sem=?s] -> S[mood=tell, -loose, gi=?i, go=?o, sem=?s]

# Coordination. A comma before the conjunction joins the outermost clauses.
@list S(S_last)
% macro s_item(item)
$item[conj=?c, share=[mood=?m, gi=?i, go=?o], starts=?l, sem=?s] ->
    S[mood=?m, lead=?l, -loose, fits=?c, gi=?i, go=?o, sem=?s]
% end

@s_item S_item, S_last
@marked S(either, or)

% macro conjunction(word, other)
S[mood=?m, lead=?l, -loose, fits=$other, gi=?i, go=?o, sem=?s] ->
    S_list[conj=$word, share=[mood=?m, gi=?i, go=?o], starts=?l, sem=?s] @0.5
% end

@conjunction and(or), or(and)

% macro loose(word, other, meaning=$word, weight=0.6)
loose-coordination: S[mood=?m, +loose, by=$meaning, gi=no, go=no, sem=coord($meaning, ?a, ?b)] ->
    S[mood=?m, gi=no, go=no, sem=?a] "," "$word" S[mood=?m, -loose, gi=no, go=no, sem=?b] @$weight
    | S[mood=?m, -loose, gi=no, go=no, sem=?a] "," "$word"
        S[mood=?m, +loose, by=$other, gi=no, go=no, sem=?b] @0.05
% end

@loose and(or), or(and), but(?any), so(?any), "and then"(?any, then), then(none, weight=0.05)
S[mood=?m, +loose, by=other, gi=no, go=no, sem=coord(and, ?a, ?b)] ->
    S[mood=?m, gi=no, go=no, sem=?a] ";" S[mood=?m, -loose, gi=no, go=no, sem=?b] @0.001
S[mood=tell, +loose, by=or, gi=no, go=no, sem=coord(or, ?a, ?b)] ->
    "either" Embedded[gi=no, go=no, sem=?a] "," "or" Embedded[gi=no, go=no, sem=?b] @0.65
S[mood=tell, lead=?l, -loose, fits=none, gi=no, go=no, sem=coord(but, ?a, ?b)] ->
    S[mood=tell, lead=?l, -loose, fits=but, gi=no, go=no, sem=?a] "but"
    S[mood=tell, -loose, fits=but, gi=no, go=no, sem=?b] @0.04

# Questions that ask for a phrase, directly (ask) or as a complement (tell).
wh-question: S[mood=wh, lead=plain, -loose, gi=no, go=no, sem=?q] -> Wh[mood=ask, sem=?q]

Wh[lone=?l, sem=wh(?w, ?s)] ->
    WhNP[num=?n, case=nom, kind=?k, lone=?l, sem=?w] Subjectless[num=?n, kind=?k, sem=?s]
Wh[mood=?m, lone=?l, sem=wh(?w, ?s)] ->
    WhPhrase[gap=?g, lone=?l, sem=?w] S[mood=?m=tell, -loose, gi=?g, go=no, sem=?s]
    | WhPhrase[gap=?g, sem=?w] S[mood=?m=ask, -loose, fits=question, gi=?g, go=no, sem=?s]
Wh[mood=tell, lone=?l, sem=wh(?w, ?s)] ->
    WhPhrase[gap=?g, lone=?l, sem=?w] Infinitive[form=infinitive, gi=?g, go=no, sem=?s]

WhPhrase[gap=np, lone=?l, sem=?w] -> WhNP[case=acc, lone=?l, sem=?w]
WhPhrase[gap=subject(?n), lone=?l, sem=?w] -> WhNP[num=?n, case=nom, lone=?l, sem=?w]
WhPhrase[gap=dative, sem=?w] -> "to" WhNP[case=acc, sem=?w] @0.8
WhPhrase[gap=state, sem=np(det(how, none), noun(?a, sg))] -> "how" Adjective[form=base, sem=?a]
WhPhrase[gap=pp(?p, ?n), sem=?w] -> Piped[prep=?p, need=?n] WhNP[case=acc, sem=?w] @0.8

% macro wh_adverb(word, preposition, noun, need)
WhPhrase[gap=pp($preposition, $need), sem=np(det(which, none), noun($noun, sg))] -> "$word"
% end

@wh_adverb where(at, place, place), when(at, time, time), why(for, reason, time), how(in, way, manner)

% macro piped(word, need=place)
Piped[prep=$word, need=$need] -> "$word"
% end

@piped at, by, for, from, in, into, near, on, through, to, under, with, about(topic), during(time)

Subjectless[num=?n, kind=?k, sem=clause(gap, ?f)] ->
    Fin[num=?n, subj=ref(?k, ?w), -order, gi=no, go=no, sem=?f]

# Clauses with no subject of their own.
Infinitive[form=?t, gi=?i, go=?o, sem=clause(name(pro), fin(?t, yes, ?v))] ->
    "to" VP[form=base, subj=ref(other, ?w), gi=?i, go=?o, sem=?v]
Infinitive[form=?t, gi=?i, go=?o, sem=clause(name(pro), fin(?t, no, ?v))] ->
    "not" "to" VP[form=base, subj=ref(other, ?w), gi=?i, go=?o, sem=?v]
BareInfinitive[gi=?i, go=?o, sem=clause(name(pro), fin(infinitive, yes, ?v))] ->
    VP[form=base, subj=ref(other, ?w), gi=?i, go=?o, sem=?v]

gerund: Gerund[sem=doing(?s)] -> IngClause[sem=?s] | "the act of" IngClause[sem=?s] @0.2
IngClause[sem=clause(name(pro), fin(gerund, yes, ?v))] ->
    VP[form=ing, -pause, subj=ref(other, ?w), gi=no, go=no, sem=?v]
IngClause[sem=clause(name(pro), fin(gerund, no, ?v))] ->
    "not" VP[form=ing, subj=ref(other, ?w), gi=no, go=no, sem=?v]

# A clause as a complement. Saying "that" again keeps a second clause inside.
That[gi=?i, go=?o, sem=?s] -> "that" Embedded[gi=?i, go=?o, sem=?s]
    | S[mood=tell, lead=plain, -loose, gi=?i, go=?o, sem=?s] @0.03
    | S[mood=tell, lead=there, -loose, gi=?i, go=?o, sem=?s] @0.03
    | S[mood=tell, lead=bare, -loose, gi=?i, go=?o, sem=?s] @0.01

That[gi=subject(?n), go=no, sem=?s] -> Subjectless[num=?n, kind=other, sem=?s]

% macro that_again(word)
That[gi=no, go=no, sem=coord($word, ?a, ?b)] ->
    "that" Embedded[gi=no, go=no, sem=?a] "$word" "that" Embedded[gi=no, go=no, sem=?b] @0.7
% end

@that_again and, or, but

Asked[gi=?g, go=?g, sem=whether(?s)] ->
    "whether" Embedded[gi=no, go=no, sem=?s] | "if" Embedded[gi=no, go=no, sem=?s] @0.03
Asked[gi=?g, go=?g, sem=question(?q)] -> Wh[mood=tell, sem=?q]
