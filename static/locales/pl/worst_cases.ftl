worst_heuristic = Heurystyka
worst_measure = Miara
worst_measure_loss = Strata
worst_measure_ratio = Iloraz
worst_range = Zakres
worst_range_option = Liczności do { $range }
worst_range_fixed = Liczności do { $range }, bo każdą trzeba przeliczyć
worst_across = Liczność w poziomie
worst_across_option = { $count_name } poziomo
worst_up = Liczność w pionie
worst_up_option = { $count_name } pionowo
worst_find = Szukaj
worst_vary_gaps = Zmieniaj też przerwy
worst_see_it = Zobacz
worst_explore_figure_5 = Zbadaj przerwy z rys. 5
worst_needs_one_floor =
    { FORM($who, "subject") } { FORM($who, "number") ->
        [plural] wymagają
       *[other] wymaga
    } przerw o tej samej części całkowitej.
worst_part_map = Mapa najgorszych przypadków
worst_part_gaps = Mapa przerw
worst_part_plot = Wykres
worst_part_search = Przeszukiwanie
worst_possessive = { FORM($who, "gen") }
worst_value_range = od { $least } do { $most }
worst_percent = { $percent }%
worst_gaps_list = { $others } i { $last }
worst_case_with_gaps = { $counts } przy przerwach { $gaps }
worst_working = Obliczanie mapy…
worst_headline_all_counts =
    { $measure ->
        [ratio] Najgorszy iloraz
       *[loss] Największa strata
    } { $whose } to { $amount }
worst_headline_up_to_tasks =
    { $measure ->
        [ratio] Najgorszy iloraz
       *[loss] Największa strata
    } { $whose } do { $tasks } { NUMBER($tasks) ->
        [one] zadania
       *[other] zadań
    } to { $amount }
worst_headline_map =
    { $measure ->
        [ratio] Najgorszy iloraz
       *[loss] Największa strata
    } { $whose } na tej mapie to { $amount }
worst_headline_found =
    { $measure ->
        [ratio] Najgorszy znany iloraz
       *[loss] Największa znana strata
    } { $whose } na tej mapie to { $amount }
worst_meaning_optimal =
    Przy przerwach { $gaps } uszeregowanie jest optymalne { $scope ->
        [all] dla dowolnych liczności
        [size] w tym zakresie rozmiarów
        [held] dla { $across } i { $up } do { $range } oraz { $held }
       *[map] dla { $across } i { $up } do { $range }
    }.
worst_meaning_at_most =
    Przy przerwach { $gaps } uszeregowanie kończy się najwyżej o { $later } później niż optimum, { $scope ->
        [all] dla dowolnych liczności
        [size] w tym zakresie rozmiarów
        [held] dla { $across } i { $up } do { $range } oraz { $held }
       *[map] dla { $across } i { $up } do { $range }
    }.
worst_meaning_none_found =
    Przy przerwach { $gaps } nie znaleziono krótszego uszeregowania dla { $across } i { $up } do { $scope ->
        [held] { $range } oraz { $held }
       *[map] { $range }
    }.
worst_meaning_at_least =
    Przy przerwach { $gaps } uszeregowanie może skończyć się o { $later } później niż optimum, a być może jeszcze później, dla { $across } i { $up } do { $scope ->
        [held] { $range } oraz { $held }
       *[map] { $range }
    }.
worst_slightly = ułamek procenta
worst_at = Dla { $names } =
worst_makespans = długość uszeregowania to { $makespan }, choć wystarczy { $best }.
worst_is_figure_5 = To liczności z rys. 5 w artykule.
worst_loss_is_milder =
    { $is_figure_5 ->
        [yes] Instancja z rys. 5, { $counts },
       *[no] Instancja { $counts }
    } traci więcej, { $loss }, ale w dłuższym uszeregowaniu: jej iloraz to tylko { $ratio }.
