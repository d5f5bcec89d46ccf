# Adjuncts of prose: shortened clauses, participles, connectives, and the commas round them.

@subordinator where, as, "except when"(except_when), "except where"(except_where), "except if"(except_if),
    "except that"(except_that), "even when"(even_when), "only after"(only_after), "only where"(only_where),
    "whether or not"(whether_or_not), "as if"(as_if), "given that"(given_that), "assuming that"(assuming),
    "by the time"(by_the_time), "each time"(each_time), "in the event that"(in_the_event_that),
    "in which case"(in_which_case), "in such a way that"(in_such_a_way_that), "now that"(now_that),
    "just because"(just_because), "as far as"(as_far_as), "in order that"(in_order_that),
    "no matter whether"(whether), "even after"(even_after), "immediately after"(immediately_after),
    "as and when"(as_and_when), whereby
Subordinator[-early, sem=provided] -> "provided" @0.02 | "providing that" @0.01
Subordinator[-early, sem=while] -> "whilst" @0.02
Subordinator[-early, sem=as_long_as] -> "so long as" @0.02
Subordinator[-early, sem=each_time] -> "every time" @0.02
Subordinator[-early, sem=as_if] -> "as though" @0.02
Subordinator[-early, sem=so_that] -> "so" @0.002
Subordinator[-early, sem=in_such_a_way_that] -> "such that" @0.01

# A condition can belong to an infinitive: "allows the user to stop it if it fails".
subordinate-last: Infinitive[form=?t, gi=?g, go=?g, sem=sub(?c, ?a, ?s)] ->
    Infinitive[form=?t, gi=no, go=no, sem=?s] Subordinator[sem=?c] Embedded[gi=no, go=no, sem=?a] @0.1

# "When A, when B or when C".
% macro conditions(word)
Conditions[by=?c, sem=coord($word, ?a, more(?b, ?d))] ->
    Repeated[word=?c] Embedded[gi=no, go=no, sem=?a] "," Repeated[word=?c] Embedded[gi=no, go=no, sem=?b]
    Pause "$word" Repeated[word=?c] Embedded[gi=no, go=no, sem=?d]
% end

@conditions and, or

# "If required", "when using it", "where possible", "as described in section 2".
shortened: Circumstance[sem=pp(?c, doing(?s))] -> Shortening[sem=?c] Shortened[sem=?s]
Shortened[sem=clause(name(pro), fin(gerund, ?p, ?v))] -> Polarity[sem=?p] Unsubjected[sem=?v]
Polarity[sem=yes] ->
Polarity[sem=no] -> "not"
Unsubjected[sem=passive(?v)] -> VP[form=passive, subj=ref(other, ?w), gi=no, go=no, sem=?v]
Unsubjected[sem=?v] -> Verbless[sem=?v]
Verbless[sem=v(be, none, none, state(?p))] -> State[gi=no, go=no, sem=?p]
Verbless[sem=mod(?v, ?a)] -> Medial[sem=?a] Verbless[sem=?v] @0.3
    | Verbless[sem=?v] PP[+verb, gi=no, go=no, sem=?a] @0.3

% macro shortening(word, meaning=$word)
Shortening[sem=$meaning] -> "$word"
% end

% macro with_gerund(word, meaning=$word)
Circumstance[sem=pp($meaning, ?x)] -> "$word" Gerund[sem=?x]
% end

% macro set_phrase(word, meaning, weight=1)
Circumstance[sem=graded($meaning, none, none)] -> "$word" @$weight
% end

@shortening if, when, whenever, where, wherever, unless, until, once, while, although, though(although),
    "even if"(even_if), "even when"(even_when), "only if"(only_if), "only when"(only_when), whether,
    "as and when"(as_and_when), "as soon as"(as_soon_as), "except where"(except_where),
    "except when"(except_when), "except as"(except_as), "as far as"(as_far_as), "as long as"(as_long_as),
    "as much as"(as_much_as)
@with_gerund when, if, whilst(while), thus, thereby, "rather than"(rather_than), "only when"(only_when),
    "as well as"(as_well_as), "except when"(except_when), "such as"(such_as), upon
Circumstance[sem=pp(as, doing(?s))] -> "as" Undergoing[sem=?s]
Circumstance[sem=pp(as, asked(state(graded(?a, none, none))))] -> "as" Fitting[sem=?a]

% macro fitting(word)
Fitting[sem=$word] -> "$word"
% end

