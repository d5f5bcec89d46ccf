# Clauses that stand where a noun phrase, an adjective or an adverb would.

@subordinator "in that"(in_that), "only because"(only_because), "only while"(only_while),
    "only once"(only_once), "even where"(even_where), "even while"(even_while), "just as"(just_as), lest,
    "on condition that"(on_condition_that), "if and when"(if_and_when), "unless and until"(unless_and_until),
    "insofar as"(insofar_as), "to the extent that"(to_the_extent_that), "only as long as"(only_as_long_as),
    "any time"(any_time), "the first time"(the_first_time), "the next time"(the_next_time)
@shortening "if and when"(if_and_when), "as if"(as_if), "even though"(even_though), "only where"(only_where),
    "even where"(even_where), "except if"(except_if), "as often as"(as_often_as)

# "If set, then ...", "when it fails, then ...".
if-then: S[mood=?m, lead=fronted, loose=?l, by=?b, fits=none, gi=no, go=no, sem=front(?a, ?s)] ->
    Supposition[sem=?a] "," "then" S[mood=?m, loose=?l, by=?b, gi=no, go=no, sem=?s] @0.005
Supposition[sem=?a] -> Circumstance[sem=?a]
if-then: S[mood=?m, lead=fronted, loose=?l, by=?b, fits=none, gi=no, go=no, sem=sub(?c, ?a, ?s)] ->
    Resumed[sem=?c] Embedded[gi=no, go=no, sem=?a] Pause "then"
    S[mood=?m, loose=?l, by=?b, gi=no, go=no, sem=?s] @0.005

% macro resumed(word, meaning=$word)
Resumed[sem=$meaning] -> "$word"
% end

@resumed when, whenever, where, once, since, because, as, unless, "as long as"(as_long_as),
    "in case"(in_case)

# "..., and therefore it stops", "..., or else it stops", "..., nor can it stop".
S[mood=?m, +loose, by=other, gi=no, go=no, sem=coord(?c, ?a, front(?f, ?b))] ->
    S[mood=?m, gi=no, go=no, sem=?a] Pause Linking[sem=?c] Linker[sem=?f] Pause
    S[mood=?m, -loose, gi=no, go=no, sem=?b] @0.002
Linker[sem=graded(otherwise, none, none)] -> "else" @0.1
negative-inversion: S[mood=tell, +loose, by=other, gi=no, go=no, sem=coord(and, ?a, ?b)] ->
    S[mood=tell, gi=no, go=no, sem=?a] Pause "nor" Denied_too[sem=?b] @0.0005
Denied_too[sem=clause(?s, fin(?t, no, ?v))] ->
    Aux[num=?n, takes=?a, +whole, sem=?t] Subject[num=?n, subj=?k, sem=?s]
    Rest[takes=?a, subj=?k, gi=no, go=no, sem=?v]

# "This is because it failed", "the time to stop is when it fails".
VP[form=state, subj=ref(?j, ?w), takes=none, gi=?g, go=?g, sem=v(be, none, none, state(clausal(?c, ?s)))] ->
    Explicating[sem=?c] Embedded[gi=no, go=no, sem=?s] @0.01

% macro explicating(word, meaning=$word)
Explicating[sem=$meaning] -> "$word"
% end

@explicating because, if, before, after, "so that"(so_that), "as if"(as_if)

# "As is usual", "as may be required", "whichever is smaller".
Circumstance[sem=clausal(as, clause(name(that), ?f))] ->
    "as" Fin[num=sg, subj=ref(other, "-"), -order, +helped, gi=no, go=no, sem=?f] @0.02
Loose[sem=clausal(whichever, ?s)] -> "whichever" Sentential[sem=?s]
Loose[sem=pp(?c, asked(state(?p)))] -> Hedge[sem=?c] Inserted_clause[sem=?p] @0.2
Hedge[sem=but] -> "but"
Hedge[sem=rather_than] -> "not" | "but not"
Hedge[sem=?a] -> frequency_adverb[form=base, sem=?a]
Accompanying[sem=pp(whether, ?x)] -> "whether" Governed[sem=?x] Or_not @0.1
Accompanying[sem=pp(no_matter, ?x)] -> "no matter" Clausal[sem=?x] | "no matter" NP[case=acc, sem=?x] @0.3
Accompanying[sem=pp(whether, asked(state(?p)))] -> "whether" Adjunct[gi=no, go=no, sem=?p] Or_not @0.05

# A gerund or an infinitive with a subject that no participle could modify: "despite there being a bug".
Clausal[sem=doing(clause(?s, fin(gerund, ?p, ?v)))] ->
    Gerund_subject[subj=?k, sem=?s] Polarity[sem=?p] VP[form=ing, subj=?k, gi=no, go=no, sem=?v] @0.05
Gerund_subject[subj=there(?n), sem=dummy] -> "there"
Gerund_subject[subj=ref(other, ?w), sem=?x] -> NP[case=acc, +pronoun, start=det, sem=?x]
For_infinitive[sem=?s] -> "for" There_to[form=infinitive, sem=?s]
ForClause[sem=?s] -> "for" There_to[form=gerund, sem=?s]
There_to[form=?t, sem=clause(dummy, fin(?t, ?p, ?v))] ->
    "there" Polarity[sem=?p] "to" VP[form=base, subj=there(?n), gi=no, go=no, sem=?v]
ForClause[sem=clause(?s, fin(gerund, no, ?v))] ->
    "for" NP[case=acc, sem=?s] "not" "to" VP[form=base, subj=ref(other, ?w), gi=no, go=no, sem=?v]

# "Here is a list", "attached are the files".
locative-inversion: S[mood=tell, lead=fronted, -loose, gi=no, go=no,
    sem=clause(?s, fin(?t, yes, v(be, none, none, state(graded(?a, none, none)))))] ->
    Presenting[sem=?a] Aux[num=?n, takes=be, sem=?t] DP[num=?n, case=nom, sem=?s] @0.001

% macro presenting(word)
Presenting[sem=$word] -> "$word"
% end

@presenting here, below, above, following

# "Shall not stop nor wait".
negation: Fin[num=?n, subj=?k, -order, +helped, polarity=no, takes=?a, starts=[-base, -past], next=[-base],
    gi=no, go=no, sem=fin(?t, no, coord(or, ?v, ?w))] ->
    Aux[num=?n, takes=?a, next=[-base], sem=?t] Not VP[form=base, subj=?k, -list, gi=no, go=no, sem=?v] Pause
    "nor" VP[form=base, subj=?k, -list, gi=no, go=no, sem=?w] @0.001
