# A reflexive object agrees with its subject, and a speaker who is both subject and object must use one.

misbound(?s, fin(?_, ?_, ?v)) if first_object(?v, name(?pronoun)), clashes(?s, ?pronoun)

first_object(v(?verb, ?x, ?_, ?_), ?x) if not same(?verb, be)
first_object(v(?_, ?_, ?y, ?_), ?y) if same(?y, name(?word)), reflexive(?word, ?_)
first_object(mod(?v, ?_), ?x) if first_object(?v, ?x)
first_object(perfect(?v), ?x) if first_object(?v, ?x)
first_object(progressive(?v), ?x) if first_object(?v, ?x)

clashes(?s, ?word) if reflexive(?word, ?wanted), person(?s, ?found), not agrees(?found, ?wanted)
clashes(name(?subject), ?object) if
    speaker(?subject), speaker(?object), not same([?subject, ?object], [I, we])
speaker(I)
speaker(we)

reflexive(myself, I)
reflexive(ourselves, we)
reflexive(yourself, you)
reflexive(yourselves, you)
reflexive(himself, he)
reflexive(herself, she)
reflexive(itself, it)
reflexive(themselves, they)

# person(a subject, the pronoun for it). `one` is "he", "she" or "it". Other subjects, such as a gap, fit any.
person(name(?word), ?word) if reflexive(?_, ?word)
person(name(?word), named) if class(?word, person_name)
person(name(?word), named) if class(?word, name)
person(np(?_, ?f), ?pronoun) if head_number(?f, ?number), third(?number, ?pronoun)
person(coord(and, ?x, ?y), we) if joins(?x, ?y, I)
person(coord(and, ?x, ?y), you) if joins(?x, ?y, you), not joins(?x, ?y, I), not joins(?x, ?y, we)
joins(name(?word), ?_, ?word)
joins(?_, name(?word), ?word)

head_number(noun(?_, ?number), ?number)
head_number(compound(?_, ?f), ?number) if head_number(?f, ?number)
head_number(mod(?f, ?_), ?number) if head_number(?f, ?number)
third(sg, one)
third(pl, they)

# "Themselves" can follow a singular noun, as in "each user identifies themselves".
agrees(?pronoun, ?pronoun)
agrees(one, they)
agrees(one, ?pronoun) if agrees(named, ?pronoun)
agrees(named, he)
agrees(named, she)
agrees(named, it)
