reading_lost =
    Z tego { $lost } to strata na { NUMBER($waits) ->
        [one] jedno oczekiwanie: jest to
        [few] { $waits } oczekiwania: każde to
       *[many] { $waits } oczekiwań: każde to
    } nadwyżka długiej przerwy, za krótka na jakąkolwiek operację.
reading_lost_unmarked = Z tego { $lost } to strata: krótsze uszeregowanie jej unika.
reading_hole = Ostatni blok ma za mało zadań, więc zawiera ciągły przestój o długości { $idle }.
reading_rest_unavoidable = Przestój, który nie jest stratą, jest konieczny.
reading_all_unavoidable = Żadne uszeregowanie nie ma krótszego przestoju.
reading_hides_waits = Puste sloty jednego bloku są rozłożone na kilka bloków tak, by wypadało w nich oczekiwanie z długich przerw: jest ono ukryte i nic już nie kosztuje.
reading_family =
    { NUMBER($count) ->
        [one] Zadanie { $first }
       *[other] Zadania od { $first } do { $last }
    } ({ $family }): a trwa { $a }, przerwa { $gap }, b trwa { $b }.
reading_single_family =
    { NUMBER($count) ->
        [one] Zadanie { $first }
       *[other] Zadania od { $first } do { $last }
    } ({ $family }): jedna operacja o długości { $a }.
reading_block = Blok { $number }, od { $start } do { $end }:
reading_unnumbered_block = Blok, od { $start } do { $end }:
reading_stretch = Od { $start } do { $end }:
reading_separator = ;{ " " }
reading_a =
    { NUMBER($count) ->
        [one] operacja a zadania { $first }
        [2] operacje a zadań { $first } i { $last }
       *[other] operacje a zadań od { $first } do { $last }
    }
reading_b =
    { NUMBER($count) ->
        [one] operacja b zadania { $first }
        [2] operacje b zadań { $first } i { $last }
       *[other] operacje b zadań od { $first } do { $last }
    }
reading_only =
    { NUMBER($count) ->
        [one] zadanie { $first }
        [2] zadania { $first } i { $last }
       *[other] zadania od { $first } do { $last }
    }
reading_idle = przestój { $time }
reading_idle_lost = przestój { $time }, strata
reading_idle_unavoidable = przestój { $time }, konieczny
reading_idle_hides = przestój { $time }, konieczny, z ukrytym oczekiwaniem
reading_too_many = za dużo operacji, by je wypisać
reading_repeat = Od { $start } do { $end } powtarza się to { $count } razy, za każdym razem z kolejnymi zadaniami:
reading_more = Wypisz więcej, od { $start }
