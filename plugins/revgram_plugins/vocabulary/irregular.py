"""The English words whose forms the rules of `inflection` do not give."""

from __future__ import annotations

from typing import Final


def _table(text: str) -> dict[str, tuple[str, ...]]:
    rows = (entry.split() for entry in text.split(","))
    return {word: tuple(forms) for word, *forms in rows}


# The past, and the participle where it differs. After "/" comes a variant that is read too.
VERBS: Final = _table("""
    arise arose arisen, awake awoke awoken, bear bore borne, beat beat beaten, become became become,
    begin began begun, bend bent, bet bet, bid bid, bind bound, bite bit bitten, bleed bled, blow blew blown,
    break broke broken, breed bred, bring brought, broadcast broadcast, build built, burn burned/burnt,
    burst burst, buy bought, cast cast, catch caught, choose chose chosen, cling clung, come came come,
    cost cost, creep crept, cut cut, deal dealt, dig dug, do did done, draw drew drawn, dream dreamed/dreamt,
    drink drank drunk, drive drove driven, eat ate eaten, fall fell fallen, feed fed, feel felt, fight fought,
    find found, fit fitted/fit, flee fled, fling flung, fly flew flown, forbid forbade forbidden,
    forecast forecast, forget forgot forgotten, forgive forgave forgiven, freeze froze frozen,
    get got got/gotten, give gave given, go went gone, grind ground, grow grew grown, hang hung, have had,
    hear heard, hide hid hidden, hit hit, hold held, hurt hurt, keep kept, kneel knelt, know knew known,
    lay laid, lead led, leap leapt/leaped, learn learned/learnt, leave left, lend lent, let let,
    light lit/lighted, lose lost, make made, mean meant, meet met, pay paid, prove proved proved/proven,
    put put, quit quit, read read, rid rid, ride rode ridden, ring rang rung, rise rose risen, run ran run,
    say said, see saw seen, seek sought, sell sold, send sent, set set, sew sewed sewn, shake shook shaken,
    shed shed, shine shone, shoot shot, show showed shown, shrink shrank shrunk, shut shut, sing sang sung,
    sink sank sunk, sit sat, slay slew slain, sleep slept, slide slid, sow sowed sown, speak spoke spoken,
    speed sped, spell spelled/spelt, spend spent, spill spilled/spilt, spin spun, spit spat, split split,
    spread spread, spring sprang sprung, stand stood, steal stole stolen, stick stuck, sting stung,
    stink stank stunk, strike struck, strive strove striven, swear swore sworn, sweep swept,
    swell swelled swollen, swim swam swum, swing swung, take took taken, teach taught, tear tore torn,
    tell told, think thought, throw threw thrown, thrust thrust, tread trod trodden, wake woke woken,
    wear wore worn, weave wove woven, weep wept, win won, wind wound, write wrote written,
    input input/inputted, output output/outputted, string strung, underlie underlay underlain
""")

VERB_PREFIXES: Final = ("re", "un", "over", "under", "out", "mis", "with", "up", "fore", "off", "pre", "sub")
"""A verb with one of these is inflected like the verb without it: "overwrote"."""

NOT_PREFIXED: Final = frozenset({"relay", "reprove", "relight"})

STRESSED_LAST: Final = _table("""
    abet, abhor, acquit, admit, allot, begin, commit, compel, concur, confer, control, debug, defer, deter,
    dispel, embed, emit, enrol, equip, excel, expel, forbid, forget, format, fulfil, incur, infer, kidnap,
    occur, omit, patrol, permit, prefer, program, propel, quit, quiz, rebel, recur, refer, regret, remit,
    repel, squat, submit, transfer, transmit, worship
""").keys()
"""Longer verbs that double their last letter, as those of one syllable do."""

DOUBLED_IN_BRITAIN: Final = ("el", "al", "ol")

NOUNS: Final = _table("""
    aircraft aircraft, alumnus alumni, appendix appendices/appendixes, axis axes, bacterium bacteria,
    cactus cacti, calf calves, child children, corpus corpora, criterion criteria, curriculum curricula,
    datum data, deer deer, echo echoes, elf elves, epoch epochs, fish fish, foot feet,
    formula formulas/formulae, fungus fungi, goose geese, half halves, hero heroes, hoof hooves,
    index indexes/indices, knife knives, leaf leaves, life lives, loaf loaves, louse lice, matrix matrices,
    means means, medium media, monarch monarchs, moose moose, mouse mice, nucleus nuclei, offspring offspring,
    ox oxen, person people/persons, phenomenon phenomena, potato potatoes, quiz quizzes, radius radii,
    salmon salmon, scarf scarves, self selves, series series, sheep sheep, shelf shelves,
    spacecraft spacecraft, species species, stimulus stimuli, stomach stomachs, thief thieves,
    tomato tomatoes, tooth teeth, torpedo torpedoes, trout trout, vertex vertices, veto vetoes,
    volcano volcanoes, wife wives, wolf wolves
""")

NOUN_ENDINGS: Final = ("child", "fish", "knife", "person", "shelf", "wife", "wolf")
"""A noun that ends in one of these is inflected like it: "grandchildren"."""

DOERS: Final = frozenset({"caller", "hanger", "looker", "passer", "picker", "runner", "summing", "washer"})
"""They take the ending before a particle: "passers-by"."""

BEFORE_THEIR_ADJECTIVE: Final = _table("""
    attorney, auditor, consul, court, director, governor, heir, inspector, notary, poet, postmaster,
    president, princess, secretary, solicitor, surgeon
""").keys()
"""They take the ending before an adjective: "attorneys general", but "major generals"."""

NOT_MEN: Final = frozenset({"caiman", "german", "human", "ottoman", "roman", "shaman", "talisman"})

ADJECTIVES: Final = _table("""
    bad worse worst, badly worse worst, clever cleverer cleverest, early earlier earliest,
    far farther/further farthest/furthest, gentle gentler gentlest, good better best,
    narrow narrower narrowest, quiet quieter quietest, shallow shallower shallowest, shy shyer shyest,
    simple simpler simplest, well better best
""")

COMPARED_WITH_MORE: Final = frozenset(
    {"bored", "dead", "due", "false", "ill", "just", "known", "lost", "main", "real", "right", "wrong"}
)
"""Adjectives of one syllable that take no ending."""