@fitting appropriate, necessary, applicable, possible, relevant, usual
@set_phrase "as above"(as_above), "as below"(as_below), "as before"(as_before), "if any"(if_any),
    "if so"(if_so), "if not"(if_not), "for example"(for_example), "for instance"(for_example, 0.5),
    "in addition"(in_addition), "in fact"(in_fact), "of course"(of_course), "as such"(as_such),
    "as a minimum"(at_least, 0.05), "at a minimum"(at_least, 0.05), "in other words"(in_other_words),
    "as a result"(as_a_result), "on the other hand"(on_the_other_hand), "vice versa"(vice_versa),
    "any longer"(any_longer), regardless(regardless), "over time"(over_time, 0.3), "even so"(even_so),
    "in short"(in_short), "at first"(at_first)

# Prepositions before other things than noun phrases.
Circumstance[sem=pp(?p, ?x)] -> Qualified[-comma, sem=?p] Governed[sem=?x]
Accompanying[sem=pp(?p, ?x)] -> Qualified[+comma, sem=?p] Governed[sem=?x]
Governed[sem=?x] -> NP[case=acc, sem=?x] | Articleless[sem=?x] @0.1 | Gerund[sem=?x] @0.3

% macro qualified(word, meaning=$word, weight=1, comma="-")
Qualified[comma=$comma, sem=$meaning] -> "$word" @$weight
% end

@qualified "based on"(based_on), "based upon"(based_on, 0.3), "subject to"(subject_to),
    "compared to"(compared_to), "compared with"(compared_to, 0.5), "relative to"(relative_to),
    "up to"(up_to, 0.05), "down to"(down_to, 0.2), "from within"(from_within), "through to"(up_to, 0.02),
    "taking into account"(considering, 0.3), "except for"(except, 0.05),
    except(except, 0.05), "rather than"(rather_than, 0.1), per(per, 0.1, "+"),
    "independently of"(independent_of, 0.1), given(comma="+"), assuming(comma="+"),
    "other than"(except, 0.05, "+"), "independent of"(independent_of, comma="+"),
    "but not"(rather_than, 0.05, "+"), "followed by"(followed_by, comma="+"),
    "similar to"(similar_to, comma="+"), "consistent with"(consistent_with, comma="+")
Circumstance[sem=pp(except, asked(state(?p)))] -> "except" PP[+verb, gi=no, go=no, sem=?p] @0.3
Circumstance[sem=pp(?c, asked(state(?p)))] -> Exemplifying[sem=?c] Lead_in Adjunct[gi=no, go=no, sem=?p] @0.05
Circumstance[sem=pp(as, asked(state(?p)))] -> "as" PP[+verb, gi=no, go=no, sem=?p] @0.01
Circumstance[sem=pp(with, asked(that(?s)))] -> "with" Absolute[sem=?s] @0.01
Absolute[sem=clause(?s, fin(gerund, yes, ?v))] -> NP[case=acc, sem=?s] Absolute_predicate[sem=?v]
Absolute_predicate[sem=?v] -> VP[form=ing, +aux, subj=ref(other, ?w), gi=no, go=no, sem=?v]
    | Adjectival[sem=?v] @0.3
Adjectival[sem=v(be, none, none, state(?p))] -> AP[+simple, gi=no, go=no, sem=?p]
Circumstance[sem=clausal(in_order_to, ?s)] -> "so as" Infinitive[form=infinitive, gi=no, go=no, sem=?s] @0.05
    | "in order" For_infinitive[sem=?s] @0.3
For_infinitive[sem=clause(?s, fin(infinitive, yes, ?v))] ->
    "for" NP[case=acc, sem=?s] "to" VP[form=base, subj=ref(other, ?w), gi=no, go=no, sem=?v]

PP[need=place, -noun, -state, -every, gi=?g, go=?g, sem=pp(?p, ?x)] ->
    path_preposition[sem=?p] Clausal[sem=?x] @0.3 | time_preposition[sem=?p] Clausal[sem=?x] @0.1
PP[need=place, host=[+dated], -state, -placed, -every, edge=[+clause], gi=?g, go=?g, sem=pp(?p, ?x)] ->
    preposition[sem=?p] Clausal[sem=?x] @0.05 | Other_preposition[sem=?p] Clausal[sem=?x] @0.05
PP[-verb, -state, +first, -placed, edge=[+clause], gi=?g, go=?g, sem=pp(of, asked(?q))] ->
    "of" Issue[-lone, sem=?q] @0.2
