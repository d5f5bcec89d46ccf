# What verbs, nouns and adjectives take beyond their objects.

# A selected preposition builds the same form as an adjunct, and is only likelier. These rules are for the
# prepositions that cannot attach just anywhere.
selected-verb: VP[form=?f, subj=ref(?j, ?w), takes=t("+", "+", "-"), gi=?i, go=?o,
    sem=mod(v(?v, none, none, none), ?a)] ->
    prepositional_verb[form=?f, prep=?p, sem=?v] Selected[prep=?p, gi=?i, go=?o, sem=?a]
selected-verb: VP[form=?f, subj=ref(?j, ?w), takes=t("+", "+", "-"), gi=?i, go=?o,
    sem=mod(v(?v, ?x, none, none), ?a)] ->
    object_prepositional_verb[form=?f, prep=?p, sem=?v] Object[gi=?i, go=?g, sem=?x]
    Selected[prep=?p, +rare, gi=?g, go=?o, sem=?a]
selected-verb: VP[form=passive, subj=ref(?j, ?w), takes=t("+", "+", "-"), gi=?i, go=?o,
    sem=mod(v(?v, raised, none, none), ?a)] ->
    object_prepositional_verb[form=participle, prep=?p, sem=?v] Selected[prep=?p, +rare, gi=?i, go=?o, sem=?a]
selected-verb: VP[form=?f, subj=ref(?j, ?w), takes=none, gi=?g, go=?g, sem=v(?v, none, none, to(?s))] ->
    prepositional_verb[form=?f, prep=for, sem=?v] For_infinitive[sem=?s] @0.1
# "Marks it as deleted", "is regarded as safe".
selected-verb: VP[form=?f, subj=ref(?j, ?w), takes=t("+", "+", "-"), gi=?i, go=?o,
    sem=v(?v, ?x, none, state(?p))] ->
    Any_transitive[form=?f, sem=?v] Object[gi=?i, go=?o, sem=?x] "as" Quality[sem=?p] @0.02
selected-verb: VP[form=passive, subj=ref(?j, ?w), takes=t("+", "+", "-"), gi=?g, go=?g,
    sem=v(?v, raised, none, state(?p))] -> Past[sem=?v] "as" Quality[sem=?p] @0.05
Quality[sem=?p] -> AP[+simple, gi=no, go=no, sem=?p] | Attribute_list[sem=?p]
# "Was referred to", "must be dealt with".
prepositional-passive: VP[form=passive, subj=ref(?j, ?w), takes=t("+", "+", "-"), gi=?g, go=?g,
    sem=mod(v(?v, none, none, none), pp(?p, raised))] ->
    prepositional_verb[form=participle, prep=?p, sem=?v] Selectable[prep=?p] @0.1

Selected[prep=?p, rare=?r, verbal=?v, gi=?i, go=?o, sem=pp(?p, ?x)] ->
    Selectable[prep=?p, rare=?r, verbal=?v] Complement_phrase[gi=?i, go=?o, sem=?x]
Complement_phrase[gi=?i, go=?o, sem=?x] -> PObject[gi=?i, go=?o, sem=?x]
Complement_phrase[gi=?g, go=?g, sem=?x] -> Clausal[sem=?x] @0.3

# A `rare` preposition follows no verb but one that selects it; a `verbal` one follows any verb, and few
# nouns.
% macro selectable(word, rare="-", verbal="-")
Selectable[prep=$word, rare=$rare, verbal=$verbal] -> "$word"
% end

@selectable of("+"), about("+"), by("+", "+"), to(verbal="+"), with(verbal="+"), into(verbal="+"),
    as(verbal="+"), onto(verbal="+"), upon(verbal="+"), towards(verbal="+"), via(verbal="+"), across, against,
    among, around, at, behind, between, beyond, for, from, in, on, over, through, under, within, after,
    before, during, without

% macro selecting(label, phrase, weight=1)
@after $label($phrase, phrase, none, ?e, weight=$weight), $label($phrase, phrase, phrase, ?e, weight=$weight)
% end

# "Access to the data", "integration into the system". A noun of action takes any such phrase.
@selecting noun-pp(Directed[host=?t, edge=?e, sem=?m])
Directed[host=[+dated, -time], edge=?r, sem=pp(?p, ?x)] ->
    Directing[sem=?p] PObject[sort=[-time], edge=?r, gi=no, go=no, sem=?x] @0.1
