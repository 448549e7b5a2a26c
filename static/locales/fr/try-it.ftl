try_timeline = Votre solution
try_keys = ← → déplacent la tâche, Entrée l’envoie à la prochaine place libre, et Suppr la retire.
try_too_many_tasks = On peut placer à la main de 1 à { $most } tâches, et cette instance en a { $count }.
try_start_puzzles = Lancer les défis
try_figure_5 = Essayer la figure 5
try_start_empty = Partir de zéro
try_start_from =
    { FORM($who, "contracts") ->
        [yes] Partir { FORM($who, "de") }
       *[no] Partir de { FORM($who, "inside") }
    }
try_undo = Annuler
try_hint = Indice
try_follow_hint = Appliquer
try_move_task = Déplacer
try_task_to_move = Tâche à déplacer
try_task = Tâche { $number }
try_task_at = Tâche { $number }, début { $start }
try_nudge_earlier = Un peu plus tôt
try_nudge_later = Un peu plus tard
try_next_free_place = Position suivante
try_take_off = Retirer
try_zoom = Zoom
try_zoom_out = Zoom arrière
try_zoom_in = Zoom avant
try_task_name =
    { $single ->
        [yes] Tâche { $number }, une opération
       *[no] Tâche { $number }, délai { $gap }
    }
try_task_name_in_family =
    { $single ->
        [yes] Tâche { $number }, { $family }, une opération
       *[no] Tâche { $number }, { $family }, délai { $gap }
    }
try_task_place =
    { $collides ->
        [yes] commence à { $start }, chevauche une autre tâche
       *[no] commence à { $start }
    }
try_task_not_placed = non placée
try_task_tooltip = { $task } : { $place }
try_mark_optimum = optimum
try_mark_best_found = meilleur trouvé

try_collision = Les tâches { $first } et { $second } se chevauchent
try_collision_detail = Toutes deux demandent la machine à la date { $at }.
try_unfinished =
    { NUMBER($count) ->
        [one] { $count } tâche à placer
       *[other] { $count } tâches à placer
    }
try_unfinished_detail =
    { $aim ->
        [beat] Faites glisser chaque tâche pâle sur sa ligne, et battez { FORM($who, "inside") }, qui finit à { $target }.
        [match] Faites glisser chaque tâche pâle sur sa ligne, et égalez { FORM($who, "inside") }, qui finit à { $target }.
       *[hidden] Faites glisser chaque tâche pâle sur sa ligne, et finissez au plus tôt.
    }
try_optimal = Vous avez atteint l’optimum, { $own }
try_optimal_detail =
    { $beaten ->
        [yes] Aucun ordonnancement n’est plus court, et vous battez { FORM($who, "inside") }, qui finit à { $target }.
       *[no] Aucun ordonnancement n’est plus court.
    }
try_beaten = Vous battez { FORM($who, "inside") } : { $own } contre { $target }
try_beaten_detail =
    { $outlook ->
        [possible] Une durée totale de { $best } est possible.
        [unknown] On ne connaît pas mieux, mais l’optimum pourrait descendre jusqu’à { $bound }.
       *[hidden] Il existe peut-être un ordonnancement plus court.
    }
try_feasible = Réalisable, de durée totale { $own }
try_feasible_detail =
    { $outlook ->
        [possible] { FORM($who, "subject") } finit à { $target }, et on peut atteindre { $best }.
        [unknown] { FORM($who, "subject") } finit à { $target }. On ne connaît pas mieux, mais l’optimum pourrait descendre jusqu’à { $bound }.
       *[hidden] { FORM($who, "subject") } finit à { $target }, et il existe peut-être un ordonnancement plus court.
    }
try_from_first_start = Votre durée est comptée à partir du premier début.

try_result_collisions =
    { NUMBER($count) ->
        [one] Non réalisable, avec { $count } chevauchement.
       *[other] Non réalisable, avec { $count } chevauchements.
    }
try_result_unfinished =
    { NUMBER($count) ->
        [one] Inachevé, avec { $count } tâche non placée.
       *[other] Inachevé, avec { $count } tâches non placées.
    }
try_result_optimal = Réalisable en { $own }, ce qui est l’optimum.
try_result_beside_heuristic = Réalisable en { $own }, contre { $target } pour { FORM($who, "inside") }.
try_result_as_good = Réalisable en { $own }, ce qui égale la meilleure solution trouvée.
try_result_better = Réalisable en { $own }, ce qui bat la meilleure solution trouvée ({ $best }).
try_result_above =
    { $proved ->
        [yes] Réalisable en { $own }, soit { $excess } de plus que l’optimum ({ $best }).
       *[no] Réalisable en { $own }, soit { $excess } de plus que la meilleure solution trouvée ({ $best }).
    }

