marking_invitation = Wklej wiadomości od studentów lub dodaj pliki z ich linkami.
marking_kinds = Strona czyta archiwa zip z Moodle i Canvas, CSV lub skoroszyt z formularza, pliki .eml i dowolny tekst. Wszystko zostaje w tej karcie przeglądarki.
marking_progress = Ocenianie: { $done } z { $count }…
marking_summary =
    { $count } { NUMBER($count) ->
        [one] zgłoszenie
        [few] zgłoszenia
       *[many] zgłoszeń
    }: oceniono { $marked }, z uwagami { $flagged }.
marking_searching = Trwa szukanie optimów podanych jako przedziały…
marking_ranges =
    W { $count } { NUMBER($count) ->
        [one] wierszu
       *[other] wierszach
    } optimum nie jest udowodnione i podano je jako przedział.
marking_recomputed = Każdy wynik jest liczony od nowa z chwil startu zapisanych w linku.
marking_show = Co pokazać
marking_show_marks = Rozwiązania
marking_show_scores = Punkty
marking_show_plot = Wyniki grupy, bez nazwisk
marking_save_csv = Tabela (CSV)
marking_page_picker = Strona tabeli
marking_page = Strona { $page } z { $count }
marking_sources = Źródła
marking_paste_field = Tu wklej rozwiązania
marking_add_files = Dodaj pliki…
marking_paste = Wklejony tekst { $number }
marking_source_size =
    { $count } { NUMBER($count) ->
        [one] zgłoszenie
        [few] zgłoszenia
       *[many] zgłoszeń
    }
marking_remove = Usuń
marking_restore = Przywróć
marking_remove_source = Usuń: { $source }
marking_restore_source = Przywróć: { $source }
marking_remove_all = Usuń wszystko
marking_restore_all = Przywróć wszystko
marking_the_paste = Wklejony tekst
marking_table = Oceny
marking_only_flagged = Tylko wiersze z uwagami
marking_row = Wiersz
marking_student = Osoba
marking_sender = Nadawca
marking_result = Wynik
marking_makespan = Długość
marking_help = Pomoc
marking_flags = Uwagi
marking_assignment = Praca domowa
marking_no_name = Bez nazwiska
marking_open_attempt = Otwórz tę próbę
marking_source_line = { $source }, wiersz { $line }
marking_bsa_or_greedy = BSA lub zachłanny
marking_range = od { $least } do { $most }
marking_level = poziom { $number }
marking_puzzle = zagadka { $number }
marking_help_unknown = nie zapisano: to nie ćwiczenie
marking_optimal = Optymalne
marking_beats = Lepsze niż { FORM($who, "inside") }
marking_equals = Tak jak { FORM($who, "inside") }
marking_longer = Dłuższe niż { FORM($who, "inside") }
marking_unfinished = Niedokończone
marking_infeasible = Niedopuszczalne
marking_not_marked = Nieocenione
flag_no_link = Brak linku do tej strony.
flag_damaged = Uszkodzony link: poproś o niego ponownie.
flag_damaged_because = Uszkodzony link ({ $cause }).
flag_no_attempt = To nie rozwiązanie: link nie zawiera żadnej próby.
flag_not_handed_in = Nie oddano: link prowadzi do wersji roboczej.
flag_wrong_instance = To nie jest instancja tej osoby.
flag_unlike_assignment = Inne zadania niż w większości rozwiązań tej pracy domowej.
flag_same_link = Ten sam link co w wierszu { $row }.
flag_copy = Ten sam link co w wierszu { $row }; nadawca tej kopii: { $sender }.
flag_also_sent = Ten sam link co w wierszu { $row } (nadawca: { $sender }). Nazwisko w linku nie rozstrzyga, czyj on jest.
flag_name_of_other = W linku jest nazwisko nadawcy z wiersza { $row }, ale nadawca to { $sender }.
flag_same_schedule = To samo uszeregowanie co w wierszu { $row }.
flag_same_schedule_more =
    To samo uszeregowanie co w wierszu { $row } i w { $more } { NUMBER($more) ->
        [one] innym
       *[other] innych
    }.
flag_second_hand_in = Drugie rozwiązanie, po wierszu { $row }.
flag_handed_in_again = Oddano ponownie w wierszu { $row }.
class_plot_title =
    Optimum { NUMBER($optimal) ->
        [one] osiągnęła
        [few] osiągnęły
       *[many] osiągnęło
    } { $optimal } z { $count } { NUMBER($count) ->
        [one] osoby
       *[other] osób
    }
class_plot_note = Każda osoba liczy się raz na pracę domową, z najlepszym rozwiązaniem. Pominięto kopie, uszkodzone linki i rozwiązania niewłaściwych instancji.
class_plot_tally = { $count } ({ $helped } z pomocą)
class_plot_unaided = bez zapisanej pomocy
class_plot_helped = z pomocą
grades_summary =
    Punkty { NUMBER($scored) ->
        [one] ma
        [few] mają
       *[many] ma
    } { $scored } z { $count } { NUMBER($count) ->
        [one] osoby
       *[other] osób
    }.
grades_invitation = Ustal punkty za każdy wynik. Potem dodaj arkusz ocen z Moodle lub Canvas, a strona go wypełni.
grades_points = Punkty za każdy wynik
grades_points_problem = Punkty to liczba od 0 do 1000, najwyżej z dwoma miejscami po przecinku.
grades_counted = Które rozwiązanie się liczy
grades_best = Liczy się najlepsze
grades_last = Liczy się ostatnie
grades_table = Punkty
grades_score = Punkty
grades_rows = Z wiersza
grades_in_sheet = W arkuszu
grades_none_counts = Żadne rozwiązanie się nie liczy
grades_add_sheet = Dodaj arkusz ocen…
grades_other_sheet = Inny arkusz…
grades_column = Kolumna na punkty
grades_choose_column = Wybierz kolumnę arkusza na punkty.
grades_save_sheet = Zapisz wypełniony arkusz
grades_written =
    Do arkusza trafią punkty { $count } { NUMBER($count) ->
        [one] osoby
       *[other] osób
    }.
grades_unplaced =
    Nie trafią do niego punkty { $count } { NUMBER($count) ->
        [one] osoby; zobacz pierwszy wiersz
       *[other] osób; zobacz pierwsze wiersze
    } tabeli.
grades_replaced =
    Dotychczasowe punkty { $count } { NUMBER($count) ->
        [one] osoby
       *[other] osób
    } zostaną zastąpione.
grades_rest_untouched = Reszta arkusza się nie zmieni.
grades_above_maximum = Maksimum w tej kolumnie to { $maximum }, a niektóre wyniki je przekraczają.
grades_replaces = { $name }, zamiast { $score }
grades_occupied = Nie wpisano: komórka zawiera „{ $text }”.
grades_not_found = Nie wpisano: nie pasuje nikt z arkusza.
grades_ambiguous = Nie wpisano: pasuje kilka osób z arkusza.
grades_contradictory = Nie wpisano: nadawca i nazwisko w linku to różne osoby.
grades_shared = Nie wpisano: do tej samej osoby pasuje też inny wiersz.
