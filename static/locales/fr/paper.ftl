panel_close = Retour aux diagrammes
panel_load_figure_5 = Charger la figure 5

formulas_open = Formules de l’article
formulas_choose = Formule
formulas_previous = Formule précédente
formulas_next = Formule suivante
formulas_title = { $place } : { $subject }
formulas_printed = Publiée
formulas_corrected = Corrigée
formulas_right_as_printed = La forme publiée est juste.
formulas_load_witness = Charger un cas où elles diffèrent
formulas_see_table = Voir le tableau 1
formulas_read_paper = Lire l’article
formulas_symbols = m compte les créneaux vides inévitables. L’unité de temps est p.
formulas_courtesy = Ce sont des coquilles du texte publié. Le résultat principal de l’article demeure : BSA est asymptotiquement optimal.
formulas_do_not_apply = Les formules de l’article supposent deux familles avec au moins une tâche, des opérations de même durée, et des délais de même partie entière, au moins égale à 1.

formulas_one_gap_place = Équation 1
formulas_one_gap = la durée totale pour un seul délai
formulas_one_gap_remark = Quand les tâches remplissent exactement leurs blocs, la forme publiée retranche L + 1 de trop. La forme corrigée admet aussi un délai non entier.
formulas_for_one_gap = Ici, les n tâches reçoivent toutes le délai L1. Leur optimum vaut { $optimum }.

formulas_block_place = Équations 2 et 3
formulas_block = la durée d’un bloc complet

formulas_hidden_place = Section 1.3
formulas_hidden = les tâches longues que les créneaux vides peuvent cacher
formulas_hidden_remark = Avec m créneaux vides, au plus m(m − 1) tâches longues tiennent dans des blocs courts. Le décompte publié est généreux : sa borne est valide, mais parfois lâche ; le théorème A est plus fin.

formulas_bound_place = Équation 4
formulas_bound = une borne inférieure de la durée totale
formulas_bound_remark = Quand les tâches remplissent exactement leurs blocs, la forme publiée ajoute L pour un dernier bloc qui n’existe pas, et n’est plus une borne inférieure. Sinon, elle sous-estime ce bloc de 1 + L1 − L.
formulas_for_bound =
    Des deux cas publiés, c’est celui qui s’applique. { $is_too_high ->
        [yes] L’optimum vaut { $optimum } : ici, la forme publiée le dépasse donc.
       *[no] L’optimum vaut { $optimum }.
    }

formulas_last_block_place = Algorithme 1, ligne 23
formulas_last_block = la durée du dernier bloc
formulas_last_block_remark = La ligne publiée allonge de 1 un bloc de num tâches. Elle prend aussi le délai de la dernière famille même s’il n’en reste aucune tâche. Lmax est le plus long délai restant.
formulas_no_task_left = Il ne reste aucune tâche pour un bloc incomplet : la ligne est sautée.

formulas_restated_place = Équation 5
formulas_restated = la borne inférieure, à nouveau
formulas_restated_remark = Elle reprend l’équation 4, mais une parenthèse a glissé : n2 doit aussi être divisé par L + 1.

formulas_worst_place = Section 2.1
formulas_worst_bsa = la durée totale de BSA dans le pire cas
formulas_worst_remark = La forme publiée compte deux fois le dernier bloc : comme bloc complet, puis comme reste.
formulas_worst_optimum = l’optimum dans le pire cas
formulas_worst_optimum_remark = Elle aussi compte deux fois le dernier bloc, si bien que la différence des deux ne change pas. Un ordonnancement n’atteint la valeur corrigée que si 2·L2 − L1 ≤ L + 1, ou si L ≤ 2.
formulas_worst_loss = la perte de BSA dans le pire cas
formulas_worst_loss_remark = Comme borne supérieure, la forme publiée est juste. BSA ne l’atteint que si 2·L2 − L1 ≤ L + 1, ou si L = 2 ; le théorème B donne la perte exacte.
formulas_loss_found = La durée totale de BSA moins l’optimum
formulas_for_worst_case = Dans le pire cas, n1 = L et n2 = L² − L, soit ici { $n1 } et { $n2 }. Son optimum vaut { $optimum }.

