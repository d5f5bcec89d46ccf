# Clauses and verb phrases. A category X_gap is an X that lacks one noun phrase. Giving it a name of its
# own means that a gap is looked for only below a relative clause or a question.

clause: S[at=?at, sem=?m] -> NP[at=?at, sem=?s] VP[form=past, subj=?s, sem=?m]

# The active frames.
intransitive: VP[form=?f, subj=?s, sem=?m] -> V_intransitive[form=?f, subj=?s, sem=?m]
transitive: VP[form=?f, subj=?s, sem=?m] ->
    V_transitive[form=?f, subj=?s, obj=?o, sem=?m] NP[at=inside, sem=?o]
to-dative: VP[form=?f, subj=?s, sem=?m] ->
    V_dative[form=?f, subj=?s, obj=?o, iobj=?i, sem=?m] NP[at=inside, sem=?o] "to" NP[at=inside, sem=?i]
double-object: VP[form=?f, subj=?s, sem=?m] ->
    V_dative[form=?f, subj=?s, obj=?o, iobj=?i, sem=?m] NP[at=inside, sem=?i] NP[at=inside, sem=?o]
complement: VP[form=?f, subj=?s, sem=?m] ->
    V_clausal[form=?f, subj=?s, comp=?c, sem=?m] "that" S[at=inside, sem=?c]
control: VP[form=?f, subj=?s, sem=?m] ->
    V_control[form=?f, subj=?s, comp=?c, sem=?m] "to" VP[form=base, subj=?s, sem=?c]

# The passive: a participle and its remaining object, then the agent if the meaning has one.
passive: VP[form=past, subj=?s, sem=?m] -> "was" Passive[subj=?s, sem=?m]
agentless: Passive[subj=?s, sem=?m] -> PartP[-by, subj=?s, sem=?m]
by-agent: Passive[subj=?s, sem=?m] -> PartP[+by, subj=?s, agent=?a, sem=?m] "by" NP[at=inside, sem=?a]

passive-transitive: PartP[by=?by, subj=?o, agent=?a, sem=?m] ->
    Part_transitive[by=?by, agent=?a, obj=?o, sem=?m]
passive-to-dative: PartP[by=?by, subj=?o, agent=?a, sem=?m] ->
    Part_dative[by=?by, agent=?a, obj=?o, iobj=?i, sem=?m] "to" NP[at=inside, sem=?i]
passive-double-object: PartP[by=?by, subj=?i, agent=?a, sem=?m] ->
    Part_dative[by=?by, agent=?a, obj=?o, iobj=?i, sem=?m] NP[at=inside, sem=?o]

# Where the gap is. English leaves none straight after the "that" of a complement, nor for the first of
# two objects: a missing recipient strands "to".
object-gap: VP_gap[form=?f, subj=?s, gap=?o, sem=?m] -> V_transitive[form=?f, subj=?s, obj=?o, sem=?m]
to-dative-gap: VP_gap[form=?f, subj=?s, gap=?o, sem=?m] ->
    V_dative[form=?f, subj=?s, obj=?o, iobj=?i, sem=?m] "to" NP[at=inside, sem=?i]
double-object-gap: VP_gap[form=?f, subj=?s, gap=?o, sem=?m] ->
    V_dative[form=?f, subj=?s, obj=?o, iobj=?i, sem=?m] NP[at=inside, sem=?i]
stranded-to: VP_gap[form=?f, subj=?s, gap=?i, sem=?m] ->
    V_dative[form=?f, subj=?s, obj=?o, iobj=?i, sem=?m] NP[at=inside, sem=?o] "to"
passive-object-gap: PartP_gap[by=?by, subj=?i, agent=?a, gap=?o, sem=?m] ->
    Part_dative[by=?by, agent=?a, obj=?o, iobj=?i, sem=?m]
passive-stranded-to: PartP_gap[by=?by, subj=?o, agent=?a, gap=?i, sem=?m] ->
    Part_dative[by=?by, agent=?a, obj=?o, iobj=?i, sem=?m] "to"
stranded-by: Passive_gap[subj=?s, gap=?a, sem=?m] -> PartP[+by, subj=?s, agent=?a, sem=?m] "by"

# How it is handed up. No rule takes one out of a noun phrase.
clause-gap: S_gap[gap=?g, sem=?m] -> NP[at=inside, sem=?s] VP_gap[form=past, subj=?s, gap=?g, sem=?m]
complement-gap: VP_gap[form=?f, subj=?s, gap=?g, sem=?m] ->
    V_clausal[form=?f, subj=?s, comp=?c, sem=?m] "that" S_gap[gap=?g, sem=?c]
control-gap: VP_gap[form=?f, subj=?s, gap=?g, sem=?m] ->
    V_control[form=?f, subj=?s, comp=?c, sem=?m] "to" VP_gap[form=base, subj=?s, gap=?g, sem=?c]
passive-gap: VP_gap[form=past, subj=?s, gap=?g, sem=?m] -> "was" Passive_gap[subj=?s, gap=?g, sem=?m]
agentless-gap: Passive_gap[subj=?s, gap=?g, sem=?m] -> PartP_gap[-by, subj=?s, gap=?g, sem=?m]
by-agent-gap: Passive_gap[subj=?s, gap=?g, sem=?m] ->
    PartP_gap[+by, subj=?s, agent=?a, gap=?g, sem=?m] "by" NP[at=inside, sem=?a]
