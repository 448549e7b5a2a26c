compare_nothing = Nie ma czego porównać
compare_nothing_reason = Wybierz poniżej inny algorytm.
compare_no_tasks = Nie ma jeszcze zadań
compare_no_tasks_reason = Zwiększ liczbę zadań, aby je uszeregować.
compare_alone =
    { FORM($who, "subject") } { FORM($who, "number") ->
        [plural] kończą
       *[other] kończy
    } w chwili { $makespan }
compare_alone_reason = Praca maszyny trwa { $work }, a przestój { $idle }.
compare_optimal =
    { FORM($who, "subject") } { FORM($who, "number") ->
        [plural] są tu optymalne
       *[other] jest tu { FORM($who, "gender") ->
                [neuter] optymalne
               *[other] optymalny
            }
    }
compare_tie =
    { FORM($who, "subject") } { FORM($who, "number") ->
        [plural] kończą
       *[other] kończy
    } tak samo jak { FORM($best, "inside") }
compare_later =
    { FORM($who, "subject") } { FORM($who, "number") ->
        [plural] kończą
       *[other] kończy
    } <loss>o { $loss } później</loss> niż { FORM($best, "inside") }
compare_later_by_range =
    { FORM($who, "subject") } { FORM($who, "number") ->
        [plural] kończą
       *[other] kończy
    } <loss>od { $least } do { $most } później</loss> niż optimum
compare_later_at_most =
    { FORM($who, "subject") } { FORM($who, "number") ->
        [plural] kończą
       *[other] kończy
    } najwyżej o { $most } później niż optimum
compare_single_gap = Przy jednej długości przerwy nie ma nic lepszego niż zwykłe bloki.
compare_hidden_waits =
    Długie przerwy każą maszynie czekać. { $is_proved ->
        [yes] Optimum ukrywa to oczekiwanie w przestojach, które i tak wystąpią.
       *[no] Najlepsze znane uszeregowanie ukrywa to oczekiwanie w przestojach.
    }
compare_none_pays = Żaden blok nie płaci za długą przerwę.
compare_all_must_pay =
    Za długą przerwę { NUMBER($paying) ->
        [one] płaci { $paying } blok
        [few] płacą { $paying } bloki
       *[many] płaci { $paying } bloków
    } i lepiej się nie da.
compare_none_must_pay =
    { NUMBER($paying) ->
        [one] { $paying } blok dopłaca
        [few] { $paying } bloki dopłacają po
       *[many] { $paying } bloków dopłaca po
    } { $extra } za długą przerwę; { FORM($best, "inside") } nie dopłaca w żadnym.
compare_fewer_must_pay =
    { NUMBER($paying) ->
        [one] { $paying } blok dopłaca
        [few] { $paying } bloki dopłacają po
       *[many] { $paying } bloków dopłaca po
    } { $extra } za długą przerwę; { FORM($best, "inside") } dopłaca tylko w { $needed }.
compare_best_pays_as_much =
    { $paying } { NUMBER($paying) ->
        [one] blok dopłaca
        [few] bloki dopłacają
       *[many] bloków dopłaca
    } łącznie { $paid } za przerwy ponad { $shortest }; { FORM($best, "inside") } dopłaca tyle samo.
compare_best_pays_nothing =
    { $paying } { NUMBER($paying) ->
        [one] blok dopłaca
        [few] bloki dopłacają
       *[many] bloków dopłaca
    } łącznie { $paid } za przerwy ponad { $shortest }; { FORM($best, "inside") } nie dopłaca nic.
compare_best_pays_less =
    { $paying } { NUMBER($paying) ->
        [one] blok dopłaca
        [few] bloki dopłacają
       *[many] bloków dopłaca
    } łącznie { $paid } za przerwy ponad { $shortest }; { FORM($best, "inside") } dopłaca tylko { $needed }.
compare_both_take = Oba uszeregowania trwają { $makespan }.
compare_best_never_idles = Przestój maszyny wynosi { $idle }, a w przypadku { FORM($best, "gen") } nie ma go wcale.
compare_best_idles_less = Przestój maszyny wynosi { $idle }, a w przypadku { FORM($best, "gen") } tylko { $less }.
compare_repeats_one =
    { FORM($best, "subject") } { FORM($best, "number") ->
        [plural] powtarzają
       *[other] powtarza
    } wzorzec: { $first }; na zadanie przypada średnio { $average }.
