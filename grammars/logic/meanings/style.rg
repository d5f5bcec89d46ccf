# Which forms are worded first. Nothing here bears on what a text can mean, or on a proof: a text is read in
# the tier "any", which has every form. Within a tier, the weights of the rules put the wordings in order.

# Each tier may use more devices than the one before. The last one brackets all that is complex.
uses(any, ?_)
uses(roundabout, ?device) if among(?device, [supposition, fronting, denial])
uses(formal, ?device) if among(?device, [supposition, fronting, denial, lists, variables, brackets])
uses(bracketed, ?device) if among(?device, [fronting, denial, variables, brackets])
styled(?t) if not same(?t, any)

# A reader has to see where each phrase ends, so the further in a place is, the less it has room for. Each row
# gives a place, the constructions that may stand in it, and the place of the phrase at its right edge.
#
#   bare  A or B        paired  either A or B        negated  not A       trailing  a dog that barks
#   comma  A, or B      paired_comma  either A, or B   open  if A, then B    final  A, and if B, then C
room(top, [bare, paired, comma, paired_comma, negated, open, final], loose)
room(brackets, [bare, paired, comma, paired_comma, negated, open, final], loose)
room(antecedent, [bare, paired, comma, paired_comma, negated], loose)
room(consequent, [bare, paired, paired_comma, negated, open], loose)
room(governed, [paired, paired_comma, negated, open], loose)
room(denied, [paired, negated], loose)
room(wide, [bare, paired], loose)
room(end, [bare, paired, negated, trailing], loose)
room(end_open, [bare, paired, paired_comma, negated, open], loose)
room(loose, [bare, paired, comma, paired_comma, trailing], loose)
room(subject, [bare, paired], subject_verb)
room(subject_verb, [bare, paired, trailing], loose)
room(relative, [bare], relative_verb)
room(relative_verb, [paired, trailing], relative_end)
room(relative_end, [bare, paired, paired_comma, trailing], relative_end)
room(last_open, [paired, negated, trailing], closed_open)
room(closed_open, [paired, trailing], closed_open)
room(tight, [bare, paired], tight)
room(tight_end, [bare, paired, negated], tight)
room(last, [paired, negated], closed)
room(closed, [paired], closed)
room(simple, [], lone)
room(lone, [], lone)
room(negand(?p), ?all, ?p) if room(?p, ?all, ?_)
room(auxiliary(?p), [], ?p)
room(inside(?p), [], ?q) if room(?p, ?_, ?q)

admits(any, ?_, ?_)
admits(?t, ?p, ?construction) if
    styled(?t), not cramped(?t, ?p), room(?p, ?all, ?_), among(?construction, ?all)
cramped(bracketed, ?p) if not among(?p, [top, brackets])
below(?p, ?q) if room(?p, ?_, ?q)
next_in(any, ?p, top)
next_in(?t, ?p, ?q) if styled(?t), below(?p, ?q)
roomy(any, ?_)
roomy(?t, ?p) if styled(?t), below(?p, loose), not cramped(?t, ?p)
edge(?p, open) if below(?p, ?q), admits(plain, ?q, trailing)
edge(?p, shut) if below(?p, ?q), not admits(plain, ?q, trailing)

# The places of the members of each style of coordination.
layout(any, ?category, ?p, ?word, ?style, places(top, top, top)) if styles(?word, ?all), among(?style, ?all)
layout(?t, ?category, ?p, ?word, ?style, ?places) if
    styled(?t), admits(?t, ?p, ?style), edge(?p, ?edge), spacing(?category, ?word, ?style, ?edge, ?places)
layout(?t, clause, ?p, ?word, comma, places(wide, inside(wide), end_open)) if
    styled(?t), admits(?t, ?p, final), among(?word, [and, or])
layout(?t, clause, ?p, one, counted, places(simple, simple, simple)) if styled(?t), uses(?t, brackets)
styles(and, [bare, comma, paired, paired_comma])
styles(or, [bare, comma, paired, paired_comma])
styles(nor, [paired, paired_comma])
styles(one, [counted])
spacing(relative, ?word, bare, open, places(inside(tight), inside(tight), inside(relative))) if
    plain_word(?word)
spacing(relative, ?word, bare, shut, places(inside(tight), inside(tight), inside(closed))) if
    plain_word(?word)
spacing(?category, ?word, bare, ?edge, places(simple, simple, ?last)) if
    not same(?category, relative), plain_word(?word), last(?edge, ?last)
