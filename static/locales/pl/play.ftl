play_open = Pokaż
play_pause = Wstrzymaj
play_resume = Odtwórz
play_again = Od nowa
play_previous = Poprzednia scena
play_next = Następna scena
play_close = Zamknij pokaz
play_scrubber = Scena
play_position = { $beat } z { $beats }
play_scrubber_value = { $beat } z { $beats }: { $headline }
play_title_copy = Kopia do poprawy: { FORM($who, "inside") }
play_title_in_words = Uszeregowanie w tym kroku
play_title_step = Krótsze uszeregowanie
play_waits =
    { FORM($who, "subject") } { FORM($who, "number") ->
        [plural] kończą
       *[other] kończy
    } <loss>{ $exact ->
        [yes] o { $loss }
       *[no] co najmniej o { $loss }
    } za późno</loss> przez długie przerwy
play_waits_cause = Blok to zadanie wraz z tymi, które startują w jego przerwie. Długa przerwa to { $short } + { $extra }, a w nadwyżce { $extra } nie mieści się żadna operacja, więc tutaj każdy blok z długim zadaniem czeka.
play_waits_marked = Oczekiwanie, którego można uniknąć, oznaczono znakiem +.
play_hole = Luka to przestój nie do uniknięcia
play_hole_cause =
    Przerwa mieści niewiele operacji, więc blok ma najwyżej { $block_size } { NUMBER($block_size) ->
        [one] zadanie
        [few] zadania
       *[many] zadań
    }. { NUMBER($blocks) ->
        [one] Tutaj mamy tylko { $tasks }.
       *[other] Na { $tasks } { NUMBER($tasks) ->
                [one] zadanie
                [few] zadania
               *[many] zadań
            } potrzeba { $blocks } bloków.
    }
play_hole_missing =
    Brakuje więc { $missing } { NUMBER($missing) ->
        [one] zadania (kropki). Wstawiłoby ono jedną operację w przerwę, więc
       *[other] zadań (kropki). Każde wstawiłoby jedną operację w przerwę, więc po każdym
    } zostaje jeden pusty slot.
play_hole_is_part = Luka jest częścią koniecznego przestoju, który wynosi { $unavoidable }.
play_swap =
    Przenieś krótkie { NUMBER($tasks) ->
        [one] zadanie
       *[other] zadania
    } do ostatniego bloku
play_swap_effect = Bez długiego zadania ostatni blok już nie czeka.
play_swap_shortest = Daj ostatniemu blokowi najkrótsze zadania
play_swap_shortest_effect = Blok czeka na swoją najdłuższą przerwę, więc ostatni blok czeka teraz krócej.
play_lend =
    Pożycz { NUMBER($slots) ->
        [one] pusty slot wcześniejszemu blokowi
        [few] { $slots } puste sloty wcześniejszym blokom
       *[many] { $slots } pustych slotów wcześniejszym blokom
    }
play_lend_more =
    Pożycz jeszcze { NUMBER($slots) ->
        [one] jeden slot wcześniejszemu blokowi
        [few] { $slots } sloty wcześniejszym blokom
       *[many] { $slots } slotów wcześniejszym blokom
    }
play_lend_holder =
    { NUMBER($slots) ->
        [one] Krótkie zadanie mieści ten slot w swojej przerwie.
       *[other] W każdym z tych bloków krótkie zadanie mieści pożyczony przestój w swojej przerwie.
    }
play_lend_shorter_holder =
    { NUMBER($slots) ->
        [one] Ten blok zaczyna się od najkrótszych zadań, a ich przerwy mieszczą slot.
       *[other] Każdy taki blok zaczyna się od najkrótszych zadań, a ich przerwy mieszczą pożyczony przestój.
    }
