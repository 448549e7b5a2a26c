try_timeline = Twoje uszeregowanie
try_keys = ← → przesuwają zadanie, Enter przenosi je w następne wolne miejsce, a Delete je zdejmuje.
try_too_many_tasks = Ręcznie można układać od 1 do { $most } zadań, a ta instancja ma ich { $count }.
try_start_puzzles = Zacznij zagadki
try_figure_5 = Spróbuj rys. 5
try_start_empty = Zacznij od zera
try_start_from = Zacznij od { FORM($who, "gen_short") }
try_undo = Cofnij
try_hint = Podpowiedź
try_follow_hint = Zrób to
try_move_task = Przesuń zadanie
try_task_to_move = Zadanie do przesunięcia
try_task = Zadanie { $number }
try_task_at = Zad. { $number }, start { $start }
try_nudge_earlier = Nieco wcześniej
try_nudge_later = Nieco później
try_next_free_place = Następne miejsce
try_take_off = Zdejmij
try_zoom = Skala
try_zoom_out = Pomniejsz
try_zoom_in = Powiększ
try_task_name =
    Zadanie { $number }, { $single ->
        [yes] jedna operacja
       *[no] przerwa { $gap }
    }
try_task_name_in_family =
    Zadanie { $number }, { $family }, { $single ->
        [yes] jedna operacja
       *[no] przerwa { $gap }
    }
try_task_place =
    start w chwili { $collides ->
        [yes] { $start }, koliduje z innym zadaniem
       *[no] { $start }
    }
try_task_not_placed = nieumieszczone
try_task_tooltip = { $task }: { $place }
try_mark_optimum = optimum
try_mark_best_found = najlepsze znane
try_collision = Zadania { $first } i { $second } kolidują
try_collision_detail = Oba potrzebują maszyny w chwili { $at }.
try_unfinished =
    { $count } { NUMBER($count) ->
        [one] zadanie
        [few] zadania
       *[many] zadań
    } do uszeregowania
try_unfinished_detail =
    Przeciągnij każde nieuszeregowane zadanie wzdłuż jego wiersza i { $aim ->
        [beat] pobij wynik { FORM($who, "gen") }: { $target }.
        [match] wyrównaj wynik { FORM($who, "gen") }: { $target }.
       *[hidden] skończ jak najwcześniej.
    }
try_optimal = Masz optimum: { $own }
try_optimal_detail =
    Nie ma krótszego { $beaten ->
        [yes] uszeregowania, a wynik { FORM($who, "gen") } ({ $target }) został pobity.
       *[no] uszeregowania.
    }
try_beaten = Masz { $own }, lepiej niż { FORM($who, "inside") } ({ $target })
try_beaten_detail =
    { $outlook ->
        [possible] Da się osiągnąć długość { $best }.
        [unknown] Nie znamy lepszego uszeregowania, choć optimum może wynosić nawet { $bound }.
       *[hidden] Może istnieć krótsze uszeregowanie.
    }
try_feasible = Dopuszczalne, o długości { $own }
try_feasible_detail =
    Wynik { FORM($who, "gen") } to { $outlook ->
        [possible] { $target }, a da się osiągnąć { $best }.
        [unknown] { $target }. Nie znamy lepszego uszeregowania, choć optimum może wynosić nawet { $bound }.
       *[hidden] { $target }; może istnieć krótsze uszeregowanie.
    }
try_from_first_start = Twoje liczymy od pierwszego startu.
try_result_collisions =
    Niedopuszczalne: { $count } { NUMBER($count) ->
        [one] kolizja
        [few] kolizje
       *[many] kolizji
    }.
try_result_unfinished =
    Niedokończone: nie umieszczono { $count } { NUMBER($count) ->
        [one] zadania
       *[other] zadań
    }.
try_result_optimal = Dopuszczalne, o długości { $own }, czyli optymalne.
try_result_beside_heuristic = Dopuszczalne, o długości { $own }; wynik { FORM($who, "gen") } to { $target }.
try_result_as_good = Dopuszczalne, o długości { $own }, czyli tak dobre jak najlepsze znane.
try_result_better = Dopuszczalne, o długości { $own }, czyli lepsze niż najlepsze znane ({ $best }).
try_result_above =
    Dopuszczalne, o długości { $own }, czyli o { $excess } dłuższe niż { $proved ->
        [yes] optimum
       *[no] najlepsze znane
    } ({ $best }).