Directing[sem=?p] -> path_preposition[sem=?p]
Directing[sem=to] -> "to"
Directing[sem=by] -> "by"
Directing[sem=as] -> "as" @0.2

% macro selecting_noun(form, num, agr)
selected-noun: Nom[num=$num, agr=$agr, sort=[-who, +which, -person, -time, -unit, +dated, takes=none],
    pre=none, post=phrase, start=?s, -placed, -back, sem=mod(?x, ?a)] ->
    Selecting[form=$form, prep=?p, start=?s, sem=?x] Selected[prep=?p, +verbal, gi=no, go=no, sem=?a]
% end

@selecting_noun singular(sg, sg), singular(mass, sg), plural(pl, pl)
Selecting[form=singular, prep=?p, start=plain, sem=noun(?w, sg)] ->
    prepositional_noun[form=singular, prep=?p, sem=?w]
Selecting[form=plural, prep=?p, start=plain, sem=noun(?w, pl)] ->
    prepositional_noun[form=plural, prep=?p, sem=?w]
Selecting[form=?f, prep=?p, start=?s, sem=compound(?k, ?x)] ->
    Kind[start=?s, sem=?k] Selecting[form=?f, prep=?p, start=plain, sem=?x]

# A phrase of time can tell of any noun, and "of" can come after another phrase.
noun-time: PP[-verb, -state, host=[-dated], +placed, +closed, gi=?g, go=?g, sem=pp(?p, ?x)] ->
    preposition[sem=?p] NP[case=acc, sort=[+time], sem=?x] @0.02
    | time_preposition[sem=?p] NP[case=acc, sem=?x] @0.02
PP[-verb, -state, +first, -placed, gi=?g, go=?g, sem=pp(of, name(?x))] -> "of" Object_pronoun[sem=?x] @0.05
Object_pronoun[sem=it] -> "it"
Object_pronoun[sem=they] -> "them"
PP[-verb, -state, host=[-person, -dated], -placed, edge=?r, gi=?g, go=?g, sem=pp(by, ?x)] ->
    "by" NP[case=acc, -numeral, sort=[-time], edge=?r, sem=?x] @0.003

# In a subject, such a phrase can belong to nothing but a noun.
noun-pp: DP[num=?a, case=nom, sort=?t, start=det, def=?d, -every, -adverbial, post=end,
    sem=np(?q, mod(?x, ?m))] ->
    Det[num=?n, noun=?b, agr=?a, case=nom, def=?d, sem=?q]
    Nom[num=?n, agr=?b, sort=?t=[-dated], edge=[-clause], sem=?x] Directed[sem=?m] @0.3
    | Definite[sort=?t, sem=?q] Whole[agr=?a, sort=?t=[-dated], edge=[-clause], sem=?x] Directed[sem=?m] @0.3
State[-closed, gi=?i, go=?o, sem=pp(?p, ?x)] -> Stating[sem=?p] PObject[gi=?i, go=?o, sem=?x] @0.1
State[-closed, gi=?g, go=?g, sem=pp(of, ?x)] -> "of" Articleless[sem=?x]
    | "of" DP[num=sg, case=acc, sem=?x] @0.1
Stating[sem=?p] -> path_preposition[sem=?p]
Stating[sem=up_to] -> "up to"
Stating[sem=subject_to] -> "subject to"
Stating[sem=per] -> "per"

# "A value less than one", "is more than the limit".
PP[-verb, -placed, +closed, gi=?g, go=?g, sem=pp(?p, ?x)] -> Exceeding[sem=?p] NP[case=acc, +def, sem=?x] @0.1
Exceeding[sem=less_than] -> "less than"
Exceeding[sem=more_than] -> "more than"
State[+closed, gi=?g, go=?g, sem=graded(as_follows, none, none)] -> "as follows"
State[-closed, gi=?g, go=?g, sem=pp(as, doing(?s))] -> "as" Undergoing[sem=?s] @0.1
State[-closed, gi=?g, go=?g, sem=pp(same_as, ?x)] -> "the same as" Example[sem=?x]
State[+closed, gi=?g, go=?g, sem=?a] -> Superlative[sem=?a] @0.02

# "Free of charge", "available to users", "not achievable by the system".
selected-adjective: AP[-simple, gi=?i, go=?o, sem=graded(?a, none, object(?x))] ->
    prepositional_adjective[form=base, prep=of, sem=?a] Of_object[gi=?i, go=?o, sem=?x]
