# Sentences and clauses.

reading(statement(?s)) <-> ?m if formula(?s) <-> ?m
reading(question(?s)) <-> question(?m) if formula(?s) <-> ?m
reading(command(?s)) <-> command(?m) if formula(?s) <-> ?m
reading(reply(?word, ?s)) <-> reply(?word, ?m) if reading(?s) <-> ?m
reading(titled(?x, ?s)) <-> titled(?title, ?m) if apart(?x) <-> ?title, reading(?s) <-> ?m
reading(sequence(?a, ?b)) <-> sequence(?m, ?next) if reading(?a) <-> ?m, reading(?b) <-> ?next
reading(fragment(?x)) <-> fragment(?m) if apart(?x) <-> ?m
reading(interjection(?word)) <-> interjection(?word)

# For other start categories: a clause, or a noun phrase.
reading(?s) <-> ?m if formula(?s) <-> ?m
reading(?x) <-> ?m if phrase(in(island, plain), ?x) <-> ?m, not printed(?_, ?m)

formula(?s) <-> ?m if sentence(?s) <-> ?draft, printed(?draft, ?m)

# No quantifier leaves a sentence, so this is where each is given its scope.
sentence(?s) <-> ?draft if clause(?s) <-> ?marked, scoped(?marked, ?draft)

# "There is a book that every student read" has the normal form of the quantifier that it stands for.
sentence(?s) <-> scoped(?prefix, ?body) if
    sentence(?s) <-> scoped(?outer, ev(exist, done, [?x], [tense, present], none, [], [])),
    existential(?outer, ?x, ?prefix, ?printed), printed_body(?body, ?printed), saying

# "For every door, a guard checks the door."
sentence(front(pp(for, np(det(?word, none), ?f)), ?s)) <-> ?draft if
    distributive(?word), nominal(in(island, plain), ?f) <-> ?n, mentions(?n, ?mentions),
    formula(?s) <-> ?open, bound(?mentions, ?open, ?x, ?m), nouns(?n, sg, ?noun),
    ranging(?x, ?noun, ?m, ?draft)

distributive(every)
distributive(each)

# "For every" and "it is not the case that" mean the same as a quantifier or a "not" inside the clause only
# where they are needed to tell its scope. That spares every other sentence those wordings.
ranging(?x, ?noun, ?m, scoped(?all, ?body)) if
    printed(scoped(?prefix, ?body), ?m), comes_to_some(?prefix),
    leading(op(q(every, none), ?x, ?noun), ?prefix, ?all)
ranging(?x, ?noun, ?m, scoped([], whole(for(?x, every(?noun), ?m)))) if
    printed(scoped(?prefix, ?_), ?m), not comes_to_some(?prefix)

comes_to_some([op(q(some, ?_), ?_, ?_) | ?_])
comes_to_some([op(q(every, ?_), ?_, ?_) | ?rest]) if comes_to_some(?rest)

sentence(deny(?s)) <-> scoped([op(not, none, none) | ?prefix], ?body) if
    formula(?s) <-> ?m, printed(scoped(?prefix, ?body), ?m), needs_denial(?prefix, ?body)
clause(deny(?s)) <-> whole(false(?m)) if
    formula(?s) <-> ?m, printed(scoped(?prefix, ?body), ?m), not needs_denial(?prefix, ?body)

# There is no "any" for "two" or "many".
needs_denial(?prefix, ?body) if
    select(op(q(some, ?count), ?_, ?_), ?_, ?prefix), not same(?count, none), not forbidding(?body)

forbidding(ev(?_, ?_, ?_, [modal, ?modal], ?_, ?_, ?_)) if strong_modal(?modal)
forbidding(joined(?_, ?drafts)) if select(scoped(?_, ?draft), ?_, ?drafts), forbidding(?draft)

# A clause's own negation is inside these: "must not" forbids.
strong_modal(must)
strong_modal(shall)
strong_modal(should)
strong_modal(ought)
strong_modal(might)
strong_modal(had_better)
strong_modal(would_rather)

clause(clause(?s, ?f)) <-> ?after if
    not misbound(?s, ?f), subject(?s) <-> ?who,
    polarity(?who, ?polarity), finite(?polarity, ?f) <-> ?before, each_event(subject, ?who, ?before, ?after),
    likelihood(clause(?s, ?f))

