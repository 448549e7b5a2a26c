panel_close = Wróć do wykresów
panel_load_figure_5 = Wczytaj rys. 5
formulas_open = Wzory z artykułu
formulas_choose = Wzór
formulas_previous = Poprzedni wzór
formulas_next = Następny wzór
formulas_title = { $place }: { $subject }
formulas_printed = W artykule
formulas_corrected = Po poprawce
formulas_right_as_printed = Wersja drukowana jest poprawna.
formulas_load_witness = Wczytaj instancję, dla której się różnią
formulas_see_table = Zobacz tabelę 1
formulas_read_paper = Przeczytaj artykuł
formulas_symbols = m to liczba nieuniknionych pustych slotów. Jednostką czasu jest p.
formulas_courtesy = To usterki drukowanego tekstu. Główny wynik artykułu pozostaje w mocy: BSA jest asymptotycznie optymalny.
formulas_do_not_apply = Wzory z artykułu wymagają dwóch rodzin z co najmniej jednym zadaniem, operacji równej długości i przerw o tej samej części całkowitej, nie mniejszej niż 1.
formulas_one_gap_place = Wzór 1
formulas_one_gap = długość uszeregowania przy jednej przerwie
formulas_one_gap_remark = Gdy zadania dokładnie wypełniają bloki, wersja drukowana odejmuje o L + 1 za dużo. Wersja poprawiona dopuszcza też przerwę niecałkowitą.
formulas_for_one_gap = Tutaj wszystkie n zadań ma przerwę L1. Ich optimum to { $optimum }.
formulas_block_place = Wzory 2 i 3
formulas_block = długość pełnego bloku
formulas_hidden_place = Punkt 1.3
formulas_hidden = długie zadania, które można ukryć w pustych slotach
formulas_hidden_remark = Przy m pustych slotach w krótkich blokach mieści się najwyżej m(m − 1) długich zadań. Liczba w druku jest zawyżona, więc ograniczenie zachodzi, ale bywa słabe; twierdzenie A daje mocniejsze.
formulas_bound_place = Wzór 4
formulas_bound = dolne ograniczenie długości uszeregowania
formulas_bound_remark = Gdy zadania dokładnie wypełniają bloki, wersja drukowana dodaje L za ostatni blok, którego nie ma, i nie jest dolnym ograniczeniem. W pozostałych przypadkach zaniża długość tego bloku o 1 + L1 − L.
formulas_for_bound =
    Z dwóch przypadków wzoru zachodzi ten. Optimum wynosi { $is_too_high ->
        [yes] { $optimum }, więc wersja drukowana je tu przekracza.
       *[no] { $optimum }.
    }