spacing(?category, ?word, paired, ?edge, places(simple, nowhere, ?last)) if
    not same(?category, relative), plain_word(?word), last(?edge, ?last)
spacing(?category, nor, paired, ?edge, places(simple, simple, simple)) if phrasal(?category)
spacing(clause, ?word, comma, ?edge, places(wide, inside(wide), end)) if plain_word(?word)
spacing(?category, ?word, comma, ?edge, places(tight, inside(tight), end)) if
    phrasal(?category), plain_word(?word)
spacing(?category, or, paired_comma, ?edge, places(tight, inside(tight), tight_end)) if
    not same(?category, relative)
spacing(?category, nor, paired_comma, ?edge, places(tight, inside(tight), tight_end)) if phrasal(?category)
plain_word(and)
plain_word(or)
phrasal(?category) if among(?category, [verbal, complement, object])
last(open, last_open)
last(shut, last)

halves(any, ?p, ?style, top, top)
halves(?t, ?p, exclusive, lone, lone) if styled(?t), admits(?t, ?p, paired)
halves(?t, ?p, alike, simple, simple) if styled(?t), admits(?t, ?p, paired)
halves(?t, ?p, exclusive_comma, tight_end, tight_end) if styled(?t), admits(?t, ?p, paired_comma)

link(any, ?role, ?p, ?style, if, top, top) if among(?style, [if, terse_if])
link(any, ?role, ?p, ?style, iff, top, top) if among(?style, [iff, iff_comma])
link(?t, clause, ?p, if, if, antecedent, consequent) if styled(?t), admits(?t, ?p, open)
link(?t, clause, ?p, iff, iff, inside(tight), inside(wide)) if styled(?t), admits(?t, ?p, open)
link(?t, clause, ?p, iff, iff, inside(tight), denied) if styled(?t), admits(?t, ?p, comma)
link(?t, clause, ?p, iff_comma, iff, wide, consequent) if styled(?t), admits(?t, ?p, final)
link(?t, listing, ?p, if, if, antecedent, top) if styled(?t)
link(?t, listing, ?p, iff, iff, inside(tight), top) if styled(?t)

governed(any, ?p, top)
governed(?t, ?p, governed) if styled(?t), admits(?t, ?p, open)
governed(?t, ?p, denied) if styled(?t), not admits(?t, ?p, open)

negand(any, verbal(?_), ?p, auxiliary(top)) if not same(?p, auxiliary(?_))
negand(any, complement(?_), ?p, top)
negand(?t, gapped(?_, ?_), ?p, negand(lone)) if not same(?p, negand(?_))
negand(?t, verbal(?_), ?p, auxiliary(?q)) if styled(?t), not same(?p, auxiliary(?_)), narrowed(?t, ?p, ?q)
negand(?t, complement(?_), ?p, negand(?q)) if
    styled(?t), not same(?p, simple), not same(?p, negand(?_)), narrowed(?t, ?p, ?q)
narrowed(?t, ?p, closed_open) if admits(?t, ?p, trailing)
narrowed(?t, ?p, closed) if admits(?t, ?p, paired), not admits(?t, ?p, trailing)
narrowed(?t, ?p, lone) if not admits(?t, ?p, paired)

# One member may stand for up to eight of a run, if they share their subject or their verb.
divided(any, ?group, ?others, ?all) if append(?group, ?others, ?all)
divided(?t, ?group, ?others, ?all) if styled(?t), taken([1, 2, 3, 4, 5, 6, 7, 8], ?group, ?others, ?all)
taken([?_ | ?_], [?m], ?others, [?m | ?others])
taken([?_ | ?room], [?m, ?n | ?ms], ?others, [?m | ?all]) if taken(?room, [?n | ?ms], ?others, ?all)
unwieldy(?t, [?_, ?_, ?_, ?_, ?_, ?_, ?_, ?_, ?_ | ?_]) if styled(?t)
grouped(any, ?p, ?p)
grouped(?t, ?p, inside(?p)) if styled(?t)

# "Is a friend of Tom and a doctor", "is a poet and in Paris", and "everything is not a dog or barks" mislead.
clumsy(?t, complement(?_), ?word, ?style, ?r, ?ms) if
    styled(?t), plain_word(?word), append(?_, [?m, ?_ | ?_], ?ms), relates(?m, rel(?v, ?_, ?_)),
    not comparison(?v)
clumsy(?t, complement(?_), ?word, ?style, ?r, ?ms) if
    styled(?t), among(?style, [bare, comma]),
    select(?m, ?others, ?ms), nominal_member(?m), among(?n, ?others), not nominal_member(?n),
    not attributive(?word, ?n, ?ms)