compare_repeats_two =
    { FORM($best, "subject") } { FORM($best, "number") ->
        [plural] powtarzają
       *[other] powtarza
    } wzorce: { $first }, potem { $second }; na zadanie przypada średnio { $average }.
compare_repeats_many =
    { FORM($best, "subject") } { FORM($best, "number") ->
        [plural] powtarzają
       *[other] powtarza
    } { $count } { NUMBER($count) ->
        [one] wzorzec
        [few] wzorce
       *[many] wzorców
    }; na zadanie przypada średnio { $average }.
compare_pattern_of_tasks =
    { $count } { NUMBER($count) ->
        [one] zadanie
        [few] zadania
       *[many] zadań
    } co { $period } (× { $repeats })
compare_pattern_of_family = { $count } × { $family } co { $period } (× { $repeats })
compare_pattern_of_families = { $count } × { $family } i { $other_count } × { $other_family } co { $period } (× { $repeats })
compare_about = około { $number }
compare_first_algorithm = Algorytm pierwszego wykresu
compare_second_algorithm = Algorytm drugiego wykresu
compare_bsa_in_full = Algorytm blokowy
compare_ends_at = koniec:
compare_makespan_meaning = Długość uszeregowania: chwila zakończenia ostatniej operacji
compare_why_optimal = Dlaczego to optimum?
compare_why_this_bound = Skąd to ograniczenie?
compare_why_short = Dlaczego?
compare_back = Wróć do porównania
compare_back_short = Wróć
compare_badge_optimal = optymalne
compare_badge_near = najwyżej { $above } ponad optimum
compare_badge_best_found = najlepsze znane, najwyżej { $above } ponad optimum
compare_greedy_order = Kolejność zadań
compare_random_order = Losowa kolejność
compare_longest_gap_first = Od najdłuższej przerwy
compare_reshuffle = Przetasuj
compare_search_effort =
    ograniczenie { $bound } · { $states } { NUMBER($states) ->
        [one] stan
        [few] stany
       *[many] stanów
    }
compare_search_time = Zużyty czas przeszukiwania
compare_stop = Stop
compare_search_longer = Szukaj dłużej
compare_show_instead = Pokaż wynik { FORM($who, "gen_short") }
compare_part = { $what } { $time }
compare_work = praca
compare_unavoidable_idle = konieczny przestój
compare_idle = przestój
compare_more_idle = dalszy przestój
compare_lost = strata
compare_more_rounds = Więcej rund
compare_own_not_in_link = za długie na link
compare_own_not_feasible = niedopuszczalne
compare_own_missing = Twojego uszeregowania nie ma w linku, bo jest na to za długie; otwórz ponownie jego plik.
compare_own_infeasible = W Twoim uszeregowaniu zadania kolidują ze sobą.
compare_own_overlaps = Twoje uszeregowanie jest niedopuszczalne
compare_own_overlap = Zadanie { $first } ({ $first_family }, start { $first_start }) i zadanie { $second } ({ $second_family }, start { $second_start }) kolidują od { $start } do { $end }.
compare_own_tiny_overlap = To mniej niż jedna milionowa: czasy są tu dokładne, więc zaokrąglij chwile startu z solwera.
compare_own_more_overlaps = To pierwsza z { $count } kolizji zaznaczonych na wykresie.
compare_offer =
    Plik zawiera { $count } { NUMBER($count) ->
        [one] uszeregowanie
        [few] uszeregowania
       *[many] uszeregowań
    }. Wybierz, co narysować:
compare_offer_unnamed = bez nazwy
compare_offer_dismiss = Zamknij uszeregowania z pliku
scores_title = Tabela wyników
scores_table = Wyniki
scores_algorithm = Algorytm
scores_makespan = Długość
scores_idle = Przestój
scores_from_optimum = Od optimum
scores_from_best_found = Od najlepszego
scores_run = Uruchom
scores_theorem_a = Ograniczenie z tw. A
scores_theorem_c = Ograniczenie z tw. C
scores_paper_bound = Ograniczenie z artykułu (poprawione)
