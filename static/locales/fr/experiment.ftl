experiment_name = L’expérience
experiment_starting = L’expérience de l’article est relancée…
experiment_bsa_optimal = BSA est optimal avec ces délais
experiment_bsa_optimal_covered = C’est vrai pour tout nombre de tâches de 2 à { $last }, et toute répartition des deux délais.
experiment_bsa_above = En moyenne, BSA dépasse l’optimum d’au plus { $percent } %
experiment_bsa_above_covered = Ce maximum est atteint à n = { $n } tâches, pour n de 2 à { $last }. Chaque durée totale moyenne porte sur toutes les répartitions des deux délais.
experiment_subject = L1 = { $short } ; L2 = { $long } ; p = { $p }

experiment_sampling_optimal = Au-delà de n = { $past }, BSA est optimal pour toutes les tailles, et pas seulement pour celles que rapporte l’article.
experiment_sampling_full = Au-delà de n = { $past }, l’article ne rapporte que des tailles qui remplissent leurs blocs de { $block }, à une tâche près, et BSA y est optimal. Il n’est pas pour autant exact pour n grand.
experiment_sampling_some = Au-delà de n = { $past }, l’article ne rapporte que quelques tailles, où l’écart moyen de BSA à l’optimum atteint { $percent } %.
experiment_sampling_peak = Sur ces tailles et les tailles intermédiaires, son écart moyen atteint { $peak } %, à n = { $n }.
experiment_sampling_peaks = Son écart moyen à l’optimum est de { $peak } % à n = { $n }, et encore de { $later } % à n = { $later_n }.

experiment_heuristic_pending = { FORM($who, "subject") } n’a pas encore tourné.
experiment_heuristic_optimal =
    { NUMBER($sizes) ->
        [one] { FORM($who, "subject") } atteint l’optimum pour { $sizes } taille testée.
       *[other] { FORM($who, "subject") } atteint l’optimum pour les { $sizes } tailles testées.
    }
experiment_heuristic_worst_last = Pour { FORM($who, "inside") }, l’écart moyen à l’optimum atteint { $percent } % à n = { $n }, la plus grande taille testée jusqu’ici.
experiment_heuristic_above = Pour { FORM($who, "inside") }, l’écart moyen à l’optimum atteint { $percent } % à n = { $n }, et vaut { $last } % à n = { $last_n }.

experiment_search_pending =
    { NUMBER($rows) ->
        [one] L’optimum vient d’une formule. La recherche exhaustive doit encore le vérifier sur { $rows } ligne.
       *[other] L’optimum vient d’une formule. La recherche exhaustive doit encore le vérifier sur { $rows } lignes.
    }
experiment_search_confirms_none = La recherche exhaustive confirme l’optimum pour 0 ligne sur { $rows }.
experiment_search_confirms =
    { NUMBER($count) ->
        [one] La recherche exhaustive confirme l’optimum pour { $count } ligne sur { $rows } ; son temps moyen par instance atteint { $search } ms, contre { $formula } ms pour la formule.
       *[other] La recherche exhaustive confirme l’optimum pour { $count } lignes sur { $rows } ; son temps moyen par instance atteint { $search } ms, contre { $formula } ms pour la formule.
    }
experiment_search_contradicts =
    { NUMBER($count) ->
        [one] Elle contredit la formule pour { $count } ligne.
       *[other] Elle contredit la formule pour { $count } lignes.
    }
experiment_search_unproved = Elle en laisse { $count } sans preuve, ayant atteint sa limite d’états.
experiment_search_remaining = Il lui en reste { $count } à vérifier.

experiment_agreement =
    { $is_finished ->
        [yes] Sur les { $means } moyennes de l’article, nous en retrouvons { $equal } à l’identique et { $chance } aux fluctuations d’échantillonnage près ; il reste { $differences } et { $misprints }.
       *[no] Sur les { $means } moyennes de l’article vérifiées jusqu’ici, nous en retrouvons { $equal } à l’identique et { $chance } aux fluctuations d’échantillonnage près ; il reste { $differences } et { $misprints }.
    }
experiment_differences =
    { NUMBER($count) ->
        [one] { $count } vraie différence
       *[other] { $count } vraies différences
    }
experiment_misprints =
    { NUMBER($count) ->
        [one] { $count } coquille
       *[other] { $count } coquilles
    }