Clausal[sem=?x] -> Gerund[sem=?x]
Clausal[sem=asked(?q)] -> Issue[-lone, sem=?q] @0.3
Issue[sem=whether(?s)] -> Whether Embedded[gi=no, go=no, sem=?s] Or_not
    | Whether Infinitive[form=infinitive, gi=no, go=no, sem=?s] Or_not
Issue[lone=?l, sem=question(?q)] -> Wh[mood=tell, lone=?l, sem=?q] | Wh_list[sem=?q]
Whether -> "whether" | "whether or not" @0.1
Or_not -> | "or not" @0.1
Asked[gi=?g, go=?g, sem=?q] -> Issue[sem=?q] @0.1
Wh_item[sem=?q] -> Wh[mood=tell, sem=?q]
@list Wh
Subject[num=sg, subj=ref(other, "-"), lead=bare, sem=asked(?q)] -> Issue[sem=?q] @0.005
NP_item[share=[case=acc], starts=[start=det], last=[num=sg, -def], sem=?x] -> Clausal[sem=?x] @0.01

% macro other_preposition(word, meaning=$word)
Other_preposition[sem=$meaning] -> "$word"
% end

@other_preposition to, with, as, about, "as to"(about)

# "Two seconds after the start", "a long time before it".
Circumstance[sem=pp(?p, aside(?x, pp(by, ?y)))] ->
    DP[case=acc, sort=[+time], -def, post=none, sem=?y] time_preposition[sem=?p] Governed[sem=?x] @0.1

# An adverb can narrow a phrase down: "only in the park", "typically by e-mail".
Circumstance[sem=pp(?d, asked(state(?p)))] -> Narrowing[sem=?d] Narrowed[sem=?p] @0.05
Narrowed[sem=?p] -> PP[+verb, gi=no, go=no, sem=?p] | When[sem=?p]
    | Agent_phrase[sem=?p] @0.3 | Circumstance[sem=?p] @0.1
Agent_phrase[sem=pp(by, ?x)] -> Agent[gi=no, go=no, sem=?x]

% macro narrowing(word, meaning=$word)
Narrowing[sem=$meaning] -> "$word"
% end

@narrowing only, even, just, "at least"(at_least), especially, particularly, solely

# After the verb phrase, with or without a comma.
circumstance: Adjunct[need=time, gi=?g, go=?g, sem=?a] -> Circumstance[sem=?a] @0.3
comma-adjunct: Attached[takes=?t, then=?t, +now, gi=?g, go=?g, sem=?a] -> "," Loose[sem=?a] @0.03
Loose[sem=?a] -> Adjunct[gi=no, go=no, sem=?a] | Linker[sem=?a] @0.3 | Accompanying[sem=?a]
    | Instances[sem=?a] @0.1
Accompanying[sem=clausal(whether, ?s)] -> "whether" Embedded[gi=no, go=no, sem=?s] Or_not @0.1
Loose[sem=clausal(which, ?s)] -> "which" Sentential[sem=?s] @0.1
Sentential[sem=clause(name(that), ?f)] -> Fin[num=sg, subj=ref(other, "-"), -order, gi=no, go=no, sem=?f]
Loose[sem=pp(?d, asked(state(?p)))] -> frequency_adverb[form=base, sem=?d] Loose[sem=?p] @0.2
Loose[sem=pp(especially, asked(state(?p)))] -> Especially Inserted_clause[sem=?p]
Loose[sem=pp(?c, asked(state(?p)))] -> Exemplifying[sem=?c] Lead_in Inserted_clause[sem=?p] @0.3
Especially -> "especially" | "particularly" @0.5
Loose[sem=pp(but, asked(state(?p)))] -> "but" Adjunct[gi=no, go=no, sem=?p] @0.1
Loose[sem=pp(rather_than, asked(state(?p)))] -> "not" Adjunct[gi=no, go=no, sem=?p] @0.1

# "..., making it faster", "Once started, ...", "Signed by both, ...".
participial: Accompanying[sem=pp(in_the_course_of, ?x)] -> Gerund[sem=?x] @0.5
participial: Accompanying[sem=pp(in_the_course_of, doing(?s))] -> Passive_clause[sem=?s] @0.1
Passive_clause[sem=clause(name(pro), fin(gerund, yes, passive(?v)))] ->
    VP[form=passive, -lone, subj=ref(other, ?w), gi=no, go=no, sem=?v]

