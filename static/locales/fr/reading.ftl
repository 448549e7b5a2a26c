reading_lost =
    { NUMBER($waits) ->
        [one] Sur ce total, on perd { $lost } en une attente : c’est le surplus d’un délai long, trop court pour une opération.
       *[other] Sur ce total, on perd { $lost } en { $waits } attentes : chacune est le surplus d’un délai long, trop court pour une opération.
    }
reading_lost_unmarked = Sur ce total, on perd { $lost } : l’ordonnancement plus court s’en passe.
reading_hole = Le dernier bloc a trop peu de tâches, d’où un temps mort de { $idle } d’un seul tenant.
reading_rest_unavoidable = Le temps mort qui n’est pas perdu est inévitable.
reading_all_unavoidable = Aucun ordonnancement n’a moins de temps mort.
reading_hides_waits = Il répartit les créneaux vides d’un bloc sur plusieurs, pour que les attentes des délais longs y tombent : ainsi cachées, elles ne coûtent rien de plus.

reading_family =
    { NUMBER($count) ->
        [one] Tâche { $first } ({ $family }) : a dure { $a }, le délai { $gap }, et b { $b }.
       *[other] Tâches { $first } à { $last } ({ $family }) : a dure { $a }, le délai { $gap }, et b { $b }.
    }
reading_single_family =
    { NUMBER($count) ->
        [one] Tâche { $first } ({ $family }) : une opération de { $a }.
       *[other] Tâches { $first } à { $last } ({ $family }) : une opération de { $a }.
    }

reading_block = Bloc { $number }, de { $start } à { $end } :
reading_unnumbered_block = Bloc, de { $start } à { $end } :
reading_stretch = De { $start } à { $end } :
reading_separator = { "\u00A0; " }
reading_a =
    { NUMBER($count) ->
        [one] a de la tâche { $first }
        [2] a des tâches { $first } et { $last }
       *[other] a des tâches { $first } à { $last }
    }
reading_b =
    { NUMBER($count) ->
        [one] b de la tâche { $first }
        [2] b des tâches { $first } et { $last }
       *[other] b des tâches { $first } à { $last }
    }
reading_only =
    { NUMBER($count) ->
        [one] tâche { $first }
        [2] tâches { $first } et { $last }
       *[other] tâches { $first } à { $last }
    }
reading_idle = temps mort de { $time }
reading_idle_lost = temps mort de { $time }, perdu
reading_idle_unavoidable = temps mort de { $time }, inévitable
reading_idle_hides = temps mort de { $time }, inévitable, qui cache une attente
reading_too_many = trop d’opérations à énumérer

reading_repeat = De { $start } à { $end }, ceci revient { $count } fois, chaque fois avec les tâches suivantes :
reading_more = Voir la suite, dès { $start }
