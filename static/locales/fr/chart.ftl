chart_machine = machine
chart_machine_below = machine ↓
chart_tasks = tâches
chart_time = temps
chart_time_in = temps ({ $unit })
chart_rows = En haut : la machine. Dessous : les tâches.
chart_block = bloc
chart_complete_block = bloc complet
chart_incomplete_block = bloc incomplet
chart_incomplete_block_short = incomplet
chart_blocks =
    { NUMBER($count) ->
        [one] { $count } bloc
       *[other] { $count } blocs
    }
chart_complete_blocks =
    { NUMBER($count) ->
        [one] { $count } bloc complet
       *[other] { $count } blocs complets
    }
chart_crowded =
    { NUMBER($count) ->
        [one] { $count } tâche : zoomez
       *[other] { $count } tâches : zoomez
    }
chart_not_drawn =
    { NUMBER($count) ->
        [one] { $count } tâche omise
       *[other] { $count } tâches omises
    }
chart_span = { $start } à { $end }
chart_from = dès { $start }
chart_gap = délai { $gap }
chart_overlap = conflit
chart_idle = temps mort
chart_idle_for = vide : { $time }
chart_tie = égalité
chart_lost_in_all = +{ $time } en tout
chart_lost_further = +{ $time } encore
chart_milestone = { $name } { $time }

chart_round_lasts = dure { $time }
chart_round_from = dès { $start } · { $block }
chart_more_rounds_follow = … d’autres tours suivent

chart_key_gap = délai
chart_key_long_gap = délai long { $gap }
chart_key_short_gap = délai court { $gap }
chart_key_one_operation = une opération
chart_key_family = { $name }, { $kind }
chart_key_many_families = une des { $count } familles
chart_key_time_lost = temps perdu

chart_role = diagramme de Gantt
chart_keys = Les flèches haut et bas passent d’une tâche à l’autre ; Entrée en marque une dans tous les diagrammes ; gauche et droite font défiler ; plus et moins zooment ; 0 ajuste la vue.
chart_summary =
    { NUMBER($tasks) ->
        [one] { $title } : { $tasks } tâche ordonnancée en { $makespan }, avec un temps mort de { $idle }.
       *[other] { $title } : { $tasks } tâches ordonnancées en { $makespan }, avec un temps mort de { $idle }.
    }
chart_single_task = Tâche { $number } ({ $family }) : une opération, de { $start } à { $end }
chart_task = Tâche { $number } ({ $family }) : a de { $a_start } à { $a_end }, b de { $b_start } à { $b_end } ; { $window }, temps mort { $idle }
chart_window =
    { NUMBER($count) ->
        [one] fenêtre avec { $count } autre opération
       *[other] fenêtre avec { $count } autres opérations
    }
chart_complete_window =
    { NUMBER($count) ->
        [one] fenêtre complète avec { $count } autre opération
       *[other] fenêtre complète avec { $count } autres opérations
    }
chart_incomplete_window =
    { NUMBER($count) ->
        [one] fenêtre incomplète avec { $count } autre opération
       *[other] fenêtre incomplète avec { $count } autres opérations
    }
chart_break_repeats = La partie de { $first } à { $start } revient encore { $count } fois, jusqu’à { $end }.
chart_break_cuts =
    { NUMBER($count) ->
        [one] Le dessin omet { $count } tâche, de { $start } à { $end }.
       *[other] Le dessin omet { $count } tâches, de { $start } à { $end }.
    }
chart_click_to_unfold = Cliquez pour déplier.

chart_layout = Affichage
chart_timeline = Gantt
chart_rounds = Tours
chart_in_words = Texte
chart_minimap = Tout l’ordonnancement : cliquez ou faites glisser pour déplacer la vue
chart_zoom = Zoom
chart_zoom_in = Zoom avant
chart_zoom_out = Zoom arrière
chart_fit = Tout
chart_the_end = La fin
chart_fold = Plier
chart_unfold = Déplier
