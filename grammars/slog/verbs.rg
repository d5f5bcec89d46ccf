# The verbs of the data sets, by class. Forms in brackets are the past and the participle.

# An agent alone: "Ava laughed".
@unergative crawl, cry(cried), dance(danced), frown, gasp, giggle(giggled), jog(jogged), laugh, nap(napped),
    run(ran), scoff, scream, sleep(slept), smile(smiled), smirk, sneeze(sneezed), snooze(snoozed),
    snore(snored), stutter, talk, walk

# An agent and a theme: "Ava held the cup", "the cup was held".
@transitive admire(admired), adore(adored), appreciate(appreciated), bless, discover, find(found), help,
    hold(held), like(liked), love(loved), miss, pierce(pierced), poke(poked), respect, squeeze(squeezed),
    stab(stabbed), throw(threw, thrown), tolerate(tolerated), toss, touch, value(valued), worship(worshipped)

# Transitive, or the agent alone: "Ava cooked".
@object_dropping bake(baked), call, clean, cook, draw(drew, drawn), dust, eat(ate, eaten), examine(examined),
    hear(heard), hunt, investigate(investigated), juggle(juggled), know(knew, known), notice(noticed),
    nurse(nursed), observe(observed), pack, paint, read(read), see(saw, seen), sketch, study(studied)

# Transitive, or the theme alone: "the cup broke".
@unaccusative break(broke, broken), burn, change(changed), collapse(collapsed), crumple(crumpled),
    decompose(decomposed), disintegrate(disintegrated), double(doubled), enlarge(enlarged), float,
    freeze(froze, frozen), grow(grew, grown), improve(improved), inflate(inflated), redden, roll, shatter,
    shorten, slide(slid), snap(snapped), split(split)

# Both datives, and the passive of each.
@dative award, bring(brought), feed(fed), forward, give(gave, given), hand, lend(lent), loan, mail, offer,
    pass, post, promise(promised), rent, return, sell(sold), send(sent), serve(served), ship(shipped),
    slip(slipped), teleport, wire(wired)

# A clause with "that".
@clausal believe(believed), confess, declare(declared), dream, expect, hope(hoped), imagine(imagined),
    mean(meant), prove(proved), say(said), support, think(thought), wish

# An infinitive whose subject is the verb's own.
@control attempt, crave(craved), enjoy, hate(hated), intend, itch, long, need, plan(planned),
    prefer(preferred), try(tried), want, yearn

# Further frames of verbs above.
@with_clause admire(admired), appreciate(appreciated), like(liked), notice(noticed), respect,
    tolerate(tolerated), value(valued)
@with_infinitive dream, expect, hope(hoped), like(liked), love(loved), mean(meant), wish