try_work_alone = Le travail seul prend { $work }. Plus vous en logez dans les délais, plus tôt il finit.
try_room =
    { NUMBER($count) ->
        [one] Chaque délai peut loger { $count } autre opération.
       *[other] Chaque délai peut loger { $count } autres opérations.
    }
try_longest_gap_pays = Des tâches qui commencent à la suite subissent le plus long de leurs délais : par rapport au délai { $shortest }, { $extras }.
try_extra = le délai { $gap } ajoute { $extra }
try_extra_of_longest = le délai { $gap } ajoute { $extra }, et les autres moins
try_split = Votre durée de { $own } comprend { $work } de travail et { $idle } de temps mort.
try_split_beside_best = Votre durée de { $own } comprend { $work } de travail et { $idle } de temps mort ; { FORM($who, "inside") } a { $its_idle } de temps mort.
try_split_unavoidable = Votre durée de { $own } comprend { $work } de travail et { $idle } de temps mort inévitable.
try_rest_waiting = Le reste, { $rest }, est du temps mort entre les tâches ; { FORM($who, "inside") } y consacre { $its_rest }.
try_rest_waiting_and_gaps = Le reste, { $rest }, est du temps mort entre les tâches et dans les délais plus longs ({ $extras }) ; { FORM($who, "inside") } y consacre { $its_rest }.

try_hint_free = Placez la tâche { $task } à { $start } : la machine est libre dès cette date, et attendre ne rapporte rien.
try_hint_opens =
    { $shortest ->
        [yes] Placez la tâche { $task } à { $start } : la machine est libre, et son délai de { $gap }, le plus court qui reste, peut loger les tâches suivantes.
       *[no] Placez la tâche { $task } à { $start } : la machine est libre, et son délai de { $gap } peut loger les tâches suivantes.
    }
try_hint_fills = Placez la tâche { $task } à { $start } : elle se loge sans temps mort dans le délai de la tâche { $host }.
try_hint_fills_b_at = Placez la tâche { $task } à { $start } : son a se loge sans temps mort dans le délai de la tâche { $host }, et son propre délai de { $gap } met son b à { $time }, place que les autres tâches peuvent laisser libre.
try_hint_fills_b_after =
    { $neighbour ->
        [a] Placez la tâche { $task } à { $start } : son a se loge sans temps mort dans le délai de la tâche { $host }, et son propre délai de { $gap } met son b juste après le a de la tâche { $other }.
        [b] Placez la tâche { $task } à { $start } : son a se loge sans temps mort dans le délai de la tâche { $host }, et son propre délai de { $gap } met son b juste après le b de la tâche { $other }.
        [only] Placez la tâche { $task } à { $start } : son a se loge sans temps mort dans le délai de la tâche { $host }, et son propre délai de { $gap } met son b juste après la tâche { $other }.
        [later_a] Placez la tâche { $task } à { $start } : son a se loge sans temps mort dans le délai de la tâche { $host }, et son propre délai de { $gap } met son b juste après le a d’une tâche à venir.
        [later_b] Placez la tâche { $task } à { $start } : son a se loge sans temps mort dans le délai de la tâche { $host }, et son propre délai de { $gap } met son b juste après le b d’une tâche à venir.
       *[later_only] Placez la tâche { $task } à { $start } : son a se loge sans temps mort dans le délai de la tâche { $host }, et son propre délai de { $gap } met son b juste après une tâche à venir.
    }
try_hint_waits = Placez la tâche { $task } à { $start } : les autres tâches trouvent alors leur place autour d’elle, malgré une attente de { $wait }.
try_hint_waits_for =
    { $neighbour ->
        [a] Placez la tâche { $task } à { $start } : à { $time }, avec son délai de { $gap }, son b heurterait le a de la tâche { $other }, d’où une attente de { $wait }.
        [b] Placez la tâche { $task } à { $start } : à { $time }, avec son délai de { $gap }, son b heurterait le b de la tâche { $other }, d’où une attente de { $wait }.
        [only] Placez la tâche { $task } à { $start } : à { $time }, avec son délai de { $gap }, son b heurterait la tâche { $other }, d’où une attente de { $wait }.
        [later_a] Placez la tâche { $task } à { $start } : à { $time }, avec son délai de { $gap }, son b heurterait le a d’une tâche à venir, d’où une attente de { $wait }.
        [later_b] Placez la tâche { $task } à { $start } : à { $time }, avec son délai de { $gap }, son b heurterait le b d’une tâche à venir, d’où une attente de { $wait }.
       *[later_only] Placez la tâche { $task } à { $start } : à { $time }, avec son délai de { $gap }, son b heurterait une tâche à venir, d’où une attente de { $wait }.
    }
