# The three basic classes of noun, each with its numbers and its sort.
#
#   num   sg, pl or mass
#   sort  whether it takes "who" and "which"; is a person, a time or a unit; can be dated by a phrase of time;
#         and which complement it takes
#
# `one` and `many` are the forms of a singular and of a plural noun whose word is ?w.

% macro head(class, who="-", which="+", person="-", time="-", dated="-", unit=$time, takes=none,
    one=noun(?w, sg), many=noun(?w, pl))
Head[num=sg, sort=[who=$who, which=$which, person=$person, time=$time, dated=$dated, unit=$unit,
    takes=$takes, adjectival=?j, functional=?u], sem=$one] ->
    $class[form=singular, adjectival=?j, functional=?u, sem=?w]
Head[num=pl, sort=[who=$who, which=$which, person=$person, time=$time, dated=$dated, unit=$unit,
    takes=$takes, -adjectival, -functional], sem=$many] ->
    $class[form=plural, sem=?w]
% end

# Nothing is known of a plain noun, so it is let do whatever would give another reading.
% macro basic_nouns(mass, one, many)
@head noun(who="+", dated="+", one=$one, many=$many),
    person_noun(who="+", which="-", person="+", one=$one, many=$many)
Head[num=mass, sort=[-who, +which, -person, -time, -dated, takes=none, adjectival=?j, functional=?u],
    sem=$one] -> $mass[adjectival=?j, functional=?u, sem=?w]
% end