play_lend_split_holder = Krótkie zadanie ma ten slot w swojej przerwie, w dwóch częściach o łącznej długości jednej operacji.
play_lend_hides = Nadwyżka { $extra } długiej przerwy wypada teraz w slocie, który i tak jest pusty, więc oczekiwanie znika.
play_lend_pause = Jeden slot nie ukryje nadwyżek długich przerw po obu swoich stronach, więc maszyna musi zrobić pauzę o długości { $pause }.
play_rearrange = Przestaw zadania
play_rearrange_source = To { FORM($best, "inside") }; solwer doszedł do tego inną drogą.
play_saves = Uszeregowanie kończy się o { $time } wcześniej, w chwili { $end }.
play_stop_slots = Zysk to { $gain }: nie ma już slotów do pożyczenia
play_stop_slots_cause = Pusty slot ukrywa oczekiwanie tylko jednego bloku, a każdy slot z luki ma już swój blok.
play_stop_waits = Zysk to { $gain }: nie ma już oczekiwania do ukrycia
play_stop_short = Zysk to { $gain }: brakuje krótkich zadań
play_stop_short_cause = Aby ukryć oczekiwanie kolejnego bloku, trzeba by mieć więcej krótkich zadań.
play_stop_pauses = Zysk to { $gain }: dalsze pauzy się nie opłacają
play_stop_pauses_cause = Ukrycie oczekiwania kolejnego bloku wymagałoby pauz, które kosztują co najmniej tyle, ile dają.
play_stop_proved = Zysk to { $gain } i nie więcej
play_stop_no_waits_left = Całe oczekiwanie znikło: zostały tylko praca i konieczny przestój, więc żadne uszeregowanie nie skończy się przed chwilą { $end }.
play_stop_waits_left = Pozostałego oczekiwania nie da się uniknąć: żadne uszeregowanie nie skończy się przed chwilą { $end }.
play_stop_not_proved = Znaleziony zysk to { $gain }; może być większy
play_stop_not_proved_cause = To najlepsze znane uszeregowanie. Nie dowiedziono, że jest optymalne: inne może kończyć się nawet o { $open } wcześniej.
play_apart =
    { FORM($who, "subject") } { FORM($who, "number") ->
        [plural] kończą
       *[other] kończy
    } <loss>o { $loss } później</loss> niż { FORM($best, "inside") }
play_apart_cause = W obu uszeregowaniach praca trwa { $work }, więc różnicę stanowi przestój.
play_slide = Te same zadania w innych miejscach
play_slide_effect = Zadania przesuwają się z dłuższego uszeregowania do krótszego, w którym przestój jest mniejszy o { $loss }. Kończy się ono w chwili { $end }.
play_tie = Oba uszeregowania trwają { $end }
play_tie_effect = Żadne nie ma przewagi.
play_tie_optimal = Żadne uszeregowanie nie kończy się wcześniej.
play_tie_beaten = Optimum kończy się wcześniej: wybierz je na jednym z wykresów i zobacz, jak to robi.
play_mark_long_gap = przerwa { $short } + { $extra }
play_mark_short_gap = przerwa { $gap }
play_mark_hole = luka
play_mark_hole_slots =
    luka: { $missing } { NUMBER($missing) ->
        [one] slot
        [few] sloty
       *[many] slotów
    }
play_mark_missing =
    { $tasks } + { $missing } { NUMBER($missing) ->
        [one] brakujące
        [few] brakujące
       *[many] brakujących
    } = { $blocks } { NUMBER($blocks) ->
        [one] blok
        [few] bloki
       *[many] bloków
    } po { $block_size }
play_mark_idle_slots =
    łącznie { $slots } { NUMBER($slots) ->
        [one] pusty slot
        [few] puste sloty
       *[many] pustych slotów
    }
play_mark_slots =
    { $slots } { NUMBER($slots) ->
        [one] slot
        [few] sloty
       *[many] slotów
    }
play_mark_pause = pauza { $length }
play_mark_saved = zysk { $time }
play_mark_lent =
    pożyczono { $slots } { NUMBER($slots) ->
        [one] slot
        [few] sloty
       *[many] slotów
    }, zysk { $time }
play_mark_lent_more = pożyczono jeszcze { $slots }, zysk { $time }
play_mark_saved_in_all = łączny zysk { $time }
