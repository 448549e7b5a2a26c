play_open = Montrez-moi
play_pause = Pause
play_resume = Lecture
play_again = Revoir
play_previous = Étape précédente
play_next = Étape suivante
play_close = Fermer l’animation
play_scrubber = Étape
play_position = { $beat } sur { $beats }
play_scrubber_value = { $beat } sur { $beats } : { $headline }

play_title_copy =
    { FORM($who, "contracts") ->
        [yes] Une copie { FORM($who, "de") }, à améliorer
       *[no] Une copie de { FORM($who, "inside") }, à améliorer
    }
play_title_in_words = L’ordonnancement à cette étape
play_title_step = Une solution plus courte

play_waits =
    { FORM($who, "number") ->
        [plural]
            { $exact ->
                [yes] { FORM($who, "subject") } durent <loss>{ $loss } de trop</loss> : les délais longs font attendre
               *[no] { FORM($who, "subject") } durent <loss>au moins { $loss } de trop</loss> : les délais longs font attendre
            }
       *[other]
            { $exact ->
                [yes] { FORM($who, "subject") } dure <loss>{ $loss } de trop</loss> : les délais longs font attendre
               *[no] { FORM($who, "subject") } dure <loss>au moins { $loss } de trop</loss> : les délais longs font attendre
            }
    }
play_waits_cause = Un bloc réunit une tâche et celles qui commencent dans son délai. Un délai long vaut { $short } + { $extra }, et aucune opération ne tient dans ce surplus de { $extra } : ici, tout bloc qui a une tâche longue attend donc.
play_waits_marked = L’attente évitable est marquée d’un +.

play_hole = Le trou est un temps mort inévitable
play_hole_cause =
    { NUMBER($blocks) ->
        [one] La place dans un délai est limitée : un bloc a donc au plus { $block_size } tâches. Ici, il n’y en a que { $tasks }.
       *[other] La place dans un délai est limitée : un bloc a donc au plus { $block_size } tâches, et { $tasks } tâches demandent { $blocks } blocs.
    }
play_hole_missing =
    { NUMBER($missing) ->
        [one] Il manque donc { $missing } tâche (en pointillé). Elle aurait mis une opération dans un délai, et laisse donc un créneau vide.
       *[other] Il manque donc { $missing } tâches (en pointillé). Chacune aurait mis une opération dans un délai, et laisse donc un créneau vide.
    }
play_hole_is_part = Le trou fait partie du temps mort inévitable, qui vaut { $unavoidable }.

play_swap =
    { NUMBER($tasks) ->
        [one] Passer une tâche courte au dernier bloc
       *[other] Passer des tâches courtes au dernier bloc
    }
play_swap_effect = Sans tâche longue, le dernier bloc n’attend plus.
play_swap_shortest = Les tâches les plus courtes au dernier bloc
play_swap_shortest_effect = Un bloc attend selon son plus long délai : le dernier attend donc moins.

play_lend =
    { NUMBER($slots) ->
        [one] Prêter un créneau vide à un bloc antérieur
       *[other] Prêter { $slots } créneaux vides aux blocs antérieurs
    }
play_lend_more =
    { NUMBER($slots) ->
        [one] Prêter un autre créneau vide à un bloc antérieur
       *[other] Prêter { $slots } autres créneaux aux blocs antérieurs
    }
play_lend_holder =
    { NUMBER($slots) ->
        [one] Une tâche courte loge le créneau dans son délai.
       *[other] Dans chacun de ces blocs, le délai d’une tâche courte contient le temps mort prêté.
    }
play_lend_shorter_holder =
    { NUMBER($slots) ->
        [one] Ce bloc commence par ses tâches les plus courtes, dont les délais logent le créneau.
       *[other] Chacun de ces blocs commence par ses tâches les plus courtes, dont les délais logent le temps mort prêté.
    }
play_lend_split_holder = Le créneau se loge dans le délai d’une tâche courte, en deux morceaux qui durent ensemble une opération.
play_lend_hides = Le surplus de { $extra } d’un délai long tombe alors dans un créneau, vide de toute façon : cette attente disparaît.
play_lend_pause = Un créneau est trop petit pour cacher le surplus des délais longs de ses deux côtés : la machine doit faire une pause de { $pause }.