try_hint_removes_one = La tâche { $task } est retirée pour faire de la place.
try_hint_removes_several = Les tâches { $others } et { $last } sont retirées pour faire de la place.

puzzle_list = Défis
puzzle_none = Aucun défi
puzzle_entry =
    { $solved ->
        [yes] ✓ { $number }. { $title }
       *[no] { $number }. { $title }
    }
puzzle_start = Commencer au premier défi
puzzle_go_on = Reprendre au défi { $number }
puzzle_next = Défi suivant
puzzle_was_last = C’était le dernier défi.
puzzle_goal = But : finir au plus tard à { $makespan }.
puzzle_1 = Un seul délai
puzzle_1_clue = La machine est libre pendant un délai : d’autres tâches peuvent y commencer.
puzzle_2 = Deux délais, un bloc
puzzle_2_clue = Faut-il commencer par un délai court ou par un délai long ?
puzzle_3 = Qui se ressemble…
puzzle_3_clue = Un bloc paie son plus long délai : choisissez bien les tâches qui le partagent.
puzzle_4 = Cacher le délai long
puzzle_4_clue = Les blocs complets ne sont pas toujours le meilleur choix. Un temps mort inévitable peut servir.
puzzle_5 = Figure 4 : derniers blocs
puzzle_5_clue = Ouvrez l’ordonnancement par une tâche courte, et fermez-le par l’autre.
puzzle_6 = Trois délais
puzzle_6_clue = Trois tâches se suivent, et les autres se logent dans leurs délais. Donnez à ces trois-là les délais les plus courts.
puzzle_7 = Figure 5 : le pire cas
puzzle_7_clue = Tout ordonnancement a au moins 4 de temps mort, et il y a quatre tâches courtes.
puzzle_8 = Trop long pour être caché
puzzle_8_clue = Un temps mort de 1 ne suffit plus à cacher deux fois le surplus de 0,8. Une pause peut être rentable.

exercise_section = Défis et exercices
exercise_untitled = Exercice
exercise_aim = Placez les tâches sur une machine pour que la dernière finisse au plus tôt. Une tâche comprend une opération a, un délai exact, puis une opération b. D’autres tâches peuvent utiliser la machine pendant un délai.
exercise_name_field = Votre nom ou numéro d’étudiant
exercise_name_draws_numbers = Votre nom détermine vos données : saisissez-le tel que votre enseignant le connaît. Les majuscules et les espaces sont sans importance.
exercise_name_is_handed_in = Il figurera dans le lien que vous rendrez.
exercise_start = Commencer
exercise_task = { $title } : trouvez l’ordonnancement le plus court.
exercise_task_for = { $title }, pour { $student } : trouvez l’ordonnancement le plus court.
exercise_help_is_recorded = Toute aide utilisée est enregistrée.
exercise_best = { FORM($who, "subject") } vaut { $makespan }.
exercise_show_optimum = Voir l’optimum
exercise_see_chart = Voir son diagramme
exercise_change_name = Changer de nom
exercise_leave = Quitter l’exercice
exercise_back = Retour à l’exercice
exercise_back_to_marks = Retour aux résultats
exercise_work_is_kept = Votre travail est conservé. Revenez en arrière pour le retrouver.
exercise_instance_is_fixed = C’est un exercice : ses tâches ne se modifient pas. Pour faire autre chose, appuyez sur « Quitter l’exercice » dans « Essayer ».
exercise_is_damaged = Le lien de cet exercice est incomplet : il n’y a rien à résoudre. Redemandez-le.
exercise_view_is_hidden = C’est un exercice, et cette vue en dévoilerait la réponse.
exercise_hand_in = Rendre
exercise_how_to_hand_in = Envoyez ce lien à votre enseignant. Il contient votre essai dans son état actuel. La page elle-même n’envoie rien.
exercise_link_to_hand_in = Lien à rendre
exercise_copy_from_field = Le navigateur bloque ici le presse-papiers : copiez depuis le champ.
exercise_handed_in = Rendu : { $result }
exercise_handed_in_by = Rendu par { $student } : { $result }

exercise_help_recorded = Le lien indique : { $help }.
exercise_help_none = aucune aide
exercise_help_hints =
    { NUMBER($count) ->
        [one] { $count } indice
       *[other] { $count } indices
    }
exercise_help_start =
    { FORM($who, "contracts") ->
        [yes] un départ à partir { FORM($who, "de") }
       *[no] un départ à partir de { FORM($who, "inside") }
    }
exercise_help_look = un coup d’œil à l’optimum
exercise_help_list = { $others } et { $last }
