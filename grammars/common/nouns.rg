# The three basic classes of noun, each with its numbers and its sort.
#
#   num   sg, pl or mass
#   sort  whether it takes "who" and "which"; is a person, a time or a unit; can be dated by a phrase of time;
#         and which complement it takes

% macro head(class, who="-", which="+", person="-", time="-", dated="-", unit=$time, takes=none)
Head[num=sg, sort=[who=$who, which=$which, person=$person, time=$time, dated=$dated, unit=$unit,
    takes=$takes, adjectival=?j, functional=?u], sem=noun(?w, sg)] ->
    $class[form=singular, adjectival=?j, functional=?u, sem=?w]
Head[num=pl, sort=[who=$who, which=$which, person=$person, time=$time, dated=$dated, unit=$unit,
    takes=$takes, -adjectival, -functional], sem=noun(?w, pl)] ->
    $class[form=plural, sem=?w]
% end

# Nothing is known of a plain noun, so it is let do whatever would give another reading.
@head noun(who="+", dated="+"), person_noun(who="+", which="-", person="+")

Head[num=mass, sort=[-who, +which, -person, -time, -dated, takes=none, adjectival=?j, functional=?u],
    sem=noun(?w, sg)] -> mass_noun[adjectival=?j, functional=?u, sem=?w]