experiment_gaps = Délais
experiment_gaps_paper = Délais de l’article : 4 et 4,5
experiment_gaps_own = Mes délais
experiment_progress = Expérience
experiment_done = Terminé : { $sizes } tailles, calculées dans ce navigateur.
experiment_paused = En pause.
experiment_computing = Calcul…
experiment_run_again = Relancer
experiment_resume = Reprendre
experiment_pause = Pause
experiment_csv = Résultats (CSV)

experiment_plot_pending = Calcul en cours.
experiment_plot_blocks = Les algorithmes par blocs, pour tout n
experiment_plot_others = Le glouton, aux tailles de l’article
experiment_paper_sizes = BSA aux tailles de l’article
experiment_figure_6_pattern = La durée totale croît avec n. À n = { $n }, sa moyenne est de { $optimum } pour l’optimum, de { $bsa } pour BSA et de { $greedy } pour le glouton.
experiment_figure_7_pattern = À n = { $n }, une instance demande { $bsa } ms à BSA, { $optimum } ms à la formule de l’optimum et { $greedy } ms au glouton.
experiment_figure_8_pattern = Le nombre moyen d’états va de { $fewest }, en { $quick } ms, à { $most }, en { $slow } ms.
experiment_figures = Figures 6 à 8 : durée totale et temps de calcul
experiment_figure_6 = Figure 6 : durée totale
experiment_figure_7 = Figure 7 : temps de calcul
experiment_figure_8 = Figure 8 : temps selon le nombre d’états
experiment_figure_8_key = Un point par n ; 0 état compte pour 1
experiment_axis_tasks = tâches, n
experiment_axis_percent = écart moyen à l’optimum, %
experiment_axis_makespan = durée totale moyenne
experiment_axis_seconds = secondes par instance
experiment_axis_states = états explorés (moyenne)

experiment_table_1 = Tableau 1
experiment_table_1_title = Tableau 1 : durée totale moyenne
experiment_table_2 = Tableau 2
experiment_table_2_title = Tableau 2 : secondes par instance
experiment_method = Chaque ligne est la moyenne pour n1 de 1 à n − 1, et aussi, pour le glouton, sur { $shuffles } ordres aléatoires. L’optimum vient d’une formule. La recherche exhaustive le vérifie jusqu’à n = { $searched }, comme dans l’article.
experiment_gbsa_compared = Le GBSA de l’article est comparé à « BSA + derniers blocs », et non à « BSA », car il mélange lui aussi les restes.
experiment_timing = Nos temps sont mesurés dans ce navigateur, en gardant la plus rapide de plusieurs séries ; une longue recherche n’est mesurée qu’une fois. Ceux de l’article ont été obtenus en Java sur un Core i5 à 2,6 GHz.
experiment_cell_unproved = non prouvé
experiment_cell_failed = échec
experiment_cell_not_available = n. d.
experiment_paper_gbsa = GBSA (article)
experiment_paper_op = Orman–Potts (article)
experiment_paper_ga = Glouton (article)
experiment_paper_fsa = Optimum (article)
experiment_paper_gbsa_meaning = BSA, avec les restes mélangés dans les derniers blocs
experiment_paper_op_meaning = sa colonne OP : les blocs d’Orman et Potts, découpés dans les tâches triées
experiment_paper_ga_meaning = sa colonne GA : chaque tâche à la première place possible
experiment_paper_fsa_meaning = sa colonne FSA : trouvé par recherche exhaustive

experiment_no_mark = sans marque
experiment_mark_rounded = arrondi
experiment_mark_chance = aléa
experiment_mark_different = une vraie différence
experiment_mark_misprint = une coquille
experiment_mark_rounded_meaning = arrondi ({ $count }) : égal à notre moyenne exacte, aux deux décimales de l’article
experiment_mark_chance_meaning = aléa ({ $count }) : l’article a tiré d’autres ordres ; à moins de trois erreurs types de notre valeur
experiment_mark_different_meaning = une vraie différence ({ $count }) : le GBSA de l’article mélange ses restes selon une règle qui n’est pas donnée
experiment_mark_misprint_meaning = une coquille ({ $count }) : toute durée totale est un multiple de 0,5, et n − 1 tels nombres ne peuvent avoir cette moyenne
