worst_heuristic = Heuristique
worst_measure = Mesure
worst_measure_loss = Perte
worst_measure_ratio = Rapport
worst_range = Plage
worst_range_option = Effectifs jusqu’à { $range }
worst_range_fixed = Effectifs jusqu’à { $range }, car chaque cas est exécuté
worst_across = Effectif en abscisse
worst_across_option = { $count_name } en abscisse
worst_up = Effectif en ordonnée
worst_up_option = { $count_name } en ordonnée
worst_find = Chercher
worst_vary_gaps = Varier aussi les délais
worst_see_it = Voir
worst_explore_figure_5 = Explorer les délais de la figure 5
worst_needs_one_floor =
    { FORM($who, "number") ->
        [plural] { FORM($who, "subject") } exigent des délais de même partie entière.
       *[other] { FORM($who, "subject") } exige des délais de même partie entière.
    }

worst_part_map = La carte des pires cas
worst_part_gaps = La carte des délais
worst_part_plot = Le graphique
worst_part_search = La recherche

worst_possessive =
    { FORM($who, "contracts") ->
        [yes] { FORM($who, "de") }
       *[no] de { FORM($who, "inside") }
    }
worst_value_range = { $least } à { $most }
worst_percent = { $percent } %
worst_gaps_list = { $others } et { $last }
worst_case_with_gaps = { $counts } avec les délais { $gaps }

worst_working = Calcul de la carte…
worst_headline_all_counts =
    { $measure ->
        [ratio] Le pire rapport { $whose } vaut { $amount }
       *[loss] La pire perte { $whose } vaut { $amount }
    }
worst_headline_up_to_tasks =
    { NUMBER($tasks) ->
        [one]
            { $measure ->
                [ratio] Jusqu’à { $tasks } tâche, le pire rapport { $whose } vaut { $amount }
               *[loss] Jusqu’à { $tasks } tâche, la pire perte { $whose } vaut { $amount }
            }
       *[other]
            { $measure ->
                [ratio] Jusqu’à { $tasks } tâches, le pire rapport { $whose } vaut { $amount }
               *[loss] Jusqu’à { $tasks } tâches, la pire perte { $whose } vaut { $amount }
            }
    }
worst_headline_map =
    { $measure ->
        [ratio] Sur cette carte, le pire rapport { $whose } vaut { $amount }
       *[loss] Sur cette carte, la pire perte { $whose } vaut { $amount }
    }
worst_headline_found =
    { $measure ->
        [ratio] Le pire rapport { $whose } trouvé sur cette carte vaut { $amount }
       *[loss] La pire perte { $whose } trouvée sur cette carte vaut { $amount }
    }

worst_meaning_optimal =
    { $scope ->
        [all] Avec les délais { $gaps }, l’ordonnancement est optimal, quels que soient les effectifs.
        [size] Avec les délais { $gaps }, l’ordonnancement est optimal, dans cette limite de taille.
        [held] Avec les délais { $gaps }, l’ordonnancement est optimal, pour { $across } et { $up } jusqu’à { $range } et { $held }.
       *[map] Avec les délais { $gaps }, l’ordonnancement est optimal, pour { $across } et { $up } jusqu’à { $range }.
    }
worst_meaning_at_most =
    { $scope ->
        [all] Avec les délais { $gaps }, l’ordonnancement dépasse l’optimum de { $later } au plus, quels que soient les effectifs.
        [size] Avec les délais { $gaps }, l’ordonnancement dépasse l’optimum de { $later } au plus, dans cette limite de taille.
        [held] Avec les délais { $gaps }, l’ordonnancement dépasse l’optimum de { $later } au plus, pour { $across } et { $up } jusqu’à { $range } et { $held }.
       *[map] Avec les délais { $gaps }, l’ordonnancement dépasse l’optimum de { $later } au plus, pour { $across } et { $up } jusqu’à { $range }.
    }
worst_meaning_none_found =
    { $scope ->
        [held] Avec les délais { $gaps }, aucun ordonnancement plus court n’a été trouvé pour { $across } et { $up } jusqu’à { $range } et { $held }.
       *[map] Avec les délais { $gaps }, aucun ordonnancement plus court n’a été trouvé pour { $across } et { $up } jusqu’à { $range }.
    }