formulas_orman_potts_place = Section 3.2
formulas_orman_potts = la durée totale d’Orman–Potts
formulas_orman_potts_remark = La règle que décrit le texte est BSA lui-même. Les valeurs du tableau 1 correspondent à une autre règle, celle qu’utilise cette page.
formulas_orman_potts_printed = Les blocs complets de chaque famille, puis les restes triés
formulas_orman_potts_corrected = Toutes les tâches triées par délai, puis découpées en blocs

formulas_idle_place = Équation 6
formulas_idle = le temps mort d’Orman–Potts
formulas_idle_remark = Elle est juste en tant que durée. L’article y voit un nombre de créneaux : il faut alors la diviser par leur longueur.

formulas_table_place = Tableau 1
formulas_table = l’optimum moyen pour 18 tâches
formulas_table_remark = Une moyenne de 17 durées totales multiples de 0,5 ne peut pas s’arrondir à 38,92. Elle vaut 38,94.
formulas_table_printed = La colonne FSA, à n = 18
formulas_table_corrected = La moyenne pour n1 de 1 à 17, avec les délais 4 et 4,5

sizes_headline =
    { NUMBER($tasks) ->
        [one] { $tasks } tâche se décrit en { $digits } chiffres
       *[other] { $tasks } tâches se décrivent en { $digits } chiffres
    }
sizes_explanation = Dix fois plus de tâches, c’est environ un chiffre de plus par famille en entrée, mais une liste des débuts au moins dix fois plus longue.
sizes_input = L’entrée
sizes_compact = Un ordonnancement, en motifs répétés
sizes_compact_note = Chaque motif est écrit une fois, avec ses familles, son début et son nombre de répétitions. L’ordonnancement finit à { $makespan }.
sizes_list = Un ordonnancement, en liste de débuts
sizes_digits =
    { NUMBER($digits) ->
        [one] { $digits } chiffre
       *[other] { $digits } chiffres
    }
sizes_digits_at_least =
    { NUMBER($digits) ->
        [one] au moins { $digits } chiffre
       *[other] au moins { $digits } chiffres
    }
sizes_scale = L’échelle des barres est logarithmique : chaque graduation vaut dix fois la précédente.
sizes_grow = Nombre de tâches

radar_headline = Un radar émet une impulsion, et doit écouter au retour de l’écho
radar_explanation = L’opération a émet, et b écoute. Le délai est l’aller-retour de l’impulsion jusqu’à sa cible : il est donc exact. Entre-temps, le radar peut traiter d’autres impulsions.
radar_summary =
    { NUMBER($pulses) ->
        [one] { $who } : { $pulses } impulsion est émise, et son écho est reçu à { $makespan }.
       *[other] { $who } : { $pulses } impulsions sont émises, et le dernier écho est reçu à { $makespan }.
    }
radar_figure = Radar
radar_play = Lecture
radar_pause = Pause
radar_time = Temps
radar_running = en cours
radar_target = délai { $gap }
radar_sending = émet
radar_listening = écoute
radar_idle = inactif
radar_done = fini
radar_too_many = Le radar n’est dessiné que pour 1 à { $most } tâches.

## The paper's Figures 6 to 8, drawn from its printed tables

figures_makespans = Figure 6 : durée totale moyenne
figures_makespans_source = D’après le tableau 1 de l’article. FSA s’arrête à n = 20.
figures_times = Figure 7 : temps de calcul moyen
figures_times_source = D’après le tableau 2 de l’article, en échelle logarithmique. FSA s’arrête à n = 20.
figures_search = Figure 8 : temps de la recherche exhaustive selon son espace de recherche
figures_search_source = Un point par n du tableau 2 de l’article, jusqu’à 20, étiqueté par n. Le décompte des permutations est le nôtre.
figures_axis_permutations = permutations (moyenne)