formulas_last_block_place = Algorytm 1, wiersz 23
formulas_last_block = długość ostatniego bloku
formulas_last_block_remark = Drukowany wiersz wydłuża blok num zadań o 1. Bierze też przerwę ostatniej rodziny, nawet gdy nie zostało żadne jej zadanie. Lmax to najdłuższa pozostała przerwa.
formulas_no_task_left = Nie zostaje żadne zadanie na niepełny blok, więc ten wiersz jest pomijany.
formulas_restated_place = Wzór 5
formulas_restated = ponownie dolne ograniczenie
formulas_restated_remark = Powtarza wzór 4, ale z przesuniętym nawiasem: n2 także należy podzielić przez L + 1.
formulas_worst_place = Punkt 2.1
formulas_worst_bsa = długość uszeregowania BSA w najgorszym przypadku
formulas_worst_remark = Wersja drukowana liczy ostatni blok dwukrotnie: raz jako pełny blok i drugi raz jako resztę.
formulas_worst_optimum = optimum w najgorszym przypadku
formulas_worst_optimum_remark = Tu także ostatni blok liczony jest dwukrotnie, więc różnica się nie zmienia. Poprawioną wartość da się osiągnąć tylko wtedy, gdy 2·L2 − L1 ≤ L + 1 lub L ≤ 2.
formulas_worst_loss = strata BSA w najgorszym przypadku
formulas_worst_loss_remark = Jako górne ograniczenie wersja drukowana jest poprawna. BSA traci aż tyle tylko wtedy, gdy 2·L2 − L1 ≤ L + 1 lub L = 2; dokładną stratę podaje twierdzenie B.
formulas_loss_found = Długość uszeregowania BSA minus optimum
formulas_for_worst_case = W najgorszym przypadku n1 = L i n2 = L² − L, tutaj { $n1 } i { $n2 }. Optimum wynosi wtedy { $optimum }.
formulas_orman_potts_place = Punkt 3.2
formulas_orman_potts = długość uszeregowania Ormana–Pottsa
formulas_orman_potts_remark = Reguła opisana w tekście to sam BSA. Liczby w tabeli 1 pasują do innej reguły i tej używa strona.
formulas_orman_potts_printed = Pełne bloki każdej rodziny, potem posortowana reszta
formulas_orman_potts_corrected = Wszystkie zadania posortowane według przerw i pocięte na bloki
formulas_idle_place = Wzór 6
formulas_idle = przestój w algorytmie Ormana–Pottsa
formulas_idle_remark = Jako czas jest poprawny. Artykuł nazywa go liczbą slotów; wtedy trzeba go podzielić przez długość slotu.
formulas_table_place = Tabela 1
formulas_table = średnie optimum dla 18 zadań
formulas_table_remark = Średnia 17 długości będących wielokrotnościami 0,5 nie może po zaokrągleniu dać 38,92. Wynosi 38,94.
formulas_table_printed = Kolumna FSA dla n = 18
formulas_table_corrected = Średnia po n1 od 1 do 17, dla przerw 4 i 4,5
sizes_headline =
    Opis { $tasks } { NUMBER($tasks) ->
        [one] zadania
       *[other] zadań
    } to { $digits } { NUMBER($digits) ->
        [one] cyfra
        [few] cyfry
       *[many] cyfr
    }
sizes_explanation = Dziesięć razy więcej zadań wydłuża dane o mniej więcej jedną cyfrę na rodzinę, a listę chwil startu co najmniej dziesięciokrotnie.
sizes_input = Dane wejściowe
sizes_compact = Uszeregowanie jako powtarzane wzorce
sizes_compact_note = Każdy wzorzec zapisano raz, z rodzinami, chwilą startu i liczbą powtórzeń. Uszeregowanie kończy się w chwili { $makespan }.
sizes_list = Uszeregowanie jako lista chwil startu
sizes_digits =
    { $digits } { NUMBER($digits) ->
        [one] cyfra
        [few] cyfry
       *[many] cyfr
    }
sizes_digits_at_least =
    co najmniej { $digits } { NUMBER($digits) ->
        [one] cyfra
        [few] cyfry
       *[many] cyfr
    }
sizes_scale = Skala jest logarytmiczna: każda kreska to dziesięć razy więcej niż poprzednia.
sizes_grow = Liczba zadań
radar_headline = Radar wysyła impuls i musi słuchać, gdy wraca echo
radar_explanation = Operacja a to nadawanie, b to nasłuch. Przerwa to lot impulsu do celu i z powrotem, więc jest ściśle określona. W tym czasie radar może obsługiwać inne impulsy.
radar_summary =
    { $who }: radar wysyła { $pulses } { NUMBER($pulses) ->
        [one] impuls, a jego
        [few] impulsy, a ostatnie
       *[many] impulsów, a ostatnie
    } echo odbiera do chwili { $makespan }.
radar_figure = Radar
radar_play = Odtwórz
radar_pause = Wstrzymaj
radar_time = Czas
radar_running = pracuje
radar_target = przerwa { $gap }
radar_sending = nadaje
radar_listening = słucha
radar_idle = przestój
radar_done = koniec
radar_too_many = Radar rysujemy dla liczby zadań od 1 do { $most }.

## The paper's Figures 6 to 8, drawn from its printed tables

figures_makespans = Rys. 6: średnia długość uszeregowania
figures_makespans_source = Według tabeli 1 z artykułu. FSA kończy się na n = 20.
figures_times = Rys. 7: średni czas obliczeń
figures_times_source = Według tabeli 2 z artykułu, w skali logarytmicznej. FSA kończy się na n = 20.
figures_search = Rys. 8: czas przeglądu zupełnego a przestrzeń poszukiwań
figures_search_source = Jeden punkt na każde n do 20 z tabeli 2 artykułu, podpisany wartością n. Permutacje policzyliśmy sami.
figures_axis_permutations = średnia liczba permutacji
