steps_algorithm = Algorithme
steps_playback = Déroulement
steps_previous = Étape précédente
steps_next = Étape suivante
steps_play = Lecture
steps_pause = Pause
steps_play_key = Espace
steps_speed = Vitesse
steps_slow = Lente
steps_normal = Vitesse normale
steps_fast = Rapide
steps_fastest = Maximale
steps_slider = Étape
steps_position = Étape { $step } sur { $steps }
steps_first_attempt = Premier essai vers l’optimum
steps_so_far = jusqu’ici
steps_of_optimum = L’optimum pas à pas
steps_show_greedy = Voir plutôt le glouton

steps_backlog = Tâches à placer
steps_waiting = À placer
steps_all_families = Toutes les familles
steps_leftovers = Restes
steps_pile =
    { NUMBER($tasks) ->
        [one] { $name } : { $tasks } tâche
       *[other] { $name } : { $tasks } tâches
    }

steps_code = Pseudocode
steps_code_each_family = pour chaque famille i, par délai croissant :
steps_code_complete_blocks = ajouter h blocs complets à C
steps_code_each_leftover = pour chaque famille i où nᵢ > 0 :
steps_code_if_full = si num ≥ K :
steps_code_leftover_block = ajouter un bloc de K ;  num ← num − K
steps_code_if_left = si num > 0 :
steps_code_last_block = ajouter un dernier bloc de num tâches
steps_code_return = renvoyer C

steps_title_bsa_start = Trouver la taille d’un bloc complet
steps_title_no_block = Passer « { $family } »
steps_title_complete_blocks = Remplir des blocs avec « { $family } »
steps_title_leftovers = Réunir les restes de « { $family } »
steps_title_leftover_block = Remplir un bloc avec les restes
steps_title_last_block = Finir par un dernier bloc
steps_title_greedy_start = Mettre les tâches en file
steps_title_placed = Placer la tâche { $task }
steps_title_plan = Compter les créneaux vides
steps_title_round = Construire le tour { $round }
steps_title_blocks = Ajouter des blocs à la suite
steps_title_done = L’ordonnancement finit à { $makespan }

steps_bsa_start =
    { NUMBER($room) ->
        [0] Un délai peut loger 0 opération : un bloc complet a donc K = 1 tâche.
        [one] Un délai peut loger { $room } opération : un bloc complet a donc K = { $k } tâches.
       *[other] Un délai peut loger { $room } opérations : un bloc complet a donc K = { $k } tâches.
    }
steps_no_block =
    { NUMBER($left) ->
        [one] Avec seulement { $left } tâche, « { $family } » ne remplit pas un bloc de { $k } : on la garde pour plus tard.
       *[other] Avec seulement { $left } tâches, « { $family } » ne remplit pas un bloc de { $k } : on les garde pour plus tard.
    }
steps_complete_blocks =
    { NUMBER($tasks) ->
        [one]
            { NUMBER($blocks) ->
                [one] Avec { $tasks } tâche, « { $family } » forme { $blocks } bloc complet, ce qui ajoute { $added } ; il en reste { $left }.
               *[other] Avec { $tasks } tâche, « { $family } » forme { $blocks } blocs complets, ce qui ajoute { $added } ; il en reste { $left }.
            }
       *[other]
            { NUMBER($blocks) ->
                [one] Avec { $tasks } tâches, « { $family } » forme { $blocks } bloc complet, ce qui ajoute { $added } ; il en reste { $left }.
               *[other] Avec { $tasks } tâches, « { $family } » forme { $blocks } blocs complets, ce qui ajoute { $added } ; il en reste { $left }.
            }
    }
steps_leftovers_gain =
    { NUMBER($left) ->
        [one] On ajoute { $left } tâche de « { $family } » aux restes, soit { $waiting } à placer en tout.
       *[other] On ajoute { $left } tâches de « { $family } » aux restes, soit { $waiting } à placer en tout.
    }
steps_leftover_block = Les { $k } premiers restes forment un bloc complet dont le plus long délai est { $gap }, ce qui ajoute { $added } ; il en reste { $left }.
steps_last_block =
    { NUMBER($tasks) ->
        [one] Un bloc de plus reçoit la dernière tâche ; son plus long délai est { $gap }, il ajoute donc { $added }.
       *[other] Un bloc de plus reçoit les { $tasks } dernières tâches ; son plus long délai est { $gap }, il ajoute donc { $added }.
    }