clumsy(?t, complement(?_), ?word, ?style, ?r, ?ms) if styled(?t), append(?_, [not(?_), ?_ | ?_], ?ms)
attributive(and, is(?v, ?_), ?ms) if class(?v, adjective), append(?_, [?last], ?ms), nominal_member(?last)
clumsy(?t, object(?_), ?word, ?style, ?r, ?ms) if styled(?t), among(some(?_, ?_), ?ms)
clumsy(?t, ?role, or, ?style, reach([every | ?_], ?_), [not(?_) | ?_]) if
    styled(?t), among(?style, [bare, comma])
nominal_member(?m) if relates(?m, is(?v, ?_)), is_noun(?v)
uncounted(?t, ?all) if
    styled(?t), append(?_, [is(?v, ?_)], ?all), not class(?v, noun), not class(?v, person_noun)
far_fetched(plain, ?role, [?_ | ?_])
far_fetched(?t, ?role, [?_ | ?_]) if styled(?t), not same(?role, clause), not same(?role, verbal(?_))
needless(?t, ?p, ?m) if styled(?t), among(?p, [top])
needless(?t, inside(?p), run(?_, ?_)) if styled(?t)
needless(?t, ?p, ?m) if styled(?t), literal(?m)
literal(holds(?_))
literal(is(?_, ?_))
literal(rel(?_, ?_, ?_))
literal(not(holds(?_)))
literal(not(is(?_, ?_)))
literal(not(rel(?_, ?_, ?_)))

# A quantifier stays in its place, in a word that does not suggest a wider scope.
determiner(?t, frame(subject, ?_, ?_), ?r, ?word) <-> ?force if styled(?t), usual_word(?word, ?force)
determiner(?t, ?frame, ?r, count(?b, ?n)) <-> count(?b, ?n) if styled(?t), not unique(?r, count(?b, ?n))
determiner(?t, ?frame, ?r, several) <-> ?count if styled(?t), unique(?r, ?count)
unique(reach(?above, ?_), count(at_least, "2")) if among(not, ?above)
determiner(?t, frame(object, ?_, ?_), reach(?above, ?_), ?word) <-> ?force if
    styled(?t), object_word(?above, ?force, ?word)
usual_word(?word, ?force) if quantifier(?word, ?force, free), not same(?word, each)
object_word(?above, only, only)
object_word(?above, every, ?word) if only_of([every], ?above), usual_word(?word, every)
object_word(?above, no, no) if only_of([every, some], ?above)
object_word(?above, some, article) if only_of([some], ?above)
object_word(?above, some, a) if only_of([some], ?above)
object_word(?above, some, any) if among(not, ?above)
object_word(?above, some, one) if not among(not, ?above), not only_of([some], ?above)
only_of(?kinds, [])
only_of(?kinds, [?kind | ?above]) if among(?kind, ?kinds), only_of(?kinds, ?above)
unclear(?t, frame(subject, ?_, ?_), every, ?own, not(?m)) if
    styled(?t), not same(?m, run(or, ?_)), not same(?m, xor(?_, ?_))
unclear(?t, frame(subject, ?_, ?_), every, ?own, run(and, [not(?_) | ?_])) if styled(?t)
unclear(?t, frame(subject, ?_, ?_), every, [], all(?_, if(?m, ?_))) if styled(?t), not same(?m, is(?_, ?_))
unclear(?t, frame(object, ?_, ?how), every, ?own, ?m) if styled(?t), of_role(?how)
unclear(?t, frame(object, ?_, inverse(?_)), only, ?own, ?m) if styled(?t)
misleading(?t, [?a, ?b | ?ops]) if styled(?t), among(op(some, ?_, []), [?a, ?b | ?ops])

# Where a relative clause may follow a noun. After "only", agreement shows where it ends.
use(frame(subject, ?_, whole), ?force, subject)
use(frame(subject, ?_, gap(?_)), ?force, object)
use(frame(object, ?_, ?how), only, only)
use(frame(object, ?_, ?how), ?force, role) if not same(?force, only), of_role(?how)
use(frame(object, ?_, ?how), ?force, object) if not same(?force, only), not of_role(?how)
of_role(direct(?v)) if is_role(?v)
attached(any, ?use, ?p, top)
attached(?t, subject, ?p, subject) if styled(?t)
attached(?t, fronted, ?p, closed) if styled(?t)
attached(?t, ?use, ?p, relative) if styled(?t), among(?use, [object, role]), admits(?t, ?p, trailing)
attached(?t, ?use, ?p, subject) if styled(?t), among(?use, [there, only]), admits(?t, ?p, trailing)
attached(?t, ?use, ?p, tight) if
    styled(?t), among(?use, [there, only]), admits(?t, ?p, bare), not admits(?t, ?p, trailing)

