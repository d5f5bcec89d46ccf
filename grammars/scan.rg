# Commands to a walker on a grid, and the actions that they stand for: the language of the SCAN task
# (Lake and Baroni 2018). "jump left twice" means I_TURN_LEFT I_JUMP I_TURN_LEFT I_JUMP.

% start Command
% kind sequence
% notation sequence

# One step or two. "after" names them in the opposite order to that in which they are taken.
single:   Command[sem=?a] -> Step[sem=?a]
in-order: Command[sem=(?a + ?b)] -> Step[sem=?a] "and" Step[sem=?b]
reversed: Command[sem=(?b + ?a)] -> Step[sem=?a] "after" Step[sem=?b]

# Repetition uses a daughter's meaning more than once.
once:   Step[sem=?a] -> Move[sem=?a]
twice:  Step[sem=(?a + ?a)] -> Move[sem=?a] "twice"
thrice: Step[sem=(?a + ?a + ?a)] -> Move[sem=?a] "thrice"

# The walker turns first, and then acts.
ahead:    Move[sem=?a] -> Verb[+alone, sem=?a]
aside:    Move[sem=(?t + ?a)] -> Verb[sem=?a] Side[sem=?t]
opposite: Move[sem=(?t + ?t + ?a)] -> Verb[sem=?a] "opposite" Side[sem=?t]
around:   Move[sem=(?t + ?a + ?t + ?a + ?t + ?a + ?t + ?a)] -> Verb[sem=?a] "around" Side[sem=?t]

# "turn" adds no action of its own, and needs a side.
Verb[+alone, sem=I_WALK] -> "walk"
Verb[+alone, sem=I_LOOK] -> "look"
Verb[+alone, sem=I_RUN] -> "run"
Verb[+alone, sem=I_JUMP] -> "jump"
Verb[-alone, sem=(/)] -> "turn"

Side[sem=I_TURN_LEFT] -> "left"
Side[sem=I_TURN_RIGHT] -> "right"
