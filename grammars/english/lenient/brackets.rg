# Brackets after any phrase, with any phrase inside.
% lenient

Enclosed[sem=?a] -> Loose[sem=?a] @0.02 | Fronted[sem=?a] @0.02 | State[gi=no, go=no, sem=?a] @0.01
    | Reduced[sem=?a] @0.02 | Remark[sem=?a] @0.02 | Attribute[sem=?a] @0.01
Enclosed[sem=pp(?c, ?x)] -> Alternative[sem=?c] Examples[sem=?x] @0.01
Enclosed[sem=pp(?c, asked(state(?p)))] -> Alternative[sem=?c] Enclosed[sem=?p] @0.02
    | Hedge[sem=?c] Enclosed[sem=?p] @0.02
Enclosed[sem=pp(?c, doing(clause(name(pro), fin(gerund, yes, ?v))))] ->
    Alternative[sem=?c] VP[form=base, subj=ref(other, ?w), gi=no, go=no, sem=?v] @0.005
Enclosed[sem=pp(?c, name(?v))] -> Alternative[sem=?c] Verb[sem=?v] @0.01
Enclosed[sem=clausal(saying, ?s)] -> S[mood=gloss, gi=no, go=no, sem=?s] Stop @0.002
    | S[mood=wh, gi=no, go=no, sem=?s] "?" @0.002
Enclosed[sem=clausal(?c, ?s)] -> Linking[sem=?c] S[mood=tell, gi=no, go=no, sem=?s] @0.005
    | Linking[sem=?c] S[mood=gloss, gi=no, go=no, sem=?s] @0.005
    | Explaining[sem=?c] Lead_in S[mood=order, gi=no, go=no, sem=?s] @0.005
Enclosed[sem=coord(and, ?a, ?b)] -> Enclosed[sem=?a] Parting Enclosed[sem=?b] @0.001
Parting -> ";" | "," | ":" | "–"

# The places for them.
@after bracket(Bracket[sem=?m], phrase, phrase, [-clause], weight=0.002),
    bracket(Bracket[sem=?m], end, end, follows=?e, weight=0.002),
    bracket(Bracket[sem=?m], end, relative, follows=?e, weight=0.002)
Qualifier[-plain, start=?s, sem=mod(?x, ?m)] -> Qualifier[start=?s, sem=?x] Bracket[sem=?m] @0.005
Attribute[-classifying, sem=?m] -> Bracket[sem=?m] @0.002
Focused[sort=?t, sem=aside(?x, ?m)] -> Bracket[sem=?m] NP[case=acc, sort=?t, sem=?x] @0.002
Focused[sort=?t, sem=aside(?x, ?a)] -> "," Fronted[sem=?a] "," NP[case=acc, sort=?t, sem=?x] @0.001
Focused[sort=[-time], sem=name(?x)] -> "(" Name[sem=?x] ")" @0.001
PP[-verb, -state, +first, -placed, edge=[+clause], gi=?g, go=?g, sem=pp(of, ?x)] -> "of" Focused[sem=?x] @0.5
Early[sem=?m] -> Bracket[sem=?m] @0.1
Fronted[-every, sem=coord(and, ?a, ?m)] -> Fronted[sem=?a] Bracket[sem=?m] @0.002
bracket: S[mood=?m, lead=?l, -loose, gi=no, go=no, sem=front(?a, ?s)] ->
    S[mood=?m, lead=?l, -loose, gi=no, go=no, sem=?s] Bracket[sem=?a] @0.0005