Of_object[gi=?i, go=?o, sem=?x] -> "of" Complement_phrase[gi=?i, go=?o, sem=?x]
AP[-simple, gi=?g, go=?g, sem=graded(?a, as, than(asked(state(?p))))] ->
    "as" Adjective[form=base, sem=?a] "as" AP[+simple, gi=no, go=no, sem=?p]
AdvP[-simple, gi=?g, go=?g, sem=graded(?a, as, than(asked(state(?p))))] ->
    "as" Adverb[sem=?a] "as" AP[+simple, gi=no, go=no, sem=?p]
Compared[sem=?x] -> Articleless[sem=?x] @0.05
Compared[sem=asked(state(?p))] -> PP[+verb, gi=no, go=no, sem=?p] @0.02
    | AP[+simple, gi=no, go=no, sem=?p] @0.02
Compared[sem=asked(that(?s))] -> Embedded[gi=no, go=no, sem=?s] @0.001
Compared[sem=np(det(what, none), mod(noun(thing, sg), ?r))] -> Free[sem=?r] @0.002
Compared[sem=np(det(that, none), mod(noun(one, pl), rel(clause(gap, ?f))))] ->
    Fin[num=pl, subj=ref(other, ?w), -order, +helped, takes=be, gi=no, go=no, sem=?f] @0.001
    | Fin[num=pl, subj=ref(other, ?w), -order, +helped, takes=modal, gi=no, go=no, sem=?f] @0.001
Outcome[+tough, sem=tough(clause(?s, fin(infinitive, yes, ?v)))] ->
    "for" NP[case=acc, sem=?s] "to" VP[form=base, subj=ref(other, ?w), gi=np, go=no, sem=?v] @0.3

# After a noun: "the options available", "each stage important to quality", "the method used".
Reduced[sort=[-unit], -participle, sem=rel(clause(gap, fin(present, ?p, ?v)))] ->
    Polarity[sem=?p] Following[sem=?v] @0.1
Following[sem=mod(?v, ?a)] -> Predicated[sem=?v] Following_phrase[sem=?a]
    | Following[sem=?v] Following_phrase[sem=?a] @0.3
Following[sem=v(be, none, none, state(graded(?a, none, to(?s))))] ->
    Adjective[form=base, sem=?a] Infinitive[form=infinitive, gi=no, go=no, sem=?s] @0.05
Following_phrase[sem=?a] -> PP[+verb, gi=no, go=no, sem=?a]
Following_phrase[sem=pp(by, ?x)] -> Agent[gi=no, go=no, sem=?x]
Predicated[sem=v(be, none, none, state(?p))] -> AP[+simple, gi=no, go=no, sem=?p]
Predicated[sem=mod(?v, ?a)] -> Medial[sem=?a] Predicated[sem=?v] @0.3
Reduced[sort=[-unit], -participle, sem=graded(?a, none, none)] -> Postposed[sem=?a] @0.02
Postposed[sem=?a] -> place_adverb[form=base, sem=?a] | predicate_adjective[form=base, sem=?a] @0.1
    | prepositional_adjective[form=base, sem=?a] @0.1
Reduced[+participle, sem=postposed(done(?v))] -> Past[sem=?v] @0.02
Participial[sem=clause(gap, fin(past, no, ?v))] -> "not" Undergone[sem=?v] @0.3
Participial[sem=clause(gap, fin(present, no, ?v))] -> "not" Ongoing[sem=?v] @0.3
Participial[sem=clause(gap, fin(present, no, progressive(v(?v, none, none, none))))] ->
    "not" intransitive_verb[form=ing, sem=?v] @0.1
Reduced[-participle, sem=pp(as, doing(?s))] -> "as" Passive_clause[sem=?s] @0.05

# "Data to be sent", "a request to stop", "the first to complete".
Complement[sem=to_do(clause(gap, fin(infinitive, yes, passive(?v))))] ->
    "to be" VP[form=passive, subj=ref(other, ?w), gi=no, go=no, sem=?v] @0.1
Complement[sort=[-person, -time, takes=none], sem=clausal(meant, ?s)] ->
    Infinitive[form=infinitive, gi=no, go=no, sem=?s] @0.02
