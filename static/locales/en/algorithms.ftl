## The algorithms' names. The text is the name as a heading. Other messages read the attributes
## with FORM($who, "attribute"), which gives the text where an attribute is missing:
##   .subject  at the start of a sentence
##   .inside   in the middle of a sentence
##   .number   { "plural" } if a verb after the name is plural

algorithm_bsa = BSA
algorithm_bsa_last_blocks = BSA + last blocks
algorithm_orman_potts = Orman–Potts
algorithm_plain_blocks = Plain blocks
    .inside = plain blocks
    .number = { "plural" }
algorithm_greedy = Greedy
    .inside = greedy
algorithm_full_search = Full search
    .inside = full search
algorithm_optimal = Optimum
    .subject = The optimum
    .inside = the optimum
algorithm_best_found = Best found
    .subject = The best found
    .inside = the best found
algorithm_own = Your schedule
    .inside = your schedule
