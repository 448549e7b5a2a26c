experiment_name = Eksperyment
experiment_starting = Powtarzamy eksperyment z artykułu…
experiment_bsa_optimal = Przy tych przerwach BSA jest optymalny
experiment_bsa_optimal_covered = Jest tak dla każdej liczby zadań od 2 do { $last } i każdej proporcji obu przerw.
experiment_bsa_above = Średni błąd względny BSA sięga { $percent }%
experiment_bsa_above_covered = To maksimum dla n od 2 do { $last }, osiągane przy n = { $n }. Długość uszeregowania uśredniamy po wszystkich podziałach na zadania krótkie i długie.
experiment_subject = L1 = { $short }; L2 = { $long }; p = { $p }
experiment_sampling_optimal = Powyżej n = { $past } BSA jest optymalny dla każdego rozmiaru, nie tylko dla podanych w artykule.
experiment_sampling_full = Powyżej n = { $past } artykuł podaje tylko rozmiary, przy których bloki po { $block } są pełne lub brakuje jednego zadania, a wtedy BSA jest optymalny. Nie jest to jednak algorytm dokładny dla dużych n.
experiment_sampling_some = Powyżej n = { $past } artykuł podaje tylko kilka rozmiarów, dla których BSA jest średnio do { $percent }% ponad optimum.
experiment_sampling_peak = Dla tych i pośrednich rozmiarów jest średnio do { $peak }% ponad optimum, najwięcej dla n = { $n }.
experiment_sampling_peaks = Jest średnio { $peak }% ponad optimum dla n = { $n } i wciąż { $later }% dla n = { $later_n }.
experiment_heuristic_pending = { FORM($who, "subject") } czeka na uruchomienie.
experiment_heuristic_optimal =
    { FORM($who, "subject") } daje optimum dla { $sizes } { NUMBER($sizes) ->
        [one] zbadanego rozmiaru
       *[other] zbadanych rozmiarów
    }.
experiment_heuristic_worst_last = { FORM($who, "subject") } jest średnio do { $percent }% ponad optimum, najwięcej dla n = { $n }, największego dotąd zbadanego rozmiaru.
experiment_heuristic_above = { FORM($who, "subject") } jest średnio do { $percent }% ponad optimum (dla n = { $n }), a dla n = { $last_n } jest to { $last }%.
experiment_search_pending =
    Optimum pochodzi ze wzoru. Przegląd zupełny ma je jeszcze sprawdzić w { $rows } { NUMBER($rows) ->
        [one] wierszu
       *[other] wierszach
    }.
experiment_search_confirms_none =
    Przegląd zupełny potwierdza optimum w 0 z { $rows } { NUMBER($rows) ->
        [one] wiersza
       *[other] wierszy
    }.
experiment_search_confirms =
    Przegląd zupełny potwierdza optimum w { $count } z { $rows } { NUMBER($rows) ->
        [one] wiersza
       *[other] wierszy
    }; zajmuje średnio do { $search } ms na instancję, a wzór { $formula } ms.
experiment_search_contradicts =
    Przeczy wzorowi w { $count } { NUMBER($count) ->
        [one] wierszu
       *[other] wierszach
    }.
experiment_search_unproved =
    W { $count } { NUMBER($count) ->
        [one] wierszu
       *[other] wierszach
    } osiąga limit stanów i nie daje dowodu.
experiment_search_remaining = Do sprawdzenia ma jeszcze { $count }.
experiment_agreement =
    Spośród { $means } { $is_finished ->
        [yes] średnich
       *[no] sprawdzonych dotąd średnich
    } z artykułu { $equal } { NUMBER($equal) ->
        [one] zgadza
        [few] zgadzają
       *[many] zgadza
    } się z naszymi, a { $chance } { NUMBER($chance) ->
        [one] różni
        [few] różnią
       *[many] różni
    } się tylko losowo; reszta to { $differences } i { $misprints }.
experiment_differences =
    { $count } { NUMBER($count) ->
        [one] rzeczywista różnica
        [few] rzeczywiste różnice
       *[many] rzeczywistych różnic
    }
experiment_misprints =
    { $count } { NUMBER($count) ->
        [one] błąd
        [few] błędy
       *[many] błędów
    } druku