Complement[sort=[takes=to], sem=clausal(meant, ?s)] -> Infinitive[form=infinitive, gi=no, go=no, sem=?s] @0.05
Complement[sort=[+person], sem=to_do(?s)] -> Infinitive[form=infinitive, gi=np, go=no, sem=?s] @0.002
Complement[sort=[takes=infinitive], sem=clausal(aiming, ?s)] -> For_infinitive[sem=?s] @0.1

# Relative clauses with any preposition, and with a phrase before the pronoun: "all of which".
piped-relative: Relative[sort=?t, sem=rel(?s)] ->
    Selectable[prep=?p] Pronoun[sort=?t, +piped] Embedded[gi=pp(?p, place), go=no, sem=?s] @0.1
Relative[sem=rel(front(pp(by, gap), ?s))] -> "whereby" Embedded[gi=no, go=no, sem=?s] @0.02
Relative[sort=[-time], sem=rel(front(pp(at, gap), ?s))] ->
    "where" S[mood=tell, lead=fronted, gi=no, go=no, sem=?s] @0.05
Owned[num=?n, sem=np(?q, mod(noun(one, ?k), pp(among, gap)))] ->
    Det[num=?k, noun=?k, agr=?n, +partitive, sem=?q] "of" Pronoun[+piped] @0.3
Owned[num=?n, sem=np(det(the, none), mod(?x, pp(of, gap)))] ->
    "the" Whole[agr=?n, post=none, sem=?x] "of" Pronoun[+piped] @0.02
Relative[sem=rel(topic(?x, ?s))] -> Owned[sem=?x] Embedded[gi=np, go=no, sem=?s] @0.3
Subjectless[num=?n, kind=?k, sem=clause(gap, coord(?c, ?a, ?b))] ->
    Fin[num=?n, subj=ref(?k, ?w), -order, gi=no, go=no, sem=?a] "," Contrast[sem=?c]
    Fin[num=?n, subj=ref(?k, ?w), -order, gi=no, go=no, sem=?b] @0.02
AndRelative[num=?n, sort=?t, sem=?m] -> "," "and" Relative[num=?n, sort=?t, sem=?m] @0.1

# A verb of state takes no phrase of place, but these can belong to nothing else: "is valid according to it".
Attached[takes=?t=t("-", ?m, ?n), then=?t, +now, gi=?i, go=?o, sem=pp(?p, ?x)] ->
    path_preposition[sem=?p] PObject[gi=?i, go=?o, sem=?x] @0.05
Attached[form=state, takes=?t=t(?p, "-", ?n), then=?t, +now, gi=?g, go=?g, sem=?a] ->
    Adjunct[need=manner, gi=no, go=no, sem=?a] @0.02

# An adjunct before a long object, or before a clause.
shifted: VP[form=?f, subj=ref(?j, ?w), takes=t("+", "+", "-"), gi=?g, go=?g,
    sem=mod(v(?v, ?x, none, none), ?a)] ->
    Any_transitive[form=?f, sem=?v] PP[+verb, gi=no, go=no, sem=?a]
    NP[case=acc, start=det, -pronoun, sem=?x] @0.003
    | Any_transitive[form=?f, sem=?v] "," Fronted[sem=?a] "," Lead_in Examples[sem=?x] @0.01
Any_transitive[form=?f, sem=?v] -> Transitive[form=?f, sem=?v] | Stative[form=?f, sem=?v]
Intervening[sem=?a] -> PP[+verb, gi=no, go=no, sem=?a] | AdvP[+simple, gi=no, go=no, sem=?a]
    | FlatP[+simple, gi=no, go=no, sem=?a]
shifted: VP[form=?f, subj=ref(?j, ?w), takes=none, gi=?g, go=?g, sem=mod(v(?v, none, none, ?c), ?a)] ->
    clause_verb[form=?f, sem=?v] Intervening[sem=?a] Said[sem=?c] @0.02
    | question_verb[form=?f, sem=?v] Intervening[sem=?a] Issue[sem=?c] @0.02
Said[sem=that(?s)] -> "that" Embedded[gi=no, go=no, sem=?s]
That[gi=?g, go=?g, sem=?s] -> "that" "," S[mood=tell, lead=fronted, gi=no, go=no, sem=?s] @0.02
    | "that" S[mood=tell, +loose, gi=no, go=no, sem=?s] @0.002

# A verb that needs an object can do without one before a phrase: "write to the file".
objectless: VP[form=?f, subj=ref(?j, ?w), takes=t("+", "+", "-"), gi=?g, go=?g,
    sem=mod(v(?v, none, none, none), ?a)] ->
    transitive_verb[form=?f, sem=?v] Intervening[sem=?a] @0.002

