# Word classes. A verb of any class can also stand alone, as a Word, for its bare predicate.

% macro word(stem)
Word[sem=$stem] -> "$stem"
% end

% macro noun(stem)
Noun[sem=$stem] -> "$stem"
% end

% macro name(stem)
Name[sem=$stem] -> "$stem"
% end

# Frames: each links a verb's arguments to their roles.

% macro alone(stem, past, role)
V_intransitive[form=base, subj=?s, sem=$stem($role=?s)] -> "$stem"
V_intransitive[form=past, subj=?s, sem=$stem($role=?s)] -> "$past"
% end

% macro with_object(stem, past, participle)
V_transitive[form=base, subj=?s, obj=?o, sem=$stem(agent=?s, theme=?o)] -> "$stem"
V_transitive[form=past, subj=?s, obj=?o, sem=$stem(agent=?s, theme=?o)] -> "$past"
Part_transitive[-by, obj=?o, sem=$stem(theme=?o)] -> "$participle"
Part_transitive[+by, agent=?a, obj=?o, sem=$stem(agent=?a, theme=?o)] -> "$participle"
% end

% macro with_two_objects(stem, past, participle)
V_dative[form=base, subj=?s, obj=?o, iobj=?i, sem=$stem(agent=?s, recipient=?i, theme=?o)] -> "$stem"
V_dative[form=past, subj=?s, obj=?o, iobj=?i, sem=$stem(agent=?s, recipient=?i, theme=?o)] -> "$past"
Part_dative[-by, obj=?o, iobj=?i, sem=$stem(recipient=?i, theme=?o)] -> "$participle"
Part_dative[+by, agent=?a, obj=?o, iobj=?i, sem=$stem(agent=?a, recipient=?i, theme=?o)] -> "$participle"
% end

% macro with_clause(stem, past="${stem}ed")
V_clausal[form=base, subj=?s, comp=?c, sem=$stem(agent=?s, ccomp=?c)] -> "$stem"
V_clausal[form=past, subj=?s, comp=?c, sem=$stem(agent=?s, ccomp=?c)] -> "$past"
% end

% macro with_infinitive(stem, past="${stem}ed")
V_control[form=base, subj=?s, comp=?c, sem=$stem(agent=?s, xcomp=?c)] -> "$stem"
V_control[form=past, subj=?s, comp=?c, sem=$stem(agent=?s, xcomp=?c)] -> "$past"
% end

# Verb classes: each is a set of frames.

% macro unergative(stem, past="${stem}ed")
@word $stem
@alone $stem($past, agent)
% end

% macro transitive(stem, past="${stem}ed", participle="$past")
@word $stem
@with_object $stem($past, $participle)
% end

% macro object_dropping(stem, past="${stem}ed", participle="$past")
@transitive $stem($past, $participle)
@alone $stem($past, agent)
% end

% macro unaccusative(stem, past="${stem}ed", participle="$past")
@transitive $stem($past, $participle)
@alone $stem($past, theme)
% end

% macro dative(stem, past="${stem}ed", participle="$past")
@word $stem
@with_two_objects $stem($past, $participle)
% end

% macro clausal(stem, past="${stem}ed")
@word $stem
@with_clause $stem($past)
% end

% macro control(stem, past="${stem}ed")
@word $stem
@with_infinitive $stem($past)
% end