experiment_gaps = Przerwy
experiment_gaps_paper = Z artykułu: 4 i 4,5
experiment_gaps_own = Moje przerwy
experiment_progress = Eksperyment
experiment_done =
    Gotowe: w tej przeglądarce obliczono { $sizes } { NUMBER($sizes) ->
        [one] rozmiar
        [few] rozmiary
       *[many] rozmiarów
    }.
experiment_paused = Wstrzymano.
experiment_computing = Obliczanie…
experiment_run_again = Powtórz
experiment_resume = Wznów
experiment_pause = Wstrzymaj
experiment_csv = Wyniki (CSV)
experiment_plot_pending = Jeszcze nie obliczono.
experiment_plot_blocks = Algorytmy blokowe, każde n
experiment_plot_others = Zachłanny, dla n z artykułu
experiment_paper_sizes = BSA dla n z artykułu
experiment_figure_6_pattern = Długość uszeregowania rośnie z n. Dla n = { $n } wynosi średnio { $optimum } dla optimum, { $bsa } dla BSA i { $greedy } dla algorytmu zachłannego.
experiment_figure_7_pattern = Dla n = { $n } BSA potrzebuje na instancję { $bsa } ms, wzór na optimum { $optimum } ms, a algorytm zachłanny { $greedy } ms.
experiment_figure_8_pattern = Średnia liczba stanów wynosi od { $fewest } (w { $quick } ms) do { $most } (w { $slow } ms).
experiment_figures = Rys. 6–8: długość uszeregowania i czas
experiment_figure_6 = Rys. 6: długość uszeregowania
experiment_figure_7 = Rys. 7: czas
experiment_figure_8 = Rys. 8: czas przeglądu a liczba stanów
experiment_figure_8_key = Jeden punkt na każde n; 0 stanów liczymy jako 1
experiment_axis_tasks = liczba zadań, n
experiment_axis_percent = średni błąd względny, %
experiment_axis_makespan = średnia długość
experiment_axis_seconds = sekundy na instancję
experiment_axis_states = średnia liczba stanów
experiment_table_1 = Tabela 1
experiment_table_1_title = Tabela 1: średnia długość uszeregowania
experiment_table_2 = Tabela 2
experiment_table_2_title = Tabela 2: sekundy na instancję
experiment_method = Każdy wiersz to średnia po n1 od 1 do n − 1, a dla algorytmu zachłannego także po { $shuffles } losowych kolejnościach. Optimum pochodzi ze wzoru. Przegląd zupełny sprawdza je do n = { $searched }, czyli tak daleko jak w artykule.
experiment_gbsa_compared = GBSA z artykułu porównujemy z „BSA + ostatnie bloki”, a nie z „BSA”, bo on także miesza resztę zadań.
experiment_timing = Nasze czasy zmierzono w tej przeglądarce, biorąc najszybszy z kilku pomiarów; długi przegląd mierzymy raz. Czasy z artykułu dotyczą Javy na Core i5 2,6 GHz.
experiment_cell_unproved = bez dowodu
experiment_cell_failed = błąd
experiment_cell_not_available = b.d.
experiment_paper_gbsa = GBSA z artykułu
experiment_paper_op = Orman–Potts z artykułu
experiment_paper_ga = Zachłanny z artykułu
experiment_paper_fsa = Optimum z artykułu
experiment_paper_gbsa_meaning = BSA z resztą zadań wymieszaną w ostatnich blokach
experiment_paper_op_meaning = kolumna OP: bloki Ormana i Pottsa, wycięte z posortowanych zadań
experiment_paper_ga_meaning = kolumna GA: każde zadanie w pierwszym pasującym miejscu
experiment_paper_fsa_meaning = kolumna FSA: wynik przeglądu zupełnego
experiment_no_mark = bez znaku
experiment_mark_rounded = zaokrąglenie
experiment_mark_chance = losowość
experiment_mark_different = rzeczywista różnica
experiment_mark_misprint = błąd druku
experiment_mark_rounded_meaning = zaokrąglenie ({ $count }): to samo co nasza dokładna średnia, do dwóch miejsc po przecinku
experiment_mark_chance_meaning = losowość ({ $count }): w artykule wylosowano inne kolejności; różnica mieści się w trzech błędach standardowych
experiment_mark_different_meaning = rzeczywista różnica ({ $count }): GBSA miesza resztę zadań według reguły, której artykuł nie podaje
experiment_mark_misprint_meaning = błąd druku ({ $count }): każda długość jest wielokrotnością 0,5, a żadne n − 1 takich liczb nie ma tej średniej