worst_found_label = Najgorszy znaleziony przypadek
worst_search_waits = Przeszukiwanie ruszy po wypełnieniu mapy…
worst_found_so_far =
    { $measure ->
        [ratio] Najgorszy znaleziony dotąd iloraz
       *[loss] Największa znaleziona dotąd strata
    } to { $value }.
worst_found_all_counts =
    Dla wszystkich { NUMBER($families) ->
        [2] liczności
       *[other] liczności { $families } rodzin
    } { $measure ->
        [ratio] najgorszy iloraz
       *[loss] największa strata
    } to { $value }.
worst_found_all_counts_and_gaps =
    Dla wszystkich { NUMBER($families) ->
        [2] liczności
       *[other] liczności { $families } rodzin
    } i { $steps } wartości każdej przerwy { $measure ->
        [ratio] najgorszy iloraz
       *[loss] największa strata
    } to { $value }.
worst_found_up_to_tasks =
    Dla liczności dających łącznie do { $tasks } { NUMBER($tasks) ->
        [one] zadania
       *[other] zadań
    } { $measure ->
        [ratio] najgorszy iloraz
       *[loss] największa strata
    } to { $value }.
worst_found_up_to_tasks_and_gaps =
    Dla liczności dających łącznie do { $tasks } { NUMBER($tasks) ->
        [one] zadania
       *[other] zadań
    } i { $steps } wartości każdej przerwy { $measure ->
        [ratio] najgorszy iloraz
       *[loss] największa strata
    } to { $value }.
worst_found_on_map =
    Dla obu liczności do { $range } { $is_proved ->
        [yes] { $measure ->
                [ratio] najgorszy iloraz
               *[loss] największa strata
            }
       *[no] { $measure ->
                [ratio] najgorszy znaleziony iloraz
               *[loss] największa znaleziona strata
            }
    } to { $value }.
worst_found_in_sample =
    Gdy zmieniamy liczności { NUMBER($families) ->
        [2] obu
       *[other] wszystkich { $families }
    } rodzin, { $measure ->
        [ratio] najgorszy znaleziony iloraz
       *[loss] największa znaleziona strata
    } to { $value }.
worst_found_in_sample_and_gaps =
    Gdy zmieniamy liczności { NUMBER($families) ->
        [2] obu
       *[other] wszystkich { $families }
    } rodzin i bierzemy { $steps } wartości każdej przerwy, { $measure ->
        [ratio] najgorszy znaleziony iloraz
       *[loss] największa znaleziona strata
    } to { $value }.
worst_gap_steps = Każda przerwa zachowuje część całkowitą i zmienia się co { $step }; uwzględniamy też Twoje przerwy.
worst_local_search =
    Przeszukiwanie lokalne wykonało { $trials } { NUMBER($trials) ->
        [one] próbę
        [few] próby
       *[many] prób
    } dla liczności do { $range }; może istnieć gorszy przypadek.
worst_meets_bound =
    Udowodnione ograniczenie dla BSA, czyli { $floor } { NUMBER($floor) ->
        [one] operacja
        [few] operacje
       *[many] operacji
    } w przerwie razy różnica przerw { $spread }, wynosi { $bound }, więc żadne liczności nie dadzą gorszego wyniku.
worst_searching = Szukanie…
worst_shrinking = Szukanie mniejszej, równie złej instancji…
worst_shrunk = Zmniejszono ją z { $before } zadań do { $after }.
worst_is_smallest =
    Przy tych przerwach żadna instancja mająca mniej niż { $tasks } { NUMBER($tasks) ->
        [one] zadanie
        [few] zadania
       *[many] zadań
    } nie jest równie zła.
worst_may_be_smaller = Mniejsza instancja może być równie zła.
worst_counts_title =
    { $measure ->
        [ratio] Iloraz
       *[loss] Strata
    } { $whose } według liczności
