### Glossary: one word for one thing.
###   coupled task   tâche couplée          schedule       ordonnancement
###   gap            délai                  makespan       durée totale
###   window         fenêtre                block          bloc
###   slot           créneau                idle slot      créneau vide
###   idle time      temps mort             idle (machine) inactive
###   round          tour                   hole           trou
###   wait           attente                pause          pause
###   extra          surplus                lost, loss     perdu, perte
###   floor          partie entière         count          effectif
###   lower bound    borne inférieure       ratio          rapport
###   greedy         glouton                full search    recherche exhaustive
###   leftovers      restes                 pattern        motif
###   feasible       réalisable             overlap        chevauchement (chart label: conflit)
###   start          début                  best found     meilleure solution trouvée
###   puzzle         défi                   hint           indice
###   submission     envoi                  hand-in        rendu
###   score          note                   high multiplicity  haute multiplicité

language_name = Français
language_menu = Langue
number_decimal_mark = { "," }
number_thousands_mark = { "\u00A0" }
number_list_mark = { "\u00A0; " }