try_work_alone = Sama praca trwa { $work }. Im więcej jej zmieści się w przerwach, tym wcześniejszy koniec.
try_room =
    Każda przerwa mieści { $count } { NUMBER($count) ->
        [one] inną operację
        [few] inne operacje
       *[many] innych operacji
    }.
try_longest_gap_pays = Zadania startujące jedno po drugim tworzą blok, którego długość wyznacza najdłuższa przerwa. W porównaniu z przerwą { $shortest } { $extras }.
try_extra = przerwa { $gap } wydłuża blok o { $extra }
try_extra_of_longest = przerwa { $gap } wydłuża blok o { $extra }, a pozostałe mniej
try_split = Twój wynik { $own } to praca { $work } i przestój { $idle }.
try_split_beside_best = Twój wynik { $own } to praca { $work } i przestój { $idle }; { FORM($who, "inside") } ma przestój { $its_idle }.
try_split_unavoidable = W Twoim wyniku { $own } praca zajmuje { $work }, a konieczny przestój { $idle }.
try_rest_waiting = Reszta, { $rest }, to przestój między zadaniami; { FORM($who, "inside") } zużywa na to { $its_rest }.
try_rest_waiting_and_gaps = Reszta, { $rest }, to przestój między zadaniami i w dłuższych przerwach ({ $extras }); { FORM($who, "inside") } zużywa na to { $its_rest }.
try_hint_free = Zacznij zadanie { $task } w chwili { $start }: od tej chwili maszyna jest wolna, a czekanie nic nie daje.
try_hint_opens =
    Zacznij zadanie { $task } w chwili { $start }: maszyna jest wolna, a jego przerwa { $shortest ->
        [yes] { $gap }, najkrótsza z pozostałych,
       *[no] { $gap }
    } pomieści kolejne zadania.
try_hint_fills = Zacznij zadanie { $task } w chwili { $start }: wypełni przerwę zadania { $host } bez przestoju.
try_hint_fills_b_at = Zacznij zadanie { $task } w chwili { $start }: jego operacja a wypełni przerwę zadania { $host } bez przestoju, a po przerwie { $gap } operacja b wypadnie w chwili { $time }, którą inne zadania mogą zostawić wolną.
try_hint_fills_b_after =
    Zacznij zadanie { $task } w chwili { $start }: jego operacja a wypełni przerwę zadania { $host } bez przestoju, a po przerwie { $gap } operacja b wypadnie tuż po { $neighbour ->
        [a] operacji a zadania { $other }
        [b] operacji b zadania { $other }
        [only] zadaniu { $other }
        [later_a] operacji a późniejszego zadania
        [later_b] operacji b późniejszego zadania
       *[later_only] późniejszym zadaniu
    }.
try_hint_waits = Zacznij zadanie { $task } w chwili { $start }: choć czeka wtedy { $wait }, pozostałe zadania zmieszczą się wokół niego.
try_hint_waits_for =
    Zacznij zadanie { $task } w chwili { $start }: przy starcie w chwili { $time } jego operacja b trafiłaby po przerwie { $gap } na { $neighbour ->
        [a] operację a zadania { $other }
        [b] operację b zadania { $other }
        [only] zadanie { $other }
        [later_a] operację a późniejszego zadania
        [later_b] operację b późniejszego zadania
       *[later_only] późniejsze zadanie
    }, więc musi poczekać { $wait }.
try_hint_removes_one = Aby zrobić miejsce, zdejmujemy zadanie { $task }.
try_hint_removes_several = Aby zrobić miejsce, zdejmujemy zadania { $others } i { $last }.
puzzle_list = Zagadki
puzzle_none = Bez zagadki
puzzle_entry =
    { $solved ->
        [yes] ✓ { $number }. { $title }
       *[no] { $number }. { $title }
    }
