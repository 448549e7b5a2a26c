chart_machine = maszyna
chart_machine_below = maszyna ↓
chart_tasks = zadania
chart_time = czas
chart_time_in = czas ({ $unit })
chart_rows = U góry: maszyna. Niżej: zadania.
chart_block = blok
chart_complete_block = pełny blok
chart_incomplete_block = niepełny blok
chart_incomplete_block_short = niepełny
chart_blocks =
    { $count } { NUMBER($count) ->
        [one] blok
        [few] bloki
       *[many] bloków
    }
chart_complete_blocks =
    { $count } { NUMBER($count) ->
        [one] pełny blok
        [few] pełne bloki
       *[many] pełnych bloków
    }
chart_crowded =
    { $count } { NUMBER($count) ->
        [one] zadanie
        [few] zadania
       *[many] zadań
    }: powiększ
chart_not_drawn =
    pominięto { $count } { NUMBER($count) ->
        [one] zadanie
        [few] zadania
       *[many] zadań
    }
chart_span = od { $start } do { $end }
chart_from = od { $start }
chart_gap = przerwa { $gap }
chart_overlap = kolizja
chart_idle = przestój
chart_idle_for = puste: { $time }
chart_tie = remis
chart_lost_in_all = razem +{ $time }
chart_lost_further = jeszcze +{ $time }
chart_milestone = { $name } { $time }
chart_round_lasts = trwa { $time }
chart_round_from = od { $start } · { $block }
chart_more_rounds_follow = … dalej kolejne rundy
chart_key_gap = przerwa
chart_key_long_gap = długa przerwa { $gap }
chart_key_short_gap = krótka przerwa { $gap }
chart_key_one_operation = jedna operacja
chart_key_family = { $name }, { $kind }
chart_key_many_families = jedna z { $count } rodzin
chart_key_time_lost = strata
chart_role = wykres Gantta
chart_keys = Strzałki w górę i w dół przechodzą między zadaniami; Enter wyróżnia zadanie na wszystkich wykresach; strzałki w lewo i w prawo przesuwają widok; plus i minus zmieniają skalę; 0 pokazuje całość.
chart_summary =
    { $title }: { $tasks } { NUMBER($tasks) ->
        [one] zadanie
        [few] zadania
       *[many] zadań
    }, długość uszeregowania { $makespan }, przestój maszyny { $idle }.
chart_single_task = Zadanie { $number } ({ $family }): jedna operacja, od { $start } do { $end }
chart_task = Zadanie { $number } ({ $family }): a od { $a_start } do { $a_end }, b od { $b_start } do { $b_end }; { $window }, przestój { $idle }
chart_window =
    okno z { $count } { NUMBER($count) ->
        [one] inną operacją
       *[other] innymi operacjami
    }
chart_complete_window =
    pełne okno z { $count } { NUMBER($count) ->
        [one] inną operacją
       *[other] innymi operacjami
    }
chart_incomplete_window =
    niepełne okno z { $count } { NUMBER($count) ->
        [one] inną operacją
       *[other] innymi operacjami
    }
chart_break_repeats =
    Fragment od { $first } do { $start } powtarza się jeszcze { $count } { NUMBER($count) ->
        [one] raz
       *[other] razy
    }, do chwili { $end }.
chart_break_cuts =
    Pominięto { $count } { NUMBER($count) ->
        [one] zadanie
        [few] zadania
       *[many] zadań
    }, od { $start } do { $end }.
chart_click_to_unfold = Kliknij, aby rozwinąć.
chart_layout = Układ
chart_timeline = Oś czasu
chart_rounds = Rundy
chart_in_words = Słownie
chart_minimap = Całe uszeregowanie: kliknij lub przeciągnij, aby przesunąć widok
chart_zoom = Skala
chart_zoom_in = Powiększ
chart_zoom_out = Pomniejsz
chart_fit = Całość
chart_the_end = Końcówka
chart_fold = Zwiń
chart_unfold = Rozwiń
