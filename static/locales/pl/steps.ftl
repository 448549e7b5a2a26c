steps_algorithm = Algorytm
steps_playback = Odtwarzanie
steps_previous = Poprzedni krok
steps_next = Następny krok
steps_play = Odtwórz
steps_pause = Wstrzymaj
steps_play_key = Spacja
steps_speed = Tempo
steps_slow = Wolno
steps_normal = Zwykłe tempo
steps_fast = Szybko
steps_fastest = Najszybciej
steps_slider = Krok
steps_position = Krok { $step } z { $steps }
steps_first_attempt = Pierwsze podejście do optimum
steps_so_far = dotąd
steps_of_optimum = Optimum krok po kroku
steps_show_greedy = Pokaż zachłanny
steps_backlog = Zadania, które jeszcze czekają
steps_waiting = Czekają
steps_all_families = Wszystkie rodziny
steps_leftovers = Reszta
steps_pile =
    { $name }: { $tasks } { NUMBER($tasks) ->
        [one] zadanie
        [few] zadania
       *[many] zadań
    }
steps_code = Pseudokod
steps_code_each_family = dla rodzin i, od najkrótszej przerwy:
steps_code_complete_blocks = dodaj h pełnych bloków do C
steps_code_each_leftover = dla każdej rodziny i z nᵢ > 0:
steps_code_if_full = jeśli num ≥ K:
steps_code_leftover_block = dodaj blok K zadań;  num ← num − K
steps_code_if_left = jeśli num > 0:
steps_code_last_block = dodaj ostatni blok num zadań
steps_code_return = zwróć C
steps_title_bsa_start = Wyznacz rozmiar pełnego bloku
steps_title_no_block = Pomiń: { $family }
steps_title_complete_blocks = Utwórz pełne bloki: { $family }
steps_title_leftovers = Zbierz resztę: { $family }
steps_title_leftover_block = Wypełnij blok resztą zadań
steps_title_last_block = Z reszty utwórz ostatni blok
steps_title_greedy_start = Ustaw zadania w kolejce
steps_title_placed = Umieść zadanie { $task }
steps_title_plan = Policz puste sloty
steps_title_round = Ułóż rundę { $round }
steps_title_blocks = Dodaj bloki, jeden za drugim
steps_title_done = Koniec w chwili { $makespan }
steps_bsa_start =
    Przerwa mieści { $room } { NUMBER($room) ->
        [one] operację
        [few] operacje
       *[many] operacji
    }, więc pełny blok ma K = { $k } { NUMBER($k) ->
        [one] zadanie
        [few] zadania
       *[many] zadań
    }.
steps_no_block =
    Ta rodzina ({ $family }) ma tylko { $left } { NUMBER($left) ->
        [one] zadanie
        [few] zadania
       *[many] zadań
    }, a pełny blok wymaga { $k }, więc zostaje na później.
steps_complete_blocks =
    Z { $tasks } { NUMBER($tasks) ->
        [one] zadania
       *[other] zadań
    } ({ $family }) tworzymy { $blocks } { NUMBER($blocks) ->
        [one] pełny blok
        [few] pełne bloki
       *[many] pełnych bloków
    }; długość rośnie o { $added }; pozostałe zadania: { $left }.
steps_leftovers_gain =
    Odkładamy { $left } { NUMBER($left) ->
        [one] zadanie
        [few] zadania
       *[many] zadań
    } ({ $family }). Liczba zadań w reszcie: { $waiting }.
steps_leftover_block =
    Z reszty bierzemy { $k } { NUMBER($k) ->
        [one] pierwsze zadanie
        [few] pierwsze zadania
       *[many] pierwszych zadań
    } na pełny blok o najdłuższej przerwie { $gap }; długość rośnie o { $added }; pozostałe zadania: { $left }.
steps_last_block =
    Jeszcze jeden blok mieści { $tasks } { NUMBER($tasks) ->
        [one] ostatnie zadanie
        [few] ostatnie zadania
       *[many] ostatnich zadań
    }; jego najdłuższa przerwa to { $gap }, więc długość rośnie o { $added }.
steps_greedy_start =
    Algorytm zachłanny ustawia w kolejce { $tasks } { NUMBER($tasks) ->
        [one] zadanie
        [few] zadania
       *[many] zadań
    } i każde umieści w najwcześniejszej chwili, w której się ono zmieści.
steps_placed = Kolej na zadanie { $task } ({ $family }). Najwcześniej mieści się w chwili { $start }; uszeregowanie kończy się teraz w chwili { $makespan }.
steps_room =
    Umieszczenie { $tasks } { NUMBER($tasks) ->
        [one] zadania
       *[other] zadań
    } w { $blocks } { NUMBER($blocks) ->
        [one] bloku
       *[other] blokach
    } po najwyżej { $k } zostawia { $slots } { NUMBER($slots) ->
        [one] pusty slot
        [few] puste sloty
       *[many] pustych slotów
    }.
steps_plan =
    Optimum { NUMBER($rounds) ->
        [0] po prostu ustawia bloki jeden za drugim.
        [1] zużywa je w jednym bloku, zwanym rundą.
        [few] rozkłada je na { $rounds } zazębiające się bloki, zwane rundami.
       *[other] rozkłada je na { $rounds } zazębiających się bloków, zwanych rundami.
    }
steps_unproved_plan =
    Najlepszy sprawdzony plan { NUMBER($rounds) ->
        [0] po prostu ustawia bloki jeden za drugim.
        [1] zużywa je w jednym bloku, zwanym rundą.
        [few] rozkłada je na { $rounds } zazębiające się bloki, zwane rundami.
       *[other] rozkłada je na { $rounds } zazębiających się bloków, zwanych rundami.
    }
steps_round =
    Runda { $round } zużywa { $slots } { NUMBER($slots) ->
        [one] pusty slot
        [few] puste sloty
       *[many] pustych slotów
    }, co daje przestój { $idle }.
steps_round_fractions = Ułamkowe części przerw dodają do tego { $idle }.
steps_round_filled_later = Pozostały przestój, { $idle }, to miejsce, które wypełni następna runda.
steps_round_length =
    Długość rundy { NUMBER($tasks) ->
        [one] wyznacza { $tasks } zadanie
        [few] wyznaczają { $tasks } zadania
       *[many] wyznacza { $tasks } zadań
    } o przerwie { $gap }.
steps_round_others =
    Runda mieści jeszcze { $tasks } { NUMBER($tasks) ->
        [one] inne zadanie
        [few] inne zadania
       *[many] innych zadań
    }.
steps_round_pause = Kosztuje to krótką pauzę.
steps_blocks =
    Dodajemy { $blocks } { NUMBER($blocks) ->
        [one] blok na
        [few] bloki po
       *[many] bloków po
    } { $tasks } { NUMBER($tasks) ->
        [one] zadanie
        [few] zadania
       *[many] zadań
    }, o najdłuższej przerwie { $gap }; długość rośnie o { $added }.
steps_done = Wszystkie zadania są na miejscu: długość uszeregowania to { $makespan }, w tym przestój { $idle }.
steps_unproved = Nie dowiedziono, że to optimum; widok „Porównaj” szuka dalej.