# At the front, and in the middle.
Fronted[-every, sem=?a] -> Circumstance[sem=?a] @0.5
Fronted[-every, -short, sem=?a] -> Accompanying[sem=?a] @0.2
Fronted[-every, -short, sem=pp(with, asked(that(?s)))] -> Absolute[sem=?s] @0.002
Fronted[-every, -short, sem=pp(in_the_course_of, doing(?s))] -> Being_so[sem=?s] @0.002
Being_so[sem=clause(name(pro), fin(gerund, yes, v(be, none, none, state(?p))))] -> State_list[sem=?p]
Fronted[-every, sem=graded(?a, none, none)] -> flat_adverb[form=base, sem=?a] @0.1
    | stance_adverb[form=base, sem=?a] @0.3 | Rank[sem=?a] @0.02
fronting: S[mood=?m, lead=fronted, loose=?l, fits=none, gi=no, go=no, sem=front(?a, ?s)] ->
    Fronted[+short, sem=?a] S[mood=?m=tell, lead=bare, loose=?l="-", gi=no, go=no, sem=?s] @0.001
    | Purpose[sem=?a] S[mood=?m=tell, lead=plain, loose=?l="-", gi=no, go=no, sem=?s] @0.001
fronting: S[mood=?m, lead=fronted, loose=?l, by=?b, fits=none, gi=no, go=no, sem=front(?a, front(?c, ?s))] ->
    Fronted[sem=?a] "," Linker[sem=?c] "," S[mood=?m, loose=?l, by=?b, gi=no, go=no, sem=?s] @0.02
Purpose[sem=clausal(in_order_to, ?s)] -> "in order" Infinitive[form=infinitive, gi=no, go=no, sem=?s]
    | Infinitive[form=infinitive, gi=no, go=no, sem=?s] @0.3
subordinate-first: S[mood=?m, lead=fronted, -loose, fits=none, gi=no, go=no, sem=sub(?c, ?a, ?s)] ->
    Subordinator[sem=?c] Embedded[gi=no, go=no, sem=?a]
    S[mood=?m=tell, lead=bare, -loose, gi=no, go=no, sem=?s] @0.002
    | Subordinator[sem=?c] Embedded[gi=no, go=no, sem=?a]
        S[mood=?m=tell, lead=there, -loose, gi=no, go=no, sem=?s] @0.001
    | Subordinator[sem=?c] S[mood=tell, +loose, gi=no, go=no, sem=?a] ","
        S[mood=?m, -loose, gi=no, go=no, sem=?s] @0.01

# After an auxiliary, a phrase needs no commas: "shall in no case stop".
% macro after_auxiliary(takes, form, inner)
medial: Rest[takes=$takes, -progressive, subj=?k, gi=?i, go=?o, sem=$inner] ->
    Bare_medial[sem=?a] VP[form=$form, subj=?k, gi=?i, go=?o, sem=?v]
% end

@after_auxiliary modal(base, mod(?v, ?a)), be(passive, passive(mod(?v, ?a)))
Bare_medial[sem=?a] -> Circumstance[sem=?a] @0.002 | PP[+verb, gi=no, go=no, sem=?a] @0.002
    | FlatP[+simple, gi=no, go=no, sem=?a] @0.1 | "," Fronted[sem=?a] @0.002
Bare_medial[sem=graded(at_least, none, none)] -> "at least" @0.1
Medial[sem=?a] -> Connective[sem=?a] @0.3 | AdvP_list[sem=?a] @0.05
Medial[sem=graded(?a, none, none)] -> time_adverb[form=base, sem=?a] @0.05
    | stance_adverb[form=base, sem=?a] @0.5

% macro medial_connective(word)
Connective[sem=graded($word, none, none)] -> "$word"
% end

@medial_connective then, therefore, however, otherwise
Medial[sem=graded(each, none, none)] -> "each" @0.01

# "They both work", "they must both work". After a singular subject, "both" can only begin a coordination.
Fin[num=pl, subj=?k, -order, -helped, starts=[-base, -past], next=?x, gi=?i, go=?o,
    sem=mod(?f, graded(both, none, none))] ->
    "both" Fin[num=pl, subj=?k, -order, next=?x, gi=?i, go=?o, sem=?f] @0.002
