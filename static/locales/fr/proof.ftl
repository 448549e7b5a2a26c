proof_why_optimal = Pourquoi optimal ?
proof_why_bound = Pourquoi cette borne ?
proof_back = Retour à la comparaison

proof_headline = Impossible de finir avant { $bound }
proof_must_work =
    { NUMBER($idle) ->
        [0] Le travail dure { $work }.
       *[other] Le travail dure { $work }, et le temps mort inévitable { $idle }.
    }
proof_idles_no_more =
    { FORM($who, "number") ->
        [plural] { FORM($who, "subject") } n’ont aucun temps mort de plus.
       *[other] { FORM($who, "subject") } n’a aucun temps mort de plus.
    }
proof_idles_more =
    { FORM($who, "number") ->
        [plural] { FORM($who, "subject") } ont { $more } de temps mort en plus.
       *[other] { FORM($who, "subject") } a { $more } de temps mort en plus.
    }

proof_sum = La borne inférieure, terme à terme
proof_work_title = Travail
proof_work = La machine exécute { $operations } opérations, chacune de durée { $length }.
proof_gaps_title = Délais
proof_one_gap =
    { NUMBER($tasks) ->
        [one] Prenez le délai d’une tâche (encadré). Il concerne au plus { $tasks } tâche.
       *[other] Prenez le délai d’une tâche (encadré). Il concerne au plus { $tasks } tâches.
    }
proof_gaps =
    { NUMBER($tasks) ->
        [one] Tout ordonnancement a { $gaps } délais disjoints (encadrés). Chacun concerne au plus { $tasks } tâche.
       *[other] Tout ordonnancement a { $gaps } délais disjoints (encadrés). Chacun concerne au plus { $tasks } tâches.
    }
proof_slots_title = Créneaux vides
proof_no_slots =
    { NUMBER($tasks) ->
        [one] Il y a donc tout juste la place pour { $tasks } tâche.
       *[other] Il y a donc tout juste la place pour les { $tasks } tâches.
    }
proof_slots =
    { NUMBER($slots) ->
        [one] Il y a donc de la place pour { $room } tâches. Avec seulement { $tasks }, la place de { $slots } opération reste vide.
       *[other] Il y a donc de la place pour { $room } tâches. Avec seulement { $tasks }, la place de { $slots } opérations reste vide.
    }
proof_fractions_title = Fractions
proof_fractions = Aucune opération ne tient dans la fraction de { $fraction } qui termine un délai : chacun de ces délais a aussi ce temps mort.
proof_long_gaps_title = Délais longs
proof_gaps_above_title = Délais supérieurs à { $gap }
proof_long_gaps =
    { NUMBER($paying) ->
        [0]
            { NUMBER($tasks) ->
                [one] Avec { $tasks } tâche courte, aucun de ces délais n’a à payer le surplus de { $extra } en temps mort.
               *[other] Avec { $tasks } tâches courtes, aucun de ces délais n’a à payer le surplus de { $extra } en temps mort.
            }
        [one]
            { NUMBER($tasks) ->
                [one] Avec seulement { $tasks } tâche courte, { $paying } de ces délais doit payer le surplus de { $extra } en temps mort.
               *[other] Avec seulement { $tasks } tâches courtes, { $paying } de ces délais doit payer le surplus de { $extra } en temps mort.
            }
       *[other]
            { NUMBER($tasks) ->
                [one] Avec seulement { $tasks } tâche courte, { $paying } de ces délais doivent payer le surplus de { $extra } en temps mort.
               *[other] Avec seulement { $tasks } tâches courtes, { $paying } de ces délais doivent payer le surplus de { $extra } en temps mort.
            }
    }
proof_gaps_above =
    { NUMBER($paying) ->
        [0]
            { NUMBER($tasks) ->
                [one] Avec { $tasks } tâche de délai au plus { $gap }, aucun de ces délais n’a à payer le surplus de { $extra } en temps mort.
               *[other] Avec { $tasks } tâches de délai au plus { $gap }, aucun de ces délais n’a à payer le surplus de { $extra } en temps mort.
            }
        [one]
            { NUMBER($tasks) ->
                [one] Avec seulement { $tasks } tâche de délai au plus { $gap }, { $paying } de ces délais doit payer le surplus de { $extra } en temps mort.
               *[other] Avec seulement { $tasks } tâches de délai au plus { $gap }, { $paying } de ces délais doit payer le surplus de { $extra } en temps mort.
            }
       *[other]
            { NUMBER($tasks) ->
                [one] Avec seulement { $tasks } tâche de délai au plus { $gap }, { $paying } de ces délais doivent payer le surplus de { $extra } en temps mort.
               *[other] Avec seulement { $tasks } tâches de délai au plus { $gap }, { $paying } de ces délais doivent payer le surplus de { $extra } en temps mort.
            }
    }
proof_tight_title = Créneaux étroits
proof_tight = Il manque { $lack } à un créneau vide pour absorber deux surplus.
proof_by_pauses =
    { NUMBER($pauses) ->
        [one] Le moins coûteux est de faire { $pauses } pause (grisée).
       *[other] Le moins coûteux est de faire { $pauses } pauses (grisées).
    }
proof_by_blocks =
    { NUMBER($blocks) ->
        [one] Le moins coûteux est de payer le délai long dans { $blocks } bloc de plus.
       *[other] Le moins coûteux est de payer le délai long dans { $blocks } blocs de plus.
    }