worst_meaning_at_least =
    { $scope ->
        [held] Avec les délais { $gaps }, l’ordonnancement peut dépasser l’optimum de { $later }, voire davantage, pour { $across } et { $up } jusqu’à { $range } et { $held }.
       *[map] Avec les délais { $gaps }, l’ordonnancement peut dépasser l’optimum de { $later }, voire davantage, pour { $across } et { $up } jusqu’à { $range }.
    }
worst_slightly = très peu

worst_at = Pour { $names } =
worst_makespans = la durée totale est de { $makespan }, contre { $best } à l’optimum.
worst_is_figure_5 = Ce sont les effectifs de la figure 5 de l’article.
worst_loss_is_milder =
    { $is_figure_5 ->
        [yes] La figure 5, à { $counts }, perd davantage, { $loss }, mais sur un ordonnancement plus long : son rapport n’est que de { $ratio }.
       *[no] L’instance { $counts } perd davantage, { $loss }, mais sur un ordonnancement plus long : son rapport n’est que de { $ratio }.
    }

worst_found_label = Pire cas trouvé
worst_search_waits = La recherche commencera une fois la carte remplie…
worst_found_so_far =
    { $measure ->
        [ratio] Jusqu’ici, le pire rapport trouvé vaut { $value }.
       *[loss] Jusqu’ici, la pire perte trouvée vaut { $value }.
    }
worst_found_all_counts =
    { NUMBER($families) ->
        [2]
            { $measure ->
                [ratio] Pour toutes les valeurs des deux effectifs, le pire rapport vaut { $value }.
               *[loss] Pour toutes les valeurs des deux effectifs, la pire perte vaut { $value }.
            }
       *[other]
            { $measure ->
                [ratio] Pour toutes les valeurs des { $families } effectifs, le pire rapport vaut { $value }.
               *[loss] Pour toutes les valeurs des { $families } effectifs, la pire perte vaut { $value }.
            }
    }
worst_found_all_counts_and_gaps =
    { NUMBER($families) ->
        [2]
            { $measure ->
                [ratio] Pour toutes les valeurs des deux effectifs et { $steps } valeurs de chaque délai, le pire rapport vaut { $value }.
               *[loss] Pour toutes les valeurs des deux effectifs et { $steps } valeurs de chaque délai, la pire perte vaut { $value }.
            }
       *[other]
            { $measure ->
                [ratio] Pour toutes les valeurs des { $families } effectifs et { $steps } valeurs de chaque délai, le pire rapport vaut { $value }.
               *[loss] Pour toutes les valeurs des { $families } effectifs et { $steps } valeurs de chaque délai, la pire perte vaut { $value }.
            }
    }
worst_found_up_to_tasks =
    { NUMBER($tasks) ->
        [one]
            { $measure ->
                [ratio] Pour tous les effectifs, jusqu’à { $tasks } tâche, le pire rapport vaut { $value }.
               *[loss] Pour tous les effectifs, jusqu’à { $tasks } tâche, la pire perte vaut { $value }.
            }
       *[other]
            { $measure ->
                [ratio] Pour tous les effectifs, jusqu’à { $tasks } tâches, le pire rapport vaut { $value }.
               *[loss] Pour tous les effectifs, jusqu’à { $tasks } tâches, la pire perte vaut { $value }.
            }
    }
worst_found_up_to_tasks_and_gaps =
    { NUMBER($tasks) ->
        [one]
            { $measure ->
                [ratio] Pour tous les effectifs et { $steps } valeurs de chaque délai, jusqu’à { $tasks } tâche, le pire rapport vaut { $value }.
               *[loss] Pour tous les effectifs et { $steps } valeurs de chaque délai, jusqu’à { $tasks } tâche, la pire perte vaut { $value }.
            }
       *[other]
            { $measure ->
                [ratio] Pour tous les effectifs et { $steps } valeurs de chaque délai, jusqu’à { $tasks } tâches, le pire rapport vaut { $value }.
               *[loss] Pour tous les effectifs et { $steps } valeurs de chaque délai, jusqu’à { $tasks } tâches, la pire perte vaut { $value }.
            }
    }
worst_found_on_map =
    { $is_proved ->
        [yes]
            { $measure ->
                [ratio] Pour les deux effectifs jusqu’à { $range }, le pire rapport vaut { $value }.
               *[loss] Pour les deux effectifs jusqu’à { $range }, la pire perte vaut { $value }.
            }
       *[no]
            { $measure ->
                [ratio] Pour les deux effectifs jusqu’à { $range }, parmi les cas trouvés, le pire rapport vaut { $value }.
               *[loss] Pour les deux effectifs jusqu’à { $range }, parmi les cas trouvés, la pire perte vaut { $value }.
            }
    }
