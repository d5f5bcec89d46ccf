# Forms that are still readings, though another that is spelt alike is far likelier.

likelihood(?f) if not shadowed(?f)
likelihood(?f) if shadowed(?f) @0.05

# An adjective, or a fixed phrase.
shadowed(doing(?verb)) if class(?verb, ing_like_adjective)
shadowed(done(?verb)) if class(?verb, participle_like_adjective)
shadowed(pp(?word, np(det(bare, none), noun(?noun, sg)))) if fixed_phrase(?word, ?noun)
fixed_phrase(?word, ?noun) if listed([?word, ?noun])
fixed_phrase(in, addition)
fixed_phrase(in, fact)
fixed_phrase(for, instance)
fixed_phrase(for, example)
fixed_phrase(of, course)
fixed_phrase(over, time)
shadowed(graded(well, as, than(?_)))

# "Integration with it" is seldom integration that has it, and "in a simple way" seldom tells of a noun.
shadowed(mod(?f, pp(having, ?_))) if head_word(?f, ?word), class(?word, selecting_with)
shadowed(mod(?_, pp(in, np(det(a, none), ?f)))) if head_word(?f, ?word), class(?word, manner_noun)

# "The aim is to stop it" tells the aim, and "the user is to stop it" what the user must do.
shadowed(clause(?s, fin(be_to, ?_, ?_))) if aim(?s)
shadowed(clause(?s, fin(present, ?_, v(be, doing(?_), none, none)))) if same(?s, np(?_, ?_)), not aim(?s)
aim(np(?_, ?f)) if head_word(?f, ?word), class(?word, aim_noun)

head_word(noun(?word, ?_), ?word)
head_word(compound(?_, ?f), ?word) if head_word(?f, ?word)
head_word(mod(?f, ?_), ?word) if head_word(?f, ?word)
