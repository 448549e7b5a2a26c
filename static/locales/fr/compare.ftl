compare_nothing = Rien à comparer
compare_nothing_reason = Choisissez un autre algorithme ci-dessous.
compare_no_tasks = Aucune tâche
compare_no_tasks_reason = Augmentez un effectif pour en ordonnancer.
compare_alone =
    { FORM($who, "number") ->
        [plural] { FORM($who, "subject") } finissent à { $makespan }
       *[other] { FORM($who, "subject") } finit à { $makespan }
    }
compare_alone_reason = La machine travaille pendant { $work } et reste inactive pendant { $idle }.
compare_optimal =
    { FORM($who, "number") ->
        [plural] { FORM($who, "subject") } atteignent ici l’optimum
       *[other] { FORM($who, "subject") } atteint ici l’optimum
    }
compare_tie =
    { FORM($who, "number") ->
        [plural] { FORM($who, "subject") } égalent { FORM($best, "inside") }
       *[other] { FORM($who, "subject") } égale { FORM($best, "inside") }
    }
compare_later =
    { FORM($who, "number") ->
        [plural] { FORM($who, "subject") } dépassent { FORM($best, "inside") } <loss>de { $loss }</loss>
       *[other] { FORM($who, "subject") } dépasse { FORM($best, "inside") } <loss>de { $loss }</loss>
    }
compare_later_by_range =
    { FORM($who, "number") ->
        [plural] { FORM($who, "subject") } dépassent l’optimum <loss>de { $least } à { $most }</loss>
       *[other] { FORM($who, "subject") } dépasse l’optimum <loss>de { $least } à { $most }</loss>
    }
compare_later_at_most =
    { FORM($who, "number") ->
        [plural] { FORM($who, "subject") } dépassent l’optimum d’au plus { $most }
       *[other] { FORM($who, "subject") } dépasse l’optimum d’au plus { $most }
    }

compare_single_gap = Avec un seul délai, les blocs simples sont imbattables.
compare_hidden_waits =
    { $is_proved ->
        [yes] Ses délais longs font attendre la machine. L’optimum cache ces attentes dans un temps mort inévitable.
       *[no] Ses délais longs font attendre la machine. La meilleure solution trouvée cache ces attentes dans son temps mort.
    }
compare_none_pays = Aucun bloc ne paie le délai long.
compare_all_must_pay =
    { NUMBER($paying) ->
        [one] { $paying } bloc paie le délai long, et aucun ordonnancement ne fait mieux.
       *[other] { $paying } blocs paient le délai long, et aucun ordonnancement ne fait mieux.
    }
compare_none_must_pay =
    { NUMBER($paying) ->
        [one] { $paying } bloc paie le délai long, soit { $extra } de plus ; { FORM($best, "inside") } ne le paie jamais.
       *[other] { $paying } blocs paient le délai long, soit { $extra } de plus chacun ; { FORM($best, "inside") } ne le paie jamais.
    }
compare_fewer_must_pay =
    { NUMBER($paying) ->
        [one] { $paying } bloc paie le délai long, soit { $extra } de plus ; { FORM($best, "inside") } ne le paie que { $needed } fois.
       *[other] { $paying } blocs paient le délai long, soit { $extra } de plus chacun ; { FORM($best, "inside") } ne le paie que { $needed } fois.
    }
compare_best_pays_as_much =
    { NUMBER($paying) ->
        [one] { $paying } bloc paie un délai supérieur à { $shortest }, soit { $paid } de plus en tout ; { FORM($best, "inside") } paie autant.
       *[other] { $paying } blocs paient un délai supérieur à { $shortest }, soit { $paid } de plus en tout ; { FORM($best, "inside") } paie autant.
    }
compare_best_pays_nothing =
    { NUMBER($paying) ->
        [one] { $paying } bloc paie un délai supérieur à { $shortest }, soit { $paid } de plus en tout ; { FORM($best, "inside") } ne paie rien.
       *[other] { $paying } blocs paient un délai supérieur à { $shortest }, soit { $paid } de plus en tout ; { FORM($best, "inside") } ne paie rien.
    }
compare_best_pays_less =
    { NUMBER($paying) ->
        [one] { $paying } bloc paie un délai supérieur à { $shortest }, soit { $paid } de plus en tout ; { FORM($best, "inside") } ne paie que { $needed }.
       *[other] { $paying } blocs paient un délai supérieur à { $shortest }, soit { $paid } de plus en tout ; { FORM($best, "inside") } ne paie que { $needed }.
    }