worst_found_in_sample =
    { NUMBER($families) ->
        [2]
            { $measure ->
                [ratio] Quand les deux effectifs varient, le pire rapport trouvé vaut { $value }.
               *[loss] Quand les deux effectifs varient, la pire perte trouvée vaut { $value }.
            }
       *[other]
            { $measure ->
                [ratio] Quand les { $families } effectifs varient, le pire rapport trouvé vaut { $value }.
               *[loss] Quand les { $families } effectifs varient, la pire perte trouvée vaut { $value }.
            }
    }
worst_found_in_sample_and_gaps =
    { NUMBER($families) ->
        [2]
            { $measure ->
                [ratio] Quand les deux effectifs varient, avec { $steps } valeurs de chaque délai, le pire rapport trouvé vaut { $value }.
               *[loss] Quand les deux effectifs varient, avec { $steps } valeurs de chaque délai, la pire perte trouvée vaut { $value }.
            }
       *[other]
            { $measure ->
                [ratio] Quand les { $families } effectifs varient, avec { $steps } valeurs de chaque délai, le pire rapport trouvé vaut { $value }.
               *[loss] Quand les { $families } effectifs varient, avec { $steps } valeurs de chaque délai, la pire perte trouvée vaut { $value }.
            }
    }
worst_gap_steps = Chaque délai garde sa partie entière et varie par pas de { $step } ; vos propres délais comptent aussi.
worst_local_search =
    { NUMBER($trials) ->
        [one] Une recherche locale a fait { $trials } essai, avec des effectifs jusqu’à { $range } ; il existe peut-être un cas pire.
       *[other] Une recherche locale a fait { $trials } essais, avec des effectifs jusqu’à { $range } ; il existe peut-être un cas pire.
    }
worst_meets_bound =
    { NUMBER($floor) ->
        [one] La borne prouvée de BSA, { $floor } opération par délai fois l’écart de { $spread } entre les délais, vaut { $bound } : aucun effectif ne fait donc pire.
       *[other] La borne prouvée de BSA, { $floor } opérations par délai fois l’écart de { $spread } entre les délais, vaut { $bound } : aucun effectif ne fait donc pire.
    }
worst_searching = Recherche…
worst_shrinking = Recherche d’une instance plus petite et aussi mauvaise…
worst_shrunk = L’instance a été réduite de { $before } tâches à { $after }.
worst_is_smallest =
    { NUMBER($tasks) ->
        [one] Avec ces délais, aucune instance de moins de { $tasks } tâche n’est aussi mauvaise.
       *[other] Avec ces délais, aucune instance de moins de { $tasks } tâches n’est aussi mauvaise.
    }
worst_may_be_smaller = Une instance plus petite est peut-être aussi mauvaise.

worst_counts_title =
    { $measure ->
        [ratio] Rapport { $whose } selon les effectifs
       *[loss] Perte { $whose } selon les effectifs
    }
worst_map_role = carte de chaleur
worst_map_label = { $title } ; le maximum est { $greatest }. Les flèches passent d’une case à l’autre.
worst_map_figure_5 = Figure 5
worst_cell_loss = { $cell } : la perte { $whose } vaut { $value }.
worst_cell_ratio = { $cell } : le rapport { $whose } vaut { $value }.
worst_cell_pending = { $cell } : pas encore calculé.
worst_cell_outside = { $cell } : hors de la carte.
worst_pattern_share =
    { FORM($who, "number") ->
        [plural]
            { $is_proved ->
                [yes] { FORM($who, "subject") } finissent après l’optimum dans { $losing } de ces { $cells } instances.
               *[no] { FORM($who, "subject") } finissent après l’optimum dans au moins { $losing } de ces { $cells } instances.
            }
       *[other]
            { $is_proved ->
                [yes] { FORM($who, "subject") } finit après l’optimum dans { $losing } de ces { $cells } instances.
               *[no] { FORM($who, "subject") } finit après l’optimum dans au moins { $losing } de ces { $cells } instances.
            }
    }
worst_pattern_repeats =
    { NUMBER($period) ->
        [one] À partir d’effectifs de { $from }, la perte est toujours la même.
       *[other] À partir d’effectifs de { $from }, la perte se répète toutes les { $period } tâches.
    }