proof_by_pauses_and_blocks =
    { NUMBER($pauses) ->
        [one]
            { NUMBER($blocks) ->
                [one] Le moins coûteux est de faire { $pauses } pause (grisée) et de payer le délai long dans { $blocks } bloc de plus.
               *[other] Le moins coûteux est de faire { $pauses } pause (grisée) et de payer le délai long dans { $blocks } blocs de plus.
            }
       *[other]
            { NUMBER($blocks) ->
                [one] Le moins coûteux est de faire { $pauses } pauses (grisées) et de payer le délai long dans { $blocks } bloc de plus.
               *[other] Le moins coûteux est de faire { $pauses } pauses (grisées) et de payer le délai long dans { $blocks } blocs de plus.
            }
    }
proof_search_title = Recherche
proof_search = Une recherche a exclu tout ordonnancement de durée inférieure à { $bound }.
proof_bound_title = Borne
proof_bound =
    { NUMBER($above) ->
        [0] Aucun ordonnancement n’est plus court, et celui-ci n’est pas plus long.
       *[other] Aucun ordonnancement n’est plus court : celui-ci dépasse donc l’optimum d’au plus { $above }.
    }

proof_ruled_out =
    { NUMBER($states) ->
        [one] La recherche a exclu tout ordonnancement de durée inférieure à { $makespan }, en { $states } état.
       *[other] La recherche a exclu tout ordonnancement de durée inférieure à { $makespan }, en { $states } états.
    }
proof_meets_bound = L’ordonnancement atteint une borne inférieure de { $bound }.
proof_open = Son optimalité n’est pas prouvée : l’optimum est compris entre { $bound } et { $makespan }.
proof_pairs_title = Paires de tâches
proof_longest_tasks =
    { NUMBER($tasks) ->
        [one] La plus longue tâche dure à elle seule { $bound }.
       *[other] Prenez les { $tasks } tâches les plus longues. Dans chaque paire, l’une commence après le a de l’autre, et l’une finit avant le b de l’autre. Ajoutez ces décalages aux durées des tâches, et faites la moyenne : aucun ordonnancement ne finit avant { $bound }.
    }
proof_shared_idle_time = Les opérations ne peuvent pas remplir exactement les délais. Des délais ne partagent un temps mort que si chacun contient une opération des autres, et la place y est comptée. La machine a donc au moins { $idle } de temps mort, en plus de { $work } de travail.
proof_theorems_do_not_apply = Les théorèmes supposent des opérations de même durée et des délais de même partie entière : ils ne s’appliquent pas ici.
proof_theorems_apply_to_halves = Une tâche à une seule opération compte comme deux opérations sans délai entre elles : les théorèmes s’appliquent donc.

proof_rests_on_theorem =
    { $is_optimal ->
        [yes] Ce résultat repose sur le théorème { $theorem }, dont la preuve est vérifiée en Lean.
       *[no] La borne repose sur le théorème { $theorem }, dont la preuve est vérifiée en Lean.
    }
proof_rests_on_relaxation =
    { $is_optimal ->
        [yes] Ce résultat repose sur une recherche dont la borne est un théorème vérifié en Lean, mais dont les autres règles d’élagage ont seulement été testées.
       *[no] La borne repose sur une recherche dont la borne est un théorème vérifié en Lean, mais dont les autres règles d’élagage ont seulement été testées.
    }
proof_rests_on_cycles =
    { $is_optimal ->
        [yes] Ce résultat repose sur une recherche menée à terme parmi les motifs répétés.
       *[no] La borne repose sur une recherche parmi les motifs répétés.
    }
proof_rests_on_search =
    { $is_optimal ->
        [yes] Ce résultat repose sur une recherche menée à terme parmi tous les ordonnancements.
       *[no] La borne repose sur une recherche qui a exclu tout ordonnancement plus court.
    }
proof_rests_on_counting =
    { $is_optimal ->
        [yes] Ce résultat repose sur un argument de comptage qui a seulement été testé.
       *[no] La borne repose sur un argument de comptage qui a seulement été testé.
    }
proof_rests_on_long_run =
    { $is_optimal ->
        [yes] Ce résultat repose sur une formule pour les tâches identiques, dont la preuve est testée, mais non vérifiée en Lean.
       *[no] La borne repose sur une formule pour les tâches identiques, dont la preuve est testée, mais non vérifiée en Lean.
    }
proof_code_is_tested = Notre code est testé, non vérifié formellement.

proof_confirm = Confirmer par recherche exhaustive
proof_not_confirmed = Pas encore confirmé ; meilleure valeur : { $makespan }
proof_confirmed =
    { NUMBER($states) ->
        [one] La recherche exhaustive confirme { $makespan }, en { $states } état
       *[other] La recherche exhaustive confirme { $makespan }, en { $states } états
    }
proof_contradicted =
    { NUMBER($states) ->
        [one] La recherche exhaustive trouve au contraire { $makespan }, en { $states } état
       *[other] La recherche exhaustive trouve au contraire { $makespan }, en { $states } états
    }

proof_read = Lire la preuve
proof_dialog = Les théorèmes
proof_provenance = Ces preuves ont été écrites par un modèle d’IA, et personne ne les a relues. Lean 4 en vérifie chaque étape : il vous reste seulement à juger si les énoncés disent bien ce qu’il faut. Les preuves en Lean se trouvent dans le code source.
proof_part = Partie
proof_part_words = En mots
proof_part_statements = Énoncés en Lean