play_rearrange = Réorganiser les tâches
play_rearrange_source = Voici { FORM($best, "inside") }, que le solveur obtient par une autre voie.
play_saves = L’ordonnancement gagne { $time } et finit à { $end }.

play_stop_slots = Le gain s’arrête à { $gain } : plus de créneau à prêter
play_stop_slots_cause = Un créneau vide ne cache l’attente que d’un bloc, et chaque créneau du trou a maintenant le sien.
play_stop_waits = Le gain s’arrête à { $gain } : plus d’attente à cacher
play_stop_short = Le gain s’arrête à { $gain } : plus de tâche courte en réserve
play_stop_short_cause = Pour cacher l’attente d’un bloc de plus, il faudrait plus de tâches courtes qu’il n’y en a.
play_stop_pauses = Le gain s’arrête à { $gain } : d’autres pauses seraient vaines
play_stop_pauses_cause = Pour cacher l’attente d’un bloc de plus, il faudrait des pauses qui coûtent au moins autant qu’elles rapportent.
play_stop_proved = Le gain s’arrête à { $gain }
play_stop_no_waits_left = Plus aucune attente : il ne reste que du travail et du temps mort inévitable, donc aucun ordonnancement ne finit avant { $end }.
play_stop_waits_left = Les attentes restantes sont inévitables : aucun ordonnancement ne finit avant { $end }.
play_stop_not_proved = Le gain est de { $gain }, et pourrait être plus grand
play_stop_not_proved_cause = C’est la meilleure solution trouvée. Son optimalité n’est pas prouvée : une autre pourrait gagner encore jusqu’à { $open }.

play_apart =
    { FORM($who, "number") ->
        [plural] { FORM($who, "subject") } dépassent { FORM($best, "inside") } <loss>de { $loss }</loss>
       *[other] { FORM($who, "subject") } dépasse { FORM($best, "inside") } <loss>de { $loss }</loss>
    }
play_apart_cause = Les deux ordonnancements font le même travail, { $work } : la différence est donc du temps mort.
play_slide = Les mêmes tâches, à d’autres places
play_slide_effect = Les tâches glissent de l’ordonnancement le plus long au plus court, qui a { $loss } de temps mort en moins. Il finit à { $end }.

play_tie = Les deux finissent à { $end }
play_tie_effect = Aucun ne gagne sur l’autre.
play_tie_optimal = Aucun ordonnancement ne finit plus tôt.
play_tie_beaten = L’optimum finit plus tôt : choisissez-le pour l’un des diagrammes afin de voir comment.

play_mark_long_gap = délai { $short } + { $extra }
play_mark_short_gap = délai { $gap }
play_mark_hole = trou
play_mark_hole_slots =
    { NUMBER($missing) ->
        [one] trou : { $missing } créneau
       *[other] trou : { $missing } créneaux
    }
play_mark_missing =
    { NUMBER($blocks) ->
        [one]
            { NUMBER($missing) ->
                [one] { $tasks } + { $missing } absente = { $blocks } bloc de { $block_size }
               *[other] { $tasks } + { $missing } absentes = { $blocks } bloc de { $block_size }
            }
       *[other]
            { NUMBER($missing) ->
                [one] { $tasks } tâches + { $missing } absente = { $blocks } blocs de { $block_size }
               *[other] { $tasks } tâches + { $missing } absentes = { $blocks } blocs de { $block_size }
            }
    }
play_mark_idle_slots =
    { NUMBER($slots) ->
        [one] { $slots } créneau vide en tout
       *[other] { $slots } créneaux vides en tout
    }
play_mark_slots =
    { NUMBER($slots) ->
        [one] { $slots } créneau
       *[other] { $slots } créneaux
    }
play_mark_pause = pause { $length }
play_mark_saved = gain { $time }
play_mark_lent =
    { NUMBER($slots) ->
        [one] { $slots } créneau prêté, gain { $time }
       *[other] { $slots } créneaux prêtés, gain { $time }
    }
play_mark_lent_more = encore { $slots } en prêt, gain { $time }
play_mark_saved_in_all = gain total { $time }