Fin[num=pl, subj=?k, -order, +helped, polarity=yes, takes=?a, starts=[-base, -past], next=?x, gi=?i, go=?o,
    sem=fin(?t, yes, mod(?v, graded(both, none, none)))] ->
    Aux[num=pl, takes=?a, next=?x, sem=?t] "both" Rest[takes=?a, subj=?k, gi=?i, go=?o, sem=?v] @0.002

# Before the finite verb: "The server also must ...", "The server, if it is running, must ...".
early-adverb: Fin[num=?n, subj=?k, -order, -helped, starts=[-base, -past], next=?x, gi=?i, go=?o,
    sem=mod(?f, ?a)] ->
    Early[sem=?a] Fin[num=?n, subj=?k, -order, +helped, next=?x, gi=?i, go=?o, sem=?f] @0.02
Early[sem=graded(?a, none, none)] -> frequency_adverb[form=base, sem=?a] | medial_adverb[form=base, sem=?a]
    | time_adverb[form=base, sem=?a] @0.3
Early[sem=?a] -> Connective[sem=?a] | "," Fronted[sem=?a] "," | "," Connective[sem=?a] ","
Medial[+pause, sem=?a] -> "," Connective[sem=?a] "," @0.1 | "," Inserted_clause[sem=?a] "," @0.02
Early[sem=?a] -> "," Inserted_clause[sem=?a] ","
Inserted_clause[sem=clausal(?c, ?s)] -> Subordinator[sem=?c] Embedded[gi=no, go=no, sem=?s]
Enclosed[sem=?a] -> Inserted_clause[sem=?a] @0.3 | Circumstance[sem=?a] @0.1

# Sentences joined by punctuation alone, or begun with a conjunction.
splice: S[mood=?m, +loose, by=other, gi=no, go=no, sem=coord(and, ?a, ?b)] ->
    S[mood=?m, gi=no, go=no, sem=?a] ";" "and" S[mood=?m, gi=no, go=no, sem=?b] @0.0005
    | S[mood=?m=tell, gi=no, go=no, sem=?a] Joining S[mood=order, -loose, gi=no, go=no, sem=?b] @0.0005
    | S[mood=?m=order, gi=no, go=no, sem=?a] Joining S[mood=tell, -loose, gi=no, go=no, sem=?b] @0.0005
S[mood=?m, +loose, by=other, gi=no, go=no, sem=coord(and, ?a, front(?c, ?b))] ->
    S[mood=?m, gi=no, go=no, sem=?a] Joining Linker[sem=?c] Pause
    S[mood=?m, -loose, gi=no, go=no, sem=?b] @0.002
Linker[sem=graded(however, none, none)] -> "however"
Linker[sem=graded(therefore, none, none)] -> "therefore"
Linker[sem=graded(otherwise, none, none)] -> "otherwise"
Joining -> ";" | "," "and"

# "If in doubt, please ask."
S[mood=order, lead=fronted, -loose, fits=none, gi=no, go=no, sem=sub(?c, ?a, ?s)] ->
    Subordinator[sem=?c] Embedded[gi=no, go=no, sem=?a] "," "please" S[mood=order, gi=no, go=no, sem=?s] @0.01
S[mood=order, lead=fronted, -loose, fits=none, gi=no, go=no, sem=front(?a, ?s)] ->
    Fronted[sem=?a] "," "please" S[mood=order, gi=no, go=no, sem=?s] @0.01
S[mood=?m, +loose, by=other, gi=no, go=no, sem=coord(?c, ?a, ?b)] ->
    S[mood=?m=tell, gi=no, go=no, sem=?a] "," Contrast[sem=?c]
    S[mood=order, -loose, gi=no, go=no, sem=?b] @0.001
    | S[mood=?m=order, gi=no, go=no, sem=?a] "," Contrast[sem=?c]
        S[mood=tell, -loose, gi=no, go=no, sem=?b] @0.001
    | S[mood=?m, gi=no, go=no, sem=?a] ";" Contrast[sem=?c] S[mood=?m, -loose, gi=no, go=no, sem=?b] @0.001
Contrast[sem=but] -> "but" | "but rather" @0.1 | "but instead" @0.05 | "yet" @0.1
Contrast[sem=so] -> "so"
Contrast[sem=or] -> "or" @0.5

% macro opener(word, meaning=$word)
Root[+reply, sem=reply($meaning, ?r)] -> "$word" Root[-reply, sem=?r] @0.01
% end

@opener but, and, or, so, however, therefore, otherwise
Opener[sem=so] -> "so"
Opener[sem=namely] -> "that is" | "i.e." @0.5