# Nobody "is knowing that" or "is being a doctor". A participle after a noun has a gap for its subject, and
# may.
preempted(clause(?s, fin(?_, ?_, progressive(?v)))) if not same(?s, gap), lasting(?v)
lasting(v(?verb, none, none, that(?_))) if class(?verb, state_verb)
lasting(v(be, ?x, none, none)) if not same(?x, none)

subject(dummy) <-> dummy()
subject(?s) <-> ?who if phrase(in(none, plain), ?s) <-> ?x, placed(subject, ?x, ?who)

# After "no user", as after "not", the word "any" means "some".
polarity(?who, denied) if negative(?who)
polarity(?who, plain) if not negative(?who)
negative(?who) if stored(q(no, ?_), ?_, ?_, ?who)

clause(front(?a, ?s)) <-> ?after if
    modifier(in(none, plain), ?a) <-> ?m, placed(front, ?m, ?adjunct), clause(?s) <-> ?before,
    not resumed(?a, ?before), each_event(adjunct, ?adjunct, ?before, ?after)

resumed(pp(for, np(det(?word, none), ?f)), ?draft) if
    distributive(?word), nominal(in(island, plain), ?f) <-> ?n, mentions(?n, ?mentions),
    bound(?mentions, ?draft, ?_, ?_)

clause(?s) <-> joined(?c, ?drafts) if coordination(sentence, ?s) <-> joined(?c, ?drafts)
clause(sub(?c, ?a, ?s)) <-> sub(?c, ?m, ?draft) if formula(?a) <-> ?m, sentence(?s) <-> ?draft

clause(habit(?word, ?s)) <-> habit(?word, ?draft) if sentence(?s) <-> ?draft, varying(?draft)

# "Did not leave because ...": the negation can take in the reason.
clause(denied_reason(?a, ?s)) <-> whole(false(because(?reason, ?m))) if
    spare, not quantified_subject(?s), formula(?a) <-> ?reason, clause(?s) <-> denied(?marked),
    not forbidding(?marked), scoped(?marked, ?draft), printed(?draft, ?m)

quantified_subject(clause(np(det(?word, ?_), ?_), ?_)) if quantifier(?word, ?_, ?_)

# "Whose file John deleted": the phrase is put in the place of the gap, and may hold a gap of its own.
clause(topic(?x, ?s)) <-> whole(topic(?y, ?phrase, ?m)) if
    apart(?x) <-> ?phrase, formula(?s) <-> ?open, bound([gap()], ?open, ?y, ?m)

clause(wh(?w, ?s)) <-> whole(wh(?x, ?asked, ?m)) if
    phrase(in(island, plain), ?w) <-> ?asked, formula(?s) <-> ?open, bound([gap()], ?open, ?x, ?m)

# A draft as it is printed.
printed(scoped(?prefix, ?draft), ?m) if printed_body(?draft, ?body), prefixed(?prefix, ?body, ?m)

printed_body(ev(?verb, done, ?arguments, ?time, ?aspect, ?complement, ?adjuncts), ?m) if
    time(?_, ?time), select(?time, ?complement, ?timed), optional(aspect, none, ?aspect, ?timed, ?details),
    optional(mods, [], ?adjuncts, ?details, ?named), parts(?verb, ?arguments, ?named, ?m)
printed_body(joined(?c, ?drafts), ?m) if all_printed(?drafts, ?members), conjoined(?c, ?members, ?m)
printed_body(sub(?c, ?subordinate, ?draft), ?m) if
    printed(?draft, ?main), parts(?c, [?subordinate, ?main], [], ?m), not conjunction(?c)
printed_body(habit(?word, ?draft), ?m) if
    quantifying(?word), printed(?draft, ?scope), parts(?word, [?scope], [], ?m)
printed_body(whole(false(?m)), false(?m))
printed_body(whole(wh(?x, ?asked, ?m)), wh(?x, ?asked, ?m))
printed_body(whole(topic(?x, ?phrase, ?m)), topic(?x, ?phrase, ?m))
printed_body(whole(for(?x, ?range, ?m)), for(?x, ?range, ?m))

all_printed([], [])
all_printed([?draft | ?drafts], [?m | ?rest]) if all_printed(?drafts, ?rest), printed(?draft, ?m)