worst_map_holds = La carte fixe { $held }, comme sur les curseurs.
worst_dots =
    { $measure ->
        [ratio]
            { NUMBER($instances) ->
                [one] Sur cette carte, le pire rapport vaut { $value }, pour { $instances } instance marquée d’un point.
               *[other] Sur cette carte, le pire rapport vaut { $value }, pour { $instances } instances marquées d’un point.
            }
       *[loss]
            { NUMBER($instances) ->
                [one] Sur cette carte, la pire perte vaut { $value }, pour { $instances } instance marquée d’un point.
               *[other] Sur cette carte, la pire perte vaut { $value }, pour { $instances } instances marquées d’un point.
            }
    }
worst_dots_found =
    { $measure ->
        [ratio]
            { NUMBER($instances) ->
                [one] Sur cette carte, le pire rapport trouvé vaut { $value }, pour { $instances } instance marquée d’un point.
               *[other] Sur cette carte, le pire rapport trouvé vaut { $value }, pour { $instances } instances marquées d’un point.
            }
       *[loss]
            { NUMBER($instances) ->
                [one] Sur cette carte, la pire perte trouvée vaut { $value }, pour { $instances } instance marquée d’un point.
               *[other] Sur cette carte, la pire perte trouvée vaut { $value }, pour { $instances } instances marquées d’un point.
            }
    }
worst_hatched =
    { NUMBER($cells) ->
        [one]
            { $measure ->
                [ratio] En hachures : { $cells } case où l’optimum n’est pas prouvé ; le rapport peut y être plus grand.
               *[loss] En hachures : { $cells } case où l’optimum n’est pas prouvé ; la perte peut y être plus grande.
            }
       *[other]
            { $measure ->
                [ratio] En hachures : { $cells } cases où l’optimum n’est pas prouvé ; le rapport peut y être plus grand.
               *[loss] En hachures : { $cells } cases où l’optimum n’est pas prouvé ; la perte peut y être plus grande.
            }
    }
worst_filling = Remplissage…
worst_still_working = Calcul en cours…
worst_greedy_options = ordre { $order }, graine { $seed }

worst_gaps_title =
    { $measure ->
        [ratio] Rapport { $whose } selon les délais
       *[loss] Perte { $whose } selon les délais
    }
worst_gaps_title_all_counts =
    { $measure ->
        [ratio] Pire rapport { $whose } selon les délais
       *[loss] Pire perte { $whose } selon les délais
    }
worst_gaps_one_instance = Chaque case est une instance, avec n1 = { $n1 } et n2 = { $n2 }.
worst_gaps_small_instances = Chaque case est la pire des petites instances ; de plus grandes peuvent être pires.
worst_gaps_all_counts = Chaque case est le pire cas sur tous les effectifs.
worst_gaps_bound =
    { NUMBER($floor) ->
        [one] Avec de la place pour L = { $floor } opération et un écart d = { $spread } entre les délais, BSA perd au plus L·d = { $bound }.
       *[other] Avec de la place pour L = { $floor } opérations et un écart d = { $spread } entre les délais, BSA perd au plus L·d = { $bound }.
    }
worst_gaps_lines = Il n’atteint cette borne que si le délai long plus d vaut au plus { $limit }, entre les lignes en tirets ; les vôtres donnent { $yours }.
worst_gaps_peak =
    { $measure ->
        [ratio] La carte culmine à un rapport de { $value }, avec les délais { $first } et { $second }.
       *[loss] La carte culmine à une perte de { $value }, avec les délais { $first } et { $second }.
    }
worst_gaps_no_loss = Aucune case ne montre de perte.
worst_gaps_equal = Avec des délais égaux, la perte est nulle.

worst_growth_title = Quand n grandit
worst_growth_x = tâches, n
worst_growth_y = rapport
worst_growth_series = { $who } ÷ optimum
worst_growth_guarantee = à perte maximale
worst_growth_ratio =
    { $is_equal ->
        [yes] Avec n1 et n2 égaux, le rapport vaut { $ratio } à n = { $n }.
       *[no] À proportion n1 : n2 constante, le rapport vaut { $ratio } à n = { $n }.
    }
worst_growth_peak = Il culmine à n = { $n }, où il vaut { $ratio }.
worst_growth_bounded = La perte est bornée et l’optimum grandit : le rapport tend donc vers 1.
worst_growth_unbounded = Aucune borne sur sa perte n’est connue ici.
