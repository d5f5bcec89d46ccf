# Appendix A of the thesis, under its own rule names. Every phrase is a Sign:
#
#   cat  its category
#   sc   the arguments that it still needs, nearest first
#   lex  whether it is a single verb
#   v2   the verb that has moved out of it into second position, or no-v2 if none has.
#        An argument must have `no`, which keeps verb phrases, and so the empty head, from being one.

# A verb phrase takes its next argument, or an adverb, from the left.
vp-sc: Sign[cat=vp, sc=?rest, lex=no, v2=?verb, sem=?sem] ->
    ?arg=Sign[v2=no] Sign[cat=vp, sc=[?arg | ?rest], v2=?verb, sem=?sem]
vp-adv: Sign[cat=vp, sc=?sc, lex=no, v2=?verb, sem=?sem] ->
    Sign[cat=adv, sc=[?vp], sem=?sem] ?vp=Sign[cat=vp, sc=?sc, v2=?verb]

# Verb second: an adverb, the finite verb, and a verb phrase whose empty head stands for that verb.
root: Sign[cat=root, sem=?sem] -> Sign[cat=adv, sc=[?q], sem=?sem] ?q=Sign[cat=q]
q: Sign[cat=q, sem=?sem] -> ?verb=Sign[cat=vp, lex=yes] Sign[cat=vp, sc=[], v2=?verb, sem=?sem]
vp-empty: Sign[cat=vp, sc=?sc, lex=no, v2=Sign[cat=vp, sc=?sc, sem=?sem], sem=?sem] ->

# Verb last: a conjunction and its clause.
comp: Sign[cat=comp, sc=[], sem=?sem] -> Sign[cat=comp, sc=[?arg], sem=?sem] ?arg

weil: Sign[cat=comp, sc=[Sign[cat=vp, sc=[], v2=no-v2, sem=?sem]], sem=weil(?sem)] -> "weil"

heute: Sign[cat=adv, sc=[Sign[sem=?sem]], sem=heute(?sem)] -> "heute"
gerne: Sign[cat=adv, sc=[Sign[sem=?sem]], sem=gerne(?sem)] -> "gerne"

peter: Sign[cat=np, sem=peter] -> "peter"
lügen: Sign[cat=np, sem=lügen] -> "lügen"
nickerchen: Sign[cat=np, sem=nickerchen] -> "ein" "nickerchen"

schlafen: Sign[cat=vp, lex=yes, v2=no-v2, sem=schlafen(?agent),
               sc=[Sign[cat=np, sem=?agent]]] -> "schläft"
erzählen: Sign[cat=vp, lex=yes, v2=no-v2, sem=erzählen(?agent, ?theme),
               sc=[Sign[cat=np, sem=?theme], Sign[cat=np, sem=?agent]]] -> "erzählt"

# "ein nickerchen machen", to take a nap: the verb asks for one object, whose meaning it then drops.
idiom: Sign[cat=vp, lex=yes, v2=no-v2, sem=nickerchenmachen(?agent),
            sc=[Sign[cat=np, sem=nickerchen], Sign[cat=np, sem=?agent]]] -> "macht"