# "Is considered a failure", "makes it a no-op", "helps to ensure", "help ensure".
Given[sem=?x] -> DP[case=acc, sem=?x] @0.05
@object_and_complement result(result_verb, Resulting[+object, gi=?i, go=?o, sem=?c], state(?c), "-")
Resulting[gi=?g, go=?g, sem=?p] -> State_list[sem=?p] @0.3
Resulting[gi=?g, go=?g, sem=pp(as, doing(?s))] -> Undergoing[sem=?s] @0.02
Undergoing[sem=clause(name(pro), fin(gerund, yes, passive(?v)))] ->
    VP[form=passive, subj=ref(other, ?w), gi=no, go=no, sem=?v]
@complement linking(linking_verb, Resulting[-object, gi=?i, go=?o, sem=?c], state(?c), "+")

% macro helping(word, form)
VP[form=$form, subj=ref(?j, ?w), takes=none, gi=?i, go=?o, sem=v(help, none, none, to(?c))] ->
    "$word" BareInfinitive[gi=?i, go=?o, sem=?c] @0.1
% end

@helping help(base), helps(present), helped(past), helped(participle), helping(ing)
Infinitive[form=?t, gi=?g, go=?g, sem=?s] -> Infinitive_list[share=[form=?t], sem=?s] @0.5
Infinitive_item[share=[form=?t], sem=?s] -> Infinitive[form=?t, gi=no, go=no, sem=?s]
@marked_list Infinitive
Infinitive[form=?t, gi=?i, go=?o, sem=clause(name(pro), fin(?t, no, ?v))] ->
    "to" "not" VP[form=base, subj=ref(other, ?w), gi=?i, go=?o, sem=?v] @0.05
@nonfinite having(ing, have)

# "It is recognised that", "it is a good idea to", "it becomes easy to", "makes it possible to".
impersonal-passive: VP[form=passive, subj=it, takes=none, gi=?g, go=?g, sem=v(?v, none, none, ?c)] ->
    clause_verb[form=participle, sem=?v] Said[sem=?c]
impersonal-passive: VP[form=passive, subj=it, takes=none, gi=?g, go=?g, sem=v(?v, none, none, that(?c))] ->
    demanding_verb[form=participle, sem=?v] Subjunctive[gi=no, go=no, sem=?c]
extraposition: VP[form=state, subj=it, takes=none, gi=?g, go=?g, sem=mod(v(be, ?x, none, state(?p)), ?a)] ->
    AP[+simple, gi=no, go=no, sem=?p] "," Fronted[sem=?a] "," Extraposed[sem=?x] @0.02
extraposition: VP[form=state, subj=it, takes=none, gi=?g, go=?g,
    sem=mod(v(be, fact(?s), none, state(?p)), ?a)] ->
    AP[+simple, gi=no, go=no, sem=?p] PP[+verb, gi=no, go=no, sem=?a] "that" Pause
    Embedded[gi=no, go=no, sem=?s] @0.02
extraposition: VP[form=state, subj=it, takes=none, gi=?g, go=?g, sem=v(be, ?x, none, state(?p))] ->
    Judgement[sem=?p] Extraposed[sem=?x] @0.1
Judgement[sem=?p] -> Superlative[sem=?p] | State_list[sem=?p]
Judgement[sem=pp(up_to, ?x)] -> "up to" NP[case=acc, sem=?x]
extraposition: VP[form=state, subj=it, takes=none, gi=?g, go=?g, sem=v(be, ?x, ?y, none)] ->
    DP[num=sg, case=acc, start=det, -every, sem=?y] Extraposed[+marked, sem=?x] @0.05
extraposition: VP[form=?f, subj=it, takes=none, gi=?g, go=?g, sem=v(?v, ?x, none, state(?p))] ->
    linking_verb[form=?f, sem=?v] AP[+simple, gi=no, go=no, sem=?p] Extraposed[sem=?x] @0.5
extraposition: VP[form=?f, subj=ref(?j, ?w), takes=none, gi=?g, go=?g, sem=v(?v, ?x, none, state(?p))] ->
    result_verb[form=?f, sem=?v] "it" AP[+simple, gi=no, go=no, sem=?p] Extraposed[sem=?x] @0.5