compare_both_take = Les deux finissent à { $makespan }.
compare_best_never_idles =
    { FORM($who, "number") ->
        [plural] Leur temps mort est de { $idle } ; { FORM($best, "inside") } n’en a aucun.
       *[other] Son temps mort est de { $idle } ; { FORM($best, "inside") } n’en a aucun.
    }
compare_best_idles_less =
    { FORM($who, "number") ->
        [plural] Leur temps mort est de { $idle }, contre seulement { $less } pour { FORM($best, "inside") }.
       *[other] Son temps mort est de { $idle }, contre seulement { $less } pour { FORM($best, "inside") }.
    }

compare_repeats_one = { FORM($best, "subject") } répète { $first } ; une tâche prend en moyenne { $average }.
compare_repeats_two = { FORM($best, "subject") } répète { $first }, puis { $second } ; une tâche prend en moyenne { $average }.
compare_repeats_many = { FORM($best, "subject") } répète { $count } motifs ; une tâche prend en moyenne { $average }.
compare_pattern_of_tasks =
    { NUMBER($count) ->
        [one] { $count } tâche par période de { $period } (× { $repeats })
       *[other] { $count } tâches par période de { $period } (× { $repeats })
    }
compare_pattern_of_family =
    { NUMBER($count) ->
        [one] { $count } tâche « { $family } » par période de { $period } (× { $repeats })
       *[other] { $count } tâches « { $family } » par période de { $period } (× { $repeats })
    }
compare_pattern_of_families =
    { NUMBER($count) ->
        [one] { $count } tâche « { $family } » et { $other_count } « { $other_family } » par période de { $period } (× { $repeats })
       *[other] { $count } tâches « { $family } » et { $other_count } « { $other_family } » par période de { $period } (× { $repeats })
    }
compare_about = environ { $number }

compare_first_algorithm = Algorithme du premier diagramme
compare_second_algorithm = Algorithme du second diagramme
compare_bsa_in_full = Ordonnancement par blocs
compare_ends_at = finit à
compare_makespan_meaning = La durée totale (makespan) : la date de fin de la dernière opération
compare_why_optimal = Pourquoi optimal ?
compare_why_this_bound = Pourquoi cette borne ?
compare_why_short = Pourquoi ?
compare_back = Retour à la comparaison
compare_back_short = Retour
compare_badge_optimal = optimal
compare_badge_near = à { $above } au plus de l’optimum
compare_badge_best_found = meilleur trouvé, à { $above } au plus de l’optimum
compare_greedy_order = Ordre du glouton
compare_random_order = Ordre aléatoire
compare_longest_gap_first = Délais longs d’abord
compare_reshuffle = Remélanger
compare_search_effort =
    { NUMBER($states) ->
        [one] borne { $bound } · { $states } état
       *[other] borne { $bound } · { $states } états
    }
compare_search_time = Temps de recherche écoulé
compare_stop = Arrêter
compare_search_longer = Chercher encore
compare_show_instead = Voir plutôt { FORM($who, "inside") }

compare_part = { $time } { $what }
compare_work = de travail
compare_unavoidable_idle = de temps mort inévitable
compare_idle = de temps mort
compare_more_idle = de temps mort en plus
compare_lost = de perte

compare_more_rounds = Plus de tours

compare_own_not_in_link = trop longue pour un lien
compare_own_not_feasible = non réalisable
compare_own_missing = Votre solution est trop longue pour figurer dans ce lien ; rouvrez son fichier.
compare_own_infeasible = Dans votre solution, des tâches se chevauchent.
compare_own_overlaps = Votre solution n’est pas réalisable
compare_own_overlap = La tâche { $first } ({ $first_family }, début à { $first_start }) et la tâche { $second } ({ $second_family }, début à { $second_start }) se chevauchent de { $start } à { $end }.
compare_own_tiny_overlap = C’est moins d’un millionième : ici les temps sont exacts, arrondissez donc les débuts donnés par un solveur.
compare_own_more_overlaps = C’est le premier des { $count } chevauchements marqués sur le diagramme.
compare_offer =
    { NUMBER($count) ->
        [one] Le fichier contient { $count } ordonnancement. Affichez-le :
       *[other] Le fichier contient { $count } ordonnancements. Affichez-en un :
    }
compare_offer_unnamed = sans nom
compare_offer_dismiss = Ignorer les ordonnancements du fichier

scores_title = Classement
scores_table = Résultats
scores_algorithm = Algorithme
scores_makespan = Durée totale
scores_idle = Temps mort
scores_from_optimum = Écart à l’optimum
scores_from_best_found = Écart au meilleur
scores_run = Lancer
scores_theorem_a = Borne du théorème A
scores_theorem_c = Borne du théorème C
scores_paper_bound = Borne de l’article (corrigée)