steps_greedy_start =
    { NUMBER($tasks) ->
        [one] Le glouton met en file { $tasks } tâche, et la placera à la première date possible.
       *[other] Le glouton met en file ses { $tasks } tâches, et placera chacune à la première date possible.
    }
steps_placed = Vient ensuite la tâche { $task }, de « { $family } ». Sa première place possible est à la date { $start } ; l’ordonnancement finit maintenant à { $makespan }.
steps_room =
    { NUMBER($tasks) ->
        [one]
            { NUMBER($blocks) ->
                [one]
                    { NUMBER($slots) ->
                        [one] Ranger { $tasks } tâche dans { $blocks } bloc d’au plus { $k } laisse { $slots } créneau vide.
                       *[other] Ranger { $tasks } tâche dans { $blocks } bloc d’au plus { $k } laisse { $slots } créneaux vides.
                    }
               *[other]
                    { NUMBER($slots) ->
                        [one] Ranger { $tasks } tâche dans { $blocks } blocs d’au plus { $k } laisse { $slots } créneau vide.
                       *[other] Ranger { $tasks } tâche dans { $blocks } blocs d’au plus { $k } laisse { $slots } créneaux vides.
                    }
            }
       *[other]
            { NUMBER($blocks) ->
                [one]
                    { NUMBER($slots) ->
                        [one] Ranger { $tasks } tâches dans { $blocks } bloc d’au plus { $k } laisse { $slots } créneau vide.
                       *[other] Ranger { $tasks } tâches dans { $blocks } bloc d’au plus { $k } laisse { $slots } créneaux vides.
                    }
               *[other]
                    { NUMBER($slots) ->
                        [one] Ranger { $tasks } tâches dans { $blocks } blocs d’au plus { $k } laisse { $slots } créneau vide.
                       *[other] Ranger { $tasks } tâches dans { $blocks } blocs d’au plus { $k } laisse { $slots } créneaux vides.
                    }
            }
    }
steps_plan =
    { NUMBER($rounds) ->
        [0] L’optimum met simplement les blocs bout à bout.
        [1] L’optimum les utilise dans un seul bloc, appelé tour.
       *[other] L’optimum les répartit sur { $rounds } blocs imbriqués, appelés tours.
    }
steps_unproved_plan =
    { NUMBER($rounds) ->
        [0] Le meilleur plan essayé met simplement les blocs bout à bout.
        [1] Le meilleur plan essayé les utilise dans un seul bloc, appelé tour.
       *[other] Le meilleur plan essayé les répartit sur { $rounds } blocs imbriqués, appelés tours.
    }
steps_round =
    { NUMBER($slots) ->
        [one] Le tour { $round } utilise { $slots } créneau vide, soit { $idle } de temps mort.
       *[other] Le tour { $round } utilise { $slots } créneaux vides, soit { $idle } de temps mort.
    }
steps_round_fractions = Les fractions des délais y ajoutent { $idle }.
steps_round_filled_later = Le reste du temps mort, { $idle }, sera comblé par le tour suivant.
steps_round_length =
    { NUMBER($tasks) ->
        [one] La durée du tour est fixée par { $tasks } tâche de délai { $gap }.
       *[other] La durée du tour est fixée par { $tasks } tâches de délai { $gap }.
    }
steps_round_others =
    { NUMBER($tasks) ->
        [one] Il loge { $tasks } autre tâche.
       *[other] Il loge { $tasks } autres tâches.
    }
steps_round_pause = Cela coûte une courte pause.
steps_blocks =
    { NUMBER($blocks) ->
        [one]
            { NUMBER($tasks) ->
                [one] On ajoute { $blocks } bloc de { $tasks } tâche dont le plus long délai est { $gap }, pour une durée de { $added }.
               *[other] On ajoute { $blocks } bloc de { $tasks } tâches dont le plus long délai est { $gap }, pour une durée de { $added }.
            }
       *[other]
            { NUMBER($tasks) ->
                [one] On ajoute { $blocks } blocs de { $tasks } tâche dont le plus long délai est { $gap }, pour une durée de { $added }.
               *[other] On ajoute { $blocks } blocs de { $tasks } tâches dont le plus long délai est { $gap }, pour une durée de { $added }.
            }
    }
steps_done = Toutes les tâches sont placées : la durée totale est de { $makespan }, dont { $idle } de temps mort.
steps_unproved = L’optimalité n’est pas prouvée ; « Comparer » cherche plus loin.