worst_map_role = mapa cieplna
worst_map_label = { $title }; największa wartość to { $greatest }. Strzałki przechodzą między komórkami.
worst_map_figure_5 = Rys. 5
worst_cell_loss = { $cell }: strata { $whose } to { $value }.
worst_cell_ratio = { $cell }: iloraz { $whose } to { $value }.
worst_cell_pending = { $cell }: jeszcze nie obliczono.
worst_cell_outside = { $cell }: poza mapą.
worst_pattern_share =
    { FORM($who, "subject") } { FORM($who, "number") ->
        [plural] kończą
       *[other] kończy
    } później niż optimum { $is_proved ->
        [yes] w { $losing }
       *[no] w co najmniej { $losing }
    } z tych { $cells } instancji.
worst_pattern_repeats =
    Od liczności { $from } strata { NUMBER($period) ->
        [one] jest zawsze taka sama
        [few] powtarza się co { $period } zadania
       *[many] powtarza się co { $period } zadań
    }.
worst_map_holds = Na mapie przyjęto { $held }, jak na suwakach.
worst_dots =
    Na tej mapie { $measure ->
        [ratio] najgorszy iloraz
       *[loss] największa strata
    } to { $value }, w { $instances } { NUMBER($instances) ->
        [one] instancji oznaczonej kropką
       *[other] instancjach oznaczonych kropkami
    }.
worst_dots_found =
    Na tej mapie { $measure ->
        [ratio] najgorszy znaleziony iloraz
       *[loss] największa znaleziona strata
    } to { $value }, w { $instances } { NUMBER($instances) ->
        [one] instancji oznaczonej kropką
       *[other] instancjach oznaczonych kropkami
    }.
worst_hatched =
    Zakreskowano { $cells } { NUMBER($cells) ->
        [one] komórkę
        [few] komórki
       *[many] komórek
    } bez dowodu optimum; { $measure ->
        [ratio] iloraz może tam być większy
       *[loss] strata może tam być większa
    }.
worst_filling = Wypełnianie…
worst_still_working = Obliczenia trwają…
worst_greedy_options = kolejność { $order }, ziarno { $seed }
worst_gaps_title =
    { $measure ->
        [ratio] Iloraz
       *[loss] Strata
    } { $whose } według przerw
worst_gaps_title_all_counts =
    { $measure ->
        [ratio] Maks. iloraz
       *[loss] Maks. strata
    } { $whose } a przerwy
worst_gaps_one_instance = Każda komórka to jedna instancja, z n1 = { $n1 } i n2 = { $n2 }.
worst_gaps_small_instances = Każda komórka to najgorsza z mniejszych instancji; większe mogą być gorsze.
worst_gaps_all_counts = Każda komórka to najgorszy przypadek dla wszystkich liczności.
worst_gaps_bound =
    Gdy przerwa mieści L = { $floor } { NUMBER($floor) ->
        [one] operację
        [few] operacje
       *[many] operacji
    }, a przerwy różnią się o d = { $spread }, BSA traci najwyżej L·d = { $bound }.
worst_gaps_lines = Traci aż tyle tylko tam, gdzie dłuższa przerwa plus d nie przekracza { $limit }, czyli między liniami przerywanymi; u Ciebie to { $yours }.
worst_gaps_peak =
    Maksimum na mapie to { $measure ->
        [ratio] iloraz
       *[loss] strata
    } { $value }, przy przerwach { $first } i { $second }.
worst_gaps_no_loss = W żadnej komórce nie ma straty.
worst_gaps_equal = Równe przerwy nie dają straty.
worst_growth_title = Gdy n rośnie
worst_growth_x = liczba zadań, n
worst_growth_y = iloraz
worst_growth_series = { $who } / optimum
worst_growth_guarantee = przy największej stracie
worst_growth_ratio =
    Przy { $is_equal ->
        [yes] równych n1 i n2
       *[no] obecnej proporcji n1 : n2
    } iloraz wynosi { $ratio } dla n = { $n }.
worst_growth_peak = Największy jest dla n = { $n } i wynosi { $ratio }.
worst_growth_bounded = Strata jest ograniczona, a optimum rośnie, więc iloraz dąży do 1.
worst_growth_unbounded = Nie znamy tu żadnego ograniczenia straty.
