# Questions that ask for a table: lists of columns, groups, an order, and a second sentence.

# "Which clubs are in Leeds? Give me their names.", "What are the clubs, and how many members has each?"
Sentences[sem=?q] -> Sentence[sem=?q]
Sentences[sem=then(?p, ?q)] -> Sentence[sem=?p] "." Sentence[sem=?q]
Sentences[sem=also(?p, ?q)] -> Sentence[sem=?p] "." Also Sentence[sem=?q] | Plain[sem=?p] And Sentence[sem=?q]
Sentences[sem=sorted(?q, ?o)] -> Plain[sem=?q] Then Sorting[sem=?o] @0.001
    | Plain[sem=?q] Then Resorting[sem=?o] @0.001
Also -> "also" | "and" | "and also" | "for each of them" "also" | "for each of them"
And -> "," "and" | "," "and also" | "," "and then"
Then -> "." | "and"

Sentence[sem=?q] -> Plain[sem=?q]
Sentence[sem=sorted(?q, ?o)] -> Plain[sem=?q] "," Sorting[sem=?o] | Plain[sem=?q] Sorting[sem=?o] @0.001
Sentence[sem=sorted(show(?x), ?o)] -> Sort NP[case=acc, sem=?x] SortedBy[sem=?o] @0.001
Sentence[sem=sorted(show(?x), ?o)] -> Listing[sem=?o] "list of" NP[case=acc, sem=?x] @0.001
Sentence[sem=sorted(show(?x), ?o)] -> Request Before[sem=?o] NP[case=acc, sem=?x] @0.001
Before[sem=order(?d, none)] -> In[sem=?d] | Adverb[sem=?d]
Listing[sem=?o] -> "what is the" Arranged[sem=?o] | Request "a" Arranged[sem=?o] | Request "the" Arranged[sem=?o]
Arranged[sem=order(up, none)] -> Sorted
Arranged[sem=order(?d, none)] -> Adverb[sem=?d] Sorted | Direction[sem=?d]

# "For each rank, how many are there?"
Plain[sem=?q] -> Question[sem=?q]
Plain[sem=topic(?x, ?q)] -> "for" NP[case=acc, sem=?x] "," Question[sem=?q]
    | "in" NP[case=acc, +every, sem=?x] "," Question[sem=?q] @0.001

NP_end[conj=and, share=?s, starts=?b, last=?l, sem=?m] ->
    Besides NP_item[conj=and, share=?s, starts=?b, last=?l, sem=?m] @0.001
Besides -> "along with" | "together with" | "as well as" | "and also" | "and then" | "then" | "plus"

# "The highest, lowest and average cost".
Attribute_item[sem=?a] -> Superlative[sem=?a] @0.001

# order(direction, keys). The direction is up, down, alphabetical or reverse.
Sorting[sem=order(?d, ?k)] -> "in" Direction[sem=?d] "order of" Keys[sem=?k]
Sorting[sem=?o] -> InOrder[sem=?o] @0.001 | Sorted SortedBy[sem=?o] @0.001 | Directed[sem=?o] @0.001
Resorting[sem=?o] -> Sort SortedBy[sem=?o] | Resort Result SortedBy[sem=?o]
Sorted -> "sorted" | "ordered" | "order" | "listed" | "ranked" | "arranged" | "ordering" | "sorting" | "sort"
Sort -> "sort" | "order" | "rank" | "arrange"
Resort -> Sort | "list" | "show"
Result -> "them" | "the result" | "the results" | "the list" | "it" | "results"

SortedBy[sem=?o] -> InOrder[sem=?o] | Directed[sem=?o]
SortedBy[sem=order(up, ?k)] -> "by" Keys[sem=?k] | "by the order of" Keys[sem=?k]
SortedBy[sem=order(?d, none)] -> Way[sem=?d] | "by" Direction[sem=?d] "order"
SortedBy[sem=order(?d, ?k)] -> Way[sem=?d] "by" Keys[sem=?k]
Directed[sem=order(?d, ?k)] -> "by" Direction[sem=?d] Keys[sem=?k] | "by" Keys[sem=?k] Trailing[sem=?d]
    | "by" Direction[sem=?d] "order of" Keys[sem=?k]
Directed[sem=order(?d, none)] -> Adverb[sem=?d]
Directed[sem=order(?d, ?k)] -> Adverb[sem=?d] "by" Keys[sem=?k]
InOrder[sem=order(?d, none)] -> In[sem=?d]
InOrder[sem=order(?d, ?k)] -> In[sem=?d] "by" Keys[sem=?k] | In[sem=?d] "of" Keys[sem=?k]
    | "in order of" Direction[sem=?d] Keys[sem=?k]
InOrder[sem=order(up, ?k)] -> "in order of" Keys[sem=?k] | "in the order of" Keys[sem=?k] | "in order by" Keys[sem=?k]
InOrder[sem=order(up, none)] -> "in order"
Trailing[sem=?d] -> In[sem=?d] | Way[sem=?d]
In[sem=?d] -> "in" Direction[sem=?d] "order" | "in the" Direction[sem=?d] "order" | "in a" Direction[sem=?d] "order"
Keys[sem=?k] -> NP[case=acc, sem=?k]
Way[sem=?d] -> Direction[sem=?d] | Adverb[sem=?d]

% macro direction(word, meaning, weight=0.001)
Direction[sem=$meaning] -> "$word" @$weight
% end

% macro adverb(word, meaning)
Adverb[sem=$meaning] -> "$word"
% end

@direction ascending(up, 1), increasing(up), asc(up), chronological(up), descending(down, 1), decreasing(down),
    desc(down), alphabetical(alphabetical, 1), alphabetic(alphabetical), lexicographical(alphabetical),
    lexicographic(alphabetical), "ascending alphabetical"(alphabetical), "ascending alphabetic"(alphabetical),
    "reverse alphabetical"(reverse, 1), "reversed alphabetical"(reverse), "descending alphabetical"(reverse),
    "reverse alphabetic"(reverse), "reverse lexicographical"(reverse), "reversed lexicographical"(reverse)
@adverb alphabetically(alphabetical), lexicographically(alphabetical), ascendingly(up), descendingly(down),
    chronologically(up)

# "From the oldest to the youngest", "from high to low": the first word tells the direction.
Adverb[sem=starting(?a)] -> From End[sem=?a] To End
End[sem=?a] -> adjective[form=base, sem=?a] | Superlative[sem=graded(?a, most, none)]
From -> "from" | "from the"
To -> "to" | "to the"