# A noun is the head where there is one, and "everyone" is for what can only be a person.
odd(?t, ?use, ?x, someone, ?rest) if styled(?t), impersonal(?x, ?rest)
odd(?t, ?use, ?x, thing, ?rest) if styled(?t), personal(?x, run(and, ?rest))
odd(?t, ?use, ?x, ?kind, [is(?v, ?x) | ?_]) if
    styled(?t), among(?kind, [thing, someone]), not among(?use, [role, only]), is_noun(?v)
odd(any, ?use, ?x, someone, ?rest) if among(?use, [raised, fronted]), impersonal(?x, ?rest)
wordy(any, ?x, ?own) if among(?m, ?own), not about(?x, ?m)
wordy(?t, ?x, ?own) if styled(?t), not headed(?x, ?own)
headed(?x, ?own) if head(?x, ?_, ?_, ?own)

# A reader keeps track of at most four things that have no name.
crowded(bracketed, ?e)
crowded(?t, ?e) if styled(?t), unnamed(?e, [?_, ?_, ?_, ?_ | ?_])
unnamed([], [])
unnamed([name(?_) | ?e], ?all) if unnamed(?e, ?all)
unnamed([bound(?_, ?_, ?_, named(?_)) | ?_], [])
unnamed([bound(?x, ?_, ?_, ?name) | ?e], [?x | ?all]) if not same(?name, named(?_)), unnamed(?e, ?all)
unnamed([mark(?_, op(?_, ?x, ?_)) | ?e], [?x | ?all]) if unnamed(?e, ?all)

# What has a name or an ordinal is called by it. Any other anaphor must fit one referent only.
renamed(?t, ?e, name(?_)) if styled(?t)
renamed(?t, ?e, value(?_)) if styled(?t)
renamed(?t, ?e, of(?_, ?_)) if styled(?t)
renamed(?t, ?e, ?x) if styled(?t), among(bound(?x, ?_, ?_, named(?_)), ?e)
vague(?t, ?s, ?e, ?a, ?u) if styled(?t), refers(?s, ?e, ?a, ?other), not same(?other, ?u)
vague(?t, ?s, ?e, ?a, ?u) if styled(?t), not same(?a, ordinal(?_, ?_)), refers(?s, ?e, ordinal(?_, ?_), ?u)
vague(?t, ?s, ?e, ?a, ?u) if
    styled(?t), among(?a, [it, they]), refers(?s, ?e, that(noun(?_)), ?u),
    referent(?e, ?other, bound(?_, ?_, ?_, ?_)), not same(?other, ?u), not same(?other, ?s)
vague(?t, ?s, ?e, ?a, ?s) if styled(?t)
backwards(?t, mark(?_, ?_), ?m) if styled(?t)
backwards(?t, value(?_), ?m) if styled(?t)
backwards(?t, name(?_), all(?_, ?_)) if styled(?t)

# "Is 5" and "is Tom or Ann"; "is equal to" for what is computed; and otherwise "is the same as".
identifies(any, ?s, ?m) if relates(?m, rel("=", ?s, ?_))
identifies(?t, ?s, ?m) if styled(?t), relates(?m, rel("=", ?s, value(?_)))
identifies(?t, ?s, ?m) if styled(?t), not same(?s, name(?_)), relates(?m, rel("=", ?s, name(?_)))
equates(any, ?s, ?m) if relates(?m, rel("=", ?s, ?_))
equates(?t, ?s, ?m) if styled(?t), relates(?m, rel("=", ?s, of(?f, ?_))), precedence(?f, ?_)

# Operators of one precedence form a chain. Any other arithmetic inside it is "the sum of" or in brackets.
operands(any, ?p, ?f, free, free) if precedence(?f, ?_)
operands(?t, ?p, ?f, chain(?k), operand) if
    styled(?t), precedence(?f, ?k), among(?p, [free, brackets, chain(?k)])
arguments(any, ?f, free, free)
arguments(?t, ?f, free, operand) if styled(?t), not same(?t, bracketed)
arguments(bracketed, ?f, operand, operand) if not precedence(?f, ?_)
prefixes(any, ?p)
prefixes(?t, ?p) if styled(?t), among(?p, [free, operand, brackets])
prefixes(bracketed, chain(?_))