puzzle_start = Zacznij od pierwszej zagadki
puzzle_go_on = Przejdź do zagadki { $number }
puzzle_next = Następna zagadka
puzzle_was_last = To była ostatnia zagadka.
puzzle_goal = Cel: skończyć do chwili { $makespan }.
puzzle_1 = Jedna przerwa
puzzle_1_clue = W czasie przerwy maszyna jest wolna, więc mogą się wtedy zacząć inne zadania.
puzzle_2 = Dwie przerwy, jeden blok
puzzle_2_clue = Od czego zacząć: od krótkiej przerwy czy od długiej?
puzzle_3 = Swój do swego
puzzle_3_clue = Blok płaci za najdłuższą przerwę, więc dobrze wybierz, które zadania połączyć.
puzzle_4 = Ukryj długą przerwę
puzzle_4_clue = Pełne bloki nie zawsze są najlepsze. Konieczny przestój można wykorzystać.
puzzle_5 = Rys. 4: ostatnie bloki
puzzle_5_clue = Niech jedno krótkie zadanie otwiera uszeregowanie, a drugie je zamyka.
puzzle_6 = Trzy przerwy
puzzle_6_clue = Trzy zadania idą jedno po drugim, a pozostałe trafiają w ich przerwy. Niech te trzy mają najkrótsze przerwy.
puzzle_7 = Rys. 5: najgorszy przypadek
puzzle_7_clue = Każde uszeregowanie ma przestój 4, a krótkie zadania są cztery.
puzzle_8 = Przerwa nie do ukrycia
puzzle_8_clue = Przestój o długości 1 nie ukryje już dwóch nadwyżek po 0,8. Pauza może się opłacić.
exercise_section = Zagadki i ćwiczenia
exercise_untitled = Ćwiczenie
exercise_aim = Rozmieść zadania na jednej maszynie tak, aby ostatnie skończyło się jak najwcześniej. Zadanie to operacja a, ściśle określona przerwa, a potem operacja b. W czasie przerwy z maszyny mogą korzystać inne zadania.
exercise_name_field = Imię i nazwisko lub numer indeksu
exercise_name_draws_numbers = Od tego wpisu zależą Twoje liczby, więc podaj dane znane osobie prowadzącej. Wielkość liter i spacje nie mają znaczenia.
exercise_name_is_handed_in = Ten wpis trafi do linku, który oddasz.
exercise_start = Zacznij
exercise_task = { $title }: znajdź najkrótsze uszeregowanie.
exercise_task_for = { $title } ({ $student }): znajdź najkrótsze uszeregowanie.
exercise_help_is_recorded = Każde skorzystanie z pomocy jest zapisywane.
exercise_best = { FORM($who, "subject") } ma długość { $makespan }.
exercise_show_optimum = Pokaż optimum
exercise_see_chart = Zobacz wykres
exercise_change_name = Zmień dane
exercise_leave = Opuść ćwiczenie
exercise_back = Wróć do ćwiczenia
exercise_back_to_marks = Wróć do ocen
exercise_work_is_kept = Twoja praca jest zachowana. Wrócisz do niej przyciskiem „Wstecz”.
exercise_instance_is_fixed = To ćwiczenie, więc zadań nie można zmieniać. Aby zająć się czymś innym, naciśnij „Opuść ćwiczenie” w widoku „Spróbuj”.
exercise_is_damaged = Link do tego ćwiczenia jest niepełny, więc nie ma czego rozwiązywać. Poproś o niego ponownie.
exercise_view_is_hidden = To ćwiczenie, a ten widok zdradziłby odpowiedź.
exercise_hand_in = Oddaj
exercise_how_to_hand_in = Wyślij ten link osobie prowadzącej. Zawiera on Twoją próbę w obecnej postaci. Sama strona niczego nie wysyła.
exercise_link_to_hand_in = Link do oddania
exercise_copy_from_field = Przeglądarka nie udostępnia tu schowka: skopiuj link z pola.
exercise_handed_in = Oddano: { $result }
exercise_handed_in_by = Oddano ({ $student }): { $result }
exercise_help_recorded = W linku zapisano: { $help }.
exercise_help_none = bez pomocy
exercise_help_hints =
    { $count } { NUMBER($count) ->
        [one] podpowiedź
       *[other] podpowiedzi
    }
exercise_help_start = start od { FORM($who, "gen") }
exercise_help_look = podgląd optimum
exercise_help_list = { $others } i { $last }