Extraposed[sem=fact(?s)] -> Subjunctive[gi=no, go=no, sem=?s] @0.3
Extraposed[-marked, sem=fact(?s)] -> That[gi=no, go=no, sem=?s] @0.05
Subject[num=sg, subj=ref(other, "-"), lead=infinitive, sem=doing(?s)] -> ForClause[sem=?s] @0.02
Extraposed[sem=asked(?q)] -> Issue[sem=?q] @0.05

# "The class that it is an instance of", "in the office is a bookcase".
identity: VP[form=state, subj=ref(?j, ?w), takes=none, gi=np, go=no,
    sem=v(be, np(?q, mod(?x, pp(of, gap))), none, none)] ->
    Article[sem=?q] Nom[num=sg, post=none, sem=?x] "of" @0.1
Article[sem=det(the, none)] -> "the"
Article[sem=det(a, none)] -> "a"
locative-inversion: S[mood=tell, lead=fronted, -loose, gi=no, go=no,
    sem=clause(?s, fin(?t, yes, v(be, none, none, state(?p))))] ->
    PP[+state, +verb, gi=no, go=no, sem=?p] Aux[num=?n, takes=be, sem=?t] DP[num=?n, case=nom, sem=?s] @0.001

# "The purpose is to read it", "the reason is that it failed", "the file is to be read".
identity: VP[form=state, subj=ref(?j, "-"), takes=none, gi=?g, go=?g, sem=v(be, ?x, none, none)] ->
    Content[sem=?x] @0.05
Content[sem=doing(?s)] -> Infinitive[form=gerund, gi=no, go=no, sem=?s] | ForClause[sem=?s] @0.2
Content[sem=fact(?s)] -> "that" Embedded[gi=no, go=no, sem=?s] | Subjunctive[gi=no, go=no, sem=?s] @0.3
Content[sem=asked(?q)] -> Issue[sem=?q] @0.1
arranged: Fin[num=?n, subj=?k, -order, +helped, takes=be, starts=[-base, -past], next=[-base], gi=?i, go=?o,
    sem=fin(be_to, ?p, ?v)] ->
    Present_be[num=?n] Polarity[sem=?p] "to" Rest[takes=modal, subj=?k, gi=?i, go=?o, sem=?v] @0.1
Present_be[num=sg] -> "is"
Present_be[num=pl] -> "are"
Present_be[num=first] -> "am"

# "There is the risk that it fails."
existence: VP[form=state, subj=there(?n), takes=none, gi=?g, go=?g, sem=v(exist, ?x, none, none)] ->
    DP[num=?n, case=nom, +def, -every, post=end, sem=?x] @0.01 | Articleless[num=?n, sem=?x] @0.01

# "Is such that it stops", "is agnostic of types", "a limit having been exceeded".
State[-closed, gi=?g, go=?g, sem=graded(such, none, that(?s))] -> "such that" Embedded[gi=no, go=no, sem=?s]
AP[-simple, +predicate, gi=?g, go=?g, sem=graded(?a, none, object(?x))] ->
    adjective[form=base, sem=?a] "of" Governed[sem=?x] @0.002
Participial[sem=clause(gap, fin(present, yes, perfect(?v)))] ->
    "having" VP[form=participle, subj=ref(other, ?w), gi=no, go=no, sem=?v] @0.3
Attached[takes=?t=t("-", ?m, ?n), then=?t, +now, gi=?g, go=?g, sem=pp(?p, ?x)] ->
    preposition[sem=?p] Clausal[sem=?x] @0.01

% macro including(first, form, second)
Transitive[form=$form, sem=include] -> "$first but $second not limited to" @0.01
    | "$first , but $second not limited to" Pause @0.005
% end

@including includes(present, is), include(base, are), include(base, be)

# "So long that it is hard to read", "need only be stored".
AP[-simple, +predicate, gi=?g, go=?g, sem=graded(?a, so, that(?s))] ->
    "so" Adjective[form=base, sem=?a] "that" Embedded[gi=no, go=no, sem=?s]
Fin[-order, -helped, subj=?k, starts=[-base, -past], next=[-base], gi=?i, go=?o,
    sem=fin(need, yes, mod(?v, graded(only, none, none)))] ->
    "need only" Rest[takes=modal, subj=?k, gi=?i, go=?o, sem=?v]
PP[-verb, -state, -placed, edge=?r, gi=?g, go=?g, sem=pp(except, ?x)] ->
    "other than" Articleless[edge=?r, sem=?x] @0.005
